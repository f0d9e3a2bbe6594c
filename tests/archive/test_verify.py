import io
import json
from dataclasses import replace

import pikepdf
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from pikepdf import Array, Dictionary, Name

from calcdoc.archive import program
from calcdoc.archive.findings import Kind
from calcdoc.archive.package import build_package
from calcdoc.archive.text import to_unicode
from calcdoc.archive.verify import verify
from calcdoc.errors import CalcdocError
from calcdoc.project import load_project
from calcdoc.report import assets
from tests.archive.forging import PROJECT, RESULTS, Forger, built, invoke, write_project
from tests.archive.marking import appended, note
from tests.support import command

GREEN = "\x1b[32m"
pytestmark = [
    pytest.mark.usefixtures("_cached_pages"),
    pytest.mark.filterwarnings("ignore:This document has 1 form widget"),
]


def findings(path, **options):
    found = verify(path, **options)[1].findings
    return {each.kind for each in found}, "\n".join(map(str, found))


def test_an_untouched_package_is_verified(pdf):
    result = invoke("verify", pdf)
    assert result.exit_code == 0
    assert "every sheet came out the same" in result.stdout
    assert "Not signed" in result.stdout
    assert result.stdout.endswith("Verified. In the design, every check passes.\n")


def test_a_failing_design_is_verified_and_said_to_fail(tmp_path):
    failing = built(tmp_path, {"project.yaml": PROJECT.replace("1.5 ksi", "0.5 ksi")})
    (tmp_path / "a.pdf").write_bytes(failing.pdf)
    result = invoke("verify", tmp_path / "a.pdf")
    assert (result.exit_code, "a check FAILS" in result.stdout) == (0, True)


def by_pdfium(source, target):
    pypdfium2.PdfDocument(source).save(target)


def unpacked(source, target):
    with pikepdf.open(source) as pdf:
        pdf.save(target, qdf=True, object_stream_mode=pikepdf.ObjectStreamMode.disable)


def tidied(source, target):
    with pikepdf.open(source) as pdf:
        pdf.remove_unreferenced_resources()
        for page in pdf.pages:
            operators = pikepdf.unparse_content_stream(pikepdf.parse_content_stream(page))
            page.obj.Contents, page.obj.CropBox = pdf.make_stream(operators), page.mediabox
        pdf.save(target, linearize=True, recompress_flate=True)


@pytest.mark.parametrize("save", [by_pdfium, unpacked, tidied])
def test_saving_it_again_is_no_change(pdf, save):
    save(pdf, pdf.with_name("again.pdf"))
    report = verify(pdf.with_name("again.pdf"))[1]
    assert (report.findings, report.limits) == ([], [])


# Forgeries


def lighter_load(forger):
    forger.edit_input(b"P = 120 kip", b"P = 100 kip")


def lower_ratio(forger):
    forger.edit_results(lambda found: found[0]["checks"][0].update(ratio=0.2))


def lower_step(forger):
    forger.edit_results(lambda found: found[0]["steps"][2].update(value=0.5))


def retyped_result(forger):
    forger.retype(forger.page("BP1"), "0.6122", "0.2122")


def retyped_substitution(forger):
    forger.retype(forger.page("R1"), "120", "210", count=9)


def retyped_summary(forger):
    forger.retype(forger.pdf.pages[3].obj, "0.41", "0.14")


def swapped_glyphs(forger):
    font = forger.font("CalcdocMath")
    stream = font.DescendantFonts[0].FontDescriptor.FontFile2
    program = TTFont(io.BytesIO(stream.read_bytes()))
    program.setGlyphOrder([str(glyph) for glyph in range(program["maxp"].numGlyphs)])
    ids = {text: str(int(code, 16)) for code, text in to_unicode(font).items()}
    program["glyf"][ids["6"]] = program["glyf"][ids["2"]]
    program.save(output := io.BytesIO())
    stream.write(output.getvalue())


def altered_to_unicode(forger):
    cmap = forger.font("CalcdocMath").ToUnicode
    cmap.write(cmap.read_bytes().replace(b"> <0036>", b"> <0032>"))


def altered_title_block(forger):
    frame = forger.page("BP1").Resources.XObject.TitleBlock
    frame.write(frame.read_bytes() + b"\n1 g 0 0 612 400 re f")


def removed_page(forger):
    del forger.pdf.pages[4]


def added_page(forger):
    forger.pdf.add_blank_page()


def reordered_pages(forger):
    forger.pdf.pages.reverse()


def cropped_page(forger):
    forger.page("BP1").CropBox = [0, 500, 612, 792]


def annotated(forger, **keys):
    annotation = Dictionary(Type=Name.Annot, Rect=[0, 0, 600, 700], **keys)
    forger.page("BP1").Annots = Array([forger.pdf.make_indirect(annotation)])


def white_box(forger):
    annotated(forger, Subtype=Name.Square, IC=[1, 1, 1])


def thick_link(forger):
    annotated(forger, Subtype=Name.Link, Border=[0, 0, 300], C=[1, 1, 1])


def false_signature(forger):
    value = forger.pdf.make_indirect(Dictionary(Type=Name.Sig))
    annotated(forger, Subtype=Name.Widget, FT=Name.Sig, V=value)


def script(forger):
    forger.pdf.Root.OpenAction = Dictionary(S=Name.JavaScript, JS="this.pageNum = 2")


FORGERIES = [
    (lighter_load, Kind.INPUTS, "BP1: the bearing ratio"),
    (lower_ratio, Kind.RESULTS, "BP1: the bearing ratio is stored as 0.2,"),
    (lower_step, Kind.RESULTS, "BP1: step 3, f_p,"),
    (retyped_result, Kind.PAGES, "sheet 5 (BP1)"),
    (retyped_substitution, Kind.PAGES, "sheet 6 (R1)"),
    (retyped_summary, Kind.PAGES, "sheet 4 (Summary)"),
    (swapped_glyphs, Kind.PAGES, "BP1"),
    (altered_to_unicode, Kind.PAGES, "BP1"),
    (altered_title_block, Kind.PAGES, "sheets 1-6"),
    (removed_page, Kind.PAGES, "sheet 5 (BP1) is missing"),
    (added_page, Kind.PAGES, "page 7 of the file was added"),
    (reordered_pages, Kind.PAGES, "out of order"),
    (cropped_page, Kind.PAGES, "sheet 5 has been cropped"),
    (white_box, Kind.PAGES, "sheet 5 has been covered by an annotation (Square)"),
    (thick_link, Kind.PAGES, "sheet 5 has been covered"),
    (false_signature, Kind.PAGES, "sheet 5 has been covered"),
    (script, Kind.PAGES, "a script"),
]


@pytest.mark.parametrize("careful", [False, True])
@pytest.mark.parametrize(("forge", "kind", "words"), FORGERIES)
def test_a_forgery_is_found_whether_or_not_its_digests_are_mended(
    forger, tmp_path, forge, kind, words, careful
):
    forge(forger)
    if careful:
        forger.mend_digests()
    kinds, text = findings(forger.save(tmp_path / "forged.pdf"))
    assert kinds == {kind}
    assert words in text
    assert "R1:" not in text


@pytest.mark.parametrize("forge", [f for f, _, _ in FORGERIES if f is not altered_title_block])
def test_a_forger_gains_nothing_by_claiming_another_version(forger, tmp_path, forge):
    forge(forger)
    assert findings(forger.mend_digests().claim_another_version().save(tmp_path / "a.pdf"))[0]


def test_what_another_version_may_have_drawn_is_never_a_plain_pass(forger, tmp_path):
    altered_title_block(forger)
    path = forger.mend_digests().claim_another_version().save(tmp_path / "a.pdf")
    result = invoke("verify", path, color=True)
    assert (result.exit_code, GREEN in result.stdout) == (0, False)
    assert invoke("verify", path, "--strict").exit_code == 1
    assert result.stdout.startswith("The printed sheets were not confirmed")
    assert "Verified in part: the printed sheets were not confirmed." in result.stdout
    assert "draws sheets 1-6 otherwise" in result.stdout


def test_a_mismatch_exits_with_1(forger, tmp_path):
    lighter_load(forger)
    result = invoke("verify", forger.save(tmp_path / "a.pdf"))
    assert result.exit_code == 1
    assert "Inputs changed: project.yaml has been altered." in result.stdout


def test_attachments_removed_added_or_unreadable(package, tmp_path):
    forger = Forger(package)
    del forger.pdf.attachments["project/project.yaml"]
    forger.pdf.attachments["notes.txt"] = b"Use a smaller plate."
    forger.write(RESULTS, b"[")
    kinds, text = findings(forger.save(tmp_path / "a.pdf"))
    assert kinds == {Kind.INPUTS, Kind.RESULTS}
    assert "project.yaml has been removed" in text
    assert "notes.txt has been added" in text


def test_reworded_results_or_a_false_outline_are_found_by_the_same_version(package, tmp_path):
    forger = Forger(package)
    forger.edit_results(lambda found: found[0]["steps"][0].update(description="Other"))
    assert findings(forger.mend_digests().save(tmp_path / "a.pdf"))[0] == {Kind.RESULTS}
    forger = Forger(package)
    outline = json.loads(forger.read("calcdoc-outline.json")) | {"revision": "Z"}
    forger.write("calcdoc-outline.json", json.dumps(outline).encode())
    assert findings(forger.mend_digests().save(tmp_path / "b.pdf"))[0] == {Kind.RESULTS}


# Markups


@pytest.mark.parametrize("kind", ["Text", "FreeText", "Square"])
def test_a_reviewers_markup_is_listed_and_is_no_change(package, tmp_path, kind):
    (path := tmp_path / "a.pdf").write_bytes(appended(package, 4, note("Why?", 99, 99, kind)))
    result = invoke("verify", path, color=True)
    assert result.exit_code == 0
    assert "It is marked up, with 1 markup:\n  Sheet 5, " in result.stdout
    assert 'by Checker, 2026-04-02: "Why?"' in result.stdout
    assert ("covered" in result.stdout, GREEN in result.stdout) == (False, False)


def test_strict_passes_only_a_package_that_is_whole_and_unmarked(package, pdf):
    assert invoke("verify", pdf, "--strict").exit_code == 0
    pdf.write_bytes(appended(package, 4, note("Why?", 99, 99)))
    assert invoke("verify", pdf, "--strict").exit_code == 1


# Later versions


@pytest.fixture
def later(monkeypatch):
    """A version with other code, which sets every page otherwise."""
    look_of = assets.look_of

    def restyled(project):
        look = look_of(project)
        css = look.templates["page.css"].source + "h1 { color: #600 } .label { color: #060 }"
        look.templates["page.css"] = assets.Text(css)
        return look

    monkeypatch.setattr("calcdoc.report.pdf.build.look_of", restyled)
    monkeypatch.setattr(program, "code", lambda: "later")


@pytest.mark.usefixtures("later")
def test_a_later_layout_verifies_an_old_package_and_says_how_far(pdf):
    result = invoke("verify", pdf)
    assert result.exit_code == 0
    # Five steps, a check, a verdict, a section and a row of the summary.
    assert "9 of 9 steps, checks and verdicts were found" in result.stdout
    assert "checked only against the digests" in result.stdout


@pytest.mark.usefixtures("later")
def test_a_later_layout_still_reads_the_numbers(forger, tmp_path):
    retyped_result(forger)
    kinds, text = findings(forger.mend_digests().save(tmp_path / "a.pdf"))
    assert kinds == {Kind.PAGES}
    assert "BP1: the pages do not print the bearing check, step 3, f_p" in text


@pytest.mark.usefixtures("later")
def test_a_later_version_tells_altered_results_from_its_own_differences(forger, tmp_path):
    lower_ratio(forger)
    assert findings(forger.mend_digests().save(tmp_path / "a.pdf"))[0] == {Kind.RESULTS}


def recalculating(monkeypatch, change):
    from calcdoc.project import project

    results_json = project.results_json

    def changed(calculations):
        change((data := results_json(calculations))["calculations"])
        return data

    monkeypatch.setattr(project, "results_json", changed)
    monkeypatch.setattr(program, "code", lambda: "later")


def test_a_later_version_may_add_and_reword(pdf, monkeypatch):
    def change(calculations):
        first = calculations[0]
        first["colour"], first["values"]["A"] = "red", {"value": 196.0, "unit": "in**2"}
        first["steps"].insert(0, first["steps"][0] | {"symbol": "A", "value": 196.0})
        first["steps"][1] |= {"description": "Load", "value": 120_000.0, "unit": "lbf"}
        first["checks"].append(first["checks"][0] | {"name": "shear"})

    recalculating(monkeypatch, change)
    assert findings(pdf) == (set(), "")


def test_a_later_version_that_computes_differently_says_so(pdf, monkeypatch):
    recalculating(monkeypatch, lambda found: found[1]["steps"][1].update(value=361.0))
    assert findings(pdf)[1] == (
        "This version of calcdoc computes differently:"
        " R1: step 2, R, is stored as 360 kip, and recalculates to 361 kip."
    )


def test_a_result_that_differs_is_told_plainly_and_is_no_accusation(pdf, monkeypatch):
    def change(calculations):
        check = calculations[0]["checks"][0] | {"name": "shear", "status": "fail"}
        calculations[0] |= {"status": "fail", "checks": [*calculations[0]["checks"], check]}

    recalculating(monkeypatch, change)
    result = invoke("verify", pdf)
    assert result.exit_code == 1
    assert "shear is not among the stored checks, and recalculates to fail" in result.stdout
    assert "Nothing shows that it was altered" in result.stdout
    assert "changed" not in result.stdout


def other_working(calculations):
    """The same stress from a load and a plate that are both other."""
    load, width, stress = calculations[0]["steps"]
    load["value"], width["value"], stress["symbol"] = 480.0, 28.0, "f"
    calculations[0]["steps"].reverse()


@pytest.mark.parametrize("code", [program.code(), "later"])
def test_another_installation_may_reach_the_results_by_other_steps(pdf, monkeypatch, code):
    recalculating(monkeypatch, other_working)
    versions = program.versions() | {"python": "3.99"}
    monkeypatch.setattr(program, "code", lambda: code)
    monkeypatch.setattr(program, "versions", lambda: versions)
    report = verify(pdf)[1]
    assert report.findings == []
    assert "BP1 step 1 (P = 120 kip), BP1 step 2 (B = 14 in)." in report.notes[0]


def test_a_stored_input_that_pages_and_project_contradict_is_found(forger, tmp_path):
    forger.edit_results(lambda found: found[0]["steps"][0].update(value=100.0))
    path = forger.mend_digests().claim_another_version().save(tmp_path / "a.pdf")
    assert findings(path)[0] == {Kind.RESULTS}


def test_a_false_outline_is_found_by_another_version(forger, tmp_path):
    outline = json.loads(forger.read("calcdoc-outline.json"))
    outline["calculations"]["BP1"]["checks"]["bearing"]["ratio"] = 0.2
    forger.write("calcdoc-outline.json", json.dumps(outline).encode())
    path = forger.mend_digests().claim_another_version().save(tmp_path / "a.pdf")
    assert findings(path)[0] == {Kind.RESULTS}


@pytest.mark.parametrize(("version", "whole"), [("0.9.1", True), ("0.9, approved", False)])
def test_a_release_that_draws_the_same_pages_verifies_in_full(tmp_path, version, whole):
    results = load_project(write_project(tmp_path, {"project.yaml": PROJECT})).run()
    forger = Forger(build_package(replace(results, version=version), jobs=1).pdf)
    forger.claim_another_version().manifest["versions"]["calcdoc"] = version
    result = invoke("verify", forger.save(tmp_path / "a.pdf"), "--strict")
    assert (result.exit_code == 0, "Verified." in result.stdout) == (whole, whole)


def test_a_comment_on_a_step_that_a_later_version_lacks_is_no_mismatch(tmp_path, monkeypatch):
    files = {
        "project.yaml": PROJECT + "comments: c.yaml",
        "c.yaml": "- {calculation: BP1, step: 3, symbol: f_p, comment: Why}",
    }
    (tmp_path / "a.pdf").write_bytes(built(tmp_path, files).pdf)
    monkeypatch.setattr("calcdoc.project.comments.step_names", lambda calculation: {})
    monkeypatch.setattr(program, "code", lambda: "later")
    report = verify(tmp_path / "a.pdf")[1]
    assert report.findings == []
    assert "a comment needs mending: c.yaml:1" in report.notes[0]


def test_own_templates_are_pointed_out(tmp_path):
    template = '<p id="{{ calculation.id|anchor }}">All is well.</p>'
    files = {"project.yaml": PROJECT + "package: {templates: t}", "t/calculation.html": template}
    (tmp_path / "a.pdf").write_bytes(built(tmp_path, files).pdf)
    report = verify(tmp_path / "a.pdf")[1]
    assert not report.findings
    assert "Not found on the pages: BP1 verdict" in report.limits[0]


def test_python_runs_only_with_trust(tmp_path):
    witness = tmp_path / "ran"
    source = f"open({str(witness)!r}, 'w').close()\n\n\ndef f():\n    x = 2 * 3\n    return x\n"
    entry = "  - {id: PY, type: python, file: own.py, function: f}\n"
    package = built(tmp_path / "p", {"project.yaml": PROJECT + entry, "own.py": source})
    (tmp_path / "a.pdf").write_bytes(package.pdf)
    witness.unlink()
    result = invoke("verify", tmp_path / "a.pdf")
    assert (result.exit_code, witness.exists()) == (1, False)
    assert "Not checked: PY cannot be recalculated" in result.stdout
    assert "Recalculated, 2 calculations gave" in result.stdout
    assert "INCOMPLETE" in result.stdout
    assert (invoke("verify", tmp_path / "a.pdf", "--trust").exit_code, witness.exists()) == (
        0,
        True,
    )


# What cannot be verified


def foreign(path, package):
    pdf = pikepdf.new()
    pdf.add_blank_page()
    pdf.save(path)


def newer(path, package):
    forger = Forger(package)
    forger.manifest = {"format": 2}
    forger.save(path)


def bad_manifest(path, package):
    forger = Forger(package)
    forger.manifest["sheets"] = 5
    forger.save(path)


def locked(user):
    encryption = pikepdf.Encryption(user=user, owner="owner")
    return lambda path, package: Forger(package).save(path, encryption=encryption)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (foreign, "not a calcdoc package"),
        (newer, "format 2.*newer calcdoc"),
        (bad_manifest, "manifest cannot be read"),
        (locked(""), "encrypted"),
        (locked("user"), "encrypted"),
        (lambda path, package: path.write_bytes(package[: len(package) // 2]), "damaged"),
        (lambda path, package: path.write_bytes(b""), "not a PDF"),
        (lambda path, package: path.mkdir(), "there is no file"),
        (
            lambda path, _: path.write_bytes(built(path.parent, attachments=False).pdf),
            "built with --no-attachments",
        ),
    ],
)
def test_refusals(package, tmp_path, make, words):
    make(tmp_path / "a.pdf", package)
    with pytest.raises(CalcdocError, match=words):
        verify(tmp_path / "a.pdf")


def test_a_refusal_exits_with_2(tmp_path):
    foreign(tmp_path / "a.pdf", None)
    result = command("verify", "a.pdf", cwd=tmp_path)
    assert result.returncode == 2
    assert result.stderr == "a.pdf is not a calcdoc package: it carries no project.\n"
