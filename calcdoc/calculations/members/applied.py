"""Loads in their places on one straight member, and its analysis under each part of them."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from calcdoc.analysis.beam import Beam, Load, LoadKind, Response
from calcdoc.calculations.members.inputs import AXES, Axis, node_name, span_name
from calcdoc.calculations.members.loads import Sized
from calcdoc.calculations.members.states import Part, Switch, Way
from calcdoc.record import Log, Value
from calcdoc.units import LineLoad, Span

Kind = LoadKind | Literal["end"]
"""`end` is a bending moment at either end, positive if it compresses the top."""


@dataclass(frozen=True, slots=True)
class Applied:
    """One case's load, within one span once it has been split."""

    sized: Sized
    way: Way
    kind: Kind
    start: float
    end: float
    first: Value
    last: Value
    arm: Value | None = None
    """The eccentricity that makes an end moment of a force."""
    bearing: float | None = None
    span: int = 0

    @property
    def part(self) -> Part:
        return self.sized.part

    @property
    def presses(self) -> bool:
        """It is a force, and nowhere negative."""
        return self.kind in ("line", "point") and min(self.first, self.last) >= 0

    @property
    def load(self) -> Load:
        if self.kind != "end":
            return Load(self.span, self.kind, self.start, self.end, self.first, self.last)
        size = self.first * (self.arm or 1) * (-1 if self.start else 1)
        return Load(self.span, "moment", self.start, self.end, size, size)


def at_point(
    sized: Sized, way: Way, kind: Kind, x: float, bearing: float | None = None, which: int = 0
) -> Applied:
    return Applied(sized, way, kind, x, x, sized.values[which], sized.values[which], None, bearing)


def split(log: Log, beam: Beam, loads: Iterable[Applied]) -> list[Applied]:
    """The loads cut at the supports."""
    if not beam.spans[1:]:
        return list(loads)
    pieces = []
    for load in loads:
        cuts = [(node, x) for node, x in enumerate(beam.nodes) if load.start < x < load.end]
        inner = [(x, _between(log, load, x, node_name(node))) for node, x in cuts]
        for (a, p), (b, q) in pairwise([(load.start, load.first), *inner, (load.end, load.last)]):
            pieces.append(replace(load, span=beam.span_at(a), start=a, end=b, first=p, last=q))
    return pieces


def _between(log: Log, load: Applied, x: float, name: str) -> Value:
    first, last = load.first, load.last
    if first is last:
        return first
    lengths = [
        Value("c", load.end - load.start, Span, "Length of the load", "geometry"),
        Value("c_1", x - load.start, Span, f"From its start to {name}", "geometry"),
    ]
    formula = f"{first.symbol} + ({last.symbol} - {first.symbol}) * c_1 / c"
    symbol, note = f"{first.symbol[:-1]}{name}", f"The same load at {name}"
    return log.let(symbol, formula, [first, last, *lengths], note, "geometry", LineLoad)


def switched(beam: Beam, loads: Sequence[Applied]) -> tuple[list[Applied], dict[Switch, str]]:
    """The loads, with each live load free to be absent from each span; and what to call those."""

    def key(load: Applied) -> tuple[str, str, Hashable]:
        turns = load.kind == "moment" and load.start in beam.nodes[1:-1]
        place = (node_name if turns else span_name)(load.span) if beam.spans[1:] else ""
        return load.part.case, place, load.sized.group

    groups: dict[tuple[str, str, Hashable], list[Applied]] = {}
    for load in loads:
        if load.sized.group is not None:
            groups.setdefault(key(load), []).append(load)
    switches, labels = {}, dict[Switch, dict[str, None]]()
    for (case, place, group), own in groups.items():
        forms = [(each.way, each.load) for each in own]
        unit = max(abs(size) for _, load in forms for size in load[4:]) or 1.0
        shape = {(w, *x[1:4], round(x.first / unit, 9), round(x.last / unit, 9)) for w, x in forms}
        zone = {(w, x.kind == "moment" and (x.start,), x.first + x.last > 0) for w, x in forms}
        switch = switches[case, place, group] = Switch(
            case, place, frozenset(zone), frozenset(shape)
        )
        labels.setdefault(switch, {})[own[0].sized.label + f" on {place}" * bool(place)] = None
    found = [
        replace(
            load, sized=load.sized._replace(part=load.part._replace(switch=switches[key(load)]))
        )
        if load.sized.group is not None
        else load
        for load in loads
    ]
    return found, {switch: " and ".join(own) for switch, own in labels.items()}


def by_part(loads: Iterable[Applied], way: Way) -> dict[Part, list[Applied]]:
    parts: dict[Part, list[Applied]] = {}
    for load in loads:
        if load.way == way:
            parts.setdefault(load.part, []).append(load)
    return parts


def solved(beams: dict[Axis, Beam], loads: Sequence[Applied]) -> dict[Axis, dict[Part, Response]]:
    return {
        axis: {part: beams[axis].solve(each.load for each in own) for part, own in parts.items()}
        for axis in AXES
        if (parts := by_part(loads, axis))
    }
