"""The unit in which each of the engineer's own values is shown."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from calcdoc.errors import InputError
from calcdoc.record import Value
from calcdoc.record.dimensions import Dimensions, marked, power_of
from calcdoc.record.expression import Call, Constant, Expression, Measure, Name, value_of, walk
from calcdoc.record.parser import PI
from calcdoc.units import Display, Kind, Quantity, Unit, ft, read_unit, unit
from calcdoc.units.kinds import ANGLE, KINDS, NUMBER, kind_of_unit
from calcdoc.units.numbers import clean


@dataclass(frozen=True, eq=False)
class _InOneUnit(Kind):
    def __str__(self) -> str:
        shown = unit(self.units[0])
        return f"{str(kind_of_unit(shown)).partition(' (')[0]} ({shown.label})"


@cache
def in_unit(expression: str) -> Kind:
    if expression == "deg":
        return ANGLE
    return _InOneUnit(f"in {expression}", (expression,) * 3) if expression else NUMBER


def asked_kind(typed: str, found: Kind | None, symbol: str) -> Kind:
    """The kind for a step's `unit`. `found` is what the value is; None for a bare zero."""
    try:
        asked = read_unit(typed)
        if found and asked.dim != found.dim:
            asked = read_unit(typed, as_mass=True)
    except InputError as error:
        raise InputError(str(error), "unit") from None
    if found and asked.dim != found.dim:
        wanted = in_unit(read_unit(typed).expression)
        raise InputError(f"units do not match: {symbol} is {found}, not {wanted}.", "unit")
    return in_unit(asked.expression)


def typed_kind(quantity: Quantity, display: Display) -> Kind:
    """Like the built-in calculations, except that an unusual unit stays as it was typed."""
    typed = unit(quantity.unit)
    usual = kind_of_unit(typed)
    if typed.expression == "rad":
        return marked(usual, 0)
    if typed.expression == "percent" or usual.name == "time":
        return in_unit(typed.expression)
    if usual.name in ("quantity", "speed") and typed.is_us == (display.system == "us"):
        return in_unit(typed.expression)
    return usual


def is_angle(kind: Kind) -> bool:
    shown: Unit = unit(kind.units[0])
    return shown.is_angle


def sensible_kind(kind: Kind, expression: Expression, value: float) -> Kind:
    """A deflection is shown in inches though the span is in feet."""
    if kind.name == "span" and 0 < abs(value) < ft:
        return KINDS["length"]
    if kind.units[0] == "percent" and not isinstance(expression, Name):
        return NUMBER
    return kind


def refuse_double_conversion(expression: Expression, kinds: Mapping[str, Kind]) -> None:
    """`theta * pi / 180` is a habit that would give a wrong number if theta has its unit."""
    if not any(isinstance(node, Constant) and node.value == 180 for node in walk(expression)):
        return
    for node in walk(expression):
        if (power_of(math.pi, node), power_of(180, node)) == (1, -1):
            names = [part.name for part in walk(node) if isinstance(part, Name)]
            if (
                len(names) == 1
                and is_angle(kinds[names[0]])
                and is_angle(Dimensions(kinds).of(node))
            ):
                raise InputError(f"{names[0]} is an angle already: leave out pi / 180.")


def refuse_bare_degrees(expression: Expression, values: Mapping[str, Value]) -> None:
    """`sin(30)` is of 30 radians, which nobody means. A whole turn is the most taken on trust."""
    for node in walk(expression):
        if not (isinstance(node, Call) and node.function in ("sin", "cos", "tan")):
            continue
        inner = node.arguments[0]
        bare = {name: value for name, value in values.items() if value.kind is NUMBER}
        size = 0.0
        if not any(isinstance(part, Measure | Call) or part == PI for part in walk(inner)):
            with suppress(KeyError, InputError):
                size = clean(abs(value_of(inner, bare)))
        if size > 2 * math.pi and size == round(size, 2):
            raise InputError(
                f"{node.function} of {size:g} would be of radians. Give the angle its unit, "
                f'as in "{size:g} deg" or "{size:g} rad".'
            )
