"""Chapter G: shear."""

from math import sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.rolled_angles import legs
from calcdoc.standards.aisc_360_22 import classification
from calcdoc.standards.aisc_360_22.basis import (
    AISC,
    UNEQUAL_FLANGES,
    Axis,
    Basis,
    Strength,
    factors,
    remembered,
    valued,
)
from calcdoc.standards.demands import Forces, Member
from calcdoc.standards.steel import E
from calcdoc.units import Area, Force, Length, Number, Span, Stress

SHEAR = factors("v", 0.90, 1.67, "shear", "G1")
STOCKY_WEB = factors("v", 1.00, 1.50, "shear", "G2.1(a)")

_K_WEB = Value("k_v", 5.34, Number, "Buckling coefficient, no stiffeners", AISC.cite("G2.1(b)"))
_K_WALL = Value("k_v", 5, Number, "Buckling coefficient", AISC.cite("G4"))
_K_FLANGE = Value("k_v", 1.2, Number, "Buckling coefficient", AISC.cite("G6"))


@clause(AISC, "G2.1(b)")
def _web_coefficient(lamb_w: Number, k_v: Number, E: Stress, F_y: Stress) -> Number:
    if lamb_w <= 1.10 * sqrt(k_v * E / F_y):  # The web yields in shear
        C_v1 = 1.0  # Web shear strength coefficient [Eq. G2-3]
    else:  # The web buckles in shear
        C_v1 = 1.10 * sqrt(k_v * E / F_y) / lamb_w  # Web shear strength coefficient [Eq. G2-4]
    return C_v1


@clause(AISC, "Eq. G2-1")
def _web_shear(F_y: Stress, d: Length, t_w: Length, C_v1: Number) -> Force:
    A_w = d * t_w  # Web area [G2.1]
    V_n = 0.6 * F_y * A_w * C_v1  # Nominal shear strength
    return V_n


@clause(AISC, "G2.2")
def _buckling_coefficient(lamb: Number, k_v: Number, E: Stress, F_y: Stress) -> Number:
    if lamb <= 1.10 * sqrt(k_v * E / F_y):  # Shear yielding governs
        C_v2 = 1.0  # Shear buckling coefficient [Eq. G2-9]
    elif lamb <= 1.37 * sqrt(k_v * E / F_y):  # Shear buckling is inelastic
        C_v2 = 1.10 * sqrt(k_v * E / F_y) / lamb  # Shear buckling coefficient [Eq. G2-10]
    else:  # Shear buckling is elastic
        C_v2 = 1.51 * k_v * E / (lamb**2 * F_y)  # Shear buckling coefficient [Eq. G2-11]
    return C_v2


@clause(AISC, "Eq. G4-1")
def _wall_shear(F_y: Stress, h: Length, t: Length, C_v2: Number) -> Force:
    A_w = 2 * h * t  # Area of the two webs [G4]
    V_n = 0.6 * F_y * A_w * C_v2  # Nominal shear strength
    return V_n


@clause(AISC, "Eq. G5-1")
def _round_shear(
    lamb_D: Number, L_v: Span, D: Length, A_g: Area, E: Stress, F_y: Stress
) -> tuple[Stress, Force]:
    F_va = 1.60 * E / (sqrt(L_v / D) * lamb_D**1.25)  # Shear buckling, short tube [Eq. G5-2a]
    F_vb = 0.78 * E / lamb_D**1.5  # Shear buckling, long tube [Eq. G5-2b]
    F_cv = min(max(F_va, F_vb), 0.6 * F_y)  # Critical stress [G5]
    V_n = F_cv * A_g / 2  # Nominal shear strength
    return F_cv, V_n


@clause(AISC, "Eq. G6-1")
def _flange_shear(F_y: Stress, b_f: Length, t_f: Length, C_v2: Number) -> Force:
    """Nominal shear strength of the two flanges."""
    V_nx = 2 * (0.6 * F_y * b_f * t_f * C_v2)
    return V_nx


@clause(AISC, "G5")
def _resultant(V_y: Force, V_x: Force) -> Force:
    """Resultant shear."""
    V_r = sqrt(V_y**2 + V_x**2)
    return V_r


def _is_stocky(log: Log, lamb_w: Value, F_y: Value) -> bool:
    notes = "The rolled web is stocky", "The general rule applies"
    return log.test(
        "lamb_w <= 2.24 * sqrt(E / F_y)", (lamb_w, E, F_y), *notes, AISC.cite("G2.1(a)")
    )


def web_panel(log: Log, basis: Basis, k_v: float) -> tuple[Value, float]:
    """The nominal strength without a tension field, and `C_v2`."""
    shape, steel = basis.shape, (E, basis.F_y)
    C_v1 = log.run(_web_coefficient, shape["h_tw"], k_v, *steel)
    V_n = valued(log.run(_web_shear, basis.F_y, shape["d"], shape["t_w"], C_v1))
    return V_n, log.run(_buckling_coefficient, shape["h_tw"], k_v, *steel)


def _outstanding(log: Log, basis: Basis, along: Axis) -> tuple[float, float]:
    """The nominal strength and `C_v2` of a stem, a tee's flange, the legs or a bar."""
    shape, suffix, section = basis.shape, "x" * (along == "x"), "G3"
    if basis.is_bar:
        log.assume("Chapter G has no rule for a bar, so it is given that of an angle's leg.")
        b, t = (shape[key] for key in ("db" if along == "y" else "bd"))
    elif basis.is_tee:
        b, t = (shape["d"], shape["t_w"]) if along == "y" else (shape["b_f"], shape["t_f"])
    else:
        b, t = legs(shape)[along == "x"], shape["t"]
    if basis.is_tee and along == "x":
        lamb, section = classification.flange_ratio(log, basis), "G6"
    else:
        formula, note = f"{b.symbol} / {t.symbol}", "Slenderness in shear"
        lamb = log.let(f"lamb_v{suffix}", formula, [b, t], note, AISC.cite("G3"), Number)
    k_v = Value("k_v", 1.2, Number, "Buckling coefficient", AISC.cite(section))
    C_v = log.run(_buckling_coefficient.named(C_v2=f"C_v2{suffix}"), lamb, k_v, E, basis.F_y)
    formula = f"{'2 * ' * basis.is_pair}0.6 * F_y * {b.symbol} * {t.symbol} * C_v2{suffix}"
    using, cited = [basis.F_y, b, t, C_v], AISC.cite(f"Eq. {section}-1")
    return log.let(f"V_n{suffix}", formula, using, "Nominal shear strength", cited, Force), C_v


def acting(log: Log, basis: Basis, forces: Forces) -> dict[Axis, Value]:
    """The shears, by the axis they act along. A round section takes their resultant."""
    if basis.is_round and forces.shear and forces.shear_x:
        return {"y": valued(log.run(_resultant, forces.shear, forces.shear_x))}
    given: dict[Axis, float] = {"y": forces.shear, "x": forces.shear_x}
    return {axis: valued(V, f"V_r{axis}", Force, "Shear") for axis, V in given.items() if V}


@remembered
def strength(log: Log, basis: Basis, member: Member, along: Axis) -> Strength:
    shape, F_y, by = basis.shape, basis.F_y, SHEAR
    suffix = "x" if along == "x" else ""
    coefficient = _buckling_coefficient.named(C_v2=f"C_v2{suffix}")
    if basis.is_round:
        lamb = classification.wall_ratio(log, basis, "D")
        note = "From greatest to zero shear, taken as the whole length"
        L_v = Value("L_v", member.length, Span, note, AISC.cite("G5"))
        F_cr, V_n = log.run(_round_shear, lamb, L_v, shape["D"], basis.A_g, E, F_y)
        C_v = F_cr / (0.6 * F_y)
    elif basis.is_rectangular:
        wall = "h" if along == "y" else "b"
        C_v = log.run(coefficient, classification.wall_ratio(log, basis, wall), _K_WALL, E, F_y)
        V_n = log.run(_wall_shear.named(V_n=f"V_n{suffix}"), F_y, shape[wall], shape["t"], C_v)
    elif basis.is_rod:
        log.assume("Chapter G has no rule for a rod, so it is given that of a stocky round tube.")
        using, note = [F_y, basis.A_g], "Nominal shear strength"
        V_n, C_v = (
            log.let(f"V_n{suffix}", "0.6 * F_y * A_g / 2", using, note, AISC.cite("G5"), Force),
            1,
        )
    elif basis.has_stem or basis.is_bar:
        V_n, C_v = _outstanding(log, basis, along)
    elif along == "x":
        if basis.has_unequal_flanges:
            raise OutOfRange(UNEQUAL_FLANGES, AISC.cite("G6"))
        C_v = log.run(coefficient, classification.flange_ratio(log, basis), _K_FLANGE, E, F_y)
        V_n = log.run(_flange_shear, F_y, shape["b_f"], shape["t_f"], C_v)
    else:
        lamb = shape["h_tw"]
        log.show(lamb, shape["d"], shape["t_w"])
        if basis.is_i_shape and _is_stocky(log, lamb, F_y):
            by, note = STOCKY_WEB, "Web shear strength coefficient"
            C_v = Value("C_v1", 1, Number, note, AISC.cite("Eq. G2-2"))
        else:
            C_v = log.run(_web_coefficient, lamb, _K_WEB, E, F_y)
        V_n = log.run(_web_shear, F_y, shape["d"], shape["t_w"], C_v)
    V_c = basis.available(log, f"V_c{suffix}", V_n, by, "shear strength")
    return Strength(V_c, "buckling" if holds(C_v, "<", 1) else "yielding", valued(V_n).clause)
