"""Effective widths: what a stiffened element loses at a given stress."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.record import Log, Value
from calcdoc.sections.thin.elements import Element, Flat, Properties, total
from calcdoc.sections.thin.folds import Panel
from calcdoc.standards.cold_formed import clauses
from calcdoc.standards.cold_formed.rules import AnyClause, Purpose, work
from calcdoc.standards.cold_formed.stiffeners import Plates, geometric, slenderness
from calcdoc.ties import greatest, least
from calcdoc.units import Area, Inertia, Length, Stress

WIDEST_SUB_ELEMENT = 60
"""The w/t above which shear lags across a sub-element."""


@dataclass(frozen=True)
class Loss:
    """Metal that does not count."""

    words: str
    part: Properties
    hollow: tuple[Element, ...]
    """What the drawing shows as ineffective."""
    formula: str
    """Its area, over the symbols of `using`."""
    using: tuple[Value, ...]


class Widths:
    def __init__(self, plates: Plates, purpose: Purpose) -> None:
        self.plates, self.rules = plates, plates.rules
        self.clause: AnyClause = self.rules.width(purpose, plates.section.shape == "tube")

    def of_all(
        self, log: Log, stressed: Sequence[Panel], stress: Callable[[Log, Panel], Value]
    ) -> dict[Panel, list[Loss]]:
        """Prints each element that loses width, and the most slender of those that do not.

        Beside one that does, that one is left out if it could be twice as wide.
        """
        quiet = self.plates.quiet
        found = {panel: self.losses(quiet, panel, stress(quiet, panel)) for panel in stressed}
        if log.recording:
            whole = [panel for panel in stressed if not found[panel] and not panel.ribs]
            nearest = greatest(
                whole, key=lambda p: slenderness(p) ** 2 * stress(quiet, p), default=None
            )
            if nearest and len(whole) < len(stressed):
                fourfold = Value("f", 4 * stress(quiet, nearest), Stress)
                nearest = nearest if self.losses(quiet, nearest, fourfold) else None
            for panel in stressed:
                if panel not in whole or panel is nearest:
                    self.losses(log, panel, stress(log, panel))
        return found

    def width(self, log: Log, flats: Sequence[Flat], f: Value) -> Value:
        w, mark = self.plates.w(flats), self.plates.name(flats)[0]
        s = work(log, self.rules.stress_root, f)
        return work(log, self.clause, w, self.plates.t(flats[0]), s, b=f"b_{mark}")

    def losses(self, log: Log, panel: Panel, f: Value) -> list[Loss]:
        if panel.ribs and self._closely_stiffened(log, panel, f):
            return self._as_one_plate(log, panel, f)
        plates, found = self.plates, list[Loss]()
        parts = plates.sub_elements(log, panel)
        lipped = [edge for edge in panel.edges if edge.is_stiffener]
        lipped = lipped if self.rules.reduces_wide_lipped_flanges else []
        widths = [self._width(log, flats, f, len(parts) > 1 or bool(lipped)) for flats in parts]
        for flats, b in zip(parts, widths, strict=True):
            found += self.narrowed(panel, flats, b)
        sized = list(zip(parts, widths, strict=True))
        for pair in pairwise(sized):
            rib = panel.ribs[panel.flats.index(pair[0][0][-1])]
            found += self._stiffener(log, rib, *least(pair, key=lambda p: p[1] / plates.w(p[0])))
        for edge in lipped:
            flats, b = sized[0 if edge is panel.edges[0] else -1]
            if plates.w(flats) > WIDEST_SUB_ELEMENT * flats[0].t:
                found += self._stiffener(log, edge.elements, flats, b)
        return found

    def _width(self, log: Log, flats: Sequence[Flat], f: Value, may_lag: bool) -> Value:
        b, w, t = self.width(log, flats, f), self.plates.w(flats), self.plates.t(flats[0])
        if not may_lag or w <= WIDEST_SUB_ELEMENT * t:
            return b
        clause = clauses.sub_element_width.citing(self.rules.cites["sub-element"])
        return work(log, clause, b, w, t, b_e=f"b_prime_{self.plates.name(flats)[0]}")

    def narrowed(self, panel: Panel, flats: Sequence[Flat], b: Value) -> Iterator[Loss]:
        """The middle of an element whose effective width is `b`."""
        w, t, words = self.plates.w(flats), self.plates.t(flats[0]), self.plates.name(flats)[1]
        if b >= w:
            return
        hollow: list[Element] = []
        for flat in flats:
            offset = flats[0].foot(flat.start)
            start, end = max(b / 2 - offset, 0), min(w - b / 2 - offset, flat.length)
            hollow += [flat.part(start, end)] if end - start > 1e-9 * t else []
        if len(flats) > 1:
            first = panel.flats.index(flats[0])
            hollow += [e for rib in panel.ribs[first : first + len(flats) - 1] for e in rib]
        if not hollow:
            return
        part = total(element.properties for element in hollow)
        if len(flats) == 1:
            formula = f"({w.symbol} - {b.symbol}) * {t.symbol}"
            yield Loss(words, part, tuple(hollow), formula, (w, b, t))
        else:
            note = f"Outside the effective width of {words}, with its stiffeners"
            A = geometric(w.symbol.replace("w_", "A_", 1), part.A, Area, note)
            yield Loss(words, part, tuple(hollow), A.symbol, (A,))

    def _stiffener(
        self, log: Log, elements: Sequence[Element], flats: Sequence[Flat], b: Value
    ) -> list[Loss]:
        """It keeps its centroid and its own moment of inertia, and loses some of its area."""
        w, t, mark = self.plates.w(flats), self.plates.t(flats[0]), self.plates.name(flats)[0]
        alpha = work(log, self.rules.stiffener_share, b, w, t, alpha=f"alpha_{mark}")
        full = total(element.properties for element in elements)
        lost = full._replace(I_x=0, I_y=0, I_xy=0).times(1 - alpha)
        number = self.plates.section.elements.index(elements[0]) + 1
        A = geometric(f"A_st_{number}", full.A, Area, "Area of the stiffener")
        formula = f"(1 - {alpha.symbol}) * {A.symbol}"
        return [Loss("stiffener", lost, (), formula, (alpha, A))] if alpha < 1 else []

    def _closely_stiffened(self, log: Log, panel: Panel, f: Value) -> bool:
        plates = self.plates
        widest = [greatest(panel.flats, key=lambda flat: flat.length)]
        if self.width(log, widest, f) < plates.w(widest):
            return False
        return all(
            plates.rib_suffices(log, panel, rib, [greatest(pair, key=lambda flat: flat.length)])
            for rib, pair in enumerate(pairwise(panel.flats))
        )

    def _as_one_plate(self, log: Log, panel: Panel, f: Value) -> list[Loss]:
        w, (mark, words) = self.plates.w(panel.flats), self.plates.name(panel.flats)
        note = f"Of {words} with their stiffeners, about their own axis"
        I_s = geometric("I_s", panel.stiffness(panel.elements), Inertia, note)
        t_s = work(log, clauses.equivalent_thickness.citing(self.rules.cites["rib"]), I_s, w)
        b = work(log, self.clause, w, t_s, work(log, self.rules.stress_root, f), b=f"b_{mark}")
        return self.thinned(panel, b, w)

    def thinned(self, panel: Panel, b: Value, w: Value) -> list[Loss]:
        """A panel of which the fraction b / w counts, stiffeners and all."""
        full, (mark, words) = (
            total(e.properties for e in panel.elements),
            self.plates.name(panel.flats),
        )
        A = geometric(f"A_{mark}", full.A, Area, f"Area of {words} with their stiffeners")
        formula = f"(1 - {b.symbol} / {w.symbol}) * {A.symbol}"
        return [Loss(words, full.times(1 - b / w), (), formula, (b, w, A))] if b < w else []

    def capped(self, log: Log, panel: Panel, share: Value, losses: list[Loss]) -> list[Loss]:
        """Whichever loses more: `losses`, or keeping only this share of the width."""
        w, (mark, words) = self.plates.w(panel.flats), self.plates.name(panel.flats)
        formula, note = f"{share.symbol} * {w.symbol}", f"Most that counts of {words}"
        b = log.let(f"b_{mark}_max", formula, [share, w], note, share.clause, Length)
        own = self.thinned(panel, b, w) if panel.ribs else [*self.narrowed(panel, panel.flats, b)]
        return greatest((losses, own), key=lambda each: sum(loss.part.A for loss in each))
