"""Read 1,500 and 1.500 as the rest of a schedule shows that they are meant."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from calcdoc.inputs.cells import Cell, Stored, Unreadable
from calcdoc.inputs.number_formats import with_shown_unit
from calcdoc.units.reader import narrow
from calcdoc.units.spellings import names_a_unit

_BARE_NUMBER = re.compile(r"[-+−]?[\d.¼-¾⅐-⅞][\d.,/ ¼-¾⅐-⅞-]*(?:[eE][-+]?\d+)?")
_LEADING_NUMBER = re.compile(r"([-+−]?\d[\d.,]*\d)(?:[eE][-+]?\d+)? ?(.*)")
_THREE_DIGITS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+")
_SMALL_UNIT = re.compile(r"(?i)(mm|n|kgf?|lbs?|lbf|plf|psi|pa)\b")
"""Those whose values run to thousands more often than to three decimals."""


def _mark_shown(cell: Cell) -> str:
    """The decimal mark that a number shows beyond doubt, if any."""
    match = _LEADING_NUMBER.fullmatch(narrow(cell)) if type(cell) is str else None
    if not match or _THREE_DIGITS.fullmatch(match[1]):
        return ""
    marks = re.findall("[.,]", match[1])
    if not marks or (match[2] and not names_a_unit(match[2])):
        return ""
    if _GROUPED.fullmatch(match[1]):
        return "," if marks[0] == "." else "."
    return str(marks[-1]) if marks.count(marks[-1]) == 1 else ""


class Decimals:
    def __init__(self, cells: Iterable[tuple[int, Cell]], delimiter: str, named: str) -> None:
        """`cells` come with their columns. `named` is the mark that the user says the file has."""
        self._delimiter, self._named = delimiter, named
        self._cells = cells

    @cached_property
    def _by_column(self) -> dict[int, set[str]]:
        """Most schedules have no number that is in doubt, and so are never searched."""
        marks = defaultdict(set)
        for column, cell in self._cells:
            if mark := _mark_shown(cell):
                marks[column].add(mark)
        return marks

    @cached_property
    def _marks(self) -> set[str]:
        return set().union(*self._by_column.values())

    def settled(self, cell: Cell, column: int, unit: str) -> Cell:
        """A cell with its column's unit, and a number that can be read in only one way."""
        if isinstance(cell, Stored):
            return with_shown_unit(cell, unit)
        if not isinstance(cell, str):
            return cell
        cell = narrow(cell) if cell[:1].isdigit() else cell
        text = f"{cell} {unit}" if unit and _BARE_NUMBER.fullmatch(cell) else cell
        match = _LEADING_NUMBER.fullmatch(text)
        if not match:
            return text
        number, rest = match[1], text[len(match[1]) :]
        whole = re.sub("[.,]", "", number)
        if _GROUPED.fullmatch(number) and "." in number and names_a_unit(match[2]):
            return whole + rest
        if self._named and _THREE_DIGITS.fullmatch(number):
            return (number.replace(",", ".") if self._named in number else whole) + rest
        has_comma = bool(re.fullmatch(r"[-+−]?\d+,\d{3,}", number))
        if not (has_comma or _THREE_DIGITS.fullmatch(number)):
            return text
        marks = (self._by_column[column] if len(self._marks) > 1 else None) or self._marks
        if has_comma:
            if self._named == "," or marks == self._marks == {","}:
                return number.replace(",", ".") + rest
            doubtful = self._delimiter == ";" or "," in self._marks
        elif marks:
            doubtful = "," in marks
        else:
            is_small = self._delimiter != "," and bool(_SMALL_UNIT.match(match[2]))
            doubtful = self._delimiter == ";" or is_small
        if not doubtful:
            return text
        return Unreadable(
            text,
            f"'{number}' is ambiguous in this file: it may be {whole} or a decimal. Leave out the "
            "thousands mark, or say which under 'schedule': decimal: comma, or decimal: point.",
        )
