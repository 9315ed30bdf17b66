from datetime import datetime

import numpy as np
import ppigrf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.frame import Frame
from magsurvey.core.progress import Progress
from magsurvey.core.readings import Readings
from magsurvey.core.reduce.igrf import decimal_years, igrf_nt
from magsurvey.core.reduce.normalfield import remove_igrf
from magsurvey.core.reduce.sitefield import site_field

REFERENCE = [
    (116.4, 39.9, 50, "2025-01-01", 54884.6, 59.297, -7.494),
    (140.5, -22.0, 300, "1990-07-01", 52031.8, -53.252, 6.631),
    (-1.8, 51.2, 100, "2026-06-01", 48959.0, 66.198, 0.604),
    (-47.9, -15.8, 1100, "2010-01-01", 23568.2, -24.110, -20.727),
]


@pytest.mark.parametrize("lon, lat, height, date, total, inclination, declination", REFERENCE)
def test_reference_values(lon, lat, height, date, total, inclination, declination):
    north, east, down = igrf_nt(lon, lat, height, decimal_years(np.datetime64(date)))
    assert np.sqrt(north**2 + east**2 + down**2) == pytest.approx(total, abs=0.1)
    assert np.degrees(np.arctan2(down, np.hypot(north, east))) == pytest.approx(
        inclination, abs=1e-3
    )
    assert np.degrees(np.arctan2(east, north)) == pytest.approx(declination, abs=1e-3)


@settings(max_examples=10)
@given(
    st.floats(-180, 180),
    st.floats(-89.9, 89.9),
    st.floats(-500, 1e5),
    st.datetimes(datetime(1900, 1, 1), datetime(2030, 1, 1)),
)
def test_agrees_with_ppigrf(lon, lat, height_m, date):
    east, north, up = (
        float(part.ravel()[0]) for part in ppigrf.igrf(lon, lat, height_m / 1e3, date)
    )
    ours = igrf_nt(lon, lat, height_m, decimal_years(np.datetime64(date, "ms")))
    # The peer interpolates in days and we in years, which differ by leap days.
    np.testing.assert_allclose(ours, [north, east, -up], atol=0.4)


@pytest.mark.parametrize("span_deg, span_days", [(0.01, 1), (3, 900)])
def test_many_readings_get_what_each_would_alone(span_deg, span_days):
    random = np.random.default_rng(1)
    lon, lat, height, day = random.random((4, 6000)) * [[span_deg], [span_deg], [2000], [span_days]]
    times = np.datetime64("2024-06-01", "ms") + (day * 864e5).astype("m8[ms]")
    columns = {"value_nt": np.full(6000, 5e4), "time": times, "elevation_m": height}
    found = remove_igrf(Readings(columns, lon + 20, lat + 60, crs="EPSG:4326"))["igrf_nt"]
    exact = np.linalg.norm(igrf_nt(lon + 20, lat + 60, height, decimal_years(times)), axis=0)
    np.testing.assert_allclose(found, exact, atol=0.01)


def test_site_field_fills_only_what_is_missing_and_allows_for_convergence():
    frame = Frame.around("EPSG:4326", 116.4, 39.9)
    log = []
    main = site_field(
        frame, np.datetime64("2025-01-01"), (30, None, None), Progress(info=log.append)
    )
    assert main.inclination_deg == 30
    assert main.declination_deg == pytest.approx(-7.494 + 0.6 * np.sin(np.radians(39.9)), abs=0.01)
    assert "DECLINATION, INTENSITY from IGRF-14" in log[0]


def test_local_grid_asks_for_the_field():
    with pytest.raises(MagSurveyError, match="Enter DECLINATION;"):
        site_field(Frame(), None, (60, None, None), needs_intensity=False)
