"""The pressure on cladding in one zone, for one effective area: here or on a member's own page."""

from collections.abc import Mapping
from math import log as ln
from typing import Any

from calcdoc.calculations.loads import cladding_curves as curves
from calcdoc.calculations.loads.cladding_curves import WALL, Chart, Curve
from calcdoc.calculations.loads.velocity import directed
from calcdoc.calculations.loads.working import ASCE, Work, at_most, bracket
from calcdoc.errors import InputError
from calcdoc.record import Value, clause
from calcdoc.record.parser import positional
from calcdoc.units import AreaLoad, FloorArea, Number, Span, deg, sq_ft


@clause(ASCE, "26.2")
def effective_area(L: Span, b: Span) -> FloorArea:
    """Effective wind area."""
    A = L * max(b, L / 3)
    return A


class Surface:
    """`facts` are those that a `cladding` calculation leaves in its record."""

    def __init__(self, work: Work, facts: Mapping[str, Any], q: Value, GC_pi: Value) -> None:
        self.work, self.facts, self.q, self.GC_pi = work, facts, q, GC_pi
        self.name: str = facts["surface"]
        self.is_low = at_most(facts["slope"], 10 * deg)
        self.roof, self.fault = curves.roof(work.is_22, facts["shape"], facts["slope"])
        self.chart: Chart = WALL
        if self.name == "canopy":
            self.chart, self.fault = curves.canopy(work.is_22, facts["ratio"]), ""
        elif self.name == "wall":
            self.fault = ""
        elif self.name == "overhang" and self.roof is curves.FLAT:
            self.chart = curves.FLAT_OVERHANG
        elif self.name != "parapet":
            self.chart = self.roof
            if self.name == "overhang" and not work.is_22:
                self.fault = "The charts for sloped overhangs of ASCE 7-16 are not implemented."

    @property
    def zones(self) -> list[str]:
        return [*self.chart.outward]

    def zone(self, typed: str | None, *path: str | int) -> str:
        if "GC_in" in self.facts:
            if typed not in (None, self.facts["zone"]):
                raise InputError("the coefficients were typed for one zone only.", *path, "zone")
            return typed or ""
        if (zone := typed or "") not in self.zones:
            known = f"is one of {', '.join(self.zones)}" if any(self.zones) else "has no zones"
            cause = f"the {'zone of this ' * any(self.zones)}{self.name} {known}."
            raise InputError(
                cause if typed else f"'zone' is required: {cause}", *path, *["zone"] * bool(typed)
            )
        return zone

    def _read(self, symbol: str, A: Value, curve: Curve, note: str, chart: Chart) -> Value:
        log, cited = self.work.log, self.work.cite(chart.figure)
        low, high = bracket([area for area, _ in curve], A / sq_ft)
        (A_1, first), (A_2, last) = curve[low], curve[high]
        if low == high:
            return log.given(symbol, first, Number, note, cited)
        rise = positional(round(abs(last - first), 6))
        formula = (
            f"{positional(first)} {'+' if last > first else '-'} {rise}"
            f' * log({A.symbol} / "{A_1:g} ft**2") / log({A_2:g} / {A_1:g})'
        )
        return log.let(symbol, formula, [A], note, cited, Number)

    def _terms(self, zone: str, A: Value) -> tuple[str, str, list[Value]]:
        """The inward and the outward coefficient, each as a formula, and the values in them."""
        log, chart, where = self.work.log, self.chart, f", zone {zone}" * bool(zone)
        if "GC_in" in self.facts:
            typed = [
                log.given(name, self.facts[name], Number, f"Pressure coefficient, {way}")
                for name, way in (("GC_in", "inward"), ("GC_out", "outward"))
            ]
            return "GC_in", "GC_out", typed
        inward, outward = chart, chart.outward[zone]
        if chart is curves.FLAT and self.facts["sheltered"] and zone in "23":
            log.note("A parapet of 3 ft or more surrounds the roof.", self.work.cite(chart.figure))
            inward, outward = WALL, chart.outward["2"]
        ways = ("downward", "upward") if self.name == "canopy" else ("inward", "outward")
        using = [
            self._read("GC_in", A, inward.inward, f"Coefficient, {ways[0]}{where}", inward),
            self._read("GC_out", A, outward, f"Coefficient, {ways[1]}{where}", chart),
        ]
        if self.name == "wall" and self.is_low:
            note, cited = "Reduction for a roof slope of 10° or less", self.work.cite(chart.figure)
            return "k * GC_in", "k * GC_out", [*using, Value("k", 0.9, Number, note, cited)]
        if self.name == "parapet":
            edge = [z for z in self.roof.outward if z[0] == ("3" if zone == "5" else "2")]
            worst = min(edge, key=lambda z: _size(self.roof.outward[z], A))
            note = f"Coefficient on the back, as roof zone {worst}"
            using.append(self._read("GC_roof", A, self.roof.outward[worst], note, self.roof))
            return "GC_in - GC_roof", "GC_out - GC_in", using
        if self.name == "overhang" and chart is self.roof:
            using.append(self._read("GC_wall", A, WALL.inward, "On the soffit, as the wall", WALL))
            return "GC_in", "GC_out - GC_wall", using
        return "GC_in", "GC_out", using

    def pressures(self, zone: str, A: Value) -> tuple[Value, Value]:
        """Toward the surface, and away from it, which is negative."""
        work, (inward, outward, using) = self.work, self._terms(zone, A)
        q, factors = directed(work, self.q)
        notes = {
            "canopy": ("Net pressure, downward", "Net pressure, upward"),
            "parapet": ("Net pressure, windward parapet", "Net pressure, leeward parapet"),
        }.get(self.name, ("Pressure toward the surface", "Pressure away from the surface"))
        numbers = {"canopy": ("30.9", "30.11"), "parapet": ("30.6", "30.8")}
        cited = work.cite(*numbers.get(self.name, ("Eq. 30.3-1",)))
        if self.name not in numbers:
            inward, outward = f"{inward} + GC_pi", f"{outward} - GC_pi"
        using = [*factors, *using, self.GC_pi]
        least = ", at least the minimum of 30.2.2"
        p_in = f'max({q} * ({inward}), "16 psf")', notes[0] + least
        p_out = f'min({q} * ({outward}), -"16 psf")', notes[1] + least
        return (
            work.log.let("p_in", p_in[0], using, p_in[1], cited, AreaLoad),
            work.log.let("p_out", p_out[0], using, p_out[1], cited, AreaLoad),
        )


def _size(curve: Curve, A: float) -> float:
    (A_1, first), (A_2, last) = curve
    return first + (last - first) * min(max(ln(A / sq_ft / A_1) / ln(A_2 / A_1), 0), 1)
