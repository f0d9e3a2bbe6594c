"""Chapter L: the moment of inertia for deflection."""

from calcdoc.record import Log, Value
from calcdoc.sections.thin.webs import Face, axis_of
from calcdoc.standards.aisi_s100_16 import direct, effective, strips
from calcdoc.standards.aisi_s100_16.basis import Basis, once, work
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.units import Inertia, Moment


def _by_strength(log: Log, basis: Basis, face: Face, M: Value, I: Value) -> Value:
    """The strength curves, with the service moment in place of the yield moment."""
    F_crl, F_crd, _ = strips.elastic(log, basis, face)
    S, cited = basis.modulus(log, face), AISI.cite("L2")
    if basis.count > 1:
        M = log.let("M_s1", f"{M.symbol} / 2", [M], "On one piece", "statics", Moment)
    found = []
    for rule, F, mode in ((direct.beam_local, F_crl, "l"), (direct.beam_distortional, F_crd, "d")):
        if F:
            formula, note = f"{S.symbol} * {F.symbol}", "Elastic buckling moment, without holes"
            M_cr = log.let(f"M_cr{mode}", formula, (S, F), note, cited, Moment)
            found.append(work(log, rule, M, M_cr, tag="s"))
    formula = f"{I.symbol} * min({', '.join(each.symbol for each in (*found, M))}) / {M.symbol}"
    return log.let("I_eff", formula, (I, M, *found), "Effective inertia", cited, Inertia)


@once
def inertia(log: Log, basis: Basis, face: Face, M: Value) -> Value:
    """Under a service moment, ignoring the holes. The pieces of a pair bend side by side."""
    I: Value = getattr(basis.gross, f"I_{axis_of(face)}")
    if M and not basis.is_pipe:
        if basis.takes_widths(face):
            log.show(M)
            I = effective.bent(log, basis, face, M, True).I
        else:
            I = _by_strength(log, basis, face, M, I)
    if basis.count == 1:
        return I
    return log.let("I_both", f"2 * {I.symbol}", [I], "Of the pair", AISI.cite("L1"), Inertia)
