"""One entry's question, which a table asks again with other inputs."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from pydantic import BaseModel

from calcdoc.errors import InputError
from calcdoc.inputs.document import Node
from calcdoc.project.greatest.edits import Path, annotations_at, put, read_path
from calcdoc.project.greatest.inputs import Greatest
from calcdoc.project.greatest.scale import Scale
from calcdoc.project.greatest.search import Search
from calcdoc.project.greatest.variables import Variable, variable
from calcdoc.record import Calculation, Log
from calcdoc.units import Display, ft, inch, mm

Work = Callable[[Node, Log], Calculation]
Change = tuple[tuple[str, str], Node]
"""`rows` or `columns` and a name under it, with one of its values."""

_NO_LIMIT = 1e7
"""Times the first value tried."""


@contextmanager
def blaming(*path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(str(error), "greatest", *path) from None


@dataclass(frozen=True)
class Asked:
    variable: Variable
    search: Search
    entry: Callable[[float], Node]
    """With the variable at a value."""


@dataclass(frozen=True)
class Question:
    spec: Greatest
    model: type[BaseModel]
    node: Node
    display: Display
    work: Work

    def ask(self, changes: Sequence[Change] = ()) -> Asked:
        node, sized = self.node, list[tuple[Variable, float]]()
        for place, value in changes:
            with blaming(*place):
                if path := self._key(place[1]):
                    node = put(node, path, value)
                    continue
                found = variable(place[1], self.model, self.node)
                if (size := found.kind.read(value.value)) < 0 and not found.is_negative:
                    raise InputError("give its size: each load keeps the sign it is typed with.")
                sized.append((found, abs(size)))
        _refuse_lightest(node, ())

        def entry(*more: tuple[Variable, float]) -> Node:
            changed = node
            for each, value in sorted([*sized, *more], key=lambda pair: pair[0].order):
                changed = each.set(changed, value)
            return changed

        with blaming("of"):
            own = variable(self.spec.of, self.model, entry())
        keys = [
            self._key(name) or variable(name, self.model, node).name for (_, name), _ in changes
        ]
        if len(set(keys)) < len(keys):
            raise InputError("the table varies one input twice.", "greatest")
        if own.name in keys or {*own.keys} & {*keys}:
            raise InputError(f"the table finds the {own.name}, so cannot also vary it.", "greatest")
        search = self._search(own, lambda value: entry((own, value)))
        return Asked(own, search, lambda value: entry((own, value)))

    def _key(self, name: str) -> Path:
        """That of an input such as `section`, whose value is put in as it is typed."""
        for path in map(read_path, (name, name.lower())):
            if path and path[0] in ("id", "type", "standard", "greatest", "schedule"):
                raise InputError(f"a table cannot vary '{name}'.")
            if path and annotations_at(self.model, path):
                return () if path in (("span",), ("length",), ("spacing",)) else path
        return ()

    def _search(self, own: Variable, entry: Callable[[float], Node]) -> Search:
        step, up_to = (self._size(own, key) for key in ("step", "up_to"))
        if own.is_distance and not step:
            step = inch if self.display.system == "us" else 10 * mm
        first = 10 * ft if own.is_distance else 1.0 * self.display.unit(own.kind)
        most = min(each for each in (own.most or first * _NO_LIMIT, up_to) if each)
        if step and most < step * (1 - 1e-9):
            raise InputError("is more than the most that can be tried.", "greatest", "step")

        def calculate(value: float) -> Calculation:
            log = Log(self.display, draws=False)
            log.advises = False
            return self.work(entry(value), log)

        search = Search(Scale(own.kind, self.display, step), calculate, first, most, own.likely)
        if search.answer is None:
            _ = search.nearest
        elif not (search.beyond or up_to or own.likely):
            raise InputError(f"no check limits the {own.name}. Give 'up_to'.", "greatest")
        return search

    def _size(self, own: Variable, key: str) -> float | None:
        if (typed := getattr(self.spec, key)) is None:
            return None
        with blaming(key):
            if (found := own.kind.read(typed)) <= 0:
                raise InputError("must be greater than zero.")
        return found


def _refuse_lightest(node: Node, path: Path) -> None:
    for key, child in node.value.items() if isinstance(node.value, dict) else ():
        if key == "section" and str(child.value).strip().lower().startswith("lightest"):
            cause = "'lightest' and 'greatest' each need the other's answer. Name the section."
            raise InputError(cause, *path, key)
        _refuse_lightest(child, (*path, key))


def without_question(node: Node) -> Node:
    return replace(node, value={k: each for k, each in node.value.items() if k != "greatest"})
