"""Story drift under wind and earthquake, to second order at full stiffness."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.combinations import ASCE_7_22, case_type, expand
from calcdoc.analysis.frame import Array
from calcdoc.calculations.base import Context
from calcdoc.calculations.frame.loadings import drifts
from calcdoc.calculations.frame.loads import FrameLoading
from calcdoc.calculations.frame.model import ANALYSIS, Model
from calcdoc.calculations.frame.spans import Story
from calcdoc.calculations.loads.working import ONE_SOURCE, Work
from calcdoc.calculations.members.limits import Limit
from calcdoc.calculations.members.states import has_type
from calcdoc.calculations.plane.tables import Row
from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Citation, Log, Value, clause
from calcdoc.record.items import literal
from calcdoc.record.parser import positional
from calcdoc.record.source import Worked
from calcdoc.ties import greatest
from calcdoc.units import Force, Length, Number, Span
from calcdoc.units.numbers import ratio_text

KINDS = {"W": "wind", "E": "seismic"}
_WIND, _SERVICE_WIND = ("W", "service"), 0.6
"""Wind at service level over that at strength level."""


@clause(ASCE_7_22, "12.8.6")
def _design_drift(C_d: Number, Delta_e: Length, I_e: Number) -> Length:
    """Design story drift."""
    Delta = C_d * Delta_e / I_e
    return Delta


@clause(ONE_SOURCE, "12.8.7")
def _stability(P_x: Force, Delta_1: Length, V_x: Force, h_s: Span) -> Number:
    """Stability coefficient."""
    theta = P_x * Delta_1 / (V_x * h_s)
    return theta


@clause(ONE_SOURCE, "12.8.7")
def _greatest_stability(C_d: Number) -> Number:
    """Its limit, with `beta` = 1."""
    theta_max = min(0.5 / C_d, 0.25)
    return theta_max


class Quake(NamedTuple):
    C_d: Value
    I_e: Value
    limit: Limit


def quake_rules(loading: FrameLoading) -> Quake | None:
    """What was typed may only be stricter than the `seismic` that the forces come from."""
    typed, found = loading.layout.spec.drift, list[Quake]()
    notes = {"C_d": "Deflection amplification factor", "I_e": "Importance factor"}
    for each in (x.taking.source for x in loading.referred.values() if x.taking.kind == "seismic"):
        for key in (key for key in notes if getattr(typed, key)):
            raise InputError(f"comes from {each.id}.", "drift", key)
        cited, limit = Worked(f"calculation {literal(each.id)}"), typed.seismic or Limit()
        C_d, I_e = (
            Value(k, each.values[k].value, Number, note, cited) for k, note in notes.items()
        )
        assert each.loads
        divisor = max(round(1 / each.loads.facts["drift"], 2), limit.divisor or 0)
        found.append(Quake(C_d, I_e, Limit(divisor, limit.length)))
    if found:
        return max(found, key=lambda each: each.C_d / each.I_e * (each.limit.divisor or 0))
    if typed.seismic is None or (typed.seismic and not typed.C_d):
        return None
    C_d, I_e = (Value(k, getattr(typed, k) or 1, Number, note) for k, note in notes.items())
    return Quake(C_d, I_e, typed.seismic)


class Sway(NamedTuple):
    """One story under the case of wind or earthquake that moves it most."""

    kind: str
    story: Story
    row: int
    column: int
    elastic: float
    """To the right, beyond the sway under gravity load alone."""
    amplification: float
    limit: Limit

    @property
    def size(self) -> float:
        return abs(self.elastic) * self.amplification

    @property
    def ratio(self) -> float:
        return self.size / self.limit.for_span(self.story.height, False)


class Drifts:
    def __init__(self, model: Model) -> None:
        self.model, self.quake = model, quake_rules(model.loading)
        self.wind = model.layout.spec.drift.wind_factor
        rules = f"1D 0.5L *{self.wind:f}W", "1D 0.5L *1E", "1D 0.5L *-1E"
        self.listed = [each for rule in rules for each in expand(rule, model.cases, STATICS)]
        lateral = np.array([case_type(part.case) in KINDS for part in model.parts])
        levels = [
            part.at_service(1) / (_SERVICE_WIND if (part.case[0], part.level) == _WIND else 1)
            for part in model.parts
        ]
        factors = model.factors(self.listed) * levels
        self.pushing, self.gravity = factors * lateral, factors * ~lateral
        if self.listed:
            frame, loads = model.frame, model.placed.loads.times(factors)
            self.first = frame.first_order(model.full, loads)
            self.second = frame.second_order(model.full, loads, self.first)
            self.stable = bool(self.second.stable.all())
            self.still = frame.linear(model.full, model.placed.loads.times(self.gravity))

    @cached_property
    def sways(self) -> list[Sway]:
        """None where the frame buckles."""
        found, quake = [], self.quake
        for kind in KINDS if self.listed and self.stable else ():
            rows = [n for n, each in enumerate(self.listed) if each.principal == (kind,)]
            limit, times = self.model.layout.spec.drift.wind, 1.0
            if kind == "E":
                limit, times = (quake.limit, quake.C_d / quake.I_e) if quake else (Limit(), 1.0)
            for story in self.model.layout.spans.stories if rows else ():
                moved = (drifts(self.second, story) - drifts(self.still, story))[rows]
                row, column = divmod(int(np.round(abs(moved), 10).argmax()), moved.shape[1])
                if abs(size := float(moved[row, column])) > 1e-10:
                    found.append(Sway(kind, story, rows[row], column, size, times, limit))
        return found

    def stability(self, sway: Sway) -> tuple[Value, Value, Value, Value] | None:
        """What the stability coefficient is worked from, if the story has a shear."""
        placed, story, row = self.model.placed, sway.story, sway.row
        above: Array = np.array([y > story.top - 1e-3 for _, y in self.model.frame.joints])
        V = abs(self.pushing[row] @ placed.loads.joints[..., 0] @ above)
        moved = abs(drifts(self.first, story) - drifts(self.still, story))[row].max()
        unfactored = [p.at_service(1) * (p.case in ("D", "L", "S")) for p in self.model.parts]
        P = max(float(np.array(unfactored) @ placed.gravity @ above), 0)
        if V < 1e-6:
            return None
        return (
            Value("P_x", P, Force, "Dead, live and snow load on the story", STATICS),
            Value("Delta_1", moved, Length, "Its elastic drift, to first order", ANALYSIS),
            Value("V_x", V, Force, "Its shear", STATICS),
            Value("h_s", story.height, Span, "Story height", GEOMETRY),
        )

    def stability_ratio(self, sway: Sway) -> float:
        if sway.kind != "E" or not (self.quake and sway.limit and (own := self.stability(sway))):
            return 0.0
        trial = Log(recording=False)
        return trial.run(_stability, *own) / trial.run(_greatest_stability, self.quake.C_d)


def story_name(log: Log, story: Story) -> str:
    return f"{log.display.number(story.bottom, Span)} to {log.display.text(story.top, Span)}"


def check_drifts(context: Context, found: Drifts) -> Iterator[Value]:
    """Print the checks, and yield the values to publish."""
    log, model = context.log, found.model
    log.heading("Drift", 0)
    rows: list[Row] = [
        [
            story_name(log, each.story),
            found.listed[each.row].name,
            abs(each.elastic),
            each.size,
            each.limit.for_span(each.story.height, False) if each.limit else None,
            ratio_text(each.ratio) if each.limit else None,
        ]
        for each in found.sways
    ]
    if rows[1:]:
        sizes = [(head, Length) for head in ("Elastic", "Design", "Allowed")]
        caption = "Story drift from the lateral load, to second order at full stiffness"
        log.table(caption, ["Story", "Loads", *sizes, ("Ratio", float)], rows, ANALYSIS)
    for kind, word in KINDS.items():
        if not has_type(model.cases, kind):
            continue
        name, title = f"drift-{word}", f"{word.capitalize()} drift"
        own = [each for each in found.sways if each.kind == kind]
        yield Value(f"Delta_{word}", max((each.size for each in own), default=0.0), Length)
        if kind == "E" and not found.quake:
            reason = "Give 'C_d' and 'seismic' under 'drift', or take the forces from a 'seismic'."
            log.not_checked(name, title, reason)
        elif found.listed and not found.stable:
            log.not_checked(name, title, "The frame buckles under the service load.")
        elif not model.layout.spans.stories:
            log.require(f"Check the {word} drift: the frame has no upright columns to measure.")
        elif own and not own[0].limit:
            log.assume(f"{title} is not checked: no limit is set for it.")
        elif own:
            _check(context, found, greatest(own, lambda each: each.ratio), name, title)
            if found.stability_ratio(worst := greatest(own, found.stability_ratio)):
                _check_stability(context, found, worst)


def _cite(context: Context, number: str, dagger: bool = False) -> Citation:
    if context.site:
        return Work(context.log, context.site).cite(number, dagger=dagger)
    return (ONE_SOURCE if dagger else ASCE_7_22).cite(number)


def _check(context: Context, found: Drifts, sway: Sway, name: str, title: str) -> None:
    log, limit, quake = context.log, sway.limit, found.quake
    log.case = f"Story {story_name(log, sway.story)}: {found.listed[sway.row].name}"
    cited: Citation | str = "serviceability"
    if sway.kind == "E" and quake:
        elastic = Value("Delta_e", abs(sway.elastic), Length, "Elastic story drift", ANALYSIS)
        design = _design_drift.citing(_cite(context, "12.8.6"))
        size, cited = log.run(design, quake.C_d, elastic, quake.I_e), _cite(context, "12.12.1")
    else:
        size = log.given("Delta_W", sway.size, Length, "Story drift", ANALYSIS)
    under = f", under {positional(found.wind)}W" * (sway.kind == "W")
    log.criterion("deflection", title, limit.text(log.display).replace("L/", "h/") + under)
    h_s = Value("h_s", sway.story.height, Span, "Story height", GEOMETRY)
    log.check(name, title, size, limit.allowed(log, h_s, False, cited), cited)
    log.case = ""


def _check_stability(context: Context, found: Drifts, sway: Sway) -> None:
    log, cited, given = context.log, _cite(context, "12.8.7", True), found.stability(sway)
    assert found.quake
    assert given
    log.case = f"Story {story_name(log, sway.story)}"
    theta = log.run(_stability.citing(cited), *given)
    most = log.run(_greatest_stability.citing(cited), found.quake.C_d)
    log.check("stability-seismic", "Stability coefficient", theta, most, cited)
    log.case = ""
