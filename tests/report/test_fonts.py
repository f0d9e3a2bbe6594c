"""A project's own fonts, and fonts on other people's machines."""

import errno
import io
import locale
import os
import shutil
from pathlib import Path

import pikepdf
import pypdfium2
import pytest

from calcdoc.errors import CalcdocError
from calcdoc.project import load_project
from calcdoc.report.assets import look_of
from calcdoc.report.fonts import FACES
from calcdoc.report.pdf import internals
from tests import scripts
from tests.archive.forging import PROJECT, built, invoke, write_project
from tests.archive.keys import PASSPHRASE, write_key
from tests.scripts import ARABIC, CHINESE, HINDI


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return built(tmp_path_factory.mktemp("scripts"), scripts.files()).pdf


def last_page(data):
    return list(pypdfium2.PdfDocument(data))[-1]


def test_any_script_prints_in_the_title_block(package):
    text = last_page(package).get_textpage().get_text_bounded(bottom=792 - 95)
    assert "…" not in text
    assert [sum(map(text.count, word)) for word in (HINDI, CHINESE, ARABIC)] == [6, 2, 6]


def signed(data, folder, name, *more):
    """What the command says, and the text of the signature."""
    (path := folder / "a.pdf").write_bytes(data)
    write_key(key := folder / "key.p12", name)
    said = invoke("sign", path, "--key", key, *more, env={"CALCDOC_PASSPHRASE": PASSPHRASE}).stdout
    with pikepdf.open(path) as pdf:
        page, [field] = pdf.add_blank_page(), pdf.Root.AcroForm.Fields
        page.contents_add(b"%s Do" % bytes(page.add_resource(field.AP.N, pikepdf.Name.XObject)))
        pdf.save(output := io.BytesIO())
    return said, last_page(output.getvalue()).get_textpage().get_text_range()


@pytest.mark.parametrize("name", [HINDI, CHINESE, ARABIC])
def test_any_script_prints_in_the_seal(package, tmp_path, name):
    _, text = signed(package, tmp_path, name)
    assert set(name) <= set(text)
    assert "Digitally signed by" in text


def test_a_signer_is_told_of_a_missing_font_and_can_give_one(tmp_path):
    plain = built(tmp_path, attachments=False).pdf
    said, text = signed(plain, tmp_path, CHINESE)
    assert ("No font has '橋'" in said, "…" in text) == (True, True)
    (font := tmp_path / "own.ttf").write_bytes(scripts.font())
    assert CHINESE in signed(plain, tmp_path, CHINESE, "--font", font)[1]


def look(folder, css):
    files = {"project.yaml": PROJECT + "package: {css: s/a.css}", "s/a.css": css}
    files |= {"s/faces.css": "@font-face { font-family: 'My Firm'; src: url(a.ttf) }"}
    return look_of(
        load_project(write_project(folder, files | {"s/b.css": "\np { font: 9pt Arial }"}))
    )


@pytest.mark.parametrize(
    ("css", "message"),
    [
        ("\nh1 { font-family: Arial, sans-serif }", "a.css:2: there is no font 'Arial'"),
        ("h1 { FONT: bold 9pt/1.2 Times New Roman }", "no font 'Times New Roman'"),
        ("@media print { h1 { font: small 'DejaVu Sans', 'Firm' } }", "no font 'Firm'"),
        ("@page { @top-left { font-family: Firm } }", "no font 'Firm'"),
        ("@import url('b.css');", "b.css:2: there is no font 'Arial'"),
    ],
)
def test_a_font_that_is_not_there_is_an_error(tmp_path, css, message):
    with pytest.raises(CalcdocError, match=message):
        look(tmp_path, css)


def test_fonts_that_are_there_are_not(tmp_path):
    css = """@import "faces.css"; @import "a.css";
    h1 { font: italic 700 9pt/normal my firm, dejavu sans, serif !important; font-weight: bold }
    p { font: inherit; font-family: var(--body) }"""
    assert look(tmp_path, css).css.source == css


@pytest.mark.parametrize("content", [None, b"not a font"])
def test_a_font_file_that_is_missing_or_damaged_is_an_error(tmp_path, content):
    files = {name: data for name, data in (scripts.files() | {"firm.ttf": content}).items() if data}
    with pytest.raises(CalcdocError, match=r"no file 'firm\.ttf'|'Firm' cannot be loaded"):
        built(tmp_path, files, cache=False)


@pytest.mark.skipif(os.name == "nt", reason="It stands in for Windows")
@pytest.mark.parametrize("stored_as", ["cp1252", "utf-8"])
def test_fonts_load_from_a_folder_with_an_accent(tmp_path, monkeypatch, stored_as):
    """There, the C library finds a file by its name in the code page."""
    shutil.copy(FACES["DejaVuSans"], os.fsencode(tmp_path) + "/José.ttf".encode(stored_as))
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    assert internals.font_configuration([tmp_path / "José.ttf"]).font_map
    with pytest.raises(CalcdocError, match="cannot load the font"):
        internals.font_configuration([tmp_path / "橋.ttf"])


def test_a_full_disk_while_loading_a_font_is_one_line(tmp_path, monkeypatch):
    def full(path, data):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    write_project(tmp_path, scripts.files())
    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(CalcdocError, match=r"^cannot write a temporary file: No space left"):
        invoke("build", tmp_path, "--no-cache", "--jobs", 1)
