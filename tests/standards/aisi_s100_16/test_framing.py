"""Studs, joists and purlins under loads, against calculations made here in inches and ksi."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from tests.support import calculate, convert, step

BASE = {"standard": "aisi-s100-16", "material": "ST50H", "self_weight": False, "bearing": "none"}
UPLIFT = [{"case": "W", "line": "-60 plf"}]


def check(found, name):
    return next(each for each in found.checks if each.name == name)


def stud(P, **keys):
    loads = [{"case": "D", "axial": f"{P} kip"}, {"case": "W", "line": "10 plf"}]
    entry = {"type": "column", "section": "362S162-54", "length": "12 ft", "loads": loads}
    entry |= {"unbraced": {"y": "0 ft", "flange": "0 ft"}, "combinations": ["D + W"]}
    return calculate(**BASE | entry | keys)


P_E = pi**2 * 29_500 * 0.873 / 144**2  # SFIA's I_x


@pytest.mark.parametrize(
    ("P", "keys", "B_1"),
    [
        (2, {}, 1 / (1 - 3.2 / P_E)),
        (2, {"method": "lrfd"}, 1 / (1 - 2 / P_E)),
        (3, {}, 1 / (1 - 4.8 / (0.9 * P_E))),
        (2, {"second_order": "none"}, 1),
    ],
)
def test_a_studs_moment_is_amplified(P, keys, B_1):
    found = stud(P, **keys)
    expected = check(found, "compression").ratio + B_1 * check(found, "bending-x").ratio
    assert check(found, "combined").ratio == approx(expected, rel=0.001)


def test_a_stud_at_its_buckling_load_fails():
    assert "buckling load" in check(stud(7.5), "combined").reason


def test_an_end_moment_alone_takes_its_gradient():
    found = stud(
        2, loads=[{"case": "D", "axial": "2 kip", "eccentricity": "1 in"}], combinations=["D"]
    )
    assert (step(found, "C_m"), step(found, "B_1x")) == approx((0.6, 1))


def test_a_cantilever_post_carries_the_notional_load():
    loads = [{"case": "D", "axial": "1 kip"}]
    found = stud(0, loads=loads, supports={"x": "cantilever"}, length="4 ft", combinations=["D"])
    B_2 = 1 / (1 - 1.6 / (P_E * (144 / (2.1 * 48)) ** 2))
    assert step(found, "M_rx", "kip*in") == approx(B_2 * 48 / 240, rel=0.001)


def purlin(section="8ZS2.25x059", **keys):
    entry = {"type": "beam", "section": section, "bracing": "continuous", "loads": UPLIFT}
    entry |= {"through_fastened": True} | ({} if "spans" in keys else {"span": "24 ft"})
    return calculate(**BASE | entry | keys)


@pytest.mark.parametrize(
    ("section", "keys", "R"),
    [
        ("6.5ZS2.25x059", {}, 0.70),
        ("8ZS2.25x059", {}, 0.65),
        ("8ZS2.25x059", {"through_fastened": {"insulation": "4 in"}}, 0.65 * 0.96),
        ("10ZS2.25x070", {}, 0.50),
        ("9CS2.5x059", {"procedure": "direct-strength"}, 0.40),
    ],
)
def test_uplift_on_a_simple_span_takes_the_tabulated_factor(section, keys, R):
    found = purlin(section, **keys)
    capacity = convert(check(found, "bending-x").capacity, "kip*in")
    assert capacity == approx(R * step(found, "M_nlo", "kip*in") / 1.67)


@pytest.mark.parametrize(
    "keys",
    [
        {"span": "34 ft"},
        {"section": "8ZS3.25x059"},
        {"bracing": "none"},
        {"spans": ["24 ft", "24 ft"]},
        {"span": "8 ft", "supports": ["fixed", "free"]},
        {"loads": [{"case": "W", "point": "-1 kip", "at": "12 ft"}]},
        {"through_fastened": {"insulation": "8 in"}},
    ],
)
def test_outside_its_limits_the_panels_are_not_relied_on(keys):
    found, bare = purlin(**keys), purlin(**keys | {"through_fastened": False})
    assert check(found, "bending-x").ratio == approx(check(bare, "bending-x").ratio)


def test_sheathing_on_the_top_flange_does_not_help_the_bottom_one():
    def ratio(load, **keys):
        braced = {"top": "continuous", "bottom": "continuous"}
        found = purlin(
            "800S200-54",
            bracing=braced,
            through_fastened=False,
            loads=[{"case": "D", "line": load}],
            **keys,
        )
        return check(found, "bending-x").ratio

    spring = {"rotational_restraint": {"top": "0.1 kip"}}
    assert ratio("50 plf", **spring) < 0.97 * ratio("50 plf")
    assert ratio("-50 plf", **spring) == approx(ratio("-50 plf"))


def test_the_lightest_stud_passes_and_the_next_lighter_do_not():
    found = stud(2.5, section="lightest 362S162")
    assert (found.section, found.status) == ("362S162-54", "ok")
    assert stud(2.5, section="362S162-43").status == "fail"
