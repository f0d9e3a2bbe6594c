"""The r_y of a single-web beam: that of 3.2, or the effective one of 4.9."""

from math import sqrt

from calcdoc.record import GEOMETRY, Value, clause
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import Bending
from calcdoc.standards.demands import Segment
from calcdoc.units import Inertia, Length, Modulus, Number, Span

_LINEAR = ((-1.0, 1.60), (-0.5, 1.53), (0.0, 1.33), (0.5, 1.14))
"""k_b by M_1/M_2, which is negative in double curvature."""


@clause(AA, "4.9")
def _central_load(
    k_b: Number, I_y: Inertia, d: Length, S_c: Modulus, J: Inertia, L_b: Span
) -> Length:
    """Effective radius, for end moments or load at the neutral axis."""
    r_ye = k_b / 1.7 * sqrt(I_y * d / S_c * sqrt(1 + 0.152 * J / I_y * (L_b / d) ** 2))
    return r_ye


@clause(AA, "4.9")
def _flange_load(
    k_b: Number, I_y: Inertia, d: Length, S_c: Modulus, J: Inertia, L_b: Span, hangs: bool
) -> Length:
    beta = sqrt(1.25 + 0.152 * J / I_y * (L_b / d) ** 2)  # Resistance to twist
    if hangs:
        r_ye = k_b / 1.7 * sqrt(I_y * d / S_c * (beta + 0.5))  # Effective radius, load hanging
    else:
        r_ye = k_b / 1.7 * sqrt(I_y * d / S_c * (beta - 0.5))  # Effective radius, load tipping it
    return r_ye


@clause(AA, "4.9")
def _stem(I_y: Inertia, S_c: Modulus, J: Inertia, L_b: Span, beta: Length, g: Length) -> Length:
    U = max(beta / 2, beta / 4 + g / 2)  # Tipping arm: uniform moment, or transverse load
    e = sqrt(U**2 + 0.038 * J * L_b**2 / I_y) - U  # Elastic buckling moment over Euler load
    r_ye = sqrt(I_y * e / S_c) / 1.2  # Effective radius, which gives that moment
    return r_ye


def tabulated_kb(segment: Segment) -> tuple[float, str]:
    """k_b of 4.9 for a moment diagram that the table has, or else 1."""
    if not segment.moments or not segment.end_moments:
        return 1.0, "the moment diagram is not known"
    peak, *quarters = segment.moments
    small, large = sorted(segment.end_moments, key=abs)
    start, end = segment.end_moments
    found = [abs(M) / peak for M in (start, *quarters, end)]

    def is_like(*diagram: float) -> bool:
        both = (found, found[::-1])
        return any(all(abs(a - b) < 0.02 for a, b in zip(m, diagram, strict=True)) for m in both)

    if segment.cantilever:
        if is_like(0, 1 / 16, 1 / 4, 9 / 16, 1):
            return 1.43, "uniformly loaded cantilever"
        if is_like(0, 0.25, 0.5, 0.75, 1):
            return 1.13, "cantilever loaded at its end"
    elif is_like(0, 0.5, 1, 0.5, 0):
        return 1.16, "load at the center"
    elif large and is_like(*(abs(start + (end - start) * n / 4) / peak for n in range(5))):
        for ratio, k_b in _LINEAR:
            if small / large <= ratio + 1e-6:
                return k_b, f"straight diagram, `M_1 / M_2` at most {ratio:g}"
    return 1.0, "no larger value is tabulated"


def is_loaded_downward(bending: Bending, segment: Segment) -> bool:
    """For certain. An uplift tips a beam from below: it hogs a span, and sags at a support."""
    if segment.moments and max(segment.end_moments or (0,)) > 1e-6 * segment.moments[0]:
        return False
    return bending.toward[1] > 0 and not segment.cantilever


def greatest_kb(segment: Segment) -> float:
    """The most that may be given. k_b² is a moment gradient factor, which gets 10 % of grace."""
    if not segment.moments:
        return 1.43 if segment.cantilever else 1.6
    peak, M_A, M_B, M_C = segment.moments
    C_b = 1 if segment.cantilever else 12.5 * peak / (2.5 * peak + 3 * M_A + 4 * M_B + 3 * M_C)
    return sqrt(1.1 * max(C_b, tabulated_kb(segment)[0] ** 2))


def coefficient(given: float | None, segment: Segment) -> Value:
    if given and given <= greatest_kb(segment):
        return Value("k_b", given, Number, "Moment coefficient")
    k_b, why = tabulated_kb(segment)
    note = f"Coefficient: {why}" + f"; the {given or 0:g} given is too high" * bool(given)
    return Value("k_b", k_b, Number, note, AA.cite("4.9"))


def _load_height(w: Working, bending: Bending, segment: Segment, d: Value) -> Value:
    """From a tee's or an angle's shear center, which is in its flange. It never steadies it."""
    level = w.options.effective_ry if bending.axis == "x" else None
    tip = bending.toward if bending.c > bending.c_t else bending.away
    if level == "center":
        height, place = min(bending.c, bending.c_t), "at the centroid"
    elif level == "bottom" and is_loaded_downward(bending, segment):
        height, place = 0.0, "hanging"
    elif (level == "top") != (tip[1] > 0) if level else segment.sheathed:
        height, place = 0.0, "on the flange"
    else:
        height, place = d, "on the tip of the stem"
    return Value("g", height, Length, f"Load {place}: height that tips it", GEOMETRY)


def _stem_radius(w: Working, bending: Bending, segment: Segment, L_b: Value) -> Value:
    """4.9 is the elastic buckling moment of an I. This is the same for a tee or an angle."""
    w.log.assume(
        f"{AA.name} 4.9 is extended to tees and angles by the elastic buckling moment of the 2020 "
        "Aluminum Design Manual, equation F.4-9, which is taken from secondary sources.",
        common=True,
    )
    d = w.geometry.length(bending.c + bending.c_t, "d_o", "Depth")
    beta = Value("beta", 0, Length, "Flange compressed: no loss from asymmetry", AA.cite("4.9"))
    if bending.c > bending.c_t:
        # A wide flange steadies a tee, but one on a single side of the stem is not relied on.
        formula = "0.9 * d" + " * max(1 - (I_o / I)**2, 0)" * (not w.geometry.I_xy)
        using = {"d": d, "I": bending.I, "I_o": bending.I_other}
        beta = w.let("beta", formula, "Stem compressed: asymmetry", AA.cite("4.9"), **using)
    g = _load_height(w, bending, segment, d)
    found = w.log.run(_stem, bending.I_other, bending.S_c, w.geometry.J, L_b, beta, g)
    assert isinstance(found, Value)
    return found


def radius(w: Working, bending: Bending, segment: Segment, L_b: Value) -> Value:
    geometry, level = w.geometry, w.options.effective_ry if bending.axis == "x" else None
    # A compressed stem is no flange, and 3.2 would leave only the radius of its own thickness.
    if geometry.has_stem(bending) and (level or bending.c > bending.c_t):
        return _stem_radius(w, bending, segment, L_b)
    if not level:
        return geometry.lateral_radius(bending)
    d = geometry.length(geometry.section.depth, "d_o", "Depth")
    k_b = coefficient(w.options.kb, segment)
    shared = k_b, bending.I_other, d, bending.S_c, geometry.J, L_b
    if level == "center":
        found = w.log.run(_central_load, *shared)
    else:
        hangs = level == "bottom" and is_loaded_downward(bending, segment)
        found = w.log.run(_flange_load, *shared, hangs)
    assert isinstance(found, Value)
    return found
