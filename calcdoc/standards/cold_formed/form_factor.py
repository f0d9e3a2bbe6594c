"""Q: how far local buckling lowers the strength of a section in uniform compression."""

from collections import Counter

from calcdoc.record import Log, Value
from calcdoc.sections.thin.drawing import thin_drawing
from calcdoc.sections.thin.folds import Panel
from calcdoc.standards.cold_formed.stiffeners import Plates, slenderness
from calcdoc.standards.cold_formed.widths import Widths
from calcdoc.ties import greatest
from calcdoc.units import Area, Number


def weakest_outstand(plates: Plates) -> Panel | None:
    """The most slender unstiffened element."""
    unstiffened = (p for p in plates.panels if not all(plates.held(plates.quiet, p)))
    return greatest(unstiffened, key=slenderness, default=None)


def outstand_stress(log: Log, plates: Plates, panel: Panel, is_angle_strut: bool = False) -> Value:
    sizes = plates.w(panel.flats), plates.t(panel.whole)
    return plates.rules.unstiffened(log, *sizes, is_angle_strut)


def form_factor(log: Log, plates: Plates, A: Value) -> Value:
    rules, f_b, cite = plates.rules, plates.rules.steel.f_b, plates.rules.cites["Q"]
    if not plates.panels:
        return log.given("Q", 1, Number, "Form factor: no flat elements", rules.cites["pipe"])
    for panel in plates.panels:
        plates.held(log, panel)
    stiffened = [panel for panel in plates.panels if plates.is_stiffened(panel)]
    f, factors = f_b, []
    if weakest := weakest_outstand(plates):
        f_c = outstand_stress(log, plates, weakest, is_angle_strut=not stiffened)
        if f_c < f_b:
            f, factors = f_c, [f"{f_c.symbol} / f_b"]
    found = Widths(plates, "load").of_all(log, stiffened, lambda _log, _panel: f)
    losses = [loss for each in found.values() for loss in each]
    scope = [f, f_b, A]
    if losses:
        terms = Counter(loss.formula for loss in losses)
        formula = " - ".join(
            ["A", *(f"{n} * {term}" if n > 1 else term for term, n in terms.items())]
        )
        using = [A, *(value for loss in losses for value in loss.using)]
        scope.append(log.let("A_e", formula, using, "Effective area", cite, Area))
        factors.append("A_e / A")
    if not factors:
        return log.given("Q", 1, Number, "Form factor: fully effective", cite)
    formula = " * ".join(f"({factor})" for factor in factors)
    Q = log.let("Q", formula, scope, "Form factor", cite, Number)
    if log.recording and (hollow := [element for loss in losses for element in loss.hollow]):
        caption = "In compression; hollow parts are ineffective"
        log.figure(thin_drawing(plates.section, log.display, removed=hollow, caption=caption))
    return Q
