"""The member schedule, with ratios and reactions, as CSV or XLSX."""

import csv
import io
import re
from collections.abc import Mapping
from typing import Any

from calcdoc.project.project import Results
from calcdoc.record import Calculation
from calcdoc.record.items import NARRATIVE_TYPES
from calcdoc.units import Display, Force, unit

Row = list[str | float | None]

_VERDICTS = {"ok": "OK", "fail": "FAIL", "incomplete": "INCOMPLETE", "not-checked": "NOT CHECKED"}
_CONTROLS = re.compile("[\x00-\x1f\x7f\ufffe\uffff]")


def _cells(calculation: Calculation, display: Display) -> tuple[dict[str, str | float | None], ...]:
    """What it is, its ratios and its reactions, each by column heading."""
    worst = calculation.governing
    identity: dict[str, str | float | None] = {
        "id": calculation.id,
        "title": calculation.title,
        "type": calculation.type,
        "standard": calculation.standard,
        "section": calculation.section,
        "material": calculation.material,
        "verdict": _VERDICTS[calculation.status] if worst else "no checks",
        "governing check": worst.name if worst else None,
        "ratio": worst.ratio if worst else None,
    }
    ratios: dict[str, str | float | None] = {
        f"{check.name} ratio": _VERDICTS[check.status] if check.ratio is None else check.ratio
        for check in calculation.checks
    }
    reactions: dict[str, str | float | None] = {}
    label = display.unit(Force).label
    for reaction in calculation.reactions:
        for case in reaction.cases:
            heading = f"{reaction.names[0]} reaction {case.case}"
            reactions[f"{heading} ({label})"] = display.quantity(case.most, Force).value
            if case.least != case.most:
                reactions[f"{heading} least ({label})"] = display.quantity(case.least, Force).value
    return identity, ratios, reactions


def schedule_rows(results: Results) -> list[Row]:
    """A header, then a row for each calculation. Reactions are unfactored."""
    units = results.project.settings.units
    display = Display(units.system, units.show)
    parts = [
        _cells(calculation, display)
        for calculation in results.calculations
        if calculation.type not in NARRATIVE_TYPES
    ]
    header = list(
        dict.fromkeys(key for group in zip(*parts, strict=True) for cells in group for key in cells)
    )
    rows = [[(a | b | c).get(key) for key in header] for a, b, c in parts]
    return _legible([[*header], *rows])


def _legible(rows: list[Row]) -> list[Row]:
    return [[_CONTROLS.sub(" ", x) if isinstance(x, str) else x for x in row] for row in rows]


def design_tables(results: Results) -> dict[str, list[Row]]:
    """Each span or load table, by its calculation's id, with a row for each entry."""
    found = {}
    for id, table in ((each.id, each.table) for each in results.calculations if each.table):
        header: Row = [*table.row_names, *table.column_names, f"greatest {table.of}", "unit"]
        rows: list[Row] = [[*header, "governed by", "note"]]
        for row, entries in zip(table.rows, table.entries, strict=True):
            for column, entry in zip(table.columns, entries, strict=True):
                size: Row = [None, None]
                note = "A smaller one does not pass" * entry.has_gap
                if entry.value:
                    size = [entry.value.value, unit(entry.value.unit).label]
                rows.append(
                    [*row, *column, *size, entry.title, note if entry.value else "None passes"]
                )
        found[id] = _legible(rows)
    return found


def to_csv(rows: list[Row]) -> bytes:
    """With a byte-order mark, which Excel needs in order to read UTF-8."""

    def guarded(cell: str | float | None) -> str | float | None:
        is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
        return f"'{cell}" if is_formula else cell

    text = io.StringIO()
    csv.writer(text).writerows(map(guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def to_xlsx(rows: list[Row], tables: Mapping[str, list[Row]] | None = None) -> bytes:
    """Each of `tables` takes a further sheet."""
    from openpyxl import Workbook

    book = Workbook()
    book.worksheets[0].title = "Members"
    _fill(book.worksheets[0], rows)
    for id, table in (tables or {}).items():
        # Excel's names have at most 31 characters, and openpyxl numbers those that repeat.
        _fill(book.create_sheet("Table " + re.sub(r"[^\w .-]", "_", id)[:22]), table)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _fill(sheet: Any, rows: list[Row]) -> None:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet.freeze_panes = "B2"
    for r, row in enumerate(rows, 1):
        for c, value in enumerate(row, 1):
            cell = sheet.cell(r, c, value if value != "" else None)
            if isinstance(value, str) and value:
                cell.data_type, cell.number_format = "s", "@"
            else:
                cell.number_format = "0.000"
            if r == 1:
                cell.font = Font(bold=True)
    for c, column in enumerate(zip(*rows, strict=True), 1):
        width = max(len(value) if isinstance(value, str) else 8 for value in column)
        sheet.column_dimensions[get_column_letter(c)].width = min(width, 48) + 4
    sheet.auto_filter.ref = sheet.dimensions
