"""The stiffness for deflection: the average modulus, and the effective widths of 4.7.6."""

from collections.abc import Callable
from math import pi, sqrt

from calcdoc.record import Value, clause
from calcdoc.standards.aa_1967 import elements
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import PLATE_COEFFICIENTS
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.deflection import Thin, effective_inertia
from calcdoc.standards.aluminum.geometry import Bending
from calcdoc.units import Length, Number, Stress


@clause(AA, "4.7.6")
def _effective_width(b: Length, n_a: Number, F_ab: Stress, f: Stress) -> Length:
    """Effective width, for deflection."""
    b_e = b * min(sqrt(n_a * F_ab / f), 1)
    return b_e


def modulus(w: Working) -> Value:
    note = "Average modulus, for deflection"
    return w.once("E_d", lambda: w.let("E_d", 'E - "100 ksi"', note, AA.cite("Table 3.3.1a")))


def _thin(w: Working, each: elements.Assigned) -> Thin:
    def work() -> Callable[[Value, Value], float]:
        n = each.element.number
        F_ab, width = (
            elements.visible_buckling(w, each, f"F_ab_{n}"),
            _effective_width.named(b_e=f"b_e{n}"),
        )
        return lambda b, f: w.log.run(width, b, w.stresses["n_a"], F_ab, f)

    lamb = PLATE_COEFFICIENTS[each.number] * elements.slenderness(w.quiet, each)
    return Thin(each.element, each.plates, pi**2 * w.quiet.stresses["E"] / lamb**2, work)


def inertia(w: Working, bending: Bending, M: Value) -> Value:
    assigned = elements.in_beam(w.quiet, bending)
    thin = [_thin(w, each) for each in assigned if each.number in PLATE_COEFFICIENTS]
    return effective_inertia(w.log, w.geometry.A, bending, M, thin, AA.cite("4.7.6"))
