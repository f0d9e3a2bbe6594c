"""The readers of content streams and of printed numbers."""

import io
from decimal import Decimal

import pikepdf
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.archive import printed, stored
from calcdoc.archive.content import tokens
from calcdoc.archive.fingerprint import fingerprints
from calcdoc.archive.package import draw, layout_of
from calcdoc.archive.text import Pages
from calcdoc.project import load_project
from tests.archive.forging import write_project


@given(st.binary(max_size=20))
def test_a_string_is_one_token_however_it_is_quoted(string):
    hexadecimal = b"<%s>" % string.hex().upper().encode()
    by_qpdf = pikepdf.String(string).unparse()
    octal = b"(%s)" % b"".join(b"\\%03o" % byte for byte in string)
    for quoted in (hexadecimal, by_qpdf, octal):
        assert tokens(b"[%s]TJ" % quoted) == [b"[", hexadecimal.lower(), b"]", b"TJ"]


@given(st.lists(st.sampled_from([*b"<0a> <0A> < > / [ ] Tj 1.5 ) {".split(), b" ", b"\n", b"\v"])))
def test_the_short_cut_gives_the_same_tokens(pieces):
    assert tokens(b"".join(pieces)) == tokens(b"% no short cut\n" + b"".join(pieces))


def test_spacing_and_comments_count_for_nothing_but_text_and_images_do():
    assert tokens(b"q/F#31 9 Tf% a (note\r\n\tQ") == tokens(b"q /F1 9 Tf Q")
    assert tokens(b"(a (b) % c) Tj") != tokens(b"(a (b) % d) Tj")
    assert tokens(b"BI /W 2 ID \0\n EI") != tokens(b"BI /W 2 ID \n\0 EI")


def test_numbers_are_read_as_they_are_printed():
    found = printed.numbers("−29,000 ksi; 50 000 kgf; min(16, 100); 125.3×10⁶ mm⁴; 12×10⁻⁶")
    assert found == list(map(Decimal, ("-29000", "50000", "16", "100", "125.3e6", "12e-6")))


MEMBERS = """\
project: {name: Members}
units: si
package: {detail: governing}
defaults: {standard: aisc-360-22, method: lrfd, material: A992, section: W14x90}
calculations:
  - {id: C1, type: member, length: 4 m, forces: {compression: 900 kN, moment_x: 950 kN-m}}
  - {id: C2, type: member, length: 3 m, forces: {compression: 500 kN}}
  - {id: C3, type: member, length: 3 m, forces: {shear: 2 kN}, detail: summary}
  - {id: C4, type: member, length: 3 m, detail: concise,
     forces: {compression: 2000 kN, moment_x: 200 kN-m, moment_y: 50 kN-m, shear: 2 kN}}
"""
PROPERTIES = """\
project: {name: Sections}
defaults: {type: section, standard: aisi-1956, material: Grade C}
calculations:
  - {id: S1, section: {shape: hat, depth: 2 in, width: 4 in, flange: 1 in, thickness: 0.06 in,
     radius: 0.06 in}}
"""


def test_a_section_is_found_without_a_ratio_in_the_summary(tmp_path):
    results = load_project(write_project(tmp_path, {"project.yaml": PROPERTIES})).run()
    joined, _ = draw(results, jobs=1, cache=False, progress=None)
    kept = stored.Results.model_validate(results.to_json())
    pages = Pages(joined.pdf)
    assert all(each.found for each in printed.survey(kept, pages, layout_of(joined, results)))
    text = pages.text(5, 5)
    assert text.index("Effective section modulus") < text.index("Flat width")
    assert "Flat width" not in pages.text(4, 4)


def test_every_result_is_found_at_each_level_of_detail(tmp_path):
    results = load_project(write_project(tmp_path, {"project.yaml": MEMBERS})).run()
    joined, _ = draw(results, jobs=1, cache=False, progress=None)
    assert joined.tidy
    assert fingerprints(joined.pdf, joined.tidy) == fingerprints(joined.pdf)
    joined.pdf.save(saved := io.BytesIO())
    with pikepdf.open(saved) as pdf:
        kept = stored.Results.model_validate(results.to_json())
        sought = printed.survey(kept, Pages(pdf), layout_of(joined, results))
    assert [each for each in sought if not each.found] == []
    assert [each.name for each in sought if each.calculation == "C2"] == ["row", "summary"]
    assert sum(each.name.startswith("step") for each in sought) > len(results["C1"].steps)
