"""The grid, and places as they are typed on it. An axis is 0 for x and 1 for y."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise, product
from math import ceil
from typing import Any

from calcdoc.calculations.floor.inputs import FloorInput, Region
from calcdoc.errors import InputError, suggest
from calcdoc.record.figures import Point
from calcdoc.units import Display, Span, inch
from calcdoc.units.kinds import as_kind

Extent = tuple[float, float]
Box = tuple[Extent, Extent]
"""From and to, along x and along y. A line has no width, and a point no length either."""

SNAP = inch / 8
"""Places this near one another are the same."""
MAX_BEAMS = 20_000


@contextmanager
def under(*path: str | int) -> Iterator[None]:
    """Errors are those of this key."""
    try:
        yield
    except InputError as error:
        raise InputError(str(error), *path, *error.path) from None


def box(axis: int, along: Extent, across: Extent) -> Box:
    return (across, along) if axis else (along, across)


def between(a: Point, b: Point) -> Box:
    return (min(a[0], b[0]), max(a[0], b[0])), (min(a[1], b[1]), max(a[1], b[1]))


def common(a: Extent, b: Extent) -> Extent | None:
    start, end = max(a[0], b[0]), min(a[1], b[1])
    return (start, end) if start < end else None


def overlap(a: Box, b: Box) -> Box | None:
    x, y = common(a[0], b[0]), common(a[1], b[1])
    return (x, y) if x and y else None


def holds(outer: Box, inner: Box) -> bool:
    return all(a <= c and d <= b for (a, b), (c, d) in zip(outer, inner, strict=True))


def area(of: Box) -> float:
    return (of[0][1] - of[0][0]) * (of[1][1] - of[1][0])


def middle(of: Box) -> Point:
    return sum(of[0]) / 2, sum(of[1]) / 2


class Grid:
    def __init__(self, spec: FloorInput, display: Display) -> None:
        self.display = display
        self.lines = [
            {name: round(at, 9) for name, at in sorted(typed.items(), key=lambda line: line[1])}
            for typed in (spec.grid.x, spec.grid.y)
        ]
        self._check()
        self.places = [list(lines.values()) for lines in self.lines]
        self.extent: Box = (
            (self.places[0][0], self.places[0][-1]),
            (
                self.places[1][0],
                self.places[1][-1],
            ),
        )
        self.along = "xy".index(spec.beams.along)
        """The beams' axis."""
        self.across = 1 - self.along
        self.points = {
            self._name(i, j): (x, y)
            for (j, y), (i, x) in product(self.lines[1].items(), self.lines[0].items())
        }
        if len(self.points) < len(self.lines[0]) * len(self.lines[1]):
            raise InputError("two grid points would have the same name.", "grid")
        self.names = {point: name for name, point in self.points.items()}
        self.infill = self._infill(spec.beams.spacing)
        """By a bay's extent across the beams, where those within it are."""
        self._known = [list(places) for places in self.places]
        self._known[self.across] += [at for own in self.infill.values() for at in own]

    def _check(self) -> None:
        for key, lines in zip("xy", self.lines, strict=True):
            for name in lines:
                if not name or len(name) > 8 or not all(c.isalnum() or c in ".'" for c in name):
                    cause = "a grid line's name is up to 8 letters, digits and points."
                    raise InputError(cause, "grid", key, name)
            for (first, a), (second, b) in pairwise(lines.items()):
                if b - a < 12 * inch * 0.9999:
                    cause = f"is within {self.display.text(12 * inch, Span)} of line {first}."
                    raise InputError(cause, "grid", key, second)
        for name in sorted(self.lines[0].keys() & self.lines[1].keys()):
            raise InputError("names a line under 'x' too.", "grid", "y", name)

    def _name(self, x: str, y: str) -> str:
        """The letter comes first."""
        if x[0].isdigit() == y[0].isdigit():
            return f"{y}/{x}"
        return y + x if x[0].isdigit() else x + y

    def _infill(self, spacing: float) -> dict[Extent, list[float]]:
        bays = pairwise(self.places[self.across])
        counts = {(a, b): max(1, ceil((b - a - SNAP) / spacing)) for a, b in bays}
        if spacing < 6 * inch or sum(counts.values()) * len(self.places[self.along]) > MAX_BEAMS:
            raise InputError("is too close: it makes too many beams.", "beams", "spacing")
        return {
            (a, b): [round(a + (b - a) * i / n, 9) for i in range(1, n)]
            for (a, b), n in counts.items()
        }

    def bays(self) -> list[Box]:
        return [(x, y) for y in pairwise(self.places[1]) for x in pairwise(self.places[0])]

    def snapped(self, axis: int, at: float) -> float:
        nearest = min(self._known[axis], key=lambda known: abs(known - at))
        if abs(nearest - at) <= SNAP:
            return nearest
        self._known[axis].append(at := round(at, 9))
        return at

    def place(self, axis: int, typed: Any) -> float:
        """A line's name, or a length."""
        if isinstance(typed, str) and typed in self.lines[axis]:
            return self.lines[axis][typed]
        if isinstance(typed, str) and not is_length(typed):
            names = ", ".join(self.lines[axis])
            raise InputError(f"'{typed}' is not a length, or a line under '{'xy'[axis]}': {names}.")
        return self.snapped(axis, as_kind(Span).read(typed))

    def point(self, typed: Any) -> Point:
        if isinstance(typed, list) and len(typed) == 2:
            return self.place(0, typed[0]), self.place(1, typed[1])
        if not isinstance(typed, str):
            raise InputError(f"expected a grid point such as {next(iter(self.points))}, or [x, y].")
        if (name := typed.strip()) not in self.points:
            raise InputError(f"there is no grid point '{name}'.{suggest(name, self.points)}")
        return self.points[name]

    def named(self, typed: str) -> Box:
        """A line, a point, or what is between two points."""
        for axis, lines in enumerate(self.lines):
            if typed in lines:
                return box(axis, (lines[typed], lines[typed]), self.extent[1 - axis])
        first, _, second = typed.replace("–", "-").partition("-")
        return between(self.point(first), self.point(second or first))

    def named_bays(self, typed: str) -> Box:
        if not area(found := self.named(typed)):
            first = next(iter(self.bays()))
            raise InputError(f"name bays by opposite corners, as {self.text(first)}.")
        return found

    def regions(self, typed: Region) -> list[Box]:
        found = []
        for name in typed.bays or ():
            with under("bays"):
                found.append(self.named_bays(name))
                if any(overlap(found[-1], other) for other in found[:-1]):
                    raise InputError(f"{name} overlaps other bays of this list.")
        if not found:
            extents = list(self.extent)
            for axis, given in enumerate((typed.x, typed.y)):
                with under("xy"[axis]):
                    a, b = sorted(self.place(axis, each) for each in given or ()) or extents[axis]
                    if a == b:
                        raise InputError("the two places are the same.")
                    extents[axis] = a, b
            found.append((extents[0], extents[1]))
        return found

    def point_text(self, point: Point) -> str:
        if point in self.names:
            return self.names[point]
        return f"({self.place_text(0, point[0])}, {self.place_text(1, point[1])})"

    def place_text(self, axis: int, at: float) -> str:
        names = (name for name, place in self.lines[axis].items() if place == at)
        return next(names, self.display.text(at, Span))

    def text(self, of: Box) -> str:
        a, b = (self.point_text((of[0][end], of[1][end])) for end in (0, 1))
        return a if a == b else f"{a} to {b}" if "(" in a + b else f"{a}-{b}"


def is_length(typed: Any) -> bool:
    with suppress(InputError):
        as_kind(Span).read(typed)
        return True
    return False
