"""The keys that this standard adds to a member, a beam, a column or a truss."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive, by_form, choice
from calcdoc.standards.adm_2020.material import AlloyInput
from calcdoc.standards.adm_2020.source import Method
from calcdoc.units import Length, Moment

Place = Annotated[Literal["pinned-ends", "ends", "span", "throughout"], choice]
Side = Annotated[Literal["top", "bottom", "left", "right", "junctions"], choice]
Seam = Annotated[
    Annotated[Side, Tag("<text>")] | Annotated[tuple[Length, Length], Tag("<list>")],
    by_form("top, bottom, left, right, junctions, or a point such as [0 in, 2 in]"),
]
Citation = Annotated[str, Field(min_length=3, max_length=200)]


class Welds(Model):
    """Where a member is welded."""

    at: Place | None = None
    """Of welds across the whole section. `ends` and `pinned-ends` are within 0.05 L of the member's
    two ends, the second carrying no moment. `span` is anywhere. `throughout` is all along."""
    seams: Annotated[tuple[Seam, ...], Field(max_length=24)] = ()
    """Welds along the member, or on part of its section: the middle of the `top`, `bottom`, `left`
    or `right`; the `junctions` of its walls; or points [x, y] from the centroid."""

    @model_validator(mode="after")
    def _somewhere(self) -> Self:
        if not (self.at or self.seams):
            raise InputError("give 'at' or 'seams'.")
        return self


def _welds(value: Any) -> Any:
    if not isinstance(value, str | bool):
        return value
    word = str(value).strip().lower()
    if word in ("false", "no", "off", "none"):
        return None
    return {"at": "throughout" if word in ("true", "yes", "on") else value}


def _amplify(value: Any) -> Any:
    return "amplify" if str(value).lower() == "b1" else value


class GivenMoments(Model):
    """Available strengths at the level of the method, for bending that calcdoc cannot check."""

    moment_x: Positive[Moment] | None = None
    """About x, for this length and bracing, and the weaker sense."""
    moment_y: Positive[Moment] | None = None
    """About y."""
    source: Citation
    """Where they come from. It is printed."""


class Basis(Model):
    method: Method
    """`asd` or `lrfd`."""
    material: AlloyInput
    """Such as `6061-T6`, or `{alloy: 6063-T5, product: extrusion}`."""


class Options(Basis):
    welded: Annotated[
        Welds | None, BeforeValidator(_welds, json_schema_input_type=Welds | Place | bool)
    ] = None
    """`ends`, `pinned-ends`, `span`, `throughout` (or `true`), or `{at: ends, seams: [bottom]}`."""
    local_buckling: Annotated[Literal["weighted", "limiting"], choice] = "weighted"
    """In bending, the `weighted` average of F.3.1, or the `limiting` element of F.3.3."""
    load_height: Annotated[Literal["top", "center", "bottom"], choice] | None = None
    """Where the load acts, for lateral buckling. Without it an I or a channel takes 1.2 r_y, and
    another open shape is loaded on its compressed face."""
    restrained: bool = False
    """Sheeting or glazing makes a section with skew principal axes bend about x or y."""
    second_order: (
        Annotated[Literal["amplify", "none"], choice, BeforeValidator(_amplify)] | None
    ) = None
    """Whether the moments in a compressed member are amplified. By default those from calcdoc's own
    analysis are, and given ones are not."""
    strength: GivenMoments | None = None
    """For a single angle in bending, or another shape that is otherwise NOT CHECKED."""
