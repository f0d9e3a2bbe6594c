"""What every joint works from: its sheets, its forces, and the method's factors."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from calcdoc.errors import InputError
from calcdoc.record import STATICS, Calculation, Citation, Clause, Log, Value
from calcdoc.record.items import literal
from calcdoc.standards.aisi_s100_16.connections.inputs import Joint, Part
from calcdoc.standards.aisi_s100_16.materials import sheet_steel
from calcdoc.standards.aisi_s100_16.source import ONE_SOURCE
from calcdoc.ties import greatest
from calcdoc.units import Force, Length, Number, inch

DUCTILE = 1.08
"""The least F_u / F_y of ordinary steel."""
THICKEST = 3 / 16 * inch
"""Of the thinner part of a bolted or welded joint."""


class Factors(NamedTuple):
    Omega: float
    phi: float


class Sheet(NamedTuple):
    number: int
    name: str
    part: Part
    t: Value
    F_y: Value
    F_u: Value
    material: str


def within(least: float, value: float, most: float) -> bool:
    return least * (1 - 1e-6) <= value <= most * (1 + 1e-6)


def cited(value: Value) -> Citation:
    assert isinstance(value.clause, Citation)
    return value.clause


def _reduced(log: Log, strength: Value, most: int) -> Value:
    """For steel of low ductility, such as Grade 80."""
    given = Value(f"{strength.symbol}s", strength, strength.kind, strength.note, strength.clause)
    formula, note = f'min(0.75 * {given.symbol}, "{most} ksi")', "The same, for low ductility"
    return log.let(strength.symbol, formula, [given], note, ONE_SOURCE.cite("A3.1.3"))


def _sheet(log: Log, spec: Joint, index: int) -> Sheet:
    part, n = spec.parts[index], index + 1
    steel = sheet_steel(part.material or spec.material)
    if steel.F_u is None:
        path: Sequence[str | int] = ("parts", index) if part.material else ()
        raise InputError("a joint needs the tensile strength, Fu.", *path, "material")
    steel.list_in_criteria(log)
    name = literal(part.name) or f"sheet {n}"
    F_y, F_u = (
        Value(f"{x.symbol}{n}", x, x.kind, f"{x.note}, {name}", x.clause)
        for x in (steel.F_y, steel.F_u)
    )
    if not within(0, DUCTILE * F_y, F_u):
        F_y, F_u = _reduced(log, F_y, 60), _reduced(log, F_u, 62)
    t = Value(f"t_{n}", part.thickness, Length, f"Thickness, {name}")
    return Sheet(n, name, part, t, F_y, F_u, steel.name)


class Basis:
    def __init__(self, log: Log, spec: Joint, what: str) -> None:
        """`what` is the fastener: screw, bolt or weld."""
        self.log, self.spec, self.what = log, spec, what
        log.heading(f"Joint, by {spec.method.upper()}")
        self.sheets = _sheet(log, spec, 0), _sheet(log, spec, 1)
        self.n = Value("n", spec.along * spec.across, Number, f"Number of {what}s")
        level = "factored" if spec.method == "lrfd" else "for ASD"
        self.V = Value("V", abs(spec.shear), Force, f"Shear on the joint, {level}")
        self.T = Value("T", abs(spec.tension), Force, f"Tension on the joint, {level}")

    def describe(self, *values: Value) -> None:
        self.log.show(*(x for sheet in self.sheets for x in (sheet.t, sheet.F_y, sheet.F_u)))
        self.log.show(*values, self.n, *filter(None, (self.V, self.T)))
        self.log.assume(
            "A joint's forces pass through the center of its fasteners or welds, which share them "
            "equally.",
            common=True,
        )

    def each(self, force: Value) -> Value:
        """One fastener's share."""
        if self.n < 2:
            return force
        symbol, note = f"{force.symbol}_1", force.note.replace("the joint", f"one {self.what}")
        return self.log.let(symbol, f"{force.symbol} / n", [force, self.n], note, STATICS, Force)

    def force_in(self, sheet: Sheet) -> Value:
        return self.V

    @contextmanager
    def trying(self) -> Iterator[Log]:
        """Work without printing."""
        real, self.log = self.log, self.log.trial()
        try:
            yield self.log
        finally:
            self.log = real

    def in_weaker(self, work: Callable[[Sheet], None]) -> None:
        """Check both sheets, and print the one that governs."""

        def severity(sheet: Sheet) -> tuple[int, float]:
            with self.trying() as trial:
                work(sheet)
            return max(check.severity for check in trial.checks.values())

        work(greatest(self.sheets, severity))

    def work(self, rule: Clause[..., Any], *values: float, **names: str) -> Value:
        result: Value = self.log.run(rule.named(**names), *values)
        return result

    def available(
        self, symbol: str, nominal: Value, by: Factors, times: Value | None = None
    ) -> Value:
        """Of one fastener, or of `times` as many. It keeps the nominal strength's citation."""
        formula = f"{times.symbol} * " if times and times > 1 else ""
        if self.spec.method == "lrfd":
            formula = f"{by.phi:.2f} * {formula}{nominal.symbol}"
            note = f"Design, `phi` = {by.phi:.2f}"
        else:
            formula += f"{nominal.symbol} / {by.Omega:.2f}"
            note = f"Allowable, `Omega` = {by.Omega:.2f}"
        using = [nominal, *filter(None, [times])]
        return self.log.let(symbol, formula, using, note, nominal.clause, nominal.kind)

    def check(
        self, name: str, title: str, force: Value, nominal: Value, by: Factors, each: bool = True
    ) -> Value:
        """The joint's force against the `nominal` strength of each fastener, or of the whole."""
        symbol = nominal.symbol.replace("_n", "_a", 1)
        capacity = self.available(symbol, nominal, by, self.n if each else None)
        self.log.check(name, title, force, capacity, nominal.clause)
        return capacity

    def least(self, symbol: str, values: Sequence[Value], note: str) -> Value:
        """It takes the citation of the one that governs."""
        if len(values) == 1:
            return values[0]
        formula = f"min({', '.join(value.symbol for value in values)})"
        lowest = next(each for each in values if each <= min(values) * (1 + 1e-9))
        return self.log.let(symbol, formula, values, note, lowest.clause, lowest.kind)

    def limit(self, name: str, title: str, least: float, most: float, clause: Citation) -> None:
        self.log.check(name, title, least, most, clause, is_limit=True)

    def is_covered(self) -> bool:
        """Bolts and welds in thicker steel are for AISC 360."""
        if covered := within(0, min(sheet.t for sheet in self.sheets), THICKEST):
            return covered
        reason = "Both parts are thicker than 3/16 in, so AISC 360 applies."
        self.log.not_checked("thickness", "Thickness", reason, ONE_SOURCE.cite("J"))
        return False

    def finish(self, section: str) -> Calculation:
        materials = dict.fromkeys(sheet.material for sheet in self.sheets)
        return self.log.finish(section=section, material=" and ".join(materials))
