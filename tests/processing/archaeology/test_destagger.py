import re

import numpy as np
import pytest
from scipy.ndimage import shift

Y, X = np.mgrid[0.5:60, 0.125:60:0.25]
WAY = (-1) ** np.arange(60)[:, None]
NOISE = np.random.default_rng(0).normal(0, 0.03, X.shape)


def share_left(clean, staggered, truth):
    return np.nanstd(clean - truth) / np.nanstd(staggered - truth)


@pytest.mark.parametrize("shift_m", [0.35, 0.6, -1.1, 2.0])
def test_finds_the_shift_to_a_fraction_of_a_cell(run, result, raster, site, shift_m):
    staggered = site(X - WAY * shift_m / 2, Y) + NOISE
    clean = result("destagger", raster(staggered)).values
    assert share_left(clean, staggered, site(X, Y) + NOISE) < 0.2
    assert float(re.search(r"(\S+) m \(", run.log.text)[1]) == pytest.approx(shift_m, abs=0.025)


def test_noise_stripes_and_iron_do_not_mislead_it(run, result, raster, site):
    random = np.random.default_rng(1)
    staggered = site(X - WAY * 0.4, Y) + 20 * NOISE + random.normal(0, 3, (60, 1))
    staggered.flat[random.integers(X.size, size=25)] += random.normal(0, 60, 25)
    result("destagger", raster(staggered))
    assert float(re.search(r"(\S+) m \(", run.log.text)[1]) == pytest.approx(0.8, abs=0.08)


def test_one_slanting_ditch_is_enough(result, raster):
    def ditch(x):
        return 5 * np.exp(-((0.6 * (x - 30) + 0.8 * (Y - 30)) ** 2) / 1.3)

    staggered = ditch(X - WAY * 0.3)
    assert share_left(result("destagger", raster(staggered)).values, staggered, ditch(X)) < 0.2


def test_columns_of_a_rotated_raster_with_gaps(run, result, raster, site):
    staggered = np.where(X + Y < 20, np.nan, site(X - WAY * 0.45, Y))[:, ::2]
    clean = result("destagger", raster(staggered.T, (500_000, 0.4, 0.3, 5_700_000, 0.3, -0.4)))
    assert "columns" in run.log.text
    assert (np.isnan(clean.values.T) == np.isnan(staggered)).all()
    assert share_left(clean.values.T, staggered, site(X, Y)[:, ::2]) < 0.2


@pytest.mark.parametrize("given", [{}, {"SQUARE_SIZE": 30}])
def test_each_square_gets_its_own_shift(result, raster, site, given):
    shifts_m = np.array([[0.9, 0.2], [-0.6, 1.2]])[(Y // 30).astype(int), (X // 30).astype(int)]
    staggered = site(X - WAY * shifts_m / 2, Y)
    clean = result("destagger", raster(staggered), **given).values
    assert share_left(clean, staggered, site(X, Y)) < 0.2


def test_an_uneven_pace_is_followed_where_features_allow(result, raster):
    def furrows(x):
        return sum(np.exp(-((x - at - 0.1 * Y) ** 2)) for at in (5, 12, 22, 31, 43, 50))

    staggered = furrows(X - WAY * np.random.default_rng(2).normal(0.4, 0.12, (60, 1)))
    assert share_left(result("destagger", raster(staggered)).values, staggered, furrows(X)) < 0.2


def test_winding_features_are_not_straightened(result, raster):
    furrows = sum(5 * np.exp(-((X - at - 2 * np.sin(Y / 4)) ** 2)) for at in (8, 20, 38, 50))
    np.testing.assert_allclose(result("destagger", raster(furrows)).values, furrows, atol=0.05)


def test_nothing_to_go_on_moves_nothing(run, result, raster, site):
    np.testing.assert_allclose(result("destagger", raster(NOISE)).values, NOISE, atol=1e-7)
    assert "No common stagger" in run.log.text
    np.testing.assert_allclose(result("destagger", raster(site(X, Y))).values, site(X, Y), atol=0.1)


def test_a_given_shift_of_whole_cells_moves_only_the_chosen_traverses(result, raster):
    clean = result("destagger", raster(NOISE), SHIFT=0.5, MOVE=1, TRAVERSES=1).values
    np.testing.assert_allclose(clean[0::2], NOISE[0::2], atol=1e-7)
    np.testing.assert_allclose(clean[1::2, 2:], NOISE[1::2, :-2], atol=1e-7)


@pytest.mark.parametrize("first_row", [0, 1])
@pytest.mark.parametrize(("cells", "mode"), [(3, "constant"), (-4, "nearest"), (2.4, "nearest")])
def test_padded_ends_show_which_traverses_were_shifted(
    result, raster, site, first_row, cells, mode
):
    truth = site(X, Y) + NOISE
    staggered = truth.copy()
    staggered[first_row::2] = shift(truth[first_row::2], (0, cells), None, 1, mode, np.nan)
    assert share_left(result("destagger", raster(staggered)).values, staggered, truth) < 0.2


def test_padding_on_both_directions_or_a_slanting_hedge_moves_both(run, result, raster, site):
    truth = site(X, Y) + NOISE
    padded = np.array(
        [shift(row, 2 * way, mode="nearest", order=0) for row, (way,) in zip(truth, WAY)]
    )
    hedged = np.where(X < 0.75 * Y, np.nan, site(X - WAY * 0.375, Y) + NOISE)
    for staggered in (padded, hedged):
        assert share_left(result("destagger", raster(staggered)).values, staggered, truth) < 0.2
    assert "Both directions" in run.log.text
