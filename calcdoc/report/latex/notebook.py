"""What Jupyter shows: Markdown whose math is TeX. Whatever the user typed stays text."""

import re
from collections.abc import Iterator, Sequence

from markdown_it.token import Token

from calcdoc.changes.wording import VERDICTS
from calcdoc.record import Calculation
from calcdoc.record.items import Check, Condition, Heading, Item, Note, Prose, Step, Table
from calcdoc.record.markdown import tokens
from calcdoc.report.columns import Grid, with_grids
from calcdoc.report.latex import formulas
from calcdoc.report.latex.document import math_of, outcome
from calcdoc.units.numbers import ratio_text

_RULES = {"left": ":--", "center": ":-:", "right": "--:"}


def _escaped(text: str) -> str:
    """As character references, which neither Markdown nor the search for math acts on."""
    safe = re.sub(r"[\\`*_\[\]<>&|#~!]", lambda sign: f"&#{ord(sign[0])};", text)
    return re.sub(r"\s+", " ", safe, flags=re.ASCII).replace("$", "<span>&#36;</span>")


def _prose(text: str) -> str:
    return "".join(
        _math(math) if index % 2 and (math := formulas.inline(piece)) else _escaped(piece)
        for index, piece in enumerate(re.split("`([^`]+)`", text))
    )


def _math(tex: str) -> str:
    """A bar would end a table's cell."""
    return "$" + tex.replace("|", r"\vert ") + "$"


def _table(heads: Sequence[str], rows: Sequence[Sequence[str]], rules: Sequence[str] = ()) -> str:
    lines = [heads, rules or [":--"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _equations(item: Step | Condition | Check) -> list[str]:
    if isinstance(item, Step):
        return [" = ".join(formulas.step_sides(item))]
    found = item.comparisons if isinstance(item, Condition) else [item.comparison]
    return [" ".join(formulas.comparison_sides(each)) for each in found if each]


def _row(item: Step | Condition | Check | Note) -> list[str]:
    if isinstance(item, Note):
        return ["", _prose(item.text), "", _escaped(item.clause)]
    math = "<br>".join(_math(rf"\displaystyle {tex}") for tex in _equations(item))
    if isinstance(item, Check):
        verdict = f"{math} **{_escaped(outcome(item))}** {_prose(item.reason)}".strip()
        return ["", f"**{_prose(item.title)}** {_prose(item.case)}", verdict, _escaped(item.clause)]
    return [str(item.number), _prose(item.note), math, _escaped(item.clause)]


def _block(item: Item) -> str:
    match item:
        case Heading(text, level):
            return f"{'#' * (3 + level)} {_prose(text)}"
        case Table(caption, columns, rows):
            heads = [_prose(c.heading + (f" ({c.unit})" if c.unit else "")) for c in columns]
            return f"{_prose(caption)}\n\n{_table(heads, [[*map(_prose, row)] for row in rows])}"
        case Prose(markdown):
            return "\n".join(_narrative(markdown)).strip()
    what = getattr(item, "caption", "") or getattr(item, "file", "") or "a figure"
    return f"*In the PDF package only: {_prose(what)}.*"


def _narrative(markdown: str) -> Iterator[str]:
    """The engineer's Markdown, written anew line by line so that only its structure is markup."""
    margins: list[str] = []  # What begins a line inside each open list item and quotation
    heading, blank, begun = "", False, 0
    for token in with_grids(tokens(markdown)):
        if isinstance(token, Grid):
            head, *rows = ([_inline(cell) for cell in row] for row in token.rows)
            text = _table(head, rows, [_RULES[side] for side in token.aligned])
        elif token.type == "inline":
            text, heading = heading + _inline(token), ""
        elif token.type in ("fence", "code_block"):
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", token.content))])
            text = f"{fence}\n{token.content.rstrip()}\n{fence}"
        elif token.type == "hr":
            text = "***"
        else:
            if token.type == "heading_open":
                heading = "#" * min(3 + int(token.tag[1]), 6) + " "
            elif token.type in ("list_item_open", "blockquote_open"):
                margins.append(f"{token.info}{token.markup} ")
            elif token.type in ("list_item_close", "blockquote_close"):
                margins.pop()
                begun = min(begun, len(margins))
            blank = blank or (token.tag[0] in "ph" and not token.hidden)
            continue
        is_block = isinstance(token, Grid) or token.type != "inline"
        if blank or is_block:
            yield "".join(margins[:begun]).rstrip()
        for line in text.split("\n"):
            yield "".join(margins) + line
            margins = [margin if margin == "> " else " " * len(margin) for margin in margins]
        blank, begun = is_block, len(margins)


def _inline(token: Token) -> str:
    pieces, address = [], ""
    for part in token.children or ():
        if math := math_of(part):
            pieces.append(_math(math))
        elif part.tag in ("em", "strong", "s"):
            pieces.append(part.markup)
        elif part.tag == "a":
            address = str(part.attrs.get("href", address))
            pieces.append(f" ({_escaped(address)})" * (part.nesting < 0 and not part.markup))
        elif part.type == "image":
            pieces.append(f"(In the PDF package only: {_escaped(part.content) or 'a picture'}.)")
        elif part.tag == "br":
            pieces.append(" " if part.type == "softbreak" else "<br>")
        else:
            pieces.append(_escaped(f"${part.content}$" if part.type == "math" else part.content))
    return "".join(pieces)


def _blocks(calculation: Calculation) -> Iterator[str]:
    if name := f"{calculation.id} {calculation.title}".strip():
        yield f"### {_escaped(name)}"
    facts = [calculation.section or "", calculation.material, calculation.standard]
    verdict = [f"**{VERDICTS[calculation.status]}**"] if calculation.checks else []
    yield "; ".join([*verdict, *map(_prose, filter(None, facts))])
    yield _escaped(calculation.notes)
    yield "\n".join(f"- **Left to the engineer:** {_prose(t)}" for t in calculation.requirements)
    yield "\n".join(f"- {_prose(text)}" for text in calculation.all_assumptions)
    rows = []
    for item in (*calculation.items, None):
        if isinstance(item, Step | Condition | Check | Note):
            rows.append(_row(item))
            continue
        yield _table(["", "Step", "", "Source"], rows) if rows else ""
        yield _block(item) if item else ""
        rows = []


def to_markdown(calculation: Calculation) -> str:
    return "\n\n".join(filter(None, _blocks(calculation))) + "\n"


def to_math(calculation: Calculation) -> str:
    """The equations alone, as one display that both MathJax and LaTeX read."""
    lines = []
    for item in calculation.items:
        if isinstance(item, Step | Condition | Check):
            verdict = rf" \quad \text{{{VERDICTS[item.status]}}}" if isinstance(item, Check) else ""
            lines += [f"& {tex}{verdict}" for tex in _equations(item) or [""] if tex or verdict]
    return "$$\n\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}\n$$"


def summary_markdown(calculations: Sequence[Calculation]) -> str:
    rows = []
    for each in calculations:
        check = each.governing
        found = (
            [_prose(check.title), ratio_text(check.ratio), VERDICTS[each.status]] if check else []
        )
        names = map(_escaped, (each.id, each.title, each.section or ""))
        rows.append([*names, *(found or ["", "", "no checks"])])
    return _table(["ID", "Title", "Section", "Governing check", "Ratio", "Result"], rows) + "\n"
