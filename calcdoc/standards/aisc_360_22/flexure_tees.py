"""F9 and F11: tees, double angles and bars in bending."""

from math import pi, sqrt

from calcdoc.record import GEOMETRY, Log, Value, clause
from calcdoc.sections.rolled_angles import legs
from calcdoc.standards.aisc_360_22 import classification, flexure_angles, flexure_open, unbraced
from calcdoc.standards.aisc_360_22.basis import Axis, Basis, G, valued
from calcdoc.standards.aisc_360_22.compression_angles import pair_torsion_constant
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.demands import Segment
from calcdoc.standards.steel import E
from calcdoc.units import Inertia, Length, Modulus, Moment, Number, Span, Stress


@clause(AISC, "F9.1")
def _yielding(F_y: Stress, Z_x: Modulus, M_y: Moment, is_pressed: bool, is_pair: bool) -> Moment:
    if not is_pressed:  # The stem is in tension
        M_p = min(F_y * Z_x, 1.6 * M_y)  # Yielding [Eq. F9-2]
    elif is_pair:  # The upright legs are compressed
        M_p = 1.5 * M_y  # Yielding [Eq. F9-5]
    else:  # The stem is compressed
        M_p = M_y  # Yielding [Eq. F9-4]
    return M_p


@clause(AISC, "Eq. F9-8")
def _plastic_length(r_y: Length, E: Stress, F_y: Stress) -> Span:
    """Limiting length for yielding."""
    L_p: Span = 1.76 * r_y * sqrt(E / F_y)
    return L_p


@clause(AISC, "Eq. F9-9")
def _inelastic_length(
    I_y: Inertia, J: Inertia, S_x: Modulus, d: Length, E: Stress, F_y: Stress
) -> Span:
    """Limiting length for inelastic buckling."""
    L_r: Span = 1.95 * (E / F_y) * sqrt(I_y * J) / S_x * sqrt(2.36 * (F_y / E) * d * S_x / J + 1)
    return L_r


@clause(AISC, "Eq. F9-6")
def _inelastic(M_p: Moment, M_y: Moment, L_b: Span, L_p: Span, L_r: Span) -> Moment:
    """Lateral-torsional buckling."""
    M_ltb = M_p - (M_p - M_y) * ((L_b - L_p) / (L_r - L_p))
    return M_ltb


@clause(AISC, "F9.2")
def _elastic(E: Stress, I_y: Inertia, J: Inertia, d: Length, L_b: Span, is_pressed: bool) -> Moment:
    if is_pressed:
        B = -2.3 * (d / L_b) * sqrt(I_y / J)  # The stem is compressed in the length [Eq. F9-12]
    else:
        B = 2.3 * (d / L_b) * sqrt(I_y / J)  # The stem is in tension [Eq. F9-11]
    # Lateral-torsional buckling [Eq. F9-10]
    M_cr: Moment = 1.95 * E / L_b * sqrt(I_y * J) * (B + sqrt(1 + B**2))
    return M_cr


@clause(AISC, "F9.3")
def _flange_buckling(
    M_p: Moment,
    S_xc: Modulus,
    lamb: Number,
    lamb_pf: Number,
    lamb_rf: Number,
    E: Stress,
    F_y: Stress,
) -> Moment:
    if lamb <= lamb_rf:
        # Flange local buckling [Eq. F9-14]
        M_fx = M_p - (M_p - 0.7 * F_y * S_xc) * ((lamb - lamb_pf) / (lamb_rf - lamb_pf))
    else:
        M_fx = 0.7 * E * S_xc / lamb**2  # Flange local buckling [Eq. F9-15]
    return M_fx


@clause(AISC, "F9.4")
def _stem_buckling(d: Length, t_w: Length, S_x: Modulus, E: Stress, F_y: Stress) -> Moment:
    if d / t_w <= 0.84 * sqrt(E / F_y):  # The stem is compact
        F_cr = F_y  # Critical stress [Eq. F9-17]
    elif d / t_w <= 1.52 * sqrt(E / F_y):  # The stem is noncompact
        F_cr = (1.43 - 0.515 * (d / t_w) * sqrt(F_y / E)) * F_y  # Critical stress [Eq. F9-18]
    else:  # The stem is slender
        F_cr = 1.52 * E / (d / t_w) ** 2  # Critical stress [Eq. F9-19]
    M_st = F_cr * S_x  # Stem local buckling [Eq. F9-16]
    return M_st


@clause(AISC, "F11.1")
def _bar_yielding(F_y: Stress, Z: Modulus, S: Modulus, is_round: bool) -> Moment:
    if is_round:
        M_p = min(F_y * Z, 1.6 * F_y * S)  # Yielding [Eq. F11-2]
    else:
        M_p = min(F_y * Z, 1.5 * F_y * S)  # Yielding [Eq. F11-1]
    return M_p


@clause(AISC, "F11.2")
def _bar_buckling(lamb_b: Number, C_b: Number, S: Modulus, E: Stress, F_y: Stress) -> Moment:
    if lamb_b <= 1.9 * E / F_y:  # Buckling is inelastic [F11.2(b)]
        # Lateral-torsional buckling [Eq. F11-3]
        M_ltb = C_b * (1.52 - 0.274 * lamb_b * F_y / E) * F_y * S
    else:  # Buckling is elastic [F11.2(c)]
        M_ltb = 1.9 * E * C_b / lamb_b * S  # Lateral-torsional buckling [Eq. F11-4]
    return M_ltb


def _one_source(moment: float) -> Value:
    """With the dagger, for a rule that F9 or its Commentary borrows from another section."""
    M = valued(moment)
    return Value(M.symbol, M, Moment, M.note, ONE_SOURCE.cite(getattr(M.clause, "number", "")))


def _lateral(
    log: Log, basis: Basis, segment: Segment, pressed: bool, M_p: float, M_y: Value
) -> list[float]:
    shape, L_b = basis.shape, segment.length
    if unbraced.is_held(log, segment, "F9.2"):
        return []
    if not (pressed := pressed or segment.reverses):
        if segment.moments is None:
            log.assume("The moment compresses the stem nowhere in the unbraced length.")
        L_p = log.run(_plastic_length, shape["r_y"], E, basis.F_y)
        if unbraced.is_braced(log, segment, L_p, "F9.2"):
            return []
    J = pair_torsion_constant(log, basis) if basis.is_pair else shape["J"]
    if not pressed:
        L_r = log.run(_inelastic_length, shape["I_y"], J, shape["S_x"], shape["d"], E, basis.F_y)
        notes, using = (
            ("Buckling is inelastic", "Buckling is elastic"),
            [valued(L_b, "L_b", Span), L_r],
        )
        if log.test(f"{valued(using[0]).symbol} <= L_r", using, *notes, AISC.cite("F9.2")):
            return [log.run(_inelastic, M_p, M_y, L_b, L_p, L_r)]
    M_cr = log.run(_elastic, E, shape["I_y"], J, shape["d"], L_b, pressed)
    if pressed and basis.is_pair:
        return [_one_source(flexure_angles.lateral_buckling(log, M_y, M_cr))]
    return [M_cr, M_y] if pressed and M_y < M_p else [M_cr]


def _to_flange(log: Log, basis: Basis) -> Value:
    using = basis.shape["I_x"], basis.shape["y_bar"]
    return log.let("S_xc", "I_x / y_bar", using, "Elastic modulus to the flange", GEOMETRY, Modulus)


def _local(log: Log, basis: Basis, pressed: bool, M_p: float) -> list[float]:
    shape, F_y = basis.shape, basis.F_y
    if basis.is_pair:
        if not flexure_angles.is_thin(log, basis, b := legs(shape)[not pressed]):
            return []
        S_c = shape["S_x"] if pressed else _to_flange(log, basis)
        return [_one_source(flexure_angles.leg_buckling(log, basis, b, S_c))]
    if pressed:
        return [log.run(_stem_buckling, shape["d"], shape["t_w"], shape["S_x"], E, F_y)]
    if (flange := classification.rolled_flange(log, basis)).is_compact:
        return []
    return [log.run(_flange_buckling, M_p, _to_flange(log, basis), *flange, E, F_y)]


def tee(log: Log, basis: Basis, segment: Segment, pressed: bool) -> list[float]:
    """`pressed` is true if the moment compresses the stem, or the upright legs."""
    M_y = flexure_angles.yield_moment(log, basis, basis.shape["S_x"])
    M_p = log.run(_yielding, basis.F_y, basis.shape["Z_x"], M_y, pressed, basis.is_pair)
    return [
        M_p,
        *_lateral(log, basis, segment, pressed, M_p, M_y),
        *_local(log, basis, pressed, M_p),
    ]


@clause(ONE_SOURCE, "Comm. F9")
def _sideways_buckling(E: Stress, I_x: Inertia, G: Stress, J: Inertia, L_b: Span) -> Moment:
    """Elastic buckling moment."""
    M_e: Moment = pi / L_b * sqrt(E * I_x * G * J)
    return M_e


def sideways(log: Log, basis: Basis, segment: Segment) -> list[float]:
    """About y, which the Specification leaves to its Commentary."""
    shape = basis.shape
    M_y = flexure_angles.yield_moment(log, basis, shape["S_y"])
    if basis.is_tee:
        moments = flexure_open.minor(log, basis)[1]
    else:
        using, cited = [basis.F_y, shape["Z_y"], M_y], AISC.cite("Eq. F6-1")
        moments = [
            log.let("M_py", "min(F_y * Z_y, 1.6 * M_yield)", using, "Yielding", cited, Moment)
        ]
        if flexure_angles.is_thin(log, basis, b := legs(shape)[1]):
            moments.append(flexure_angles.leg_buckling(log, basis, b, shape["S_y"]))
    if segment.length:
        J = pair_torsion_constant(log, basis) if basis.is_pair else shape["J"]
        M_e = log.run(_sideways_buckling, E, shape["I_x"], G, J, segment.length)
        moments.append(flexure_angles.lateral_buckling(log, M_y, M_e))
    return [_one_source(moment) for moment in moments]


def bar(log: Log, basis: Basis, axis: Axis, segment: Segment) -> list[float]:
    shape, F_y = basis.shape, basis.F_y
    S = shape[f"S_{axis}"]
    M_p = log.run(_bar_yielding, F_y, shape[f"Z_{axis}"], S, basis.is_rod)
    deep, thin = "db" if axis == "x" else "bd"
    if basis.is_rod or shape[deep] <= shape[thin] or unbraced.is_held(log, segment, "F11.2"):
        return [M_p]
    L_b, cited = valued(segment.length, "L_b", Span), AISC.cite("F11.2")
    formula, using = f"{L_b.symbol} * {deep} / {thin}**2", [L_b, shape["d"], shape["b"]]
    lamb = log.let("lamb_b", formula, using, "Slenderness of the bar", cited, Number)
    notes = "Lateral-torsional buckling does not apply", "The bar can buckle sideways"
    if log.test("lamb_b <= 0.08 * E / F_y", (lamb, E, F_y), *notes, cited):
        return [M_p]
    return [M_p, log.run(_bar_buckling, lamb, unbraced.segment_gradient(log, segment), S, E, F_y)]
