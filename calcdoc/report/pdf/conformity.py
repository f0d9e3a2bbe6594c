"""Find what a project brings to its pages that PDF/A forbids, and say so on the cover."""

import io
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from pikepdf import Name, Pdf

from calcdoc.report.parts import anchor
from calcdoc.report.pdf import pdfa
from calcdoc.report.pdf.attachments import attachments
from calcdoc.report.pdf.caption import Line, caption
from calcdoc.report.pdf.join import Package

if TYPE_CHECKING:
    from calcdoc.project import Results

_MARGIN, _BASELINE = 56.0, 26.0


def obstacles(joined: Package, results: "Results") -> dict[str, str]:
    """By the file's name, the rest of a sentence that says what is wrong with it."""
    found = dict(_cmyk(results.project.files.used))
    for id, outside in attachments(results.calculations):
        if outside.file not in found:
            _, sheets = joined.parts[joined.anchors[anchor(id)].page]
            source = results.project.files.read_bytes(outside.file)
            if why := _outside(joined.pdf, sheets, source):
                found[outside.file] = why
    return dict(sorted(found.items()))


def _cmyk(files: dict[str, bytes]) -> Iterator[tuple[str, str]]:
    """The output intent is RGB."""
    for name, content in files.items():
        is_cmyk = name.lower().endswith((".css", ".html", ".svg")) and b"device-cmyk" in content
        if content.startswith(b"\xff\xd8"):
            from PIL import Image

            with suppress(OSError), Image.open(io.BytesIO(content)) as image:
                is_cmyk = image.mode == "CMYK"
        if is_cmyk:
            yield name, "is in CMYK colour"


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
