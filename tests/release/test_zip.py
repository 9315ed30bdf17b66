"""The zip against the rules of the official plugin repository."""

import configparser
import re
import zipfile
from pathlib import PurePosixPath

import pytest

from magsurvey.plugin.about import ROOT

PROGRAMS = (b"\x7fELF", b"MZ", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe", b"#!")


@pytest.fixture(scope="module")
def archive(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as opened:
        yield opened


def test_holds_the_whole_plugin_in_one_folder(archive):
    assert archive.testzip() is None
    names = set(archive.namelist())
    assert {name.split("/")[0] for name in names} == {"magsurvey"}
    wanted = ["__init__.py", "LICENSE", "metadata.txt", "README.md", "i18n/*.qm", "docs/**/*.*"]
    wanted += [f"{folder}/**/*.py" for folder in ("core", "plugin", "processing", "ui")]
    for pattern in [*wanted, "examples/**/*.txt", "examples/models/*.model3"]:
        files = {f"magsurvey/{path.relative_to(ROOT).as_posix()}" for path in ROOT.glob(pattern)}
        assert files and files <= names, pattern


def test_holds_no_tools_litter_or_programs(archive):
    for entry in archive.infolist():
        path = PurePosixPath(entry.filename)
        assert path.parts[1] not in ("tests", "scripts", "benchmarks", "Makefile", "dist", "build")
        assert not any(part.startswith((".", "__pycache__", "__MACOSX")) for part in path.parts)
        assert path.suffix not in (".pyc", ".so", ".dll", ".exe", ".sh", ".zip", ".gpkg-wal"), path
        assert not archive.read(entry).startswith(PROGRAMS), path
        assert entry.external_attr >> 16 & 0o777 == 0o644


def test_is_small_enough(plugin_zip):
    assert plugin_zip.stat().st_size < 25e6


def test_metadata_is_complete(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("magsurvey/metadata.txt").decode())
    metadata = parser["general"]
    assert all(metadata[key] for key in ("name", "description", "about", "author", "email"))
    assert all(
        metadata[key].startswith("https://") for key in ("homepage", "repository", "tracker")
    )
    assert re.fullmatch(r"\d+\.\d+\.\d+", metadata["version"])
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert metadata["hasProcessingProvider"] == "yes"
    assert f"magsurvey/{metadata['icon']}" in archive.namelist()
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("magsurvey/LICENSE")
