"""Print how a governing force or deflection comes from the loads."""

from collections.abc import Sequence
from dataclasses import replace
from math import isclose

from calcdoc.analysis.beam import Effect, Point
from calcdoc.analysis.combinations import case_title
from calcdoc.calculations.members import textbook
from calcdoc.calculations.members.applied import Applied
from calcdoc.calculations.members.demands import Origin
from calcdoc.calculations.members.free_body import MOST_TERMS, FreeBody
from calcdoc.calculations.members.inputs import Axis, node_name
from calcdoc.calculations.members.limit_states import Case
from calcdoc.calculations.members.states import Element, Part, State, Steady, Way, total
from calcdoc.calculations.members.sums import Summer, term
from calcdoc.record import STATICS, Log, Value
from calcdoc.record.expression import value_of
from calcdoc.record.parser import parse
from calcdoc.standards.demands import Forces
from calcdoc.ties import greatest
from calcdoc.units import Force, Length, Moment, Span

_KINDS = {"shear": Force, "moment": Moment, "deflection": Length}


class Working:
    """`loads` are those on a member that stands alone. Any other force is given case by case."""

    def __init__(
        self, log: Log, element: Element, loads: Sequence[Applied] = (), upright: bool = False
    ) -> None:
        self.log, self.element, self.loads, self.upright = log, element, loads, upright
        self.summer = Summer(log)
        self.largest: dict[Effect, float] = {}
        """About x, the effects that are printed as `M_max` and `V_max`."""
        self._balanced: set[object] = set()

    def forces(self, log: Log, case: Case) -> Forces:
        """The `Working` of `check_cases`."""
        origin: Origin = case.origin
        state, forces, kind = origin.state, case.forces, case.state
        if kind == "shear":
            if origin.x:
                forces = replace(forces, shear=self._force(state, "x", "shear", origin.x))
            if origin.y:
                forces = replace(forces, shear_x=self._force(state, "y", "shear", origin.y))
            return forces
        if forces.torsion and kind in ("torsion", "combined"):
            sizes = [abs(size) for size in state.along("twist")]
            T = self._steady(state, "twist", sizes.index(max(sizes)), "M_t", "Torque", Moment)
            forces = replace(forces, torsion=T)
        if forces.compression and kind != "torsion":
            P = self._steady(state, "axial", origin.end, "P_r", "Compression", Force)
            forces = replace(forces, compression=P)
        if forces.tension and kind in ("tension", "combined"):
            T = self._steady(state, "axial", origin.end, "T_r", "Tension", Force)
            forces = replace(forces, tension=T)
        if origin.x and kind in ("bending-x", "combined"):
            M, segment = self._force(state, "x", "moment", origin.x), forces.segment
            if segment.moments and isclose(segment.moments[0], M, rel_tol=1e-9):
                segment = replace(segment, moments=(M, *segment.moments[1:]))
            forces = replace(forces, moment_x=M, segment=segment)
        if origin.y and kind in ("bending-y", "combined"):
            forces = replace(forces, moment_y=self._force(state, "y", "moment", origin.y))
        return forces

    def _acting(self, state: State, way: Way) -> list[tuple[float, Applied]]:
        factors, order = state.factors(way), dict(state.acting.factors)
        return [
            (factor if load.part.per_weight else factors[load.part], load)
            for case, factor in order.items()
            for load in self.loads
            if load.way == way and load.part.case == case and load.part in factors
        ]

    def _by_case(
        self,
        state: State,
        sizes: dict[Part, float],
        symbol: str,
        note: str,
        what: str,
        kind: object,
    ) -> Value:
        """A magnitude from each case's share of it. `sizes` are factored."""
        terms = []
        for case, factor in state.acting.factors:
            if size := total(size for part, size in sizes.items() if part.case == case):
                own = f"{'N' if symbol[0] in 'PT' else symbol.partition('_')[0]}_{case}"
                text = f"{case_title(case)} load: {what}"
                terms.append((factor, (Value(own, size / factor, kind, text, STATICS),)))
        form = "abs({})" if total(sizes.values()) < 0 else "{}"
        return self.summer.combined(
            symbol, terms, f"{note}, {state.name}", state.acting, kind, form
        )

    def _steady(
        self, state: State, way: Steady, end: int, symbol: str, note: str, kind: object
    ) -> Value:
        sizes = {p: f * self.element.steady[way][p][end] for p, f in state.factors(way).items()}
        if way == "twist" or not self.upright:
            sizes = {part: -size for part, size in sizes.items()} if way == "axial" else sizes
            what = "force, tension positive" if way == "axial" else "torque"
            return self._by_case(state, sizes, symbol, note, what, kind)
        terms = [term(f, load) for f, load in self._acting(state, way) if sizes[load.part]]
        form = "abs({})" if symbol == "T_r" else "{}"
        return self.summer.combined(
            symbol, terms, f"{note}, {state.name}", state.acting, kind, form
        )

    def _force(self, state: State, axis: Axis, effect: Effect, point: Point) -> Value:
        """On one section."""
        whole = self._whole(state, axis, effect, point)
        if point.piece.plies == 1:
            return whole
        symbol, note = f"{whole.symbol[0]}_1{axis}", "On each of the two lapped sections"
        return self.log.let(symbol, f"{whole.symbol} / 2", [whole], note, STATICS, whole.kind)

    def _whole(self, state: State, axis: Axis, effect: Effect, point: Point) -> Value:
        is_plain = axis == "x" and not self.upright
        if effect == "shear":
            symbol, note = ("V", "Shear") if axis == "x" else ("V_x", "Shear along x")
        else:
            sense = "Positive moment" if point.value > 0 else "Negative moment"
            symbol, note = f"M_{axis}", sense if is_plain else f"Moment about {axis}"
        if is_plain and isclose(abs(point.value), self.largest.get(effect, 0), rel_tol=1e-9):
            symbol = f"{symbol[0]}_max"
        loads, beam = self._acting(state, axis), self.element.beams[axis]
        if not loads or any(load.kind != "end" for _, load in loads):
            return self.effect(state, axis, effect, point, symbol, note)
        ends = []
        for name, x in zip(self.element.ends, beam.nodes, strict=True):
            if terms := [term(f, load) for f, load in loads if load.start == x]:
                own, text = f"M_{axis}_{name}", f"Moment about {axis} at the {name}, {state.name}"
                ends.append(self.summer.combined(own, terms, text, state.acting, Moment))
        for M in ends if effect == "moment" else ():
            if isclose(M, point.value, rel_tol=1e-9):
                formula = f"abs({M.symbol})"
                return M if M > 0 else self.log.let(symbol, formula, [M], note, STATICS, Moment)
        if effect == "moment" or "fixed" in beam.supports:
            return self.effect(state, axis, effect, point, symbol, note)
        formula = f"abs({' - '.join(M.symbol for M in ends)}) / L"
        return self.log.let(symbol, formula, [*ends, *self.element.lengths], note, STATICS, Force)

    def effect(
        self,
        state: State,
        axis: Axis,
        effect: Effect,
        point: Point,
        symbol: str,
        name: str,
        rigidity: tuple[Value, ...] = (),
    ) -> Value:
        """The magnitude of an effect, by a closed form if there is one, otherwise by statics."""
        log, span, response = self.log, point.piece.span, state.responses[axis]
        beam, L, where = response.beam, self.element.lengths[span], self._where(axis, point)
        stiffness = rigidity[0] * rigidity[1] if rigidity else 1.0
        expected, kind = abs(point.value) / stiffness, _KINDS[effect]
        own = [(factor, load) for factor, load in self._acting(state, axis) if load.span == span]
        count = sum(1 + 3 * (k == "line") for k, *_ in {(x.kind, x.start, x.end) for _, x in own})
        if not self.loads or count > MOST_TERMS:
            alone, before = self.element.bending[axis], point.x == point.piece.end
            sizes = {
                part: factor * alone[part].at(effect, point.x, before=before).value / stiffness
                for part, factor in state.factors(axis).items()
            }
            return self._by_case(state, sizes, symbol, name, f"{effect} {where}", kind)
        if beam.spans[1:] and not rigidity:
            self._equilibrium(state, axis)
        loads = self.summer.acting(own, state.acting, symbol[5:] if rigidity else "")
        EI = " * ".join(value.symbol for value in rigidity)
        using = [L, *rigidity, *(v for x in loads for v in (x.first, x.last))]

        for formula, lengths in textbook.closed_forms(beam, loads, effect, EI):
            signed = value_of(parse(formula), {value.symbol: value for value in using + lengths})
            if isclose(abs(signed), expected, rel_tol=textbook.TOLERANCE):
                note = f"{name}, {textbook.DESCRIPTIONS[textbook.end_conditions(beam) or '']}"
                using += lengths
                break
        else:
            if not rigidity:
                self._equilibrium(state, axis)
            if effect == "moment" and self._is_support_moment(state, axis, point):
                note = f"{name} {where}, from the table above"
                return log.given(symbol, expected, Moment, note, STATICS)
            body = FreeBody(log, response, span, loads, L)
            formula = body.deflection(point, EI) if rigidity else body.force(point, effect)
            signed, note, using = point.value, f"{name} {where}", [*body.values, *rigidity]
        if rigidity and point.value < 0 and axis == "x" and not self.upright:
            note += ", upward"
        formula = f"abs({formula})" if signed < 0 else formula
        result = log.let(symbol, formula, using, note, STATICS, kind)
        noise = 100 * response.noise[effect] / stiffness
        if not isclose(result, expected, rel_tol=2 * textbook.TOLERANCE, abs_tol=noise):
            raise AssertionError(
                f"the printed {symbol}, {result}, is not the analysis's {expected}"
            )
        return result

    def _is_support_moment(self, state: State, axis: Axis, point: Point) -> bool:
        """Whether statics alone could not give it, and the equilibrium table has it."""
        response = state.responses[axis]
        if point.x not in response.beam.nodes or response.beam.is_overhang(point.piece.span):
            return False
        sides = [response.at("moment", point.x, before=side).value for side in (True, False)]
        return isclose(max(map(abs, sides)), abs(point.value), rel_tol=1e-9)

    def _where(self, axis: Axis, point: Point) -> str:
        nodes = self.element.beams[axis].nodes
        names = self.element.ends if self.element.name else [*map(node_name, range(len(nodes)))]
        if point.x in nodes:
            return f"at {names[nodes.index(point.x)]}"
        is_lap = any(point.x in lap for lap in self.element.beams[axis].laps)
        where = f"{self.log.display.text(point.x, Span)} from {names[0]}"
        return f"at the end of a lap, {where}" if is_lap else f"at {where}"

    def _equilibrium(self, state: State, axis: Axis) -> None:
        """The reactions and support moments, and that they balance the loads."""
        if (response := state.responses[axis]) in self._balanced or not self.log.draws:
            return
        self._balanced.add(response)
        rows: list[list[str | float | None]] = []
        pushing = turning = 0.0
        for node, x in response.beam.supported.items():
            R, fixing = response.reaction(node)
            sides = [response.at("moment", x, before=side).value for side in (True, False)]
            rows.append([node_name(node), x, greatest(sides, abs), R, R * x - fixing])
            pushing, turning = pushing + R, turning + R * x - fixing
        loads = [x for span in range(len(response.beam.spans)) for x in response.loads(span)]
        for label, force, moment in (
            ("Sum of reactions", pushing, turning),
            ("Sum of loads", sum(x.force for x in loads), sum(x.moment for x in loads)),
        ):
            sums = response.clean("shear", force), response.clean("moment", moment)
            rows.append([label, None, None, *sums])
        columns: list[str | tuple[str, object]] = ["Support", ("From A", Span)]
        columns += [("Bending moment", Moment), ("Reaction", Force), ("Moment about A", Moment)]
        caption = f"Support moments, reactions and equilibrium{' about y' * (axis == 'y')}"
        last = len(rows) - 1
        self.log.table(f"{caption}: {state.name}", columns, rows, STATICS, (last - 1, last))
