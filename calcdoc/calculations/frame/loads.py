"""The loads that only a frame has: moments on joints, and columns that lean on it."""

from collections.abc import Iterator, Mapping
from typing import cast

from calcdoc.analysis import frame_loads
from calcdoc.analysis.frame_loads import Couple, Leaning
from calcdoc.analysis.plane import BarLoad
from calcdoc.calculations.base import Context
from calcdoc.calculations.frame.inputs import FrameLoad
from calcdoc.calculations.frame.layout import FrameLayout
from calcdoc.calculations.members.loads import Sized
from calcdoc.calculations.members.pieces import Strip
from calcdoc.calculations.members.states import Part, Switch
from calcdoc.calculations.plane.loads import PlaneLoading
from calcdoc.errors import InputError
from calcdoc.standards.base import Design
from calcdoc.units import Force, Moment


class FrameLoading(PlaneLoading):
    layout: FrameLayout

    def __init__(self, context: Context, layout: FrameLayout) -> None:
        self.others: dict[Part, list[frame_loads.FrameLoad]] = {}
        super().__init__(context, layout)
        for index, places in enumerate(self.places):
            for place in places:
                if isinstance(place, BarLoad) and place.bar in layout.frame.ties:
                    cause = f"{layout.names[place.bar]} takes tension only, so cannot carry a load."
                    raise InputError(cause, "loads", index, "on")

    def every(self, designs: Mapping[str, Design]) -> dict[Part, list[frame_loads.FrameLoad]]:
        parts = self.parts | self.others
        return {part: [*self.parts.get(part, ()), *self.others.get(part, ())] for part in parts}

    def aside(self, designs: Mapping[str, Design]) -> Iterator[tuple[Part, int, float]]:
        """Each moment on a bar's end that bends it out of the plane."""
        return iter(())

    def strip(self, index: int) -> Strip:
        """Each member has its own area, unlike a truss's."""
        strip = super().strip(index)
        return strip._replace(span=min((bay.span for bay in strip.bays), default=0.0))

    def place(self, index: int) -> Iterator[tuple[int, Sized]]:
        load = cast(FrameLoad, self.loads[index])
        if load.moment is not None:
            yield index, self.single(index, "M", load.moment, Moment, "moment, clockwise")
        elif load.leaning is not None:
            yield index, self.single(index, "Q", load.leaning, Force, "load on leaning columns")
        else:
            yield from super().place(index)

    def _add(self, index: int, sized: Sized) -> None:
        load, size, part = cast(FrameLoad, self.loads[index]), sized.values[0], sized.part
        if load.moment is None and load.leaning is None:
            super()._add(index, sized)
            return
        frame = self.layout.frame
        for joint in (place[0] for place in self.places[index] if size):
            if load.leaning is not None:
                self.others.setdefault(part, []).append(Leaning(joint, size))
                continue
            if joint not in frame.turning | frame.fixed:
                cause = f"every member is hinged at {self.layout.joint_names[joint]}."
                raise InputError(f"{cause} None can take a moment there.", "loads", index, "at")
            if sized.group is not None:
                part = part._replace(switch=Switch(part.case, "", ("moment", joint, size > 0)))
            self.others.setdefault(part, []).append(Couple(joint, -size))
