"""I6.2: a C or Z with one flange through-fastened to panels, and the other free."""

from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisi_s100_16.basis import Basis, work
from calcdoc.standards.aisi_s100_16.materials import E
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Area, Force, Length, Number, Stress, ft, inch

_PANELS = (
    "Fasten steel panels (50 ksi, 0.018 in, ribs 1-1/8 in deep at 12 in, or better) to the top "
    "flange with No. 12 screws at 12 in, without stand-offs, and hold both flanges at the "
    "supports (I6.2)."
)
_PEAKED = 1.25
"""The tests behind R were under uniform uplift. The moment may be this many times that of the same
load spread evenly, which admits a roof's edge zones but not a short patch or a couple."""
Ranges = dict[str, tuple[float, float, float]]


@clause(AISI, "I6.2.3")
def _strut(x: Number, t: Length, b: Length, d: Length, A: Area, E: Stress) -> Force:
    """Strength about the weak axis, with one flange fastened."""
    C_1 = 0.79 * x + 0.54  # For the screws' place
    C_2 = 1.17 * t / inch + 0.93  # For the thickness
    C_3 = 2.5 * b / inch - 1.63 * d / inch + 22.8  # For the flange and the depth
    P_nf = C_1 * C_2 * C_3 * A * E / 29500
    return P_nf


def _outside(basis: Basis, member: Member, is_strut: bool) -> str:
    """The first of the section's limits that the member misses."""
    t, d, b = basis.t, basis.piece.depth, basis.size("B_f")
    w = next(flat.length for flat in basis.piece.flats if flat.name == "flange")
    ranges: Ranges = {
        "depth in inches": (6 * is_strut, d / inch, 12),
        "depth over thickness": (70 if is_strut else 60, d / t, 170),
        "depth over flange": (2.8, d / b, 5 if is_strut else 5.5),
        "flange's flat over thickness": (16, w / t, 50 if is_strut else 43),
        "span in feet": (0, member.length / ft, 33),
    }
    if is_strut:
        ranges["thickness in inches"] = 0, t / inch, 0.125
    else:
        ranges["flange in inches"] = 2.125, b / inch, 12
        ranges["insulation in inches"] = 0, basis.panels.insulation / inch if basis.panels else 0, 6
    for name, (low, size, high) in ranges.items():
        if not (holds(low, "<=", size) and holds(size, "<=", high)):
            return f"its {name} is {size:.4g}, outside {low:g} to {high:g}"
    return "it is a pair" if basis.count > 1 else "it has punchouts" if basis.holes else ""


def _place(member: Member, forces: Forces) -> str:
    """Why the rule does not hold at this place in the beam, if it does not."""
    segment = forces.segment
    if segment.cantilever:
        return "this is a cantilever"
    if forces.first_order and not segment.sheathed:
        return "the top flange is not given as braced continuously"
    if forces.span and forces.span.concentrated:
        return "the span carries point loads"
    if forces.span and forces.moment_x > _PEAKED * forces.span.total * forces.span.length / 8:
        return "the moment does not come from a load spread along the span"
    if not forces.held_moment_x:
        return ""
    if not (member.lap and forces.span):
        return "the beam is continuous or restrained at a support, and has no laps"
    if forces.span.over_support:
        return "the free flange is compressed as far as a support"
    return "the longest span is over 1.2 times the shortest" * (member.span_ratio > 1.2 + 1e-9)


def reduction(log: Log, basis: Basis, member: Member, forces: Forces) -> Value | None:
    """R, for a moment that compresses the free flange."""
    if not (basis.panels and forces.hogging and forces.segment.length):
        return None
    if reason := _outside(basis, member, is_strut=False) or _place(member, forces):
        log.note(f"The panels are not relied on: {reason}.", AISI.cite("I6.2.1"))
        return None
    depth, is_zee = basis.piece.depth / inch, basis.form == "zee"
    size = 0.70 if depth < 6.501 else 0.65 if depth < 8.501 else 0.50 if is_zee else 0.40
    log.require(_PANELS)
    if member.lap:
        return Value("R_u", 0.70, Number, "Reduction for lapped zees", ONE_SOURCE.cite("I6.2.1"))
    if not forces.first_order:
        log.assume("The moment arises in a simple span under uniform uplift (I6.2.1).")
    R = Value("R_u", size, Number, "Reduction for a simple span", AISI.cite("Table I6.2.1-1"))
    if not basis.panels.insulation:
        log.assume("No insulation lies between the panels and the flange.")
        return R
    t_i = Value("t_i", basis.panels.insulation, Length, "Insulation, uncompressed")
    formula, note = 'R_u * (1 - 0.01 * t_i / "1 in")', "The same, with insulation"
    return log.let("R_ui", formula, (R, t_i), note, ONE_SOURCE.cite("I6.2.1"), Number)


def strut(log: Log, basis: Basis, member: Member) -> Value | None:
    if not (basis.panels and member.L_y) or member.sways_x or member.sways_y:
        return None
    if reason := _outside(basis, member, is_strut=True):
        log.note(f"The panels are not relied on: {reason}.", AISI.cite("I6.2.3"))
        return None
    log.require(_PANELS)
    x = Value("x_s", basis.panels.screw, Number, "The screws' place across the flange")
    given = basis.t, basis.size("B_f"), basis.gross.depth, basis.gross.A
    return work(log, _strut, x, *given, E)  # type: ignore[no-any-return]
