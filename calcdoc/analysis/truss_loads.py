"""Loads on a truss, and what they do to each bar.

A continuous chord is first solved as a beam on joints that do not move. Its reactions then load
the truss, and any moments that the joints' movement causes are added. The sum is exact.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from math import hypot
from typing import NamedTuple

from calcdoc.analysis.beam import Beam, Load, Support
from calcdoc.analysis.plane import BarLoad, JointLoad, PlaneLoad, Vector
from calcdoc.analysis.truss import Deformed, Truss


class Solution(NamedTuple):
    joint_forces: dict[int, Vector]
    """The loads as they reach the joints."""
    axial: list[float]
    """Each bar's mean force."""
    end_axial: list[Vector]
    """At its start and end, which differ in a continuous chord with load along it."""
    end_moments: list[Vector]
    across: dict[int, list[Load]]
    """The loads that bend each bar of a continuous chord, as on a beam of one span."""
    displacements: list[Vector]
    reactions: dict[int, Vector]
    residual: float
    """The largest force by which a joint is out of balance."""


class _Shared:
    """A set of loads passed to joints that do not move."""

    def __init__(self, truss: Truss, loads: Iterable[PlaneLoad]) -> None:
        self.truss = truss
        self.forces: dict[int, Vector] = {}
        self.across: defaultdict[int, list[Load]] = defaultdict(list)
        self.extra_axial = [(0.0, 0.0)] * len(truss.bars)
        self.end_moments = [(0.0, 0.0)] * len(truss.bars)
        for load in loads:
            if isinstance(load, JointLoad):
                _add(self.forces, load.joint, load.force, 1.0)
            else:
                self._lever(load)
        for chord in truss.chords:
            if any(bar in self.across for bar in chord):
                self._continuity(chord)

    def _lever(self, load: BarLoad) -> None:
        bar, (X, Y) = load.bar, load.force
        L, (c, s) = self.truss.lengths[bar], self.truss.directions[bar]
        far = 0.5 if load.at is None else load.at / L
        _add(self.forces, self.truss.bars[bar].start, load.force, 1 - far)
        _add(self.forces, self.truss.bars[bar].end, load.force, far)
        if bar in self.truss.bending:
            along, down = X * c + Y * s, X * s - Y * c
            first, last = self.extra_axial[bar]
            self.extra_axial[bar] = first + along * (1 - far), last - along * far
            if abs(down) > 1e-12 * hypot(X, Y):
                self.across[bar].append(
                    Load(0, "line", 0.0, L, down / L, down / L)
                    if load.at is None
                    else Load(0, "point", load.at, load.at, down, down)
                )

    def _continuity(self, chord: Sequence[int]) -> None:
        nodes = tuple(accumulate((self.truss.lengths[bar] for bar in chord), initial=0.0))
        pins: tuple[Support, ...] = tuple("pin" for _ in nodes)
        response = Beam(nodes, pins).solve(
            load._replace(span=span, start=nodes[span] + load.start, end=nodes[span] + load.end)
            for span, bar in enumerate(chord)
            for load in self.across.get(bar, ())
        )
        for span, bar in enumerate(chord):
            self.end_moments[bar] = response.end_moments(span)
            _end_shears(self.truss, self.forces, bar, self.end_moments[bar])


def _add(forces: dict[int, Vector], joint: int, force: Vector, factor: float) -> None:
    x, y = forces.get(joint, (0.0, 0.0))
    forces[joint] = x + factor * force[0], y + factor * force[1]


def _end_shears(truss: Truss, forces: dict[int, Vector], bar: int, moments: Vector) -> None:
    """Add what a bar's end moments put on its joints."""
    (c, s), shear = truss.directions[bar], (moments[1] - moments[0]) / truss.lengths[bar]
    _add(forces, truss.bars[bar].start, (s, -c), shear)
    _add(forces, truss.bars[bar].end, (s, -c), -shear)


def analyse(
    truss: Truss,
    EA: Sequence[float],
    EI: Mapping[int, float],
    loadings: Sequence[Iterable[PlaneLoad]],
) -> list[Solution]:
    """Each set of loads alone. With `EI` empty, the joints' movement bends no chord."""
    shared = [_Shared(truss, loads) for loads in loadings]
    deformed = truss.solve(EA, EI, [each.forces for each in shared])
    return [_solution(truss, *pair) for pair in zip(shared, deformed, strict=True)]


def _solution(truss: Truss, shared: _Shared, deformed: Deformed) -> Solution:
    noise = 1e-9 * sum(hypot(*force) for force in shared.forces.values())

    def clean(pair: Vector, arm: float = 1.0) -> Vector:
        first, last = (value if abs(value) > noise * arm else 0.0 for value in pair)
        return first, last

    unbalanced = dict(shared.forces)
    for joint, reaction in deformed.reactions.items():
        _add(unbalanced, joint, reaction, 1.0)
    end_axial, end_moments = [], []
    for bar, (N, secondary) in enumerate(zip(deformed.axial, deformed.end_moments, strict=True)):
        _add(unbalanced, truss.bars[bar].start, truss.directions[bar], N)
        _add(unbalanced, truss.bars[bar].end, truss.directions[bar], -N)
        _end_shears(truss, unbalanced, bar, secondary)
        extra, held = shared.extra_axial[bar], shared.end_moments[bar]
        end_axial.append(clean((N + extra[0], N + extra[1])))
        moments = held[0] + secondary[0], held[1] + secondary[1]
        end_moments.append(clean(moments, truss.lengths[bar]))
    residual = max(hypot(*force) for force in unbalanced.values())
    return Solution(
        {joint: clean(force) for joint, force in shared.forces.items()},
        [N if abs(N) > noise else 0.0 for N in deformed.axial],
        end_axial,
        end_moments,
        dict(shared.across),
        deformed.displacements,
        {joint: clean(force) for joint, force in deformed.reactions.items()},
        0.0 if residual <= noise else residual,
    )
