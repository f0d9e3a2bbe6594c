"""Expected values are worked here from the clauses. Published ones are in tests/verification."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.standards.aisc_360_22.connections import center
from calcdoc.standards.aisc_360_22.connections.bolt_group import pattern
from calcdoc.standards.aisc_360_22.connections.weld_group import outline
from tests.standards.aisc_360_22.connections.joints import capacity, having, joint, refused
from tests.support import value

A_B = math.pi * 0.75**2 / 4
FILLET = 0.75 * 0.6 * 70 * 0.25 / math.sqrt(2)
"""A quarter inch of E70, kip/in."""
PLY = {"thickness": "1/4 in", "material": "A36", "edge": "1.25 in"}
ARMS = st.floats(-7, 5).map(lambda power: 10**power)
ANGLES = st.floats(0, math.tau)


def bolts(force, rows=3, keys=None, **own):
    return joint("bolt-group", bolts={"rows": rows, **own}, force=force, **keys or {})


def welds(force, keys=None, **own):
    return joint("weld-group", welds={"size": "1/4 in", **own}, force=force, **keys or {})


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(2, 8), st.integers(1, 4), st.floats(2, 8), ARMS, ANGLES)
def test_the_forces_about_the_center_balance_any_load(rows, columns, gauge, arm, angle):
    """They are worked again from the center alone."""
    places, load = pattern(rows, columns, 3, gauge), (math.sin(angle), -math.cos(angle), -arm)
    found = center.solve_bolts(places, load)
    assert found.residual < 1e-6
    assert 0 < found.factor <= 0.9816 * len(places)
    if found.center:
        x_o, y_o = found.center
        farthest = max(math.dist(place, found.center) for place in places)
        X = Y = M = 0
        for x, y in places:
            if r := math.dist((x, y), found.center):
                R = (1 - math.exp(-3.4 * r / farthest)) ** 0.55
                u, v = R * (y - y_o) / r, -R * (x - x_o) / r
                X, Y, M = X + u, Y + v, M + x * v - y * u
        assert (X, Y, M) == pytest.approx([found.factor * each for each in load], abs=1e-3)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.sampled_from(["line", "two-lines", "l", "c", "box"]), st.floats(1, 20), ARMS, ANGLES)
def test_any_weld_group_balances(shape, width, arm, angle):
    found = center.solve_welds(outline(shape, 10, width), (math.sin(angle), -math.cos(angle), -arm))
    assert found.residual < 1e-6
    assert found.factor > 0


def test_from_concentric_to_pure_moment():
    def C(e):
        return value(bolts({"shear": "1 kip", "eccentricity": f"{e} in"}, columns=2), "C")

    assert C(0) == 6
    assert C(0.001) == pytest.approx(6 * (1 - math.exp(-3.4)) ** 0.55, rel=1e-3)
    assert C(-5) == pytest.approx(C(5))
    assert 10_000 * C(10_000) == pytest.approx(15.8, rel=0.01)  # Manual Table 7-7


def test_a_solution_out_of_balance_is_not_checked(monkeypatch):
    solve = center.solve_bolts
    monkeypatch.setattr(center, "solve_bolts", lambda *args: solve(*args)._replace(residual=0.01))
    assert having(bolts({"shear": "1 kip", "eccentricity": "3 in"}), "not-checked") == {
        "equilibrium"
    }


@pytest.mark.parametrize(
    ("own", "F_nv"),
    [
        ({"grade": "A490", "threads": "excluded"}, 84),
        ({"grade": "A307"}, 27),
        ({"grade": "F3148"}, 65),
        ({"grade": "Group 200"}, 90),
        ({"pitch": "20 in"}, 0.833 * 54),
    ],
)
def test_one_source_stresses_have_the_dagger(own, F_nv):
    found = bolts({"shear": "1 kip"}, **own)
    assert capacity(found, "bolts") == pytest.approx(3 * 0.75 * F_nv * A_B)
    assert "†" in found.check("bolts").clause


def test_each_ply_tears_out_at_its_own_end():
    edge = 1.2 * (1.25 - 13 / 32) * 0.25 * 58
    found = bolts({"shear": "1 kip"}, keys={"plies": [PLY, PLY]})
    assert capacity(found, "bolts") == pytest.approx(0.75 * (2 * edge + 54 * A_B))
    found = bolts({"shear": "1 kip", "eccentricity": "2 in"}, keys={"plies": [PLY]})
    assert capacity(found, "bolts") == pytest.approx(0.75 * value(found, "C") * edge)
    found = bolts({"shear": "1 kip"}, 1, {"plies": [PLY | {"edge": "2 in"}]}, holes="long-slots")
    assert capacity(found, "bolts") == pytest.approx(0.75 * 2.0 * 0.75 * 0.25 * 58)


def test_spacing_and_edges():
    force = {"shear": "1 kip"}
    assert having(bolts(force, pitch="1.9 in"), "fail") == {"bolt-spacing"}
    for edge, name in (("0.9 in", "edge-distance"), ("3.1 in", "greatest-edge")):
        assert having(bolts(force, keys={"plies": [PLY | {"edge": edge}]}), "fail") == {name}
    assert having(bolts(force, keys={"plies": [PLY]}, pitch="6.5 in"), "fail") == {"greatest-pitch"}


def test_slip_in_oversize_holes_on_class_b():
    found = bolts({"shear": "1 kip"}, slip="B", holes="oversize", grade="A490")
    assert capacity(found, "slip") == pytest.approx(3 * 0.85 * 0.5 * 1.13 * 35)


@pytest.mark.parametrize("t", [0.4, 0.7, 1.2])
def test_prying_by_statics(t):
    """The greatest pull at which neither the bolt nor the two hinges are overloaded."""
    B, a, b, delta = 0.75 * 90 * A_B, 1.5 + 0.375, 1.75 - 0.375, 1 - 0.8125 / 3
    M = 0.9 * 58 * 3 * t**2 / 4
    pulls = (min((M + delta * M * k / 2000) / b, B - delta * M * k / 2000 / a) for k in range(2001))
    fitting = {"thickness": f"{t} in", "material": "A36", "a": "1.5 in", "b": "1.75 in"}
    found = bolts({"tension": "3 kip"}, keys={"prying": fitting})
    assert capacity(found, "prying") == pytest.approx(max(pulls), rel=1e-3)


def test_tension_needs_a_word_on_prying():
    assert having(bolts({"tension": "3 kip"}), "not-checked") == {"prying"}


def test_the_fewest_rows_and_the_smallest_weld():
    assert value(joint("bolt-group", bolts={}, force={"shear": "72 kip"}), "rows") == 5
    found = joint(
        "weld-group", welds={"shape": "line", "length": "10 in"}, force={"shear": "56 kip"}
    )
    assert value(found, "w", "in") == pytest.approx(5 / 16)


@pytest.mark.parametrize(
    ("own", "angle", "length"),
    [
        ({"shape": "box", "length": "10 in", "width": "1 in"}, 0, 22),
        ({"shape": "box", "length": "10 in", "width": "6 in"}, 0, 0.85 * 20 + 1.5 * 12),
        ({"shape": "line", "length": "10 in"}, 90, 15),
        ({"shape": "line", "length": "50 in"}, 0, 50 * (1.2 - 0.002 * 200)),
        ({"shape": "line", "length": "100 in"}, 0, 180 / 4),
        ({"lines": [["0 in", "0 in", "6 in", "8 in"]]}, 0, 10 * (1 + 0.5 * 0.6**1.5)),
    ],
)
def test_concentric_welds(own, angle, length):
    found = welds({"shear": "1 kip", "angle": f"{angle} deg"}, **own)
    assert capacity(found, "weld") == pytest.approx(FILLET * length, rel=1e-4)


def test_a_line_of_weld_under_pure_moment_elastically():
    found = welds({"moment": "-1 kip-in"}, {"analysis": "elastic"}, shape="line", length="12 in")
    assert capacity(found, "weld", "kip*in") == pytest.approx(FILLET * 12**2 / 6)


def test_base_metal_and_weld_sizes():
    parts = [{"thickness": "1/4 in", "material": "A36", "faces": 2, "edge": True}]
    found = welds({"shear": "1 kip"}, {"parts": parts}, shape="line", length="10 in")
    assert capacity(found, "weld") == pytest.approx(0.75 * 0.6 * 58 * 0.25 / 2 * 10)
    assert having(found, "fail") == {"greatest-weld"}
    parts = [{"thickness": "1 in", "material": "A36"}]
    found = welds({"shear": "1 kip"}, {"parts": parts}, shape="line", length="0.9 in")
    assert having(found, "fail") == {"weld-size", "weld-length"}


@pytest.mark.parametrize(
    ("own", "force", "cause"),
    [
        ({"rows": 1}, {"eccentricity": "1 in"}, "one bolt cannot"),
        ({}, {"eccentricity": "1 in", "angle": "90 deg"}, "no effect on a level force"),
        ({"holes": "short-slots"}, {"eccentricity": "1 in"}, "along the slots"),
        ({"holes": "oversize"}, {}, "slip-critical"),
        ({"diameter": "18 mm"}, {}, "16, 20, 22"),
        ({"grade": "8.8"}, {}, "unknown bolt grade"),
        ({"pitch": "0.8 in"}, {}, "no steel"),
    ],
)
def test_bad_groups_are_refused(own, force, cause):
    assert cause in refused(
        {"type": "bolt-group", "bolts": own, "force": {"shear": "1 kip"} | force}
    )
