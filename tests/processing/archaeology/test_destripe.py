import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from scipy.ndimage import gaussian_filter

from magsurvey.core.archaeology.destagger import destagger, staggered_along_columns
from magsurvey.core.archaeology.destripe import Method, destripe
from magsurvey.core.archaeology.seams import runs_along_columns
from magsurvey.core.archaeology.traverses import Walked
from magsurvey.core.formats.survey import ImportOptions, read_survey
from magsurvey.core.grid import Grid
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer

Y, X = np.mgrid[0.5:60, 0.125:60:0.25]
ROW = np.arange(60)[:, None]
TURN = np.exp(0.6j)
ROTATED = (500_000, 0.25 * TURN.real, TURN.imag, 5_700_000, 0.25 * TURN.imag, -TURN.real)


def ditch(x=X, y=Y, start=9, profile="box"):
    """3 m wide and 5 nT high, along 70 % of the traverses."""
    across = (y - 18.5) / 1.5
    shapes = {
        "box": np.abs(across) <= 1,
        "bell": 0.5 ** (across**2),
        "lopsided": (1 - across**2 + across) / (1 + across**2) ** 2,
    }
    return 5.0 * shapes[profile] * ((x > start) & (x < start + 42))


def stripes(seed, square_m=60):
    offsets = np.random.default_rng(seed).normal(0, 1.5, (60, 6)) + (-1) ** ROW
    return offsets[ROW, (X // square_m).astype(int)]


def noise(seed, shape=X.shape):
    return np.random.default_rng(seed + 99).normal(0, 0.3, shape)


def check_targets(clean, truth, striping, feature):
    error = clean - truth
    error -= np.nanmean(error)
    assert np.nanstd(error) < 0.2 * np.std(striping)
    on_it = np.abs(feature) > 3.5
    assert 1 + np.nanmean(error[on_it]) / feature[on_it].mean() > 0.8


@pytest.mark.parametrize("start", [0, 9])
@pytest.mark.parametrize("profile", ["box", "bell", "lopsided"])
@pytest.mark.parametrize("square_m", [60, 30, 20])
def test_stripes_go_and_the_ditch_stays(result, raster, site, start, profile, square_m):
    seed = start + square_m + len(profile)
    feature, striping = ditch(start=start, profile=profile), stripes(seed, square_m)
    truth = site(X, Y, seed) + feature + noise(seed)
    check_targets(result("destripe", raster(truth + striping)).values, truth, striping, feature)


@pytest.mark.parametrize(
    ("transform", "epsg"),
    [
        (ROTATED, 32630),
        ((0, 0.25, 0, 0, 0, 1), None),
        ((6e6, 0.82, 0, 2e6, 0, -3.28), 2227),
        ((-1.8, 3.6e-6, 0, 51.2, 0, -9e-6), 4326),
    ],
    ids=["rotated", "local", "feet", "degrees"],
)
def test_any_raster_keeps_its_place_and_its_gaps(result, raster, site, transform, epsg):
    truth = np.where(X + Y < 15, np.nan, site(X, Y) + ditch() + noise(1))
    clean = result("destripe", raster(truth + stripes(1), transform, epsg))
    assert clean.transform == pytest.approx(transform)
    assert (np.isnan(clean.values) == np.isnan(truth)).all()
    check_targets(clean.values, truth, stripes(1), ditch())


def test_traverses_along_columns_are_detected_on_square_cells(run, result, raster, site):
    truth = (site(X, Y) + ditch() + noise(2))[:, ::4]
    clean = result("destripe", raster((truth + stripes(2)[:, ::4]).T, (0, 1, 0, 0, 0, -1), None))
    assert "columns" in run.log.text
    check_targets(clean.values.T, truth, stripes(2), ditch()[:, ::4])


@pytest.mark.parametrize("given", [{}, {"AZIMUTH": 90 - float(np.degrees(0.6))}])
def test_oblique_traverses_in_a_north_up_raster(result, raster, site, given):
    north, east = np.mgrid[90:0:-0.25, -35:55:0.25]
    x, y = ((east + 1j * north) / TURN).real, ((east + 1j * north) / TURN).imag
    inside = np.where((np.abs(x - 30) < 30) & (np.abs(y - 30) < 30), 0, np.nan)
    striping = np.interp(y, Y[:, 0], stripes(3)[:, 0])
    truth = site(x, y) + ditch(x, y, profile="bell") + noise(3, x.shape) + inside
    source = raster(truth + striping, (0, 0.25, 0, 0, 0, -0.25), None)
    clean = result("destripe", source, **given).values
    check_targets(clean, truth, striping[inside == 0], ditch(x, y, profile="bell"))


def test_a_total_field_keeps_its_level_and_slope_but_not_a_step(result, raster, site):
    truth = 48_000 + 0.2 * X + 0.15 * Y + site(X, Y) + ditch() + noise(4)
    striping = stripes(4) + 12 * ((Y > 37) - np.mean(Y > 37))
    clean = result("destripe", raster(truth + striping)).values
    assert np.mean(clean - truth) == pytest.approx(0, abs=0.5)
    check_targets(clean, truth, striping, ditch())


def test_sloping_ground_near_zero_keeps_its_level(result, raster, site):
    truth = 0.04 * (X + Y) + site(X, Y) + noise(4)
    clean = result("destripe", raster(truth + stripes(4) - stripes(4).mean())).values
    assert np.mean(clean - truth) == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize(("pit_x", "pit_y"), [(53, 20), (55, 16), (45, 3.5), (40, 5)])
def test_a_pit_near_a_strong_ditch_does_not_upset_the_levels(result, raster, pit_x, pit_y):
    feature = 4 * ditch(profile="bell")
    truth = feature + 14 * np.exp(-((X - pit_x) ** 2 + (Y - pit_y) ** 2) / 5) + noise(6)
    check_targets(result("destripe", raster(truth + stripes(6))).values, truth, stripes(6), feature)


@pytest.mark.parametrize("seam_m", [20, 40])
def test_a_ditch_is_followed_through_a_square_with_a_pit_on_its_seam(result, raster, seam_m):
    truth = ditch() + 14 * np.exp(-((X - seam_m - 1) ** 2 + (Y - 18.5) ** 2) / 4) + noise(7)
    clean = result("destripe", raster(truth + stripes(7, 20)), SQUARE_SIZE=20).values
    check_targets(clean, truth, stripes(7, 20), ditch())


def test_drift_along_the_traverses_goes_too(result, raster, site):
    drift = np.random.default_rng(5).normal(0, 3, (60, 1)) * (X / 60 - 0.5)
    truth = site(X, Y) + ditch() + noise(5)
    source = raster(truth + stripes(5) + drift)
    check_targets(result("destripe", source).values, truth, stripes(5) + drift, ditch())
    removed = truth + stripes(5) + drift - result("destripe", source, METHOD=3).values
    assert np.ptp(removed, axis=1).max() < 1e-4


def test_stripes_that_wander_along_the_traverses_are_thinned(result, raster, site):
    wander = gaussian_filter(np.random.default_rng(9).normal(size=X.shape), (0, 24))
    truth = site(X, Y) + ditch() + noise(9)
    source = raster(truth + stripes(9) + 0.4 * wander / wander.std())
    free, constant = (result("destripe", source, METHOD=at).values - truth for at in (0, 3))
    assert line_ripple(free) < 0.6 * line_ripple(constant)


def test_furrows_across_many_squares_are_not_taken_for_stripes():
    random = np.random.default_rng(10)
    furrows = 3 * np.sin(np.arange(2400) / 3) + random.normal(0, 0.3, (60, 2400))
    values = furrows + random.normal(size=(60, 20)).repeat(120, axis=1)
    assert not runs_along_columns(Grid(values, (0, 0.25, 0, 0, 0, -1)))


@pytest.mark.parametrize("seed", range(4))
def test_geology_with_no_stripes_is_left_alone(result, raster, site, seed):
    geology = gaussian_filter(np.random.default_rng(seed).normal(size=X.shape), (4, 16))
    truth = 10 * geology / geology.std() + site(X, Y) + noise(seed)
    assert np.std(result("destripe", raster(truth)).values - truth) < 0.05 * truth.std()


def test_a_short_wall_does_not_turn_into_a_long_ditch(result, raster, site):
    wall = -ditch() * (np.abs(X - 30) < 9)
    truth = site(X, Y) + wall + noise(6)
    check_targets(result("destripe", raster(truth + stripes(6))).values, truth, stripes(6), wall)


@pytest.mark.parametrize(("method", "average"), [(1, np.mean), (2, np.median)])
def test_plain_methods_zero_each_traverse_of_each_square(result, raster, site, method, average):
    values = site(X, Y) + stripes(7, 20) + noise(7)
    clean = result("destripe", raster(values), METHOD=method, SQUARE_SIZE=20).values
    squares = values.reshape(60, 3, 80)
    expected = squares - average(squares, axis=2, keepdims=True)
    np.testing.assert_allclose(clean, expected.reshape(60, 240), atol=1e-5)


def cart(site, labelled):
    """Four sensors 1 m apart, wheeled in zigzag on a bearing, with the wander of a GPS track."""
    random = np.random.default_rng(8)
    run, step, probe = np.indices((15, 240, 4)).reshape(3, -1)
    x = 0.125 + 0.25 * np.where(run % 2, 239 - step, step)
    y = 4 * run + 0.5 + np.where(run % 2, 3 - probe, probe) + 0.1 * np.sin(x / 5 + run)
    truth = site(x, y) + ditch(x, y, profile="bell") + noise(8, x.shape)
    striping = random.normal(0, 1.5, 4)[probe] + random.normal(0, 1, (15, 4))[run, probe]
    place = (x + 1j * y) * TURN + (500_000 + 5_700_000j)
    columns = {"value_nt": truth + striping, "probe": probe}
    if labelled:
        columns["line"] = text_column([f"T{number}" for number in run])
    table = Table(columns, place.real, place.imag, crs="EPSG:32630")
    return memory_layer("cart", Features.points(table)), truth, striping, ditch(x, y, 9, "bell")


@pytest.mark.parametrize("labelled", [True, False])
def test_cart_readings_are_levelled_sensor_by_sensor_and_only_once(run, site, labelled):
    layer, *truths = cart(site, labelled)
    first = run("destripereadings", INPUT=layer)["OUTPUT"]
    again = read_layer(run("destripereadings", INPUT=first)["OUTPUT"])
    check_targets(again["value_nt"], *truths)
    np.testing.assert_allclose(again["value_nt"], read_layer(first)["value_nt"], atol=1e-9)
    np.testing.assert_allclose(again["field_nt"] - again["stripe_nt"], again["value_nt"])


def test_one_line_can_only_be_zeroed(run):
    layer = memory_layer("one", Features.points(Table({"nT": X[0] ** 2}, X[0], Y[0])))
    with pytest.raises(QgsProcessingException, match="side by side"):
        run("destripereadings", INPUT=layer)
    zeroed = read_layer(run("destripereadings", INPUT=layer, METHOD=2)["OUTPUT"])
    np.testing.assert_allclose(zeroed["value_nt"], X[0] ** 2 - np.median(X[0] ** 2))


@settings(max_examples=60)
@given(
    st.integers(1, 45), st.integers(1, 70), st.floats(0, 1), st.integers(0, 3), st.integers(0, 99)
)
def test_any_shape_and_any_gaps_give_values_just_where_there_were(rows, columns, gaps, kind, seed):
    random = np.random.default_rng(seed)
    values = [
        np.full((rows, columns), 3.0),
        random.standard_cauchy((rows, columns)),
        random.normal(size=(rows, 1)) + np.zeros(columns),
        random.integers(0, 2, (rows, columns))
        + random.normal(size=(rows, 4))[:, np.arange(columns) // 20],
    ][kind]
    values[(random.random(values.shape) < gaps**2) | (random.random((rows, 1)) < gaps / 3)] = np.nan
    grid = Grid(values, (0, 0.5, 0, 0, 0, -1))
    outputs = [destripe(Walked(grid, runs_along_columns(grid)), Method(seed % 4))]
    outputs.append(destagger(Walked(grid, staggered_along_columns(grid))))
    for output in outputs:
        assert (np.isfinite(output.values) == np.isfinite(values)).all()


def line_ripple(levels):
    """The size of the part of successive traverses' levels that goes up and down."""
    return np.nanmean(np.abs(np.diff(levels, 2, axis=0)))


def test_the_real_composite_loses_its_stripes(run, result, field_data):
    before = result("importgrid", field_data / "geoplot/28m9.CMP")
    after = result("destripe", before.name)
    assert "No squares were given" not in run.log.text
    left = [np.median(at.values[30:, 120:600].reshape(120, 4, 120), 2) for at in (before, after)]
    assert line_ripple(left[1]) < 0.35 * line_ripple(left[0])
    assert np.nanmax(np.abs(after.values - before.values)) < 3


@pytest.mark.parametrize("name", ["Mag_ex1.dat", "data_1.stn"])
def test_real_walked_lines_lose_their_stripes_and_steps(run, field_data, name):
    survey = read_survey([field_data / "geometrics" / name], ImportOptions())
    readings = memory_layer(name, Features.points(survey))
    table = read_layer(run("destripereadings", INPUT=readings)["OUTPUT"])
    along = np.arange(30, table.y.max() - 1, 0.25) if name.endswith("stn") else np.arange(1, 49)
    lines = [np.flatnonzero(table.x == x) for x in np.unique(table.x)]
    lines = [rows[np.argsort(table.y[rows])] for rows in lines if len(rows) > 100]
    steps = []
    for field in ("field_nt", "value_nt"):
        image = np.array([np.interp(along, table.y[rows], table[field][rows]) for rows in lines])
        steps.append(np.median(np.diff(image, axis=0), axis=1))
    assert np.std(np.diff(steps[1])) < 0.2 * np.std(np.diff(steps[0]))
    assert np.abs(steps[1]).max() < 0.35 * np.abs(steps[0]).max()


@pytest.mark.parametrize(("name", "first_row"), [("Mag_ex1.dat", 0), ("data_1.stn", 35)])
def test_real_lines_come_out_alike_if_they_are_gridded_first(
    run, result, field_data, name, first_row
):
    readings = run("importsurvey", INPUT=[field_data / "geometrics" / name])["OUTPUT"]
    raw = result("grid", readings)
    late = result("destripe", raw.name).values
    early = result("grid", run("destripereadings", INPUT=readings)["OUTPUT"]).values
    north = slice(len(late) - first_row)
    assert np.nanstd((late - early)[north]) < 0.4 * np.nanstd((raw.values - early)[north])
