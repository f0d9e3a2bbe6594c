"""G2.1, G2.2 and G2.4: the web of a welded I shape, between transverse stiffeners."""

from math import sqrt

from calcdoc.record import STATICS, Log, Value, clause
from calcdoc.sections.fabricated import flange
from calcdoc.standards.aisc_360_22 import shear
from calcdoc.standards.aisc_360_22.basis import Basis, valued
from calcdoc.standards.aisc_360_22.options import Stiffeners
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.steel import E
from calcdoc.units import Force, Inertia, Length, Number, Stiffness, Stress


@clause(AISC, "G2.1(b)")
def _panel_coefficient(a: Length, h: Length) -> Number:
    if a / h <= 3:  # The stiffeners count
        k_v = 5 + 5 / (a / h) ** 2  # Buckling coefficient [Eq. G2-5]
    else:  # The stiffeners are too far apart to count
        k_v = 5.34  # Buckling coefficient
    return k_v


@clause(AISC, "Eq. G2-7")
def _full_field(V_y: Force, C_v2: Number, a: Length, h: Length) -> Force:
    """Nominal shear strength, with a tension field."""
    V_nt = V_y * (C_v2 + (1 - C_v2) / (1.15 * sqrt(1 + (a / h) ** 2)))
    return V_nt


@clause(ONE_SOURCE, "Eq. G2-8")
def _narrow_field(V_y: Force, C_v2: Number, a: Length, h: Length) -> Force:
    """Nominal shear strength, with a narrow tension field."""
    V_nt = V_y * (C_v2 + (1 - C_v2) / (1.15 * (a / h + sqrt(1 + (a / h) ** 2))))
    return V_nt


@clause(ONE_SOURCE, "G2.4")
def _stiffness_needed(
    rho_w: Number, a: Length, h: Length, t_w: Length, E: Stress, F_y: Stress
) -> Inertia:
    I_st1 = h**4 / 40 * (F_y / E) ** 1.5  # For the panel's whole strength [Eq. G2-18]
    I_st2 = max(2.5 / (a / h) ** 2 - 2, 0.5) * min(a, h) * t_w**3  # For its buckling strength
    I_req = I_st2 + max(I_st1 - I_st2, 0) * rho_w  # Stiffness needed [Eq. G2-17]
    return I_req


def _has_stout_flanges(log: Log, basis: Basis) -> bool:
    shape = basis.shape
    (b_t, t_t), (b_b, t_b) = flange(shape, True), flange(shape, False)
    areas = f"{b_t.symbol} * {t_t.symbol} + {b_b.symbol} * {t_b.symbol}"
    test = f"2 * d * t_w / ({areas}) <= 2.5 and h / {min(b_t, b_b).symbol} <= 6"
    using = b_t, t_t, b_b, t_b, shape["d"], shape["t_w"], shape["h"]
    notes = "The flanges anchor a full tension field", "The flanges anchor only a narrow field"
    return log.test(test, using, *notes, AISC.cite("G2.2"))


def _panel(log: Log, basis: Basis, given: Stiffeners, V_r: Value, is_end: bool) -> None:
    shape, F_y, name = basis.shape, basis.F_y, "end" if is_end else "interior"
    size = (given.end_spacing if is_end else None) or given.spacing
    a, h = log.given("a", size, Length, f"Between stiffeners, {name} panel"), shape["h"]
    k_v = log.run(_panel_coefficient, a, h)
    V_n, C_v2 = shear.web_panel(log, basis, k_v)
    using = [F_y, shape["d"], shape["t_w"]]
    V_y = log.let("V_y", "0.6 * F_y * d * t_w", using, "Shear at yield", AISC.cite("G2"), Force)
    cited = V_n.clause
    if not is_end and C_v2 < 1 and a <= 3 * h:
        rule = _full_field if _has_stout_flanges(log, basis) else _narrow_field
        V_nt = valued(log.run(rule, V_y, C_v2, a, h))
        cited = max(V_n, V_nt).clause
        V_n = log.let("V_nm", "max(V_n, V_nt)", [V_n, V_nt], "The greater", cited, Force)
    V_c = basis.available(log, "V_c", V_n, shear.SHEAR, "shear strength")
    log.check("shear", f"Shear, {name} panel", V_r, V_c, cited)

    cited = ONE_SOURCE.cite("G2.4")
    rho_w = Value("rho_w", 0, Number, "The web yields before it buckles", cited)
    if V_n > 1.001 * C_v2 * V_y:
        V_b = log.let("V_b", "C_v2 * V_y", [C_v2, V_y], "Shear at buckling", cited, Force)
        V_c2 = basis.available(log, "V_c2", V_b, shear.SHEAR, "shear at buckling")
        formula = f"min(max(({V_r.symbol} - V_c2) / (V_c - V_c2), 0), 1)"
        rho_w = log.let("rho_w", formula, [V_r, V_c, V_c2], "Use of the reserve", cited, Number)
    I_req = log.run(_stiffness_needed, rho_w, a, h, shape["t_w"], E, F_y)
    formula = "t_st * (2 * b_st + t_w)**3 / 12" if given.pair else "t_st * b_st**3 / 3"
    using = [*_plate(given), shape["t_w"]]
    I_st = log.let("I_st", formula, using, "Moment of inertia of a stiffener", cited, Inertia)
    log.check("stiffener", "Stiffness of the stiffeners", I_req, I_st, cited)


def _plate(given: Stiffeners) -> tuple[Value, Value]:
    return (
        Value("b_st", given.width, Length, "Stiffener width"),
        Value("t_st", given.thickness, Length, "Stiffener thickness"),
    )


def check(log: Log, basis: Basis, given: Stiffeners, V_r: Value, is_analyzed: bool) -> None:
    """The largest shear is checked in both kinds of panel: the shorter may need more stiffness."""
    if given.panel and not is_analyzed:
        ends = [given.panel == "end"]
    else:
        ends = [True, False] if (given.end_spacing or given.spacing) != given.spacing else [True]
    for is_end in ends:
        _panel(log, basis, given, V_r, is_end)
    cited, using = ONE_SOURCE.cite("G2.4"), [*_plate(given), E, basis.F_y]
    lamb = log.let("lamb_st", "b_st / t_st", using, "Stiffener slenderness", cited, Number)
    most = log.let("lamb_rst", "0.56 * sqrt(E / F_y)", using, "Its limit", cited, Number)
    log.check("stiffener-slenderness", "Stiffener slenderness", lamb, most, cited, is_limit=True)
    log.require("Make the stiffeners of the web's steel, and detail their welds by G2.4.")


def require_welds(log: Log, basis: Basis, V_r: Value) -> None:
    if not log.recording:
        return
    shape = basis.shape
    moment = "b_f * t_f * h_o / 2"
    keys = ["b_f", "t_f", "h_o", "I_x"]
    if "b_f" not in shape:
        moment = "max(A_ft * (y_bar - t_ft / 2), A_fb * (d - y_bar - t_fb / 2))"
        keys = ["A_ft", "A_fb", "t_ft", "t_fb", "y_bar", "d", "I_x"]
    formula, using = f"{V_r.symbol} * ({moment}) / I_x", [V_r, *(shape[key] for key in keys)]
    flow = log.let("q_w", formula, using, "Shear flow from web to flange", STATICS, Stiffness)
    log.require(
        f"Weld each flange to the web for {log.display.text(flow, Stiffness)}, and for any load "
        "that passes from the flange into the web."
    )
