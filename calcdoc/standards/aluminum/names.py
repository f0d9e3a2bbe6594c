"""Alloys, tempers and products, as engineers type them."""

import re
from collections.abc import Collection
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from calcdoc.errors import InputError, others

_DESIGNATION = re.compile(r"(?:AA|AL)?\s*(\d{4}A?)\s*(O|H\d{1,3}|T[1-9]\d{0,4})")
STOCK = {
    "sheet-or-plate": ("sheet", "plate"),
    "tube": ("drawn-tube", "extrusion"),
    "bar": ("rolled-bar", "extrusion"),
}
"""The products that a looser name may stand for."""
_SPELLINGS = {
    "extrusion": r"extruded(-\w+)?|(standard-)?(structural-)?shape",
    "sheet-or-plate": "sheet-plate",
    "rolled-bar": "rolled-(rod|rod-bar)",
    "bar": "rod|rod-bar",
    "tube": "tubing",
    "drawn-tube": "drawn-tubing",
}


def designation(typed: str, listed: Collection[str]) -> str:
    rest, clad = re.subn("ALCLAD", " ", re.sub("[-‐‑–—−,]", " ", typed.upper()))
    match = _DESIGNATION.fullmatch(rest.strip())
    if not match:
        hint = others(typed, listed)
        raise InputError(f"'{typed}' is not an alloy and temper, such as 6061-T6.{hint}")
    return f"{'Alclad ' if clad else ''}{match[1]}-{match[2]}"


def _spelled(value: object) -> object:
    """Plurals, and the names that head the book's tables."""
    if not isinstance(value, str):
        return value
    words = [word for word in re.split(r"[\s_&/,-]+", value.lower()) if word not in ("and", "or")]
    typed = "-".join(word.removesuffix("s") for word in words if word)
    return next((name for name, forms in _SPELLINGS.items() if re.fullmatch(forms, typed)), typed)


Product = Annotated[
    Literal[
        "sheet",
        "plate",
        "extrusion",
        "rolled-bar",
        "drawn-tube",
        "pipe",
        "sheet-or-plate",
        "tube",
        "bar",
    ],
    BeforeValidator(_spelled),
]


def by_name(value: Any) -> Any:
    return {"alloy": value} if isinstance(value, str) else value
