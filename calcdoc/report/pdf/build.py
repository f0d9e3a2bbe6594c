"""Results to a PDF: list the parts, lay them out, join them, and save."""

import io
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from pikepdf import Dictionary, ObjectStreamMode, StreamDecodeLevel

from calcdoc.errors import CalcdocError, InputError, Problem, ProjectError
from calcdoc.inputs.files import ProjectFiles, decode
from calcdoc.report import package
from calcdoc.report.assets import look_of
from calcdoc.report.parts import Part
from calcdoc.report.pdf.attachments import draw_attachments
from calcdoc.report.pdf.engine import MissingGlyphError
from calcdoc.report.pdf.join import Package, join
from calcdoc.report.pdf.pieces import pieces
from calcdoc.report.pdf.pool import Pool
from calcdoc.report.pdf.stamps import anchors_of, stamps
from calcdoc.report.pdf.workers import Workers
from calcdoc.report.review import review_of
from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.project import Results


def assemble(
    results: "Results",
    *,
    workers: Workers,
    cache: bool,
    progress: Callable[[int, int], None] | None,
    meanwhile: Callable[[], object] = lambda: None,
) -> Package:
    project, settings = results.project, results.project.settings
    review = review_of(results)
    whole = package.parts(settings, results.calculations, review, results.version)
    parts = [piece for part in whole for piece in pieces(part)]
    title_block = Part("Title block", "title-block.html", package.identity(settings))
    look = look_of(project)
    try:
        pool = Pool(look, project.files.read_bytes, workers, cache=cache)
        frame, *sheets = pool.lay_out([title_block, *parts], progress, meanwhile)
        laid_out, anchors = list(zip(parts, sheets, strict=True)), anchors_of(sheets)
        stamped = pool.lay_out(stamps(laid_out, frame, anchors, review.marked, review.mark))
    except MissingGlyphError as error:
        raise _where_typed(error, project.files) from None
    except ProjectError as error:
        label = project.files.label
        raise ProjectError(replace(p, file=label(p.file)) for p in error.problems) from None
    joined = join(laid_out, frame, stamped, anchors, cache=cache)
    draw_attachments(joined, results.calculations, project.files.read_bytes)
    pdf = joined.pdf
    pdf.docinfo["/Title"] = f"{settings.project.name}: structural calculations"
    pdf.docinfo["/Creator"] = f"calcdoc {__version__}"
    if author := settings.project.firm or settings.project.prepared_by:
        pdf.docinfo["/Author"] = author
    pdf.Root.Lang = "en"
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    return joined


def _where_typed(error: MissingGlyphError, files: ProjectFiles) -> CalcdocError:
    for name, content in files.used.items():
        with suppress(InputError):  # Not text.
            before, found, _ = decode(content).partition(error.character)
            if found and b"\0\0\0" not in content:
                line = before.count("\n") + 1
                return ProjectError([Problem(files.label(name), line, error.cause)])
    return error


def save(joined: Package) -> bytes:
    """Nothing from the clock or from chance is written: the file's id is a digest of it."""
    output = io.BytesIO()
    joined.pdf.save(
        output,
        min_version="1.7",
        deterministic_id=True,
        object_stream_mode=ObjectStreamMode.generate,
        stream_decode_level=StreamDecodeLevel.generalized,
    )
    return output.getvalue()
