"""J6: the sheets tear out, break across, or lose a block. With D2, yield of the whole width."""

from calcdoc.record import GEOMETRY, Value, clause
from calcdoc.standards.aisi_s100_16.connections.basis import Basis, Factors, Sheet
from calcdoc.standards.aisi_s100_16.connections.pattern import Pattern
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.ties import least
from calcdoc.units import Area, Force, Length, Number, Stress

FACTORS = {"weld": Factors(2.50, 0.60), "bolt": Factors(2.22, 0.65), "screw": Factors(3.00, 0.50)}
"""Table J6-1."""
YIELD = Factors(1.67, 0.90)


@clause(AISI, "J6.1")
def _tear_out(n: Number, t: Length, e_net: Length, F_u: Stress) -> Force:
    A_nv = 2 * n * t * e_net  # Net area in shear [Eq. J6.1-2]
    P_nv = 0.6 * F_u * A_nv  # Shear rupture [Eq. J6.1-1]
    return P_nv


@clause(AISI, "Eq. J6.2-1")
def _tension_rupture(U_sl: Number, A_nt: Area, F_u: Stress) -> Force:
    P_nt = F_u * U_sl * A_nt  # Tension rupture
    return P_nt


@clause(AISI, "Eq. J6.2-4")
def _flat_lag(d: Length, b: Length, n_t: Number) -> Number:
    U_sl = 0.9 + 0.1 * d / (b / n_t)  # Shear lag, flat sheet
    return U_sl


@clause(AISI, "Eq. J6.2-6")
def _bolted_angle_lag(b_o: Length, b: Length, x_bar: Length, L_c: Length) -> Number:
    U_sl = 1 / (1.1 + 0.5 * b_o / (b_o + b) + 2 * x_bar / L_c)  # Shear lag, angle
    return U_sl


@clause(ONE_SOURCE, "Eq. J6.2-8")
def _bolted_channel_lag(b_o: Length, b: Length, x_bar: Length, L_c: Length) -> Number:
    U_sl = 1 / (1.1 + b_o / (b + 2 * b_o) + x_bar / L_c)  # Shear lag, channel
    return U_sl


@clause(ONE_SOURCE, "Eq. J6.2-5")
def _welded_angle_lag(x_bar: Length, L_c: Length) -> Number:
    U_sl = max(min(1 - 1.2 * x_bar / L_c, 0.9), 0.4)  # Shear lag, welded angle
    return U_sl


@clause(ONE_SOURCE, "Eq. J6.2-7")
def _welded_channel_lag(x_bar: Length, L_c: Length) -> Number:
    U_sl = max(min(1 - 0.36 * x_bar / L_c, 0.9), 0.5)  # Shear lag, welded channel
    return U_sl


@clause(AISI, "J6.3")
def _block_shear(A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> Force:
    P_nr = min(0.6 * F_y * A_gv, 0.6 * F_u * A_nv) + F_u * A_nt  # Block shear
    return P_nr


def _check(joint: Basis, name: str, title: str, sheet: Sheet, nominal: Value) -> None:
    force, by = joint.force_in(sheet), FACTORS[joint.what]
    joint.check(name, f"{title}, {sheet.name}", force, nominal, by, each=False)


def _size(joint: Basis, symbol: str, formula: str, using: list[Value | None], note: str) -> Value:
    return joint.log.let(symbol, formula, filter(None, using), note, GEOMETRY)


def check_rupture(joint: Basis, at: Pattern) -> None:
    """Of sheets that are joined at points."""
    if not joint.V:
        return
    joint.log.heading("Rupture, in the weaker sheet")
    joint.in_weaker(lambda sheet: _check_tear_out(joint, sheet, at))
    joint.in_weaker(lambda sheet: _check_net_section(joint, sheet, at))
    joint.in_weaker(lambda sheet: _check_block(joint, sheet, at))
    joint.in_weaker(lambda sheet: _check_yield(joint, sheet, _width(joint, sheet, at)))


def _check_tear_out(joint: Basis, sheet: Sheet, at: Pattern) -> None:
    """Each takes an equal share, so the least clear distance counts for all."""
    end, hole = at.ends[sheet.number - 1], at.d_h.symbol
    assert end
    formula = f"{end.symbol} - {hole} / 2"
    formula = f"min({formula}, {at.pitch.symbol} - {hole})" if at.pitch else formula
    e_net = _size(joint, "e_net", formula, [end, at.pitch, at.d_h], "Clear distance")
    P_nv = joint.work(_tear_out, joint.n, sheet.t, e_net, sheet.F_u)
    _check(joint, "shear-rupture", "Shear rupture", sheet, P_nv)


def typed_width(sheet: Sheet) -> Value | None:
    width = sheet.part.width
    return Value(f"b_{sheet.number}", width, Length, f"Width, {sheet.name}") if width else None


def _width(joint: Basis, sheet: Sheet, at: Pattern) -> Value:
    formula = "2 * e_s" + " + (n_t - 1) * g" * bool(at.gauge)
    using = [at.edge, at.across, at.gauge]
    return typed_width(sheet) or _size(joint, "b", formula, using, "Width that is counted")


def _gross(joint: Basis, sheet: Sheet, b: Value) -> Value:
    if outstand := sheet.part.outstand:
        return Value("A_g", outstand.area, Area, f"Gross area, {sheet.name}")
    return _size(joint, "A_g", f"{b.symbol} * {sheet.t.symbol}", [b, sheet.t], "Gross area")


def _check_net_section(joint: Basis, sheet: Sheet, at: Pattern) -> None:
    """With one row, an angle or a channel has only its joined width counted."""
    b, outstand, t = _width(joint, sheet, at), sheet.part.outstand, sheet.t
    holes, using = f"n_t * {at.d_h.symbol}", [at.across, at.d_h, t, b]
    if outstand and at.pitch:
        A_g = _gross(joint, sheet, b)
        A_nt = _size(joint, "A_nt", f"A_g - {holes} * {t.symbol}", [A_g, *using], "Net area")
        formula, note = f"(n_l - 1) * {at.pitch.symbol}", "Length of the joint"
        L_c = _size(joint, "L_c", formula, [at.along, at.pitch], note)
        rule = _bolted_angle_lag if outstand.shape == "angle" else _bolted_channel_lag
        b_o = Value("b_o", outstand.leg, Length, "Free leg or flange")
        U_sl = joint.work(rule, b_o, b, _centroid(outstand.centroid), L_c)
    else:
        A_nt = _size(joint, "A_nt", f"({b.symbol} - {holes}) * {t.symbol}", [*using], "Net area")
        U_sl = joint.work(_flat_lag, at.d, b, at.across)
    _check_tension(joint, sheet, U_sl, A_nt)


def _centroid(size: float) -> Value:
    return Value("x_bar", size, Length, "From the shear plane to the centroid")


def _check_tension(joint: Basis, sheet: Sheet, U_sl: Value, A_nt: Value) -> None:
    rule = _tension_rupture
    if getattr(U_sl.clause, "source", None) is ONE_SOURCE:
        rule = rule.citing(ONE_SOURCE.cite(rule.citation.number))
    P_nt = joint.work(rule, U_sl, A_nt, sheet.F_u)
    _check(joint, "tension-rupture", "Tension rupture", sheet, P_nt)


def _check_yield(joint: Basis, sheet: Sheet, b: Value) -> None:
    using, formula = [_gross(joint, sheet, b), sheet.F_y], f"A_g * {sheet.F_y.symbol}"
    T_n = joint.log.let("T_n", formula, using, "Yield", AISI.cite("Eq. D2-1"), Force)
    joint.check("yield", f"Yield, {sheet.name}", joint.force_in(sheet), T_n, YIELD, each=False)


def _check_block(joint: Basis, sheet: Sheet, at: Pattern) -> None:
    """The weakest of the block between the outer lines, those outside them, and one to an edge."""
    end, h, t = at.ends[sheet.number - 1], at.d_h.symbol, sheet.t.symbol
    assert end
    using: list[Value | None] = [end, at.edge, at.pitch, at.gauge, at.along, at.across, at.d_h]
    using.append(sheet.t)
    gross, net = end.symbol, f"{end.symbol} - {h} / 2"
    if at.pitch:
        gross = f"({gross} + (n_l - 1) * {at.pitch.symbol})"
        net += f" + (n_l - 1) * ({at.pitch.symbol} - {h})"
    inner, outer = f"(n_t - 1) * (g - {h})", f"e_s - {h} / 2"
    blocks = {"to an edge": ("", f"({inner} + {outer})" if at.gauge else f"({outer})")}
    if at.gauge:
        blocks |= {
            "between the lines": ("2 * ", inner),
            "at both edges": ("2 * ", f"2 * ({outer})"),
        }

    def strength(name: str) -> Value:
        planes, across = blocks[name]
        areas = (
            _size(joint, "A_gv", f"{planes}{gross} * {t}", using, f"In shear, block {name}"),
            _size(joint, "A_nv", f"{planes}({net}) * {t}", using, "Net, in shear"),
            _size(joint, "A_nt", f"{across} * {t}", using, "Net, in tension"),
        )
        return joint.work(_block_shear, *areas, sheet.F_y, sheet.F_u)

    with joint.trying():
        weakest = least(reversed(blocks), strength)
    _check(joint, "block-shear", "Block shear", sheet, strength(weakest))


def check_welded_rupture(joint: Basis, L: Value, is_along: bool) -> None:
    """Of sheets joined along lines. A support of no given width is as wide as its sheet."""
    first, second = joint.sheets
    b_1 = typed_width(first)
    assert b_1
    joint.log.heading("Rupture, in the weaker sheet")

    def across(sheet: Sheet) -> None:
        b, outstand = typed_width(sheet) or b_1, sheet.part.outstand
        if outstand and is_along:
            rule = _welded_angle_lag if outstand.shape == "angle" else _welded_channel_lag
            U_sl, A_nt = joint.work(rule, _centroid(outstand.centroid), L), _gross(joint, sheet, b)
        else:
            U_sl = Value("U_sl", 1, Number, "No shear lag in this width", ONE_SOURCE.cite("J6.2"))
            formula = f"{b.symbol} * {sheet.t.symbol}"
            A_nt = _size(joint, "A_nt", formula, [b, sheet.t], "Joined area")
        _check_tension(joint, sheet, U_sl, A_nt)

    joint.in_weaker(across)
    if is_along and joint.spec.across > 1:
        t, gauge = second.t, joint.spec.gauge
        g = Value("g", gauge, Length, "Between the welds") if gauge else b_1
        n_l = Value("n_l", joint.spec.along, Number, "Number along the force")
        A_gv = _size(joint, "A_gv", f"2 * n_l * L * {t.symbol}", [n_l, L, t], "In shear")
        A_nt = _size(joint, "A_nt", f"{g.symbol} * {t.symbol}", [g, t], "In tension")
        P_nr = joint.work(_block_shear, A_gv, A_gv, A_nt, second.F_y, second.F_u)
        _check(joint, "block-shear", "Block shear", second, P_nr)
    joint.in_weaker(lambda sheet: _check_yield(joint, sheet, typed_width(sheet) or b_1))
