"""Which elements are stiffened, and the limits on their flat widths."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calcdoc.record import GEOMETRY, Log, OutOfRange, Value
from calcdoc.sections.thin.elements import Element, Flat, reach
from calcdoc.sections.thin.folds import Edge, Panel
from calcdoc.sections.thin.plates import panels
from calcdoc.sections.thin.section import ThinSection
from calcdoc.sections.thin.working import dimensions
from calcdoc.standards.cold_formed import clauses
from calcdoc.standards.cold_formed.memo import Memo
from calcdoc.standards.cold_formed.rules import Rules, work
from calcdoc.ties import greatest
from calcdoc.units import Inertia, Length, Number

AMPLE = 2
"""Times what an edge needs: enough for an intermediate stiffener, and not worth a printed line."""

_LIMITS = {
    "free": (60, "unstiffened"),
    "lip": (60, "with a simple lip"),
    "stiffener": (90, "with an edge stiffener"),
    "web": (500, "stiffened at both edges"),
}


def geometric(symbol: str, size: float, kind: object, note: str) -> Value:
    """Rounded, so that like elements give one value and are worked once."""
    return Value(symbol, float(f"{size:.9e}"), kind, note, GEOMETRY)


def slenderness(panel: Panel) -> float:
    return round(panel.whole.length / panel.whole.t, 6)


class Plates:
    """A section's flat elements under one edition's rules."""

    def __init__(self, section: ThinSection, rules: Rules) -> None:
        self.section, self.rules, self.memo = section, rules, Memo()
        self.panels = panels(section)
        self.quiet = Log(recording=False)

    def name(self, flats: Sequence[Flat]) -> tuple[str, str]:
        """The subscript and the words for flats that act as one element. Like ones share them."""
        first, every = flats[0], self.section.flats
        if first.name not in ("", "leg") and not self.section.is_numbered:
            return first.name[0], first.name
        if len(flats) > 1:
            numbers = every.index(first) + 1, every.index(flats[-1]) + 1
            return f"{numbers[0]}s", "flats {} to {}".format(*numbers)
        twins = (n for n, f in enumerate(every, 1) if math.isclose(f.length, first.length))
        number = next(n for n in twins if every[n - 1].t == first.t)
        return str(number), f"flat {number}" if self.section.is_numbered else "leg"

    def _the(self, flats: Sequence[Flat]) -> str:
        return ("" if self.section.is_numbered else "the ") + self.name(flats)[1]

    def w(self, flats: Sequence[Flat]) -> Value:
        mark, words = self.name(flats)
        width = math.dist(flats[0].start, flats[-1].end)
        return geometric(f"w_{mark}", width, Length, f"Flat width of {words}")

    def t(self, flat: Element) -> Value:
        if self.section.t:
            return Value("t", self.section.t, Length, "Thickness")
        number = [sheet.t for sheet in self.section.sheets].index(flat.t) + 1
        return Value(f"t_{number}", flat.t, Length, f"Thickness of part {number}")

    def typed(self, measured: Value) -> Value:
        """The user's own dimension, if this is one."""
        for given in dimensions(self.section):
            if given.symbol == measured.symbol and math.isclose(given, measured, abs_tol=1e-9):
                return given
        return measured

    def _is_stocky(self, flats: Sequence[Flat]) -> bool:
        return self.w(flats) <= self.rules.self_stiffening * flats[0].t * (1 + 1e-9)

    def rib_suffices(self, log: Log, panel: Panel, rib: int, widest: Sequence[Flat]) -> bool:
        if self._is_stocky(widest):
            return True
        rules, cite = self.rules, self.rules.cites["rib"]
        I_min = work(log, rules.least_inertia, self.w(widest), self.t(widest[0]), rules.steel.F_y)
        I_req = work(log, clauses.rib_inertia.citing(cite), I_min)
        note = "Intermediate stiffener, about its own axis"
        I_st = geometric("I_st", panel.stiffness(panel.ribs[rib]), Inertia, note)
        verdicts = "The stiffener is adequate", "The stiffener is too small, and is disregarded"
        return self.memo.test(log, "I_st >= I_req", [I_st, I_req], *verdicts, cite)

    def sub_elements(self, log: Log, panel: Panel) -> list[tuple[Flat, ...]]:
        """Its flats, parted at the stiffeners that count when they are not closely spaced."""
        count = len(panel.ribs)
        nearest = zip((0, count - 1), panel.edges, strict=True)
        ribs = sorted({rib for rib, edge in nearest if count and edge.kind in ("web", "weld")})
        while True:
            stops = pairwise([0, *(rib + 1 for rib in ribs), count + 1])
            parts = [panel.flats[a:b] for a, b in stops]
            adequate = [
                rib
                for rib, pair in zip(ribs, pairwise(parts), strict=True)
                if self.rib_suffices(log, panel, rib, greatest(pair, key=self.w))
            ]
            if adequate == ribs:
                return parts
            ribs = adequate

    def held(self, log: Log, panel: Panel) -> tuple[bool, bool]:
        """Whether each edge is stiffened. A stiffener's own flats stand or fall with it."""
        if panel.in_rib:
            return True, True

        def edges() -> tuple[bool, bool]:
            parts = self.sub_elements(self.quiet, panel)
            first, last = panel.edges
            return self._holds(log, panel, first, parts[0]), self._holds(
                log, panel, last, parts[-1]
            )

        return self.memo.once(log, panel, edges)

    def is_stiffened(self, panel: Panel) -> bool:
        """Raises `OutOfRange` if neither edge is held."""
        held = self.held(self.quiet, panel)
        if any(edge.kind == "weld" and not h for edge, h in zip(panel.edges, held, strict=True)):
            raise OutOfRange(
                f"The part that {self._the(panel.flats)} is welded to is too flexible to hold it "
                "in line, so its flat width is not known.",
                self.rules.cites["rib"],
            )
        if not any(held):
            raise OutOfRange(
                f"Neither edge of {self._the(panel.flats)} is adequately stiffened, and the "
                "standard has no rule for such an element in compression.",
                self.rules.cites["edge stiffener"],
            )
        return all(held)

    def _holds(self, log: Log, panel: Panel, edge: Edge, flats: Sequence[Flat]) -> bool:
        if not edge.elements or self._is_stocky(flats):
            return bool(edge.elements)
        rules, cite = self.rules, self.rules.cites["edge stiffener"]
        sizes, words = (self.w(flats), self.t(flats[0]), rules.steel.F_y), self._the(flats)
        yes = f"So {words} is stiffened at this edge"
        if edge.kind == "lip" and abs(abs(edge.bends[0].sweep) - math.pi / 2) < 0.01:
            low, high = reach(edge.elements, panel.normal)
            d = geometric("d_l" if self.section.is_numbered else "d", high - low, Length, "Lip")
            d = self.typed(d)
            # The rule is on stiffness; that on depth is a short cut, so it is used if it passes.
            if d >= rules.least_lip(*sizes):
                using = [d, work(log, rules.least_lip, *sizes)]
                return self.memo.test(log, f"{d.symbol} >= d_min", using, yes, "", cite)
        stiffness = panel.stiffness(edge.elements)
        is_ample: bool = stiffness > AMPLE * rules.least_inertia(*sizes)
        # The sheet runs on across a weld, so what holds it there is an intermediate stiffener.
        if edge.kind == "weld" or (edge.kind == "web" and is_ample):
            return is_ample
        I_min = work(log, rules.least_inertia, *sizes)
        note = f"{'Lip' if edge.kind == 'lip' else 'Stiffener'} and bend, about their own axis"
        using = [geometric("I_st", stiffness, Inertia, note), I_min]
        no = f"Too small, so {words} is unstiffened"
        return self.memo.test(log, "I_st >= I_min", using, yes, no, cite)

    def _limit(self, panel: Panel) -> tuple[int, str]:
        kinds = {edge.kind for edge in panel.edges}
        if not all(self.held(self.quiet, panel)):
            return _LIMITS["free"]
        return _LIMITS[next((kind for kind in ("lip", "stiffener") if kind in kinds), "web")]

    def check_widths(self, log: Log, compressed: Iterable[Panel]) -> None:
        """Check the element that is nearest its limit."""
        worst = greatest(compressed, key=lambda p: slenderness(p) / self._limit(p)[0], default=None)
        if worst is None:
            return
        (limit, why), (mark, words) = self._limit(worst), self.name(worst.flats)
        w, t, cite = self.w(worst.flats), self.t(worst.whole), self.rules.cites["flat width"]
        formula, note = f"{w.symbol} / {t.symbol}", f"Flat-width ratio of {words}"
        ratio = log.let(f"lamb_{mark}", formula, [w, t], note, cite, Number)
        log.check("flat-width", f"Flat width, {why}", ratio, limit, cite, is_limit=True)
        if ratio > {60: 30 if why == "unstiffened" else math.inf, 90: math.inf, 500: 250}[limit]:
            log.assume(
                "A slender element may wave visibly under full load, at no loss of strength."
            )
