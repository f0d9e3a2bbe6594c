"""The effective section in bending, found by trials on the neutral axis."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from calcdoc.record import Log, Value
from calcdoc.sections.thin.drawing import thin_drawing
from calcdoc.sections.thin.elements import Properties, dot, reach, total
from calcdoc.sections.thin.folds import SHALLOWEST, Panel
from calcdoc.sections.thin.plates import is_level
from calcdoc.sections.thin.webs import STEEP, TOWARD, Face, Web, axis_of, webs
from calcdoc.sections.thin.working import Gross, tabulate
from calcdoc.standards.cold_formed.curves import width_curve
from calcdoc.standards.cold_formed.rules import Purpose
from calcdoc.standards.cold_formed.stiffeners import Plates, geometric, slenderness
from calcdoc.standards.cold_formed.widths import Loss, Widths
from calcdoc.ties import greatest
from calcdoc.units import Length, Stress

MAX_TRIALS = 40
TRIALS_SHOWN = 4
WEB_REACH = 0.15
"""A web that stops farther than this from the neutral axis, as a part of the depth in compression,
is a compression element. Any other is checked for bending, and keeps its whole width."""


@dataclass(frozen=True)
class Trial:
    """Distances are from the neutral axis to the compression face."""

    f: float
    c: float
    """The stress and the distance assumed."""
    f_found: float
    c_found: float


@dataclass(frozen=True)
class Effective:
    """An effective section. `centre` is from the top or the left."""

    I: Value
    centre: Value
    losses: Mapping[Panel, list[Loss]] = field(default_factory=dict)

    @property
    def is_full(self) -> bool:
        return not any(self.losses.values())


class Bent:
    """A section with one face in compression."""

    def __init__(self, plates: Plates, gross: Gross, face: Face, purpose: Purpose) -> None:
        self.plates, self.gross, self.face, self.purpose = plates, gross, face, purpose
        self.section, self.axis, self.toward = plates.section, axis_of(face), TOWARD[face]
        self.widths = Widths(plates, purpose)
        self.bottom, self.top = reach(self.section.elements, self.toward)
        self.size = gross.depth if self.axis == "x" else gross.width
        self._webs = {flat: web for web in webs(self.section, face) for flat in web.flats}
        self.fixed: dict[Panel, Value] = {}
        """The share of a flange's width that counts whatever the stress."""
        self.caps: dict[Panel, Value] = {}
        """The most that may count."""

    def c_of(self, part: Properties) -> float:
        return self.top - dot((part.x, part.y), self.toward)

    def arm(self, panel: Panel, c: float) -> float:
        """From the neutral axis to a panel's most compressed point."""
        return reach([panel.whole], self.toward)[1] - (self.top - c)

    def compressed(self, c: float) -> tuple[list[Panel], list[Panel]]:
        """The stiffened and the unstiffened compression elements. Webs are neither."""
        plates, found = self.plates, (list[Panel](), list[Panel]())
        for panel in plates.panels:
            low, high = (s - (self.top - c) for s in reach([panel.whole], self.toward))
            if high <= 1.01 * panel.whole.t:
                continue
            web = self._webs.get(panel.flats[0])
            if web and self._is_checked_whole(web, panel, c):
                continue
            if low > WEB_REACH * c or not web:
                found[not plates.is_stiffened(panel)].append(panel)
                continue
            ends = zip(panel.edges, plates.held(plates.quiet, panel), strict=True)
            loose = [edge.kind != "web" and not held for edge, held in ends]
            lower, upper = loose[:: 1 if dot(panel.direction, self.toward) > 0 else -1]
            if upper or (lower and low > 0):
                found[1].append(panel)
        return found

    def _is_checked_whole(self, web: Web, panel: Panel, c: float) -> bool:
        """Whether a panel runs on with the rest of a kinked web, whose own check covers it."""
        others = (each.whole for each in web.panels if each.flats != panel.flats)
        widest = greatest(others, key=lambda flat: flat.length, default=None)
        runs_on = widest and dot(widest.direction, panel.direction) > math.cos(SHALLOWEST)
        is_bent = web.low - (self.top - c) <= WEB_REACH * c
        is_steep = abs(dot(panel.direction, self.toward)) > STEEP
        return bool(runs_on) and is_bent and is_steep and not web.has_free_edge

    def stress(self, log: Log, panel: Panel, f: Value, c: float) -> Value:
        """At a flange's outer face, or midway along a sloping element's compressed part."""
        low, high = (s - (self.top - c) for s in reach([panel.whole], self.toward))
        arm = high if is_level(panel, self.face) else (max(low, 0) + high) / 2
        if arm > 0.995 * c:
            return f
        mark, words = self.plates.name(panel.flats)
        c_i = geometric(f"c_{mark}", arm, Length, f"Neutral axis to {words}")
        c_a = geometric("c", c, Length, "Neutral axis to compression face, by trial")
        formula, cite = f"{f.symbol} * {c_i.symbol} / c", self.plates.rules.cites["width"]
        return log.let(f"f_{mark}", formula, [f, c_i, c_a], f"Stress in {words}", cite, Stress)

    def losses(self, log: Log, f: Value, c: float) -> dict[Panel, list[Loss]]:
        stiffened = [panel for panel in self.compressed(c)[0] if panel not in self.fixed]
        found = self.widths.of_all(log, stiffened, lambda on, p: self.stress(on, p, f, c))
        for panel, share in (*self.fixed.items(), *self.caps.items()):
            found[panel] = self.widths.capped(log, panel, share, found.get(panel, []))
        return found

    def remaining(self, losses: Mapping[Panel, list[Loss]]) -> Properties:
        lost = (loss.part.times(-1) for each in losses.values() for loss in each)
        return total([self.section.properties, *lost])

    def trials(self, stress: Callable[[Properties], float]) -> list[Trial]:
        """`stress` gives the extreme compression in a section. The last trial is the one to use."""
        full = self.section.properties
        f, c, trials = stress(full), self.c_of(full), []
        for _ in range(MAX_TRIALS):
            assumed = Value("f", f, Stress)
            part = self.remaining(self.losses(self.plates.quiet, assumed, c))
            trials.append(Trial(f, c, stress(part), self.c_of(part)))
            if abs(trials[-1].f_found / f - 1) < 1e-5 and abs(trials[-1].c_found / c - 1) < 1e-5:
                return trials
            f, c = trials[-1].f_found, trials[-1].c_found
        # The trials straddle a step in the rules. The higher stress leaves the lesser section.
        return [*trials, greatest(trials[-6:], key=lambda trial: trial.f)]

    def show_trials(self, log: Log, trials: list[Trial]) -> Value:
        """Returns the stress that they settle on."""
        cite, numbered = self.plates.rules.cites["width"], list(enumerate(trials, 1))
        shown = [*numbered[:-1][: TRIALS_SHOWN - 1], numbered[-1]]
        log.table(
            f"Trials for {self.purpose}: the stress sets the widths, and they the neutral axis",
            ["Trial", ("`f` assumed", Stress), (f"Axis from {self.face}", Length), ("`f`", Stress)],
            [(str(n), trial.f, trial.c_found, trial.f_found) for n, trial in shown],
            cite,
            [len(shown) - 1],
        )
        return Value("f", trials[-1].f, Stress, "Extreme compression, from the last trial", cite)

    def effective(self, log: Log, f: Value, c: float, curves: bool = False) -> Effective:
        """The final pass, in full."""
        axis, found = self.axis, self.losses(log, f, c)
        groups: dict[object, list[Loss]] = defaultdict(list)
        for loss in (loss for each in found.values() for loss in each):
            groups[loss.words, round(self.c_of(loss.part), 9)].append(loss)
        if not groups:
            I = self.gross.I_x if axis == "x" else self.gross.I_y
            return Effective(I, self.gross.centroid(axis))
        rows = [("Full section", self.section.properties)]
        for alike in groups.values():
            label = f"Less, {alike[0].words}" + (f" ({len(alike)} alike)" if alike[1:] else "")
            rows.append((label, total(loss.part for loss in alike).times(-1)))
        mark = "e" if self.purpose == "load" else "d"
        caption = f"Effective section for {self.purpose}"
        _, centre, I = tabulate(log, self.section, axis, caption, rows, mark)
        if log.recording and self.purpose == "load":
            self._draw(log, found, centre)
            plain = [p for p in found if found[p] and not (p.ribs or self.fixed or self.caps)]
            if curves and (panel := greatest(plain, key=slenderness, default=None)):
                stress = self.stress(self.plates.quiet, panel, f, c)
                root = self.plates.rules.stress_root(stress)
                width_curve(log, self.widths.clause, slenderness(panel), stress, root)
        return Effective(I, centre, found)

    def _draw(self, log: Log, found: Mapping[Panel, list[Loss]], centre: float) -> None:
        hollow = [element for each in found.values() for loss in each for element in loss.hollow]
        box = self.section.box
        axis = self.axis, box.top - centre if self.axis == "x" else box.left + centre
        caption = f"{self.face.capitalize()} in compression; hollow parts are ineffective"
        log.figure(
            thin_drawing(self.section, log.display, removed=hollow, axis=axis, caption=caption)
        )

    def fibres(self, section: Effective) -> tuple[str, str]:
        """Formulas for the distances to the compression face and to the tension face."""
        near, far = section.centre.symbol, f"({self.size.symbol} - {section.centre.symbol})"
        return (near, far) if self.face in ("top", "left") else (far, near)

    def depth_in_compression(self, section: Effective) -> float:
        return section.centre if self.face in ("top", "left") else self.size - section.centre
