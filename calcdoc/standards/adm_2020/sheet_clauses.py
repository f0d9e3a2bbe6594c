"""Clauses that no member check reaches. They are here for a user's own sheets to call."""

from math import sqrt

from calcdoc.record import clause
from calcdoc.standards.adm_2020.source import ADM
from calcdoc.units import Area, Inertia, Length, Number, Stress


@clause(ADM, "Eq. B.5-10")
def stiffened_flat_slenderness(b: Length, t: Length, A_s: Area, I_o: Inertia) -> Number:
    """Slenderness of a flat with an intermediate stiffener."""
    lamb_s = 4.62 * b / t * sqrt((1 + A_s / (b * t)) / (1 + sqrt(1 + 10.67 * I_o / (b * t**3))))
    return lamb_s


@clause(ADM, "Eq. B.5-14")
def longitudinal_stiffener_inertia(
    alpha: Number, f: Stress, t: Length, b: Length, A_L: Area, s: Length, E: Stress
) -> Inertia:
    """Inertia that a web's longitudinal stiffener needs."""
    I_L = 0.02 * alpha * f * t * b**3 / E * ((1 + 6 * A_L / (b * t)) * (s / b) ** 2 + 0.4)
    return I_L


@clause(ADM, "App. 3")
def fatigue_stress_range(C_f: Stress, m: Number, n: Number) -> Stress:
    """Allowable stress range for `n` cycles of constant amplitude."""
    S_rd: Stress = C_f * n ** (-1 / m)
    return S_rd
