"""A truss's geometry, and its forces."""

import math

from calcdoc.calculations.plane.figures import is_crossed, joints, widths
from calcdoc.calculations.truss.analysis import TrussAnalysis
from calcdoc.calculations.truss.layout import TrussLayout
from calcdoc.record.figures import Dimension, Drawing, Label, Line, Shape
from calcdoc.units import Display, Force, Span


def geometry(layout: TrussLayout, display: Display) -> Drawing:
    truss = layout.truss
    shapes: list[Shape] = [
        Line((truss.joints[a], truss.joints[b]), "heavy" if bar in truss.bending else "medium")
        for bar, (a, b) in enumerate(truss.bars)
    ]
    shapes += joints(layout)
    shapes += widths(truss, display)
    (left, _), (bottom, top) = ((min(v), max(v)) for v in zip(*truss.joints, strict=True))
    if top > bottom:
        shapes.append(Dimension((left, bottom), (left, top), display.text(top - bottom, Span), 28))
    caption = "Geometry" + "; continuous members are drawn heavy" * bool(truss.chords)
    return Drawing(caption, tuple(shapes), "wide")


def forces(analysis: TrussAnalysis, display: Display) -> Drawing:
    truss, shapes = analysis.truss, list[Shape]()
    for bar, ((a, b), (c, s)) in enumerate(zip(truss.bars, truss.directions, strict=True)):
        tension, compression = analysis.bars[bar].axial_range
        size = tension if tension > compression * (1 + 1e-9) else -compression
        ends = truss.joints[a], truss.joints[b]
        shapes.append(Line(ends, "heavy" if size < 0 else "thin" if size else "dashed"))
        along = 0.3 if is_crossed(truss, bar) else 0.5
        x, y = (p + along * (q - p) for p, q in zip(*ends, strict=True))
        angle = math.degrees(math.atan(s / c)) if abs(c) > 1e-9 else 90
        lowest = abs(angle) < 1 and y <= min(y for _, y in truss.joints)
        text = display.number(size, Force, 3)
        shapes.append(Label((x, y), text, "below" if lowest else "above", angle))
    shapes += joints(analysis.layout)
    unit = display.unit(Force).label
    caption = f"Largest axial force in any combination, {unit}; compression is heavy and negative"
    return Drawing(caption, tuple(shapes), "wide")
