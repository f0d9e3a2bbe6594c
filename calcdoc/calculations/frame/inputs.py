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
    UNPLACED,
    Forms,
    Joints,
    MemberGroup,
    PlaneInput,
    TrussLoad,
    support_name,
)
from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, NonNegative, OneOrMore, Positive, by_form, choice
from calcdoc.units import Force, Moment, Number, Span

_Support = Annotated[
    Literal["fixed", "pin", "roller", "wall-roller"], BeforeValidator(support_name), choice
]


class FrameLoad(TrussLoad):
    """A load as on a truss; or at joints, a moment or the load on columns that lean on them."""

    forms: ClassVar[Forms] = TrussLoad.forms | dict.fromkeys(
        ("moment", "leaning"), (("case", "at"), ())
    )

    always_placed: ClassVar[bool] = False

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

    members: OneOrMore[str] = ()
    """Runs of joints, as `A-B-C`. In floors: `columns`, `beams` or `braces`, or those of one floor,
    as `Roof beams`; by default the group's name."""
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
        return self.checked() if self.members else self

    def checked(self) -> Self:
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

    joints: Joints = Field(default_factory=dict)
    """Each joint's name, with its distances to the right and upward: `A: [0 ft, 0 ft]`."""
    supports: dict[str, _Support] = Field(default_factory=dict)
    """By joint: `fixed`; `pin`; `roller`, held vertically; or `wall-roller`, horizontally."""
    floors: OneOrMore[str] = ()
    """In place of joints and supports, the floors that it stands in, from the lowest up."""
    line: str = ""
    """Where it is on their grid: a line `A`, or a stretch `A1-A3`."""
    braced: Annotated[Literal["diagonal", "x", "chevron"], choice] | None = None
    """The braces in each of its bays. Without them it is a moment frame."""
    base: Annotated[Literal["pin", "fixed"], BeforeValidator(support_name), choice] = "pin"
    """Its columns' bases."""
    share: Annotated[Positive[Number], Field(le=2)] | None = None
    """Its part of each level's lateral force, and of the gravity load that must be steadied."""
    direction: Annotated[Axis, choice] | None = None
    """The axis that a frame of typed joints lies along, for adding up the shares of a level."""
    count: Count = 1
    """How many such frames of typed joints there are, likewise."""
    other_structure: Annotated[Number, Field(ge=0, lt=1)] = 0.0
    """The share of each level's force along this frame that no frame takes, as a wall may."""
    groups: dict[str, FrameGroup]
    hinges: OneOrMore[str] = ()
    """The joints at which no member takes moment."""
    loads: Annotated[tuple[FrameLoad, ...], Field(max_length=500)] = ()
    """The loads. In floors, only the lateral ones: `{load: WN}` takes each level's force."""
    drift: Drift = Field(default_factory=Drift)
    """Limits on the stories' drift under wind and earthquake."""
    deflection: DeflectionInput = Field(default_factory=DeflectionLimits)
    """Limits on vertical movement between the columns, as for a beam."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        typed, framed = (
            ("joints", "supports", "direction", "count"),
            ("line", "share", "braced", "base"),
        )
        (own, others), given = (
            (framed, typed) if self.floors else (typed, framed),
            self.model_fields_set,
        )
        for key in (key for key in others if key in given):
            raise InputError(f"{'does not go' if self.floors else 'goes'} with 'floors'.", key)
        for key in (key for key in own[:2] if not getattr(self, key)):
            raise InputError(
                f"'{key}' is required{' with' if self.floors else ', or else'} 'floors'."
            )
        for name in () if self.floors else (n for n, g in self.groups.items() if not g.members):
            raise InputError("'members' is required.", "groups", name)
        for index, load in enumerate(() if self.floors else self.loads):
            if load.load and not (load.at or load.on):
                raise InputError(UNPLACED, "loads", index)
        return self
