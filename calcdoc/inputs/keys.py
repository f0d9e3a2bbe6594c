"""Understand a key that is typed in another letter case, or with spaces for its underscores."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel

from calcdoc.inputs.document import Node


def folded(key: str) -> str:
    return re.sub(r"[\s_-]+", "_", key.strip().lower())


def with_keys(typed: dict[str, Node], known: Collection[str]) -> dict[str, Node]:
    """Each key as `known` spells it, unless it could be two of them or is there already."""
    if all(key in known for key in typed):
        return typed
    spelled: dict[str, Node] = {}
    for key, node in typed.items():
        meant = [] if key in known else [each for each in known if folded(each) == folded(key)]
        is_free = len(meant) == 1 and meant[0] not in typed and meant[0] not in spelled
        spelled[meant[0] if is_free else key] = node
    return spelled


def _forms(annotation: Any) -> Iterator[Any]:
    """The models and mappings that an annotation allows, alone or as the items of a list."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (dict, Mapping):
        yield annotation
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        annotation.model_rebuild(raise_errors=False)
        yield annotation
    else:
        for argument in arguments[:1] if origin is Annotated else arguments:
            yield from _forms(argument)


def respell(node: Node, *annotations: Any) -> Node:
    """The node with its models' own keys. Names that the user chooses, such as symbols, stay."""
    if isinstance(node.value, list):
        return replace(node, value=[respell(each, *annotations) for each in node.value])
    if not isinstance(node.value, dict):
        return node
    fields: dict[str, list[Any]] = {}
    named = []
    for form in {id(f): f for each in annotations for f in _forms(each)}.values():
        if get_origin(form):
            named.append(get_args(form)[1])
        else:
            for name, field in form.model_fields.items():
                fields.setdefault(field.alias or name, []).append(field.annotation)
    typed = node.value if named else with_keys(node.value, fields)
    inner = {key: respell(each, *fields.get(key, ()), *named) for key, each in typed.items()}
    return replace(node, value=inner)
