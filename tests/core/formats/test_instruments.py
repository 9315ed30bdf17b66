"""Each format's reader, on small files whose answers can be worked out by eye."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_equal

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.registry import detect_format, format_titles
from magsurvey.core.formats.survey import on_rover_clock, read_survey
from magsurvey.core.formats.text import TextFile
from magsurvey.tests.core.formats import layouts

NAN = np.nan


def times(readings):
    return [str(time).removesuffix(".000") for time in readings.times]


@pytest.mark.parametrize("key", format_titles())
def test_formats_are_told_by_content(tmp_path, key):
    if key == "aseg":
        (tmp_path / "a.dfn").write_text(layouts.GDF2_DEFINITION)
    for sample in layouts.SAMPLES[key]:
        (tmp_path / "a.dat").write_text(sample, encoding="utf-16")
        assert detect_format(TextFile.open(tmp_path / "a.dat")) == key


def test_gem_base_takes_the_surveys_date_and_passes_midnight(read):
    base = read(layouts.GEM_BASE, "20190101.txt")
    assert times(base) == ["2025-04-17T23:59:50", "2025-04-18T00:00:00", "2025-04-18T00:00:10.500"]
    assert base.x is None
    assert base.flags.tolist() == ["", "poor_signal", ""]
    assert not read(layouts.GEM_BASE, least_quality=2).flagged().any()


def resaved(text):
    """As a spreadsheet saves a dump that it split at spaces."""
    lines = [line.replace("  ", " ").replace("  ", " ").split(" ") for line in text.splitlines()]
    plain = [
        [
            f"{float(c):.10g}" if c[-1:].isdigit() and c[0] in "0-" and "V" not in c else c
            for c in cells
        ]
        for cells in lines
    ]
    return "\n".join(",".join(cells + [""] * (22 - len(cells))) for cells in plain)


@pytest.mark.parametrize("save", [str, resaved])
def test_gem_walking(read, save):
    walk = read(save(layouts.GEM_WALK))
    assert times(walk)[1:4] == ["2024-08-02T13:00:01", "NaT", "2024-08-02T13:00:03"]
    assert walk.flags.tolist() == ["", "", "no_position", "poor_signal", "impossible"]
    assert walk["line"].tolist() == ["10"] * 3 + ["20"] * 2
    # 45° N on zone 32's central meridian, from the tables of the meridian arc.
    assert (walk.crs, walk.x[0]) == ("EPSG:32632", pytest.approx(500_000))
    assert walk.y[0] == pytest.approx(0.9996 * 4_984_944.378, abs=0.01)
    assert_equal(walk["elevation_m"], [120, 121, NAN, 123, 124])
    assert_equal(walk["vlf1_op"], [-2.5, NAN, NAN, NAN, NAN])
    assert np.isnan(walk["cor-nT"]).all()


def test_gem_gradiometer_with_no_header(read):
    survey = read(layouts.GEM_BARE)
    assert survey.flags.tolist() == ["dropout", "", ""]
    assert_equal(survey["gradient_nt_m"], [NAN, 12.75, -3.1])
    assert (survey.y.tolist(), times(survey)[1]) == ([0, 5, 10], "1970-01-01T09:00:10.200")


def test_gem_days_appended_to_one_file(read):
    both = read(layouts.GEM_BASE + layouts.GEM_BASE.replace("17 IV", "20 IV"))
    assert [time[8:10] for time in times(both)] == ["17", "18", "18", "20", "21", "21"]
    with pytest.raises(MagSurveyError, match="change at line 13"):
        read(layouts.GEM_BASE + layouts.GEM_WALK)


def test_gem_x_and_y_of_each_kind(read):
    head = "/Gem Systems GSM-19W\n/19H\n/X Y elevation nT sq cor-nT sat time\n"
    rest = " 000100 24000.00 99 000000.00 08 10:00:0{}.0\n"
    rows = [
        " -33.0000000 -069.0000000" + rest.format(0),
        " -33.0000100 -069.0000000" + rest.format(1),
    ]
    degrees = read(head + "".join(rows))
    utm = read(head + " 0500000.00 6348713.06" + rest.format(0))
    assert degrees.crs == utm.crs == "EPSG:32719"
    assert_allclose([degrees.x[0], degrees.y[0]], [utm.x[0], utm.y[0]], atol=0.01)


def test_gem_walking_between_pickets(read):
    pickets = ["0 0", "* *", "* *", "0 6", "* *"]
    rows = [f" 0 0 48000.00 99 * 11000{at}.0 {picket}\n" for at, picket in enumerate(pickets)]
    survey = read("/X Y nT sq cor-nT time picket-x picket-y\n" + "".join(rows))
    assert_equal(survey.y, [0, 2, 4, 6, NAN])


def test_gem_time_zone_is_shared_with_a_base_that_states_none(read):
    rover = read(layouts.GEM_WALK.replace("/UTC", "/UTC-07"))
    assert times(rover)[0] == "2024-08-02T20:00:00"
    text = "/time nT sq\n125900.0 50000.00 99\n130100.0 50001.00 99\n"
    local = read(text, "20240802.txt")
    assert times(on_rover_clock(local, rover))[0] == "2024-08-02T19:59:00"
    told = read(text, "20240802.txt", utc_offset_h=-7)
    assert times(on_rover_clock(told, rover))[0] == "2024-08-02T19:59:00"
    assert (
        times(read(layouts.GEM_WALK.replace("/UTC", "/UTC-07"), utc_offset_h=1))[0][11:13] == "12"
    )


def test_g856(read):
    survey = read(layouts.G856, date=np.datetime64("2024-01-01"))
    assert survey.values.tolist() == [50234.1, 50235.2, 50236.3]
    assert times(survey) == ["2024-04-16T09:30:00", "2024-04-16T09:30:20", "2024-04-17T00:01:40"]
    assert (survey["line"].tolist(), survey["station"][1]) == (["12", "12", "14"], "2")
    assert times(read(layouts.G856, "site_2025.stn"))[0] == "2025-04-17T09:30:00"
    assert read(layouts.G856).date is None
    assert "no year" in read.warnings[0]


def test_g858_places_readings_between_the_marks_of_their_line(read):
    survey = read(layouts.G858)
    assert_equal(survey.x, [2, NAN, 0, 0, 0])
    assert_equal(survey.y, [2, NAN, 6, 2, 0])
    assert (survey["sensor_2_nt"] - survey.values == 10).all()
    assert (times(survey)[0], survey["line"][0]) == ("2025-04-03T10:00:13", "1")


def test_magmap_puts_the_month_first_and_keeps_both_sensors(read):
    survey = read(layouts.MAGMAP)
    assert times(survey)[2] == "2025-04-03T10:00:05.300"
    assert (survey.values[0], survey["READING_2"][0]) == (48001.125, 48011.5)


def test_magarrow(read):
    survey = read(layouts.MAGARROW)
    assert survey.flags.tolist() == ["", "dropout", ""]
    assert survey["elevation_m"].tolist() == [50, 50.5, 51]
    assert survey["GgaSentence"][0] == "$GNGGA,090000.000,N,*00"


def test_magdrone(read):
    survey = read(layouts.MAGDRONE)
    assert_allclose(survey.values, [50000, 50005, 50010, 50015])
    assert_allclose(survey["sensor_2_nt"], 49000)
    assert_equal(survey["elevation_m"], [50, 51, 54, NAN])
    assert (survey.y[1] - survey.y[0]) / (survey.y[2] - survey.y[0]) == pytest.approx(0.25)
    assert times(survey)[3] == "2025-04-17T09:00:00.250"
    assert survey.flags.tolist() == ["", "", "", "no_position"]


@pytest.mark.parametrize("crs", [None, "EPSG:25832", "EPSG:4647"])
def test_mxpda(read, crs):
    survey = read(layouts.MXPDA, crs=crs)
    assert survey.crs == (crs or "EPSG:32632")
    assert survey.x[0] == (32_500_000.25 if crs == "EPSG:4647" else 500_000.25)
    assert survey.good.all()
    assert survey["line"][0] == survey["line"][2] != survey["line"][1]


def test_a_zone_that_contradicts_the_crs_is_refused(read):
    with pytest.raises(MagSurveyError, match="zone 32"):
        read(layouts.MXPDA, crs="EPSG:32633")


def test_envi(read):
    survey = read(layouts.ENVI)
    assert times(survey) == ["2025-04-17T09:30:00", "2025-04-17T09:30:09", "2025-04-18T08:45:00"]
    assert survey["line"].tolist() == ["100N", "100N", "200N"]
    assert (survey.x.tolist(), survey.values[2]) == ([0, 12.5, 12.5], 56003.4)


def test_geosoft_xyz(read):
    survey = read(layouts.XYZ)
    assert_equal(survey.values, [51001.25, NAN, NAN, 51004.75])
    assert survey["line"].tolist() == ["10", "10", "T10", "T10"]
    assert survey["line_type"].tolist() == ["LINE", "LINE", "TIE", "TIE"]
    assert str(survey.date) == "2025-04-17"


def test_gdf2_by_either_of_its_files(tmp_path):
    data, definition = tmp_path / "a.dat", tmp_path / "a.dfn"
    definition.write_text(layouts.GDF2_DEFINITION)
    with pytest.raises(MagSurveyError, match=r"needs a \.dat"):
        read_survey([definition])
    data.write_text(layouts.GDF2)
    survey = read_survey([definition, data])
    assert_equal(survey.values, [58001.125, NAN, 58003.375])
    assert_allclose(survey["elevation_m"], [304.8, 304.8, 152.4])
    assert (survey.y[2], survey["WINDOW_2"].tolist()) == (6200050, [200, 201, 3])


def test_iaga_is_always_utc(read):
    base = read(layouts.IAGA, utc_offset_h=8)
    assert_equal(base.values, [49001, NAN, 49003])
    assert (times(base)[2], base.crs) == ("2025-04-17T00:02:00", "EPSG:32629")


def test_iaga_with_no_f_uses_the_components(read):
    base = read(layouts.IAGA.replace("49001.", "88888.").replace("49003.", "88888."))
    assert_equal(base.values, [49000, NAN, 49000])
