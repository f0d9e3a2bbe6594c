"""Check each span's deflection."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import copysign, inf
from typing import NamedTuple, cast

from calcdoc.analysis.beam import Point, largest
from calcdoc.calculations.members.inputs import Axis, span_name
from calcdoc.calculations.members.limit_states import guarded
from calcdoc.calculations.members.limits import DeflectionLimits, Limit
from calcdoc.calculations.members.states import Element, State
from calcdoc.calculations.members.working import Working
from calcdoc.record import STATICS, Log, OutOfRange, Value
from calcdoc.standards.base import Design
from calcdoc.ties import greatest, least
from calcdoc.units import Length, Moment
from calcdoc.units.numbers import ratio_text

TITLES = {"live": "Live load deflection", "total": "Total deflection", "wind": "Wind deflection"}


class Sag(NamedTuple):
    """A span's worst deflection."""

    state: State
    point: Point
    moment: Point
    """The service moment that sets the stiffness."""
    rigidity: float
    allowed: float
    locked: float = 0.0
    """Left by an earlier stage. It adds, wherever in the span it is and whichever way."""

    @property
    def size(self) -> float:
        return abs(self.point.value) / self.rigidity + self.locked

    @property
    def ratio(self) -> float:
        return self.size / self.allowed


def is_stub(element: Element, span: int, depth: float) -> bool:
    """An overhang shorter than the section's depth only turns with the support."""
    beam = element.beams["x"]
    return len(beam.spans) > 1 and beam.is_overhang(span) and beam.spans[span] < depth


def worst_in(states: Sequence[State], axis: Axis, span: int) -> tuple[State, Point] | None:
    own = [state for state in states if span in state.spans and axis in state.responses]
    peaks = [(state, state.responses[axis].peak("deflection", span)) for state in own]
    return greatest(peaks, lambda pair: abs(pair[1].value)) if peaks else None


class Deflections:
    """About one axis. `service` gives the states for the `live`, `total` or `wind` deflection."""

    def __init__(
        self,
        element: Element,
        axis: Axis,
        design: Design,
        limits: DeflectionLimits,
        service: Callable[[str], Sequence[State]],
    ) -> None:
        self.element, self.axis, self.design = element, axis, design
        self.limits, self.service, self.beam = limits, service, element.beams[axis]
        self.locked: dict[int, Value] = {}
        """By span, the part of the total deflection that an earlier stage has left."""
        self._found: dict[str, list[Sag]] = {}

    def _rigidity(self, log: Log, moment: Point) -> tuple[Value, Value]:
        M = Value("M_s", abs(moment.value), Moment, "Largest service moment", STATICS)
        rigidity = self.design.rigidity if self.axis == "x" else self.design.rigidity_y
        return cast(tuple[Value, Value], rigidity(log, M, moment.value < 0))

    def sags(self, log: Log, which: str) -> list[Sag]:
        if which not in self._found:
            self._found[which] = list(self._sags(log, which))
        return self._found[which]

    def _sags(self, log: Log, which: str) -> Iterator[Sag]:
        """A section whose stiffness falls with stress is taken at its least in any state."""
        limit, states = getattr(self.limits, which), self.service(which)
        # Live load deflects a section that the dead load is already stressing.
        stressing = [*states, *self.service("total")] if which == "live" and states else states
        points = [p.shared for state in stressing for p in state.points("moment", self.axis)]
        signs = ([p for p in points if p.value > 0], [p for p in points if p.value < 0])
        moments = [largest(each) for each in signs if each] or points[:1]
        pairs = [(M, self._rigidity(log.trial(), M)) for M in moments]
        for span, length in enumerate(self.beam.spans):
            if found := worst_in(states, self.axis, span):
                moment, (E, I) = least(pairs, lambda pair: pair[1][0] * pair[1][1])
                allowed = limit.for_span(length, self.beam.is_overhang(span))
                stub = is_stub(self.element, span, self.design.depth)
                locked = self.locked.get(span, 0.0) if which == "total" else 0.0
                yield Sag(*found, moment, E * I, inf if stub else allowed, locked)

    def attempt(self, trial: Log) -> None:
        def work(which: str) -> None:
            for sag in self.sags(trial, which):
                if sag.allowed < inf:
                    trial.check(f"deflection-{which}", TITLES[which], sag.size, sag.allowed, "")

        for which, title in TITLES.items():
            if getattr(self.limits, which):
                guarded(trial, f"deflection-{which}", title, partial(work, which))

    def drawn(self, log: Log) -> list[Sag]:
        """For the diagram."""
        try:
            if self.locked:
                return self.sags(log, "live")
            return self.sags(log, "total") or (self.sags(log, "wind") if self.limits.wind else [])
        except OutOfRange:
            return []

    def check(self, working: Working) -> dict[str, float]:
        """Print the checks, and return the largest deflections."""
        log, found = working.log, dict[str, list[Sag]]()

        def work(which: str, limit: Limit) -> None:
            found[which] = self.sags(log, which)
            if found[which]:
                sag = greatest(found[which], lambda each: each.ratio if limit else each.size)
                self._one(working, which, limit, sag)

        log.heading("Deflection" + " about y" * (self.axis == "y"))
        for which, title in TITLES.items():
            limit: Limit = getattr(self.limits, which)
            if limit or which != "wind":
                guarded(log, f"deflection-{which}", title, partial(work, which, limit))
            if not limit and self.service(which):
                log.assume(f"{title} is not checked: no limit is set for it.")
        for span in range(len(self.beam.spans)):
            if is_stub(self.element, span, self.design.depth):
                log.assume(
                    f"Overhang {span_name(span)} is shorter than the section's depth, so its "
                    "deflection is not checked."
                )
        if self.beam.spans[1:]:
            self._table(log, {which: sags for which, sags in found.items() if sags})
        return {which: max((s.size for s in sags), default=0.0) for which, sags in found.items()}

    def _one(self, working: Working, which: str, limit: Limit, sag: Sag) -> None:
        log, title, symbol, span = (
            working.log,
            TITLES[which],
            f"Delta_{which}",
            sag.point.piece.span,
        )
        EI = self._rigidity(log, sag.moment)
        locked = self.locked.get(span) if which == "total" else None
        own = (symbol, title) if locked is None else ("Delta_later", "Deflection under later loads")
        if sag.point.value:
            size = working.effect(sag.state, self.axis, "deflection", sag.point, *own, EI)
        else:
            size = log.given(own[0], 0, Length, own[1], STATICS)
        if locked is not None:
            formula = f"{locked.symbol} + {size.symbol}"
            size = log.let(symbol, formula, [locked, size], title, STATICS, Length)
        if sag.allowed < inf:
            log.criterion("deflection", title, limit.text(log.display))
            log.case = sag.state.name
            allowed = limit.allowed(log, self.element.lengths[span], self.beam.is_overhang(span))
            log.check(f"deflection-{which}", title, size, allowed, "serviceability")
            log.case = ""

    def _table(self, log: Log, found: dict[str, list[Sag]]) -> None:
        columns: list[str | tuple[str, object]] = ["Span"]
        rows: list[list[str | float | None]] = [[span_name(i)] for i in range(len(self.beam.spans))]
        for which, spans in found.items():
            columns += [(which.capitalize(), Length), ("Allowed", Length), ("Ratio", float)]
            for row, sag in zip(rows, spans, strict=True):
                row += [copysign(sag.size, sag.point.value)]
                row += [sag.allowed, ratio_text(sag.ratio)] if sag.allowed < inf else [None, None]
        if found:
            log.table("Largest deflection of each span, downward positive", columns, rows, STATICS)
