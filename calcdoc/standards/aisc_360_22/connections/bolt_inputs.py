"""The bolts that a user may type, with the tables of their sizes."""

import re
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import AfterValidator, Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, Positive, choice
from calcdoc.standards.aisc_360_22.connections.joint import (
    sizes_text,
)
from calcdoc.units import Display, Length, inch, kip, kN, mm

_GROUPS = {
    "A307": "A307",
    "Group 120": "A325 F1852 120 A",
    "Group 144": "F3148 144",
    "Group 150": "A490 F2280 150 B",
    "Group 200": "F3043 F3111 200 C",
}
# By the diameter in eighths of an inch. In sixteenths: the standard hole, the oversize one, the
# short and long slots' lengths, and the least edge distance. In kips: the two pretensions.
_INCH_SIZES = {
    4: (9, 10, 11, 20, 12, 12, 15),
    5: (11, 13, 14, 25, 14, 19, 24),
    6: (13, 15, 16, 30, 16, 28, 35),
    7: (15, 17, 18, 35, 18, 39, 49),
    8: (18, 20, 21, 40, 20, 51, 64),
    9: (20, 23, 24, 45, 24, 64, 80),
    10: (22, 25, 26, 50, 26, 81, 102),
    11: (24, 27, 28, 55, 27.5, 97, 121),
    12: (26, 29, 30, 60, 30, 118, 148),
}
# The same by the diameter in millimeters, in those and in kilonewtons.
_METRIC_SIZES = {
    16: (18, 20, 22, 40, 22, 91, 114),
    20: (22, 24, 26, 50, 26, 142, 179),
    22: (24, 28, 30, 55, 28, 176, 221),
    24: (27, 30, 32, 60, 30, 205, 257),
    27: (30, 35, 37, 67, 34, 267, 334),
    30: (33, 38, 40, 75, 38, 326, 408),
    36: (39, 44, 46, 90, 46, 475, 595),
}
_HOLES = ("standard", "oversize", "short-slots", "long-slots")


class Size(NamedTuple):
    """Tables J3.1 and J3.3 to J3.5, or their metric twins."""

    holes: tuple[float, ...]
    edge: float
    pretensions: tuple[float, ...]
    extras: tuple[float, ...]
    """On the edge distance: for an oversize hole, and for a short slot."""
    is_metric: bool


def _size(row: tuple[float, ...], extras: tuple[int, int], is_metric: bool) -> Size:
    step, force = (mm, kN) if is_metric else (inch / 16, kip)
    sizes = tuple(each * step for each in (*row[:5], *extras))
    return Size(sizes[:4], sizes[4], tuple(T * force for T in row[5:]), sizes[5:], is_metric)


_SIZES = {
    n / 8 * inch: _size(row, (1 + (n > 7), 2 + (n > 8)), False) for n, row in _INCH_SIZES.items()
} | {d * mm: _size(row, (2 + (d > 22), 3 + 2 * (d > 24)), True) for d, row in _METRIC_SIZES.items()}


def _grade(name: str) -> str:
    key = re.sub(r"ASTM|F3125|GRADE|GROUP|GR\b|(?<=\d)M\b|[^A-Z0-9]", "", name.upper())
    for group, names in _GROUPS.items():
        if key in names.split():
            return group
    raise InputError(
        f"unknown bolt grade '{name}'. Choose from: A307, A325, A490, F1852, F2280, F3148, F3043, "
        "F3111, or a group such as Group 120. For N or X, give 'threads'."
    )


def _tabulated(diameter: float) -> float:
    for size in _SIZES:
        if abs(size - diameter) <= inch / 400:
            return size
    raise InputError("must be 1/2 in to 1-1/2 in by eighths, or 16, 20, 22, 24, 27, 30 or 36 mm.")


class Bolts(Model):
    """The bolts of a connection."""

    rows: Annotated[Count, Field(le=40)] | None = None
    """In each line. By default the fewest that pass."""
    pitch: Positive[Length] = 3 * inch
    """Between rows. By default 3 in."""
    diameter: Annotated[Length, AfterValidator(_tabulated)] = 0.75 * inch
    """From 1/2 in to 1-1/2 in, or from 16 mm to 36 mm. By default 3/4 in."""
    grade: Annotated[str, AfterValidator(_grade)] = "Group 120"
    """A307, A325, A490 and the like, or a group of Table J3.2. By default A325."""
    threads: Annotated[Literal["included", "excluded"], choice] = "included"
    """In the shear planes: N or X."""
    holes: Annotated[Literal["standard", "oversize", "short-slots", "long-slots"], choice] = (
        "standard"
    )
    """Slots lie across the force."""
    slip: Annotated[Literal["a", "b"], choice] | None = None
    """The class of the surfaces, `A` or `B`, which makes the joint slip-critical."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.slip and self.grade in ("A307", "Group 200"):
            raise InputError(f"calcdoc has no pretension for {self.grade} bolts.", "slip")
        if self.holes == "oversize" and not self.slip:
            raise InputError("oversize holes need a slip-critical joint: give 'slip'.", "holes")
        if self.pitch <= self.hole + inch / 16:
            raise InputError("leaves no steel between the holes.", "pitch")
        return self

    @property
    def listed(self) -> Size:
        return _SIZES[self.diameter]

    def table(self, number: int) -> str:
        return f"J3.{number}{'M' * self.listed.is_metric}"

    @property
    def hole(self) -> float:
        """Along the force."""
        return self.listed.holes[self.holes == "oversize"]

    @property
    def slot(self) -> float:
        """Across it."""
        return self.listed.holes[_HOLES.index(self.holes)]

    def least_edge(self, *, across: bool) -> float:
        """Tables J3.4 and J3.5."""
        d, extra = self.diameter, 0.0
        if self.holes == "oversize":
            extra = self.listed.extras[0]
        elif across and self.holes == "short-slots":
            extra = self.listed.extras[1]
        elif across and self.holes == "long-slots":
            extra = 0.75 * d
        return self.listed.edge + extra

    def label(self, display: Display, count: int) -> str:
        kind = (
            f"SC {self.slip.upper()}" if self.slip else "X" if self.threads == "excluded" else "N"
        )
        holes = f", {self.holes.replace('-', ' ')}" * (self.holes != "standard")
        size = sizes_text(display, self.diameter)
        size = f"M{self.diameter / mm:.0f}" if self.listed.is_metric else size
        return f"({count}) {size} {self.grade} {kind}{holes}"


class BoltLines(Bolts):
    """Bolts in rows and columns."""

    columns: Annotated[Count, Field(le=12)] = 1
    """The number of lines."""
    gauge: Positive[Length] = 3 * inch
    """Between them. By default 3 in."""

    @model_validator(mode="after")
    def _apart(self) -> Self:
        if self.columns > 1 and self.gauge <= self.slot + inch / 16:
            raise InputError("leaves no steel between the holes.", "gauge")
        return self
