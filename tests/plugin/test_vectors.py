import os
import sqlite3
import time

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from magsurvey.core.progress import SILENT
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.bulkread import BulkSource, read_bulk
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.geopackage import write_geopackage
from magsurvey.plugin.vectors.read import line_parts, polygon_parts, read_features, read_layer
from magsurvey.plugin.vectors.values import parsed_times
from magsurvey.plugin.vectors.write import memory_layer

AWKWARD = ['O\'Brien "x"', "线 7", "", None, "=1+1", "a" * 300]


def awkward_table(count, crs="EPSG:32650", seed=0, has_z=False):
    random = np.random.default_rng(seed)
    null = random.random((4, count)) < 0.1
    x = np.where(null[0], np.nan, random.uniform(4e5, 4.1e5, count))
    start = np.datetime64("2025-03-30T00:30:00.125")
    times = start + np.arange(count) * np.timedelta64(61_003, "ms")
    columns = {
        "value_nt": np.where(null[1], np.nan, random.normal(size=count)),
        'we"ird); --': text_column([AWKWARD[at] for at in random.integers(0, 6, count)]),
        "time": np.where(null[2], np.datetime64("NaT"), times),
        "count": np.ma.array(random.integers(-(2**50), 2**50, count), mask=null[3]),
        "geom": np.arange(count),
    }
    z = x * 0 + 5 if has_z else None
    return Table(columns, x, x * 0 + random.uniform(4e6, 4.01e6, count), z, crs)


def assert_same(found, expected):
    assert list(found.columns) == list(expected.columns)
    for name, column in expected.columns.items():
        assert found[name].dtype.kind == column.dtype.kind
        pairs = zip(found[name].tolist(), column.tolist())
        differing = [(ours, theirs) for ours, theirs in pairs if str(ours) != str(theirs)]
        if column.dtype == "M8[ms]":  # QGIS's feature loop may cut a millisecond off
            differing = [(a, b) for a, b in differing if abs(a - b).total_seconds() > 0.001]
        assert not differing[:3], name
    for axis in "xyz":
        np.testing.assert_array_equal(getattr(found, axis), getattr(expected, axis))
    assert found.crs == expected.crs


def saved(tmp_path, features):
    path = tmp_path / f"it's {len(os.listdir(tmp_path))}.gpkg"
    write_geopackage(path, features)
    return QgsVectorLayer(str(path), "saved")


@pytest.fixture
def london_clock():
    """The test's times cross the hour that does not exist in London."""
    before = os.environ.get("TZ")
    os.environ["TZ"] = "Europe/London"
    time.tzset()
    yield
    os.environ.pop("TZ") if before is None else os.environ.update(TZ=before)
    time.tzset()


@pytest.mark.parametrize("crs, has_z", [("EPSG:32650", False), (None, True)])
def test_every_path_gives_the_same_rows(qgis_app, tmp_path, london_clock, crs, has_z):
    table = awkward_table(400, crs, has_z=has_z)
    layer = saved(tmp_path, Features.points(table))
    assert not layer.crs().isGeographic()
    assert read_bulk(BulkSource.of(layer), ["time"], SILENT) is not None
    assert_same(read_layer(layer), table)
    assert_same(read_features(layer)[0], table)
    assert_same(read_layer(memory_layer("m", Features.points(table))), table)


def test_bulk_reading_spans_batches_and_deleted_rows(qgis_app, tmp_path):
    table = awkward_table(70_000)
    layer = saved(tmp_path, Features.points(table))
    assert_same(read_layer(layer), table)
    layer.dataProvider().deleteFeatures([1, 500, 66_000])
    found, ids = read_features(layer, bulk=BulkSource.of(layer))
    assert len(ids) == 69_997
    assert_same(found, table.take(ids - 1))


def test_booleans_and_dates_come_back(qgis_app, tmp_path):
    columns = {"ok": np.arange(99) % 3 == 0, "day": np.datetime64("2025-01-01") + np.arange(99)}
    assert_same(read_layer(saved(tmp_path, Features.points(Table(columns)))), Table(columns))


def test_filters_and_unsaved_edits_are_seen(qgis_app, tmp_path):
    layer = saved(tmp_path, Features.points(awkward_table(20)))
    layer.setSubsetString('"geom" >= 15')
    assert len(read_layer(layer)) == 5
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(3, layer.fields().indexOf("value_nt"), 77.0)
    assert read_layer(layer)["value_nt"][2] == 77
    layer.rollBack()


@settings(max_examples=12)
@given(count=st.sampled_from([0, 1, 51, 57, 58, 103, 2900, 3000]), seed=st.integers(0, 99))
def test_packed_index_is_sound_and_finds_what_a_scan_finds(qgis_app, tmp_path_factory, count, seed):
    table = awkward_table(count, seed=seed)
    layer = saved(tmp_path_factory.mktemp("index"), Features.points(table))
    assert layer.featureCount() == count
    box = QgsRectangle(4.02e5, 4.003e6, 4.07e5, 4.006e6)
    found = sorted(f.id() for f in layer.getFeatures(QgsFeatureRequest(box)))
    inside = (table.x > 4.02e5) & (table.x < 4.07e5) & (table.y > 4.003e6) & (table.y < 4.006e6)
    assert found == (np.flatnonzero(inside) + 1).tolist()
    layer.dataProvider().deleteFeatures(found)
    database = sqlite3.connect(layer.source())
    verdict = database.execute("SELECT rtreecheck(?)", ["rtree_it's 0_geom_"]).fetchone()
    (left,) = database.execute('SELECT count(*) FROM "rtree_it\'s 0_geom_"').fetchone()
    database.close()
    assert verdict == ("ok",)
    assert left == np.isfinite(table.x).sum() - len(found)


def test_lines_and_polygons_keep_their_vertices(qgis_app, tmp_path):
    table = Table({"n": np.arange(1)}, crs="EPSG:27700")
    ring = np.array([[0.0, 0], [9, 0], [9, 9], [0, 9]])
    (line,) = saved(tmp_path, Features.multi_lines(table, [[ring, ring + 1]])).getFeatures()
    np.testing.assert_array_equal(line_parts(line.geometry()), [ring, ring + 1])
    layer = saved(tmp_path, Features.polygons(table, [[ring, ring / 3 + 1]]))
    (polygon,) = layer.getFeatures()
    assert polygon.geometry().area() == 72
    assert [len(r) for r in polygon_parts(polygon.geometry())[0]] == [5, 5]
    assert layer.extent() == QgsRectangle(0, 0, 9, 9)


@pytest.mark.parametrize(
    "text, expected",
    [
        ("2025/04/17 10:00:01.500", "2025-04-17T10:00:01.500"),
        ("2025-04-17T10:00:00Z", "2025-04-17T10:00"),
        ("2025-04-17T18:00:00+08:00", "2025-04-17T10:00"),
        ("10:00:00", "1970-01-01T10:00"),
    ],
)
def test_times_kept_as_text_are_read(text, expected):
    found = parsed_times(text_column([None, text]))
    assert np.isnat(found[0]) and found[1] == np.datetime64(expected)
