"""Beams and columns. Expected values are worked here from the clauses and the manual's tables."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.standards.cold_formed.members import BRACED, aisi, capacity, check, inches, names
from tests.support import step, value

SHEET = {"thickness": 0.105, "radius": 0.1875}
CHANNEL = inches("lipped-channel", depth=7, flange=2.75, lip=0.8, **SHEET)  # Table 1
DOUBLE = CHANNEL | {"back_to_back": True}  # Table 4
HAT = inches("hat", depth=4, width=6, flange=1.55, **SHEET)  # Table 7
TUBE = inches("tube", depth=4, width=2, **SHEET)
MOMENT, LOAD = {"moment_x": "10000 in-lb"}, {"compression": "1000 lb"}


@pytest.mark.parametrize(
    ("section", "constant", "r_y", "S"),
    [
        (CHANNEL, 250e6, 0.996, 2.98),
        (DOUBLE, 250e6, 1.30, 5.96),
        (CHANNEL | {"shape": "lipped-zee"}, 125e6, 1.267, 2.98),
    ],
)
def test_lateral_buckling(section, constant, r_y, S):
    found = aisi(section, length="15 ft", unbraced={}, forces=MOMENT)
    assert capacity(found, "bending-x", "lbf*in") == approx(
        constant / (180 / r_y) ** 2 * S, rel=0.01
    )
    assert check(found, "bending-x").clause == "AISI 1956 3.3"


@pytest.mark.parametrize(
    ("section", "forces", "status"),
    [
        (HAT, MOMENT, "ok"),
        ("hat 8x4x14ga", MOMENT, "ok"),
        ("angle 4x4x10ga", {"moment_x": "100 in-lb"}, "incomplete"),
        (HAT, {"moment_y": "100 in-lb"}, "incomplete"),
        (CHANNEL, {"moment_y": "100 in-lb"}, "ok"),
        ("zee 8x2x10ga", {"moment_y": "100 in-lb"}, "incomplete"),
        (TUBE, {"torsion": "100 in-lb"}, "incomplete"),
    ],
)
def test_a_member_that_no_rule_covers_is_not_passed(section, forces, status):
    assert aisi(section, unbraced={}, forces=forces).status == status


def test_a_box_is_limited_to_75_times_its_width():
    found = aisi(TUBE, length="12 ft", unbraced={}, forces=MOMENT)
    assert check(found, "box-length").ratio == approx(144 / (75 * 1.79))


@pytest.mark.parametrize(
    ("section", "bracing", "status"),
    [
        (CHANNEL, ["4 ft"], "fail"),
        (CHANNEL, ["2 ft", "4 ft", "6 ft"], "ok"),
        (CHANNEL, {"top": ["2 ft", "4 ft", "6 ft"]}, "fail"),
        (DOUBLE, "none", "ok"),
    ],
)
def test_a_single_channel_needs_braces_at_its_quarter_points(section, bracing, status):
    loads = [{"case": "D", "line": "50 plf"}]
    assert aisi(section, span="8 ft", bracing=bracing, loads=loads).status == status


def test_a_sheathed_channel_under_uplift_needs_no_such_braces():
    found = aisi(CHANNEL, span="14 ft", loads=[{"case": "W", "line": "-50 plf"}])
    assert "brace-spacing" not in names(found)
    assert step(found, "f_prime_c", "psi") == approx(250e6 / (168 / 0.996) ** 2, rel=0.01)


def test_shear_lag_narrows_both_flanges_of_a_short_span():
    box = inches("tube", depth=2.1, width=2.6, thickness=0.1, radius=0, corners="square")
    point = [{"case": "D", "point": "100 lb", "at": "5 in"}]
    found = aisi(box, span="13.2 in", loads=point)  # L/w′ = 11, between 0.73 and 0.78
    I = 0.1 * (2 * (0.755 * 2.4 + 0.1) + 2 * 2**3 / 12)
    assert capacity(found, "bending-x", "lbf*in") == approx(18_000 * I / 1.05)
    spread = aisi(box, span="13.2 in", loads=[{"case": "D", "line": "100 plf"}])
    assert capacity(spread, "bending-x", "lbf*in") == approx(18_000 * 0.1 * (5 + 4 / 3) / 1.05)
    assert check(aisi(box, span="7 in", loads=point), "bending-x").status == "not-checked"


def test_curling():
    hat = inches("hat", depth=2, width=12.1, flange=0.6, thickness=0.05, radius=0.05)
    found = aisi(hat, forces={"moment_x": "-1000 in-lb"}, curling="0.1 in")
    f = 1000 * step(found, "y_c", "in") / step(found, "I_x", "in**4")
    c = step(found, "c_f", "in")
    assert sqrt(1_800_000 * 0.05 * 2 / f) * (100 * c / 2) ** 0.25 == approx(6)
    assert check(found, "curling").ratio == approx(c / 0.1)


def test_a_deep_web_in_strong_steel_governs_bending_and_interacts_with_shear():
    deep = inches("lipped-channel", depth=9, flange=1.5, lip=0.6, thickness=0.06, radius=0.06)
    forces = {"moment_x": "40000 in-lb", "shear": "1000 lb"}
    found = aisi(deep, material={"Fy": "50 ksi"}, forces=forces)
    f_w, v = 520e6 / 148**2, 64e6 / 148**2
    f = 40_000 * 4.44 / step(found, "I_x", "in**4")
    assert check(found, "bending-x").ratio == approx(f / f_w)
    assert capacity(found, "shear", "lbf") == approx(v * 8.88 * 0.06)
    assert check(found, "bending-shear").ratio == approx(
        (f / f_w) ** 2 + (1000 / 8.88 / 0.06 / v) ** 2
    )


def test_stocky_webs_share_the_shear_at_two_thirds_of_the_basic_stress():
    found = aisi(TUBE, forces={"shear": "1 kip", "shear_x": "1 kip"})
    assert capacity(found, "shear", "lbf") == approx(12_000 * 2 * 3.79 * 0.105)
    assert capacity(found, "shear-x", "lbf") == approx(12_000 * 2 * 1.79 * 0.105)


def test_sloping_webs_carry_their_upright_part():
    points = [[0, 0], [1, 0], [2.5, 2], [5, 2], [6.5, 0], [7.5, 0]]
    deck = inches("profile", points=points, repeats=True, thickness=0.05, radius=0.05)
    found = aisi(deck, forces={"shear": "100 lb"}, bearing={"force": "50 lb", "length": "1 in"})
    h = 1.95 / 0.8
    assert capacity(found, "shear", "lbf") == approx(12_000 * 2 * h * 0.05 * 0.8)
    one = 0.25 * (980 + 42 * 20 - 0.22 * 20 * h / 0.05 - 0.11 * h / 0.05)
    assert capacity(found, "web-crippling", "lbf") == approx(2 * 0.8 * one)


H, N, K = 6.79 / 0.105, 2 / 0.105, 13_500 / 18_000
END = (
    1.1025 * (980 + 42 * N - 0.22 * N * H - 0.11 * H) * (1.15 - 0.15 / 0.56) * (1.33 - 0.33 * K) * K
)
INSIDE = (
    1.1025 * (3050 + 23 * N - 0.09 * N * H - 5 * H) * (1.06 - 0.06 / 0.56) * (1.22 - 0.22 * K) * K
)


@pytest.mark.parametrize(
    ("section", "length", "distance", "expected"),
    [
        (CHANNEL, 2, 0, END),
        (CHANNEL, 2, 12, END),
        (CHANNEL, 2, 13, INSIDE),
        (DOUBLE, 2, 0, 2 * 0.105**2 * 13_500 * (7.4 + 0.93 * sqrt(N))),
        (DOUBLE, 20, 60, 2 * 0.105**2 * 13_500 * (11.1 + 2.41 * sqrt(H))),
    ],
)
def test_web_crippling(section, length, distance, expected):
    bearing = {"force": "500 lb", "length": f"{length} in", "distance": f"{distance} in"}
    found = aisi(section, material="Grade A", bearing=bearing)
    assert capacity(found, "web-crippling", "lbf") == approx(expected)


@pytest.mark.parametrize(
    ("line", "keys", "status"),
    [
        (50, {}, "ok"),
        (300, {}, "incomplete"),
        (300, {"bearing": "1 in"}, "fail"),
        (300, {"bearing": "none"}, "ok"),
    ],
)
def test_a_beam_without_a_bearing_is_tried_on_one_inch(line, keys, status):
    # On 1 in this web carries 1.1025 × 1237 × 0.882 = 1203 lb.
    loads = [{"case": "D", "line": f"{line} plf"}]
    assert aisi(CHANNEL, span="9 ft", loads=loads, **keys).status == status


def test_a_bend_too_round_for_the_crippling_rule_is_not_checked():
    found = aisi(
        CHANNEL | {"radius": "0.85 in", "lip": "1 in"}, bearing={"force": "9 lb", "length": "2 in"}
    )
    assert check(found, "web-crippling").status == "not-checked"


def test_a_member_with_a_load_in_its_length_has_shear_lag():
    bearing = {"force": "100 lb", "length": "2 in", "distance": "1 ft"}
    found = aisi(HAT, length="28.95 in", forces=MOMENT, bearing=bearing)
    assert step(found, "rho_1") == approx(0.73)


def test_an_unbraced_hat_with_its_brims_in_compression_requires_what_no_rule_covers():
    for sign, stated in (("-", True), ("", False)):
        found = aisi(HAT, unbraced={}, forces={"moment_x": f"{sign}100 in-lb"})
        assert any("buckle sideways" in text for text in found.requirements) == stated


PIPE, R = inches("pipe", diameter=2.1, thickness=0.1), sqrt(0.5)


@pytest.mark.parametrize(
    ("role", "ratio", "stress", "status"),
    [
        ("primary", 100, 15_300 - 0.437 * 100**2, "ok"),
        ("primary", 130, (15_300 - 0.437 * 130**2) * 0.95, "ok"),
        ("stud", 150, 134e6 / 150**2, "ok"),
        ("stud", 180, 134e6 / 180**2 * 0.8, "ok"),
        ("secondary", 190, 134e6 / 190**2, "ok"),
        ("secondary", 210, 134e6 / 210**2, "fail"),
        ("construction", 280, 134e6 / 280**2, "ok"),
    ],
)
def test_slenderness_by_role(role, ratio, stress, status):
    found = aisi(PIPE, length=f"{ratio * R / 2} in", K=2, unbraced={}, role=role, forces=LOAD)
    assert capacity(found, "compression", "lbf") == approx(stress * 0.2 * pi)
    assert check(found, "slenderness").status == status


def test_a_primary_member_far_beyond_its_limit_fails_every_check():
    found = aisi(PIPE, length="30 ft", unbraced={}, forces=LOAD | {"moment_x": "10 in-lb"})
    assert {check(found, name).status for name in ("compression", "combined")} == {"fail"}


def test_an_angle_buckles_about_its_minor_axis():
    angle = inches("angle", depth=2.015, flange=2.015, thickness=0.135, radius=0.1875)
    found = aisi(angle, length="3 ft", unbraced={}, forces=LOAD)
    assert step(found, "lamb") == approx(
        36 / 0.385, rel=0.012
    )  # Table 3, to the tolerance of the tables


@pytest.mark.parametrize(
    ("section", "warns"), [(CHANNEL, True), (HAT, True), (DOUBLE, False), (TUBE, False)]
)
def test_a_column_that_may_twist_says_that_this_edition_does_not_check_it(section, warns):
    found = aisi(section, length="6 ft", unbraced={}, forces=LOAD)
    assert any("torsional-flexural" in text for text in found.assumptions) == warns


def test_tension_with_bending_adds_the_stresses():
    forces = {"tension": "5000 lb", "moment_y": "4000 in-lb"} | MOMENT
    found = aisi(DOUBLE, forces=forces, net_area="2.5 in2", shear_lag=0.9)
    assert capacity(found, "tension", "lbf") == approx(18_000 * 2.5 * 0.9)
    expected = (5000 / 2.25 + 10_000 / 5.96 + 4000 / 1.71) / 18_000
    assert check(found, "combined").ratio == approx(expected, rel=0.005)
    assert check(aisi(DOUBLE, forces=forces, net_area="3 in2"), "tension").status == "not-checked"


def test_wind_raises_every_allowance_by_a_third():
    keys = {
        "forces": MOMENT | LOAD | {"shear": "1 kip"},
        "bearing": {"force": "1 kip", "length": "2 in"},
    }
    usual, windy = aisi(TUBE, **keys), aisi(TUBE, **keys, wind_or_earthquake=True)
    for name in ("compression", "bending-x", "shear", "combined", "web-crippling"):
        assert check(windy, name).ratio == approx(0.75 * check(usual, name).ratio)


def test_wind_narrows_the_flange_to_its_raised_stress():
    wide = inches("tube", depth=4, width=6, **SHEET)
    found = aisi(wide, forces=MOMENT, wind_or_earthquake=True)
    width = 7590 * 0.105 / sqrt(24_000) * (1 - 1900 * 0.105 / 5.415 / sqrt(24_000))
    assert step(found, "b_f", "in") == approx(width)


def test_a_stud_under_wind_is_checked_as_a_column():
    loads = [{"case": "D", "axial": "2 kip"}, {"case": "W", "line": "40 plf"}]
    unbraced = BRACED | {"x": "10 ft"}
    found = aisi(CHANNEL, type="column", length="10 ft", unbraced=unbraced, loads=loads)
    F_a = 15_300 * 0.860 - 0.437 * 0.860**2 * (120 / 2.74) ** 2
    expected = 0.75 * (2000 / 1.39 / F_a + 6000 / 2.98 / 18_000)
    assert check(found, "combined").ratio == approx(expected, rel=0.01)


def test_the_pages_read_in_the_manuals_units_and_say_it_is_superseded():
    found = aisi(CHANNEL)
    assert found.values["f_c"].unit == "psi"
    assert value(found, "I_xy", "in**4") == 0
    assert any("Superseded" in source.caution for source in found.sources)
