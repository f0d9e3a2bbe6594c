"""No cell of a table runs off the sheet, and a notebook keeps a narrative's structure."""

import io
import re
import shutil
import subprocess
from dataclasses import replace

import pdfplumber
import pytest
from markdown_it import MarkdownIt

import calcdoc
from calcdoc.record.items import Column, Table
from calcdoc.report import build_pdf
from calcdoc.report.columns import column_groups
from tests.archive.forging import write_project

HEADS = [
    "Level",
    "Occupancy",
    "Structure",
    "Superimposed",
    "Partitions",
    "Mechanical",
    "Sprinklers",
    "Finishes",
    "Cladding",
    "Allowance",
    "Unreduced",
    "Reducible",
    "Concentrated",
    "Governing",
]
NUMBERS = [f"{n},000.5" for n in range(101, 141)]


def table(*rows, margin=""):
    lines = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return "".join(f"{margin}| {' | '.join(line)} |\n" for line in lines) + "\n"


WIDE = (
    table(HEADS, ["2", "Office", *map(str, range(11, 22)), "999"])
    + "- Inside a list\n\n"
    + table(["W" * 3] * 41, ["Roof", *NUMBERS], margin="  ")
    + table(["Source", "Note"], ["x" * 300, "The last words of a long note. " * 9])
)


def narrative(folder, text):
    project = "project: {name: Tables}\ncalculations: [{id: N1, type: text, file: n.md}]"
    return calcdoc.load(write_project(folder, {"project.yaml": project, "n.md": text})).run()


def assert_on_the_sheet(pdf, right):
    words = [word for page in pdf.pages for word in page.extract_words(x_tolerance=1.5)]
    assert max(word["x1"] for word in words) <= right + 1
    assert {*HEADS, *NUMBERS, "999"} <= {word["text"].replace("ﬁ", "fi") for word in words}


def test_columns_are_shared_evenly_and_the_first_is_repeated():
    assert column_groups([10] * 5, 50) == [[0, 1, 2, 3, 4]]
    assert column_groups([10] * 7, 60) == [[0, 1, 2, 3], [0, 4, 5, 6]]
    assert column_groups([50, 30, 30], 60) == [[0], [1, 2]]


def test_a_wide_table_stays_on_the_sheet(tmp_path):
    with pdfplumber.open(io.BytesIO(build_pdf(narrative(tmp_path, WIDE), jobs=1))) as pdf:
        assert_on_the_sheet(pdf, 556)


def test_a_calculations_wide_table_breaks_no_number(tmp_path):
    results = narrative(tmp_path, "Text")
    columns = tuple(Column(head, numeric=True) for head in HEADS * 3)
    wide = Table("Forces", columns, (("2", "999", *NUMBERS),))
    calculation = replace(results.calculations[0], type="sheet", items=(wide,))
    data = build_pdf(replace(results, calculations=(calculation,)), jobs=1, cache=False)
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        assert_on_the_sheet(pdf, 556)


def test_latex_columns_share_no_more_than_the_line(tmp_path):
    forms = re.findall(r"\\begin\{longtable\}.*", narrative(tmp_path, WIDE).to_latex())
    shares = [sum(map(float, re.findall(r"dimexpr([\d.]+)", form))) for form in forms]
    assert len(shares) > 3
    assert all(0 < share <= 1.005 for share in shares)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="LaTeX is not installed")
def test_a_wide_table_stays_on_the_paper_in_latex(tmp_path):
    (tmp_path / "a.tex").write_text(narrative(tmp_path, WIDE).to_latex(standalone=True))
    command = ["pdflatex", "-interaction=batchmode", "a.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    with pdfplumber.open(tmp_path / "a.pdf") as pdf:
        assert_on_the_sheet(pdf, 612 - 56.7)


STRUCTURED = """\
#### Loads

Some *light* and **heavy** ones.

| Load | Value |
|:--|--:|
| Dead \\| all | 45 psf |

- one
  1. inner
  2. next
- two

> quoted
>
> 3. third

```
a `b` <c>
```

<b>text</b>
"""


def test_a_notebook_shows_a_narrative_as_it_was_written(tmp_path):
    render = MarkdownIt("commonmark", {"html": False}).enable("table").render
    shown = narrative(tmp_path, STRUCTURED.replace("####", "#"))["N1"]._repr_markdown_()
    assert render(shown).partition("</h3>\n")[2] == render(STRUCTURED)
    assert "<b>" not in shown
