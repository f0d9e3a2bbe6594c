"""E4 to E6: how tees, double angles and single angles buckle."""

from math import sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.sections.rolled_angles import distance, legs, one_of, principal
from calcdoc.standards.aisc_360_22.basis import Basis, G, valued
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.demands import Member
from calcdoc.standards.steel import E
from calcdoc.units import Area, Inertia, Length, Number, Span, Stress

ECCENTRIC = "Give 'ends: {connected: all}', and the moments of the eccentricity with the forces."


@clause(AISC, "Eq. E4-7")
def _twisting(G: Stress, J: Inertia, A_g: Area, r_o: Length) -> Stress:
    """Elastic torsional buckling stress, without warping."""
    F_ez = G * J / (A_g * r_o**2)
    return F_ez


@clause(AISC, "E6.2")
def _widest_spacing(lamb: Number, r_i: Length) -> Length:
    """Greatest spacing of connectors."""
    a_max = 0.75 * lamb * r_i
    return a_max


@clause(AISC, "E6.1")
def _tight(lamb_y: Number, a: Length, r_i: Length) -> Number:
    if a / r_i <= 40:  # The connectors are close [E6.1(b)]
        lamb_m = lamb_y  # Modified slenderness [Eq. E6-2a]
    else:  # The angles bend between the connectors [E6.1(b)]
        lamb_m = sqrt(lamb_y**2 + (0.50 * a / r_i) ** 2)  # Modified slenderness [Eq. E6-2b]
    return lamb_m


@clause(ONE_SOURCE, "Eq. E6-1")
def _snug(lamb_y: Number, a: Length, r_i: Length) -> Number:
    """Modified slenderness, snug-tight connectors."""
    lamb_m = sqrt(lamb_y**2 + (a / r_i) ** 2)
    return lamb_m


@clause(AISC, "E5")
def _one_leg(L: Span, r_a: Length, in_space: bool) -> Number:
    if in_space and L / r_a <= 75:  # A short web member of a space truss [E5(b)]
        lamb_e = 60 + 0.8 * (L / r_a)  # Effective slenderness [Eq. E5-3]
    elif in_space:  # A long web member of a space truss [E5(b)]
        lamb_e = 45 + L / r_a  # Effective slenderness [Eq. E5-4]
    elif L / r_a <= 80:  # A short member, alone or in a plane truss [E5(a)]
        lamb_e = 72 + 0.75 * (L / r_a)  # Effective slenderness [Eq. E5-1]
    else:  # A long member, alone or in a plane truss [E5(a)]
        lamb_e = 32 + 1.25 * (L / r_a)  # Effective slenderness [Eq. E5-2]
    return lamb_e


@clause(AISC, "E5")
def _short_leg(
    lamb_e: Number, b_l: Length, b_s: Length, L: Span, r_z: Length, in_space: bool
) -> Number:
    """Effective slenderness, short leg connected."""
    if in_space:
        lamb_s = max(lamb_e + 6 * ((b_l / b_s) ** 2 - 1), 0.82 * L / r_z)
    else:
        lamb_s = max(lamb_e + 4 * ((b_l / b_s) ** 2 - 1), 0.95 * L / r_z)
    return lamb_s


@clause(AISC, "E5")
def _one_leg_limits(lamb: Number, b_l: Length, b_s: Length) -> None:
    if lamb <= 200 and b_l / b_s < 1.7:  # The eccentricity may be left out
        pass
    else:  # The eccentricity may not be left out
        raise OutOfRange(
            "Section E5 needs `L_c / r` of at most 200, and legs in a ratio below 1.7. Choose "
            "another angle, or give 'ends: {connected: all}' and the moments of the eccentricity."
        )


def pair_torsion_constant(log: Log, basis: Basis) -> Value:
    one = one_of(basis.shape)["J"]
    J_i = Value("J_i", one, Inertia, "Torsion constant of one angle", one.clause)
    return log.let("J", "2 * J_i", [J_i], "Torsion constant", "geometry", Inertia)


def twisting(log: Log, basis: Basis) -> float:
    """Of one angle or two."""
    J = pair_torsion_constant(log, basis) if basis.is_pair else basis.shape["J"]
    return log.run(_twisting, G, J, basis.A_g, basis.shape["r_o"])


def connectors(log: Log, basis: Basis, lamb: float) -> tuple[Value, Value, Value]:
    """Their spacing, the greatest allowed at this slenderness, and one angle's least radius."""
    one = one_of(basis.shape)["r_z"]
    r_i = Value("r_i", one, Length, "Least radius of one angle", one.clause)
    a_max, given = valued(log.run(_widest_spacing, lamb, r_i)), basis.options.connectors.spacing
    return Value("a", given, Length, "Spacing of connectors") if given else a_max, a_max, r_i


def built_up(log: Log, basis: Basis, ratios: dict[str, float]) -> float:
    """The slenderness of a pair about y."""
    a, _, r_i = connectors(log, basis, max(ratios.values()))
    return log.run(_snug if basis.options.connectors.snug else _tight, ratios["y"], a, r_i)


def check_connectors(log: Log, basis: Basis, member: Member, lamb: float) -> None:
    a, a_max, _ = connectors(log, basis, lamb)
    where = f"{log.display.text(a, Length)} or less"
    if a is a_max:
        length = log.display.text(member.length, Span)
        where += f" in a length of {length}, and closer in proportion in a less slender member"
    else:
        title = "Spacing of connectors"
        log.check("connector-spacing", title, a, a_max, a_max.clause, is_limit=True)
    how = "snug-tight bolts" if basis.options.connectors.snug else "welds or pretensioned bolts"
    log.require(
        f"Join the two angles of {basis.shape.name} with {how} at {where}. Weld or pretension "
        "their end connections (E6)."
    )


def _buckling_length(log: Log, member: Member) -> Value:
    """A brace about one geometric axis does not hold a principal one."""
    using = member.K_x, member.L_x, member.K_y, member.L_y
    formula = "max({} * {}, {} * {})".format(*(valued(each).symbol for each in using))
    return log.let("L_c", formula, using, "Effective length", AISC.cite("E2"), Span)


def angle_slenderness(log: Log, basis: Basis, member: Member) -> Value | None:
    """About z; or by E5, for an angle that is connected by one leg."""
    shape, ends = basis.shape, basis.options.ends
    if not (ends and basis.by_one_leg):
        if not (member.L_x or member.L_y):
            return None
        using, note = [_buckling_length(log, member), shape["r_z"]], "Slenderness about z"
        return log.let("lamb_z", "L_c / r_z", using, note, AISC.cite("E2"), Number)
    if member.sways_x or member.sways_y or (ends.bolts and ends.bolts.count < 2):
        reason = f"Section E5 needs both ends held, by welds or two bolts or more. {ECCENTRIC}"
        raise OutOfRange(reason, AISC.cite("E5"))
    L = member.length
    if max(member.K_x * member.L_x, member.K_y * member.L_y) > L * 1.000001:
        L = _buckling_length(log, member)
    if ends.connected == "leg" and shape["b"] != shape["d"]:
        raise OutOfRange("Say which leg is connected: long-leg or short-leg.", AISC.cite("E5"))
    (b_l, b_s), is_short = legs(shape), ends.connected == "short-leg"
    lamb = log.run(_one_leg, L, shape["r_x" if is_short else "r_y"], ends.space_truss)
    if is_short and b_s < b_l:
        lamb = log.run(_short_leg, lamb, b_l, b_s, L, shape["r_z"], ends.space_truss)
    log.run(_one_leg_limits, lamb, b_l, b_s)
    log.require(
        "Connect a single angle by the same leg at both ends, and on the same side as the web "
        "members beside it (E5)."
    )
    return valued(lamb)


def angle_twisting(log: Log, basis: Basis, member: Member) -> Value | None:
    """The flexural-torsional buckling stress of a single angle, if its leg is thin enough."""
    shape, (b_l, _) = basis.shape, legs(basis.shape)
    notes = "The angle can twist as it buckles", "Flexural-torsional buckling does not apply"
    using = b_l, shape["t"], E, basis.F_y
    thin = log.test("b_y / t > 0.71 * sqrt(E / F_y)", using, *notes, AISC.cite("E4"))
    if not (thin and member.L_z):
        return None
    F_t = valued(twisting(log, basis))
    if not (member.L_x or member.L_y):
        return F_t
    axes, L_c, r_o = principal(log, shape), _buckling_length(log, member), shape["r_o"]
    F_w, F_z = (
        log.let(
            f"F_e{mark}",
            f"pi**2 * E * I_{axis} / (A_g * L_c**2)",
            [E, *axes, basis.A_g, L_c],
            f"Elastic flexural buckling stress about {axis}",
            AISC.cite("E4"),
            Stress,
        )
        for axis, mark in (("w", "w"), ("z", "min"))
    )
    along_w, along_z = ((distance(log, shape, axis, "o") / r_o) ** 2 for axis in "zw")
    low, high = 0.0, float(min(F_w, F_z, F_t))
    for _ in range(50):
        F = (low + high) / 2
        coupling = F**2 * ((F - F_z) * along_w + (F - F_w) * along_z)
        low, high = (F, high) if (F - F_w) * (F - F_z) * (F - F_t) < coupling else (low, F)
    note = "Elastic flexural-torsional buckling stress: the least root"
    return log.given("F_eft", low, Stress, note, ONE_SOURCE.cite("Eq. E4-4"))
