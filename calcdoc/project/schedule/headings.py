"""Find a schedule's header, the column that names its rows, and the units under it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.inputs.cells import Cell, text_of
from calcdoc.inputs.spreadsheets import Row
from calcdoc.units.reader import narrow
from calcdoc.units.spellings import names_a_unit

ID_HEADINGS = (
    "Mark", "Member ID", "Label", "Member Label", "Member Mark", "Member Name", "Beam ID",
    "Column ID", "Unique Name", "Type Mark", "Member", "Frame",
)  # fmt: skip
"""What other programs call the id, in the order that they are preferred if there is no `id`."""

_HEADING = re.compile(r"(?P<name>.*?)(?: ?[(\[] ?(?P<unit>.*?) ?[)\]]|, ?(?P<after>.+))?[:*]?")
_NO_UNIT = re.compile(r"(?i)[-–—]*|text|unitless|yes/no|none|n/a|no units?|dimensionless|ratio")
_NUMBER = re.compile(r"[-+−]?\.?\d(?!/[^\d])")


class Heading(NamedTuple):
    name: str
    unit: str


def heading(cell: Cell) -> Heading:
    match = _HEADING.fullmatch(narrow(text_of(cell)))
    assert match
    unit = match["unit"] or match["after"] or ""
    name = re.sub(r"[ -]+", "_", match["name"].strip())
    return Heading(name, "" if _NO_UNIT.fullmatch(unit) else unit)


def _key(cell: Cell) -> str:
    return re.sub(r"[_.]", "", heading(cell).name).lower()


def find_column(cells: Sequence[Cell], *names: str) -> int | None:
    """That of the first of the names to head one."""
    keys = [_key(cell) if cell else "" for cell in cells]
    return next((keys.index(key) for key in map(_key, names) if key in keys), None)


def find_header(rows: Sequence[Row], names: Sequence[str]) -> int | None:
    """Its place among the rows. A title block may hold a `Mark` too, but is narrower."""
    found = (n for n, (_, cells) in enumerate(rows) if find_column(cells, *names) is not None)
    if len(names) == 1:
        return next(found, None)

    def words(place: int) -> int:
        return sum(bool(cell) and not is_number(cell) for cell in rows[place][1])

    return max((place for place in found if place < 100), key=words, default=None)


def is_number(cell: Cell) -> bool:
    return bool(_NUMBER.match(text_of(cell)))


def second_row(header: list[Cell], cells: list[Cell], id_column: int) -> list[Heading] | None:
    """The headings, if the row under the header gives their units or divides a group of them."""
    header = header + [""] * (len(cells) - len(header))
    own = {
        index: text_of(cell).strip("()[]")
        for index, cell in enumerate(cells)
        if cell and cell != header[index]
    }
    if not own or not _NO_UNIT.fullmatch(own.get(id_column, "")):
        return None
    if any(map(is_number, own.values())):
        return None
    # ETABS and SAP2000 mean the metric ton.
    units = {index: re.sub("(?i)tonf", "tf", text) for index, text in own.items()}
    if any(re.search(r"(?i)\b(ft|in|kip|lb)", text) for text in own.values()):
        units = own
    known = [text for text in units.values() if _NO_UNIT.fullmatch(text) or names_a_unit(text)]
    headings = [heading(cell) for cell in header]
    if 2 * len(known) >= len(own):
        for index, text in units.items():
            if not _NO_UNIT.fullmatch(text):
                headings[index] = headings[index]._replace(unit=text)
    elif any(not header[index] for index in own if index):
        unit = ""
        for index in own:
            unit = headings[index].unit if header[index] else unit
            below = heading(cells[index])
            headings[index] = below._replace(unit=below.unit or unit)
    else:
        return None
    return headings
