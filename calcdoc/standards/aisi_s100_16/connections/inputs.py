"""The keys that every joint has: its two parts, its forces and its pattern."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError, ManyInputError
from calcdoc.inputs import Count, Model, Positive, choice
from calcdoc.standards.aisi_s100_16.materials import SheetInput
from calcdoc.units import Area, Force, Length


class Outstand(Model):
    """An angle joined by one leg, or a channel by its web, so that shear lags."""

    shape: Annotated[Literal["angle", "channel"], choice]
    """`angle` or `channel`."""
    leg: Positive[Length]
    """Out to out: the angle's free leg, or each of the channel's flanges."""
    area: Positive[Area]
    """The gross area of the whole section."""
    centroid: Positive[Length]
    """From the shear plane to the section's centroid."""


class Part(Model):
    """One of the two sheets that are joined."""

    name: str = ""
    """What it is."""
    thickness: Positive[Length]
    """The design thickness of the bare steel."""
    material: SheetInput | None = None
    """By default the joint's."""
    width: Positive[Length] | None = None
    """Across the force, of the sheet or of the joined leg or web. By default only the strip that
    the fasteners and their edge distances cover is counted."""
    end_distance: Positive[Length] | None = None
    """If it is not the joint's."""
    outstand: Outstand | None = None
    """For an angle or a channel, the parts that are not joined."""

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.outstand and not self.width:
            raise InputError("'width' is required with 'outstand'.")
        if self.outstand and self.outstand.area < (self.width or 0) * self.thickness:
            raise InputError("is less than that of the joined width alone.", "outstand", "area")
        return self


class Joint(Model):
    method: Annotated[Literal["asd", "lrfd"], choice] = "asd"
    """`asd` or `lrfd`."""
    material: SheetInput | None = None
    """Of the parts that name none."""
    parts: Annotated[tuple[Part, ...], Field(min_length=2, max_length=2)]
    """The sheet under the head, or that is welded through or laid on; then its support."""
    shear: Force = 0.0
    """On the whole joint, in the plane of the sheets, at the level of the method. Its sign is
    ignored, so that a reaction may be referred to."""
    tension: Force = 0.0
    """Likewise, pulling the sheets apart. It acts together with `shear`."""
    along: Count = 1
    """How many stand one behind another, in the direction of the shear."""
    across: Count = 1
    """How many stand side by side."""
    pitch: Positive[Length] | None = None
    """Between centers, along the shear."""
    gauge: Positive[Length] | None = None
    """Between centers, across it."""
    end_distance: Positive[Length] | None = None
    """From the last center to the end of the sheet, along the shear."""
    edge_distance: Positive[Length] | None = None
    """From the outer center to the nearer side. By default the pattern is central on the narrower
    part."""

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if faults := [*self.faults()]:
            raise ManyInputError(faults)
        return self

    def faults(self) -> Iterator[InputError]:
        if not (self.shear or self.tension):
            yield InputError("there is no force to check the joint for: give shear or tension.")
        if not self.material and not all(part.material for part in self.parts):
            yield InputError("'material' is required, for the joint or for each part.")
        if self.has_pattern:
            yield from self._pattern_faults()

    @property
    def has_pattern(self) -> bool:
        """It is made at points, not along lines."""
        return True

    def _pattern_faults(self) -> Iterator[InputError]:
        for count, key in (("along", "pitch"), ("across", "gauge")):
            if getattr(self, count) > 1 and not getattr(self, key):
                yield InputError(f"'{key}' is required with more than one {count}.", count)
        if self.shear and not (self.end_distance or all(p.end_distance for p in self.parts)):
            yield InputError("'end_distance' is required with shear.", "shear")
        if self.shear and not (self.edge_distance or any(part.width for part in self.parts)):
            yield InputError("'edge_distance', or a part's 'width', is required with shear.")
        needed = self.spread + 2 * (self.edge_distance or 0)
        for index, width in enumerate(part.width for part in self.parts):
            if width and (width < needed * (1 - 1e-6) or width <= self.spread):
                yield InputError("is too narrow for the pattern.", "parts", index, "width")

    @property
    def spread(self) -> float:
        return (self.across - 1) * (self.gauge or 0)
