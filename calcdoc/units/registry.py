"""Units and dimensions, worked out by pint.

Inside calcdoc every value is a plain float in newtons, metres, seconds, kelvins and radians. pint
supplies each unit's size and dimension once; it only ever sees expressions that calcdoc composed.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple, Self

import pint

ADDED_UNITS = (
    "psf = lbf / ft**2",
    "ksf = kip / ft**2",
    "plf = lbf / ft",
    "klf = kip / ft",
    "pcf = lbf / ft**3",
)
"""Those that pint lacks."""
_LABELS = {
    "lbf": "lb",
    "lb": "lbm",
    "deg": "°",
    "delta_degC": "°C",
    "delta_degF": "°F",
    "percent": "%",
}
_SUPERSCRIPTS = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻·")
_US_UNITS = re.compile(r"\b(in|ft|yd|thou|mile|lbf?|kip|[pk]s[if]|[pk]lf|pcf|mph|delta_degF)\b")


class Dim(NamedTuple):
    """Exponents of the base dimensions. Mass is force × time² / length."""

    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0

    def times(self, other: "Dim") -> "Dim":
        return Dim(*(round(a + b, 9) for a, b in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dim":
        return _raised(self, exponent)


@lru_cache(maxsize=1024)
def _raised(dim: Dim, exponent: float) -> Dim:
    return Dim(*(round(a * exponent, 9) for a in dim))


DIMENSIONLESS = Dim()


class Unit(float):
    """A unit, which is also its own size in SI: `28 * ft` is 8.5344."""

    __slots__ = ("dim", "expression", "label")
    dim: Dim
    expression: str
    """In pint's syntax, as the results JSON gives it: `kip*ft`, `in**4`."""
    label: str
    """As the page prints it: `kip·ft`, `in⁴`."""

    def __new__(cls, size: float, dim: Dim, expression: str) -> Self:
        self = super().__new__(cls, size)
        self.dim, self.expression, self.label = dim, expression, unit_label(expression)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return unit, (self.expression,)

    @property
    def is_us(self) -> bool:
        return bool(_US_UNITS.search(self.expression))

    @property
    def is_angle(self) -> bool:
        return self.expression in ("deg", "rad")


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number with its unit, as typed or as reported."""

    value: float
    unit: str
    """A pint expression, or "" for a pure number."""

    @property
    def si(self) -> float:
        return self.value * unit(self.unit)

    def __str__(self) -> str:
        return f"{self.value:.6g} {unit_label(self.unit)}".strip()


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry()
    for definition in ADDED_UNITS:
        registry.define(definition)
    return registry


@cache
def unit(expression: str) -> Unit:
    """The unit for a pint expression that calcdoc wrote. User text goes to `read_unit`."""
    if not expression:
        return Unit(1.0, DIMENSIONLESS, "")
    one = _registry().Quantity(1.0, expression).to_base_units()
    mass, length, time, temperature = (
        float(one.dimensionality[f"[{base}]"]) for base in ("mass", "length", "time", "temperature")
    )
    dim = DIMENSIONLESS.times(Dim(mass, length - mass, time + 2 * mass, temperature))
    return Unit(float(f"{one.magnitude:.15g}"), dim, expression)


def compose(factors: Iterable[tuple[str, float]]) -> Unit:
    """The product of named units, each raised to its exponent."""

    def raised(name: str, exponent: float) -> str:
        return name if exponent == 1 else f"{name}**{exponent:.9g}"

    used = [(name, exponent) for name, exponent in factors if exponent]
    above = [raised(name, exponent) for name, exponent in used if exponent > 0]
    if not above:
        return unit("*".join(raised(*factor) for factor in used))
    below = [raised(name, -exponent) for name, exponent in used if exponent < 0]
    return unit("/".join(["*".join(above), *below]))


@cache
def unit_label(expression: str) -> str:
    """How the page prints a unit expression."""
    text = re.sub(r"\*\*(-?[\d.]+)", lambda m: m[1].translate(_SUPERSCRIPTS), expression)
    text = re.sub(r"[A-Za-z_]+", lambda m: _LABELS.get(m[0], m[0]), text)
    return text.replace("*", "·")
