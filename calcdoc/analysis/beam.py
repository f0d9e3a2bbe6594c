"""Exact elastic analysis of a beam on rigid supports: prismatic, or twice as stiff in its laps.

Loads and deflections are positive downward, applied moments clockwise, and bending moments
sagging. Between loads the deflection is a polynomial, so every peak is a root, not a sample.
Deflections and slopes are given times the EI of one section, which does not affect the forces.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from calcdoc.analysis.polynomial import Polynomial, derivative, evaluate, roots

Support = Literal["pin", "fixed", "free"]
Effect = Literal["shear", "moment", "deflection"]
LoadKind = Literal["line", "point", "moment"]


class Load(NamedTuple):
    """A load within one span, at positions from the beam's left end."""

    span: int
    kind: LoadKind
    start: float
    end: float
    first: float
    last: float
    """A line load runs from `first` to `last`. For the others they are equal."""

    @property
    def force(self) -> float:
        if self.kind == "line":
            return (self.first + self.last) / 2 * (self.end - self.start)
        return self.first if self.kind == "point" else 0.0

    @property
    def moment(self) -> float:
        """Clockwise, about the beam's left end."""
        if self.kind == "moment":
            return self.first
        length = self.end - self.start
        return self.force * self.start + (self.first + 2 * self.last) * length**2 / 6


class End(NamedTuple):
    """The state at the end of a span, outside any load that stands exactly there."""

    shear: float = 0.0
    moment: float = 0.0
    slope: float = 0.0
    """Anticlockwise."""
    rise: float = 0.0


class Piece(NamedTuple):
    """A stretch of a span with no change of load; its polynomials run from its `start`."""

    span: int
    start: float
    end: float
    shear: Polynomial
    moment: Polynomial
    deflection: Polynomial
    plies: int = 1
    """The sections that share its forces: two in a lap."""


class Point(NamedTuple):
    """An effect at a place. The piece tells which side of a jump it is on."""

    value: float
    x: float
    piece: Piece

    @property
    def shared(self) -> "Point":
        """A force, as each section there carries it."""
        plies = self.piece.plies
        return self if plies == 1 else Point(self.value / plies, self.x, self.piece)


class _Solved(NamedTuple):
    loads: list[list[Load]]
    starts: list[End]
    ends: list[End]
    size: float


@dataclass(frozen=True)
class Beam:
    """Only an end may be free, and the supports must hold the beam up."""

    nodes: tuple[float, ...]
    supports: tuple[Support, ...]
    laps: tuple[tuple[float, float], ...] = ()
    """The start and end of each length that has two sections."""

    @property
    def length(self) -> float:
        return self.nodes[-1]

    @cached_property
    def spans(self) -> tuple[float, ...]:
        return tuple(b - a for a, b in pairwise(self.nodes))

    @cached_property
    def supported(self) -> dict[int, float]:
        """The position of each node that has a support, from left to right."""
        return {node: x for node, x in enumerate(self.nodes) if self.supports[node] != "free"}

    def span_at(self, x: float) -> int:
        return min(bisect_right(self.nodes, x), len(self.spans)) - 1

    def is_overhang(self, span: int) -> bool:
        return "free" in self.supports[span : span + 2]

    def laps_in(self, span: int) -> list[tuple[float, float]]:
        start, end = self.nodes[span : span + 2]
        return [(max(a, start), min(b, end)) for a, b in self.laps if a < end and start < b]

    @cached_property
    def _flexibility(self) -> list[tuple[End, End, float]]:
        """By span, its far end under a unit moment and a unit shear at the near one.

        Then the determinant of their slopes and rises.
        """
        found = []
        for span in range(len(self.spans)):
            M, V = (self._integrate(span, [], one, []) for one in (End(moment=1), End(shear=1)))
            found.append((M, V, M.slope * V.rise - V.slope * M.rise))
        return found

    def _stiffness(self, span: int) -> tuple[float, float, float]:
        """For a unit turn: the moment at the left end, at the other end, and at the right end."""
        if not 0 <= span < len(self.spans) or self.is_overhang(span):
            return 0.0, 0.0, 0.0
        (M, V, D), L = self._flexibility[span], self.spans[span]
        return (V.rise - V.slope * L) / D, -V.rise / D, (V.rise - M.rise * L) / D

    def solve(self, loads: Iterable[Load]) -> "Response":
        by_span: list[list[Load]] = [[] for _ in self.spans]
        for load in loads:
            by_span[load.span].append(load)
        alone = [self._integrate(span, own, End(), []) for span, own in enumerate(by_span)]
        held = [self._held_moments(span, end) for span, end in enumerate(alone)]
        slopes = self._slopes(held)
        starts = [self._start(i, alone[i], held[i], slopes) for i in range(len(by_span))]
        ends = [self._integrate(i, own, starts[i], []) for i, own in enumerate(by_span)]
        size = sum(abs(_resultant(load, self.length)) for own in by_span for load in own)
        return Response(self, [(1.0, _Solved(by_span, starts, ends, size))])

    def superpose(self, responses: Iterable[tuple[float, "Response"]]) -> "Response":
        """The sum of responses, each times its factor."""
        return Response(self, [(a * b, one) for a, each in responses for b, one in each.terms])

    def _integrate(self, span: int, loads: list[Load], start: End, pieces: list[Piece]) -> End:
        """Carry the state along a span, adding its pieces."""
        V, M, slope, rise = start
        places = {self.nodes[span], self.nodes[span + 1]}
        places.update(x for load in loads for x in (load.start, load.end))
        laps = self.laps_in(span) if self.laps else ()
        stations = sorted(places.union(*laps))
        for a, b in zip(stations, [*stations[1:], stations[-1]], strict=True):
            w = k = 0.0
            for load in loads:
                if load.kind == "line" and load.start <= a < load.end:
                    rate = (load.last - load.first) / (load.end - load.start)
                    w, k = w + load.first + rate * (a - load.start), k + rate
                elif load.kind == "point" and load.start == a:
                    V -= load.first
                elif load.kind == "moment" and load.start == a:
                    M += load.first
            if b > a:
                shear, moment = (V, -w, -k / 2), (M, V, -w / 2, -k / 6)
                n = 2 if laps and any(first <= a < last for first, last in laps) else 1
                sag = (-rise, -slope, -M / 2 / n, -V / 6 / n, w / 24 / n, k / 120 / n)
                pieces.append(Piece(span, a, b, shear, moment, sag, n))
                slope = evaluate((slope, M / n, V / 2 / n, -w / 6 / n, -k / 24 / n), b - a)
                V, M, rise = evaluate(shear, b - a), evaluate(moment, b - a), -evaluate(sag, b - a)
        return End(V, M, slope, rise)

    def _held_moments(self, span: int, alone: End) -> tuple[float, float]:
        """A span's end moments with its supports held from turning."""
        L = self.spans[span]
        if self.supports[span] == "free":
            return 0.0, alone.moment
        if self.supports[span + 1] == "free":
            return alone.shear * L - alone.moment, 0.0
        turned, pushed, D = self._flexibility[span]
        M = (pushed.slope * alone.rise - pushed.rise * alone.slope) / D
        V = (turned.rise * alone.slope - turned.slope * alone.rise) / D
        return M, M + V * L + alone.moment

    def _slopes(self, held: Sequence[tuple[float, float]]) -> list[float]:
        """Solve the slope-deflection equations, which are tridiagonal."""
        k = [self._stiffness(span) for span in range(-1, len(self.nodes))]
        moments = [(0.0, 0.0), *held, (0.0, 0.0)]
        rows = [(0.0, 0.0)]
        for node, support in enumerate(self.supports):
            if support == "pin":
                upper, known = rows[-1]
                (_, back, before), (after, ahead, _) = k[node], k[node + 1]
                pivot = before + after - back * upper
                unbalanced = moments[node + 1][0] - moments[node][1]
                rows.append((ahead / pivot, (unbalanced - back * known) / pivot))
            else:
                rows.append((0.0, 0.0))
        slopes = [0.0]
        for upper, known in reversed(rows[1:]):
            slopes.append(known - upper * slopes[-1])
        return slopes[:0:-1]

    def _start(self, span: int, alone: End, held: tuple[float, float], slopes: list[float]) -> End:
        L, left, right = self.spans[span], slopes[span], slopes[span + 1]
        if self.supports[span] == "free":
            slope = right - alone.slope
            return End(0.0, 0.0, slope, -slope * L - alone.rise)
        if self.supports[span + 1] == "free":
            return End(-alone.shear, held[0], left)
        near, across, far = self._stiffness(span)
        M_left = held[0] - near * left - across * right
        M_right = held[1] + across * left + far * right
        if span == 0 and self.supports[0] == "pin":
            M_left = 0.0
        return End((M_right - M_left - alone.moment) / L, M_left, left)


class Response:
    """A beam's response to a set of loads. Each span is worked out only when it is asked for."""

    def __init__(self, beam: Beam, terms: list[tuple[float, _Solved]]) -> None:
        self.beam, self.terms = beam, terms
        self._pieces: dict[int, tuple[list[Piece], list[float]]] = {}
        self._turning: dict[tuple[Effect, int], list[Point]] = {}
        size = sum(abs(factor) * solved.size for factor, solved in terms)
        self.noise = {
            "shear": 1e-10 * size,
            "moment": 1e-10 * size * beam.length,
            "deflection": 1e-13 * size * beam.length**3,
        }

    def clean(self, effect: Effect, value: float) -> float:
        return value if abs(value) > self.noise[effect] else 0.0

    def loads(self, span: int) -> list[Load]:
        return [
            Load(span, kind, start, end, factor * first, factor * last)
            for factor, solved in self.terms
            for _, kind, start, end, first, last in solved.loads[span]
        ]

    def start(self, span: int) -> End:
        return _sum((factor, solved.starts[span]) for factor, solved in self.terms)

    def end(self, span: int) -> End:
        return _sum((factor, solved.ends[span]) for factor, solved in self.terms)

    def reaction(self, node: int) -> tuple[float, float]:
        """The support's upward force and clockwise moment on the beam."""
        before = self.end(node - 1) if node else End()
        after = self.start(node) if node < len(self.beam.spans) else End()
        force, moment = after.shear - before.shear, after.moment - before.moment
        return self.clean("shear", force), self.clean("moment", moment)

    def end_moments(self, span: int) -> tuple[float, float]:
        start, end = self.start(span), self.end(span)
        return self.clean("moment", start.moment), self.clean("moment", end.moment)

    def pieces(self, span: int) -> list[Piece]:
        if span not in self._pieces:
            pieces: list[Piece] = []
            self.beam._integrate(span, self.loads(span), self.start(span), pieces)
            self._pieces[span] = pieces, [piece.start for piece in pieces]
        return self._pieces[span][0]

    def on(self, piece: Piece, effect: Effect, x: float) -> Point:
        return Point(
            self.clean(effect, evaluate(getattr(piece, effect), x - piece.start)), x, piece
        )

    def at(self, effect: Effect, x: float, *, before: bool = False) -> Point:
        """The effect just after `x`, or just before it."""
        find = bisect_left if before else bisect_right
        span = max(min(find(self.beam.nodes, x), len(self.beam.spans)) - 1, 0)
        pieces = self.pieces(span)
        return self.on(pieces[max(find(self._pieces[span][1], x) - 1, 0)], effect, x)

    def turning_points(self, effect: Effect, span: int) -> list[Point]:
        """Every place where the effect could peak: the ends of each piece, and level points."""
        if (effect, span) not in self._turning:
            found = self._turning[effect, span] = []
            for piece in self.pieces(span):
                length = piece.end - piece.start
                level = roots(derivative(getattr(piece, effect)), length)
                inside = [piece.start + x for x in level if 1e-9 < x / length < 1 - 1e-9]
                found += [self.on(piece, effect, x) for x in (piece.start, *inside, piece.end)]
        return self._turning[effect, span]

    def within(self, effect: Effect, start: float, end: float) -> list[Point]:
        """The turning points from just after `start` to just before `end`, in one span."""
        points = self.turning_points(effect, self.beam.span_at(start))
        inside = [point for point in points if start < point.x < end]
        return [self.at(effect, start), *inside, self.at(effect, end, before=True)]

    def same_sign(self, point: Point) -> tuple[float, float]:
        """The stretch around a point over which the moment keeps the sign that it has there."""
        others = [(a, b) for a, b, moment in self._signed_stretches if moment * point.value <= 0]
        return (
            max((b for _, b in others if b <= point.x), default=0.0),
            min((a for a, _ in others if a >= point.x), default=self.beam.length),
        )

    @cached_property
    def _signed_stretches(self) -> list[tuple[float, float, float]]:
        """The beam cut wherever the moment could change sign, with the moment in each part."""
        found = []
        for piece in (p for span in range(len(self.beam.spans)) for p in self.pieces(span)):
            length = piece.end - piece.start
            zeros = [x for x in roots(piece.moment, length) if 1e-6 < x / length < 1 - 1e-6]
            for a, b in pairwise([piece.start, *(piece.start + x for x in zeros), piece.end]):
                found.append((a, b, self.on(piece, "moment", (a + b) / 2).value))
        return found

    def peak(self, effect: Effect, span: int | None = None) -> Point:
        """The largest magnitude, in one span or anywhere. Of equals, the leftmost."""
        spans = range(len(self.beam.spans)) if span is None else [span]
        return largest(point for each in spans for point in self.turning_points(effect, each))


def _sum(terms: Iterable[tuple[float, End]]) -> End:
    V = M = slope = rise = 0.0
    for f, end in terms:
        V, M, slope, rise = V + f * end[0], M + f * end[1], slope + f * end[2], rise + f * end[3]
    return End(V, M, slope, rise)


def largest(points: Iterable[Point]) -> Point:
    first, *rest = points
    for point in rest:
        if abs(point.value) > abs(first.value) * (1 + 1e-10):
            first = point
    return first


def _resultant(load: Load, length: float) -> float:
    """The load's size as a force, to judge what is rounding noise."""
    if load.kind == "line":
        return (abs(load.first) + abs(load.last)) / 2 * (load.end - load.start)
    return load.first if load.kind == "point" else load.first / length
