"""A member's shear, moment and deflection diagrams."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from calcdoc.analysis.beam import Effect, Point, Response, largest
from calcdoc.analysis.polynomial import evaluate
from calcdoc.calculations.members.deflection import Sag
from calcdoc.calculations.members.inputs import Axis
from calcdoc.calculations.members.states import State
from calcdoc.record.figures import Diagram, Diagrams, Mark
from calcdoc.ties import greatest
from calcdoc.units import Display, Force, Length, Moment, Span

_SAMPLES = 20
"""Along each span, besides the places where a load changes."""


class _Shape(NamedTuple):
    response: Response
    scale: float
    spans: Sequence[int]


def diagrams(
    states: Sequence[State], axis: Axis, sags: Sequence[Sag], title: str, display: Display
) -> Diagrams:
    states = [state for state in states if axis in state.responses]
    shapes = [_Shape(state.responses[axis], 1.0, state.spans) for state in states]
    beam = shapes[0].response.beam
    panels = [
        _panel("Shear", "shear", Force, shapes, display),
        _panel("Moment", "moment", Moment, shapes, display),
    ]
    V, M = (greatest(states, lambda s, e=e: s.peak(e, axis)) for e in ("shear", "moment"))  # type: ignore[misc]
    single = V is M and all(len(panel.curves) == 1 for panel in panels)
    caption = f"{title}: {M.name if single else 'envelope of all combinations'}"
    if sags:
        every = range(len(beam.spans))
        sagged = {s.state: _Shape(s.state.responses[axis], -1 / s.rigidity, every) for s in sags}
        panels.append(_panel("Deflection", "deflection", Length, [*sagged.values()], display))
        caption += f". Deflection: {'; '.join(dict.fromkeys(s.acting.name for s in sagged))}"
    return Diagrams(caption, tuple(panels), tuple(beam.supported.values()))


def _panel(
    name: str, effect: Effect, kind: object, shapes: list[_Shape], display: Display
) -> Diagram:
    """One curve if one state contains all the others, otherwise the two sides of the envelope."""
    beam, size, marks = shapes[0].response.beam, display.unit(kind), _peaks(effect, shapes)
    places, upper, lower = list[float](), list[float](), list[float]()
    curves: list[list[float]] = [[] for _ in shapes]
    for span in range(len(beam.spans)):
        own = [(shape, curves[i]) for i, shape in enumerate(shapes) if span in shape.spans]
        pieces = [piece for shape, _ in own for piece in shape.response.pieces(span)]
        straight = not beam.spans[1:] and not any(any(getattr(p, effect)[2:]) for p in pieces)
        for a, b in pairwise(sorted({x for piece in pieces for x in (piece.start, piece.end)})):
            count = 1 if straight else ceil(_SAMPLES * (b - a) / beam.spans[span] - 1e-9) or 1
            inside = {a + (b - a) * i / count for i in range(1, count)}
            xs = [a, *sorted(inside | {mark.x for mark in marks if a < mark.x < b}), b]
            for (response, scale, _), curve in own:
                piece = response.at(effect, a).piece
                curve += [
                    scale / size * evaluate(getattr(piece, effect), x - piece.start) for x in xs
                ]
            columns = list(zip(*(curve[-len(xs) :] for _, curve in own), strict=True))
            places += xs
            upper += [max(0.0, *values) for values in columns]
            lower += [min(0.0, *values) for values in columns]
    slack = 0.005 * max(max(upper), -min(lower))
    whole = [
        curve
        for curve in curves
        if len(curve) == len(places)
        and all(p - q <= abs(y) + slack for y, p, q in zip(curve, upper, lower, strict=True))
    ]
    drawn = [greatest(whole, lambda curve: sum(map(abs, curve)))] if whole else [upper, lower]

    def label(peak: Point) -> str:
        text = display.number(abs(peak.value) if effect == "deflection" else peak.value, kind)
        is_inside = effect != "shear" and peak.x not in beam.nodes and len(beam.spans) < 4
        return f"{text} at {display.text(peak.x, Span)}" if is_inside else text

    return Diagram(
        f"{name}, {size.label}",
        tuple(tuple(zip(places, curve, strict=True)) for curve in drawn),
        tuple(Mark((m.x, m.value / size), label(m)) for m in marks),
    )


def _peaks(effect: Effect, shapes: list[_Shape]) -> list[Point]:
    """Each span's largest value of each sign, unless it is too small to matter."""
    by_side: dict[tuple[int, bool], list[Point]] = {}
    for response, scale, spans in shapes:
        for point in (p for span in spans for p in response.turning_points(effect, span)):
            scaled = Point(scale * point.value, point.x, point.piece)
            by_side.setdefault((point.piece.span, scaled.value > 0), []).append(scaled)
    peaks = [largest(points) for points in by_side.values()]
    least = 0.03 * abs(largest(peaks).value)
    return list({(p.x, f"{p.value:.5g}"): p for p in peaks if abs(p.value) > least}.values())
