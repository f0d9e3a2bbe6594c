"""The keys that this standard adds to a calculation."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, Positive, by_form, choice
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Length, Number, inch


def _plausible(C_m: float) -> float:
    if not 0.2 <= C_m <= 1:
        raise InputError("must be from 0.2 to 1, the range of Eq. A-8-4.")
    return C_m


def _both_axes(value: Any) -> Any:
    return value if isinstance(value, dict | Model) else {"x": value, "y": value}


Factor = Annotated[Number, AfterValidator(_plausible)]


class MomentFactors(Model):
    """Equivalent uniform moment factors."""

    x: Factor | None = None
    """For bending about x."""
    y: Factor | None = None
    """For bending about y."""


class FlangeHoles(Model):
    """The bolt holes in one cross section of a flange."""

    count: Count
    """Across one flange."""
    diameter: Positive[Length]
    """Of the hole, not the bolt. 1/16 in is added for the net area."""


Holes = Annotated[
    Annotated[Literal["none"], choice, Tag("<text>")] | Annotated[FlangeHoles, Tag("<mapping>")],
    by_form("none, or {count: 2, diameter: 13/16 in}"),
]


class EndBolts(Model):
    """The bolts at one end of a member, in standard holes and not staggered."""

    count: Count
    """In each line, along the member."""
    lines: Count
    """Across the whole section. A bolt through both of two angles, or through a tube, is one."""
    diameter: Positive[Length]
    """Of the bolt."""
    pitch: Positive[Length] = 3 * inch
    """Along the member. By default 3 in."""


class EndWeld(Model):
    """The welds at one end of a member."""

    length: Positive[Length] | None = None
    """The mean length of those along its sides, if there are any."""
    across: bool = False
    """There is a weld across the end."""

    @model_validator(mode="after")
    def _is_welded(self) -> Self:
        if not (self.length or self.across):
            raise InputError("give 'length', or 'across: true' for an end weld alone.")
        return self


class Ends(Model):
    """How a member's ends are connected, for its shear lag and a single angle's eccentricity."""

    connected: Annotated[
        Literal["all", "flanges", "flange", "web", "leg", "long-leg", "short-leg", "slot", "sides"],
        choice,
    ]
    """The part that is connected. A tee's stem is its `web`, and `leg` is those back to back in a
    pair. `slot` is a tube on a gusset along its depth, and `sides` a rectangular one between two
    gussets. `all` is a concentric load."""
    bolts: EndBolts | None = None
    """The bolts."""
    weld: EndWeld | None = None
    """The welds."""
    gusset: Positive[Length] | None = None
    """The thickness of the gusset in a slot."""
    space_truss: bool = False
    """A single angle is a web member of a box or space truss."""

    @model_validator(mode="after")
    def _fastened(self) -> Self:
        if (self.bolts and self.weld) or not (self.bolts or self.weld or self.connected == "all"):
            raise InputError("give either 'bolts' or 'weld'.")
        if self.connected == "slot" and not (self.weld and self.gusset):
            raise InputError("'weld' and 'gusset' are required with a slot.")
        if self.connected in ("slot", "sides") and not (self.weld and self.weld.length):
            raise InputError("a tube on a gusset needs welds along it: give 'weld: {length: …}'.")
        if self.connected == "flanges" and self.bolts and self.bolts.lines % 2:
            raise InputError("counts the lines in both flanges, so must be even.", "bolts", "lines")
        if self.gusset and self.connected != "slot":
            raise InputError("goes with 'connected: slot'.", "gusset")
        return self


class Connectors(Model):
    """What joins the two angles of a pair in compression."""

    spacing: Positive[Length] | None = None
    """By default the greatest that E6.2 allows."""
    snug: bool = False
    """They are snug-tight bolts, not welds or pretensioned bolts."""


class Stiffeners(Model):
    """Transverse stiffeners on the web of a welded I shape."""

    spacing: Positive[Length]
    """The clear distance between them."""
    end_spacing: Positive[Length] | None = None
    """In the end panels, which have no tension field. By default the same."""
    width: Positive[Length]
    """Of one plate."""
    thickness: Positive[Length]
    """Of one plate."""
    pair: bool = False
    """There is a plate on each side of the web."""
    panel: Annotated[Literal["end", "interior"], choice] | None = None
    """Where the given shear of a `member` acts. By default it is checked in both."""

    @property
    def widest(self) -> float:
        return max(self.spacing, self.end_spacing or 0)


class Options(Model):
    method: Annotated[Literal["asd", "lrfd"], choice]
    """`asd` or `lrfd`."""
    material: SteelInput
    """A grade such as A992, or `{Fy: 50 ksi, Fu: 65 ksi}`."""
    second_order: Annotated[Literal["b1", "none"], choice] | None = None
    """`B1` amplifies the moments in a compressed member by Appendix 8; `none` takes them as they
    are. By default those from calcdoc's own analysis are amplified, and given ones are not."""
    Cm: (
        Annotated[
            MomentFactors, BeforeValidator(_both_axes, json_schema_input_type=MomentFactors | float)
        ]
        | None
    ) = None
    """The factor in B1: one number, or `{x: 0.6, y: 1}`. Giving it turns B1 on. Without it, it
    comes from the end moments if they are known, or is 1."""
    flange_holes: Holes | None = None
    """Bolt holes in each flange, as `{count: 2, diameter: 13/16 in}`; or `none`, if those that
    `net_area` allows for are all in the web."""
    ends: Ends | None = None
    """The end connections, from which the net area and the shear lag factor are worked out."""
    stem: Annotated[Literal["up", "down"], choice] | None = None
    """Which way a tee's stem or an angle's upright leg points. By default down for a tee, and up
    for angles."""
    connectors: Connectors = Field(default_factory=Connectors)
    """Those of a double angle."""
    stiffeners: Stiffeners | None = None
    """Those of a welded I shape."""

    @model_validator(mode="after")
    def _used(self) -> Self:
        if self.Cm and self.second_order == "none":
            raise InputError("has no effect with `second_order: none`.", "Cm")
        return self
