"""The stiffness for deflection: the average modulus, and the effective widths of 4.7.6."""

from math import pi, sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, Value, clause
from calcdoc.sections.extruded import Plate
from calcdoc.standards.aa_1967 import elements
from calcdoc.standards.aa_1967.geometry import Bending
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import PLATE_COEFFICIENTS
from calcdoc.standards.aa_1967.working import Working
from calcdoc.ties import greatest
from calcdoc.units import Area, Inertia, Length, Number, Stress

PASSES = 100


@clause(AA, "4.7.6")
def _effective_width(b: Length, n_a: Number, F_ab: Stress, f: Stress) -> Length:
    """Effective width, for deflection."""
    b_e = b * min(sqrt(n_a * F_ab / f), 1)
    return b_e


class _Loss(NamedTuple):
    """What an element's plates lose. Distances are from the gross section's neutral axis."""

    assigned: elements.Assigned
    width: float
    """In compression."""
    edge: float
    """To the most stressed fibre."""
    middle: float
    """To the middle of the width in compression."""
    area: float


def _compressed(plate: Plate, bending: Bending, shift: float) -> tuple[float, float, float]:
    low, high = sorted(plate.reach(bending.toward))
    if low >= -shift:
        return plate.b, high, (low + high) / 2
    return plate.b * (high + shift) / (high - low), high, (high - shift) / 2


def _losses(
    w: Working, bending: Bending, assigned: list[elements.Assigned], M: float
) -> tuple[list[_Loss], float, float]:
    """By trial: the losses, the neutral axis's shift from the compressed side, and the inertia."""
    A, shift, I = w.geometry.A, 0.0, float(bending.I)
    for _ in range(PASSES):
        losses = []
        for each in assigned:
            plate = greatest(each.plates, key=lambda p: max(p.reach(bending.toward)))
            width, edge, middle = _compressed(plate, bending, shift)
            lamb = PLATE_COEFFICIENTS[each.number] * elements.slenderness(w, each)
            buckles, f = pi**2 * w.stresses["E"] / lamb**2, M * (edge + shift) / I
            if f > buckles:
                area = len(each.plates) * plate.t * width * (1 - sqrt(buckles / f))
                losses.append(_Loss(each, width, edge, middle, area))
        left, before = A - sum(loss.area for loss in losses), I
        shift = sum(loss.area * loss.middle for loss in losses) / left
        I = bending.I - sum(loss.area * loss.middle**2 for loss in losses) - left * shift**2
        if abs(I - before) <= 1e-10 * I:
            break
    return losses, shift, I


def modulus(w: Working) -> Value:
    note = "Average modulus, for deflection"
    return w.once("E_d", lambda: w.let("E_d", 'E - "100 ksi"', note, AA.cite("Table 3.3.1a")))


def inertia(w: Working, bending: Bending, M: Value) -> Value:
    log, quiet = w.log, w.quiet
    thin = [a for a in elements.in_beam(quiet, bending) if a.number in PLATE_COEFFICIENTS]
    losses, shift, I = _losses(quiet, bending, thin, M)
    if not losses:
        return bending.I
    cited = AA.cite("4.7.6")
    log.note("Thin elements buckle under this moment. The last trial is shown.", cited)
    I_e = Value("I_0", I, Inertia, "Effective inertia, by trial", cited)
    e = Value("e_0", shift, Length, "Shift of the neutral axis, by trial", cited)
    lost = []
    for loss in losses:
        each, n = loss.assigned, loss.assigned.element.number
        F_ab = elements.visible_buckling(w, each, f"F_ab_{n}")
        c = Value(f"c_{n}", loss.edge, Length, "Gross axis to its edge", GEOMETRY)
        f = w.let(f"f_{n}", "M * (c + e) / I", "Stress on it", STATICS, M=M, c=c, e=e, I=I_e)
        b, y = each.element.b, c
        if loss.middle != loss.edge:
            b = Value(f"b_c{n}", loss.width, Length, "Width in compression", GEOMETRY)
            y = Value(f"y_{n}", loss.middle, Length, "Gross axis to its middle", GEOMETRY)
        b_e = w.log.run(_effective_width.named(b_e=f"b_e{n}"), b, w.stresses["n_a"], F_ab, f)
        formula = f"{len(each.plates)} * " * (len(each.plates) > 1) + "(b - b_e) * t"
        using = {"b": b, "b_e": b_e, "t": each.element.t}
        lost.append((w.let(f"A_l{n}", formula, "Area lost", cited, **using), y))
    values = [w.geometry.A, bending.I, *(value for pair in lost for value in pair)]
    left = " - ".join(["A", *(A.symbol for A, _ in lost)])
    values.append(w.log.let("A_e", left, values, "Effective area", GEOMETRY, Area))
    moment = " + ".join(f"{A.symbol} * {y.symbol}" for A, y in lost)
    values.append(w.log.let("e", f"({moment}) / A_e", values, "Shift", GEOMETRY, Length))
    taken = " - ".join(f"{A.symbol} * {y.symbol}**2" for A, y in lost)
    formula = f"{bending.I.symbol} - {taken} - A_e * e**2"
    return w.log.let("I_e", formula, values, "Effective inertia", cited, Inertia)
