"""The section properties that this edition defines for itself."""

import math
from functools import cached_property

from calcdoc.record import Value
from calcdoc.sections.thin.elements import Point
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aluminum import geometry
from calcdoc.standards.aluminum.geometry import Bending
from calcdoc.units import Area, Inertia, Length


class Geometry(geometry.Geometry):
    unknown_edges = (
        "The edge supports of this profile's elements are not among those that the "
        "specifications cover. Use a named shape or a plain trapezoidal sheet, or test it.",
        AA.cite("8.1"),
    )

    def lateral_radius(self, bending: Bending) -> Value:
        """r_y of 3.2: as though both flanges were the same as the compression flange."""
        other = "y" if bending.axis == "x" else "x"
        if self.is_balanced(bending.axis):
            return self.r[other]
        half = self.section.beyond(bending.toward, (bending.c - bending.c_t) / 2)
        r = math.sqrt((half.I_y if other == "y" else half.I_x) / half.A)
        note = "Gyration, both flanges as the compressed one"
        return Value(f"r_{other}c", r, Length, note, AA.cite("3.2"))

    def flange_area(self, toward: Point, side: str) -> Value:
        area = self.section.beyond(toward, 2 * self.section.extent(toward) / 3).A
        note = f"Area beyond 2c/3, in {side}"
        return Value(f"A_f{side[0]}", area, Area, note, AA.cite("7.1.4"))

    @cached_property
    def J(self) -> Value:
        """Of an open section."""
        J = sum(p.b * p.t**3 / 3 for element in self.elements for p in element.plates)
        return Value("J", J, Inertia, "Torsion constant, Σ b t³/3", AA.cite("4.9"))

    @cached_property
    def twists_as_column(self) -> bool:
        """3.4.8 asks for a special analysis of its buckling by torsion and flexure."""
        section = self.section
        if not section.is_open or section.shape in ("angle", "tee"):
            return False
        return bool(self.I_xy) or not all(self._balanced.values())
