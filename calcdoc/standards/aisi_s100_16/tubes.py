"""Round tubes: E3.1.1.1 and F2.3, which serve both procedures."""

from math import sqrt

from calcdoc.record import GEOMETRY, Log, OutOfRange, Value, clause
from calcdoc.standards.aisi_s100_16.basis import Basis, work
from calcdoc.standards.aisi_s100_16.materials import E
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.units import Area, Force, Number, Stress


@clause(AISI, "E3.1.1.1")
def _least_area(A: Area, lamb: Number, E: Stress, F_y: Stress) -> Area:
    """Effective area of a short tube."""
    A_o = min(0.037 * E / (lamb * F_y) + 0.667, 1) * A
    return A_o


@clause(AISI, "F2.3")
def _bending_stress(lamb: Number, E: Stress, F_y: Stress) -> Stress:
    """Nominal bending stress."""
    if lamb <= 0.318 * E / F_y:  # Inelastic
        F_n = min(0.970 + 0.020 * E / (F_y * lamb), 1.25) * F_y
    else:  # Elastic local buckling
        F_n = 0.328 * E / lamb
    return F_n


@clause(ONE_SOURCE, "A1.2(c)")
def _shear(A: Area, lamb: Number, E: Stress, F_y: Stress) -> Force:
    """Shear strength of a long tube, as in AISC 360-22 G5."""
    V_n = min(0.6 * F_y, 0.78 * E / (lamb * sqrt(lamb))) * A / 2
    return V_n


def _ratio(log: Log, basis: Basis) -> Value:
    D, t = basis.gross.depth, basis.t
    lamb = log.let("lamb_D", f"{D.symbol} / t", (D, t), "Wall ratio", GEOMETRY, Number)
    if lamb > 0.441 * E / basis.F_y:
        raise OutOfRange("The wall's `D / t` is above `0.441 * E / F_y`.", AISI.cite("F2.3"))
    return lamb


def area(log: Log, basis: Basis, F_cre: Value | None) -> Value:
    A, F_y = basis.gross.A, basis.F_y
    A_o: Value = work(log, _least_area, A, _ratio(log, basis), E, F_y)
    if not F_cre:
        return A_o
    formula = f"A_o + min(F_y / (2 * {F_cre.symbol}), 1) * (A - A_o)"
    return log.let("A_e", formula, (A_o, A, F_y, F_cre), "Effective area", A_o.clause, Area)


def bending_stress(log: Log, basis: Basis) -> Value:
    return work(log, _bending_stress, _ratio(log, basis), E, basis.F_y)  # type: ignore[no-any-return]


def shear(log: Log, basis: Basis) -> Value:
    return work(log, _shear, basis.gross.A, _ratio(log, basis), E, basis.F_y)  # type: ignore[no-any-return]
