"""The results JSON as a package holds it, and how it compares with a recalculation."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from pydantic import BaseModel, ConfigDict

from calcdoc.changes.outline import Member
from calcdoc.errors import CalcdocError
from calcdoc.units import read_unit

RELATIVE, ABSOLUTE = 1e-7, 1e-9
"""Far below what is printed, and far above how one processor's last bits differ from another's."""
_NOISE = 1e-12


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, extra="ignore", allow_inf_nan=False, strict=True)


class Amount(_Stored):
    value: float
    unit: str

    def __str__(self) -> str:
        return f"{self.value:.8g} {self.unit}".strip()


class Step(Amount):
    number: int
    symbol: str
    description: str
    clause: str
    substituted: str | None


class Check(_Stored):
    name: str
    status: str
    ratio: float | None
    demand: Amount | None
    capacity: Amount | None


class Calculation(_Stored):
    id: str
    status: str
    section: str | None
    values: dict[str, Amount]
    checks: list[Check]
    steps: list[Step]


class Results(_Stored):
    status: str
    calculations: list[Calculation]


def identical(stored: Any, fresh: Any) -> bool:
    """Two pieces of JSON, word for word, as the same program must give them."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        return stored.keys() == fresh.keys() and all(identical(stored[k], fresh[k]) for k in fresh)
    if isinstance(stored, list) and isinstance(fresh, list):
        return len(stored) == len(fresh) and all(map(identical, stored, fresh))
    if type(stored) in (int, float) and type(fresh) in (int, float):
        return abs(stored) < 1e300 and _close(stored, fresh)
    return bool(stored == fresh)


def differences(stored: Calculation, fresh: Calculation) -> Iterator[str]:
    """Where the outcome differs: a verdict, the section, a ratio, a value, or a line's arithmetic.

    More of them, other words, or other working that leads to the same is no difference.
    """
    same = _Sameness(fresh)
    if stored.status != fresh.status:
        yield _said("the verdict", stored.status, fresh.status)
    if stored.section != fresh.section:
        yield _said("the section", stored.section, fresh.section)
    known, checks = {c.name for c in stored.checks}, {c.name: c for c in fresh.checks}
    for name, check in checks.items():
        if name not in known and check.status != "ok":
            yield f"{name} is not among the stored checks, and recalculates to {check.status}"
    for old in stored.checks:
        if (new := checks.get(old.name)) is None or old.status != new.status:
            yield _said(old.name, old.status, new and new.status)
        elif old.ratio is not None and (new.ratio is None or not _close(old.ratio, new.ratio)):
            yield _said(f"the {old.name} ratio", old.ratio, new.ratio)
        # With both sides other, it is the same ratio from another case or in other terms.
        elif len(sides := _sides(old, new, same)) == 1:
            yield from sides
    for name, value in stored.values.items():
        if not same(value, fresh.values.get(name)):
            yield _said(name, value, fresh.values.get(name))
    for step, now in _unmatched(stored, fresh, same):
        if now and step.substituted and step.substituted == now.substituted:
            yield _said(f"step {step.number}, {step.symbol},", step, now)


def reworked(stored: Calculation, fresh: Calculation) -> list[str]:
    """The stored working whose numbers the recalculation does not arrive at, by any name."""
    same, checks = _Sameness(fresh), {check.name: check for check in fresh.checks}
    return [
        *(
            f"step {step.number} ({step.symbol} = {step})"
            for step, _ in _unmatched(stored, fresh, same)
            if not any(same(step, each) for each in fresh.steps)
        ),
        *(
            f"the two sides of {old.name}"
            for old in stored.checks
            if old.name in checks and _sides(old, checks[old.name], same)
        ),
    ]


def outlines(member: Member, stored: Calculation) -> bool:
    """Whether what `diff` reads of a calculation is what its results say."""
    return identical(
        [
            [member.status, member.section],
            {name: [check.status, check.ratio] for name, check in member.checks.items()},
            {name: [value.value, value.unit] for name, value in member.values.items()},
        ],
        [
            [stored.status, stored.section],
            {check.name: [check.status, check.ratio] for check in stored.checks},
            {name: [value.value, value.unit] for name, value in stored.values.items()},
        ],
    )


def _said(what: str, was: object, now: object) -> str:
    was, now = (f"{x:.8g}" if isinstance(x, float) else x or "nothing" for x in (was, now))
    return f"{what} is stored as {was}, and recalculates to {now}"


def _sides(old: Check, new: Check, same: "_Sameness") -> list[str]:
    pairs = ("demand", old.demand, new.demand), ("capacity", old.capacity, new.capacity)
    return [
        _said(f"the {old.name} {side}", was, now)
        for side, was, now in pairs
        if was and not same(was, now)
    ]


def _unmatched(
    stored: Calculation, fresh: Calculation, same: "_Sameness"
) -> Iterator[tuple[Step, Step | None]]:
    """Each stored step that no namesake equals, with the one that has the same working, if any."""
    steps: dict[str, list[Step]] = {}
    for step in fresh.steps:
        steps.setdefault(step.symbol, []).append(step)
    for step in stored.steps:
        namesakes = steps.get(step.symbol, [])
        if not any(same(step, each) for each in namesakes):
            yield step, next((e for e in namesakes if e.substituted == step.substituted), None)


def _close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=RELATIVE, abs_tol=ABSOLUTE)


class _Sameness:
    """What is left of a number that should be nil grows with the others of its unit."""

    def __init__(self, calculation: Calculation) -> None:
        self._largest: dict[str, float] = {}
        for each in [*calculation.steps, *calculation.values.values()]:
            self._largest[each.unit] = max(self._largest.get(each.unit, 0), abs(each.value))

    def __call__(self, stored: Amount, fresh: Amount | None) -> bool:
        if fresh is None or (value := _converted(stored, fresh.unit)) is None:
            return False
        noise = _NOISE * self._largest.get(fresh.unit, 0)
        return _close(value, fresh.value) or max(abs(value), abs(fresh.value)) <= noise


def _converted(amount: Amount, unit: str) -> float | None:
    factor = _factor(amount.unit, unit)
    return None if factor is None else amount.value * factor


@lru_cache(maxsize=1024)
def _factor(source: str, target: str) -> float | None:
    if source == target:
        return 1.0
    try:
        old, new = read_unit(source), read_unit(target)
    except CalcdocError:
        return None
    return old / new if old.dim == new.dim else None
