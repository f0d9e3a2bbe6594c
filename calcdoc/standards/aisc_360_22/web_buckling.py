"""J10.4 and J10.5: the whole web buckling under a concentrated force, or between two."""

from math import sqrt

from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22.basis import Basis, factors, valued
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE, resting_on
from calcdoc.standards.demands import Bearing, Forces, Member, Opposite
from calcdoc.standards.steel import E
from calcdoc.units import Force, Length, Modulus, Moment, Number, Span, Stress, ksi

SIDESWAY = factors("s", 0.85, 1.76, "web sidesway", "J10.4")
BUCKLING = factors("w", 0.90, 1.67, "web buckling", "J10.5")

_ELASTIC = Value("C_r", 960_000 * ksi, Stress, "Sidesway constant", AISC.cite("J10.4"))
_YIELDED = Value("C_r", 480_000 * ksi, Stress, "Sidesway constant", ONE_SOURCE.cite("J10.4"))


@clause(AISC, "B4.1")
def _web_height(lamb_w: Number, t_w: Length) -> Length:
    """Web height between the fillets."""
    h = lamb_w * t_w
    return h


@clause(AISC, "J10.4")
def _relative_slenderness(lamb_w: Number, L_b: Span, b_f: Length) -> Number:
    """Slenderness of the web against that of the flange."""
    rho = lamb_w / (L_b / b_f)
    return rho


@clause(AISC, "J10.4")
def _yield_moment(F_y: Stress, S_x: Modulus) -> Moment:
    """Moment at first yield."""
    M_yx = F_y * S_x
    return M_yx


@clause(AISC, "Eq. J10-6")
def _sidesway_held(C_r: Stress, t_w: Length, t_f: Length, h: Length, rho: Number) -> Force:
    """Web sidesway buckling, loaded flange held against rotation."""
    R_ns = C_r * t_w**3 * t_f / h**2 * (1 + 0.4 * rho**3)
    return R_ns


@clause(ONE_SOURCE, "Eq. J10-7")
def _sidesway_free(C_r: Stress, t_w: Length, t_f: Length, h: Length, rho: Number) -> Force:
    """Web sidesway buckling, loaded flange free to rotate."""
    R_ns = C_r * t_w**3 * t_f / h**2 * (0.4 * rho**3)
    return R_ns


@clause(AISC, "J10.5")
def _compression_buckling(
    a: Length, d: Length, t_w: Length, h: Length, E: Stress, F_y: Stress
) -> Force:
    if a >= d / 2:  # The forces are away from the end
        R_nw: Force = 24 * t_w**3 * sqrt(E * F_y) / h  # Web compression buckling [Eq. J10-8]
    else:  # The forces are near the end
        R_nw = 0.5 * (24 * t_w**3 * sqrt(E * F_y) / h)  # Web compression buckling [Eq. J10-8]
    return R_nw


def _loose_length(log: Log, basis: Basis, member: Member, forces: Forces, at: Bearing) -> float:
    """Zero where the flanges cannot move sideways against each other."""
    if at.is_reaction:
        return 0.0
    length = at.loose_length
    if length is None:
        if holds(at.distance, "<=", basis.shape["d"]):
            log.require("Hold both flanges sideways at the force near the end (J10.4).")
            return 0.0
        if not (length := max(member.L_y, member.L_z, forces.segment.length)):
            log.require("Hold both flanges sideways at the concentrated force (J10.4).")
            return 0.0
        log.assume(
            "For web sidesway (J10.4), a flange is loose at the concentrated force over the "
            "longest of the unbraced lengths about y, in twist and of the compression flange."
        )
    note = "Longer unbraced length of the two flanges"
    return length and Value("L_bf", length, Span, note, valued(length).clause)


def _sidesway_constant(log: Log, basis: Basis, moment: float) -> Value:
    if not moment:
        return _ELASTIC
    M_r = valued(moment, "M_r", Moment, "Moment at the same place")
    M_y = valued(log.run(_yield_moment, basis.F_y, basis.shape["S_x"]))
    test = f"{'1.5 * ' if basis.method == 'asd' else ''}{M_r.symbol} < M_yx"
    notes = "The flanges are elastic at the force", "The flanges yield at the force"
    return _ELASTIC if log.test(test, (M_r, M_y), *notes, AISC.cite("J10.4")) else _YIELDED


def sidesway(log: Log, basis: Basis, member: Member, forces: Forces, at: Bearing) -> None:
    if not (L_b := _loose_length(log, basis, member, forces, at)):
        return
    shape = basis.shape
    rho = valued(log.run(_relative_slenderness, shape["h_tw"], L_b, shape["b_f"]))
    limit, cited = (
        (2.3, AISC.cite("J10.4(a)")) if at.sheathed else (1.7, ONE_SOURCE.cite("J10.4(b)"))
    )
    notes = "The web can buckle sideways", "Web sidesway buckling does not apply"
    if not log.test(f"rho <= {limit}", [rho], *notes, cited):
        return
    if at.sheathed:
        log.require(
            "Fasten the deck or slab so that it holds the loaded flange against rotation at each "
            "concentrated force (J10.4(a))."
        )
    C_r = _sidesway_constant(log, basis, forces.moment_x)
    h = log.run(_web_height, shape["h_tw"], shape["t_w"])
    rule = _sidesway_held if at.sheathed else _sidesway_free
    R_n = valued(log.run(rule, C_r, shape["t_w"], shape["t_f"], h, rho))
    R_c = basis.available(log, "R_cs", R_n, SIDESWAY, "strength, web sidesway")
    log.check("web-sidesway", "Web sidesway buckling", at.force, R_c, resting_on(R_n.clause, C_r))


def _pair_strength(log: Log, basis: Basis, at: Bearing) -> Value:
    shape = basis.shape
    h = log.run(_web_height, shape["h_tw"], shape["t_w"])
    R_n = log.run(_compression_buckling, at.distance, shape["d"], shape["t_w"], h, E, basis.F_y)
    return basis.available(log, "R_cw", R_n, BUCKLING, "strength, web buckling")


def _faces(basis: Basis, at: Bearing, other: Opposite) -> bool:
    """Whether one force, spreading at 45° to mid-depth, comes over the other's bearing."""
    return holds(other.apart, "<=", (at.length + other.length + basis.shape["d"]) / 2)


def compression(log: Log, basis: Basis, at: Bearing) -> None:
    if at.opposite and _faces(basis, at, at.opposite):
        R = valued(at.force, "R", Force, "Concentrated force")
        R_o = Value("R_o", at.opposite.force, Force, "Force on the other flange", R.clause)
        formula, note = f"min({R.symbol}, R_o)", "Force that passes through the web"
        R_p = log.let("R_p", formula, (R, R_o), note, AISC.cite("J10.5"), Force)
        R_c = _pair_strength(log, basis, at)
        log.check("web-buckling", "Web compression buckling", R_p, R_c, AISC.cite("Eq. J10-8"))
        return
    # Where nothing is known of the other flange, it matters only if the force could buckle the web.
    unknown = at.opposite is None and at.loose_length is None
    if unknown and holds(at.force, ">", _pair_strength(log.trial(), basis, at)):
        most = log.display.text(_pair_strength(log, basis, at), Force)
        log.require(
            f"Stiffen the web if more than {most} presses on the other flange, opposite the "
            "concentrated force (J10.5)."
        )
