"""A firm's own templates, style sheet and logo, and what they may not do."""

import builtins
import io
import socket
import sys
from dataclasses import replace

import pdfplumber
import pytest

from calcdoc.errors import CalcdocError
from calcdoc.report import build_pdf
from calcdoc.report.assets import look_of
from calcdoc.report.html import Templates
from calcdoc.report.pdf import engine
from calcdoc.units import Quantity
from tests.report.samples import LOGO, beam, results


def project(folder, package, files=None, name="Test"):
    settings = f"project: {{name: {name}}}\npackage: {{{package}}}"
    return results(folder, [beam("B1")], settings, files)


def refusal(*args, **keys):
    with pytest.raises(CalcdocError) as caught:
        build_pdf(project(*args, **keys), cache=False)
    return str(caught.value)


def test_overrides_logo_and_paper(tmp_path):
    files = {
        "firm/cover.html": '{% extends "builtin/cover.html" %}'
        '{% block facts %}{% include "_scope.html" %}{% endblock %}',
        "firm/_scope.html": '<p>Scope of {{ project.name }}</p><img src="art/key%20plan.svg">',
        "art/key plan.svg": LOGO,
        "art/my logo.svg": LOGO,
        "art/firm.css": "@import 'colours.css';",
        "art/colours.css": "h1, .cell .value { color: #f00 }",
    }
    options = "paper: a4, templates: firm, css: art/firm.css, logo: art/my logo.svg"
    made = project(tmp_path, options, files, name="<b>Hall</b>")
    with pdfplumber.open(io.BytesIO(build_pdf(made))) as pdf:
        cover, last = pdf.pages[0], pdf.pages[-1]
        assert (round(last.width), round(last.height)) == (595, 842)
        assert "Scope of <b>Hall</b>" in cover.extract_text()
        assert max(cover.chars, key=lambda char: char["size"])["non_stroking_color"] == (1, 0, 0)
        [number] = last.search(f"{len(pdf.pages)} of {len(pdf.pages)}")
        assert number["chars"][0]["non_stroking_color"] == (1, 0, 0)
        assert any(shape["top"] < 92 and shape["fill"] for shape in last.curves)
    assert set(made.project.files.used) == {"project.yaml", *files}


@pytest.mark.parametrize(
    ("template", "cause"),
    [
        ("{{ project.__class__.__mro__ }}", "unsafe"),
        ("{{ project.clear() }}", "unsafe"),
        ('{% include "../project.yaml" %}', "no template"),
        ("{{ projcet.name }}", "'projcet' is undefined"),
        ("{% if %}", "Expected an expression"),
        ("{{ 1 / 0 }}", "division by zero"),
    ],
)
def test_a_bad_template_is_named_with_its_line(tmp_path, template, cause):
    look = look_of(project(tmp_path, "templates: t", {"t/cover.html": f"\n{template}"}).project)
    with pytest.raises(CalcdocError, match=rf"t/cover.html:2: .*{cause}"):
        Templates(look, compact=True).fragment("cover.html", {"project": {}})


def test_nothing_is_read_from_outside_the_folder(tmp_path):
    (outside := tmp_path / "outside.svg").write_text(LOGO)
    (tmp_path / "p").mkdir()
    (tmp_path / "p" / "link.svg").symlink_to(outside)
    for url in ("../outside.svg", outside.as_uri(), "%2e%2e/outside.svg", "link.svg"):
        files = {"t/title-block.html": f'<img src="{url}">'}
        assert "project folder" in refusal(tmp_path / "p", "templates: t", files)


def test_nothing_is_read_from_the_network(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        css = f"@import url(http://127.0.0.1:{server.getsockname()[1]}/firm.css);"
        assert "inside the project folder" in refusal(tmp_path, "css: a.css", {"a.css": css})
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize(
    ("package", "files", "message"),
    [
        ("logo: logo.png", {}, "project.yaml:2: package.logo: there is no file 'logo.png'"),
        ("logo: logo.png", {"logo.png": "text"}, "logo.png"),
        ("logo: ../logo.png", {}, "outside the project folder"),
        ("css: a.css", {"a.css": "\nh1 { colour: red }"}, "a.css:2: cannot use `colour"),
        ("templates: t", {"t/covr.html": ""}, "Did you mean 'cover.html'?"),
        ("templates: t", {"t/title-block.html": '<img src="a.png">'}, "no file 'a.png'"),
    ],
)
def test_what_is_missing_or_wrong_is_an_error(tmp_path, package, files, message):
    assert message in refusal(tmp_path, package, files)


def test_a_character_that_no_font_has_is_an_error(tmp_path):
    assert "project.yaml:1: the fonts have no '橋' (U+6A4B)" in refusal(tmp_path, "", name="橋")


@pytest.mark.parametrize(
    ("platform", "advice"),
    [("linux", "apt install"), ("linux", "dnf"), ("darwin", "brew"), ("win32", "pacman")],
)
def test_missing_pango_says_how_to_install_it(monkeypatch, platform, advice):
    def without_pango(name, *args):
        raise OSError("cannot load library 'libpango-1.0-0'")

    def load():
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", platform)
            patch.setattr(builtins, "__import__", without_pango)
            engine.load()

    with pytest.raises(CalcdocError, match=advice):
        load()


def test_templates_that_know_nothing_of_requirements_or_results(tmp_path):
    files = {
        "t/summary.html": '<h1 id="summary">Ours</h1>',
        "t/items.html": "{% macro inputs(id, steps, drawing, ids) %}{% endmacro %}"
        "{% macro working(id, items, ids) %}{% endmacro %}",
    }
    member = beam("B1", requirements=("Brace it.",), type="section", detail="summary")
    member = replace(member, values={"M": Quantity(101.92, "kip*ft")})
    made = results(tmp_path, [member], "project: {name: T}\npackage: {templates: t}", files)
    with pdfplumber.open(io.BytesIO(build_pdf(made))) as pdf:
        assert "Brace it." in pdf.pages[4].extract_text()
