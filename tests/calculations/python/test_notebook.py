"""`type: python` on a Jupyter notebook."""

import base64
import io
import json

import pytest
from PIL import Image as Bitmap

from calcdoc.errors import ProjectError
from calcdoc.record.items import Condition, Image, Note, Prose
from tests.rekey import assert_rekeys
from tests.support import project_text, run_text, value

SETUP = """\
%pip install handcalcs
import handcalcs.render
from math import pi, sqrt
import pint
u = pint.get_application_registry()
ft, inch, kip, ksi = u.ft, u.inch, u.kip, u.ksi"""
GIVEN = """\
%%render params 2
# Parameters
w = 1.2 * kip / ft  # Line load
L = 20 * ft  # Span
S_x = 38.4 * inch**3"""
BENDING = """\
%%render
## Elastic bending
M = (w * L**2 / 8).to(kip * ft)  # Largest moment [statics 1]
f_b = M / S_x
if L <= 24 * ft: F_b = 24 * ksi
elif L > 24 * ft: F_b = 20 * ksi; k = 2"""
CHECK = [{"check": "f_b <= F_b", "name": "bending"}]


def notebook(*cells):
    """As Jupyter saves it. A cell is code, or Markdown if it is a dict."""
    saved = []
    for cell in cells:
        keys = {"cell_type": "code", "outputs": [], "source": cell}
        keys = keys if isinstance(cell, str) else {"cell_type": "markdown", **cell}
        saved.append(keys | {"metadata": {}, "source": keys["source"].splitlines(keepends=True)})
    return json.dumps({"cells": saved, "nbformat": 4, "nbformat_minor": 4}, indent=1)


def calculate(*cells, trust=True, text=None, files=None, **keys):
    entry = {"type": "python", "file": "calc/beam.ipynb", **keys}
    files = {"calc/beam.ipynb": text or notebook(*cells), **(files or {})}
    found = run_text(project_text(entry), files, trust).calculations[0]
    assert_rekeys(found)
    return found


def refusal(*cells, **keys):
    with pytest.raises(ProjectError) as raised:
        calculate(*cells, **keys)
    (problem,) = raised.value.problems
    return problem


def test_render_cells_become_steps_and_markdown_becomes_prose():
    words = {"source": "# Joist\nIt is *simply* supported."}
    found = calculate(SETUP, words, GIVEN, BENDING, steps=CHECK)
    # 1.2 × 20² / 8 = 60 kip·ft; 720 / 38.4 = 18.75 ksi, against 24
    assert value(found, "M", "kip*ft") == pytest.approx(60)
    assert found.check("bending").ratio == pytest.approx(18.75 / 24)
    assert found.items[0] == Prose(words["source"])
    assert [(s.symbol, s.note, s.formula, s.clause) for s in found.steps] == [
        ("w", "Line load", None, "beam.ipynb cell 3"),
        ("L", "Span", None, "beam.ipynb cell 3"),
        ("S_x", "", None, "beam.ipynb cell 3"),
        ("M", "Largest moment", "w * L**2 / 8", "statics 1"),
        ("f_b", "", "M / S_x", "beam.ipynb cell 4"),
        ("F_b", "", None, "beam.ipynb cell 4"),
    ]
    assert Note("Elastic bending") in found.items
    assert sum(isinstance(item, Condition) for item in found.items) == 1


def test_inputs_stand_in_for_the_notebooks_values():
    found = calculate(SETUP, GIVEN, BENDING, inputs={"L": "30 ft"}, steps=CHECK)
    assert found.check("bending").ratio == pytest.approx(135 * 12 / 38.4 / 20)
    assert (found.status, found.steps[1].note, found.steps[1].clause) == ("fail", "Span", "input")


def test_an_input_reaches_what_a_plain_cell_works_from_it():
    cells = SETUP, "a = 2 * ft\nb = 3 * a\ndef twice():\n    return 2 * b", "%%render\nc = twice()"
    assert value(calculate(*cells), "c", "ft") == pytest.approx(12)
    assert value(calculate(*cells, inputs={"a": "5 ft"}), "c", "ft") == pytest.approx(30)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"l": "3 ft"}, "the notebook sets no 'l'."),
        ({"L": "3 kip"}, "expected a span"),
        ({"M": "3 kip-ft"}, "beam.ipynb cell 3 works it out"),
        ({"w": "1 klf"}, "beam.ipynb cell 4 sets it again"),
    ],
)
def test_an_input_that_would_not_count_is_refused(inputs, cause):
    problem = refusal(SETUP, GIVEN, BENDING, "w = 2 * kip / ft", inputs=inputs)
    assert cause in problem.cause
    assert problem.file.endswith("project.yaml")


def test_working_in_a_plain_cell_is_not_hidden():
    between = "M = 1.5 * M\nM.to('kN*m')\nprint(f'{M}')\ndef stress(S):\n    return M / S"
    found = calculate(SETUP, GIVEN, BENDING, between, "%%render\nf = stress(S_x)")
    assert "1.5 * M" in [step.formula for step in found.steps]
    assert value(found, "f", "ksi") == pytest.approx(1.5 * 18.75)


def test_a_def_and_a_list_see_the_names_as_they_are_now():
    before = "k = 1\nfound = []\ndef scaled():\n    return k * L"
    cells = SETUP, before, GIVEN, "k = 3\nfound.append(scaled())", "%%render\nx = max(found)"
    assert value(calculate(*cells), "x", "ft") == pytest.approx(60)


@pytest.mark.parametrize(
    "cell",
    [
        "f_b <= 10 * ksi",
        "%%render\nok = f_b <= 10 * ksi",
        "print('OK' if f_b <= 10 * ksi else 'NG')",
        "%%render\nif f_b > 10 * ksi: result = 'FAILS'",
        "a, b = 3, 2\nadequate = a < b",
        "if 3 > 2:\n    print('Not OK')",
    ],
)
def test_a_false_verdict_never_passes(cell):
    assert calculate(SETUP, GIVEN, BENDING, cell, steps=CHECK).status == "incomplete"


def test_forallpeople_and_a_module_beside_the_notebook():
    setup = "import forallpeople as si\nsi.environment('structural', top_level=True)\nimport rules"
    cell = "%%render\nP = 30 * kN\nb = 100 * mm\nf = rules.stress(P, b)"
    found = calculate(
        setup, cell, files={"calc/rules.py": "def stress(P, b):\n    return P / b**2"}
    )
    assert value(found, "f", "MPa") == pytest.approx(3)


def test_pasted_pictures_and_plots_are_printed_in_their_place():
    Bitmap.new("RGB", (40, 20)).save(png := io.BytesIO(), "PNG")
    pasted = {"a b.png": {"image/png": base64.b64encode(png.getvalue()).decode()}}
    words = {"source": "![Plan](attachment:a%20b.png)", "attachments": pasted}
    plot = "import matplotlib.pyplot as plt\nplt.plot([0, L.m_as('ft')])\nplt.show()"
    found = calculate(SETUP, words, GIVEN, plot)
    prose, figure = found.items[0], found.items[-1]
    assert (prose.images[0][1].width, prose.images[0][1].height) == (30, 15)
    assert isinstance(figure, Image)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("%%render\nx = 1\ny = L + w", "cell 3, line 3: units do not match"),
        ("x = 1\n1 / 0 == 1", "cell 3, line 2: "),
        ("x = 1\nraise ValueError('no')", "cell 3, line 2: ValueError: no"),
        ("%%render\nx = (1", "cell 3, line 2: this is not valid Python"),
        ("x = 1\n%run other.ipynb", "cell 3, line 2: %run needs Jupyter"),
        ("%%render sympy\nx = 1", "cell 3, line 1: a %%render sympy cell cannot"),
        ("%%render\nreturn L", "cell 3, line 2: 'return' is outside"),
        ({"source": "a\n\n![b](none.png)"}, "cell 3, line 3: "),
    ],
)
def test_an_error_gives_the_cell_and_the_files_line(cell, cause):
    problem = refusal(SETUP, GIVEN, cell)
    assert problem.cause.startswith(cause)
    source = (cell if isinstance(cell, str) else cell["source"]).split("\n")
    saved = notebook(SETUP, GIVEN, cell).split("\n")[problem.line - 1]
    assert source[int(cause[13]) - 1] in saved


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"cells": [', "not a Jupyter notebook"),
        ('{"worksheets": []}', "format 4"),
        ('{"cells": [{"cell_type": "code", "source": 3}]}', "format 4"),
        (notebook("x = 1"), "no %%render cell"),
    ],
)
def test_a_file_with_nothing_to_work_is_refused(text, cause):
    assert cause in refusal(text=text).cause


def test_nothing_runs_without_trust(tmp_path):
    cell = f"open({str(tmp_path / 'ran')!r}, 'w')"
    assert "--trust" in refusal(cell, GIVEN, trust=False).cause
    assert not (tmp_path / "ran").exists()
