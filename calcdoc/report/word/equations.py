"""Steps, comparisons and sentences with math in them, for templates that are bound for Word."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from calcdoc.record.expression import Constant, Measure, Negative
from calcdoc.record.items import Comparison, Step
from calcdoc.report.math.formula import quantity
from calcdoc.report.math.reading import RELATIONS, recorded, typed
from calcdoc.report.math.typesetter import governing_terms
from calcdoc.report.word.formulas import (
    AT_PRODUCT,
    AT_RELATION,
    AT_SUM,
    NOTHING,
    Formula,
    Row,
    sign,
    symbol,
    upright,
    width_of,
    xml_of,
)

_EM = 12.0
"""In pt. LibreOffice sets every equation at this size, whatever the document says."""
_HANG = 1.0
_RESERVE = 4.0
"""Em kept free beside a fraction or a root, for the sign and the brackets around it."""


@dataclass(frozen=True, slots=True)
class Equation:
    html: Markup
    cramped: bool
    """Whether one of its sides had to be broken, so that it would gain from a wider column."""
    lines: int


class Equations:
    """In the HTML each is `<office-math>`, with its place in `written`. Widths are in pt."""

    def __init__(self, thousands: str) -> None:
        self._thousands = thousands
        self.written: list[str] = []

    def step(self, step: Step, width: float) -> Equation:
        """`symbol = formula = substitution = stages… = result`, with nothing printed twice."""
        forms = dict.fromkeys([step.formula, step.substituted, *step.stages])
        marked = governing_terms(step)
        row = [symbol(step.symbol)]
        for form in (form for form in forms if form and form != step.result):
            row += [sign("=", AT_RELATION), *self._row(form, width, marked.get(form, ()))]
        result = recorded(step.result)
        leaf = result.operand if isinstance(result, Negative) else result
        assert isinstance(leaf, Constant | Measure)
        printed = "−" * (leaf is not result) + quantity(leaf, self._thousands)
        row += [sign("=", AT_RELATION), upright(printed, "<w:b/>" if step.formula else "")]
        return self._equation(row, width)

    def comparison(self, comparison: Comparison, width: float) -> Equation:
        """`left = its value ≤ right = its value`; a second line begins at the relation."""
        row: Row = []
        for side in (comparison.left, comparison.right):
            forms = filter(None, dict.fromkeys([side.formula, side.substituted, side.result]))
            for place, form in enumerate(forms):
                relation = sign(RELATIONS[comparison.operator], AT_RELATION + 1)
                row += [sign("=", AT_RELATION) if place else relation, *self._row(form, width)]
        return self._equation(row[1:], width)

    def prose(self, words: str) -> Markup:
        """Text, in which what stands between backticks is set as math."""
        html = Markup()
        for index, piece in enumerate(re.split(r"`([^`]+)`", words)):
            sides = typed(piece) if index % 2 else None
            row: Row = []
            for relation, tree in sides or ():
                row += [sign(relation)] * bool(relation)
                row += Formula(tree, self._thousands, 30, stacked=False).row
            html += self._element(row) if row else escape(piece)
        return html

    def _row(self, form: str, width: float, governs: Sequence[int] = ()) -> Row:
        return Formula(recorded(form), self._thousands, width / _EM - _RESERVE, governs).row

    def _element(self, row: Row) -> Markup:
        self.written.append(f"<m:oMath>{xml_of(row)}</m:oMath>")
        return Markup(f"<office-math>{len(self.written) - 1}</office-math>")

    def _equation(self, row: Row, width: float) -> Equation:
        first, *later = _lines(row, width / _EM - _HANG, AT_RELATION + 1)
        html = Markup('<div class="equation">{}</div>').format(self._element(first))
        for line in later:
            math = self._element([NOTHING, *line])
            html += Markup('<div class="equation more">{}</div>').format(math)
        return Equation(
            html, any(line[0].break_before < AT_RELATION for line in later), 1 + len(later)
        )


def _lines(row: Row, room: float, least: int) -> list[Row]:
    """Broken at the places that are `least` good or better; and at worse ones where it must be."""
    if width_of(row) <= room or least < AT_PRODUCT:
        return [row]
    terms: list[Row] = []
    for piece in row:
        if not terms or piece.break_before >= least:
            terms.append([])
        terms[-1].append(piece)
    lines: list[Row] = []
    for term in terms:
        first, *later = _lines(term, room, least - 1)
        is_fresh = bool(later) and least > AT_SUM and len(lines[-1] if lines else ()) > 1
        if lines and not is_fresh and width_of(lines[-1] + first) <= room:
            lines[-1] = lines[-1] + first
        else:
            lines.append(first)
        lines += later
    return lines
