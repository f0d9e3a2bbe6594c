"""A table as LaTeX that stays on the paper: as it is, or smaller and wrapped, or in parts."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.report.columns import column_groups
from calcdoc.report.math import glyphs

_LINE = 480.0
"""In points, on either paper. Wrapped columns are shares of whatever the line really is."""
_NORMAL, _SMALL = 12.0, 10.5
"""Points for an em of the PDF's text, with room for Computer Modern's wider letters and bold."""
_GAP, _SMALL_GAP = 12.0, 6.0
_READABLE = 6.0
_RAGGED = {"l": r"\raggedright ", "c": r"\centering ", "r": r"\raggedleft "}


class Cell(NamedTuple):
    tex: str
    words: Sequence[str]
    """Those of its text that cannot be broken."""


def table(rows: Sequence[Sequence[Cell]], aligned: str, depth: int = 0) -> str:
    """The first row is the head. `aligned` has l, c or r for each column."""
    room, columns = _LINE - 25 * depth, list(zip(*rows, strict=True))
    whole = [[glyphs.width(" ".join(cell.words)) for cell in column] for column in columns]
    if sum(_NORMAL * max(widths) + _GAP for widths in whole) <= room:
        return _longtable(aligned, [" & ".join(cell.tex for cell in row) + r" \\" for row in rows])
    most = [_SMALL * max(widths) + _SMALL_GAP for widths in whole]
    least = []
    for column, widths in zip(columns, whole, strict=True):
        longest = max((glyphs.width(word) for cell in column for word in cell.words), default=0)
        body = min(max(widths[1:], default=0), _READABLE)
        least.append(min(_SMALL * max(longest, body, 1) + _SMALL_GAP, 0.6 * room))
    parts = []
    for group in column_groups(least, room):
        wanted = [max(most[n] - least[n], 0) for n in group]
        given = min((room - sum(least[n] for n in group)) / (sum(wanted) or 1), 1)
        shares = [(least[n] + given * more) / room for n, more in zip(group, wanted, strict=True)]
        form = "".join(rf"p{{\dimexpr{share:.3f}\linewidth-2\tabcolsep}}" for share in shares)
        lines = [
            " & ".join(_RAGGED[aligned[n]] + row[n].tex for n in group) + r" \tabularnewline"
            for row in rows
        ]
        parts.append(_longtable(form, lines))
    return "{\\small\\setlength{\\tabcolsep}{3pt}\n" + "\n".join(parts) + "\n}"


def _longtable(form: str, lines: list[str]) -> str:
    body = "\n".join([lines[0], r"\hline", *lines[1:]])
    return f"\\begin{{longtable}}[l]{{{form}}}\n{body}\n\\end{{longtable}}"
