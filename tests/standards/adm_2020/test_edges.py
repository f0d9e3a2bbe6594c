"""Inputs at the edge of a rule. Expected values are recomputed here, in kips and inches."""

from math import pi

import pytest

from tests.standards.adm_2020.members import BASIS, check, member
from tests.support import example, refusal, step, value

TEE = {"shape": "tee", "depth": "4 in", "flange": "3 in", "thickness": "0.25 in"}


def test_holes_that_leave_no_modulus_give_no_negative_strength():
    # Z = 0.761 in³, and the holes would take (1.075 - 0.3) × 1.1875 = 0.92 in³.
    pipe = member("Pipe 2 Sch 40", net_area="0.3 in2", moment_x="1 kip-in", tension="1 kip")
    assert {check(pipe, name).status for name in ("bending-x", "combined")} == {"not-checked"}


def test_a_hole_wider_than_the_counted_washer_is_refused():
    assert "counted to 5/8 in" in refusal(
        **BASIS,
        type="screwed-joint",
        screw={"size": "1/4-20", "alloy": "7075-T73", "head": "1 in", "hole": "0.75 in"},
        part={"thickness": "1/8 in"},
        base={"thickness": "1/4 in"},
        tension="100 lb",
    )


def test_a_load_at_mid_depth_is_above_an_inverted_tees_shear_center():
    tee = member(TEE, "120 in", moment_x="-1 kip-in", load_height="center")
    assert step(tee, "g_0", "in") == pytest.approx(-(4 / 2 - 0.25 / 2))
    upright = member(TEE, "120 in", moment_x="1 kip-in", load_height="center")
    assert step(upright, "g_0", "in") == 0


@pytest.mark.parametrize(("keys", "is_left"), [({}, True), ({"shear": "1 kip"}, False)])
def test_a_weld_near_a_pin_is_checked_or_left_to_the_engineer(keys, is_left):
    tube = member("RT 4x2x1/8", welded="pinned-ends", moment_x="15 kip-in", **keys)
    assert ("moment at 0.05 L" in str(tube.requirements)) == is_left
    assert any(each.name == "bending-weld" for each in tube.checks) != is_left


def test_the_canopys_weld_takes_the_second_order_moment():
    canopy = example("aluminum-canopy-adm")
    M, P = value(canopy["C1"], "M_x_base", "kip*in"), value(canopy["C1"], "P_max", "kip")
    P_e = pi**2 * 0.8 * 10_100 * (5**4 - 4.624**4) / 12 / (2.1 * 108) ** 2
    expected = (M + P * 108 / 500) / (1 - 1.6 * P / P_e)
    assert step(canopy["W1"], "M_x", "kip*in") == pytest.approx(expected)
    assert "second order" in str(canopy["W1"].requirements)
