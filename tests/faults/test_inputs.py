"""What people save and type. Each project's head comment gives the right result."""

import os
from pathlib import Path

import pytest

from calcdoc.errors import ProjectError
from calcdoc.project import load_project
from tests.support import command, problems, run_text, value

FOLDER = Path(__file__).parent / "inputs"


def results(name):
    return load_project(FOLDER / name).run(trust=True)


def refused(name):
    with pytest.raises(ProjectError) as raised:
        results(name)
    return [(Path(each.file).name, each.line, each.cause) for each in raised.value.problems]


def edited(name, change):
    files = {file.name: file.read_bytes() for file in (FOLDER / name).glob("*.*")}
    return change(files.pop("project.yaml").decode()), files


@pytest.mark.parametrize(
    ("name", "places", "cause"),
    [
        (
            "angle-against-bare-number",
            [("project.yaml", 8), ("project.yaml", 9), ("roof.py", 2)],
            "would be taken as radians",
        ),
        ("csv-quote-drops-rows", [("ditto.csv", 3), ("open.csv", 2)], "a quotation mark"),
        ("point-as-thousands-mark", [("semi.csv", 2), ("text.xlsx", None)], "is ambiguous"),
        ("value-hides-column", [("a.csv", 2), ("b.csv", 2)], "this column is not used"),
        ("misleading-messages", [("project.yaml", 10)], "in 'n.md', line 1"),
    ],
)
def test_refusals(name, places, cause):
    found = refused(name)
    assert [each[:2] for each in found] == places
    assert all(cause in each[2] for each in found)


def test_exported_schedules():
    found = results("exported-schedules-refused").calculations
    assert [each.id for each in found] == ["A1", "B1", "C1", "Deck 1"]
    assert [value(each, "M_max", "lbf*ft") for each in found] == pytest.approx([426 * 50] * 4)


def test_false_verdicts():
    assert {each.status for each in results("false-verdict-passes").calculations} == {"incomplete"}


def test_forallpeople_idioms():
    pytest.importorskip("forallpeople")
    found, others = results("forallpeople-idioms"), results("forallpeople-idioms/others.yaml")
    assert value(found["P1"], "V_c", "kN") == pytest.approx(127.5)
    assert value(found["P2"], "W", "N") == pytest.approx(981)
    assert value(others["P1"], "k") == pytest.approx(1 / 1.3)
    assert value(others["P2"], "a", "m") == pytest.approx(2)
    assert value(others["P3"], "M", "kN*m") == pytest.approx(4)


def test_a_number_sign_cuts_no_text():
    found = results("hash-cuts-text")
    assert found["S1"].title == "Lintel with #5 bars"
    assert found["S1"].assumptions == ("Bars are #5 at 12 in or closer",)
    assert [(each.text, each.response) for each in found.comments] == [
        ("Why are the #4 ties not checked?", "See comment #1 of the last round.")
    ]


def test_spellings_that_are_understood():
    found = run_text(*edited("misleading-messages", lambda text: text + "encoding: windows-1251\n"))
    assert [found[id].section for id in ("B1", "B2", "B3", "B4")] == ["W16x26"] * 4
    assert value(found["B4"], "M_max", "lbf*ft") == pytest.approx(426 * 50)
    assert value(found["S1"], "alpha", "1/delta_degF") == pytest.approx(6.5e-6)
    text = (FOLDER / "misleading-messages" / "nbsp.yaml").read_text("utf-8")
    assert [each.place for each in problems(text)] == ["calculations"]


def test_a_guessed_code_page_is_stated_and_another_can_be_named():
    (notice,) = results("other-code-page").notices
    assert (notice.line, "Windows-1252" in notice.cause) == (2, True)
    for change in (
        lambda text: text + "encoding: Windows-1250\n",
        lambda text: text.replace("schedule: b.csv", "schedule: {file: b.csv, encoding: cp1250}"),
    ):
        named = run_text(*edited("other-code-page", change))
        assert (named["B1"].title, named.notices) == ("Belka główna, Łódź", ())
    own = "encoding: cp1250\nproject: {name: Łódź}\ncalculations: [{id: T, type: text, text: a}]"
    assert run_text(own.encode("cp1250")).project.settings.project.name == "Łódź"
    assert "unknown code page" in problems(own.replace("cp1250", "base64"))[0].cause


def test_a_totals_row_is_passed_over_and_the_command_says_so():
    done = command("check", FOLDER / "totals-row-is-a-beam")
    assert (done.returncode, "Total" in done.stdout) == (0, False)
    assert "passed over as a total" in done.stderr


def test_a_merged_cell_stands_in_each_of_its_rows():
    def merged_only(text):
        return text.replace("a.csv", "{file: a.csv, ignore: dead plf}").replace(
            "b.csv", "{file: b.csv, ignore: Dead load}"
        )

    found = run_text(*edited("value-hides-column", merged_only))
    assert value(found["M2"], "M_max", "lbf*ft") == pytest.approx(910 * 50)
    assert value(found["A1"], "M_max", "lbf*ft") == pytest.approx(110 * 50)


def test_a_unit_in_a_number_format():
    assert value(results("xlsx-shown-unit-ignored")["B1"], "M_max", "lbf*ft") == pytest.approx(
        1410 * 50
    )


def test_redirected_output_on_windows_stays_legible(tmp_path):
    entry = "{id: Ł1, title: φM ≤ 12 in⁴ → Δ, type: sheet, steps: [check: 1 < 2]}"
    (tmp_path / "project.yaml").write_text(
        f"project: {{name: T}}\ncalculations: [{entry}]", "utf-8"
    )
    done = command("check", tmp_path, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    header, row = done.stdout.splitlines()
    assert row.startswith("L1  phiM <= 12 in^4 -> Delta")
    assert row.index("OK") == header.index("Verdict")
