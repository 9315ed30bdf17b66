import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.tracks import find_lines, line_spacing


def walk(lines=8, stations=200, spacing=10.0, step=1.0, zigzag=True, jitter=0.0, turn=0.0, ties=0):
    """x, y and the true line of each reading."""
    along = np.arange(stations) * step
    parts = [n * spacing + 1j * along[:: -1 if zigzag and n % 2 else 1] for n in range(lines)]
    across = np.arange(-spacing, lines * spacing, step)
    parts += [across + 1j * along[-1] * (n + 1) / (ties + 1) for n in range(ties)]
    places = np.concatenate(parts) * np.exp(-1j * np.radians(turn))
    noise = np.random.default_rng(1).normal(0, jitter, (2, len(places)))
    truth = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    return places.real + noise[0] + 5e5, places.imag + noise[1] + 4e6, truth


@given(
    lines=st.integers(2, 12),
    stations=st.integers(8, 90),
    ratio=st.sampled_from([0.5, 1, 2, 5]),
    zigzag=st.booleans(),
    turn=st.floats(0, 360),
)
def test_every_station_of_a_pegged_grid_gets_its_line(lines, stations, ratio, zigzag, turn):
    x, y, truth = walk(lines, stations, 2 * ratio, 2.0, zigzag, turn=turn)
    assert find_lines(x, y).tolist() == truth.tolist()


@pytest.mark.parametrize("zigzag", [True, False])
@pytest.mark.parametrize(("step", "jitter"), [(1, 0), (1, 0.3), (0.1, 0.5), (0.02, 0.01), (2, 1)])
def test_lines_ties_and_spacing_survive_jitter(zigzag, step, jitter):
    x, y, truth = walk(9, int(300 / step), 10, step, zigzag, jitter, turn=33, ties=2)
    found = find_lines(x, y)
    assert found.max() == truth.max()
    assert np.mean(found == truth) > 0.995
    shuffled = np.random.default_rng(0).permutation(len(x))
    spacing = line_spacing(x[shuffled], y[shuffled])
    assert spacing.line_m == pytest.approx(10, rel=0.2)
    assert spacing.station_m == pytest.approx(step, rel=0.25)
    assert spacing.azimuth_deg == pytest.approx(33, abs=5)


def test_logging_through_the_turns_adds_no_lines():
    corners = np.array([n * 20 + 400j * ((n + end) % 2) for n in range(7) for end in (0, 1)])
    at = np.concatenate([[0], np.cumsum(np.abs(np.diff(corners)))])
    places = np.interp(np.arange(0, at[-1], 0.7), at, corners)
    found = find_lines(places.real, places.imag)
    assert np.mean(found == np.round(places.real / 20)) > 0.995


def test_pauses_lost_fixes_and_strays_do_not_split_a_line():
    x, y, truth = walk()
    rows = np.sort(np.concatenate([np.arange(len(x)), np.full(300, 450)]))
    x, y, truth = x[rows] + np.random.default_rng(2).normal(0, 0.3, len(rows)), y[rows], truth[rows]
    x[:3] = x[60:110] = np.nan
    y[1200] += 5000
    assert find_lines(x, y).tolist() == truth.tolist()


def test_shuffled_rows_are_sorted_by_time_or_parted_by_position():
    x, y, truth = walk(turn=20)
    rows = np.random.default_rng(0).permutation(len(x))
    assert find_lines(x[rows], y[rows], rows * 1.0).tolist() == truth[rows].tolist()
    assert find_lines(x[rows], y[rows]).tolist() == truth[rows].tolist()


@pytest.mark.parametrize("jitter", [0, 0.3, 1])
def test_a_single_line(jitter):
    x, y, _ = walk(lines=1, stations=600, jitter=jitter, turn=70)
    assert not find_lines(x, y).any()
    assert line_spacing(x, y).is_single_line
    assert line_spacing(x, y).station_m == pytest.approx(1, rel=0.2)


def test_scattered_points_give_their_mean_separation():
    x, y = np.random.default_rng(3).uniform(0, 1000, (2, 2500))
    assert line_spacing(x, y).line_m == pytest.approx(20, rel=0.3)


def test_the_gap_between_two_blocks_is_not_a_line_spacing():
    x, y, _ = walk(lines=20, stations=40, spacing=1, step=0.5)
    assert line_spacing(np.r_[x, x + 500], np.r_[y, y]).line_m == pytest.approx(1)


@given(st.lists(st.tuples(*[st.sampled_from([0, 1, 2, 7.5, 1e6, np.nan])] * 2), max_size=40))
def test_any_positions_get_line_numbers(points):
    x, y = np.array(points, dtype=float).reshape(-1, 2).T
    found = find_lines(x, y)
    assert len(found) == len(x)
    assert set(found) == set(range(len(set(found))))
