"""Schedules as spreadsheets and other programs save them."""

import io

import openpyxl
import pytest

from tests.support import problems, run_text, value

PROJECT = """
project: {name: Schedule}
values: {%s}
calculations: [{schedule: {file: s.%s, %s}, type: sheet, steps: [{given: x = $%s}]}]
"""


def project(data, column="span", options="", values=""):
    suffix = "xlsx" if data[:2] == b"PK" else "csv"
    return PROJECT % (values, suffix, options, column), {f"s.{suffix}": data}


def read(data, unit="ft", **keys):
    found = run_text(*project(data, **keys)).calculations
    return {each.id: pytest.approx(value(each, "x", unit)) for each in found}


def refused(data, **keys):
    return "\n".join(map(str, problems(*project(data, **keys))))


def workbook(rows, merge=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for area in merge:
        book.active.merge_cells(area)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    book.save(data := io.BytesIO())
    return data.getvalue()


TOP = "id,span (ft),dead (plf),note\n"
TWO = {"B1": 20, "B2": 10.5}
EXPORTS = {
    "revit": (
        '"Structural Framing Schedule"\t""\t""\n"Mark"\t"Type"\t"Span"\n""\t""\t""\n'
        '"Level 2"\t""\t""\n"B1"\t"W16X26"\t"20\' - 0"""\n"Level 2: 1"\t""\t"20\' - 0"""\n""\n'
        '"Roof"\t""\t""\n"B2"\t"W8X10"\t"10\' - 6"""\n"Roof: 1"\t""\t"10\' - 6"""\n'
        '"Grand total: 2"\t""\t"30\' - 6"""\n'
    ).encode("utf-16"),
    "revit, grouped headings": "Type,Mark,Sizes (ft),\n,,Depth,Span\nW,B1,1,20\nW,B2,1,10.5\n",
    "revit, unlabeled total": "Type,Mark,Span (ft)\nW,B1,20\nW,B2,10.5\n,,30.5\n",
    "etabs": workbook(
        [
            ["TABLE:  Frame Assignments - Summary"],
            ["Story", "Label", "UniqueName", "Span", "Auto?", "P", "Mass"],
            [None, None, None, "in", "Yes/No", "tonf", "lb-s²/ft"],
            ["Story1", "B1", 12, 240, "No", 1, 1],
            ["Story1", "B2", 13, 126, "No", 1, 1],
        ]
    ),
    "full width": "id,span（ft）\nB1,２０\nB2,１０．５\n",
    "a null byte": TOP + "B1,20,1,a\0b\nB2,10.5,1,\n",
    "an unsaved sum": workbook(
        [["id", "span (ft)"], ["B1", 20], ["B2", 10.5], ["Total", "=SUM(B2:B3)"]]
    ),
    "a count": TOP + "B1,20,1,\nB2,10.5,1,\nTotal beams,2,,\n",
    "sap": "Frame,Span,Ratio\nText,ft,Unitless\nB1,20,1\nB2,10.5,1\n",
    "risa": ",Label,Shape,Span[ft],Loc[ft],Loc[ft]\n1,B1,W8X10,20,0,1\n2,B2,W8X10,10.5,0,1\n",
    "title block": "Checked by,Mark\n\nMember ID,Span (ft),Size\nB1,20,W\nB2,10.5,W\n",
    "merged header": workbook(
        [["id", "span"], [None, "ft"], ["B1", 20], ["B2", 10.5]], merge=["A1:A2"]
    ),
    "notes and subtotals": TOP
    + "B1,20,1,\nSubtotal,20,1,\nB2,10.5,1,\nTOTALS:,30.5,2,\nAll loads are service loads.\n",
    "lines in a cell": TOP + 'B1,20,1,"a, b, c, d\ne, f, g, h"\nB2,10.5,1,6" slab\n',
    "ditto in the last row": TOP + 'B1,20,1,slab\nB2,10.5,1,"\n',
    "delimiters at the end": TOP + "B1,20,400,a,,\nB2,10.5,400,b\n",
    "delimiters at every end": "id,span (ft),n\nB1,20,400,\nB2,10.5,400,\n",
    "many blank rows": ",,,\n" * 300 + TOP + "B1,20,1,\n" + ",,,\n" * 30_000 + "B2,10.5,1,\n",
}


@pytest.mark.parametrize("way", EXPORTS)
def test_exports_are_read_unedited(way):
    assert read(EXPORTS[way]) == TWO


def test_the_columns_that_name_the_rows():
    data = "Story,Label,Piece,span (ft)\nL2,B1,a,20\nL3,B1,b,10\n"
    assert list(read(data)) == ["L2-B1", "L3-B1"]
    assert list(read(data, options="id: piece")) == ["a", "b"]
    assert list(read(data, options="id: [Label, Piece]")) == ["B1-a", "B1-b"]
    text, files = project(data)
    assert run_text(text.replace("type:", "id: $Piece, type:"), files)["b"]
    assert "no column headed 'Tag'" in refused(data, options="id: Tag")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ('B1,",1,a\nB2,",1,a\nB3,5,1,a\n', "s.csv:2: a quotation mark"),
        ('B1,5,1,"deep\nB2,5,1,6" slab\n', "s.csv:2: a quotation mark"),
        ('B1,5,1,a\nB2,5,",",a\n'.replace(",a\n", "\n"), "s.csv:3: a quotation mark"),
        ('B1,5,1,"a\nb"\nB2,,1,a\n', "s.csv:4:"),
        ("B1,20,400,\nB2,20,1,200,\n", "row 3, column C (dead): the row is longer"),
        ("B1,20,5,400,\n", "the row is longer"),
        ("B1,20,1,\nB2,10,1,\nTotal,45,7,\n", "looks like a total"),
        ("B1,20,1,\nB2,,,\n", "the cell is empty"),
        ("B1,20,1,\n,20,1,\n", "'id' is required"),
    ],
)
def test_no_row_is_lost_or_shifted(rows, expected):
    assert expected in refused(TOP + rows)


def test_a_cell_merged_across_columns_is_not_taken_for_empty():
    data = workbook([["id", "depth (ft)", "span (ft)"], ["B1", 20]], merge=["B2:C2"])
    assert "merged with the one to its left" in refused(data, values="span: 1 ft")


@pytest.mark.parametrize(
    ("data", "options", "expected"),
    [
        ("id;span (mm)\nA;6.000\n", "", None),
        ("id\tspan (mm)\nA\t6.000\n", "", None),
        ("id;span (mm);w\nA;6.000;1,5\nB;7.000;2.5\n", "", None),
        ("id;span (mm)\nA;6.000\n", "decimal: comma", 6000),
        ("id;span (mm)\nA;6.000\n", "decimal: point", 6),
        ("id;span (mm)\nA;6,000\n", "decimal: point", 6000),
        ("id;span (mm);w\nA;6.000;2.5\n", "", 6),
        ("id;span (mm)\nA;6.000,5\n", "", 6000.5),
        ("id;span (mm)\nA;1.006.000\n", "", 1_006_000),
        ("id\tspan (m)\nA\t6.125\n", "", 6125),
        ('id,span (m),note\nA,6.125,"1,2 and 3"\n', "", 6125),
        (workbook([["id", "span (m)", "w"], ["A", "6,125", "1,5"]]), "", 6125),
        (workbook([["id", "span (m)", "w"], ["A", 6.125, "1,5"]]), "", 6125),
        (workbook([["id", "span (m)", "w"], ["A", "6.125", "1,5"]]), "", None),
    ],
    ids=range(14),
)
def test_a_decimal_mark_is_never_guessed(data, options, expected):
    if expected is None:
        assert "is ambiguous" in refused(data, options=options)
    else:
        assert read(data, "mm", options=options) == {"A": expected}


@pytest.mark.parametrize(
    ("heading", "stored", "number_format", "expected"),
    [
        ("span (ft)", 18, r"0\ \i\n", 1.5),
        ("span (ft)", 18, r"# ?/?\"", 1.5),
        ("span (ft)", 18, 'General" in o.c."', 1.5),
        ("span", 18, '"L = "0.0 "ft";[Red]-0.0 "ft"', 18),
        ("span (ft)", 18, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', 18),
        ("span (ft)", 18, '0 "typ"', 18),
        ("span (mm)", 3048, '0.0,"m"', 10),
        ("span (mm)", 304.8, '[>=1000]0.0,"m";0"mm"', 1),
        ("span (m)", 3048, "0.0,", None),
        ("span (ft)", 2006, r"0\'-00\"", None),
    ],
)
def test_a_number_is_read_as_its_format_shows_it(heading, stored, number_format, expected):
    data = workbook([["id", heading], ["A", stored]], formats={"B2": number_format})
    if expected is None:
        assert "its number format" in refused(data)
    else:
        assert read(data) == {"A": expected}


def test_a_percentage_under_a_heading_in_percent():
    data = workbook([["id", "span (%)"], ["A", 0.5]], formats={"B2": "0%"})
    assert read(data, "") == {"A": 0.5}


@pytest.mark.parametrize(
    "heading", ["DL (plf)", "dead_plf", "Daed (plf)", "DeadLoad", "Dead lb/ft"]
)
def test_a_value_never_hides_the_column_that_was_meant(heading):
    keys = {"column": "dead", "values": "dead: 100 plf"}
    assert "this column is not used" in refused(f"id,{heading}\nA,900\n", **keys)
    assert "this column is not used" in refused(f"id,dead,{heading}\nA,,900\n", **keys)


@pytest.mark.parametrize(
    ("heading", "cell", "is_told"),
    [
        ("Roof dead (plf)", 900, True),
        ("Dead load (plf)", 100, False),
        ("live (plf)", 900, False),
        ("dead note", "slab", False),
    ],
)
def test_a_column_that_is_only_like_a_value_is_told_of(heading, cell, is_told):
    found = run_text(*project(f"id,{heading}\nA,{cell}\n", "dead", values="dead: 100 plf"))
    assert bool(found.notices) == is_told


def test_a_default_that_hides_a_column_is_told_of():
    text, files = project("id,span,Chapter\nA,1 ft,Roof\n")
    (notice,) = run_text(text + "defaults: {chapter: Floor}", files).notices
    assert "'chapter' is taken from 'defaults'" in notice.cause
