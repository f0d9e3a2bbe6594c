"""WeasyPrint's undocumented names. A failure here means that a new release has moved one."""

import io
import re
from pathlib import Path

import pikepdf
import pytest

import calcdoc
from calcdoc.report.fonts import FACES
from calcdoc.report.pdf import engine, internals

MOVED = "WeasyPrint has changed {}: mend calcdoc/report/pdf/internals.py"


def rendered(html):
    weasyprint = engine.load()
    fonts = internals.font_configuration([FACES["STIXGeneral"], FACES["DejaVuSansMono"]])
    return weasyprint.HTML(string=html).render(font_config=fonts)


def test_the_font_configuration_has_every_attribute_of_weasyprints_own():
    own = engine.load().text.fonts.FontConfiguration()
    missing = {n for n in vars(own) if not hasattr(internals.font_configuration([]), n)}
    assert not missing, MOVED.format(f"FontConfiguration, which now has {missing}")


def test_the_text_libraries_tell_their_versions():
    engine.load()
    assert re.fullmatch(r"Pango \d{5}, HarfBuzz \d+", internals.text_libraries())


def test_only_the_given_fonts_are_used_and_one_can_be_withheld():
    document = rendered('<p style="font-family:STIXGeneral">ab</p><p style="font-family:Arial">Ж')
    stix = FACES["STIXGeneral"].read_bytes()
    document.fonts = fonts = internals.WithheldFonts(lambda file: "stix" if file == stix else None)
    with pikepdf.open(io.BytesIO(document.write_pdf())) as pdf:
        operators = pdf.pages[0].Contents.read_bytes().decode()
        embedded = [str(font.BaseFont) for font in pdf.pages[0].Resources.Font.values()]
    withheld = list(fonts.withheld())
    assert [name for _, name, _ in withheld] == ["stix"], MOVED.format("Document.fonts")
    [(resource, _, glyphs)] = withheld
    assert {"a", "b"} <= {text for _, text in glyphs}, MOVED.format("Font.to_unicode")
    assert f"/{resource} " in operators, MOVED.format("Font.hash")
    assert all("Mono" in name for name in embedded), MOVED.format("how fonts are embedded")


def test_a_link_tells_its_attributes_and_style():
    style = "font:italic bold 12px STIXGeneral;color:#f00;text-align:right;letter-spacing:1px"
    [page] = rendered(f'<a href="#x" data-stamp="sheet" style="{style}"><b>a</b></a>').pages
    boxes = [box for *_, box in page.links]
    found = {internals.link_attribute(box, "data-stamp") for box in boxes}
    assert found == {"sheet", None}, MOVED.format("Box.element")
    assert internals.text_align(boxes[0]) == "right", MOVED.format("Box.style")
    assert internals.text_style(boxes[0]) == (
        "font:italic 700 12.000px/0 'STIXGeneral';color:rgb(255 0 0);text-transform:none;"
        "letter-spacing:1.000px"
    ), MOVED.format("Box.style")


@pytest.mark.parametrize("name", [r"(from|import) weasyprint\.", r"\b_page_box\b", r"box\.style\b"])
def test_no_other_module_reaches_inside(name):
    files = Path(calcdoc.__file__).parent.rglob("*.py")
    users = {file.name for file in files if re.search(name, file.read_text("utf-8"))}
    assert users <= {"internals.py"}
