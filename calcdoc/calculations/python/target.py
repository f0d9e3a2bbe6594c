"""Find what an entry's `function` names: `shear`, `Beam.moment`, or a def within either."""

import ast
import copy
import inspect
from collections.abc import Iterator
from inspect import Parameter
from types import ModuleType
from typing import Any

from calcdoc.calculations.python.modules import Modules, Script
from calcdoc.calculations.python.namespace import names_in
from calcdoc.calculations.python.source import Function, Target, find_function
from calcdoc.errors import InputError, suggest

_Definition = ast.FunctionDef | ast.ClassDef
_Path = tuple[_Definition, ...]


def _paths(node: ast.AST, above: _Path = ()) -> Iterator[_Path]:
    """Each def, after the classes and functions that it is in."""
    for child in ast.iter_child_nodes(node):
        path = (*above, child) if isinstance(child, _Definition) else above
        if isinstance(child, ast.FunctionDef):
            yield path
        yield from _paths(child, path)


def _dotted(path: _Path) -> str:
    return ".".join(each.name for each in path)


def _parameters(found: Any) -> dict[str, Parameter]:
    listed = inspect.signature(found).parameters.values()
    return {p.name: p for p in listed if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)}


def _only_function(module: ModuleType, paths: list[_Path]) -> str:
    public = {
        key: found
        for key, found in vars(module).items()
        if getattr(found, "__module__", None) == module.__name__
        and inspect.isroutine(inspect.unwrap(found))
        and not key.startswith("_")
    }
    names = [key for key, found in public.items() if found.__name__ != "<lambda>"] or list(public)
    methods = [path for path in paths if len(path) == 2 and not path[1].name.startswith("_")]
    names = names or list(map(_dotted, methods))
    if len(names) != 1:
        listed = f": one of {', '.join(names)}" if names else ", and the file defines none"
        raise InputError(f"'function' is required{listed}.")
    return names[0]


def find_target(modules: Modules, module: ModuleType, name: str) -> Target:
    script = modules.scripts[str(module.__file__)]
    paths = list(_paths(script.tree))
    name = name.strip() or _only_function(module, paths)
    if "." not in name and name not in vars(module):
        within = list(dict.fromkeys(_dotted(path) for path in paths if path[-1].name == name))
        if len(within) > 1:
            raise InputError(f"say which '{name}': {', '.join(within[:12])}.", "function")
        name = within[0] if within else name
    first, _, rest = name.partition(".")
    found = vars(module).get(first)
    if not rest and (function := find_function(found, modules)):
        return Target(function, _parameters(function.plain))
    if isinstance(found, type) and (target := _method(found, rest, modules)):
        return target
    inner = [path for path in paths if rest and _dotted(path) == name]
    if len(inner) > 1:
        raise InputError(f"{name} is defined more than once. Name what holds it.", "function")
    if inner:
        return _inner(inner[0], script, module)
    hint = suggest(name, map(_dotted, paths))
    raise InputError(f"the file defines no function '{name}'.{hint}", "function")


def _method(owner: type, name: str, modules: Modules) -> Target | None:
    held = inspect.getattr_static(owner, name, None)
    plain = next(
        (getattr(held, key) for key in ("fget", "func", "__func__") if hasattr(held, key)), held
    )
    function = find_function(plain, modules)
    if function is None or isinstance(held, staticmethod):
        return Target(function, _parameters(function.plain)) if function else None
    own = dict(list(_parameters(function.plain).items())[1:])
    both = _parameters(owner) | own
    needed = {k: p for k, p in _parameters(owner).items() if p.default is p.empty and k in own}
    return Target(function, both | needed, owner)


def _inner(path: _Path, script: Script, module: ModuleType) -> Target:
    """What it takes from the functions around it becomes an input."""
    *around, definition = path
    assert isinstance(definition, ast.FunctionDef)
    bare = copy.copy(definition)
    bare.decorator_list = []
    scope = dict(vars(module))
    try:
        exec(compile(ast.Module([bare], []), str(module.__file__), "exec"), scope)
    except NameError as error:
        raise script.problem(definition.lineno, f"{error} until {path[0].name} runs.") from None
    plain = scope[definition.name]
    outer = {
        getattr(part, "arg", None) or getattr(part, "id", "")
        for each in around
        if isinstance(each, ast.FunctionDef)
        for part in ast.walk(each)
        if isinstance(part, ast.arg) or isinstance(getattr(part, "ctx", None), ast.Store)
    }
    used = set().union(*map(names_in, definition.body))
    free = sorted((used & outer).intersection(plain.__code__.co_names))
    taken = {name: Parameter(name, Parameter.KEYWORD_ONLY) for name in free}
    return Target(Function(plain, script, definition, None, {}, False), _parameters(plain) | taken)
