import math
from pathlib import Path

import pytest
from qgis.core import NULL, QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

NAMES = ["t0", "x_plus", "x_minus", "y_plus", "y_minus", "z_plus", "z_minus"]
WORKED = [0, 118.29, 67.09, 73.49, 111.89, 124.69, 60.69]
HEADER = ",".join([*NAMES, "distance_m", "volume_cm3"])
ROW = ",".join([*(str(52000 + d) for d in WORKED), "0.25", "500"])
FIELDS = ("kappa_si", "mr_a_m", "mr_azimuth_deg", "mr_inclination_deg", "q")
EXPECTED = pytest.approx([0.35, 7.071, 323.13, 45, 0.4882], rel=2e-4)


def saved(folder, text, encoding="utf-8"):
    path = folder / "specimens.csv"
    path.write_text(text, encoding)
    return path


@pytest.mark.parametrize(("position", "share"), [(0, 1), (1, -0.5)])
def test_a_point_layer_keeps_its_points_and_fields(run, position, share):
    fields = "&".join(f"field={name}:double" for name in [*HEADER.split(","), "Q"])
    layer = QgsVectorLayer(f"Point?crs=EPSG:4326&{fields}", "bench", "memory")
    for values in ([52000 + share * d for d in WORKED] + [0.25, 500, 7], [None] * 10):
        feature = QgsFeature()
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt("POINT(116 40)"))
        layer.dataProvider().addFeature(feature)
    found = run("specimens", INPUT=layer, POSITION=position, INTENSITY=52000)["OUTPUT"]
    good, empty = found.getFeatures()
    assert [good[name] for name in FIELDS] == EXPECTED
    assert (good["Q_2"], good.geometry().asWkt()) == (7, "Point (116 40)")
    assert (empty["kappa_si"], empty["flag"]) == (NULL, "incomplete")
    assert "bench, row 2" in run.log.warnings[0]


def test_a_chinese_file_with_decimal_commas(run, tmp_path):
    text = f"标本号,岩性,{HEADER}\n007,$磁铁矿<b>,{ROW}\n".replace(",", ";").replace(".", ",")
    found = run("specimens", INPUT=saved(tmp_path, text, "gbk"))["OUTPUT"]
    (specimen,) = found.getFeatures()
    assert [specimen[name] for name in FIELDS] == EXPECTED
    assert specimen["标本号"] == "007"
    again = run("specimens", INPUT=found)["OUTPUT"]
    assert again.fields().names() == found.fields().names()
    report = Path(run("rocksummary", INPUT=found)["REPORT"]).read_text("utf-8")
    assert "$磁铁矿&lt;b&gt;" in report
    assert report.count("<img") == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER.replace('y_minus', 'y2')}\n{ROW}", "no column 'y_minus'"),
        (f"{HEADER}\n{ROW}\n{ROW}\n{ROW.replace('500', 'lost')}", "line 4: 'lost'"),
        (f"{HEADER}\n{ROW.replace('500', '0')}", "missing or zero"),
        (f"{HEADER.replace('distance_m', 'distance (yd)')}\n{ROW}", "is not one of m,"),
        (f"{HEADER.replace('x_plus', 'x_plus (nT/m)')}\n{ROW}", "choose that mode"),
    ],
)
def test_bad_tables_are_explained(run, tmp_path, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("specimens", INPUT=saved(tmp_path, text))


def test_the_example_gives_back_the_rocks_it_was_made_from(run, examples):
    reduced = run("specimens", INPUT=examples / "rocks" / "specimens.csv")["OUTPUT"]
    summary = run("rocksummary", INPUT=reduced, REPORT="")["OUTPUT"]
    assert not run.log.warnings
    basalt = next(row for row in summary.getFeatures() if row["rock_type"] == "Basalt")
    assert 0.03 / 1.3 < basalt["kappa_geomean_si"] < 0.03 * 1.3
    assert abs(basalt["mr_inclination_deg"] + 55) < basalt["alpha95_deg"] < 10


def test_a_strong_sheet(run):
    field = {"INCLINATION": 45, "DECLINATION": 0, "INTENSITY": 50000}
    found = run("demagnetisation", SHAPE=2, SUSCEPTIBILITY=1, UNITS=1, STRIKE=270, DIP=70, **field)
    emu_cm3 = [abs(row["magnetisation_a_m"]) / 1000 for row in found["OUTPUT"].getFeatures()]
    assert emu_cm3 == pytest.approx([0.453, 0, 0.0156], rel=2e-3, abs=1e-9)
    assert found["M_INCLINATION"] == pytest.approx(70 - 1.97, abs=0.005)
    assert (found["DEFLECTION"], found["M_AZIMUTH"]) == pytest.approx((23.03, 0), abs=0.005)


@pytest.mark.parametrize(
    ("shape", "factors"),
    [
        (0, [1 / 3] * 3),
        (1, [0, 0.5, 0.5]),
        (3, [1 / 3, 0, 2 / 3]),
        (4, [0.17356, 0.41322, 0.41322]),
        (5, [0.23640, 0.23640, 0.52720]),
    ],
)
def test_the_standard_shapes(run, shape, factors):
    found = run(
        "demagnetisation", SHAPE=shape, SUSCEPTIBILITY=math.pi, EXTENT=8, LENGTH=8, THICKNESS=4
    )
    apparent = [row["kappa_apparent_si"] for row in found["OUTPUT"].getFeatures()]
    assert apparent == pytest.approx([math.pi / (1 + math.pi * n) for n in factors], rel=1e-4)
    assert found["MAGNETISATION"] is None


def test_a_missing_size_is_asked_for(run):
    with pytest.raises(QgsProcessingException, match="A size is missing"):
        run("demagnetisation", SHAPE=5, EXTENT=8, THICKNESS=4)
