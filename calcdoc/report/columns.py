"""Split a table that is too wide for a sheet into several, one below the other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from markdown_it.token import Token


def column_groups(least: Sequence[float], room: float) -> list[list[int]]:
    """The columns of each part, given the least width of each. The first names the rows in all."""
    if sum(least) <= room:
        return [list(range(len(least)))]
    fewest = _filled(least, room, room)
    # As many parts, but evenly filled: the last would otherwise hold a column or two.
    trials = (_filled(least, room, room * share / 20) for share in range(10, 20))
    return next((groups for groups in trials if len(groups) == len(fewest)), fewest)


def _filled(least: Sequence[float], room: float, limit: float) -> list[list[int]]:
    repeated = [0] if least[0] <= 0.4 * room else []
    groups = [list(repeated)]
    for index in range(len(repeated), len(least)):
        if groups[-1] != repeated and sum(least[n] for n in [*groups[-1], index]) > limit:
            groups.append(list(repeated))
        groups[-1].append(index)
    return groups


@dataclass(frozen=True, slots=True)
class Grid:
    """A Markdown table."""

    rows: list[list["Token"]]
    """The content of each cell. The first row is the head."""
    aligned: list[str]
    """Each column's `left`, `center` or `right`."""
    depth: int
    """How many lists and quotations it is inside."""


def with_grids(tokens: Sequence["Token"]) -> Iterator["Token | Grid"]:
    """The tokens, with each table's gathered into one."""
    grid, depth = None, 0
    for token in tokens:
        if token.type == "table_open":
            grid = Grid([], [], depth)
        elif grid is None:
            depth += token.nesting * (token.tag in ("ul", "ol", "blockquote"))
            yield token
        elif token.type == "tr_open":
            grid.rows.append([])
        elif token.type == "th_open":
            grid.aligned.append(str(token.attrs.get("style", "left")).rpartition(":")[2])
        elif token.type == "inline":
            grid.rows[-1].append(token)
        elif token.type == "table_close":
            yield grid
            grid = None


def unbreakable(cell: "Token") -> list[str]:
    """The words and formulas of a cell."""
    return [
        piece
        for part in cell.children or ()
        for piece in (
            [part.content]
            if part.type in ("math", "code_inline")
            else str(part.attrs.get("href", part.content)).split()
        )
    ]
