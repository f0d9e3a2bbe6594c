import base64
import hashlib
import io

import pikepdf
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from matplotlib import rc_context
from matplotlib.figure import Figure
from pikepdf import Dictionary, Name
from pikepdf.pdfa import validate_written
from PIL import Image, ImageCms

from calcdoc.archive.package import build_package
from calcdoc.archive.reader import read_package
from calcdoc.archive.text import Pages
from calcdoc.archive.verify import verify
from tests.archive.forging import PROJECT, built, invoke, write_project
from tests.support import example


@pytest.fixture(scope="module")
def data():
    return build_package(example("office-floor"), jobs=1).pdf


@pytest.fixture
def pdf(data):
    return pikepdf.open(io.BytesIO(data))


def assert_conforms(data):
    report = validate_written(io.BytesIO(data), "3b")
    assert report.passed, report.summary()


def image(mode, kind):
    Image.new(mode, (30, 20)).save(output := io.BytesIO(), kind)
    return output.getvalue()


def test_the_validator_passes_it(data, tmp_path):
    assert_conforms(data)
    assert_conforms(built(tmp_path, attachments=False).pdf)


def test_the_output_intent_is_a_published_profile(pdf):
    [intent] = pdf.Root.OutputIntents
    profile = intent.DestOutputProfile.read_bytes()
    assert intent.S == Name.GTS_PDFA1
    assert "sRGB2014" in ImageCms.getProfileDescription(io.BytesIO(profile))
    # ICC.1, 7.2.18: a profile's id is the MD5 of it, with flags, intent and id set to zero.
    blank = profile[:44] + bytes(4) + profile[48:64] + bytes(4) + profile[68:84] + bytes(16)
    assert hashlib.md5(blank + profile[100:]).digest() == profile[84:100]


def test_xmp_says_what_the_info_dictionary_says(tmp_path):
    name = 'name: "Café <A & B>"\n  firm: "Test ]]> firm"'
    files = {"project.yaml": PROJECT.replace("name: Bearing plates", name)}
    files["project.yaml"] += "package: {logo: logo.png}"
    data = built(tmp_path, files | {"logo.png": image("RGBA", "PNG")}).pdf
    assert_conforms(data)
    pdf = pikepdf.open(io.BytesIO(data))
    info, xmp = pdf.docinfo, pdf.open_metadata()
    assert xmp.pdfa_status == "3B"
    assert xmp["dc:title"] == info.Title == "Café <A & B>: structural calculations"
    assert xmp["dc:creator"] == [info.Author] == ["Test ]]> firm"]
    assert xmp["xmp:CreatorTool"] == info.Creator
    assert xmp["xmp:CreateDate"] == xmp["xmp:ModifyDate"] == "2026-03-31T12:00:00Z"
    assert info.CreationDate == info.ModDate == "D:20260331120000Z"


def test_each_attachment_is_an_associated_file_with_a_type(pdf):
    found = {str(each.UF): (each.AFRelationship, each.EF.F.Subtype) for each in pdf.Root.AF}
    assert found.keys() == set(pdf.attachments)
    assert found["project/project.yaml"] == ("/Source", "/application/yaml")
    assert found["calcdoc-results.json"] == ("/Data", "/application/json")


def test_fonts_are_embedded_with_their_own_widths_and_no_notdef_is_used(pdf):
    fonts = [f for f in pdf.objects if isinstance(f, Dictionary) and "/DescendantFonts" in f]
    assert len(fonts) >= 3
    for font in (each.DescendantFonts[0] for each in fonts):
        program = TTFont(io.BytesIO(font.FontDescriptor.FontFile2.read_bytes()))
        program.setGlyphOrder([str(glyph) for glyph in range(program["maxp"].numGlyphs)])
        widths, scale = list(font.W), 1000 / program["head"].unitsPerEm
        for glyph, [width] in zip(widths[::2], widths[1::2], strict=True):
            assert glyph != 0
            assert abs(program["hmtx"][str(glyph)][0] * scale - width) <= 1
    assert "\ufffd" not in Pages(pdf).text(1, len(pdf.pages))


def test_links_print_and_bookmarks_and_the_id_are_kept(pdf):
    links = [link for page in pdf.pages for link in page.get("/Annots", [])]
    assert {link.F for link in links} == {4}
    assert "Summary" in [item.title for item in pdf.open_outline().root]
    assert [len(bytes(part)) for part in pdf.trailer.ID] == [16, 16]


def test_a_web_link_keeps_it(tmp_path):
    entry = "  - {id: N1, type: text, file: n.md}\n"
    text = "Wind speed from the [hazard tool](https://example.org/wind), <mailto:a@example.org>."
    data = built(tmp_path, {"project.yaml": PROJECT + entry, "n.md": text}).pdf
    with pikepdf.open(io.BytesIO(data)) as pdf:
        links = [each for each in pdf.pages[-1].Annots if "/A" in each]
        assert len(links) >= 2
        assert {link.F for link in links} == {4}  # ISO 19005-3, 6.3.2: printed, and not hidden


def holding(content, kind):
    url = f"data:{kind};base64,{base64.encodebytes(content).decode()}".replace("\n", "&#10;")
    picture = f'<image width="30" height="20" href="{url}"/>'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20">{picture}</svg>'.encode()
    )


@pytest.mark.parametrize(("mode", "depth"), [("CMYK", 1), ("CMYK", 2), ("RGB", 1)])
def test_a_picture_inside_a_logo_counts(tmp_path, mode, depth):
    logo = holding(image(mode, "JPEG"), "image/jpeg")
    logo = holding(logo, "image/svg+xml") if depth > 1 else logo
    package = built(tmp_path, {"project.yaml": PROJECT + "package: {logo: a.svg}", "a.svg": logo})
    note = "This file is not PDF/A: a.svg is in CMYK color."
    assert package.notes == ((note,) if mode == "CMYK" else ())


def with_attachment(name, content):
    entry = f"  - {{id: A1, type: attachment, file: {name}}}\n"
    return {"project.yaml": PROJECT + entry, name: content}


def with_helvetica_left_out():
    figure = Figure(figsize=(3, 2))
    figure.text(0.2, 0.5, "Product data", weight="medium")
    with rc_context({"pdf.use14corefonts": True}):
        figure.savefig(output := io.BytesIO(), format="pdf")
    return output.getvalue()


@pytest.mark.parametrize(
    ("name", "content"),
    [("data.pdf", with_helvetica_left_out), ("photo.jpg", lambda: image("CMYK", "JPEG"))],
)
def test_a_file_that_breaks_it_drops_the_claim_and_says_so(tmp_path, name, content):
    write_project(tmp_path, with_attachment(name, content()))
    result = invoke("build", tmp_path, "-o", path := tmp_path / "out.pdf")
    assert f"This file is not PDF/A: {name}" in result.stderr
    archive, report = verify(path)
    assert b"pdfaid" not in archive.pdf.Root.Metadata.read_bytes()
    assert (archive.manifest.pdfa, report.findings, report.limits) == (None, [], [])
    cover = pypdfium2.PdfDocument(path)[0].get_textpage().get_text_range()
    assert f"This file is not PDF/A, because of {name}." in cover


def test_an_outside_pdf_that_conforms_keeps_it(tmp_path):
    inner = built(tmp_path / "inner", attachments=False).pdf
    package = built(tmp_path, with_attachment("data.pdf", inner))
    assert package.notes == ()
    assert_conforms(package.pdf)
    (tmp_path / "out.pdf").write_bytes(package.pdf)
    assert read_package(tmp_path / "out.pdf").manifest.pdfa == "3b"
