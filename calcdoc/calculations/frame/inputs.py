"""The keys of a frame."""

import re
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, PlainValidator, Tag, model_validator

from calcdoc.calculations.members.inputs import Axis
from calcdoc.calculations.members.limits import (
    DeflectionInput,
    DeflectionLimits,
    Limit,
    read_limit,
)
from calcdoc.calculations.plane.inputs import (
    Forms,
    MemberGroup,
    PlaneInput,
    TrussLoad,
    support_name,
)
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, OneOrMore, Positive, by_form, choice
from calcdoc.units import Force, Moment, Number, Span

_Support = Annotated[
    Literal["fixed", "pin", "roller", "wall-roller"], BeforeValidator(support_name), choice
]


class FrameLoad(TrussLoad):
    """A load as on a truss; or at joints, a moment or the load on columns that lean on them."""

    forms: ClassVar[Forms] = TrussLoad.forms | dict.fromkeys(
        ("moment", "leaning"), (("case", "at"), ())
    )

    moment: Moment | None = None
    """On a joint, clockwise positive."""
    leaning: Force | None = None
    """The downward load that this level puts on columns outside the frame, which it steadies."""


Hinges = Annotated[
    Annotated[Literal["true", "false", "ends"], BeforeValidator(str), choice, Tag("<text>")]
    | Annotated[list[str], Tag("<list>")],
    by_form("true, ends, or a list of joints such as [B, C]"),
]


class FrameGroup(MemberGroup):
    """Members of one section. `unbraced` and `K` are for buckling out of the frame's plane."""

    hinged: Hinges = "false"
    """Where its members take no moment: `true` at every joint, `ends` at the ends of each run, or
    a list of joints."""
    tension_only: bool = False
    """Its members are hinged, and go slack rather than take compression."""
    axis: Annotated[Axis, choice] = "x"
    """The section's axis that the frame bends it about."""
    top_flange: NonNegative[Span] | None = None
    """The distance between the braces of a beam's top flange, or 0 ft under a deck. `flange` under
    `unbraced` is then that of the bottom one."""

    @model_validator(mode="after")
    def _by_the_analysis(self) -> Self:
        if getattr(self.K, self.axis) != 1:
            cause = f"is 1 about {self.axis}, as the analysis allows for the frame's sway."
            raise InputError(cause, "K")
        if getattr(self.unbraced, self.axis) is not None:
            cause = "comes from the frame itself. Where a member is braced, give it a joint."
            raise InputError(cause, "unbraced", self.axis)
        if self.top_flange is not None and self.axis == "y":
            raise InputError("does not go with 'axis: y'.", "top_flange")
        return self


def _read_drift(typed: Any) -> Limit:
    def as_span(each: Any) -> Any:
        return re.sub(r"^\s*[hH]\s*/", "L/", each) if isinstance(each, str) else each

    try:
        return read_limit([*map(as_span, typed)] if isinstance(typed, list) else as_span(typed))
    except InputError:
        raise InputError("write a drift limit like h/400, 0.5 in, or none.") from None


DriftLimit = Annotated[Limit, PlainValidator(_read_drift, json_schema_input_type=str | list[str])]


class Drift(Model):
    """Limits on each story's drift: a part of its height such as h/400, a length, or `none`."""

    wind: DriftLimit = Limit(400)
    """Under wind at service level. By default h/400."""
    wind_factor: Annotated[Number, Field(ge=0.3, le=1)] = 0.42
    """From strength-level wind to that service level. 0.42 is about the 10-year wind."""
    seismic: DriftLimit | None = None
    """On the design story drift. By default that of the `seismic` that the forces come from."""
    C_d: Annotated[Number, Field(ge=1, le=10)] | None = None
    """The deflection amplification factor, likewise."""
    I_e: Annotated[Positive[Number], Field(ge=1, le=1.5)] | None = None
    """The importance factor that the typed forces hold, likewise; or else 1."""


class FrameInput(PlaneInput):
    """A plane moment or braced frame, its members in groups. Joints are rigid unless hinged."""

    noun = "frame"
    group = FrameGroup

    supports: Annotated[dict[str, _Support], Field(min_length=1)]
    """By joint: `fixed`; `pin`; `roller`, held vertically; or `wall-roller`, horizontally."""
    groups: dict[str, FrameGroup]
    hinges: OneOrMore[str] = ()
    """The joints at which no member takes moment."""
    loads: Annotated[tuple[FrameLoad, ...], Field(max_length=500)]
    """The loads."""
    drift: Drift = Field(default_factory=Drift)
    """Limits on the stories' drift under wind and earthquake."""
    deflection: DeflectionInput = Field(default_factory=DeflectionLimits)
    """Limits on vertical movement between the columns, as for a beam."""
