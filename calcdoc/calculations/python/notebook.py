"""Work a Jupyter notebook from top to bottom: `%%render` cells as steps, and Markdown as prose.

Python itself runs the statements of the other cells, unless they use a number that has been
recorded. Then they are recorded too, so that no working stands hidden between two steps.
"""

import ast
import base64
import copy
import hashlib
import io
import posixpath
import sys
from collections.abc import Mapping
from contextlib import redirect_stdout
from types import FunctionType, ModuleType
from typing import Annotated, Any
from urllib.parse import quote

from calcdoc.calculations.narrative.content import ProseError, passage
from calcdoc.calculations.python.arguments import read_value
from calcdoc.calculations.python.body import Body, Returned
from calcdoc.calculations.python.drawing import picture
from calcdoc.calculations.python.frame import Frame
from calcdoc.calculations.python.interpreter import Interpreter
from calcdoc.calculations.python.measured import KEEP_UNITS, keeping_units, measured
from calcdoc.calculations.python.modules import Modules
from calcdoc.calculations.python.namespace import names_in
from calcdoc.calculations.python.notebook_file import Cell, Notebook
from calcdoc.calculations.python.source import Function
from calcdoc.errors import InputError, ManyInputError, suggest
from calcdoc.inputs.files import ProjectFiles
from calcdoc.record import Log, Value
from calcdoc.record.items import literal

_MODULE = "calcdoc_project_notebook"


class NotebookRun:
    """One pass through a notebook, within `modules.active()`. `inputs` stand in for its own."""

    def __init__(
        self,
        notebook: Notebook,
        files: ProjectFiles,
        modules: Modules,
        log: Log,
        inputs: Mapping[str, object],
    ) -> None:
        self._notebook, self._files, self._modules, self._log = notebook, files, modules, log
        self._inputs, self._given = inputs, set[str]()
        self._origin = str(files.folder.resolve() / notebook.name)
        module = modules.loaded[_MODULE] = sys.modules[_MODULE] = ModuleType(_MODULE)
        module.__file__, modules.scripts[self._origin] = self._origin, notebook
        self._globals = vars(module)
        self._globals |= {KEEP_UNITS: measured, "display": lambda *shown, **options: None}

        # The interpreter works a function. This one has the notebook's statements and its names.
        empty = FunctionType(compile("", self._origin, "exec"), self._globals)
        whole: Any = ast.parse("def notebook(): pass").body[0]
        whole.body = [ast.Pass(), *notebook.tree.body]
        self.interpreter = Interpreter(log, modules)
        self._frame = Frame(self.interpreter.setting, notebook, empty)
        self._frame.outer = self._globals
        function = Function(empty, notebook, whole, None, {}, False)
        self._body = Body(self.interpreter, function, self._frame)
        self._recorded = {*inputs} | {
            name
            for cell in notebook.cells
            for node in cell.statements * (cell.kind == "render")
            for name in _assigned(node)
        }
        self._others = set(_open_figures())
        self._figures = 0

    def run(self, id: str) -> Interpreter:
        """It is left with the notebook's names, as they end."""
        self._refuse_unknown_inputs()
        for cell in self._notebook.cells:
            if cell.kind == "markdown":
                self._prose(cell)
            for node in cell.statements:
                try:
                    self._statement(node, cell)
                except Returned:
                    raise self._notebook.problem(
                        node.lineno, "'return' is outside a def."
                    ) from None
            self._print_figures(cell, id)
        assigned = {name for node in self._notebook.tree.body for name in _assigned(node)}
        plain = {k: v for k, v in self._globals.items() if k in assigned and _is_verdict(v)}
        constants = {value.symbol: value for value in self._frame.scope.values()}
        self.interpreter.names = {**plain, **constants, **self._frame.own_names()}
        return self.interpreter

    def _refuse_unknown_inputs(self) -> None:
        known = [name for node in self._notebook.tree.body if (name := _target(node))]
        errors = [
            InputError(f"the notebook sets no '{name}'.{suggest(name, known)}", "inputs", name)
            for name in self._inputs
            if name not in known
        ]
        if errors:
            raise ManyInputError(errors)

    def _statement(self, node: ast.stmt, cell: Cell) -> None:
        frame = self._frame
        if cell.kind == "render":
            self._text_above(node, cell)
        if isinstance(node, ast.Assign) and _target(node) in self._inputs and self._input(node):
            return
        if _only_displays(node):
            return
        if self._is_recorded(node, cell):
            self._lend_names(node)
            self._body.block([node])
        else:
            self._execute(node)
        # Python's own statements see all but the recorded numbers, and never an older one of them.
        for name in [name for name in frame.names if name not in frame.labels]:
            if frame.is_fixed(ast.Name(name)):
                self._globals[name] = frame.names.pop(name)
            else:
                self._globals.pop(name, None)

    def _lend_names(self, node: ast.stmt) -> None:
        """A recorded line may fill a list, or call a def that was made with older names."""
        for each in self._frame.names.values():
            if isinstance(each, FunctionType):
                each.__globals__.update(self._globals)
        for name in names_in(node):
            if isinstance(self._globals.get(name), list | dict):
                self._frame.bind(name, self._globals[name])

    def _is_recorded(self, node: ast.stmt, cell: Cell) -> bool:
        if isinstance(node, ast.Import | ast.ImportFrom | ast.ClassDef):
            return False
        if isinstance(node, ast.FunctionDef):
            own = _assigned(node) | {
                each.arg for each in ast.walk(node) if isinstance(each, ast.arg)
            }
            free = names_in(node) - own
            return any(n in self._recorded or not self._frame.is_fixed(ast.Name(n)) for n in free)
        is_comparison = isinstance(node, ast.Expr) and isinstance(node.value, ast.Compare)
        if cell.kind == "render" or is_comparison or not self._frame.is_fixed(node):
            return True
        return self._body.sketch.takes(node)

    def _execute(self, node: ast.stmt) -> None:
        """What it prints may be a verdict."""
        said = io.StringIO()
        with self._modules.blaming(self._notebook, node.lineno), redirect_stdout(said):
            tree = keeping_units(ast.Module([copy.deepcopy(node)], []))
            exec(compile(tree, self._origin, "exec", dont_inherit=True), self._globals)
        for name in _assigned(node) if isinstance(node, ast.Import | ast.ImportFrom) else ():
            self._frame.names.pop(name, None)
        self._frame.setting.verdicts.stated(said.getvalue(), self._notebook.place(node.lineno))

    def _input(self, node: ast.Assign) -> bool:
        """Put the entry's value in place of the notebook's. False for a line that works from it."""
        name, frame, line = _target(node), self._frame, node.lineno
        is_typed, is_first = frame.is_fixed(node.value), name not in self._given
        if not is_first and name in names_in(node.value):
            return False
        if not is_first or not is_typed:
            how = "sets it again" if not is_first else "works it out"
            cause = f"'{name}' cannot be an input: {self._notebook.place(line)} {how}."
            raise InputError(cause, "inputs", name)
        self._given.add(name)
        with self._modules.blaming(self._notebook, line):
            own = frame.as_value(name, frame.evaluate(node.value), "", "")
        try:
            kind = str if own is None else Annotated[float, own.kind]
            found = read_value(name, self._inputs[name], kind, False, self._log.display)
        except InputError as error:
            raise InputError(str(error), "inputs", name) from None
        if isinstance(found, Value):
            note = self._notebook.comment(line, node.end_lineno or line)
            self._log.show(found := Value(name, found, found.kind, note, found.clause))
            frame.bind(name, found)
        elif isinstance(found, str):
            self._log.note(f"`{name}`: {literal(found)}", "input")
            self._globals[name] = found
        else:
            raise InputError("a notebook's input is one quantity, or text.", "inputs", name)
        return True

    def _text_above(self, node: ast.stmt, cell: Cell) -> None:
        """handcalcs prints a line that begins with ##. The last may be the step's description."""
        before = [each.end_lineno or 0 for each in cell.statements if each.lineno < node.lineno]
        comments, is_described = self._notebook.comments, node.lineno in self._notebook.comments
        for line in range(max(before, default=cell.start) + 1, node.lineno - (not is_described)):
            is_new = all(e is node or e.lineno != node.lineno for e in cell.statements)
            if self._notebook.lines[line - 1].startswith("##") and comments.get(line) and is_new:
                self._log.note(literal(comments[line]))

    def _prose(self, cell: Cell) -> None:
        markdown, folder = "\n".join(cell.lines), posixpath.dirname(self._notebook.name)
        try:
            for name, kinds in (cell.attachments or {}).items():
                markdown = self._attach(markdown, name, kinds, folder)
        except (ValueError, TypeError, AttributeError):
            raise self._notebook.problem(cell.start, "its pasted picture is damaged.") from None
        try:
            if markdown.strip():
                self._log.writer.add(passage(self._files, markdown.replace("\0", ""), folder))
        except ProseError as error:
            raise self._notebook.problem(cell.start + error.line - 1, str(error)) from None

    def _attach(self, markdown: str, name: str, kinds: Any, folder: str) -> str:
        """A pasted picture is kept as one of the project's files, but never written there."""
        for format in (each for each in ("png", "jpeg") if f"image/{each}" in kinds):
            content = base64.b64decode("".join(kinds[f"image/{format}"]))
            file = f"figures/{hashlib.sha256(content).hexdigest()[:12]}.{format}"
            self._files.used[posixpath.join(folder, file)] = content
            for address in (name, quote(name)):
                markdown = markdown.replace(f"attachment:{address}", file)
        return markdown

    def _print_figures(self, cell: Cell, id: str) -> None:
        """As Jupyter does, at the end of the cell that drew them."""
        setting = self._frame.setting
        for number in sorted(set(_open_figures()) - self._others):
            pyplot = sys.modules["matplotlib.pyplot"]
            units = ", ".join(f"`{symbol}` in {label}" for symbol, label in setting.in_si.items())
            caption = "Drawn by the notebook" + (f", from {units}" if units else "")
            self._figures += 1
            with self._modules.blaming(self._notebook, cell.start):
                drawn = picture(pyplot.figure(number), self._files, id, self._figures, caption)
            self._log.writer.add(drawn)
            pyplot.close(number)


def _open_figures() -> list[int]:
    pyplot = sys.modules.get("matplotlib.pyplot")
    return list(pyplot.get_fignums()) if pyplot else []


def _assigned(node: ast.stmt) -> set[str]:
    parts = list(ast.walk(node))
    stored = {n.id for n in parts if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    return stored | {n.asname or n.name for n in parts if isinstance(n, ast.alias)}


def _target(node: ast.stmt) -> str:
    """The name that a plain assignment sets."""
    match node:
        case ast.Assign([ast.Name(name)]):
            return name
    return ""


def _only_displays(node: ast.stmt) -> bool:
    """An expression that stands alone for Jupyter to show, and is no verdict."""
    match node:
        case ast.Expr(ast.Call(ast.Attribute(_, "to" | "prefix" | "to_base_units" | "round"))):
            return True
        case ast.Expr(ast.BinOp() | ast.Attribute() | ast.Subscript()):
            return True
    return False


def _is_verdict(found: object) -> bool:
    return isinstance(found, str) or type(found).__name__ in ("bool", "bool_")
