"""Quantities of other libraries: pint's, from any registry, and forallpeople's."""

import math
import numbers
import re
from typing import Any

import pint

from calcdoc.errors import InputError
from calcdoc.units.kinds import kind_of
from calcdoc.units.numbers import clean
from calcdoc.units.registry import DIMENSIONLESS, Dim, Quantity, Unit, unit
from calcdoc.units.spellings import read_unit

_BASES = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}
_ODD_NAMES = {"tf": "tonne", "Δ°C": "degC", "Δ°F": "degF"}


def is_forallpeople(value: object) -> bool:
    return type(value).__module__.startswith("forallpeople") and hasattr(value, "dimensions")


def is_quantity(value: object) -> bool:
    """A number, or a quantity or unit of a library."""
    return (
        isinstance(value, numbers.Real | pint.Unit | pint.Quantity)
        or is_forallpeople(value)
        or type(value).__name__ in ("bool", "bool_", "Decimal")
    )


def foreign_quantity(value: object, name: str = "") -> Quantity | None:
    """A number or a library's quantity; None for anything else. `name` may be its unit's."""
    if isinstance(value, pint.Unit):
        value = 1 * value
    if isinstance(value, pint.Quantity):
        return _from_pint(value)
    if is_forallpeople(value):
        return _from_forallpeople(value, name)
    if isinstance(value, Unit):
        return Quantity(1.0, value.expression)
    return Quantity(_finite(value), "") if is_quantity(value) else None


def _finite(value: Any) -> float:
    try:
        if math.isfinite(number := float(value)):
            return number
    except (TypeError, OverflowError):
        raise InputError("only single real numbers can be recorded.") from None
    raise InputError(f"{number} is not a finite number.")


def _dim(mass: float, length: float, time: float, temperature: float) -> Dim:
    return DIMENSIONLESS.times(Dim(mass, length - mass, time + 2 * mass, temperature))


def _in_unit(si: float, dim: Dim, size: float, spellings: list[str]) -> Quantity:
    """In the unit whose size and dimension one of the spellings has, or else in a usual one."""
    for spelling in spellings:
        for as_mass in (False, True):
            try:
                found = read_unit(spelling, as_mass=as_mass)
            except InputError:
                continue
            if found.dim == dim and math.isclose(found, size, rel_tol=1e-5):
                # forallpeople's US units are a few parts in ten million off.
                return Quantity(clean(si / size), found.expression)
    usual = unit(kind_of(dim).units[1])
    return Quantity(clean(si / usual), usual.expression)


def _from_pint(value: Any) -> Quantity:
    powers = dict(value.dimensionality)
    if powers.keys() - _BASES.keys() or not value._is_multiplicative:
        raise InputError(f"the unit '{value.units}' cannot be used in a calculation.")
    base = " * ".join(f"{_BASES[key]} ** {power}" for key, power in powers.items())
    size = float((1.0 * value.units).to(base).magnitude)
    dim = _dim(*(float(powers.get(key, 0)) for key in _BASES))
    spelling = re.sub(r"Δ°[CF]", lambda m: _ODD_NAMES[m[0]], format(value.units, "~C"))
    return _in_unit(_finite(value.magnitude) * size, dim, size, [spelling.removeprefix("1")])


def _from_forallpeople(value: Any, name: str) -> Quantity:
    powers = value.dimensions
    if powers.A or powers.cd or powers.mol:
        raise InputError(f"'{value}' cannot be used in a calculation.")
    si, dim = _finite(value.value), _dim(powers.kg, powers.m, powers.s, powers.K)
    named = _in_unit(si, dim, si, [name]) if name and si else None
    if named and named.value == 1:
        return named
    return _in_unit(si, dim, 1 / float(value.factor), [str(value).partition(" ")[2]])
