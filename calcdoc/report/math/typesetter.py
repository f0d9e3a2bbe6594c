"""Steps, comparisons and sentences with math in them, as HTML."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup, escape

from calcdoc.record.expression import Constant, Measure, Negative
from calcdoc.record.items import Comparison, Side, Step
from calcdoc.report.math import glyphs, lines
from calcdoc.report.math.boxes import ASCENT, Box, Row, fuse, styled, text, width_of
from calcdoc.report.math.formula import INLINE, STACKED, Formula, quantity
from calcdoc.report.math.reading import RELATIONS, recorded, typed
from calcdoc.report.math.symbols import symbol

_BACKTICKS = re.compile(r"`([^`]+)`")
_SHARE = re.compile(r"\w+ / \d+")
"""Such as L/360, which is written on one line."""
_INLINE_LIMIT = 9.0
_RESERVE = 4.0
"""Em kept free beside a fraction or a root, for the sign and the brackets around it."""


@dataclass(frozen=True, slots=True)
class Equation:
    html: Markup
    """For an element of class `math`."""
    cramped: bool
    """Whether one of its sides had to be broken, so that it would gain from a wider column."""
    lines: int
    rise: float
    """How much higher than plain text its first line reaches, in em."""


@dataclass(frozen=True, slots=True)
class Typesetter:
    """Widths are in em of the math's own size."""

    thousands: str = ","
    compact: bool = False
    """Write styled letters as the math font's private characters: quick to lay out, and found as
    plain letters in the PDF. A web page needs elements instead, for its text to be searchable."""

    def step(self, step: Step, width: float) -> Equation:
        """`symbol = formula = substitution = stages… = result`, with nothing printed twice."""
        forms = [step.formula, step.substituted, *step.stages]
        written = [form for form in dict.fromkeys(forms) if form not in (None, step.result)]
        marked = governing_terms(step)
        first = list(symbol(step.symbol, self.compact))
        limit = width - lines.hang(first) - _RESERVE
        sides, cramped = [first], False
        room = INLINE if _SHARE.fullmatch(step.formula or "") else STACKED
        for form in filter(None, written):
            row, tight = self._row(form, limit, marked.get(form, ()), room)
            sides.append([text(" = "), *row])
            cramped |= tight
        sides.append([text(" = "), *self._result(step.result, bold=step.formula is not None)])
        return _equation(sides, width, cramped)

    def comparison(self, comparison: Comparison, width: float) -> Equation:
        """`left = its value ≤ right = its value`; a second line begins at the relation."""
        limit = width - 5 - _RESERVE
        halves, cramped = [], False
        relation = f"\u2009 {RELATIONS[comparison.operator]} \u2009"
        for side, sign in ((comparison.left, ""), (comparison.right, relation)):
            half: list[Row] = []
            for form in _forms(side):
                row, tight = self._row(form, limit)
                half.append([text(" = " if half else sign), *row])
                cramped |= tight
            halves.append(half)
        left, right = halves
        whole = [box for side in right for box in side]
        if width_of(whole) <= width - lines.hang(left[0]):
            right = [whole]
        return _equation(left + right, width, cramped)

    def prose(self, words: str) -> Markup:
        """Text, in which what stands between backticks is set as math."""
        return _prose(self, words) if "`" in words else escape(words)

    def prose_width(self, words: str) -> float:
        """Roughly: enough to share out a table's columns."""
        return glyphs.width(_BACKTICKS.sub(lambda math: re.sub('[_"*]', "", math[1]), words))

    def _row(
        self, form: str, limit: float, governs: Sequence[int] = (), room: int = STACKED
    ) -> tuple[Row, bool]:
        tree = recorded(form)
        formula = Formula(tree, limit, self.thousands, self.compact, governs)
        return formula.row(tree, room), formula.cramped

    def _result(self, result: str, bold: bool) -> Row:
        tree, sign = recorded(result), ""
        if isinstance(tree, Negative):
            tree, sign = tree.operand, "−"
        assert isinstance(tree, Constant | Measure)
        printed = sign + quantity(tree, self.thousands)
        return [styled(printed, "b", self.compact) if bold else text(printed)]


def _forms(side: Side) -> list[str]:
    return [form for form in dict.fromkeys([side.formula, side.substituted, side.result]) if form]


def governing_terms(step: Step) -> dict[str | None, Sequence[int]]:
    """The governing terms are marked where their values are first seen side by side."""
    listed = [stage for stage in step.stages if stage.startswith(("min(", "max("))]
    if not listed:
        return {step.substituted: step.governs}
    marks = {step.substituted: step.governs} if len(step.governs) > 1 else {}
    return {listed[0]: step.governs[:1], **marks}


def _equation(sides: list[Row], width: float, cramped: bool) -> Equation:
    hang = lines.hang(sides[0])
    cramped = cramped or any(width_of(side) > width - hang for side in sides[1:])
    first, *later = map(fuse, lines.break_lines(sides, width))
    more = (f'<div class="more" style="margin-left:{hang:.2f}em">{box.html}</div>' for box in later)
    cramped = cramped or (bool(later) and width_of(sides[0]) > width)
    rise = round(first.ascent - ASCENT, 2)
    return Equation(Markup(first.html + "".join(more)), cramped, 1 + len(later), rise)


def _unbroken(box: Box) -> str:
    """In running text a line could break between a radical sign and what it covers."""
    return f'<span class="radical">{box.html}</span>' if 'class="root"' in box.html else box.html


@lru_cache(maxsize=4096)
def _prose(setter: Typesetter, words: str) -> Markup:
    html = []
    for index, piece in enumerate(_BACKTICKS.split(words)):
        sides = typed(piece) if index % 2 else None
        if sides is None:
            html.append(str(escape(piece)))
            continue
        row = []
        for relation, tree in sides:
            formula = Formula(tree, _INLINE_LIMIT, setter.thousands, setter.compact)
            row += [text(f" {relation} " if relation else ""), *formula.row(tree, INLINE)]
        whole = "".join(map(_unbroken, row))
        html.append(f'<span class="inline-math">{whole}</span>')
    return Markup("".join(html))
