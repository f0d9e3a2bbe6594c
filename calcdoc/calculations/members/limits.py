"""Deflection limits, as the user gives them."""

import re
from dataclasses import dataclass
from math import inf
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainValidator

from calcdoc.errors import InputError, suggest
from calcdoc.inputs import Model
from calcdoc.record import Log, Value
from calcdoc.record.parser import positional
from calcdoc.record.value import Reference
from calcdoc.units import Display, Length, Number, Quantity
from calcdoc.units.kinds import as_kind

# The span's divisors under live and total load: IBC Table 1604.3.
PRESETS = {
    "floor": (360, 240),
    "roof-plaster": (360, 240),
    "roof-nonplaster": (240, 180),
    "roof-no-ceiling": (180, 120),
}


@dataclass(frozen=True)
class Limit:
    """The span over `divisor`, a fixed `length`, or the lesser of the two."""

    divisor: float | None = None
    length: float | None = None
    named: bool = False
    """It is the building code's, which takes a cantilever at twice its length."""

    def __bool__(self) -> bool:
        return bool(self.divisor or self.length)

    def for_span(self, span: float, cantilever: bool) -> float:
        span *= 2 if cantilever and self.named else 1
        return min(span / self.divisor if self.divisor else inf, self.length or inf)

    def allowed(
        self, log: Log, L: Value, cantilever: bool, cited: Reference = "serviceability"
    ) -> Value:
        if not self.divisor:
            return log.given("Delta_a", self.length or inf, Length, "Allowed")
        formula, note = f"{L.symbol} / {positional(self.divisor)}", "Allowed"
        if cantilever and self.named:
            formula, note = f"2 * {formula}", "Allowed, on twice a cantilever's length"
        cap = Value("Delta_cap", self.length or 0, Length, "Allowed in any span")
        formula = f"min({formula}, Delta_cap)" if cap else formula
        return log.let("Delta_a", formula, [L, cap], note, cited, Length)

    def text(self, display: Display) -> str:
        parts = [f"L/{positional(self.divisor)}"] if self.divisor else []
        parts += [display.text(self.length, Length)] if self.length else []
        return ", at most ".join(parts)


def read_limit(typed: Any) -> Limit:
    if isinstance(typed, Limit):
        return typed
    if isinstance(typed, list):
        limits = [read_limit(each) for each in typed if not isinstance(each, list)]
        if len(limits) != len(typed) or not all(limits) or not limits:
            raise InputError("a list holds limits such as [L/360, 1 in]; the least applies.")
        divisors = [limit.divisor for limit in limits if limit.divisor]
        lengths = [limit.length for limit in limits if limit.length]
        return Limit(max(divisors, default=None), min(lengths, default=None))
    text = typed.strip().lower() if isinstance(typed, str) else ""
    if text == "none":
        return Limit()
    if match := re.fullmatch(r"(?:l|span) ?/ ?([1-9]\d{0,5}(?:\.\d*)?)", text):
        return Limit(divisor=float(match[1]))
    if re.fullmatch(r"[\d./ ]+|(l|span)\b.*", text):
        raise InputError(f"cannot read the limit '{typed}'. Write it like L/360, 1 in, or none.")
    if (length := as_kind(Length).read(typed)) <= 0:
        raise InputError("must be greater than zero.")
    return Limit(length=length)


LimitInput = Annotated[Limit, PlainValidator(read_limit, json_schema_input_type=str | list[str])]


class DeflectionLimits(Model):
    """Each is a fraction of the span such as L/360, a length, a list of both, or `none`."""

    live: LimitInput = Limit(360, named=True)
    """Under live load, with roof live, snow or rain load."""
    total: LimitInput = Limit(240, named=True)
    """Under those and the dead load."""
    wind: LimitInput = Limit()
    """Under each wind case alone. By default none."""
    snow: Annotated[Number, Field(ge=0.7, le=1)] = 1.0
    """The factor on snow load. The IBC allows 0.7 on that of ASCE 7-22."""
    wind_factor: Annotated[Number, Field(ge=0.42, le=1)] = 1.0
    """The factor on wind at strength level. The IBC allows 0.42 on cladding pressures."""


def read_limits(typed: Any) -> Any:
    """One limit for every load, or a named set."""
    name = re.sub(r"[\s_,-]+", "-", typed.strip().lower()) if isinstance(typed, str) else ""
    if isinstance(typed, list | Quantity) or name == "none" or re.search(r"\d", name):
        return dict.fromkeys(("live", "total", "wind"), read_limit(typed))
    if not isinstance(typed, str):
        return typed
    if name not in PRESETS:
        hint = suggest(name, [*PRESETS, "none"])
        raise InputError(f"expected {{live: L/360, total: L/240}} or a named set of limits.{hint}")
    live, total = (Limit(divisor, named=True) for divisor in PRESETS[name])
    return {"live": live, "total": total}


DeflectionInput = Annotated[
    DeflectionLimits, BeforeValidator(read_limits, json_schema_input_type=DeflectionLimits | str)
]
