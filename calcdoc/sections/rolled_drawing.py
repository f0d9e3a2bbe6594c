"""The dimensioned cross-section of a catalogue shape."""

import math

from calcdoc.record.figures import Dimension, Drawing, Label, Line, Points, Shape, Solid
from calcdoc.sections.fabricated import ROD, FabricatedShape
from calcdoc.sections.rolled import CHANNELS, I_SHAPES, ROUNDS, TEES, RolledShape
from calcdoc.units import Display, Length, inch, read_quantity


def rolled_drawing(shape: RolledShape, display: Display, flipped: bool = False) -> Drawing:
    parts = solids(shape)
    if flipped:
        parts = [Solid(tuple((x, -y) for x, y in part.outline)) for part in parts]
    xs, ys = zip(*(point for solid in parts for point in solid.outline), strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    reach = 0.1 * (top - bottom)
    shapes: list[Shape] = [
        *parts,
        Line(((left - reach, 0), (right + reach, 0)), "axis"),
        Line(((0, bottom - reach), (0, top + reach)), "axis"),
        Label((right + reach, 0), "x", "right"),
        Label((0, bottom - reach), "y", "below"),
        Dimension((left, bottom), (left, top), display.text(top - bottom, Length), 16),
    ]
    if shape.family not in (*ROUNDS, ROD):
        shapes.append(Dimension((left, top), (right, top), display.text(right - left, Length), 14))
    return Drawing(shape.name, tuple(shapes))


def _rounded(width: float, depth: float, radius: float) -> Points:
    """A rectangle about the origin with round corners; a circle if the radius fills it."""
    points = []
    for quarter, (sx, sy) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        for step in range(9):
            angle = math.pi / 2 * (quarter + step / 8)
            x = sx * (width / 2 - radius) + radius * math.cos(angle)
            points.append((x, sy * (depth / 2 - radius) + radius * math.sin(angle)))
    return tuple(points)


def _mirrored(half: Points) -> Points:
    return tuple((-x, y) for x, y in reversed(half))


def solids(shape: RolledShape) -> list[Solid]:
    """The outline about the centroid, without fillets or flange taper."""
    if isinstance(shape, FabricatedShape):
        return [Solid(shape.outline())]
    family = shape.family
    if family in ROUNDS or family == "HSS":
        d, t = shape.depth, shape["t"]
        b, radius = (shape["B"], 2 * t) if family == "HSS" else (d, d / 2)
        return [Solid(_rounded(b, d, radius), (_rounded(b - 2 * t, d - 2 * t, radius - t),))]
    if family not in (*I_SHAPES, *CHANNELS, *TEES):
        return _angles(shape)
    d, b, t_w, t_f = (float(shape[key]) for key in ("d", "b_f", "t_w", "t_f"))
    top = float(shape["y_bar"]) if family in TEES else d / 2
    back = -shape["x_bar"] if family in CHANNELS else 0.0
    web, toe = (back + t_w, back + b) if family in CHANNELS else (t_w / 2, b / 2)
    upper = ((toe, top), (toe, top - t_f), (web, top - t_f))
    lower = ((web, top - d),) if family in TEES else tuple((x, -y) for x, y in reversed(upper))
    rest = ((back, -top), (back, top)) if family in CHANNELS else _mirrored(upper + lower)
    return [Solid(upper + lower + rest)]


def _angles(shape: RolledShape) -> list[Solid]:
    d, b, t = (float(shape[key]) for key in ("d", "b", "t"))
    y = -shape["y_bar"]
    if shape.family == "L":
        d, b, x = max(d, b), min(d, b), -shape["x_bar"]
    else:
        gap = shape.name.rstrip("LSB").split("x")[3:]
        x = read_quantity(gap[0]).value * inch / 2 if gap else 0.0
    one = ((x, y), (x + b, y), (x + b, y + t), (x + t, y + t), (x + t, y + d), (x, y + d))
    return [Solid(one)] if shape.family == "L" else [Solid(one), Solid(_mirrored(one))]
