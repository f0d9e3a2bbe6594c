"""An expression tree as Office Math, in pieces between which a line may break."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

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
from calcdoc.report.math import glyphs
from calcdoc.report.math.formula import FENCES, FUNCTION_NAMES, quantity
from calcdoc.report.math.symbols import is_word, name_parts

NEVER, AT_PRODUCT, AT_SUM, AT_RELATION = range(4)
"""How good a place for a break the start of a piece is."""

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_SCRIPT = 0.7


class Piece(NamedTuple):
    xml: str
    width: float
    """Roughly, in em."""
    break_before: int = NEVER


Row = list[Piece]


def xml_of(row: Row) -> str:
    return "".join(piece.xml for piece in row)


def width_of(row: Row) -> float:
    return sum(piece.width for piece in row)


def _run(text: str, properties: str = "", face: str = "") -> str:
    content = f'<m:t xml:space="preserve">{escape(text, quote=False)}</m:t>'
    return f"<m:r>{properties}<w:rPr>{_FONT}{face}</w:rPr>{content}</m:r>"


def upright(text: str, face: str = "") -> Piece:
    """Normal text, in which Word neither slants a unit nor spaces a number's comma."""
    return Piece(_run(text, "<m:rPr><m:nor/></m:rPr>", face), glyphs.width(text))


def sign(text: str, break_before: int = NEVER) -> Piece:
    return Piece(_run(text), 1.2, break_before)


NOTHING = Piece(_run("\u200b"), 0)
"""For LibreOffice, which wants an operand before a sign, and sets normal text flush left."""


def _element(name: str, properties: str = "", **parts: Row) -> str:
    inner = "".join(f"<m:{key}>{xml_of(row)}</m:{key}>" for key, row in parts.items())
    return f"<m:{name}><m:{name}Pr>{properties}</m:{name}Pr>{inner}</m:{name}>"


def symbol(name: str) -> Piece:
    """Letters are italic; words, digits and capital Greek are upright."""

    def spelled(part: str, is_upright: bool) -> Row:
        row = []
        for letters, other in re.findall("([A-Za-zα-ϵ]+)|([^A-Za-zα-ϵ]+)", part):
            if is_upright or other:
                row.append(upright(letters or other))
            elif len(letters) > 1:  # LibreOffice would take `to` or `in` for a command
                row.append(upright(letters, "<w:i/>"))
            else:
                row.append(Piece(_run(letters), glyphs.width(letters) + 0.1))
        return row

    first, *others = name_parts(name)
    base = spelled(first, is_word(name))
    if not others:
        return Piece(xml_of(base), width_of(base))
    lower: Row = []
    for part in others:
        lower += [upright(",")] * bool(lower) + spelled(part, bool(re.search("[a-z]{3}", part)))
    return Piece(_element("sSub", e=base, sub=lower), width_of(base) + _SCRIPT * width_of(lower))


class Formula:
    """No piece comes out wider than `limit`: what would be is written in line instead."""

    def __init__(
        self,
        tree: Expression,
        thousands: str,
        limit: float,
        governs: Sequence[int] = (),
        *,
        stacked: bool = True,
    ) -> None:
        self._thousands, self._limit = thousands, limit
        self._stacked = 2 if stacked else 0
        """How many fractions may still be stacked in one another."""
        nodes = list(walk(tree))
        self._symbolic = any(isinstance(node, Name) for node in nodes)
        choices = (n for n in nodes if isinstance(n, Call) and n.function in ("min", "max"))
        self._governs = dict(zip(map(id, choices), governs, strict=False))
        self.row = self._row(tree)

    def _row(self, node: Expression) -> Row:
        match node:
            case Name(name):
                return [symbol(name)]
            case Constant(_, "pi"):
                return [symbol("pi")]
            case Constant() | Measure():
                return [upright(quantity(node, self._thousands))]
            case Negative(operand):
                return [upright("−"), *self._operand(operand, POWER)]
            case Call():
                return self._call(node)
            case Binary("**", base, exponent):
                row = self._row(base)
                is_number = isinstance(base, Constant) and "×" not in row[0].xml
                bare = is_number or isinstance(base, Name)
                return self._power(row if bare else self._fenced(row), self._within(exponent, 0))
            case Binary("/"):
                return self._quotient(node)
            case Binary("*"):
                left, right = self._operand(node.left, PRODUCT), self._operand(node.right, POWER)
                return [*left, self._times(node), *right]
            case Binary(operator, before, after):
                right = self._operand(after, PRODUCT)
                right = self._fenced(right) if right[0] == upright("−") else right
                return [*self._row(before), sign(operator.replace("-", "−"), AT_SUM), *right]

    def _within(self, node: Expression, stacked: int) -> Row:
        before, self._stacked = self._stacked, stacked
        row, self._stacked = self._row(node), before
        return row

    def _power(self, base: Row, exponent: Row) -> Row:
        """An exponent that is too long for a line is raised piece by piece."""
        fits = base[-1].width + _SCRIPT * width_of(exponent) <= self._limit
        first, *later = [exponent] if fits else [[piece] for piece in exponent]
        row = [*base[:-1], _raised(base[-1], first)]
        for (piece,) in later:
            alone = [NOTHING, piece, NOTHING]
            row.append(_raised(NOTHING, alone)._replace(break_before=piece.break_before))
        return row

    def _operand(self, node: Expression, least: int) -> Row:
        """A stacked fraction needs no brackets, and a slashed one needs them in any product."""
        row = self._row(node)
        if isinstance(node, Binary) and node.operator == "/":
            return row if len(row) == 1 else self._fenced(row)
        return row if precedence(node) >= least else self._fenced(row)

    def _times(self, node: Binary) -> Piece:
        """Juxtaposition in a symbolic form, unless it could be misread."""
        before, after = node.left, node.right
        while isinstance(before, Binary) and before.operator == "*":
            before = before.right
        while isinstance(before, Negative):
            before = before.operand
        while isinstance(after, Binary) and after.operator in ("**", "/"):
            after = after.left
        is_number = isinstance(after, Constant | Measure) and after.text != "pi"
        is_mixed = isinstance(before, Constant) and precedence(node.right) == PRODUCT
        if not self._symbolic or is_number or is_mixed or isinstance(before, Measure):
            return sign("×", AT_PRODUCT)
        if any(isinstance(side, Name) and is_word(side.name) for side in (before, after)):
            return sign("⋅", AT_PRODUCT)
        is_named = isinstance(after, Call) and after.function != "sqrt"
        return (upright("\u2009") if is_named else Piece("", 0.1))._replace(break_before=AT_PRODUCT)

    def _quotient(self, node: Binary) -> Row:
        above, below = (self._within(side, self._stacked - 1) for side in (node.left, node.right))
        width = max(width_of(above), width_of(below)) + 0.4
        if self._stacked > 0 and width <= self._limit:
            shorter = min(above, below, key=width_of)
            if "<m:nor/>" in shorter[0].xml.partition("<m:t ")[0]:
                shorter.insert(0, NOTHING)
            return [Piece(_element("f", num=above, den=below), width)]
        if precedence(node.left) < PRODUCT or (len(above) > 1 and _is_quotient(node.left)):
            above = self._fenced(above)
        is_several = isinstance(node.right, Measure) or (len(below) == 1 and "×" in below[0].xml)
        if precedence(node.right) < POWER or is_several:
            below = self._fenced(below)
        return [*above, upright("/")._replace(break_before=AT_PRODUCT), *below]

    def _call(self, node: Call) -> Row:
        terms = [self._row(argument) for argument in node.arguments]
        if node.function in FENCES:
            return self._fenced(terms[0], FENCES[node.function])
        if node.function == "sqrt":
            if (width := width_of(terms[0]) + 1) > self._limit:
                return self._power(self._fenced(terms[0]), [upright("1/2")])
            return [Piece(_element("rad", '<m:degHide m:val="1"/>', deg=[], e=terms[0]), width)]
        if (index := self._governs.get(id(node))) is not None:
            term = terms[index]
            groups = [term] if width_of(term) <= self._limit else [[piece] for piece in term]
            terms[index] = list(map(_underlined, groups))
        listed = terms[0]
        for first, *rest in terms[1:]:
            listed += [upright(", "), first._replace(break_before=AT_SUM), *rest]
        return [upright(FUNCTION_NAMES.get(node.function, node.function)), *self._fenced(listed)]

    def _fenced(self, row: Row, pair: str = "()") -> Row:
        if (width := width_of(row) + 1) > self._limit:
            return [upright(pair[0]), *row, upright(pair[1])]
        marks = f'<m:begChr m:val="{pair[0]}"/><m:endChr m:val="{pair[1]}"/>'
        return [Piece(_element("d", marks, e=row), width)]


def _is_quotient(node: Expression) -> bool:
    return isinstance(node, Binary) and node.operator == "/"


def _raised(base: Piece, exponent: Row) -> Piece:
    return Piece(
        _element("sSup", e=[base], sup=exponent), base.width + _SCRIPT * width_of(exponent)
    )


def _underlined(row: Row) -> Piece:
    if len(row) == 1 and row[0].break_before:  # A sign cannot stand alone
        return row[0]
    return Piece(_element("bar", '<m:pos m:val="bot"/>', e=row), width_of(row))
