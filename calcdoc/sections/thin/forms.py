"""What kind of beam a section is, from how its webs and flanges are joined."""

import math
from functools import lru_cache
from itertools import combinations
from typing import Literal

from calcdoc.sections.thin.elements import Flat, cross, dot, reach, total
from calcdoc.sections.thin.plates import flanges
from calcdoc.sections.thin.section import ThinSection
from calcdoc.sections.thin.webs import TOWARD, Face, Web, bearing_webs, webs
from calcdoc.ties import greatest

Form = Literal["I", "channel", "zee", "hat", "box", "pipe", "deck", "other"]
"""`hat` is any open section with several webs, each between two flanges."""
LOPSIDED = 0.02
"""The want of symmetry about y, as a fraction, that an I may have."""


@lru_cache(maxsize=512)
def form(section: ThinSection) -> Form:
    """For bending about x. Flanges need not be equal."""
    if section.pitch:
        return "deck"
    if not section.flats and section.sheets[0].closed:
        return "pipe"
    every = webs(section, "top")
    is_spread = _stand_apart(section, "top")
    if section.shape == "tube" or (is_spread and section.is_numbered and section.torsion.closed):
        return "box"
    if not every or every != bearing_webs(section, "top"):
        return "other"
    if is_spread:
        return "hat"
    if any(abs(greatest(web.flats, key=lambda f: f.length).direction[1]) < 0.999 for web in every):
        return "other"
    middle = sum(web.middle[0] for web in every) / len(every)
    lower, upper = (_sides(section, every, end) for end in (0, 1))
    if len(lower) != len(upper) or not lower:
        return "other"
    if len(lower) == 1:
        return "channel" if lower == upper else "zee"
    # With flanges that reach farther to one side, two webs back to back twist as one does.
    full = section.properties
    if abs(full.I_xy) > LOPSIDED * math.sqrt(full.I_x * full.I_y):
        return "zee"
    return "channel" if abs(full.x - middle) > LOPSIDED * section.width else "I"


def _sides(section: ThinSection, every: tuple[Web, ...], end: int) -> set[bool]:
    """Whether flanges leave this end of the webs to the right, to the left, or both."""
    found = set()
    for web in every:
        edge, x = web.ends[end], web.panels[-end].whole.properties.x
        leaving = [each for each in edge.elements if isinstance(each, Flat)][:1]
        level = (web.low, web.high)[end]
        # A cover plate or an angle that is welded on is a flange too.
        leaving += [
            panel.whole
            for panel in flanges(section, "top")
            if section.joints and abs(panel.whole.start[1] - level) < 3 * (web.t + panel.whole.t)
        ]
        found |= {p[0] > x for flat in leaving for p in flat.points if abs(p[0] - x) > 2 * web.t}
    return found


def _stand_apart(section: ThinSection, face: Face) -> bool:
    """Whether two of its webs are side by side, and not against each other."""
    every = webs(section, face)
    is_beside = any(min(a.high, b.high) > max(a.low, b.low) for a, b in combinations(every, 2))
    return is_beside and web_spacing(section, face) > 3 * every[0].t


def web_spacing(section: ThinSection, face: Face = "top") -> float:
    """The clear distance between the outermost webs."""
    found = webs(section, face)
    across = [cross(TOWARD[face], web.middle) for web in found]
    return max(across) - min(across) - max(web.t for web in found) if found else 0.0


def has_loose_flanges(section: ThinSection, face: Face) -> bool:
    """Whether webs some way apart end at this face unjoined, as a hat's do at its brims."""
    top = reach(section.elements, TOWARD[face])[1]
    outer = [p for p in flanges(section, face) if p.extent(TOWARD[face])[1] > top - p.whole.t]
    is_joined = any(all(edge.kind in ("web", "weld") for edge in p.edges) for p in outer)
    return not is_joined and _stand_apart(section, face)


def compressed_inertia(section: ThinSection, face: Face) -> float:
    """Of what lies between the x axis and this face, about the whole section's y axis."""
    toward, full = TOWARD[face], section.properties
    axis, parts = dot(full[1:3], toward), []
    for element in section.elements:
        first, last = (dot(point, toward) - axis for point in (element.start, element.end))
        if isinstance(element, Flat) and first * last < 0:
            cut = element.length * first / (first - last)
            ends = (0, cut) if first > 0 else (cut, element.length)
            parts.append(element.part(*ends).properties)
        elif dot(element.properties[1:3], toward) > axis:
            parts.append(element.properties)
    half = total(parts)
    return half.I_y + half.A * (half.x - full.x) ** 2
