"""Chapter C and Appendix 7: a compressed member that sways, as a flagpole does.

It is a story of one column. Its buckling load is that of its effective length, so `K` carries any
softness of the base, and any load that leans on it.
"""

from dataclasses import replace
from math import pi
from typing import NamedTuple

from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22 import slender
from calcdoc.standards.aisc_360_22.basis import Axis, Basis, Unstable, valued
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.demands import Forces, Member, Segment
from calcdoc.standards.steel import E
from calcdoc.units import Area, Force, Inertia, Moment, Number, Span, Stress

DRIFT_LIMIT = 1.5

_STIFF = Value("tau_b", 1, Number, "Stiffness reduction", AISC.cite("Eq. C2-2a"))


class Analysis(NamedTuple):
    """How the second-order moments are found."""

    leaning: Axis | None = None
    """The axis about which the notional load bends the member."""
    tau_b: Value | None = None
    """The direct analysis method's stiffness reduction. None is the effective length method."""

    @property
    def mark(self) -> str:
        """What tells the direct analysis method's symbols apart."""
        return "" if self.tau_b is None else "d"


@clause(AISC, "App. 8.1.3")
def _sway_load(E: Stress, I: Inertia, K: Number, L: Span) -> Force:
    """Elastic buckling load in sway."""
    P_e = pi**2 * E * I / (K * L) ** 2
    return P_e


@clause(AISC, "C2.3")
def _reduced_load(tau_b: Number, P_e: Force) -> Force:
    """Buckling load at the reduced stiffness."""
    P_ed = 0.8 * tau_b * P_e
    return P_ed


@clause(AISC, "Eq. A-8-6")
def _drift_ratio(alpha: Number, P_r: Force, P_e: Force) -> Number:
    """Second-order drift over first-order drift."""
    B_2 = 1 / (1 - alpha * P_r / P_e)
    return B_2


@clause(AISC, "Eq. C2-1")
def _notional_moment(P_r: Force, L: Span) -> Moment:
    N_i = 0.002 * P_r  # Notional load at the free end, at the level of the combination
    M_N = N_i * L  # Its moment [C2.2b]
    return M_N


@clause(AISC, "C2.3")
def _section_strength(F_y: Stress, A: Area) -> Force:
    """Strength of the cross section."""
    P_ns = F_y * A
    return P_ns


@clause(ONE_SOURCE, "Eq. C2-2b")
def _softening(alpha: Number, P_r: Force, P_ns: Force) -> Number:
    """Stiffness reduction."""
    tau_b = 4 * (alpha * P_r / P_ns) * (1 - alpha * P_r / P_ns)
    return tau_b


def axes(member: Member, forces: Forces) -> list[Axis]:
    """Those about which it sways under compression."""
    if not forces.compression:
        return []
    free: dict[Axis, float] = {
        "x": member.sways_x and member.L_x,
        "y": member.sways_y and member.L_y,
    }
    return [axis for axis, sways in free.items() if sways]


def _height(member: Member, axis: Axis) -> float:
    """An unbraced length above the member's is an effective one."""
    L = member.L_x if axis == "x" else member.L_y
    return L if holds(L, "<", member.length) else member.length


def require_stable(log: Log, basis: Basis, P_r: float, P_e: float, axis: Axis, number: str) -> None:
    if holds(basis.alpha * P_r, ">=", P_e):
        using = basis.alpha, valued(P_r, "P_r", Force), valued(P_e)
        note, cited = "The member buckles, so the moment has no limit", AISC.cite(number)
        log.test("{} * {} >= {}".format(*(v.symbol for v in using)), using, note, note, cited)
        raise Unstable(f"The axial force reaches the elastic buckling load about {axis}.", cited)


def reduced(log: Log, P_e: float, axis: Axis, analysis: Analysis) -> float:
    if analysis.tau_b is None:
        return P_e
    return log.run(_reduced_load.named(P_ed=f"P_ed{axis}"), analysis.tau_b, P_e)


def drift_ratio(
    log: Log, basis: Basis, member: Member, P_r: float, axis: Axis, analysis: Analysis
) -> Value:
    """B2. Raises `Unstable`."""
    K, L = (member.K_x, member.L_x) if axis == "x" else (member.K_y, member.L_y)
    P_e = log.run(_sway_load.named(P_e=f"P_e2{axis}"), E, basis.inertia(log, axis), K, L)
    P_e = reduced(log, P_e, axis, analysis)
    require_stable(log, basis, P_r, P_e, axis, "Eq. A-8-6")
    ratio = _drift_ratio.named(B_2=f"B_2{analysis.mark}{axis}")
    return valued(log.run(ratio, basis.alpha, P_r, P_e))


def notional_moment(log: Log, member: Member, P_r: float, axis: Axis) -> Value:
    return valued(log.run(_notional_moment, P_r, _height(member, axis)))


def needs_direct_analysis(log: Log, basis: Basis, member: Member, forces: Forces) -> bool:
    notes = "The effective length method applies", "The direct analysis method is needed too"
    within = []
    for axis in axes(member, forces):
        B_2 = drift_ratio(log, basis, member, forces.compression, axis, Analysis())
        test = f"{B_2.symbol} <= {DRIFT_LIMIT}"
        within.append(log.test(test, [B_2], *notes, AISC.cite("App. 7.2.1(b)")))
    return not all(within)


def section_strength(log: Log, basis: Basis) -> float:
    area = slender.effective_area(log, basis, slender.classify(log, basis), basis.F_y)
    return log.run(_section_strength, basis.F_y, area)


def stiffness_reduction(log: Log, basis: Basis, P_r: float) -> Value:
    """Raises `Unstable`."""
    return softened(log, valued(P_r, "P_r", Force), section_strength(log, basis), basis.alpha)


def softened(log: Log, P: Value, P_ns: float, alpha: Value) -> Value:
    """Raises `Unstable`."""
    test, using = f"alpha * {P.symbol} / P_ns <= 0.5", (alpha, P, P_ns)
    notes = "The section stays elastic", "The section partly yields"
    if log.test(test, using, *notes, AISC.cite("C2.3(b)")):
        return _STIFF
    if holds(alpha * P, ">=", P_ns):
        raise Unstable("The axial force yields the whole section.", AISC.cite("C2.3(b)"))
    return valued(log.run(_softening, alpha, P, P_ns))


def at_own_length(member: Member, forces: Forces) -> Member:
    """C3: with K = 1 about each axis of sway."""
    for axis in axes(member, forces):
        K = Value(f"K_d{axis}", 1, Number, "Length factor, direct analysis", AISC.cite("C3"))
        L = _height(member, axis)
        member = replace(member, K_x=K, L_x=L) if axis == "x" else replace(member, K_y=K, L_y=L)
    return member


def trials(member: Member, forces: Forces, tau_b: Value | None) -> list[tuple[Forces, Analysis]]:
    """The notional load in each direction, in the combinations that C2.2b asks.

    The effective length method leaves it out beside a lateral load. There it is tried in place of
    the moments, so that a slight wind cannot help. The direct analysis method always has it: a
    drift ratio above 1.5 is above the 1.7 of C2.2b(d) at the reduced stiffness.
    """
    if not forces.moment_x and not isinstance(forces.segment.length, Value):
        loose = forces.segment.length or min(member.L_y, member.length)
        forces = replace(forces, segment=Segment(Value("L_b", loose, Span, "Unbraced length")))
    leaning = [Analysis(axis, tau_b) for axis in axes(member, forces)]
    if tau_b is not None or not forces.lateral or not (forces.moment_x or forces.moment_y):
        return [(forces, analysis) for analysis in leaning]
    upright = replace(forces, moment_x=0.0, moment_y=0.0)
    return [(forces, Analysis()), *((upright, analysis) for analysis in leaning)]
