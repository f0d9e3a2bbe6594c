"""A truss's chords, and whether it is a mechanism."""

from calcdoc.analysis.truss import Truss
from calcdoc.calculations.plane.layout import Layout, Path
from calcdoc.calculations.truss.inputs import TrussInput
from calcdoc.errors import InputError


class TrussLayout(Layout):
    spec: TrussInput

    def __init__(self, spec: TrussInput) -> None:
        self._chords: list[tuple[int, ...]] = []
        super().__init__(spec)
        self.truss = Truss(self._points, tuple(self._bars), self._supports, tuple(self._chords))
        self.plane = self.truss
        if free := self.truss.freedom():
            raise self._mechanism(free, self._cure())

    def _join(self, group: str, joints: list[int], bars: list[int], path: Path) -> None:
        if self.spec.groups[group].continuous:
            inner = {self._bars[bar].start for chord in self._chords for bar in chord[1:]}
            for joint in joints[1:-1]:
                if joint in inner or joints.count(joint) > 1:
                    cause = f"only one continuous run can pass through {self.joint_names[joint]}."
                    raise InputError(cause, *path)
            backward = self._is_backward(joints, *joints[:2])
            self._chords.append(tuple(reversed(bars) if backward else bars))

    def _cure(self) -> str:
        held = [sum(each) for each in zip(*self.truss.supports.values(), strict=True)]
        if sum(held) < 3 or not all(held):
            cure = "The supports cannot hold it: it needs a pin and at least one more support."
        else:
            cure = "Add a member or a support, so that every panel is a triangle."
            cure += " A continuous chord's bending is not counted on." * bool(self._chords)
        return cure
