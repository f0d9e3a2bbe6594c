"""What the criteria, the summary and the tables of other members say of many calculations."""

import io
import re

import pdfplumber

from calcdoc.report import overview
from calcdoc.report.particulars import notation, particulars
from calcdoc.report.pdf import pieces
from calcdoc.report.pdf.build import assemble, save
from calcdoc.report.pdf.workers import Workers
from calcdoc.units import Display
from tests.report.samples import beam, results
from tests.support import run_text

HEAD = """\
project: {name: Test}
defaults: {type: beam, standard: aisc-360-22, method: asd, material: A992, section: W16x26,
           bracing: continuous, self_weight: false}
calculations:
"""
FRAME = """\
  - id: B1
    span: 20 ft
    loads:
      - {case: D, line: 1 klf}
      - {case: L, point: 4 kip, at: [5 ft, 10 ft]}
      - {case: D, line: 0.5 klf, start: 0 ft, end: 4 ft}
  - {id: C1, type: column, length: 12 ft, loads: [{reaction: B1.left}]}
"""


def spaced(rows):
    return [(row[0], row[1].replace("\u00a0", " ")) for row in rows]


def test_a_beam_gives_its_span_loads_and_reactions():
    # At A: D = 20 / 2 + 2 × 18 / 20 and L = 4 × (15 + 10) / 20.
    assert spaced(particulars(run_text(HEAD + FRAME)["B1"], Display())) == [
        ("Span", "20 ft"),
        ("Loads", "D 1 kip/ft; D 0.5 kip/ft from 0 to 4 ft; L 4 kip at 5, 10 ft"),
        ("Reactions", "A: D 11.8, L 5; B: D 10.2, L 3 kip"),
    ]


def test_another_member_gives_its_inputs_and_what_it_carries():
    column = run_text(HEAD + FRAME)["C1"]
    lines = dict(particulars(column, Display()))
    assert '`L = "12 ft"`' in lines["Given"]
    assert re.findall(r'"(\S+) kip"', lines["From B1.left"]) == ["11.8", "5"]
    assert ("L", "Length") in notation([column])


def load_names(*members):
    text = HEAD
    for number, loads in enumerate(members):
        listed = ", ".join(f"{{case: {c}, area: {q} psf, width: 5 ft}}" for c, q in loads.items())
        text += f"  - {{id: B{number}, span: 10 ft, loads: [{listed}]}}\n"
    return spaced(dict(overview.criteria(run_text(text).calculations))["Loads"])


def test_roof_and_floor_loads_are_named():
    assert load_names({"D": 20, "S": 30}, {"D": 60, "L": 80}, {"D": 20, "Lr": 20}) == [
        ("Roof dead load", "20 psf"),
        ("Snow load", "30 psf"),
        ("Floor dead load", "60 psf"),
        ("Floor live load", "80 psf"),
        ("Roof live load", "20 psf"),
    ]


def test_no_two_loads_have_one_name():
    assert sorted(load_names({"D": 50, "L": 80}, {"D": 60, "L": 80})) == [
        ("Dead load 1", "50 psf"),
        ("Dead load 2", "60 psf"),
        ("Live load", "80 psf"),
    ]


def test_long_listings_are_laid_out_in_pieces_and_lose_no_row(tmp_path, monkeypatch):
    monkeypatch.setattr(pieces, "_MOST_ROWS", 3)
    monkeypatch.setattr(pieces, "_MOST_ENTRIES", 3)
    members = [beam(f"J{n}", 0.9 - n / 10, group="J", detail="governing") for n in range(5)]
    joined = assemble(results(tmp_path, members), workers=Workers(1), cache=False, progress=None)
    texts = [page.extract_text() for page in pdfplumber.open(io.BytesIO(save(joined))).pages]
    listed = {
        label: [re.findall(r"^J(\d) ", texts[page], re.M) for page in pages]
        for label, pages in joined.parts
    }
    assert listed["Summary"] == [["0", "1"], ["2", "3", "4"]]
    assert listed["Other members of J"] == [["1", "2"], ["3", "4"]]
    assert listed["Contents"] == [[], ["0"]]
    assert ["Assumptions" in text for text in texts[-2:]] == [False, True]
