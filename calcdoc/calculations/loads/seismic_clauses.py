"""ASCE 7 chapters 12 and 13."""

from math import sqrt

from calcdoc.calculations.loads.working import ASCE
from calcdoc.record import clause
from calcdoc.units import Force, Length, Number, Span, ft, unit
from calcdoc.units.kinds import Time

s = unit("s")


@clause(ASCE, "Eq. 12.8-8|Eq. 12.8-7")
def approximate_period(C_t: Number, h_n: Span, x: Number) -> Time:
    """Approximate period."""
    T_a: Time = C_t * (h_n / ft) ** x * s
    return T_a


@clause(ASCE, "12.8.1.3")
def capped(S_DS: Number) -> Number:
    """Short-period acceleration of a regular, low building."""
    S_DS_cap = min(S_DS, max(1, 0.7 * S_DS))
    return S_DS_cap


@clause(ASCE, "Eq. 12.8-3|Eq. 12.8-2")
def plateau(S_DS: Number, R: Number, I_e: Number) -> Number:
    """Response coefficient at short periods."""
    C_s0 = S_DS / (R / I_e)
    return C_s0


@clause(ASCE, "12.8.1.1")
def upper_bound(S_D1: Number, T: Time, T_L: Time, R: Number, I_e: Number) -> Number:
    """Upper bound."""
    if T <= T_L:  # Below the long-period transition
        C_s_max = S_D1 / (T / s * (R / I_e))
    else:  # Beyond the long-period transition
        C_s_max = S_D1 * (T_L / s) / ((T / s) ** 2 * (R / I_e))
    return C_s_max


@clause(ASCE, "12.8.1.1")
def lower_bound(S_DS: Number, S_1: Number, R: Number, I_e: Number) -> Number:
    """Lower bound."""
    if S_1 >= 0.6:  # Near a fault
        C_s_min = max(0.044 * S_DS * I_e, 0.01, 0.5 * S_1 / (R / I_e))
    else:  # Away from a fault
        C_s_min = max(0.044 * S_DS * I_e, 0.01)
    return C_s_min


@clause(ASCE, "12.8.1.1")
def base_shear(C_s0: Number, C_s_max: Number, C_s_min: Number, W: Force) -> tuple[Number, Force]:
    C_s = max(min(C_s0, C_s_max), C_s_min)  # Seismic response coefficient
    V = C_s * W  # Base shear [Eq. 12.8-1]
    return C_s, V


@clause(ASCE, "12.8.3")
def exponent(T: Time) -> Number:
    """Exponent of the distribution."""
    k = min(max(1 + (T - 0.5 * s) / (2 * s), 1), 2)
    return k


@clause(ASCE, "12.10.1.1")
def diaphragm(Sigma_F: Force, Sigma_w: Force, w_p: Force, S_DS: Number, I_e: Number) -> Force:
    F_p_min = 0.2 * S_DS * I_e * w_p  # Least diaphragm force
    F_p = min(max(Sigma_F / Sigma_w * w_p, F_p_min), 2 * F_p_min)  # Diaphragm force
    return F_p


@clause(ASCE, "12.8.6")
def story_drift(C_d: Number, delta_top: Length, delta_below: Length, I_e: Number) -> Length:
    """Design story drift."""
    Delta = C_d * abs(delta_top - delta_below) / I_e
    return Delta


@clause(ASCE, "13.3.1.1")
def amplification(z: Span, h: Span, T_a: Time) -> Number:
    a_1 = min(1 * s / T_a, 2.5)  # For the building's period
    a_2 = max(1 - (0.4 * s / T_a) ** 2, 0)  # For its higher modes
    H_f = 1 + a_1 * min(z / h, 1) + a_2 * min(z / h, 1) ** 10  # Amplification with height
    return H_f


@clause(ASCE, "13.3.1.1")
def plain_amplification(z: Span, h: Span) -> Number:
    """Amplification with height, where the building's period is not known."""
    H_f = 1 + 2.5 * min(z / h, 1)
    return H_f


@clause(ASCE, "13.3.1.2")
def ductility(R: Number, I_e: Number, Omega_0: Number) -> Number:
    """Reduction for the building's ductility."""
    R_mu = max(sqrt(1.1 * R / (I_e * Omega_0)), 1.3)
    return R_mu


@clause(ASCE, "Eq. 13.3-1")
def component_22(
    S_DS: Number, I_p: Number, H_f: Number, R_mu: Number, C_AR: Number, R_po: Number
) -> Number:
    """Horizontal force, as a part of the weight."""
    C_p0 = 0.4 * S_DS * I_p * (H_f / R_mu) * (C_AR / R_po)
    return C_p0


@clause(ASCE, "Eq. 13.3-1")
def component_16(S_DS: Number, I_p: Number, a_p: Number, R_p: Number, z: Span, h: Span) -> Number:
    """Horizontal force, as a part of the weight."""
    C_p0 = 0.4 * a_p * S_DS / (R_p / I_p) * (1 + 2 * min(z / h, 1))
    return C_p0


@clause(ASCE, "13.3.1")
def component_bounds(C_p0: Number, S_DS: Number, I_p: Number) -> Number:
    C_p_min = 0.3 * S_DS * I_p  # Lower bound
    C_p_max = 1.6 * S_DS * I_p  # Upper bound
    C_p = min(max(C_p0, C_p_min), C_p_max)  # Within its bounds
    return C_p
