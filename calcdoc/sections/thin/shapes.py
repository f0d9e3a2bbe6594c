"""The named shapes, from out-to-out dimensions."""

import math
from collections.abc import Mapping
from dataclasses import replace

from calcdoc.errors import InputError
from calcdoc.sections.thin.elements import Bend, Point, heading
from calcdoc.sections.thin.forming import TooShortError, through
from calcdoc.sections.thin.section import Sheet, ThinSection

SIZES = {
    "channel": ("depth", "flange"),
    "lipped-channel": ("depth", "flange", "lip"),
    "zee": ("depth", "flange"),
    "lipped-zee": ("depth", "flange", "lip"),
    "angle": ("depth", "flange"),
    "hat": ("depth", "width", "flange"),
    "tube": ("depth", "width"),
    "pipe": ("diameter",),
    "plate": ("width",),
}
"""Each shape's keys besides the thickness and the radius."""

_Side = tuple[str, str, Point]
"""A flat's name, the key that sets its length, and the way from its start to its end."""


def _sides(shape: str, size: Mapping[str, float], t: float, lip_angle: float) -> list[_Side]:
    def side(name: str, key: str, x: float, y: float, bends: float) -> _Side:
        length = max(size[key] - bends * t / 2, 0)
        return name, key, (x * length, y * length)

    if shape == "plate":
        return [side("plate", "width", 1, 0, 0)]
    if shape == "angle":
        return [side("leg", "depth", 0, -1, 1), side("leg", "flange", 1, 0, 1)]
    up, down = side("web", "depth", 0, 1, 2), side("web", "depth", 0, -1, 2)
    if shape == "tube":
        return [up, side("flange", "width", 1, 0, 2), down, side("flange", "width", -1, 0, 2)]
    if shape == "hat":
        brim = side("flange", "flange", 1, 0, 1)
        return [brim, up, side("crown", "width", 1, 0, 2), down, brim]
    lipped = "lip" in SIZES[shape]
    c, s, corner = (round(f, 14) for f in (*heading(lip_angle), math.tan(lip_angle / 2)))
    way = -1 if shape.endswith("zee") else 1
    top, bottom = (side("flange", "flange", x, 0, 1 + lipped * corner) for x in (-1, way))
    lips = [side("lip", "lip", x * c, s, corner) for x in (-1, way) if lipped]
    return [*lips[:1], top, down, bottom, *lips[1:]]


def named_shape(
    shape: str, size: Mapping[str, float], square: bool = False, lip_angle: float = math.pi / 2
) -> ThinSection:
    """With its lower left corner at the origin. `size` holds the shape's keys."""
    t, radius = size["thickness"], size.get("radius", 0.0)
    if shape == "pipe":
        if size["diameter"] <= 2 * t:
            raise InputError("must be more than twice the thickness.", "diameter")
        wall = Bend(((size["diameter"] - t) / 2, 0), (0, 0), 2 * math.pi, t, name="wall")
        return ThinSection((Sheet((wall,), closed=True),), shape).placed(0, 0)
    if 2 * size.get("lip", 0) > size.get("depth", 0) and shape == "lipped-channel":
        raise InputError("is more than half the depth, so the lips would overlap.", "lip")
    if size.get("lip", 0) > size.get("depth", 0):
        raise InputError("is more than the depth.", "lip")
    sides, closed = _sides(shape, size, t, lip_angle), shape == "tube"
    corners = [(0.0, 0.0)]
    for _, _, (dx, dy) in sides[: len(sides) - closed]:
        corners.append((corners[-1][0] + dx, corners[-1][1] + dy))
    names = [name for name, _, _ in sides]
    try:
        sheet = through(corners, [radius], t, names=names, closed=closed, square=square)
    except TooShortError as error:
        raise InputError(str(error), sides[error.side][1]) from None
    return ThinSection((sheet,), shape).placed(0, 0)


def back_to_back(one: ThinSection) -> ThinSection:
    """A channel or an angle with its mirror image, the two fastened to act as one."""
    other = one.moved(lambda p: (-p[0], p[1]), mirrored=True)
    both = replace(one, sheets=(*one.sheets, *other.sheets), joints=(((0, one.depth / 2), 0, 1),))
    return both.placed(0, 0)


def boxed(one: ThinSection) -> ThinSection:
    """A channel with its mirror image, toe to toe."""
    other = one.moved(lambda p: (2 * one.width - p[0], p[1]), mirrored=True)
    return replace(one, sheets=(*one.sheets, *other.sheets), joints=(((one.width, 0), 0, 1),))


_SYMBOLS = {
    "depth": ("D", "Depth"),
    "diameter": ("D_o", "Outside diameter"),
    "width": ("B", "Width"),
    "flange": ("B_f", "Flange"),
    "lip": ("d", "Lip"),
    "thickness": ("t", "Thickness"),
    "radius": ("R_i", "Inside radius"),
}


def dimensions(size: Mapping[str, float]) -> tuple[tuple[str, float, str], ...]:
    """For `ThinSection.dimensions`."""
    return tuple((_SYMBOLS[key][0], length, _SYMBOLS[key][1]) for key, length in size.items())
