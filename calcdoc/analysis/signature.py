"""A formed section's signature curve, and its local and distortional buckling modes."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.finite_strip import Array, Strip, StripModel
from calcdoc.sections.thin import Bend, Element, Flat, ThinSection
from calcdoc.sections.thin.elements import Point, along, between, dot, heading, reach
from calcdoc.sections.thin.plates import panels
from calcdoc.sections.thin.webs import TOWARD, Face

PER_DECADE = 16
STILL = 0.5
"""In a local mode, no corner moves by more than this share of the greatest movement."""
DISTORTED = 0.15
"""In a distortional one, the folds move out of their rigid pattern by at least this share."""
NEAR_PEAK = 0.7
"""Without a minimum, it is sought where that share is at least this much of its greatest."""


class Mode(NamedTuple):
    length: float
    """The half-wavelength."""
    stress: float
    """At the extreme compression fiber."""
    shape: Array


def _stops(element: Element, size: float, welds: list[Point]) -> list[Point]:
    """The nodes of an element after its start: 2 to 8 strips in a flat, 4 in a right angle."""
    if isinstance(element, Flat):
        w, count = element.length, 2 * math.ceil(min(4, 6 * element.length / size))
        count = 1 if w < 2 * element.t else max(count, 4 if w > 10 * element.t else 2)
        stops = [w * n / count for n in range(1, count + 1)]
        feet = (element.foot(at) for at in welds)
        stops += [s for s in feet if 0 < s < w and min(abs(s - x) for x in (0, *stops)) > element.t]
        return [along(element.start, element.direction, s) for s in sorted(set(stops))]
    if element.square:
        return list(element.points[1:])
    count = 2 * math.ceil(abs(element.sweep) / (math.pi / 4) - 1e-6)
    dx, dy = between(element.centre, element.start)
    angles = (math.atan2(dy, dx) + element.sweep * n / count for n in range(1, count + 1))
    return [along(element.centre, heading(angle), element.mean_radius) for angle in angles]


class Signature:
    """Under uniform compression, or bending that compresses `face` about a restrained axis.

    `springs` are the rotational stiffnesses at the middles of the top and bottom flanges.
    """

    def __init__(
        self,
        section: ThinSection,
        face: Face | None,
        material: tuple[float, float],
        springs: tuple[float, float],
    ) -> None:
        self.section, self.material = section, material
        self.size = max(section.depth, section.width)
        toward = TOWARD[face or "top"]
        axis, extreme = dot(section.properties[1:3], toward), reach(section.elements, toward)[1]
        self.stress: Callable[[Point], float] = lambda point: (
            (dot(point, toward) - axis) / (extreme - axis) if face else 1.0
        )
        self.nodes: list[Point] = []
        self.strips: list[Strip] = []
        self._middles: dict[Element, int] = {}
        self._mesh()
        ribs = {element for panel in panels(section) for rib in panel.ribs for element in rib}
        bends = {e: node for e, node in self._middles.items() if isinstance(e, Bend)}
        self.folds = list(bends.values())
        self.corners = [node for bend, node in bends.items() if bend not in ribs]
        flanges = sorted((f for f in section.flats if f.name == "flange"), key=lambda f: -f.end[1])
        self._springs = {self._middles[f]: k for f, k in zip(flanges, springs, strict=False) if k}
        self._model = StripModel(self.strips, *material, self._springs)

    def _mesh(self) -> None:
        section, nodes, owned = self.section, self.nodes, []
        for index, sheet in enumerate(section.sheets):
            first, welds = len(nodes), [at for at, *pair in section.joints if index in pair]
            nodes.append(sheet.elements[0].start)
            for element in sheet.elements:
                stops = (
                    [element.end] if element.name == "hole" else _stops(element, self.size, welds)
                )
                self._middles[element] = len(nodes) - 1 + len(stops) // 2
                for stop in stops:
                    if element.name != "hole":
                        ends, n = (nodes[-1], stop), len(nodes)
                        stresses = self.stress(ends[0]), self.stress(stop)
                        self.strips.append(Strip(n - 1, n, *ends, element.t, stresses))
                    nodes.append(stop)
            if sheet.closed:
                nodes.pop()
                self.strips[-1] = self.strips[-1]._replace(second=first)
            owned.append(range(first, len(nodes)))
        for at, *pair in section.joints:
            a, b = (min(owned[n], key=lambda node: math.dist(nodes[node], at)) for n in pair)
            t = min(section.sheets[n].t for n in pair)
            self.strips.append(Strip(a, b, nodes[a], nodes[b], t, (0.0, 0.0)))

    def at(self, length: float) -> Mode:
        return Mode(length, *self._model.buckle(length))

    @cached_property
    def _lengths(self) -> list[float]:
        widest = max((flat.length for flat in self.section.flats), default=self.size / 10)
        shortest, longest = widest / 8, 30 * self.size
        count = round(PER_DECADE * math.log10(longest / shortest))
        return [float(length) for length in np.geomspace(shortest, longest, count)]

    @cached_property
    def curve(self) -> list[Mode]:
        return [self.at(length) for length in self._lengths]

    @cached_property
    def minima(self) -> list[Mode]:
        return list(_minima(self.curve, self.at))

    def _movement(self, mode: Mode) -> float:
        return float(np.hypot(*mode.shape[self.corners].T).max(initial=0))

    def _distortion(self, mode: Mode) -> float:
        x, y = np.array(self.nodes)[self.folds].T
        rigid = np.block([[1 + 0 * x, 0 * x], [0 * x, 1 + 0 * x], [-y, x]]).T
        moved = mode.shape[self.folds].T.ravel()
        return float(np.abs(moved - rigid @ np.linalg.lstsq(rigid, moved)[0]).max())

    @cached_property
    def local(self) -> tuple[Mode, str]:
        """The mode, and the rule that found it."""
        if found := [mode for mode in self.minima if self._movement(mode) < STILL]:
            return min(found, key=lambda mode: mode.stress), "a minimum"
        model = StripModel(self.strips, *self.material, self._springs, self.corners)

        def held(length: float) -> Mode:
            return Mode(length, *model.buckle(length))

        curve = [held(length) for length in self._lengths if length < 10 * self.size]
        if lowest := min(_minima(curve, held), key=lambda mode: mode.stress, default=None):
            rule = "no minimum, so read where the curve with the corners held has one"
            return self.at(lowest.length), rule
        rule = "no minimum, so the least value with the corners held"
        return min(curve, key=lambda mode: mode.stress), rule

    @cached_property
    def distortional(self) -> Mode | None:
        """The lowest minimum at which the folds move, if there is one."""
        found = (mode for mode in self.minima if self._distortion(mode) >= DISTORTED)
        return min(found, key=lambda mode: mode.stress, default=None)

    @cached_property
    def most_distorted(self) -> Mode:
        """The lowest point of the curve among those where the folds distort most."""
        shares = [self._distortion(mode) for mode in self.curve]
        pairs = zip(self.curve, shares, strict=True)
        near = (mode for mode, share in pairs if share >= NEAR_PEAK * max(shares))
        return min(near, key=lambda mode: mode.stress)

    def least_within(self, longest: float) -> Mode:
        """The lowest point of the curve up to a half-wavelength."""
        curve = [
            self.at(length) for length in (*(L for L in self._lengths if L < longest), longest)
        ]
        return min((curve[-1], *_minima(curve, self.at)), key=lambda mode: mode.stress)


def _minima(curve: list[Mode], at: Callable[[float], Mode]) -> Iterator[Mode]:
    """Each is sharpened by halving the steps around it."""
    for (before, mode), (_, after) in pairwise(pairwise(curve)):
        if before.stress > mode.stress <= after.stress:
            step = mode.length / before.length
            for _ in range(4):
                step **= 0.5
                lengths = (L for L in (mode.length / step, mode.length * step) if L < after.length)
                mode = min((mode, *map(at, lengths)), key=lambda each: each.stress)
            yield mode


@lru_cache(maxsize=256)
def signature(
    section: ThinSection,
    face: Face | None,
    material: tuple[float, float],
    springs: tuple[float, float],
) -> Signature:
    """`material` is E and Poisson's ratio. Members of one section share the solution."""
    return Signature(section, face, material, springs)
