import math

import numpy as np
import pytest

from magsurvey.core.progress import Progress
from magsurvey.core.rocks.summary import mean_direction, rock_types, summary_table
from magsurvey.core.table import Table, text_column


def test_each_rock_type_has_its_count_range_and_geometric_mean():
    columns = {
        "Lithology": text_column(["Basalt", "basalt ", "Basalt", "Granite", "Basalt", None]),
        "kappa_si": np.array([0.001, 0.01, 0.1, 2e-4, -1e-5, np.nan]),
        "mr_azimuth_deg": np.array([350, 10, np.nan, 90, 180, 0]),
        "mr_inclination_deg": np.array([0, 0, np.nan, -30, 0, np.nan]),
        "flag": text_column(["", "too_close", "", "", "weak_remanence", None]),
    }
    warnings = []
    found = summary_table(rock_types(Table(columns), progress=Progress(warn=warnings.append)))
    assert found["rock_type"].tolist() == ["Basalt", "Granite", "No rock type"]
    assert (found["count"].tolist(), found["kappa_count"].tolist()) == ([4, 1, 1], [3, 1, 0])
    np.testing.assert_allclose(found["kappa_geomean_si"], [0.01, 2e-4, np.nan])
    np.testing.assert_allclose(found["kappa_spread"], [10, np.nan, np.nan])
    assert (found["kappa_min_si"][0], found["kappa_max_si"][0]) == (-1e-5, 0.1)
    np.testing.assert_allclose(found["mr_azimuth_deg"], [0, 90, np.nan], atol=1e-9)
    np.testing.assert_allclose(found["mr_inclination_deg"], [0, -30, np.nan], atol=1e-9)
    assert "zero or negative" in warnings[0]


def test_cgs_is_converted():
    found = summary_table(rock_types(Table({"Susceptibility (cgs)": np.array([0.01])})))
    assert found["kappa_geomean_si"] == pytest.approx(0.04 * math.pi)


def test_the_cone_holds_the_true_direction_19_times_in_20():
    random = np.random.default_rng(3)
    down = 1 + np.log(random.random((2000, 8))) / 30  # Fisher's distribution about the vertical
    turn, level = random.uniform(0, 2 * math.pi, down.shape), np.sqrt(1 - down**2)
    samples = np.stack([level * np.cos(turn), level * np.sin(turn), down], axis=1)
    means = [mean_direction(sample) for sample in samples]
    inside = [90 - mean.inclination_deg < mean.alpha95_deg for mean in means]
    assert np.mean(inside) == pytest.approx(0.95, abs=0.015)
    assert np.mean([1 / mean.precision for mean in means]) == pytest.approx(1 / 30, rel=0.03)
