"""Run a project's Python modules from the bytes that are archived, and leave nothing behind."""

import ast
import builtins
import io
import posixpath
import sys
import threading
import tokenize
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import decode_source, module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any

from calcdoc.calculations.python.measured import KEEP_UNITS, keeping_units, measured
from calcdoc.errors import InputError, Problem, ProjectError
from calcdoc.inputs.files import MAX_TEXT_BYTES, ProjectFiles, decode

_ONE_AT_A_TIME = threading.RLock()
_STATEFUL = "forallpeople"
"""It keeps one set of units for the whole process, so each file gets a copy of its own."""


@dataclass(frozen=True)
class Script:
    """One file of the project's Python."""

    name: str
    label: str
    tree: ast.Module
    lines: list[str]
    comments: dict[int, str]
    """By line, without the `#`."""

    def problem(self, line: int | None, cause: str) -> ProjectError:
        return ProjectError([Problem(self.label, line, cause)])

    def place(self, line: int) -> str:
        return f"{self.name.rpartition('/')[2]}:{line}"

    def comment(self, first: int, last: int) -> str:
        """The comment on these lines, or else one on a line of its own just above."""
        found = [self.comments[n] for n in range(first, last + 1) if n in self.comments]
        if not found and first > 1 and self.lines[first - 2].lstrip().startswith("#"):
            return self.comments.get(first - 1, "")
        return found[0] if found else ""


class Modules(MetaPathFinder, Loader):
    """A file and what it imports, from beside it or from the top of the project folder."""

    def __init__(self, files: ProjectFiles, file: str) -> None:
        self._files, self._file = files, files.normalise(file)
        self._folders = list(dict.fromkeys([posixpath.dirname(self._file), ""]))
        self.scripts: dict[str, Script] = {}
        """By the file name that their code carries."""
        self.loaded: dict[str, ModuleType] = {}
        self._builtins: dict[str, object] = {}
        self._style: dict[Any, Any] = {}
        here = [files.folder / folder for folder in self._folders]
        names = {file.stem for folder in here for file in folder.glob("*.py")}
        names |= {file.parent.name for folder in here for file in folder.glob("*/__init__.py")}
        self._names = names - sys.stdlib_module_names - {"calcdoc"}
        """An imported module of one of these names gives way to the project's."""

    @contextmanager
    def active(self) -> Iterator[None]:
        """Within this the project's modules can be imported. After it no trace of them is left."""
        with _ONE_AT_A_TIME, redirect_stdout(sys.stderr), self._own_style():
            tops = {name.partition(".")[0] for name in sys.modules}
            ours = (tops & self._names) | self.loaded.keys() | {_STATEFUL}
            hidden = {n: m for n, m in sys.modules.items() if n.partition(".")[0] in ours}
            before = dict(vars(builtins)), list(sys.path), sys.dont_write_bytecode
            for name in hidden:
                del sys.modules[name]
            sys.modules.update(self.loaded)
            vars(builtins).update(self._builtins)  # Where forallpeople puts its units
            sys.meta_path.insert(0, self)
            sys.dont_write_bytecode = True
            try:
                yield
            finally:
                sys.meta_path.remove(self)
                self.loaded |= {n: m for n, m in sys.modules.items() if n.startswith(_STATEFUL)}
                for name in self.loaded:
                    sys.modules.pop(name, None)
                sys.modules.update(hidden)
                now = vars(builtins)
                self._builtins = {k: v for k, v in now.items() if before[0].get(k, now) is not v}
                for name in now.keys() - before[0].keys():
                    del now[name]
                now.update(before[0])
                sys.path[:], sys.dont_write_bytecode = before[1:]

    @contextmanager
    def _own_style(self) -> Iterator[None]:
        """Keep the project's matplotlib settings and open figures apart from anyone else's."""
        library, pyplot = (sys.modules.get(name) for name in ("matplotlib", "matplotlib.pyplot"))
        before = _style(library.rcParams) if library else None
        figures = set(pyplot.get_fignums()) if pyplot else set()
        if library:
            library.rcParams.update(self._style)
        try:
            yield
        finally:
            if library := sys.modules.get("matplotlib"):
                before = before or _style(library.rcParamsOrig)
                now = _style(library.rcParams)
                self._style = {key: now[key] for key in now if now[key] != before[key]}
                library.rcParams.update({key: before[key] for key in self._style})
            if pyplot := sys.modules.get("matplotlib.pyplot"):
                for number in set(pyplot.get_fignums()) - figures:
                    pyplot.close(number)

    def main(self) -> ModuleType:
        name = "calcdoc_project_module"
        if name not in self.loaded:
            module = module_from_spec(self._spec(name, self._file))
            sys.modules[name] = module
            try:
                with self.blaming():
                    self.exec_module(module)
            except BaseException:
                for each in self.loaded:
                    sys.modules.pop(each, None)
                self.loaded.clear()
                raise
        return self.loaded[name]

    @contextmanager
    def blaming(self, script: Script | None = None, line: int | None = None) -> Iterator[None]:
        """Turn what the user's code raises into an error at the last of their lines that ran."""
        try:
            yield
        except ProjectError:
            raise
        except (Exception, SystemExit) as error:
            for frame, number in traceback.walk_tb(error.__traceback__):
                if frame.f_code.co_filename in self.scripts:
                    script, line = self.scripts[frame.f_code.co_filename], number
            if script is None:
                raise
            cause = str(error) if isinstance(error, InputError) else describe(error)
            raise script.problem(line, cause) from None

    # The import system

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        parent, _, last = fullname.rpartition(".")
        is_reserved = fullname in sys.stdlib_module_names or fullname == "calcdoc"
        if is_reserved or (parent and parent not in self.loaded):
            return None
        root = self._files.folder.resolve()
        places = path if parent else [*(str(root / each) for each in self._folders), *sys.path]
        for place in (Path(each).resolve() for each in places or ()):
            if not place.is_relative_to(root) or _is_installed(place):
                continue
            stem = (place / last).relative_to(root).as_posix()
            if (root / stem / "__init__.py").is_file():
                return self._spec(fullname, f"{stem}/__init__.py", str(root / stem))
            if (root / f"{stem}.py").is_file():
                return self._spec(fullname, f"{stem}.py")
            is_folder = any((root / stem).glob("*.py"))
            if is_folder and (parent or not PathFinder.find_spec(last, _installed())):
                return self._spec(fullname, "", str(root / stem))
        return None

    def _spec(self, name: str, file: str, package: str = "") -> ModuleSpec:
        spec = ModuleSpec(name, self, loader_state=file)
        spec.submodule_search_locations = [package] if package else None
        if file:
            spec.origin, spec.has_location = str(self._files.folder.resolve() / file), True
        return spec

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        self.loaded[module.__name__] = module
        if not (file := module.__spec__.loader_state):
            return
        origin = str(module.__spec__.origin)
        content, label = self._files.read_bytes(file, MAX_TEXT_BYTES), self._files.label(file)
        try:
            text = _decoded(content)
            tree = ast.parse(text, origin)
            code = compile(keeping_units(ast.parse(text)), origin, "exec", dont_inherit=True)
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            cause = f"this is not valid Python: {getattr(error, 'msg', error)}."
            raise ProjectError([Problem(label, getattr(error, "lineno", 1), cause)]) from None
        comments = {
            token.start[0]: token.string.lstrip("# ").strip()
            for token in tokenize.generate_tokens(io.StringIO(text).readline)
            if token.type == tokenize.COMMENT
        }
        self.scripts[origin] = Script(file, label, tree, text.split("\n"), comments)
        vars(module)[KEEP_UNITS] = measured
        exec(code, vars(module))


def _style(settings: Any) -> dict[Any, Any]:
    """To ask for the backend would choose one."""
    return {key: settings[key] for key in settings if key != "backend"}


def _installed() -> list[str]:
    return [place for place in sys.path if _is_installed(Path(place).resolve())]


def _is_installed(place: Path) -> bool:
    """A virtual environment inside the project folder is not the project's own Python."""
    return "site-packages" in place.parts or "dist-packages" in place.parts


def _decoded(content: bytes) -> str:
    try:
        return decode_source(content)
    except (SyntaxError, UnicodeDecodeError):
        return decode(content)


def describe(error: BaseException) -> str:
    text = " ".join(str(error).split())[:500]
    return f"{type(error).__name__}: {text}" if text else f"{type(error).__name__} was raised."
