"""Work the right side of one line, which may give a number, text or several of them."""

import ast
from keyword import iskeyword

from calcdoc.calculations.python.frame import Frame
from calcdoc.calculations.python.functions import known_as
from calcdoc.calculations.sheet.angles import factors_of
from calcdoc.calculations.sheet.kinds import is_angle, refuse_double_conversion, sensible_kind
from calcdoc.calculations.sheet.workspace import is_literal
from calcdoc.record import Value
from calcdoc.record.dimensions import is_zero
from calcdoc.record.expression import (
    Constant,
    Expression,
    FormulaError,
    Measure,
    Name,
    to_text,
    value_of,
    walk,
)
from calcdoc.units import Kind


def work(
    frame: Frame,
    symbol: str,
    node: ast.expr,
    note: str = "",
    kind: Kind | None = None,
    *,
    keep: bool = False,
) -> object:
    """What an expression gives, printed as `symbol` if it is a number.

    With `keep`, a value that has a symbol already goes on under that one.
    """
    node = frame.reached(node)
    found: object = node
    match node:
        case ast.IfExp(test, body, orelse):
            chosen = body if frame.decide(test, f"Condition for `{symbol}`") else orelse
            return work(frame, symbol, chosen, note, kind, keep=keep)
        case ast.Call(ast.Name("locals" | "vars"), [], []):
            return frame.own_names()
        case ast.Lambda():
            return frame.define(node)
        case ast.Name(name) if keep and isinstance(held := frame.names.get(name), Value):
            return held
        case ast.Tuple() | ast.List() | ast.ListComp() | ast.GeneratorExp() if not _is_table(
            frame, node
        ):
            numbered = enumerate(frame.items(node), 1)
            return tuple(work(frame, f"{symbol}_{n}", part, keep=True) for n, part in numbered)
        case ast.Dict(keys, values) if not _is_table(frame, node) and all(
            isinstance(key, ast.Constant) for key in keys
        ):
            pairs = zip([ast.literal_eval(key) for key in keys if key], values, strict=True)
            return {key: work(frame, _symbol(key, symbol), v, keep=True) for key, v in pairs}
        case ast.Call(callee) if frame.is_fixed(callee) and not frame.is_method(node):
            function = frame.evaluate(callee)
            if function is dict and not node.args:
                named = {str(each.arg): each.value for each in node.keywords}
                return {key: work(frame, key, each, keep=True) for key, each in named.items()}
            if frame.setting.can_record(function):
                found = frame.setting.call(frame, function, node)
            elif frame.is_fixed(node) and known_as(function) is None:
                found = frame.evaluate(node)
        case ast.BinOp(left, ast.Add(), right) if _is_text(node):
            return "".join(str(work(frame, symbol, side, keep=True)) for side in (left, right))
        case ast.JoinedStr(parts):
            for part in parts:
                if isinstance(inner := getattr(part, "value", None), ast.Compare | ast.BoolOp):
                    frame.setting.verdicts.stated(frame.decide(inner, "Comparison"), frame.place)
            found = frame.evaluate(node)
        case ast.Name() | ast.Constant(str() | None):
            found = frame.evaluate(node)
        case ast.Attribute(_, "magnitude" | "m") | ast.BinOp() | ast.UnaryOp() | ast.Constant():
            pass
        case ast.Compare() | ast.BoolOp() | ast.Call():
            pass
        case _ if frame.is_fixed(node):
            found = frame.evaluate(node)

    if found is node or (
        isinstance(node, ast.Name) and frame.as_value("", found, "", "") is not None
    ):
        expression = frame.expression(node)
    else:
        value = frame.as_value(symbol, found, note, frame.source)
        if value is None:
            return found
        if value is not found or value.symbol == symbol:
            expect(value.kind, kind, symbol)
            frame.log.show(value)
            if type(found).__name__ in ("bool", "bool_"):
                frame.setting.verdicts.made(value, frame.place, is_worked=False)
            return value
        expression = frame.refer(value)
    source = frame.scope[expression.name] if isinstance(expression, Name) else None
    is_converted = node in frame.converted or any(expression is e for e in frame.setting.in_radians)
    if keep and source is not None and not is_converted:
        return source

    inferred = frame.dimensions.of(expression)
    refuse_double_conversion(expression, dict(frame.dimensions.kinds))
    _refuse_bare_gravity(frame, expression)
    if not is_zero(expression):
        expect(inferred, kind, symbol)
    number = value_of(expression, frame.scope, symbol)
    kind = frame.converted.get(node) or kind or sensible_kind(inferred, expression, number)
    if is_angle(kind):
        frame.angles.expect(expression, kind, symbol)
    value = Value(symbol, number, frame.angles.kind(expression, kind), note, frame.source)
    is_typed = isinstance(node, ast.Constant) and isinstance(node.value, bool)
    if is_typed or (source is None and frame.is_comparison(node)):
        frame.setting.verdicts.made(value, frame.place, is_worked=not is_typed)
    frame.setting.verdicts.renamed(source, value)
    if is_literal(expression):
        frame.log.show(value)
    else:
        frame.log.writer.step(value, expression, frame.scope)
    if node in frame.converted:
        frame.in_own_unit.append(value)
    return value


def _refuse_bare_gravity(frame: Frame, expression: Expression) -> None:
    """An input in kg that is multiplied by a bare 9.81 gives neither its weight nor its mass."""
    if not frame.setting.weights:
        return
    weights, gravity = [], []
    for leaf in (part for part in walk(expression) if isinstance(part, Name | Constant | Measure)):
        size, dim = frame.value(leaf), frame.dimensions.of(leaf).dim
        if any(dim) and size in frame.setting.weights:
            weights.append(leaf)
        elif dim.time:
            return
        elif not any(dim) and (9.8 <= size <= 9.82 or 32.17 <= size <= 32.2):
            gravity.append(leaf)
    above = [each for each, sign in factors_of(expression) if sign > 0]
    if any(each in above for each in weights) and any(each in above for each in gravity):
        raise FormulaError(f"{to_text(weights[0])} has its unit, so give g its own, as in m/s**2.")


def _is_text(node: ast.expr) -> bool:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        return _is_text(node.left) or _is_text(node.right)
    return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str)


def _is_table(frame: Frame, node: ast.expr) -> bool:
    """Plain data, of which only the entries that are used are printed."""
    has_calls = any(isinstance(part, ast.Call | ast.Lambda) for part in ast.walk(node))
    return frame.is_fixed(node) and not has_calls


def _symbol(key: object, otherwise: str) -> str:
    return key if isinstance(key, str) and key.isidentifier() and not iskeyword(key) else otherwise


def expect(found: Kind, wanted: Kind | None, symbol: str) -> None:
    if wanted and wanted.dim != found.dim:
        raise FormulaError(f"units do not match: {symbol} is {found}, not {wanted}.")
