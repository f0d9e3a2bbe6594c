"""The forces to check a member for: at each place that can govern, in each state."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from calcdoc.analysis.beam import Point, Response, largest
from calcdoc.calculations.members import pruning
from calcdoc.calculations.members.contacts import Contacts
from calcdoc.calculations.members.inputs import AXES, Axis
from calcdoc.calculations.members.limit_states import Case
from calcdoc.calculations.members.restraint import FLANGES, Restraint, Stretch
from calcdoc.calculations.members.states import Element, State
from calcdoc.record import STATICS, Value
from calcdoc.standards import demands
from calcdoc.standards.demands import Forces, Segment
from calcdoc.units import Force, Moment, Span

_QUARTERS = (("M_A", 0.25, "quarter"), ("M_B", 0.5, "middle"), ("M_C", 0.75, "three-quarter"))
_HALF = ", half on each lapped section"
_NAMES = {
    "x": ("moment_x", "shear", "hogging", "span"),
    "y": ("moment_y", "shear_x", "negative_y", "span_y"),
}


class Origin(NamedTuple):
    """The state that a case comes from, and the places of its moments, or of its shears."""

    state: State
    x: Point | None = None
    y: Point | None = None
    end: int = 0
    """Which of the element's places its axial force is at."""


class _Place(NamedTuple):
    keys: dict[str, Any]
    point: Point | None = None
    claimed: float | None = None


def _size(symbol: str, value: float, kind: object, note: str) -> float:
    return Value(symbol, abs(value), kind, note, STATICS) if value else 0.0


class Demands:
    def __init__(
        self, element: Element, restraint: Restraint, contacts: Contacts, by_size: bool
    ) -> None:
        self.element, self.restraint, self.contacts = element, restraint, contacts
        self.by_size = by_size
        self.with_slab = False
        """Strength in positive moment varies along the member, so every turning point counts."""
        self._places: dict[object, tuple[list[_Place], list[_Place]]] = {}

    def cases(self, states: Iterable[State], depth: float) -> list[Case]:
        states = list(states)
        every = [case for state in states for case in self._cases(state)]
        for state, axis, x, bearing in self.contacts.bearings(states, self.restraint, depth):
            sides = [state.responses[axis].at("moment", x, before=side) for side in (True, False)]
            place = largest(side.shared for side in sides)
            keys = self._at(state.responses[axis], axis, place, False).keys
            if all(side.piece.plies > 1 for side in sides):
                note = getattr(bearing.force, "note", "") + _HALF
                bearing = replace(bearing, force=_size("R", bearing.force / 2, Force, note))
            keys = {key: each for key, each in keys.items() if not key.startswith("shear")}
            forces = Forces(**self._common(state), **keys, bearing=bearing)
            every.append(Case("bearing", forces, Origin(state)))
        return pruning.worth_checking(every, self.by_size)

    def _common(self, state: State) -> dict[str, Any]:
        name, acting = self.element.name, state.acting
        case = f"{name}: {state.name}" if name else state.name
        flags = {"transient": acting.transient, "lateral": acting.lateral, "first_order": True}
        return {"case": case, "analysed": self.element.analysed, **flags}

    def _steady(self, state: State) -> Iterator[tuple[dict[str, Any], int]]:
        """The greatest compression, and each tension: the least of those may be the worst."""
        keys, axial = self._common(state), state.along("axial")
        keys["torsion"] = _size("M_t", max(map(abs, state.along("twist"))), Moment, "Torque")
        for N in dict.fromkeys(N for N in axial if N < 0 or max(axial) == N):
            if N < 0:
                yield keys | {"tension": _size("T_r", N, Force, "Tension")}, axial.index(N)
            else:
                yield keys | {"compression": _size("P_r", N, Force, "Compression")}, axial.index(N)

    def _cases(self, state: State) -> Iterator[Case]:
        """Within a span, the peaks about the two axes are taken together wherever they are."""
        for (keys, end), span in product(self._steady(state), state.spans):
            (bent_x, cut_x), (bent_y, cut_y) = (self._span(state, axis, span) for axis in AXES)
            for x, y in product(bent_x, bent_y):
                forces = Forces(**keys, **x.keys, **y.keys)
                origin = Origin(state, x.point, y.point, end)
                for limit_state in forces.limit_states():
                    if limit_state != "shear":
                        yield Case(limit_state, forces, origin, x.claimed)
            for x, y in [*product(cut_x, cut_y[:1]), *product(cut_x[:1], cut_y[1:])]:
                if x.point or y.point:
                    forces = Forces(**keys, **x.keys, **y.keys)
                    yield Case("shear", forces, Origin(state, x.point, y.point, end))
                    if forces.torsion:
                        yield Case("combined", forces, Origin(state, end=end))

    def _span(self, state: State, axis: Axis, span: int) -> tuple[list[_Place], list[_Place]]:
        """Where a span's moment peaks, then where its shear does, the largest first."""
        if (response := state.responses.get(axis)) is None:
            return [_Place({})], [_Place({})]
        if (response, span) not in self._places:
            bent = [self._at(response, axis, *peak) for peak in self._peaks(response, axis, span)]
            cut = [self._at(response, axis, p, True) for p in self._shears(response, axis, span)]
            self._places[response, span] = bent or [_Place({})], cut or [_Place({})]
        return self._places[response, span]

    def _peaks(
        self, response: Response, axis: Axis, span: int
    ) -> Iterator[tuple[Point, bool, Stretch | None]]:
        """The largest moment of each sign, in each unbraced length of the flange it compresses."""
        a, b = response.beam.nodes[span : span + 2]
        for flange, sign in zip(FLANGES, (1, -1), strict=True):
            own = [s for s in self.restraint.stretches[flange] if a <= s.start < b]
            for stretch in own if axis == "x" else [None]:
                points = response.within("moment", *(stretch[:2] if stretch else (a, b)))
                compressing = [point for point in points if sign * point.value > 0]
                if self.with_slab and axis == "x" and sign > 0:
                    yield from ((point, False, stretch) for point in compressing)
                elif compressing:
                    peak = largest(point.shared for point in compressing)
                    yield response.on(peak.piece, "moment", peak.x), False, stretch

    def _shears(self, response: Response, axis: Axis, span: int) -> Iterator[Point]:
        """Every place that no other exceeds in both shear and moment, as they may interact."""
        points = [point for point in response.turning_points("shear", span) if point.value]
        highest: dict[object, float] = {}
        for point in sorted(points, key=lambda each: -float(f"{abs(each.shared.value):.9e}")):
            M = response.on(point.piece, "moment", point.x).shared.value
            key = M < 0, axis == "x" and self._stretch(M, point.x)[:2]
            if abs(M) > highest.get(key, -1) * (1 + 1e-9):
                highest[key] = abs(M)
                yield point
            if self.by_size and "twist" not in self.element.steady:
                return

    def _stretch(self, moment: float, x: float) -> Stretch:
        touching = (s for s in self.restraint.stretches[FLANGES[moment < 0]] if s[0] <= x <= s[1])
        return max(touching, key=lambda each: round(each.unbraced, 9))

    def _at(
        self,
        response: Response,
        axis: Axis,
        point: Point,
        for_shear: bool,
        stretch: Stretch | None = None,
    ) -> _Place:
        M, V = (
            response.on(point.piece, each, point.x).shared.value for each in ("moment", "shear")
        )
        moment, shear, negative, span = _NAMES[axis]
        about, along = (f" about {axis}", " along x") if axis == "y" else ("", "")
        here, y = " at the same place", "y" * (axis == "y")
        here += _HALF * (point.piece.plies > 1)
        keys: dict[str, Any] = {negative: M < 0}
        if for_shear:
            keys[shear] = _size("V_x" if y else "V", V, Force, f"Shear{along}")
            keys[moment] = _size(f"M_v{y}", M, Moment, f"Moment{about}{here}")
        else:
            keys[moment] = _size(f"M_{axis}", M, Moment, f"Moment{about}")
            keys[shear] = _size("V_mx" if y else "V_m", V, Force, f"Shear{along}{here}")
        if M:
            keys[f"end_moments_{axis}"] = self._end_moments(response, axis)
        if not self.by_size:
            keys[span] = self._loaded_span(response, axis, point, M and not for_shear)
            places = [(x, side) for x in response.beam.nodes for side in (True, False)]
            held = max(abs(response.at("moment", x, before=side).value) for x, side in places)
            keys[f"held_moment_{axis}"] = held
        if self.with_slab and axis == "x" and M > 0 and not for_shear:
            start, end = response.same_sign(response.on(point.piece, "moment", point.x))
            a, b = response.beam.nodes[point.piece.span : point.piece.span + 2]
            keys["sagging"] = demands.Sagging(max(start, a), point.x, min(end, b))
        claimed = None
        if axis == "x":
            stretch = stretch or self._stretch(M, point.x)
            keys["segment"], claimed = self._segment(response, stretch, bool(M))
        return _Place(keys, point, claimed)

    def _end_moments(self, response: Response, axis: Axis) -> tuple[float, float] | None:
        """Those of a single span, unless there is load between its ends or one end can sway."""
        beam = response.beam
        if beam.spans[1:] or "free" in beam.supports or any(_between(response, 0)):
            return None
        sizes = response.at("moment", 0.0), response.at("moment", beam.length, before=True)
        first, last = (
            Value(f"M_{axis}_{end}", M.value, Moment, f"Moment about {axis} at the {end}", STATICS)
            for end, M in zip(self.element.ends, sizes, strict=True)
        )
        return first, last

    def _loaded_span(
        self, response: Response, axis: Axis, point: Point, is_peak: float
    ) -> demands.Span:
        beam, span, L_0 = response.beam, point.piece.span, None
        a, b = beam.nodes[span : span + 2]
        over_support = False
        if is_peak:
            start, end = response.same_sign(response.on(point.piece, "moment", point.x))
            edges = [(0.0, False)] * (start == 0) + [(beam.length, True)] * (end == beam.length)
            held = any(response.at("moment", x, before=side).value for x, side in edges)
            note = "Twice from the end to zero moment" if held else "Between points of zero moment"
            L_0 = Value("L_0", (end - start) * (2 if held else 1), Span, note, STATICS)
            over_support = held or any(start < x < end for x in beam.supported.values())
        forces: dict[float, float] = {}
        spread = 0.0
        for load in _between(response, span):
            if load.kind == "point":
                forces[load.start - a] = forces.get(load.start - a, 0.0) + load.first
            else:
                spread += load.force
        points = tuple((x, abs(P)) for x, P in sorted(forces.items()) if P)
        known = self.restraint.braces if axis == "x" else None
        braces = None if known is None else tuple(x - a for x in known if a <= x <= b)
        size = abs(spread) + sum(P for _, P in points)
        patches = tuple(
            (load.start - a, load.end - a, abs(load.force))
            for load in _between(response, span)
            if load.kind != "point" and 0 < load.end - load.start < (b - a) * (1 - 1e-9)
        )
        L = self.element.lengths[span]
        return demands.Span(L, bool(points), L_0, points, size, braces, patches, over_support)

    def _segment(
        self, response: Response, stretch: Stretch, is_bent: bool
    ) -> tuple[Segment, float | None]:
        """With the user's `C_b` apart, if the moment diagram does not bear it out."""
        restraint, (a, b, L_b, cantilever) = self.restraint, stretch
        C_b, sheathed = restraint.C_b, bool(restraint.sheathed)
        points = response.within("moment", a, b) if is_bent and (L_b or stretch.is_known) else []
        reverses = any(p.value > 0 for p in points) and any(p.value < 0 for p in points)
        if not (stretch.is_known and is_bent):
            doubted = C_b and L_b and is_bent and C_b > 1.1 * _best_gradient(response, stretch)
            own = None if doubted else C_b
            segment = Segment(L_b, own, None, None, cantilever, sheathed, None, reverses)
            return segment, C_b if doubted else None
        points = [point.shared for point in points]
        note = "Largest moment in the unbraced length" + ", on one section" * bool(
            response.beam.laps
        )
        sizes = [Value("M_seg", abs(largest(points).value), Moment, note, STATICS)]
        for symbol, fraction, name in _QUARTERS:
            x = a + fraction * (b - a)
            sides = (response.at("moment", x, before=side).shared for side in (True, False))
            size = max(abs(side.value) for side in sides)
            sizes.append(Value(symbol, size, Moment, f"Moment at its {name} point", STATICS))
        ends = (
            Value("M_start", points[0].value, Moment, "Moment at its start", STATICS),
            Value("M_end", points[-1].value, Moment, "Moment at its end", STATICS),
        )
        claimed = C_b if C_b and C_b > 1.1 * pruning.gradient(sizes) else None
        moments, twist = (sizes[0], sizes[1], sizes[2], sizes[3]), self._twist_length(a, b)
        return Segment(
            L_b, None if claimed else C_b, moments, ends, cantilever, sheathed, twist, reverses
        ), claimed

    def _twist_length(self, a: float, b: float) -> Value | None:
        both = [0.0, *(self.restraint.braces or ()), self.element.beams["x"].length]
        start, end = max(x for x in both if x <= a), min(x for x in both if x >= b)
        note = "Between braces that hold both flanges"
        return None if (start, end) == (a, b) else Value("L_t", end - start, Span, note)


def _best_gradient(response: Response, stretch: Stretch) -> float:
    """The most that the length with the peak moment can have, wherever its braces stand."""
    length, peak = min(stretch.unbraced, stretch.end), response.peak("moment")
    starts = (min(max(peak.x - length * i / 8, 0), stretch.end - length) for i in range(9))
    quarters = ([response.at("moment", a + f * length) for _, f, _ in _QUARTERS] for a in starts)
    return max(pruning.gradient([abs(p.value) for p in (peak, *own)]) for own in quarters)


def _between(response: Response, span: int) -> Sequence[Any]:
    """A span's loads, but for those that stand on its supports."""
    held = response.beam.supported.values()
    loads = (load for load in response.loads(span) if load.first or load.last)
    return [load for load in loads if load.kind == "line" or load.start not in held]
