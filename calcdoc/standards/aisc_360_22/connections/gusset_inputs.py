"""The keys of a brace on a gusset."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.standards.aisc_360_22.connections.bolt_inputs import BoltLines
from calcdoc.standards.aisc_360_22.connections.joint import OnMember
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Angle, Force, Length, Number


class BraceForces(Model):
    """The greatest of each, at the level of `method`."""

    tension: NonNegative[Force] = 0.0
    """In the brace."""
    compression: NonNegative[Force] = 0.0
    """In the brace."""


class BraceBolts(BoltLines):
    """The bolts in each connected leg or flange. Their lines run along the brace."""

    end: Positive[Length] | None = None
    """To the end of the brace, and to the gusset's edge. By default two diameters."""
    edge: Positive[Length] | None = None
    """To the toe of an angle. By default the lines are centered on the flat of the leg."""


class BraceWelds(Model):
    """E70 fillets along both sides of each connected leg or flange, or each slot of a tube."""

    size: Positive[Length]
    """The leg."""
    length: Positive[Length] | None = None
    """Of each. By default the shortest that passes."""


class GussetPlate(Model):
    """The gusset, or each of the two on an I shape's flanges."""

    thickness: Positive[Length] | None = None
    """By default the thinnest that passes."""
    material: SteelInput = "A36"
    """By default A36."""
    width: Positive[Length] | None = None
    """Across the brace at its end, centered on it, if that cuts the Whitmore section short."""
    free_length: Positive[Length] | None = None
    """Along the brace, from its end to the supporting member. Compression needs it."""
    K: Annotated[Number, Field(ge=0.5, le=2.1)] = 1.2
    """On the free length. By default 1.2, for a gusset that is held on one edge."""


class GussetEdge(Model):
    """The one edge by which the gusset is welded to its support, with E70 fillets on both faces."""

    length: Positive[Length]
    """Of the edge."""
    angle: Angle
    """From the edge to the brace."""
    offset: NonNegative[Length] = 0.0
    """Along the edge, from its middle to the line of the brace."""
    weld: Positive[Length]
    """The leg."""


class Gusset(OnMember):
    """The end of a brace: angles, a tee or an I shape bolted or welded, or a slotted tube."""

    member: str | None = None
    """A `member`, a `column` or a truss's `T1.A-B`. It gives the section, steel, method and forces,
    and the connection stands for both its ends."""
    forces: BraceForces | None = None
    """In place of `member`."""
    bolts: BraceBolts | None = None
    """Or else `welds`."""
    welds: BraceWelds | None = None
    """Or else `bolts`."""
    leg: Annotated[Literal["long", "short"], choice] = "long"
    """The connected leg of a single angle; of a rectangular tube, the side along the gusset."""
    plate: GussetPlate = GussetPlate()
    """The gusset."""
    edge: GussetEdge | None = None
    """Its weld to the support."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self.check_source("member", "forces")
        if (self.bolts is None) == (self.welds is None):
            raise InputError("give either 'bolts' or 'welds'.")
        if self.forces and not (self.forces.tension or self.forces.compression):
            raise InputError("there is no force to check the connection for.", "forces")
        if self.bolts and self.bolts.rows == 1:
            raise InputError("a brace needs at least two rows.", "bolts", "rows")
        return self
