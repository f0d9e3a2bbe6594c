"""A section as the plates of Appendix 1, if it is simple enough for effective widths."""

import math
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.sections.thin import Bend, Flat, ThinSection
from calcdoc.sections.thin.plates import panels

NOT_COVERED = (
    "Effective widths cover one sheet with simple lips, bends of 40° to 140° and no intermediate "
    "stiffeners. Use 'procedure: direct-strength'."
)


@dataclass(frozen=True, eq=False)
class Plate:
    flat: Flat
    bends: tuple[Bend | None, Bend | None]
    """At its start and its end. A free edge has none."""
    tag: str
    """The subscript of its symbols, shared with those like it."""
    lip_at: int | None = None
    """The end, 0 or 1, that a simple lip stiffens."""

    @property
    def outside(self) -> float:
        """Its width out to out."""
        bends = (bend for bend in self.bends if bend)
        return self.flat.length + sum((b.radius + b.t) * math.tan(abs(b.sweep) / 2) for b in bends)


@lru_cache(maxsize=1024)
def plates(section: ThinSection) -> tuple[Plate, ...] | None:
    """In the sheet's order. None if Appendix 1, without its Section 1.4, does not cover it."""
    sheet, flats = section.sheets[0], section.flats
    chain, count = sheet.elements, len(flats)
    bends = [element for element in chain if isinstance(element, Bend)]
    if section.joints or count < 2 or len(bends) != count - (not sheet.closed):
        return None
    if any(not 39.99 < abs(math.degrees(b.sweep)) < 140.01 or b.radius > 20 * b.t for b in bends):
        return None
    if any(panel.ribs for panel in panels(section)) or (count > 5 and not sheet.closed):
        return None
    found: list[Plate] = []
    for n, flat in enumerate(flats):
        at = chain.index(flat)
        sides = [
            chain[i % len(chain)] if sheet.closed or 0 <= i < len(chain) else None
            for i in (at - 1, at + 1)
        ]
        if any(isinstance(side, Flat) for side in sides):
            return None
        start, end = (side if isinstance(side, Bend) else None for side in sides)
        lip_at = None if sheet.closed or count < 4 else {1: 0, count - 2: 1}.get(n)
        alike = (p for p in found if _are_alike(p, flat, start is None or end is None, lip_at))
        own = flat.name[:1] if flat.name not in ("", "leg") else str(n + 1)
        found.append(Plate(flat, (start, end), next((p.tag for p in alike), own), lip_at))
    lipped = ((p, found[-p.lip_at]) for p in found if p.lip_at is not None)
    return None if any(lip.outside > 0.8 * p.flat.length for p, lip in lipped) else tuple(found)


def _are_alike(plate: Plate, flat: Flat, is_outstand: bool, lip_at: int | None) -> bool:
    same_kind = (None in plate.bends, plate.lip_at is None) == (is_outstand, lip_at is None)
    return (
        same_kind and plate.flat.name == flat.name and math.isclose(plate.flat.length, flat.length)
    )
