"""Field types. Every scalar reaches a model as text; the field's type says what it means.

A quantity field is an alias from `calcdoc.units`, such as `Span` or `Positive[Span]`. A field's
docstring is its entry in the JSON Schema and in the reference manual.
"""

import re
from collections.abc import Callable
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
)

from calcdoc.errors import InputError
from calcdoc.inputs.files import read_encoding
from calcdoc.units import Quantity

T = TypeVar("T")


class Model(BaseModel):
    """Immutable, with no unknown keys. Its validator is built on first use."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _positive(value: float) -> float:
    if value <= 0:
        raise InputError("must be greater than zero.")
    return value


def _not_negative(value: float) -> float:
    if value < 0:
        raise InputError("cannot be negative.")
    return value


def _from_reference(value: object) -> object:
    return value.value if isinstance(value, Quantity) and not value.unit else value


def as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


class _AlsoOne:
    """Tells the JSON Schema that a single item may stand for the list."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        listed = handler(schema)
        return {"anyOf": [listed["items"], listed]}


OneOrMore = Annotated[tuple[T, ...], Field(min_length=1), _AlsoOne(), BeforeValidator(as_list)]
Positive = Annotated[T, AfterValidator(_positive)]
NonNegative = Annotated[T, AfterValidator(_not_negative)]
Count = Annotated[int, Field(ge=1, le=10_000), BeforeValidator(_from_reference)]
Encoding = Annotated[str, AfterValidator(read_encoding)]


def slug(name: str) -> str:
    """A name as it is compared: `Lipped channel` is `lipped-channel`."""
    return re.sub(r"[\s_]+", "-", name.strip().lower())


def _slug(value: object) -> object:
    return slug(value) if isinstance(value, str) else value


choice = BeforeValidator(_slug)
"""Lets a `Literal` of lower-case words be typed in any case: `Annotated[Literal[...], choice]`."""


def _form(value: object) -> str:
    if isinstance(value, list | tuple):
        return "<list>"
    return "<mapping>" if isinstance(value, dict | BaseModel) else "<text>"


def by_form(expected: str, tell: Callable[[Any], str | None] = _form) -> Discriminator:
    """Choose a union's member by the form of the input, so that errors speak of that one alone.

    Tag the members `Tag("<text>")`, `Tag("<list>")` and `Tag("<mapping>")`, or with whatever
    `tell` returns. A tag in angle brackets is left out of an error's key path.
    """
    return Discriminator(
        tell, custom_error_type="form", custom_error_message=f"expected {expected}."
    )
