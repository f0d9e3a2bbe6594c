"""A section as plates: its flanges, and whether a web, a lip or a weld holds each edge."""

import math
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from calcdoc.sections.thin.elements import Flat, dot, reach
from calcdoc.sections.thin.folds import Edge, Panel, holding, strips
from calcdoc.sections.thin.section import ThinSection
from calcdoc.sections.thin.webs import TOWARD, Face, webs


@lru_cache(maxsize=512)
def panels(section: ThinSection) -> tuple[Panel, ...]:
    """Every flat is in one panel. Those that make up a stiffener have panels of their own."""
    in_webs = {flat for web in webs(section, "top") for flat in web.flats}
    in_webs |= {flat for flat in section.flats if flat.name == "web"}

    def told(edge: Edge, panel: Panel, closed: bool) -> Edge:
        """What runs out to a free edge, with no web or weld on the way, is an edge stiffener."""
        if edge.kind != "web":
            return edge
        onward = edge.elements
        flats = [element for element in onward if isinstance(element, Flat)]
        welded = any(isinstance(a, Flat) and isinstance(b, Flat) for a, b in pairwise(onward))
        named_lip = [each.name for each in flats] == ["lip"]
        if named_lip or not (closed or welded or in_webs & {*panel.flats, *flats}):
            is_simple = len(onward) <= 2 and abs(edge.bends[0].sweep) < math.radians(135)
            return Edge("lip" if is_simple else "stiffener", onward)
        return Edge("web", holding(onward))

    return tuple(
        replace(p, edges=(told(p.edges[0], p, sheet.closed), told(p.edges[1], p, sheet.closed)))
        for sheet, every in zip(section.sheets, strips(section), strict=True)
        for p in every
    )


def is_level(panel: Panel, face: Face) -> bool:
    """Whether it is parallel to the face."""
    return abs(dot(panel.direction, TOWARD[face])) < 0.02


def flanges(section: ThinSection, face: Face) -> list[Panel]:
    level = (p for p in panels(section) if is_level(p, face) and not p.in_rib)
    return [panel for panel in level if panel.whole.name != "lip"]


def projection(panel: Panel) -> float:
    """A flange's reach beyond its web, or half the clear distance between its two webs."""
    low, high = panel.extent(panel.direction)
    held = [edge for edge in panel.edges if edge.kind in ("web", "weld")]
    return (high - low - panel.whole.t * sum(e.kind == "web" for e in held)) / max(len(held), 1)


def lip_depth(panel: Panel) -> float:
    reaches = (reach(edge.elements, panel.normal) for edge in panel.edges if edge.is_stiffener)
    return max((high - low for low, high in reaches), default=0.0)
