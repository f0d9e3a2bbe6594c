"""Stiffen a truss that deflects too much."""

from calcdoc.analysis.plane import JointLoad
from calcdoc.calculations.plane.sizing import Rigidity, Sizing, axial
from calcdoc.calculations.truss.analysis import TrussAnalysis
from calcdoc.calculations.truss.deflection import Sag, sags
from calcdoc.ties import greatest


class TrussSizing(Sizing[TrussAnalysis]):
    def _stiffen(self) -> bool:
        sag = greatest(sags(self.analysis), key=lambda each: each.ratio, default=None)
        if sag is None or sag.ratio <= 1 or not self._free():
            return False
        excess = abs(sag.extreme.value) * (1 - 1 / sag.ratio)
        return self._cut(excess, self._shares(sag), "Stiffness, for deflection")

    def _shares(self, sag: Sag) -> dict[tuple[str, Rigidity], float]:
        """How much of a deflection comes from the stretching of each group that may be changed."""
        analysis, found = self.analysis, sag.extreme
        unit = JointLoad(sag.joint, (0.0, -1.0 if found.value > 0 else 1.0))
        virtual = analysis.solve([[unit]])[0].axial
        cases, every = dict(found.acting.factors), analysis.solutions.items()
        acting = [s for part, s in every if part.case in cases and part.switch not in found.absent]

        def share(bar: int) -> float:
            N = sum(solution.axial[bar] for solution in acting)
            return N * virtual[bar] * analysis.truss.lengths[bar] / analysis.EA[bar]

        return {(name, axial): sum(map(share, self.layout.groups[name])) for name in self._free()}
