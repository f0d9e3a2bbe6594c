"""Clauses 7.2 and 7.4: welds, and connectors in compression elements."""

from calcdoc.errors import InputError
from calcdoc.inputs import Positive
from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.cold_formed.details import spacing, welds
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.standards.is_801_1975.details.edition import EDITION, Material
from calcdoc.standards.is_801_1975.source import HANDBOOK, IS_801, SECONDARY
from calcdoc.units import Force, Length, Stress, kgf, ksc, mm


class Plug(welds.Plug):
    """Plug or puddle welds, which carry shear only."""

    puddle: bool = False
    """The hole is burned as the weld is made, and `diameter` is that of the visible puddle."""


class Butt(welds.Butt):
    """A butt weld through the whole thickness, in tension or compression."""

    stress: Positive[Stress] | None = None
    """The allowable stress, from clause 7.2.1. Without it the weld is not checked."""


class FusionWeld(Material, welds.FusionWeld):
    """Fillet, plug or butt welds in sheet steel."""

    plug: Plug | None = None
    """In place of `fillet`, plug or puddle welds."""
    butt: Butt | None = None
    """In place of `fillet`, a butt weld."""


class SpotWeld(Material, welds.SpotWeld):
    """Resistance spot welds in shear."""


class ConnectorSpacing(Material, spacing.ConnectorSpacing):
    """Welds, rivets or bolts along a cover plate or sheet in compression."""

    max_spacing: Positive[Length] | None = None
    """What clause 7.4 allows against the plate's buckling. Without it, that is not checked."""


@clause(SECONDARY, "7.2.1")
def throat_stress(F_y: Stress) -> Stress:
    """Allowable shear on the throat."""
    if F_y < 2500 * ksc:  # Low-strength steel
        F_v = 955 * ksc
    elif F_y <= 3500 * ksc:  # Medium-strength steel
        F_v = 1100 * ksc
    else:  # High-strength steel
        F_v = 1250 * ksc
    return F_v


@clause(HANDBOOK, "Sec. 1, 12.2.2.2")
def puddle_hole(d_p: Length) -> Length:
    """Diameter of the burned hole."""
    d = d_p - 10 * mm
    return d


def _plug_diameter(log: Log, plug: Plug) -> float:
    if not plug.puddle:
        return Value("d", plug.diameter, Length, "Diameter of the hole")
    if holds(plug.diameter, "<=", 10 * mm):
        raise InputError("a puddle of 10 mm or less has no hole to count.", "plug", "diameter")
    return log.run(puddle_hole, Value("d_p", plug.diameter, Length, "Visible diameter"))


def _butt_stress(log: Log, steel: SheetSteel, butt: Butt) -> float:
    if butt.stress is None:
        reason = "calcdoc does not have this clause's stress for butt welds. Give 'stress'."
        raise OutOfRange(reason, IS_801.cite("7.2.1"))
    return log.given("F", butt.stress, Stress, "Allowable stress")


def _spot_strength(log: Log, steel: SheetSteel, t: Value) -> float:
    table = IS_801.cite("7.2.2")
    if not holds(t, "==", 1.6 * mm):
        reason = "calcdoc has the strength of a spot weld for 1.6 mm sheet only. Give 'strength'."
        raise OutOfRange(reason, table)
    log.require("Specify spot welding to the procedure of IS 819.")
    return log.given("R_a", 330 * kgf, Force, "Allowable force per spot, for 1.6 mm", table)


def _buckling(log: Log, spec: ConnectorSpacing, steel: SheetSteel, t: Value, s: Value) -> None:
    name, title, cited = "connector-spacing", "Spacing of connectors", IS_801.cite("7.4")
    if spec.max_spacing is None:
        reason = "calcdoc does not have this clause's limits. Give 'max_spacing'."
        log.not_checked(name, title, reason, cited)
    else:
        s_max = log.given("s_max", spec.max_spacing, Length, "Greatest spacing, from clause 7.4")
        log.check(name, title, s, s_max, "input")


WELDS = welds.Rules(
    edition=EDITION,
    fusion=SECONDARY.cite("7.2.1"),
    throat=HANDBOOK.cite("Sec. 1, 12.2.2.1"),
    plug=HANDBOOK.cite("Sec. 1, 12.2.2.2"),
    spot=IS_801.cite("7.2.2"),
    throat_stress=lambda log, steel: log.run(throat_stress, steel.F_y),
    butt_stress=_butt_stress,
    plug_diameter=_plug_diameter,
    spot_strength=_spot_strength,
)
SPACING = spacing.Rules(WELDS, HANDBOOK.cite("Sec. 1, 12.4"), _buckling)
