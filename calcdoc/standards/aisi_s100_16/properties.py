"""`type: section`: the gross and effective properties, and the strengths when fully braced."""

from collections.abc import Callable

from calcdoc.record import GEOMETRY, Log, OutOfRange, Value
from calcdoc.sections.properties import report_formed
from calcdoc.sections.thin.working import Gross
from calcdoc.standards.aisi_s100_16 import compression, flexure, limits, shear, stiffness
from calcdoc.standards.aisi_s100_16.basis import Basis
from calcdoc.standards.aisi_s100_16.prism import paired, tabulated
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Modulus, Moment

_BRACED = Member(1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0)


def _bending(log: Log, basis: Basis) -> None:
    M_a = flexure.strength(log, basis, _BRACED, Forces(), "x").value
    log.publish(M_a, "M_a")
    M_nlo = flexure.section_strength(log, basis, "top")
    formula = "2 * " * (basis.count > 1) + f"{M_nlo.symbol} / F_y"
    note = "Effective modulus at yield, for local buckling"
    log.publish(log.let("S_xe", formula, (M_nlo, basis.F_y), note, GEOMETRY, Modulus))
    log.heading("Stiffness")
    formula, note = formula.replace("/ F_y", "/ 1.67"), "Service moment, as in the SFIA tables"
    M_s = log.let("M_s", formula, [M_nlo], note, "serviceability", Moment)
    log.publish(stiffness.inertia(log, basis, "top", M_s), "I_xe")


def _shear(log: Log, basis: Basis) -> None:
    log.publish(shear.strength(log, basis, "top").value, "V_a")


def _compression(log: Log, basis: Basis) -> None:
    log.publish(compression.strength(log, basis, _BRACED).value, "P_a")


def _gross(log: Log, basis: Basis) -> None:
    found, gross = tabulated(basis), basis.gross
    if basis.count > 1:
        gross.show(log, "y")
        found, gross = paired(log, basis, found), Gross(basis.whole)
        log.heading("The pair")
        gross.show(log, "x")
    gross = Gross(gross.section)
    gross.torsion = found.x_0, found.y_0, found.J, found.C_w
    report_formed(log, gross)
    for name in () if basis.piece.pitch else ("x_0", "J", "C_w"):
        value: Value = getattr(found, name)
        log.publish(value, name)


def report(log: Log, basis: Basis) -> None:
    """It follows the element table about x."""
    _gross(log, basis)
    log.heading("Proportions")
    limits.check_steel(log, basis)
    limits.state(log, basis, ["top", None])
    parts: dict[str, tuple[str, Callable[[Log, Basis], None]]] = {
        "bending-x": ("Bending, top in compression and fully braced", _bending),
        "shear": ("Shear", _shear),
        "compression": ("Compression, fully braced", _compression),
    }
    for name, (title, part) in parts.items():
        log.heading(title)
        try:
            part(log, basis)
        except OutOfRange as error:
            log.not_checked(name, title, str(error), error.clause)
