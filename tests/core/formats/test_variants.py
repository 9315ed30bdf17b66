"""The same two readings, as other instruments, programs and people lay them out."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from magsurvey.core.formats.export import write_csv, write_xyz
from magsurvey.core.formats.options import ImportOptions
from magsurvey.core.formats.stations import read_fixes
from magsurvey.tests.core.formats import layouts

FIELD_NT = [52001.5, 52003.5]
BANNER = "/Gem Systems GSM-19 1234567 v7.0 4 V 2011\n/ID 1 file 01a.m 17 IV 25\n"
OLD_BANNER = "Gem Systems GSM-19 12345 v5.0 20 XI 97 ID 000 file 01a.b  17 IV 25\n"
ENVI = "/! Date: 04/17/25\n/! Mag_Data: X / Y / TotFld / Noise / Hours\n"


def rows(header, row):
    return header + "".join(row.format(f=f, tenths=round(10 * f)) + "\n" for f in FIELD_NT)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (OLD_BANNER, "093005 {f}0 99"),
        (BANNER + "/time nT\n", "093005.0 {f}0"),
        (BANNER + "/time line station nT sq\n", "093005.0 00100E  00012.50 N {f}0 99"),
        (ENVI, "0 5 {f} 0.05 9.501389"),
        ("", " 12 107 093005 1 {tenths}"),
        ("", "*,12,107,09:30:05,1,{f}"),
        ("YYYY MM DD hh mm ss F\n", "2025 04 17 09 30 05 {f}"),
        ("Date Time UTC Total Magnetic Field(nT)\n", "17 Apr 2025 09:30:05 {f}"),
        ("date time mag\n", "Apr 17, 2025 09:30:05 {f}"),
        ("工区：某地 日期：2025年4月17日 仪器：质子\n时间,总场\n", "09:30:05,{f}"),
        ("Crew: A, Date: 2025-04-17\ntime,mag\n", "09:30:05,{f}"),
        ("Export date: 2026-01-02\ndate,time,mag\n", "2025-04-17,09:30:05,{f}"),
        ("date,time,field,temp\nyyyy-mm-dd,hh:mm:ss,nT,degC\n", "2025-04-17,09:30:05,{f},21"),
    ],
)
def test_times_and_fields(read, header, row):
    readings = read(rows(header, row), "2025.txt")
    assert readings["field_nt"].tolist() == FIELD_NT
    assert (abs(readings.times - np.datetime64("2025-04-17T09:30:05")) < np.timedelta64(5)).all()


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,mag\n", "51,30,36,-0,15,18,{f}"),
        ("lat,min,NS,lon,min,EW,mag\n", "51,30.6,N,0,15.3,W,{f}"),
        ("纬度(度),纬度(分),纬度(秒),经度(度),经度(分),经度(秒),总场\n", "51,30,36,0,-15,18,{f}"),
        ("纬度(度.分秒),经度(度.分秒),总场\n", "51.3036,-0.1518,{f}"),
        ("lat,ns,lon,ew,mag\n", "5130.600,N,00015.300,W,{f}"),
        ("lat,lon,mag\n", "5130.600N,00015.300W,{f}"),
        ("lat,lon,mag\n", "513036.0,-1518.0,{f}"),
        ("lat,lon,mag\n", "513036N,0001518W,{f}"),
        ("lat,lon,mag\n", "51d30m36sN,0d15m18sW,{f}"),
        ("lat,lon,mag\n", "51.30.36N,0.15.18W,{f}"),
        ("lat lon mag\n", "51° 30' 36\" N 0° 15' 18\" W {f}"),
        ("heli_latitude,heli_longitude,mag\n", "51.51,-0.255,{f}"),
        ("lat,lon,min,mag\n", "51.51,-0.255,30,{f}"),
    ],
)
def test_angles(read, header, row):
    readings = read(rows(header, row), target_crs="EPSG:4326")
    assert_allclose([readings.x[0], readings.y[0]], [-0.255, 51.51], atol=1e-9)


@pytest.mark.parametrize(
    "header",
    [
        "POINT_X POINT_Y mag\n",
        "Easting_MGA94_Z50 Northing_MGA94_Z50 mag\n",
        "mE mN mag\n",
        "/ X Y MAG\n/ walked in spring\nLine10\n",
    ],
)
def test_map_coordinates(read, header):
    readings = read(rows(header, "448000.5 4417000.5 {f}"))
    assert (readings.x[0], readings.y[0], readings["field_nt"][0]) == (448000.5, 4417000.5, 52001.5)


def test_components_are_neither_a_place_nor_the_field(read):
    readings = read("Total field anomaly,Mag-X,Mag-Y,Mag-Z\n-2.5,9000,100,45000\n3,9001,99,45002\n")
    assert readings.x is None
    assert readings["field_nt"].tolist() == [-2.5, 3]


def test_a_line_named_once_holds_until_the_next(read):
    text = "line,x,y,mag\nA,0,0,1\n,0,1,2\n,0,2,3\nB,1,2,4\n,1,1,5\n"
    assert read(text)["line"].tolist() == list("AAABB")


def test_gem_with_decimal_commas(read):
    text = BANNER + "/time nT sq\n093005,0 52001,50 99\n093006,0 52003,50 99\n"
    assert read(text)["field_nt"].tolist() == FIELD_NT


def test_counters_and_qualities_are_not_coordinates(read):
    counted = read("".join(f"{n} 10 {5 * n} 5200{n}.5\n" for n in range(1, 9)))
    assert (counted.x[1], counted.y[1]) == (10, 10)
    assert read("93005,52001.5,99\n93015,52003.5,99\n").seconds[0] == 9 * 3600 + 30 * 60 + 5


@pytest.mark.parametrize("dummy", ["-32768", "-9999.9999", "-88888"])
def test_dummies_among_anomalies(read, dummy):
    assert read(f"x,y,anomaly\n0,0,1.5\n0,1,{dummy}\n0,2,-3\n").flags[1] == "dropout"


def test_gem_without_its_slash_still_has_the_latitude_first(read):
    header = "X,Y,elevation,nT,sq,cor-nT,sat,time\n"
    readings = read(rows(header, "45.0000100,9.0000000,120,{f},99,0,8,93005"))
    assert readings.crs == "EPSG:32632"


@pytest.mark.parametrize("write", [write_csv, write_xyz])
def test_an_export_is_not_taken_for_its_instruments_file(read, tmp_path, write):
    flown = read(layouts.MAGDRONE)
    write(flown, tmp_path / "export")
    assert read((tmp_path / "export").read_bytes()).times.tolist() == flown.times.tolist()


def test_a_tracks_counter_is_no_station_and_its_dummy_no_height(tmp_path):
    (tmp_path / "track.csv").write_text("id,time,x,y,z\n1,09:30:05,0,0,-9999\n2,09:30:06,0,1,80\n")
    fixes = read_fixes(tmp_path / "track.csv", ImportOptions())
    assert not any(fixes["station"])
    assert_allclose(fixes["elevation_m"], [np.nan, 80])
