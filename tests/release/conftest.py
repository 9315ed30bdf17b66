"""The plugin as users get it: installed in an empty profile, in a QGIS of its own."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from magsurvey.plugin.about import ROOT

INSIDE = Path(__file__).parent / "inside"


class Profile:
    """A home folder whose default QGIS profile holds nothing but the plugin, switched on."""

    def __init__(self, home, package="magsurvey", settings=""):
        self.home = home
        folder = home / ".local/share/QGIS/QGIS3/profiles/default"
        self.plugins = folder / "python/plugins"
        self.plugins.mkdir(parents=True)
        (folder / "QGIS").mkdir()
        # The news feed is the only part of an empty profile that would use the network.
        (folder / "QGIS/QGIS3.ini").write_text(
            f"[PythonPlugins]\n{package.replace(' ', '%20')}=true\n{settings}\n"
            "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
            "plugin-manager\\automatically-check-for-updates=false\n"
            "[plugin-manager]\nautomatically-check-for-updates=false\n"
        )

    def unzip(self, path):
        with zipfile.ZipFile(path) as archive:
            archive.extractall(self.plugins)
        return self

    def start(self, *command, **variables):
        """Run a program with the system's Python and none of the test tools."""
        env = {name: value for name, value in os.environ.items() if name.startswith("OPENBLAS")}
        env.update(HOME=str(self.home), PATH="/usr/bin:/bin", LANG="C.UTF-8")
        env.update({"QT_QPA_PLATFORM": "offscreen", **variables})
        done = subprocess.run(
            list(map(str, command)),
            cwd=self.home,
            env=env,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
        return done.stdout

    def process(self, *arguments, **variables):
        # Debian 12's launcher passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return self.start(program, *arguments, **variables)

    def desktop(self, script, *options, **variables):
        """Run a script of ``inside`` in desktop QGIS, and give what it found."""
        found = self.home / "found.json"
        self.start(
            *("xvfb-run", "-a", "-s", "-screen 0 1400x1000x24"),
            *("qgis", "--nologo", "--noversioncheck", *options, "--code", INSIDE / "runner.py"),
            QT_QPA_PLATFORM="xcb",
            SCRIPT=str(INSIDE / script),
            FOUND=str(found),
            **variables,
        )
        facts = json.loads(found.read_text())
        assert not facts["tracebacks"], facts["tracebacks"][0]
        return facts


@pytest.fixture(scope="session")
def new_profile(tmp_path_factory):
    return lambda *how, **more: Profile(tmp_path_factory.mktemp("home"), *how, **more)


@pytest.fixture(scope="session")
def source_copy(tmp_path_factory):
    """The checkout's files without its repository, as in a downloaded archive."""
    copy = tmp_path_factory.mktemp("source") / "MagSurvey 1.0"
    left_out = shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "build", "dist")
    shutil.copytree(ROOT, copy, ignore=left_out)
    return copy


@pytest.fixture(scope="session")
def plugin_zip(source_copy):
    litter = ["core/__pycache__/a.pyc", "docs/.DS_Store", "examples/survey/faults.gpkg-wal"]
    for path in (source_copy / name for name in litter):
        path.parent.mkdir(exist_ok=True)
        path.write_text("litter")
    # -S leaves out every installed package.
    subprocess.run([sys.executable, "-IS", source_copy / "scripts/package.py"], check=True)
    for name in litter:
        (source_copy / name).unlink()
    return source_copy / "dist/magsurvey.zip"


@pytest.fixture(scope="session")
def short_rover(tmp_path_factory, examples):
    """The first few lines of the example survey."""
    path = tmp_path_factory.mktemp("survey") / "rover.txt"
    rows = (examples / "survey/rover.txt").read_bytes().splitlines(keepends=True)
    path.write_bytes(b"".join(rows[:500]))
    return path
