"""Real files, against the counts and values that came with them."""

import numpy as np
import pytest

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.survey import ImportOptions, read_survey

ROWS = {
    "gem/BP_20200911_Rov.txt": 11_040,
    "gem/BP_20200912_Rov.txt": 13_798,
    "gem/BP_20200925_Rov.txt": 8_948,
    "gem/BP_20201010_Rov.txt": 10_672,
    "gem/BP_20201010-Bas.txt": 6_872,
    "gem/56grupoe.txt": 84,
    "gem/74basegrupoe.txt": 152,
    "gem/58rovergrupoe.txt": 153,
    "gem/DatosMagnetometria_GrupoH.csv": 163,
    "gem/GrupoI_magnetometria_survey1.txt": 29,
    "csv/cerritos_datos_estaciones.csv": 170,
    "csv/cerritos_estaciones_base.csv": 943,
    "csv/Lab1_monday_TA.csv": 28,
    "geometrics/data_1.stn": 22_156,
    "geometrics/Mag_ex1.dat": 12_450,
    "geometrics/MagArrow.csv": 14,
    "sensys/Magdrone.csv": 41,
    "iaga2002/bou20141101vmin.min": 1_440,
    "iaga2002/bou20181024_XYZF_vmin.min": 120,
    "aseg-gdf2/Example_GroundMag_HillValley_1985.dat": 2_055,
    "aseg-gdf2/Example_AeroMag_MuppetTown_2009.dat": 1_050,
    "lines/rio-magnetic.csv": 37_718,
    "lines/WI_Magnetics.csv": 1_000,
}


@pytest.mark.parametrize("name", ROWS)
def test_row_counts(field_data, name):
    readings = read_survey([field_data / name])
    assert len(readings) == ROWS[name]
    assert readings.good.mean() > 0.5


@pytest.mark.parametrize(
    ("name", "time", "value_nt"),
    [
        ("gem/BP_20201010-Bas.txt", "2020-10-10T11:22:31", 52068.85),
        ("gem/74basegrupoe.txt", "2014-09-23T10:02:59.9", 31402.89),
    ],
)
def test_base_values(field_data, name, time, value_nt):
    base = read_survey([field_data / name])
    at_s = np.datetime64(time, "ms").astype(float) / 1000
    assert np.interp(at_s, base.seconds, base.values) == pytest.approx(value_nt, abs=0.01)


def test_lost_fixes_lose_neither_rows_nor_the_day(field_data):
    rover = read_survey([field_data / "gem/BP_20201010_Rov.txt"])
    assert rover.flag_counts() == {"no_position": 1_032}
    assert np.nanmax(rover.seconds) - np.nanmin(rover.seconds) < 6 * 3600


def test_the_storm(field_data):
    base = read_survey([field_data / "iaga2002/vss20031029dmin.min"])
    assert np.ptp(base.values[base.good]) == pytest.approx(408, abs=1)


def test_electromagnetic_data_need_their_column_named(field_data):
    paths = [field_data / "geosoft/airborneLangeoogFl16.XYZ"]
    with pytest.raises(MagSurveyError, match="FIELD"):
        read_survey(paths)
    assert len(read_survey(paths, ImportOptions(columns={"field": "REAL_1"}))) == 595
