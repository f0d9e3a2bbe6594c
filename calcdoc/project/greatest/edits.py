"""Read and replace the parts of an entry, leaving the entry itself as it was."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, get_args

from pydantic import BaseModel

from calcdoc.errors import InputError
from calcdoc.inputs.document import Node
from calcdoc.units import Kind, Quantity, unit
from calcdoc.units.kinds import SYSTEMS

Path = tuple[str | int, ...]


def read_path(text: str) -> Path:
    """`loads[2].line`, counted from 1 as error messages do."""
    parts = re.findall(r"\[([1-9]\d{0,3})\]|([^.\[\]]+)", text)
    return tuple(int(number) - 1 if number else key.strip() for number, key in parts)


def find(node: Node, path: Path) -> Node | None:
    found: Node | None = node
    for key in path:
        found = found.child(key) if found else None
    return found


def put(node: Node, path: Path, new: Node) -> Node:
    if not path:
        return new
    key, child = path[0], node.child(path[0])
    if isinstance(key, int) and child:
        items = [*node.value]
        items[key] = put(child, path[1:], new)
        return replace(node, value=items)
    if isinstance(key, int) or not isinstance(node.value, dict):
        raise InputError("the calculation has no such item.")
    inner = put(child or replace(node, value={}), path[1:], new)
    return replace(node, value=node.value | {key: inner})


def quantity(beside: Node, value: float, kind: Kind) -> Node:
    shown = unit(kind.units[SYSTEMS.index("si")])
    return Node(Quantity(value / shown, shown.expression), beside.file, beside.line)


def size(node: Node | None, kind: Kind) -> float | None:
    """What was typed, if it is one such quantity."""
    try:
        return kind.read(node.value) if node else None
    except InputError:
        return None


def _within(annotations: Iterable[Any]) -> list[Any]:
    return [x for each in annotations for x in (each, *_within(get_args(each)))]


def annotations_at(model: type[BaseModel], path: Path) -> list[Any]:
    """All that the key is annotated with. Nothing if the model has no such key."""
    found: list[Any] = [model]
    for key in (key for key in path if isinstance(key, str)):
        models = [x for x in found if isinstance(x, type) and issubclass(x, BaseModel)]
        fields = [f for m in models for n, f in m.model_fields.items() if (f.alias or n) == key]
        found = _within(each for f in fields for each in (f.annotation, *f.metadata))
    return found


def kind_at(model: type[BaseModel], path: Path) -> Kind | None:
    return next((x for x in annotations_at(model, path) if isinstance(x, Kind)), None)
