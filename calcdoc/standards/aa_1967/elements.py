"""Which specification each flat element gets, and the stress that it is allowed."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.record import Value
from calcdoc.sections.extruded import Plate
from calcdoc.standards.aa_1967.limits import Limit
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import PLATE_COEFFICIENTS
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import Bending, Element
from calcdoc.ties import least
from calcdoc.units import Length


class Assigned(NamedTuple):
    """The plates of an element that are compressed, with their specification and the reason."""

    element: Element
    plates: tuple[Plate, ...]
    number: int
    why: str


def is_outstanding(w: Working, element: Element) -> bool:
    """It has a free edge, or a lip too small to count as a support."""
    plate = element.plates[0]
    if plate.lip is None:
        return plate.free

    def too_small() -> bool:
        b_L = next(e.b for e in w.geometry.elements if e.name == "lip")
        notes = "The lip supports the flange", "The lip is too small to support the flange"
        test = f"{b_L.symbol} >= {element.b.symbol} / 3"
        return not w.log.test(test, [b_L, element.b], *notes, AA.cite("4.4"))

    return w.once(("lip", element.number), too_small)


def in_column(w: Working) -> list[Assigned]:
    return [
        Assigned(element, element.plates, 8, "one edge free")
        if is_outstanding(w, element)
        else Assigned(element, element.plates, 9, "both edges supported")
        for element in w.geometry.elements
    ]


def _in_beam(w: Working, element: Element, plate: Plate, bending: Bending) -> tuple[int, str]:
    start, end = plate.reach(bending.toward)
    # An outstand's root lies half a web beyond the axis that the web is on.
    axis = 1.001 * max(w.geometry.section.thicknesses)
    if not plate.slope(bending.toward) or min(start, end) > axis:
        if is_outstanding(w, element):
            return 15, "all compressed, one edge free"
        return 16, "all compressed, both edges supported"
    if is_outstanding(w, element):
        if end > start:
            return 17, "bent in its plane, compressed edge free"
        if -end >= start:
            return 18, "bent in its plane, compressed edge supported"
        return 15, "mostly compressed, one edge free"
    stiffener = w.options.stiffeners and w.options.stiffeners.horizontal
    near = ("both", "top" if bending.toward[1] > 0 else "bottom")
    if stiffener and bending.axis == "x" and stiffener.near in near:
        return 19, "bent in its plane, with a horizontal stiffener"
    return 18, "bent in its plane, both edges supported"


def in_beam(w: Working, bending: Bending) -> list[Assigned]:
    found = []
    for element in w.geometry.elements:
        alike: dict[tuple[int, str], list[Plate]] = {}
        for plate in element.plates:
            # The backs of a pair lie on the axis between them, and are hardly stressed.
            on_axis = w.geometry.section.doubled and plate.t <= bending.c / 4
            if max(plate.reach(bending.toward)) > (plate.t if on_axis else 1e-6 * bending.c):
                alike.setdefault(_in_beam(w, element, plate, bending), []).append(plate)
        found += [Assigned(element, tuple(plates), *key) for key, plates in alike.items()]
    return found


def slenderness(w: Working, assigned: Assigned) -> Value:
    element, b = assigned.element, assigned.element.b
    if element.plates[0].lip is not None and is_outstanding(w, element):
        b = Value(f"{b.symbol}o", b + element.t, Length, "Flange, to the lip's face", "geometry")
    note = f"{element.name.capitalize()}: {assigned.why}"
    clause = AA.cite(f"3.4.{assigned.number}")
    return w.let(f"lamb_{element.number}", "b / t", note, clause, b=b, t=element.t)


def visible_buckling(w: Working, assigned: Assigned, symbol: str) -> Value:
    formula = f"pi**2 * E / (n_a * ({PLATE_COEFFICIENTS[assigned.number]} * lamb)**2)"
    lamb = slenderness(w, assigned)
    return w.let(symbol, formula, "Buckling would become visible", AA.cite("4.7.1"), lamb=lamb)


def stress(w: Working, assigned: Assigned, welded: bool, symbol: str = "") -> Allowable:
    symbol = symbol or f"F_{assigned.number}{'w' * welded}_{assigned.element.number}"
    return w.stresses.buckling(assigned.number, slenderness(w, assigned), welded, symbol)


def limit(assigned: Assigned, welded: bool) -> Limit:
    what = f"{assigned.element.name.capitalize()}: {assigned.why}"
    return Limit(what, str(assigned.number), lambda w, symbol: stress(w, assigned, welded, symbol))


def appearance_limits(w: Working, assigned: Sequence[Assigned]) -> list[Limit]:
    """No average lifts these: the most slender element is the one that is seen to buckle."""

    def one(each: Assigned) -> Limit:
        what = f"{each.element.name.capitalize()}: no visible buckling"
        return Limit(what, "4.7.1", lambda w, symbol: Allowable(visible_buckling(w, each, symbol)))

    return [one(a) for a in assigned if w.options.appearance and a.number in PLATE_COEFFICIENTS]


def weighted(
    w: Working, symbol: str, parts: Sequence[tuple[Assigned, Allowable]], clause: str
) -> Allowable:
    """The average by area, in which a web that is bent in its plane counts by a sixth."""
    areas, stresses = list[Value](), [allowable.stress for _, allowable in parts]
    for assigned, _ in parts:
        element, count = assigned.element, len(assigned.plates)
        formula = f"{count} * " * (count > 1) + "b * t" + " / 6" * (assigned.number >= 18)
        note, name = f"{element.name.capitalize()} area counted", f"A_{element.number}"
        name += f"_{assigned.number}" * any(area.symbol == name for area in areas)
        areas.append(w.let(name, formula, note, AA.cite(clause), b=element.b, t=element.t))
    products = " + ".join(f"{F.symbol} * {A.symbol}" for F, A in zip(stresses, areas, strict=True))
    formula = f"({products}) / ({' + '.join(A.symbol for A in areas)})"
    average = w.log.let(symbol, formula, [*areas, *stresses], "Weighted average", AA.cite(clause))
    return Allowable(average, least((each for _, each in parts), key=lambda a: a.stress).point)


def local_limits(w: Working, assigned: Sequence[Assigned], welded: bool) -> list[Limit]:
    """Each element's own limit, or their average where that is asked for and there is a flange."""
    numbers, clause = {a.number for a in assigned}, "4.7.3" if w.geometry.section.pitch else "4.7.2"
    has_flange = 17 not in numbers and min(numbers, default=17) < 17

    def average(w: Working, symbol: str) -> Allowable:
        return weighted(w, symbol, [(a, stress(w, a, welded)) for a in assigned], clause)

    own = [limit(each, welded) for each in assigned]
    if w.options.weighted_average and len(assigned) > 1 and has_flange:
        own = [each._replace(averaged=True) for each in own]
        own.append(Limit("Their average, by area", clause, average))
    return own + appearance_limits(w, assigned)
