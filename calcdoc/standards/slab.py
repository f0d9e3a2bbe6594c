"""A concrete slab on a beam: its keys, and what a beam tells a standard about it."""

from dataclasses import dataclass
from math import sqrt
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, OneOrMore, Positive, choice
from calcdoc.record import Value, clause
from calcdoc.standards.demands import Sagging
from calcdoc.standards.steel import AISC_360_22
from calcdoc.units import Density, Length, Number, Stress, inch, ksi, pcf


@clause(AISC_360_22, "I8.2a")
def concrete_modulus(w_c: Density, f_c: Stress) -> Stress:
    """Modulus of the concrete."""
    E_c: Stress = (w_c / pcf) ** 1.5 * sqrt(f_c / ksi) * ksi
    return E_c


class Deck(Model):
    """Formed steel deck."""

    height: Positive[Length]
    """Of its ribs."""
    pitch: Positive[Length] = 12 * inch
    """From rib to rib. By default 12 in."""
    width: Positive[Length] | None = None
    """The average width of the concrete in a rib. By default half the pitch."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.width and self.width >= self.pitch:
            raise InputError("must be less than the pitch.", "width")
        if self.pitch > 24 * inch:
            raise InputError("is above 24 in, which no floor deck is.", "pitch")
        return self


class Slab(Model):
    """A concrete slab, solid or on steel deck."""

    thickness: Positive[Length]
    """Overall, with the ribs."""
    f_c: Positive[Stress]
    """The concrete's specified strength."""
    density: Positive[Density] = 145 * pcf
    """Of the concrete, from 90 to 155 pcf. By default 145 pcf."""
    deck: Deck | None = None
    """Without it the slab is solid."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.deck and self.deck.height >= self.thickness:
            raise InputError("includes the ribs, so must be more than their height.", "thickness")
        if not 89.5 * pcf <= self.density <= 155.5 * pcf:
            raise InputError("must be from 90 to 155 pcf (1440 to 2490 kg/m³).", "density")
        return self

    def values(self) -> dict[str, Value]:
        """By symbol."""
        found = [
            Value("t_s", self.thickness, Length, "Slab thickness, overall"),
            Value("f_c", self.f_c, Stress, "Concrete strength"),
            Value("w_c", self.density, Density, "Concrete density"),
        ]
        if deck := self.deck:
            found += [
                Value("h_r", deck.height, Length, "Rib height"),
                Value("w_r", deck.width or deck.pitch / 2, Length, "Average rib width"),
                Value("s_r", deck.pitch, Length, "Rib pitch"),
            ]
        return {value.symbol: value for value in found}


class Studs(Model):
    """Headed studs."""

    diameter: Positive[Length] = 0.75 * inch
    """By default 3/4 in."""
    length: Positive[Length] | None = None
    """After welding. By default the least that the standard allows."""
    Fu: Positive[Stress] = 65 * ksi
    """Tensile strength. By default 65 ksi."""
    count: OneOrMore[Count] | None = None
    """The number in each span, evenly spread; or one for each length between supports and point
    loads. By default the fewest that pass."""
    per_row: Annotated[Count, Field(le=3)] = 2
    """The most that may stand side by side, or in one rib."""


class Topping(Model):
    """The keys of composite action that a standard reads."""

    slab: Slab
    """The slab."""
    ribs: Annotated[Literal["across", "along"], choice] | None = None
    """Which way the deck's ribs run: `across` a beam, or `along` a girder. Required with a deck."""
    studs: Studs = Field(default_factory=Studs)
    """The studs."""
    least_action: Annotated[Number, Field(ge=0, le=1)] = 0.25
    """The least share of full composite action to accept."""
    inertia: Annotated[Literal["lower-bound", "equivalent"], choice] = "lower-bound"
    """The moment of inertia for deflection."""

    @model_validator(mode="after")
    def _has_ribs(self) -> Self:
        if self.slab.deck and not self.ribs:
            raise InputError("'ribs' is required with a deck: across or along.")
        if self.ribs and not self.slab.deck:
            raise InputError("needs a deck: give 'deck' under slab.", "ribs")
        return self


class Zone(NamedTuple):
    """A length over which studs are evenly spread, from the beam's left end."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Floor:
    """The slab that one beam acts with."""

    topping: Topping
    spans: tuple[float, ...]
    """Those between supports."""
    neighbors: tuple[float, ...]
    """The distance to the next beam, on each side that has one."""
    edge: float | None
    """The distance to the slab's edge, on a side that has none."""
    zones: tuple[Zone, ...]
    regular: bool
    """The loads are uniform, or evenly spaced."""
    peaks: tuple[Sagging, ...] = ()
    """Where the positive moment of each span is greatest."""
