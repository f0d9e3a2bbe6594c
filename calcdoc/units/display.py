"""Which unit each kind of quantity is shown in."""

from collections.abc import Mapping

from calcdoc.units.kinds import SYSTEMS, Kind, as_kind
from calcdoc.units.numbers import DIGITS, clean, rounded, typeset_number
from calcdoc.units.registry import Quantity, Unit, unit


class Display:
    """A display system, with any kinds (by name) that are shown in another unit."""

    def __init__(self, system: str = "us", overrides: Mapping[str, str] | None = None) -> None:
        self.system = system
        self.overrides = dict(overrides or {})
        self._column = SYSTEMS.index(system)
        self._units: dict[int, tuple[object, Unit]] = {}
        """By the identity of each kind, as hashing one costs more than finding its unit."""

    @property
    def thousands(self) -> str:
        """A comma would read as a decimal mark beside metric units, so they take a thin space."""
        return "," if self.system == "us" else "\u202f"

    def unit(self, kind: Kind | object) -> Unit:
        known = self._units.get(id(kind))
        if known is None or known[0] is not kind:
            own = as_kind(kind)
            known = kind, unit(self.overrides.get(own.name, own.units[self._column]))
            self._units[id(kind)] = known
        return known[1]

    def quantity(self, value: float, kind: Kind | object) -> Quantity:
        shown = self.unit(kind)
        return Quantity(clean(value / shown), shown.expression)

    def number(self, value: float, kind: Kind | object, digits: int = DIGITS) -> str:
        """The number alone, for a table cell or an axis whose heading has the unit."""
        return typeset_number(rounded(value / self.unit(kind), digits), self.thousands)

    def text(self, value: float, kind: Kind | object, digits: int = DIGITS) -> str:
        """The number and its unit, for a sentence or a label."""
        return join_unit(self.number(value, kind, digits), self.unit(kind).label)


def join_unit(number: str, label: str) -> str:
    return number + label if label in ("", "°") else f"{number}\u00a0{label}"
