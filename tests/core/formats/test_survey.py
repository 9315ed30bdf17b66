"""From a table to readings: columns, times, positions, flags and several files."""

import datetime
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_equal
from osgeo import ogr

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.clock import midnights_passed
from magsurvey.core.formats.dates import day_in_name
from magsurvey.core.formats.options import ImportOptions, TableOptions
from magsurvey.core.formats.stamps import text_stamp
from magsurvey.core.formats.survey import read_survey

DAY = np.datetime64("2025-04-17")
MOMENT = np.datetime64("2025-04-17T14:05:09", "ms")


@pytest.mark.parametrize(
    "date",
    [
        "2025-04-17",
        "2025/4/17",
        "2025.04.17",
        "20250417",
        "17/04/2025",
        "4/17/2025",
        "17.04.25",
        "04/17/25",
        "17-Apr-25",
        "17 April 2025",
        "April 17, 2025",
        "Thu 17th Apr 2025",
        "17 IV 2025",
        "2025年4月17日",
        "２０２５年４月１７日",
        "45764",
        "2025107",
        "2025.2904",
        "17042025",
        "2025-04-17 00:00:00",
        "17 de abril de 2025",
    ],
)
def test_spellings_of_dates(read, date):
    assert read(f"date;time;field\n{date};14:05:09;50000\n").times[0] == MOMENT


@pytest.mark.parametrize(
    "time",
    [
        "14:05:09",
        "140509",
        "140509.0",
        "2:05:09 PM",
        "2:05:09 p.m.",
        "下午2:05:09",
        "14时5分9秒",
        "14：05：09",
        "14.05.09",
        "14h05m09s",
        "14.0858333",
        "0.586909722",
        "14:05:09Z",
        "22:05:09+08:00",
        "1899/12/30 14:05:09",
        "1744898709",
        "1744898709000",
        "45764.586909722",
        "20250417140509",
        "2025-04-17T09:05:09-05",
        "20250417T140509Z",
        "17/04/2025 14:05:09",
        "2025年4月17日14:05:09",
        "2025/04/17 14:05:09+00",
    ],
)
def test_spellings_of_times(read, time):
    assert read(f"time;field\n{time};50000\n", date=DAY).times[0] == MOMENT


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("time,nT\n235958,5e4\n3,5e4\n104,5e4", ["17T23:59:58", "18T00:00:03", "18T00:01:04"]),
        ("time,nT\n36000,5e4\n36060,5e4\n36090,5e4", ["17T10:00:00", "17T10:01:00", "17T10:01:30"]),
        ("time (s),nT\n36000,5e4\n86410,5e4", ["17T10:00:00", "17T00:00:10"]),
        ("time,nT\n0830,5e4\n1345,5e4", ["17T08:30:00", "17T13:45:00"]),
        ("time,nT\n12:01 am,5e4\n12:01 pm,5e4", ["17T00:01:00", "17T12:01:00"]),
        ("year,month,day,hour,min,sec,F\n2025,4,19,1,2,3,5e4", ["19T01:02:03"]),
        (
            "date,time,nT\n2025-04-19,23:59,5e4\n2025-04-19,00:01,5e4",
            ["19T23:59:00", "20T00:01:00"],
        ),
        ("date,time,nT\n2025-04-19,9:00,5e4\n,9:01,5e4\n,9:02,5e4", ["19T09:00:00", "19T09:01:00"]),
        ("日期：2025年4月19日\n时间,总场\n9:00,5e4", ["19T09:00:00"]),
    ],
)
def test_clocks(read, text, expected):
    found = [str(time)[8:19] for time in read(text, date=DAY).times]
    assert found[: len(expected)] == expected


@given(
    st.datetimes(datetime.datetime(1960, 1, 1), datetime.datetime(2059, 1, 1)), st.integers(0, 3)
)
def test_stamps_agree_with_python(moment, style):
    patterns = ["%Y-%m-%dT%H:%M:%S.%f", "%d %b %y %I:%M:%S.%f %p", "%B %d, %Y %H:%M:%S,%f"]
    stamp = text_stamp(moment.strftime([*patterns, "%d.%m.%Y %H:%M:%S.%f"][style]))
    midnight = datetime.datetime.combine(moment, datetime.time())
    assert stamp.days("dmy")[0] == np.datetime64(moment.date())
    assert stamp.seconds[0] == pytest.approx((moment - midnight).total_seconds(), abs=1e-6)


@given(
    st.integers(0, 86_399), st.lists(st.integers(1, 3000), min_size=3, max_size=200), st.booleans()
)
def test_midnights_are_counted_forwards_and_newest_first(start, steps, newest_first):
    elapsed = (start + np.cumsum(steps))[:: -1 if newest_first else 1]
    days = elapsed // 86_400
    assert_equal(midnights_passed(elapsed % 86_400.0), days - days.min())


def test_midnight_with_shuffled_rows_a_wild_time_or_a_long_pause():
    elapsed = np.random.default_rng(1).permutation(np.arange(80_000.0, 95_000, 10))
    assert_equal(midnights_passed(elapsed % 86_400), elapsed // 86_400)
    assert not midnights_passed(np.array([50_000, 50_001, 0, 50_003, 50_004.0])).any()
    assert not midnights_passed(np.array([20_000, 20_001, 70_000, 70_001.0])).any()


def test_an_ambiguous_date_is_asked_about(read):
    text = "date,time,nT\n03/04/2025,10:00,5e4\n03/04/2025,10:01,5e4\n"
    with pytest.raises(MagSurveyError, match=r"'03/04/2025'.*DATE_ORDER"):
        read(text)
    assert str(read(text, date_order="mdy").date) == "2025-03-04"
    assert str(read(text, date=datetime.date(2025, 4, 3)).date) == "2025-04-03"
    assert str(read(text, "base_20250304.csv").date) == "2025-03-04"
    assert str(read(text.replace("date", "date (dd/mm/yyyy)")).date) == "2025-04-03"


def test_the_date_comes_from_the_file_then_the_user_then_the_name(read):
    text = "time,nT\n10:00,5e4\n"
    assert read("Date: 2025-04-17\n" + text, "20200101.txt", date=DAY + 9).date == DAY
    assert read(text, "20200101.txt", date=DAY).date == DAY
    assert read(text, "a_2025-04-17_b.txt", utc_offset_h=5.5).times[0] == DAY + np.timedelta64(
        270, "m"
    )
    assert str(read(text).times[0]) == "1970-01-01T10:00:00.000"
    assert "no date" in read.warnings[0]


@pytest.mark.parametrize(
    ("name", "day"),
    [("17-04-2025.csv", DAY), ("17Apr2025.csv", DAY), ("03-04-2025.csv", None), ("20251399", None)],
)
def test_dates_in_names(name, day):
    assert day_in_name(name) == day


def test_times_that_cannot_be_read(read):
    assert np.isnat(read("time,nT\n10:00,5e4\n10:61,5e4\n10:02,5e4\n").times[1])
    assert "'10:61' on line 3" in read.warnings[0]
    with pytest.raises(MagSurveyError, match=r"'59:02\.4' on line 2.*TIME_FIELD"):
        read("x,time,nT\n1,59:02.4,5e4\n")


def test_chinese_columns_and_degrees_minutes_seconds(read):
    text = "某矿区磁测\n线号,点号,经度,纬度,磁场值(nT),备注\n"
    text += "1,10,117°00′00″E,36°30′00″N,52000.5,铁塔\n"
    survey = read(text.encode("gbk"))
    assert (survey.crs, survey.x[0]) == ("EPSG:32650", pytest.approx(500_000))
    assert [survey[name][0] for name in ("line", "station", "备注")] == ["1", "10", "铁塔"]


@pytest.mark.parametrize(
    "text",
    [
        "lat,lon,nT\n-33.5,-69,24000",
        "lat,lon,nT\n-33.5,291,24000",
        "lat,ns,lon,ew,nT\n3330.000,S,06900.000,W,24000",
        "Latitude (S),Longitude (W),nT\n33.5,69,24000",
        "x,y,nT\n-69,-33.5,24000\n-69.0001,-33.5001,24000",
        "-69 -33.5 24000\n-69.0001 -33.5001 24000",
    ],
)
def test_spellings_of_places(read, text):
    survey = read(text, target_crs="EPSG:4326")
    assert_allclose([survey.x[0], survey.y[0]], [-69, -33.5])


def test_gauss_krueger_x_is_the_northing(read):
    text = "点号,X,Y,总场\n1,4040000,39500000,52000\n2,4040010,39500020,52001\n"
    survey = read(text)
    assert (survey.crs, survey.x[1], survey.y[1]) == ("EPSG:4527", 39_500_020, 4_040_010)
    assert read(text, crs="EPSG:4548").x[1] == 500_020
    assert read(text.replace(",39", ","), crs="EPSG:4527").x[1] == 39_500_020
    assert read(text, columns={"x": "X", "y": "Y"}).x[1] == 4_040_010


def test_a_projected_crs_chooses_the_map_columns(read):
    text = "lon,lat,easting,northing,tmi\n9,45,111111,2222222,47000\n"
    assert read(text, crs="EPSG:32633").x[0] == 111_111
    assert read(text).x[0] == pytest.approx(500_000)
    with pytest.raises(MagSurveyError, match="not a longitude"):
        read("x,y,tmi\n511111,2222222,47000\n", crs="EPSG:4326")
    with pytest.raises(MagSurveyError, match=r"CRS of survey\.txt is unknown"):
        read("x,y,tmi\n1,2,47000\n", target_crs="EPSG:32633")


def test_units_are_converted(read):
    survey = read("x (ft),y (ft),elev_ft,Total Field [µT]\n10,20,100,52.06885\n")
    assert_allclose([survey.x[0], survey.y[0], survey["elevation_m"][0]], [3.048, 6.096, 30.48])
    assert survey.values[0] == 52068.85
    assert read("x,y,mag\n1,2,520688\n", field_unit="0.1nt").values[0] == 52068.8
    assert read("x,y,mag\n1,2,520688\n").flags[0] == "impossible"
    assert "FIELD_UNIT" in read.warnings[0]


def test_profiles_and_cut_grids(read):
    profile = read("distance_km,dT\n0,-3\n0.5,0\n1,7\n")
    assert (profile.x.tolist(), profile.y.tolist(), profile.crs) == ([0, 500, 1000], [0] * 3, None)
    assert read("0 50001\n2.5 50002\n").x.tolist() == [0, 2.5]
    grid = read("line,station,mag\nL200N,1+50W,5e4\nL200N,25E,5e4\n")
    assert (grid.x.tolist(), grid.y.tolist()) == ([-150, 25], [200, 200])
    assert read("line,station,mag\n1,1,5e4\n2,1,5e4\n").x is None


def test_an_anomaly_may_be_zero_or_negative_but_a_total_field_may_not(read):
    def flags(*values):
        return read("x,y,value\n" + "".join(f"1,{n},{v}\n" for n, v in enumerate(values))).flags

    assert flags(0, -1200.5, 3, -9999.99, "*").tolist() == ["", "", "", "dropout", "dropout"]
    assert flags(-995, -999, -1003).tolist() == [""] * 3
    total = flags(5e4, 5e4, 5e4, 0, 99999.99, -1e32, 3000, 4e5)
    assert total[2:].tolist() == ["", "dropout", "dropout", "dropout", "impossible", "impossible"]


def test_lost_and_stray_fixes(read):
    rows = [f"{45 + n * 1e-5:.5f},9,47000" for n in range(30)]
    rows[5], rows[9], rows[12] = "0,0,47000", ",,47000", "46.5,9,47000"
    survey = read("lat,lon,nT\n" + "\n".join(rows))
    assert survey.flag_counts() == {"no_position": 2, "stray_position": 1}
    assert np.flatnonzero(np.isnan(survey.x)).tolist() == [5, 9]


def test_two_likely_fields_are_asked_about(read):
    text = "x,y,mag_a,mag_b\n0,0,50001,50002\n"
    with pytest.raises(MagSurveyError, match=r"mag_a, mag_b.*FIELD"):
        read(text)
    assert read(text, columns={"field": "MAG_B"}).values[0] == 50002
    assert read(text, columns={"field": "3"}).values[0] == 50001
    assert read("x,y,base_mag,igrf,mag_b\n0,0,50001,50002,50003\n").values[0] == 50003
    with pytest.raises(MagSurveyError, match="No column"):
        read("x,y,cu,zn\n0,0,12,13\n")


def test_columns_with_our_names_are_renamed(read):
    survey = read("x,y,tmi,FID,Flag,value_nt,igrf_nt,note,Note\n0,0,5e4,7,ok,1,2,a,b\n")
    kept = ["file_FID", "file_Flag", "file_value_nt", "file_igrf_nt", "note", "Note_2"]
    assert [survey[name][0] for name in kept] == [7, "ok", 1, 2, "a", "b"]
    assert (survey.values[0], survey.flags[0]) == (5e4, "")


def test_no_header(read):
    survey = read("1,2,2025-04-17,14:05:09,50000\n")
    assert (survey.x[0], survey.y[0], survey.times[0], survey.values[0]) == (1, 2, MOMENT, 5e4)
    with pytest.raises(MagSurveyError, match="COLUMN_NAMES"):
        read("1 2 3 4\n")
    assert read("1 2 3 4\n", table=TableOptions(names=("y", "x", "dT", "n"))).x[0] == 2


def test_a_faulty_first_row_is_kept_and_a_total_is_not(read):
    assert len(read("x,y,dT\nabout 1,0,5\n2,0,6\n3,0,7\n")) == 3
    assert len(read("line,x,y,dT\nA,0,about 5,7\nA,1,5,8\nA,2,5,9\n")) == 3
    assert len(read("line,x,y,dT\nA,1,0,5\nA,2,0,(6)\nTotal,3,0,-1\n")) == 2


def test_rows_that_gained_or_lost_a_cell_are_flagged(read):
    rows = ["1 2 -3.5 120", "1 -4.5 120", "1 4 -5.5", "1 5 -6.5 121", "1 6 7 5 121", "1 7 -8.5 122"]
    survey = read("x y dT elev\n" + "\n".join(rows) + "\n")
    assert survey.flags.tolist() == ["", "misaligned", "", "", "misaligned", ""]


def test_a_number_cut_by_the_end_of_the_file_is_not_read(read):
    assert_equal(read("x,y,dT\n1,2,120.25\n1,3,121.50\n1,5,12").values, [120.25, 121.5, np.nan])
    assert "truncated" in read.warnings[0]
    assert read("x,y,dT\n1,2,120.5\n1,3,121.5\n1,5,122").values[2] == 122


@pytest.mark.parametrize(
    "text",
    [
        "Easting (m) Northing (m) Time Total Field (nT)\n1 2 2:05:09 PM 50000",
        "横坐标Y(m),纵坐标X(m),观测时间,磁场值T(nT),ΔT(nT)\n1,2,14:05:09,50000,7",
        "t,x,y,base_nt\n14:05:09,1,2,50000",
    ],
)
def test_names_that_people_use(read, text):
    survey = read(text, date=DAY)
    assert (survey.x[0], survey.y[0], survey.times[0], survey.values[0]) == (1, 2, MOMENT, 5e4)


def test_a_garbled_line_adds_no_columns(read):
    survey = read("x,y,nT\n" + "1,2,5e4\n" * 9 + "1," * 500 + "\n1,3,5e4\n")
    assert (len(survey), len(survey.columns)) == (10, 7)
    assert "line 11" in read.warnings[0]


def test_settings_above_bare_columns_are_no_header(read):
    survey = read(
        "Grid Size = 20 x 20\nSampling = 4\nUnits = nT\n0.5 0.125 -1.5\n0.5 0.375 2047.5\n"
    )
    assert_equal([survey.y, survey.values], [[0.125, 0.375], [-1.5, np.nan]])


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_a_spreadsheets_own_dates_and_times(tmp_path, driver):
    path = tmp_path / f"book.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = book.CreateLayer("day 1")
    kinds = {"日期": ogr.OFTDate, "时间": ogr.OFTTime, "x": ogr.OFTReal, "总场": ogr.OFTReal}
    for name, kind in kinds.items():
        layer.CreateField(ogr.FieldDefn(name, kind))
    feature = ogr.Feature(layer.GetLayerDefn())
    for index, cell in enumerate(["2025/04/17", "14:05:09", 4_200_000.125, 52068.85]):
        feature.SetField(index, cell)
    layer.CreateFeature(feature)
    book = layer = None
    survey = read_survey([path])
    assert (survey.times[0], survey.x[0], survey.values[0]) == (MOMENT, 4_200_000.125, 52068.85)
    if driver == "XLSX":
        mark = b'<workbookPr date1904="1"/>'
        with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "mac.xlsx", "w") as new:
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b"<sheets>", mark + b"<sheets>"))
        assert read_survey([tmp_path / "mac.xlsx"]).date == DAY + 1462


def test_lines_are_found_from_a_zigzag(read):
    rows = [f"{x * 5},{y if x % 2 else 40 - y},5e4" for x in range(4) for y in range(41)]
    assert read("x,y,nT\n" + "\n".join(rows))["line"].tolist() == [
        n for n in "1234" for _ in range(41)
    ]


def test_several_files_share_a_zone_and_their_columns(tmp_path):
    texts = [
        "lon,lat,nT,Note\n11.9999,45,5e4,1\n11.9998,45,5e4,2\n",
        "lon,lat,nT,note\n12.0001,45,5e4,a\n",
    ]
    paths = [tmp_path / folder / "day.csv" for folder in "abc"]
    for path, text in zip(paths, [*texts, "x,y,nT\n1,2,5e4\n"]):
        path.parent.mkdir()
        path.write_text(text)
    survey = read_survey([*paths[:2], paths[0]])
    assert survey["source"].tolist() == ["a/day.csv", "a/day.csv", "b/day.csv"]
    assert survey["Note"].tolist() == ["1", "2", "a"]
    assert survey.x[2] - survey.x[0] == pytest.approx(15.77, abs=0.05)
    with pytest.raises(MagSurveyError, match="local grid"):
        read_survey(paths, ImportOptions())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("DSAA\n2 2\n0 1\n", "Import grid"),
        ("<?xml?>\n<gpx>1 2", "Join positions"),
        ("hi", "no rows"),
    ],
)
def test_wrong_files(read, text, message):
    with pytest.raises(MagSurveyError, match=message):
        read(text)
