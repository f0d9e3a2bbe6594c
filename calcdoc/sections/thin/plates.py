"""A section as plates: each flat, what holds its edges, and its intermediate stiffeners."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise, takewhile
from typing import Literal

from calcdoc.sections.thin.elements import (
    Bend,
    Element,
    Flat,
    Point,
    between,
    cross,
    dot,
    reach,
    total,
)
from calcdoc.sections.thin.section import Sheet, ThinSection
from calcdoc.ties import greatest

SHALLOWEST = math.radians(25)
"""A fold through less than this does not hold an edge."""
CHAMFER = 15
"""In thicknesses: a flat no wider than this is part of the corner that it stands in."""


@dataclass(frozen=True, eq=False)
class Edge:
    kind: Literal["free", "weld", "web", "lip", "stiffener"]
    """`web` is a web or a flange; `lip` a single flat; `stiffener` any other edge stiffener."""
    elements: tuple[Element, ...] = ()
    """What holds it, from the first bend outward."""

    @property
    def bends(self) -> tuple[Bend, ...]:
        leading = takewhile(lambda element: isinstance(element, Bend), self.elements)
        return tuple(element for element in leading if isinstance(element, Bend))

    @property
    def is_stiffener(self) -> bool:
        return self.kind in ("lip", "stiffener")


@dataclass(frozen=True, eq=False)
class Panel:
    """Flats in one plane, with an intermediate stiffener between each two. Most have one flat."""

    flats: tuple[Flat, ...]
    ribs: tuple[tuple[Element, ...], ...]
    edges: tuple[Edge, Edge]
    """At the start and at the end."""
    in_rib: bool = False

    @cached_property
    def whole(self) -> Flat:
        """From edge to edge, as if there were no intermediate stiffeners."""
        first = self.flats[0]
        return Flat(first.start, self.flats[-1].end, first.t, first.name) if self.ribs else first

    @property
    def normal(self) -> Point:
        return -self.whole.direction[1], self.whole.direction[0]

    @property
    def elements(self) -> tuple[Element, ...]:
        return (*self.flats, *(element for rib in self.ribs for element in rib))

    def extent(self, direction: Point) -> tuple[float, float]:
        """How far it reaches along a direction, with the bends at its edges."""
        return reach([self.whole, *self.edges[0].bends, *self.edges[1].bends], direction)

    def stiffness(self, elements: Sequence[Element]) -> float:
        """A stiffener's second moment about its own axis parallel to this panel."""
        return total(element.solid for element in elements).about(self.whole.direction)


def _in_line(a: Flat, b: Flat) -> bool:
    offset = cross(a.direction, between(a.end, b.start))
    ahead = a.foot(b.start) > a.length
    return dot(a.direction, b.direction) > 0.9999 and abs(offset) < a.t / 2 and ahead


def _from_corner(section: ThinSection, sheet: Sheet) -> tuple[Element, ...]:
    """A tube's elements from its outermost corner on, so that no panel runs over the ends."""
    elements, centre = sheet.elements, section.properties[1:3]
    if not sheet.closed or section.pitch:
        return elements
    first = greatest(range(len(elements)), key=lambda n: math.dist(elements[n].start, centre))
    return elements[first:] + elements[:first]


def _runs(section: ThinSection, chain: Sequence[Element], closed: bool) -> Iterator[list[int]]:
    """The positions of flats in one plane, parted by folds of under half the overall size."""
    free = () if closed else (0, len(chain) - 1)
    taken = -1
    for first, flat in enumerate(chain):
        if not isinstance(flat, Flat) or first <= taken:
            continue
        normal, run = (-flat.direction[1], flat.direction[0]), [first]
        low, high = reach(section.elements, normal)
        for n in range(first + 1, len(chain)) if first not in free else ():
            element, before = chain[n], chain[n - 1]
            near, far = reach(chain[run[-1] : n + 1], normal)
            is_weld = isinstance(element, Flat) and isinstance(before, Flat)
            if is_weld or far - near > (high - low) / 2 or n in free:
                break
            if isinstance(element, Flat) and _in_line(flat, element):
                run.append(n)
        taken = run[-1]
        yield run


def _onward(chain: Sequence[Element], closed: bool, n: int, step: int) -> list[Element]:
    """The elements beyond position `n`, going forward or back."""
    ahead = list(chain[n + 1 :] if step > 0 else reversed(chain[:n]))
    if not closed:
        return ahead
    dx, dy = (step * d for d in between(chain[0].start, chain[-1].end))
    rest = chain[:n] if step > 0 else reversed(chain[n + 1 :])
    return ahead + [element.moved(lambda p: (p[0] + dx, p[1] + dy)) for element in rest]


def _edge(section: ThinSection, flat: Flat, onward: list[Element], closed: bool) -> Edge:
    def is_web(each: Flat) -> bool:
        rise = abs(each.end[1] - each.start[1]) + 4 * each.t
        return each.name == "web" or (each.name != "lip" and rise > section.depth / 2)

    if not onward:
        return Edge("free")
    if isinstance(onward[0], Flat):
        return Edge("weld")
    bends = Edge("web", tuple(onward)).bends
    if max(abs(sum(b.sweep for b in bends[: n + 1])) for n in range(len(bends))) < SHALLOWEST:
        return Edge("free")
    flats = [element for element in onward if isinstance(element, Flat)]
    welded = any(isinstance(a, Flat) and isinstance(b, Flat) for a, b in pairwise(onward))
    named_lip = [each.name for each in flats] == ["lip"]
    if named_lip or not (closed or welded or is_web(flat) or any(map(is_web, flats))):
        is_simple = len(onward) <= 2 and abs(bends[0].sweep) < math.radians(135)
        return Edge("lip" if is_simple else "stiffener", tuple(onward))
    wide = (n for n, e in enumerate(onward) if isinstance(e, Flat) and e.length > CHAMFER * e.t)
    return Edge("web", tuple(onward[: next(wide, len(onward)) + 2]))


@lru_cache(maxsize=512)
def panels(section: ThinSection) -> tuple[Panel, ...]:
    """Every flat is in one panel. Those that make up a stiffener have panels of their own."""
    return tuple(panel for sheet in section.sheets for panel in _panels(section, sheet))


def _panels(section: ThinSection, sheet: Sheet) -> Iterator[Panel]:
    chain, closed = _from_corner(section, sheet), sheet.closed

    def panel(run: list[int], in_rib: bool) -> Panel:
        flats = tuple(flat for n in run if isinstance(flat := chain[n], Flat))
        whole = Flat(flats[0].start, flats[-1].end, sheet.t, flats[0].name)
        first, last = (
            _edge(section, whole, _onward(chain, closed, n, step), closed)
            for n, step in ((run[0], -1), (run[-1], 1))
        )
        return Panel(
            flats, tuple(chain[a + 1 : b] for a, b in pairwise(run)), (first, last), in_rib
        )

    for run in _runs(section, chain, closed):
        yield panel(run, in_rib=False)
        for n in range(run[0], run[-1]):
            if n not in run and isinstance(chain[n], Flat):
                yield panel([n], in_rib=True)
