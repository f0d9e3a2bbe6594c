"""A calculation as LaTeX. Whatever the user typed is escaped."""

import re
from collections.abc import Iterator, Sequence

from markdown_it.token import Token

from calcdoc.changes.wording import VERDICTS
from calcdoc.record import Calculation
from calcdoc.record.items import (
    Attachment,
    Check,
    Condition,
    Heading,
    Image,
    Item,
    Note,
    Prose,
    Step,
    Table,
)
from calcdoc.record.markdown import tokens
from calcdoc.report.columns import Grid, unbreakable, with_grids
from calcdoc.report.latex import formulas, tables
from calcdoc.report.math import tex
from calcdoc.units.numbers import ratio_text

PREAMBLE = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\allowdisplaybreaks
"""

_ESCAPES = {sign: "\\" + sign for sign in "#$%&_{}"} | {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}",
    "*": "{*}", "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,",
}  # fmt: skip
_SAFE_FILE = re.compile(r"[A-Za-z0-9_./ -]+\.(?i:png|jpe?g|pdf)")
_LONG_WORD = re.compile(r"([!-~]{30,})")
_LONGEST_LINE = 150
_AROUND = {
    "em": (r"\emph{", "}"),
    "strong": (r"\textbf{", "}"),
    "s": ("[struck out: ", "]"),
    "h1": (r"\subsection*{", "}\n\n"),
    "h2": (r"\subsubsection*{", "}\n\n"),
    **dict.fromkeys(("h3", "h4", "h5", "h6"), (r"\paragraph*{", "}\n\n")),
    "p": ("", "\n\n"),
    "ul": ("\\begin{itemize}\n", "\\end{itemize}\n\n"),
    "ol": ("\\begin{enumerate}\n", "\\end{enumerate}\n\n"),
    "li": (r"\item{} ", ""),
    "blockquote": ("\\begin{quote}\n", "\\end{quote}\n\n"),
}


def escaped(text: str) -> str:
    def one(character: str) -> str:
        if sign := formulas.sign(character):
            return f"${sign}$"
        return _ESCAPES.get(character, character if character.isprintable() else " ")

    if len(runs := _LONG_WORD.split(text)) > 1:  # Such as an address, which may then break
        return "".join(
            r"\allowbreak{}".join(map(escaped, re.findall(".{1,4}", run) if n % 2 else [run]))
            for n, run in enumerate(runs)
        )
    pieces = re.split(f"({formulas.RAISED.pattern})", text)
    return "".join(
        f"${{}}{formulas.exponent(piece)}$" if index % 2 else "".join(map(one, piece))
        for index, piece in enumerate(pieces)
    )


def _prose(text: str) -> str:
    return "".join(
        f"${math}$" if index % 2 and (math := formulas.inline(piece)) else escaped(piece)
        for index, piece in enumerate(re.split("`([^`]+)`", text))
    )


def outcome(check: Check) -> str:
    ratio = "" if check.ratio is None else f"Ratio {ratio_text(check.ratio)}: "
    return ratio + VERDICTS[check.status]


def to_latex(calculations: Sequence[Calculation], *, standalone: bool = False) -> str:
    body = "\n\n".join(part for each in calculations for part in _calculation(each) if part) + "\n"
    return f"{PREAMBLE}\\begin{{document}}\n\n{body}\n\\end{{document}}\n" if standalone else body


def _calculation(each: Calculation) -> Iterator[str]:
    yield rf"\section*{{{escaped(f'{each.id} {each.title}'.strip())}}}"
    facts = [_prose(fact) for fact in (each.section, each.material, each.standard) if fact]
    yield "; ".join([rf"\textbf{{{VERDICTS[each.status]}}}", *facts] if each.checks else facts)
    yield from (_prose(each.advice), escaped(each.notes))
    lists = {"Left to the engineer": each.requirements, "Assumptions": each.all_assumptions}
    for heading, texts in lists.items():
        if listed := "".join(f"\\item{{}} {_prose(text)}\n" for text in texts):
            yield f"\\subsection*{{{heading}}}\n\\begin{{itemize}}\n{listed}\\end{{itemize}}"
    yield from map(_item, each.items)


def _line(words: str, clause: str) -> str:
    return rf"{words} \hfill {{\footnotesize {escaped(clause)}}}"


def _display(lines: list[str]) -> str:
    """Each line has its `&`."""
    return "\n\\begin{align*}\n" + " \\\\\n".join(lines) + "\n\\end{align*}"


def _item(item: Item) -> str:
    match item:
        case Heading(text, level):
            return rf"\{'sub' * min(level, 2)}section*{{{_prose(text)}}}"
        case Note(text, clause):
            return _line(_prose(text), clause)
        case Step():
            first, *rest = formulas.step_sides(item)
            if sum(map(len, rest)) <= _LONGEST_LINE:
                rest = [" = ".join(rest)]
            lines = [f"{first} &= {rest[0]}", *(f"&= {side}" for side in rest[1:])]
            return _line(f"({item.number}) {_prose(item.note)}", item.clause) + _display(lines)
        case Condition(number, note, clause, comparisons):
            lines = [" &".join(formulas.comparison_sides(each)) for each in comparisons]
            return _line(f"({number}) {_prose(note)}", clause) + (_display(lines) if lines else "")
        case Check():
            case = f" ({_prose(item.case)})" if item.case else ""
            words = rf"\textbf{{{_prose(item.title)}{case}. {escaped(outcome(item))}.}}"
            shown = item.comparison and _display(
                [" &".join(formulas.comparison_sides(item.comparison))]
            )
            return _line(f"{words} {_prose(item.reason)}".strip(), item.clause) + (shown or "")
        case Table():
            return _table(item)
        case Image():
            return _image(item, _prose(item.caption))
        case Prose():
            return "".join(_markdown(tokens(item.markdown), dict(item.images))).strip()
        case Attachment(file, _, pages) if _SAFE_FILE.fullmatch(file):
            size = r"width=\linewidth,height=0.9\textheight,keepaspectratio"
            return "\n\n".join(rf"\includegraphics[page={n},{size}]{{{file}}}" for n in pages)
        case Attachment(file):
            return _left_out(file)
    return _left_out(_caption(item.caption))


def _caption(caption: str) -> str:
    return caption.replace("`", "") or "a figure"


def _left_out(what: str) -> str:
    return rf"\emph{{In the PDF package only: {escaped(what)}.}}"


def _table(table: Table) -> str:
    def cell(text: str, *, bold: bool = False) -> tables.Cell:
        words = [re.sub('[`_"*]', "", word) for word in re.findall(r"(?:`[^`]+`|\S)+", text)]
        return tables.Cell(rf"\textbf{{{_prose(text)}}}" if bold else _prose(text), words)

    heads = [cell(c.heading + (f" ({c.unit})" if c.unit else "")) for c in table.columns]
    rows = [[cell(t, bold=n in table.emphasis) for t in row] for n, row in enumerate(table.rows)]
    aligned = "".join("r" if column.numeric else "l" for column in table.columns)
    return (
        f"{_line(_prose(table.caption), table.clause)}\n\n{tables.table([heads, *rows], aligned)}"
    )


def _grid(grid: Grid, images: dict[str, Image]) -> str:
    rows = [
        [tables.Cell("".join(_markdown([cell], images)), unbreakable(cell)) for cell in row]
        for row in grid.rows
    ]
    return tables.table(rows, "".join(side[0] for side in grid.aligned), grid.depth) + "\n\n"


def _image(image: Image, caption: str) -> str:
    if not _SAFE_FILE.fullmatch(image.file):
        return f"{_left_out(image.file)} {caption}"
    picture = rf"\includegraphics[width={min(image.width, 480):g}bp]{{{image.file}}}"
    return f"\\begin{{center}}\n{picture}\n\n{caption}\n\\end{{center}}"


def math_of(token: Token) -> str | None:
    """The TeX of a Markdown token that is math."""
    if token.type not in ("math", "code_inline"):
        return None
    is_tex = token.type == "math" and tex.to_html(token.content)
    return formulas.inline(token.content) or (token.content if is_tex else None)


def _markdown(listed: Sequence[Token], images: dict[str, Image]) -> Iterator[str]:
    address = ""
    for token in with_grids(listed):
        if isinstance(token, Grid):
            yield _grid(token, images)
        elif math := math_of(token):
            yield f"${math}$"
        elif token.type == "inline":
            yield from _markdown(token.children or (), images)
        elif token.type in ("code_inline", "fence", "code_block"):
            lines = [rf"\texttt{{{escaped(line)}}}" for line in token.content.rstrip().split("\n")]
            yield "\\\\\n".join(lines) + "\n\n" * token.block
        elif token.type == "image":
            source, words = str(token.attrs["src"]), escaped(token.content)
            yield (
                _image(images[source], words)
                if source in images
                else f"{words} ({escaped(source)})"
            )
        elif token.tag == "a":
            address = str(token.attrs.get("href", address))
            yield f" ({escaped(address)})" if token.nesting < 0 and not token.markup else ""
        elif token.tag in _AROUND:
            yield _AROUND[token.tag][token.nesting < 0]
        elif token.tag in ("br", "hr"):
            yield " " if token.type == "softbreak" else "\n\n"
        else:
            yield escaped(f"${token.content}$" if token.type == "math" else token.content)
