"""Where the loads on a truss or a frame stand, and the floor that they come from."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import dist, inf, pi
from typing import cast

from calcdoc.analysis.combinations import LEFT_WIND
from calcdoc.analysis.plane import BarLoad, JointLoad, PlaneLoad, Vector
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.carried import ACROSS, ALONG, ROLL, TURN, UP, YAW
from calcdoc.calculations.members.loads import Loading, Sized, is_light
from calcdoc.calculations.members.pieces import Bay, Piece, Strip
from calcdoc.calculations.members.states import Part, Switch
from calcdoc.calculations.plane.inputs import TrussLoad
from calcdoc.calculations.plane.layout import Layout
from calcdoc.errors import InputError, suggest
from calcdoc.record import Log, Value
from calcdoc.record.items import literal
from calcdoc.units import Force, Span

_DOWN: Vector = (0.0, -1.0)
_PER = {"slope": "along the slope", "plan": "on plan", "normal": "normal to the members"}
_TAKEN = ((UP, -1, "P", "load"), (ALONG, 1, "H", "horizontal load"))


class PlaneLoading(Loading[tuple[int, Sized]]):
    """Each `Sized` has its size in the load's own direction, then its size to the right."""

    def __init__(self, context: Context, layout: Layout) -> None:
        self.layout, self.loads, self.plane = layout, layout.spec.loads, layout.plane
        super().__init__(context, layout.spec, layout.spec.loads)
        self.loads = cast(tuple[TrussLoad, ...], tuple(self.typed))
        self.places = [[] if x.load else [*self._places(i)] for i, x in enumerate(self.loads)]
        """Each load, for a size of 1."""
        self._find_floor()
        self.parts: dict[Part, list[PlaneLoad]] = {}
        self.bearings: dict[int, dict[tuple[float, float | None], None]] = {}
        """By bar, the place and bearing length of each concentrated load between joints."""
        for index, sized in self.named(context.log):
            self._add(index, sized)

    def _loaded(self, index: int) -> list[tuple[int, int]]:
        """The joints at the ends of each member that a load is on."""
        pairs = [pair for run in self._runs(index) for pair in pairwise(run)]
        bars = [self.layout.bar(a, b, "loads", index, "on") for a, b in pairs]
        if len(set(bars)) < len(bars):
            raise InputError("names a member twice.", "loads", index, "on")
        return pairs

    def strip(self, index: int) -> Strip:
        load, points = self.loads[index], list(self.layout.spec.joints.values())
        for name in load.at or ():
            self.layout.joint(name, "loads", index, "at")
        pairs = [(points[a], points[b]) for a, b in self._loaded(index)]
        bays = [Bay(min(a[0], b[0]), max(a[0], b[0]), dist(a, b)) for a, b in pairs]
        top = max((y for pair in pairs for _, y in pair), default=0.0)
        peaks = {x for pair in pairs for x, y in pair if y > top - 1e-6}
        ends = min(x for x, _ in points), max(x for x, _ in points)
        widths = [load.width] if load.width else []
        held = sorted({points[joint][0] for joint in self.plane.supports})
        run = sum(bay.end - bay.start for bay in bays)
        walls = (bay.span for bay in bays if bay.start == bay.end)
        span = min([run or inf, *walls, *(b - a for a, b in pairwise(held))])
        ridge = peaks.pop() if len(peaks) == 1 else None
        return Strip("truss", bays, ends, widths, ridge=ridge, span=span)

    def keys(self, index: int, piece: Piece) -> dict[str, object]:
        size, pairs = float(piece.values[0]), self._loaded(index)
        if piece.form == "point" and not piece.bays:
            return {"horizontal": size, "width": None}
        pairs = [pairs[n] for n in piece.bays] or pairs
        bars = [self.layout.bar(a, b) for a, b in pairs]
        on = tuple(self.layout.names[bar] for bar in bars)
        if piece.form == "point":
            middle = (self.plane.lengths[bars[0]] / 2,)
            return {"point": size, "on": on, "distance": middle, "per": "slope"}
        if piece.per == "plan" and any(abs(self.plane.directions[b][0]) < 1e-9 for b in bars):
            raise InputError("a vertical member has no length on plan.", "loads", index, "on")
        return {
            "area": size,
            "on": on if piece.bays else self.loads[index].on,
            "per": piece.per,
        }

    def _notices(self, log: Log, index: int, loaded: Sequence[str]) -> None:
        super()._notices(log, index, loaded)
        if any(share.case == LEFT_WIND for share in self.carried[index][0].shares):
            log.require(
                "Check the unbalanced snow, or take it by 'load': a reaction has the same snow on "
                "both sides of the ridge."
            )

    def crowd(self, index: int) -> float:
        return len([*self._places(index)])

    def _find_floor(self) -> None:
        """Loads that lie over one another may be on one floor: they add, and the widest counts."""
        live = [
            i for i, load in enumerate(self.loads) if self.may_reduce(i) and (load.area or 0) > 0
        ]
        over: dict[int, list[int]] = {}
        for index, place in ((i, place) for i in live for place in self.places[i]):
            over.setdefault(place[0], []).append(index)
        heavy = [own for own in over.values() if not is_light(self.loads[i].area or 0 for i in own)]
        self.light = set(live).difference(*heavy)
        for bar, own in over.items():
            width = max((self.loads[i].width or 0 for i in own if i in self.light), default=0)
            self.area += width * self.plane.lengths[bar] * abs(self.plane.directions[bar][0])
        for index, (reaction, link) in self.carried.items():
            self.area += reaction.area * link.count * len(self.places[index])

    def times(self, index: int) -> int:
        return len(self.places[index])

    def reduction(self) -> None:
        """There is none, as a web member carries only a part of the floor."""

    def _runs(self, index: int) -> Iterator[list[int]]:
        load, layout, path = self.loads[index], self.layout, ("loads", index, "on")
        for text in load.on or ():
            if text in layout.runs and load.distance and len(layout.runs[text]) > 1:
                cause = f"'{text}' has several runs. Name each to measure along, like A-B-C."
                raise InputError(cause, *path)
            if text not in layout.runs and not {"-", "–"} & set(text):
                raise InputError(f"there is no group '{text}'.{suggest(text, layout.runs)}", *path)
            yield from layout.runs.get(text) or [layout.run(text, *path)]

    def _places(self, index: int) -> Iterator[PlaneLoad]:
        load, layout, seen = self.loads[index], self.layout, set[int]()
        for name in load.at or ():
            if (joint := layout.joint(name, "loads", index, "at")) in seen:
                raise InputError(f"names the joint {name} twice.", "loads", index, "at")
            seen.add(joint)
            yield JointLoad(joint, _DOWN)
        for run in self._runs(index):
            bars = [layout.bar(a, b, "loads", index, "on") for a, b in pairwise(run)]
            for bar in bars:
                name, (c, s) = layout.names[bar], self.plane.directions[bar]
                if bar in seen:
                    raise InputError(f"names the member {name} twice.", "loads", index, "on")
                seen.add(bar)
                if load.per is None and abs(s) > 1e-9:
                    cause = f"{name} is not level, so 'per' is required: slope, plan or normal."
                    raise InputError(cause, "loads", index)
                if load.per == "plan" and abs(c) < 1e-9:
                    cause = f"{name} is vertical, so has no length on plan."
                    raise InputError(cause, "loads", index, "per")
            if load.distance:
                yield from (self._along(index, run, bars, x) for x in load.distance)
            else:
                for bar in bars:
                    (x, y), length = self._direction(load, bar), self._measured(load, bar)
                    yield BarLoad(bar, (x * length, y * length))

    def _measured(self, load: TrussLoad, bar: int) -> float:
        on_plan = abs(self.plane.directions[bar][0]) if load.per == "plan" else 1.0
        return self.plane.lengths[bar] * on_plan

    def _direction(self, load: TrussLoad, bar: int) -> Vector:
        if load.per != "normal":
            return _DOWN
        c, s = self.plane.directions[bar]
        return (1.0, 0.0) if abs(c) < 1e-9 else (s, -c) if c > 0 else (-s, c)

    def _along(self, index: int, run: list[int], bars: list[int], distance: float) -> PlaneLoad:
        load = self.loads[index]
        for (a, b), bar in zip(pairwise(run), bars, strict=True):
            fraction = distance / self._measured(load, bar)
            if fraction <= 1.001:
                if not 0.001 < fraction < 0.999:
                    return JointLoad(a if fraction < 0.5 else b, self._direction(load, bar))
                fraction = fraction if self.plane.bars[bar].start == a else 1 - fraction
                return BarLoad(bar, self._direction(load, bar), fraction * self.plane.lengths[bar])
            distance -= self._measured(load, bar)
        raise InputError("is beyond the last joint of the run.", "loads", index, "distance")

    def place(self, index: int) -> Iterator[tuple[int, Sized]]:
        load = self.loads[index]
        if index in self.carried:
            shares = self.shares(index, pi / 2, (UP, ALONG))
            yield from ((index, sized) for sized in self.reaction(index, shares, _TAKEN))
        elif load.line is not None or load.area is not None:
            widths = [load.width] if load.width else None
            yield index, self.line(index, [load.line or load.area or 0.0], widths)
        else:
            sizes = {("P", "point load"): load.point, ("H", "horizontal load"): load.horizontal}
            P, H = (
                None if size is None else self.single(index, letter, size, Force, what)
                for (letter, what), size in sizes.items()
            )
            values = tuple(each.values[0] if each else Value("", 0, Force) for each in (P, H))
            yield from ((index, each._replace(values=values)) for each in [P or H] if each)

    def _add(self, index: int, sized: Sized) -> None:
        size, sideways = (*sized.values, 0.0)[:2]
        for unit in self.places[index] if size or sideways else ():
            force, part = (size * unit.force[0] + sideways, size * unit.force[1]), sized.part
            if sized.group is not None:
                zone = (
                    isinstance(unit, BarLoad),
                    unit[0],
                    *((each > 0) - (each < 0) for each in force),
                )
                part = part._replace(switch=Switch(part.case, "", zone))
            self.parts.setdefault(part, []).append(unit._replace(force=force))
            if isinstance(unit, BarLoad) and unit.at is not None:
                self.bearings.setdefault(unit.bar, {})[unit.at, self.loads[index].bearing] = None

    def record(self, log: Log) -> None:
        """Print each load's working, and where it acts."""
        symbols: dict[int, list[str]] = {}
        for index, sized in self.work(log):
            symbols.setdefault(index, []).extend(f"`{v.symbol}`" for v in sized.values if v.symbol)
        rows = [(", ".join(own), self.where(i)) for i, own in symbols.items()]
        if rows:
            log.table("Where the loads act", ["Load", "Place"], rows, "input")

    def where(self, index: int) -> str:
        load, display = self.loads[index], self.log.display
        if load.at:
            return f"At {', '.join(load.at)}"
        text = f"On {literal(', '.join(load.on or ()))}"
        if load.distance:
            text += f", at {', '.join(display.text(x, Span) for x in load.distance)}"
        return f"{text}, {_PER[load.per]}" if load.per else text

    def doubts(self) -> Iterator[str]:
        yield from super().doubts()
        for index in self.carried:
            if self.shares(index, pi / 2, (ACROSS, ROLL, YAW, TURN)):
                yield (
                    f"{literal(self.loads[index].reaction or '')} has a moment, or a force out of "
                    f"the {self.layout.spec.noun}'s plane. Give 'angle' if it lies in that plane, "
                    "or 'only: vertical' if other structure takes them."
                )
