"""A column's geometry and supports."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar

from calcdoc.analysis.combinations import case_title, case_type, in_order
from calcdoc.calculations.base import Context
from calcdoc.calculations.column.figures import sketch
from calcdoc.calculations.column.inputs import ColumnInput
from calcdoc.calculations.column.loads import PLANES, ColumnLoading
from calcdoc.calculations.members.applied import Applied, by_part
from calcdoc.calculations.members.carried import (
    ACROSS,
    ALONG,
    BASE,
    ROLL,
    TOP,
    TURN,
    UP,
    YAW,
    senses,
    vector,
)
from calcdoc.calculations.members.inputs import AXES, Axis
from calcdoc.calculations.members.limit_states import Case, states_of
from calcdoc.calculations.members.reactions import Support
from calcdoc.calculations.members.restraint import FLAGPOLE
from calcdoc.calculations.members.states import (
    OWN_WEIGHT,
    Part,
    State,
    Steady,
    Switch,
    has_type,
    total,
)
from calcdoc.calculations.members.straight import WEIGHED, Straight
from calcdoc.calculations.members.sums import term
from calcdoc.calculations.members.working import Working
from calcdoc.record import STATICS, Calculation, Log, Value
from calcdoc.record.calculation import Reaction
from calcdoc.standards.base import Design
from calcdoc.standards.demands import LimitState
from calcdoc.units import FloorArea, Force, Moment, Span

_ENDS = {"pin": "pinned", "fixed": "fixed", "free": "free"}


class ColumnCalculation(Straight):
    upright, ends = True, (BASE, TOP)
    unloaded = "no load stresses the column: each is zero or at a support."
    components: ClassVar[Mapping[int, tuple[int, str]]] = {
        ALONG: (1, "along y"),
        ACROSS: (1, "along x"),
        TURN: (-1, "about x"),
        ROLL: (1, "about y"),
        YAW: (1, "torque"),
    }

    def __init__(self, context: Context, spec: ColumnInput) -> None:
        self.floors, self.hangs = ColumnLoading(context, spec), spec.hangs
        L = Value("L", spec.length, Span, "Length")
        free = spec.typed_as_cantilever(L) | set(filter(spec.sways, AXES))
        restraint = spec.by_spacing(L, context.log.display, free)
        super().__init__(
            context, spec, self.floors, {a: spec.beam(a) for a in AXES}, [L], restraint
        )

    def loaded_cases(self) -> Iterable[str]:
        return [*super().loaded_cases(), *(share.case for _, share in self.floors.passing())]

    def _lateral(self) -> list[Applied]:
        return [x for x in self.loads if x.way in AXES and x.kind in ("line", "point")]

    def _is_pushed(self, axis: Axis) -> bool:
        carried = (share.forces[PLANES[axis][0]] for _, share in self.floors.passing())
        return any(load.way == axis for load in self._lateral()) or any(carried)

    def deflecting(self) -> tuple[Sequence[Axis], tuple[str, ...]]:
        """Where there is lateral load: its cases, and the other gravity cases with any of them."""

        def family(case: str) -> str:
            return case_type(case) if case_type(case) in ("W", "E") else "gravity"

        families, ways = (
            {family(x.part.case) for x in self._lateral()},
            {x.way for x in self._lateral()},
        )
        cases = (case for case in super().deflecting()[1] if family(case) in families)
        return [axis for axis in AXES if axis in ways], in_order(cases)

    def own_weight(self, log: Log, weight: Value) -> Applied:
        formula, note = (
            f"{'-' * self.hangs}{weight.symbol} * L",
            "Dead load: the member's own weight",
        )
        P = log.let("P_sw", formula, [weight, self.restraint.member.length], note, STATICS, Force)
        return Applied(WEIGHED, "axial", "point", 0.0, 0.0, P, P)

    def steady(self, loads: Sequence[Applied]) -> dict[Steady, dict[Part, Sequence[float]]]:
        """At the end that carries its weight, and at the other."""
        found: dict[Steady, dict[Part, Sequence[float]]] = {}
        for way in ("axial", "twist"):
            for part, own in by_part(loads, way).items():
                size = total(load.first for load in own)
                found.setdefault(way, {})[part] = size, 0.0 if part.per_weight else size
        return found

    def supports(self) -> list[Support]:
        """The base comes first, but for a declared hanger."""
        ends: tuple[dict[Part, dict[int, float]], ...] = {}, {}
        for axis, (force, moment, sign) in PLANES.items():
            typed = by_part((x for x in self.loads if x.kind == "end" and not x.arm), axis)
            for part, response in self.element.bending.get(axis, {}).items():
                for node, end in enumerate(ends):
                    # A moment that is typed at the base is its support's.
                    R, M = response.reaction(node)
                    M += sum(x.first for x in typed.get(part, ()) if not node and not x.start)
                    end.setdefault(part, {}).update({force: R, moment: -sign * M})
        for part, (P, _) in self.element.steady.get("axial", {}).items():
            if self.hangs:
                ends[1].setdefault(part, {})[UP] = P
            if not self.spec.hanger:
                ends[0].setdefault(part, {})[UP] = P if self.hangs and part.per_weight else -P
        for part, (T, _) in self.element.steady.get("twist", {}).items():
            ends[self.hangs].setdefault(part, {})[YAW] = T
        for index, share in self.floors.passing():
            switch = Switch(share.case, "", (index, senses(share))) if share.optional else None
            part = Part(share.case, switch, share.level, scale=self.floors.conversion(share))
            own = ends[bool(self.floors.at)].setdefault(part, {})
            for i in self.floors.held:
                own[i] = (
                    own.get(i, 0.0) + share.forces[i] * part.scale * self.spec.loads[index].count
                )
        found = []
        for node, name in enumerate(self.ends):
            area = (
                self.floors.area if node == self.hangs or (not self.spec.hanger and not node) else 0
            )
            other = TOP if self.hangs and not (node or self.spec.hanger) else ""
            reaction = Reaction((name,), (), area, self.floors.floors, stands_in_for=other)
            if any(size for own in ends[node].values() for size in own.values()) or not (
                node or self.spec.hanger
            ):
                found.append(Support(reaction, {p: vector(own) for p, own in ends[node].items()}))
        return found[::-1] if self.spec.hanger else found

    def introduce(self, design: Design, working: Working, states: list[LimitState]) -> None:
        log, loads = self.log, working.loads
        cases = in_order(load.part.case for load in loads)
        forces = {
            c: total(x.first for x in loads if (x.way, x.part.case) == ("axial", c)) for c in cases
        }
        design.describe(log, self.restraint.member, states)
        log.heading("Column and loads")
        log.figure(sketch(self.spec, self.loads, forces, log.display))
        log.show(*self.restraint.lengths(states))
        self.floors.work(log)
        self.weights(log, design.weight)
        for way, kind in (("axial", Force), ("x", Moment), ("y", Moment)):
            for case in cases:
                own = [x for x in loads if x.part.case == case and x.start == self.floors.at]
                own += [x for x in loads if x.part == OWN_WEIGHT and x not in own and case == "D"]
                terms = [
                    term(1, x) for x in own if x.way == way and (way == "axial" or x.kind == "end")
                ]
                if terms[1:]:
                    formula, using = working.summer.formula(terms)
                    symbol = f"P_{case}" if way == "axial" else f"M_{way}{case}"
                    what = "load, in all" if way == "axial" else f"moment about {way}, in all"
                    note = f"{case_title(case)} {what}"
                    working.summer.totals[formula] = log.let(
                        symbol, formula, using, note, STATICS, kind
                    )

    def explain_reactions(self) -> None:
        log = self.log
        if self.floors.area:
            floors = f"{self.floors.floors} floor{'s' * (self.floors.floors > 1)}"
            area = log.display.text(self.floors.area, FloorArea)
            log.note(f"The reducible live load comes from {area} on {floors}.")

    def conclude(self, strength: list[State], supports: list[Support], cases: list[Case]) -> None:
        log, first = self.log, supports[0]
        for case in in_order(case for each in self.listed for case, _ in each.factors):
            size = total(-own[UP] for part, own in first.forces.items() if part.case == case)
            log.publish(Value(f"P_{case}", size, Force))
        axial = [N for state in strength for N in state.along("axial")]
        log.publish(Value("P_max", max(0.0, *axial), Force))
        log.publish(Value("T_max", max(0.0, *(-N for N in axial)), Force))
        log.publish(Value("V_max", max(s.peak("shear", a) for s in strength for a in AXES), Force))
        base = next((each for each in supports if BASE in each.reaction.names), None)
        for axis, along in zip(AXES, "yx", strict=True):
            V, M = (base.size(i, self.listed) if base else 0.0 for i in PLANES[axis][:2])
            log.publish(
                Value(f"M_{axis}_max", max(s.peak("moment", axis) for s in strength), Moment)
            )
            log.publish(Value(f"V_{along}_base", V, Force))
            log.publish(Value(f"M_{axis}_base", M, Moment))
        for end in supports:
            H = max(end.size(component, self.listed) for component in (ALONG, ACROSS))
            if H and (name := end.reaction.mark) != (TOP if self.hangs else BASE):
                force = log.display.text(H, Force)
                log.require(f"Hold the {name} against sway, and a force of {force}.")
        self._assume_ends()
        self._assume_loads(states_of(cases))
        log.require("Design the connections" + ", any splice and the base" * (not self.hangs) + ".")

    def _assume_ends(self) -> None:
        log, spec, member = self.log, self.spec, self.restraint.member
        ends = {axis: self.beams[axis].supports for axis in AXES}
        for axis in AXES if ends["x"] != ends["y"] else AXES[:1]:
            base, top = (_ENDS[end] for end in ends[axis])
            subject = f"About {axis}, the" if ends["x"] != ends["y"] else "The"
            log.assume(
                f"{subject} base is {base}, and the top is {top}{' to sway' * spec.sways(axis)}."
            )
        for axis in AXES:
            if spec.sways(axis):
                if "supports" not in spec.model_fields_set:
                    log.assume(
                        "With no supports given, twice the length is taken for a cantilever. For a "
                        "column of a frame, give 'supports: pinned' and its end moments."
                    )
                elif axis not in spec.K.model_fields_set:
                    log.assume(f"The length factor for a free top is {FLAGPOLE}.")
                log.assume("No other column leans on a cantilever column.", common=True)
            elif getattr(member, f"sways_{axis}") and self._is_pushed(axis):
                reason = (
                    f"The effective length about {axis} is a cantilever's, but the lateral load is "
                    "shared with a top that is held. Give 'supports: cantilever', or end moments."
                )
                log.not_checked("restraint", "Restraint", reason)
            elif getattr(member, f"K_{axis}") > 1:
                log.require(f"`K_{axis}` is above 1: add the end moments of any sway to the loads.")
            else:
                log.assume("A column's top is held against sway unless it is free.", common=True)

    def _assume_loads(self, states: list[LimitState]) -> None:
        log, spec = self.log, self.spec
        if self.hangs and not spec.hanger:
            log.assume("Its gravity load is a tension, so it is taken to hang from its top.")
        if "bending-x" in states and "bending-y" in states:
            log.assume("A column's largest moments about x and y are taken together.", common=True)
        if "bending-x" in states or "bending-y" in states:
            log.assume("Braces between a column's ends take no lateral load.", common=True)
        else:
            log.assume("Every load is concentric.")
        if any(not x.arm and x.way != "axial" and " from " in x.sized.label for x in self.loads):
            log.assume(
                "Unless its angle is given, a carried column has this one's axes, and any other "
                "member lies on the side of its eccentricity, or else bends this one about x."
            )
        if self._lateral():
            log.assume("A column's deflection is first order, about each axis alone.", common=True)
            if has_type((load.part.case for load in self._lateral()), "E"):
                log.require("Check the drift under earthquake.")
        elif "deflection" in spec.model_fields_set:
            log.assume("No lateral load acts, so the deflection limits do not apply.")


def run(context: Context, spec: ColumnInput) -> Calculation:
    return ColumnCalculation(context, spec).run()
