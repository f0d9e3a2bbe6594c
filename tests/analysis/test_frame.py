"""The frame solver, against closed forms (Timoshenko and Gere, chapters 1 and 2) and PyNite."""

import random
from math import cos, cosh, pi, sqrt, tan

import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from calcdoc.analysis.frame import Prop
from calcdoc.analysis.frame_loads import Couple, Leaning, Spread
from calcdoc.analysis.plane import BarLoad, JointLoad
from tests.analysis.frames import HINGED, PIN, RIGID, WALL, Analysed, E
from tests.verification.source_aisc_frames import cantilever, pinned

EI = E * 484
EULER = pi**2 * EI / 336**2


@pytest.mark.parametrize("hinges", [RIGID, HINGED])
@pytest.mark.parametrize("P", [450, 0.95 * EULER, -2000])
def test_one_element_has_the_whole_effect_of_its_curvature(P, hinges):
    u, w = sqrt(abs(P) / EI) * 168, 0.2 / 12
    exact = w * EI / P * (1 / (cos(u) if P > 0 else cosh(u)) - 1)
    assert pinned(P, hinges).moment(0) == approx(exact, rel=1e-4)


@pytest.mark.parametrize("hinges", [RIGID, (False, True)])
def test_a_hinge_at_the_tip_changes_nothing(hinges):
    k = sqrt(280 / EI)
    assert cantilever(280, hinges).moment(0) == approx(tan(336 * k) / k, rel=1e-4)


@pytest.mark.parametrize("times", [1.001, 1.3, 3.9, 5, 9.5, 20])
def test_no_load_past_buckling_gives_an_answer(times):
    assert cantilever(0.999 * EULER / 4).stable
    assert not cantilever(times * EULER / 4).stable
    assert not pinned(times * EULER, HINGED).stable
    assert cantilever(times * EULER / 4).load_factor == approx(1 / times, rel=3e-4)


def test_a_leaning_column_lowers_the_buckling_load():
    """With no load of its own, a cantilever steadies 3 E I / L²."""
    loads, props = [Leaning(1, 100), JointLoad(1, (1, 0))], (Prop(1, None, 336),)
    pole = Analysed(
        [(0, 0), (0, 336)], [(0, 1, 14.1, 484, RIGID)], {0: PIN}, loads, [0], props=props
    )
    assert pole.load_factor == approx(3 * EI / 336**2 / 100, rel=2e-4)
    assert pole.moment(0) == approx(336 / (1 - 1 / pole.load_factor), rel=2e-4)


def braced(H, P, diagonals=((0, 2), (3, 1)), more=()):
    """A bay 240 in wide and 180 in high, every joint a pin."""
    members = [(a, b, 10, 200, HINGED) for a, b in ((0, 1), (3, 2), (1, 2))]
    members += [(a, b, 1, 0.1, HINGED) for a, b in diagonals]
    loads = [JointLoad(1, (H, -P)), JointLoad(2, (0, -P)), *more]
    joints, ties = [(0, 0), (0, 180), (240, 180), (240, 0)], frozenset(range(3, len(members)))
    return Analysed(joints, members, {0: PIN, 3: PIN}, loads, ties=ties)


@pytest.mark.parametrize("H", [20, 0.4, -0.4, -20])
def test_one_of_two_crossed_ties_is_taut_however_slight_the_push(H):
    """The columns' shortening slackens both. The taut one takes the push and the P-delta."""
    bay = braced(H, 100)
    sway = (bay.moved[1, 0] * bay.axial[0] + bay.moved[2, 0] * bay.axial[1]) / -180
    assert bay.stable
    assert bay.axial[3:][:: 1 if H > 0 else -1] == approx([1.25 * abs(H + sway), 0], rel=2e-3)


def test_a_tie_with_no_partner_holds_one_way_only():
    assert braced(5, 0, [(0, 2)]).stable
    assert not braced(-5, 0, [(0, 2)]).stable
    assert not braced(-5, 50, [(0, 2)]).stable


def test_crossed_members_do_not_meet():
    """Were they joined where they cross, the slack one would hold the other."""
    assert braced(10, 0).axial == approx([0, -7.5, -10, 12.5, 0], abs=0.02)


def test_a_mechanism_is_found_and_a_joint_of_hinges_is_not_one():
    assert braced(1, 0).frame.freedom() is None
    free = braced(1, 0, []).frame.freedom()
    assert free.joint in (1, 2)
    assert abs(free.direction[1]) < 1e-9


def random_frame(rng):
    """Two bays and two stories, out of square, with hinges, a brace and every kind of load."""
    joints = [
        (300 * i + rng.uniform(-20, 20), 150 * j + rng.uniform(-15, 15))
        for j in range(3)
        for i in range(3)
    ]
    members = [(n, n + 3, 20, rng.uniform(300, 900), RIGID) for n in range(6)]
    ends = [RIGID, RIGID, (True, False), (False, True)]
    members += [(n, n + 1, 12, rng.uniform(400, 1200), rng.choice(ends)) for n in (3, 4, 6, 7)]
    members += [(0, 4, 3, 60, HINGED)] * rng.randint(0, 1)
    loads = [JointLoad(n, (rng.uniform(-3, 8), -rng.uniform(50, 150))) for n in range(3, 9)]
    loads += [Couple(4, rng.uniform(-500, 500)), BarLoad(6, (0, -30)), BarLoad(7, (0, -20), 100)]
    loads += [Spread(8, 40, 200, 0.3, 0.05), BarLoad(0, (6, 0))]
    return joints, members, dict.fromkeys(range(3), PIN), loads, [rng.randrange(3)]


def by_pynite(joints, members, supports, loads, fixed):
    """With each member in six pieces, which it needs."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", E, 11_200, 0.3, 0)
    points = [*joints]
    for a, b, *_ in members:
        points += np.linspace(joints[a], joints[b], 7)[1:-1].tolist()
    for n, (x, y) in enumerate(points):
        model.add_node(str(n), x, y, 0)
        model.def_support(str(n), *supports.get(n, (False, False)), True, True, True, n in fixed)
    for n, (a, b, A, I, hinges) in enumerate(members):
        model.add_member(str(n), str(a), str(b), "steel", model.add_section(str(n), A, I, I, 1))
        model.def_releases(str(n), Rzi=hinges[0], Rzj=hinges[1])
    for load in loads:
        name = str(load[0])
        if isinstance(load, Couple):
            model.add_node_load(name, "MZ", load.moment)
        elif isinstance(load, Spread):  # PyNite loses part of a tapered load on a divided member
            for part in np.linspace(0, 1, 81)[1::2]:
                x, w = (a + part * (b - a) for a, b in (load[1:3], load[3:]))
                model.add_member_pt_load(name, "FY", -w * (load.end - load.start) / 40, x)
        for way, size in zip(("FX", "FY"), getattr(load, "force", ()), strict=False):
            if isinstance(load, JointLoad):
                model.add_node_load(name, way, size)
            elif load.at:
                model.add_member_pt_load(name, way, size, load.at)
            else:
                model.add_member_dist_load(name, way, *[size / model.members[name].L()] * 2)
    model.analyze_PDelta(check_stability=False)
    return model


@pytest.mark.parametrize("seed", range(2))
def test_random_frames_agree_with_pynite(seed):
    typed = random_frame(random.Random(seed))
    ours, theirs = Analysed(*typed), by_pynite(*typed)
    nodes = [theirs.nodes[str(n)] for n in range(9)]
    moved = np.array([(node.DX["Combo 1"], node.DY["Combo 1"]) for node in nodes])
    assert abs(ours.moved[:, :2] - moved).max() < 0.002 * abs(moved).max()
    assert abs(ours.first.moved[0, :, :2] - moved).max() > 0.01 * abs(moved).max()
    for bar in range(10):
        member, response = theirs.members[str(bar)], ours.response(bar)
        for x in np.linspace(0, member.L(), 7)[:-1] + 1e-6:
            expected = abs(member.moment("Mz", x))
            found = abs(response.at("moment", x).value)
            assert found == approx(expected, abs=0.005 * ours.moment(bar) + 1)


def test_the_simple_span_is_that_of_the_beam_solver():
    loads = [Spread(0, 40, 200, 0.3, 0.05), BarLoad(0, (0, -20), 100), BarLoad(0, (0, -9))]
    beam = Analysed([(0, 0), (300, 0)], [(0, 1, 10, 99, RIGID)], {0: PIN, 1: PIN}, loads)
    x = np.linspace(1, 299, 12)
    for effect, found in zip(("moment", "shear"), beam.placed.simple(0, x), strict=True):
        assert found[0] == approx([beam.response(0).at(effect, each).value for each in x])


def test_a_wall_roller_takes_half_the_wind():
    assert pinned(0).frame.supports[1] == WALL
    assert pinned(0).second.reactions[0, :, 0] == approx([-2.8, -2.8])
