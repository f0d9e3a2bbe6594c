"""The keys that this standard adds to a member's calculation."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, by_form, choice
from calcdoc.standards.aisi_s100_16.materials import SheetInput
from calcdoc.units import Force, Length, Number, inch


class Punchouts(Model):
    """Holes along the middle of a channel's web."""

    depth: Positive[Length] | None = None
    """Across the web. By default 1.5 in, or 0.75 in if the section is at most 2.5 in deep."""
    length: Positive[Length] = 4.5 * inch
    """Along the member. The default is what the SFIA tables rest on, and covers a 4 in hole."""
    spacing: Positive[Length] = 24 * inch
    """From center to center."""
    clear: NonNegative[Length] | None = None
    """From the edge of any bearing to the nearest hole. By default holes are 10 in from the
    member's ends, and may come up to the edge of an interior bearing."""

    @model_validator(mode="after")
    def _apart(self) -> Self:
        if self.spacing < 2 * self.length:
            raise InputError("must be at least twice the holes' length.", "spacing")
        return self


class Springs(Model):
    """The sheathing's rotational stiffness on each flange, per length: kip-in/rad/in is kip."""

    top: NonNegative[Force] = 0.0
    """On the top flange."""
    bottom: NonNegative[Force] = 0.0
    """On the bottom flange."""


class Panels(Model):
    """Metal panels screwed through to the top flange."""

    insulation: NonNegative[Length] = 0.0
    """The uncompressed thickness of the blanket between the panels and the flange."""
    screw: Annotated[Number, Field(ge=0, le=1)] = 0.5
    """For a strut: the screws' distance from a Z's web, or a C's lip, over the flange's width."""


def _flanges_named(value: Any) -> Any:
    if not isinstance(value, dict | Model):
        raise InputError("say which flanges are held, as in {top: 0.09 kip, bottom: 0.09 kip}.")
    return value


class Options(Model):
    method: Annotated[Literal["asd", "lrfd"], choice] = "asd"
    """`asd` or `lrfd`."""
    material: SheetInput
    """A grade such as ST33H, ST50H or Grade 55, or `{Fy: 50 ksi, Fu: 65 ksi}`."""
    procedure: Annotated[Literal["effective-width", "direct-strength"], choice] | None = None
    """For local buckling. By default effective width where it covers the section."""
    punchouts: (
        Annotated[
            Annotated[bool, Tag("<text>")] | Annotated[Punchouts, Tag("<mapping>")],
            by_form("true, false, or {depth: 1.5 in, length: 4 in, spacing: 24 in}"),
        ]
        | None
    ) = None
    """Holes in the web. By default a stud given by its designator has the standard ones."""
    cold_work: bool | None = None
    """Use the strength gained in forming, where A3.3.2 allows it. By default only for a stud or
    track given by its designator."""
    fastened: bool = False
    """The flanges are fastened to what they bear on, for web crippling."""
    through_fastened: Annotated[
        Annotated[bool, Tag("<text>")] | Annotated[Panels, Tag("<mapping>")],
        by_form("true, false, or {insulation: 4 in}"),
    ] = False
    """Metal panels are screwed to the top flange of a C or Z, so I6.2 applies to the free one."""
    rotational_restraint: Annotated[Springs, BeforeValidator(_flanges_named)] | None = None
    """What sheathing gives a C or Z against distortional buckling, as `{top: 0.09 kip}`."""
    distortional_bracing: Positive[Length] | None = None
    """The distance between restraints that stop the compression flange from rotating."""
    connectors: Positive[Length] | None = None
    """The spacing of the fasteners that join a pair. By default the calculation states one."""
    second_order: Annotated[Literal["b1", "none"], choice] | None = None
    """`B1` amplifies the moments in a compressed member by C1.2.1.1; `none` takes them as they
    are. By default those from calcdoc's own analysis are amplified, and given ones are not."""
    curves: bool = True
    """Draw the signature curve and the buckled shapes of each finite strip analysis."""
