"""A table reads the same however it was saved."""

import csv
import gzip
import io
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.cells import Cells, split_line
from magsurvey.core.formats.columns import METRES, NANOTESLA, find_column
from magsurvey.core.formats.numbers import Marks, parse_angle, parse_number, parse_plain
from magsurvey.core.formats.tables import LINE_NUMBER, TableOptions, column_numbers, read_table
from magsurvey.core.formats.text import TextFile
from magsurvey.core.progress import Progress
from magsurvey.core.table import Table, text_column

PLAIN = "hole,depth (ft),总场/nT\n007,0.5,52068.85\nB2,12.25,-3.5\nB2,100,52070\n"
HEADER, *ROWS = PLAIN.splitlines(keepends=True)


def saved(tmp_path, content, name="table.csv"):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def check(table):
    assert table["hole"].tolist() == ["007", "B2", "B2"]
    depth = find_column(table.columns, ["md", "depth"])
    assert (table[depth.name].tolist(), depth.factor(METRES)) == ([0.5, 12.25, 100], 0.3048)
    assert table[find_column(table.columns, ["总场"]).name].tolist() == [52068.85, -3.5, 52070]


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "gbk")),
        gzip.compress(PLAIN.encode()),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", ",\n"),
        PLAIN.rstrip(),
        PLAIN.replace(",", " , "),
        PLAIN.replace(",", "，"),
        *(PLAIN.replace(",", mark) for mark in (";", "\t", " ", "   ", "|")),
        *(PLAIN.replace(",", mark).replace(".", ",") for mark in (";", "\t", " ")),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Site 12, north field\nDate,2025-04-17\n\n" + PLAIN,
        "# exported 2025\n#" + PLAIN,
        HEADER + ROWS[0] + "\n,,\n" + HEADER + ROWS[1] + ROWS[2] + "End of data\n",
        "hole,depth,总场\n,ft,nT\n" + "".join(ROWS),
        PLAIN.replace("52068.85", '"52,068.85"').replace("52070", '"52,070"').replace("-", "−"),
        "\n".join('"' + line.replace(",", '","') + '"' for line in PLAIN.splitlines()),
    ],
)
def test_same_table_however_saved(tmp_path, content):
    check(read_table(saved(tmp_path, content), labels=["hole"]))


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_spreadsheet(tmp_path, driver):
    path = tmp_path / f"book.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = book.CreateLayer("log")
    for name, kind in zip(HEADER.strip().split(","), (ogr.OFTString, ogr.OFTReal, ogr.OFTReal)):
        layer.CreateField(ogr.FieldDefn(name, kind))
    for row in ROWS:
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, cell in enumerate(row.strip().split(",")):
            feature.SetField(index, cell)
        layer.CreateFeature(feature)
    book = layer = None
    check(read_table(path))
    with pytest.raises(MagSurveyError, match="Its sheets are: log"):
        read_table(path, options=TableOptions(sheet="other"))


def test_western_accents(tmp_path):
    table = read_table(saved(tmp_path, "Estación;Höhe\nPeña;1,5\n".encode("cp1252")))
    assert (table["Estación"][0], table["Höhe"][0]) == ("Peña", 1.5)


def test_messages_give_the_line_in_the_file(tmp_path):
    content = 'Title\n\na,b,note\n1,2,"two\nlines"\n\n3,4,\n5,6O,\n7,8,\n'
    table = read_table(saved(tmp_path, content))
    assert table[LINE_NUMBER].tolist() == [4, 7, 8, 9]
    with pytest.raises(MagSurveyError, match=r"table\.csv, line 8: '6O' in column 'b'"):
        column_numbers(table, "b")


def test_numbers_that_arrive_as_text():
    table = Table({"r": text_column(["0,25", None, " 1,5 ", "n/a"])})
    np.testing.assert_equal(column_numbers(table, "r"), [0.25, np.nan, 1.5, np.nan])


def test_a_comma_that_could_mean_either_is_asked_about(tmp_path):
    path = saved(tmp_path, "x\tfield\n1\t52,068\n2\t52,070\n")
    with pytest.raises(MagSurveyError, match="DECIMAL"):
        read_table(path)
    assert read_table(path, options=TableOptions(decimal="."))["field"][0] == 52068


def test_a_cut_number_is_not_read(tmp_path):
    warnings = []
    path = saved(tmp_path, "a,b,c,d\n1,2,52000.5,4\n1,2,52001.5,4\n1,2,520")
    table = read_table(path, progress=Progress(warn=warnings.append))
    np.testing.assert_equal(table["c"], [52000.5, 52001.5, np.nan])
    assert "line 4" in warnings[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\n \n", "is empty"),
        (bytes(range(256)) * 9, "binary"),
        (b"PK\x03\x04 not a book", "spreadsheet"),
        (b"a,b\n", "no rows"),
        (gzip.compress(b"title" * 400 + b"\n" * 20 + (b" " * 999 + b"\n") * 20_000), "16 MB"),
        (b"1," * 40_000, "a line of more than"),
        (b"1," * 2000 + b"\n", "1,000 columns"),
        (b"x,field\n1,5,52000,5\n2,5,52001,5\n", "semicolons"),
        (b"a,b\n1,2\n3,4\nb,a\n5,6\n", "change their order at line 4"),
    ],
    ids=range(10),
)
def test_refusals(tmp_path, content, message):
    with pytest.raises(MagSurveyError, match=message):
        read_table(saved(tmp_path, content))


@pytest.mark.parametrize("size", [1, 2, 7])
def test_blocks_cut_anywhere(tmp_path, size):
    text = TextFile.open(saved(tmp_path, PLAIN.replace("\n", "\r\n").encode("utf-16")))
    assert b"".join(text.blocks(size=size)).decode() == PLAIN


@given(
    st.lists(st.lists(st.text('a1 ,;"é.', max_size=60), min_size=2, max_size=4), min_size=1),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
)
def test_bulk_cells_match_the_plain_path_and_python(rows, delimiter, quoting):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    cells = Cells.of(out.getvalue().encode(), delimiter)
    columns = [cells.column(index, np.arange(len(rows))) for index in range(4)]
    for at, (row, line) in enumerate(zip(rows, out.getvalue().splitlines())):
        expected = [cell.strip() for cell in row]
        assert split_line(line, delimiter) == expected
        assert [column[at].decode() for column in columns] == expected + [""] * (4 - len(row))


@given(st.lists(st.from_regex(r"[-+]?[0-9]{0,12}\.?[0-9]{0,9}[.x-]?", fullmatch=True), min_size=1))
def test_bulk_numbers_match_the_plain_path_to_the_bit(texts):
    values, odd = parse_plain(np.array([text.encode() for text in texts], "S24"), ".")
    plain = np.array([parse_number(text) for text in texts])
    np.testing.assert_equal(values[~odd], plain[~odd])
    assert all(text.endswith("-") for text in np.array(texts)[odd & np.isfinite(plain)])


@pytest.mark.parametrize(
    ("text", "marks", "value"),
    [
        ("52.068,85", Marks(","), 52068.85),
        ("52 068,85", Marks(","), 52068.85),
        ("52'068.85", Marks(), 52068.85),
        ("5.2D+04", Marks(), 52000),
        ("５２.５", Marks(), 52.5),
        ("1_000", Marks(), math.nan),
        ("1e999", Marks(), math.nan),
    ],
)
def test_spellings_of_numbers(text, marks, value):
    np.testing.assert_equal(parse_number(text, marks), value)


@pytest.mark.parametrize(
    "text",
    ["0°30'36\"S", "S 0 30 36", "-0:30:36", "0° 30.6′ W", "西经0度30分36秒", "0,51 S", "-0d30m36s"],
)
def test_spellings_of_angles(text):
    assert parse_angle(text) == pytest.approx(-0.51)


@pytest.mark.parametrize(
    ("name", "factor"),
    [("TOTAL_FIELD", 1), ("Total Field [µT]", 1000), ("total_field_ut", 1000), ("总场（nT）", 1)],
)
def test_names_and_units(name, factor):
    found = find_column(["x", name], ["total field", "总场"])
    assert (found.name, found.factor(NANOTESLA)) == (name, factor)
