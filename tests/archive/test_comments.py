from pathlib import Path

import pytest
import yaml
from pikepdf import Dictionary, Name

from calcdoc.errors import CalcdocError
from calcdoc.project import load_project
from tests.archive.forging import PROJECT, built, invoke, write_project
from tests.archive.marking import Reviewer, add, found, note

FORMAT_1 = Path(__file__).parent / "data" / "format-1.pdf"


@pytest.fixture
def reviewer(package):
    return Reviewer(package)


def gathered(reviewer, folder, *more):
    output = folder / "comments.yaml"
    assert invoke("comments", reviewer.save(folder / "m.pdf"), "-o", output, *more).exit_code == 0
    return yaml.safe_load(output.read_text(encoding="utf-8"))


def ties(comments):
    return {c["comment"]: (c.get("calculation"), c.get("step"), c.get("symbol")) for c in comments}


def test_each_markup_is_tied_to_what_it_stands_beside(reviewer, tmp_path):
    reviewer.at("Bearing stress", "right margin", x=595)
    reviewer.at("Three columns", "left margin", x=20)
    reviewer.at("Plate width", "an input", "FreeText")
    reviewer.at("Ratio 0.41", "a check")
    reviewer.at("Program", "the criteria")
    page, (left, bottom, _, top) = found(reviewer.data, "Bearing stress")
    add(reviewer.pdf, page, note("callout", 400, 90, "FreeText", CL=[left, top - 3, 400, 90]))
    arrow = {"L": [400, 90, left, bottom + 3], "LE": [Name("/None"), Name.OpenArrow]}
    add(reviewer.pdf, page, note("arrow", 300, 200, "Line", **arrow))
    comments = gathered(reviewer, tmp_path)
    assert ties(comments) == {
        "the criteria": (None, None, None),
        "an input": ("BP1", 2, "B"),
        **dict.fromkeys(["right margin", "callout", "arrow"], ("BP1", 3, "f_p")),
        "a check": ("BP1", None, None),
        "left margin": ("R1", 2, "R"),
    }
    assert comments[0]["place"].endswith(", Design criteria")
    assert {(each["by"], str(each["date"])) for each in comments} == {("Checker", "2026-04-02")}


def test_a_row_of_the_summary_names_its_calculation(reviewer, tmp_path):
    import pypdfium2

    text = pypdfium2.PdfDocument(reviewer.data)[3].get_textpage()
    _, bottom, _, top = text.get_charbox(text.search("0.41").get_next()[0])
    add(reviewer.pdf, 3, note("row", 595, (bottom + top) / 2))
    assert ties(gathered(reviewer, tmp_path)) == {"row": ("BP1", None, None)}


def test_threads_groups_and_wordless_markups(reviewer, tmp_path):
    first = reviewer.at("Bearing stress", "Net area?")
    page = found(reviewer.data, "Bearing stress")[0]
    add(reviewer.pdf, page, note("And the holes.", 9, 9, IRT=first))
    add(reviewer.pdf, page, note("Accepted set", 9, 9, IRT=first, StateModel="Review"))
    add(reviewer.pdf, page, note("Net area?", 9, 9, "Popup", Parent=first))
    box = add(reviewer.pdf, page + 1, note("", 300, 60, "FreeText", RC="<p>A &amp; B</p>"))
    reviewer.at("Three columns", "", "Polygon", IRT=box, RT=Name.Group, BE=Dictionary(S=Name.C))
    reviewer.at("Plate width", "", "StrikeOut")
    assert ties(gathered(reviewer, tmp_path)) == {
        "Strikeout: “Plate width”": ("BP1", 2, "B"),
        "Net area?": ("BP1", 3, "f_p"),
        "And the holes.": ("BP1", 3, "f_p"),
        "A & B": ("R1", 2, "R"),
    }


@pytest.mark.parametrize(
    "text",
    ["#5 bars: 40 #/ft, $live", "NO", "1.10", "two\r\n  lines\x07", "- 'é' \"梁\"", "a " * 99],
)
def test_the_reviewers_words_reach_the_rebuilt_project(reviewer, tmp_path, text):
    reviewer.at("Bearing stress", text)
    gathered(reviewer, tmp_path)
    write_project(tmp_path, {"project.yaml": PROJECT + "comments: comments.yaml"})
    [comment] = load_project(tmp_path).run().comments
    assert comment.text == text.replace("\r", "").replace("\x07", "").strip()
    assert (comment.calculation, comment.step, comment.status) == ("BP1", 3, "open")


@pytest.mark.parametrize(
    "held",
    [
        "# Round one\n- id: 2\n  calculation: R1\n  comment: Three?\n  response: Yes, 3.  # sure",
        "# Round one\r\n  - {id: 2, calculation: R1, comment: 'Three?', response: 'Yes, 3.'}\r\n",
        "# Round one\n[{id: 2, calculation: R1, comment: 'Three?', response: 'Yes, 3.'}]",
    ],
)
def test_merging_loses_no_response_and_repeats_no_comment(reviewer, tmp_path, held):
    write_project(
        tmp_path, {"comments.yaml": held, "project.yaml": PROJECT + "comments: comments.yaml"}
    )
    file = tmp_path / "comments.yaml"
    reviewer.at("Three columns", "Three?")
    reviewer.at("Plate width", "Source?")
    gathered(reviewer, tmp_path)
    assert file.read_bytes().startswith(held.partition("[")[0].encode())
    answered = file.read_text().replace("response:\n", "response: Drawing S2.\n")
    file.write_text(answered.replace("Source?", "Source of the width?"))
    reviewer.at("Bearing stress", "Source?")
    gathered(reviewer, tmp_path)
    before = file.read_bytes()
    gathered(reviewer, tmp_path)
    assert file.read_bytes() == before
    assert [(c.id, c.step, c.response) for c in load_project(tmp_path).run().comments] == [
        ("2", None, "Yes, 3."),
        ("3", 2, "Drawing S2."),
        ("4", 3, ""),
    ]


@pytest.mark.parametrize("encoding", ["cp1250", "utf-8-sig", "utf-16"])
def test_merging_garbles_no_letter(reviewer, tmp_path, encoding):
    project = PROJECT + "comments: comments.yaml\nencoding: cp1250"
    held = "- {comment: Proč, response: Viz výkres}\n".encode(encoding)
    write_project(tmp_path, {"comments.yaml": held, "project.yaml": project})
    reviewer.at("Plate width", "Šířka\nφ?")
    invoke("comments", reviewer.save(tmp_path / "m.pdf"), "-o", tmp_path / "comments.yaml")
    assert [each.text for each in load_project(tmp_path).run().comments] == ["Proč", "Šířka\nφ?"]


def test_a_file_that_cannot_be_read_is_left_alone(reviewer, tmp_path):
    reviewer.at("Plate width", "Source?")
    (tmp_path / "comments.yaml").write_text(PROJECT)
    with pytest.raises(CalcdocError, match=r"comments\.yaml:1.*expected a list"):
        gathered(reviewer, tmp_path)
    assert (tmp_path / "comments.yaml").read_text() == PROJECT


def test_a_portal_copy_with_a_cover_letter_and_sheets_left_out(pdf, tmp_path):
    reviewer = Reviewer(built(tmp_path, attachments=False).pdf)
    reviewer.at("Three columns", "kept")
    del reviewer.pdf.pages[:5]
    reviewer.pdf.add_blank_page()
    reviewer.pdf.pages.reverse()
    add(reviewer.pdf, 0, note("letter", 99, 99))
    with pytest.raises(CalcdocError, match="--package"):
        gathered(reviewer, tmp_path)
    assert ties(gathered(reviewer, tmp_path, "--package", pdf)) == {
        "letter": (None, None, None),
        "kept": ("R1", 2, "R"),
    }


def test_a_package_of_the_first_release_closes_the_loop(tmp_path):
    reviewer = Reviewer(FORMAT_1.read_bytes())
    reviewer.at("The flange is compact", "a comparison")
    reviewer.at("Web area", "a step")
    gathered(reviewer, tmp_path)
    invoke("extract", FORMAT_1, tmp_path)
    project = tmp_path / "floor.yaml"
    project.write_text(project.read_text() + "comments: comments.yaml\n")
    notes = [(each.calculation, each.note) for each in load_project(project).run().comments]
    assert notes == [("B1", "The flange is compact"), ("B1", "Web area")]
    assert invoke("build", project, "--since", tmp_path / "m.pdf", "--jobs", 1).exit_code == 0
    assert found((tmp_path / "floor.pdf").read_bytes(), "a comparison")
