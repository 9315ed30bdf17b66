import numpy as np
import pytest
from qgis.core import QgsProcessingException

from magsurvey.core.table import Table
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer


def brasilia(times=None, crs="EPSG:4326"):
    columns = {"value_nt": np.full(3, 23_600.0), "elevation_m": np.array([1100, np.nan, 1100])}
    if times:
        columns["time"] = np.array(times, dtype="M8[ms]")
    table = Table(columns, np.array([-47.9, -47.9, np.nan]), np.full(3, -15.8), crs=crs)
    return memory_layer("stations", Features.points(table))


def test_subtracts_once_and_flags_what_it_cannot_do(run):
    first = run("removeigrf", INPUT=brasilia(["2010-01-01", "2040-01-01", "2010-01-01"]))["OUTPUT"]
    again = read_layer(run("removeigrf", INPUT=first)["OUTPUT"])
    np.testing.assert_allclose(again["igrf_nt"], [23_568.2, np.nan, np.nan], atol=0.1)
    np.testing.assert_allclose(again["value_nt"], [31.8, np.nan, np.nan], atol=0.1)
    assert list(again["flag"]) == ["", "no_date", "no_position"]


def test_undated_readings_need_a_date(run):
    with pytest.raises(QgsProcessingException, match="DATE"):
        run("removeigrf", INPUT=brasilia())
    found = read_layer(
        run("removeigrf", INPUT=brasilia(), DATE="2010-01-01", COMPONENT=1)["OUTPUT"]
    )
    assert found["igrf_nt"][1] == pytest.approx(23_568.2 * np.sin(np.radians(-24.110)), abs=0.3)


def test_local_grid_is_refused(run):
    with pytest.raises(QgsProcessingException, match="local grid"):
        run("removeigrf", INPUT=brasilia(crs=None), DATE="2010-01-01")
