"""Chapter D: tension."""

from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22 import holes, shear_lag
from calcdoc.standards.aisc_360_22.basis import (
    AISC,
    Basis,
    Strength,
    factors,
    least,
    remembered,
    valued,
)
from calcdoc.standards.aisc_360_22.source import resting_on
from calcdoc.standards.demands import Member
from calcdoc.units import Area, Force, Length, Number, Span, Stress

YIELDING = factors("t", 0.90, 1.67, "yielding", "D2(a)")
RUPTURE = factors("t", 0.75, 2.00, "rupture", "D2(b)")


@clause(AISC, "Eq. D2-1")
def _yielding(F_y: Stress, A_g: Area) -> Force:
    """Yielding of the gross section."""
    P_ny = F_y * A_g
    return P_ny


@clause(AISC, "Eq. D2-2")
def _rupture(F_u: Stress, A_n: Area, U: Number) -> Force:
    A_e = A_n * U  # Effective net area [Eq. D3-1]
    P_nu = F_u * A_e  # Rupture of the net section
    return P_nu


@clause(AISC, "D1")
def _preferred_slenderness(L: Span, r: Length) -> None:
    if L / r <= 300:  # Slenderness is as advised
        pass
    else:  # More slender than advised; this is not a limit
        pass


def rupture_unknown(basis: Basis, member: Member) -> str:
    """Why rupture cannot be worked out, if it cannot."""
    if basis.F_u is None:
        return "Rupture needs the tensile strength: give `Fu` with the material."
    is_partial = basis.has_stem or basis.is_channel or basis.is_bar
    if member.shear_lag is None and is_partial and not basis.options.ends:
        return (
            "Rupture of an angle, tee, channel or bar depends on its connection: give 'ends'; or "
            "the shear lag factor from Table D3.1 as shear_lag, and net_area if there are holes."
        )
    return ""


def rupture(log: Log, basis: Basis, member: Member) -> Value:
    """The available strength of the net section, unless `rupture_unknown`."""
    A_n = holes.net_section(log, basis, member.net_area)
    U = member.shear_lag
    if ends := basis.options.ends:
        areas = [shear_lag.net_area(log, basis, ends), *([valued(A_n, "A_n", Area)] if A_n else [])]
        A_n = least(log, "A_nm", areas, "Least net area", AISC.cite("B4.3b"))
        U = U or shear_lag.factor(log, basis, ends)
    elif A_n is None and basis.is_rod:
        log.assume("The rod is threaded. If it is not, give its gross area as net_area.")
        note, cited = "Area that stands for the threads", AISC.cite("Table J3.2")
        A_n = log.let("A_n", "0.75 * A_g", [basis.A_g], note, cited, Area)
        U = U or Value("U", 1, Number, "Shear lag factor, case 1", AISC.cite("Table D3.1"))
    elif A_n is None:
        log.assume("In tension, no holes or slots reduce the section: `A_n` = `A_g`.")
        A_n = basis.A_g
    if U is None:
        log.require("Connect every element of the section (`U` = 1), or give shear_lag.")
        U = log.given("U", 1, Number, "Shear lag factor, case 1", AISC.cite("Table D3.1"))
    P_nu = log.run(_rupture, basis.F_u or 0.0, A_n, U)
    P_tu = basis.available(log, "P_tu", P_nu, RUPTURE, "strength, rupture")
    return Value(P_tu.symbol, P_tu, Force, P_tu.note, resting_on(P_tu.clause, U))


@remembered
def strength(log: Log, basis: Basis, member: Member) -> Strength:
    """For yielding alone, if `rupture_unknown`."""
    holes.require_possible(basis, member.net_area)
    P_ny = log.run(_yielding, basis.F_y, basis.A_g)
    P_ty = basis.available(log, "P_ty", P_ny, YIELDING, "strength, yielding")
    if rupture_unknown(basis, member):
        return Strength(P_ty, "yielding", AISC.cite("Eq. D2-1"))
    P_tu = rupture(log, basis, member)
    P_t = least(log, "P_t", [P_ty, P_tu], "Available tensile strength", AISC.cite("D2"))
    if P_tu < P_ty:
        return Strength(P_t, "rupture", resting_on(AISC.cite("Eq. D2-2"), P_tu))
    return Strength(P_t, "yielding", AISC.cite("Eq. D2-1"))


def advise(log: Log, basis: Basis, member: Member) -> None:
    if log.recording:
        r = min(basis.shape[key] for key in ("r_x", "r_y", "r_z") if key in basis.shape)
        log.run(_preferred_slenderness, member.length, r)
        if holds(member.length / r, ">", 300):
            log.assume("`L / r` above the 300 that Section D1 prefers is acceptable here.")
