"""C1: the required moment in a compressed member."""

from math import pi

from calcdoc.record import STATICS, Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisi_s100_16 import buckling
from calcdoc.standards.aisi_s100_16.basis import Basis, work
from calcdoc.standards.aisi_s100_16.materials import E
from calcdoc.standards.aisi_s100_16.prism import prism
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Force, Inertia, Moment, Number, Span, Stress

CITED = AISI.cite("C1.2.1.1")


class Unstable(Exception):  # noqa: N818
    """The axial force reaches a buckling load, so the moment has no limit."""


@clause(AISI, "Eq. C1.2.1.1-5")
def _buckling_load(E: Stress, I: Inertia, L: Span) -> Force:
    """Elastic buckling load in the plane of bending."""
    P_e = pi**2 * E * I / L**2
    return P_e


@clause(ONE_SOURCE, "C1.1.1.3")
def _softened(P_e: Force, alpha: Number, P: Force, P_y: Force) -> Force:
    """Buckling load at the reduced stiffness."""
    if alpha * P / P_y <= 0.5:  # The section stays elastic
        P_ed = 0.9 * P_e
    else:  # It partly yields
        P_ed = 0.9 * 4 * alpha * P / P_y * (1 - alpha * P / P_y) * P_e
    return P_ed


def sways(member: Member, axis: str) -> bool:
    return bool(getattr(member, f"sways_{axis}") and getattr(member, f"L_{axis}"))


def _amplifies(log: Log, basis: Basis, forces: Forces) -> bool:
    asked = basis.options.second_order
    if asked == "b1" or (forces.first_order and not asked):
        return True
    if asked:
        log.require("Allow for second-order effects (C1): the moments are not amplified here.")
    else:
        log.assume("The given moments already include second-order effects (C1).")
    return False


def _moment_factor(log: Log, member: Member, forces: Forces, axis: str, M: Value) -> Value:
    ends, K, L = (
        getattr(each, f"{key}_{axis}")
        for each, key in ((forces, "end_moments"), (member, "K"), (member, "L"))
    )
    small, large = sorted(ends or (0.0, 0.0), key=abs)
    note = "Equivalent uniform moment factor"
    if K > 1 or holds(L, "!=", member.length) or abs(large) < M * (1 - 1e-6) or not large:
        return Value("C_m", 1, Number, f"{note}, at its greatest", CITED)
    signed = -abs(small) if small * large > 0 else abs(small)
    M_1 = Value("M_1", signed, Moment, "Smaller end moment, negative in single curvature", STATICS)
    M_2 = Value("M_2", abs(large), Moment, "Larger end moment", STATICS)
    return log.let("C_m", "0.6 - 0.4 * (M_1 / M_2)", (M_1, M_2), note, CITED, Number)


def _load(log: Log, basis: Basis, member: Member, axis: str, P: Value, alpha: Value) -> Value:
    """The buckling load. Its stiffness is reduced where it would amplify by more than 1.5."""
    K, L = getattr(member, f"K_{axis}"), getattr(member, f"L_{axis}")
    L = buckling.effective_length(log, axis, K, L) if K > 1 else L
    if basis.count > 1:
        sigma, A = buckling.flexural(log, basis, axis, L), prism(log, basis)[1]
        formula, note = f"{A.symbol} * {sigma.symbol}", "Elastic buckling load of the pair"
        P_e = log.let(f"P_e{axis}", formula, (A, sigma), note, CITED, Force)
    else:
        P_e = work(log, _buckling_load, E, getattr(basis.gross, f"I_{axis}"), L, tag=axis)
    if alpha * P > P_e / 3:
        log.note("The amplification is above 1.5, so the stiffness is reduced.", AISI.cite("C1.3"))
        using, formula = (basis.gross.A, basis.F_y), "2 * " * (basis.count > 1) + "A * F_y"
        P_y = log.let("P_yg", formula, using, "Yield load", CITED, Force)
        P_e = work(log, _softened, P_e, alpha, P, P_y, tag=axis)
    if holds(alpha * P, ">=", P_e):
        raise Unstable(f"The axial force reaches the elastic buckling load about {axis}.")
    return P_e


def required(
    log: Log, basis: Basis, member: Member, forces: Forces, axis: str, leans: bool
) -> Value:
    """With the notional load's moment if it `leans` about this axis. Raises `Unstable`."""
    M, P = getattr(forces, f"moment_{axis}"), forces.compression
    amplifies = bool(P and getattr(member, f"L_{axis}")) and (
        not M or _amplifies(log, basis, forces)
    )
    if not (amplifies or leans):
        return M  # type: ignore[no-any-return]
    assert isinstance(P, Value)
    log.assume(
        "AISI S100-16: stability is by the effective length method. A member whose ends are held "
        "is in a braced story; one that sways steadies no load but its own, unless `K` allows "
        "for it.",
        common=True,
    )
    alpha = Value("alpha", 1.6 if basis.method == "asd" else 1, Number, "Force level factor", CITED)
    P_e = _load(log, basis, member, axis, P, alpha)
    softening = f"(1 - alpha * {P.symbol} / {P_e.symbol})"
    using, symbol = [alpha, P, P_e], f"B_{2 if sways(member, axis) else 1}{axis}"
    if sways(member, axis):
        B = log.let(symbol, f"1 / {softening}", using, "Multiplier for sway", CITED, Number)
    else:
        using.append(_moment_factor(log, member, forces, axis, M))
        formula = f"max(C_m / {softening}, 1)"
        B = log.let(symbol, formula, using, "Multiplier for curvature", CITED, Number)
    terms = [M] * bool(M)
    if leans:
        L, cited = member.length, AISI.cite("C1.1.1.2")
        formula, note = (
            f"{P.symbol} * {getattr(L, 'symbol', 'L')} / 240",
            "Moment of the notional load",
        )
        terms.append(log.let("M_N", formula, (P, L), note, cited, Moment))
    formula = f"{symbol} * ({' + '.join(term.symbol for term in terms)})"
    formula = formula if amplifies else f"max({M.symbol}, {symbol} * M_N)"
    return log.let(
        f"M_r{axis}", formula, (B, *terms), "Required second-order moment", CITED, Moment
    )
