"""Chapter E: flexural, torsional and flexural-torsional buckling."""

from math import pi, sqrt

from calcdoc import ties
from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22 import compression_angles as angles
from calcdoc.standards.aisc_360_22 import slender
from calcdoc.standards.aisc_360_22.basis import (
    AISC,
    Basis,
    G,
    Strength,
    factors,
    least,
    remembered,
    valued,
)
from calcdoc.standards.aisc_360_22.source import resting_on
from calcdoc.standards.demands import Member
from calcdoc.standards.steel import E
from calcdoc.units import Area, Force, Inertia, Length, Number, Span, Stress, Warping

COMPRESSION = factors("c", 0.90, 1.67, "compression", "E1")


@clause(AISC, "E2")
def _slenderness(K: Number, L: Span, r: Length) -> Number:
    """Effective slenderness `L_c / r`."""
    lamb = K * L / r
    return lamb


@clause(AISC, "E2")
def _twisting_length(K_z: Number, L_z: Span) -> Span:
    """Effective length for twisting."""
    L_cz = K_z * L_z
    return L_cz


@clause(AISC, "E2")
def _preferred_slenderness(lamb: Number) -> None:
    if lamb <= 200:  # Slenderness is as advised
        pass
    else:  # More slender than advised; this is not a limit
        pass


@clause(AISC, "Eq. E3-4")
def flexural_buckling(E: Stress, lamb: Number) -> Stress:
    """Elastic flexural buckling stress."""
    F_e = pi**2 * E / lamb**2
    return F_e


@clause(AISC, "Eq. E4-2")
def torsional_buckling(
    E: Stress, C_w: Warping, L_cz: Span, G: Stress, J: Inertia, I_x: Inertia, I_y: Inertia
) -> Stress:
    """Elastic torsional buckling stress."""
    F_ez = (pi**2 * E * C_w / L_cz**2 + G * J) / (I_x + I_y)
    return F_ez


@clause(AISC, "Eq. E4-7")
def _channel_twisting(
    E: Stress, C_w: Warping, L_cz: Span, G: Stress, J: Inertia, A_g: Area, r_o: Length
) -> Stress:
    """Elastic torsional buckling stress."""
    F_ez = (pi**2 * E * C_w / L_cz**2 + G * J) / (A_g * r_o**2)
    return F_ez


@clause(AISC, "Eq. E4-3")
def flexural_torsional_buckling(F_ex: Stress, F_ez: Stress, H: Number) -> Stress:
    """Elastic flexural-torsional buckling stress."""
    F_exz = (F_ex + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_ex * F_ez * H / (F_ex + F_ez) ** 2))
    return F_exz


@clause(AISC, "E3")
def nominal_stress(F_y: Stress, F_e: Stress) -> Stress:
    if F_y / F_e <= 2.25:  # Buckling is inelastic [E3(a)]
        F_n: Stress = 0.658 ** (F_y / F_e) * F_y  # Nominal stress [Eq. E3-2]
    else:  # Buckling is elastic [E3(b)]
        F_n = 0.877 * F_e  # Nominal stress [Eq. E3-3]
    return F_n


@clause(AISC, "Eq. E3-2")
def _braced_stress(F_y: Stress) -> Stress:
    """Nominal stress, braced throughout."""
    F_n = F_y
    return F_n


@clause(AISC, "Eq. E3-1")
def _nominal_strength(F_n: Stress, A: Area) -> Force:
    """Nominal compressive strength."""
    P_n = F_n * A
    return P_n


def slenderness(log: Log, basis: Basis, member: Member) -> dict[str, float]:
    """By axis, for those about which the member is not braced throughout."""
    lengths = {"x": (member.K_x, member.L_x), "y": (member.K_y, member.L_y)}
    return {
        axis: log.run(_slenderness.named(lamb=f"lamb_{axis}"), K, L, basis.shape[f"r_{axis}"])
        for axis, (K, L) in lengths.items()
        if L
    }


def _flexural(log: Log, axis: str, lamb: float) -> Value:
    return valued(log.run(flexural_buckling.named(F_e=f"F_e{axis}"), E, lamb))


def _twists(basis: Basis, member: Member) -> bool:
    """Whether E4 applies."""
    if not member.L_z or basis.is_hollow or basis.is_rod:
        return False
    longer = holds(member.K_z * member.L_z, ">", member.K_y * member.L_y)
    return basis.is_channel or longer or holds(member.L_z, ">", member.L_y)


def _advise(log: Log, lamb: float) -> None:
    log.run(_preferred_slenderness, lamb)
    if holds(lamb, ">", 200):
        log.assume("`L_c / r` above the 200 that Section E2 prefers is acceptable here.")


def _single_angle(log: Log, basis: Basis, member: Member) -> dict[str, Value]:
    modes = {}
    if lamb := angles.angle_slenderness(log, basis, member):
        _advise(log, lamb)
        mode = "buckling, loaded by one leg" if basis.by_one_leg else "flexural buckling about z"
        modes[mode] = _flexural(log, "f", lamb)
    if F_e := angles.angle_twisting(log, basis, member):
        modes["flexural-torsional buckling"] = F_e
    return modes


def _symmetric_about_y(log: Log, basis: Basis, member: Member) -> dict[str, Value]:
    """A tee, a pair of angles, or an I with unequal flanges."""
    shape, ratios, modes = basis.shape, slenderness(log, basis, member), {}
    if ratios:
        _advise(log, max(ratios.values()))
    if "x" in ratios:
        modes["flexural buckling about x"] = _flexural(log, "x", ratios["x"])
    F_ey = lamb = None
    if "y" in ratios:
        lamb = angles.built_up(log, basis, ratios) if basis.is_pair else ratios["y"]
        F_ey = _flexural(log, "y", lamb)
    if not member.L_z:
        return modes | ({"flexural buckling about y": F_ey} if F_ey else {})
    if holds(member.L_z, ">", member.L_y):
        log.require("Attach lateral braces that do not stop twisting at the shear center (E4).")
    if basis.is_pair:
        F_ez = angles.twisting(log, basis)
    else:
        L_cz = log.run(_twisting_length, member.K_z, member.L_z)
        sizes = shape["C_w"], L_cz, G, shape["J"], basis.A_g, shape["r_o"]
        F_ez = log.run(_channel_twisting, E, *sizes)
    if not F_ey:
        return modes | {"torsional buckling": valued(F_ez)}
    cited = resting_on(AISC.cite("Eq. E4-3"), lamb or 0.0)
    coupled = flexural_torsional_buckling.named(F_exz="F_eyz").citing(cited)  # type: ignore[arg-type]
    return modes | {"flexural-torsional buckling": valued(log.run(coupled, F_ey, F_ez, shape["H"]))}


def _elastic_stresses(log: Log, basis: Basis, member: Member) -> dict[str, Value]:
    """By the name of the mode."""
    if basis.is_angle:
        return _single_angle(log, basis, member)
    if basis.has_stem or basis.has_unequal_flanges:
        return _symmetric_about_y(log, basis, member)
    shape, modes = basis.shape, {}
    ratios = slenderness(log, basis, member)
    if ratios:
        axis = ties.greatest(reversed(ratios), key=ratios.__getitem__)
        _advise(log, ratios[axis])
        modes[f"flexural buckling about {axis}"] = _flexural(log, axis, ratios[axis])
    if not _twists(basis, member):
        return modes

    L_cz = log.run(_twisting_length, member.K_z, member.L_z)
    if holds(member.L_z, ">", member.L_y):
        log.require("Attach lateral braces that do not stop twisting at the shear center (E4).")
    log.show(shape["C_w"], shape["J"], G)
    twisting = E, shape["C_w"], L_cz, G, shape["J"]
    if not basis.is_channel:
        F_ez = log.run(torsional_buckling, *twisting, shape["I_x"], shape["I_y"])
        return modes | {"torsional buckling": valued(F_ez)}
    F_ez = log.run(_channel_twisting, *twisting, basis.A_g, shape["r_o"])
    if "x" not in ratios:
        return modes | {"torsional buckling": valued(F_ez)}
    F_ex = _flexural(log, "x", ratios["x"])
    F_exz = log.run(flexural_torsional_buckling, F_ex, F_ez, shape["H"])
    return modes | {"flexural-torsional buckling": valued(F_exz)}


@remembered
def strength(log: Log, basis: Basis, member: Member) -> Strength:
    plates = slender.classify(log, basis)
    if modes := _elastic_stresses(log, basis, member):
        mode = ties.least(modes, key=modes.__getitem__)
        note = "Governing elastic buckling stress"
        F_e = least(log, "F_e", list(modes.values()), note, AISC.cite("E1"))
        F_n, relied_on = log.run(nominal_stress, basis.F_y, F_e), modes[mode]
    else:
        mode, F_n = "yielding", log.run(_braced_stress, basis.F_y)
        relied_on = basis.F_y
    area = slender.effective_area(log, basis, plates, F_n)
    if holds(area, "<", basis.A_g):
        mode = f"local and {mode}" if modes else "local buckling"
    number = "E7-1" if plates else "E4-1" if "torsional" in mode else "E3-1"
    cited = AISC.cite(f"Eq. {number}")
    P_n = log.run(_nominal_strength.citing(cited), F_n, area)
    P_c = basis.available(log, "P_c", P_n, COMPRESSION, "compressive strength")
    return Strength(P_c, mode, resting_on(cited, relied_on))
