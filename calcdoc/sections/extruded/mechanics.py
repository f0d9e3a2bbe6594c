"""The properties that plastic bending and twisting need."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

from calcdoc.sections.extruded import outline
from calcdoc.sections.extruded.outline import Ring
from calcdoc.sections.extruded.section import CrossSection, Plate
from calcdoc.sections.thin.elements import Flat, Point, along, between, cross, dot
from calcdoc.sections.thin.torsion import Torsion, torsion


def _moment(rings: Iterable[Ring], direction: Point, level: float) -> float:
    """The first moment of what lies beyond a line, about that line."""
    moment = 0.0
    for ring in rings:
        for a, b in outline.edges(outline.beyond(ring, direction, level)):
            moment += cross(a, b) * ((dot(a, direction) + dot(b, direction)) / 6 - level / 2)
    return moment


def plastic_modulus(rings: Sequence[Ring], direction: Point, level: float) -> float:
    """About a line at this distance along the direction."""
    back = -direction[0], -direction[1]
    return _moment(rings, direction, level) + _moment(rings, back, -level)


def plastic_axis(parts: Sequence[tuple[Sequence[Ring], float]], direction: Point) -> float:
    """The line that halves the force, where each part has a stress of its own."""

    def force(level: float) -> float:
        clipped = ((outline.beyond(r, direction, level), f) for rings, f in parts for r in rings)
        return sum(f * outline.area(ring) for ring, f in clipped)

    reach = [dot(point, direction) for rings, _ in parts for ring in rings for point in ring]
    low, high = min(reach), max(reach)
    half = force(low) / 2
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if force(middle) > half else (low, middle)
    return high


def monosymmetry(section: CrossSection, toward: Point, center: Point) -> float:
    """β, which is positive if the larger flange is on the side `toward`."""
    across, third = (-toward[1], toward[0]), 0.0
    for a, b in (edge for ring in section.rings for edge in outline.edges(ring)):
        u, v, p, q = dot(a, across), dot(b, across), dot(a, toward), dot(b, toward)
        cubed = (p + q) * (p * p + q * q) / 20
        mixed = (u * u * (3 * p + q) + 2 * u * v * (p + q) + v * v * (p + 3 * q)) / 60
        third += cross(a, b) * (cubed + mixed)
    return 2 * dot(center, toward) - third / section.properties.about(across)


def _heading(plate: Plate) -> Point:
    x, y = between(plate.start, plate.end)
    return x / plate.b, y / plate.b


def _thin_walled(plates: Sequence[Plate]) -> Torsion:
    """Each plate is carried on to the middle of those that it meets, which are square to it."""
    reach, joints = [[0.0, plate.b] for plate in plates], []
    for (i, p), (j, q) in combinations(enumerate(plates), 2):
        gap, slack = between(p.start, q.start), 0.501 * max(p.t, q.t)
        s, r = dot(gap, _heading(p)), -dot(gap, _heading(q))
        if abs(dot(_heading(p), _heading(q))) < 0.5:
            if -slack <= s <= p.b + slack and -slack <= r <= q.b + slack:
                reach[i].append(s)
                reach[j].append(r)
                joints.append((along(p.start, _heading(p), s), i, j))
        elif math.hypot(*gap) <= 2 * slack and not p.free and p.lip is None:  # Back to back
            joints.append((along(p.start, _heading(p), p.b / 2), i, j))
    flats = [
        [Flat(along(p.start, _heading(p), min(own)), along(p.start, _heading(p), max(own)), p.t)]
        for p, own in zip(plates, reach, strict=True)
    ]
    pieces, tree = list(range(len(plates))), []
    for at, i, j in joints:
        if (first := pieces[i]) != (second := pieces[j]):
            pieces = [first if piece == second else piece for piece in pieces]
            tree.append((at, i, j))
    if len(set(pieces)) > 1:  # Angles back to back
        i, j = next(
            (i, j)
            for (i, p), (j, q) in combinations(enumerate(plates), 2)
            if dot(_heading(p), _heading(q)) > 0.5
        )
        tree.append((flats[i][0].start, i, j))
    return torsion(flats, [False] * len(flats), tree)


def torsion_constants(section: CrossSection) -> Torsion:
    """Of any section whose plates are known. Fillets are left out, which lowers J."""
    p, d, b = section.properties, section.depth, section.width
    if section.torsion:
        return section.torsion
    if section.is_round:
        return Torsion(0, 0, p.I_x + p.I_y, 0, closed=True)
    if section.shape == "bar":
        long, short = max(d, b), min(d, b)
        share = 1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12)
        return Torsion(0, 0, share * long * short**3, 0, closed=False)
    assert section.plates
    if section.shape == "tube":
        t_f, t_w = (
            next(each.t for each in section.plates if each.slope((0, 1)) == slope)
            for slope in (0, 1)
        )
        J = 2 * section.enclosed**2 / ((b - t_w) / t_f + (d - t_f) / t_w)
        return Torsion(0, 0, J, 0, closed=True)
    found = _thin_walled(section.plates)
    x, y = (0.0 if abs(each) < 1e-4 * max(d, b) else each for each in found[:2])
    return found._replace(x=x, y=y, C_w=found.C_w * (found.C_w > 1e-6 * p.A * min(d, b) ** 4))
