"""H3.1: hollow sections in torsion."""

from math import pi, sqrt

from calcdoc.record import Log, OutOfRange, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22 import classification
from calcdoc.standards.aisc_360_22.basis import AISC, Basis, Strength, factors
from calcdoc.standards.demands import Member
from calcdoc.standards.steel import E
from calcdoc.units import Length, Modulus, Moment, Number, Span, Stress

TORSION = factors("T", 0.90, 1.67, "torsion", "H3.1")

OPEN_SHAPE = (
    "calcdoc checks torsion of hollow sections only. Use an HSS or a pipe; or let other framing "
    "take the torque, and load this member through its shear center; or check its warping and "
    "torsional stresses separately, as in AISC Design Guide 9."
)


@clause(AISC, "H3.1")
def _round_constant(D: Length, t: Length) -> Modulus:
    """HSS torsion modulus."""
    C = pi * (D - t) ** 2 * t / 2
    return C


@clause(AISC, "H3.1(a)")
def _round_stress(lamb_D: Number, L: Span, D: Length, E: Stress, F_y: Stress) -> Stress:
    F_Ta = 1.23 * E / (sqrt(L / D) * lamb_D**1.25)  # Torsional buckling, short tube [Eq. H3-2a]
    F_Tb = 0.60 * E / lamb_D**1.5  # Torsional buckling, long tube [Eq. H3-2b]
    F_cT = min(max(F_Ta, F_Tb), 0.6 * F_y)  # Critical stress
    return F_cT


@clause(AISC, "H3.1(b)")
def _rectangular_stress(lamb_h: Number, E: Stress, F_y: Stress) -> Stress:
    if lamb_h <= 2.45 * sqrt(E / F_y):  # The walls yield
        F_cT = 0.6 * F_y  # Critical stress [Eq. H3-3]
    elif lamb_h <= 3.07 * sqrt(E / F_y):  # The walls buckle inelastically
        F_cT = 0.6 * F_y * (2.45 * sqrt(E / F_y)) / lamb_h  # Critical stress [Eq. H3-4]
    elif lamb_h <= 260:  # The walls buckle elastically
        F_cT = 0.458 * pi**2 * E / lamb_h**2  # Critical stress [Eq. H3-5]
    else:  # The walls are too thin for the Specification
        raise OutOfRange("`h / t` is above 260, the limit of Section H3.1.")
    return F_cT


@clause(AISC, "Eq. H3-1")
def _nominal_torque(F_cr: Stress, C: Modulus) -> Moment:
    """Nominal torsional strength."""
    T_n = F_cr * C
    return T_n


def strength(log: Log, basis: Basis, member: Member) -> Strength:
    if not basis.is_hollow:
        raise OutOfRange(OPEN_SHAPE, AISC.cite("H3.3"))
    shape, F_y = basis.shape, basis.F_y
    if basis.is_round:
        lamb = classification.wall_ratio(log, basis, "D")
        F_cr = log.run(_round_stress, lamb, member.length, shape["D"], E, F_y)
    else:
        F_cr = log.run(_rectangular_stress, classification.wall_ratio(log, basis, "h"), E, F_y)
    C = shape["C"] if "C" in shape else log.run(_round_constant, shape["D"], shape["t"])
    T_c = basis.available(log, "T_c", log.run(_nominal_torque, F_cr, C), TORSION, "torque")
    limit_state = "buckling" if holds(F_cr, "<", 0.6 * F_y) else "yielding"
    return Strength(T_c, limit_state, AISC.cite("Eq. H3-1"))
