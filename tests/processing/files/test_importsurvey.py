import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from magsurvey.plugin.vectors.read import read_layer
from magsurvey.tests.core.formats import layouts


def saved(tmp_path, text, name="survey.txt", encoding="utf-8"):
    (tmp_path / name).write_text(text, encoding)
    return [tmp_path / name]


def test_a_dump_becomes_points_that_other_programs_can_read(run, tmp_path):
    output = tmp_path / "out.gpkg"
    run("importsurvey", INPUT=saved(tmp_path, layouts.GEM_WALK), OUTPUT=output)
    source = ogr.Open(str(output))
    layer = source.GetLayer()
    rows = list(layer)
    assert layer.GetSpatialRef().GetAuthorityCode(None) == "32632"
    assert [row.GetGeometryRef() is None for row in rows] == [False, False, True, False, False]
    assert [row["flag"] or "" for row in rows] == [
        "",
        "",
        "no_position",
        "poor_signal",
        "impossible",
    ]
    assert [rows[1][name] for name in ("source", "line", "field_nt", "value_nt", "time")] == [
        *("survey.txt", "10", 47002.2, 47002.2, "2024/08/02 13:00:01+00")
    ]
    assert "GEM GSM-19" in run.log.text


@pytest.mark.parametrize("date", ["2025-04-17", QDate(2025, 4, 17)])
def test_a_base_is_a_table(run, tmp_path, date):
    files = saved(tmp_path, "time,nT\n070000,50000\n")
    layer = run("importsurvey", INPUT=files, DATE=date, UTC_OFFSET=8)["OUTPUT"]
    assert not layer.isSpatial()
    assert read_layer(layer)["time"][0] == np.datetime64("2025-04-16T23:00")


def test_every_guess_can_be_overridden(run, tmp_path):
    text = "a|b|c|d|e|f|g|h|i|備註\n10|20|52,068|03/04/05|1200|7|8|-5|55|鐵\n"
    text += "11|21|-1|03/04/05|1260|7|9|1|55|\n"
    found = run(
        "importsurvey",
        INPUT=saved(tmp_path, text, encoding="big5"),
        X_FIELD="b",
        Y_FIELD="a",
        FIELD="3",
        DATE_FIELD="d",
        TIME_FIELD="e",
        LINE_FIELD="f",
        STATION_FIELD="g",
        ELEVATION_FIELD="h",
        GRADIENT_FIELD="i",
        FORMAT=1,
        DELIMITER=5,
        DECIMAL=2,
        ENCODING="big5",
        DUMMY="-1 -5",
        DATE_ORDER=3,
        TIME_FORMAT=4,
        FIELD_UNIT=2,
        CRS="EPSG:4326",
        TARGET_CRS="EPSG:4258",
    )["OUTPUT"]
    table = read_layer(found)
    assert (table.crs, table.x[0], table.y[0]) == ("EPSG:4258", 20, 10)
    assert table["time"][1] == np.datetime64("2003-04-05T00:21")
    np.testing.assert_equal(table["value_nt"], [52068, np.nan])
    np.testing.assert_equal(table["elevation_m"], [np.nan, 1])
    assert [table[name][0] for name in ("line", "station", "gradient_nt_m", "備註")] == [
        *("7", "8", 55, "鐵")
    ]


def test_odd_column_names_reach_a_geopackage(run, tmp_path):
    text = 'x,y,nT,fid,geom,"a""b",Ä,ä,select\n1,2,50000,7,8,9,10,11,12\n'
    output = run("importsurvey", INPUT=saved(tmp_path, text), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    layer = QgsVectorLayer(output)
    assert read_layer(layer).crs is None
    assert next(layer.getFeatures()).attributes()[-6:] == [7, 8, 9, 10, 11, 12]


def test_a_bad_file_is_named_and_nothing_is_written(run, tmp_path):
    files = saved(tmp_path, layouts.GEM_BASE) + saved(tmp_path, "", "empty.txt")
    with pytest.raises(QgsProcessingException, match=r"empty\.txt is empty"):
        run("importsurvey", INPUT=files, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()
