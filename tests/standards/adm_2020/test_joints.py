"""Expected values are recomputed here from the Manual's formulas, in kips and inches."""

from math import hypot, pi, sqrt

import pytest

from tests.standards.adm_2020.members import BASIS, capacity, check, member
from tests.support import calculate, refusal, step

approx = pytest.approx


def weld(**keys):
    return calculate(**BASIS | {"type": "fillet-weld", "size": "1/4 in"} | keys)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, 0.51 * 24 / 1.95),
        ({"method": "lrfd"}, 0.51 * 24 * 0.75),
        ({"filler_strength": "35 ksi"}, 0.51 * 35 / 1.95),
        ({"filler_strength": "35 ksi", "other": "6063-T5"}, 0.6 * 17 * sqrt(2) / 1.95),
    ],
)
def test_the_weld_metal_or_the_weaker_fusion_face_governs(keys, expected):
    assert capacity(weld(length="4 in", shear="1 kip", **keys), "weld", "ksi") == approx(expected)


def test_a_weld_all_round_a_post():
    found = weld(
        around={"diameter": "3 in"}, thickness="1/16 in", moment_x="6 kip-in", shear="0.2 kip"
    )
    per_inch = hypot(6 / (pi * 9 / 4), 0.2 / (3 * pi))
    assert check(found, "weld").ratio == approx(per_inch / (0.25 / sqrt(2) * 0.51 * 24 / 1.95))
    assert check(found, "base-metal").ratio == approx(per_inch / (24 / 16 / 1.95), rel=5e-3)


def test_welds_too_short_or_too_long():
    assert weld(length=["4 in", "0.9 in"], shear="1 lb").status == "fail"
    assert step(weld(length=["40 in", "5 in"], shear="1 lb"), "L_w", "in") == approx(30)


def test_a_type_with_no_standard_still_means_the_1967_one():
    old = calculate(
        type="fillet-weld", material="6061-T6", size="1/4 in", length="4 in", shear="1 kip"
    )
    assert old.standard.startswith("AA 1967")


def screwed(size="1/4-20", base=0.125, screw=(), **keys):
    alloy = {} if "Ftu" in screw else {"alloy": "7075-T73"}
    typed = {"screw": {"size": size, "head": "0.5 in"} | alloy | dict(screw)}
    typed |= {"part": {"thickness": "0.1 in", "edge": "0.45 in"}}
    typed |= {"base": {"thickness": f"{base} in", "edge": "1 in"}}
    return calculate(**BASIS | {"type": "screwed-joint", "material": "6063-T6"} | typed | keys)


@pytest.mark.parametrize(
    ("size", "L_e", "expected"),
    [
        ("1/4-20", 0.07, 1.01 * 0.25 * 0.07 * 25),
        ("1/4-20", 0.125, 1.2 * 0.25 * 0.125 * 25),
        ("1/4-20", 0.2, 1.2 * 0.25 * 25 * 0.05 + 1.16 * 0.54 * 30 * 0.075),
        ("1/4-20", 0.5, 0.58 * 0.54 * 0.375 * 30),
        ("#10-16", 0.04, 1.01 * 0.19 * 0.04 * 25),
        ("10-16", 0.2, 1.2 * 0.19 * 25 * 0.05 + 3.26 * 0.19 * 30 * 0.075),
        ("10-16", 0.3, 1.63 * 0.19 * 0.3 * 30),
    ],
)
def test_pull_out(size, L_e, expected):
    assert step(screwed(size, L_e, tension="10 lb"), "R_no", "kip") == approx(expected)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, 3 * (0.5 - 9 / 32)),
        ({"crown": True}, 0.7 * 3 * (0.5 - 9 / 32)),
        ({"screw": {"head": "1 in"}}, 3 * (0.625 - 9 / 32)),
        ({"screw": {"hole": "tight"}}, 1.34 * 0.5 * 0.1 * 25),
        ({"screw": {"countersunk": True}}, (0.27 + 0.58) * 0.25 * 0.1 * 25),
    ],
)
def test_pull_over(keys, expected):
    assert step(screwed(tension="10 lb", **keys), "R_nv", "kip") == approx(expected)


def test_shear_in_a_screwed_joint():
    stainless = {"Ftu": "100 ksi", "Fsu": "60 ksi"}

    def strength(**keys):
        return capacity(screwed(shear="10 lb", **keys), "shear", "kip")

    assert strength() == approx(1.168 / 1.25 / 3, rel=1e-3)
    assert strength(screw=stainless) == approx(0.45 * 0.1 * 30 / 3)
    assert strength(base=0.05, method="lrfd") == approx(0.5 * 4.2 * sqrt(0.05**3 * 0.25) * 30)
    assert strength(engaged="0.06 in") == approx(strength(base=0.06))
    assert screwed(shear="10 lb", count=2, spacing="0.6 in").status == "fail"


@pytest.mark.parametrize("keys", [{"chase": True}, {"base": 0.05}])
def test_pull_out_with_no_rule_needs_a_strength_and_its_source(keys):
    assert screwed(tension="100 lb", **keys).status == "incomplete"
    found = screwed(tension="100 lb", strength={"pull_out": "80 lb", "source": "Tests"}, **keys)
    assert check(found, "pull-out").ratio == approx(1.25)


PLIES = {
    "part": {"thickness": "1/4 in", "edge": "1 in"},
    "base": {"thickness": "1/2 in", "edge": "0.8 in"},
}
ROW = BASIS | PLIES | {"count": 2, "spacing": "2 in", "shear": "4 kip"}


def test_bolts_are_checked_only_against_given_strengths():
    typed = ROW | {"type": "bolted-joint", "bolt": {"diameter": "1/2 in"}}
    unchecked = {each.name for each in calculate(**typed).checks if each.status == "not-checked"}
    assert unchecked == {"shear", "bearing", "block-shear"}
    given = {"shear": "4 kip", "bearing": "2.5 kip", "block_shear": "10 kip"}
    assert "'source' is required" in refusal(**typed, strength=given)
    found = calculate(**typed, strength=given | {"source": "Table 5-5"})
    assert [check(found, name).ratio for name in ("shear", "bearing", "block-shear")] == approx(
        [0.5, 0.8, 0.4]
    )


def test_rivets_in_double_shear():
    rivet = {"alloy": "2117-T4", "diameter": "3/8 in", "hole": "0.4 in"}
    found = calculate(**ROW, type="riveted-joint", rivet=rivet, planes=2)
    assert capacity(found, "shear", "kip") == approx(2 * pi / 4 * 0.16 * 26 / 2.34)
    assert [check(found, name).status for name in ("hole", "block-shear")] == [
        "fail",
        "not-checked",
    ]


def test_a_pin_in_a_clevis():
    found = calculate(
        **BASIS, **PLIES, type="pinned-joint", pin={"diameter": "1/2 in"}, shear="2 kip"
    )
    V, M = 1 / (pi / 16 * 22.8 / 2.34), 0.75 / 4 / (pi / 8 / 21.3 * 38 / 2.34)
    assert check(found, "combined").ratio == approx(V**3 + M)
    assert step(found, "R_nb2", "kip") == approx(1.33 * 0.4 * 0.5 * 38)


def test_a_formed_web_cripples_sooner_at_an_end_and_with_bending():
    channel = {
        "shape": "channel",
        "depth": "4 in",
        "flange": "1.5 in",
        "thickness": "0.06 in",
        "radius": "1/8 in",
    }
    C = 0.06**2 * (0.46 * 20.7 + 0.02 * sqrt(10100 * 20.7)) / 0.525 / 1.95
    for distance, expected in (("0 in", 1.2 * C * 3.3), ("24 in", C * 7.4)):
        bearing = {"force": "0.2 kip", "length": "2 in", "distance": distance}
        found = member(channel, material="5052-H32", bearing=bearing, moment_x="1 kip-in")
        assert capacity(found, "web-crippling", "kip") == approx(expected)
        both = 0.2 / expected + check(found, "bending-x").ratio
        assert check(found, "crippling-bending").ratio == approx(both)


def test_a_long_bearing_gains_nothing_beyond_the_confirmed_rule():
    found = member("I 5x3.70", bearing={"force": "1 kip", "length": "4 in", "distance": "24 in"})
    expected = 0.4 * 0.19**2 * (1 + 0.6 * (0.19 / 0.32) ** 1.5) * sqrt(10100 * 35 * 0.32 / 0.19)
    assert capacity(found, "web-crippling", "kip") == approx(expected / 1.95)
