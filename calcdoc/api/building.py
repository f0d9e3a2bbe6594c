"""From a project to its package in a file, for the command and for the API.

Importing this is quick, so that a worker loads WeasyPrint while the project is being read.
"""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.errors import CalcdocError
from calcdoc.report.pdf.workers import Workers

if TYPE_CHECKING:
    from calcdoc.project import Results

_FORMATS = {".pdf": "pdf", ".docx": "word", ".html": "html", ".htm": "html"}


@dataclass(frozen=True, slots=True)
class Written:
    results: "Results"
    path: Path
    notes: tuple[str, ...]
    """What the user should be told."""


def write_package(
    source: "Path | Results",
    output: Path | None = None,
    *,
    trust: bool = False,
    since: Path | None = None,
    attachments: bool = True,
    jobs: int | None = None,
    cache: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> Written:
    """`source` is a project's path, or its results. The suffix of `output` chooses the format."""
    format = _FORMATS.get(output.suffix.lower()) if output else "pdf"
    if format is None:
        raise CalcdocError(f"cannot write {output}: the name must end in .pdf, .docx or .html.")
    with Workers(jobs) as workers:
        if format == "pdf":
            workers.start_early()
        from calcdoc.changes.baseline import set_baseline, since_note

        is_kept = cache and format == "pdf"
        results = _calculate(source, trust, is_kept) if isinstance(source, Path) else source
        project = results.project
        output = output or project.default_output
        if since:
            from calcdoc.archive.diff import baseline_at

            set_baseline(project, baseline_at(since, project, output, trust=trust))
        if format == "pdf":
            from calcdoc.archive.package import build_package

            built = build_package(
                results, attachments=attachments, jobs=workers, cache=cache, progress=progress
            )
            data, notes = built.pdf, built.notes
        elif format == "word":
            from calcdoc.report.word import build_docx

            data, notes = build_docx(results), ()
        else:
            from calcdoc.report.web import build_html

            data, notes = build_html(results).encode(), ()
    project.write_output(output, data)
    return Written(results, output, (*notes, *since_note(project)))


def _calculate(path: Path, trust: bool, is_kept: bool) -> "Results":
    from calcdoc.project.project import load_project, run_from_cache

    project = load_project(path)
    return run_from_cache(project) if is_kept and not trust else project.run(trust=trust)
