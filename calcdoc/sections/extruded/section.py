"""A cross-section as flat plates with known edges, whether it is extruded or formed."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calcdoc.sections.extruded import outline
from calcdoc.sections.extruded.outline import Ring
from calcdoc.sections.thin.elements import Move, Point, Properties, dot
from calcdoc.sections.thin.torsion import Torsion


@dataclass(frozen=True)
class Plate:
    """A flat element at mid-thickness, over its clear width between the faces of its neighbours."""

    name: str
    start: Point
    """A supported edge."""
    end: Point
    t: float
    free: bool = False
    """Its end is a free edge."""
    lip: float | None = None
    """The clear width of the lip at its end."""

    @property
    def b(self) -> float:
        return math.dist(self.start, self.end)

    def reach(self, direction: Point) -> tuple[float, float]:
        """How far along a direction its start and its end lie."""
        return dot(self.start, direction), dot(self.end, direction)

    def slope(self, direction: Point) -> float:
        """1 if it runs along the direction, and 0 if it lies across it."""
        start, end = self.reach(direction)
        return round(abs(end - start) / self.b, 9)

    def moved(self, move: Move) -> "Plate":
        return replace(self, start=move(self.start), end=move(self.end))


@dataclass(frozen=True, eq=False)
class CrossSection:
    """x is to the right and y is up. Lengths are in SI."""

    shape: str
    """The `shape` key that it was made with."""
    rings: tuple[Ring, ...]
    properties: Properties
    plates: tuple[Plate, ...] | None
    """Empty for a round or solid shape. None for a profile whose edge supports are unknown."""
    dimensions: tuple[tuple[str, float, str], ...]
    """As typed: symbol, length and description."""
    thicknesses: tuple[float, ...]
    name: str = ""
    enclosed: float = 0.0
    """The area within the mid-thickness of a rectangular tube."""
    pitch: float | None = None
    """Set if this is one pitch of a wide sheet."""
    doubled: bool = False
    bend_radius: float | None = None
    """The largest inside radius, if it is formed from sheet."""
    torsion: Torsion | None = None
    """Of a drawn outline, about its centroid."""

    @property
    def is_round(self) -> bool:
        return self.shape in ("pipe", "rod")

    @property
    def is_open(self) -> bool:
        """It is thin-walled and twists easily."""
        return self.shape not in ("pipe", "rod", "bar", "tube") and not self.pitch

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return tuple(point for ring in self.rings for point in ring)

    def extent(self, direction: Point) -> float:
        """From the origin to the extreme fibre."""
        return max(dot(point, direction) for point in self.points)

    @cached_property
    def depth(self) -> float:
        return self.extent((0, 1)) + self.extent((0, -1))

    @cached_property
    def width(self) -> float:
        return self.extent((1, 0)) + self.extent((-1, 0))

    @cached_property
    def least_inertia(self) -> float:
        p = self.properties
        return (p.I_x + p.I_y) / 2 - math.hypot((p.I_x - p.I_y) / 2, p.I_xy)

    def beyond(self, direction: Point, distance: float) -> Properties:
        """Of the part that lies at least this far from the origin along a direction."""
        return outline.properties(outline.beyond(ring, direction, distance) for ring in self.rings)

    def is_balanced(self, direction: Point) -> bool:
        """The metal is spread alike on the two sides of the centroid, along this direction."""
        back = -direction[0], -direction[1]
        c = self.extent(direction)
        if not math.isclose(c, self.extent(back), rel_tol=1e-6):
            return False
        return math.isclose(
            self.beyond(direction, c / 2).A, self.beyond(back, c / 2).A, rel_tol=1e-6
        )

    def centred(self) -> "CrossSection":
        """With its centroid at the origin."""
        p = self.properties
        skew = abs(p.I_xy) > 1e-9 * (p.I_x + p.I_y) and not self.pitch

        def move(point: Point) -> Point:
            return point[0] - p.x, point[1] - p.y

        return replace(
            self,
            rings=tuple(tuple(map(move, ring)) for ring in self.rings),
            plates=self.plates and tuple(plate.moved(move) for plate in self.plates),
            properties=p._replace(x=0.0, y=0.0, I_xy=p.I_xy if skew else 0.0),
        )
