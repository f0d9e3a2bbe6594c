"""Find the greatest round value that passes, where passing need not be monotonic.

The edge between passing and failing is closed in on; then values above it are sampled for a
higher edge, and values below it for a failure. The answer is always a value that was itself tried.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from math import log

from calcdoc.errors import InputError, ProjectError
from calcdoc.project.greatest.scale import Scale
from calcdoc.record import Calculation, Check

ABOVE = (1.03, 1.1, 1.25, 1.6)
BELOW = (0.95, 0.85, 0.7, 0.5, 0.3)
"""Times the answer."""

_RUNGS = 24
"""Doublings, and halvings, from the first value."""


@dataclass(frozen=True)
class Trial:
    value: float
    worst: Check | None = None
    error: InputError | ProjectError | None = None
    """The input makes no sense at this value, as with a load beyond the span."""

    @property
    def passes(self) -> bool:
        return self.worst is not None and self.worst.status == "ok"


@dataclass
class Search:
    scale: Scale
    calculate: Callable[[float], Calculation]
    first: float
    most: float
    likely: Iterable[float] = ()
    """Values that may pass where their neighbors fail."""
    trials: dict[int, Trial] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._top = self.scale.index(self.most)
        self._bottom = 1 if self.scale.step else self.scale.index(self.first / 2**_RUNGS)
        self._first = max(min(self.scale.index(self.first), self._top), self._bottom)
        for value in self.likely:
            if self._near(value).passes:
                break
        if self._best is None:
            any(self._near(value).passes for value in self._ladder())
        edge = None
        while (best := self._best) is not None and best != edge:
            edge = self._close_in(best)
            for factor in ABOVE:
                self._near(self.scale.value(edge) * factor)
        if answer := self.answer:
            for factor in BELOW:
                self._near(answer.value * factor)

    def _at(self, index: int) -> Trial:
        if index not in self.trials:
            value = self.scale.value(index)
            try:
                self.trials[index] = Trial(value, self.calculate(value).governing)
            except (InputError, ProjectError) as error:
                self.trials[index] = Trial(value, error=error)
        return self.trials[index]

    def _near(self, value: float) -> Trial:
        return self._at(max(min(self.scale.index(value), self._top), self._bottom))

    def _ladder(self) -> list[float]:
        """Where to look for any value that passes: downward, upward, then between the rungs."""
        powers: list[float] = [*range(0, -_RUNGS, -1), *range(1, _RUNGS)]
        powers += [quarter / 4 for quarter in range(12, -17, -1)]
        return [self.scale.value(self._first) * 2**power for power in powers]

    @property
    def _best(self) -> int | None:
        return max((index for index, trial in self.trials.items() if trial.passes), default=None)

    def _close_in(self, low: int) -> int:
        """Until a value passes and the next does not, or is beyond the most."""
        guesses = 3
        while low < self._top:
            high = min((index for index in self.trials if index > low), default=None)
            if high == low + 1:
                break
            if high is None:
                index = min(self.scale.index(2 * self.scale.value(low)), self._top)
            else:
                guess = _crossing(self.trials[low], self.trials[high]) if guesses > 0 else None
                index = min(self.scale.index(guess) if guess else (low + high) // 2, high - 1)
                guesses = guesses - 1 if guesses > 0 else 2
            index = max(index, low + 1)
            low = index if self._at(index).passes else low
        return low

    @property
    def answer(self) -> Trial | None:
        return None if (best := self._best) is None else self.trials[best]

    @property
    def beyond(self) -> Trial | None:
        """The next value above the answer, unless the answer is the most that may be tried."""
        return None if (best := self._best) is None else self.trials.get(best + 1)

    @property
    def gaps(self) -> list[Trial]:
        """Those below the answer that do not pass, the greatest first."""
        best = self._best
        lower = [self.trials[i] for i in sorted(self.trials) if best is not None and i < best]
        return [trial for trial in reversed(lower) if trial.worst and not trial.passes]

    @property
    def nearest(self) -> Trial:
        """When none passes. Raises the input's error if no value could be calculated."""
        rated = [(trial.worst.severity, trial) for trial in self.trials.values() if trial.worst]
        if not rated:
            error = self._at(self._first).error
            raise error or InputError("this calculation has no check to pass.", "greatest")
        return min(rated, key=lambda pair: (pair[0][0], float(f"{pair[0][1]:.3g}")))[1]


def _crossing(low: Trial, high: Trial) -> float | None:
    """Where the ratio would be 1 if it went as a power of the value."""
    a, b = (trial.worst.ratio if trial.worst else None for trial in (low, high))
    if not (a and b and 0 < a <= 1 < b):
        return None
    guess = low.value * (high.value / low.value) ** (log(a) / log(a / b))
    return float(f"{guess:.7g}")
