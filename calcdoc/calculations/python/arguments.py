"""An entry's `inputs`, as the arguments of a function."""

import inspect
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from calcdoc.calculations.python.source import Target, declared_kind
from calcdoc.calculations.sheet.kinds import typed_kind
from calcdoc.calculations.sheet.workspace import FLAGS, quantity_of
from calcdoc.errors import InputError, ManyInputError, suggest
from calcdoc.inputs.referred import source_of
from calcdoc.record import Value
from calcdoc.units import Display, Quantity, read_unit, unit
from calcdoc.units.registry import Dim


def _argument(typed: object) -> object:
    if isinstance(typed, list):
        return [_argument(each) for each in typed]
    if not isinstance(typed, str | Quantity):
        raise InputError("expected a quantity, text or a list.")
    if isinstance(typed, str) and not typed.strip():
        raise InputError("has no value.")
    return typed


Argument = Annotated[
    Any,
    PlainValidator(_argument),
    WithJsonSchema({"type": ["string", "number", "boolean", "array"]}),
]


def quantities(typed: object, expected: Dim | None = None) -> Iterator[Quantity]:
    if isinstance(typed, list):
        for each in typed:
            yield from quantities(each, expected)
    else:
        with suppress(InputError):
            yield quantity_of(typed, expected)


def mass_dim(typed: object) -> Dim | None:
    """Its dimension if its kg, tonne or lb is a mass. None if it can only be a force."""
    if isinstance(typed, list):
        return next(filter(None, map(mass_dim, typed)), None)
    for quantity in quantities(typed) if isinstance(typed, str) else ():
        dim = read_unit(re.sub(r"\b(kg|lb|t)f\b", r"\1", quantity.unit), as_mass=True).dim
        if dim != unit(quantity.unit).dim:
            return dim if unit(quantity_of(typed, dim).unit).dim == dim else None
    return None


def read_value(
    symbol: str, typed: Any, annotation: object, as_mass: bool, display: Display
) -> object:
    if isinstance(typed, list):
        inner = next(iter(getattr(annotation, "__args__", ())), None)
        return [
            read_value(f"{symbol}_{number}", each, inner, as_mass, display)
            for number, each in enumerate(typed, 1)
        ]
    if kind := declared_kind(annotation):
        return Value(symbol, kind.read(quantity_of(typed, kind.dim)), kind, "", source_of(typed))
    is_word = isinstance(typed, str) and typed.strip()[:1].isalpha()
    if annotation is str or (is_word and typed.strip().lower() not in FLAGS):
        return str(typed).strip()
    quantity = quantity_of(typed, mass_dim(typed) if as_mass else None)
    return Value(symbol, quantity.si, typed_kind(quantity, display), "", source_of(typed))


def read_arguments(
    target: Target, typed: Mapping[str, object], masses: Collection[str], display: Display
) -> dict[str, object]:
    """`masses` are the inputs whose kg or lb is a mass."""
    parameters, called = target.parameters, target.function.definition.name
    errors = [
        InputError(f"{called} needs '{name}'.", "inputs")
        for name, parameter in parameters.items()
        if name not in typed and parameter.default is inspect.Parameter.empty
    ]
    arguments = {}
    for name, each in typed.items():
        try:
            if name not in parameters:
                raise InputError(f"{called} takes no '{name}'.{suggest(name, parameters, most=20)}")
            annotation = target.function.resolved(parameters[name].annotation)
            arguments[name] = read_value(name, each, annotation, name in masses, display)
        except InputError as error:
            errors.append(InputError(str(error), "inputs", name))
    if errors:
        raise ManyInputError(errors)
    return arguments | dict(_described(target, arguments))


def _described(target: Target, arguments: dict[str, object]) -> Iterator[tuple[str, object]]:
    """A parameter on a line of its own is described by that line's comment."""
    function = target.function
    listed = function.definition.args
    every = [*listed.posonlyargs, *listed.args, *listed.kwonlyargs]
    lines = [each.lineno for each in every] + [function.definition.lineno]
    for each in every:
        if isinstance(found := arguments.get(each.arg), Value) and lines.count(each.lineno) == 1:
            note = function.script.comments.get(each.lineno, "")
            yield each.arg, Value(found.symbol, found, found.kind, note, found.clause)
