"""A coped beam in bending (Manual Part 9)."""

from math import log, sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, OutOfRange, Value, clause
from calcdoc.sections.rolled import RolledShape
from calcdoc.standards.aisc_360_22.basis import valued
from calcdoc.standards.aisc_360_22.connections.joint import YIELDING, Joint
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL, MANUAL_ONE
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.steel import E
from calcdoc.units import Force, Inertia, Length, Modulus, Moment, Number, Stress


class Cuts(NamedTuple):
    c: Value
    top: Value | None
    bottom: Value | None
    unequal: bool = False


@clause(GEOMETRY)
def _tee(h_c: Length, b_f: Length, t_f: Length, t_w: Length) -> tuple[Modulus, Modulus]:
    h_w = h_c - t_f  # Stem of the tee that is left
    A_f = b_f * t_f  # Its flange
    A_w = h_w * t_w  # Its stem
    y_c = (A_f * t_f / 2 + A_w * (t_f + h_w / 2)) / (A_f + A_w)  # Flange face to centroid
    # Moment of inertia
    I_c: Inertia = (A_f * t_f**2 + A_w * h_w**2) / 12 + A_f * A_w / (A_f + A_w) * (h_c / 2) ** 2
    S_c = I_c / (h_c - y_c)  # Elastic modulus, to the cut edge
    if A_f >= A_w:  # The plastic axis is in the flange
        Z_c = A_w * h_c / 2 + A_f * t_f / 4 - A_w**2 / (4 * b_f)  # Plastic modulus
    else:  # The plastic axis is in the stem
        Z_c = A_f * h_c / 2 + A_w * h_w / 4 - A_f**2 / (4 * t_w)  # Plastic modulus
    return S_c, Z_c


@clause(MANUAL, "Part 9")
def _buckling_coefficient(c: Length, d: Length, h_c: Length) -> Number:
    if c <= d:  # The cope is no longer than the beam is deep
        f = 2 * c / d  # Adjustment for the model
    else:  # The cope is longer than the beam is deep
        f = 1 + c / d  # Adjustment for the model
    if c <= h_c:  # The cope is no longer than the web that is left
        k_p = 2.2 * (h_c / c) ** 1.65  # Plate buckling coefficient
    else:  # The cope is longer than the web that is left
        k_p = 2.2 * h_c / c  # Plate buckling coefficient
    k_1 = max(f * k_p, 1.61)  # Modified coefficient
    return k_1


@clause(MANUAL, "Part 9")
def _single_cope(
    h_c: Length, t_w: Length, k_1: Number, S_c: Modulus, Z_c: Modulus, E: Stress, F_y: Stress
) -> Moment:
    """Strength of the coped section."""
    lamb = h_c / t_w  # Slenderness of the web
    lamb_p = 0.475 * sqrt(k_1 * E / F_y)  # Limit for a compact web
    if lamb <= lamb_p:  # The web yields
        M_n = F_y * Z_c
    elif lamb <= 2 * lamb_p:  # The web buckles inelastically
        M_n = F_y * (Z_c - (Z_c - S_c) * (lamb / lamb_p - 1))
    else:  # The web buckles elastically
        M_n = 0.903 * E * k_1 * S_c / lamb**2
    return M_n


@clause(MANUAL, "Part 9")
def _double_cope_factor(c: Length, d: Length, d_c: Length) -> Number:
    """Lateral-torsional buckling factor of the cope."""
    C_b = max((3 + log(c / d)) * (1 - d_c / d), 1.84)
    return C_b


@clause(AISC, "F11")
def _double_cope(
    c: Length, h_c: Length, t_w: Length, C_b: Number, E: Stress, F_y: Stress
) -> Moment:
    S_c: Modulus = t_w * h_c**2 / 6  # Elastic modulus of the web that is left
    M_p: Moment = 1.5 * F_y * S_c  # Plastic moment [Eq. F11-1]
    lamb = c * h_c / t_w**2  # Slenderness
    if lamb <= 0.08 * E / F_y:  # The web does not buckle
        M_n = M_p  # Strength of the coped section [Eq. F11-1]
    elif lamb <= 1.9 * E / F_y:  # The web buckles inelastically
        # Strength of the coped section [Eq. F11-3]
        M_n = min(C_b * (1.52 - 0.274 * lamb * F_y / E) * F_y * S_c, M_p)
    else:  # The web buckles elastically
        M_n = min(1.9 * E * C_b * S_c / lamb, M_p)  # Strength of the coped section [Eq. F11-4]
    return M_n


def check_flexure(
    joint: Joint, shape: RolledShape, F_y: Value, cuts: Cuts, demand: Value, lifts: bool
) -> None:
    """A cut edge in tension is given no more strength than one in compression."""
    record, c, d, h_c = joint.log, cuts.c, shape["d"], joint.values["h_c"]
    depths = [each for each in (cuts.top, cuts.bottom) if each]
    if cuts.unequal:
        raise OutOfRange("calcdoc does not check copes of unequal length.", MANUAL.cite("Part 9"))
    if c > 2 * d or max(depths) > d / 2 * 1.0001:
        reason = "The method is for copes up to twice the beam's depth long, and half of it deep."
        raise OutOfRange(reason, MANUAL.cite("Part 9"))
    if depths[1:]:
        C_b = record.run(_double_cope_factor, c, d, max(depths) if lifts else depths[0])
        M_n = valued(record.run(_double_cope, c, h_c, shape["t_w"], C_b, E, F_y))
        cited = M_n.clause
    else:
        S_c, Z_c = record.run(_tee, h_c, shape["b_f"], shape["t_f"], shape["t_w"])
        k_1 = record.run(_buckling_coefficient, c, d, h_c)
        M_n = valued(record.run(_single_cope, h_c, shape["t_w"], k_1, S_c, Z_c, E, F_y))
        is_confirmed = c <= h_c and M_n >= F_y * S_c
        cited = (MANUAL if is_confirmed else MANUAL_ONE).cite("Part 9")
    joint.know(M_n, c)
    R_n = joint.let("R_n", "M_n / (c + s_b)", "Reaction at that moment", STATICS, Force)
    record.check(
        "cope-bending", "Bending at the cope", demand, joint.available(R_n, YIELDING), cited
    )
    record.assume("The beam is held sideways at the inner end of its cope.", common=True)
