"""Section 4: welds, connectors in compression elements, and bolts."""

from itertools import pairwise
from math import sqrt
from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Positive
from calcdoc.record import Log, OutOfRange, Source, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisi_1956.details.edition import EDITION, Material
from calcdoc.standards.aisi_1956.source import AISI_1956
from calcdoc.standards.cold_formed.details import bolt_inputs, bolts, spacing, welds
from calcdoc.standards.cold_formed.details.forces import increased
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Force, Length, Number, Stress, inch, lb, psi

cite = AISI_1956.cite

# The design strength of a spot weld in lb, by the thickness of the thinnest outside sheet in in.
SPOT_WELDS = {
    0.010: 50, 0.020: 125, 0.030: 225, 0.040: 350, 0.050: 525, 0.060: 725,
    0.080: 1075, 0.094: 1375, 0.109: 1650, 0.125: 2000, 0.155: 2700, 0.185: 3300,
}  # fmt: skip


class FusionWeld(Material, welds.FusionWeld):
    """Fillet, plug or butt welds in sheet steel."""


class SpotWeld(Material, welds.SpotWeld):
    """Resistance spot welds in shear."""


class BoltedJoint(Material, bolt_inputs.BoltedJoint):
    """A lap joint or splice in sheet steel, with unfinished bolts in shear."""


class ConnectorSpacing(Material, spacing.ConnectorSpacing):
    """Welds, rivets or bolts along a cover plate or sheet in compression."""

    stress: Positive[Stress] | None = None
    """The compressive stress in the plate. By default the greatest allowed."""
    unstiffened_width: Positive[Length] | None = None
    """The flat width of the narrowest unstiffened part of the plate that the connectors hold."""
    weld_length: Positive[Length] | None = None
    """Of each weld, if they are intermittent fillets along the stress."""

    @model_validator(mode="after")
    def _fillets(self) -> Self:
        if self.weld_length and self.weld_length >= self.spacing:
            raise InputError("leaves no gap between the welds.", "weld_length")
        if self.weld_length and self.base_thickness:
            raise InputError("fillet welds under shear need 'strength'.", "base_thickness")
        return self


@clause(AISI_1956, "4.2.2")
def interpolated_spot(t: Length, t_1: Length, R_1: Force, t_2: Length, R_2: Force) -> Force:
    """Design strength per spot."""
    R_a = R_1 + (R_2 - R_1) * (t - t_1) / (t_2 - t_1)
    return R_a


@clause(AISI_1956, "4.4(b)")
def buckling_spacing(t: Length, f: Stress) -> Length:
    """Spacing at which the plate buckles as a column."""
    s_b = 6000 * t / sqrt(f / psi)
    return s_b


@clause(AISI_1956, "4.4(c)")
def edge_spacing(w: Length, t: Length) -> Length:
    """Spacing that holds the unstiffened edge."""
    s_c = max(3 * w, 36 * t)
    return s_c


@clause(AISI_1956, "4.4")
def fillet_spacing(s: Length, l_w: Length) -> Length:
    """Spacing of intermittent fillets."""
    s_e = s - l_w + 0.5 * inch
    return s_e


@clause(Source("usual practice"))
def usual_hole(d: Length) -> Length:
    """Hole diameter."""
    if d >= 0.5 * inch:  # A large bolt
        d_h = d + 0.0625 * inch
    else:  # A small bolt
        d_h = d + 0.03125 * inch
    return d_h


@clause(AISI_1956, "4.5.2")
def net_stress(d: Length, s: Length, f_b: Stress) -> Stress:
    """Allowable tension on the net section."""
    C_n: Number = min(1, 0.1 + 3 * d / s)  # Reduction for stress concentration
    F_t = C_n * f_b
    return F_t


@clause(AISI_1956, "4.5.3")
def bearing_stress(f_b: Stress) -> Stress:
    """Allowable bearing stress."""
    F_p = 3.5 * f_b
    return F_p


def _spot_strength(log: Log, steel: SheetSteel, t: Value) -> float:
    table = cite("4.2.2")
    if holds(steel.F_y, ">", 70_000 * psi):
        raise OutOfRange("The table is for yield points up to 70,000 psi. Give 'strength'.", table)
    if holds(t, "<", min(SPOT_WELDS) * inch):
        raise OutOfRange("The sheet is thinner than the table's least. Give 'strength'.", table)
    log.require("Specify low-carbon steel, spot welded to AWS recommended practice.")
    for row, strength in SPOT_WELDS.items():
        if holds(t, "==", row * inch) or (row == max(SPOT_WELDS) and t > row * inch):
            note = f"Design strength per spot, for {row:.3f} in"
            return log.given("R_a", strength * lb, Force, note, table)
    rows = next(pair for pair in pairwise(SPOT_WELDS) if t < pair[1] * inch)
    known = [
        value
        for n, row in enumerate(rows, 1)
        for value in (
            Value(f"t_{n}", row * inch, Length, "Tabulated thickness", table),
            Value(f"R_{n}", SPOT_WELDS[row] * lb, Force, "Its strength per spot", table),
        )
    ]
    log.show(*known)
    return log.run(interpolated_spot, t, *known)


def _buckling(log: Log, spec: ConnectorSpacing, steel: SheetSteel, t: Value, s: Value) -> None:
    if spec.stress is None:
        allowed = increased(log, spec, steel.f_b, EDITION.wind)
        f = log.let("f", allowed.symbol, [allowed], "Stress in the plate", cite("4.4(b)"), Stress)
    else:
        f = log.given("f", spec.stress, Stress, "Stress in the plate")
    s_max = log.run(buckling_spacing, t, f)
    if spec.unstiffened_width is None:
        log.assume("The connectors hold no unstiffened edge of the plate.")
    else:
        w = Value("w", spec.unstiffened_width, Length, "Narrowest unstiffened flat width")
        both = [s_max, log.run(edge_spacing, w, t)]
        s_max = log.let("s_max", "min(s_b, s_c)", both, "Greatest spacing", cite("4.4"), Length)
    log.publish(s_max, "s_max")
    spaced: float = s
    if spec.weld_length:
        spaced = log.run(fillet_spacing, s, Value("l_w", spec.weld_length, Length, "Weld length"))
    log.check("connector-spacing", "Spacing of connectors", spaced, s_max, cite("4.4"))


WELDS = welds.Rules(
    edition=EDITION,
    fusion=cite("4.2.1"),
    throat=cite("4.2.1"),
    plug=cite("4.2.1"),
    spot=cite("4.2.2"),
    throat_stress=lambda log, steel: log.given(
        "F_v", 13_600 * psi, Stress, "Allowable shear on the throat", cite("4.2.1")
    ),
    butt_stress=lambda log, steel, butt: steel.f_b,
    plug_diameter=lambda log, plug: Value("d", plug.diameter, Length, "Diameter of the hole"),
    spot_strength=_spot_strength,
)
SPACING = spacing.Rules(WELDS, cite("4.4(a)"), _buckling)
BOLTS = bolts.Rules(
    edition=EDITION,
    edge=cite("4.5.1"),
    net=cite("4.5.2"),
    bearing=cite("4.5.3"),
    shear=cite("4.5.4"),
    hole=lambda log, d: log.run(usual_hole, d),
    tearing_stress=lambda log, steel: steel.f_b,
    net_stress=lambda log, steel, d, s, rows: log.run(net_stress, d, s, steel.f_b),
    bearing_stress=lambda log, steel: log.run(bearing_stress, steel.f_b),
    shear_stress=lambda log, spec: Value(
        "F_v", 10_000 * psi, Stress, "Allowable shear, unfinished bolt", cite("4.5.4")
    ),
)
