"""Choose among candidates so that the last bits of a number never decide.

Those bits differ between Pythons and processors, and a symmetric member is full of ties.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar, overload

RELATIVE = 1e-9

T = TypeVar("T")
D = TypeVar("D")
Key = Callable[[T], float | Sequence[float]]
"""One number, or several, of which each settles what those before it leave tied."""


@overload
def greatest(items: Iterable[T], key: Key[T]) -> T: ...
@overload
def greatest(items: Iterable[T], key: Key[T], default: D) -> T | D: ...
def greatest(items: Iterable[T], key: Key[T], default: Any = ...) -> Any:
    """The first item that ties with the greatest. A NaN wins, so that it cannot hide."""
    return _first(items, key, max, default)


@overload
def least(items: Iterable[T], key: Key[T]) -> T: ...
@overload
def least(items: Iterable[T], key: Key[T], default: D) -> T | D: ...
def least(items: Iterable[T], key: Key[T], default: Any = ...) -> Any:
    """The first item that ties with the least. A NaN wins, so that it cannot hide."""
    return _first(items, key, min, default)


def tied(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=RELATIVE)


def _first(
    items: Iterable[T], key: Key[T], extreme: Callable[[list[float]], float], default: Any
) -> Any:
    if len(items := list(items)) == 1:
        return items[0]
    left = [(item, (k,) if isinstance(k := key(item), float | int) else k) for item in items]
    if not left:
        if default is ...:
            raise ValueError("there is nothing to choose from")
        return default
    for place in range(len(left[0][1])):
        best = extreme([numbers[place] for _, numbers in left])
        undefined = [pair for pair in left if math.isnan(pair[1][place])]
        left = undefined or [pair for pair in left if tied(pair[1][place], best)]
    return left[0][0]
