"""F10: single angles in bending."""

from math import sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.rolled_angles import distance, legs, principal
from calcdoc.standards.aisc_360_22 import unbraced
from calcdoc.standards.aisc_360_22.basis import Axis, Basis, least, valued
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE, resting_on
from calcdoc.standards.demands import Segment
from calcdoc.standards.steel import E
from calcdoc.units import Area, Length, Modulus, Moment, Number, Span, Stress, inch

# By the legs, in inches: Table C-F10.1.
_ASYMMETRY: dict[tuple[float, float], float]
_ASYMMETRY = {(8, 6): 3.31, (8, 4): 5.48, (7, 4): 4.37, (6, 4): 3.14, (6, 3.5): 3.69}
_ASYMMETRY |= {(5, 3.5): 2.40, (5, 3): 2.99, (4, 3.5): 0.87, (4, 3): 1.65, (3.5, 3): 0.87}
_ASYMMETRY |= {(3.5, 2.5): 1.62, (3, 2.5): 0.86, (3, 2): 1.56, (2.5, 2): 0.85, (2.5, 1.5): 1.49}


class Sense(NamedTuple):
    """Which way a moment bends an angle."""

    axis: str
    """Geometric or principal."""
    toe: bool
    """It compresses the toe of the leg that crosses a geometric axis; about w, that of the long
    leg; about z, both."""


@clause(AISC, "Eq. F10-1")
def _yielding(M_y: Moment) -> Moment:
    """Yielding."""
    M_p = 1.5 * M_y
    return M_p


@clause(AISC, "F10.2")
def _lateral_buckling(M_y: Moment, M_cr: Moment) -> Moment:
    if M_y / M_cr <= 1:  # Buckling is inelastic [F10.2(a)]
        # Lateral-torsional buckling [Eq. F10-2]
        M_ltb = min((1.92 - 1.17 * sqrt(M_y / M_cr)) * M_y, 1.5 * M_y)
    else:  # Buckling is elastic [F10.2(b)]
        M_ltb = (0.92 - 0.17 * M_cr / M_y) * M_cr  # Lateral-torsional buckling [Eq. F10-3]
    return M_ltb


@clause(AISC, "Eq. F10-4")
def _major_buckling(
    E: Stress, A_g: Area, r_z: Length, t: Length, C_b: Number, L_b: Span, beta_w: Length
) -> Moment:
    chi = 4.4 * beta_w * r_z / (L_b * t)  # Asymmetry term
    # Elastic buckling moment
    M_cr: Moment = 9 * E * A_g * r_z * t * C_b / (8 * L_b) * (sqrt(1 + chi**2) + chi)
    return M_cr


@clause(AISC, "F10.2")
def _geometric_buckling(
    E: Stress, b: Length, t: Length, C_b: Number, L_b: Span, is_toe: bool
) -> Moment:
    if is_toe:  # The toe is compressed
        # Elastic buckling moment [Eq. F10-5a]
        M_cr: Moment = (
            0.58 * E * b**4 * t * C_b / L_b**2 * (sqrt(1 + 0.88 * (L_b * t / b**2) ** 2) - 1)
        )
    else:  # The toe is in tension
        # Elastic buckling moment [Eq. F10-5b]
        M_cr = 0.58 * E * b**4 * t * C_b / L_b**2 * (sqrt(1 + 0.88 * (L_b * t / b**2) ** 2) + 1)
    return M_cr


@clause(AISC, "F10.3")
def _thin_leg(b: Length, t: Length, S_c: Modulus, E: Stress, F_y: Stress) -> Moment:
    if b / t <= 0.91 * sqrt(E / F_y):  # The leg is noncompact [Table B4.1b]
        M_lb = F_y * S_c * (2.43 - 1.72 * (b / t) * sqrt(F_y / E))  # Leg local buckling [Eq. F10-6]
    else:  # The leg is slender [Table B4.1b]
        M_lb = 0.71 * E / (b / t) ** 2 * S_c  # Leg local buckling [Eq. F10-7]
    return M_lb


def is_thin(log: Log, basis: Basis, b: Value) -> bool:
    test, using = f"{b.symbol} / t > 0.54 * sqrt(E / F_y)", (b, basis.shape["t"], E, basis.F_y)
    notes = "The compressed leg is not compact", "The compressed leg is compact"
    return log.test(test, using, *notes, AISC.cite("Table B4.1b"))


def leg_buckling(log: Log, basis: Basis, b: Value, S_c: float, mark: str = "") -> float:
    return log.run(_thin_leg.named(M_lb=f"M_lb{mark}"), b, basis.shape["t"], S_c, E, basis.F_y)


def lateral_buckling(log: Log, M_y: float, M_cr: float) -> float:
    return log.run(_lateral_buckling, M_y, M_cr)


def yield_moment(log: Log, basis: Basis, S: Value) -> Value:
    using = [basis.F_y, S]
    return log.let("M_yield", f"F_y * {S.symbol}", using, "Yield moment", "mechanics", Moment)


def _gradient(log: Log, segment: Segment) -> float:
    C_b = valued(unbraced.segment_gradient(log, segment), "C_b")
    if holds(C_b, "<=", 1.5):
        return C_b
    return log.let("C_bm", f"min({C_b.symbol}, 1.5)", [C_b], "At most", AISC.cite("F10.2"), Number)


def restrained(log: Log, basis: Basis, sense: Sense) -> list[float]:
    """About a geometric axis, held all along."""
    shape, (b_y, b_x) = basis.shape, legs(basis.shape)
    log.require("Hold the angle against twist and sideways movement all along its length (F10).")
    S = shape[f"S_{sense.axis}"]
    moments = [log.run(_yielding, yield_moment(log, basis, S))]
    b = b_y if (sense.axis == "x") == sense.toe else b_x
    if is_thin(log, basis, b):
        if not sense.toe:
            I, c = shape[f"I_{sense.axis}"], shape["y_bar" if sense.axis == "x" else "x_bar"]
            formula, note = f"{I.symbol} / {c.symbol}", "Elastic modulus to the compressed leg"
            S = log.let("S_c", formula, [I, c], note, GEOMETRY, Modulus)
        moments.append(leg_buckling(log, basis, b, S))
    return moments


def equal_legs(log: Log, basis: Basis, sense: Sense, segment: Segment) -> list[float]:
    """About a geometric axis, free between its braces."""
    shape, cited = basis.shape, AISC.cite("F10.2")
    b, S = legs(shape)[sense.axis == "y"], shape[f"S_{sense.axis}"]
    unbraced.is_held(log, segment, "F10.2")
    toe, C_b = sense.toe or segment.reverses, _gradient(log, segment)
    M_cr = log.run(_geometric_buckling, E, b, shape["t"], C_b, segment.length, toe)
    if segment.peaks_at_brace:
        log.require("Make the angle's braces hold it against twist (F10.2).")
        note = "Braced at the largest moment"
        M_cr = log.let("M_crb", "1.25 * M_cr", [M_cr], note, cited, Moment)
    else:
        note = "Elastic modulus, as the angle is free to bend sideways"
        S = log.let("S_c", f"0.80 * {S.symbol}", [S], note, cited, Modulus)
    M_y = yield_moment(log, basis, S)
    moments = [log.run(_yielding, M_y), lateral_buckling(log, M_y, M_cr)]
    if sense.toe and is_thin(log, basis, b):
        moments.append(leg_buckling(log, basis, b, S))
    return moments


def _modulus(log: Log, basis: Basis, axis: str, place: str) -> Value:
    c, axes = distance(log, basis.shape, axis, place), principal(log, basis.shape)
    formula, note = f"I_{axis} / {c.symbol}", "Elastic modulus to that point"
    return log.let(f"S_{axis}{place}", formula, [*axes, c], note, GEOMETRY, Modulus)


def _asymmetry(basis: Basis, is_negative: bool) -> Value:
    b_l, b_s = (round(leg / inch, 3) for leg in legs(basis.shape))
    if b_l == b_s:
        return Value("beta_w", 0, Length, "Asymmetry, equal legs", AISC.cite("F10.2"))
    if (size := _ASYMMETRY.get((b_l, b_s))) is None:
        raise OutOfRange("The Commentary has no `beta_w` for this angle.", AISC.cite("F10.2"))
    note = f"Asymmetry, {'long' if is_negative else 'short'} leg compressed"
    signed = size * inch * (-1 if is_negative else 1)
    return Value("beta_w", signed, Length, note, ONE_SOURCE.cite("Table C-F10.1"))


def about_principal(log: Log, basis: Basis, sense: Sense, segment: Segment) -> list[float]:
    shape, (b_y, b_x), axis = basis.shape, legs(basis.shape), sense.axis
    toes = {"A": b_y, "C": b_x} if b_x < b_y else {"A": b_y}
    if axis == "w":
        S = _modulus(log, basis, "w", "A")
        pressed = {"C": b_x} if "C" in toes and not sense.toe else {"A": b_y}
    else:
        moduli = [_modulus(log, basis, "z", place) for place in ("B", [*toes][-1])]
        S = least(log, "S_z", moduli, "Least elastic modulus about z", GEOMETRY)
        pressed = toes if sense.toe else {}
    M_y = yield_moment(log, basis, S)
    moments = [log.run(_yielding, M_y)]
    if axis == "w":
        unbraced.is_held(log, segment, "F10.2")
        beta_w, C_b = _asymmetry(basis, sense.toe or segment.reverses), _gradient(log, segment)
        sizes = basis.A_g, shape["r_z"], shape["t"], C_b, segment.length, beta_w
        M = valued(lateral_buckling(log, M_y, log.run(_major_buckling, E, *sizes)))
        moments.append(Value(M.symbol, M, Moment, M.note, resting_on(M.clause, beta_w)))
    for place, b in pressed.items():
        if is_thin(log, basis, b):
            moments.append(leg_buckling(log, basis, b, _modulus(log, basis, axis, place), place))
    return moments


def senses(axis: Axis, toe: bool) -> tuple[Sense, Sense]:
    """About w and z, of a moment about one geometric axis."""
    return Sense("w", toe == (axis == "x")), Sense("z", toe)
