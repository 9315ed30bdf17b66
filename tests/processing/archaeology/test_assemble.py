import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException

from magsurvey.core.archaeology.sheets import Plan, as_matrix
from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.grids.grad601 import read_square
from magsurvey.core.progress import SILENT

HEADER = (
    "Grid Size = 10 x 10\nMethod of collection = ZigZag\nStarting Direction = {}\n"
    "Line Spacing = 1.00 m\nSampling = 2 samples / m\n"
)
ACROSS, ALONG = np.mgrid[0.5:10, 0.25:10:0.5]
ORIGIN = 583_000 + 5_672_000j


def field(place):
    """No two cells are alike, and a millimetre shows."""
    return 3 * (place - ORIGIN).real + 7 * (place - ORIGIN).imag


@pytest.fixture
def squares(run):
    grid = {"AZIMUTH": 20, "ROWS": 2, "COLUMNS": 2, "SIZE": 10, "READING_SPACING": 0.5}
    return run("archaeogrid", ORIGIN="583000,5672000 [EPSG:32630]", **grid)


def rings(squares):
    return {
        square["name"]: np.array([complex(at.x(), at.y()) for at in square.geometry().vertices()])
        for square in squares["SQUARES"].getFeatures()
    }


def walked(ring, corner=0, clockwise=True):
    """The field on the traverses from one corner, all written the way of the first."""
    start, first, later = (
        ring[(corner + step) % 4] for step in (0, *(1, -1)[:: 2 * clockwise - 1])
    )
    return field(start + (first - start) * ALONG / 10 + (later - start) * ACROSS / 10)


def zigzag(matrix):
    return np.where(np.arange(len(matrix))[:, None] % 2, matrix[:, ::-1], matrix)


def text(matrix, delimiter=" "):
    return "".join(delimiter.join(f"{value:.3f}" for value in row) + "\n" for row in matrix)


def triples(matrix):
    return np.column_stack([zigzag(part).ravel() for part in (ALONG, ACROSS, matrix)])


def save(folder, contents):
    for name, content in contents.items():
        (folder / name).write_text(content)
    return [folder / name for name in contents]


def check(grid, empty=0):
    x, y = grid.centres(*np.indices(grid.values.shape))
    assert np.isnan(grid.values).sum() == empty and grid.values.size == 800
    assert np.nanmax(np.abs(grid.values - field(x + 1j * y))) < 0.005


def test_walking_the_planned_traverses_returns_every_value_to_its_place(result, squares, tmp_path):
    rows = {}
    for traverse in sorted(squares["TRAVERSES"].getFeatures(), key=lambda line: line["order"]):
        start, end = (complex(at.x(), at.y()) for at in traverse.geometry().vertices())
        rows.setdefault(traverse["square"], []).append(field(start + (end - start) * ALONG[0] / 10))
    files = save(tmp_path, {f"{name}.txt": text(matrix) for name, matrix in rows.items()})
    check(result("assemblesquares", files, SQUARES=squares["SQUARES"]))


@pytest.mark.parametrize("corner", range(4))
@pytest.mark.parametrize("across", [0, 1])
def test_every_start_corner_and_direction(result, squares, tmp_path, corner, across):
    matrices = {
        name: walked(ring, corner, corner % 2 == across) for name, ring in rings(squares).items()
    }
    files = save(tmp_path, {f"{name}.csv": text(matrix, ",") for name, matrix in matrices.items()})
    walking = {"START_CORNER": corner, "FIRST_DIRECTION": across}
    check(result("assemblesquares", files, SQUARES=squares["SQUARES"], **walking))


def test_every_kind_of_file_with_its_own_direction(run, result, squares, tmp_path):
    ring = rings(squares)
    part = walked(ring["B2"], 2)
    part[7:] = 2047.5
    contents = {
        "site_a01.dat": HEADER.format("North") + text(triples(walked(ring["A1"]))),
        "fieldA2.dat": text(zigzag(walked(ring["A2"], 2)).reshape(-1, 1)),
        "fieldA2.hdr": HEADER.format("South"),
        "2025-04-17 B1.txt": HEADER.format("N") + text(triples(walked(ring["B1"]))[:, [1, 0, 2]]),
        "B2.csv": (HEADER.format("South") + text(zigzag(part), ";")).replace(".", ","),
    }
    files = save(tmp_path, contents)
    check(result("assemblesquares", files, SQUARES=squares["SQUARES"], START_CORNER=4), empty=60)
    assert not run.log.warnings
    run("assemblesquares", INPUT=files, SQUARES=squares["SQUARES"])
    assert "fieldA2.dat, B2.csv" in run.log.warnings[0]


def test_numbered_files_and_missing_squares_are_named(run, result, squares, tmp_path):
    ring = rings(squares)
    files = save(
        tmp_path, {"grid02.dat": text(walked(ring["B1"])), "grid3.dat": text(walked(ring["A2"]))}
    )
    check(result("assemblesquares", files, SQUARES=squares["SQUARES"]), empty=400)
    assert "grid02.dat = B1" in run.log.text and "left empty: A1, B2" in run.log.text


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a1 again.dat", text(ALONG), r"Square A1 has more than one file: A1\.dat, a1 again"),
        ("C7.dat", text(ALONG), r"exactly one square: C7\.dat"),
        ("B1.dat", text(ALONG[:9]), r"B1\.dat is the wrong size for square B1.*9 × 20"),
        ("B1.dat", text(ALONG[:, ::2]), r"wrong size for square B1.*10 × 10"),
        ("B1.dat", text(ALONG.T), "wrong size for square B1"),
        ("B1.dat", "Grid Size = 20 x 20\n" + text(ALONG), "square B1.*says 20 × 20"),
        ("B1.dat", text(triples(ALONG) * 2), "square B1.*coordinates"),
        ("B1.dat", text(ALONG)[:-20], r"B1\.dat, line 10: 17 values"),
        ("B1.dat", text(ALONG) + text(ALONG).replace("0.25", "O.25"), "line 11: 'O.250'"),
        ("B1.dat", "no numbers here\n", "no rows of numbers"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_square_is_named(run, squares, tmp_path, name, content, message):
    files = save(tmp_path, {"A1.dat": text(ALONG), name: content})
    with pytest.raises(QgsProcessingException, match=message):
        run("assemblesquares", INPUT=files, SQUARES=squares["SQUARES"])


def test_a_lone_part_square_is_never_stretched_quietly(run, squares, tmp_path):
    run(
        "assemblesquares",
        INPUT=save(tmp_path, {"A1.dat": text(ALONG[:5])}),
        SQUARES=squares["SQUARES"],
    )
    assert "stretched" in run.log.warnings[-2]
    short = read_square(save(tmp_path, {"A1.dat": text(np.ones((29, 120)))})[0])
    with pytest.raises(MagSurveyError, match="29 × 120"):
        as_matrix(short, Plan("A1", 30, 30), SILENT)


def test_named_columns_in_any_order_and_spreadsheet_errors(tmp_path):
    content = "Site 4\nValue (nT);note;Y;X\n#DIV/0!;;0,5;0,25\n1,5;pit;0,5;0,75\n"
    numbers = read_square(save(tmp_path, {"A1.csv": content})[0]).numbers
    np.testing.assert_equal(numbers, [[0.25, 0.5, np.nan], [0.75, 0.5, 1.5]])


def test_later_steps_know_the_squares(run, result, raster, squares, tmp_path):
    matrices = {name: walked(ring) for name, ring in rings(squares).items()}
    files = save(tmp_path, {f"{name}.txt": text(matrix) for name, matrix in matrices.items()})
    assembled = result("assemblesquares", files, SQUARES=squares["SQUARES"])
    plain = raster(assembled.values, assembled.transform)
    for source, extra in ((assembled.name, {}), (plain, {"SQUARES": squares["SQUARES"]})):
        zeroed = result("destripe", source, METHOD=1, TRAVERSES=1, **extra).values
        assert np.abs(zeroed.reshape(20, 2, 20).mean(axis=2)).max() < 1e-4
    with pytest.raises(QgsProcessingException, match="do not line up"):
        run("destripe", INPUT=raster(assembled.values), SQUARES=squares["SQUARES"])


@settings(max_examples=150)
@given(
    st.booleans(),
    st.lists(st.tuples(st.integers(0, 4000), st.text("09.,;-e=x \t\n\0é", max_size=6)), max_size=4),
    st.none() | st.integers(0, 4000),
)
def test_a_mangled_square_gives_a_matrix_or_our_own_error(tmp_path, is_matrix, edits, cut):
    content = HEADER.format("North") + text(ALONG if is_matrix else triples(ALONG))
    for at, new in edits:
        content = content[: at % len(content)] + new + content[at % len(content) + 1 :]
    try:
        file = read_square(save(tmp_path, {"A1.dat": content[:cut]})[0])
        assert as_matrix(file, Plan("A1", 10, 10), SILENT).ndim == 2
    except MagSurveyError as error:
        assert "A1.dat" in str(error)
