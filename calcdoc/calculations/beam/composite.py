"""A beam that acts with its slab: the places to check, the two stages, and the choice of studs."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import ceil, isclose

from calcdoc.calculations.base import Context
from calcdoc.calculations.beam.calculation import BeamCalculation
from calcdoc.calculations.beam.construction import Construction, is_early
from calcdoc.calculations.beam.inputs import BeamInput, CompositeInput
from calcdoc.calculations.members.deflection import Deflections
from calcdoc.calculations.members.limit_states import is_worse, try_cases
from calcdoc.calculations.members.states import OWN_WEIGHT, State, has_type
from calcdoc.errors import InputError
from calcdoc.record import Check, Log, Value
from calcdoc.standards.base import Composite, Design
from calcdoc.standards.demands import Sagging
from calcdoc.standards.slab import Floor, Zone
from calcdoc.ties import greatest
from calcdoc.units import Span, ft

SHORTEST_ZONE = 2.999 * ft
"""A point load nearer than this to the last one, or to a support, starts no new zone of studs."""


class CompositeBeam(BeamCalculation):
    def __init__(self, context: Context, spec: BeamInput, composite: CompositeInput) -> None:
        super().__init__(context, spec)
        self.composite, self.demands.with_slab = composite, True
        others = [each for each in self.restraint.relied_on if each[0] != "top"]
        self.restraint = replace(self.restraint, relied_on=others)
        beam, parts = self.beam, [load.part for load in self.loads if load.way == "x"]
        self.bays = [Zone(*pair) for pair in pairwise(beam.supported.values())]
        if not self.bays:
            raise InputError("a cantilever has no positive moment for a slab to help.", "composite")
        self.early = frozenset(() if composite.shored else [*filter(is_early, parts), OWN_WEIGHT])
        later = [part.case for part in parts if part not in self.early]
        if not composite.shored and not has_type(later, "D", "L", "Lr", "S", "R"):
            cause = "no gravity load comes after the concrete sets: give live or superimposed load."
            raise InputError(cause, "loads")
        self.stage = (
            None if composite.shored else Construction(context, spec, composite, self.whole)
        )
        spans = tuple(bay.length for bay in self.bays)
        regular = all(map(self._is_regular, self.bays))
        sides = composite.neighbors, composite.edge
        self.slab = Floor(composite, spans, *sides, self._zones(), regular)
        self._fitted: dict[str, Composite] = {}
        self._bare: dict[str, Design] = {}
        self._locked: dict[str, dict[int, Value]] = {}
        self._later: dict[float, list[State]] = {}

    # Where the studs stand

    def _points(self, bay: Zone) -> list[float]:
        places = {x.start for x in self.loads if x.way == "x" and x.kind == "point"}
        return sorted(x for x in places if bay.start < x < bay.end)

    def _is_regular(self, bay: Zone) -> bool:
        edges = [bay.start, *self._points(bay), bay.end]
        even = all(
            isclose(b - a, bay.length / len(edges[1:]), rel_tol=0.1) for a, b in pairwise(edges)
        )
        others = [x for x in self.loads if x.way == "x" and x.kind != "point"]
        own = [x for x in others if self.beam.nodes[x.span] == bay.start]
        return even and all((x.start, x.end) == bay and x.first == x.last for x in own)

    def _zones(self) -> tuple[Zone, ...]:
        zones = []
        for bay in self.bays:
            edges = [bay.start]
            for x in self._points(bay):
                edges += [x] * (min(x - edges[-1], bay.end - x) >= SHORTEST_ZONE)
            zones += [Zone(a, b) for a, b in pairwise([*edges, bay.end])]
        given = self.composite.studs.count
        if given is None or len(given) == len(zones):
            return tuple(zones)
        if len(given) not in (1, len(self.bays)):
            ends = ", ".join(self.log.display.text(zone.end, Span) for zone in zones)
            cause = f"needs one number, or {len(zones)}: for the lengths that end at {ends}."
            raise InputError(cause, "composite", "studs", "count")
        return tuple(self.bays)

    def _peaks(self, design: Design) -> Iterator[Sagging]:
        cases = [case.forces for case in self.cases(design) if case.state == "bending-x"]
        for a, b in self.bays:
            if own := [(f.sagging, f.moment_x) for f in cases if f.sagging and a < f.sagging.x < b]:
                yield greatest(own, lambda pair: pair[1])[0]

    # The choice of studs

    def _with_slab(self, design: Design) -> Composite:
        """With the studs that are given, or else the most that fit."""
        plain = design.composite(replace(self.slab, peaks=tuple(self._peaks(design))))
        if given := self.composite.studs.count:
            return plain.with_studs(given * (len(self.slab.zones) // len(given)))
        return plain.with_studs([counts[-1] for counts in plain.stud_counts()])

    def fitted(self, design: Design) -> Design:
        """With the studs that are given, or else the fewest that do."""
        if (name := design.name) not in self._fitted:
            self._bare[name] = design
            self._lock(self.log.trial(), design)
            full = self._with_slab(design)
            given = self.composite.studs.count
            self._fitted[name] = full if given else full.with_studs(self._fewest(full))
        return self._fitted[name]

    def _fewest(self, design: Composite) -> list[int]:
        """The least even density that does as well as any; then each zone thinned, middle first."""
        cases = [c for c in self.cases(design) if c.state == "bending-x" and c.forces.sagging]
        zones = self.slab.zones
        # A span that is one zone has the same number of studs in each half.
        options = [
            [n for n in counts if n % 2 == 0 or zone not in self.bays] or list(counts)
            for zone, counts in zip(zones, design.stud_counts(), strict=True)
        ]

        def checks(counts: Sequence[int]) -> dict[str, Check]:
            trial, studded = self.log.trial(), design.with_studs(counts)
            try_cases(trial, studded, self.restraint.member, cases)
            for each in self._deflections(studded):
                each.attempt(trial)
            return trial.checks

        best = checks([own[-1] for own in options])

        def does(counts: Sequence[int]) -> bool:
            short = (check for check in checks(counts).values() if check.status != "ok")
            return not any(c.name not in best or is_worse(c, best[c.name]) for c in short)

        def first(items: Sequence[int], layout: Callable[[int], list[int]]) -> list[int]:
            return layout(items[bisect_left(items[:-1], True, key=lambda n: does(layout(n)))])

        steps = max(map(len, options))
        counts = first(
            range(steps + 1), lambda n: [own[ceil(n * len(own[1:]) / steps)] for own in options]
        )
        inward = sorted(range(len(zones)), key=lambda i: abs(2 * i + 1 - len(zones)))
        for i in inward if zones[1:] else ():
            fewer = [n for n in options[i] if n <= counts[i]]
            counts = first(fewer, lambda n, i=i, c=counts: [*c[:i], n, *c[i + 1 :]])  # type: ignore[misc]
        return counts

    # The two stages

    def states(self, weight: float, which: str = "") -> list[State]:
        """What the bare steel carried has deflected it already."""
        if which != "total":
            return super().states(weight, which)
        if weight not in self._later:
            every = super().states(weight, which)
            self._later[weight] = [replace(state, without=self.early) for state in every]
        return self._later[weight]

    def _deflections(self, design: Design) -> list[Deflections]:
        found = super()._deflections(design)
        for each in found:
            each.locked = self._locked.get(design.name, {}) if each.axis == "x" else {}
        return found

    def _lock(self, trial: Log, design: Design) -> None:
        if self.stage:
            self._locked[design.name] = self.stage.attempt(trial, design, self.cases(design))

    def _attempt(self, trial: Log, design: Design) -> None:
        """Fewer studs are sought only for a section that passes with the most."""
        self._lock(trial, design)
        super()._attempt(trial, self._with_slab(design))
        if trial.passes:
            super()._attempt(trial, self.fitted(design))

    def _screen(self, design: Design) -> float:
        bare = self.stage._screen(design) if self.stage else 0.0
        return max(bare, super()._screen(design.composite(self.slab)))

    def earlier_stages(self, design: Design) -> None:
        if self.stage:
            self.stage.check(self._bare[design.name], self.cases(design))
        else:
            self.log.require(
                "Shore the beam until the concrete has 75 % of its strength. Allow for creep, as "
                "the slab then helps to carry all of the dead load."
            )
