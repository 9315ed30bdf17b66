"""QGIS starts quickly because the plugin imports nothing heavy until a tool is run."""

from magsurvey.benchmarks.startup import load_once

HEAVY = {"numpy", "scipy", "matplotlib", "pyproj", "osgeo", "processing"}


def test_loading_imports_nothing_heavy():
    modules = load_once()["modules"]
    assert "magsurvey.processing.maps.surveytomap" in modules
    assert not HEAVY & {name.split(".")[0] for name in modules}
    assert not [name for name in modules if name.startswith("magsurvey.ui")]
