"""The round values that a search may try, numbered in order."""

from dataclasses import dataclass
from math import floor, log10

from calcdoc.units import Display, Kind, inch
from calcdoc.units.display import join_unit
from calcdoc.units.numbers import clean

_PER_DECADE = 900
"""From 100 to 999."""


@dataclass(frozen=True)
class Scale:
    kind: Kind
    display: Display
    step: float | None
    """None for three significant figures in the display unit."""

    def value(self, index: int) -> float:
        if self.step:
            return index * self.step
        decade, place = divmod(index, _PER_DECADE)
        return clean((100 + place) * 10.0 ** (decade - 2)) * self.display.unit(self.kind)

    def index(self, value: float) -> int:
        """Of the greatest round value that is not above this one."""
        value *= 1 + 1e-9
        if self.step:
            return floor(value / self.step)
        shown = value / self.display.unit(self.kind)
        decade = floor(log10(shown))
        return decade * _PER_DECADE + floor(shown / 10.0 ** (decade - 2)) - 100

    @property
    def in_feet_and_inches(self) -> bool:
        inches = (self.step or 0) / inch
        is_whole = inches > 0.5 and abs(inches - round(inches)) < 1e-9
        return is_whole and self.display.unit(self.kind).label == "ft"

    def number(self, value: float) -> str:
        """Never rounded up, as a step in other units than the display's could be."""
        if self.in_feet_and_inches:
            return "{}′-{}″".format(*divmod(round(value / inch), 12))
        shown = self.display.unit(self.kind)
        last = shown * 10.0 ** (floor(log10(value / shown)) - 4)
        return self.display.number(floor(value / last + 1e-6) * last, self.kind, 5)

    def text(self, value: float) -> str:
        return join_unit(self.number(value), self.label)

    @property
    def label(self) -> str:
        return "" if self.in_feet_and_inches else self.display.unit(self.kind).label
