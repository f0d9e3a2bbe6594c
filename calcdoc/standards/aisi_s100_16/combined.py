"""Chapter H: forces that act together."""

from collections.abc import Iterable
from dataclasses import replace

from calcdoc.record import Check, Citation, Log, OutOfRange, Value
from calcdoc.standards.aisi_s100_16 import amplification, compression, flexure, tension
from calcdoc.standards.aisi_s100_16.basis import OPPOSITE, Basis
from calcdoc.standards.aisi_s100_16.crippling import Crippling
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE, Factors, cite
from calcdoc.standards.demands import Forces, Member, Segment
from calcdoc.ties import greatest
from calcdoc.units import Moment, Number, Span

Term = tuple[Value, Value]


def _check(
    log: Log,
    name: str,
    title: str,
    formula: str,
    using: Iterable[float],
    cited: Citation,
    most: float = 1,
) -> None:
    ratio = log.let("ratio", formula, using, "Interaction", cited, Number)
    log.check(name, title, ratio, most, cited)


def _sum(
    log: Log, title: str, terms: list[Term], cited: Citation, less: Term | None = None
) -> None:
    formula = " + ".join(f"{a.symbol} / {b.symbol}" for a, b in terms)
    formula += f" - {less[0].symbol} / {less[1].symbol}" if less else ""
    _check(
        log, "combined", title, formula, [v for term in (*terms, less or ()) for v in term], cited
    )


def _bent(forces: Forces) -> list[str]:
    return [axis for axis in "xy" if getattr(forces, f"moment_{axis}")]


def _with_tension(log: Log, basis: Basis, member: Member, forces: Forces) -> None:
    assert isinstance(forces.tension, Value)
    pull, cited = (
        (forces.tension, tension.strength(log, basis, member).value),
        ONE_SOURCE.cite("H1.1"),
    )
    stretched, buckling = [], []
    for axis in _bent(forces):
        M, face = getattr(forces, f"moment_{axis}"), flexure.face_of(forces, axis)
        buckling.append((M, flexure.strength(log, basis, member, forces, axis).value))
        is_pair = basis.count > 1 and axis == "y"
        S = basis.gross.modulus(log, "y") if is_pair else basis.modulus(log, OPPOSITE[face])
        formula, note = f"{S.symbol} * F_y", "Yield of the tension fiber"
        M_nt = log.let(f"M_nt{axis}", formula, (S, basis.F_y), note, cited, Moment)
        stretched.append((M, basis.available(log, f"M_at{axis}", M_nt, flexure.FACTORS)))
    _sum(log, "Tension and bending", [*stretched, pull], cited)
    if len(buckling) > 1:
        _sum(log, "Tension and bending, compressed side", buckling, cited, pull)
    if not basis.F_u:
        log.not_checked("combined", "Combined forces, rupture", tension.NEEDS_F_U, cited)


def _with_compression(log: Log, basis: Basis, member: Member, forces: Forces, leaning: str) -> None:
    terms: list[Term] = []
    clauses: list[object] = []
    if isinstance(forces.compression, Value):
        found = compression.strength(log, basis, member)
        terms, clauses = [(forces.compression, found.value)], [found.clause]
    axes = sorted({*_bent(forces), *leaning})
    strengths = [flexure.strength(log, basis, member, forces, axis) for axis in axes]
    title = "Compression and bending" if terms else "Bending about both axes"
    log.heading("Interaction", 2)
    for axis, found in zip(axes, strengths, strict=True):
        try:
            M_r = amplification.required(log, basis, member, forces, axis, axis == leaning)
        except amplification.Unstable as error:
            cited = log.cite(amplification.CITED)
            log.add_check(Check("combined", title, cited, "fail", case=log.case, reason=str(error)))
            return
        terms.append((M_r, found.value))
        clauses.append(found.clause)
    _sum(log, title, terms, cite("H1.2", *clauses))


def leaning(member: Member, forces: Forces) -> list[str]:
    """The axes about which a notional load bends it."""
    return [axis for axis in "xy" if forces.compression and amplification.sways(member, axis)]


def _either_way(forces: Forces, axis: str) -> list[Forces]:
    """With no moment of its own about an axis, it may lean to either side."""
    if axis in _bent(forces):
        return [forces]
    if axis == "x":
        return [replace(forces, hogging=way) for way in (False, True)]
    return [replace(forces, negative_y=way) for way in (False, True)]


def axial_and_bending(log: Log, basis: Basis, member: Member, forces: Forces) -> None:
    if forces.torsion:
        raise OutOfRange("calcdoc does not check torsion under this standard.", AISI.cite("H4"))
    if forces.tension:
        _with_tension(log, basis, member, forces)
        return
    trials = [(forces, "")]
    if axes := leaning(member, forces):
        if not forces.moment_x and not isinstance(forces.segment.length, Value):
            L_b = Value("L_b", min(member.L_y, member.length), Span, "Unbraced length")
            forces = replace(forces, segment=Segment(L_b))
        trials = [(way, axis) for axis in axes for way in _either_way(forces, axis)]

    def severity(each: tuple[Forces, str]) -> tuple[int, float]:
        _with_compression(trial := log.trial(), basis, member, *each)
        return trial.checks["combined"].severity

    _with_compression(
        log, basis, member, *(greatest(trials, severity) if trials[1:] else trials[0])
    )


def bending_and_shear(log: Log, basis: Basis, forces: Forces, axis: str, shear: Term) -> None:
    M, face = getattr(forces, f"moment_{axis}"), flexure.face_of(forces, axis)
    M_nlo = flexure.section_strength(log, basis, face)
    M_alo = basis.available(log, "M_alo", M_nlo, flexure.factors(basis, face))
    formula = f"sqrt(({M.symbol} / M_alo)**2 + ({shear[0].symbol} / {shear[1].symbol})**2)"
    _check(log, "bending-shear", "Bending and shear", formula, (M, M_alo, *shear), AISI.cite("H2"))


def bending_and_crippling(
    log: Log, basis: Basis, forces: Forces, axis: str, R: Value, found: Crippling
) -> None:
    M, face = getattr(forces, f"moment_{axis}"), flexure.face_of(forces, axis)
    M_nlo, P_n = flexure.section_strength(log, basis, face), found.P_n
    share, limit, cited = 0.91, 1.33, cite("Eq. H3-1", found.clause)
    if found.is_doubled:
        share, limit, cited = 0.88, 1.46, ONE_SOURCE.cite("Eq. H3-2")
    by = flexure.factors(basis, face)
    factor = (by if by.mark == "r" else Factors("h", 1.70, 0.90, cited)).of(basis.method)
    formula = (
        f"{limit} / {factor.symbol}" if basis.method == "asd" else f"{limit} * {factor.symbol}"
    )
    most = log.let("limit", formula, [factor], "Limit of the interaction", cited, Number)
    strength = "M_nlo" if basis.count == 1 else "(2 * M_nlo)"
    formula = f"{share} * {R.symbol} / {P_n.symbol} + {M.symbol} / {strength}"
    _check(
        log,
        "bending-crippling",
        "Bending and web crippling",
        formula,
        (R, P_n, M, M_nlo),
        cited,
        most,
    )
