"""The keys that this standard adds to a calculation."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, Positive, by_form, choice
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Length, Number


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

    @model_validator(mode="after")
    def _used(self) -> Self:
        if self.Cm and self.second_order == "none":
            raise InputError("has no effect with `second_order: none`.", "Cm")
        return self
