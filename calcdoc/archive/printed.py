"""Look for the stored results in the text of the pages.

This is what is left to check when the pages cannot be drawn again. It reads the pages of format 1
as they were archived, so it borrows nothing from the code that sets today's.
"""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from calcdoc.archive.manifest import Layout
from calcdoc.archive.stored import Calculation, Results, Step
from calcdoc.archive.text import Pages

_WORDS = {"ok": "OK", "fail": "FAILS", "incomplete": "INCOMPLETE", "not-checked": "NOT CHECKED"}
_VERDICT = re.compile(r"^(OK|FAILS|INCOMPLETE|NOT\sCHECKED)$", re.MULTILINE)
_WITHOUT_WORKING = "the working is not printed"
_NO_RATIO = "\nProperties only\n–\n"
_LEFT_OUT = re.compile(r"Steps\snot\sprinted:([0-9–,\s]{1,20000})\.")
_RESULT_ONLY = re.compile(r"Result\sonly:([0-9–,\s]{1,20000})\.")
_NUMBER = re.compile(
    r"(?P<sign>−)?(?P<digits>(?:[0-9]{2,3}(?:[, ][0-9]{3})+(?![0-9])|[0-9](?:[, ][0-9]{3}){2}"
    r"(?![0-9])|[0-9]{1,30})(?:\.[0-9]{1,30})?)(?:×10(?P<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))?"
)
_RESULT = re.compile(r"=\s*" + _NUMBER.pattern)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FOUR_FIGURES = 5.01e-4


@dataclass(frozen=True, slots=True)
class Sought:
    calculation: str
    name: str
    """The same for this item in another version's results."""
    words: str
    found: bool


def survey(results: Results, pages: Pages, layout: Layout) -> list[Sought]:
    """Each stored step, check and row of the summary, and whether the pages print it."""
    found = []
    summary = pages.text(*layout.summary) if layout.summary else ""
    start = 0
    for each in results.calculations:
        place = layout.places.get(each.id)
        text = pages.text(*place) if place else ""
        items = list(_own_sheets(each, text) if _has_own(each, place, layout) else _row(each, text))
        if each.checks:
            end = _row_end(each, summary, start)
            items.append(("summary", "its row in the summary", end is not None))
            start = end or start
        found += [Sought(each.id, *item) for item in items]
    return found


def numbers(text: str) -> list[Decimal]:
    return [_value(match) for match in _NUMBER.finditer(text)]


def misnumbered(pages: Pages) -> list[int]:
    """The sheets whose title block does not give their place in the file."""
    total = len(pages)
    return [n for n in range(1, total + 1) if f"\n{n} of {total}\n" not in pages.text(n, n)]


Item = tuple[str, str, bool]


def _has_own(each: Calculation, place: tuple[int, int] | None, layout: Layout) -> bool:
    """Otherwise it is a row in the table of a group's other members."""
    label = layout.labels[place[0] - 1] if place and 0 < place[0] <= len(layout.labels) else ""
    return not each.checks or not place or f"{label}  ".startswith(f"{each.id}  ")


def _row(each: Calculation, text: str) -> Iterator[Item]:
    yield "row", "its ratio and verdict", _row_end(each, text, 0) is not None


def _row_end(each: Calculation, text: str, start: int) -> int | None:
    """Where its row of a table ends, if the row has its section, a ratio of its, and verdict."""
    for name in re.compile(rf"\n{_loosely(each.id)}(?=\n)").finditer(text, start):
        if verdict := _VERDICT.search(text, name.end()):
            row = text[name.end() : verdict.start()]
            last = row.rstrip().rpartition("\n")[2]
            if (
                _says(verdict, each.status)
                and (_NO_RATIO in row or any(_is_ratio(last, c.ratio) for c in each.checks))
                and re.search(_loosely(each.section or ""), row)
            ):
                return verdict.end()
    return None


def _own_sheets(each: Calculation, text: str) -> Iterator[Item]:
    verdicts = list(_VERDICT.finditer(text))
    if each.checks:
        banner = text[: verdicts[1].start()] if verdicts[1:] else ""
        has_section = bool(re.search(_loosely(each.section or ""), banner))
        yield "verdict", "its verdict", bool(verdicts) and _says(verdicts[0], each.status)
        yield "section", f"the section {each.section}", has_section
    for index, check in enumerate(each.checks):
        found = False
        if index + 1 < len(verdicts):
            row = text[verdicts[index].end() : verdicts[index + 1].start()]
            sides = [side.value for side in (check.demand, check.capacity) if side]
            found = (
                _says(verdicts[index + 1], check.status)
                and _is_ratio(row.rstrip().rpartition("\n")[2], check.ratio)
                and all(any(_rounds_to(side, n) for n in numbers(row)) for side in sides)
            )
        yield f"check {check.name}", f"the {check.name} check", found
    left_out, bare = _LEFT_OUT.search(text), _RESULT_ONLY.search(text)
    is_brief = _WITHOUT_WORKING in text
    steps = [step for step in each.steps if not is_brief or step.substituted is None]
    steps = [
        step.model_copy(update={"substituted": None}) if _lists(bare, step.number) else step
        for step in steps
        if not _lists(left_out, step.number)
    ]
    for step, row in zip(steps, _step_rows(steps, text), strict=True):
        words = f"step {step.number}, {step.symbol} = {step}"
        yield f"step {step.symbol}", words, _prints(step, row)


def _lists(listing: re.Match[str] | None, number: int) -> bool:
    """Whether it is among numbers such as `3–7, 12`."""
    runs = re.findall(r"([0-9]{1,9})(?:–\s*([0-9]{1,9}))?", listing[1] if listing else "")
    return any(int(first) <= number <= int(last or first) for first, last in runs)


def _step_rows(steps: list[Step], text: str) -> list[str]:
    """A row begins with the step's number and description, and ends with its clause."""
    starts: list[int | None] = []
    position = 0
    for step in steps:
        opening = step.description.partition("`")[0][:12].strip()
        match = re.compile(rf"\n{step.number}\n{_loosely(opening)}").search(text, position)
        starts.append(match.start() if match else None)
        position = match.end() if match else position
    rows, end = [], len(text)
    for step, start in zip(reversed(steps), reversed(starts), strict=True):
        row = "" if start is None else text[start:end]
        end = end if start is None else start
        clause = re.compile(rf"\n{_loosely(step.clause)}\n") if step.clause else None
        first = row.find("=", len(step.description) if "=" in step.description else 0)
        closing = clause.search(row, first) if clause and first >= 0 else None
        rows.append(row[: closing.start()] if closing and "=" not in step.description else row)
    return rows[::-1]


def _prints(step: Step, row: str) -> bool:
    if not any(_rounds_to(step.value, _value(match)) for match in _RESULT.finditer(row)):
        return False
    there = [abs(number) for number in numbers(row)]
    wanted = _substituted(step.substituted or "")
    return all(there.count(number) >= wanted.count(number) for number in wanted)


def _substituted(formula: str) -> list[Decimal]:
    """Its numbers, but for powers: in the text these run together with what they raise."""

    def within(node: ast.AST) -> Iterator[Decimal]:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            if not (isinstance(node.left, ast.Constant) and not isinstance(node.left.value, str)):
                yield from within(node.left)
        elif isinstance(node, ast.Constant):
            if isinstance(node.value, str | float):
                yield abs(Decimal(str(node.value).partition(" ")[0]))
        elif not (isinstance(node, ast.Call) and getattr(node.func, "id", "") == "exp"):
            for child in ast.iter_child_nodes(node):
                yield from within(child)

    try:
        return list(within(ast.parse(formula, mode="eval")))
    except (SyntaxError, ValueError, ArithmeticError, RecursionError, MemoryError):
        return []


def _loosely(words: str) -> str:
    """A pattern for words wherever their lines break."""
    return r"\s*".join(re.escape(letter) for letter in re.sub(r"[\s`]", "", words[:200]))


def _says(verdict: re.Match[str], status: str) -> bool:
    return verdict[1].replace("\n", " ") == _WORDS.get(status)


def _value(match: re.Match[str]) -> Decimal:
    digits = Decimal(re.sub("[, ]", "", match["digits"]))
    scaled = digits.scaleb(int((match["power"] or "0").translate(_RAISED)))
    return -scaled if match["sign"] else scaled


def _rounds_to(value: float, printed: Decimal) -> bool:
    last_place = 10.0 ** min(int(printed.as_tuple().exponent), 0)
    off = abs(float(printed) - value)
    return off <= _FOUR_FIGURES * abs(value) and (
        printed == int(printed) or off <= 0.501 * last_place
    )


def _is_ratio(printed: str, ratio: float | None) -> bool:
    if ratio is None or printed.startswith("<"):
        return printed == "–" if ratio is None else abs(ratio) < 0.01
    found = numbers(printed)
    allowed = 0.00501 * (ratio if ratio >= 100 else 1)
    return (
        len(found) == 1
        and abs(float(found[0]) - ratio) <= allowed
        and (found[0] > 1) == (ratio > 1)
    )
