"""Where a beam's loads stand, and the floor that they come from."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import pi
from typing import cast

from calcdoc.analysis.beam import Beam
from calcdoc.calculations.base import Context
from calcdoc.calculations.beam.inputs import BeamInput, BeamLoad
from calcdoc.calculations.members.applied import Applied, Kind, at_point
from calcdoc.calculations.members.carried import ACROSS, ALONG, ROLL, TURN, UP, YAW
from calcdoc.calculations.members.inputs import snapped
from calcdoc.calculations.members.loads import Loading, Sized, is_light
from calcdoc.calculations.members.pieces import Bay, Piece, Strip
from calcdoc.calculations.members.states import SUPERIMPOSED, Way, has_type
from calcdoc.record import Value
from calcdoc.units import Force, Moment

_TAKEN: dict[tuple[int, int, str, str], tuple[Way, Kind]] = {
    (UP, -1, "P", "load"): ("x", "point"),
    (TURN, -1, "C", "moment, clockwise,"): ("x", "moment"),
    (ACROSS, 1, "H", "force across the beam"): ("y", "point"),
    (YAW, -1, "C_y", "moment on plan"): ("y", "moment"),
    (ALONG, 1, "F", "force along the beam"): ("axial", "point"),
    (ROLL, 1, "Q", "torque"): ("twist", "point"),
}


class BeamLoading(Loading[Applied]):
    def __init__(self, context: Context, spec: BeamInput, beam: Beam) -> None:
        self.beam, self.loads = beam, spec.loads
        super().__init__(context, spec, spec.loads)
        self.loads = cast(tuple[BeamLoad, ...], tuple(self.typed))
        self.areas = list(self._floor_areas())
        """The span, center and size of each piece of floor that has reducible live load."""
        by_span: defaultdict[int, float] = defaultdict(float)
        for span, x, area in self.areas:
            if x not in beam.supported.values():
                by_span[span] += area
        self.area = min(by_span.values(), default=0.0)
        self.K_LL = 1 if "free" in beam.supports else 2
        if spec.reduction and any(load.case == "L" and not load.area for load in spec.loads):
            self.heaviest = max(map(self._live_load, pairwise(beam.nodes)))

    def _extent(self, load: BeamLoad) -> tuple[float, float]:
        return snapped(self.beam, load.start or 0), snapped(self.beam, load.end or self.beam.length)

    def _along(self, load: BeamLoad, sizes: tuple[float, ...], x: float) -> float:
        start, end = self._extent(load)
        return sizes[0] + (sizes[-1] - sizes[0]) * (x - start) / (end - start)

    def strip(self, index: int) -> Strip:
        beam, load = self.beam, self.loads[index]
        start, end = self._extent(load)
        tips = [x for x, held in zip(beam.nodes, beam.supports, strict=True) if held == "free"]
        bays = [
            Bay(max(a, start), min(b, end), b - a, next((x for x in tips if x in (a, b)), None))
            for a, b in pairwise(beam.nodes)
            if a < end and start < b
        ]
        simple = beam.supports == ("pin", "pin")
        ends, first, spans = (0.0, beam.length), beam.span_at(start), len(beam.nodes) - 1
        return Strip("beam", bays, ends, load.width or (), simple=simple, first=first, spans=spans)

    def keys(self, index: int, piece: Piece) -> dict[str, object]:
        load, sizes = self.loads[index], tuple(map(float, piece.values))
        if piece.form == "point":
            return {"point": sizes[0], "at": piece.extent[:1] if piece.extent else load.at}
        start, end = piece.extent or self._extent(load)
        widths = load.width
        if widths and len(set(widths)) > 1:
            widths = tuple(self._along(load, widths, x) for x in (start, end))
            widths = (max(widths),) if sizes[1:] else widths
        return {piece.form: sizes, "width": widths, "start": start, "end": end}

    @property
    def snow_as_given(self) -> bool:
        """Some snow is typed or carried, and so is not taken off any span."""
        cases = [share.case for reaction, _ in self.carried.values() for share in reaction.shares]
        cases += [load.case or "" for i, load in enumerate(self.loads) if i not in self.pieces]
        return has_type(cases, "S")

    def crowd(self, index: int) -> float:
        spans = Counter(
            self.beam.span_at(snapped(self.beam, x)) for x in self.loads[index].at or ()
        )
        return min(spans.values())

    def _floor_areas(self) -> Iterator[tuple[int, float, float]]:
        """Loads that lie over one another may be on one floor: they add, and the widest counts."""
        beam = self.beam
        live = {
            i: self._extent(x) for i, x in enumerate(self.loads) if x.area and self.may_reduce(i)
        }
        self.light = {i for i in live if min(self.loads[i].area or ()) >= 0}
        edges = sorted({*beam.nodes, *(x for extent in live.values() for x in extent)})
        strips = [
            (a, b, [i for i, (s, e) in live.items() if s <= a < e]) for a, b in pairwise(edges)
        ]
        for *_, over in strips:
            if not is_light(max(self.loads[i].area or ()) for i in over):
                self.light -= set(over)
        for a, b, over in strips:
            x, own = (a + b) / 2, [self.loads[i] for i in over if i in self.light]
            if own:
                width = max(self._along(load, load.width or (), x) for load in own)
                yield beam.span_at(x), x, width * (b - a)
        for index, (reaction, link) in self.carried.items():
            for x in (snapped(beam, x) for x in self.loads[index].at or () if reaction.area):
                yield beam.span_at(x), x, reaction.area * link.count

    def _live_load(self, span: tuple[float, float]) -> float:
        size = 0.0
        for index, load in enumerate(self.loads):
            (start, end), places = self._extent(load), load.at or ()
            a, b = max(start, span[0]), min(end, span[1])
            times = sum(span[0] <= snapped(self.beam, x) <= span[1] for x in places)
            if index in self.carried:
                size += times * load.count * sum(c.reducible for c in self.carried[index][0].cases)
            elif load.case == "L" and places:
                size += times * max(load.point or 0, 0)
            elif load.case == "L" and a < b:
                w = self._along(load, load.line or load.area or (), (a + b) / 2)
                size += max(w, 0) * self._along(load, load.width or (1.0,), (a + b) / 2) * (b - a)
        return size

    def _is_superimposed(self, index: int) -> bool:
        return self.loads[index].superimposed and self.loads[index].case == "D"

    def _note(self, index: int, what: str, case: str = "") -> str:
        note = super()._note(index, what, case)
        return f"Superimposed d{note[1:]}" if self._is_superimposed(index) else note

    def _sized(self, index: int, values: Sequence[Value], factor: Value | None) -> Sized:
        sized = super()._sized(index, values, factor)
        if self._is_superimposed(index):
            return sized._replace(part=sized.part._replace(level=SUPERIMPOSED))
        return sized

    def place(self, index: int) -> Iterator[Applied]:
        load = self.loads[index]
        places = [snapped(self.beam, x) for x in load.at or ()]
        if index in self.carried:
            for sized in self.reaction(index, self.shares(index, pi / 2, range(6)), [*_TAKEN]):
                for i, (way, kind) in enumerate(_TAKEN.values()):
                    own = places if sized.values[i] else ()
                    yield from (at_point(sized, way, kind, x, load.bearing, i) for x in own)
        elif load.moment is not None:
            sized = self.single(index, "C", load.moment, Moment, "moment, clockwise")
            yield from (at_point(sized, "x", "moment", x) for x in places)
        elif load.point is not None:
            sized = self.single(index, "P", load.point, Force, "point load", gravity=True)
            yield from (at_point(sized, "x", "point", x, load.bearing) for x in places)
        else:
            sized = self.line(index, load.line or load.area or (), load.width, gravity=True)
            first, last = sized.values[0], sized.values[-1]
            yield Applied(sized, "x", "line", *self._extent(load), first, last)

    def doubts(self) -> Iterator[str]:
        yield from super().doubts()
        ways = {"y": (ACROSS, YAW), "twist": (ROLL,), "x": (TURN,)}
        for way, components in ways.items():
            own = [i for i in self.carried if self.shares(i, pi / 2, components)]
            if own[1:] or way == "x":
                yield from self.unturned([i for i in own if self.loads[i].angle is None])
