"""How much slab each beam and girder has to act with."""

from collections import defaultdict

from calcdoc.calculations.floor.framing import Flange, Framing, Span
from calcdoc.calculations.floor.grid import Box, common, middle
from calcdoc.units import ft

SHORTEST_COMPOSITE = 10 * ft


def give_slab(floor: Framing, overhang: float, is_shored: bool) -> None:
    """A member is left bare if it is short, lacks slab along its length, or has nothing to gain."""
    voids = [*floor.openings, *({*floor.grid.bays()} - {*floor.bays})]
    parallel = defaultdict[int, list[Box]](list)
    for span in floor.spans:
        parallel[span.axis].append(span.box)
    for span in floor.spans:
        can = span.decked == 1 and span.length >= SHORTEST_COMPOSITE * 0.9999
        if not (can and span.keys.get("composite", True) and (is_shored or _has_later_load(span))):
            continue
        sides = []
        for sign in (-1, 1):
            outline = abs(floor.grid.extent[1 - span.axis][sign > 0] - span.line)
            clear = min(outline, _distance(span, sign, voids))
            sides.append(round(min(clear, _distance(span, sign, parallel[span.axis]) / 2), 6))
        narrow, wide = sorted(sides)
        if wide:
            hung = (o.edge[span.axis] for o in floor.overhangs if o.member is span)
            edge = overhang * (sum(b - a for a, b in hung) > span.length - 1e-6)
            spacing = (2 * narrow, 2 * wide) if narrow else (2 * wide,)
            loaded = round(sum(_loaded_width(span, sign) for sign in (-1, 1)), 6)
            span.flange = Flange(spacing, None if narrow else edge, loaded)


def _has_later_load(span: Span) -> bool:
    own = (load.superimposed or load.case[0] in "LSR" for load in span.loads)
    return any(own) or any(_has_later_load(each) for each, _ in span.carries)


def _distance(span: Span, sign: int, boxes: list[Box]) -> float:
    """To the nearest that lies abreast of it on one side."""
    beside = (each for each in boxes if common(each[span.axis], (span.start, span.end)))
    reaches = (sorted(sign * (at - span.line) for at in each[1 - span.axis]) for each in beside)
    return min((max(near, 0.0) for near, far in reaches if far > 0), default=float("inf"))


def _loaded_width(span: Span, sign: int) -> float:
    """The most floor, on one side, whose load comes to it."""
    u = 1 - span.axis
    own = (each[u] for each in span.tributary if sign * (middle(each)[u] - span.line) > 0)
    carried = (each.length / 2 for each, end in span.carries if sign == 1 - 2 * end and each.decked)
    return max((b - a for a, b in own), default=0.0) + max(carried, default=0.0)
