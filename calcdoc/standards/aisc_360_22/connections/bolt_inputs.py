"""The bolts that a user may type, with the tables of their sizes."""

import re
from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, Positive, choice
from calcdoc.standards.aisc_360_22.connections.joint import (
    sizes_text,
)
from calcdoc.units import Display, Length, inch

_GROUPS = {
    "A307": "A307",
    "Group 120": "A325 F1852 120 A",
    "Group 144": "F3148 144",
    "Group 150": "A490 F2280 150 B",
    "Group 200": "F3043 F3111 200 C",
}
# By the diameter in eighths of an inch. In sixteenths: the standard hole, the oversize one, the
# short and long slots' lengths, and the least edge distance. In kips: the two pretensions.
_SIZES = {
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
_HOLES = ("standard", "oversize", "short-slots", "long-slots")


def _grade(name: str) -> str:
    key = re.sub(r"ASTM|F3125|GRADE|GROUP|GR\b|[^A-Z0-9]", "", name.upper())
    for group, names in _GROUPS.items():
        if key in names.split():
            return group
    raise InputError(
        f"unknown bolt grade '{name}'. Choose from: A307, A325, A490, F1852, F2280, F3148, F3043, "
        "F3111, or a group such as Group 120. For N or X, give 'threads'."
    )


def _tabulated(diameter: float) -> float:
    eighths = diameter / inch * 8
    if round(eighths) not in _SIZES or abs(eighths - round(eighths)) > 0.02:
        raise InputError("must be an inch size, from 1/2 in to 1-1/2 in by eighths.")
    return round(eighths) / 8 * inch


class Bolts(Model):
    """The bolts of a connection."""

    rows: Annotated[Count, Field(le=40)] | None = None
    """In each line. By default the fewest that pass."""
    pitch: Positive[Length] = 3 * inch
    """Between rows. By default 3 in."""
    diameter: Annotated[Length, AfterValidator(_tabulated)] = 0.75 * inch
    """From 1/2 in to 1-1/2 in. By default 3/4 in."""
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
    def listed(self) -> Sequence[float]:
        return _SIZES[round(self.diameter / inch * 8)]

    @property
    def hole(self) -> float:
        """Along the force."""
        return self.listed[self.holes == "oversize"] / 16 * inch

    @property
    def slot(self) -> float:
        """Across it."""
        return self.listed[_HOLES.index(self.holes)] / 16 * inch

    def least_edge(self, *, across: bool) -> float:
        """Tables J3.4 and J3.5."""
        d, extra = self.diameter, 0.0
        if self.holes == "oversize":
            extra = inch / 16 if d < 0.9 * inch else inch / 8
        elif across and self.holes == "short-slots":
            extra = inch / 8 if d < 1.1 * inch else 3 / 16 * inch
        elif across and self.holes == "long-slots":
            extra = 0.75 * d
        return self.listed[4] / 16 * inch + extra

    def label(self, display: Display, count: int) -> str:
        kind = (
            f"SC {self.slip.upper()}" if self.slip else "X" if self.threads == "excluded" else "N"
        )
        holes = f", {self.holes.replace('-', ' ')}" * (self.holes != "standard")
        return f"({count}) {sizes_text(display, self.diameter)} {self.grade} {kind}{holes}"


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
