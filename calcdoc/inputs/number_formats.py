"""The unit that a workbook's number format shows after a number, as `0.0 "klf"` does."""

import math
import operator
import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.inputs.cells import Cell, Stored, Unreadable
from calcdoc.record.parser import positional
from calcdoc.units import read_unit
from calcdoc.units.numbers import clean
from calcdoc.units.spellings import names_a_unit

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^]-]*)[^]]*\]|[_*].'
    r"|\[(?P<test>[<>=]{1,2})(?P<bound>-?\d+\.?\d*)\]|\[[^]]*\]"
    r"|(?P<digits>(?i:general)|[0#?][0#?.,/ ]*(?:[eE][-+][0#]+)?|\.[0#?]+,*)|(?P<other>.)"
)
_TESTS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
}  # fmt: skip


class _Section(NamedTuple):
    """One of the parts between semicolons."""

    test: tuple[str, float] | None
    units: tuple[str, ...]
    scale: float
    """What the stored number is multiplied by to be shown."""


def _units_in(words: str) -> list[str]:
    words = words.strip(" ()[]-")
    if names_a_unit(words):
        return [words]
    return [word for word in words.split() if names_a_unit(word)]


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    sections = []
    test, literals, scale = None, [""], 1.0
    for token in _TOKEN.finditer(number_format + ";"):
        if token["other"] == ";":
            before, *after = literals
            units = [unit for words in after for unit in _units_in(words)]
            # A letter before a number, as in M20 or #5, is part of a name.
            units = units or [unit for unit in _units_in(before) if len(unit) > 1]
            sections.append(_Section(test, tuple(units), scale))
            test, literals, scale = None, [""], 1.0
        elif token["digits"]:
            digits = token["digits"].rstrip()
            scale /= 1000 ** (len(digits) - len(digits.rstrip(",")))
            literals.append("")
        elif token["test"]:
            test = token["test"], float(token["bound"])
        else:
            scale *= 100 if token["other"] == "%" else 1
            parts = token.group("quoted", "escaped", "currency", "other")
            literals[-1] += "".join(part or "" for part in parts)
    return sections


def _section(number_format: str, value: float) -> _Section:
    sections = _sections(number_format)
    if any(section.test for section in sections):
        for section in sections:
            if not section.test or _TESTS.get(section.test[0], operator.ne)(value, section.test[1]):
                return section
    return sections[1] if value < 0 and len(sections) > 1 else sections[0]


def with_shown_unit(cell: Stored, heading_unit: str) -> Cell:
    """The number with the unit that its format shows, or else with its column's."""
    value, plain = float(cell), f"{cell} {heading_unit}".strip()
    _, units, scale = _section(cell.number_format, value)
    if units == ("%",) and scale == 100 and not heading_unit:
        return plain
    if not value or (scale == 1 and not units):
        return f"{plain} {units[0]}" if units and not heading_unit else plain
    shown = " ".join([positional(clean(value * scale)), *units])
    if len(units) == 1 and (scale == 1 or not heading_unit or units == (heading_unit,) == ("%",)):
        return shown
    if len(units) == 1:
        with suppress(InputError):
            seen, headed = read_unit(units[0]), read_unit(heading_unit)
            if seen.dim == headed.dim and math.isclose(seen * scale, headed):
                return plain
    return Unreadable(
        plain,
        f"the cell holds {plain}, but its number format ({cell.number_format}) shows something "
        "else. Give it a plain format.",
    )
