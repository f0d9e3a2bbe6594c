"""Allowable stresses in shear and torsion: specifications 20 and 21, and 4.2."""

from math import sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, OutOfRange, Value, clause
from calcdoc.standards.aa_1967.limits import Limit, least
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stiffeners import spacing_within
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working, as_value
from calcdoc.standards.aluminum.geometry import Axis, Element
from calcdoc.standards.demands import Member
from calcdoc.units import Area, Length, Number, Span


class Resistance(NamedTuple):
    allowable: Allowable
    divisor: Value
    """What the force or torque is divided by to give the stress."""


@clause(AA, "3.4.21")
def stiffened_web_slenderness(h: Length, s: Length, t: Length) -> Number:
    a_1 = min(h, s)  # Shorter side of the panel
    a_2 = max(h, s)  # Longer side
    a_e = a_1 / sqrt(1 + 0.7 * (a_1 / a_2) ** 2)  # Equivalent width
    lamb_s = a_e / t  # Stiffened web
    return lamb_s


@clause(AA, "4.2")
def tube_shear_slenderness(R: Length, t: Length, L_t: Span) -> Number:
    """Round tube: equivalent `h / t` for specification 20."""
    lamb_s: Number = 2.9 * (R / t) ** (5 / 8) * (L_t / R) ** (1 / 4)
    return lamb_s


def _stress(w: Working, number: int, lamb: float, symbol: str) -> Allowable:
    """Any weld counts in full, as 7.1.4 shares out only tension and compression."""
    return w.stresses.buckling(number, as_value(lamb), bool(w.options.welded), symbol)


def _round(w: Working, member: Member) -> Allowable:
    if w.geometry.section.shape == "rod":
        return _solid(w)
    return _stress(w, 20, w.log.run(tube_shear_slenderness, *w.geometry.wall, member.length), "F_s")


def _solid(w: Working, axis: Axis = "y") -> Allowable:
    note, symbol = "A solid does not buckle in shear", "F_s" + "x" * (axis == "x")
    return w.stresses.braced(20, note, bool(w.options.welded), symbol)


def _bar(w: Working, axis: Axis) -> Allowable:
    (d, t), section = w.geometry.sides, w.geometry.section
    if (section.depth > section.width) != (axis == "y") or d <= 2 * t:
        return _solid(w, axis)
    note = "Edges free, so 2.4 times the depth stands for `h`"
    lamb = w.let("lamb_s", "2.4 * d / t", note, AA.cite("3.4.20"), d=d, t=t)
    return _stress(w, 20, lamb, "F_s" + "x" * (axis == "x"))


def _web(web: Element, spacing: float | None) -> Limit:
    name, plate, cited = web.name.capitalize(), web.plates[0], AA.cite("3.4.20")
    s = Value("s", spacing or 0, Length, "Stiffener spacing")
    formula, what = "b / t", f"{name}: unstiffened"
    if plate.free or plate.lip is not None:
        # Specification 20 assumes two supported edges. With one, the buckling coefficient is 1.2.
        formula, what = "2.4 * b / t", f"{name}: one edge free, so 2.4 `b` stands for `h`"

    def plain(w: Working, symbol: str) -> Allowable:
        return _stress(w, 20, w.let("lamb_s", formula, what, cited, b=web.b, t=web.t), symbol)

    def stiffened(w: Working, symbol: str) -> Allowable:
        return _stress(w, 21, w.log.run(stiffened_web_slenderness, web.b, s, web.t), symbol)

    return Limit(f"{name}: stiffened", "21", stiffened) if spacing else Limit(what, "20", plain)


def _least(w: Working, webs: list[Element], symbol: str, spacing: float | None = None) -> Allowable:
    limits = [_web(web, spacing) for web in webs]
    return least(w, symbol, limits, "Allowable shear stress", bool(w.options.welded))


def _at_the_peak(w: Working, axis: Axis, webs: list[Element], A_w: Value, symbol: str) -> Value:
    """The shear area that gives V Q/(I t), and never less than the mean stress."""
    geometry, count = w.geometry, sum(len(web.plates) for web in webs)
    about: Axis = "x" if axis == "y" else "y"
    peak, note = f"{count} * " * (count > 1) + "I * t / Q", "Shear area, for the peak stress"
    if geometry.section.shape not in ("tube", "hat") and not geometry.section.pitch:
        peak, note = f"1.1 * {peak}", "Shear area: the mean stands if the peak is within 10 %"
    using = {"I": geometry.I[about], "Q": geometry.first_moment(about)}
    t = min(web.t for web in webs)
    return w.let(symbol, f"min(A, {peak})", note, AA.cite("2.2"), A=A_w, t=t, **using)


def _shear(w: Working, member: Member, axis: Axis) -> Resistance:
    geometry, shape, symbol = w.geometry, w.geometry.section.shape, "A_v" + "x" * (axis == "x")
    if shape in ("pipe", "rod", "bar"):
        formula = {"pipe": "A / 2", "rod": "3 * A / 4", "bar": "2 * A / 3"}[shape]
        allowable = _bar(w, axis) if shape == "bar" else _round(w, member)
        return Resistance(allowable, w.let(symbol, formula, "Shear area", STATICS, A=geometry.A))
    if geometry.section.pitch and axis == "x":
        raise OutOfRange("No specification covers a wide sheet sheared in its own plane.")
    along = (0, 1) if axis == "y" else (1, 0)
    webs = [e for e in geometry.elements if e.plates[0].slope(along) and e.name != "lip"]
    held = [e for e in webs if not e.plates[0].free and e.plates[0].lip is None]
    spacing = spacing_within(w.options, member) if axis == "y" else None
    allowable, terms, using = _least(w, held or webs, "F_s" + "x" * (axis == "x"), spacing), [], []
    for web in held or webs:
        count, slope = len(web.plates), web.plates[0].slope(along)
        rise = web.b
        if slope < 1:
            rise = Value(f"h_{web.number}", web.b * slope, Length, "Rise of the web", GEOMETRY)
        terms.append(f"{count} * " * (count > 1) + f"{rise.symbol} * {web.t.symbol}")
        using += [rise, web.t]
    if held:
        A_w = w.log.let(f"{symbol}w", " + ".join(terms), using, "Clear area of the webs", GEOMETRY)
        return Resistance(allowable, _at_the_peak(w, axis, held, A_w, symbol))
    # In a plate with a free edge, the stress peaks at 1.5 times its mean.
    formula = f"({' + '.join(terms)}) / 1.5"
    return Resistance(allowable, w.log.let(symbol, formula, using, "Shear area", STATICS))


def in_shear(w: Working, member: Member, along: Axis) -> Resistance:
    return w.once(("shear", along, member.length), lambda: _shear(w, member, along))


def _torsion(w: Working, member: Member) -> Resistance:
    geometry, section, note = w.geometry, w.geometry.section, "Torsion modulus"
    if section.is_round:
        allowable, using = _round(w, member), {"I": geometry.I["x"], "R": geometry.wall[0]}
        return Resistance(allowable, w.let("Z_t", "2 * I / R", note, STATICS, **using))
    if section.shape != "tube":
        raise OutOfRange("The specifications cover torsion in tubes only.", AA.cite("4.2"))
    A_m = Value("A_m", section.enclosed, Area, "Area within mid-thickness", GEOMETRY)
    allowable, t = _least(w, geometry.elements, "F_st"), min(e.t for e in geometry.elements)
    return Resistance(allowable, w.let("Z_t", "2 * A * t", note, STATICS, A=A_m, t=t))


def in_torsion(w: Working, member: Member) -> Resistance:
    return w.once(("torsion", member.length), lambda: _torsion(w, member))
