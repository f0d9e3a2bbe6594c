"""A schedule's rows, each with its id and its cells by name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from pydantic import BeforeValidator

from calcdoc.errors import InputError, Problem, suggest
from calcdoc.inputs import Model, OneOrMore, choice
from calcdoc.inputs.cells import Cell, Unreadable, text_of
from calcdoc.inputs.document import Node
from calcdoc.inputs.fields import Encoding
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.spreadsheets import Row, Sheet, column_letter, read_sheets
from calcdoc.project.schedule.decimals import Decimals
from calcdoc.project.schedule.headings import (
    ID_HEADINGS,
    find_column,
    find_header,
    heading,
    second_row,
)
from calcdoc.project.schedule.rows import Roles, split_number

_MERGED = Unreadable("", "the cell is merged with the one to its left. Give each its own value.")
_MOST_LISTED = 8


class ScheduleFile(Model):
    """Where a schedule is. `schedule: beams.csv` is short for `schedule: {file: beams.csv}`."""

    file: str
    """A CSV or XLSX file in the project folder."""
    sheet: str | None = None
    """The worksheet, if several could be the schedule."""
    id: OneOrMore[str] | None = None
    """The column that names the rows, or several to join. By default `id`, `Mark` or `Label`."""
    decimal: Annotated[Literal["point", "comma"], choice] | None = None
    """The decimal mark, where the file's numbers leave it in doubt."""
    encoding: Encoding = ""
    """Its code page, if it is not Unicode. By default the project's `encoding`."""
    ignore: OneOrMore[str] | None = None
    """Columns that are meant to go unused, though their names are like those of `values`."""


def _named(value: object) -> object:
    return {"file": value} if isinstance(value, str) else value


ScheduleInput = Annotated[
    ScheduleFile, BeforeValidator(_named, json_schema_input_type=ScheduleFile | str)
]


def _choose(
    sheets: list[Sheet], where: ScheduleFile, choices: Sequence[Sequence[str]]
) -> tuple[Sheet, int, int]:
    """The sheet, its header's place and its id column, by the first of `choices` that finds one."""
    if where.sheet is not None:
        names = [sheet.name for sheet in sheets if sheet.name]
        sheets = [sheet for sheet in sheets if sheet.name.lower() == where.sheet.lower()]
        if not sheets:
            raise InputError(f"there is no sheet '{where.sheet}'.{suggest(where.sheet, names)}")
    for headings in choices:
        found = [(s, at) for s in sheets if (at := find_header(s.rows, headings)) is not None]
        if len(found) > 1:
            names = [sheet.name for sheet, _ in found]
            raise InputError(
                f"several sheets could be the schedule ({', '.join(names)}). "
                f"Choose one: {{file: {where.file}, sheet: {names[0]}}}."
            )
        for sheet, start in found:
            return sheet, start, find_column(sheet.rows[start][1], *headings) or 0
    if where.id:
        raise InputError(f"'{where.file}' has no column headed '{where.id[0]}'.")
    raise InputError(
        f"'{where.file}' has no column headed 'id', 'Mark', 'Label' or 'Member ID' to name the "
        f"calculations. Say which does: {{file: {where.file}, id: HEADING}}."
    )


class Schedule:
    def __init__(self, files: ProjectFiles, where: ScheduleFile, preferred: str = "") -> None:
        """`preferred` is the column that the entry's own `id: $name` asks for."""
        self.files, self.where, self.file = files, where, files.label(where.file)
        usual = [*([[preferred]] if preferred else []), ["id"], ID_HEADINGS]
        choices: Sequence[Sequence[str]] = [where.id[:1]] if where.id else usual
        every = [name for names in choices for name in names]
        sheets = read_sheets(
            files, where.file, lambda cells: find_column(cells, *every) is not None, where.encoding
        )
        self.sheet, start, self.id_column = _choose(sheets, where, choices)
        (self.header_row, header), *rows = self.sheet.rows[start:]
        self.header = header
        self.headings = [heading(cell) for cell in header]
        if rows and (headings := second_row(header, rows[0][1], self.id_column)):
            self.headings, repeated = headings, [header, rows[0][1]]
        else:
            repeated = [header]
        self.rows = [(number, cells) for number, cells in rows if cells not in repeated]
        if not self.rows:
            raise InputError(f"'{where.file}' has no rows under its header.")
        typed = (p for _, cells in self.rows for p in enumerate(cells) if p[0] != self.id_column)
        mark = {"point": ".", "comma": ",", None: ""}[where.decimal]
        self._decimals = Decimals(typed, self.sheet.delimiter, mark)

    def _place(self, row: int, index: int) -> str:
        name = self.headings[index].name if index < len(self.headings) else ""
        place = f"row {row}, column {column_letter(index)}" + (f" ({name})" if name else "")
        return f"sheet '{self.sheet.name}', {place}" if self.sheet.name else place

    def _node(self, value: Cell, row: int, index: int) -> Node:
        return Node(value, self.file, None if self.sheet.name else row, self._place(row, index))

    def _aligned(self, problems: list[Problem]) -> Iterator[Row]:
        """The rows whose cells stand under their own headings."""
        width = max(index for index, each in enumerate(self.headings) if each.name) + 1
        peers = [row for row in self.rows if len(row[1]) <= len(self.header)][:100]
        for number, cells in self.rows:
            at, cause = None, ""
            if self.sheet.delimiter and any(cells[width:]):
                at = next(index for index in range(width, len(cells)) if cells[index])
                cause = "this is beyond the last heading."
            elif self.sheet.delimiter == "," and len(cells) > len(self.header):
                at = split_number(cells, self.headings, peers)
                cause = "the row is longer than the header: a comma may have cut this number."
            if at is None:
                yield number, (cells + [""] * width)[:width]
            else:
                cause += " Quote a value that holds the delimiter."
                problems.append(self._node("", number, at).problem(cause))

    def _settled(self, index: int, cell: Cell) -> Cell:
        """With its unit, and its decimal mark settled."""
        if cell and index != self.id_column:
            return self._decimals.settled(cell, index, self.headings[index].unit)
        return str(cell) if isinstance(cell, str) else cell

    def cell(self, row: Row, columns: list[int]) -> Node:
        """`columns` are all those that have the name that is asked for."""
        (number, cells), index = row, columns[-1]
        if len(columns) > 1:
            cause = f"another column is also called '{self.headings[index].name}'."
            return self._node(Unreadable("", cause), self.header_row, index)
        is_covered = (number, index) in self.sheet.covered
        return self._node(
            _MERGED if is_covered else self._settled(index, cells[index]), number, index
        )

    def _members(self, rows: list[Row], problems: list[Problem]) -> Iterator[Row]:
        """Whatever is passed over is told."""
        roles, passed = Roles([cells for _, cells in rows], self.id_column, self._settled), []
        for number, cells in rows:
            role = roles.of(cells, is_last=number == rows[-1][0])
            at = self._node("", number, self.id_column)
            if role in ("total", "caption"):
                passed.append(f"row {number} ('{text_of(next(filter(None, cells)))[:30]}')")
            elif role == "doubtful":
                cause = "this looks like a total, but no column adds up to it. Remove or rename it."
                problems.append(at.problem(cause))
            else:
                if role == "like a total":
                    self.files.notice(at.problem("this is calculated, but looks like a total."))
                yield number, cells
        if len(passed) == len(rows) and not problems:
            raise InputError(f"'{self.where.file}' has only totals and notes under its header.")
        if passed:
            more = len(passed) - _MOST_LISTED
            listed = ", ".join(passed[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")
            cause = f"passed over as a total, a group heading or a note: {listed}."
            self.files.notice(Problem(self.file, None, cause))

    def _id_columns(self, rows: list[Row]) -> list[int]:
        columns = []
        for name in self.where.id or ():
            if (column := find_column(self.header, name)) is None:
                raise InputError(f"'{self.where.file}' has no column headed '{name}'.")
            columns.append(column)
        # ETABS gives a label to a place on the plan, so it comes again on every story.
        story = find_column(self.header, "Story")
        repeats = len({cells[self.id_column] for _, cells in rows}) < len(rows)
        by_story = story is not None and repeats and find_column(self.header, "id") is None
        return columns or [*([story or 0] if by_story else []), self.id_column]

    def read(self, problems: list[Problem]) -> Iterator[tuple[Node, Mapping[str, Node]]]:
        """Each row's id cell, and its cells by column name."""
        ignored = {heading(name).name.lower() for name in self.where.ignore or ()}
        columns: dict[str, list[int]] = {}
        for index, (name, _) in enumerate(self.headings):
            if name and name.lower() not in ignored:
                columns.setdefault(name, []).append(index)
        rows = list(
            self._members([row for row in self._aligned(problems) if any(row[1])], problems)
        )
        id_columns = self._id_columns(rows)
        for number, cells in rows:
            id = self.cell((number, cells), [self.id_column])
            if len(id_columns) > 1 and id.value:
                id = replace(id, value="-".join(text_of(cells[index]) for index in id_columns))
            yield id, _Cells(self, (number, cells), columns)


@dataclass(frozen=True)
class _Cells(Mapping[str, Node]):
    """One row. An export has many columns that nobody asks for, so each is read when it is."""

    schedule: Schedule
    row: Row
    columns: dict[str, list[int]]

    def __getitem__(self, name: str) -> Node:
        return self.schedule.cell(self.row, self.columns[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)
