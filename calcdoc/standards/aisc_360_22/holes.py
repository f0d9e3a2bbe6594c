"""B4.3, F13.1 and H4: bolt holes in the flanges."""

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.rolled_angles import legs
from calcdoc.standards.aisc_360_22.basis import Axis, Basis, valued
from calcdoc.standards.aisc_360_22.options import FlangeHoles
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.units import Area, Length, Modulus, Moment, Number, Stress, inch

NEEDS_F_U = "Rupture at the holes needs the tensile strength: give `Fu` with the material."
IN_FREE_ANGLE = (
    "calcdoc does not check an unrestrained angle about its principal axes at holes. If they are "
    "where there is no moment, give 'flange_holes: none', or give them as 'ends'."
)


@clause(AISC, "B4.3b")
def _hole_area(n_h: Number, d_h: Length, t: Length) -> Area:
    """Area of the holes in one flange."""
    A_h = n_h * (d_h + 0.0625 * inch) * t
    return A_h


@clause(AISC, "B4.3b")
def _lost_area(A_g: Area, A_n: Area) -> Area:
    """Area of the holes, all taken in the tension flange."""
    A_h = A_g - A_n
    return A_h


@clause(AISC, "B4.3a")
def _flange_area(b: Length, t: Length) -> Area:
    """Gross area of the tension flange."""
    A_fg = b * t
    return A_fg


@clause(AISC, "B4.3a")
def _quadrant_area(A_g: Area) -> Area:
    """A quarter of the wall, taken as the tension flange."""
    A_fg = A_g / 4
    return A_fg


@clause(AISC, "B4.3b")
def _net_flange_area(A_fg: Area, A_h: Area) -> Area:
    """Net area of the tension flange."""
    A_fn = A_fg - A_h
    return A_fn


@clause(ONE_SOURCE, "F13.1")
def _hole_coefficient(F_y: Stress, F_u: Stress) -> Number:
    if F_y / F_u <= 0.8:  # The steel has the usual reserve beyond yield
        Y_t = 1.0  # Hole reduction coefficient
    else:  # The steel has little reserve beyond yield
        Y_t = 1.1  # Hole reduction coefficient
    return Y_t


@clause(ONE_SOURCE, "F13.1")
def _weakening(F_u: Stress, A_fn: Area, Y_t: Number, F_y: Stress, A_fg: Area) -> None:
    if F_u * A_fn >= Y_t * F_y * A_fg:  # The holes do not weaken the flange
        pass
    else:  # The flange ruptures before it yields
        pass


@clause(AISC, "Eq. F13-1")
def _flange_rupture(F_u: Stress, A_fn: Area, A_fg: Area, S: Modulus) -> Moment:
    """Rupture of the tension flange."""
    M_h = F_u * A_fn / A_fg * S
    return M_h


def require_possible(basis: Basis, net_area: float | None) -> None:
    if net_area and holds(net_area, ">", basis.A_g):
        raise OutOfRange("The net area given is more than the gross area.", AISC.cite("B4.3"))


def in_flanges(basis: Basis, net_area: float | None) -> bool:
    """Whether the flanges have holes, or may have."""
    if basis.holes is None:
        return net_area is not None and holds(net_area, "<", basis.A_g)
    return basis.holes != "none"


def _one_flange(log: Log, basis: Basis, holes: FlangeHoles) -> Value:
    if "t_f" not in basis.shape and "t" not in basis.shape:
        raise OutOfRange("flange_holes does not suit this shape: give net_area.", AISC.cite("B4.3"))
    n_h = Value("n_h", holes.count, Number, "Holes across a flange")
    d_h = Value("d_h", holes.diameter, Length, "Hole diameter")
    t = basis.shape["t_f" if "t_f" in basis.shape else "t"]
    return valued(log.run(_hole_area, n_h, d_h, t))


def net_section(log: Log, basis: Basis, net_area: float | None) -> float | None:
    """The net area in tension. A given one cannot leave out the holes of a flange."""
    require_possible(basis, net_area)
    if not isinstance(basis.holes, FlangeHoles):
        return net_area
    using = [basis.A_g, _one_flange(log, basis, basis.holes)]
    if net_area:
        using.append(valued(net_area, "A_n", Area, "Net area"))
        symbol, formula = "A_nh", "min(A_n, A_g - A_h)"
    else:
        single = basis.is_tee or basis.is_angle
        symbol, formula = "A_n", "A_g - A_h" if single else "A_g - 2 * A_h"
    return log.let(symbol, formula, using, "Net area at the holes", AISC.cite("B4.3b"), Area)


def _gross_flange(log: Log, basis: Basis, axis: Axis) -> float:
    shape = basis.shape
    if basis.is_round:
        return log.run(_quadrant_area, basis.A_g)
    if basis.is_tee:
        parts = (shape["b_f"], shape["t_f"]), (shape["d"], shape["t_w"])
        return log.run(_flange_area, *min(parts, key=lambda part: part[0] * part[1]))
    if basis.has_stem:
        using = [b := min(legs(shape)), shape["t"]]
        formula, note = f"{'2 * ' * basis.is_pair}{b.symbol} * t", "Gross area of the shorter leg"
        return log.let("A_fg", formula, using, note, AISC.cite("B4.3a"), Area)
    if basis.is_rectangular:
        return log.run(_flange_area, shape["B" if axis == "x" else "d"], shape["t"])
    return log.run(_flange_area, shape["b_f"], shape["t_f"])


def rupture_moment(log: Log, basis: Basis, axis: Axis, net_area: float | None) -> Value | None:
    """None if the holes take nothing from the strength, or if `F_u` is not known."""
    require_possible(basis, net_area)
    if not in_flanges(basis, net_area) or basis.F_u is None:
        return None
    if basis.is_bar or basis.is_rod or basis.has_unequal_flanges:
        reason = (
            "calcdoc does not check this shape in bending at holes. If they are where there is no "
            "moment, give 'flange_holes: none'."
        )
        raise OutOfRange(reason, AISC.cite("F13.1"))
    if basis.has_stem:
        log.assume("F13.1 is extended to this shape, with its smaller element as the flange.")
    if isinstance(basis.holes, FlangeHoles):
        log.assume("Both flanges have the holes, and at the largest moment.")
        A_h: float = _one_flange(log, basis, basis.holes)
    else:
        log.assume(
            "In bending, all the area that net_area leaves out is in the tension flange, at the "
            "largest moment. The key flange_holes says otherwise."
        )
        A_h = log.run(_lost_area, basis.A_g, net_area or 0.0)
    if basis.is_hollow or axis == "y":
        what = "a hollow section" if basis.is_hollow else "bending about y"
        log.assume(f"The rule of F13.1 for holes in a flange is extended to {what}.")
    if basis.is_pair and isinstance(basis.holes, FlangeHoles):
        A_h = log.let("A_h2", "2 * A_h", [A_h], "In both angles", AISC.cite("B4.3b"), Area)
    A_fg = _gross_flange(log, basis, axis)
    if holds(A_h, ">=", A_fg):
        reason = (
            "The holes would leave nothing of one flange. Give those that it has as flange_holes, "
            "or 'flange_holes: none' if all are in the web."
        )
        raise OutOfRange(reason, AISC.cite("F13.1"))
    A_fn = log.run(_net_flange_area, A_fg, A_h)
    Y_t = log.run(_hole_coefficient, basis.F_y, basis.F_u)
    log.run(_weakening, basis.F_u, A_fn, Y_t, basis.F_y, A_fg)
    if holds(basis.F_u * A_fn, ">=", Y_t * basis.F_y * A_fg):
        return None
    rupture = _flange_rupture.named(M_h=f"M_h{axis}")
    return valued(log.run(rupture, basis.F_u, A_fn, A_fg, basis.shape[f"S_{axis}"]))
