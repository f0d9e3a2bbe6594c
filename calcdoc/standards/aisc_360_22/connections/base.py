"""A base plate on its concrete: bearing, the pull in the rods, and the plate's bending."""

from math import sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, Log, OutOfRange, Value, clause
from calcdoc.record.value import Reference
from calcdoc.sections.rolled import I_SHAPES, ROUNDS, RolledShape
from calcdoc.standards.aisc_360_22.basis import factors
from calcdoc.standards.aisc_360_22.connections.base_inputs import BasePlate
from calcdoc.standards.aisc_360_22.connections.joint import YIELDING, Joint, Metal
from calcdoc.standards.aisc_360_22.connections.sources import GUIDE, GUIDE_ONE, MANUAL
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Action
from calcdoc.units import Area, Force, Length, Moment, Stiffness, Stress
from calcdoc.units.kinds import Kind

CONCRETE = factors("c", 0.65, 2.31, "bearing on concrete", "J8")
PerWidth = Kind("moment_per_width", ("kip*in/in", "kN*m/m", "kgf*cm/cm"))


class Base(NamedTuple):
    """One plate under one column."""

    spec: BasePlate
    shape: RolledShape
    steel: Metal
    N: Value
    B: Value
    source: Reference
    """Of the forces."""

    @property
    def is_open(self) -> bool:
        return self.shape.family in I_SHAPES

    @property
    def outline(self) -> tuple[Value, Value]:
        return outline(self.shape)

    @property
    def spacing(self) -> tuple[float, float]:
        rods = self.spec.anchors
        assert rods
        return rods.spacing or (self.N - 2 * rods.edge, self.B - 2 * rods.edge)

    @property
    def rods_inside(self) -> bool:
        """Between an I shape's flanges."""
        return self.is_open and self.spacing[0] < self.shape["d"]


class Pull(NamedTuple):
    """The tension in the rods that act."""

    force: Value
    along: int
    across: int
    """How many of them lie along the plate's length, and across it."""

    @property
    def rods(self) -> int:
        return self.along * self.across


def outline(shape: RolledShape) -> tuple[Value, Value]:
    """The column's depth and width."""
    if shape.family in ROUNDS:
        return shape["D"], shape["D"]
    if shape.family == "HSS":
        return shape["d"], Value("b_c", shape["B"], Length, "Width", shape["B"].clause)
    return shape["d"], shape["b_f"]


def bearing_stress(joint: Joint, base: Base) -> None:
    joint.let("A_1", "N * B", "Area of the plate", GEOMETRY, Area)
    formula, cited = "0.85 * f_prime_c", AISC.cite("Eq. J8-1")
    if base.spec.pier:
        note = "Largest area of the pier that is similar to it"
        joint.let("A_2", "A_1 * min(N_p / N, B_p / B)**2", note, GEOMETRY, Area)
        formula, cited = f"{formula} * min(sqrt(A_2 / A_1), 2)", AISC.cite("Eq. J8-2")
    F_p = joint.let("F_p", formula, "Nominal bearing stress", cited, Stress)
    joint.available(F_p, CONCRETE, "F_pc")


def cantilevers(joint: Joint, base: Base) -> None:
    d, b = (each.symbol for each in base.outline)
    is_round, cited = (
        base.shape.family in ROUNDS,
        MANUAL.cite("Part 14") if base.is_open else GUIDE_ONE,
    )
    along, across = "0.8" if is_round else "0.95", "0.95" if base.shape.family == "HSS" else "0.8"
    joint.let("m", f"(N - {along} * {d}) / 2", "Cantilever along the length", cited, Length)
    joint.let("n", f"(B - {across} * {b}) / 2", "Cantilever across the width", cited, Length)


@clause(MANUAL, "Part 14")
def _between_flanges(d: Length, b_f: Length, P: Force, P_c: Force) -> Length:
    X = 4 * d * b_f / (d + b_f) ** 2 * min(P / P_c, 1)  # Use of the bearing strength
    lamb = min(2 * sqrt(X) / (1 + sqrt(1 - X)), 1)  # Factor on the yield-line cantilever
    n_prime = lamb * sqrt(d * b_f) / 4  # Cantilever between the flanges
    return n_prime


def forces(joint: Joint, base: Base, action: Action) -> tuple[Value, Value | None]:
    """Print a case's axial force, as `P` or `T`, and its moment."""
    if abs(action.moment_x) > 1e-6 and abs(action.moment_y) > 1e-6:
        raise OutOfRange("calcdoc does not check a base under moments about both axes.", GUIDE)
    symbol, note = ("P", "Compression") if action.down >= 0 else ("T", "Uplift")
    joint.show(P := Value(symbol, abs(action.down), Force, note, base.source))
    if (size := abs(action.moment_x) + abs(action.moment_y)) <= 1e-6:
        return P, None
    note = f"Moment about {'y' if _about_y(action) else 'x'}"
    joint.show(M := Value("M", size, Moment, note, base.source))
    if action.down <= 0:
        raise OutOfRange("calcdoc checks a base's moment only with a net compression.", GUIDE)
    return P, M


def _about_y(action: Action) -> bool:
    return abs(action.moment_y) > abs(action.moment_x)


class TooSmall(Exception):  # noqa: N818
    """No bearing balances the case, so the rods' force is not known."""


def _moment(joint: Joint, base: Base, action: Action, judge: Log) -> Pull | None:
    """Leaves the bearing length `Y` and stress `f_p`."""
    log, rods, about_y = joint.log, base.spec.anchors, _about_y(action)
    N, B, s = ("B", "N", "s_B") if about_y else ("N", "B", "s_N")
    e = joint.let("e", "M / P", "Eccentricity", STATICS, Length)
    q = joint.let("q_max", f"F_pc * {B}", "Bearing on a unit length", GUIDE, Stiffness)
    formula = f"{N} / 2 - P / (2 * q_max)"
    judge.publish(e_crit := joint.let("e_crit", formula, "Critical eccentricity", GUIDE, Length))
    names = "bearing-moment", "Bearing on the concrete, with moment"
    if log.test("e <= e_crit", [e, e_crit], "The rods are idle", "The rods must pull", GUIDE):
        joint.let("Y", f"{N} - 2 * e", "Bearing length", GUIDE, Length)
        f_p = joint.let("f_p", f"P / ({B} * Y)", "Bearing stress", GUIDE, Stress)
        if not rods:  # With rods, reaching this limit only brings them into play
            judge.check(*names, f_p, joint.values["F_pc"], GUIDE)
        return None
    if not rods:
        raise OutOfRange("The moment needs anchor rods in tension: give 'anchors'.", GUIDE)
    arm = joint.let("a_t", f"({N} + {s}) / 2", "From the rods to the far edge", GEOMETRY, Length)
    M_r = joint.let("M_t", f"P * (e + {s} / 2)", "Moment about the rods", STATICS, Moment)
    M_c = joint.let("M_tc", "q_max * a_t**2 / 2", "The most that bearing gives", GUIDE, Moment)
    if judge.check(*names, M_r, M_c, GUIDE).status != "ok":
        raise TooSmall
    if joint.values["P"] > q * arm:
        raise OutOfRange("The bearing would reach past the rods.", GUIDE)
    joint.let("Y", "a_t - sqrt(a_t**2 - 2 * M_t / q_max)", "Bearing length", GUIDE, Length)
    joint.let("f_p", "F_pc", "Bearing stress", GUIDE, Stress)
    T = joint.let("T", "q_max * Y - P", "Tension in the rods on one side", GUIDE, Force)
    return Pull(T, 2, 1) if about_y else Pull(T, 1, rods.count // 2)


def equilibrium(joint: Joint, base: Base, action: Action, *, checks: bool = True) -> Pull | None:
    """Check the bearing, and find what the rods carry."""
    P, M = forces(joint, base, action)
    if action.down < 0:
        if not (rods := base.spec.anchors):
            raise OutOfRange("The uplift needs anchor rods: give 'anchors'.", GUIDE)
        return Pull(P, 2, rods.count // 2)
    if checks:
        P_c = joint.let("P_c", "F_pc * A_1", "Bearing strength", joint.values["F_p"].clause, Force)
        joint.log.check("bearing", "Bearing on the concrete", P, P_c, P_c.clause)
    return _moment(joint, base, action, joint.log if checks else joint.log.trial()) if M else None


def _under_compression(joint: Joint, base: Base, has_moment: bool) -> list[Value]:
    values, cited = joint.values, joint.values["m"].clause
    longest = "max(m, n)"
    if base.is_open:
        joint.know(joint.log.run(_between_flanges, *base.outline, values["P"], values["P_c"]))
        longest = "max(m, n, n_prime)"
    found = []
    if not has_moment or (base.is_open and values["n_prime"] > max(values["m"], values["n"])):
        joint.let("l", longest, "Governing cantilever", cited, Length)
        found.append(
            joint.let("M_pa", "P / A_1 * l**2 / 2", "Moment in the plate", cited, PerWidth)
        )
    if has_moment:
        l = joint.let("l", "max(m, n)", "Governing cantilever", cited, Length)
        notes = "The whole cantilever bears", "Part of the cantilever bears"
        is_whole = joint.log.test("Y >= l", [values["Y"], l], *notes, GUIDE)
        formula = "f_p * l**2 / 2" if is_whole else "f_p * Y * (l - Y / 2)"
        cited = GUIDE if is_whole and base.is_open else GUIDE_ONE
        found.append(
            joint.let("M_pb", formula, "Moment in the plate, bearing side", cited, PerWidth)
        )
    return found


def _under_tension(joint: Joint, base: Base, pull: Pull, action: Action) -> Value:
    """Where the rods bend the plate."""
    shape, note, about_y = base.shape, "Moment in the plate, from the rods", _about_y(action)
    s_B = base.spacing[1]
    if base.rods_inside:
        if action.down > 0 or pull.rods != 4 or s_B > shape["b_f"]:
            reason = (
                "Rods between the flanges are checked only for uplift, as four within their tips."
            )
            raise OutOfRange(reason, GUIDE)
        joint.know(shape["t_w"])
        joint.let("x", "(s_B - t_w) / 2", "From the web to the rods", GEOMETRY, Length)
        joint.let("b_e", "x + min(x, s_N / 2)", "Strip that one rod bends", GUIDE, Length)
        return joint.let("M_pt", "T / 4 * x / b_e", note, GUIDE, PerWidth)
    if about_y and base.is_open:
        raise OutOfRange(
            "calcdoc does not check rods that a moment about an I shape's y axis pulls.", GUIDE
        )
    arms = {"B": "m - (N - s_N) / 2", "N": "n - (B - s_B) / 2"}
    if base.is_open:
        joint.know(shape["t_f"])
        arms["B"] = "(s_N - d + t_f) / 2"
        if s_B <= shape["b_f"]:
            del arms["N"]
    if action.down > 0:
        width = "N" if about_y else "B"
        x = joint.let("x", arms[width], "From the column to the rods", GEOMETRY, Length)
        if x <= 0:
            raise OutOfRange(
                "The rods do not lie beyond the column in the plane of the moment.", GUIDE
            )
        formula, other = f"T * x / {width}", "B" if about_y else "N"
        if base.spacing[not about_y] > base.outline[not about_y]:
            formula = f"max({formula}, T / 2 * ({arms[other]}) / {other})"
            note += ": ahead of the column, or beside it"
        return joint.let("M_pt", formula, note, GUIDE, PerWidth)
    strips = [
        f"T / {2 * pull.rods}",
        *(f"T / 2 * ({arm}) / {width}" for width, arm in arms.items()),
    ]
    note += ": on strips that spread at 45°, or on the whole width"
    return joint.let("M_pt", f"max({', '.join(strips)})", note, GUIDE, PerWidth)


def thickness(joint: Joint, base: Base, action: Action, pull: Pull | None) -> tuple[Value, Value]:
    """The greatest moment on a unit width of the plate, and the thickness that it needs."""
    has_moment = abs(action.moment_x) + abs(action.moment_y) > 1e-6
    moments = _under_compression(joint, base, has_moment) if action.down >= 0 else []
    if pull:
        moments.append(_under_tension(joint, base, pull, action))
    worst = max(moments)
    if moments[1:]:
        formula = f"max({', '.join(each.symbol for each in moments)})"
        worst = joint.let("M_pl", formula, "Greatest moment in the plate", worst.clause, PerWidth)
    joint.available(base.steel.F_y, YIELDING, "F_c")
    formula = f"sqrt(4 * {worst.symbol} / F_c)"
    return worst, joint.let("t_req", formula, "Thickness required", worst.clause, Length)


def check_bending(joint: Joint, base: Base, action: Action, pull: Pull | None) -> None:
    """By moment, so that the ratio is in proportion to the load."""
    M, _ = thickness(joint, base, action, pull)
    M_c = joint.let("M_c", "F_c * t_p**2 / 4", "Strength of the plate", M.clause, PerWidth)
    joint.log.check("plate-bending", "Bending of the plate", M, M_c, M.clause)
