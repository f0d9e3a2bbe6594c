"""The conditions of one call of a project's function, with the reasons for each outcome."""

import ast
from types import FunctionType

from calcdoc.calculations.python.modules import Script
from calcdoc.calculations.python.namespace import Setting, brief
from calcdoc.calculations.python.parts import Parts
from calcdoc.calculations.sheet.angles import Angles
from calcdoc.record.expression import (
    Compare,
    Constant,
    Test,
    decide,
)
from calcdoc.record.items import literal
from calcdoc.record.parser import Reader
from calcdoc.record.value import Reference
from calcdoc.units.foreign import foreign_quantity

_ABOUT_ANGLES = "Write {0} * deg, or take degrees() of the angle first."


class Conditions(Parts, Reader):
    def __init__(self, setting: Setting, script: Script, function: FunctionType) -> None:
        Parts.__init__(self, setting, script, function)
        Reader.__init__(self)
        self.source: Reference = ""
        """What the line in hand cites."""
        self.place = ""
        """Its file and line."""

    @property
    def angles(self) -> Angles:
        return Angles(self.dimensions.kinds, self.scope, self.setting.in_radians, _ABOUT_ANGLES)

    def _is_test(self, node: ast.expr) -> bool:
        node = self.reached(node)
        if isinstance(node, ast.Name):
            return self.names.get(node.id) in (0, 1)
        if isinstance(node, ast.Constant):
            return isinstance(node.value, bool)
        return isinstance(node, ast.Compare | ast.BoolOp | ast.UnaryOp) or bool(self._logic(node))

    def _logic(self, node: ast.expr) -> str:
        """`all`, `any` or `bool`, if it is a call to one of them."""
        if not isinstance(node, ast.Call) or len(node.args) != 1 or not self.is_fixed(node.func):
            return ""
        name = getattr(node.func, "id", "") or getattr(node.func, "attr", "")
        if name not in ("all", "any", "bool", "bool_"):
            return ""
        return "" if self.setting.can_record(self.evaluate(node.func)) else name.rstrip("_")

    def is_comparison(self, node: ast.expr) -> bool:
        """Whether it gives true or false, even as a number."""
        match node:
            case ast.Call(ast.Name("int" | "float"), [inner]):
                return self.is_comparison(inner)
            case ast.Call(ast.Name("min" | "max"), parts):
                return any(map(self.is_comparison, parts))
            case ast.Name(name):
                return self.setting.verdicts.is_truth(self.names.get(name))
            case ast.BinOp(left, ast.Mult(), right):
                return self.is_comparison(left) and self.is_comparison(right)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()):
                return True
            case ast.BinOp(_, ast.BitAnd() | ast.BitOr()):
                return True
        return bool(self._logic(node))

    def test(self, node: ast.expr, depth: int = 0) -> Test:
        if isinstance(node, ast.Compare):
            return Reader.test(self, node, depth)
        return Compare("!=", self.expression(node, depth), Constant(0.0, "0"))

    def reasons(self, node: ast.expr) -> tuple[bool, list[Compare], list[str]]:
        """The outcome, with the comparisons of numbers and the other facts that settled it."""
        node = self.reached(node)
        if isinstance(node, ast.Compare):
            sides = [self.reached(side) for side in (node.left, *node.comparators)]
            node = ast.copy_location(ast.Compare(sides[0], node.ops, sides[1:]), node)
        match node:
            case ast.Call(_, [inner]) if (logic := self._logic(node)) and not self.is_fixed(node):
                if logic == "bool":
                    return self.reasons(inner)
                if not (tests := self.items(inner)):
                    return logic == "all", [], []
                return self.reasons(ast.BoolOp(ast.And() if logic == "all" else ast.Or(), tests))
            case ast.UnaryOp(ast.Not(), operand):
                outcome, compared, facts = self.reasons(operand)
                return not outcome, compared, facts
            case ast.BoolOp(op, operands):
                compared, facts = [], []
                for operand in operands:
                    outcome, why, others = self.reasons(operand)
                    if outcome == isinstance(op, ast.Or):
                        return outcome, why, others
                    compared, facts = compared + why, facts + others
                return outcome, compared, facts
            case ast.Compare(_, [ast.Is() | ast.IsNot()], [ast.Constant(None)]):
                return self._fact(node)
            case ast.Compare(
                left, [ast.In() | ast.NotIn() as op], [ast.List() | ast.Tuple() as of]
            ):
                if not self.is_fixed(left) and of.elts:
                    each: list[ast.expr] = [ast.Compare(left, [ast.Eq()], [e]) for e in of.elts]
                    outcome, compared, facts = self.reasons(ast.BoolOp(ast.Or(), each))
                    return outcome == isinstance(op, ast.In), compared, facts
        if self.is_fixed(node) and not self._compares_numbers(node):
            return self._fact(node)
        test = self.test(node)
        self.dimensions.check(test)
        self.angles.check(test)
        return *decide(test, self.scope), []

    def _compares_numbers(self, node: ast.expr) -> bool:
        return (
            isinstance(node, ast.Compare)
            and not isinstance(node.ops[0], ast.In | ast.NotIn)
            and (isinstance(node.left, ast.BinOp) or self._is_number(node.left))
        )

    def _is_number(self, node: ast.expr) -> bool:
        return hasattr(node, "lineno") and foreign_quantity(self.evaluate(node)) is not None

    def _fact(self, node: ast.expr) -> tuple[bool, list[Compare], list[str]]:
        outcome = bool(self.evaluate(node))
        return outcome, [], [f"{literal(brief(node, self.labels))}: {'yes' if outcome else 'no'}"]

    def decide(self, node: ast.expr, note: str) -> bool:
        outcome, compared, facts = self.reasons(node)
        self.record_choice(compared, facts, note)
        return outcome

    def record_choice(self, compared: list[Compare], facts: list[str], note: str) -> None:
        if facts:
            self.log.note(f"{note}. {'; '.join(facts)}.", self.source)
        if compared:
            self.log.writer.condition(compared, self.scope, note, self.source)
