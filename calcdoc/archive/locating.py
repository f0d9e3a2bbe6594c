"""Find the numbered steps on a sheet from its words and their places, as a reader does.

It asks only that a step's number stands left of its description, so it serves every release.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.archive.markups import Box, Markup

_NEAR = 4.0
"""How far, in points, a markup may miss a step's ink."""
_ROW_GAP = 9.0
_RELATIONS = set("=<>≤≥≠")
_CONTINUING = set("=+−×<>≤≥")


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    left: float
    bottom: float
    right: float
    top: float
    size: float
    letters: tuple[tuple[str, float], ...]
    """Each with the place of its middle."""

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


@dataclass(frozen=True, slots=True)
class Row:
    """Where a step is printed."""

    number: int
    label: Word
    bottom: float
    top: float
    text: str


def words_of(page: Any) -> list[Word]:
    """`page` is PDFium's."""
    from pypdfium2 import raw

    text = page.get_textpage()
    runs: list[list[tuple[str, Box, float]]] = [[]]
    for index in range(text.count_chars()):
        letter = chr(raw.FPDFText_GetUnicode(text, index))
        if letter.isspace() or not letter.isprintable():
            runs.append([])
            continue
        box, size = text.get_charbox(index), raw.FPDFText_GetFontSize(text, index)
        if runs[-1] and (runs[-1][-1][2] != size or not -3 < box[0] - runs[-1][-1][1][2] < 3.5):
            runs.append([])
        runs[-1].append((letter, box, size))
    return [_word(run) for run in runs if run]


def _word(run: list[tuple[str, Box, float]]) -> Word:
    letters = tuple((letter, (box[0] + box[2]) / 2) for letter, box, _ in run)
    lefts, bottoms, rights, tops = zip(*(box for _, box, _ in run), strict=True)
    text, size = "".join(letter for letter, _ in letters), round(run[0][2], 2)
    return Word(text, min(lefts), min(bottoms), max(rights), max(tops), size, letters)


def quoted(words: Sequence[Word], spans: Iterable[Box]) -> str:
    """The text under a highlight."""
    pieces = [
        "".join(letter for letter, x in word.letters if left <= x <= right)
        for left, bottom, right, top in spans
        for word in words
        if bottom <= word.middle <= top
    ]
    return " ".join(filter(None, pieces))


def line_at(words: Sequence[Word], y: float) -> list[Word]:
    """The words of the line that is nearest to a height, from the left."""
    near = [word for word in words if word.bottom - _NEAR <= y <= word.top + _NEAR]
    middle = min((word.middle for word in near), key=lambda m: abs(m - y), default=y)
    return sorted((w for w in near if abs(w.middle - middle) < _NEAR), key=lambda w: w.left)


def rows_of(sheets: Sequence[Sequence[Word]], descriptions: Mapping[int, str]) -> list[list[Row]]:
    """The steps on each sheet of one calculation.

    Those with known descriptions show how a step's number is set, and that finds the others.
    """
    numbers = [[w for w in words if w.text.isascii() and w.text.isdigit()] for words in sheets]
    sure = [
        word
        for words, found in zip(sheets, numbers, strict=True)
        for word in found
        if (description := descriptions.get(int(word.text))) is not None
        and _opens(_after(words, word), description)
    ]
    if not sure:
        return [[] for _ in sheets]
    [(size, _)] = Counter(word.size for word in sure).most_common(1)
    sure = [word for word in sure if word.size == size]

    def is_label(word: Word) -> bool:
        return word.size == size and any(
            abs(word.left - other.left) < 1.5 or abs(word.right - other.right) < 1.5
            for other in sure
        )

    rows = []
    for words, found in zip(sheets, numbers, strict=True):
        labels = [word for word in found if is_label(word) and _stands_apart(words, word)]
        rows.append([_row(words, label, labels) for label in labels])
    return rows


def beside(markup: Markup, rows: Sequence[Row], width: float) -> Row | None:
    """The step that a markup points at, or else the one that it most lies over."""
    (x, y), (left, bottom, right, top) = markup.point, markup.box
    # A sketch may stand left of the inputs; a margin is much narrower.
    rows = [row for row in rows if row.label.left - 12 <= x or row.label.left < width / 5]
    level = [row for row in rows if row.bottom - _NEAR <= y <= row.top + _NEAR]
    if not level and left <= x <= right and bottom <= y <= top:
        level = [row for row in rows if bottom <= row.label.middle <= top]
    if not level:
        return None
    column = max(row.label.left for row in level)
    return min(
        (row for row in level if row.label.left > column - 20),
        key=lambda row: (max(row.bottom - y, y - row.top, 0), abs(row.label.middle - y)),
    )


def _after(words: Sequence[Word], label: Word) -> list[Word]:
    level = (w for w in words if w.left > label.right and abs(w.middle - label.middle) < _NEAR)
    return sorted(level, key=lambda word: word.left)


def _opens(line: list[Word], description: str) -> bool:
    if not (opening := description.partition("`")[0].split()):
        return any("=" in word.text for word in line)
    return bool(line) and line[0].text[:4].casefold() == opening[0][:4].casefold()


def _stands_apart(words: Sequence[Word], label: Word) -> bool:
    """A figure in a clause or a formula has something just before it."""
    return bool(_after(words, label)) and not any(
        0 <= label.left - word.right < 4 and abs(word.middle - label.middle) < 2 * _NEAR
        for word in words
    )


def _row(words: Sequence[Word], label: Word, labels: Sequence[Word]) -> Row:
    neighbors = [w.left for w in labels if w.left > label.left + 20 and _level(w, label)]
    edge = min(neighbors, default=float("inf"))
    column = [word for word in words if label.left - 12 <= word.left < edge - 1]
    others = [word for word in labels if word is not label and abs(word.left - label.left) <= 20]
    indent = _after(words, label)[0].left
    own: list[Word] = []
    for band in _bands(column):
        if label in band:
            own = band
        elif own:
            if any(word in band for word in others) or not _continues(own, band, indent):
                break
            own = own + band
    line = " ".join(word.text for word in own if word is not label)
    return Row(int(label.text), label, min(w.bottom for w in own), max(w.top for w in own), line)


def _level(one: Word, other: Word) -> bool:
    return abs(one.middle - other.middle) < 2 * _NEAR


def _bands(words: Sequence[Word]) -> Iterator[list[Word]]:
    """From the top down, the words that no white line runs between, in the order they were set."""
    bands: list[list[int]] = []
    bottom = float("inf")
    for index in sorted(range(len(words)), key=lambda n: -words[n].top):
        if words[index].top < bottom:
            bands.append([])
        bands[-1].append(index)
        bottom = min(bottom, words[index].bottom)
    return ([words[index] for index in sorted(band)] for band in bands)


def _continues(own: list[Word], band: list[Word], indent: float) -> bool:
    """More of a description or of its equation, and not a heading, a check or a note."""
    gap = min(word.bottom for word in own) - max(word.top for word in band)
    first = min(band, key=lambda word: word.left)
    if gap > _ROW_GAP or first.left < indent - 2:
        return False
    has_equation = any(_RELATIONS & set(word.text) for word in own)
    is_new = first.left < indent + 10 and first.text[0].isascii() and first.text[0].isupper()
    return first.text[0] in _CONTINUING or not is_new or not has_equation or gap < 2.5
