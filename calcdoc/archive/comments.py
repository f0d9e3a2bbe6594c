"""Turn a reviewer's markups into review comments, each on what it stands beside."""

import re
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pypdfium2
from pydantic import ValidationError

from calcdoc.archive import locating, stored
from calcdoc.archive.extract import restored
from calcdoc.archive.fingerprint import fingerprints
from calcdoc.archive.locating import Row, Word
from calcdoc.archive.manifest import sha256
from calcdoc.archive.markups import Markup, markups
from calcdoc.archive.reader import (
    UNREADABLE,
    Archive,
    bounded,
    damaged,
    has_manifest,
    open_pdf,
    read_package,
)
from calcdoc.archive.recalculation import recalculate
from calcdoc.errors import CalcdocError
from calcdoc.project import load_project
from calcdoc.project.comments import step_names
from calcdoc.record.calculation import Calculation
from calcdoc.record.items import Condition, Step
from calcdoc.ties import greatest

Entry = dict[str, str | int]
"""A comment as its file holds it."""


@dataclass(frozen=True)
class Gathered:
    comments: list[Entry]
    file: str | None
    """The file of comments that the package's project names."""


def gather(marked: Path, package: Path | None = None, *, trust: bool = False) -> Gathered:
    """`package` is the same package with its attachments, if the marked copy has lost them."""
    data, pdf = open_pdf(marked)
    try:
        with bounded():
            if package is None and not has_manifest(pdf):
                raise CalcdocError(
                    f"{marked} carries no project. If it is a copy of a package, without the"
                    " attachments, name the full one with --package."
                )
            found, digests = markups(pdf), [page.whole for page in fingerprints(pdf)]
    except UNREADABLE:
        raise damaged(marked) from None
    archive = read_package(package or marked)
    archive.require_intact()
    sheets = _sheets(archive, digests)
    if not sheets:
        raise CalcdocError(f"no page of {marked} is a sheet of the package in {archive.label}.")
    records, file = _records(archive, trust)
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            placer = _Placer(archive, document, sheets, records)
            return Gathered([placer.entry(each) for each in found], file)
    except (pypdfium2.PdfiumError, ValidationError):
        raise damaged(marked) from None


def _sheets(archive: Archive, digests: list[str]) -> dict[int, int]:
    """The sheet on each page. A reviewer may add a cover letter, or return only some sheets."""
    known = {sheet.sha256: number for number, sheet in enumerate(archive.manifest.sheets, 1)}
    found = {page: known[each] for page, each in enumerate(digests, 1) if each in known}
    if len(digests) == len(archive.manifest.sheets) and all(p == s for p, s in found.items()):
        return {page: page for page in range(1, len(digests) + 1)}  # Some viewers rewrite them
    return found


def _records(archive: Archive, trust: bool) -> tuple[dict[str, Calculation], str | None]:
    """A comment must name its step as this release does, whichever printed it."""
    with restored(archive) as file, suppress(CalcdocError):
        project = load_project(file)
        calculations = recalculate(project, trust).calculations
        return {each.id: each for each in calculations}, project.settings.comments
    return {}, None


class _Placer:
    def __init__(
        self,
        archive: Archive,
        document: pypdfium2.PdfDocument,
        sheets: dict[int, int],
        records: dict[str, Calculation],
    ) -> None:
        self.layout, self.document = archive.manifest.layout, document
        self.sheets, self.records = sheets, records
        self.stored = {c.id: c for c in stored.Results.model_validate(archive.results).calculations}
        self.words, self.rows = cache(self._words), cache(self._rows)

    def entry(self, markup: Markup) -> Entry:
        under = locating.quoted(self.words(markup.page), markup.spans)
        if sheet := self.sheets.get(markup.page):
            place = f"Reviewed sheet {sheet}"
            id, has_steps = self._calculation(markup, sheet)
            place += "" if has_steps else f", {self.layout.labels[sheet - 1]}"
        else:
            place, id, has_steps = f"Page {markup.page} of the marked copy", "", False
        width = self.document[markup.page - 1].get_width()
        row = locating.beside(markup, self.rows(id)[markup.page], width) if has_steps else None
        symbol = self._symbol(id, row) if row else ""
        place += f", step {row.number}" if row and not symbol else ""
        place += f", at “{_short(under)}”" if under and markup.text else ""
        place += ", in reply" * markup.is_reply
        wordless = markup.kind.capitalize() + (f": “{under}”" if under else ", with no words.")
        where = markup.name or (sheet, *map(round, markup.box))
        entry: Entry = {
            "calculation": id,
            "step": row.number if row and symbol else "",
            "symbol": symbol,
            "place": place,
            "by": markup.by,
            "date": markup.date,
            "comment": markup.text or wordless,
            "markup": "m" + sha256(repr((where, markup.by, markup.text)).encode())[:11],
        }
        return {key: value for key, value in entry.items() if value}

    def _words(self, page: int) -> list[Word]:
        return locating.words_of(self.document[page - 1])

    def _calculation(self, markup: Markup, sheet: int) -> tuple[str, bool]:
        """Whose sheet it is; or else, as in the summary, whose row the markup is on."""
        label = f"{self.layout.labels[sheet - 1]}  "
        for id, (first, last) in self.layout.places.items():
            if first <= sheet <= last and id in self.stored and label.startswith(f"{id}  "):
                return id, True
        line = [word.text for word in locating.line_at(self.words(markup.page), markup.point[1])]
        starts = [" ".join(line[start:]) + " " for start in (0, 1)]  # After a change mark
        named = [id for id in self.stored for text in starts if text.startswith(f"{id} ")]
        return max(named, key=len, default=""), False

    def _rows(self, id: str) -> dict[int, list[Row]]:
        first, last = self.layout.places[id]
        pages = [page for page, sheet in self.sheets.items() if first <= sheet <= last]
        descriptions = {step.number: step.description for step in self.stored[id].steps}
        found = locating.rows_of([self.words(page) for page in pages], descriptions)
        return dict(zip(pages, found, strict=True))

    def _symbol(self, id: str, row: Row) -> str:
        """The name that the printed step has now, if it can be told."""
        steps = self.stored[id].steps
        printed = next((step for step in steps if step.number == row.number), None)
        if id not in self.records:
            alike = [step for step in steps if printed and step.symbol == printed.symbol]
            if printed and alike[1:]:
                return f"{printed.symbol} ({alike.index(printed) + 1} of {len(alike)})"
            return printed.symbol if printed else ""
        names = step_names(self.records[id])
        if [(s.number, s.symbol) for s in self.records[id].steps] == [
            (s.number, s.symbol) for s in steps
        ]:
            return next((name for name, step in names.items() if step.number == row.number), "")
        likeness = dict(_likenesses(names, printed, row))
        return greatest(likeness, likeness.__getitem__, default="")


def _likenesses(
    names: dict[str, Step | Condition], printed: stored.Step | None, row: Row
) -> Iterator[tuple[str, tuple[float, ...]]]:
    """The steps of this release that may be the one which another printed."""
    for name, step in names.items():
        nearness = -abs(step.number - row.number)
        if printed and isinstance(step, Step) and step.symbol == printed.symbol:
            same_value = stored.identical([printed.value, printed.unit], [step.value, step.unit])
            same_words = step.note == printed.description
            if same_value or same_words or name == step.symbol:
                yield name, (same_value + same_words, nearness)
        elif not printed and isinstance(step, Condition):
            words = re.findall(r"[^\W\d_]+", re.sub("`.*?`", "", step.note))
            if words and re.search(".*".join(words), row.text):
                yield name, (len(words), nearness)


def _short(text: str) -> str:
    return text if len(text) <= 60 else text[:59] + "…"
