import numpy as np
import pytest

from magsurvey.core.borehole import columns
from magsurvey.core.table import Table


def table(*names):
    return Table({name: np.zeros(1) for name in names})


@pytest.mark.parametrize(
    ("heading", "unit_si"),
    [
        ("kappa_si", 1),
        ("MagSus (10^-3 SI)", 1e-3),
        ("SUSC (1E-5SI)", 1e-5),
        ("susc_1e-5_si", 1e-5),
        ("Mag Sus [SI x 10-5]", 1e-5),
        ("磁化率（×10⁻⁵ SI）", 1e-5),
        ("k (10^-6 cgs)", 4e-6 * np.pi),
        ("磁化率(10^-6×4πSI)", 4e-6 * np.pi),
        ("susceptibility", None),
        ("MSUS (mSI)", 1e-3),
        ("MSUS (µcgs)", 4e-6 * np.pi),
        ("MSUS (1000 SI)", None),
        ("MSUS (SI*1e5)", None),
    ],
)
def test_the_unit_of_susceptibility_is_read_from_its_heading(heading, unit_si):
    found = columns.find(table("depth", heading), "kappa")
    assert columns.kappa_unit_si(found) == pytest.approx(unit_si)


@pytest.mark.parametrize("field", ["x_nt", "Bx", "MAGX (uT)", "X分量"])
def test_a_field_component_is_not_mistaken_for_a_coordinate(field):
    assert columns.find(table("x", "x_m", field), "field_x").name == field
