"""A comparison as a verdict.

The side that has to be the smaller is the demand, and the other the capacity. A capacity that is
zero or negative never passes. A limit may have any sign: a bound written as a number is one, as
in `T >= 0`, and so is any check marked `limit: true`.
"""

import math
import re
from dataclasses import dataclass

from calcdoc.calculations.sheet.formula import Formula, NoValue, Scope
from calcdoc.calculations.sheet.inputs import CheckStep
from calcdoc.calculations.sheet.kinds import asked_kind
from calcdoc.calculations.sheet.workspace import OWN_WORK, Workspace, is_literal
from calcdoc.errors import InputError
from calcdoc.record import Check
from calcdoc.record.expression import OPPOSITE, Compare, Logic, Name, Test, holds, value_of
from calcdoc.record.items import literal
from calcdoc.ties import greatest, least
from calcdoc.units import Kind

_NO_CAPACITY = "The capacity is zero or negative."


@dataclass(frozen=True)
class _Finding:
    compare: Compare
    is_true: bool
    passes: bool
    demand: float
    capacity: float
    ratio: float | None
    reason: str = ""

    @property
    def as_found(self) -> Compare:
        operator = self.compare.operator if self.is_true else OPPOSITE[self.compare.operator]
        return Compare(operator, self.compare.left, self.compare.right)

    @property
    def severity(self) -> tuple[bool, float]:
        without = -1.0 if self.passes else math.inf
        return not self.passes, without if self.ratio is None else self.ratio


def _find(compare: Compare, scope: Scope, is_limit: bool) -> _Finding:
    sides = [compare.left, compare.right]
    left, right = (value_of(side, scope, "the check") for side in sides)
    is_true = holds(left, compare.operator, right)
    if compare.operator in ("==", "!="):
        return _Finding(compare, is_true, is_true, left, right, None)
    demand, capacity = (left, right) if "<" in compare.operator else (right, left)
    if capacity <= 0:
        if is_limit or any(map(is_literal, sides)):
            return _Finding(compare, is_true, is_true, demand, capacity, None)
        return _Finding(compare, is_true, False, demand, capacity, None, _NO_CAPACITY)
    ratio = demand / capacity
    is_bound = is_limit or is_literal(sides[0 if "<" in compare.operator else 1])
    if demand < 0 or (demand == 0 and is_bound) or not math.isfinite(ratio):
        reason = "The demand is negative." if demand < 0 and not is_bound else ""
        return _Finding(compare, is_true, is_true, demand, capacity, None, reason)
    return _Finding(
        compare, is_true, is_true, demand, capacity, min(ratio, 1.0) if is_true else ratio
    )


def _links(test: Test) -> list[Compare]:
    if isinstance(test, Compare):
        return [test]
    if isinstance(test, Name) or test.operator == "not":
        raise InputError("a check is a comparison, such as f_b <= F_b.")
    return [link for operand in test.operands for link in _links(operand)]


def _findings(test: Test, scope: Scope, is_limit: bool) -> list[_Finding]:
    """Every comparison of an `and`; of an `or`, those of the alternative that does best."""
    if not isinstance(test, Logic):
        return [_find(link, scope, is_limit) for link in _links(test)]
    groups = [_findings(operand, scope, is_limit) for operand in test.operands]
    best = least(groups, key=lambda group: max(finding.severity for finding in group))
    if test.operator == "or":
        return best
    return [finding for group in groups for finding in group]


def check_name(typed: str) -> str:
    return " ".join(typed.split())


def title_of(name: str) -> str:
    words = literal(re.sub(r"(?<=[a-z]{2})[-_](?=[a-z]{2})", " ", name))
    return words[:1].upper() + words[1:] if re.match(r"[a-z]{3}", words) else words


def work_check(sheet: Workspace, step: CheckStep, number: int) -> None:
    """`number` counts the sheet's checks, and names one that has no name."""
    name = check_name(step.name) or f"check-{number}"
    title = step.note or (title_of(name) if step.name else f"Check {number}")
    clause = step.clause or OWN_WORK
    try:
        formula = sheet.formula(step.check)
        for link in _links(formula.checked_test()):
            _kind(formula, link, step.unit)
        sheet.require_live()
        test = formula.test(sheet.conditions(formula, "Condition for the check", clause))
        findings = _findings(test, formula.scope, step.limit)
    except NoValue:
        if sheet.live:
            sheet.log.not_checked(name, title, "It needs a value that was not worked.", clause)
        raise
    worst = greatest(findings, key=lambda finding: finding.severity)
    for other in findings:
        if other is not worst:
            note = "Also met" if other.passes else "Not met either"
            sheet.writer.condition([other.as_found], formula.scope, note, clause)
    kind, display = _kind(formula, worst.compare, step.unit), sheet.log.display
    check = Check(
        name,
        title,
        clause,
        "ok" if worst.passes else "fail",
        worst.ratio,
        display.quantity(worst.demand, kind),
        display.quantity(worst.capacity, kind),
        sheet.writer.comparison(worst.as_found, formula.scope, kind),
        reason=worst.reason,
        is_limit=step.limit or (worst.passes and worst.ratio is None),
    )
    earlier = sheet.log.checks.get(name)
    sheet.log.add_check(check)
    if earlier and earlier.status == check.status == "ok":
        # Of two that pass, the one with the higher ratio speaks for the name.
        sheet.log.checks[name] = greatest(
            (earlier, check), key=lambda c: (not c.is_limit, c.ratio or 0)
        )


def _kind(formula: Formula, compare: Compare, unit: str) -> Kind:
    """A lone symbol keeps the unit it was shown in."""
    sides = sorted((compare.left, compare.right), key=lambda side: not isinstance(side, Name))
    kind = formula.dimensions.alike(*sides)
    return asked_kind(unit, kind, "the check") if unit else kind
