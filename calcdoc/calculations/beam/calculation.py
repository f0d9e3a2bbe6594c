"""A beam's geometry and supports."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import ClassVar

from calcdoc.calculations.base import Context
from calcdoc.calculations.beam.figures import sketch
from calcdoc.calculations.beam.inputs import BeamInput
from calcdoc.calculations.beam.laps import report_laps
from calcdoc.calculations.beam.loads import BeamLoading
from calcdoc.calculations.members.applied import Applied, by_part, split
from calcdoc.calculations.members.carried import ACROSS, ALONG, ROLL, TURN, UP, YAW, vector
from calcdoc.calculations.members.inputs import node_name, snapped, span_name
from calcdoc.calculations.members.limit_states import Case
from calcdoc.calculations.members.reactions import Support
from calcdoc.calculations.members.restraint import FLANGES
from calcdoc.calculations.members.states import Part, State, Steady, total
from calcdoc.calculations.members.straight import WEIGHED, Straight
from calcdoc.calculations.members.working import Working
from calcdoc.record import Log, Value
from calcdoc.record.calculation import Reaction
from calcdoc.standards.base import Design
from calcdoc.standards.demands import LimitState
from calcdoc.units import Force, Length, LineLoad, Moment, Span


class BeamCalculation(Straight):
    unloaded = "no load bends the beam: each is zero or stands on a support."
    components: ClassVar[Mapping[int, tuple[int, str]]] = {
        ALONG: (1, "to the right"),
        ACROSS: (1, "across the beam"),
        TURN: (-1, "clockwise"),
        ROLL: (1, "torque"),
        YAW: (1, "on plan"),
    }

    def __init__(self, context: Context, spec: BeamInput, floor: BeamLoading | None = None) -> None:
        self.beam = beam = spec.beam()
        self.floor = floor or BeamLoading(context, spec, beam)
        words = [("Span", "Overhang")[beam.is_overhang(i)] for i in range(len(beam.spans))]
        lengths = [
            Value(f"L_{span_name(i)}", L, Span, f"{words[i]} {span_name(i)}")
            for i, L in enumerate(beam.spans)
        ]
        lengths = lengths if lengths[1:] else [Value("L", beam.length, Span, "Span")]
        braces = {f: (own := spec.braces(f)) and [snapped(beam, x) for x in own] for f in FLANGES}
        restraint = spec.by_position(beam, braces, context.log.display)
        if spec.laps:
            shortest = min(min(lap.left, lap.right) for lap in spec.laps)
            lap = Value("l_min", shortest, Length, "Shortest lap beyond a support")
            spans = [L for i, L in enumerate(beam.spans) if not beam.is_overhang(i)]
            member = replace(restraint.member, lap=lap, span_ratio=max(spans) / min(spans))
            restraint = replace(restraint, member=member)
        super().__init__(context, spec, self.floor, {"x": beam, "y": beam}, lengths, restraint)

    def own_weight(self, log: Log, weight: Value) -> Applied:
        w = Value("w_sw", weight, LineLoad, "Dead load: the beam's own weight", "section")
        return Applied(WEIGHED, "x", "line", 0.0, self.beam.length, w, w)

    def weights(self, log: Log, weight: float) -> list[Applied]:
        """With the second section in each lap."""
        whole = super().weights(log, weight)
        laps = ((load, lap) for load in whole for lap in self.beam.laps_in(load.span))
        return whole + [replace(load, start=a, end=b) for load, (a, b) in laps]

    def _levers(self, span: int, x: float) -> dict[int, float]:
        """How the two ends of a span share a floor area or a torque."""
        beam = self.beam
        right = (x - beam.nodes[span]) / beam.spans[span]
        right = float(beam.supports[span] == "free") if beam.is_overhang(span) else right
        return {span: 1 - right, span + 1: right}

    def _torque(self, loads: Sequence[Applied], node: int) -> float:
        return total(x.first * self._levers(x.span, x.start).get(node, 0) for x in loads)

    def steady(self, loads: Sequence[Applied]) -> dict[Steady, dict[Part, Sequence[float]]]:
        """Any support may be the one that holds the beam along its length."""
        found: dict[Steady, dict[Part, Sequence[float]]] = {}
        places = sorted({*self.beam.nodes, *(load.start for load in loads)})
        first, last = min(self.beam.supported.values()), max(self.beam.supported.values())
        for part, own in by_part(loads, "axial").items():
            passed = [*accumulate(total(x.first for x in own if x.start == at) for at in places)]
            found.setdefault("axial", {})[part] = [
                *(N for x, N in zip(places, passed, strict=True) if x < last),
                *(N - passed[-1] for x, N in zip(places, passed, strict=True) if x >= first),
            ]
        for part, own in by_part(loads, "twist").items():
            held = {x: self._torque(own, node) for node, x in self.beam.supported.items()}
            steps = ([held.get(at, 0), *(-x.first for x in own if x.start == at)] for at in places)
            found.setdefault("twist", {})[part] = [*map(total, accumulate(steps))]
        return found

    def supports(self) -> list[Support]:
        beam, found = self.beam, []
        nodes = list(beam.supported)
        anchor = beam.supports.index("fixed" if "fixed" in beam.supports else "pin")
        for node in nodes:
            forces: dict[Part, dict[int, float]] = {}
            for axis, (force, sign, moment) in {"x": (UP, -1, TURN), "y": (ACROSS, 1, YAW)}.items():
                for part, response in self.element.bending.get(axis, {}).items():  # type: ignore[call-overload]
                    R, M = response.reaction(node)
                    forces.setdefault(part, {}).update({force: sign * R, moment: M})
            for part, own in by_part(self.loads, "twist").items():
                forces.setdefault(part, {})[ROLL] = self._torque(own, node)
            for part, own in by_part(self.loads if node == anchor else (), "axial").items():
                forces.setdefault(part, {})[ALONG] = total(load.first for load in own)
            side = "left" if node == nodes[0] < len(beam.spans) else "right" * (node == nodes[-1])
            side = "" if len(nodes) == 1 and 0 < node < len(beam.spans) else side
            area = sum(A * self._levers(i, x).get(node, 0) for i, x, A in self.floor.areas)
            names = (side, node_name(node)) if side else (node_name(node),)
            inner = 0 < node < len(beam.spans)
            reaction = Reaction(names, (), area, self.floor.floors, inner=inner)
            found.append(Support(reaction, {part: vector(own) for part, own in forces.items()}))
        return found

    def introduce(self, design: Design, working: Working, states: list[LimitState]) -> None:
        log = self.log
        weight = [
            self.own_weight(log, Value("w_s", design.weight, LineLoad))
        ] * self.spec.self_weight
        if log.draws:
            drawn = [load for load in self.whole + weight if load.way == "x"]
            log.figure(sketch(self.spec, self.beam, drawn, log.display))
        design.describe(log, self.restraint.member, states)
        log.heading("Spans and loads" if self.beam.spans[1:] else "Span and loads")
        log.show(*self.element.lengths, *(load.first for load in weight))
        split(log, self.beam, self.floor.work(log))

    def conclude(self, strength: list[State], supports: list[Support], cases: list[Case]) -> None:
        log, beam = self.log, self.beam
        if self.spec.laps:
            report_laps(log, beam, self.spec.laps, strength)
        for support in supports:
            most = support.range(UP, -1, self.listed)[0]
            log.publish(Value(f"R_{support.reaction.mark}", most, Force))
        log.publish(Value("M_max", max(state.peak("moment") for state in strength), Moment))
        log.publish(Value("V_max", max(state.peak("shear") for state in strength), Force))
        log.assume(
            "A beam is loaded in the plane of its web, but for the moments and horizontal forces "
            "of what it carries. Its supports do not settle, and they prevent twist.",
            common=True,
        )
        if any(case.forces.segment.cantilever for case in cases if case.state == "bending-x"):
            log.assume("An unbraced cantilever cannot warp at its root, and is not loaded on top.")
        if any(load.way != "x" for load in self.loads):
            log.assume(
                "A carried member crosses the beam at right angles unless its angle is given. Its "
                "horizontal force acts at the beam's axis, and spans to the supports."
            )
        if beam.spans[1:] and self.floor.snow_as_given and self.floor.site:
            log.require("Check partial snow: none that is typed or carried is taken off any span.")
        elif beam.spans[1:] and self.floor.snow_as_given:
            log.assume("Snow acts as given; partial snow loading needs cases of its own (S1, S2).")
        fixed = ", so that each fixed support does not turn" * ("fixed" in beam.supports)
        log.require(f"Design the connections{fixed}.")
