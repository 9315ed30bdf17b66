import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_equal
from qgis.core import QgsProcessingException

from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer

NAN = np.nan
START = np.datetime64("2025-04-17T10:00:00", "ms")
FIX_S = np.array([0, 4, 8, 12, 100, 104])
GPX = """<?xml version="1.0"?>
<gpx version="1.1" creator="test" xmlns="http://www.topografix.com/GPX/1/1">
<wpt lat="45" lon="9"><name>001</name></wpt>
<trk><trkseg>
<trkpt lat="45" lon="9"><ele>100</ele><time>2025-04-17T10:00:00Z</time></trkpt>
<trkpt lat="45.0001" lon="9"><ele>108</ele><time>2025-04-17T12:00:08+02:00</time></trkpt>
</trkseg></trk></gpx>"""


def table_layer(x=None, y=None, crs=None, **columns):
    arrays = {k: v if isinstance(v, np.ndarray) else text_column(v) for k, v in columns.items()}
    return memory_layer("layer", Features.points(Table(arrays, x, y, crs=crs)))


def timed(*seconds, start=START):
    times = start + (1000 * np.array(seconds)).astype(int)
    return table_layer(time=times, value_nt=np.full(len(seconds), 5e4))


def track(as_text=False):
    order = [3, 0, 5, 1, 4, 2]
    times = START + 1000 * FIX_S[order]
    times = [str(time) for time in times] if as_text else times
    return table_layer(5e5 + 2.0 * FIX_S[order], np.full(6, 5e6), "EPSG:32632", timestamp=times)


def joined(run, readings, **parameters):
    return read_layer(run("joinpositions", INPUT=readings, **parameters)["OUTPUT"])


@pytest.mark.parametrize("as_text", [False, True])
def test_by_time_with_no_extrapolation_and_no_bridging(run, as_text):
    found = joined(run, timed(-1, 0, 5.5, 12, 50, 104, 105), POSITIONS=track(as_text))
    assert_equal(found.x - 5e5, [NAN, 0, 11, 24, NAN, 208, NAN])
    assert list(found["flag"] == "no_position") == list(np.isnan(found.x))
    assert joined(run, timed(50), POSITIONS=track(), MAX_GAP=90).x[0] == 500_100


def test_clocks_that_differ(run):
    late = timed(8 * 3600 + 2)
    with pytest.raises(QgsProcessingException, match=r"\+8 h ahead"):
        joined(run, late, POSITIONS=track())
    assert joined(run, late, POSITIONS=track(), CLOCK_OFFSET=8 * 3600).x[0] == 500_004
    undated = timed(2, start=np.datetime64("1970-01-01T10:00:00", "ms"))
    assert joined(run, undated, POSITIONS=track()).x[0] == 500_004


def test_gpx_track_and_waypoints(run, tmp_path):
    path = tmp_path / "track.gpx"
    path.write_text(GPX)
    in_utc = tmp_path / "utc.gpx"
    in_utc.write_text(GPX.replace("12:00:08+02:00", "10:00:08Z"))
    north_m = 0.9996 * 4_984_944.378  # the meridian arc to 45°, where 0.0001° is 11.113 m
    for source in ({"POSITIONS_FILE": path}, {"POSITIONS": f"{in_utc}|layername=track_points"}):
        found = joined(run, timed(2), **source)
        assert found.crs == "EPSG:32632"
        assert_allclose([found.y[0] - north_m, found["elevation_m"][0]], [2.777, 102], atol=0.01)
    found = joined(run, table_layer(station=["1"]), POSITIONS_FILE=path)
    assert found.y[0] == pytest.approx(north_m, abs=0.01)
    path.write_text(GPX[:-60])
    with pytest.raises(QgsProcessingException, match="damaged"):
        joined(run, timed(2), POSITIONS_FILE=path)


def test_by_line_and_station(run, tmp_path):
    path = tmp_path / "pegs.csv"
    path.write_text("线号;点号;东坐标;北坐标\nL01;0;10,5;0\nL01;40;10,5;80\nL02;0;30;0\n", "gbk")
    readings = table_layer(
        line=["l1", "l1", "L2", "L1", "L2"], station=np.array([0, 40, 0, 10, 10.0])
    )
    assert_equal(joined(run, readings, POSITIONS_FILE=path).x, [10.5, 10.5, 30, NAN, NAN])
    found = joined(run, readings, POSITIONS_FILE=path, INTERPOLATE=True)
    assert_equal(found.y, [0, 80, 0, 20, NAN])
    with pytest.raises(QgsProcessingException, match="station '0' twice"):
        joined(run, table_layer(station=["0"]), POSITIONS_FILE=path)


def test_one_stations_place_is_not_given_to_every_line(run):
    readings = table_layer(line=["1", "1", "2", "2"], station=["1", "2", "1", "2"])
    pegs = table_layer(station=["1", "2"], x_m=np.array([0, 5.0]), y_m=np.zeros(2))
    with pytest.raises(QgsProcessingException, match="several lines"):
        joined(run, readings, POSITIONS=pegs)
    with pytest.raises(QgsProcessingException, match="No reading"):
        joined(run, timed(1), POSITIONS=pegs)
