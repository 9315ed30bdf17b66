"""The accuracy targets of the grid methods, on the first few of the benchmark's random cases."""

from functools import partial

import numpy as np
import pytest

from magsurvey.benchmarks import accuracy_grids as accuracy
from magsurvey.core.depth.euler.picks import euler_on_grid, euler_on_profiles
from magsurvey.core.depth.gradient import gradient_depths
from magsurvey.core.depth.gradiometry import GradientLine
from magsurvey.core.depth.targets.diglist import pick_targets
from magsurvey.core.grid import Grid
from magsurvey.core.mainfield import MainField
from magsurvey.core.maps.contacts import trace_contacts
from magsurvey.core.maps.spectrum import radial_spectrum, spectral_depths
from magsurvey.core.maps.tiltdepth import Tracing
from magsurvey.core.models.sensor import Sensor
from magsurvey.core.profile import Profile


@pytest.mark.parametrize(("inclination", "limit"), [(55, 3), (-35, 4), (12, 12)])
def test_reduction_to_the_pole(inclination, limit):
    assert accuracy.pole_row("", "mixed", inclination, 0, 4).p90_pct < limit


def test_upward_continuation():
    assert accuracy.upward_row("", "mixed", 4).p90_pct < 2


@pytest.mark.parametrize(
    ("case", "limit"),
    [
        *(
            (partial(accuracy.euler_case, n), 5)
            for n in ("spheres", "pipe", "thin_dyke", "contact")
        ),
        (partial(accuracy.profile_case, "dipping_thin_dyke"), 3),
        (partial(accuracy.profile_case, "sphere"), 13),
        (partial(accuracy.gradient_case, "sphere"), 5),
        (partial(accuracy.gradient_case, "dipping_thin_dyke"), 10),
        (accuracy.spectrum_case, 5),
    ],
)
def test_depths_with_one_pick_for_each_body(case, limit):
    row = accuracy.depth_row("", "", case, 4)
    assert row.p90_pct < limit
    assert row.in_range_pct >= 80
    assert row.picks_per_body == 1


def test_a_wrong_index_is_flagged_and_the_range_still_holds_the_truth():
    ((pick, depth_m),), _ = accuracy.euler_case("pipe", 1, index=3)
    assert "wrong_index" in pick.flags
    assert pick.details["best_index"] == pytest.approx(2, abs=0.2)
    assert pick.depth_min_m < depth_m < pick.depth_m


def test_overlapping_euler_picks_are_flagged_and_their_ranges_hold():
    pairs = [pair for seed in range(3) for pair in accuracy.euler_case("crowded", seed)[0]]
    close = [(pick, depth_m) for pick, depth_m in pairs if "overlapped" in pick.flags]
    assert 5 <= len(close) < len(pairs)
    assert np.mean([p.depth_min_m <= depth_m <= p.depth_max_m for p, depth_m in close]) >= 0.8


def test_targets():
    row = accuracy.depth_row("", "", accuracy.target_case, 2)
    assert row.p90_pct < 5
    assert row.picks_per_body == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("spread", [0, 1])
def test_noise_and_flat_data_give_nothing(seed, spread):
    values = 50_000 + spread * np.random.default_rng(seed).normal(size=(70, 90))
    grid, main = Grid.north_up(values, 0, 0, 1), MainField(60, 0, 50_000)
    assert not euler_on_grid(grid, seed + 1).picks
    assert not trace_contacts(grid, Tracing(main.direction, main.direction))
    assert not pick_targets(grid, main, Sensor()).targets
    for count in (20, 90):
        along = np.arange(float(count))
        line = Profile(along, values[0, :count], along, 0 * along)
        assert not euler_on_profiles([line], seed + 1)
        assert not gradient_depths([GradientLine(line, line.values - values[1, :count], 1)], 3)


def test_white_noise_has_its_variance_as_power_and_no_depth():
    values = np.random.default_rng(0).normal(0, 3, (200, 200))
    spectrum = radial_spectrum(Grid.north_up(values, 0, 0, 2))
    assert spectrum.floor == pytest.approx(3**2 * 2**2, rel=0.1)
    assert not spectral_depths(spectrum)
