"""Steps that vary one symbol over a range: solving an equation, and plotting."""

import ast
import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from calcdoc.calculations.sheet.formula import Formula
from calcdoc.calculations.sheet.inputs import OverRange, PlotStep, Solve
from calcdoc.calculations.sheet.kinds import asked_kind, is_angle
from calcdoc.calculations.sheet.syntax import (
    has_definition,
    internal,
    read_symbol,
    split_definition,
)
from calcdoc.calculations.sheet.workspace import OWN_WORK, Workspace, under
from calcdoc.errors import InputError
from calcdoc.record import Value
from calcdoc.record.expression import Compare, Expression, FormulaError, Name, holds, to_text
from calcdoc.record.figures import Curve, Mark, Plot
from calcdoc.units import Kind
from calcdoc.units.kinds import NUMBER

_INTERVALS = 200
_SIDES = ("Left side", "Right side", "Residual")


class _Range:
    """The symbol that varies, its two ends, and the `where` formulas that follow it."""

    def __init__(self, sheet: Workspace, step: OverRange, unit: str = "") -> None:
        with under("for"):
            self.symbol = read_symbol(step.unknown)
        self.name = internal(self.symbol)
        with under("between"):
            ends = [sheet.term(end) for end in step.between]
            kinds = [kind for end in ends if (kind := end.kind())] or [NUMBER]
            if kinds[0].dim != kinds[-1].dim:
                raise InputError(
                    f"units do not match: one end is {kinds[0]}, the other {kinds[1]}."
                )
            angle = next((kind for kind in kinds if is_angle(kind)), None)
        self.kind = asked_kind(unit, kinds[-1], self.symbol) if unit else angle or kinds[-1]
        with under("between"):
            for end in ends if is_angle(self.kind) else ():
                end.expect(self.kind, self.symbol)
        self._ends = ends
        self.free = {self.name: Value(self.name, 1.0, self.kind)}
        self.where: list[tuple[str, Formula]] = []
        for index, text in enumerate(step.where):
            with under("where", index):
                symbol, typed = split_definition(text)
                formula = sheet.formula(typed, free=self.free.values())
                name = internal(symbol)
                if name == self.name:
                    raise InputError(f"{symbol} is the symbol that varies.")
                self.free[name] = Value(name, 1.0, formula.kind() or NUMBER)
                self.where.append((symbol, formula))

    def samples(self) -> list[float]:
        with under("between"):
            low, high = sorted(end.value("an end of the range") for end in self._ends)
            if low == high:
                raise InputError("the two ends are the same.")
        return [low + (high - low) * n / _INTERVALS for n in range(_INTERVALS)] + [high]

    def value(self, formula: Formula, x: float) -> float:
        """NaN where the formula has none."""
        trial = {self.name: Value(self.name, x, self.kind)}
        try:
            for symbol, each in self.where:
                name = internal(symbol)
                trial[name] = Value(name, each.given(trial).value(), self.free[name].kind)
            return formula.given(trial).value()
        except FormulaError:
            return math.nan


def _sides(equation: Formula) -> tuple[Formula, Formula]:
    """Two equal sides can be re-keyed and a sum that is nearly zero cannot, so a term crosses."""
    match equation.node:
        case ast.Compare(ast.BinOp(left, ast.Add(), right), [ast.Eq()], [ast.Constant(0)]):
            moved = ast.UnaryOp(ast.USub(), right)
            return replace(equation, node=left), replace(equation, node=moved)
        case ast.Compare(ast.BinOp(left, ast.Sub(), right), [ast.Eq()], [ast.Constant(0)]) | (
            ast.Compare(left, [ast.Eq()], [right])
        ):
            return replace(equation, node=left), replace(equation, node=right)
    raise InputError("expected one equation, such as C = T.")


def _bisect(residual: Callable[[float], float], low: float, high: float) -> float | None:
    """None where the sign changes across a jump or a pole, not through zero."""
    at_low, at_high = residual(low), residual(high)
    scale = min(abs(at_low), abs(at_high))
    spread = max(abs(at_low), abs(at_high))
    for _ in range(200):
        middle = (low + high) / 2
        found = residual(middle)
        if math.isnan(found) or found == 0 or middle in (low, high):
            break
        if (found < 0) == (at_low < 0):
            low = middle
        else:
            high = middle
    return middle if abs(found) <= min(scale, 1e-7 * spread) else None


def _roots(residual: Callable[[float], float], samples: list[float]) -> list[float]:
    points = [(x, residual(x)) for x in samples]
    for index, inward in ((0, 1), (-1, -2)):  # An end such as c = 0 may divide by zero
        if math.isnan(points[index][1]):
            x = samples[index] + (samples[inward] - samples[index]) * 1e-6
            points[index] = x, residual(x)
    roots = [x for x, y in points if y == 0]
    for (low, a), (high, b) in pairwise(points):
        if (a < 0 < b or b < 0 < a) and (root := _bisect(residual, low, high)) is not None:
            roots.append(root)
    return sorted(roots)


def work_solve(sheet: Workspace, step: Solve) -> None:
    defined = [step.unknown.strip(), *(text.partition("=")[0].strip() for text in step.where)]
    for symbol in defined:
        sheet.promise(symbol)
    over = _Range(sheet, step, step.unit)
    for name, value in over.free.items():
        sheet.promise(name, value.kind)
    equation = sheet.formula(step.solve, equation=True, free=over.free.values())
    left, right = _sides(equation)
    equation.checked_test()
    kind = left.kind() or right.kind() or NUMBER
    sheet.require_live()

    def residual(x: float) -> float:
        a, b = over.value(left, x), over.value(right, x)
        return 0.0 if math.isclose(a, b, rel_tol=1e-14) else a - b

    samples, display, clause = over.samples(), sheet.log.display, step.clause or OWN_WORK
    roots = _roots(residual, samples)
    ends = " and ".join(display.text(x, over.kind) for x in (samples[0], samples[-1]))
    if not roots:
        raise InputError(f"no value of {over.symbol} between {ends} satisfies the equation.")
    if len(roots) > 1:
        listed = ", ".join(display.text(root, over.kind) for root in roots[:3])
        raise InputError(
            f"more than one value of {over.symbol} between {ends} satisfies the equation:"
            f" {listed}{', …' if roots[3:] else '.'} Narrow the range.",
            "between",
        )

    def trial(label: str, x: float) -> list[str | float]:
        found = [over.value(left, x), over.value(right, x), residual(x)]
        return [label, x, *("no value" if math.isnan(y) else y for y in found)]

    at_root = {over.name: Value(over.name, roots[0], over.kind, step.note or "Solution", clause)}
    rows = [trial("Lower end", samples[0]), trial("Upper end", samples[-1])]
    sheet.log.table(
        f"Solving for `{over.name}` by bisection",
        ["Trial", (f"`{over.name}`", over.kind), *((head, kind) for head in _SIDES)],
        [*rows, trial("Solution", roots[0])],
        clause,
        emphasis=[2],
    )
    sheet.log.show(at_root[over.name])
    sheet.define(over.symbol, at_root[over.name])
    for symbol, formula in over.where:
        at_root[internal(symbol)] = sheet.let(symbol, formula.given(at_root), clause=clause)
        sheet.define(symbol, at_root[internal(symbol)])
    left, right = left.given(at_root), right.given(at_root)
    decided = sheet.conditions(left, "Condition for the equation", clause)
    solved = Compare("==", left.expression(decided), right.expression(decided))
    if left.value() and holds(left.value(), "==", right.value()):
        sheet.writer.condition([solved], left.scope, "The equation holds", clause)
    else:
        text = " = ".join(_printed(side, left) for side in (solved.left, solved.right))
        sheet.log.note(f"The equation solved is `{text}`.", clause)


def _printed(expression: Expression, formula: Formula) -> str:
    return to_text(
        expression,
        lambda leaf: formula.scope[leaf.name].symbol if isinstance(leaf, Name) else leaf.text,
    )


def _axis_label(sheet: Workspace, symbol: str, kind: Kind) -> str:
    """A figure has no math, so a symbol that has a description is named by that."""
    known = sheet.symbols.values.get(internal(symbol))
    is_described = known is not None and known.note and known.kind.dim == kind.dim
    text = known.note.replace("`", "") if known is not None and is_described else symbol
    label = sheet.log.display.unit(kind).label
    return f"{text} ({label})".strip() if label else text


def work_plot(sheet: Workspace, step: PlotStep) -> None:
    over = _Range(sheet, step)
    curves: list[tuple[str, Formula]] = []
    kind = None
    for index, text in enumerate(step.plot):
        with under("plot", index):
            label, typed = split_definition(text) if has_definition(text) else (text.strip(), text)
            formula = sheet.formula(typed, free=over.free.values())
            found = formula.kind()
            if found and kind and found.dim != kind.dim:
                raise InputError(f"units do not match: this is {found}, but the first is {kind}.")
            kind = kind or found
            curves.append((label, formula))
    kind = asked_kind(step.unit, kind, "the plot") if step.unit else kind or NUMBER
    sheet.require_live()

    display, samples = sheet.log.display, over.samples()
    across, up = display.unit(over.kind), display.unit(kind)
    drawn = []
    for index, (label, formula) in enumerate(curves):
        points = [(x, over.value(formula, x)) for x in samples]
        points = [p for n, p in enumerate(points) if 0 < n < _INTERVALS or not math.isnan(p[1])]
        if gaps := [x for x, y in points if math.isnan(y)]:
            at = display.text(gaps[0], over.kind)
            raise InputError(f"it has no value at {over.symbol} = {at}.", "plot", index)
        drawn.append(Curve(tuple((x / across, y / up) for x, y in points), label))

    marks = []
    here = sheet.symbols.values.get(over.name)
    if here is not None and here.kind.dim == over.kind.dim and samples[0] <= here <= samples[-1]:
        y = over.value(curves[0][1], here)
        if not math.isnan(y):
            words = f"{display.text(y, kind)} at {display.text(here, over.kind)}"
            marks.append(Mark((here / across, y / up), words))
    name = ", ".join(label for label, _ in curves if len(label) <= 12)
    caption = step.note + (f" ({step.clause})" if step.clause else "")
    x_label, y_label = _axis_label(sheet, over.symbol, over.kind), _axis_label(sheet, name, kind)
    if len(drawn) == 1 and name:
        drawn = [replace(drawn[0], label="")]
    sheet.log.figure(Plot(caption.strip(), x_label, y_label, tuple(drawn), tuple(marks)))
