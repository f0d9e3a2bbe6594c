"""The `greatest` key."""

from math import prod
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model

MAX_CELLS = 400
MAX_COLUMNS = 9

Axes = dict[str, Annotated[list[Any], Field(min_length=1)]]


class Greatest(Model):
    """The largest value that passes, and a table of such values."""

    of: str
    """`span`, `length`, `spacing`, `brace spacing`, `load`, a case such as `live load`, or a key
    such as `forces.compression` or `loads[2].line`."""
    step: Any = None
    """The answer is a multiple of this. By default 1 in or 10 mm for a span or a spacing, and
    otherwise three significant figures."""
    up_to: Any = None
    """The most that is tried."""
    rows: Axes = Field(default_factory=dict)
    """For a table, what its rows vary: `{section: [W8x10, W10x12], spacing: [4 ft, 6 ft]}`."""
    columns: Axes = Field(default_factory=dict)
    """Likewise its columns: `{live load: [40 psf, 100 psf]}`."""

    @model_validator(mode="after")
    def _fits_a_page(self) -> Self:
        rows, columns = (prod(map(len, each.values())) for each in (self.rows, self.columns))
        if columns > MAX_COLUMNS:
            raise InputError(f"a table has at most {MAX_COLUMNS} columns; use rows.", "columns")
        if rows * columns > MAX_CELLS:
            raise InputError(f"a table has at most {MAX_CELLS} entries.", "rows")
        return self


def _named(typed: Any) -> Any:
    return {"of": typed} if isinstance(typed, str) else typed


class Asking(Model):
    greatest: (
        Annotated[Greatest, BeforeValidator(_named, json_schema_input_type=Greatest | str)] | None
    ) = None
    """Find the largest `span`, `spacing`, `brace spacing` or load that passes, and calculate
    there. It is reported as the value `greatest`."""
