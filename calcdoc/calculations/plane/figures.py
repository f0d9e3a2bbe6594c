"""The joints, supports and dimensions of a truss or a frame."""

import math
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import Literal

from calcdoc.analysis.plane import Plane
from calcdoc.calculations.plane.layout import Layout
from calcdoc.record.figures import Arrow, Dimension, Label, Marker, Shape
from calcdoc.units import Display, Span

Side = Literal["above", "below", "left", "right"]
_SIDES: dict[Side, float] = {"above": 90, "below": -90, "left": 180, "right": 0}


def supports(plane: Plane, fixed: Collection[int]) -> Iterator[Shape]:
    middle = sum(x for x, _ in plane.joints) / len(plane.joints)
    for joint, (sideways, vertically) in plane.supports.items():
        at = plane.joints[joint]
        if vertically:
            yield Marker(at, "fixed" if joint in fixed else "pin" if sideways else "roller")
        else:
            yield Arrow(at, (1 if at[0] < middle else -1, 0), "wall roller")


def _clear_side(plane: Plane, joint: int) -> Side:
    """The side of a joint that is furthest from its members and its support."""
    taken = [-90.0] * (joint in plane.supports)
    for bar, (c, s) in zip(plane.bars, plane.directions, strict=True):
        if joint in bar:
            taken.append(math.degrees(math.atan2(s, c)) + 180 * (bar.end == joint))

    def room(side: Side) -> int:
        return round(min(abs((angle - _SIDES[side] + 180) % 360 - 180) for angle in taken))

    return max(_SIDES, key=room)


def joints(layout: Layout, fixed: Collection[int] = ()) -> Iterator[Shape]:
    plane = layout.plane
    yield from supports(plane, fixed)
    for joint, (at, name) in enumerate(zip(plane.joints, layout.joint_names, strict=True)):
        yield Marker(at, "joint")
        yield Label(at, name, _clear_side(plane, joint))


def widths(plane: Plane, display: Display) -> Iterator[Shape]:
    (left, right), (bottom, _) = ((min(v), max(v)) for v in zip(*plane.joints, strict=True))
    edges = sorted({left, right, *(plane.joints[joint][0] for joint in plane.supports)})
    for a, b in pairwise(edges):
        yield Dimension((a, bottom), (b, bottom), display.text(b - a, Span), -28)


def is_crossed(plane: Plane, bar: int) -> bool:
    """Whether another member passes near its middle, as in cross bracing."""

    def middle(index: int) -> list[float]:
        a, b = (plane.joints[joint] for joint in plane.bars[index])
        return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]

    others = (index for index in range(len(plane.bars)) if index != bar)
    return any(math.dist(middle(bar), middle(i)) < 0.1 * plane.lengths[bar] for i in others)
