"""The formulas for the buckling of beams and columns. Each cites the text that it rests on."""

from math import pi, sqrt

from calcdoc.record import clause
from calcdoc.standards.is_801_1975.source import IS_801, SECONDARY
from calcdoc.units import Area, Inertia, Length, Modulus, Moment, Number, Span, Stress, Warping


@clause(IS_801, "6.3")
def gradient(M_1: Moment, M_2: Moment) -> Number:
    """Bending coefficient."""
    C_b = min(max(1.75 + 1.05 * M_1 / M_2 + 0.3 * (M_1 / M_2) ** 2, 1), 2.3)
    return C_b


@clause(IS_801, "6.3")
def beam_slenderness(L_b: Span, S_x: Modulus, D: Length, I_y: Inertia) -> Number:
    """Lateral slenderness."""
    I_yc = I_y / 2  # Of the half in compression
    lamb_b = L_b**2 * S_x / (D * I_yc)
    return lamb_b


@clause(IS_801, "6.3")
def _unequal_slenderness(L_b: Span, I_x: Inertia, c: Length, D: Length, I_yc: Inertia) -> Number:
    """Lateral slenderness."""
    S_xc = I_x / c  # Modulus of the compression face
    lamb_b = L_b**2 * S_xc / (D * I_yc)
    return lamb_b


@clause(IS_801, "6.3(a)")
def lateral_stress(lamb_b: Number, C_b: Number, E: Stress, F_y: Stress) -> Stress:
    """Allowable for lateral buckling."""
    if lamb_b <= 0.36 * pi**2 * E * C_b / F_y:  # It does not buckle laterally
        F_lb = 0.6 * F_y
    elif lamb_b < 1.8 * pi**2 * E * C_b / F_y:  # Inelastic buckling
        F_lb = 2 / 3 * F_y - F_y**2 / (5.4 * pi**2 * E * C_b) * lamb_b
    else:  # Elastic buckling
        F_lb = 0.6 * pi**2 * E * C_b / lamb_b
    return F_lb


@clause(IS_801, "6.3(b)")
def zee_lateral_stress(lamb_b: Number, C_b: Number, E: Stress, F_y: Stress) -> Stress:
    """Allowable for lateral buckling of a zee."""
    if lamb_b <= 0.18 * pi**2 * E * C_b / F_y:  # It does not buckle laterally
        F_lb = 0.6 * F_y
    elif lamb_b < 0.9 * pi**2 * E * C_b / F_y:  # Inelastic buckling
        F_lb = 2 / 3 * F_y - F_y**2 / (2.7 * pi**2 * E * C_b) * lamb_b
    else:  # Elastic buckling
        F_lb = 0.3 * pi**2 * E * C_b / lamb_b
    return F_lb


@clause(IS_801, "6.6.1.1")
def column_stress(lamb: Number, Q: Number, E: Stress, F_y: Stress, is_stocky: bool) -> Stress:
    """Allowable axial stress, flexural buckling."""
    C_c = sqrt(2 * pi**2 * E / F_y)  # Slenderness at the proportional limit
    if lamb >= C_c / sqrt(Q):  # Elastic buckling [6.6.1.1(a)]
        F_a1 = 12 * pi**2 * E / (23 * lamb**2)  # [6.6.1.1(a)]
    elif is_stocky:  # Inelastic; fully effective and at least 2.29 mm thick [6.6.1.1(b)]
        FS = 5 / 3 + 3 * lamb / (8 * C_c) - lamb**3 / (8 * C_c**3)  # Safety factor [6.6.1.1(b)]
        F_a1 = (1 - lamb**2 / (2 * C_c**2)) * F_y / FS  # [6.6.1.1(b)]
    else:  # Inelastic buckling [6.6.1.1(a)]
        F_a1 = 12 / 23 * Q * F_y - 3 * (Q * F_y) ** 2 / (23 * pi**2 * E) * lamb**2  # [6.6.1.1(a)]
    return F_a1


@clause(SECONDARY, "6.7")
def stub_stress(Q: Number, F_y: Stress, is_stocky: bool) -> Stress:
    """Allowable axial stress at zero length."""
    if is_stocky:
        F_a0 = 0.6 * F_y
    else:
        F_a0 = 12 / 23 * Q * F_y
    return F_a0


@clause(SECONDARY, "6.6.1.2")
def polar_radius(r_x: Length, r_y: Length, e_0: Length) -> Length:
    """Polar radius about the shear center."""
    r_0 = sqrt(r_x**2 + r_y**2 + e_0**2)
    return r_0


@clause(SECONDARY, "6.6.1.2")
def torsional_stress(
    G: Stress, J: Inertia, E: Stress, C_w: Warping, K: Number, L: Span, A: Area, r_0: Length
) -> Stress:
    """Torsional buckling stress."""
    sigma_t = (G * J + pi**2 * E * C_w / (K * L) ** 2) / (A * r_0**2)
    return sigma_t


@clause(SECONDARY, "6.6.1.2")
def coupled_stress(lamb: Number, sigma_t: Stress, e_0: Length, r_0: Length, E: Stress) -> Stress:
    """Torsional-flexural buckling stress."""
    sigma_e = pi**2 * E / lamb**2  # Flexural, about the axis of symmetry
    beta = 1 - (e_0 / r_0) ** 2  # Coupling factor
    sigma_TFO = (
        sigma_e + sigma_t - sqrt((sigma_e + sigma_t) ** 2 - 4 * beta * sigma_e * sigma_t)
    ) / (2 * beta)
    return sigma_TFO


@clause(SECONDARY, "6.6.1.2")
def twisting_stress(sigma: Stress, Q: Number, F_y: Stress) -> Stress:
    """Allowable axial stress, with twisting."""
    if sigma <= 0.5 * Q * F_y:  # Elastic buckling
        F_a2 = 0.522 * sigma
    else:  # Inelastic buckling
        F_a2 = 0.522 * Q * F_y - (Q * F_y) ** 2 / (7.67 * sigma)
    return F_a2


@clause(SECONDARY, "6.6.2")
def secondary_stress(F_a: Stress, L: Span, r: Length) -> Stress:
    """Raised: a secondary member over 120."""
    F_as = F_a / (1.3 - min(L / r, 200) / 400)
    return F_as


@clause(IS_801, "6.7")
def euler_stress(lamb: Number, E: Stress) -> Stress:
    """Euler stress, with its safety factor."""
    F_prime_e = 12 * pi**2 * E / (23 * lamb**2)
    return F_prime_e


@clause(SECONDARY, "6.7")
def moment_factor(M_1: Moment, M_2: Moment) -> Number:
    """Moment factor, braced with no load between the ends."""
    C_m = max(0.6 - 0.4 * M_1 / M_2, 0.4)
    return C_m
