import re
from datetime import datetime
from pathlib import Path

import numpy as np
import ppigrf
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from magsurvey.core import projection
from magsurvey.plugin.rasters import read_grid
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.scripts.examples import geology
from magsurvey.scripts.examples.survey import true_anomaly_nt

WEST, SOUTH, UTM = 448_000, 7_567_000, "EPSG:32754"


def anomaly(x, y):
    r2 = (x - WEST - 150) ** 2 + (y - SOUTH - 140) ** 2
    return 200 * 45**3 * (2 * 45**2 - r2 + 2 * 45 * (y - SOUTH - 140)) / (r2 + 45**2) ** 2.5


def daily(seconds):
    return 30 * np.sin(seconds / 4000) + 3 * np.sin(seconds / 170)


def clock(seconds):
    return f"{seconds // 3600 % 24:02.0f}{seconds // 60 % 60:02.0f}{seconds % 60:04.1f}"


@pytest.fixture(scope="module")
def night(tmp_path_factory):
    """GEM dumps that run past midnight, with spikes in the base."""
    folder, random = tmp_path_factory.mktemp("night"), np.random.default_rng(8)
    x = np.repeat(np.arange(0, 301, 15.0), 201) + WEST
    y = np.concatenate([np.linspace(0, 300, 201)[:: 1 - 2 * (n % 2)] for n in range(21)]) + SOUTH
    seconds = 23.4 * 3600 + np.arange(len(x))
    lon, lat = projection.transform(x, y, UTM, "EPSG:4326")
    normal = np.linalg.norm(ppigrf.igrf(lon, lat, 0.3, datetime(2021, 7, 1)), axis=0)[0]
    values = normal + anomaly(x, y) + daily(seconds) + random.normal(0, 0.2, len(x))
    head = "/Gem Systems GSM-19W 0 v7.0 7 XI 2006\n/ID 1 file 01survey 30 VI 21\n"
    rows = zip(lat, lon, values, map(clock, seconds))
    rover = "".join("{:.7f} {:.7f} 000300 {:.2f} 99 {}\n".format(*row) for row in rows)
    (folder / "rover.txt").write_text(f"{head}/lat lon elevation nT sq time\n{rover}")
    seconds = np.arange(seconds[0] - 300, seconds[-1] + 300, 5)
    values = 51_000 + daily(seconds)
    values[random.choice(len(values), 25)] += random.choice([-1, 1], 25) * random.uniform(
        20, 400, 25
    )
    base = "".join(f"{clock(s)} {value:.2f} 99\n" for s, value in zip(seconds, values))
    (folder / "base.txt").write_text(f"{head}/time nT sq\n{base}")
    return folder


def test_survey_across_midnight_comes_back_within_two_percent(run, night):
    results = run("surveytomap", ROVER=[night / "rover.txt"], BASE=[night / "base.txt"])
    grid = read_grid(QgsRasterLayer(results["GRID"]))
    truth = anomaly(*grid.centres_m())
    readings = read_layer(results["READINGS"])
    # The datum is a convention: the map carries the daily variation's level at it.
    datum = float(re.search(r"Datum: ([\d.]+)", run.log.text)[1])
    error = grid.values - truth - (datum - 51_000)
    assert np.sqrt(np.nanmean(error**2)) < 0.02 * np.std(truth)
    assert str(readings["time"][-1]).startswith("2021-07-01T00:34")
    np.testing.assert_allclose(
        readings["value_nt"], readings["field_nt"] - readings["diurnal_nt"] - readings["igrf_nt"]
    )


def test_with_no_base_it_warns_and_goes_on(run, night):
    results = run("surveytomap", ROVER=[night / "rover.txt"], CELL_SIZE=10)
    assert any("No base station" in warning for warning in run.log.warnings)
    assert "diurnal_nt" not in read_layer(results["READINGS"])
    assert QgsRasterLayer(results["GRID"]).rasterUnitsPerPixelX() == 10


def test_clocks_that_do_not_overlap_are_explained_and_can_be_mended(run, night):
    files = {"ROVER": [night / "rover.txt"], "BASE": [night / "base.txt"]}
    with pytest.raises(QgsProcessingException, match="do not overlap.*clock offset of 0 s"):
        run("surveytomap", CLOCK_OFFSET=4 * 3600, **files)


def test_report_stands_alone_and_keeps_names_as_text(run, night, tmp_path):
    rover = tmp_path / "_a $x^$ <b onload=1>&.txt"
    rover.write_bytes((night / "rover.txt").read_bytes())
    report = run("surveytomap", ROVER=[rover], BASE=[night / "base.txt"])["REPORT"]
    page = Path(report).read_text(encoding="utf-8")
    assert re.findall(r'(?:src|href)="(.{11})', page) == ["data:image/"] * 3
    assert "<b " not in page and "&lt;b onload=1&gt;&amp;.txt" in page
    assert all(name in page for name in ("CELL_SIZE", "DATUM", "INTERVAL", "4,221"))


def test_the_example_maps_its_own_geology(run, examples):
    survey = examples / "survey"
    results = run("surveytomap", ROVER=[survey / "rover.txt"], BASE=[survey / "base.txt"])
    grid = read_grid(QgsRasterLayer(results["GRID"]))
    truth = true_anomaly_nt(*grid.centres_m())
    assert np.nanstd(grid.values - truth) < 0.02 * np.std(truth)
    assert grid.date == geology.DATE


def test_ground_survey_model_finds_the_dyke(run, examples):
    survey = examples / "survey"
    results = run(
        "groundsurveymodel",
        ROVER=[survey / "rover.txt"],
        BASE=[survey / "base.txt"],
        SENSOR_HEIGHT=geology.SENSOR_HEIGHT_M,
        **{"picks:OUTPUT": "TEMPORARY_OUTPUT"},
    )
    picks = read_layer(results["picks:OUTPUT"])
    on_dyke = picks.y < geology.SOUTH + 135
    ground = geology.elevation_m(picks.x, picks.y)[on_dyke] - geology.DATUM_M
    assert on_dyke.sum() >= 20
    assert np.median(picks["depth_m"][on_dyke] - ground) == pytest.approx(16, rel=0.1)


@pytest.mark.parametrize(
    "rover, base, count, crs, flags",
    [
        ("gem/BP_*Rov*", "gem/BP_*Bas*", 44_458, "EPSG:32621", {"no_position": 1_033}),
        ("csv/cerritos_datos*", "csv/cerritos_est*", 170, "EPSG:32614", {"no_base": 0}),
        ("gem/56grupoe*", "gem/74base*", 84, None, {"no_base": 0}),
        ("gem/58rover*", "gem/76base*", 153, None, {"no_base": 75}),
    ],
)
def test_real_surveys_need_no_other_parameter(run, field_data, rover, base, count, crs, flags):
    files = [sorted(field_data.glob(pattern)) for pattern in (rover, base)]
    results = run("surveytomap", ROVER=files[0], BASE=files[1])
    readings, grid = read_layer(results["READINGS"]), read_grid(QgsRasterLayer(results["GRID"]))
    assert len(readings) == count and grid.crs == crs and ("igrf_nt" in readings) == bool(crs)
    for flag, expected in flags.items():
        assert sum(flag in text for text in readings["flag"]) == expected
    good = readings["flag"] == ""
    misfit = grid.sample(readings.x[good], readings.y[good]) - readings["value_nt"][good]
    # One Colombian survey walked a third of its stations twice, with different readings.
    assert np.nanmedian(np.abs(misfit)) < 0.2 * np.std(readings["value_nt"][good])
    assert results["CONTOURS"].featureCount() > 10 and "still moving" not in run.log.text
