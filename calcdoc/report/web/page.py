"""Fill the same templates as the PDF does, and put every part in one page."""

import base64
import hashlib
import re
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from calcdoc.errors import ProjectError
from calcdoc.record.calculation import Calculation
from calcdoc.report import overview, package
from calcdoc.report.assets import Text, look_of
from calcdoc.report.html import Templates
from calcdoc.report.parts import Part, anchor
from calcdoc.report.review import review_of
from calcdoc.report.web.embedding import Embedder
from calcdoc.report.web.fonts import font_faces
from calcdoc.report.web.links import Linker
from calcdoc.resources import TEMPLATES

if TYPE_CHECKING:
    from calcdoc.project import Results

_ID = re.compile(r' id="([^"<>]+)"(?=[^<>]*>)')


def shipped(name: str) -> str:
    return (TEMPLATES / "web" / name).read_text("utf-8")


def content_policy(scripts: Sequence[str], *, live: bool = False) -> str:
    """Nothing is fetched, and only our own scripts run. A live page may ask its own server."""
    digests = (base64.b64encode(hashlib.sha256(s.encode()).digest()).decode() for s in scripts)
    rules = [
        "default-src 'none'",
        "img-src data:",
        "font-src data:",
        "style-src 'unsafe-inline'",
        "script-src " + " ".join(f"'sha256-{digest}'" for digest in digests),
        "base-uri 'none'",
        "form-action 'none'",
    ]
    return "; ".join([*rules, "connect-src 'self'"] if live else rules)


def build_html(results: "Results", *, live: str = "") -> str:
    """The same results give the same text. `live` is the script of a page that is being served."""
    project, settings = results.project, results.project.settings
    look, review = look_of(project), review_of(results)
    frame = {"web/package.html": Text(shipped("package.html"))}
    templates = Templates(replace(look, templates={**look.templates, **frame}), compact=False)
    parts = package.parts(settings, results.calculations, review)
    embedder = Embedder(project.files)
    try:
        fragments = [str(templates.fragment(part.template, part.context)) for part in parts]
    except ProjectError as error:
        label = project.files.label
        raise ProjectError(replace(p, file=label(p.file)) for p in error.problems) from None
    linker = Linker(results, {id for html in fragments for id in _ID.findall(html)})

    sheets = []
    for part, html in zip(parts, fragments, strict=True):
        calculation = part.context.get("calculation")
        html = embedder.html(_with_marks(html, review.marked), part.label)
        if calculation:
            html = embedder.outside_pages(linker.link(html, calculation), calculation)
        sheets.append({"role": _role(part), "html": Markup(html)})

    styles = "\n".join([*map(embedder.css, look.style_sheets[:3]), shipped("package.css")])
    styles += "".join(map(embedder.css, look.style_sheets[3:]))
    scripts = [shipped("package.js"), *filter(None, [live])]
    context = package.identity(settings) | {
        "sheets": sheets,
        "chapters": _navigation(
            parts, {anchor(c.id): c for c in results.calculations}, review.marked
        ),
        "tally": overview.tally(results.calculations),
        "mark": review.mark,
        "policy": content_policy(scripts, live=bool(live)),
        # No text in a style sheet may end its element.
        "styles": Markup(font_faces("".join(fragments)) + styles.replace("</", "<\\/")),
        "scripts": list(map(Markup, scripts)),
    }
    return str(templates.fragment("web/package.html", context))


def _with_marks(html: str, marked: Set[str]) -> str:
    def mark(found: re.Match[str]) -> str:
        if found[1] in marked:
            return f"{found[0]} data-changed"
        return (
            f'{found[0]} data-changed="end"'
            if found[1].removesuffix("+end") in marked
            else found[0]
        )

    return _ID.sub(mark, html) if marked else html


def _role(part: Part) -> str:
    """What the filter goes by."""
    if calculation := part.context.get("calculation"):
        return "passing" if calculation.status == "ok" else "failing"
    return "overview" if part.template == "summary.html" else part.template.removesuffix(".html")


def _navigation(
    parts: Sequence[Part], calculations: Mapping[str, Calculation], marked: Set[str]
) -> list[tuple[str, list[dict[str, Any]]]]:
    lines = [
        {
            "entry": entry,
            "verdict": overview.verdict(found) if (found := calculations.get(entry.anchor)) else "",
            "changed": f"summary-{entry.anchor}" in marked,
        }
        for part in parts
        for entry in part.entries
        if entry.anchor != "contents"
    ]
    chapters = groupby(lines, lambda line: getattr(line["entry"], "chapter", ""))
    return [(name, list(run)) for name, run in chapters]
