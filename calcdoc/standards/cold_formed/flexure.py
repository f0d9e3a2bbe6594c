"""Allowable moment, stiffness and flange curling of the effective section."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.record import STATICS, Log, Value
from calcdoc.record.value import Reference
from calcdoc.sections.thin.elements import Properties, reach
from calcdoc.sections.thin.folds import Panel
from calcdoc.sections.thin.plates import flanges, projection
from calcdoc.sections.thin.working import modulus_formula
from calcdoc.standards.cold_formed.effective import Bent, Effective
from calcdoc.standards.cold_formed.form_factor import outstand_stress
from calcdoc.standards.cold_formed.rules import work
from calcdoc.standards.cold_formed.stiffeners import geometric
from calcdoc.ties import greatest, least
from calcdoc.units import Length, Modulus, Moment, Stress

WIND_INCREASE = 4 / 3


@dataclass(frozen=True)
class Bending:
    """A section's strength in bending, before any increase for wind or earthquake."""

    section: Effective
    S: Value
    """The lesser effective modulus."""
    F_b: Value
    """The most that the compression face may carry."""
    M_a: Value
    c: float
    """From the neutral axis to the compression face."""
    compressed: Sequence[Panel]
    clause: Reference
    """The one whose stress sets `M_a`."""

    @property
    def I(self) -> Value:  # noqa: E743
        return self.section.I


def _outstand(bent: Bent, c: float) -> tuple[Panel | None, float]:
    """The unstiffened element that first reaches its stress, and the extreme stress then."""
    plates = bent.plates
    stresses = {
        panel: outstand_stress(plates.quiet, plates, panel) * c / bent.arm(panel, c)
        for panel in bent.compressed(c)[1]
    }
    return least(stresses.items(), key=lambda pair: pair[1], default=(None, float("inf")))


def allowable_moment(
    log: Log,
    bent: Bent,
    lateral: Value | None,
    *,
    raised: bool = False,
    tension: bool = True,
    curves: bool = False,
) -> Bending:
    """`raised` takes the widths at the stress as increased for wind. Without `tension`, only the
    compression face limits the moment."""
    plates, rules, axis = bent.plates, bent.plates.rules, bent.axis
    f_b, cite, factor = rules.steel.f_b, rules.cites["basic"], WIND_INCREASE if raised else 1

    def stress(part: Properties) -> float:
        c = bent.c_of(part)
        by_tension = f_b * c / (bent.size - c) if tension else f_b
        return factor * min(f_b, lateral or f_b, _outstand(bent, c)[1], by_tension)

    trials = bent.trials(stress)
    stiffened, unstiffened = bent.compressed(c := trials[-1].c)
    for panel in (*stiffened, *unstiffened):
        plates.held(log, panel)
    F_b, governs = _compression_limit(log, bent, c, lateral)
    if abs(trials[-1].f / (factor * F_b) - 1) < 1e-4:
        note = "Stress under wind or earthquake"
        f = (
            log.let("f", f"4 / 3 * {F_b.symbol}", [F_b], note, rules.cites["wind"])
            if raised
            else F_b
        )
    elif len(trials) > 1:
        f = bent.show_trials(log, trials)
    else:
        full = Effective(bent.gross.I_x, bent.gross.centroid(axis))
        formula = "{} * {} / {}".format("4 / 3 * f_b" if raised else "f_b", *bent.fibres(full))
        note = "Compression when the tension face is fully stressed"
        f = (
            log.let("f", formula, [f_b, full.centre, bent.size], note, cite, Stress)
            if stiffened
            else F_b
        )
    section = bent.effective(log, f, c, curves)
    I, (near, _), c = section.I, bent.fibres(section), bent.depth_in_compression(section)
    scope = [I, section.centre, bent.size, F_b, f_b]
    formula = modulus_formula(I, section.centre, bent.size) if tension else f"{I.symbol} / {near}"
    note = "Effective section modulus" + ("" if tension else ", compression face")
    symbol = f"S_{axis}{'e' if tension else 'c'}"
    S = log.let(symbol, formula, scope, note, rules.cites["properties"], Modulus)
    if not tension or F_b == f_b or c >= bent.size / 2 * (1 - 1e-9):
        formula = f"{F_b.symbol} * {symbol}"
    else:
        formula = f"min({F_b.symbol} * {I.symbol} / {near}, f_b * {symbol})"
    on = log if tension else plates.quiet
    M_a = on.let(f"M_a{axis}", formula, [*scope, S], "Allowable moment", cite, Moment)
    yields = M_a < F_b * I / c * (1 - 1e-9)
    return Bending(section, S, F_b, M_a, c, [*stiffened, *unstiffened], cite if yields else governs)


def _compression_limit(
    log: Log, bent: Bent, c: float, lateral: Value | None
) -> tuple[Value, Reference]:
    """The stress allowed on the compression face, and the clause that sets it."""
    plates, f_b = bent.plates, bent.plates.rules.steel.f_b
    terms, using, cites = ["f_b"], [f_b], plates.rules.cites
    limits: list[tuple[float, Reference]] = [(f_b, cites["basic"])]
    if (panel := _outstand(bent, c)[0]) and (f_c := outstand_stress(log, plates, panel)) < f_b:
        using.append(f_c)
        arm = bent.arm(panel, c)
        limits.append((f_c * c / arm, f_c.clause))
        if arm > c * (1 - 1e-6):
            terms.append(f_c.symbol)
        else:
            terms.append(f"{f_c.symbol} * c / c_u")
            using.append(geometric("c", c, Length, "Neutral axis to compression face, by trial"))
            using.append(geometric("c_u", arm, Length, "Neutral axis to the unstiffened element"))
    if lateral:
        terms.append(lateral.symbol)
        using.append(lateral)
        limits.append((lateral, cites["lateral"]))
    cite = least(limits, lambda each: each[0])[1]
    if len(terms) == 1:
        return f_b, cite
    formula, note = f"min({', '.join(terms)})", "Allowable on the compression face"
    return log.let(f"F_b{bent.axis}", formula, using, note, cite, Stress), cite


def service_section(log: Log, bent: Bent, M: Value) -> Effective:
    """The effective section for deflection under a moment."""
    gross, axis = bent.gross, bent.axis
    full = Effective(gross.I_x if axis == "x" else gross.I_y, gross.centroid(axis))
    c = bent.depth_in_compression(full)
    if not M or not (bent.compressed(c)[0] or bent.fixed):
        return full
    trials = bent.trials(lambda part: M * bent.c_of(part) / (part.I_x if axis == "x" else part.I_y))
    if len(trials) > 1:
        f = bent.show_trials(log, trials)
    else:
        formula = f"{M.symbol} * {bent.fibres(full)[0]} / {full.I.symbol}"
        using = [M, full.centre, full.I, bent.size]
        f = log.let("f", formula, using, "Extreme compression in service", STATICS, Stress)
    return bent.effective(log, f, trials[-1].c)


def curling(log: Log, bent: Bent, section: Effective, M: Value) -> Value | None:
    """How far the flange that curls most moves toward the neutral axis."""
    plates, cite = bent.plates, bent.plates.rules.cites["curling"]
    neutral = bent.top - bent.depth_in_compression(section)

    def curl(on: Log, panel: Panel) -> Value:
        flat, words = panel.whole, plates.name(panel.flats)[1]
        arm = max(abs(s - neutral) for s in reach([flat], bent.toward))
        lost = sum(loss.part.A for loss in section.losses.get(panel, ()))
        share = 1 - lost / sum(element.properties.A for element in panel.elements)
        using = [M, section.I, geometric("c_av", arm, Length, f"Neutral axis to {words}")]
        formula = f"{M.symbol} * c_av / {section.I.symbol}"
        if lost:
            using.append(geometric("rho", share, float, f"Effective share of {words}"))
            formula = f"rho * {formula}"
        f_av = on.let("f_av", formula, using, "Average stress in it", cite, Stress)
        note = "Its reach beyond the web, or half way between webs"
        w_f = geometric("w_prime", projection(panel), Length, note)
        return work(on, plates.rules.curling, w_f, f_av, plates.t(flat), bent.size)

    worst = greatest(
        flanges(bent.section, bent.face), key=lambda p: curl(plates.quiet, p), default=None
    )
    return None if worst is None else curl(log, worst)
