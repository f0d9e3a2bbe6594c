"""Lateral buckling of beams: specifications 11, 13 and 14, with 4.7.5 and 7.1.5."""

from calcdoc.record import OutOfRange, Value
from calcdoc.standards.aa_1967 import elements, welding
from calcdoc.standards.aa_1967.limits import Limit
from calcdoc.standards.aa_1967.radius import radius
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working, as_value
from calcdoc.standards.aluminum.geometry import Bending
from calcdoc.standards.demands import Segment
from calcdoc.units import Span


def _slenderness(w: Working, bending: Bending, segment: Segment) -> Value:
    L_b = _unbraced(segment)
    r = radius(w, bending, segment, L_b)
    return w.let("lamb_b", "L / r", "Single web: slenderness", AA.cite("3.4.11"), L=L_b, r=r)


def _unbraced(segment: Segment) -> Value:
    return as_value(segment.length, "L_b", Span, "Unbraced length")


def _single_web(w: Working, bending: Bending, segment: Segment, welded: bool, F: str) -> Allowable:
    lamb = _slenderness(w, bending, segment)
    if welded and welding.lengthens(w, segment.cantilever):
        column = w.let("lamb_c", "lamb / 1.2", "As a column", AA.cite("3.4.11"), lamb=lamb)
        column = welding.increased(w, column, _unbraced(segment), segment.cantilever)
        lamb = w.let("lamb_bw", "1.2 * lamb", "As a beam again", AA.cite("7.1.5"), lamb=column)
    return w.stresses.buckling(11, lamb, welded, F)


def _local_with_lateral(w: Working, bending: Bending, segment: Segment, F: str) -> Allowable | None:
    """4.7.5."""
    assigned = elements.in_beam(w, bending)
    flanges = [a for a in assigned if a.number == 15 and a.element.name != "lip"]
    if not flanges:
        return None
    lamb, b_t = _slenderness(w, bending, segment), max(elements.slenderness(w, a) for a in flanges)
    S_2, clause, note = w.stresses.unwelded_limit(15), AA.cite("4.7.5"), "The flange buckles first"
    if not w.log.test(
        f"{b_t.symbol} > max(S_2, 0.16 * lamb_b)", [b_t, S_2, lamb], note, "", clause
    ):
        return None
    formula = "pi**2 * E / (n_y * (lamb / 1.2)**(2 / 3) * (5.1 * b_t)**(4 / 3))"
    return Allowable(w.let(F, formula, "Reduced stress", clause, lamb=lamb, b_t=b_t))


def _bar(w: Working, bending: Bending, segment: Segment, welded: bool, F: str) -> Allowable:
    if not segment.length or bending.I <= bending.I_other * (1 + 1e-9):
        return w.stresses.braced(13, "A bar that cannot buckle sideways", welded, F)
    d, t = w.geometry.sides
    using = {"d": d, "t": t, "L": _unbraced(segment)}
    lamb = w.let("lamb_b", "d / t * sqrt(L / d)", "Solid bar", AA.cite("3.4.13"), **using)
    return w.stresses.buckling(13, lamb, welded, F)


def _bar_as_web(w: Working, welded: bool, F: str) -> Allowable:
    d, t = w.geometry.sides
    lamb = w.let("lamb_1", "d / t", "The bar as a web", AA.cite("3.4.18"), d=d, t=t)
    return w.stresses.buckling(18, lamb, welded, F)


def _bar_limits(w: Working, bending: Bending, segment: Segment, welded: bool) -> list[Limit]:
    limits = [Limit("Solid bar", "13", lambda w, F: _bar(w, bending, segment, welded, F))]
    # Over a length less than its depth it is a plate, which can buckle however it is braced.
    if bending.I > bending.I_other * (1 + 1e-9) and segment.length < w.geometry.sides[0]:
        what = "As a web: compressed edge braced"
        limits.append(Limit(what, "18", lambda w, F: _bar_as_web(w, welded, F)))
    return limits


def _box(w: Working, bending: Bending, segment: Segment, welded: bool, F: str) -> Allowable:
    using = {"L": _unbraced(segment), "S": bending.S_c, "I": bending.I_other}
    lamb = w.let("lamb_b", "L * S / I", "Box: slenderness", AA.cite("3.4.14"), **using)
    return w.stresses.buckling(14, lamb, welded, F)


def lateral_limits(w: Working, bending: Bending, segment: Segment, welded: bool) -> list[Limit]:
    """The limits on the extreme fibre. About a weak axis there are none, unless a stem may tip."""
    geometry, section = w.geometry, w.geometry.section
    if section.shape == "bar":
        return _bar_limits(w, bending, segment, welded)
    if section.pitch or not (bending.is_strong or (segment.length and geometry.has_stem(bending))):
        return []
    if not segment.length:
        number, what = 14 if section.shape == "tube" else 11, "The whole beam: braced all along"
        return [Limit(what, str(number), lambda w, F: w.stresses.braced(number, what, welded, F))]
    if section.shape == "tube":
        what = "The whole beam: a box"
        return [Limit(what, "14", lambda w, F: _box(w, bending, segment, welded, F))]
    if not geometry.has_single_web(bending):
        raise OutOfRange(
            "No specification covers the lateral buckling of an open shape with two webs, bent "
            "about its strong axis. Brace it continuously.",
            AA.cite("3.4.11"),
        )
    whole, together = "The whole beam: a single web", "Local and lateral buckling together"
    return [
        Limit(whole, "11", lambda w, F: _single_web(w, bending, segment, welded, F)),
        Limit(together, "4.7.5", lambda w, F: _local_with_lateral(w, bending, segment, F)),
    ]
