"""Find what a project brings to its pages that PDF/A forbids, and say so on the cover."""

import base64
import html
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING
from urllib.parse import unquote_to_bytes

from pikepdf import Name, Pdf

from calcdoc.report.parts import anchor
from calcdoc.report.pdf import pdfa
from calcdoc.report.pdf.attachments import attachments
from calcdoc.report.pdf.caption import Line, caption
from calcdoc.report.pdf.join import Package

if TYPE_CHECKING:
    from calcdoc.project import Results

_DATA_URL = re.compile(r"""data:([^,"'()]{0,200}),([^"'()]*)""", re.IGNORECASE)
_MARGIN, _BASELINE = 56.0, 26.0


def obstacles(joined: Package, results: "Results") -> dict[str, str]:
    """By the file's name, the rest of a sentence that says what is wrong with it."""
    found = {
        name: "is in CMYK color"
        for name, content in results.project.files.used.items()
        if _in_cmyk(content, is_styled=name.lower().endswith((".css", ".html", ".svg")))
    }
    for id, outside in attachments(results.calculations):
        if outside.file not in found:
            _, sheets = joined.parts[joined.anchors[anchor(id)].page]
            source = results.project.files.read_bytes(outside.file)
            if why := _outside(joined.pdf, sheets, source):
                found[outside.file] = why
    return dict(sorted(found.items()))


def _in_cmyk(content: bytes, *, is_styled: bool, depth: int = 0) -> bool:
    """The output intent is RGB. An SVG file or a style sheet may hold pictures of its own."""
    if content.startswith((b"\xff\xd8", b"II*\0", b"MM\0*")):
        from PIL import Image

        with suppress(OSError), Image.open(io.BytesIO(content)) as image:
            return image.mode == "CMYK"
    text = content.decode("latin-1") if is_styled and depth < 5 else ""
    return "device-cmyk" in text.lower() or any(
        _in_cmyk(inner, is_styled=True, depth=depth + 1) for inner in _embedded(text)
    )


def _embedded(text: str) -> Iterator[bytes]:
    for found in _DATA_URL.finditer(text):
        with suppress(ValueError):
            data = unquote_to_bytes(html.unescape(found[2]))
            yield base64.b64decode(data + b"==") if "base64" in found[1].lower() else data


def _outside(pdf: Pdf, sheets: range, source: bytes) -> str:
    """The sheets are validated as they are drawn, whatever the file claims for itself."""
    from pikepdf.pdfa import check

    with Pdf.open(io.BytesIO(source)) as original:
        if Name.OCProperties in original.Root:
            return "has layers, which cannot be shown to conform"
    with Pdf.new() as trial:
        for index in sheets:
            trial.pages.append(pdf.pages[index])
            if Name.Annots in (page := trial.pages[-1].obj):
                del page.Annots
        pdfa.declare(trial, None, conforms=True)
        report = check(trial, "3b")
    if report.violations:
        return f"does not conform ({report.violations[0].message[:120]})"
    if report.findings:
        return f"cannot be shown to conform ({report.findings[0].message[:120]})"
    return ""


def disclaim(joined: Package, files: list[str]) -> None:
    cover = joined.pdf.pages[0]
    width, height = (float(edge) for edge in cover.mediabox.as_list()[2:])
    slot = Line(_MARGIN, width - _MARGIN, _BASELINE, "DejaVuSans", 7, "left")
    line = f"This file is not PDF/A, because of {', '.join(files)}."
    form = caption(joined.pdf, [(line, slot)], width, height)
    cover.add_resource(form, Name.XObject, Name.NotPdfA)
    cover.contents_add(b"q /NotPdfA Do Q\n")
