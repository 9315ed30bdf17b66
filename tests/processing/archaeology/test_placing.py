import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer

CORNERS = np.array([0, 60, 60 + 40j, 40j])


def on_map(local, epsg=32630):
    """Ground metres on a grid whose y axis points 25° east of true north, by geodesics."""
    start = np.ones(len(local))
    azimuths = 25 + np.degrees(np.arctan2(local.real, local.imag))
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(-1.8 * start, 51.2 * start, azimuths, abs(local))
    x, y = pyproj.Transformer.from_crs(4326, epsg, always_xy=True).transform(lon, lat)
    return x + 1j * y


def pegs(local, places, epsg=32630):
    names = text_column([f"P{number}" for number in range(len(local))])
    columns = {"name": names, "local_x": local.real.copy(), "local_y": local.imag.copy()}
    table = Table(columns, places.real, places.imag, crs=f"EPSG:{epsg}")
    return memory_layer("pegs", Features.points(table))


def survey():
    table = Table({"value_nt": np.arange(3.0)}, np.array([10, 55, np.nan]), np.array([35.0, 5, 1]))
    return memory_layer("survey", Features.points(table))


@pytest.mark.parametrize(("count", "epsg", "fit"), [(2, 32630, 0), (4, 4326, 0), (3, 3857, 2)])
def test_points_land_where_a_tape_would_put_them(run, count, epsg, fit):
    known = pegs(CORNERS[:count], on_map(CORNERS[:count], epsg), epsg)
    found = run("placereadings", INPUT=survey(), PEGS=known, FIT=fit)
    table = read_layer(found["OUTPUT"])
    expected = on_map(np.array([10 + 35j, 55 + 5j]))
    assert np.abs(table.x[:2] + 1j * table.y[:2] - expected).max() < 0.001
    assert np.isnan(table.x[2]) and table["local_x_m"][1] == 55
    assert found["RMS"] < 0.001 and "25.00°" in run.log.text


def test_a_raster_moves_and_no_value_changes(result, raster):
    values = np.arange(12.0).reshape(3, 4)
    source = raster(values, (0, 15, 0, 30, 0, -10), None)
    placed = result("placegrid", source, PEGS=pegs(CORNERS, on_map(CORNERS)))
    assert placed.values.tolist() == values.tolist() and "UTM zone 30N" in placed.crs
    expected = on_map(np.array([7.5 + 25j, 52.5 + 5j]))
    x, y = placed.centres(np.array([0, 2]), np.array([0, 3]))
    assert np.abs(x + 1j * y - expected).max() < 0.001


def test_a_moved_peg_is_named_and_has_the_largest_residual(run):
    known = pegs(CORNERS, on_map(CORNERS) + np.array([0, 0, 1.2, 0]))
    found = run("placereadings", INPUT=survey(), PEGS=known, RESIDUALS="TEMPORARY_OUTPUT")
    assert np.argmax(read_layer(found["RESIDUALS"])["residual_m"]) == 2
    assert "Peg P2" in run.log.warnings[0]


def test_swapped_axes_and_too_few_pegs_are_refused(run):
    swapped = pegs(1j * CORNERS.conj(), on_map(CORNERS))
    with pytest.raises(QgsProcessingException, match="mirror image"):
        run("placereadings", INPUT=survey(), PEGS=swapped)
    assert run("placereadings", INPUT=survey(), PEGS=swapped, MIRRORED=True)["RMS"] < 0.001
    with pytest.raises(QgsProcessingException, match="two pegs"):
        run("placereadings", INPUT=survey(), PEGS=pegs(CORNERS[:1], on_map(CORNERS)[:1]))
