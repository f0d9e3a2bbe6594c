"""A flat element that the user names on a drawn outline, measured and held to that outline."""

import math
from collections.abc import Callable, Sequence
from itertools import product

from calcdoc.errors import InputError
from calcdoc.sections.extruded.outline import Ring, chords
from calcdoc.sections.extruded.section import Plate
from calcdoc.sections.thin.elements import Point, along, between, dot

_STATIONS = 40
_ACROSS = "its line runs across a wall. Give two points along the wall."
_SUPPORT = 1.5
"""Metal this many times as thick as the flat is where it meets another."""


class _Line:
    """A line along a flat, by the distance from its first point."""

    def __init__(self, rings: Sequence[Ring], start: Point, end: Point) -> None:
        self.rings, self.start, self.length = rings, start, math.dist(start, end)
        x, y = (each / self.length for each in between(start, end))
        self.heading, self.normal = (x, y), (-y, x)

    def at(self, s: float) -> Point:
        return along(self.start, self.heading, s)

    def across(self, s: float) -> tuple[float, float] | None:
        """The two faces of the metal here, if the line is in metal or on its face."""
        near = 1e-3 * self.length
        found = chords(self.rings, self.at(s), self.normal)
        return next(((a, b) for a, b in found if a - near <= 0 <= b + near), None)

    def edge(self, s: float, way: int, t: float) -> tuple[float, bool]:
        """Going on from a place in the flat: where it ends, and whether it is held there."""

        def runs_on(at: float) -> bool:
            faces = self.across(at)
            return faces is not None and faces[1] - faces[0] <= _SUPPORT * t

        step = way * t / 4
        while runs_on(s + step):
            s += step
        held = self.across(s + step) is not None
        for _ in range(16):
            step /= 2
            s += step * runs_on(s + step)
        return s, held

    def stations(self, start: float, end: float) -> dict[float, tuple[float, float] | None]:
        places = (start + (end - start) * (n + 0.5) / _STATIONS for n in range(_STATIONS))
        return {s: self.across(s) for s in places}


def _middle(typed: _Line, said: Callable[[Point], str]) -> tuple[_Line, float]:
    """The line at mid-thickness of the wall that a line lies in, and that wall's thickness."""
    found = {}
    for s, faces in typed.stations(0, typed.length).items():
        if faces is None:
            raise InputError(f"its line leaves the metal at {said(typed.at(s))}.")
        found[s] = faces
    t = min(b - a for a, b in found.values())
    plain = [(s, (a + b) / 2) for s, (a, b) in found.items() if b - a <= 1.02 * t]
    if plain[-1][0] - plain[0][0] < t:  # It tapers, so its own line is kept
        plain = [(s, plain[0][1]) for s, (a, b) in found.items() if b - a <= _SUPPORT * t]
    start, end = (along(typed.at(s), typed.normal, offset) for s, offset in (plain[0], plain[-1]))
    if start == end:
        raise InputError(_ACROSS)
    return _Line(typed.rings, start, end), t


def measured(
    rings: Sequence[Ring], name: str, ends: tuple[Point, Point], said: Callable[[Point], str]
) -> Plate:
    """The flat through two points, carried on to its supports or its tip, at its least thickness.

    A rib between the points is passed over. `said` writes a point as the drawing has it.
    """
    if not math.dist(*ends):
        raise InputError("'from' and 'to' are the same point.")
    line, t = _middle(_Line(rings, *ends), said)
    (first, held_first), (last, held_last) = line.edge(0, -1, t), line.edge(line.length, 1, t)
    if last - first < t:
        raise InputError(_ACROSS)
    if not (held_first or held_last):
        raise InputError("neither edge meets another wall squarely enough to be held by it.")
    # A tip may be rounded.
    inner = line.stations(first + t / 2 * (not held_first), last - t / 2 * (not held_last))
    t = min([t, *(b - a for a, b in filter(None, inner.values()))])
    start, end = (line.at(s) for s in ((first, last) if held_first else (last, first)))
    return Plate(name, start, end, t, free=not (held_first and held_last))


def _closes_a_cell(line: _Line, t: float) -> bool:
    """It is the whole of one side of a hole."""
    for hole in line.rings[1:]:
        reach = [dot(between(line.start, point), line.heading) for point in hole]
        found = chords([hole], line.at(line.length / 2), line.normal)
        beside = any(abs(face) <= 2 * t for faces in found for face in faces)
        if beside and 0.8 * line.length <= max(reach) - min(reach) <= 1.25 * line.length + 2 * t:
            return True
    return False


def hooked(rings: Sequence[Ring], plate: Plate) -> Plate:
    """With an edge taken as free if all that holds it is a lip or a rib too small to rely on."""
    line, b, t = _Line(rings, plate.start, plate.end), plate.b, plate.t
    if not plate.free and _closes_a_cell(line, t):
        return plate

    def stands_out(s: float, way: int) -> float:
        faces = (line.across(s + way * t * n / 4) for n in range(1, 17))
        return max((high - low for low, high in filter(None, faces)), default=t) - t

    first, last = stands_out(0, -1), 0.0 if plate.free else stands_out(b, 1)
    if max(first, last) < b / 5:
        raise InputError(
            "neither edge is held by a wall that stands out a fifth of its width. Carry its line "
            "on past any ribs, to the walls that hold it."
        )
    start, end = (plate.start, plate.end) if first >= last else (plate.end, plate.start)
    # About what a lip needs to be fully effective.
    return Plate(plate.name, start, end, t, min(first, last) < max(b / 5, min(b / 2, 12 * t)))


def overlap(one: Plate, other: Plate) -> bool:
    """The middle of either lies in the other."""

    def holds(plate: Plate, inner: Plate) -> bool:
        line = _Line((), plate.start, plate.end)
        middle = (inner.start[0] + inner.end[0]) / 2, (inner.start[1] + inner.end[1]) / 2
        offset = between(plate.start, middle)
        return (
            0 < dot(offset, line.heading) < plate.b and abs(dot(offset, line.normal)) < plate.t / 2
        )

    return holds(one, other) or holds(other, one)


def paired(plate: Plate, earlier: Sequence[Plate]) -> Plate:
    """The exact mirror image of an earlier wall, if it nearly is, so that both are worked once."""
    for other, (i, j) in product(earlier, ((-1, 1), (1, -1), (-1, -1))):
        start, end = ((i * x, j * y) for x, y in (other.start, other.end))
        ways = [(start, end), *[(end, start)] * (not plate.free)]
        gap = min(math.dist(a, plate.start) + math.dist(b, plate.end) for a, b in ways)
        is_alike = other.free == plate.free and math.isclose(other.t, plate.t, rel_tol=1e-4)
        if is_alike and gap < 1e-3 * plate.b:
            return Plate(plate.name, start, end, other.t, plate.free)
    return plate
