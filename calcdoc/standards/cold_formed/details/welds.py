"""`type: fusion-weld` and `type: spot-weld`."""

from collections.abc import Callable
from dataclasses import dataclass
from math import pi
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import GEOMETRY, STATICS, Calculation, Citation, Log, Value, clause
from calcdoc.standards.cold_formed.details import groups
from calcdoc.standards.cold_formed.details.edition import Edition, attempt
from calcdoc.standards.cold_formed.details.forces import Connected, design_force, increased
from calcdoc.standards.cold_formed.details.groups import MAX_WELDS, Action, Place, Spots
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Area, Force, Length, Stiffness, Stress

_MEMBERS = "Check the parts joined as members, in calculations of their own."


class Fillet(Model):
    """Fillet welds of one size."""

    length: Positive[Length] | None = None
    """The total effective length, when the force passes through the welds' centroid."""
    lines: (
        Annotated[tuple[tuple[Place, Place], ...], Field(min_length=1, max_length=MAX_WELDS)] | None
    ) = None
    """In place of `length`, each weld as `[[x, y], [x, y]]`."""
    acts: Action | None = None
    """With `lines`, the force's line of action."""
    size: Positive[Length] | None = None
    """The leg. By default the sheet's thickness, beyond which it is not counted."""

    @model_validator(mode="after")
    def _laid_out(self) -> Self:
        if (self.length is None) == (self.lines is None):
            raise InputError("give either 'length' or 'lines'.")
        groups.require_action(self.acts, self.lines, "lines")
        groups.require_apart(self.lines or ())
        return self


class Plug(Spots):
    """Plug welds, which carry shear only."""

    diameter: Positive[Length]
    """Of the hole."""


class Butt(Model):
    """A butt weld through the whole thickness, in tension or compression."""

    length: Positive[Length]
    """Its effective length."""
    eccentricity: NonNegative[Length] = 0.0
    """Of the force from the weld's middle, in the plane of the sheet."""


class FusionWeld(Connected):
    """Fillet, plug or butt welds in sheet steel."""

    thickness: Positive[Length]
    """Of the thinner sheet; for a plug weld, of the sheet with the hole."""
    fillet: Fillet | None = None
    """Fillet welds."""
    plug: Plug | None = None
    """In place of `fillet`, plug welds."""
    butt: Butt | None = None
    """In place of `fillet`, a butt weld."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(kind is not None for kind in (self.fillet, self.plug, self.butt)) != 1:
            raise InputError("give one of 'fillet', 'plug' and 'butt'.")
        return self


class SpotStrength(Model):
    """The key of every detail whose connectors are spot welds unless their strength is given."""

    strength: Positive[Force] | None = None
    """The allowable force on one connector. By default the standard's value for a spot weld."""


class SpotWeld(SpotStrength, Spots, Connected):
    """Resistance spot welds in shear."""

    thickness: Positive[Length]
    """Of the thinnest outside sheet."""


@dataclass(frozen=True)
class Rules:
    edition: Edition
    fusion: Citation
    throat: Citation
    plug: Citation
    spot: Citation
    throat_stress: Callable[[Log, SheetSteel], float]
    butt_stress: Callable[[Log, SheetSteel, Any], float]
    plug_diameter: Callable[[Log, Any], float]
    spot_strength: Callable[[Log, SheetSteel, Value], float]
    """Per spot, for the thinnest outside sheet. It raises `OutOfRange` where there is no value."""


@clause(GEOMETRY)
def throat(t: Length) -> Length:
    """Throat."""
    t_e = 0.707 * t
    return t_e


@clause(GEOMETRY)
def sized_throat(w: Length, t: Length) -> Length:
    """Throat."""
    t_e = 0.707 * min(w, t)
    return t_e


@clause(GEOMETRY)
def plug_area(d: Length, t_e: Length) -> Area:
    """Shear area, of the rim or the hole."""
    A_w = min(pi * d * t_e, pi * d**2 / 4)
    return A_w


@clause(STATICS)
def even_stress(P: Force, L_w: Length, t_e: Length) -> Stress:
    """Shear on the throat."""
    f_v = P / (L_w * t_e)
    return f_v


@clause(STATICS)
def peak_stress(q: Stiffness, t_e: Length) -> Stress:
    """Shear on the throat."""
    f_v = q / t_e
    return f_v


@clause(STATICS)
def plug_stress(R: Force, A_w: Area) -> Stress:
    """Shear on the throat."""
    f_v = R / A_w
    return f_v


@clause(STATICS)
def butt_stress(P: Force, e: Length, L_w: Length, t: Length) -> Stress:
    """Greatest stress in the weld."""
    f = P / (L_w * t) + 6 * P * e / (t * L_w**2)
    return f


def _fillet(log: Log, rules: Rules, fillet: Fillet, P: Value, t: Value) -> float:
    q = fillet.lines and fillet.acts and groups.force_on_lines(log, fillet.lines, fillet.acts, P)
    if fillet.size is None:
        log.require("Make the leg of each fillet at least the thickness of the sheet.")
        t_e = log.run(throat.citing(rules.throat), t)
    else:
        w = Value("w", fillet.size, Length, "Leg of the fillet")
        t_e = log.run(sized_throat.citing(rules.throat), w, t)
    if isinstance(q, Value):
        return log.run(peak_stress, q, t_e)
    assert fillet.length
    log.assume("The force passes through the centroid of the welds, in their plane.")
    return log.run(even_stress, P, Value("L_w", fillet.length, Length, "Total length of weld"), t_e)


def _plug(log: Log, rules: Rules, plug: Plug, P: Value, t: Value) -> float:
    R = groups.force_on_spot(log, plug, P)
    d = rules.plug_diameter(log, plug)
    t_e = log.run(throat.citing(rules.throat), t)
    return log.run(plug_stress, R, log.run(plug_area.citing(rules.plug), d, t_e))


def _butt(log: Log, butt: Butt, P: Value, t: Value) -> float:
    log.assume("The weld penetrates the whole thickness, and the force acts across it.")
    L_w = Value("L_w", butt.length, Length, "Length of weld")
    return log.run(butt_stress, P, Value("e", butt.eccentricity, Length, "Eccentricity"), L_w, t)


def run_fusion(rules: Rules, log: Log, spec: FusionWeld) -> Calculation:
    edition = rules.edition
    log.heading("Weld and force")
    steel = edition.shown_steel(log, spec)
    t = log.given("t", spec.thickness, Length, "Sheet thickness")
    P = design_force(log, spec, edition.connections)
    edition.scope(log, t)
    log.require(_MEMBERS)
    log.heading("Stress in the weld")
    if spec.butt:
        title, stress = "Butt weld", _butt(log, spec.butt, P, t)
    elif spec.plug:
        title, stress = "Plug welds", _plug(log, rules, spec.plug, P, t)
    else:
        assert spec.fillet
        title, stress = "Fillet welds", _fillet(log, rules, spec.fillet, P, t)
    log.publish(stress, "f")
    with attempt(log, "weld", title):
        if spec.butt:
            allowable = rules.butt_stress(log, steel, spec.butt)
        else:
            allowable = rules.throat_stress(log, steel)
        allowable = increased(log, spec, allowable, edition.wind)
        log.publish(allowable, "F")
        log.check("weld", title, stress, allowable, rules.fusion)
    return log.finish(material=steel.name)


def connector_strength(log: Log, rules: Rules, spec: Any, steel: SheetSteel, t: Value) -> Value:
    """The allowable force on one connector, given or as a spot weld in a sheet `t` thick."""
    if spec.strength is not None:
        strength: float = log.given("R_a", spec.strength, Force, "Allowable force per connector")
    else:
        strength = rules.spot_strength(log, steel, t)
    strength = increased(log, spec, strength, rules.edition.wind)
    log.publish(strength, "R_a")
    return strength


def run_spot(rules: Rules, log: Log, spec: SpotWeld) -> Calculation:
    log.heading("Welds and force")
    steel = rules.edition.shown_steel(log, spec)
    t = log.given("t", spec.thickness, Length, "Thinnest outside sheet")
    P = design_force(log, spec, rules.edition.connections)
    rules.edition.scope(log, t)
    log.require(_MEMBERS)
    log.require("Space the spots far enough from each other and the edges to develop fully.")
    log.heading("Shear on a weld")
    R = groups.force_on_spot(log, spec, P)
    log.publish(R)
    with attempt(log, "weld", "Spot welds"):
        log.check(
            "weld", "Spot welds", R, connector_strength(log, rules, spec, steel, t), rules.spot
        )
    return log.finish(material=steel.name)
