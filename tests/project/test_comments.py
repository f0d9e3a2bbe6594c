import datetime
import io

import openpyxl
import pytest

from tests.support import problems, run_text

PROJECT = """\
project: {name: P}
comments: NAME
calculations:
  - id: S1
    type: sheet
    steps:
      - {given: a = 2 in, note: Side}
      - {let: b = 3 * a, note: Width}
  - {id: B1, type: beam, standard: simplified-asd, material: A992, section: W12x26, span: 12 ft,
     bracing: continuous, loads: [{case: D, line: 1 klf}, {case: L, line: 1 klf}]}
"""


def read(text, name="c.yaml", project=PROJECT):
    return run_text(project.replace("NAME", name), {name: text}).comments


def noticed(text):
    """Why an open comment is left on its calculation, with no step."""
    found = run_text(PROJECT.replace("NAME", "c.yaml"), {"c.yaml": text})
    assert [(each.status, each.lost) for each in found.comments] == [("open", "step")]
    return found.notices[0].cause


def refused(text, name="c.yaml"):
    found = problems(PROJECT.replace("NAME", name), {name: text})
    assert all(problem.file.endswith(name) for problem in found)
    return [(problem.line, problem.cause) for problem in found]


def test_a_comment_is_open_until_it_has_a_response():
    comments = read(
        "- {comment: a}\n- {comment: b, response: c}\n- {id: 1.10, comment: d, status: Closed}\n"
        "- {comment: e, response: f, status: open}"
    )
    assert [(each.id, each.status) for each in comments] == [
        ("1", "open"),
        ("2", "answered"),
        ("1.10", "closed"),
        ("4", "open"),
    ]


@pytest.mark.parametrize(
    "table",
    [
        'Calculation,Step,Symbol,Date,Comment,Response\nS1,2,b,2026-12-08,"Why 3, not 2?",\n',
        "Log\r\n\r\ncalculation;step;symbol;date;comment\r\nS1;2;b;2026-12-08;Why 3, not 2?\r\n",
    ],
)
def test_csv_reads_as_yaml_does(table):
    typed = "- {calculation: S1, step: 2, symbol: b, date: 2026-12-08, comment: 'Why 3, not 2?'}"
    assert read(table.encode("utf-8-sig"), "c.csv") == read(typed)


def test_a_workbook_with_numbers_and_a_date():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["ID", "Calculation", "Step", "Symbol", "Date", "Comment"])
    book.active.append([7, "S1", 2, "b", datetime.date(2026, 12, 8), "Why?"])
    book.save(saved)
    (comment,) = read(saved.getvalue(), "c.xlsx")
    assert (comment.id, comment.step, comment.date) == ("7", 2, "2026-12-08")


def test_a_file_with_no_comments_yet():
    assert read("# None so far\n") == read("[]") == read("comment,response\n", "c.csv") == ()


def test_a_comment_follows_its_step_when_the_numbers_shift():
    shifted = PROJECT.replace("      - {let", "      - {given: c = 1 in}\n      - {let")
    (comment,) = read("- {calculation: S1, step: 2, symbol: b, comment: x}", project=shifted)
    assert (comment.cited, comment.step, comment.note) == (2, 3, "Width")


def test_a_symbol_that_is_defined_twice_needs_its_place():
    cause = noticed("- {calculation: B1, symbol: Delta_a, comment: x}")
    assert "'Delta_a (1 of 2)'" in cause
    assert "'Delta_a (2 of 2)'" in cause
    first, second = read(
        "".join(f"- {{calculation: B1, symbol: Delta_a ({n} of 2), comment: x}}\n" for n in (1, 2))
    )
    assert first.step < second.step
    assert noticed("- {calculation: B1, symbol: Delta_a (2 of 3), comment: x}")


def test_a_comparison_is_named_by_its_left_side():
    (comment,) = read("- {calculation: B1, symbol: b/t_f, comment: x}")
    assert comment.note == "The flange is compact"


def test_a_closed_comment_outlives_what_it_was_on():
    step, calculation = read(
        "- {calculation: S1, step: 2, symbol: z, comment: x, status: closed}\n"
        "- {calculation: S9, comment: x, status: closed}"
    )
    assert (step.step, step.cited, step.lost, calculation.lost) == (None, 2, "step", "calculation")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("calculation: S2", "there is no calculation 'S2'"),
        ("calculation: S1, step: 2", "step 2 is 'b', Width"),
        ("calculation: S1, step: 2, status: closed", "give the step's 'symbol'"),
        ("calculation: S1, step: 9", "S1 has no step 9"),
        ("calculation: S1, step: 2, symbol: z", "no step for 'z'. Now step 2 is 'b'"),
        ("calculation: S1, step: two", "expected a whole number"),
        ("step: 2", "which 'calculation'"),
        ("status: answered", "needs a response"),
        ("status: done", "not one of the choices"),
        ("reponse: y", "Did you mean 'response'"),
        ("id: 1", "also number 1"),
        ("date: 8/12/2026", "year-month-day"),
    ],
)
def test_errors_have_the_file_and_the_line(keys, cause):
    ((line, found),) = refused(f"- comment: fine\n\n- {{comment: x, {keys}}}")
    assert line == 3
    assert cause in found


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("c.yaml", "comment: x", 1, "expected a list"),
        ("c.csv", "calculation,comment\nS1,x\nS7,y\n", 3, "no calculation 'S7'"),
        ("c.csv", "calculation,comment\nS1,\n", 2, "'comment' is required"),
        ("c.csv", "comment,responce\nx,y\n", 1, "Did you mean 'response'"),
        ("c.csv", "calculation,comment\nS1,x, and y\n", 2, "Quote a text"),
    ],
)
def test_errors_in_the_shape_of_the_file(name, text, line, cause):
    ((found_line, found),) = refused(text, name)
    assert found_line == line
    assert cause in found


def test_a_missing_file_is_blamed_on_its_key():
    (problem,) = problems(PROJECT.replace("NAME", "c.yaml"))
    assert (problem.line, problem.place) == (2, "comments")


def test_a_comment_outlives_a_step_that_the_program_no_longer_prints():
    assert "no step for 'w_old'" in noticed("- {calculation: B1, symbol: w_old, comment: Why}")
