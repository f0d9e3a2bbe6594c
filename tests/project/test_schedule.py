import csv
import datetime
import io

import openpyxl
import pytest

from calcdoc.project.export import schedule_rows, to_csv, to_xlsx
from tests.support import problems, run_text, value

PROJECT = """
project: {name: Schedule}
values: {live: 50 psf}
calculations:
  - schedule: beams.%s
    title: ${note} beam
    type: beam
    standard: simplified-asd
    material: A992
    section: $section
    span: $span
    bracing: continuous
    self_weight: false
    loads: [{case: D, line: $dead_load}, {case: L, area: $live, width: 8 ft}]
"""
ROWS = [
    ["id", "section", "span (ft)", "dead load (klf)", "note"],
    ["B1", "W16x26", 20.5, 1.125, "Café"],
    ["B2", "W18x35", 24, 0.44, "Edge"],
]
CLEAN = "".join(",".join(map(str, row)) + "\n" for row in ROWS)


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def project(data):
    suffix = "xlsx" if data[:2] == b"PK" else "csv"
    return PROJECT % suffix, {f"beams.{suffix}": data}


def messages(data):
    return "\n".join(map(str, problems(*project(data))))


def test_each_row_is_a_calculation():
    results = run_text(*project(CLEAN))
    assert [(c.id, c.title) for c in results.calculations] == [
        ("B1", "Café beam"),
        ("B2", "Edge beam"),
    ]
    # wL²/8 with w = 1.125 + 0.05 × 8
    assert value(results["B1"], "M_max", "kip*ft") == pytest.approx(1.525 * 20.5**2 / 8)


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "windows-1252": CLEAN.replace("W16x", "W16×").encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "semicolons, points": "sep=;\n" + CLEAN.replace(",", ";"),
    "quoted decimal commas": CLEAN.replace("20.5", '"20,5"')
    .replace("1.125", '"1,125"')
    .replace("0.44", '"0,44"'),
    "tabs": CLEAN.replace(",", "\t"),
    "title": "Level 2, beams; rev A\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,,\n\n"),
    "case and spaces": CLEAN.replace(
        "id,section,span (ft)", " ID , Section ,SPAN  ( FT ) "
    ).replace("B1,", " B1\u00a0, "),
    "units in cells": CLEAN.replace(" (ft)", "").replace("20.5", "20'-6\"").replace("24", "24 ft"),
    "a cell's unit wins": CLEAN.replace("0.44", "440 plf"),
    "square brackets": CLEAN.replace("(", "[").replace(")", "]"),
    "row of units": CLEAN.replace(" (ft)", "").replace(" (klf),note", ",note\n,,ft,(klf),"),
    "upper-case section": CLEAN.replace("W16x26", "W16X26"),
    "spaced section": CLEAN.replace("W16x26", "w16 x 26"),
    "xlsx": workbook(("Beams", ROWS)),
    "xlsx with a title": workbook(
        ("Notes", [["Read me"]]), ("Beams", [["Level 2"], [], *([None, *r] for r in ROWS)])
    ),
}


@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_reads_the_same(way):
    assert run_text(*project(SAVED[way])).to_json() == run_text(*project(CLEAN)).to_json()


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (CLEAN.replace("20.5", "4-Mar"), "beams.csv:2: row 2, column C (span): '4-Mar' is a date"),
        (CLEAN.replace("20.5", ""), "row 2, column C (span): the cell is empty"),
        (CLEAN.replace("20.5", "#REF!"), "spreadsheet error #REF!"),
        (CLEAN.replace("20.5", "20 kip"), "row 2, column C (span): '20 kip' is in kip"),
        (CLEAN.replace("W18x35", "W18x34"), "row 3, column B (section): 'W18x34' is not in"),
        (CLEAN.replace(" (ft)", ""), "'20.5' has no unit"),
        (CLEAN.replace("B2", "B1"), "'B1' is repeated; it is also in row 2, column A"),
        (CLEAN.replace("B2", ""), "row 3, column A (id): 'id' is required"),
        (CLEAN.replace("1.125", "1,125"), "row 2, column F: this is beyond the last heading"),
        (CLEAN.replace(",", ";").replace("1.125", "1,125"), "'1,125' is ambiguous"),
        (SAVED["semicolons"].replace("1,125", "1.125"), "'1.125' is ambiguous"),
        (CLEAN.replace("id", "piece"), "no column headed 'id'"),
        (CLEAN.replace("note", "span"), "another column is also called 'span'"),
        (CLEAN.splitlines()[0], "no rows under its header"),
        (b"PK\x03\x04 damaged", "cannot read 'beams.xlsx' as an XLSX workbook"),
        (workbook(("A", ROWS), ("B", ROWS)), "several sheets could be the schedule (A, B)"),
        (
            workbook(("Beams", [*ROWS, ["B3", "W8x18", datetime.date(2026, 3, 4), 1]])),
            "sheet 'Beams', row 4, column C (span): '2026-03-04' is a date",
        ),
        (workbook(("Beams", [*ROWS, ["B3", "W8x18", "=2*5", 1]])), "formula has no saved result"),
    ],
    ids=lambda case: case[:30] if isinstance(case, str) else "xlsx",
)
def test_a_bad_cell_is_named(data, expected):
    assert expected in messages(data)


def test_a_slip_in_the_entry_is_told_once():
    text, files = project(CLEAN)
    assert len(problems(text.replace("bracing", "bracin"), files)) == 1


def test_export_has_ratios_and_reactions_and_keeps_text_as_text():
    text, files = project(CLEAN)
    rows = schedule_rows(run_text(text.replace("${note} beam", "=1+1"), files))
    first = next(csv.DictReader(io.StringIO(to_csv(rows).decode("utf-8-sig"))))
    assert first["title"] == "'=1+1"
    assert float(first["left reaction D (kip)"]) == pytest.approx(1.125 * 20.5 / 2)
    # M/(0.6 Fy Zx)
    assert float(first["bending-x ratio"]) == pytest.approx(1.525 * 20.5**2 * 1.5 / (30 * 44.2))
    cell = openpyxl.load_workbook(io.BytesIO(to_xlsx(rows))).active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
