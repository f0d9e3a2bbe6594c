"""Every way that a member can be loaded: each combination, with its live load in each pattern."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress, product
from math import fsum
from typing import Literal, NamedTuple

from calcdoc.analysis.beam import Beam, Effect, Point, Response
from calcdoc.analysis.combinations import Combination, case_type, with_partial
from calcdoc.calculations.members.inputs import AXES, Axis
from calcdoc.record import Value
from calcdoc.ties import greatest

Steady = Literal["axial", "twist"]
Way = Axis | Steady
"""What a load does: bend the member about an axis, compress it, or twist it."""
WAYS: tuple[Way, ...] = (*AXES, "axial", "twist")

_STATIONS = 12
"""The parts of a span, at whose ends live load is placed for the worst of each effect."""


class Switch(NamedTuple):
    """Live load that may be absent, as a whole."""

    case: str
    place: str
    """Its span or support, where there are several."""
    zone: Hashable
    """The same for loads in that place that push the same way."""
    shape: Hashable = None
    """The same for those among them that differ only in size."""


class Part(NamedTuple):
    """Loads that are analysed together, because every state gives them one factor."""

    case: str
    switch: Switch | None = None
    level: str = ""
    reducible: bool = False
    scale: float = 1.0
    """What they have been multiplied by, for a reduction or another level. Reactions undo it."""
    per_weight: bool = False

    def at_service(self, snow: float) -> float:
        """A load deflects at the level it was typed at, and service snow takes no factor."""
        exempt = self.level == "service" and case_type(self.case) == "S"
        return 1 / (self.scale if self.level else 1) / (snow if exempt else 1)


SUPERIMPOSED = "superimposed"
"""The `level` of dead load that comes after a slab has set."""
OWN_WEIGHT = Part("D", per_weight=True)
"""For a unit weight per length, so that one analysis serves every section."""
Absent = frozenset[Switch]


def total(terms: Iterable[float]) -> float:
    """A sum in which what cancels but for rounding is zero."""
    terms = list(terms)
    result = fsum(terms)
    return result if abs(result) > 1e-9 * fsum(map(abs, terms)) else 0.0


class Extreme(NamedTuple):
    """One quantity in one combination, with live load placed for it."""

    value: float
    acting: Combination
    by_case: dict[str, float]
    """Unfactored."""
    absent: Absent

    @property
    def name(self) -> str:
        return self.acting.name + ", live load patterned" * bool(self.absent)


def extreme(effects: Mapping[Part, float], listed: Sequence[Combination], sign: int) -> Extreme:
    """The greatest or least of a quantity that is known under each part alone."""

    sizes: dict[Switch, float] = {}
    for part, size in effects.items():
        if part.switch:
            sizes[part.switch] = sizes.get(part.switch, 0.0) + size
    # By case, and by whether it is wanted large: the terms that then act.
    terms: dict[tuple[str, bool], list[float]] = {}
    for (part, size), large in product(effects.items(), (True, False)):
        if not part.switch or (sizes[part.switch] > 0) == large:
            terms.setdefault((part.case, large), []).append(size)
    sums = {key: total(own) for key, own in terms.items()}

    def by_case(acting: Combination) -> dict[str, float]:
        return {case: sums.get((case, sign * f > 0), 0.0) for case, f in acting.factors}

    def value(acting: Combination) -> float:
        return total([f * sums.get((case, sign * f > 0), 0.0) for case, f in acting.factors])

    every = [*listed, *(part for each in listed for part in each.partial)]
    acting = greatest(every, lambda each: sign * value(each))
    factors = dict(acting.factors)
    absent = frozenset(s for s, size in sizes.items() if sign * factors.get(s.case, 0) * size < 0)
    return Extreme(value(acting), acting, by_case(acting), absent)


@dataclass(eq=False)
class Element:
    """A straight member under each part of its load alone: all that a type's analysis must give."""

    beams: Mapping[Axis, Beam]
    lengths: Sequence[Value]
    """Of its spans."""
    bending: Mapping[Axis, Mapping[Part, Response]]
    steady: Mapping[Steady, Mapping[Part, Sequence[float]]]
    """The compression, and the torque, at each place where they may be greatest."""
    ends: tuple[str, str] = ("start", "end")
    name: str = ""
    labels: Mapping[Switch, str] = field(default_factory=dict)
    most_patterns: int = 256
    """To try in full. Beyond it, live load is placed for each effect by its influence."""
    analysed: Axis | None = None
    """The axis about which its moments come from a direct analysis, and so are second order."""
    _responses: dict[object, Response] = field(default_factory=dict)
    _influences: dict[object, Sequence[float]] = field(default_factory=dict)

    def parts(self, way: Way) -> Iterable[Part]:
        return self.bending.get(way, ()) if way in ("x", "y") else self.steady.get(way, ())

    def influence(self, way: Way, span: int, part: Part) -> Sequence[float]:
        """The effects of one part that live load is placed for."""
        if way == "axial" or way == "twist":
            return self.steady[way][part]
        if (way, span, part) not in self._influences:
            response, beam = self.bending[way][part], self.beams[way]
            step = beam.spans[span] / (_STATIONS + 2e-6)
            stations = [beam.nodes[span] + step * (i + 1e-6) for i in range(_STATIONS + 1)]
            stations += [x for lap in beam.laps_in(span) for x in lap if x not in beam.nodes]
            effects: tuple[Effect, ...] = ("moment", "shear", "deflection")
            self._influences[way, span, part] = [
                *(response.at(effect, x).value for effect in effects for x in stations),
                *(response.reaction(node)[0] for node in (span, span + 1)),
            ]
        return self._influences[way, span, part]

    def response(self, axis: Axis, factors: Mapping[Part, float]) -> Response:
        if (key := (axis, *factors.items())) not in self._responses:
            terms = ((factor, self.bending[axis][part]) for part, factor in factors.items())
            self._responses[key] = self.beams[axis].superpose(terms)
        return self._responses[key]


@dataclass(frozen=True, eq=False)
class State:
    element: Element
    listed: Combination
    """The combination as the table lists it; `acting` may lack some of its loads."""
    acting: Combination
    absent: tuple[Absent, ...]
    """For each of `WAYS`. Where they differ, the worst of each is taken with the others' worst."""
    spans: Sequence[int]
    """Those that its pattern can be the worst for."""
    weight: float = 0.0
    snow: float | None = None
    """For a deflection, the factor on snow that `acting` holds."""
    without: frozenset[Part] = frozenset()
    """What an earlier stage has carried."""

    def factors(self, way: Way) -> dict[Part, float]:
        acting, absent = dict(self.acting.factors), self.absent[WAYS.index(way)]
        return {
            part: acting[part.case] * self._size(part)
            for part in self.element.parts(way)
            if part.case in acting and part.switch not in absent and part not in self.without
        }

    def _size(self, part: Part) -> float:
        if part.per_weight:
            return self.weight
        return 1.0 if self.snow is None else part.at_service(self.snow)

    @cached_property
    def responses(self) -> dict[Axis, Response]:
        acting = ((axis, self.factors(axis)) for axis in self.element.bending)
        return {axis: self.element.response(axis, own) for axis, own in acting if own}

    def points(self, effect: Effect, axis: Axis = "x") -> list[Point]:
        found = self.responses.get(axis)
        return [p for s in self.spans for p in found.turning_points(effect, s)] if found else []

    def peak(self, effect: Effect, axis: Axis = "x") -> float:
        return max((abs(point.value) for point in self.points(effect, axis)), default=0.0)

    def along(self, way: Steady) -> list[float]:
        if not (sizes := self.element.steady.get(way)):
            return [0.0]
        terms = [[f * size for size in sizes[part]] for part, f in self.factors(way).items()]
        return [total(each) for each in zip(*terms, strict=True)] or [0.0]

    @cached_property
    def name(self) -> str:
        return self.acting.name + (self._pattern() if any(self.absent) else "")

    def _pattern(self) -> str:
        labels, cases = self.element.labels, dict(self.acting.factors)
        absent, *others = {self.absent[i] for i, way in enumerate(WAYS) if self.element.parts(way)}
        every = [switch for switch in labels if switch.case in cases]
        off = {s.place for s in absent}
        if (
            not others
            and every
            and all(s.place and (s.place in off) == (s in absent) for s in every)
        ):
            on = dict.fromkeys(sorted(s.place for s in every if s not in absent))
            return f", live load on {', '.join(on) or 'no span'}"
        if others or len(absent) > 4 or not every:
            return ", live load patterned"
        return f", without {' and '.join(labels[s] for s in every if s in absent)}"


def states(element: Element, listed: Sequence[Combination], relieving: bool = True) -> list[State]:
    """`relieving` is false only where it is proved that leaving a load off cannot be worse."""
    found: dict[object, State] = {}
    patterns: dict[object, dict[tuple[Absent, ...], list[int]]] = {}
    switches = {
        p.switch: None for way in WAYS for p in element.parts(way) if p.switch and relieving
    }
    for whole, acting in with_partial(listed) if relieving else zip(listed, listed, strict=True):
        factors = dict(acting.factors)
        signs = {s: 1 if factors[s.case] > 0 else -1 for s in switches if s.case in factors}
        if (key := tuple(signs.items())) not in patterns:
            patterns[key] = _patterns(element, signs)
        for absent, spans in patterns[key].items():
            found[acting, absent] = State(element, whole, acting, absent, spans)
    return sorted(found.values(), key=lambda state: any(state.absent))


def _patterns(element: Element, signs: Mapping[Switch, int]) -> dict[tuple[Absent, ...], list[int]]:
    """What may be absent, with the spans to check then. The fully loaded member comes first."""
    every = list(range(len(element.lengths)))
    found = {(Absent(),) * len(WAYS): every}
    zones: dict[Hashable, list[Switch]] = {}
    for switch in signs:
        zones.setdefault(switch[:3], []).append(switch)
    most = element.most_patterns // len(every) ** 2
    for groups in (list(zones.values()), [[switch] for switch in signs]):
        for flags in product((0, 1), repeat=len(groups)) if 2 ** len(groups) <= most else ():
            absent = frozenset(s for group in compress(groups, flags) for s in group)
            found[(absent,) * len(WAYS)] = every
    for span in every if zones and 2 ** len(zones) > most else ():
        worst = (dict.fromkeys(_opposing(element, way, span, signs, zones)) for way in WAYS)
        for each in product(*worst):
            if span not in found.setdefault(each, []):
                found[each].append(span)
    return found


def _opposing(
    element: Element,
    way: Way,
    span: int,
    signs: Mapping[Switch, int],
    zones: Mapping[Hashable, list[Switch]],
) -> Iterator[Absent]:
    """For each effect in a span and each sign, the live loads that work against it."""
    rows: dict[Hashable, list[float]] = {}
    for part in element.parts(way):
        if part.switch and part.switch in signs:
            own = [signs[part.switch] * size for size in element.influence(way, span, part)]
            earlier = rows.get(part.switch[:3]) or [0.0] * len(own)
            rows[part.switch[:3]] = [a + b for a, b in zip(earlier, own, strict=True)]
    yield Absent()
    for row, sign in product(zip(*rows.values(), strict=True), (1, -1)):
        against = (zone for zone, size in zip(rows, row, strict=True) if sign * size < 0)
        yield frozenset(switch for zone in against for switch in zones[zone])


def has_type(cases: Iterable[str], *kinds: str) -> bool:
    return any(case_type(case) in kinds for case in cases)
