"""A state of a project, as much as is needed to say what changed since.

Every package stores one, so this format is for ever: keys may be added, never changed.
"""

import json
from typing import Literal

from pydantic import BaseModel, ConfigDict, JsonValue, ValidationError

from calcdoc.errors import CalcdocError


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


class Verdict(_Stored):
    title: str
    status: Literal["ok", "fail", "not-checked"]
    ratio: float | None


class Amount(_Stored):
    value: float
    unit: str
    si: float


class Member(_Stored):
    """One calculation. A digest here only tells whether two things are the same."""

    title: str
    section: str | None
    status: Literal["ok", "fail", "incomplete"]
    governing: str | None
    checks: dict[str, Verdict]
    values: dict[str, Amount]
    inputs: dict[str, JsonValue]
    """As typed, with defaults and `$names` filled in."""
    takes: dict[str, str]
    """For each calculation that it uses, a digest of what it takes from there."""
    working: str
    """A digest of its numbers, whatever their order and their units."""
    reactions: str
    remarks: str
    """A digest of its notes and assumptions."""
    printed: list[str]
    """A digest of each item as the page shows it, apart from its number."""
    meant: list[str]
    """The same, whatever the display units. Empty for an item that cannot be so compared."""
    symbols: list[str]


class Outline(_Stored):
    format: Literal[1] = 1
    version: str
    revision: str
    date: str
    units: str
    project: dict[str, JsonValue]
    values: dict[str, JsonValue]
    files: dict[str, str]
    """A digest of each Python file."""
    criteria: list[str]
    calculations: dict[str, Member]
    site: dict[str, JsonValue] = {}
    """As typed."""

    def to_bytes(self) -> bytes:
        return json.dumps(
            self.model_dump(exclude=None if self.site else {"site"}), separators=(",", ":")
        ).encode()


def read_outline(stored: bytes, source: str) -> Outline:
    try:
        return Outline.model_validate_json(stored)
    except ValidationError:
        raise CalcdocError(
            f"{source}: the stored results are damaged, or need a later version of calcdoc."
        ) from None
