import csv

import numpy as np
import pytest

from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer
from magsurvey.tests.core.formats import layouts


@pytest.mark.parametrize("suffix", ["xyz", "csv"])
@pytest.mark.parametrize("sample", ["GEM_WALK", "GEM_BASE", "GEM_BARE", "XYZ", "TABLE"])
def test_an_export_imports_as_the_same_readings(run, tmp_path, sample, suffix):
    (tmp_path / "in.txt").write_text(getattr(layouts, sample), "utf-8")
    layer = run("importsurvey", INPUT=[tmp_path / "in.txt"])["OUTPUT"]
    path = run("exportreadings", INPUT=layer, OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]
    first, again = read_layer(layer), read_layer(run("importsurvey", INPUT=[path])["OUTPUT"])
    for name in ("time", "field_nt", "flag", "station"):
        np.testing.assert_equal(again[name], first[name])
    assert again.crs == first.crs
    if first.x is not None:
        assert list(again["line"]) == list(first["line"])
        np.testing.assert_allclose([again.x, again.y], [first.x, first.y], atol=1e-3, rtol=0)


def awkward():
    columns = {
        "line": text_column(["7", "90"]),
        "line_type": text_column(["LINE", "TIE"]),
        "value_nt": np.array([52000.1 - 52000, np.nan]),
        "flag": text_column(["", "spike,storm"]),
        "a note": text_column(["=1+1", 'two "odd"\nlines']),
    }
    return memory_layer("a", Features.points(Table(columns, np.array([1, 2.5]), np.zeros(2))))


def test_xyz_layout(run, tmp_path):
    run("exportreadings", INPUT=awkward(), OUTPUT=tmp_path / "a.xyz")
    assert (tmp_path / "a.xyz").read_text().splitlines() == [
        "/ x y line line_type value_nt flag a_note",
        "Line 7",
        "1 0 7 LINE 0.1 * '=1+1",
        "Tie 90",
        "2.5 0 90 TIE * spike;storm two__odd__lines",
    ]


def test_csv_keeps_text_as_text(run, tmp_path):
    def rows(**parameters):
        run("exportreadings", INPUT=awkward(), OUTPUT=tmp_path / "a.csv", **parameters)
        with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    assert [row["a note"] for row in rows()] == ["'=1+1", 'two "odd"\nlines']
    assert [row["value_nt"] for row in rows(SKIP_FLAGGED=True)] == ["0.1"]
