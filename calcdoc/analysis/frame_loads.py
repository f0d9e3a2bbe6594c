"""Loads on a frame, and the moment and deflection along each bar."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.beam import Load
from calcdoc.analysis.frame import ENDS, WAVES, Array, Frame, Loads, growth
from calcdoc.analysis.plane import BarLoad, JointLoad, PlaneLoad

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(32)
_QUARTERS = np.sin(np.pi * np.outer(WAVES, np.linspace(0, 1, 5)))
_SPLINE = np.linalg.inv([[4, 1, 0], [1, 4, 1], [0, 1, 4]])


class Couple(NamedTuple):
    joint: int
    moment: float
    """Counterclockwise."""


class Leaning(NamedTuple):
    """A downward load on other columns, which the frame steadies at a joint."""

    joint: int
    weight: float


class Spread(NamedTuple):
    """A downward load per length that varies evenly over a part of a bar."""

    bar: int
    start: float
    end: float
    first: float
    last: float


FrameLoad = PlaneLoad | Couple | Leaning | Spread


class Placed:
    """Some loadings, each as the analysis takes it. Each array has a row for each."""

    def __init__(self, frame: Frame, loadings: Sequence[Iterable[FrameLoad]]) -> None:
        self.frame, rows, bars = frame, len(loadings), len(frame.bars)
        self.loads = Loads(
            np.zeros((rows, len(frame.joints), 3)),
            np.zeros((rows, bars, len(WAVES))),
            np.zeros((rows, bars, 2)),
            np.zeros((rows, len(frame.props))),
        )
        self.leaning = np.zeros((rows, len(frame.joints)))
        self.along = np.zeros((rows, bars, 2))
        """The tension at each end of a bar, beyond its mean."""
        self.across: defaultdict[int, dict[int, list[Load]]] = defaultdict(dict)
        """By bar and row, the loads that bend it, as on a beam of one span."""
        for row, loads in enumerate(loadings):
            for load in loads:
                self._add(row, load)

    @property
    def gravity(self) -> Array:
        """The downward load that each joint steadies."""
        return np.asarray(self.leaning - self.loads.joints[..., 1])

    def _add(self, row: int, load: FrameLoad) -> None:
        if isinstance(load, JointLoad):
            self.loads.joints[row, load.joint, :2] += load.force
        elif isinstance(load, Couple):
            self.loads.joints[row, load.joint, 2] += load.moment
        elif isinstance(load, Leaning):
            self.leaning[row, load.joint] += load.weight
            below: int | None = load.joint
            for index, prop in enumerate(self.frame.props):
                if prop.top == below:
                    self.loads.props[row, index] += load.weight
                    below = prop.bottom
        elif isinstance(load, Spread):
            self._on_bar(row, load.bar, Load(0, "line", *load[1:]), (0.0, -1.0))
        elif load.at is None:
            L = self.frame.lengths[load.bar]
            self._on_bar(row, load.bar, Load(0, "line", 0.0, L, 1 / L, 1 / L), load.force)
        else:
            self._on_bar(row, load.bar, Load(0, "point", load.at, load.at, 1, 1), load.force)

    def _on_bar(self, row: int, bar: int, shape: Load, force: tuple[float, float]) -> None:
        """`shape` times `force`."""
        frame, (X, Y) = self.frame, force
        L, (c, s) = frame.lengths[bar], frame.directions[bar]
        at, sizes = _as_points(shape)
        far, near = at / L, 1 - at / L
        shares = np.array([sizes @ near, sizes @ far])
        self.loads.joints[row, list(frame.bars[bar]), :2] += np.outer(shares, force)
        if bar in frame.ties:
            return
        self.along[row, bar] += (X * c + Y * s) * shares * (1, -1)
        if abs(down := X * s - Y * c) > 1e-12 * hypot(X, Y):
            waves = np.sin(np.pi * np.outer(WAVES, far)) @ sizes
            self.loads.waves[row, bar] += 2 * down * L * waves / (np.pi * WAVES) ** 2
            turns = np.array([1 + near, 1 + far]) @ (sizes * near * far)
            self.loads.turns[row, bar] += down * L * turns / 6
            bending = shape._replace(first=down * shape.first, last=down * shape.last)
            self.across[bar].setdefault(row, []).append(bending)

    def simple(self, bar: int, x: Array) -> tuple[Array, Array]:
        """As a simple span: the moment at these places, and the shear just before each."""
        L, rows = self.frame.lengths[bar], len(self.along)
        moment, shear = np.zeros((rows, len(x))), np.zeros((rows, len(x)))
        for row, load in ((r, each) for r, own in self.across[bar].items() for each in own):
            R, past = load.force - load.moment / L, (x - load.start).clip(0)
            passed, lever = load.first * (past > 0), load.first * past
            if load.kind == "line":
                reach = past.clip(None, load.end - load.start)
                rise = (load.last - load.first) * reach / (load.end - load.start)
                passed = (load.first + rise / 2) * reach
                lever = passed * past - (load.first / 2 + rise / 3) * reach**2
            moment[row] += R * x - lever
            shear[row] += R - passed
        return moment, shear

    def span_loads(self, bar: int, factors: Array) -> Iterator[Load]:
        """Those of a sum of the loadings."""
        sums: dict[Load, tuple[float, float]] = {}
        for row, own in self.across[bar].items():
            for load in own if (f := float(factors[row])) else ():
                first, last = sums.get(key := load._replace(first=0, last=0), (0.0, 0.0))
                sums[key] = first + f * load.first, last + f * load.last
        return (key._replace(first=first, last=last) for key, (first, last) in sums.items())


def _as_points(load: Load) -> tuple[Array, Array]:
    """The places and sizes of forces that stand for a load in Gauss's integration."""
    if load.kind == "point":
        return np.array([load.start]), np.array([load.first])
    along, length = (_POINTS + 1) / 2, load.end - load.start
    sizes = (load.first + (load.last - load.first) * along) * _WEIGHTS * length / 2
    return load.start + along * length, sizes


def added_waves(waves: Array, moments: Array, rho: Array) -> Array:
    """Of the moment that the axial force adds as a bar bends between its ends."""
    return np.asarray(growth(rho) * (waves + moments @ ENDS))


def sag(waves: Array, moments: Array, L: float, EI: float, x: Array) -> Array:
    """To first order, from the chord. It is positive where sagging moments move it."""
    far, near = x / L, 1 - x / L
    loaded = (waves / (np.pi * WAVES) ** 2) @ np.sin(np.pi * np.outer(WAVES, far))
    ends = moments @ (np.array([1 + near, 1 + far]) * near * far / 6)
    return np.asarray((loaded + ends) * L**2 / EI)


def end_loads(L: float, moments: Array, added: Array, rho: float) -> Iterator[Load]:
    """What gives a simple span a bar's end moments, and the moment that its axial force adds.

    That moment becomes a cubic spline, exact at the quarter points, whose curvature is a line load.
    """
    first, last = moments.tolist()
    yield from (Load(0, "moment", x, x, M, M) for x, M in ((0.0, first), (L, -last)) if M)
    if not (extra := added @ _QUARTERS).any():
        return
    w = np.zeros(5)
    w[[0, 4]] = max(rho, -4) * (np.pi / L) ** 2 * moments
    w[1:4] = _SPLINE @ (-96 * np.diff(extra, 2) / L**2 - (w[0], 0, w[4]))
    for (a, b), sizes in zip(pairwise(range(5)), pairwise(w.tolist()), strict=True):
        yield Load(0, "line", a * L / 4, b * L / 4, *sizes)


def own_weight(frame: Frame, weights: Sequence[float]) -> list[FrameLoad]:
    return [BarLoad(bar, (0.0, -weights[bar] * L)) for bar, L in enumerate(frame.lengths)]
