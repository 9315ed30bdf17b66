"""Installed from the zip or by git, and run with qgis_process."""

import subprocess

import pytest
from osgeo import gdal, ogr

ODD_NAME = "Mag Survey-main"


@pytest.fixture(params=["zip", "clone"])
def installed(request, new_profile, plugin_zip, source_copy):
    if request.param == "zip":
        return new_profile().unzip(plugin_zip)
    profile = new_profile(ODD_NAME)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for step in (["init"], ["add", "."], ["commit", "-m", "All"]):
        profile.start("git", "-C", source_copy, *author, *step)
    subprocess.run(["git", "clone", "-q", source_copy, profile.plugins / ODD_NAME], check=True)
    return profile


def count(path):
    source = ogr.Open(str(path))
    return source.GetLayer(0).GetFeatureCount()


def test_maps_a_survey_and_runs_a_model(installed, short_rover):
    (examples,) = installed.plugins.glob("*/examples")
    home, holes = installed.home, examples / "boreholes"
    installed.process(
        *("run", "magsurvey:surveytomap", "--"),
        *(f"ROVER={short_rover}", f"BASE={examples / 'survey/base.txt'}"),
        *(f"READINGS={home}/r.gpkg", f"GRID={home}/g.tif"),
        *(f"CONTOURS={home}/c.gpkg", f"REPORT={home}/report.html"),
    )
    rows = [row for row in short_rover.read_text().splitlines() if row.strip()[:1].isdigit()]
    assert count(home / "r.gpkg") == len(rows)
    assert count(home / "c.gpkg") > 0
    band = gdal.Info(str(home / "g.tif"), format="json", computeMinMax=True)["bands"][0]
    # The main field of 54,000 nT is gone.
    assert -2000 < band["computedMin"] < band["computedMax"] < 2000
    assert "data:image/png" in (home / "report.html").read_text("utf-8")

    installed.process(
        *("run", "magsurvey:boreholemodel", "--"),
        *(f"COLLARS={holes}/collars.gpkg", f"SURVEYS={holes}/surveys.csv"),
        *(f"LOG={holes}/logs.csv", f"targets:OUTPUT={home}/t.gpkg"),
    )
    assert count(home / "t.gpkg") == 1


@pytest.mark.parametrize(
    ("settings", "variables", "word"),
    [
        ("[locale]\noverrideFlag=true\nuserLocale=zh-Hans", {}, "网格"),
        ("", {"LANG": "zh_CN.UTF-8"}, "网格"),
        ("[locale]\noverrideFlag=true\nuserLocale=de", {"LANG": "zh_CN.UTF-8"}, "Cell size"),
    ],
)
def test_language_follows_qgis(new_profile, plugin_zip, settings, variables, word):
    profile = new_profile(settings=settings).unzip(plugin_zip)
    assert word in profile.process("help", "magsurvey:grid", **variables)
