"""A function's lines that draw with matplotlib. Python runs them, and the figure is printed."""

import ast
import hashlib
import io
import re
import sys
from collections.abc import Iterator
from types import ModuleType
from typing import Any

import pint

from calcdoc.calculations.narrative.content import MAX_HEIGHT, MAX_WIDTH
from calcdoc.calculations.python import physical
from calcdoc.calculations.python.frame import Frame
from calcdoc.calculations.python.measured import Measured
from calcdoc.calculations.python.namespace import members, names_in
from calcdoc.errors import InputError
from calcdoc.inputs.files import ProjectFiles
from calcdoc.record import Value
from calcdoc.record.items import Image
from calcdoc.units import Unit

_DOTS_PER_INCH = 220
_ARRAYS = {"linspace", "arange", "array", "asarray", "zeros", "ones", "meshgrid", "logspace"}


def _is_matplotlib(found: object) -> bool:
    home = found.__name__ if isinstance(found, ModuleType) else getattr(found, "__module__", "")
    return str(home).startswith(("matplotlib", "mpl_toolkits"))


def _makes_points(node: ast.stmt) -> bool:
    """An array, or a list that is counted out or is yet to be filled."""
    match node:
        case ast.Assign(value=ast.List([]) | ast.Tuple([ast.List([]), *_])):
            return True
        case ast.Assign(value=value):
            names = names_in(value) | {getattr(part, "attr", "") for part in ast.walk(value)}
            return bool(names & _ARRAYS) or (isinstance(value, ast.ListComp) and "range" in names)
    return False


class Sketch:
    """What one call draws. Whatever is worked from its arrays is for the figure alone."""

    def __init__(self, frame: Frame, definition: ast.FunctionDef) -> None:
        self.frame = frame
        self._drawn: set[str] = set()
        inner = (
            part for part in ast.walk(definition) if isinstance(part, ast.Import | ast.ImportFrom)
        )
        self._draws = self._mentions(definition) or any(
            "matplotlib" in ast.unparse(n) for n in inner
        )

    def _mentions(self, node: ast.AST) -> bool:
        if "matplotlib" not in sys.modules:
            return False
        names = names_in(node)
        return bool(names & self._drawn) or any(_is_matplotlib(self.frame.named(n)) for n in names)

    def takes(self, node: ast.stmt) -> bool:
        if isinstance(node, ast.Return):
            for name in sorted(names_in(node) & self._drawn):
                if not any(figures_in(self.frame.names.get(name))):
                    raise InputError(f"'{name}' is worked for a figure, and cannot be recorded.")
            return False
        if isinstance(node, ast.Import | ast.ImportFrom | ast.Try):
            return False
        if isinstance(node, ast.FunctionDef) and not self._draws:
            return False
        if isinstance(node, ast.If):
            return self._mentions(node.test)
        return (self._draws and _makes_points(node)) or self._mentions(node)

    def run(self, node: ast.stmt) -> None:
        frame = self.frame
        if any(isinstance(part, ast.Return) for part in ast.walk(node)) and not isinstance(
            node, ast.FunctionDef
        ):
            raise InputError("this depends on the figure's arrays, so it cannot return.")
        match node:
            case ast.Expr(ast.Call(ast.Attribute(_, "show"))):
                if pyplot := sys.modules.get("matplotlib.pyplot"):
                    frame.setting.shown += map(pyplot.figure, pyplot.get_fignums())
                return
        scope = self._scope(node)
        before = dict(scope)
        with frame.modules.blaming(frame.script, node.lineno):
            exec(
                compile(ast.Module([node], []), frame.function.__code__.co_filename, "exec"), scope
            )
        for name, found in scope.items():
            if name not in before or found is not before[name]:
                if type(found).__name__ in ("bool", "bool_"):
                    raise InputError(f"'{name}' is worked for a figure, so it gives no verdict.")
                frame.bind(name, found)
                self._drawn.add(name)

    def _scope(self, node: ast.stmt) -> dict[str, object]:
        frame = self.frame
        scope = frame.outer | frame.names
        kinds = pint.UnitRegistry, pint.registry.ApplicationRegistry
        registries = (each for each in frame.outer.values() if isinstance(each, kinds))
        registry: Any = next(registries, None)

        divides_by_units = any(isinstance(each, Unit) for each in frame.outer.values())

        def native(found: object) -> object:
            if isinstance(found, list | tuple) and any(isinstance(f, Value) for f in found):
                return [native(each) for each in found]
            if not isinstance(found, Value | Measured):
                return found
            number, dim = float(found), found.kind.dim
            if not any(dim):
                return int(number) if number.is_integer() else number
            base = physical.base_unit(dim)
            if registry is not None:
                return registry.Quantity(number, base.expression)
            if physical.is_in_use():
                return physical.physical(number, dim)
            if isinstance(found, Value) and not divides_by_units:
                frame.setting.in_si[found.symbol] = base.label
            return number

        return scope | {name: native(scope[name]) for name in sorted(names_in(node) & scope.keys())}


def figures_in(found: object, depth: int = 0) -> Iterator[Any]:
    if _is_matplotlib(type(found)) and hasattr(found, "get_figure"):
        yield found.get_figure(root=True)
    elif type(found).__name__ == "ndarray" and getattr(found, "dtype", None) == "O":
        yield from figures_in(list(getattr(found, "flat", ())), depth)
    elif depth < 8:
        for _, each in members(found):
            yield from figures_in(each, depth + 1)


def picture(figure: Any, files: ProjectFiles, id: str, number: int, caption: str) -> Image:
    """It is kept as one of the project's files, though it is never written to the folder."""
    import PIL.Image

    png = io.BytesIO()
    dots = _DOTS_PER_INCH * min(1, MAX_WIDTH / 72 / max(figure.get_size_inches()))
    figure.savefig(png, format="png", dpi=dots, bbox_inches="tight", metadata={"Software": None})
    name = f"figures/{re.sub(r'[^A-Za-z0-9.-]', '_', id)} (figure {number}).png"
    files.used[name] = content = png.getvalue()
    across, down = (side * 72 / dots for side in PIL.Image.open(png).size)
    scale = min(1, MAX_WIDTH / across, MAX_HEIGHT / down)
    size = round(across * scale, 2), round(down * scale, 2)
    return Image(name, hashlib.sha256(content).hexdigest(), caption, *size)
