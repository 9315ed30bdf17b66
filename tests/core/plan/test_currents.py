import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.mainfield import MainField
from magsurvey.core.plan.currents import Circuit, at_sensor, profile, safe_distance_m


@pytest.mark.parametrize(
    ("circuit", "right", "depth", "expected", "within"),
    [
        (Circuit("wire", 1), 0, 18.3, 10.9, 0.05),
        (Circuit("pair", 2000, separation_m=5), 1000, 0, 2, 0.001),
        # 50.3 is the dipole's figure; a ring of this radius adds 0.2 %.
        (Circuit("solenoid", 0.1, turns=500, radius_m=0.02), 0, 0.5, 50.3, 0.1),
        (Circuit("sheet", 3), 7, 40, 4e-7 * math.pi * 3 / 2 * 1e9, 1e-9),
        (Circuit("helmholtz", 0.5, 20, 60, turns=4, radius_m=2), 0, 0, 899.2, 0.05),
    ],
)
def test_reference_fields(circuit, right, depth, expected, within):
    assert at_sensor(circuit, None, right, depth)["dt_nt"] == pytest.approx(expected, abs=within)


def test_the_right_hand_rule():
    for kind in ("wire", "sheet"):
        assert at_sensor(Circuit(kind, 1), None, 0, 2)["de_nt"] > 99
    assert at_sensor(Circuit("wire", 1), None, 2, 0)["dz_nt"] == pytest.approx(100)
    assert at_sensor(Circuit("pair", 1, separation_m=4), None, 0, 0)["dz_nt"] == pytest.approx(200)
    on_axis = at_sensor(Circuit("solenoid", 1, plunge_deg=90, radius_m=3), None, 0, 4)
    assert on_axis["dz_nt"] == pytest.approx(200 * math.pi * 9 / 125)


def test_only_the_part_along_the_main_field_is_measured():
    main, across = MainField(60, 0, 50000), np.array([-2.0, 0, 2])
    seen = profile(Circuit("wire", 0.01), main, across, 2)["df_nt"]
    np.testing.assert_allclose(seen, np.array([-0.5, 0, 0.5]) * math.sin(math.pi / 3), atol=2e-5)


@settings(max_examples=20)
@given(st.sampled_from(["wire", "pair", "solenoid", "helmholtz"]), st.floats(-1, 3))
def test_the_safe_distance_is_safe_all_round_and_not_wasteful(kind, power):
    circuit = Circuit(kind, 10**power, plunge_deg=90, radius_m=0.5, turns=10)
    reach, turn = safe_distance_m(circuit, 0.5), np.radians(np.arange(0, 360, 15))
    size = np.linalg.norm(circuit.field_nt(reach * np.cos(turn), reach * np.sin(turn)), axis=0)
    assert 0.35 < size.max() <= 0.5 + 1e-9


@pytest.mark.parametrize(("kind", "right"), [("wire", 0), ("sheet", 5), ("solenoid", 1)])
def test_a_sensor_on_the_conductor_is_refused(kind, right):
    with pytest.raises(MagSurveyError, match="on the conductor"):
        at_sensor(Circuit(kind, 1), None, right, 0)
