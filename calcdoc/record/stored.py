"""A record as JSON, for the cache. Only the program that wrote it reads it, so it may change."""

import hashlib
import json
import struct
from base64 import b64decode, b64encode
from dataclasses import fields, is_dataclass, replace
from typing import Any

from calcdoc.record import calculation, figures, items
from calcdoc.record.calculation import Calculation
from calcdoc.record.source import Source, Worked
from calcdoc.record.value import Value
from calcdoc.units import Quantity

_CLASSES: dict[str, Any] = {
    found.__name__: found
    for module in (calculation, figures, items)
    for found in (*vars(module).values(), Source, Quantity)
    if isinstance(found, type) and is_dataclass(found)
}
"""Nothing else is ever made from what is read."""
_FIELDS = {kind: [each.name for each in fields(kind) if each.init] for kind in _CLASSES.values()}
_SCALARS = {str, float, int, bool, type(None), Value, Worked}
"""Once it is in a record, a `Value` is a number, and a `Worked` is text."""
_POINT = struct.Struct("<dd")


def to_bytes(record: Calculation) -> bytes:
    """Raises `TypeError` for a record that would not be read back as it is."""
    return _noted(record, json.dumps(_plain(record), separators=(",", ":")).encode())


def from_bytes(stored: bytes) -> Calculation:
    """Raises `ValueError`, `TypeError` or `KeyError` for anything but a record."""
    try:
        record = json.loads(stored, object_pairs_hook=_made)
    except struct.error as error:
        raise ValueError(error) from None
    if not isinstance(record, Calculation):
        raise TypeError(type(record))
    _noted(record, stored)
    return record


def amended(record: Calculation, **changes: Any) -> Calculation:
    """A copy with these changes, and a digest that follows from the record's own."""
    changed = replace(record, **changes)
    if record.digest:
        _noted(changed, (record.digest + json.dumps(_plain(changes))).encode())
    return changed


def text_digest(*parts: object) -> str:
    """Short, and only for telling whether two things are the same."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


def _noted(record: Calculation, stored: bytes) -> bytes:
    object.__setattr__(record, "digest", hashlib.sha256(stored).hexdigest())
    return stored


def _plain(data: Any) -> Any:
    kind = type(data)
    if kind is tuple and _is_curve(data):
        return {"curve": b64encode(b"".join(_POINT.pack(*point) for point in data)).decode()}
    if kind is tuple:
        return [each if type(each) in _SCALARS else _plain(each) for each in data]
    if kind is dict:
        return {"dict": _plain(tuple(data.items()))}
    if kind not in _FIELDS:
        raise TypeError(kind)
    return {kind.__name__: _plain(tuple(getattr(data, name) for name in _FIELDS[kind]))}


def _is_curve(data: tuple[Any, ...]) -> bool:
    """Most of a record's numbers are in curves, and are slow to read as text."""
    return len(data) > 2 and all(
        type(each) is tuple and len(each) == 2 and type(each[0]) is type(each[1]) is float
        for each in data
    )


def _made(pairs: list[tuple[str, Any]]) -> Any:
    [(name, values)] = pairs
    if name == "curve":
        return tuple(_POINT.iter_unpack(b64decode(values)))
    return dict(_tuples(values)) if name == "dict" else _CLASSES[name](*_tuples(values))


def _tuples(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(each) if type(each) is list else each for each in values])
