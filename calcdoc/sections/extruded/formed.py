"""A section formed from sheet, as plates with known edges."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.sections.extruded.outline import anticlockwise, circle
from calcdoc.sections.extruded.section import CrossSection, Plate
from calcdoc.sections.thin import Bend, Element, Flat, Sheet, ThinSection
from calcdoc.sections.thin.elements import along, total

FLATTEST_WEB = math.radians(30)
"""A shallower fold is not relied on to support a flange."""


def _past(neighbour: Element | None) -> float:
    """From the end of a flat to the face of the next, beyond a bend."""
    if not isinstance(neighbour, Bend):
        return 0.0
    return neighbour.radius * math.tan(min(abs(neighbour.sweep), math.pi / 2) / 2)


def _plates(sheet: Sheet) -> Iterator[Plate]:
    elements = sheet.elements
    ends = (elements[-1], elements[0]) if sheet.closed else (None, None)
    padded = [ends[0], *elements, ends[1]]
    plates = []
    for before, flat, after in zip(padded, padded[1:], padded[2:], strict=False):
        if isinstance(flat, Flat):
            start = along(flat.start, flat.direction, -_past(before))
            end = along(flat.end, flat.direction, _past(after))
            start, end = (end, start) if before is None else (start, end)
            plates.append(Plate(flat.name, start, end, flat.t, free=not (before and after)))
    for n, plate in enumerate(plates):
        if n and plates[n - 1].name == "lip":
            yield replace(plate, start=plate.end, end=plate.start, lip=plates[n - 1].b)
        elif n + 1 < len(plates) and plates[n + 1].name == "lip":
            yield replace(plate, lip=plates[n + 1].b)
        else:
            yield plate


def _trapezoid(plates: list[Plate]) -> tuple[Plate, ...] | None:
    """Named, if they are the two flanges and two webs of a trapezoidal sheet."""
    slopes = [plate.slope((0, 1)) for plate in plates]
    level = [slope < 1e-6 for slope in slopes]
    steep = all(s < 1e-6 or s >= math.sin(FLATTEST_WEB) - 1e-6 for s in slopes)
    if not steep or level not in ([True, False] * 2, [False, True] * 2):
        return None
    top = max(plate.start[1] for plate, is_level in zip(plates, level, strict=True) if is_level)
    names = [
        "web" if not is_level else "top flange" if plate.start[1] == top else "bottom flange"
        for plate, is_level in zip(plates, level, strict=True)
    ]
    return tuple(replace(plate, name=name) for plate, name in zip(plates, names, strict=True))


def formed_section(thin: ThinSection) -> CrossSection:
    """Its properties include the sheet's own thickness, which matters in a thick tube."""
    found = [plate for sheet in thin.sheets for plate in _plates(sheet)]
    plates: tuple[Plate, ...] | None = tuple(found)
    if thin.shape in ("profile", "built-up"):
        plates = _trapezoid(found) if thin.pitch else None
    rings = tuple(anticlockwise((*e.face(1), *e.face(-1)[::-1])) for e in thin.elements)
    full, t = total(e.solid for e in thin.elements), thin.sheets[0].t
    enclosed = 0.0
    if thin.shape == "pipe":
        rings = (circle(thin.depth / 2), circle(thin.depth / 2 - t)[::-1])
        full = full._replace(x=0.0, y=0.0)
    elif thin.shape == "tube":
        bends = (e for e in thin.elements if isinstance(e, Bend) and not e.square)
        corners = sum((1 - math.pi / 4) * bend.mean_radius**2 for bend in bends)
        enclosed = (thin.depth - t) * (thin.width - t) - corners
    return CrossSection(
        thin.shape,
        rings,
        full,
        plates,
        thin.dimensions,
        tuple({sheet.t for sheet in thin.sheets}),
        "Trapezoidal sheet" if thin.pitch and plates else thin.name,
        enclosed,
        thin.pitch,
        doubled=len(thin.sheets) == 2 and thin.shape != "built-up",
        bend_radius=max((e.radius for e in thin.elements if isinstance(e, Bend)), default=0.0),
    ).centred()
