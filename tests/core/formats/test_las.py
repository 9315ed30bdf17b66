import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.las import is_las, read_las
from magsurvey.core.formats.text import TextFile

HEADER = """# exported
~Version information
 VERS.   2.0 : CWLS log ASCII standard
 WRAP.   NO  : one line a depth
~Well information
 STRT.F  10.0 : first depth
 NULL.   -999.25 : null value
 WELL.   DH 007 : well
 TIME.   10:30:00 : started
~Curve information
 DEPT.F      : depth
 MAGX.NT     : north
 MAGX.NT     : repeat run
~Other
 Anything. At: all
~A  DEPT MAGX MAGX
"""
ROWS = "10.0 100.5 -999.25\n10.5 -200.5-300.5\n"


def read(folder, text, encoding="utf-8"):
    (folder / "log.las").write_bytes(text.encode(encoding))
    opened = TextFile.open(folder / "log.las")
    assert is_las(opened)
    return read_las(opened)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + ROWS, "utf-8"),
        ((HEADER + ROWS).replace("\n", "\r\n") + "\x1a", "utf-16"),
        (HEADER + "10,0 100,5 -999,25\n10,5 -200,5 -300,5", "utf-8"),
        (HEADER + "10.0,100.5,-999.25\n10.5,-200.5,-300.5", "utf-8"),
        (HEADER.replace("NO ", "YES") + "10.0\n100.5 -999.25\n10.5\n-200.5\n-300.5\n", "utf-8"),
        (HEADER.replace("DEPT.F", "DEPT. ") + ROWS, "utf-8"),
        (HEADER.replace("2.0", "1.2").replace("DH 007 : well", "WELL: DH 007") + ROWS, "utf-8"),
    ],
)
def test_curves_units_nulls_and_the_well_name(tmp_path, text, encoding):
    table = read(tmp_path, text, encoding)
    assert table["hole"].tolist() == ["DH 007"] * 2
    np.testing.assert_array_equal(table["DEPT (ft)"], [10, 10.5])
    np.testing.assert_array_equal(table["MAGX (NT)"], [100.5, -200.5])
    np.testing.assert_array_equal(table["MAGX (NT)_2"], [np.nan, -300.5])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + ROWS + "11.0 5\n", "line 19: the row has 2 values"),
        (HEADER + "10.0 1O0 3\n", "line 17: '1O0' is not a number"),
        (HEADER, "no data"),
        (HEADER.replace("2.0", "3.0") + ROWS, "LAS 3.0"),
        ((HEADER + ROWS) * 2, "line 28: a second log"),
    ],
)
def test_a_damaged_file_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(MagSurveyError, match=f"log.las.*{message}"):
        read(tmp_path, text)


@given(st.integers(30, len(HEADER + ROWS)), st.integers(0, 40), st.text("~.:# \n-A1", max_size=4))
def test_no_damage_gives_a_traceback(tmp_path, at, lost, inserted):
    text = HEADER + ROWS
    try:
        assert len(read(tmp_path, text[:at] + inserted + text[at + lost :])) > 0
    except MagSurveyError as error:
        assert "log.las" in str(error)
