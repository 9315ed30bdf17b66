import numpy as np
import pytest

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.grid import Grid
from magsurvey.core.lines import grid_profile, line_profiles, survey_lines
from magsurvey.core.readings import Readings
from magsurvey.core.table import text_column


def zigzag(**columns):
    x = np.repeat([0.0, 10, 20, 30], 50)
    y = np.concatenate([np.arange(50.0), np.arange(50.0)[::-1]] * 2)
    labels = {name: text_column(np.repeat(v, 50).tolist()) for name, v in columns.items()}
    return Readings({"value_nt": x + y, **labels}, x, y)


def test_lines_come_from_the_track_when_there_are_no_labels():
    lines = survey_lines(zigzag())
    assert [(line.label, line.rows[0], len(line.rows)) for line in lines] == [
        (str(n + 1), 50 * n, 50) for n in range(4)
    ]


def test_a_label_left_on_is_split_only_when_asked():
    readings = zigzag(line=["7", "7", "7", "8"])
    assert [line.label for line in survey_lines(readings)] == ["7/1", "7/2", "7/3", "8"]
    assert [len(line.rows) for line in survey_lines(readings, straight=False)] == [150, 50]


def test_one_label_in_two_files_is_two_lines():
    lines = survey_lines(zigzag(line=["1", "2", "1", "2"], source=["a", "a", "b", "b"]), False)
    assert [line.source + line.label for line in lines] == ["a1", "a2", "b1", "b2"]


def test_profiles_run_the_way_they_were_walked_and_skip_flagged_readings():
    first, second, *_ = line_profiles(zigzag().with_flags(spike=np.arange(200) == 5))
    assert (len(first), len(second)) == (49, 50)
    assert (first.azimuth_deg, second.azimuth_deg) == pytest.approx((0, 180))
    assert second.values == pytest.approx(59 - second.distance_m)


def test_shuffled_rows_keep_their_labels():
    rows = np.random.default_rng(0).permutation(200)
    profiles = line_profiles(zigzag(line=list("abcd")).take(rows))
    assert sorted(profile.line for profile in profiles) == list("abcd")
    assert all(np.allclose(np.diff(profile.distance_m), 1) for profile in profiles)


def test_a_plane_is_sampled_exactly_along_a_bent_line():
    grid = Grid.north_up(np.zeros((50, 50)), 0, 100, 2)
    x, y = grid.centres_m()
    grid = grid.with_values(3 * x - y)
    profile = grid_profile(grid, [10, 40, 40], [10, 50, 90])
    assert profile.distance_m[-1] == pytest.approx(90)
    assert profile.values == pytest.approx(3 * profile.x_m - profile.y_m)
    with pytest.raises(MagSurveyError, match="no length"):
        grid_profile(grid, [1, 1], [2, 2])
