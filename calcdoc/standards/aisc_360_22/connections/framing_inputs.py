"""The keys of a beam's shear connection."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, by_form, choice
from calcdoc.standards.aisc_360_22.connections.bolt_inputs import Bolts
from calcdoc.standards.aisc_360_22.connections.joint import OnMember
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Force, Length, inch


class EndForces(Model):
    """A beam's end reaction, at the level of `method`."""

    shear: NonNegative[Force] = 0.0
    """The greatest downward."""
    uplift: NonNegative[Force] = 0.0
    """The greatest upward."""

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        if not (self.shear or self.uplift):
            raise InputError("there is no force to check the connection for.")
        return self


class Cope(Model):
    """The cuts in a beam's flanges."""

    length: Positive[Length]
    """From the end of the beam."""
    top: Positive[Length] | None = None
    """The depth cut from the top."""
    bottom: Positive[Length] | None = None
    """The depth cut from the bottom."""
    bottom_length: Positive[Length] | None = None
    """If it differs from the top cope's length, which is NOT CHECKED."""

    @model_validator(mode="after")
    def _cut(self) -> Self:
        if not (self.top or self.bottom):
            raise InputError("give the depth of the cope as 'top', 'bottom' or both.")
        if self.bottom_length and not (self.top and self.bottom):
            raise InputError("needs both 'top' and 'bottom'.", "bottom_length")
        return self


class Support(Model):
    """What the connection is fastened to: a `member`, a `section` or a `thickness`."""

    member: str | None = None
    """The id of a girder or a column."""
    section: str | None = None
    """Its catalogue name."""
    thickness: Positive[Length] | None = None
    """Of its web or flange."""
    material: SteelInput | None = None
    """With `section` or `thickness`."""
    part: Annotated[Literal["web", "flange"], choice] | None = None
    """By default the flange of a `column`, and otherwise the web."""
    both_sides: bool | None = None
    """Another beam frames in opposite, and takes half the thickness. By default so on a web."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if sum(each is not None for each in (self.member, self.section, self.thickness)) != 1:
            raise InputError("give one of 'member', 'section' and 'thickness'.")
        if (self.member is None) == (self.material is None):
            raise InputError("'material' goes with 'section' or 'thickness', and is then required.")
        return self


def _member(value: Any) -> Any:
    return {"member": value} if isinstance(value, str) else value


class Cleat(Model):
    """A single plate, or each of two angles."""

    thickness: Positive[Length] | None = None
    """By default the thinnest that passes."""
    material: SteelInput = "A36"
    """By default A36."""
    a: Positive[Length] | None = None
    """From the support to the bolts in the beam. By default 3 in, or 2-1/4 in for angles."""
    edge: Positive[Length] | None = None
    """Above the top bolt and below the bottom one. By default 1-1/4 in, or the least allowed."""
    side: Positive[Length] | None = None
    """From the bolts to the free side. By default two diameters, or as `edge` for angles."""


class Framed(OnMember):
    """The keys of a beam's shear connection."""

    reaction: str | None = None
    """The end of a beam, such as `B1.right`, which gives the section, steel, method and forces."""
    forces: EndForces | None = None
    """In place of `reaction`."""
    bolts: Bolts = Bolts()
    """One line. By default the fewest 3/4 in A325 bolts that pass."""
    support: (
        Annotated[Support, BeforeValidator(_member, json_schema_input_type=Support | str)] | None
    ) = None
    """A girder's or a column's id, or `{thickness: 0.4 in, material: A992}`."""
    cope: (
        Annotated[
            Annotated[Literal["none"], choice, Tag("<text>")] | Annotated[Cope, Tag("<mapping>")],
            by_form("none, or {length: 4 in, top: 2 in}"),
        ]
        | None
    ) = None
    """By default what clears the flanges of a supporting `beam` whose top is flush, or `none`."""
    setback: Positive[Length] = 0.5 * inch
    """From the support to the end of the beam. By default 1/2 in."""
    top: Positive[Length] | None = None
    """From the top of the beam to the first bolt. By default 3 in, where that fits."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self.check_source("reaction", "forces")
        if self.bolts.rows == 1:
            raise InputError("a shear connection needs at least two rows.", "bolts", "rows")
        return self
