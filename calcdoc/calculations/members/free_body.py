"""Shear, moment and deflection in one span, written out from its end moments and its loads."""

from math import factorial

from calcdoc.analysis.beam import Point, Response
from calcdoc.calculations.members.inputs import node_name, span_name
from calcdoc.calculations.members.sums import Acting
from calcdoc.record import STATICS, Log, Value
from calcdoc.units import Force, Moment, Span, unit
from calcdoc.units.kinds import kind_of

Terms = list[tuple[int, str]]
"""Signs and products, to be summed."""

MOST_TERMS = 150
"""In one formula; a line load may take four. Beyond it, an effect is given case by case."""

_EI_SLOPE = kind_of(unit("N*m**2").dim)
_EI_DEFLECTION = kind_of(unit("N*m**3").dim)
_INTEGRALS = {2: ("once", _EI_SLOPE), 3: ("twice", _EI_DEFLECTION)}


def _joined(terms: Terms) -> str:
    text = " ".join(f"{'+' if sign > 0 else '-'} {term}" for sign, term in terms)
    return text.removeprefix("+ ") or "0"


def _negated(terms: Terms) -> Terms:
    return [(-sign, term) for sign, term in terms]


def _term(size: str, arm: str, power: int) -> str:
    """A load's contribution after `power` integrations."""
    if power < 2:
        return f"{size} * {arm}" if power else size
    return f"{size} * {arm}**{power} / {factorial(power)}"


class FreeBody:
    """Macaulay's method, with x from the span's left end."""

    def __init__(
        self, log: Log, response: Response, span: int, loads: list[Acting], L: Value
    ) -> None:
        self.log, self.response, self.span, self.loads, self.L = log, response, span, loads, L
        beam = response.beam
        self.origin, self.far = beam.nodes[span : span + 2]
        self.left, self.right = node_name(span), node_name(span + 1)
        self.supports = beam.supports[span : span + 2]
        self.values = [L, *(value for load in loads for value in (load.first, load.last))]
        self._arms = {self.far: L.symbol}
        self._laps = beam.laps_in(span)
        self._integrals: dict[tuple[int, float], str] = {}
        edges = {x for load in loads for x in (load.start, load.end)}
        places = sorted(edges.union(*self._laps) - {self.origin, self.far})
        for number, x in enumerate(places, 1):
            symbol = self._arms[x] = f"a_{number}" if len(places) > 1 else "a"
            self.values.append(Value(symbol, x - self.origin, Span, self._place(x), "geometry"))
        self.shear: Value | None = None
        self.moment: Value | None = None
        self._solve_start()

    def _place(self, x: float) -> str:
        if any(x in lap for lap in self._laps):
            return f"From {self.left} to the end of a lap"
        load = next(load for load in self.loads if x in (load.start, load.end))
        part = "" if load.kind != "line" else "the start of " if x == load.start else "the end of "
        alike = [each for each in self.loads if each.first.symbol == load.first.symbol]
        which = f" ({alike.index(load) + 1} of {len(alike)})" if alike[1:] else ""
        return f"From {self.left} to {part}`{load.first.symbol}`{which}"

    def _let(self, symbol: str, terms: Terms | str, note: str, kind: object) -> Value:
        formula = terms if isinstance(terms, str) else _joined(terms)
        value = self.log.let(symbol, formula, self.values, note, STATICS, kind)
        self.values.append(value)
        return value

    def _end_moment(self, size: float, near: str, far: str) -> Value | None:
        if not size:
            return None
        note = f"Moment at {near}, from the elastic analysis"
        self.values.append(self.log.given(f"M_{near}{far}", size, Moment, note, STATICS))
        return self.values[-1]

    def _solve_start(self) -> None:
        name, L = span_name(self.span), self.L.symbol
        turning = self._loads(1, self.far, L, self.far)
        note = f"Shear at {self.left}"
        if self.supports[1] == "free":
            if pushing := self._loads(0, self.far, L, self.far):
                self.shear = self._let(f"V_{name}", _negated(pushing), note, Force)
                turning.insert(0, (1, f"V_{name} * {L}"))
            if turning:
                note = f"Moment at {self.left}"
                self.moment = self._let(f"M_{name}", _negated(turning), note, Moment)
        elif self.supports[0] != "free":
            at_left, at_right = self.response.end_moments(self.span)
            self.moment = self._end_moment(at_left, self.left, self.right)
            other = self._end_moment(at_right, self.right, self.left)
            ends = [(sign, end.symbol) for sign, end in ((1, other), (-1, self.moment)) if end]
            if terms := _negated(turning) + ends:
                self.shear = self._let(f"V_{name}", f"({_joined(terms)}) / {L}", note, Force)

    def _loads(self, order: int, x: float, name: str, passed: float) -> Terms:
        """The loads' terms at x: order 0 is shear, 1 moment, 2 slope, 3 deflection.

        A concentrated load counts if it stands at or before `passed`.
        """

        def arm(start: float) -> str:
            return name if start == self.origin else f"({name} - {self._arms[start]})"

        terms: Terms = []
        for load in self.loads:
            first, last = load.first.symbol, load.last.symbol
            if load.kind != "line":
                power = order if load.kind == "point" else order - 1
                if load.start <= passed and power >= 0 and (power == 0 or load.start < x):
                    terms.append(
                        (-1 if load.kind == "point" else 1, _term(first, arm(load.start), power))
                    )
                continue
            length = self._arms[load.end]
            if load.start != self.origin:
                length = f"({length} - {self._arms[load.start]})"
            for sign, edge, size in ((-1, load.start, load.first), (1, load.end, load.last)):
                if edge < x and size:
                    terms.append((sign, _term(size.symbol, arm(edge), order + 1)))
                if edge < x and load.first is not load.last:
                    terms.append(
                        (sign, _term(f"({last} - {first}) / {length}", arm(edge), order + 2))
                    )
        return terms

    def _total(self, order: int, x: float, name: str, passed: float) -> Terms:
        starts = [(self.moment, order - 1), (self.shear, order)]
        terms = [
            (1, _term(value.symbol, name, power))
            for value, power in starts
            if value is not None and (power == 0 or (power > 0 and x > self.origin))
        ]
        return terms + self._loads(order, x, name, passed)

    def _position(self, point: Point, what: str) -> str:
        """The symbol for the point's distance from the left end."""
        if point.x in self._arms:
            return self._arms[point.x]
        note = f"From {self.left} to the largest {what}"
        self.values.append(Value("x", point.x - self.origin, Span, note, STATICS))
        return "x"

    def force(self, point: Point, effect: str) -> str:
        """The formula for the shear or the moment at a point."""
        name = self._position(point, effect)
        return _joined(self._total(int(effect == "moment"), point.x, name, point.piece.start))

    def _integral(self, symbol: str, order: int, at: float, name: str) -> str:
        if not self._laps or (order, at) not in self._integrals:
            times, kind = _INTEGRALS[order]
            note = f"Moment integrated {times}, from {self.left} to `{name}`"
            terms = self._total(order, at, name, at)
            self._integrals[order, at] = self._let(symbol, terms, note, kind).symbol
        return self._integrals[order, at]

    def _net_integral(self, symbol: str, order: int, at: float, name: str) -> str:
        """Less half of what the moment in each lap adds to it, as a lap is twice as stiff."""

        def up_to(x: float) -> Terms:
            """What the moment before x adds."""
            if x >= at:
                return [(1, whole)]
            if x == self.origin or not self._total(2, x, arm := self._arms[x], x):
                return []
            S = self._integral(f"S_{arm.replace('_', '')}", 2, x, arm)
            if order == 2:
                return [(1, S)]
            Y = self._integral(f"Y_{arm.replace('_', '')}", 3, x, arm)
            return [(1, Y), (1, f"{S} * ({name} - {arm})")]

        whole = self._integral(symbol, order, at, name)
        laps = [(a, b) for a, b in self._laps if a < at]
        terms = [term for a, b in laps for term in (*up_to(b), *_negated(up_to(a)))]
        if not terms:
            return whole
        note = f"`{whole}`, less half of the laps' share"
        formula = f"{whole} - ({_joined(terms)}) / 2"
        return self._let(f"{symbol}n", formula, note, _INTEGRALS[order][1]).symbol

    def deflection(self, point: Point, EI: str) -> str:
        """The formula for the deflection at a point, having printed the integrals that it needs."""
        L, x = self.L.symbol, self._position(point, "deflection")

        integral = self._net_integral

        def rotation(slope: float, name: str) -> str:
            note = (
                f"`E * I` times the counterclockwise rotation at {name}, from the elastic analysis"
            )
            self.values.append(Value(f"Theta_{name}", slope, _EI_SLOPE, note, STATICS))
            return f"Theta_{name}"

        is_bent = bool(self._total(3, point.x, x, point.x))
        terms = [(-1, integral("Y_x", 3, point.x, x))] if is_bent else []
        if self.supports[0] == "free" and not self._total(3, self.far, L, self.far):
            terms.append((1, f"{rotation(self.response.end(self.span).slope, self.right)} * {L}"))
        elif self.supports[0] == "free":
            turn = [(-1, integral("S_L", 2, self.far, L))]
            if self.supports[1] == "pin":
                turn.insert(0, (1, rotation(self.response.end(self.span).slope, self.right)))
            arm = f"({L} - {x})" if point.x > self.origin else L
            terms += [(1, integral("Y_L", 3, self.far, L)), (1, f"({_joined(turn)}) * {arm}")]
        elif self.supports[1] != "free":
            # Where the left end does not turn, the integral over the whole span is zero.
            chord = self.response.start(self.span).slope * self.L
            if abs(chord) > 1e4 * self.response.noise["deflection"]:
                terms.insert(0, (1, f"{integral('Y_L', 3, self.far, L)} * {x} / {L}"))
        elif self.supports[0] == "pin":
            terms.append((-1, f"{rotation(self.response.start(self.span).slope, self.left)} * {x}"))
        return f"({_joined(terms)}) / ({EI})"
