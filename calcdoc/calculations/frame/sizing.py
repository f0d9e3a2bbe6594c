"""Stiffen a frame that buckles, drifts or deflects too much."""

from collections.abc import Iterator, Sequence
from math import pi

import numpy as np

from calcdoc.analysis.frame import Array
from calcdoc.analysis.frame_loads import FrameLoad, Placed
from calcdoc.analysis.plane import JointLoad
from calcdoc.calculations.frame.analysis import FrameAnalysis
from calcdoc.calculations.frame.deflection import sags
from calcdoc.calculations.frame.drift import Drifts
from calcdoc.calculations.frame.model import FLEXURAL
from calcdoc.calculations.frame.spans import Story
from calcdoc.calculations.members.selection import Selection
from calcdoc.calculations.plane.sizing import Rigidity, Sizing, axial
from calcdoc.record.calculation import verdict
from calcdoc.standards.base import Design
from calcdoc.ties import greatest

MARGIN = 1.1
"""`lightest` keeps the buckling load this far above the load, so that its choices settle."""
AMPLIFICATION = 2.5
"""And it keeps the second-order drift within this many times the first-order."""

Work = dict[tuple[str, Rigidity], float]


def _weight(design: Design) -> float:
    return design.weight


def _pair(column: tuple[int, int], size: float) -> list[FrameLoad]:
    return [JointLoad(column[0], (-size, 0.0)), JointLoad(column[1], (size, 0.0))]


class FrameSizing(Sizing[FrameAnalysis]):
    free_passes = 3

    def _choose_again(self) -> bool:
        """Sections are found under the likeliest loadings, and then held to all."""
        if self._free():
            self.analysis.rough = len(self.passes) < self.free_passes
            self._against_buckling()
            if super()._choose_again():
                return True
        analysis, failed = self.analysis, False
        analysis.deepen()
        for name, bars in self.layout.groups.items():
            checks = [c for bar in bars for c in analysis.checks(self.context.log, bar).values()]
            if name in self._free() and verdict(tuple(checks)) == "ok":
                self.selections[name].confirm(checks)
                continue
            self.selections[name] = self._select(name)
            if (design := self.selections[name].design).name != analysis.designs[name].name:
                self._ask(name, _weight, design.weight, "Weight, under every loading")
                failed = True
        return failed

    def _flexural(self, name: str) -> Rigidity:
        return FLEXURAL[self.groups[name].axis]

    def _hold(self, name: str) -> None:
        """A section that still passes is then kept, as `_select` sees to."""
        self._ask(name, _weight, self.analysis.designs[name].weight, "Weight in the last pass")

    def _select(self, name: str) -> Selection:
        found, design = super()._select(name), self.analysis.designs[name]
        if len(self.passes) > self.free_passes and found.design.weight == design.weight:
            found.prefer(design)
        return found

    def _against_buckling(self) -> None:
        """Of a member between its ends, and of a story. Neither shows in a member's own check."""
        model, found = self.analysis.model, self.analysis.loadings
        for name in self._free() if len(self.passes) > 1 else ():
            bars = [bar for bar in self.layout.groups[name] if bar not in model.frame.ties]
            lengths = np.array([model.layout.spans.length(bar) for bar in bars])
            most = (-found.first.axial[:, bars] * lengths**2).max(initial=0) / pi**2
            if most > 0:
                least = MARGIN * float(most) / model.rules.stiffness
                self._ask(name, self._flexural(name), least, "Stiffness, against buckling")
        if len(self.passes) > 1 and found.drift_ratio > AMPLIFICATION:
            for story in model.layout.spans.stories:
                self._steady(story)

    def _steady(self, story: Story) -> bool:
        """A story buckles when its load times its drift under unit shear nears its height."""
        model, found = self.analysis.model, self.analysis.loadings
        above = np.array([y > story.top - 1e-3 for _, y in model.frame.joints])
        P = model.rules.alpha * float((found.factors @ model.placed.gravity @ above).max())
        unit = [load for each in story.columns for load in _pair(each, 1 / len(story.columns))]
        drift, work = self._work(None, unit)
        most = 0.85 * model.rules.stiffness * (1 - 1 / AMPLIFICATION) * story.height / max(P, 1e-9)
        return drift > most and self._cut(drift - most, work, "Stiffness, against sway")

    def _stiffen(self) -> bool:
        if not self._free():
            return False
        asked = [
            self._cut(total * (1 - 1 / ratio), work, f"Stiffness, for {why}")
            for ratio, (total, work), why in self._excesses()
        ]
        return any(asked) or self._last_resort()

    def _last_resort(self) -> bool:
        """Where the frame buckles in a way that no rule above foresaw."""
        if self.analysis.loadings.stable.all():
            return False
        for name in self._free():
            rigidity = self._flexural(name)
            least = 1.3 * rigidity(self.analysis.designs[name])
            self._ask(name, rigidity, least, "Stiffness, against buckling")
        return len(self.passes) < 12

    def _excesses(self) -> Iterator[tuple[float, tuple[float, Work], str]]:
        model = self.analysis.model
        drifts, every = Drifts(model), list(sags(model))
        for sway in drifts.sways:
            if (ratio := max(sway.ratio, drifts.stability_ratio(sway))) > 1:
                unit = _pair(sway.story.columns[sway.column], float(np.sign(sway.elastic)))
                yield ratio, self._work(drifts.pushing[sway.row], unit), "drift"
        for bars in self.layout.groups.values():
            own = [sag for sag in every if sag.bar in bars]
            if own and (sag := greatest(own, lambda each: each.ratio)).ratio > 1:
                yield sag.ratio, self._work(sag.factors, sag.virtual), "deflection"

    def _work(self, factors: Array | None, unit: Sequence[FrameLoad]) -> tuple[float, Work]:
        """A movement by virtual work, and the part that each free group's chief rigidity gives.

        It is under these factors on the parts of the load, or else under the unit loads themselves.
        """
        model, frame = self.analysis.model, self.analysis.model.frame
        placed = Placed(frame, [unit])
        real = virtual = frame.first_order(model.full, placed.loads)
        if factors is not None:
            real = frame.first_order(model.full, model.placed.loads.times(factors[None]))
        stretching = real.axial[0] * virtual.axial[0] * frame.lengths / model.full.EA
        bending = np.zeros(len(frame.bars))
        for bar in range(len(frame.bars)):
            x, simple, _ = model.along(bar)
            m = model.moments(bar, placed.simple(bar, x)[0][0], virtual.moments[0, bar])
            M = m if factors is None else model.moments(bar, factors @ simple, real.moments[0, bar])
            bending[bar] = np.trapezoid(M * m, x) / model.full.EI[bar]
        found: Work = {}
        for name in self._free():
            bars = self.layout.groups[name]
            own = {axial: stretching[bars].sum(), self._flexural(name): bending[bars].sum()}
            chief = max(own, key=own.__getitem__)
            found[name, chief] = float(own[chief])
        return float(stretching.sum() + bending.sum()), found
