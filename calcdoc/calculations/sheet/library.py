"""What a sheet takes from the library: section properties and clauses."""

import inspect
from collections.abc import Iterator
from typing import Any

from calcdoc.calculations.sheet.checks import title_of
from calcdoc.calculations.sheet.formula import Formula, NoValue
from calcdoc.calculations.sheet.inputs import Section, SectionOf, Use
from calcdoc.calculations.sheet.syntax import internal, read_symbol
from calcdoc.calculations.sheet.workspace import Workspace, under
from calcdoc.errors import InputError, ManyInputError, suggest
from calcdoc.record import Clause, OutOfRange, Value
from calcdoc.record.capture import Assign, Branch, Return, Statement
from calcdoc.record.items import literal
from calcdoc.sections.rolled import PROPERTIES, rolled_shape
from calcdoc.standards.clause_index import find_clause


def work_section(sheet: Workspace, step: Section | SectionOf) -> None:
    with under("take"):
        symbols = {read_symbol(symbol): key.strip() for symbol, key in step.take.items()}
    for symbol in symbols:
        sheet.promise(symbol)
    if isinstance(step, Section):
        shape = rolled_shape(sheet.text(step.section))
    else:
        other = sheet.context.result(sheet.text(step.section_of))
        try:
            shape = rolled_shape(other.section or "")
        except InputError:
            cause = (
                f"{other.id} has no shape from the AISC catalogue. Refer to ${other.id}.A instead."
            )
            raise InputError(cause) from None
    known = [key for key in PROPERTIES if key in shape]
    for symbol, key in symbols.items():
        if key not in known:
            raise InputError(f"{shape.name} has no '{key}'.{suggest(key, known, most=40)}", "take")
        sheet.promise(symbol, shape[key].kind)
    sheet.require_live()
    for symbol, key in symbols.items():
        found = shape[key]
        note = f"{found.note}, {literal(shape.name)}"
        sheet.define(
            symbol, sheet.log.given(internal(symbol), found, found.kind, note, found.clause)
        )


def _statements(body: tuple[Statement, ...]) -> Iterator[Statement]:
    for statement in body:
        yield statement
        for arm in statement.arms if isinstance(statement, Branch) else ():
            yield from _statements(arm.body)


def _arguments(sheet: Workspace, step: Use, clause: Clause[..., Any]) -> dict[str, Formula]:
    parameters = clause.program.parameters
    typed = {internal(name): (name, term) for name, term in step.arguments.items()}
    errors = [
        InputError(f"the clause takes no '{key}'.{suggest(key, parameters, most=20)}", "with", key)
        for name, (key, _) in typed.items()
        if name not in parameters
    ]
    signature = inspect.signature(clause.function).parameters
    formulas = {}
    for name, kind in parameters.items():
        key, term = typed.get(name, (name, name))
        if name not in typed and name not in sheet.symbols.kinds:
            if signature[name].default is inspect.Parameter.empty:
                errors.append(InputError(f"the clause needs {name}, {kind}: give it under 'with'."))
            continue
        try:
            formulas[name] = sheet.term(term)
            if (found := formulas[name].kind()) and found.dim != kind.dim:
                raise InputError(f"units do not match: {name} must be {kind}, not {found}.")
            formulas[name].expect(kind, name)
        except InputError as error:
            errors.append(InputError(str(error), *(("with", key) if name in typed else ())))
    if errors:
        raise ManyInputError(errors)
    return formulas


def work_clause(sheet: Workspace, step: Use) -> None:
    with under("as"):
        symbols = [read_symbol(symbol) for symbol in step.results]
    for symbol in symbols:
        sheet.promise(symbol)
    clause = find_clause(sheet.text(step.use))
    statements = list(_statements(clause.program.body))
    returns = [each.names for each in statements if isinstance(each, Return)]
    own = returns[-1] if returns else ()
    if symbols and len(symbols) != len(own):
        raise InputError(f"the clause gives {', '.join(own) or 'no value'}.", "as")
    symbols = symbols or [clause.symbols.get(name, name) for name in own]
    kinds = clause.program.parameters | {
        s.name: s.kind for s in statements if isinstance(s, Assign)
    }
    for symbol, name in zip(symbols, own, strict=True):
        sheet.promise(symbol, kinds[name])

    formulas = _arguments(sheet, step, clause)
    sheet.require_live()
    arguments: dict[str, float] = {}
    for name, formula in formulas.items():
        is_zero = formula.kind() is None
        arguments[name] = 0.0 if is_zero else sheet.operand(clause.symbols.get(name, name), formula)
    renamed = dict(zip(own, map(internal, symbols), strict=True))
    try:
        found = sheet.log.run(clause.named(**renamed), **arguments)
    except OutOfRange as error:
        name = clause.function.__name__
        check = name.replace("_", "-")
        sheet.log.not_checked(check, title_of(check), str(error), error.clause or clause.citation)
        raise NoValue from None
    results = found if isinstance(found, tuple) else () if found is None else (found,)
    for symbol, result in zip(symbols, results, strict=True):
        value = Value(internal(symbol), result, result.kind, result.note, result.clause)
        sheet.log.show(value)
        sheet.define(symbol, value)
