from functools import cache

import yaml

from calcdoc.analysis.plane import BarLoad, JointLoad
from calcdoc.resources import EXAMPLES
from tests.analysis.frames import HINGED, PIN, RIGID, WALL, Analysed
from tests.support import calculate, example, value
from tests.verification.rows import Group, Row, shipped, worked

TITLE = "AISC 360-22 frames"
INTRODUCTION = """
The two benchmark problems of the Commentary to AISC 360-22 (Figs. C-C2.2 and C-C2.3), and Examples
C.1A and C.1B of the AISC Design Examples, v16.0. Each member is one element.
"""
NOT_COMPARED = """
The benchmarks' values with shear deformation, which calcdoc leaves out: they are up to 1.3 % higher
in moment and 3.5 % in deflection. Example III-1's `B_2`, as a frame is not amplified by Appendix 8.
"""
SOLVER = "Not from a shipped project: the test calls the frame solver, at the book's stiffness."
W14X48 = 14.1, 484


def pinned(P, hinges=RIGID):
    """Case 1: 28 ft between pins, under 0.2 kip/ft."""
    loads = [JointLoad(1, (0, -P)), BarLoad(0, (0.2 * 28, 0))]
    return Analysed([(0, 0), (0, 336)], [(0, 1, *W14X48, hinges)], {0: PIN, 1: WALL}, loads)


def cantilever(P, hinges=RIGID):
    """Case 2: 1 kip at the tip."""
    members, loads = [(0, 1, *W14X48, hinges)], [JointLoad(1, (1, -P))]
    return Analysed([(0, 0), (0, 336)], members, {0: PIN}, loads, fixed=[0])


def _benchmarks():
    for P, M, sag in ((0, 235, 0.197), (150, 269, 0.224), (300, 313, 0.261), (450, 375, 0.311)):
        yield Row(f"Case 1, {P} kip", "moment, kip·in", M, pinned(P).moment(0))
        yield Row(f"Case 1, {P} kip", "deflection, in", sag, pinned(P).deflection(0))
    for P, M, sway in ((0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)):
        yield Row(f"Case 2, {P} kip", "moment, kip·in", M, cantilever(P).moment(0))
        yield Row(f"Case 2, {P} kip", "deflection, in", sway, cantilever(P).moved[1, 0])


def _four_bays(w, stiffness):
    """With the leaning columns as members. `w` is in kip/ft, and holds any 1.6."""
    joints = [(360 * i, y) for y in (0, 240) for i in range(5)]
    members = [(i, i + 5, 19.1, 533, RIGID if i in (1, 2) else HINGED) for i in range(5)]
    members += [(i + 5, i + 6, 11.8, 612, RIGID if i == 1 else HINGED) for i in range(4)]
    loads = [*(BarLoad(5 + i, (0, -30 * w)) for i in range(4)), JointLoad(6, (0.24 * w, 0))]
    return Analysed(joints, members, dict.fromkeys(range(5), PIN), loads, stiffness=stiffness)


def _drifts():
    for method, w, alpha, first, second, full, M in (
        ("LRFD", 2.4, 1, 0.181, 0.290, 0.204, 126),
        ("ASD", 1.6, 1.6, 0.193, 0.321, 0.223, 84.1),
    ):
        reduced, stiff = _four_bays(alpha * w, 0.8), _four_bays(alpha * w, 1)
        for case, name, published, ours in (
            ("C.1A", "first-order drift, in", first, reduced.first.moved[0, 6:8, 0].mean()),
            ("C.1A", "second-order drift, in", second, reduced.moved[6:8, 0].mean()),
            ("C.1B", "second-order drift, in", full, stiff.moved[6:8, 0].mean()),
            ("C.1B", "moment in column C, kip·ft", M, stiff.moment(2) / 12 / alpha),
        ):
            yield Row(f"{case}, {method}", name, published, float(ours), 0.02)


def _forces():
    text = (EXAMPLES / "steel-frames" / "project.yaml").read_text(encoding="utf-8")
    typed = yaml.load(text, yaml.BaseLoader)
    asd = calculate(**typed["defaults"] | typed["calculations"][0] | {"method": "asd"})
    for method, frame, M, P in (
        ("LRFD", example("steel-frames")["C1A"], 127, 72.6),
        ("ASD", asd, 84.8, 48.4),
    ):
        yield Row(method, "moment in column C, kip·ft", M, value(frame, "M_C0_C", "kip*ft"))
        yield Row(method, "force in column C, kip", P, value(frame, "P_C0_C", "kip"))


@cache
def groups():
    origin = f"{shipped('steel-frames')} For ASD, the test changes its `method`."
    return [
        worked("Example C.1A", _forces(), origin),
        worked("Drifts of Examples C.1A and C.1B", _drifts(), SOLVER),
        Group("The Commentary's benchmarks", list(_benchmarks()), SOLVER, worked=True),
    ]
