"""The truss analysis, against a frame with member loads and against plain statics."""

import math
import random

import pytest

from calcdoc.analysis.plane import Bar, BarLoad, JointLoad, resultant
from calcdoc.analysis.truss import Truss
from calcdoc.analysis.truss_loads import analyse

PIN, ROLLER = (True, True), (False, True)


def warren(panels, depth=1.0, jitter=lambda: 0.0):
    """Bottom joints are even and top joints odd. The top chord is continuous."""
    joints = tuple((i + jitter(), depth * (i % 2) + jitter()) for i in range(2 * panels + 1))
    top = [Bar(i, i + 2) for i in range(1, 2 * panels - 1, 2)]
    bottom = [Bar(i, i + 2) for i in range(0, 2 * panels, 2)]
    bars = (*top, *bottom, *(Bar(i, i + 1) for i in range(2 * panels)))
    return Truss(joints, bars, {0: PIN, 2 * panels: ROLLER}, (tuple(range(len(top))),))


def frame(truss, EA, EI, loads):
    """The whole problem at once, with the loads on the members."""
    from Pynite import FEModel3D

    model, chord = FEModel3D(), truss.chords[0]
    model.add_material("m", 1, 1, 0.3, 0)
    turning = {truss.bars[bar].start for bar in chord[1:]}
    for joint, (x, y) in enumerate(truss.joints):
        model.add_node(f"n{joint}", x, y, 0)
        held = truss.supports.get(joint, (False, False))
        model.def_support(f"n{joint}", *held, True, True, True, joint not in turning)
    for bar, (a, b) in enumerate(truss.bars):
        model.add_section(f"s{bar}", EA[bar], 1, EI.get(bar, 1), 1)
        model.add_member(f"b{bar}", f"n{a}", f"n{b}", "m", f"s{bar}")
        model.def_releases(f"b{bar}", Rzi=bar not in chord[1:], Rzj=bar not in chord[:-1])
    for load in loads:
        for direction, size in zip(("FX", "FY"), load.force, strict=True):
            if isinstance(load, JointLoad):
                model.add_node_load(f"n{load.joint}", direction, size)
            elif load.at is None:
                w = size / truss.lengths[load.bar]
                model.add_member_dist_load(f"b{load.bar}", direction, w, w)
            else:
                model.add_member_pt_load(f"b{load.bar}", direction, size, load.at)
    model.analyze_linear()
    return model


@pytest.mark.parametrize("seed", range(4))
def test_a_kinked_continuous_chord_agrees_with_a_frame(seed):
    rng = random.Random(seed)
    truss = warren(4, jitter=lambda: rng.uniform(-0.2, 0.2))
    if seed % 2:
        truss = Truss(truss.joints, truss.bars, {0: PIN, 4: ROLLER, 8: PIN}, truss.chords)
    EA = [rng.uniform(1e5, 1e6) for _ in truss.bars]
    EI = dict.fromkeys(truss.bending, rng.uniform(1e3, 2e3))

    def force():
        return rng.uniform(-5, 5), rng.uniform(-20, 5)

    loads = [
        JointLoad(2, force()),
        BarLoad(0, force()),
        BarLoad(1, force(), 0.6),
        BarLoad(2, force()),
    ]
    [found] = analyse(truss, EA, EI, [loads])
    model = frame(truss, EA, EI, loads)
    for bar, L in enumerate(truss.lengths):
        member = model.members[f"b{bar}"]
        assert found.end_axial[bar] == pytest.approx((-member.axial(0), -member.axial(L)), abs=1e-7)
        moments = -member.moment("Mz", 0), -member.moment("Mz", L)
        assert found.end_moments[bar] == pytest.approx(moments, abs=1e-7)
    for joint, moved in enumerate(found.displacements):
        node = model.nodes[f"n{joint}"]
        assert moved == pytest.approx((node.DX["Combo 1"], node.DY["Combo 1"]), abs=1e-12)
    held = resultant(truss, [JointLoad(*pair) for pair in found.reactions.items()])
    assert [-size for size in held] == pytest.approx(resultant(truss, loads))
    assert found.residual == 0


@pytest.mark.parametrize(("panels", "depth"), [(2, 1), (10, 0.3), (30, 0.5), (90, 1)])
def test_a_slender_truss_is_no_mechanism(panels, depth):
    assert warren(panels, depth).freedom() is None


def test_taking_any_bar_from_a_determinate_truss_makes_a_mechanism():
    truss = warren(5)
    for bar in range(len(truss.bars)):
        fewer = truss.bars[:bar] + truss.bars[bar + 1 :]
        assert Truss(truss.joints, fewer, truss.supports).freedom() is not None


def test_bars_in_line_but_for_rounding_do_not_hold_their_joint():
    joints = ((0, 0), (1.664, 0.446), (8, 2.144), (8, 0))
    bars = (Bar(0, 1), Bar(1, 2), Bar(2, 3), Bar(0, 3))
    free = Truss(joints, bars, {0: PIN, 2: PIN, 3: ROLLER}).freedom()
    assert free.joint == 1
    assert abs(free.direction[0] / free.direction[1]) == pytest.approx(
        math.tan(math.radians(15)), rel=0.01
    )
