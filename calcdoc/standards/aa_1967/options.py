"""The keys that this standard adds to a member, a beam, a column or a truss."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.standards.aa_1967.fatigue import Repeated
from calcdoc.units import Area, Length, Modulus, Number

Place = Annotated[Literal["pinned-ends", "ends", "span", "throughout"], choice]


class Welds(Model):
    """Where a member is welded, and how much of it lies within 1 in of a weld."""

    at: Place
    """`pinned-ends` and `ends` are within 0.05 L of the supports, the first carrying no moment.
    `span` is anywhere. `throughout` is along the whole length."""
    length: Positive[Length] | None = None
    """L_h, the length within 1 in of a weld, less any ends but a cantilever's root. Required for
    `span`. For `ends` it is that at the root, by default 2 in."""
    area: Positive[Area] | None = None
    """A_w, the part of the cross-section within 1 in of a weld. By default all of it."""
    flange_area: NonNegative[Area] | None = None
    """The part of `area` in the outer third of either side of a beam. By default all that fits."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.at == "span" and not self.length:
            raise InputError("welds in the span need 'length', as in {at: span, length: 2 in}.")
        if self.length and self.at not in ("span", "ends"):
            raise InputError(f"does not go with '{self.at}'.", "length")
        if self.flange_area is not None and self.flange_area > (self.area or -1):
            raise InputError("is a part of 'area', which must be given and no less.", "flange_area")
        return self


def _welds(value: Any) -> Any:
    if not isinstance(value, str | bool):
        return value
    word = str(value).strip().lower()
    if word in ("false", "no", "off", "none"):
        return None
    return {"at": "throughout" if word in ("true", "yes", "on") else value}


class Stiffener(Model):
    """A flat bar standing out from the web, or the outstanding leg of an angle."""

    width: Positive[Length]
    """From the face of the web."""
    thickness: Positive[Length]
    """Its thickness."""
    sides: Annotated[int, Field(ge=1, le=2)] = 2
    """On one side of the web, or on both."""


class HorizontalStiffener(Stiffener):
    """It lies 0.4 of the way from the toe of a flange to the neutral axis."""

    near: Annotated[Literal["top", "bottom", "both"], choice] = "top"
    """The flange that it lies near."""


class Stiffeners(Model):
    """The stiffeners of a single web."""

    spacing: Positive[Length] | None = None
    """Of the vertical stiffeners: clear for pairs, otherwise between centers."""
    vertical: Stiffener | None = None
    """At that spacing, from flange to flange."""
    horizontal: HorizontalStiffener | None = None
    """Along the web, between the vertical stiffeners."""
    bearing: Stiffener | None = None
    """At each support and concentrated load whose bearing is checked."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.spacing is None) != (self.vertical is None):
            raise InputError("'spacing' and 'vertical' go together.")
        if self.horizontal and not self.vertical:
            raise InputError("needs vertical stiffeners, whose spacing sizes it.", "horizontal")
        if not (self.vertical or self.bearing):
            raise InputError("give 'vertical' with 'spacing', or 'bearing'.")
        return self


class Options(Repeated):
    welded: Annotated[
        Welds | None, BeforeValidator(_welds, json_schema_input_type=Welds | Place | bool)
    ] = None
    """`pinned-ends`, `ends`, `throughout` (or `true`), or `{at: span, length: 2 in}`."""
    weighted_average: bool = False
    """Average the elements' allowable stresses by area (4.7.2, 4.7.3), not taking the least."""
    appearance: bool = False
    """No buckling may be visible under load (4.7.1)."""
    wind_reduction: bool = True
    """Reduce by 25 % the loads of a plain sum that includes wind or earthquake (2.3.2)."""
    restrained: bool = False
    """Sheeting or ties make a zee or an angle bend about x or y, although a flange is unbraced."""
    effective_ry: Annotated[Literal["top", "center", "bottom"], choice] | None = None
    """Use the effective r_y of 4.9, with the load at this level. `center` suits end moments."""
    kb: Annotated[Number, Field(ge=1, le=1.6)] | None = None
    """The coefficient for `effective_ry`. By default from the moment diagram, or else 1."""
    center_moment: Annotated[Number, Field(ge=0, le=1)] | None = None
    """M_c/M_m about x, for 4.1. By default from the end moments if they are known, or else 1."""
    net_modulus: Positive[Modulus] | None = None
    """The section modulus about x on the tension side, where it has holes. By default those of
    `net_area` are put at the extreme fiber."""
    net_modulus_y: Positive[Modulus] | None = None
    """The same about y."""
    stiffeners: Stiffeners | None = None
    """The web's stiffeners."""

    @model_validator(mode="after")
    def _kb_is_used(self) -> Self:
        if self.kb and not self.effective_ry:
            raise InputError("goes with 'effective_ry'.", "kb")
        return self
