"""Replace `$name` and `$ID.name` by what they stand for."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from calcdoc.errors import InputError, Problem, ProjectError, suggest
from calcdoc.inputs.document import MAX_NESTING, MAX_NODES, Node
from calcdoc.inputs.referred import Referred
from calcdoc.inputs.spreadsheets import Unreadable
from calcdoc.inputs.validation import UNKNOWN
from calcdoc.record import Calculation

_REFERENCE = re.compile(r"\$(?!\$|[\d.,]+[kKM]?$|.*(?:[<>=*+(\"]| [-/] ))(\S+|\S.*\.\w+)")
"""One name and nothing else: not a price, and not a formula that begins with a name."""
_TEXT_KEYS = ("title", "notes", "note", "chapter", "text", "heading", "caption", "assume")
_IN_TEXT = re.compile(r"\$\{([^{}]+)\}")


class UpstreamFailed(Exception):  # noqa: N818
    """A calculation that this one needs has errors, which are reported there."""


class Values:
    """The project's `values`."""

    def __init__(self, node: Node | None) -> None:
        self.nodes: dict[str, Node] = node.value if node and isinstance(node.value, dict) else {}


class Resolver:
    """Resolves the references of one entry."""

    def __init__(
        self, values: Values, row: Mapping[str, Node], result: Callable[[str], Calculation]
    ) -> None:
        self.values, self.row, self.result = values, row, result
        self.problems: list[Problem] = []
        self.complete = True
        self.columns: set[str] = set()
        """Those of the row that were asked for, other than in prose."""
        self.fallbacks: dict[str, Node] = {}
        """The `values` that were asked for."""
        self._open: list[str] = []
        self._count = 0

    def resolve(self, node: Node, name: str, depth: int = 0) -> Node:
        self._count += 1
        if self._count > MAX_NODES // 10 or depth > 2 * MAX_NESTING:
            raise InputError("with its $names expanded, this passes the limit on size or nesting.")
        if isinstance(node.value, dict):
            items = node.value.items()
            return _with(node, {k: self._keyed(k, n, f"{name}.{k}", depth + 1) for k, n in items})
        if isinstance(node.value, list):
            listed = enumerate(node.value, 1)
            return _with(node, [self.resolve(n, f"{name}[{i}]", depth + 1) for i, n in listed])
        if not isinstance(node.value, str) or not node.value.startswith("$"):
            return node
        if not _REFERENCE.fullmatch(node.value):
            return _with(node, node.value[1:]) if node.value.startswith("$$") else node
        return self._attempt(node, name, lambda: self._follow(node, node.value[1:], depth))

    def _keyed(self, key: str, node: Node, name: str, depth: int) -> Node:
        """Prose may hold `${name}`, and is otherwise left alone unless it is one known `$name`."""
        if key.lower() not in _TEXT_KEYS or not isinstance(node.value, str):
            return self.resolve(node, name, depth)
        if node.value.startswith("$") and (found := self._named(node.value[1:])):
            return _with(node, found.value)
        if re.fullmatch(r"\$[A-Za-z_]\w*", node.value):
            return self.resolve(node, name, depth)
        return self._filled(node)

    def with_prose(self, node: Node, key: str = "") -> Node:
        """A document with its prose filled in, and its other references left as they are."""
        if isinstance(node.value, dict):
            return _with(node, {k: self.with_prose(each, k) for k, each in node.value.items()})
        if isinstance(node.value, list):
            return _with(node, [self.with_prose(each) for each in node.value])
        is_prose = key.lower() in _TEXT_KEYS and isinstance(node.value, str)
        return self._filled(node) if is_prose else node

    def _filled(self, node: Node) -> Node:
        def fill(match: re.Match[str]) -> str:
            found = self._named(match[1])
            return found.value if found and isinstance(found.value, str) else match[0]

        return _with(node, _IN_TEXT.sub(fill, node.value))

    def _attempt(self, node: Node, name: str, work: Callable[[], Node]) -> Node:
        try:
            return work()
        except InputError as error:
            if self._open:
                raise
            self.problems.append(node.problem(str(error), (), name))
        except ProjectError as error:
            self.problems += error.problems
        except UpstreamFailed:
            pass
        self.complete = False
        return _with(node, UNKNOWN)

    def _named(self, name: str) -> Node | None:
        """What a name stands for in prose, where any cell will do as its text."""
        cell = self._cell(name)
        if cell and isinstance(cell.value, Unreadable):
            return _with(cell, cell.value.text)
        return cell or self.values.nodes.get(name)

    def _column(self, name: str) -> str:
        """Whatever the letter case, unless that tells two apart."""
        if name in self.row:
            return name
        wanted = re.sub("[ -]+", "_", name.lower())
        alike = [key for key in self.row if key.lower() == wanted]
        return alike[0] if len(alike) == 1 else name

    def _cell(self, name: str) -> Node | None:
        """An empty cell gives way to a value of the same name."""
        cell = self.row.get(self._column(name))
        return None if cell and cell.value == "" and name in self.values.nodes else cell

    def lookup(self, name: str) -> object:
        return self._follow(Node("", "", None), name, 0).plain()

    def _follow(self, use: Node, name: str, depth: int) -> Node:
        self.columns.add(self._column(name))
        if cell := self._cell(name):
            if isinstance(cell.value, Unreadable) or cell.value == "":
                cause = cell.value.cause if cell.value else "the cell is empty."
                raise ProjectError([cell.problem(cause)])
            # A cell is data, except that it may name a value or another calculation's result.
            if not (isinstance(cell.value, str) and _REFERENCE.fullmatch(cell.value)):
                return cell
            use, name = cell, cell.value[1:]
        if name in self.values.nodes:
            if not cell:
                self.fallbacks[f"${name}"] = self.values.nodes[name]
            return self._value(use, name, depth)
        id, dot, key = name.rpartition(".")
        if not dot:
            known = [f"${each}" for each in (*self.row, *self.values.nodes)]
            raise InputError(f"there is no value '${name}'.{suggest('$' + name, known)}")
        values = self.result(id).values
        if key not in values:
            raise InputError(f"{id} has no value '{key}'.{suggest(key, values, most=30)}")
        found = Referred(values[key].value, values[key].unit, id)
        return replace(use, value=found, origin=f"from ${name}")

    def _value(self, use: Node, name: str, depth: int) -> Node:
        if name in self._open:
            cycle = " → ".join(f"${each}" for each in [*self._open[self._open.index(name) :], name])
            raise InputError(f"the values form a cycle: {cycle}.")
        self._open.append(name)
        try:
            found = self.resolve(self.values.nodes[name], f"values.{name}", depth + 1)
        finally:
            self._open.pop()
        origin = f"${name} is set on line {self.values.nodes[name].line}"
        return replace(use, value=found.value, origin=origin)


def _with(node: Node, value: object) -> Node:
    return Node(value, node.file, node.line, node.place, node.origin, node.size, node.key_line)
