"""Drawing a body's anomaly onto points and rasters."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from magsurvey.core.grid import Grid
from magsurvey.core.table import Table
from magsurvey.plugin.rasters import read_grid, write_grid
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer

POLE = {"INCLINATION": 90, "DECLINATION": 0, "INTENSITY": 60_000}
BALL = {"DEPTH": 500, "RADIUS": 50, "SUSCEPTIBILITY": 0.12 * math.pi, "DEMAGNETISATION": False}


def points(x, y, **columns):
    columns = {name: np.array(values, dtype=float) for name, values in columns.items()}
    table = Table(columns or {"id": np.arange(len(x))}, np.array(x, float), np.array(y, float))
    return memory_layer("points", Features.points(table))


def test_the_reference_prism_by_remanence(run):
    layer = points([0] * 5 + [np.nan], [-100, -50, 0, 50, 100, np.nan], value_nt=[100] * 6)
    prism = {"MODEL": 7, "DEPTH": 50, "EXTENT": 200, "WIDTH": 50, "LENGTH": 400, "STRIKE": 90}
    rock = {"REMANENCE": 1, "REMANENCE_INCLINATION": 60, "REMANENCE_DECLINATION": 0}
    main = {**POLE, "INCLINATION": 60}
    found = read_layer(
        run("forwardmodel", INPUT=layer, SUSCEPTIBILITY=0, **prism, **rock, **main)["OUTPUT"]
    )
    along = found["model_north_nt"] / 2 + found["model_down_nt"] * math.sqrt(3) / 2
    expected = np.array([66.892, 117.294, 84.007, -30.269, -40.472, np.nan])
    np.testing.assert_allclose(along, expected, atol=0.001)
    # The true total field differs from that projection by the square of the rest.
    np.testing.assert_allclose(found["residual_nt"], 100 - expected, atol=0.2)


def test_a_sphere_on_a_raster_and_down_a_hole(run, tmp_path):
    write_grid(tmp_path / "cells.tif", Grid.north_up(np.zeros((21, 21)), -1050, 1050, 100), [])
    hole = points([0, 0], [0, 0], elevation_m=[300, 50])
    given = {"INPUT": hole, "GRID": tmp_path / "cells.tif", "GROUND_ELEVATION": 300}
    results = run("forwardmodel", POSITION="0,0", **given, **BALL, **POLE)
    assert read_layer(results["OUTPUT"])["model_nt"] == pytest.approx([15.08, 8 * 15.08], rel=1e-3)
    values = read_grid(QgsRasterLayer(results["OUTPUT_GRID"])).values
    assert (values[10, 10], values[10, 15]) == pytest.approx((15.08, 15.08 / 2**3.5), rel=1e-3)


@pytest.mark.parametrize("model", range(9))
def test_every_body_draws_with_its_defaults(run, model):
    given = {"MODEL": model, "CORNERS": "-20 0; 20,0; 0 50", **POLE}
    found = read_layer(run("forwardmodel", INPUT=points([0] * 3, [-60, 0, 60]), **given)["OUTPUT"])
    south, middle, north = found["model_nt"]
    if model == 5:  # the contact's rock lies to the right of its strike, which is east
        assert south > middle > north
    else:
        assert middle > abs(north) and north == pytest.approx(south)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"INPUT": None}, "points or a raster"),
        ({"MODEL": 8, "CORNERS": "1 2; x"}, "three corners"),
        ({"RADIUS": 0}, "above zero"),
        ({"REMANENCE": 2}, "all three"),
        ({"GROUND_ELEVATION": 5}, "no elevation_m"),
    ],
)
def test_bad_input_is_explained(run, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("forwardmodel", **{"INPUT": points([0], [0]), **POLE, **given})
