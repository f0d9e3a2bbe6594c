"""Split a CSV file into rows, and refuse a quotation mark that would swallow some of them."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain, islice

from calcdoc.errors import Problem, ProjectError
from calcdoc.inputs.cells import Cell, text_cell

_END = "\ue001"
"""A last line of our own, which only a quotation that is never closed takes in."""
_TITLE_ROWS = 100
_STRAY = (
    'a quotation mark (") opens a cell here and takes in {}. Close it or remove it; '
    "in place of a ditto mark, type the value again."
)


def _filled_lines(text: str, delimiters: str) -> Iterator[tuple[int, str]]:
    """With their numbers. A spreadsheet may save a million rows of nothing but delimiters."""
    filled = re.compile(f"[^\n {re.escape(delimiters)}]")
    number, position = 1, 0
    while found := filled.search(text, position):
        start = text.rfind("\n", 0, found.start()) + 1
        number += text.count("\n", position, start)
        position = text.find("\n", start) % (len(text) + 1)
        yield number, text[start:position] + "\n"


def find_delimiter(text: str, is_header: Callable[[list[Cell]], bool]) -> tuple[str, list[str]]:
    """The delimiter that gives the widest header, and that header."""
    top = [line for _, line in islice(_filled_lines(text, ",;\t|"), _TITLE_ROWS)]

    def header(delimiter: str) -> list[str]:
        with suppress(csv.Error):
            rows = csv.reader(top, delimiter=delimiter, skipinitialspace=True)
            headers = (row for row in rows if is_header(list(map(text_cell, row))))
            return max(headers, key=len, default=[])
        return []

    return max(((each, header(each)) for each in ",;\t|"), key=lambda pair: len(pair[1]))


def read_rows(
    text: str, file: str, delimiter: str, header: list[str]
) -> Iterator[tuple[int, list[str]]]:
    """The rows that are not blank, each with the line that it begins on."""
    numbers: list[int] = []
    """Of the lines that the row in hand has taken."""

    def lines() -> Iterator[str]:
        for number, line in chain(_filled_lines(text, delimiter), [(0, _END)]):
            numbers.append(number)
            yield line

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    # In prose a space follows a comma, and in most files none follows a delimiter.
    is_spaced = any(f"{delimiter} {cell}" in text for cell in header[1:2] if cell)
    between = re.compile(re.escape(delimiter) + ("" if is_spaced else "(?! )"))
    try:
        for row in reader:
            if row == [_END]:
                return
            if "".join(row).strip():
                for cell in row if len(numbers) > 1 or len(row) < len(header) else ():
                    if taken := _swallowed(cell, between, len(row), len(header)):
                        raise ProjectError([Problem(file, numbers[0], _STRAY.format(taken))])
                yield numbers[0], [*row[:-1], row[-1].removesuffix(_END)]
            numbers.clear()
    except csv.Error:
        cause = f"a cell is longer than {csv.field_size_limit():,} characters. Is a quote open?"
        raise ProjectError([Problem(file, numbers[0], cause)]) from None


def _swallowed(cell: str, between: re.Pattern[str], cells: int, headings: int) -> str:
    """What a cell holds that belongs to others. `cells` counts those of its row."""
    first, *rest = cell.removesuffix(_END).rstrip().split("\n")
    if cell.endswith(_END):
        if rest or (cells < headings and between.search(first)):
            return "the rest of the file"
    elif rest:
        inside = len(between.findall(cell))
        is_ditto = not first.strip() or between.match(first)
        if inside and (is_ditto or cells != headings or inside >= headings - 1):
            return f"the next row, '{rest[0][:30]}'"
    elif cells < headings and between.match(first):
        return "the next cell"
    return ""
