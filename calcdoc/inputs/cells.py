"""One cell of a CSV file or a workbook."""

import datetime
import re
from dataclasses import dataclass

from calcdoc.record.parser import positional

_MONTHS = (
    r"(?:jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|mär|märz|mrz|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?"
    r"|aug(?:ust)?|sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)"
)
_DATE = re.compile(
    rf"\d{{1,2}}[-. ]+{_MONTHS}\.?(?:[-. ]+\d{{2,4}})?|{_MONTHS}[-. ]+\d{{1,4}}"
    r"|\d{1,2}([/.])\d{1,2}\1(?:\d\d|\d{4})|\d{4}-\d\d-\d\d(?:[ T][\d:]+)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|#{3,}")


@dataclass(frozen=True)
class Unreadable:
    """A cell that is an error only if it is used as a value."""

    text: str
    cause: str


class Stored(str):
    """What a workbook holds as a number, so that its point is a decimal point."""

    __slots__ = ("number_format",)
    number_format: str


Cell = str | Unreadable


def text_of(cell: Cell) -> str:
    return cell.text if isinstance(cell, Unreadable) else cell


def _date(text: str) -> Unreadable:
    return Unreadable(
        text,
        f"'{text}' is a date. Excel turns entries such as 3/4 into dates: format the column as "
        "text and type the value again, or use a decimal.",
    )


def text_cell(text: str) -> Cell:
    if not text or (text.isascii() and text.replace(".", "", 1).isdigit()):
        return text
    text = " ".join(text.replace("\u200b", "").replace("\ufeff", "").split())
    if protected := re.fullmatch(r'="(.*)"', text):  # How Excel is told to leave text alone
        return protected[1]
    if _ERROR.fullmatch(text):
        return Unreadable(text, f"the cell holds the spreadsheet error {text}.")
    return _date(text) if _DATE.fullmatch(text) else text


def workbook_cell(saved: object, typed: object, number_format: str) -> Cell:
    """`saved` is the cell's value, and `typed` its formula if it has one."""
    if saved is None and typed is not None:
        return Unreadable("", "the cell's formula has no saved result. Open the file and save it.")
    if isinstance(saved, datetime.date | datetime.time | datetime.timedelta):
        return _date(str(saved).removesuffix(" 00:00:00"))
    if isinstance(saved, bool):
        return str(saved).lower()
    if isinstance(saved, int | float):
        number = Stored(positional(float(f"{saved:.15g}")))
        number.number_format = number_format
        return number
    return text_cell("" if saved is None else str(saved))
