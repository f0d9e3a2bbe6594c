"""No strength rises with slenderness, or jumps."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.record import Log
from calcdoc.standards.adm_2020 import curves, elements
from calcdoc.standards.adm_2020.material import Alloy, E, Metal
from calcdoc.standards.adm_2020.working import Working
from calcdoc.units import ksi

CURVES = [
    (curves.postbuckling_stress, "F_cy B_p D_p k_1 k_2 E"),
    (curves.buckling_stress, "F_cy B_p D_p C_p E"),
    (curves.buckling_stress, "F_cy B_c D_c C_c E"),
    (curves.buckling_stress, "F_sy B_s D_s C_s E"),
    (curves.round_wall_stress, "F_cy B_t D_t C_t E"),
    (curves.web_bending_stress, "F_cy B_br D_br k_1b k_2b E"),
    (curves.free_edge_bending_stress, "F_cy B_br D_br C_br E"),
    (curves.round_bending_stress, "B_tb D_tb C_tb B_t D_t C_t E"),
    (curves.column_stress, "F_cy B_c D_c C_c E"),
    (curves.round_shear_stress, "F_sy B_s D_s C_s E"),
]
STEP = 1.03
SLENDERNESSES = [STEP**n for n in range(215)]


def assert_falls_smoothly(curve):
    """The steepest is a round wall's, as the fourth power. A step is then halved to find a jump."""
    for (x, F), (y, G) in pairwise((x, curve(x)) for x in SLENDERNESSES):
        assert F * (1 + 1e-12) >= G >= F / STEP**4
        if F / G > 1.005:
            middle = curve((x * y) ** 0.5)
            assert max(F / middle, middle / G) < 0.7 * (F / G - 1) + 1.011


def working(alloy, F_ty):
    spec = Alloy(alloy=alloy, Fty=f"{F_ty:.2f} ksi", Ftu="80 ksi")
    return Working(Log(recording=False), Metal(spec), "asd")


@pytest.mark.parametrize("alloy", ["7005-T53", "5050-H32"])
@settings(max_examples=4, deadline=None, derandomize=True)
@given(F_ty=st.floats(5, 60))
def test_element_and_member_curves(alloy, F_ty):
    w = working(alloy, F_ty)
    for clause, symbols in CURVES:
        constants = w.of(symbols)
        assert_falls_smoothly(lambda x, f=clause.function, c=constants: f(x, *c))


@pytest.mark.parametrize("shape_factor", [0.3, 1.1, 1.5])
def test_lateral_buckling_even_where_the_tension_side_limits_the_moment(shape_factor):
    F_cy, C_c = working("6061-T6", 35).of("F_cy C_c")
    assert_falls_smoothly(
        lambda x: curves.lateral_buckling_moment(x, shape_factor * F_cy, 1, C_c, E)
    )


def test_a_lip_does_less_for_a_wider_flange():
    """With λ_e = 21.74, and r_s = 2.887 t: Eqs. B.5-6 to B.5-8 by calculator."""
    found = [
        elements.lip_effectiveness(b, 1, 5, 35 * ksi, E) for b in (7, 18, 21.74, 21.75, 40, 44)
    ]
    assert found == pytest.approx([1, 0.6487, 0.4812, 0.4811, 0.3977, 0], abs=2e-4)
