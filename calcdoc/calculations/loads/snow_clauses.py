"""ASCE 7 chapter 7."""

from math import sqrt

from calcdoc.calculations.loads.working import ASCE, ONE_SOURCE
from calcdoc.record import clause
from calcdoc.units import Angle, AreaLoad, Density, Number, Span, deg, ft, pcf, psf


@clause(ASCE, "Eq. 7.3-1")
def flat_roof_22(C_e: Number, C_t: Number, p_g: AreaLoad) -> AreaLoad:
    """Flat roof snow load."""
    p_f = 0.7 * C_e * C_t * p_g
    return p_f


@clause(ASCE, "Eq. 7.3-1")
def flat_roof_16(C_e: Number, C_t: Number, I_s: Number, p_g: AreaLoad) -> AreaLoad:
    """Flat roof snow load."""
    p_f = 0.7 * C_e * C_t * I_s * p_g
    return p_f


@clause(ASCE, "Fig. 7.4-1")
def slope_factor(theta: Angle, theta_0: Angle) -> Number:
    """Slope factor."""
    if theta <= theta_0:  # Too flat to shed snow
        C_s = 1.0
    else:
        C_s = max((70 * deg - theta) / (70 * deg - theta_0), 0)
    return C_s


@clause(ASCE, "Eq. 7.4-1")
def sloped_roof(C_s: Number, p_f: AreaLoad) -> AreaLoad:
    """Balanced snow load, on plan."""
    p_s = C_s * p_f
    return p_s


@clause(ASCE, "7.3.3")
def minimum_22(theta: Angle, p_g: AreaLoad, p_m_max: AreaLoad) -> AreaLoad:
    """Minimum snow load, a case of its own."""
    if theta < 15 * deg:  # A low-slope roof
        p_m = min(p_g, p_m_max)
    else:  # No minimum applies
        p_m = 0 * psf
    return p_m


@clause(ASCE, "7.3.4")
def minimum_16(theta: Angle, p_g: AreaLoad, I_s: Number) -> AreaLoad:
    """Minimum snow load, a case of its own."""
    if theta < 15 * deg:  # A low-slope roof
        p_m = I_s * min(p_g, 20 * psf)
    else:  # No minimum applies
        p_m = 0 * psf
    return p_m


@clause(ASCE, "7.10")
def rain_on_snow_22(p_g: AreaLoad, p_m_max: AreaLoad, theta: Angle, W: Span) -> AreaLoad:
    """Rain-on-snow surcharge."""
    if p_g > 0 and p_g <= p_m_max and theta < W / (50 * ft) * deg:  # Rain drains slowly
        p_r = 8 * psf
    else:  # No surcharge applies
        p_r = 0 * psf
    return p_r


@clause(ASCE, "7.10")
def rain_on_snow_16(p_g: AreaLoad, theta: Angle, W: Span) -> AreaLoad:
    """Rain-on-snow surcharge."""
    if p_g > 0 and p_g <= 20 * psf and theta < W / (50 * ft) * deg:  # Rain drains slowly
        p_r = 5 * psf
    else:  # No surcharge applies
        p_r = 0 * psf
    return p_r


@clause(ASCE, "7.3, 7.10")
def uniform(p_s: AreaLoad, p_r: AreaLoad, p_m: AreaLoad) -> AreaLoad:
    """Greatest uniform snow load."""
    p_u = max(p_s + p_r, p_m)
    return p_u


@clause(ASCE, "Eq. 7.7-1")
def density(p_g: AreaLoad) -> Density:
    """Density of snow."""
    gamma = min(0.13 * p_g / ft + 14 * pcf, 30 * pcf)
    return gamma


@clause(ASCE, "Eq. 7.6-1")
def drift_height_22(p_g: AreaLoad, l_u: Span, W_2: Number, gamma: Density) -> Span:
    """Drift height for this fetch."""
    h_d = 1.5 * ft * sqrt((p_g / psf) ** 0.74 * (l_u / ft) ** 0.7 * W_2**1.7 / (gamma / pcf))
    return h_d


@clause(ASCE, "Fig. 7.6-1")
def drift_height_16(p_g: AreaLoad, l_u: Span, I_s: Number) -> Span:
    """Drift height for this fetch."""
    l_e = max(l_u, 20 * ft)  # Fetch used
    h_d: Span = sqrt(I_s) * (0.43 * (l_e / ft) ** (1 / 3) * (p_g / psf + 10) ** 0.25 - 1.5) * ft
    return h_d


@clause(ASCE, "7.6.1")
def unbalanced(
    p_s: AreaLoad, h_d: Span, gamma: Density, S: Number
) -> tuple[AreaLoad, AreaLoad, Span]:
    p_windward = 0.3 * p_s  # Load on the windward side
    p_surcharge = h_d * gamma / sqrt(S)  # Surcharge on the leeward side
    w_surcharge = 8 / 3 * h_d * sqrt(S)  # Its reach from the ridge
    return p_windward, p_surcharge, w_surcharge


@clause(ASCE, "7.7.1")
def clear_height(h_r: Span, p_s: AreaLoad, gamma: Density) -> tuple[Span, Span]:
    h_b = p_s / gamma  # Depth of the balanced snow
    h_c = h_r - h_b  # Clear height above it
    return h_b, h_c


@clause(ASCE, "7.7.1")
def steep_drift(h_d: Span, h_c: Span, gamma: Density) -> tuple[Span, Span, AreaLoad]:
    if h_d <= h_c:  # The drift stays below the top of the step
        h = h_d  # Height at the wall
        w = 4 * h_d  # Width of the drift
    else:  # The drift fills the step, and spreads
        h = h_c  # Height at the wall
        w = min(4 * h_d**2 / h_c, 8 * h_c)  # Width of the drift
    p_d = gamma * h  # Surcharge at the wall
    return h, w, p_d


@clause(ASCE, "7.7.1")
def windward_drift_22(h_d: Span, h_c: Span, gamma: Density) -> tuple[Span, Span, AreaLoad]:
    h = min(0.75 * h_d, h_c)  # Height at the wall
    w = 8 * h  # Width of the drift
    p_d = gamma * h  # Surcharge at the wall
    return h, w, p_d


@clause(ONE_SOURCE, "7.7.2")
def adjacent_drift(h_d: Span, h_r: Span, s: Span, gamma: Density) -> tuple[Span, Span, AreaLoad]:
    h = min(h_d, (6 * h_r - s) / 6)  # Height at the roof's edge
    w = min(6 * h_d, 6 * h_r - s)  # Width of the drift
    p_d = gamma * h  # Surcharge at the roof's edge
    return h, w, p_d


@clause(ASCE, "7.9")
def sliding(p_f: AreaLoad, W: Span) -> AreaLoad:
    """Sliding snow, over 15 ft from the upper eave."""
    p_sliding = 0.4 * p_f * W / (15 * ft)
    return p_sliding
