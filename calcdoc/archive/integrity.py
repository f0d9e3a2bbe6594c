"""Compare a package with its own digests, and look for whatever is laid over its pages."""

from collections.abc import Collection, Iterator, Sequence
from difflib import SequenceMatcher
from typing import Any

from pikepdf import Array, Dictionary, Name, Pdf

from calcdoc.archive.findings import Kind, Report, listed, sheets
from calcdoc.archive.fingerprint import Fingerprint
from calcdoc.archive.manifest import MANIFEST, OUTLINE, PROJECT, RESULTS, Box
from calcdoc.archive.markups import annotations, is_markup
from calcdoc.archive.reader import Archive

_SLACK = 6.0
"""How far, in points, a signature made with another program may stray from the seal box."""


def check_digests(archive: Archive, pages: Sequence[Fingerprint], report: Report) -> None:
    for name, what in archive.altered().items():
        kind = Kind.RESULTS if name in (RESULTS, OUTLINE) else Kind.INPUTS
        report.add(kind, [f"{name.removeprefix(PROJECT)} {what}."])
    manifest = archive.manifest
    own = {MANIFEST, RESULTS, OUTLINE, *(PROJECT + name for name in manifest.files)}
    added = [name for name in archive.attachments if name not in own]
    report.add(Kind.INPUTS, [f"the attachment {name} has been added." for name in added])
    expected = [sheet.sha256 for sheet in manifest.sheets]
    labels = [sheet.label for sheet in manifest.sheets]
    report.add(Kind.PAGES, changes(expected, [page.whole for page in pages], labels))


def changes(
    expected: list[str], found: list[str], labels: Sequence[str], altered: str = "altered"
) -> Iterator[str]:
    """How the pages that were found differ from those expected, given the digests of both."""

    def named(indices: list[int], what: str) -> str:
        titles = listed((" ".join(labels[index].split()) for index in indices), 4)
        verb = "are" if indices[1:] else "is"
        return f"{sheets(index + 1 for index in indices)} ({titles}) {verb} {what}."

    outcome: dict[str, list[int]] = {altered: [], "missing": [], "out of order": []}
    added: list[int] = []
    present, known = set(found), set(expected)
    for tag, a, b, c, d in SequenceMatcher(None, expected, found, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        gone = [index for index in range(a, b) if expected[index] not in present]
        new = [n for n in range(c, d) if found[n] not in known or found.count(found[n]) > 1]
        outcome["out of order"] += [index for index in range(a, b) if index not in gone]
        outcome[altered] += gone[: len(new)]
        outcome["missing"] += gone[len(new) :]
        added += new[len(gone) :]
    yield from (named(indices, what) for what, indices in outcome.items() if indices)
    if added:
        places = sheets(index + 1 for index in added).replace("sheet", "page")
        yield f"{places} of the file {'were' if added[1:] else 'was'} added."


def coverings(pdf: Pdf, seal: Box | None, signatures: Collection[tuple[int, int]]) -> Iterator[str]:
    """What calcdoc never writes, and a digest that was made anew therefore cannot excuse.

    `signatures` are the objects that were validated as such. A reviewer's markups are let by.
    """
    found: dict[str, list[int]] = {}
    for number, page in enumerate((page.obj for page in pdf.pages), 1):
        media = page.get("/MediaBox")
        if _edges(page.get("/CropBox", media)) != _edges(media) or _edges(media)[:2] != [0, 0]:
            found.setdefault("cropped", []).append(number)
        if page.get("/Rotate", 0) != 0:
            found.setdefault("turned", []).append(number)
        if _has_actions(page):
            found.setdefault("given a script", []).append(number)
        for each in annotations(page):
            if not is_markup(each) and (what := _covers(each, number, seal, signatures)):
                found.setdefault(f"covered by {what}", []).append(number)
    for what, numbers in found.items():
        yield f"{sheets(numbers)} {'have' if len(set(numbers)) > 1 else 'has'} been {what}."
    root: Any = pdf.Root
    opening = root.get("/OpenAction")
    if (
        _has_actions(root)
        or _holds(root.get("/Names"), "/JavaScript")
        or (isinstance(opening, Dictionary) and opening.get("/S") != Name.GoTo)
    ):
        yield "a script has been added, which may change what a reader shows."
    if "/Collection" in root or _holds(root.get("/AcroForm"), "/XFA"):
        yield "the file has been made a portfolio or a form, which a reader shows in their place."


def _holds(mapping: Any, key: str) -> bool:
    return isinstance(mapping, Dictionary) and key in mapping


def _has_actions(holder: Any) -> bool:
    return isinstance(actions := holder.get("/AA"), Dictionary) and bool(actions.keys())


def _edges(box: Any) -> list[float]:
    try:
        left, bottom, right, top = (round(float(edge), 2) for edge in box)
    except (TypeError, ValueError):
        return []
    return [min(left, right), min(bottom, top), max(left, right), max(bottom, top)]


def _covers(
    annotation: Any, sheet: int, seal: Box | None, signatures: Collection[tuple[int, int]]
) -> str:
    kind = annotation.get("/Subtype")
    if kind == Name.Link and "/AP" not in annotation and _border(annotation) == 0:
        return ""
    parent = annotation.get("/Parent")
    value = annotation.get("/V", parent.get("/V") if isinstance(parent, Dictionary) else None)
    if kind != Name.Widget or getattr(value, "objgen", None) not in signatures:
        return f"an annotation ({str(kind).lstrip('/')[:40]})"
    if not (edges := _edges(annotation.get("/Rect"))):
        return ""
    left, bottom, right, top = edges
    if left == right or bottom == top:
        return ""
    if seal and sheet == seal[0]:
        beyond = seal[1] - left, seal[2] - bottom, right - seal[3], top - seal[4]
        if max(beyond) <= _SLACK:
            return ""
    return "a signature outside the seal box"


def _border(annotation: Any) -> Any:
    style, border = annotation.get("/BS"), annotation.get("/Border")
    if isinstance(style, Dictionary):
        return style.get("/W", 1)
    return border[2] if isinstance(border, Array) and len(border) > 2 else 1
