"""Chapter C: the moment in a compressed member, at the reduced stiffness."""

from math import cos, pi, sin, sqrt

from calcdoc.record import STATICS, Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.adm_2020.material import E
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ONE_SOURCE
from calcdoc.standards.adm_2020.working import valued
from calcdoc.standards.aluminum.geometry import Axis
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Force, Inertia, Moment, Number, Span, Stress

_C2 = ONE_SOURCE.cite("C.2")


class Unstable(Exception):  # noqa: N818
    """The axial force reaches a buckling or squash load, so the moment has no limit."""


@clause(ONE_SOURCE, "C.2")
def _stiffness_reduction(alpha: Number, P_r: Force, P_y: Force) -> Number:
    """Stiffness reduction."""
    if alpha * P_r / P_y <= 0.5:  # The section stays elastic
        tau_b = 1.0
    else:  # The section softens
        tau_b = 4 * (alpha * P_r / P_y) * (1 - alpha * P_r / P_y)
    return tau_b


@clause(ONE_SOURCE, "C.2")
def _buckling_load(tau_b: Number, E: Stress, I: Inertia, K: Number, L: Span) -> Force:
    """Buckling load at the reduced stiffness."""
    P_e = pi**2 * 0.8 * tau_b * E * I / (K * L) ** 2
    return P_e


@clause(STATICS)
def _end_moment_factor(p: Number, M_1: Moment, M_2: Moment) -> Number:
    """Amplifier, exact for end moments."""
    u = pi * sqrt(p)  # Axial load parameter
    if M_1 / M_2 <= cos(u):  # The greatest moment stays at the end
        B = 1.0
    else:  # The greatest moment is in the span
        B = sqrt(1 - 2 * M_1 / M_2 * cos(u) + (M_1 / M_2) ** 2) / sin(u)
    return B


def amplifies(log: Log, w: Piece, forces: Forces) -> bool:
    chosen = w.options.second_order
    if chosen == "amplify" or (forces.first_order and not chosen):
        log.assume(
            "ADM 2020: moments are amplified member by member, at the reduced stiffness of C.2. A "
            "member whose ends are held is in a braced story, and E.2 covers its crookedness. One "
            "that sways is out of plumb by 1/500, and keeps its length factor in E.2.",
            common=True,
        )
        return True
    if forces.first_order:
        log.require(
            "Allow for second-order effects (C.2): as the input asks, no moment is amplified."
        )
    else:
        log.require(
            "Take the given moments from a second-order analysis at the reduced stiffness (C.2), "
            "or give 'second_order: amplify'."
        )
    return False


def _load_ratio(w: Piece, member: Member, P_r: Value, axis: Axis) -> Value:
    size, note = 1.6 if w.method == "asd" else 1.0, f"Force level factor, {w.method.upper()}"
    alpha, share = (
        Value("alpha", size, Number, note, _C2),
        w.share(w.buckles_welded(member.sways_x or member.sways_y)),
    )
    F_cy = w.mixed("F_cyz", share, lambda welded, _: w.one("F_cy", welded), _C2)
    P_y = w.let("P_y", "{F} * {A}", "Axial yield strength", _C2, Force, F=F_cy, A=w.geometry.A)
    if holds(alpha * P_r, ">=", P_y):
        raise Unstable("The axial force yields the section, which leaves it no stiffness.")
    tau_b, I = w.run(_stiffness_reduction, alpha, P_r, P_y), w.geometry.I[axis]
    if w.geometry.is_skew and not w.options.restrained:
        I = Value("I_min", w.section.least_inertia, Inertia, "Least inertia", "geometry")
    K, L = (member.K_x, member.L_x) if axis == "x" else (member.K_y, member.L_y)
    P_e = w.run(_buckling_load, tau_b, E, I, K, L, P_e=f"P_e{axis}")
    note = "Share of the buckling load"
    p = w.let(f"p_{axis}", "{a} * {P} / {e}", note, _C2, Number, a=alpha, P=P_r, e=P_e)
    if holds(p, ">=", 1):
        raise Unstable(
            f"The axial force reaches the buckling load about {axis}, at the reduced stiffness."
        )
    return p


def _uniform_share(member: Member, forces: Forces, axis: Axis, M: float) -> float:
    """How much of the moment end couples give. Such a moment grows faster than 1 / (1 - p)."""
    span, held = (
        (forces.span, forces.held_moment_x)
        if axis == "x"
        else (forces.span_y, forces.held_moment_y)
    )
    if span is None or not M:
        return 0.0
    if getattr(member, f"sways_{axis}"):
        return round(max(1 - span.total * span.length / M, 0.0), 9)
    return round(min((held or 0.0) / M, 1.0), 9)


def required_moment(w: Piece, member: Member, forces: Forces, axis: Axis) -> Value:
    """Raises `Unstable`."""
    M = valued(getattr(forces, f"moment_{axis}"), f"M_{axis}", Moment, f"Moment about {axis}")
    K, L, sways, ends = (
        (member.K_x, member.L_x, member.sways_x, forces.end_moments_x)
        if axis == "x"
        else (member.K_y, member.L_y, member.sways_y, forces.end_moments_y)
    )
    if not L:
        return M
    P_r = valued(forces.compression, "P_r", Force, "Compression")
    p, symbol = _load_ratio(w, member, P_r, axis), f"B_{axis}"
    small, large = sorted(ends or (0.0, 0.0), key=abs)
    if (
        K == 1
        and holds(L, "==", member.length)
        and holds(abs(large), ">=", M)
        and large
        and not sways
    ):
        note = "Smaller end moment, positive in single curvature"
        M_1 = Value(f"M_1{axis}", small if large > 0 else -small, Moment, note, STATICS)
        M_2 = Value(f"M_2{axis}", abs(large), Moment, "Larger end moment", STATICS)
        B = w.run(_end_moment_factor, p, M_1, M_2, B=symbol, u=f"u_{axis}")
    elif share := _uniform_share(member, forces, axis, M):
        psi = Value(f"psi_{axis}", share, Number, "Share of the moment from end couples", STATICS)
        B = w.let(
            symbol, "(1 + 0.28 * {s} * {p}) / (1 - {p})", "Amplifier", STATICS, Number, s=psi, p=p
        )
    else:
        B = w.let(symbol, "1 / (1 - {p})", "Amplifier", STATICS, Number, p=p)
    formula = "{B} * ({M} + {P} * {L} / 500)" if sways else "{B} * {M}"
    note = "Second-order moment" + ", with the lean" * sways
    return w.let(
        f"M_r{axis}",
        formula,
        note,
        _C2,
        Moment,
        B=B,
        M=M,
        P=P_r,
        L=valued(member.length, "L", Span),
    )
