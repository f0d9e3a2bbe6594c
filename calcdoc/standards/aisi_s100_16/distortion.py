"""Appendix 2: distortional buckling of a C or Z with simple lips, in closed form."""

from math import cos, pi, sin
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.thin import Bend
from calcdoc.sections.thin.webs import Face
from calcdoc.standards.aisi_s100_16.basis import Basis, measured, once, work
from calcdoc.standards.aisi_s100_16.materials import MU, E, G
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.standards.demands import Segment
from calcdoc.units import Area, Force, Inertia, Length, Moment, Number, Stress, Warping


class Flange(NamedTuple):
    """The flange and its lip, on their center lines with square corners."""

    A_f: Value
    J_f: Value
    I_xf: Value
    I_yf: Value
    I_xyf: Value
    h_xf: Value
    y_of: Value


@clause(AISI, "App. 2.3.1.3")
def _warping(I_xf: Inertia, I_yf: Inertia, I_xyf: Inertia, b: Length) -> Warping:
    """Warping of the flange about its junction with the web."""
    C_f = (I_xf - I_xyf**2 / I_yf) * b**2
    return C_f


@clause(AISI, "App. 2.3.1.3")
def _column_length(h_o: Length, t: Length, C_f: Warping, mu: Number) -> Length:
    """Critical half-wavelength."""
    L_crd: Length = (6 * pi**4 * h_o * (1 - mu**2) * C_f / t**3) ** 0.25
    return L_crd


@clause(AISI, "App. 2.3.3.3")
def _beam_length(h_o: Length, t: Length, C_f: Warping, mu: Number) -> Length:
    """Critical half-wavelength."""
    L_crd: Length = (4 * pi**4 * h_o * (1 - mu**2) * C_f / t**3 + pi**4 * h_o**4 / 720) ** 0.25
    return L_crd


@clause(AISI, "Eq. 2.3.1.3-3")
def _flange_stiffness(L: Length, C_f: Warping, J_f: Inertia, E: Stress, G: Stress) -> Force:
    """Elastic rotational stiffness of the flange."""
    k_fe = (pi / L) ** 4 * E * C_f + (pi / L) ** 2 * G * J_f
    return k_fe


@clause(AISI, "Eq. 2.3.1.3-5")
def _flange_demand(
    L: Length,
    b: Length,
    A_f: Area,
    I_xf: Inertia,
    I_yf: Inertia,
    I_xyf: Inertia,
    h_xf: Length,
    y_of: Length,
) -> Area:
    """Geometric rotational stiffness of the flange."""
    k_fg = (pi / L) ** 2 * (A_f * ((b * I_xyf / I_yf - y_of) ** 2 + h_xf**2) + I_xf + I_yf)
    return k_fg


@clause(AISI, "App. 2.3.1.3")
def _column_web(L: Length, h_o: Length, t: Length, E: Stress, mu: Number) -> tuple[Force, Area]:
    k_we = E * t**3 / (6 * h_o * (1 - mu**2))  # Elastic rotational stiffness of the web
    k_wg = (pi / L) ** 2 * t * h_o**3 / 60  # Geometric rotational stiffness of the web
    return k_we, k_wg


@clause(AISI, "App. 2.3.3.3")
def _beam_web(L: Length, h_o: Length, t: Length, E: Stress, mu: Number) -> tuple[Force, Area]:
    u = (L / h_o) ** 2  # Aspect ratio, squared
    # Elastic rotational stiffness of the web
    k_we = E * t**3 / (12 * (1 - mu**2) * h_o) * (3 + 19 * pi**2 / (60 * u) + pi**4 / (240 * u**2))
    # Geometric rotational stiffness of the web, with `xi` = 2
    k_wg = (
        h_o
        * t
        * pi**2
        / 13440
        * (16800 * u + 448 * pi**2 + 50 * pi**4 / u)
        / (pi**4 + 28 * pi**2 * u + 420 * u**2)
    )
    return k_we, k_wg


@clause(AISI, "App. 2.3.2.3")
def _thinned(t: Length, L_h: Length, s_h: Length, L_crd: Length) -> Length:
    """The web's thickness, reduced for its holes."""
    t_r: Length = t * max(1 - L_h / min(L_crd, s_h), 0) ** (1 / 3)
    return t_r


@clause(AISI, "Eq. 2.3.3.3-3")
def _gradient(L: Length, L_m: Length, M_1: Moment, M_2: Moment) -> Number:
    """Moment gradient factor for distortional buckling."""
    beta: Number = min(1 + 0.4 * (min(L, L_m) / L_m) ** 0.7 * (1 + M_1 / M_2) ** 0.7, 1.3)
    return beta


@once
def _flange_of(log: Log, basis: Basis) -> tuple[Value, Flange, Value]:
    """Its width on the center line, its properties, and its warping constant."""
    t, bend = basis.t, basis.piece.elements[1]
    theta = abs(bend.sweep) if isinstance(bend, Bend) else pi / 2
    c, s = cos(theta), sin(theta)
    corner = t / 2 * s / (1 + c)
    b, d = basis.size("B_f") - t / 2 - corner, basis.size("d") - corner
    l = b + d
    found = {
        "A_f": (l * t, Area),
        "J_f": (l * t**3 / 3, Inertia),
        "I_xf": (t * (t * t * b * l + (4 * b + d) * d**3 * s * s) / (12 * l), Inertia),
        "I_yf": (
            t
            * (b**4 + 4 * d * b**3 + 6 * (d * b) ** 2 * c + (4 * b + d) * d**3 * c * c)
            / (12 * l),
            Inertia,
        ),
        "I_xyf": (t * b * d * d * s * (b + d * c) / (4 * l), Inertia),
        "h_xf": (-(b * b + 2 * d * b + d * d * c) / (2 * l), Length),
        "y_of": (-d * d * s / (2 * l), Length),
    }
    cited, width = AISI.cite("Table 2.3.1.3-1"), measured("b_c", b, "Flange, on its center line")
    values = [
        width,
        *(Value(key, *each, "Of the flange and lip", cited) for key, each in found.items()),
    ]
    caption = "The flange and its lip, on their center lines with square corners"
    log.table(caption, [(f"`{v.symbol}`", v.kind) for v in values], [values], cited)
    log.tabled(*values)
    flange = Flange(*values[1:])
    return width, flange, work(log, _warping, *flange[2:5], width)


@once
def critical_length(log: Log, basis: Basis, is_bent: bool) -> Value:
    rule, C_f = _beam_length if is_bent else _column_length, _flange_of(log, basis)[2]
    L_crd: Value = work(log, rule, basis.gross.depth, basis.t, C_f, MU)
    return L_crd


def spring(basis: Basis, face: Face | None) -> Value:
    """On the compressed flange; in a column, the lesser."""
    springs = basis.springs
    k = getattr(springs, face, 0.0) if face else min(springs.top, springs.bottom)
    note = "Rotational stiffness of the sheathing, per length" + ", on one" * (basis.count > 1)
    return Value("k_phi", k, Force, note)


def web_thickness(log: Log, basis: Basis, L_crd: Value) -> Value:
    return work(log, _thinned, basis.t, *basis.holes[1:3], L_crd) if basis.holes else basis.t


def _restraints(log: Log, basis: Basis) -> Value | None:
    if not (L_m := basis.options.distortional_bracing):
        return None
    every = log.display.text(L_m, Length)
    log.require(f"Stop the compression flange from rotating about the web every {every}.")
    return Value("L_m", L_m, Length, "Between restraints against distortion")


@once
def buckling_stress(log: Log, basis: Basis, face: Face | None) -> tuple[Value, Value]:
    """The stress under a uniform force or moment, and the critical half-wavelength."""
    L = L_crd = critical_length(log, basis, bool(face))
    b, flange, C_f = _flange_of(log, basis)
    if (L_m := _restraints(log, basis)) and L_m < L:
        L = log.let("L_d", "min(L_crd, L_m)", (L, L_m), "Half-wavelength", GEOMETRY, Length)
    k_fe = work(log, _flange_stiffness, L, C_f, flange.J_f, E, G)
    k_fg = work(log, _flange_demand, L, b, flange.A_f, *flange[2:5], *flange[5:])
    t, k_phi = web_thickness(log, basis, L), spring(basis, face)
    k_we, k_wg = work(log, _beam_web if face else _column_web, L, basis.gross.depth, t, E, MU)
    formula = f"(k_fe + k_we{' + k_phi' * bool(k_phi)}) / (k_fg + k_wg)"
    using, cited = (k_fe, k_we, k_phi, k_fg, k_wg), k_we.clause
    return log.let("F_crd", formula, using, "Elastic distortional stress", cited, Stress), L_crd


def gradient(log: Log, basis: Basis, segment: Segment, L_crd: Value) -> Value | None:
    """Only where the restraints are at the ends of the unbraced length, and so is the peak."""
    L_m = _restraints(log, basis)
    if not (L_m and segment.moments and segment.end_moments) or segment.cantilever:
        return None
    small, large = sorted(segment.end_moments, key=abs)
    if abs(segment.length / L_m - 1) > 1e-3 or not holds(abs(large), ">=", segment.moments[0]):
        return None
    note = "Smaller end moment, negative in single curvature"
    M_1 = Value("M_1", -abs(small) if small * large > 0 else abs(small), Moment, note, "statics")
    M_2 = Value("M_2", abs(large), Moment, "Larger end moment", "statics")
    beta: Value = work(log, _gradient, L_crd, L_m, M_1, M_2)
    return beta
