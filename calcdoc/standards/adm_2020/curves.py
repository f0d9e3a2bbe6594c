"""The strength curves: nominal stress, or moment, against slenderness."""

from math import pi, sqrt

from calcdoc.record import clause
from calcdoc.standards.adm_2020.source import ADM
from calcdoc.units import Modulus, Moment, Number, Stress


@clause(ADM, "B.5.4.2")
def postbuckling_stress(
    lamb: Number, F_cy: Stress, B_p: Stress, D_p: Stress, k_1: Number, k_2: Number, E: Stress
) -> Stress:
    """Stress in a compressed flat. `lamb` is 5 b/t with one edge held, or 1.6 b/t with both."""
    if lamb <= (B_p - F_cy) / D_p:  # It yields
        F_c = F_cy  # Compressive stress
    elif lamb < k_1 * B_p / D_p:  # It buckles inelastically
        F_c = B_p - D_p * lamb  # Compressive stress
    else:  # It has postbuckling strength
        F_c = k_2 * sqrt(B_p * E) / lamb  # Compressive stress
    return F_c


@clause(ADM, "B.5.4.1")
def buckling_stress(
    lamb: Number, F_y: Stress, B: Stress, D: Stress, C: Number, E: Stress
) -> Stress:
    """Stress with no postbuckling strength: in B.5.4.1, B.5.4.4 and G.2, on their own constants."""
    if lamb <= (B - F_y) / D:  # It yields
        F = F_y  # Stress
    elif lamb < C:  # It buckles inelastically
        F = B - D * lamb  # Stress
    else:  # It buckles elastically
        F = pi**2 * E / lamb**2  # Stress
    return F


@clause(ADM, "B.5.4.5")
def round_wall_stress(
    lamb: Number, F_cy: Stress, B_t: Stress, D_t: Stress, C_t: Number, E: Stress
) -> Stress:
    """Stress in a compressed round wall. `lamb` is the square root of R_b/t."""
    if lamb <= (B_t - F_cy) / D_t:  # It yields
        F_c = F_cy  # Compressive stress
    elif lamb < C_t:  # It buckles inelastically
        F_c = B_t - D_t * lamb  # Compressive stress
    else:  # It buckles elastically
        F_c = min(pi**2 * E / (16 * lamb**2 * (1 + lamb / 35) ** 2), B_t - D_t * C_t)  # Stress
    return F_c


@clause(ADM, "B.5.5.1")
def web_bending_stress(
    lamb: Number, F_cy: Stress, B_br: Stress, D_br: Stress, k_1: Number, k_2: Number, E: Stress
) -> Stress:
    """Stress in a flat bent in its plane, its compressed edge held. `lamb` is m b/t."""
    if lamb <= (B_br - 1.5 * F_cy) / D_br:  # It yields
        F_b = 1.5 * F_cy  # Bending stress
    elif lamb < k_1 * B_br / D_br:  # It buckles inelastically
        F_b = B_br - D_br * lamb  # Bending stress
    else:  # It has postbuckling strength
        F_b = k_2 * sqrt(B_br * E) / lamb  # Bending stress
    return F_b


@clause(ADM, "B.5.5.2")
def free_edge_bending_stress(
    lamb: Number, F_cy: Stress, B_br: Stress, D_br: Stress, C_br: Number, E: Stress
) -> Stress:
    """Stress in a flat bent in its plane, its compressed edge free. `lamb` is 3.5 b/t."""
    if lamb <= (B_br - 1.5 * F_cy) / D_br:  # It yields
        F_b = 1.5 * F_cy  # Bending stress
    elif lamb < C_br:  # It buckles inelastically
        F_b = B_br - D_br * lamb  # Bending stress
    else:  # It buckles elastically
        F_b = pi**2 * E / lamb**2  # Bending stress
    return F_b


@clause(ADM, "B.5.5.4")
def round_bending_stress(
    lamb: Number,
    B_tb: Stress,
    D_tb: Stress,
    C_tb: Number,
    B_t: Stress,
    D_t: Stress,
    C_t: Number,
    E: Stress,
) -> Stress:
    """Stress in a round tube in bending. `lamb` is the square root of R_b/t."""
    if lamb <= C_tb:  # The wall is stocky
        F_b = B_tb - D_tb * lamb  # Bending stress
    elif lamb < C_t:  # It buckles inelastically
        F_b = B_t - D_t * lamb  # Bending stress
    else:  # It buckles elastically
        F_b = min(pi**2 * E / (16 * lamb**2 * (1 + lamb / 35) ** 2), B_t - D_t * C_t)  # Stress
    return F_b


@clause(ADM, "E.2")
def column_stress(
    lamb: Number, F_cy: Stress, B_c: Stress, D_c: Stress, C_c: Number, E: Stress
) -> Stress:
    """Member buckling stress."""
    lamb_0 = (B_c - F_cy) / D_c  # Slenderness up to which it yields
    if lamb <= lamb_0:  # It yields
        F_c = F_cy
    elif lamb < C_c:  # It buckles inelastically
        F_c = (B_c - D_c * lamb) * (0.85 + 0.15 * (C_c - lamb) / (C_c - lamb_0))
    else:  # It buckles elastically
        F_c = 0.85 * pi**2 * E / lamb**2
    return F_c


@clause(ADM, "F.4")
def lateral_buckling_moment(
    lamb: Number, M_np: Moment, S_c: Modulus, C_c: Number, E: Stress
) -> Moment:
    """Lateral-torsional buckling moment."""
    if lamb < C_c:  # It buckles inelastically
        M_nmb = min(M_np * (1 - lamb / C_c) + pi**2 * E * lamb * S_c / C_c**3, M_np)
    else:  # It buckles elastically
        M_nmb = min(pi**2 * E * S_c / lamb**2, M_np)
    return M_nmb


@clause(ADM, "G.4")
def round_shear_stress(
    lamb: Number, F_sy: Stress, B_s: Stress, D_s: Stress, C_s: Number, E: Stress
) -> Stress:
    """Shear stress in a round tube."""
    if lamb <= min((1.3 * B_s - F_sy) / (1.63 * D_s), C_s / 1.25):  # It yields
        F_s = F_sy
    elif lamb < C_s / 1.25:  # It buckles inelastically
        F_s = 1.3 * B_s - 1.63 * D_s * lamb
    else:  # It buckles elastically
        F_s = min(1.3 * pi**2 * E / (1.25 * lamb) ** 2, 1.3 * B_s - 1.304 * D_s * C_s, F_sy)
    return F_s
