"""The keys that a truss and a frame share."""

import re
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    create_model,
    field_validator,
    model_validator,
)

from calcdoc.calculations.base import SectionChoice, with_section
from calcdoc.calculations.members.inputs import CARRYING, REFERRING, Loaded, TypedLoad
from calcdoc.calculations.members.restraint import Braced
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, OneOrMore, Positive, choice
from calcdoc.inputs.validation import UNKNOWN, field_names
from calcdoc.standards.base import Standard
from calcdoc.units import AreaLoad, Force, LineLoad, Span

MAX_JOINTS = 200
UNPLACED = "give either the members in 'on', or the joints in 'at'."

_PLACES = ("at", "on", "distance", "per", "bearing")
Forms = dict[str, tuple[tuple[str, ...], ...]]
_FORMS: Forms = {
    "load": ((), (*REFERRING, "on", "width", "at", "bearing")),
    "line": (("case", "on"), ("per",)),
    "area": (("case", "on", "width"), ("per",)),
    "reaction": ((), (*CARRYING, *_PLACES)),
    "point": (("case",), ("horizontal", *_PLACES)),
    "horizontal": (("case",), _PLACES),
}


def joint_name(typed: str) -> str:
    return typed.strip().replace("′", "'").replace("’", "'")


class TrussLoad(TypedLoad):
    """A force on joints (`at`), or a force, line load or area load on members (`on`)."""

    forms: ClassVar[Forms] = _FORMS
    always_placed: ClassVar[bool] = True

    point: Force | None = None
    """A concentrated load, downward positive."""
    horizontal: Force | None = None
    """A concentrated load, positive to the right."""
    at: OneOrMore[str] | None = None
    """The joint, or a list of joints."""
    line: LineLoad | None = None
    """A load per length, downward positive."""
    area: AreaLoad | None = None
    """A load per area, over `width`."""
    width: Positive[Span] | None = None
    """The tributary width, such as the spacing of the trusses."""
    on: OneOrMore[str] | None = None
    """The loaded members: a group's name or a run of joints such as `A-B-C`, or a list of them."""
    distance: OneOrMore[NonNegative[Span]] | None = None
    """Where a concentrated load stands, from the first joint of each run in `on`: one or a list."""
    per: Annotated[Literal["slope", "plan", "normal"], choice] | None = None
    """Required on members that are not level. `slope` and `plan` are vertical loads, with lengths
    measured along the member or horizontally. `normal` acts square to it, as wind does; positive
    presses on its upper side, or on the left of a vertical member."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set - {"note"}
        form = next((form for form in self.forms if form in given), None)
        if form is None:
            raise InputError(f"a load has one of {', '.join(self.forms)}.")
        self.check_form(form, self.forms)
        allowed = self.forms[form][1]
        places = len(given & {"at", "on"})
        if form == "load" and places != 1 and (places or self.always_placed):
            raise InputError(UNPLACED)
        if "at" in given:
            for key in sorted(given & set(_PLACES[1:])):
                raise InputError("does not go with 'at', which names joints.", key)
        elif form != "load" and "at" in allowed and not {"on", "distance"} <= given:
            raise InputError("give the joints in 'at', or both 'on' and 'distance'.")
        if self.per == "normal" and form != "point" and "at" in allowed:
            raise InputError(f"'{form}' has its own direction, so cannot be normal.", "per")
        if self.per == "normal" and self.horizontal is not None:
            raise InputError("does not go with a normal load.", "horizontal")
        return self


class MemberGroup(Braced, SectionChoice):
    """Members of one section. `unbraced` and `K` apply to each; y is out of the plane."""

    members: OneOrMore[str]
    """Runs of joints: `A-B` is one member, and `A-B-C-D` three."""


def _pair(typed: Any) -> Any:
    if isinstance(typed, dict) and set(typed) == {"x", "y"}:
        return [typed["x"], typed["y"]]
    if typed is not UNKNOWN and not (isinstance(typed, list) and len(typed) == 2):
        raise InputError("expected two coordinates, like [12 ft, 4 ft].")
    return typed


def _names(joints: dict[str, tuple[float, float]]) -> dict[str, tuple[float, float]]:
    seen: dict[str, str] = {}
    for typed in joints:
        if not re.fullmatch(r"[A-Za-z0-9]{1,10}'{0,2}", name := joint_name(typed)):
            raise InputError("a joint's name is up to 10 letters and digits, as U2 or B'.", typed)
        if seen.setdefault(name.lower(), typed) != typed:
            raise InputError(f"is too like the joint '{seen[name.lower()]}'.", typed)
    return joints


def support_name(typed: Any) -> Any:
    return "pin" if typed == "pinned" else typed


_Coordinates = Annotated[tuple[Span, Span], BeforeValidator(_pair)]
Joints = Annotated[
    dict[str, _Coordinates], Field(min_length=2, max_length=MAX_JOINTS), AfterValidator(_names)
]


class PlaneInput(Loaded):
    """A type adds `supports`, `groups` and `loads`."""

    noun: ClassVar[str]
    group: ClassVar[type[MemberGroup]]

    joints: Joints
    """Each joint's name, with its distances to the right and upward: `A: [0 ft, 0 ft]`."""

    @field_validator("live_load_reduction")
    @classmethod
    def _not_reduced(cls, chosen: object) -> object:
        if not isinstance(chosen, bool):
            cause = f"a {cls.noun}'s live load is not reduced. Give the reduced load instead."
            raise InputError(cause)
        return chosen


def with_groups(model: type[Model], standard: Standard[Any]) -> type[Model]:
    """The model under a standard. A group has the whole's options, unless it sets its own."""
    assert issubclass(model, PlaneInput)
    base: Any = model.group
    shared = set(field_names(standard.options))

    def optional_here(schema: dict[str, Any]) -> None:
        schema["required"] = [key for key in schema.get("required", ()) if key not in shared]

    def hand_down(typed: Any) -> Any:
        if not (isinstance(typed, dict) and isinstance(typed.get("groups"), dict)):
            return typed
        options = {key: value for key, value in typed.items() if key in shared}
        try:
            standard.options.model_validate(options)
        except ValidationError:
            return typed | {"groups": UNKNOWN}  # Reported once, and not again for every group
        groups = typed["groups"].items()
        return typed | {"groups": {k: options | g if isinstance(g, dict) else g for k, g in groups}}

    class GroupKeys(base):  # type: ignore[misc]
        __doc__ = base.__doc__
        model_config = ConfigDict(json_schema_extra=optional_here)

    group: Any = with_section(GroupKeys, standard)
    description = "The members, in named groups. A group may set its own material and options."
    validators: dict[str, Any] = {"hand_down": model_validator(mode="before")(hand_down)}
    return create_model(
        model.__name__,
        __base__=(model, standard.options),
        __doc__=model.__doc__,
        __validators__=validators,
        groups=(dict[str, group], Field(min_length=1, max_length=100, description=description)),
    )
