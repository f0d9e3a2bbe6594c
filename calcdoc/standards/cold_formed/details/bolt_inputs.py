"""The keys of `type: bolted-joint`."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, OneOrMore, Positive
from calcdoc.standards.cold_formed.details.forces import Connected
from calcdoc.units import Area, Length, Stress


class Part(Model):
    """One side of the joint, which carries the whole force."""

    name: str = ""
    """What it is, for the page."""
    thickness: Positive[Length]
    """Of one sheet."""
    layers: Annotated[Count, Field(le=2)] = 1
    """The sheets of this part that each bolt passes through: 2 for a pair of splice plates."""
    width: Positive[Length] | None = None
    """Of one layer, across the force."""
    area: Positive[Area] | None = None
    """In place of `width`, the gross area of all its layers."""
    holes: Count | None = None
    """In one cross-section, where a reinforcing plate adds to the one per bolt and layer."""
    spacing: Positive[Length] | None = None
    """Of the bolts across the force; for a strip with one bolt across it, the strip's width.
    Needed with more than one bolt in a row."""

    @model_validator(mode="after")
    def _sized(self) -> Self:
        if (self.width is None) == (self.area is None):
            raise InputError("give either 'width' or 'area'.")
        return self

    @property
    def gross_area(self) -> float:
        return self.area or (self.width or 0) * self.thickness * self.layers


class BoltedJoint(Connected):
    """A lap joint or splice in sheet steel, with its bolts in shear."""

    diameter: Positive[Length]
    """Of the bolts."""
    bolts: Annotated[Count, Field(le=200)]
    """How many transmit the force; in a splice, those on one side of the joint."""
    rows: Count = 1
    """How many equal rows they stand in, one behind another along the force."""
    pitch: Positive[Length] | None = None
    """With more than one row, their spacing along the force, center to center."""
    end_distance: Positive[Length]
    """The least from a bolt's center to an end that the bolt presses towards."""
    parts: Annotated[OneOrMore[Part], Field(max_length=2)]
    """The two sides of the joint, or the one that is sheet steel."""
    shear_planes: Annotated[Count, Field(le=2)] = 1
    """1 for single shear, 2 for double."""
    hole: Positive[Length] | None = None
    """The holes' diameter. By default the bolt's, with the usual clearance."""
    shear_area: Positive[Area] | None = None
    """Of one bolt, where its thread is in a shear plane. By default that of its shank."""
    shear_stress: Positive[Stress] | None = None
    """The allowable shear stress of a bolt that the standard gives none for."""

    @property
    def across(self) -> int:
        return self.bolts // self.rows

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.bolts % self.rows:
            raise InputError(f"{self.bolts} bolts do not make {self.rows} equal rows.", "rows")
        if self.rows > 1 and self.pitch is None:
            raise InputError("more than one row needs 'pitch'.", "rows")
        if self.rows == 1 and self.pitch is not None:
            raise InputError("is not used with one row.", "pitch")
        if self.hole is not None and self.hole < self.diameter * (1 - 1e-9):
            raise InputError("is smaller than the bolt.", "hole")
        if self.shear_area is not None and self.shear_area > 0.79 * self.diameter**2:
            raise InputError("is more than the area of the bolt's shank.", "shear_area")
        if len(self.parts) == 2 and self.shear_planes >= sum(part.layers for part in self.parts):
            raise InputError("double shear needs a part with 'layers: 2'.", "shear_planes")
        for index, part in enumerate(self.parts):
            self._check_part(part, index)
        return self

    def _check_part(self, part: Part, index: int) -> None:
        least = self.across * part.layers
        if part.holes is not None and part.holes < least:
            raise InputError(f"the bolts of a row make {least} holes.", "parts", index, "holes")
        if part.spacing is None:
            if self.across > 1:
                raise InputError("more than one bolt in a row needs 'spacing'.", "parts", index)
            return
        width = part.gross_area / (part.thickness * part.layers)
        if self.across == 1 and part.spacing < width * (1 - 1e-6):
            cause = "with one bolt in a row the spacing is the sheet's width; leave it out."
            raise InputError(cause, "parts", index, "spacing")
        if part.spacing <= self.diameter:
            raise InputError("is no more than the bolts' diameter.", "parts", index, "spacing")
        if (self.across - 1) * part.spacing + self.diameter >= width:
            cause = "a row of bolts at this spacing is wider than the part."
            raise InputError(cause, "parts", index, "spacing")
