"""Read a Jupyter notebook: its cells, and their Python as one script."""

import ast
import io
import json
import re
import tokenize
from bisect import bisect
from dataclasses import dataclass, field
from typing import Any, Literal

from calcdoc.calculations.python.modules import Script
from calcdoc.errors import Problem, ProjectError
from calcdoc.inputs.files import ProjectFiles, decode

_RENDERED = ("render", "tex")
_PLAIN = ("time", "capture")
_SHOWN_ONLY = ("html", "latex", "svg", "javascript", "js")
_HARMLESS = re.compile(
    r"\s*([%!](pip|conda|mamba)\b|%(load_ext|reload_ext|autoreload|matplotlib|config|precision"
    r"|decimal_separator)\b|import handcalcs\.render\b|from handcalcs import render\s*$)"
)
"""Lines that set up Jupyter, and change no result."""
_LAYOUT = re.compile(r"(?i)(parameters?|params|long|short|symbolic|ignore)")
"""Comments that tell handcalcs how to print."""


@dataclass
class Cell:
    kind: Literal["markdown", "render", "code"]
    number: int
    """Counted from 1, among all the cells."""
    lines: list[str]
    start: int
    """The script's line for its first."""
    attachments: Any = None
    statements: list[ast.stmt] = field(default_factory=list)


@dataclass(frozen=True)
class Notebook(Script):
    """The script has a line for each of every cell's, blank where that is not Python."""

    cells: list[Cell]
    text: str

    def _cell(self, line: int) -> Cell:
        return self.cells[max(bisect(self.cells, line, key=lambda cell: cell.start) - 1, 0)]

    def place(self, line: int) -> str:
        return f"{self.name.rpartition('/')[2]} cell {self._cell(line).number}"

    def problem(self, line: int | None, cause: str) -> ProjectError:
        if line is None:
            return super().problem(None, cause)
        cell = self._cell(line)
        where = f"cell {cell.number}, line {line - cell.start + 1}"
        return super().problem(self._line_in_file(line), f"{where}: {cause}")

    def _line_in_file(self, line: int) -> int | None:
        """Where Jupyter has saved it, each line of a cell being a line of the file."""
        lists = [found.end() for found in re.finditer(r'(?m)^ *"source": \[', self.text)]
        cell = self._cell(line)
        if len(lists) != len(self.cells):
            return None
        return self.text.count("\n", 0, lists[cell.number - 1]) + 2 + line - cell.start


def read_notebook(files: ProjectFiles, name: str) -> Notebook:
    label, text = files.label(name), decode(files.read_bytes(name))
    notebook = Notebook(name, label, ast.Module([], []), [], {}, _cells(text, label), text)
    for cell in notebook.cells:
        lines = _python(notebook, cell)
        notebook.lines.extend(lines)
        source = "\n" * (cell.start - 1) + "\n".join(lines) + "\n"
        try:
            cell.statements = ast.parse(source).body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            cause = f"this is not valid Python: {getattr(error, 'msg', error)}."
            line = min(getattr(error, "lineno", None) or cell.start, len(notebook.lines))
            raise notebook.problem(line, cause) from None
        notebook.tree.body += cell.statements
        for token in tokenize.generate_tokens(io.StringIO(source).readline):
            words = token.string.lstrip("# ").strip()
            if token.type == tokenize.COMMENT and not _LAYOUT.fullmatch(words):
                notebook.comments[token.start[0]] = words
    if not any(cell.kind == "render" and cell.statements for cell in notebook.cells):
        raise notebook.problem(None, "the notebook has no %%render cell, so nothing to print.")
    return notebook


def _cells(text: str, label: str) -> list[Cell]:
    cells, start = [], 1
    try:
        for number, saved in enumerate(json.loads(text)["cells"], 1):
            source = "".join(saved["source"]).encode(errors="replace").decode()
            lines = re.split(r"\r\n|\r|\n", source) if saved["cell_type"] != "raw" else [""]
            kind: Any = "markdown" if saved["cell_type"] == "markdown" else "code"
            cells.append(Cell(kind, number, lines, start, saved.get("attachments")))
            start += len(lines) + 1
    except json.JSONDecodeError as error:
        cause = f"this is not a Jupyter notebook: {error.msg}."
        raise ProjectError([Problem(label, error.lineno, cause)]) from None
    except (KeyError, TypeError, AttributeError, RecursionError):
        cause = "this is not a Jupyter notebook of format 4. Open it in Jupyter and save it again."
        raise ProjectError([Problem(label, None, cause)]) from None
    return cells


def _python(notebook: Notebook, cell: Cell) -> list[str]:
    """Its lines without IPython's magics, and a blank one. A cell's magic settles its kind."""
    lines, blank = [*cell.lines, ""], [""] * (len(cell.lines) + 1)
    first = next((n for n, line in enumerate(lines) if line.strip()), 0)
    if cell.kind == "code" and lines[first].lstrip().startswith("%%"):
        magic, *options = lines[first].lstrip()[2:].split() or [""]
        lines[first] = ""
        if magic == "markdown":
            cell.kind, cell.lines = "markdown", lines
        elif magic in _SHOWN_ONLY:
            return blank
        elif magic not in (*_RENDERED, *_PLAIN) or "sympy" in options:
            named = " ".join([f"%%{magic}", *["sympy"] * ("sympy" in options)])
            raise notebook.problem(cell.start + first, f"a {named} cell cannot be recorded.")
        elif magic in _RENDERED:
            cell.kind = "render"
    if cell.kind == "markdown":
        return blank
    for number, line in enumerate(lines):
        if _HARMLESS.match(line):
            lines[number] = line[: len(line) - len(line.lstrip())] + "pass"
        elif found := re.match(r"\s*(%+[A-Za-z]\w*|![A-Za-z.]\S*)", line):
            if not _parses("\n".join(lines[:number]), at_end=line):
                continue
            cause = f"{found[1]} needs Jupyter. Import a .py file, or write it out in Python."
            raise notebook.problem(cell.start + number, cause)
    return lines


def _parses(before: str, at_end: str) -> bool:
    """Whether a statement could begin here: `%x` may also go on with one, or stand in a string."""
    indent = at_end[: len(at_end) - len(at_end.lstrip())]
    try:
        ast.parse(f"{before}\n{indent}pass")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return True
