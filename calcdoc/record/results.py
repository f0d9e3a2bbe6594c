"""The results JSON, format 1. Scripts rely on it: keys may be added, never changed or removed."""

from collections.abc import Sequence
from typing import Any

from calcdoc.record.calculation import Calculation, DesignTable, Status, verdict
from calcdoc.record.items import Check, Step
from calcdoc.units import Quantity

FORMAT = 1


def overall_status(calculations: Sequence[Calculation]) -> Status:
    return verdict(tuple(check for each in calculations for check in each.checks))


def results_json(calculations: Sequence[Calculation]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "status": overall_status(calculations),
        "calculations": [_calculation(each) for each in calculations],
    }


def _calculation(calculation: Calculation) -> dict[str, Any]:
    return {
        "id": calculation.id,
        "title": calculation.title,
        "type": calculation.type,
        "status": calculation.status,
        "section": calculation.section,
        "advice": calculation.advice,
        "assumptions": list(calculation.all_assumptions),
        "requirements": list(calculation.requirements),
        "values": {name: _quantity(value) for name, value in calculation.values.items()},
        "checks": [_check(check) for check in calculation.checks],
        "steps": [_step(step) for step in calculation.steps],
    } | ({"table": _table(calculation.table)} if calculation.table else {})


def _table(table: DesignTable) -> list[dict[str, Any]]:
    names = (*table.row_names, *table.column_names)
    return [
        {
            "given": dict(zip(names, (*row, *column), strict=True)),
            "greatest": _quantity(entry.value),
            "check": entry.check,
            "smaller_fails": entry.has_gap,
        }
        for row, entries in zip(table.rows, table.entries, strict=True)
        for column, entry in zip(table.columns, entries, strict=True)
    ]


def _quantity(quantity: Quantity | None) -> dict[str, Any] | None:
    return None if quantity is None else {"value": quantity.value, "unit": quantity.unit}


def _check(check: Check) -> dict[str, Any]:
    return {
        "name": check.name,
        "clause": check.clause,
        "status": check.status,
        "ratio": check.ratio,
        "demand": _quantity(check.demand),
        "capacity": _quantity(check.capacity),
        "case": check.case,
        "reason": check.reason,
    }


def _step(step: Step) -> dict[str, Any]:
    return {
        "number": step.number,
        "symbol": step.symbol,
        "description": step.note,
        "clause": step.clause,
        "formula": step.formula,
        "substituted": step.substituted,
        "value": step.value,
        "unit": step.unit,
    }
