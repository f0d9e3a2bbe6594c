"""Bars between joints in a plane, and the forces on them. x is to the right and y upward."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Vector = tuple[float, float]


class Bar(NamedTuple):
    start: int
    end: int


class Freedom(NamedTuple):
    """A joint that can move without straining any bar, and which way."""

    joint: int
    direction: Vector


@dataclass(frozen=True, eq=False)
class Plane:
    joints: tuple[Vector, ...]
    bars: tuple[Bar, ...]
    supports: Mapping[int, tuple[bool, bool]]
    """Whether each supported joint is held along x, and along y."""

    @cached_property
    def lengths(self) -> list[float]:
        return [math.dist(self.joints[a], self.joints[b]) for a, b in self.bars]

    @cached_property
    def directions(self) -> list[Vector]:
        ends = [(self.joints[a], self.joints[b]) for a, b in self.bars]
        return [
            ((q[0] - p[0]) / L, (q[1] - p[1]) / L)
            for (p, q), L in zip(ends, self.lengths, strict=True)
        ]


class JointLoad(NamedTuple):
    joint: int
    force: Vector


class BarLoad(NamedTuple):
    bar: int
    force: Vector
    """The whole of it."""
    at: float | None = None
    """From the bar's start. None is spread evenly along it."""


PlaneLoad = JointLoad | BarLoad


def resultant(plane: Plane, loads: Iterable[PlaneLoad]) -> tuple[float, float, float]:
    """The sums along x and y, and the anticlockwise moment about the origin."""
    X = Y = M = 0.0
    for load in loads:
        if isinstance(load, JointLoad):
            x, y = plane.joints[load.joint]
        else:
            (x, y), (c, s) = plane.joints[plane.bars[load.bar].start], plane.directions[load.bar]
            along = plane.lengths[load.bar] / 2 if load.at is None else load.at
            x, y = x + c * along, y + s * along
        X, Y, M = X + load.force[0], Y + load.force[1], M + x * load.force[1] - y * load.force[0]
    return X, Y, M
