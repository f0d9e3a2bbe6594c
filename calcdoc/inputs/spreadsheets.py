"""Read CSV and XLSX files, as people save them, into rows of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from calcdoc.errors import InputError
from calcdoc.inputs.cells import Cell, Unreadable, text_cell, workbook_cell
from calcdoc.inputs.delimited import find_delimiter, read_rows
from calcdoc.inputs.files import MAX_TEXT_BYTES, ProjectFiles

__all__ = ["Cell", "Row", "Sheet", "Unreadable", "column_letter", "read_sheets"]

MAX_ROWS = 20_000
MAX_COLUMNS = 200
MAX_UNPACKED_BYTES = 20_000_000
MAX_MERGED_CELLS = 500_000

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([^"']+)""")

Row = tuple[int, list[Cell]]
"""Its number, or in a CSV file its line, and its cells."""


@dataclass(frozen=True)
class Sheet:
    name: str
    """Empty for a CSV file."""
    rows: list[Row]
    """A cell that is merged down several rows stands in each."""
    delimiter: str = ""
    covered: set[tuple[int, int]] = field(default_factory=set)
    """By row number and column index, the cells that a merged one to their left covers."""


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index > 25 else "") + chr(ord("A") + index % 26)


def read_sheets(
    files: ProjectFiles, name: str, is_header: Callable[[list[Cell]], bool], encoding: str = ""
) -> list[Sheet]:
    """A workbook's visible sheets, or a CSV file split at whichever delimiter finds its header."""
    data = files.read_bytes(name, MAX_TEXT_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            f"'{name}' is an old .xls file or has a password. Save it as .xlsx or .csv."
        )
    if data.startswith(b"PK\x03\x04") or name.lower().endswith((".xlsx", ".xlsm")):
        return _workbook(data, name)
    text = files.read_text(name, encoding)
    delimiter, header = find_delimiter(text, is_header)
    rows = read_rows(text, files.label(name), delimiter, header)
    cells = ((line, list(map(text_cell, row))) for line, row in rows)
    return [Sheet("", _limited(cells, name), delimiter)]


def _limited(rows: Iterable[Row], name: str) -> list[Row]:
    """The rows that are not blank."""
    kept = []
    for number, cells in rows:
        if any(cells[MAX_COLUMNS:]):
            raise InputError(f"'{name}' has more than the limit of {MAX_COLUMNS} columns.")
        if any(cells):
            kept.append((number, cells[:MAX_COLUMNS]))
        if len(kept) > MAX_ROWS:
            raise InputError(f"'{name}' has more than the limit of {MAX_ROWS:,} rows.")
    return kept


def _workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = [part for part in archive.infolist() if part.filename.endswith(".xml")]
            if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                limit = MAX_UNPACKED_BYTES // 10**6
                raise InputError(f"'{name}' unpacks to more than the limit of {limit} MB.")
            merges = [ref.decode() for part in parts for ref in _MERGED.findall(archive.read(part))]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which are not read
            sheets = _sheets(data, name)
            if merges:
                _spread_merged(sheets, data, name, merges)
            return sheets
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise InputError(f"cannot read '{name}' as an XLSX workbook ({error}).") from None


def _sheets(data: bytes, name: str) -> list[Sheet]:
    from openpyxl import load_workbook

    values, formulas = (
        load_workbook(io.BytesIO(data), read_only=True, data_only=saved) for saved in (True, False)
    )
    return [
        Sheet(saved.title, _limited(_rows(saved, typed), name))
        for saved, typed in zip(values.worksheets, formulas.worksheets, strict=True)
        if saved.sheet_state == "visible"
    ]


def _rows(saved: Any, typed: Any) -> Iterator[Row]:
    for sheet in (saved, typed):
        sheet.reset_dimensions()
    rows = zip(saved.iter_rows(), typed.iter_rows(values_only=True), strict=False)
    for number, (cells, formulas) in enumerate(rows, 1):
        if formulas.count(None) < len(formulas):
            yield number, list(map(_cell, cells, formulas))


def _cell(saved: Any, typed: object) -> Cell:
    if typed is None or (saved.value is None and saved.data_type == "str"):  # A formula gave ""
        return ""
    return workbook_cell(saved.value, typed, saved.number_format)


def _spread_merged(sheets: list[Sheet], data: bytes, name: str, merges: list[str]) -> None:
    """openpyxl tells which cells are merged only when it loads a workbook whole."""
    from openpyxl import load_workbook
    from openpyxl.worksheet.cell_range import CellRange

    sizes = (CellRange(ref).size for ref in merges)
    if sum(size["rows"] * size["columns"] for size in sizes) > MAX_MERGED_CELLS:
        raise InputError(f"'{name}' has more than the limit of {MAX_MERGED_CELLS:,} merged cells.")
    book = load_workbook(io.BytesIO(data), data_only=True)
    for sheet in sheets:
        rows = dict(sheet.rows)
        for area in book[sheet.name].merged_cells.ranges:
            left, top = area.min_col - 1, rows.get(area.min_row, [])
            if not any(top[left : left + 1]):
                continue
            for number in range(area.min_row, area.max_row + 1):
                if cells := rows.get(number):
                    cells += [""] * (left + 1 - len(cells))
                    cells[left] = top[left]
                    right = min(area.max_col, MAX_COLUMNS)
                    sheet.covered.update((number, index) for index in range(left + 1, right))
