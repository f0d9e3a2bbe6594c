"""Chapter H and Appendix 8, against the plain calculation."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcdoc.record import Log, Value
from calcdoc.standards.demands import Forces, Span
from calcdoc.units import Force, Moment, ft, kip
from tests.rekey import assert_rekeys
from tests.standards.aisc_360_22 import plain
from tests.standards.aisc_360_22.members import assumes, check, design, lengths, member
from tests.support import step

W = plain.SHAPES["W10x33"]
L = 168
P_E = {"x": pi**2 * plain.E * W.I_x / L**2, "y": pi**2 * plain.E * W.I_y / L**2}


def h1(axial, bending):
    return axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending


def bending(s, method, M_x, M_y, C_b=1):
    M_cx = plain.available(plain.flexure(s, 50, "x", L, C_b), method)
    return 12 * (M_x / M_cx + M_y / plain.available(plain.flexure(s, 50, "y"), method))


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1), ("asd", 1.6)])
@pytest.mark.parametrize("P", [0, 20, 100])
@pytest.mark.parametrize("amplify", [False, True])
def test_compression_and_bending(P, amplify, method, alpha):
    keys = {"second_order": "B1"} if amplify else {}
    forces = {"compression": P, "moment_x": 40, "moment_y": -5}
    calculation = member("W10x33", 14, forces, method=method, **keys)
    B_x, B_y = (1 / (1 - amplify * alpha * P / P_E[axis]) for axis in "xy")
    axial = P / plain.available(plain.compression(W, 50, L, L, L), method)
    found = check(calculation, "combined")
    assert found.ratio == approx(h1(axial, bending(W, method, 40 * B_x, 5 * B_y)))
    assert found.clause.endswith("H1-1a" if P == 100 else "H1-1b")
    assert check(calculation, "bending-y").demand.value == approx(5 * B_y)
    assert assumes(calculation, "already include second-order") == (P > 0 and not amplify)


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1), ("asd", 1.6)])
@pytest.mark.parametrize("T", [20, 100])
@pytest.mark.parametrize("section", ["W10x33", "C15x33.9"])
def test_tension_and_bending(section, T, method, alpha):
    s, forces = plain.SHAPES[section], {"tension": T, "moment_x": 20}
    calculation = member(section, 14, forces, method=method, shear_lag=0.8)
    C_b = sqrt(1 + alpha * T / P_E["y"]) if s is W else 1
    axial = T / plain.available(65 * 0.8 * s.A, method, 0.75, 2)
    assert check(calculation, "combined").ratio == approx(h1(axial, bending(s, method, 20, 0, C_b)))


def test_a_given_moment_factor_applies_to_its_own_axis_and_never_lowers_the_moment():
    forces = {"compression": 100, "moment_x": 10, "moment_y": 5}
    calculation = member("W10x33", 14, forces, Cm={"y": 0.85})
    assert step(calculation, "B_1x") == approx(1 / (1 - 100 / P_E["x"]))
    assert step(calculation, "B_1y") == approx(0.85 / (1 - 100 / P_E["y"]))
    assert step(member("W10x33", 14, forces, Cm=0.4), "B_1x") == 1


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1), ("asd", 1.6)])
@pytest.mark.parametrize("share", [1, 1.5, 40])
def test_a_load_at_or_beyond_the_buckling_load_fails(share, method, alpha):
    forces = {"compression": share * P_E["y"] / alpha, "moment_y": 0.1}
    calculation = member("W10x33", 14, forces, method=method, second_order="B1")
    for name in ("bending-y", "combined"):
        assert check(calculation, name).status == "fail"
        assert "buckling load" in check(calculation, name).reason


def analysed(ends, spans=None, span=None, **keys):
    """The multiplier on 5 kip·ft about y from a first-order analysis, under 200 kip."""
    log = Log()
    forces = Forces(
        compression=Value("P", 200 * kip, Force, "Force"),
        moment_y=Value("M", 5 * kip * ft, Moment, "Moment"),
        end_moments_y=ends and (ends[0] * kip * ft, ends[1] * kip * ft),
        first_order=True,
        span_y=span,
    )
    design("W10x33", **keys).bending_y(log, lengths(L, **spans or {}), forces)
    calculation = log.finish()
    assert_rekeys(calculation)
    return check(calculation, "bending-y").demand.value / 5


@pytest.mark.parametrize(
    ("ends", "C_m"),
    [(None, 1), ((5, 5), 1), ((-2.5, -5), 0.8), ((5, 0), 0.6), ((-1, 5), 0.52), ((0, 3), 1)],
)
def test_analysed_moments_are_amplified_by_their_end_moments(ends, C_m):
    assert analysed(ends) == approx(C_m / (1 - 200 / P_E["y"]))


@pytest.mark.parametrize(
    ("ends", "load", "given", "C_m"),
    [
        ((5, 5), 0, 0.9, 0.9),
        ((5, 5), 0, 0.6, 1),
        (None, 1, 0.85, 0.85),
        (None, 1, 0.6, 1),
        (None, 0, 0.6, 0.6),
    ],
)
def test_a_given_moment_factor_cannot_belie_the_moments(ends, load, given, C_m):
    span = Span(L, concentrated=False, total=load * kip)
    assert analysed(ends, span=span, Cm=given) == approx(C_m / (1 - 200 / P_E["y"]))


def test_end_moments_are_not_used_for_a_member_that_sways_or_is_not_braced_at_its_ends_alone():
    assert analysed((5, 0), {"K": 1.2}) == approx(1 / (1 - 200 * 1.2**2 / P_E["y"]))
    assert analysed((5, 0), {"Ly": L / 2}) == approx(1 / (1 - 200 / 4 / P_E["y"]))
    assert analysed((5, 0), {"Ly": 1.2 * L}) == approx(analysed((5, 0), {"K": 1.2}))


def test_a_length_factor_below_one_does_not_lower_the_amplification():
    assert analysed(None, {"K": 0.7}) == approx(analysed(None))


def test_amplification_can_be_turned_off_and_a_braced_axis_has_none():
    assert analysed(None, second_order="none") == approx(1)
    assert analysed(None, {"Ly": 0}) == approx(1)


@pytest.mark.parametrize("T", [4, 12])
def test_torsion_enters_the_interaction_above_a_fifth_of_its_strength(T):
    s = plain.SHAPES["HSS6x4x1/4"]
    forces = {"compression": 20, "moment_x": 5, "shear": 10, "shear_x": 9, "torsion": T}
    axial, flexural = 20 / 0.9 / plain.compression(s, 50, L, L, L), bending(s, "lrfd", 5, 0)
    torque = 12 * T / 0.9 / plain.torsion(s, 50, L)
    shear = max(V / plain.shear(s, 50, along, L, "lrfd") for V, along in ((10, "y"), (9, "x")))
    assert (torque > 0.2) == (T == 12)
    expected = axial + flexural + (shear + torque) ** 2 if T == 12 else h1(axial, flexural)
    assert check(member(s.name, 14, forces), "combined").ratio == approx(expected)


def test_a_small_torque_with_one_other_force_does_not_govern():
    found = check(member("HSS6x4x1/4", 14, {"shear": 10, "torsion": 4}), "combined")
    assert (found.status, found.is_limit) == ("ok", True)


def test_torsion_of_an_open_shape_is_not_checked_but_hides_no_failure():
    light = member("W10x33", 14, {"shear": 5, "torsion": 1})
    assert check(light, "torsion").status == check(light, "combined").status == "not-checked"
    heavy = member("W10x33", 14, {"compression": 200, "moment_x": 90, "torsion": 1})
    assert check(heavy, "combined").status == "fail"
