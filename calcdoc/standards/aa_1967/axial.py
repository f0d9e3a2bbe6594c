"""The allowable stresses of a tie and of a column."""

from typing import NamedTuple

from calcdoc import ties
from calcdoc.record import Value
from calcdoc.standards.aa_1967 import elements, holes, welding
from calcdoc.standards.aa_1967.ends import sways
from calcdoc.standards.aa_1967.limits import Limit, least
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working, as_value
from calcdoc.standards.demands import Member
from calcdoc.units import Number, Span

TWISTING = (
    "An open shape that is not symmetrical about both axes needs a special analysis of buckling "
    "by torsion and flexure before it is used as a column. Use a tube, an I, a tee, an angle or "
    "two channels back to back, or brace it against twist all along."
)


def tension_area(w: Working, member: Member) -> Value:
    A = holes.net_area(w, member)
    if member.shear_lag:
        A = w.let("A_e", "U * A", "Effective net area", AA.cite("5.1.7"), U=member.shear_lag, A=A)
    return A


def tension_stress(w: Working, A: Value) -> Value:
    def allowable(welded: bool, symbol: str) -> Allowable:
        return Allowable(w.stresses.strength(1, welded, symbol))

    return w.once(("tension", A), lambda: welding.with_welds(w, "F_t", allowable, lambda: A)).stress


class Slenderness(NamedTuple):
    ratio: Value
    length: Value
    cantilever: bool


def about(w: Working, member: Member, axis: str, r: Value | None = None) -> Slenderness | None:
    """L/r about one axis, or None where it is braced all along."""
    L, K = getattr(member, f"L_{axis}"), getattr(member, f"K_{axis}")
    if not L:
        return None
    L = as_value(L, f"L_{axis}", Span, "Unbraced length")
    if K != 1:
        L = w.let(f"L_e{axis}", "K * L", "Buckling length", AA.cite("3.2"), K=K, L=L)
    note = "Slenderness, over the length free to twist" if axis == "z" else "Slenderness"
    r = r or w.geometry.r[axis]
    ratio = w.let(f"lamb_{axis}", "L / r", note, AA.cite("3.4.7"), L=L, r=r)
    return Slenderness(ratio, L, sways(member, axis))


def _slendernesses(w: Working, member: Member) -> list[Slenderness]:
    geometry, section = w.geometry, w.geometry.section
    lengths = {a: getattr(member, f"K_{a}") * getattr(member, f"L_{a}") for a in "xyz"}
    if section.pitch:
        found = [about(w, member, "x")]
    elif geometry.I_xy and lengths["x"] and lengths["y"]:
        found = [about(w, member, ties.greatest("xy", key=lengths.__getitem__), geometry.r_min)]
    elif lengths["x"] == lengths["y"] and sways(member, "x") == sways(member, "y"):
        found = [about(w, member, ties.least("xy", key=geometry.r.__getitem__))]
    else:
        found = [about(w, member, axis) for axis in "xy"]
    # The edition has no formula for twisting alone, so a brace that allows twist does not count.
    if section.is_open and lengths["z"] > lengths["y"] * (1 + 1e-9):
        found.append(about(w, member, "z", geometry.r_min if geometry.I_xy else geometry.r["y"]))
    return [each for each in found if each]


def _largest(w: Working, symbol: str, ratios: list[Value]) -> Value:
    if len(ratios) == 1:
        return ratios[0]
    formula = f"max({', '.join(ratio.symbol for ratio in ratios)})"
    return w.log.let(symbol, formula, ratios, "Governing slenderness", AA.cite("3.4.7"), Number)


def _whole_column(w: Working, member: Member, welded: bool, symbol: str) -> Allowable:
    if not (found := _slendernesses(w, member)):
        return w.stresses.braced(7, "Column braced all along", welded, symbol)
    if welded and any(welding.lengthens(w, each.cantilever) for each in found):
        lamb = _largest(w, "lamb_w", [welding.increased(w, *each) for each in found])
    else:
        lamb = _largest(w, "lamb", [each.ratio for each in found])
    return w.stresses.buckling(7, lamb, welded, symbol)


def _round_wall(w: Working, welded: bool, symbol: str) -> Allowable:
    R, t = w.geometry.wall
    lamb = w.let("lamb_1", "R / t", "Round wall", AA.cite("3.4.10"), R=R, t=t)
    return w.stresses.buckling(10, lamb, welded, symbol)


def _flat_bar(w: Working, welded: bool, symbol: str) -> Allowable:
    d, t = w.geometry.sides
    lamb = w.let("lamb_1", "d / (2 * t)", "Each half of the bar", AA.cite("3.4.8"), d=d, t=t)
    return w.stresses.buckling(8, lamb, welded, symbol)


def _local_with_overall(
    w: Working, member: Member, assigned: list[elements.Assigned], welded: bool
) -> list[Limit]:
    """4.7.4, for a tube, or a shape whose flanges are supported on both edges."""
    plates, found = [a for a in assigned if a.number == 9], _slendernesses(w.quiet, member)
    if not found or all(a.element.name == "web" for a in plates):
        return []
    widest = ties.greatest(plates, key=lambda a: a.element.b / a.element.t)
    S_2, longest = w.stresses.unwelded_limit(9), max(each.ratio for each in found)
    if elements.slenderness(w.quiet, widest) <= max(S_2, 0.6 * longest):
        return []

    def work(w: Working, symbol: str) -> Allowable:
        lamb = _largest(w, "lamb", [each.ratio for each in _slendernesses(w, member)])
        b_t, clause = elements.slenderness(w, widest), AA.cite("4.7.4")
        test, note = f"{b_t.symbol} > max(S_2, 0.6 * {lamb.symbol})", "The walls buckle first"
        w.log.test(test, [b_t, S_2, lamb], note, note, clause)
        formula = "pi**2 * E / (n_u * lamb**(2 / 3) * (1.6 * b_t)**(4 / 3))"
        return Allowable(w.let(symbol, formula, "Reduced stress", clause, lamb=lamb, b_t=b_t))

    # The clause also holds the stress to specification 9, whatever the average.
    capped = [elements.limit(widest, welded)] * w.options.weighted_average
    return [Limit("Local and overall buckling together", "4.7.4", work), *capped]


def _column(w: Working, member: Member, welded: bool, symbol: str) -> Allowable:
    limits = [Limit("The whole column", "7", lambda w, F: _whole_column(w, member, welded, F))]
    if w.geometry.section.shape == "pipe":
        limits.append(Limit("Round wall", "10", lambda w, F: _round_wall(w, welded, F)))
    if w.geometry.section.shape == "bar" and w.geometry.sides[0] > 2 * w.geometry.sides[1]:
        what = "Each half: one edge free"
        limits.append(Limit(what, "8", lambda w, F: _flat_bar(w, welded, F)))
    assigned = elements.in_column(w)
    limits += elements.local_limits(w, assigned, welded)
    limits += _local_with_overall(w, member, assigned, welded)
    return least(w, symbol, limits, "Allowable axial stress", welded)


def column_stress(w: Working, member: Member) -> Allowable:
    def allowable(welded: bool, symbol: str) -> Allowable:
        return _column(w, member, welded, symbol)

    lengths = member.L_x, member.L_y, member.L_z, member.K_x, member.K_y, member.K_z
    key = "column", *(round(each, 9) for each in lengths), *(sways(member, a) for a in "xyz")
    return w.once(key, lambda: welding.with_welds(w, "F_a", allowable, lambda: w.geometry.A))
