"""The inertia of a section whose thin elements buckle under the service moment."""

from collections.abc import Callable, Sequence
from math import sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, Citation, Log, Value
from calcdoc.sections.extruded import Plate
from calcdoc.standards.aluminum.geometry import Bending, Element
from calcdoc.ties import greatest
from calcdoc.units import Area, Inertia, Length

PASSES = 100


class Thin(NamedTuple):
    """An element's plates that are in compression."""

    element: Element
    plates: Sequence[Plate]
    buckles: float
    """Their elastic buckling stress."""
    work: Callable[[], Callable[[Value, Value], float]]
    """Prints that stress, and gives what works the effective width from a width and a stress."""


class _Loss(NamedTuple):
    """What an element's plates lose. Distances are from the gross section's neutral axis."""

    thin: Thin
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
    A: float, bending: Bending, thin: Sequence[Thin], M: float
) -> tuple[list[_Loss], float, float]:
    """By trial: the losses, the neutral axis's shift from the compressed side, and the inertia."""
    shift, I = 0.0, float(bending.I)
    for _ in range(PASSES):
        losses = []
        for each in thin:
            plate = greatest(each.plates, key=lambda p: max(p.reach(bending.toward)))
            width, edge, middle = _compressed(plate, bending, shift)
            if (f := M * (edge + shift) / I) > each.buckles:
                area = len(each.plates) * plate.t * width * (1 - sqrt(each.buckles / f))
                losses.append(_Loss(each, width, edge, middle, area))
        left, before = A - sum(loss.area for loss in losses), I
        shift = sum(loss.area * loss.middle for loss in losses) / left
        I = bending.I - sum(loss.area * loss.middle**2 for loss in losses) - left * shift**2
        if abs(I - before) <= 1e-10 * I:
            break
    return losses, shift, I


def effective_inertia(
    log: Log, A: Value, bending: Bending, M: Value, thin: Sequence[Thin], cited: Citation
) -> Value:
    losses, shift, I = _losses(A, bending, thin, M)
    if not losses:
        return bending.I
    log.note("Thin elements buckle under this moment. The last trial is shown.", cited)
    I_e = Value("I_0", I, Inertia, "Effective inertia, by trial", cited)
    e = Value("e_0", shift, Length, "Shift of the neutral axis, by trial", cited)
    lost = []
    for loss in losses:
        each, n, t = loss.thin, loss.thin.element.number, loss.thin.element.t
        effective_width = each.work()
        c = Value(f"c_{n}", loss.edge, Length, "Gross axis to its edge", GEOMETRY)
        formula = f"{M.symbol} * (c_{n} + e_0) / I_0"
        f = log.let(f"f_{n}", formula, [M, c, e, I_e], "Stress on it", STATICS)
        b, y = each.element.b, c
        if loss.middle != loss.edge:
            b = Value(f"b_c{n}", loss.width, Length, "Width in compression", GEOMETRY)
            y = Value(f"y_{n}", loss.middle, Length, "Gross axis to its middle", GEOMETRY)
        count = f"{len(each.plates)} * " * (len(each.plates) > 1)
        formula, using = f"{count}({b.symbol} - b_e{n}) * {t.symbol}", [b, effective_width(b, f), t]
        lost.append((log.let(f"A_l{n}", formula, using, "Area lost", cited), y))
    values = [A, bending.I, *(value for pair in lost for value in pair)]
    left = " - ".join(["A", *(a.symbol for a, _ in lost)])
    values.append(log.let("A_e", left, values, "Effective area", GEOMETRY, Area))
    moment = " + ".join(f"{a.symbol} * {y.symbol}" for a, y in lost)
    values.append(log.let("e", f"({moment}) / A_e", values, "Shift", GEOMETRY, Length))
    taken = " - ".join(f"{a.symbol} * {y.symbol}**2" for a, y in lost)
    formula = f"{bending.I.symbol} - {taken} - A_e * e**2"
    return log.let("I_e", formula, values, "Effective inertia", cited, Inertia)
