"""Whole calculations: what is printed, assumed, refused and left NOT CHECKED."""

import re
from math import hypot

import pytest
from pytest import approx  # noqa: PT013

from tests.standards.aisc_360_22 import plain
from tests.standards.aisc_360_22.members import BASE, assumes, check, member, requires
from tests.support import calculate, convert, refusal, step

EVERYTHING = {"compression": 1, "moment_x": 1, "moment_y": 1, "shear": 1, "shear_x": 1}


def capacity(calculation, name):
    found = check(calculation, name).capacity
    return convert(found, "kip*in" if "ft" in found.unit else "kip")


@pytest.mark.parametrize(
    ("section", "length", "force", "keys", "title", "equation"),
    [
        ("W14x90", 10, "compression", {}, "flexural buckling about y", "E3-1"),
        ("W14x90", 20, "compression", {"unbraced": {"y": "5 ft"}}, "buckling about x", "E3-1"),
        ("W14x90", 20, "compression", {"K": {"y": 0.5, "z": 1}}, " torsional buckling", "E4-1"),
        ("W14x90", 9, "compression", {"unbraced": {"x": "0 ft", "y": "0 ft"}}, "yielding", "E3-1"),
        ("C8x11.5", 9, "compression", {"unbraced": {"y": "1 ft", "z": "9 ft"}}, "l-tors", "E4-1"),
        ("HP16x88", 2, "compression", {}, "local and flexural", "E7-1"),
        ("HSS26.000x0.313", 10, "compression", {}, "local and flexural", "E7-1"),
        ("W18x50", 5, "moment_x", {}, "yielding", "F2-1"),
        ("W18x50", 12, "moment_x", {}, "lateral-torsional", "F2-2"),
        ("W18x50", 12, "moment_x", {"Cb": 2}, "yielding", "F2-1"),
        ("C15x33.9", 30, "moment_x", {}, "lateral-torsional", "F2-3"),
        ("W14x90", 5, "moment_x", {}, "flange local", "F3-1"),
        ("W14x90", 5, "moment_y", {}, "flange local", "F6-2"),
        ("HSS20x4x1/4", 2, "moment_x", {}, "web local", "F7-6"),
        ("HSS20x4x1/4", 2, "moment_y", {}, "flange local", "F7-3"),
        ("HSS12x2x1/4", 30, "moment_x", {}, "lateral-torsional", "F7-8"),
        ("HSS12x2x1/4", 150, "moment_x", {}, "lateral-torsional", "F7-9"),
        ("HSS20.000x0.375", 10, "moment_x", {}, "local buckling", "F8-2"),
        ("M12x10", 10, "shear", {}, "buckling", "G2-1"),
        ("HSS20x4x1/4", 10, "shear", {}, "buckling", "G4-1"),
        ("HSS26.000x0.313", 90, "shear", {}, "buckling", "G5-1"),
        ("HSS20x4x1/4", 10, "torsion", {}, "buckling", "H3-1"),
        ("Pipe4STD", 10, "torsion", {}, "yielding", "H3-1"),
    ],
)
def test_the_check_names_what_governs(section, length, force, keys, title, equation):
    (found,) = member(section, length, {force: 1}, **keys).checks
    assert title in found.title
    assert found.clause == f"AISC 360-22 Eq. {equation}"


@pytest.mark.parametrize("units", ["si", "mks"])
@pytest.mark.parametrize("section", ["W21x48", "MC12x10.6", "HSS12x8x3/16", "Pipe6STD"])
def test_other_units_rekey_and_give_the_same_ratios(section, units):
    us, other = (member(section, 8, EVERYTHING, units=u, Cm=0.9) for u in ("us", units))
    assert [c.ratio for c in other.checks] == approx([c.ratio for c in us.checks])


@pytest.mark.parametrize("force", [*EVERYTHING, "tension"])
@pytest.mark.parametrize("section", ["W21x48", "C15x33.9", "HSS12x8x3/16", "Pipe6STD"])
def test_only_the_properties_that_are_used_are_printed(section, force):
    calculation = member(section, 12, {force: 1}, shear_lag=1)
    used = [s.formula for s in calculation.steps if s.formula]
    for item in calculation.items:
        used += [x.formula for c in getattr(item, "comparisons", ()) for x in (c.left, c.right)]
    words = set(re.findall(r"\w+", " ".join(used)))
    listed = {s.symbol for s in calculation.steps if "Shapes" in s.clause}
    assert listed
    assert listed <= words


@pytest.mark.parametrize(
    ("method", "yields", "ruptures"), [("lrfd", 0.9, 0.75), ("asd", 1 / 1.67, 0.5)]
)
@pytest.mark.parametrize("section", ["L4x4x1/2", "WT6x20", "2L4x4x1/2", "C9x20", "W8x21"])
@pytest.mark.parametrize("U", [0.6, 1])
def test_tension_is_the_lower_of_yielding_and_rupture(section, U, method, yields, ruptures):
    A = plain.SHAPES[section].A
    keys = {"net_area": f"{A - 0.2} in2", "shear_lag": U, "method": method}
    calculation = member(section, 10, {"tension": 10}, **keys)
    expected = min(yields * 50 * A, ruptures * 65 * U * (A - 0.2))
    assert capacity(calculation, "tension") == approx(expected)


def test_a_fully_connected_section_is_a_requirement():
    calculation = member("HSS4x4x1/4", 10, {"tension": 10}, material="A500 Gr. C")
    assert calculation.status == "ok"
    assert requires(calculation, "`U` = 1")
    assert assumes(calculation, "`A_n` = `A_g`")


@pytest.mark.parametrize(
    ("section", "keys", "words"),
    [
        ("L4x4x1/2", {}, "shear_lag"),
        ("WT6x20", {"net_area": "5 in2"}, "shear_lag"),
        ("C9x20", {}, "shear_lag"),
        ("W8x21", {"material": {"Fy": "50 ksi"}}, "Fu"),
    ],
)
def test_rupture_is_never_passed_unknown_but_yielding_still_fails(section, keys, words):
    light = member(section, 10, {"tension": 10, "moment_x": 1}, **keys)
    assert words in check(light, "tension").reason
    assert check(light, "tension").status == check(light, "combined").status == "not-checked"
    assert check(member(section, 10, {"tension": 400}, **keys), "tension").status == "fail"


def test_a_net_area_above_the_gross_area_is_not_checked():
    assert member("W8x21", 10, {"tension": 10}, net_area="7 in2").status == "incomplete"


@pytest.mark.parametrize(("force", "words"), [("tension", "300"), ("compression", "200")])
def test_great_slenderness_is_advice(force, words):
    slender, stocky = (member("W8x21", L, {force: 1}) for L in (35, 10))
    assert slender.status == "ok"
    assert assumes(slender, words)
    assert not assumes(stocky, words)


@pytest.mark.parametrize("section", ["L4x4x1/2", "WT6x20", "2L4x4x1/2"])
def test_angles_and_tees_are_not_checked_in_torsion_or_bearing(section):
    bearing = {"force": "1 kip", "length": "3 in"}
    checks = member(section, 5, {"torsion": 1}, bearing=bearing).checks
    assert len(checks) == 3
    assert {c.status for c in checks} == {"not-checked"}


def test_a_noncompact_web_is_not_checked():
    calculation = member("M12x10", 2, {"moment_x": 1}, material={"Fy": "80 ksi"})
    assert "F4" in check(calculation, "bending-x").reason
    assert calculation.status == "incomplete"


def test_a_round_section_takes_the_resultant_shear():
    (found,) = member("Pipe6STD", 10, {"shear": 30, "shear_x": 20}).checks
    assert found.demand.value == approx(hypot(30, 20))


@pytest.mark.parametrize("method", ["lrfd", "asd"])
@pytest.mark.parametrize("section", ["W18x50", "C15x33.9"])
@pytest.mark.parametrize(
    ("l_b", "a", "equations"),
    [(2, 0, ("3", "5a")), (6, 4, ("3", "5b")), (6, 9, ("3", "4")), (6, 19, ("2", "4"))],
)
def test_web_under_a_concentrated_force(section, l_b, a, equations, method):
    bearing = {"force": "20 kip", "length": f"{l_b} in", "distance": f"{a} in"}
    calculation, s = member(section, bearing=bearing, method=method), plain.SHAPES[section]
    expected = {
        "web-yielding": plain.available(plain.web_yielding(s, 50, l_b, a), method, 1, 1.5),
        "web-crippling": plain.available(plain.web_crippling(s, 50, l_b, a), method, 0.75, 2),
    }
    for (name, R_c), equation in zip(expected.items(), equations, strict=True):
        assert capacity(calculation, name) == approx(R_c)
        assert check(calculation, name).clause.endswith(f"J10-{equation}")


def test_bearing_on_a_hollow_section_is_not_checked():
    checks = member("HSS6x6x1/4", bearing={"force": "1 kip", "length": "3 in"}).checks
    assert {c.name: c.status for c in checks} == dict.fromkeys(
        ("web-yielding", "web-crippling"), "not-checked"
    )


def test_a_grade_that_the_shape_is_not_made_in_is_pointed_out():
    assert requires(member("Pipe4STD", 5, {"shear": 1}), "not normally made")
    assert requires(member("W8x21", 5, {"shear": 1}, material="A53"), "not normally made")
    assert not requires(member("Pipe4STD", 5, {"shear": 1}, material="A53"), "not normally made")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"method": None}, "method"),
        ({"method": "lfrd"}, "lrfd"),
        ({"Cm": 1.2}, "0.2 to 1"),
        ({"Cm": 0.6, "second_order": "none"}, "no effect"),
        ({"second_order": "B2"}, "b1"),
    ],
)
def test_bad_options_are_refused(keys, words):
    entry = {"type": "member", "section": "W8x21", "length": "9 ft", "forces": {"shear": "1 kip"}}
    entry = {key: value for key, value in (BASE | entry | keys).items() if value}
    assert words in refusal(**entry)


@pytest.mark.parametrize("family", ["W", "HSS"])
def test_the_lightest_column_is_the_one_that_a_full_search_finds(family):
    passing = [
        s.w_s
        for s in plain.COVERED
        if s.family == family and 0.9 * plain.compression(s, 50, 168, 168, 168) >= 300
    ]
    chosen = member(f"lightest {family}", 14, {"compression": 300})
    assert plain.SHAPES[chosen.section].w_s == min(passing)


def beam(**keys):
    loads = [{"case": "D", "line": "0.5 klf"}]
    entry = {"type": "beam", "section": "W18x50", "bracing": "none", "self_weight": False}
    return calculate(**BASE | entry | {"loads": loads} | keys)


@pytest.mark.parametrize(
    ("keys", "C_b"),
    [
        # AISC Manual Table 3-1 gives the first three, to two decimals.
        ({}, 1.14),
        ({"bracing": ["15 ft"]}, 1.30),
        ({"loads": [{"case": "D", "point": "5 kip", "at": "15 ft"}]}, 1.32),
        ({"supports": ["fixed", "fixed"]}, 12.5 / (2.5 + 6 / 8 + 4 / 2)),
        ({"supports": ["fixed", "free"]}, 1),
        ({"supports": ["fixed", "free"], "Cb": 1.3}, 1.3),
    ],
)
def test_moment_gradient_of_a_beam(keys, C_b):
    calculation = beam(span="30 ft", **keys)
    found = step(calculation, "C_b")
    assert found == approx(C_b, abs=0.005)
    L_b = step(calculation, "L_b", "in")
    expected = 0.9 * plain.flexure(plain.SHAPES["W18x50"], 50, "x", L_b, found)
    assert capacity(calculation, "bending-x") == approx(expected)


def test_each_unbraced_length_of_each_flange_is_tabulated():
    calculation = beam(spans=["20 ft", "30 ft"])
    (table,) = [i for i in calculation.items if "unbraced length" in getattr(i, "caption", "")]
    assert sorted(row[0].split()[0] for row in table.rows) == ["Bottom", "Bottom", "Top", "Top"]
    worst = max(float(row[-1]) for row in table.rows)
    assert worst == approx(check(calculation, "bending-x").ratio, abs=0.01)
