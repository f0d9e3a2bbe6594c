"""A flagpole. Expected values are recomputed here, in kip and inch, or are published."""

from dataclasses import replace
from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.record import Log, Value
from calcdoc.standards.demands import Forces, Segment
from calcdoc.units import Force, Moment, Span, inch, kip
from tests.standards.aisc_360_22.members import check, design, lengths, requires, worked
from tests.support import step

TUBE = "HSS6x6x1/4"
A, I, R, M_P = 5.24, 28.6, 2.34, 50 * 11.2


def pole(L=144, K=2.1, **keys):
    return replace(lengths(L, K=K, **keys), sways_x=True, sways_y=True)


def acting(P, M=0, M_y=0, first_order=True, **keys):
    return Forces(
        compression=Value("P", P * kip, Force, "Force"),
        moment_x=M and Value("M_x", M * kip * inch, Moment, "Moment"),
        moment_y=M_y and Value("M_y", M_y * kip * inch, Moment, "Moment"),
        first_order=first_order,
        **keys,
    )


def ratio(forces, member=None, section=TUBE, **keys):
    state = "combined" if forces.moment_x or forces.moment_y else "compression"
    return check(worked(design(section, **keys), state, member or pole(), forces), "combined")


def B_2(P, L=144, stiffness=1):
    return 1 / (1 - P / (stiffness * pi**2 * 29000 * I / (2.1 * L) ** 2))


def h1(P, M, L_c=2.1 * 144, factor=0.9):
    F_e = pi**2 * 29000 / (L_c / R) ** 2
    axial = P / (factor * A * (0.658 ** (50 / F_e) * 50 if F_e >= 50 / 2.25 else 0.877 * F_e))
    bending = M / (factor * M_P)
    return axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending


@pytest.mark.parametrize(("method", "alpha", "factor"), [("lrfd", 1, 0.9), ("asd", 1.6, 1 / 1.67)])
@pytest.mark.parametrize("first_order", [True, False])
def test_compression_alone_has_its_notional_load(method, alpha, factor, first_order):
    P = 60 / alpha
    found = ratio(acting(P, first_order=first_order), method=method)
    assert found.ratio == pytest.approx(h1(P, B_2(60) * 0.002 * P * 144, factor=factor))


def test_twice_the_length_is_the_same_pole():
    typed = pole(K=1, Lx=2.1 * 144, Ly=2.1 * 144)
    assert ratio(acting(60), typed).ratio == pytest.approx(ratio(acting(60)).ratio)


def test_the_notional_load_adds_under_gravity_and_not_beside_wind():
    assert ratio(acting(25, 100)).ratio == pytest.approx(h1(25, B_2(25) * (100 + 7.2)))
    assert ratio(acting(25, 100, lateral=True)).ratio == pytest.approx(h1(25, B_2(25) * 100))
    assert ratio(acting(25, 0.1, lateral=True)).ratio == pytest.approx(h1(25, B_2(25) * 7.2))


@pytest.mark.parametrize("M", [1, 100])
def test_given_moments_take_it_as_their_least(M):
    member, forces = replace(pole(), sways_y=False), acting(25, M, first_order=False)
    assert ratio(forces, member).ratio == pytest.approx(h1(25, max(M, B_2(25) * 7.2)))
    assert ratio(forces, member, second_order="B1").ratio == pytest.approx(
        h1(25, B_2(25) * max(M, 7.2))
    )
    assert requires(worked(design(TUBE), "combined", member, forces), "notional loads")


@pytest.mark.parametrize("K", [1, 1.5])
def test_a_column_of_a_frame_leaves_the_sway_to_the_engineer(K):
    calculation = worked(design(TUBE), "compression", lengths(K=K), acting(25))
    assert requires(calculation, "If the story sways") == (K > 1)


def test_no_option_takes_the_sway_away():
    assert ratio(acting(25, 100), Cm=0.4).ratio == pytest.approx(ratio(acting(25, 100)).ratio)
    calculation = worked(design(TUBE, second_order="none"), "combined", pole(), acting(68, 1))
    assert calculation.status == "fail"
    assert requires(calculation, "Allow for second-order effects")


@pytest.mark.parametrize("P", [29.5, 30.1])
def test_a_drift_ratio_above_1_5_brings_the_direct_analysis_method(P):
    calculation = worked(design(TUBE), "compression", pole(), acting(P))
    assert step(calculation, "B_2x") == pytest.approx(B_2(P))
    assert any(each.symbol == "B_2dx" for each in calculation.steps) == (B_2(P) > 1.5)


def test_the_direct_analysis_method_can_govern():
    found = ratio(acting(65, 30, lateral=True))
    assert found.ratio == pytest.approx(h1(65, B_2(65, stiffness=0.8) * (30 + 0.13 * 144), 144))
    assert found.title.endswith("direct analysis")


def test_a_heavily_loaded_pole_is_softened():
    tau_b = 4 * 185 / (50 * A) * (1 - 185 / (50 * A))
    found = ratio(acting(185, 80), pole(72))
    assert found.ratio == pytest.approx(h1(185, B_2(185, 72, 0.8 * tau_b) * (80 + 0.37 * 72), 72))
    assert "†" in found.clause


@pytest.mark.parametrize(("P", "L"), [(75, 144), (95, 144), (270, 48)])
def test_a_pole_that_buckles_or_yields_fails(P, L):
    found = ratio(acting(P), pole(L))
    assert (found.status, found.ratio) == ("fail", None)


@pytest.mark.parametrize(("P", "published"), [(100, 469), (150, 598), (200, 848)])
def test_the_commentarys_cantilever_is_met_on_the_safe_side(P, published):
    """Benchmark case 2: a W14x48, 28 ft high, with 1 kip at its tip."""
    forces = acting(P, 336, lateral=True)
    found = check(worked(design("W14x48"), "bending_x", pole(336, 2), forces), "bending-x")
    assert 1 <= 12 * found.demand.value / published < 1.15


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    st.sampled_from([TUBE, "W8x31", "Pipe6STD", "HSS12x8x3/16", "C10x20"]),
    st.tuples(st.floats(1, 120), *[st.sampled_from([0, 0.01, 30, 200])] * 2),
    st.tuples(*[st.sampled_from([0, 0.01, 20])] * 3),
    st.booleans(),
    st.booleans(),
)
def test_more_load_never_lowers_the_ratio(section, sizes, more, lateral, first_order):
    def worst(P, M_x, M_y):
        keys = {"lateral": lateral, "segment": Segment(Value("L_b", 96 * inch, Span))}
        log = Log(recording=False)
        design(section).combined(log, pole(96), acting(P, M_x, M_y, first_order, **keys))
        return log.checks["combined"].severity

    before, after = worst(*sizes), worst(*map(sum, zip(sizes, more, strict=True)))
    # H1-1a starts below the end of H1-1b, but only where both fail.
    assert after[0] >= before[0]
    assert after[1] >= min(before[1], 1) - 1e-9
