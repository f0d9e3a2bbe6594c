"""Have WeasyPrint lay out and draw one part."""

import gc
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from calcdoc.errors import CalcdocError, Problem, ProjectError
from calcdoc.report.assets import Look, Read, Text, digest
from calcdoc.report.fonts import FACES
from calcdoc.report.html import Templates
from calcdoc.report.math.glyphs import plain
from calcdoc.report.parts import Part
from calcdoc.report.pdf import engine, internals
from calcdoc.report.pdf.sheets import Area, Face, Sheets, Slot
from calcdoc.report.pdf.tidy import tidy

_POINTS = 0.75
"""In a CSS pixel."""
_PAPER = {
    "letter": "@page { size: letter; margin-left: 56pt; margin-right: 56pt }",
    "a4": "@page { size: A4; margin-left: 53.276pt; margin-right: 42pt }",
}
"""Both leave 500 pt for the text, so that lines break alike."""


class Printer:
    def __init__(self, look: Look, read: Read) -> None:
        self._weasyprint, self._read = engine.load(), read
        self._templates = Templates(look, compact=True)
        self._refusals: list[CalcdocError] = []
        self._fetcher = engine.fetcher(self._noted, self._templates.pictures, self._refusals)
        self._fonts = internals.font_configuration(FACES.values())
        self._files: dict[str, str] = {}
        texts = [Text(_PAPER[look.paper]), *look.style_sheets]
        self._style_sheets = [self._style_sheet(text) for text in texts]
        self._style_files = self._files

    def lay_out(self, part: Part) -> Sheets:
        self._files = dict(self._style_files)
        self._templates.pictures.clear()
        if part.template:
            body = self._templates.fragment(part.template, part.context)
            source, styles = self._templates.fragment("page.html", {"body": body}), True
        else:
            source, styles = part.context["html"], False
        with self._listening() as complaints, _without_collection():
            sheets = _write(self._render(str(source), self._style_sheets if styles else []))
        sheets.files = self._files
        for complaint in complaints:
            message = complaint.getMessage().replace(engine.PROJECT_URL, "")
            if code := re.match(r"\.notdef.*\(U\+(\w+)\)", message, re.DOTALL):
                raise engine.MissingGlyphError(chr(int(code[1], 16)), part.label)
            if complaint.levelno >= logging.ERROR:
                raise CalcdocError(f"{part.label}: {message[:300]}")
        return sheets

    def _render(self, source: str, style_sheets: list[Any]) -> Any:
        html = self._weasyprint.HTML(
            string=source, base_url=engine.PROJECT_URL, url_fetcher=self._fetcher
        )
        return html.render(font_config=self._fonts, stylesheets=style_sheets)

    def _noted(self, name: str) -> bytes:
        content = self._read(name)
        self._files[name] = digest(content)
        return content

    def _style_sheet(self, text: Text) -> Any:
        with self._listening() as complaints:
            sheet = self._weasyprint.CSS(
                string=text.source,
                base_url=engine.url_of(text.file),
                url_fetcher=self._fetcher,
                font_config=self._fonts,
            )
        if complaints:
            raise ProjectError(_css_problem(text.file, each.getMessage()) for each in complaints)
        return sheet

    @contextmanager
    def _listening(self) -> Iterator[list[logging.LogRecord]]:
        """WeasyPrint only logs what it leaves out, and carries on."""
        complaints: list[logging.LogRecord] = []

        def keep(record: logging.LogRecord) -> bool:
            if record.levelno >= logging.WARNING:
                complaints.append(record)
            return False

        logger = logging.getLogger("weasyprint")
        level = logger.level
        logger.setLevel(logging.WARNING)
        logger.addFilter(keep)
        self._refusals.clear()
        try:
            yield complaints
        except OSError as error:  # It copies a project's fonts to the temporary folder.
            raise CalcdocError(f"cannot write a temporary file: {error.strerror}.") from None
        finally:
            logger.removeFilter(keep)
            logger.setLevel(level)
        if self._refusals:
            raise self._refusals[0]


def _css_problem(file: str, message: str) -> Problem:
    place = re.search(r" at (\d+):\d+", message)
    cause = message.replace(place[0], "") if place else message
    return Problem(file, int(place[1]) if place else None, cause.replace("Ignored", "cannot use"))


@contextmanager
def _without_collection() -> Iterator[None]:
    """Boxes all live until the part is done: looking for garbage among them is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _write(document: Any) -> Sheets:
    width = max(page.width for page in document.pages)
    height = max(page.height for page in document.pages)
    sheets = Sheets(b"", (round(width * _POINTS, 3), round(height * _POINTS, 3)))
    for number, page in enumerate(document.pages):
        _take_places(page, number, sheets)
    document.fonts = fonts = internals.WithheldFonts(lambda file: _shipped_faces().get(file[:256]))
    sheets.pdf = document.write_pdf(finisher=partial(_tidy, sheets))
    sheets.faces = [Face(*face) for face in fonts.withheld()]
    return sheets


def _tidy(sheets: Sheets, document: Any, pdf: Any) -> None:
    """Tidy each page now, once, to spare every later build from doing so for its digest."""
    for reference in pdf.page_references:
        page = pdf.objects[int(reference.split()[0])]
        content = pdf.objects[int(page["Contents"].split()[0])]
        lines = (each if isinstance(each, bytes) else str(each).encode() for each in content.stream)
        operators, names = tidy(b"\n".join(lines))
        if names:
            content.stream = [operators]
        sheets.names.append(names)


def _take_places(page: Any, number: int, sheets: Sheets) -> None:
    """Move a page's anchors, inner links and bookmarks to `sheets`: they may cross parts."""

    def area(name: str, left: float, top: float, right: float, bottom: float) -> Area:
        edges = left, page.height - bottom, right, page.height - top
        return Area(name, number, *(round(edge * _POINTS, 2) for edge in edges))

    sheets.anchors += [area(name, *edges) for name, edges in page.anchors.items()]
    sheets.headings += [area(plain(label), *at, *at) for _, label, at, _ in page.bookmarks]
    for kind, target, edges, box in page.links:
        if kind != "internal" or (field := internals.link_attribute(box, "data-stamp")) is None:
            continue
        place = area(target, *edges)
        if field:
            line = number, place.left, place.right, place.bottom
            look = internals.text_align(box), internals.text_style(box)
            sheets.slots.append(Slot(field, target, *line, *look))
        else:
            sheets.links.append(place)
    page.links = [link for link in page.links if re.match("https?:|mailto:", link[1])]
    page.anchors, page.bookmarks = {}, []


@cache
def _shipped_faces() -> dict[bytes, str]:
    """By their table directories, which hold a checksum of every table."""
    faces = {}
    for name, file in FACES.items():
        with file.open("rb") as font:
            faces[font.read(256)] = name
    return faces
