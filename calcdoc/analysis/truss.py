"""A plane truss: its geometry, whether it is a mechanism, and its elastic analysis by PyNite.

x is to the right and y upward. Tension is positive. A bar's moments are sagging positive, as seen
with its start on the left.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calcdoc.analysis.plane import Freedom, Plane, Vector


class Deformed(NamedTuple):
    """The response to forces on the joints."""

    axial: list[float]
    end_moments: list[Vector]
    displacements: list[Vector]
    reactions: dict[int, Vector]


@dataclass(frozen=True, eq=False)
class Truss(Plane):
    chords: tuple[tuple[int, ...], ...] = ()
    """Runs of bars, each starting where the last ends, that are continuous and so bend."""

    @cached_property
    def bending(self) -> frozenset[int]:
        return frozenset(bar for chord in self.chords for bar in chord)

    @property
    def redundants(self) -> int:
        """Bars and reactions beyond those that statics can find, with every joint a pin."""
        return len(self.bars) + sum(map(sum, self.supports.values())) - 2 * len(self.joints)

    def freedom(self) -> Freedom | None:
        """The joint that moves most, if the truss with every joint a pin is a mechanism.

        It is judged on geometry alone. Bars that are in line but for the rounding of their
        coordinates count as in line: a solver would return finite nonsense for them.
        """
        import numpy as np

        count = len(self.joints)
        rows = np.zeros((len(self.bars) + 2 * count, count, 2))
        for row, (a, b), direction in zip(rows, self.bars, self.directions, strict=False):
            row[a], row[b] = np.negative(direction), direction
        for joint, held in self.supports.items():
            for axis in (0, 1):
                rows[len(self.bars) + 2 * joint + axis, joint, axis] = held[axis]
        for joint in range(count):
            _, sizes, modes = np.linalg.svd(rows[:, joint], full_matrices=False)
            if sizes[-1] < 0.005:
                return Freedom(joint, (float(modes[-1, 0]), float(modes[-1, 1])))
        _, sizes, modes = np.linalg.svd(rows.reshape(len(rows), -1), full_matrices=False)
        # A sound truss of n joints has about 20 (depth / panel) / n² here.
        if sizes[-1] >= min(0.003, 1 / count**2):
            return None
        moves = modes[-1].reshape(count, 2)
        joint = int(np.argmax(np.round(np.hypot(*moves.T), 9)))
        return Freedom(joint, (float(moves[joint, 0]), float(moves[joint, 1])))

    def solve(
        self,
        EA: Sequence[float],
        EI: Mapping[int, float],
        loadings: Sequence[Mapping[int, Vector]],
    ) -> list[Deformed]:
        """Chords whose bars are in `EI` are joined rigidly along their length; the rest pinned."""
        import numpy as np

        model = self._model(EA, EI)
        names = [str(index) for index in range(len(loadings))]
        for name, forces in zip(names, loadings, strict=True):
            model.add_load_combo(name, {name: 1.0})
            for joint, force in forces.items():
                for direction, size in zip(("FX", "FY"), force, strict=True):
                    model.add_node_load(str(joint), direction, size, name)
        model.analyze_linear(check_stability=False, sparse=len(self.joints) > 40)

        nodes = [model.nodes[str(joint)] for joint in range(len(self.joints))]
        moved = np.array([[(n.DX[c], n.DY[c], 0, 0, 0, n.RZ[c]) for c in names] for n in nodes])
        on_bars = np.array(
            [
                np.hstack([moved[a], moved[b]]) @ model.members[str(index)].Ke().T
                for index, (a, b) in enumerate(self.bars)
            ]
        )
        axial = np.einsum("bcv,bv->cb", on_bars[:, :, 6:8], np.array(self.directions))
        return [
            Deformed(
                axial[i].tolist(),
                [(-float(bar[i, 5]), float(bar[i, 11])) for bar in on_bars],
                [(float(joint[i, 0]), float(joint[i, 1])) for joint in moved],
                {j: (float(nodes[j].RxnFX[c]), float(nodes[j].RxnFY[c])) for j in self.supports},
            )
            for i, c in enumerate(names)
        ]

    def _model(self, EA: Sequence[float], EI: Mapping[int, float]) -> Any:
        from Pynite import FEModel3D

        model = FEModel3D()
        model.add_material("unit", 1.0, 1.0, 0.3, 0.0)
        chords = [chord for chord in self.chords if chord[0] in EI]
        rigid_starts = {bar for chord in chords for bar in chord[1:]}
        rigid_ends = {bar for chord in chords for bar in chord[:-1]}
        turning = {self.bars[bar].start for bar in rigid_starts}
        for joint, (x, y) in enumerate(self.joints):
            name = model.add_node(str(joint), x, y, 0.0)
            # Springs hold the freedoms that nothing loads. As supports, each would cost a reaction.
            for unused in ("DZ", "RX", "RY", *["RZ"] * (joint not in turning)):
                model.def_support_spring(name, unused, max(EA))
            if joint in self.supports:
                model.def_support(name, *self.supports[joint])
        for index, (a, b) in enumerate(self.bars):
            name = model.add_section(str(index), EA[index], 1.0, EI.get(index, 1.0), 1.0)
            model.add_member(name, str(a), str(b), "unit", name)
            model.def_releases(name, Rzi=index not in rigid_starts, Rzj=index not in rigid_ends)
        return model
