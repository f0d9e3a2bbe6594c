"""Split a CSV file into rows, and refuse a quotation mark that would swallow some of them."""

import csv
import io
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


def find_delimiter(text: str, is_header: Callable[[list[Cell]], bool]) -> tuple[str, list[str]]:
    """The delimiter that gives the widest header, and that header."""
    filled = (found[0] for found in re.finditer(r"(?m)^[,;\t| ]*+[^\n].*\n?", text))
    top = list(islice(filled, _TITLE_ROWS))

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
    lines = chain(io.StringIO(text.rstrip("\n") + "\n"), [_END])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    # In prose a space follows a comma, and in most files none follows a delimiter.
    is_spaced = any(f"{delimiter} {cell}" in text for cell in header[1:2] if cell)
    between = re.compile(re.escape(delimiter) + ("" if is_spaced else "(?! )"))
    line = 1
    try:
        for row in reader:
            if row == [_END]:
                return
            if "".join(row).strip():
                for cell in row if reader.line_num > line or len(row) < len(header) else ():
                    if taken := _swallowed(cell, between, len(row), len(header)):
                        raise ProjectError([Problem(file, line, _STRAY.format(taken))])
                yield line, [*row[:-1], row[-1].removesuffix(_END)]
            line = reader.line_num + 1
    except csv.Error:
        cause = f"a cell is longer than {csv.field_size_limit():,} characters. Is a quote open?"
        raise ProjectError([Problem(file, line, cause)]) from None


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
