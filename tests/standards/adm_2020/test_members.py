"""Expected values are recomputed here from the Manual's formulas, in kips and inches."""

from math import cos, pi, sqrt

import pytest

from tests.standards.adm_2020.members import BASIS, capacity, check, member
from tests.support import calculate, example, refusal, step, value

approx = pytest.approx
TUBE = "RT 4x4x1/4"
A, I, Z = 16 - 3.5**2, (4**4 - 3.5**4) / 12, (4**3 - 3.5**3) / 4
BRACED = {"unbraced": {"x": "0 in", "y": "0 in", "flange": "0 in"}}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, 38 * A / 1.95),
        ({"method": "lrfd"}, 0.75 * 38 * A),
        ({"material": "6005-T5"}, 38 * A / 1.25 / 1.95),
        ({"material": "6063-T5"}, 16 * A / 1.65),
        ({"material": "6063-T5", "method": "lrfd"}, 0.9 * 16 * A),
        ({"net_area": "3 in2", "shear_lag": 0.8}, 38 * 2.4 / 1.95),
        ({"welded": "ends"}, 24 * A / 1.95),
        ({"welded": True}, 15 * A / 1.65),
        ({"welded": {"seams": ["top"]}}, (38 * (A - 0.5) + 24 * 0.5) / 1.95),
    ],
)
def test_tension(keys, expected):
    assert capacity(member(TUBE, tension="1 kip", **keys), "tension", "kip") == approx(expected)


@pytest.mark.parametrize(
    ("material", "thickness", "F_ty", "F_tyw"),
    [
        ("6063-T5", 0.5, 16, 8),
        ("6063-T5", 0.75, 15, 8),
        ("6061-T6", 0.375, 35, 15),
        ("6061-T6", 0.5, 35, 11),
        ({"alloy": "6061-T6", "filler": "5356"}, 0.5, 35, 15),
        ("6005A-T61", 0.25, 35, 13),
        ("5456-H321", 0.25, 33, 19),
        ("5456-H321", 0.5, 31, 19),
        ({"alloy": "6061-T6", "Fty": "12 ksi"}, 0.25, 12, 12),
    ],
)
def test_strengths_go_by_thickness_and_filler(material, thickness, F_ty, F_tyw):
    bar = {"shape": "bar", "depth": "2 in", "width": f"{thickness} in"}
    found = member(bar, tension="1 kip", material=material, welded="ends")
    assert [step(found, s, "ksi") for s in ("F_ty", "F_tyw")] == approx([F_ty, F_tyw])


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"material": "6105-T5", "welded": True}, "no welded strengths"),
        ({"material": "7075-T6"}, "does not list 7075-T6"),
        ({"material": "3105-H25"}, "not listed 0.25 in thick"),
        ({"material": {"alloy": "6063-T6", "product": "plate"}}, "not listed as plate"),
        ({"material": {"alloy": "6061-T6", "product": "plate"}}, "not made of sheet"),
        ({"material": {"alloy": "6061-T6", "Fty": "40 ksi"}}, "Fty is more than Ftu"),
        ({"section": "RT 4x4"}, "no aluminum shape"),
        ({"section": "lightest W"}, "no aluminum shapes match"),
        ({"welded": {"seams": [["0 in", "0 in"]]}}, "is not on the section"),
    ],
)
def test_refusals(keys, message):
    typed = {"type": "member", "section": TUBE, "length": "4 ft", "forces": {"tension": "1 kip"}}
    assert message in refusal(**BASIS | typed | keys)


def test_a_dagger_marks_a_strength_from_one_source():
    def cited(**keys):
        return check(member(TUBE, moment_x="1 kip-in", **keys), "bending-x").clause

    assert "†" not in cited(material="6063-T6") + cited(welded="span")
    assert "†" in cited(material="6063-T6", welded="span")


@pytest.mark.parametrize(
    ("keys", "is_welded"),
    [
        ({"welded": "ends", "length": "105 in"}, False),
        ({"welded": "span", "length": "105 in"}, True),
        ({"welded": "ends", "length": "50 in", "K": 2.1}, True),
        (
            {
                "welded": "pinned-ends",
                "length": "52.5 in",
                "unbraced": {"x": "105 in", "y": "105 in"},
            },
            True,
        ),
    ],
)
def test_a_weld_at_a_cantilevers_base_weakens_it_as_one_in_the_span_does(keys, is_welded):
    lamb = 105 / sqrt(I / A)
    plain = 0.85 * pi**2 * 10100 / lamb**2
    welded = (16.837 - 0.08420 * lamb) * (0.85 + 0.15 * (133.3 - lamb) / (133.3 - 21.82))
    found = step(member(TUBE, compression="1 kip", **keys), "P_nm", "kip")
    assert found == approx((welded if is_welded else plain) * A, rel=1e-3)


def test_a_slender_wall_and_a_slender_column_interact():
    """Eq. E.4-1, for a 6 × 6 × 0.04 tube."""
    tube = {"shape": "tube", "depth": "6 in", "width": "6 in", "thickness": "0.04 in"}
    area, inertia = 36 - 5.92**2, (6**4 - 5.92**4) / 12
    F_c, F_e = 0.85 * pi**2 * 10100 * inertia / area / 240**2, pi**2 * 10100 / (1.6 * 148) ** 2
    found = capacity(member(tube, "240 in", compression="1 kip"), "compression", "kip")
    assert found == approx(F_c ** (1 / 3) * F_e ** (2 / 3) * area / 1.65)


def test_an_equal_angle_twists_about_its_axis_of_symmetry():
    """Eq. E.2-5 on the principal axes, with the shear center at the heel."""
    angle = {"shape": "angle", "depth": "4 in", "flange": "4 in", "thickness": "0.25 in"}
    area, I_x, I_min, e = 1.9375, 3.0394, 1.2245, sqrt(2) * (1.0927 - 0.125)
    r_o2 = e**2 + 2 * I_x / area
    F_z, F_u = (
        3800 * 7.75 / 64 / 3 / (area * r_o2),
        pi**2 * 10100 * (2 * I_x - I_min) / area / 40**2,
    )
    H = 1 - e**2 / r_o2
    F_e = (F_u + F_z) / (2 * H) * (1 - sqrt(1 - 4 * F_u * F_z * H / (F_u + F_z) ** 2))
    found = member(angle, "40 in", compression="1 kip")
    assert capacity(found, "compression", "kip") == approx(0.85 * F_e * area / 1.65, rel=2e-3)


def test_an_unequal_angle_buckles_below_each_of_its_three_modes():
    found = member("L 4x3x1/4", "40 in", compression="1 kip")
    F_e = step(found, "F_e", "ksi")
    F_u, F_v, F_z = (step(found, f"F_e{axis}", "ksi") for axis in "uvz")
    u, v = (step(found, f"{axis}_o", "in") / step(found, "r_o", "in") for axis in "uv")
    cubic = (F_e - F_u) * (F_e - F_v) * (F_e - F_z) - F_e**2 * (
        (F_e - F_v) * u**2 + (F_e - F_u) * v**2
    )
    assert F_e < min(F_u, F_v, F_z)
    assert cubic == approx(0, abs=1e-6 * F_u * F_v * F_z)


def test_a_seam_is_mixed_in_by_its_share():
    """A 2 in zone in each flange, so that the plastic axis stays at the middle."""
    found = member(TUBE, moment_x="1 kip-in", welded={"seams": ["top", "bottom"]}, **BRACED)
    Z_w = 2 * 0.5 * 1.875
    assert step(found, "M_npz", "kip*in") == approx(35 * (Z - Z_w) + 15 * Z_w, rel=1e-4)
    assert step(found, "M_nr", "kip*in") == approx(38 * (Z - Z_w) + 24 * Z_w, rel=1e-4)
    assert step(found, "F_c1", "ksi") == approx(35 - 20 * 2 / 3.5)


def test_holes_are_put_at_the_extreme_fiber():
    found = member(TUBE, moment_x="1 kip-in", net_area="3.25 in2", **BRACED)
    assert capacity(found, "bending-x", "kip*in") == approx(38 * (Z - 0.5 * 2) / 1.95)


def beam(**keys):
    loads = [{"case": "L", "line": "100 plf"}]
    typed = {
        "type": "beam",
        "section": TUBE,
        "span": "8 ft",
        "bracing": "continuous",
        "loads": loads,
    }
    return calculate(**BASIS | typed | {"self_weight": False} | keys)


def test_pinned_ends_are_believed_only_where_there_is_no_moment():
    welded, plain = (
        15 * (I - 2 * 0.25 * 3.5**3 / 12) / 1.875 + 22.5 * 0.5 * 3.5**2 / 6,
        38 * Z / 1.95,
    )
    pinned = beam(welded="pinned-ends")
    assert capacity(pinned, "bending-x", "kip*in") == approx(plain)
    assert check(pinned, "bending-weld").ratio == approx(0.4 * 4.8 / (min(welded, 15 * Z) / 1.65))
    fixed = beam(welded="pinned-ends", supports=["fixed", "pin"])
    assert capacity(fixed, "bending-x", "kip*in") == approx(min(welded, 15 * Z) / 1.65)


def test_load_hung_from_the_bottom_helps_only_while_it_pulls_down():
    def radius(height, line):
        loads = [{"case": "W", "line": line}]
        return step(
            beam(section="I 5x3.70", bracing="none", load_height=height, loads=loads), "r_ye", "in"
        )

    assert radius("bottom", "99 plf") > radius("center", "99 plf") > radius("top", "99 plf")
    assert radius("bottom", "-99 plf") == approx(radius("top", "99 plf"))


def test_a_tee_is_weaker_with_its_stem_compressed():
    """Kitipornchai and Trahair's β, about 0.9 d (1 − (I_y/I_x)²) for a tee, changes its sign."""
    tee = {"shape": "tee", "depth": "6 in", "flange": "3 in", "thickness": "0.25 in"}
    up, down = (member(tee, "120 in", moment_x=M) for M in ("1 kip-in", "-1 kip-in"))
    assert step(up, "beta_x", "in") == approx(-step(down, "beta_x", "in"))
    assert step(up, "beta_x", "in") == approx(0.9 * 5.875 * (1 - (0.57 / 8.35) ** 2), rel=0.2)
    assert step(down, "M_e", "kip*in") < step(up, "M_e", "kip*in")


def test_a_thin_flange_and_lateral_buckling_interact():
    """Eq. F.4-13."""
    thin = {"shape": "I", "depth": "8 in", "flange": "4 in", "thickness": "0.04 in"}
    found = member(thin, "120 in", moment_x="1 kip-in")
    lamb, S = 120 / (1.2 * sqrt(0.4267 / 0.6368)), 6.724 / 4
    expected = (
        (pi**2 * 10100 / lamb**2) ** (1 / 3) * (pi**2 * 10100 / (5 * 49.5) ** 2) ** (2 / 3) * S
    )
    assert step(found, "M_ni", "kip*in") == approx(expected, rel=2e-3)


def test_a_wide_tube_buckles_sideways_about_y_as_a_deep_one_does_about_x():
    deep = {"shape": "tube", "depth": "6 in", "width": "1 in", "thickness": "1/8 in"}
    about_x = capacity(member(deep, "20 ft", moment_x="1 kip-in"), "bending-x", "kip*in")
    turned = member(deep | {"turn": "90 deg"}, "20 ft", moment_y="1 kip-in")
    assert capacity(turned, "bending-y", "kip*in") == approx(about_x)
    assert "lateral" in check(turned, "bending-y").title


def test_what_has_no_rule_is_not_checked_or_takes_a_given_strength():
    zee = {"shape": "zee", "depth": "4 in", "flange": "2 in", "thickness": "1/8 in"}
    for section in ("L 3x3x1/4", zee):
        assert check(member(section, moment_x="1 kip-in"), "bending-x").status == "not-checked"
    assert member(zee, moment_x="1 kip-in", restrained=True).status == "ok"
    assert check(member("I 5x3.70", torsion="1 kip-in"), "torsion").status == "not-checked"
    assert member("OD 6x0.125", compression="1 kip", welded="span").status == "incomplete"
    strength = {"moment_x": "900 kip-in", "source": "Test report 12"}
    angle = member("L 3x3x1/4", moment_x="90 kip-in", strength=strength)
    assert check(angle, "bending-x").ratio == approx(0.1)
    assert any("Test report 12" in each for each in angle.requirements)
    assert member("RT 2x2x1/8", moment_x="90 kip-in", strength=strength).status == "fail"


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        (TUBE, 22.8 * 2 * 3.75**2 * 0.25 / 1.95),
        ("OD 3x0.25", 22.8 * pi * (3**4 - 2.5**4) / 32 / 1.5 / 1.95),
        ({"shape": "rod", "diameter": "1 in"}, 0.196 * 21 / 1.65),
    ],
)
def test_torsion(section, expected):
    assert capacity(member(section, "12 in", torsion="1 kip-in"), "torsion", "kip*in") == approx(
        expected
    )


def test_shear_in_flanges_and_in_a_slender_web():
    flanges = member("I 8x6.18", shear_x="1 kip")
    assert capacity(flanges, "shear-x", "kip") == approx(22.8 * 2 * 5 * 0.35 / 1.95)
    thin = {
        "shape": "I",
        "depth": "10.5 in",
        "flange": "4 in",
        "flange_thickness": "1/4 in",
        "web_thickness": "0.1 in",
    }
    assert capacity(member(thin, shear="1 kip"), "shear", "kip") == approx(
        pi**2 * 10100 / 125**2 * 1.05 / 1.65
    )


def test_forces_add_linearly_and_torque_as_a_square():
    forces = {"compression": "20 kip", "moment_x": "20 kip-in", "moment_y": "10 kip-in"}
    normal = 20 / (35 * A / 1.65) + 30 / (38 * Z / 1.95)
    assert check(member(TUBE, **forces, **BRACED), "combined").ratio == approx(normal)
    twisted = member(TUBE, **forces, torsion="40 kip-in", **BRACED)
    assert check(twisted, "combined").ratio == approx(normal + (40 / 82.2115) ** 2, rel=1e-5)


def column(*loads, **keys):
    typed = {"type": "column", "section": TUBE, "length": "120 in", "self_weight": False}
    typed |= {"combinations": ["D"], "deflection": "none"}
    return calculate(**BASIS | typed | keys, loads=[{"case": "D"} | load for load in loads])


P_E = pi**2 * 0.8 * 10100 * I / 120**2


@pytest.mark.parametrize(("method", "alpha"), [("asd", 1.6), ("lrfd", 1)])
def test_equal_end_moments_follow_the_secant_formula(method, alpha):
    found = column(
        {"axial": "15 kip"}, {"moment_x": {"top": "9 kip-in", "base": "9 kip-in"}}, method=method
    )
    assert step(found, "M_rx", "kip*in") == approx(9 / cos(pi / 2 * sqrt(alpha * 15 / P_E)))


def test_double_curvature_is_not_amplified_and_lateral_load_is():
    bent = column({"axial": "15 kip"}, {"moment_x": {"top": "9 kip-in", "base": "-9 kip-in"}})
    assert step(bent, "M_rx", "kip*in") == approx(9)
    pushed = column({"axial": "15 kip"}, {"line": "60 plf", "axis": "x"})
    assert step(pushed, "M_rx", "kip*in") == approx(9 / (1 - 24 / P_E))


def test_a_cantilever_leans_and_its_tip_moment_grows_at_least_as_the_secant():
    found = column({"axial": "4 kip", "eccentricity": "2 in"}, supports="cantilever", K=2)
    exact = (8 + 4 * 120 / 500) / cos(pi / 2 * sqrt(6.4 / (P_E / 4)))
    assert exact <= step(found, "M_rx", "kip*in") <= 1.03 * exact


def test_a_heavily_loaded_column_softens_and_then_fails():
    p = 1.6 * 60 / (35 * A)
    short = column({"axial": "60 kip", "eccentricity": "0.1 in"}, length="24 in")
    assert step(short, "tau_b") == approx(4 * p * (1 - p))
    for P in ("31 kip", "90 kip"):
        assert check(column({"axial": P, "eccentricity": "0.01 in"}), "combined").status == "fail"


def test_given_moments_are_amplified_only_on_request():
    forces = {"compression": "15 kip", "moment_x": "9 kip-in"}
    assert any("second-order" in each for each in member(TUBE, "120 in", **forces).requirements)
    asked = member(TUBE, "120 in", **forces, second_order="amplify")
    assert step(asked, "M_rx", "kip*in") == approx(9 / (1 - 24 / P_E))


def test_a_buckled_flange_adds_to_the_deflection():
    thin = {"shape": "tube", "depth": "4 in", "width": "6 in", "thickness": "0.04 in"}
    found = beam(section=thin)
    F_e = pi**2 * 10100 / (1.6 * 148) ** 2
    assert step(found, "b_e1", "in") == approx(5.92 * sqrt(F_e / step(found, "f_1", "ksi")))
    assert value(found, "Delta_live", "in") > 1.05 * 5 * 96**4 / 120 / 384 / 10100 / 2.2837


def test_the_lightest_passes_and_none_lighter_does():
    loads = [{"case": "L", "line": "900 plf"}]
    assert beam(section="lightest I", loads=loads).section == "I 7x5.80"
    lighter = beam(section="I 6x4.69", loads=loads)
    assert lighter.status == "fail"
    assert "I 7x5.80" in lighter.advice


def test_the_guards_post_takes_its_welded_strength():
    post = example("guardrail")["P1"]
    assert value(post, "M_x_base", "lbf*in") == approx(200 * 42)
    assert capacity(post, "bending-x", "kip*in") < 15 * 1.51 / 1.65


@pytest.mark.parametrize(
    "name", ["guardrail", "mullion", "aluminum-canopy-adm", "adm-2020-examples"]
)
def test_the_projects_pass(name):
    assert example(name).status == "ok"
