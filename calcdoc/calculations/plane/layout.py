"""Names to geometry: the joints, members and groups, refused unless they make a structure."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

from calcdoc.analysis.plane import Bar, Freedom, Plane
from calcdoc.calculations.plane.inputs import joint_name
from calcdoc.errors import InputError, ManyInputError, suggest

MAX_MEMBERS = 600
_HELD = {"pin": (True, True), "roller": (False, True), "wall-roller": (True, False)}
_HELD["fixed"] = _HELD["pin"]

Path = tuple[str | int, ...]


class Layout(ABC):
    plane: Plane

    def __init__(self, spec: Any) -> None:
        self.spec = spec
        self.joint_names = [joint_name(name) for name in spec.joints]
        self._points = tuple(spec.joints.values())
        self._keys = list(spec.joints)
        self.size = max(math.dist(self._points[0], point) for point in self._points)
        self.names: list[str] = []
        """Of the members, as typed."""
        self.groups: dict[str, list[int]] = {}
        self.runs: dict[str, list[list[int]]] = {}
        """Each group's runs of joints, as typed."""
        self._bars: list[Bar] = []
        self._between: dict[frozenset[int], int] = {}
        if faults := [*self._coincident()] or [*self._read_groups()] or [*self._unjoined()]:
            raise ManyInputError(faults)
        self._supports = {
            self.joint(name, "supports", name): _HELD[k] for name, k in spec.supports.items()
        }

    @abstractmethod
    def _join(self, group: str, joints: list[int], bars: list[int], path: Path) -> None:
        """Take note of a run that has just been added."""

    def joint(self, name: str, *path: str | int) -> int:
        if joint_name(name) not in self.joint_names:
            raise InputError(f"there is no joint '{name}'.{suggest(name, self.joint_names)}", *path)
        return self.joint_names.index(joint_name(name))

    def run(self, text: str, *path: str | int) -> list[int]:
        """The joints of `A-B-C`."""
        names = re.split(r"\s*[-–]\s*", text.strip())
        if len(names) < 2:
            raise InputError(f"cannot read '{text}'. Join the joints with hyphens: A-B-C.", *path)
        return [self.joint(name, *path) for name in names]

    def bar(self, a: int, b: int, *path: str | int) -> int:
        if frozenset((a, b)) not in self._between:
            raise InputError(f"there is no member {self._name(a, b)}.", *path)
        return self._between[frozenset((a, b))]

    def _name(self, a: int, b: int) -> str:
        return f"{self.joint_names[a]}-{self.joint_names[b]}"

    def _coincident(self) -> Iterator[InputError]:
        for a, b in combinations(range(len(self._points)), 2):
            if math.dist(self._points[a], self._points[b]) <= 1e-4 * self.size:
                cause = f"is at the same place as the joint {self.joint_names[a]}."
                yield InputError(cause, "joints", self._keys[b])
                return

    def _read_groups(self) -> Iterator[InputError]:
        for name, group in self.spec.groups.items():
            self.groups[name], self.runs[name] = [], []
            for index, text in enumerate(group.members):
                try:
                    self._add(name, text, ("groups", name, "members", index))
                except InputError as error:
                    yield error

    def _add(self, group: str, text: str, path: Path) -> None:
        joints = self.run(text, *path)
        bars = []
        for a, b in pairwise(joints):
            self._require_clear(a, b, path)
            bars.append(len(self._bars))
            self._between[frozenset((a, b))] = bars[-1]
            self._bars.append(Bar(b, a) if self._is_backward(joints, a, b) else Bar(a, b))
            self.names.append(self._name(a, b))
        self.groups[group] += bars
        self.runs[group].append(joints)
        self._join(group, joints, bars, path)

    def _is_backward(self, run: list[int], a: int, b: int) -> bool:
        """A run is analysed from left to right, so that sagging means the same in every member."""
        return bool(self._points[run[-1]] < self._points[run[0]])

    def _require_clear(self, a: int, b: int, path: Path) -> None:
        name = self._name(a, b)
        if a == b:
            raise InputError(f"the member {name} joins a joint to itself.", *path)
        if frozenset((a, b)) in self._between:
            raise InputError(f"the member {name} is given twice.", *path)
        if len(self._bars) >= MAX_MEMBERS:
            raise InputError(f"there are more members than the limit of {MAX_MEMBERS}.", *path)
        (x, y), (X, Y) = self._points[a], self._points[b]
        square = (X - x) ** 2 + (Y - y) ** 2
        for joint, (p, q) in enumerate(self._points):
            along = ((p - x) * (X - x) + (q - y) * (Y - y)) / square
            aside = ((p - x) * (Y - y) - (q - y) * (X - x)) / square
            if joint not in (a, b) and 0 < along < 1 and abs(aside) < 1e-3:
                middle = self.joint_names[joint]
                whole = f"{self.joint_names[a]}-{middle}-{self.joint_names[b]}"
                raise InputError(f"{name} passes through the joint {middle}. Write {whole}.", *path)

    def _unjoined(self) -> Iterator[InputError]:
        joined = {joint for bar in self._bars for joint in bar}
        for joint, key in enumerate(self._keys):
            if joint not in joined:
                yield InputError("no member meets this joint.", "joints", key)

    def _mechanism(self, free: Freedom, cure: str) -> InputError:
        x, y = map(abs, free.direction)
        slope = f"at {math.degrees(math.atan2(y, x)):.0f}° to the horizontal"
        way = "horizontally" if y < 0.05 * x else "vertically" if x < 0.05 * y else slope
        return InputError(
            f"the {self.spec.noun} is a mechanism: the joint {self.joint_names[free.joint]} is "
            f"free to move {way}. {cure}",
            "joints",
            self._keys[free.joint],
        )


def as_symbol(name: str) -> str:
    """`B-C'` as part of a published name: `B_C_prime`."""
    return re.sub(r"\W", "_", name.replace("'", "_prime"))
