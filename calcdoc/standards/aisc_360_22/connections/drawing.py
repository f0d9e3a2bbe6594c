"""The parts of a detail drawing."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calcdoc.record.figures import Dimension, Label, Line, Point, Points, Shape
from calcdoc.standards.aisc_360_22.connections.joint import size_text
from calcdoc.units import Display, Length


def caption(display: Display, what: str) -> str:
    return f"{what} ({display.unit(Length).label})"


def box(left: float, bottom: float, right: float, top: float) -> Points:
    return (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)


def ring(at: Point, diameter: float) -> Points:
    turns = (math.tau * step / 20 for step in range(21))
    return tuple(
        (at[0] + diameter / 2 * math.cos(a), at[1] + diameter / 2 * math.sin(a)) for a in turns
    )


def holes(places: Iterable[Point], diameter: float) -> list[Shape]:
    return [Line(ring(place, diameter)) for place in places]


def chain(
    display: Display,
    places: Iterable[float],
    at: float,
    *,
    upright: bool = False,
    offset: float = 12,
) -> list[Shape]:
    """Dimensions from place to place, above or to the left of `at`. Equal ones are counted."""
    runs: list[tuple[float, float, int]] = []
    for a, b in pairwise(sorted({round(place, 9) for place in places})):
        if runs and math.isclose((runs[-1][1] - runs[-1][0]) / runs[-1][2], b - a, rel_tol=1e-5):
            runs[-1] = (runs[-1][0], b, runs[-1][2] + 1)
        else:
            runs.append((a, b, 1))
    shapes: list[Shape] = []
    for a, b, count in runs:
        text = f"{count} @ " * (count > 1) + size_text(display, (b - a) / count)
        start, end = ((at, a), (at, b)) if upright else ((a, at), (b, at))
        shapes.append(Dimension(start, end, text, offset))
    return shapes


def notes(lines: Sequence[str], at: Point, height: float) -> list[Shape]:
    """Lines of text to the right of a point, in a drawing of this height."""
    middle = (len(lines) - 1) / 2
    return [
        Label((at[0], at[1] + (middle - i) * 0.075 * height), text, "right")
        for i, text in enumerate(lines)
    ]
