"""One member's section, welds and options, as each chapter works from them."""

from collections.abc import Callable, Sequence
from math import inf

from calcdoc.record import Log, Value
from calcdoc.record.source import Citation
from calcdoc.sections.extruded import Plate
from calcdoc.sections.thin.elements import Point
from calcdoc.standards.adm_2020.geometry import Geometry, Zone, measure
from calcdoc.standards.adm_2020.material import Metal
from calcdoc.standards.adm_2020.options import Options
from calcdoc.standards.adm_2020.working import Working
from calcdoc.units import Number


class Piece(Working):
    def __init__(
        self, log: Log, metal: Metal, options: Options, geometry: Geometry, zone: Zone | None
    ) -> None:
        super().__init__(log, metal, options.method)
        self.options, self.geometry, self.zone = options, geometry, zone
        self.section = geometry.section
        self.quiet: Piece = self
        """The same member on a trial log."""
        self.at = options.welded.at if options.welded else None
        """Where it is welded across its whole section."""

    def share(
        self,
        across: bool,
        plates: Sequence[Plate] = (),
        toward: Point = (0, 1),
        level: float = -inf,
    ) -> float:
        """The weld-affected part of an area, at a weld `across` the section or away from one."""
        return 1.0 if across else self.zone.share(plates, toward, level) if self.zone else 0.0

    def buckles_welded(self, cantilever: bool) -> bool:
        """E.2 and F.4: welds across the section weaken the member, unless they are at held ends."""
        return self.at in ("span", "throughout") or bool(self.at and cantilever)

    def mixed(
        self, symbol: str, share: float, work: Callable[[bool, str], Value], cited: Citation
    ) -> Value:
        """A strength, given how to find it under a symbol for plain and for weld-affected metal."""
        if share in (0, 1):
            return work(bool(share), symbol + "w" * bool(share))
        plain, welded = work(False, f"{symbol}o"), work(True, f"{symbol}w")
        part = measure(f"eta_{symbol.partition('_')[2]}", share, Number, "Weld-affected share")
        formula, note = "{o} * (1 - {s}) + {w} * {s}", f"{plain.note}, partly welded"
        return self.let(symbol, formula, note, cited, plain.kind, o=plain, w=welded, s=part)
