"""An expression tree as a row of boxes, with the brackets that its printed form needs."""

from collections.abc import Sequence

from calcdoc.record.expression import (
    POWER,
    PRODUCT,
    Binary,
    Call,
    Constant,
    Expression,
    Measure,
    Name,
    Negative,
    precedence,
    walk,
)
from calcdoc.report.math import boxes
from calcdoc.report.math.boxes import Row, bracket, breakable, fuse, text, width_of
from calcdoc.report.math.glyphs import THIN
from calcdoc.report.math.symbols import is_word, symbol
from calcdoc.units.display import join_unit
from calcdoc.units.numbers import typeset_number
from calcdoc.units.registry import unit_label

AT_COMMA, AT_SUM, AT_DIVISION, AT_PRODUCT = 1, 2, 3, 4
"""Penalties for breaking a line; each pair of brackets around the place adds three."""

STACKED, INLINE, SCRIPT = 2, 0, -1
"""Room for fractions: how many may still be stacked in one another. A script has no radicals."""

FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
FUNCTION_NAMES = {"log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}


def quantity(leaf: Constant | Measure, thousands: str) -> str:
    if isinstance(leaf, Constant):
        return typeset_number(leaf.text, thousands)
    number = typeset_number(leaf.number, thousands)
    return join_unit(number, unit_label(leaf.unit)).replace("\u00a0", " ")


class Formula:
    """Sets one expression. Nothing that cannot be broken comes out wider than `limit`."""

    def __init__(
        self,
        tree: Expression,
        limit: float,
        thousands: str,
        compact: bool,
        governs: Sequence[int] = (),
    ) -> None:
        self.limit, self.thousands, self.compact = limit, thousands, compact
        nodes = list(walk(tree))
        self.symbolic = any(isinstance(node, Name) for node in nodes)
        choices = (n for n in nodes if isinstance(n, Call) and n.function in ("min", "max"))
        self.governs = dict(zip(map(id, choices), governs, strict=False))
        self.cramped = False
        """Whether a fraction or a root had to be written in line to fit."""

    def row(self, node: Expression, room: int) -> Row:
        match node:
            case Name(name):
                return list(symbol(name, self.compact))
            case Constant(_, "pi"):
                return list(symbol("pi", self.compact))
            case Constant() | Measure():
                return [text(quantity(node, self.thousands))]
            case Negative(operand):
                row = self.row(operand, room)
                bare = precedence(operand) >= POWER or _is_stacked(operand, row)
                return [text("−"), *(row if bare else bracket(row))]
            case Call():
                return self._call(node, room)
            case Binary("**", base, exponent):
                row = self.row(base, room)
                bare = isinstance(base, Name) or (isinstance(base, Constant) and _is_bare(row))
                bare = bare or (isinstance(base, Call) and base.function in FENCES)
                return self._power(row if bare else bracket(row), self.row(exponent, SCRIPT))
            case Binary("/"):
                return self._quotient(node, room)
            case Binary("*"):
                return self._product(node, room)
            case Binary(operator, left, right):
                after = self.row(right, room)
                if precedence(right) < PRODUCT or after[0].html == "−":
                    after = bracket(after)
                sign = "+" if operator == "+" else "−"
                sign = sign if room == SCRIPT else f" {sign} "
                return [*self.row(left, room), text(sign, AT_SUM), *after]

    def _product(self, node: Binary, room: int) -> Row:
        left, right = self.row(node.left, room), self.row(node.right, room)
        if precedence(node.left) < PRODUCT or _is_slashed(node.left, left):
            left = bracket(left)
        if precedence(node.right) < POWER and not _is_stacked(node.right, right):
            right = bracket(right)
        sign = self._times(node, left, right)
        if sign == THIN:
            return [*left, text(THIN, AT_PRODUCT), *right]
        return [*left, text(sign.strip() if room == SCRIPT else sign, AT_PRODUCT), *right]

    def _times(self, node: Binary, left: Row, right: Row) -> str:
        """Juxtaposition in a symbolic form, unless it could be misread."""
        before = node.left
        while isinstance(before, Binary) and before.operator == "*":
            before = before.right
        while isinstance(before, Negative):
            before = before.operand
        after = node.right
        if isinstance(after, Binary) and after.operator == "**":
            after = after.left
        digit = right[0].html[0].isdigit()
        mixed_number = isinstance(before, Constant) and _is_stacked(node.right, right)
        if not self.symbolic or digit or mixed_number or isinstance(before, Measure):
            return " × "
        if any(isinstance(side, Name) and is_word(side.name) for side in (before, after)):
            return f"{THIN}·{THIN}"
        return THIN

    def _quotient(self, node: Binary, room: int) -> Row:
        inner = room - 1 if room > 0 else room
        above, below = self.row(node.left, inner), self.row(node.right, inner)
        if room > 0:
            if max(width_of(above), width_of(below)) <= self.limit:
                return [boxes.fraction(above, below)]
            self.cramped = True
        if precedence(node.left) < PRODUCT or _is_slashed(node.left, above):
            above = bracket(above)
        leaf = isinstance(node.right, Constant | Measure)
        if precedence(node.right) < POWER or (leaf and not _is_bare(below)):
            below = bracket(below)
        spaced = room > 0 or isinstance(node.left, Measure)
        return [*above, text(" / " if spaced else "/", AT_DIVISION), *below]

    def _power(self, base: Row, exponent: Row) -> Row:
        pieces = [fuse(exponent)] if width_of(exponent) <= self.limit / 2 else exponent
        return [*base, *(boxes.raised(piece, base[-1], self.compact) for piece in pieces)]

    def _call(self, node: Call, room: int) -> Row:
        terms = [self.row(argument, room) for argument in node.arguments]
        if node.function in FENCES:
            return bracket(terms[0], FENCES[node.function])
        if node.function == "sqrt":
            fits = room != SCRIPT and width_of(terms[0]) <= self.limit - 1
            if fits and (root := boxes.radical(terms[0])):
                return [root]
            self.cramped |= room != SCRIPT
            return self._power(bracket(terms[0]), [text("1/2")])
        if (index := self.governs.get(id(node))) is not None:
            term = terms[index]
            whole = [fuse(term)] if width_of(term) <= self.limit else term
            terms[index] = [boxes.underlined(box) for box in whole]
        listed = terms[0]
        for term in terms[1:]:
            listed += [text(", " + THIN), *breakable(term, AT_COMMA)]
        return [text(FUNCTION_NAMES.get(node.function, node.function)), *bracket(listed)]


def _is_quotient(node: Expression) -> bool:
    return isinstance(node, Binary) and node.operator == "/"


def _is_stacked(node: Expression, row: Row) -> bool:
    return _is_quotient(node) and len(row) == 1


def _is_slashed(node: Expression, row: Row) -> bool:
    return _is_quotient(node) and len(row) > 1


def _is_bare(leaf: Row) -> bool:
    """A number with neither a unit nor a power of ten."""
    return leaf[0].html[-1] in "0123456789>" or len(leaf[0].html) == 1
