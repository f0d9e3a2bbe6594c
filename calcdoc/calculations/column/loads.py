"""Where a column's loads stand, and the floors that they come from."""

from collections.abc import Iterator
from dataclasses import replace
from math import atan2, inf, pi
from typing import Literal, cast

from calcdoc.calculations.base import Context
from calcdoc.calculations.column.inputs import ColumnInput, ColumnLoad
from calcdoc.calculations.members.applied import Applied, Kind, at_point
from calcdoc.calculations.members.carried import ACROSS, ALONG, BASE, ROLL, TOP, TURN, UP, YAW
from calcdoc.calculations.members.inputs import AXES, Axis, snapped
from calcdoc.calculations.members.loads import Loading, Sized, is_light
from calcdoc.calculations.members.pieces import Bay, Piece, Strip
from calcdoc.calculations.members.restraint import FLAGPOLE
from calcdoc.calculations.members.states import Way
from calcdoc.record import Value
from calcdoc.record.calculation import Share
from calcdoc.record.items import literal
from calcdoc.units import Force, Length, Moment

PLANES: dict[Axis, tuple[int, int, int]] = {"x": (ALONG, TURN, -1), "y": (ACROSS, ROLL, 1)}
"""For bending about each axis: a positive lateral load's component, a clockwise moment's, and
that one's sign."""


class ColumnLoading(Loading[Applied]):
    def __init__(self, context: Context, spec: ColumnInput) -> None:
        self.column, self.loads = spec, spec.loads
        super().__init__(context, spec, spec.loads)
        self.loads, self.K_LL = cast(tuple[ColumnLoad, ...], tuple(self.typed)), 4
        self.at, self.down = (0.0, -1) if spec.hanger else (spec.length, 1)
        """Where axial loads act, and the compression of a unit downward one."""
        self.held = [PLANES[axis][0] for axis in AXES if not spec.sways(axis)]
        """The horizontal components that go straight into what holds that end."""
        # Area loads may lie over one another on one floor: they add, and the largest area counts.
        live = {
            i: x for i, x in enumerate(self.loads) if self.may_reduce(i) and x.tributary and x.area
        }
        if is_light(load.area or 0 for load in live.values()):
            self.light = {index for index, load in live.items() if (load.area or 0) > 0}
        typed = [live[index] for index in self.light]
        borne = [(reaction, link) for reaction, link in self.carried.values() if reaction.area]
        self.area = max(((load.tributary or 0) * load.floors for load in typed), default=0.0)
        self.area += sum(reaction.area * link.count for reaction, link in borne)
        above = [reaction.floors for reaction, _ in borne if BASE in reaction.names]
        here = [reaction.floors for reaction, _ in borne if BASE not in reaction.names]
        self.floors = max(1, max(above, default=0) + max([0, *here, *(x.floors for x in typed)]))
        if forces := [max(x.force, 0) for x in self.loads if x.case == "L" and x.force]:
            forces += [(x.area or 0) * (x.tributary or 0) * x.floors for x in live.values()]
            self.heaviest = sum(
                forces, sum(k.count * c.reducible for r, k in borne for c in r.cases)
            )
        self.reserved = [("P", "D")] * spec.self_weight
        self._arms: dict[tuple[Axis, float], Value] = {}

    def strip(self, index: int) -> Strip:
        load, L = self.loads[index], self.column.length
        bays, widths = [Bay(0.0, L, L)], [load.width] if load.width else []
        form: Literal["column", "stud"] = "column" if load.tributary else "stud"
        return Strip(form, bays, (0.0, L), widths, load.tributary or 0.0)

    def keys(self, index: int, piece: Piece) -> dict[str, object]:
        size = float(piece.values[0])
        if piece.form == "area":
            return {"area": size}
        return {"axial" if self.loads[index].tributary else "lateral": size, "tributary": None}

    def _angle(self, index: int) -> tuple[float, bool]:
        """The default for a reaction, and whether the input settles its direction."""
        load, names = self.loads[index], self.carried[index][0].names
        e, given = load.eccentricity, load.angle is not None
        if {BASE, TOP} & set(names) or not (e.x or e.y):
            return 0.0, given or bool({BASE, TOP} & set(names))
        # The member lies on the side of its eccentricity, where a positive lateral load comes from.
        angle = atan2(0, e.x) if abs(e.x) >= abs(e.y) else atan2(e.y, 0)
        return angle + pi * ("left" in names), given or bool({"left", "right"} & set(names))

    def passing(self) -> Iterator[tuple[int, Share]]:
        for index in self.carried:
            yield from ((index, s) for s in self.shares(index, self._angle(index)[0], self.held))

    def place(self, index: int) -> Iterator[Applied]:
        load, beam = self.loads[index], self.column.beam("x")
        if index in self.carried:
            yield from self._reaction(index)
        elif load.lateral is not None:
            what = f"lateral load, bending about {load.axis}"
            sized = self.single(index, "H", load.lateral, Force, what)
            for x in load.at or ():
                yield at_point(sized, load.axis, "point", snapped(beam, x), load.bearing)
        elif load.is_lateral:
            sizes, widths = [load.line or load.area or 0.0], [load.width] if load.width else None
            sized = self.line(index, sizes, widths, f"lateral load, bending about {load.axis}")
            extent = snapped(beam, load.start or 0), snapped(beam, load.end or beam.length)
            yield Applied(sized, load.axis, "line", *extent, *sized.values * 2)  # type: ignore[arg-type]
        elif load.tributary:
            times = self.down * load.floors
            yield from self._axial(
                load, self.tributary(index, load.area or 0, load.tributary, times)
            )
        elif load.force is not None:
            size = load.force * (1 if load.tension or load.compression else self.down)
            yield from self._axial(load, self.single(index, "P", size, Force, "axial load", True))
        for axis in AXES:
            for end, x in (("base", 0.0), ("top", beam.length)):
                if size := getattr(load.moments(axis), end):
                    what = f"moment about {axis} at the {end}"
                    sized = self.single(index, f"M_{axis}", size, Moment, what)
                    yield at_point(sized, axis, "end", x)

    def _axial(self, load: ColumnLoad, sized: Sized) -> Iterator[Applied]:
        yield (one := at_point(sized, "axial", "point", self.at))
        for axis in AXES:
            if e := getattr(load.eccentricity, axis):
                symbol = f"e_{axis}{1 + sum(axis == other for other, _ in self._arms)}"
                arm = Value(symbol, e, Length, f"Eccentricity, about {axis}")
                yield replace(one, way=axis, kind="end", arm=self._arms.setdefault((axis, e), arm))

    def _reaction(self, index: int) -> Iterator[Applied]:
        taken: dict[tuple[int, int, str, str], tuple[Way, Kind]] = {}
        taken[UP, -self.down, "P", "load"] = "axial", "point"
        taken[YAW, 1, "Q", "torque"] = "twist", "point"
        for axis, (force, moment, sign) in PLANES.items():
            # A clockwise moment on the top is a negative bending moment there.
            key = moment, -self.down * sign, f"M_{axis}", f"moment about {axis}"
            taken[key] = axis, "end" if self.at else "moment"
            if force not in self.held:
                taken[force, 1, "H", f"lateral load, bending about {axis},"] = axis, "point"
        shares = self.shares(index, self._angle(index)[0], [key[0] for key in taken])
        for sized in self.reaction(index, shares, [*taken]):
            yield from self._axial(self.loads[index], sized) if sized.values[0] else ()
            for i, (way, kind) in enumerate(taken.values()):
                if i and sized.values[i]:
                    yield at_point(sized, way, kind, self.at, 0.0, i)

    def doubts(self) -> Iterator[str]:
        yield from super().doubts()
        free = [getattr(self.column.K, axis) for axis in AXES if self.column.sways(axis)]
        for reaction, link in self.carried.values() if min(free, default=inf) <= FLAGPOLE else ():
            if BASE in reaction.names:
                yield (
                    f"{literal(link.calculation)} stands on a top that is free to sway, so the two "
                    "buckle as one. Type them as one column, or give a larger K for the two."
                )
        for axis, (force, moment, _) in PLANES.items():
            bent = [moment, *[force] * (force not in self.held)]
            own = [i for i in self.carried if self.shares(i, self._angle(i)[0], bent)]
            others = [
                load
                for load in self.loads
                if (load.is_lateral and load.axis == axis)
                or getattr(load.eccentricity, axis)
                or any(load.moments(axis).model_dump().values())
            ]
            if own[1:] or others:
                yield from self.unturned(i for i in own if not self._angle(i)[1])
            for index in own if self.column.beam(axis).supports[bool(self.at)] == "fixed" else ():
                name = literal(self.loads[index].reaction or "")
                yield (
                    f"The fixed end would take the moment of {name}, and the column none of it. "
                    "Make it a pin, and give its restraint through K."
                )
