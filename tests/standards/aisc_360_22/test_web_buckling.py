"""J10.4 and J10.5. Expected values are recomputed here, in kip and inch, or are published."""

from math import sqrt

import pytest

from calcdoc.record import Value
from calcdoc.standards.demands import Bearing, Forces, Opposite
from calcdoc.units import Force, Length, Moment, inch, kip
from tests.standards.aisc_360_22.members import (
    assumes,
    check,
    design,
    lengths,
    member,
    names,
    requires,
    worked,
)

# W24x55
D, B_F, T_F, T_W, H_TW, M_Y = 23.6, 7.01, 0.505, 0.395, 54.6, 50 * 114
H = H_TW * T_W
PAIR = 24 * T_W**3 * sqrt(29000 * 50) / H


def loaded(method="lrfd", moment=0, loose=240, distance=120, is_reaction=False, **keys):
    bearing = Bearing(
        Value("R", 50 * kip, Force, "Force"),
        Value("l_b", 6 * inch, Length, "Length"),
        Value("a", distance * inch, Length, "Distance"),
        is_reaction,
        loose_length=loose * inch,
        **keys,
    )
    M = moment and Value("M", moment * kip * inch, Moment, "Moment")
    forces = Forces(bearing=bearing, moment_x=M)
    return worked(design("W24x55", method=method), "bearing", lengths(240), forces)


def sidesway(loose, C_r=960_000, held=False):
    return C_r * T_W**3 * T_F / H**2 * (held + 0.4 * (H_TW * B_F / loose) ** 3)


@pytest.mark.parametrize(("method", "moment", "R_c"), [("lrfd", 3800, 142), ("asd", 2590, 94.9)])
def test_design_example_j_7(method, moment, R_c):
    calculation = loaded(method, moment, sheathed=True)
    found = check(calculation, "web-sidesway")
    assert found.capacity.value == pytest.approx(R_c, rel=0.01)
    assert found.clause == "AISC 360-22 Eq. J10-6"
    assert requires(calculation, "against rotation")


def test_a_flange_that_is_free_to_rotate():
    calculation = loaded()
    found = check(calculation, "web-sidesway")
    assert found.capacity.value == pytest.approx(0.85 * sidesway(240))
    assert found.clause == "AISC 360-22† Eq. J10-7"
    assert not calculation.requirements


@pytest.mark.parametrize(
    ("method", "factor", "limit"), [("lrfd", 0.85, M_Y), ("asd", 1 / 1.76, M_Y / 1.5)]
)
@pytest.mark.parametrize(("share", "C_r"), [(0.99, 960_000), (1.01, 480_000)])
def test_yielded_flanges_halve_the_strength(method, factor, limit, share, C_r):
    found = check(loaded(method, share * limit, sheathed=True), "web-sidesway")
    assert found.capacity.value == pytest.approx(factor * sidesway(240, C_r, held=True))
    assert ("†" in found.clause) == (share > 1)


@pytest.mark.parametrize(("sheathed", "limit"), [(True, 2.3), (False, 1.7)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_sidesway_applies_up_to_its_limit(sheathed, limit, share):
    calculation = loaded(loose=H_TW * B_F / (limit * share), sheathed=sheathed)
    assert ("web-sidesway" in names(calculation)) == (share < 1)


@pytest.mark.parametrize("keys", [{"is_reaction": True}, {"loose": 0}])
def test_no_sidesway_where_both_flanges_are_held(keys):
    assert names(loaded(**keys)) == {"web-yielding", "web-crippling"}


@pytest.mark.parametrize(("method", "factor"), [("lrfd", 0.9), ("asd", 1 / 1.67)])
@pytest.mark.parametrize(("distance", "share"), [(0.51 * D, 1), (0.49 * D, 0.5)])
@pytest.mark.parametrize("other", [30, 80])
def test_the_smaller_of_two_opposed_forces_buckles_the_web(method, factor, distance, share, other):
    opposite = Opposite(other * kip, 0, 0)
    found = check(loaded(method, distance=distance, opposite=opposite), "web-buckling")
    assert found.ratio == pytest.approx(min(50, other) / (factor * share * PAIR))


@pytest.mark.parametrize("gap", [0.49 * D, 0.51 * D])
def test_forces_more_than_half_the_depth_apart_are_no_pair(gap):
    opposite = Opposite(50 * kip, 4 * inch, (gap + 5) * inch)
    assert ("web-buckling" in names(loaded(opposite=opposite))) == (gap < D / 2)


def test_a_force_on_the_side_is_not_checked():
    assert {each.status for each in loaded(face="left").checks} == {"not-checked"}


def given(force=30, distance="15 ft", **keys):
    bearing = {"force": f"{force} kip", "length": "6 in", "distance": distance}
    return member("W24x55", 30, bearing=bearing, **keys)


def test_a_member_takes_its_longest_unbraced_length():
    calculation = given(unbraced={"flange": "5 ft"})
    assert check(calculation, "web-sidesway").capacity.value == pytest.approx(0.85 * sidesway(360))
    assert assumes(calculation, "longest of the unbraced lengths")
    assert "web-sidesway" not in names(given(unbraced={"flange": "5 ft", "y": "10 ft"}))


def test_a_member_says_what_it_cannot_show():
    assert requires(given(distance="3 in"), "Hold both flanges")
    assert requires(given(force=1.01 * 0.9 * PAIR), "J10.5")
    assert not requires(given(force=0.99 * 0.9 * PAIR), "J10.5")
