"""The package itself, read back as a PDF reader would."""

import io
import re
from dataclasses import replace

import pdfplumber
import pikepdf
import pytest

from calcdoc.record import Log
from calcdoc.record.items import Column, Table
from calcdoc.report import build_pdf
from calcdoc.units import Length, inch
from tests.report.samples import beam, long_equations, results

TITLE = ("<script>alert(1)</script> {{ 7*7 }} " + "a very long title " * 6 + "W" * 99)[:200]
SETTINGS = f"""
project:
  name: "{TITLE}"
  number: 26-014
  status: draft
  revisions: [{{mark: A, date: 2026-03-01, description: For permit}}]
"""
LEFT, RIGHT = 56, 556


def properties():
    log = Log()
    log.given("d", 3 * inch, Length, "Depth")
    return replace(log.finish(), id="S/1 é", title="Properties", chapter="Odd")


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    calculations = [
        beam("B1", chapter="Floor"),
        beam("G1", 1.3, carries=["B1"], chapter="Floor", detail="summary"),
        long_equations(TITLE),
        properties(),
        *(beam(f"J{n}", w, group="J", detail="governing") for n, w in enumerate([0.5, 0.8, 0.6])),
    ]
    folder = tmp_path_factory.mktemp("package")
    return build_pdf(results(folder, calculations, SETTINGS), cache=False, jobs=1)


@pytest.fixture(scope="module")
def pages(package):
    with pdfplumber.open(io.BytesIO(package)) as pdf:
        yield pdf.pages


@pytest.fixture(scope="module")
def texts(pages):
    return [page.extract_text(x_tolerance=1.2, y_tolerance=4) for page in pages]


def first_sheet(texts, id):
    """Counted from 1: the first whose title block names the calculation."""
    return next(n for n, text in enumerate(texts, 1) if re.search(rf"^{id} .* \d+ of ", text, re.M))


@pytest.mark.parametrize("id", ["B1", "G1", "L1", "S/1 é", "J1"])
def test_contents_and_summary_give_the_right_sheets(texts, id):
    for listing in texts[1], texts[3]:
        assert int(re.search(rf"^{id} .* (\d+)$", listing, re.M)[1]) == first_sheet(texts, id)


def test_links_and_bookmarks_lead_to_the_calculations(package, texts):
    with pikepdf.open(io.BytesIO(package)) as pdf, pdf.open_outline() as outline:
        sheets = {page.obj.objgen: n for n, page in enumerate(pdf.pages, 1)}
        floor = next(item for item in outline.root if item.title == "Floor")
        marks = {item.title: sheets[item.destination[0].objgen] for item in floor.children}
        wanted = {f"{id} Beam {id}": first_sheet(texts, id) for id in ("B1", "G1")}
        assert marks == wanted
        for listing in pdf.pages[1], pdf.pages[3]:
            assert {sheets[link.Dest[0].objgen] for link in listing.Annots} > {*wanted.values()}


def test_every_sheet_has_its_title_block(texts):
    for number, text in enumerate(texts, 1):
        assert f"{number} of {len(texts)}" in text
        assert all(words in text for words in ("NOT FOR CONSTRUCTION", "26-014", "2026-03-01"))


def test_math_is_searchable(texts):
    text = texts[first_sheet(texts, "B1") - 1]
    assert "M = 101.9 kip·ft ≤ Ma = 110.5 kip·ft" in text
    assert "Δmax" in text
    assert not re.search("[\ue000-\uf8ff]|cid:", "".join(texts))


def test_nothing_leaves_the_margins(pages):
    for page in pages:
        for char in (char for char in page.chars if char["text"].strip()):
            assert LEFT - 1 <= char["x0"] <= char["x1"] <= RIGHT + 1, (page, char["text"])
            assert 15 < char["top"] < char["bottom"] < page.height - 40


def test_a_long_equation_loses_no_term(texts):
    assert all(f"{n}.5 × 1.04 kip/ft" in "".join(texts) for n in range(40))


def test_titles_print_as_typed(pages, texts):
    for page in pages[0], pages[1], pages[first_sheet(texts, "L1") - 1]:
        letters = "".join(char["text"] for char in page.chars if char["size"] > 9)
        assert TITLE.replace(" ", "") in letters.replace(" ", "")


def test_verdicts(texts):
    summary = texts[3]
    assert "7 calculations: 4 pass, 1 fails, 1 incomplete, 1 with no checks" in summary
    assert re.search(r"G1 .* 1\.15 FAILS", summary)  # 1.3 × 28² / 8 / 110.5
    alone = texts[first_sheet(texts, "S/1 é") - 1]
    assert "no checks" in alone
    assert "OK" not in alone
    assert "No bearing length is given." in "".join(texts).split("Not checked")[1]


def test_criteria_are_merged_and_carry_the_caution(texts):
    assert texts[2].count("Fy = 50 ksi") == 1
    assert "This edition is superseded." in texts[2]


def test_the_load_path_parts_carried_supports_from_the_rest(texts):
    carried, outlets = "".join(texts[3:5]).split("Loads to the foundations")
    assert "B1 right G1 (×2) 14.56" in carried  # 1.04 × 28 / 2
    assert "B1 left 14.56" in outlets
    assert "B1 right" not in outlets


def test_levels_of_detail(texts):
    summary = texts[first_sheet(texts, "G1") - 1]
    assert "Line load" in summary
    assert "The top flange is braced" in summary
    assert "Largest moment" not in summary
    assert "Largest moment" in texts[-2]
    assert first_sheet(texts, "J1") == len(texts) - 1
    assert re.findall(r"^(J\d) .* OK$", texts[-1], re.M) == ["J0", "J2"]


def test_fonts_are_ours_and_embedded_once(package, pages):
    with pikepdf.open(io.BytesIO(package)) as pdf:
        found = [o for o in pdf.objects if isinstance(o, pikepdf.Dictionary) and "/FontFile2" in o]
        names = [str(descriptor.FontName).split("+")[1] for descriptor in found]
        assert not pdf.check_pdf_syntax()
    assert len(names) == len(set(names))
    assert {char["fontname"].split("+")[1] for page in pages for char in page.chars} <= set(names)
    assert all(name.startswith(("DejaVu", "STIX", "Calcdoc")) for name in names)
    assert len(package) / len(pages) < 25_000


def test_a_long_table_repeats_its_header_and_loses_no_row(tmp_path):
    table = Table("Long", (Column("Member"),), tuple((f"row{n};",) for n in range(120)))
    made = build_pdf(results(tmp_path, [beam("B1", items=(table,))], "project: {name: T}"))
    pages = pdfplumber.open(io.BytesIO(made)).pages
    texts = [text for page in pages if "row" in (text := page.extract_text())]
    assert len(texts) >= 3
    assert all("Member" in text for text in texts)
    assert all("".join(texts).count(f"row{n};") == 1 for n in range(120))
