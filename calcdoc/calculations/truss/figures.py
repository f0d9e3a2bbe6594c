"""A truss's geometry, and its forces."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from calcdoc.analysis.truss import Truss
from calcdoc.calculations.truss.analysis import Analysis
from calcdoc.calculations.truss.layout import Layout
from calcdoc.record.figures import Arrow, Dimension, Drawing, Label, Line, Marker, Shape
from calcdoc.units import Display, Force, Span

Side = Literal["above", "below", "left", "right"]
_SIDES: dict[Side, float] = {"above": 90, "below": -90, "left": 180, "right": 0}


def _supports(truss: Truss) -> Iterator[Shape]:
    middle = sum(x for x, _ in truss.joints) / len(truss.joints)
    for joint, (sideways, vertically) in truss.supports.items():
        at = truss.joints[joint]
        if vertically:
            yield Marker(at, "pin" if sideways else "roller")
        else:
            yield Arrow(at, (1 if at[0] < middle else -1, 0), "wall roller")


def _clear_side(truss: Truss, joint: int) -> Side:
    """The side of a joint that is furthest from its members and its support."""
    taken = [-90.0] * (joint in truss.supports)
    for bar, (c, s) in zip(truss.bars, truss.directions, strict=True):
        if joint in bar:
            taken.append(math.degrees(math.atan2(s, c)) + 180 * (bar.end == joint))

    def room(side: Side) -> int:
        return round(min(abs((angle - _SIDES[side] + 180) % 360 - 180) for angle in taken))

    return max(_SIDES, key=room)


def _joints(layout: Layout) -> Iterator[Shape]:
    truss = layout.truss
    yield from _supports(truss)
    for joint, (at, name) in enumerate(zip(truss.joints, layout.joint_names, strict=True)):
        yield Marker(at, "joint")
        yield Label(at, name, _clear_side(truss, joint))


def geometry(layout: Layout, display: Display) -> Drawing:
    truss = layout.truss
    shapes: list[Shape] = [
        Line((truss.joints[a], truss.joints[b]), "heavy" if bar in truss.bending else "medium")
        for bar, (a, b) in enumerate(truss.bars)
    ]
    shapes += _joints(layout)
    (left, right), (bottom, top) = ((min(v), max(v)) for v in zip(*truss.joints, strict=True))
    edges = sorted({left, right, *(truss.joints[joint][0] for joint in truss.supports)})
    for a, b in pairwise(edges):
        shapes.append(Dimension((a, bottom), (b, bottom), display.text(b - a, Span), -28))
    if top > bottom:
        shapes.append(Dimension((left, bottom), (left, top), display.text(top - bottom, Span), 28))
    caption = "Geometry" + "; continuous members are drawn heavy" * bool(truss.chords)
    return Drawing(caption, tuple(shapes), "wide")


def forces(analysis: Analysis, display: Display) -> Drawing:
    truss, shapes = analysis.truss, list[Shape]()
    for bar, ((a, b), (c, s)) in enumerate(zip(truss.bars, truss.directions, strict=True)):
        tension, compression = analysis.bars[bar].axial_range
        size = tension if tension > compression * (1 + 1e-9) else -compression
        ends = truss.joints[a], truss.joints[b]
        shapes.append(Line(ends, "heavy" if size < 0 else "thin" if size else "dashed"))
        along = 0.3 if _is_crossed(truss, bar) else 0.5
        x, y = (p + along * (q - p) for p, q in zip(*ends, strict=True))
        angle = math.degrees(math.atan(s / c)) if abs(c) > 1e-9 else 90
        lowest = abs(angle) < 1 and y <= min(y for _, y in truss.joints)
        text = display.number(size, Force, 3)
        shapes.append(Label((x, y), text, "below" if lowest else "above", angle))
    shapes += _joints(analysis.layout)
    unit = display.unit(Force).label
    caption = f"Largest axial force in any combination, {unit}; compression is heavy and negative"
    return Drawing(caption, tuple(shapes), "wide")


def _is_crossed(truss: Truss, bar: int) -> bool:
    """Whether another member passes near its middle, as in cross bracing."""

    def middle(index: int) -> list[float]:
        a, b = (truss.joints[joint] for joint in truss.bars[index])
        return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]

    others = (index for index in range(len(truss.bars)) if index != bar)
    return any(math.dist(middle(bar), middle(i)) < 0.1 * truss.lengths[bar] for i in others)
