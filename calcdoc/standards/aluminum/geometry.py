"""A cross-section's properties and elements, as the values that the clauses print."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal

from calcdoc.record import GEOMETRY, Citation, OutOfRange, Value
from calcdoc.sections.extruded import CrossSection, Plate
from calcdoc.sections.thin.elements import Point
from calcdoc.units import Area, Inertia, Length, Modulus

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")


def _name(plate: Plate) -> str:
    if plate.name == "leg":
        return "upright leg" if plate.slope((0, 1)) else "level leg"
    return plate.name


@dataclass(frozen=True)
class Element:
    """Plates that are alike, numbered for the page."""

    number: int
    plates: tuple[Plate, ...]
    b: Value
    t: Value

    @property
    def name(self) -> str:
        return _name(self.plates[0])


@dataclass(frozen=True)
class Bending:
    """The section as one moment sees it."""

    axis: Axis
    toward: Point
    """The direction of the compressed side."""
    c: float
    c_t: float
    """To the extreme fibres in compression and in tension."""
    I: Value
    I_other: Value
    S_c: Value
    S_t: Value
    is_strong: bool
    """A square counts as bent about its strong axis. So does an angle, whose weak axis is skew."""

    @property
    def away(self) -> Point:
        return -self.toward[0], -self.toward[1]


def _value(symbol: str, size: float, kind: object, note: str) -> Value:
    return Value(symbol, size, kind, note, GEOMETRY)


class Geometry:
    unknown_edges: ClassVar[tuple[str, Citation]]
    """What a standard says of a profile whose elements' supports are not known."""

    def __init__(self, section: CrossSection) -> None:
        self.section, p = section, section.properties
        self.dimensions = [Value(s, size, Length, note) for s, size, note in section.dimensions]
        self.A = _value("A", p.A, Area, "Area")
        self.I = {
            "x": _value("I_x", p.I_x, Inertia, "Inertia about x"),
            "y": _value("I_y", p.I_y, Inertia, "Inertia about y"),
        }
        self.r = {
            axis: _value(f"r_{axis}", math.sqrt(I / p.A), Length, f"Gyration about {axis}")
            for axis, I in self.I.items()
        }
        self.I_xy = _value("I_xy", p.I_xy, Inertia, "Product of inertia")
        self.r_min = _value("r_min", math.sqrt(section.least_inertia / p.A), Length, "Least radius")
        self._bending: dict[tuple[Axis, bool], Bending] = {}

    def length(self, size: float, symbol: str, note: str) -> Value:
        """A typed dimension if there is one of this size and sort, or else a new value."""
        sort = symbol.startswith("t")
        typed = (d for d in self.dimensions if d.symbol[0] in ("t" if sort else "DB"))
        found = next((d for d in typed if math.isclose(d, size, rel_tol=1e-9)), None)
        return found or _value(symbol, size, Length, note)

    @cached_property
    def elements(self) -> list[Element]:
        if self.section.plates is None:
            raise OutOfRange(*self.unknown_edges)
        alike: dict[object, list[Plate]] = {}
        for plate in self.section.plates:
            key = plate.name, round(plate.b, 9), round(plate.t, 9), plate.slope((0, 1))
            alike.setdefault(key, []).append(plate)
        return [
            Element(
                n,
                tuple(plates),
                _value(f"b_{n}", plates[0].b, Length, f"{_name(plates[0]).capitalize()}, clear"),
                self.length(plates[0].t, f"t_{n}", "Thickness"),
            )
            for n, plates in enumerate(alike.values(), 1)
        ]

    def bending(self, axis: Axis, negative: bool) -> Bending:
        if (axis, negative) not in self._bending:
            sign, I = -1 if negative else 1, self.I[axis]
            toward = (0, sign) if axis == "x" else (sign, 0)
            c, c_t = (self.section.extent((k * toward[0], k * toward[1])) for k in (1, -1))
            sides = (("top", "bottom") if axis == "x" else ("right", "left"))[::sign]
            moduli = [
                _value(f"S_{axis}_{side[0]}", I / fibre, Modulus, f"Modulus, {side}")
                for side, fibre in zip(sides, (c, c_t), strict=True)
            ]
            if math.isclose(c, c_t, rel_tol=1e-6):
                moduli = [
                    _value(f"S_{axis}", I / max(c, c_t), Modulus, f"Modulus about {axis}")
                ] * 2
            other = self.I["y" if axis == "x" else "x"]
            strong = other * (1 - 1e-9) <= I or (self.section.shape == "angle" and bool(self.I_xy))
            S_c, S_t = moduli
            self._bending[axis, negative] = Bending(
                axis, toward, c, c_t, I, other, S_c, S_t, strong
            )
        return self._bending[axis, negative]

    def is_balanced(self, axis: Axis) -> bool:
        """The two sides of this axis are alike."""
        return self._balanced[axis]

    @cached_property
    def _balanced(self) -> dict[Axis, bool]:
        return {"x": self.section.is_balanced((0, 1)), "y": self.section.is_balanced((1, 0))}

    def has_single_web(self, bending: Bending) -> bool:
        """Whatever is bent in its own plane, lips apart, lies in one plane or back to back."""
        across = bending.toward[1], bending.toward[0]
        webs = [
            plate
            for element in self.elements
            for plate in element.plates
            if plate.slope(bending.toward) and plate.name != "lip"
        ]
        places = [web.reach(across)[0] for web in webs]
        return bool(webs) and max(places) - min(places) <= 1.001 * webs[0].t

    def has_stem(self, bending: Bending) -> bool:
        """It is bent in the plane of a web that has a flange along one edge only."""
        return self.section.shape in ("tee", "angle") and not self.is_balanced(bending.axis)

    def first_moment(self, axis: Axis) -> Value:
        half = self.section.beyond((0, 1) if axis == "x" else (1, 0), 0.0)
        Q = half.A * (half.y if axis == "x" else half.x)
        return _value(f"Q_{axis}", Q, Modulus, f"First moment of one side, about {axis}")

    @cached_property
    def wall(self) -> tuple[Value, Value]:
        """A round shape's outside radius and wall. A rod is a tube whose wall reaches its axis."""
        R = _value("R_o", self.section.depth / 2, Length, "Outside radius")
        t = self.section.thicknesses[0]
        return R, R if self.section.shape == "rod" else self.length(t, "t", "Thickness")

    @cached_property
    def sides(self) -> tuple[Value, Value]:
        """A bar's longer side, and its shorter."""
        sizes = sorted((self.section.depth, self.section.width))
        return self.length(sizes[1], "d", "Long side"), self.length(sizes[0], "B", "Short side")
