"""The result of a series of tests on identical specimens."""

from collections.abc import Sequence
from statistics import fmean
from typing import Any

from calcdoc.record import Log, Value
from calcdoc.record.expression import holds
from calcdoc.standards.aisi_1956.source import AISI_1956
from calcdoc.ties import greatest
from calcdoc.units import Number

MAX_SPECIMENS = 20
SERIES = AISI_1956.cite("6.2(a)")


def _agree(results: Sequence[float]) -> bool:
    mean = fmean(results)
    return all(holds(abs(result - mean), "<=", 0.1 * mean) for result in results)


def _mean(log: Log, symbol: str, results: Sequence[Value], note: str) -> Value:
    total = " + ".join(result.symbol for result in results)
    return log.let(symbol, f"({total}) / {len(results)}", results, note, SERIES, results[0].kind)


def _is_consistent(log: Log, symbol: str, results: Sequence[Value], which: str) -> Value | None:
    """The mean, if no result is more than a tenth from it."""
    mean = _mean(log, f"{symbol}_m", results, f"Mean of {which}")
    farthest = greatest(results, key=lambda result: abs(result - mean))
    test = f"abs({farthest.symbol} - {mean.symbol}) <= 0.1 * {mean.symbol}"
    outcomes = "The farthest result is within 10 %", "The farthest result is more than 10 % off"
    return mean if log.test(test, [farthest, mean], *outcomes, SERIES) else None


def series_result(log: Log, symbol: str, results: Sequence[Any], note: str) -> Value | None:
    """The series' value, from results in the order of testing; None if it needs more tests."""
    count, result, needed = len(results), None, 3
    if count >= 3:
        # Once the first three have called for more tests, the later ones cannot undo that.
        extended = count >= 6 and not _agree(results[:3])
        judged, which = (results[:3], "the first three") if extended else (results, "the results")
        if mean := _is_consistent(log, symbol, judged, which):
            result = log.let(symbol, mean.symbol, [mean], note, SERIES, mean.kind)
        elif count >= (needed := 6):
            result = _mean(log, symbol, sorted(results)[:3], f"{note}: mean of the lowest three")
    n = Value("n", count, Number, "Specimens tested")
    n_min = Value("n_min", needed, Number, "Specimens needed", SERIES)
    log.check("specimens", "Number of specimens", n_min, n, SERIES, is_limit=True)
    return result
