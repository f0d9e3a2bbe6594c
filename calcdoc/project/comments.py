"""A reviewer's comments and the responses, each tied to a calculation or to one of its steps."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from pydantic import Field

from calcdoc.errors import InputError, Problem, ProjectError, suggest
from calcdoc.inputs import Model, choice
from calcdoc.inputs.document import Node, read_document
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.spreadsheets import Cell, Unreadable, column_letter, read_sheets
from calcdoc.inputs.validation import validate
from calcdoc.project.settings import Date
from calcdoc.record.calculation import Calculation
from calcdoc.record.items import Condition, Step

State = Literal["open", "answered", "closed"]
Lost = Literal["", "step", "calculation"]

_IF_REMOVED = " If what the comment was on has been removed, set 'status: closed'."
_OCCURRENCE = re.compile(r"\(\d+of\d+\)$")


class CommentInput(Model):
    """One comment. In a CSV file the keys head the columns."""

    id: str = ""
    """The reviewer's number for it. By default its place in the file."""
    calculation: str = ""
    """The id of the calculation. Without one it is a general comment."""
    step: Annotated[int, Field(ge=1)] | None = None
    """The number printed beside the step."""
    symbol: str = ""
    """What that step defines. It keeps the comment on its step when the numbers shift."""
    place: str = ""
    """Where it was made on the reviewed package, such as `Reviewed sheet 3, Design criteria`."""
    by: str = ""
    """Who made it."""
    date: Date | None = None
    """When, as year-month-day."""
    comment: Annotated[str, Field(min_length=1)]
    """What the reviewer wrote."""
    response: str = ""
    """The answer."""
    status: Annotated[State, choice] | None = None
    """By default open until it has a response, and then answered."""
    markup: str = ""
    """Set by `calcdoc comments`, which knows by it that a markup is already in the file."""


@dataclass(frozen=True, slots=True)
class Comment:
    id: str
    text: str
    response: str
    status: State
    by: str
    date: str
    calculation: str = ""
    step: int | None = None
    """The step's number now."""
    cited: int | None = None
    """Its number when the comment was made."""
    subject: str = ""
    """The step's symbol, or the left side of its comparison."""
    note: str = ""
    lost: Lost = ""
    """What a closed comment names that is no longer to be found."""
    place: str = ""


def read_comments(
    files: ProjectFiles, name: str, calculations: Sequence[Calculation]
) -> tuple[Comment, ...]:
    """Raises `InputError` if the file as a whole cannot be read."""
    problems: list[Problem] = []
    by_id = {each.id: each for each in calculations}
    comments: dict[str, Comment] = {}
    is_yaml = name.lower().endswith((".yaml", ".yml"))
    for place, node in enumerate((listed_in if is_yaml else _rows)(files, name, problems), 1):
        node.value = {key: child for key, child in node.value.items() if child.value != ""}
        try:
            typed = validate(CommentInput, node)
            comment = _tied(typed, typed.id or str(place), by_id)
            if comment.lost and comment.status != "closed":
                files.notice(node.problem(comment.note, ("symbol",)))
            if comments.setdefault(comment.id, comment) is not comment:
                raise InputError(f"another comment is also number {comment.id}.", "id")
        except ProjectError as error:
            problems += error.problems
        except InputError as error:
            problems.append(node.problem(str(error), error.path))
    if problems:
        raise ProjectError(problems)
    return tuple(comments.values())


def listed_in(files: ProjectFiles, name: str, problems: list[Problem]) -> Iterator[Node]:
    text = files.read_text(name)
    if not re.search(r"^\s*[^#\s]", text, re.MULTILINE):
        return
    document, found = read_document(text, files.label(name))
    problems += found
    for node in (
        document.value if isinstance(document.value, list) else [replace(document, value="")]
    ):
        if isinstance(node.value, dict):
            yield node
        else:
            cause = "expected a list of comments, like '- {calculation: B1, comment: Why?}'."
            problems.append(node.problem(cause))


def _text(cell: Cell) -> str:
    return cell.text if isinstance(cell, Unreadable) else cell


def _is_header(cells: list[Cell]) -> bool:
    return any(_text(cell).lower() == "comment" for cell in cells)


def _rows(files: ProjectFiles, name: str, problems: list[Problem]) -> Iterator[Node]:
    file = files.label(name)
    sheets = [
        s for s in read_sheets(files, name, _is_header) if any(_is_header(r) for _, r in s.rows)
    ]
    if not sheets:
        raise InputError(f"'{name}' has no column headed 'comment'.")
    for sheet in sheets:
        start = next(index for index, (_, cells) in enumerate(sheet.rows) if _is_header(cells))
        (top, header), *rows = sheet.rows[start:]
        keys = {index: _text(cell).lower() for index, cell in enumerate(header) if cell}
        for index, key in list(keys.items()):
            if key not in CommentInput.model_fields:
                cause = f"unknown column '{key}'.{suggest(key, CommentInput.model_fields, most=9)}"
            elif key in [keys[other] for other in keys if other < index]:
                cause = f"another column is also called '{key}'."
            else:
                continue
            raise ProjectError([Problem(file, top, cause, f"column {column_letter(index)}")])
        for line, cells in rows:
            filled = {index: _text(cell) for index, cell in enumerate(cells) if cell}
            if stray := sorted(filled.keys() - keys.keys()):
                cause = "this has no heading. Quote a text that holds the delimiter."
                problems.append(Problem(file, line, cause, f"column {column_letter(stray[0])}"))
            else:
                yield Node(
                    {keys[i]: Node(text, file, line) for i, text in filled.items()}, file, line
                )


def _tied(typed: CommentInput, id: str, by_id: dict[str, Calculation]) -> Comment:
    status = typed.status or ("answered" if typed.response else "open")
    if status == "answered" and not typed.response:
        raise InputError("an answered comment needs a response.", "status")
    date = str(typed.date or "")
    comment = Comment(id, typed.comment, typed.response, status, typed.by, date, typed.calculation)
    comment = replace(comment, place=typed.place)
    if not typed.calculation:
        if typed.step or typed.symbol:
            raise InputError("say which 'calculation' the step is in.", "step", "symbol")
        return comment
    calculation = by_id.get(typed.calculation)
    if calculation and not (typed.step or typed.symbol):
        return comment
    try:
        if calculation is None:
            hint = suggest(typed.calculation, by_id)
            cause = f"there is no calculation '{typed.calculation}'.{hint}{_IF_REMOVED}"
            raise InputError(cause, "calculation")
        step = _find(calculation, typed.step, typed.symbol)
    except InputError as error:
        # A closed comment is history, which a later revision may leave behind.
        # So may a later release, where the steps are the program's and not the user's.
        ours = calculation and calculation.standard
        if not (status == "closed" or ours) or (calculation and not typed.symbol):
            raise
        lost: Lost = "step" if calculation else "calculation"
        return replace(comment, cited=typed.step, subject=typed.symbol, lost=lost, note=str(error))
    cited = typed.step or step.number
    return replace(comment, step=step.number, cited=cited, subject=_subject(step), note=step.note)


def _subject(step: Step | Condition) -> str:
    if isinstance(step, Step):
        return step.symbol
    return step.comparisons[0].left.formula if step.comparisons else f"test_{step.number}"


def step_names(calculation: Calculation) -> dict[str, Step | Condition]:
    """Each numbered step by a name that only it has: `M_max`, or `Delta_a (2 of 3)`."""
    alike: dict[str, list[Step | Condition]] = {}
    for item in calculation.items:
        if isinstance(item, Step | Condition):
            alike.setdefault(_subject(item), []).append(item)
    return {
        subject if len(steps) == 1 else f"{subject} ({place} of {len(steps)})": step
        for subject, steps in alike.items()
        for place, step in enumerate(steps, 1)
    }


def _find(calculation: Calculation, number: int | None, symbol: str) -> Step | Condition:
    """The symbol decides, since a number comes to mean another step when one is put before it."""
    names, wanted = step_names(calculation), symbol.replace(" ", "")
    for name, step in names.items():
        if name.replace(" ", "") == wanted:
            return step

    def described(name: str) -> str:
        return f"step {names[name].number} is '{name}', {names[name].note.replace('`', '')}"

    id, there = calculation.id, [name for name, step in names.items() if step.number == number]
    if not symbol and not there:
        raise InputError(f"{id} has no step {number}; it has {len(names)}.", "step")
    if not symbol:
        raise InputError(
            "give the step's 'symbol' too, so that the comment stays with it when the numbers"
            f" shift. In {id} as it is now, {described(there[0])}.",
            "step",
        )
    bare = _OCCURRENCE.sub("", wanted)
    if alike := [name for name, step in names.items() if _subject(step).replace(" ", "") == bare]:
        listed = "; ".join(map(described, alike))
        raise InputError(f"say which step of {id} '{symbol}' is now: {listed}.", "symbol")
    now = f" Now {described(there[0])}." if there else suggest(symbol, names, most=0)
    raise InputError(f"{id} has no step for '{symbol}'.{now}{_IF_REMOVED}", "symbol")
