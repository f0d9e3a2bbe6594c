"""E2 and F2: the elastic global buckling stresses."""

from itertools import pairwise
from math import cos, pi, sin, sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.record.source import Worked
from calcdoc.sections.thin import Flat, ThinSection
from calcdoc.sections.thin.elements import dot
from calcdoc.sections.thin.webs import TOWARD, Face, axis_of
from calcdoc.standards.aisi_s100_16.basis import Basis, Strength, lowest, measured, once, work
from calcdoc.standards.aisi_s100_16.materials import E, G
from calcdoc.standards.aisi_s100_16.prism import polar_radius, prism
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE, cite
from calcdoc.standards.demands import Member, Segment
from calcdoc.units import (
    Area,
    Inertia,
    Length,
    Moment,
    Number,
    Span,
    Stress,
    Warping,
    inch,
)

CONNECTORS = 12 * inch
"""The spacing that a pair is worked for unless one is given."""


@clause(AISI, "Eq. E2.1-1")
def _flexural(E: Stress, I: Inertia, A: Area, L: Span) -> Stress:
    """Flexural buckling."""
    sigma_e = pi**2 * E * I / (A * L**2)
    return sigma_e


@clause(ONE_SOURCE, "I1.2")
def _flexural_pair(E: Stress, I: Inertia, A: Area, L: Span, a: Length, r_i: Length) -> Stress:
    """Flexural buckling, which shears the connectors."""
    sigma_ey = pi**2 * E / (L**2 * A / I + (a / r_i) ** 2)
    return sigma_ey


@clause(AISI, "Eq. E2.2-5")
def _torsional(
    E: Stress, G: Stress, J: Inertia, C_w: Warping, A: Area, r_0: Length, L: Span
) -> Stress:
    """Torsional buckling."""
    sigma_t = (G * J + pi**2 * E * C_w / L**2) / (A * r_0**2)
    return sigma_t


@clause(AISI, "E2.2")
def _coupled(s_e: Stress, s_t: Stress, x_0: Length, r_0: Length) -> Stress:
    """Flexural-torsional buckling."""
    beta = 1 - (x_0 / r_0) ** 2  # Coupling [Eq. E2.2-3]
    sigma_ft = (s_e + s_t - sqrt((s_e + s_t) ** 2 - 4 * beta * s_e * s_t)) / (2 * beta)
    return sigma_ft


@clause(AISI, "Eq. F2.1.1-2")
def _moment_gradient(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Number:
    """Moment gradient factor."""
    C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)
    return C_b


def effective_length(log: Log, axis: str, K: float, L: float) -> Value:
    assert isinstance(K, Value)
    assert isinstance(L, Value)
    if float(K) == 1:
        return L
    formula = f"{K.symbol} * {L.symbol}"
    return log.let(f"L_c{axis}", formula, (K, L), "Effective length", AISI.cite("E2.1"), Span)


def connectors(basis: Basis) -> Value:
    given = basis.options.connectors
    return Value(
        "a", given or CONNECTORS, Length, "Connector spacing", "input" if given else "assumed"
    )


def flexural(log: Log, basis: Basis, axis: str, L: Value) -> Value:
    found, A = prism(log, basis)
    I = found.I_x if axis == "x" else found.I_y
    if axis == "y" and basis.count > 1:
        return work(log, _flexural_pair, E, I, A, L, connectors(basis), basis.gross.r_y)  # type: ignore[no-any-return]
    return work(log, _flexural, E, I, A, L, tag=axis)  # type: ignore[no-any-return]


def _twisting(log: Log, basis: Basis, L: Value) -> tuple[Value, Value]:
    found, A = prism(log, basis)
    r_0 = polar_radius(log, found)
    return work(log, _torsional, E, G, found.J, found.C_w, A, r_0, L), r_0


def _is_closed(basis: Basis) -> bool:
    return basis.is_pipe or (not basis.piece.pitch and basis.piece.torsion.closed)


def _axes(log: Log, basis: Basis, member: Member) -> list[tuple[Value, Value, str]]:
    """Each flexural stress, with the shear center's offset along its axis, and its name."""
    given = {"x": (member.K_x, member.L_x), "y": (member.K_y, member.L_y)}
    lengths = {
        axis: effective_length(log, axis, K, L)
        for axis, (K, L) in given.items()
        if L and (axis == "x" or not basis.piece.pitch)
    }
    found, A = prism(log, basis)
    offsets, gross = {"x": found.x_0, "y": found.y_0}, basis.gross

    def plain(axis: str) -> tuple[Value, Value, str]:
        return flexural(log, basis, axis, lengths[axis]), offsets[axis], f"about {axis}"

    if not (basis.is_skew and len(lengths) == 2):
        return [plain(axis) for axis in lengths]
    if basis.is_upright and gross.I_x > gross.I_y:
        # Braces across a zee's web also hold it about its minor axis.
        minor = work(
            log,
            _flexural.citing(ONE_SOURCE.cite("E2.3")),
            E,
            gross.principal(log, "-"),
            A,
            lengths["y"],
            tag="2",
        )
        return [plain("x"), (minor, found.y_0, "about the minor axis")]
    L, c, s = max(lengths.values()), cos(gross.angle), sin(gross.angle)
    along = found.x_0 * c + found.y_0 * s, found.y_0 * c - found.x_0 * s
    return [
        (
            work(
                log, _flexural, E, gross.principal(log, "+" if tag == "1" else "-"), A, L, tag=tag
            ),
            measured(
                f"u_0{tag}",
                u * (abs(u) > 1e-6 * gross.depth),
                f"Shear center, along the {word} axis",
            ),
            f"about the {word} axis",
        )
        for tag, word, u in (("1", "major", along[0]), ("2", "minor", along[1]))
    ]


def _least_root(coupled: list[tuple[Value, Value, str]], sigma_t: float, r_0: float) -> float:
    low, high = 0.0, min(sigma_t, *(sigma for sigma, _, _ in coupled))
    for _ in range(45):
        F = (low + high) / 2
        softening = sum((u / r_0 * F) ** 2 / (sigma - F) for sigma, u, _ in coupled)
        low, high = (F, high) if sigma_t - F > softening else (low, F)
    return low


@once
def column(log: Log, basis: Basis, member: Member, twists: bool = True) -> Strength | None:
    """None if it is fully braced."""
    twists = twists and bool(member.L_z) and not (basis.piece.pitch or _is_closed(basis))
    if not (member.L_x or (member.L_y and not basis.piece.pitch) or twists):
        return None
    axes = _axes(log, basis, member)
    coupled = [axis for axis in axes if axis[1] and twists]
    found = [
        Strength(sigma, f"flexural buckling {name}", cite("E2.1", sigma))
        for sigma, _, name in (axis for axis in axes if axis not in coupled)
    ]
    if twists:
        sigma_t, r_0 = _twisting(log, basis, effective_length(log, "z", member.K_z, member.L_z))
        name = "flexural-torsional buckling"
        if not coupled:
            found.append(Strength(sigma_t, "torsional buckling", ONE_SOURCE.cite("E2.2")))
        elif len(coupled) == 1:
            stress = work(log, _coupled, coupled[0][0], sigma_t, coupled[0][1], r_0)
            found.append(Strength(stress, name, AISI.cite("E2.2")))
        else:
            log.show(*(u for _, u, _ in coupled))
            note = "Least root of the cubic that couples these three stresses"
            stress = log.given(
                "sigma_ft",
                _least_root(coupled, sigma_t, r_0),
                Stress,
                note,
                Worked("elastic theory"),
            )
            found.append(Strength(stress, name, ONE_SOURCE.cite("E2.4")))
    return lowest(log, "F_cre", "Elastic buckling stress", found)


def gradient(log: Log, segment: Segment) -> Value:
    if isinstance(segment.C_b, Value):
        return segment.C_b
    if segment.moments and segment.moments[0] and not segment.cantilever:
        return work(log, _moment_gradient, *segment.moments)  # type: ignore[no-any-return]
    return UNIFORM


UNIFORM = Value("C_b", 1, Number, "Moment gradient factor, at its least", AISI.cite("F2.1.1"))


def _asymmetry(section: ThinSection, face: Face) -> float:
    """j of F2.1.2, positive where it raises the strength."""
    full, toward, moment = section.properties, TOWARD[face], 0.0
    for element in section.elements:
        points = element.points
        for chord in (Flat(a, b, element.t) for a, b in pairwise(points)):
            # Simpson's rule is exact for a cubic.
            for (x, y), weight in ((chord.start, 1), (chord.properties[1:3], 4), (chord.end, 1)):
                at = x - full.x, y - full.y
                moment += weight / 6 * chord.properties.A * dot(at, toward) * dot(at, at)
    offset = dot((section.torsion.x - full.x, section.torsion.y - full.y), toward)
    return offset - moment / (2 * (full.I_x if axis_of(face) == "x" else full.I_y))


@once
def beam(log: Log, basis: Basis, face: Face, L: Value, L_t: Value, C_b: Value) -> Value | None:
    """In the compression fiber, between braces against sway `L` apart and against twist `L_t`."""
    section, axis = basis.piece, axis_of(face)
    if basis.is_pipe or section.pitch:
        return None
    is_zee = basis.is_skew
    if is_zee and not (axis == "x" and basis.form == "zee" and section.is_symmetric(-1, -1)):
        reason = "The section is not bent about a principal axis, so it must be fully braced."
        raise OutOfRange(reason, AISI.cite("F2.1"))
    (found, A), S = prism(log, basis), basis.modulus(log, face)
    S_f = S.symbol if basis.count == 1 else f"(2 * {S.symbol})"
    note, other = "Elastic lateral-torsional buckling stress", "y" if axis == "x" else "x"
    if _is_closed(basis):
        I = getattr(found, f"I_{other}")
        formula = f"C_b * pi * sqrt(E * G * J * {I.symbol}) / ({L.symbol} * {S_f})"
        using = [C_b, E, G, found.J, I, L, S]
        return log.let("F_cre", formula, using, note, ONE_SOURCE.cite("F2.1.4"), Stress)
    sigma_e, (sigma_t, r_0) = flexural(log, basis, other, L), _twisting(log, basis, L_t)
    using, e, j = [C_b, A, r_0, sigma_e, sigma_t, S], sigma_e.symbol, _asymmetry(section, face)
    if abs(j) > 1e-4 * r_0:
        using.append(
            measured("j", j, "Asymmetry, positive with the shear center on the compressed side")
        )
        formula = f"{A.symbol} * {e} * (j + sqrt(j**2 + r_0**2 * sigma_t / {e})) / {S_f}"
        return log.let("F_cre", formula, using, note, ONE_SOURCE.cite("F2.1.2"), Stress)
    formula = f"C_b * r_0 * {A.symbol} * sqrt({e} * sigma_t) / " + (
        f"(2 * {S_f})" if is_zee else S_f
    )
    cited = cite("F2.1.1", sigma_e)
    cited = ONE_SOURCE.cite("F2.1.3" if is_zee else "F2.2") if is_zee or basis.holes else cited
    return log.let("F_cre", formula, using, note, cited, Stress)
