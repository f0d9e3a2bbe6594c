"""Find the source of a project's function, under the decorators that calcdoc knows."""

import ast
import builtins
import inspect
from dataclasses import dataclass
from types import FunctionType
from typing import Any

from calcdoc.calculations.python.modules import Modules, Script
from calcdoc.record import Citation, Clause
from calcdoc.units import Kind
from calcdoc.units.kinds import as_kind


@dataclass(frozen=True)
class Function:
    """A function of the project, under whatever decorator it has."""

    plain: FunctionType
    script: Script
    definition: ast.FunctionDef
    citation: Citation | None
    symbols: dict[str, str]
    gives_latex: bool
    """A `@handcalc` function gives its LaTeX before its result."""

    @property
    def summary(self) -> str:
        return (ast.get_docstring(self.definition) or "").partition("\n")[0].rstrip(".")

    def annotation(self, name: str) -> object:
        return self.resolved(self.plain.__annotations__.get(name))

    def resolved(self, annotation: object) -> object:
        is_text = isinstance(annotation, str)
        return (
            (vars(builtins) | self.plain.__globals__).get(str(annotation))
            if is_text
            else annotation
        )


@dataclass(frozen=True)
class Target:
    """What an entry runs: a function, a method of `owner`, or a function defined in another."""

    function: Function
    parameters: dict[str, inspect.Parameter]
    """Its own, with those of its class or the names that it takes from around it."""
    owner: type | None = None


def declared_kind(annotation: object) -> Kind | None:
    """Only calcdoc's own aliases count: `float` says nothing of a unit."""
    metadata = getattr(annotation, "__metadata__", ())
    return as_kind(annotation) if any(isinstance(each, Kind) for each in metadata) else None


def _is_handcalc(wrapper: Any) -> bool:
    home = getattr(wrapper, "__globals__", {}).get("__name__") or type(wrapper).__module__
    return home == "handcalcs.decorator"


def find_function(found: Any, modules: Modules) -> Function | None:
    """None if it is not defined in the project folder."""
    citation, symbols, gives_latex, unknown = None, {}, False, False
    while hasattr(found, "__wrapped__"):
        if isinstance(found, Clause):
            citation, symbols = found.citation, found.symbols
        elif _is_handcalc(found):
            options = inspect.getclosurevars(found).nonlocals if inspect.isfunction(found) else {}
            gives_latex = not options.get("jupyter_display", getattr(found, "_jupyter_display", 0))
        elif not hasattr(found, "cache_clear"):
            unknown = True
        found = found.__wrapped__
    script = inspect.isfunction(found) and modules.scripts.get(found.__code__.co_filename)
    if not script:
        return None
    line = found.__code__.co_firstlineno
    if found.__code__.co_name == "<lambda>" and not unknown and (made := _as_def(found, script)):
        return Function(found, script, made, citation, symbols, gives_latex)
    for node in ast.walk(script.tree):
        if isinstance(node, ast.FunctionDef) and node.name == found.__code__.co_name:
            if line != min([node.lineno, *(each.lineno for each in node.decorator_list)]):
                continue
            if unknown or (node.decorator_list and node.args.vararg):
                break
            return Function(found, script, node, citation, symbols, gives_latex)
    cause = "only a def, plain or under @handcalc or @clause, can be recorded."
    raise script.problem(line, cause)


def _as_def(function: FunctionType, script: Script) -> ast.FunctionDef | None:
    """A lambda, under the name that it is given. Of several on a line, by where its code is."""
    code = function.__code__
    spots = [(line, column) for line, _, column, end in code.co_positions() if line and end]
    names, found = {}, []
    for node in ast.walk(script.tree):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            names[node.value] = node.targets[0].id
        if isinstance(node, ast.Lambda) and node.lineno == code.co_firstlineno:
            start = node.body.lineno, node.body.col_offset
            end = node.body.end_lineno or 0, node.body.end_col_offset or 0
            found += [(sum(start <= (n, at or 0) < end for n, at in spots), node)]
    if not found:
        return None
    chosen = max(found, key=lambda pair: pair[0])[1]
    made: Any = ast.parse(f"def {names.get(chosen, 'f')}(): pass").body[0]
    made.args, made.body = chosen.args, [ast.copy_location(ast.Return(chosen.body), chosen.body)]
    return ast.copy_location(made, chosen)  # type: ignore[no-any-return]
