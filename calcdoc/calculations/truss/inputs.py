"""The keys of a truss."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from calcdoc.calculations.members.limits import DeflectionInput, DeflectionLimits
from calcdoc.calculations.plane.inputs import MemberGroup, PlaneInput, TrussLoad, support_name
from calcdoc.inputs import choice

_Support = Annotated[Literal["pin", "roller", "wall-roller"], BeforeValidator(support_name), choice]


class Group(MemberGroup):
    """Members of one section. `unbraced` and `K` apply to each; y is out of the truss's plane."""

    continuous: bool = False
    """Each run is one piece, pinned at its ends, and bends under the loads between its joints."""


class TrussInput(PlaneInput):
    """A plane truss, with its members in groups."""

    noun = "truss"
    group = Group

    supports: Annotated[dict[str, _Support], Field(min_length=1)]
    """By joint: `pin`; `roller`, which holds it vertically; or `wall-roller`, horizontally."""
    groups: dict[str, Group]
    loads: Annotated[tuple[TrussLoad, ...], Field(max_length=500)]
    """The loads."""
    secondary_moments: bool = True
    """Include the moments that the truss's deflection causes in continuous chords. With `false`
    they are beams on joints that do not move, as in hand calculations."""
    deflection: DeflectionInput = Field(default_factory=DeflectionLimits)
    """Limits on the joints' vertical movement, as for a beam. By default L/360 and L/240."""
