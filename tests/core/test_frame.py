import math

import numpy as np
import pytest

from magsurvey.core import projection
from magsurvey.core.errors import MagSurveyError
from magsurvey.core.frame import Frame
from magsurvey.core.grid import Grid


def frame_at(lon, lat, crs):
    return Frame.around(crs, *projection.transform(lon, lat, "EPSG:4326", crs))


@pytest.mark.parametrize(("lon", "lat", "meridian"), [(5.9, 60, 3), (138.5, -30, 141)])
def test_convergence_matches_the_transverse_mercator_formula(lon, lat, meridian):
    expected = math.atan(math.tan(math.radians(lon - meridian)) * math.sin(math.radians(lat)))
    frame = Frame.around("EPSG:4326", lon, lat)
    assert frame.convergence_deg == pytest.approx(math.degrees(expected), abs=1e-3)


def test_feet_are_scaled_and_keep_their_crs():
    frame = frame_at(-118.2, 34.0, "EPSG:2229")
    assert frame.crs == "EPSG:2229"
    assert frame.metres_per_unit == pytest.approx(1200 / 3937)


def test_web_mercator_is_not_taken_for_metres():
    assert frame_at(10, 55, "EPSG:3857").crs == "EPSG:32632"


def test_a_survey_across_the_date_line_stays_there():
    frame = Frame.around("EPSG:4326", np.array([179.99, -179.99]), np.array([-17.0, -17.0]))
    assert frame.crs in ("EPSG:32760", "EPSG:32701")


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(MagSurveyError, match="does not exist"):
        Frame.around("EPSG:4326", 500000.0, 6e6)


def test_a_raster_in_degrees_knows_its_cells_in_metres():
    grid = Grid.north_up(np.zeros((10, 10)), 9, 60.005, 0.001, "EPSG:4326")
    assert grid.spacing_m == pytest.approx((111.41, 55.80), rel=1e-3)


def test_sampling_a_rotated_plane_is_exact():
    grid = Grid(np.zeros((6, 8)), (100, 1.6, 0.6, 200, 1.2, -0.8))
    x, y = grid.centres_m()
    at = grid.centres(np.array([1.3, 4.9, -3]), np.array([0.2, 6.5, 0]))
    sampled = grid.with_values(2 * x - y).sample(*at)
    assert sampled[:2] == pytest.approx((2 * at[0] - at[1])[:2])
    assert np.isnan(sampled[2])
