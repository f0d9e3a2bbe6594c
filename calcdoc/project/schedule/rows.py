"""Tell a schedule's members from its totals, its group headings and its notes."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Literal

from calcdoc.errors import InputError
from calcdoc.inputs.cells import Cell, text_of
from calcdoc.inputs.spreadsheets import Row
from calcdoc.project.schedule.headings import Heading, is_number
from calcdoc.units import read_quantity

Role = Literal["member", "total", "caption", "doubtful", "like a total"]

_TOTAL = re.compile(
    r"(?i)(?:.*\W)?(?:(?:sub|grand)?total(?:s|e|es)?|sum|summe|gesamt|suma|somme|totaal|razem|итого"
    r"|[Σ∑]|合计|合計)(?:\W.*)?"
)
_STATISTIC = re.compile(r"(?i)(?:average|avg|mean|max|maximum|min|minimum|count)\W*")
_COUNT = re.compile(r".+: \d+")
"""How Revit closes a group: its name, and how many rows it has."""
_MARK = re.compile(r"[A-Za-z]{0,3}[-_ .]?\d+[-.]?\w?")
_REMARKS = re.compile(r"(?i)note|remark|comment|descr|title|location")
_ROUNDING = 0.01


Settle = Callable[[int, Cell], Cell]
"""Gives a cell of a column its unit."""


def _size(cell: Cell) -> float | None:
    if isinstance(cell, str) and is_number(cell):
        with suppress(InputError):
            return read_quantity(cell).si
    return None


def _shape(id: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", id))


class _Sums:
    """Of each column of some rows, worked only as far as they are asked for."""

    def __init__(self, settle: Settle) -> None:
        self._settle = settle
        self.rows: list[list[Cell]] = []
        self._so_far: dict[int, tuple[int, float]] = {}

    def is_sum(self, column: int, size: float, fewest: int) -> bool:
        count, total = self._so_far.get(column, (0, 0.0))
        total += sum(_size(self._settle(column, row[column])) or 0 for row in self.rows[count:])
        self._so_far[column] = len(self.rows), total
        return len(self.rows) >= fewest and math.isclose(size, total, rel_tol=_ROUNDING)


class Roles:
    """Give it the rows in order, each as wide as the header."""

    def __init__(self, rows: Sequence[list[Cell]], id_column: int, settle: Settle) -> None:
        self._id_column, self._settle = id_column, settle
        self._shapes = {_shape(text_of(r[id_column])) for r in rows if sum(map(bool, r)) > 1}
        self._group, self._all = _Sums(settle), _Sums(settle)

    def of(self, cells: list[Cell], *, is_last: bool) -> Role:
        role = self._role(cells, is_last)
        if role in ("total", "caption"):
            self._group = _Sums(self._settle)
        else:
            self._group.rows.append(cells)
            self._all.rows.append(cells)
        return role

    def _role(self, cells: list[Cell], is_last: bool) -> Role:
        id = text_of(cells[self._id_column])
        if _MARK.fullmatch(id) and not _TOTAL.fullmatch(id):
            return "member"
        others = [c for index, c in enumerate(cells) if c and index != self._id_column]
        words = [text for text in map(text_of, others) if text.strip("-") and not is_number(text)]
        label = id or (words.pop(0) if words else "")
        is_total = bool(_TOTAL.fullmatch(label))
        if label and len(others) == (not id):
            is_member = id and (_shape(id) in self._shapes or len(cells) < 3)
            return "total" if is_total else "member" if is_member else "caption"
        if is_total or _COUNT.fullmatch(label):
            sums = self._sums(cells, fewest=2 if words else 1)
            is_count = str(len(self._all.rows)) in others and len(sums) == 1
            if any(sums) or (not words and (is_count or not sums)):
                return "total"
            return "doubtful" if is_total and not words and self._all.rows else "member"
        if _STATISTIC.fullmatch(id) and not words:
            return "like a total"
        if words or (id and (not is_last or re.search(r"\d", id))):
            return "member"
        sums = self._sums(cells, fewest=2)
        if sums and all(sums):
            return "like a total" if label else "total"
        return "member"

    def _sums(self, cells: list[Cell], fewest: int) -> list[bool]:
        """For each of its numbers, whether it is the sum of its group, or of all above it."""
        return [
            any(each.is_sum(index, size, fewest) for each in (self._group, self._all))
            for index, cell in enumerate(cells)
            if index != self._id_column and (size := _size(self._settle(index, cell)))
        ]


def split_number(cells: list[Cell], headings: list[Heading], peers: Sequence[Row]) -> int | None:
    """In a row longer than the header, the column of a number that a comma may have cut in two.

    Delimiters at the end of a row are harmless if its last value looks like those of `peers`, the
    rows that are as long as the header.
    """
    texts = [text_of(cell) for cell in cells]
    last = max(index for index, text in enumerate(texts) if text)
    if peers:
        usual = (text_of(row[last]) if last < len(row) else "" for _, row in peers)
        is_shifted = not all(text and is_number(text) == is_number(texts[last]) for text in usual)
    else:
        is_shifted = is_number(texts[last]) and bool(_REMARKS.match(headings[last].name))
    cuts = [
        index
        for index in range(last if is_shifted else 0)
        if re.fullmatch(r"[-+−]?\d+", texts[index]) and texts[index + 1][:1].isdigit()
    ]
    return min(cuts, key=lambda index: len(texts[index]), default=None)
