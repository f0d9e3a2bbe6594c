"""The section properties that this edition adds, and the zone that its welds affect."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache
from itertools import pairwise, product

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, OutOfRange, Value
from calcdoc.sections.extruded import CrossSection, Plate, mechanics, outline
from calcdoc.sections.extruded.catalogue import is_listed
from calcdoc.sections.extruded.outline import Ring
from calcdoc.sections.thin.elements import Point, along
from calcdoc.sections.thin.torsion import Torsion
from calcdoc.standards.adm_2020.source import ADM
from calcdoc.standards.aluminum import geometry
from calcdoc.standards.aluminum.geometry import Axis, Element
from calcdoc.units import Inertia, Length, Modulus, Warping, inch

REACH = 1 * inch
"""Of a weld's effect."""
TOWARD: dict[Axis, Point] = {"x": (0, 1), "y": (1, 0)}
_SIDES = {"top": (0, 1), "bottom": (0, -1), "left": (-1, 0), "right": (1, 0)}


def measure(symbol: str, size: float, kind: object, note: str) -> Value:
    return Value(symbol, size, kind, note, GEOMETRY)


class Geometry(geometry.Geometry):
    unknown_edges = (
        "calcdoc cannot tell how this profile's elements are held. Use a named shape or a plain "
        "trapezoidal sheet, or draw it in a DXF file and name its elements.",
        ADM.cite("B.5"),
    )

    def __init__(self, section: CrossSection) -> None:
        super().__init__(section)
        self.Z = cache(self._plastic_modulus)
        if is_listed(section):
            self.dimensions = [
                Value(d.symbol, d, Length, d.note, "catalog") for d in self.dimensions
            ]

    @property
    def is_drawn(self) -> bool:
        return self.section.shape == "custom"

    def flat(self, element: Element) -> Value:
        """B.5.1: to the toes of the fillets or bends, which count for no more than 4 t."""
        R = next((size for size in self.dimensions if size.symbol == "R_i"), 0.0)
        if not R or self.section.pitch:
            return element.b
        b = element.b - min(R, 4 * element.t) * (1 if element.plates[0].free else 2)
        note = f"{element.name.capitalize()}, between fillets"
        return Value(
            f"b_f{element.number}", max(b, 0.01 * element.t), Length, note, ADM.cite("B.5.1")
        )

    def _plastic_modulus(self, axis: Axis) -> Value:
        section, toward = self.section, TOWARD[axis]
        if section.is_round:
            R, t = self.wall
            Z = 4 * (R**3 - (R - t) ** 3) / 3
        else:
            whole = [(section.rings, 1.0)]
            level = 0.0 if self.is_balanced(axis) else mechanics.plastic_axis(whole, toward)
            Z = mechanics.plastic_modulus(section.rings, toward, level)
        return measure(f"Z_{axis}", Z, Modulus, f"Plastic modulus about {axis}")

    @cached_property
    def torsion(self) -> Torsion:
        if self.section.plates is None or self.section.pitch:
            raise OutOfRange(*self.unknown_edges)
        return mechanics.torsion_constants(self.section)

    @property
    def J(self) -> Value:
        return measure("J", self.torsion.J, Inertia, "Torsion constant")

    @property
    def C_w(self) -> Value:
        return measure("C_w", self.torsion.C_w, Warping, "Warping constant")

    @cached_property
    def R_b(self) -> Value:
        R, t = self.wall
        return measure("R_b", R - t / 2, Length, "Radius to mid-thickness")

    @cached_property
    def is_skew(self) -> bool:
        """Bending about x or y would add over 2 % to the stress, as they are not principal axes."""
        p, section = self.section.properties, self.section
        return any(
            abs(p.I_xy) / I * across > 0.02 * depth
            for I, across, depth in (
                (p.I_y, section.width, section.depth),
                (p.I_x, section.depth, section.width),
            )
        )


@lru_cache(maxsize=1024)
def geometry_of(section: CrossSection) -> Geometry:
    return Geometry(section)


def _strip(plate: Plate) -> Ring:
    normal = (plate.start[1] - plate.end[1]) / plate.b, (plate.end[0] - plate.start[0]) / plate.b
    corners = ((plate.start, -1), (plate.end, -1), (plate.end, 1), (plate.start, 1))
    return tuple(along(point, normal, side * plate.t / 2) for point, side in corners)


def _places(section: CrossSection, seam: str | Point) -> Iterator[Point]:
    if seam == "junctions":
        if not section.plates:
            raise InputError("this section has no junctions. Give a side, or a point.")
        for plate in section.plates:
            yield from _strip(plate)[::3] if plate.free else _strip(plate)
    elif isinstance(seam, str):
        if not (found := outline.chords(section.rings, (1e-9, 1e-9), _SIDES[seam])):
            raise InputError(f"there is no metal at the middle of the {seam}. Give a point.")
        yield along((0.0, 0.0), _SIDES[seam], max(end for _, end in found))
    else:
        low, high = ((seam[0] + k * REACH / 4, seam[1] + k * REACH / 4) for k in (-1, 1))
        if sum(outline.area(outline.within(ring, low, high)) for ring in section.rings) < 1e-10:
            raise InputError("is not on the section. Measure x and y from the centroid.")
        yield seam


class Zone:
    """The metal within 1 in of a seam, along x and along y."""

    def __init__(self, section: CrossSection, seams: Sequence[str | Point]) -> None:
        self.section, self.places = section, list[Point]()
        for n, seam in enumerate(seams):
            try:
                self.places += _places(section, seam)
            except InputError as error:
                raise InputError(str(error), "welded", "seams", n) from None
        xs, ys = (
            sorted({round(p[i] + k * REACH, 9) for p in self.places for k in (-1, 1)})
            for i in (0, 1)
        )
        self._boxes: list[tuple[Point, Point]] = []
        for (a, b), (c, d) in product(pairwise(xs), pairwise(ys)):
            middle = (a + b) / 2, (c + d) / 2
            if any(max(abs(x - middle[0]), abs(y - middle[1])) < REACH for x, y in self.places):
                if self._boxes and self._boxes[-1][1] == (b, c):
                    c = self._boxes.pop()[0][1]
                self._boxes.append(((a, c), (b, d)))
        self.rings = self.part(section.rings)

    def part(self, rings: Sequence[Ring]) -> list[Ring]:
        clipped = (outline.within(ring, *box) for box in self._boxes for ring in rings)
        return [ring for ring in clipped if not math.isclose(outline.area(ring), 0, abs_tol=1e-14)]

    def share(
        self, plates: Sequence[Plate] = (), toward: Point = (0, 1), level: float = -math.inf
    ) -> float:
        """The affected part of the section or of these plates, beyond a level if one is given."""
        rings = [_strip(plate) for plate in plates] or self.section.rings
        if level > -math.inf:
            rings = [outline.beyond(ring, toward, level) for ring in rings]
        whole = sum(map(outline.area, rings))
        return round(sum(map(outline.area, self.part(rings))) / whole, 9) if whole > 0 else 0.0
