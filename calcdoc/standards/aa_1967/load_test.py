"""`type: load-test`: the criteria of section 8."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, OneOrMore, Positive
from calcdoc.record import Calculation, Log, OutOfRange, Value
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.base import AllowableStress
from calcdoc.ties import greatest
from calcdoc.units import Force, Stress

Results = Annotated[OneOrMore[Positive[Force]], Field(max_length=30)]
CITED = AA.cite("8.2")


class Yield(Model):
    """Results are scaled down by their ratio where the specimens were the stronger."""

    tested: Positive[Stress]
    """Of the specimens."""
    specified: Positive[Stress]
    """The least of the material to be used."""


class LoadTestInput(AllowableStress):
    """Tests of identical specimens. Every load is a total that includes the specimen's weight."""

    dead: NonNegative[Force]
    """The design dead load."""
    live: NonNegative[Force]
    """The design live load."""
    failure: Results
    """For each specimen, the greatest load that it sustained."""
    distortion: Results | None = None
    """For each specimen, the greatest load that it bore without harmful local distortion."""
    yield_strength: Yield
    """Of the specimens, and as specified."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.dead or self.live):
            raise InputError("there is no load to check the tests against.", "live")
        if self.distortion and len(self.distortion) != len(self.failure):
            raise InputError("needs a load for each specimen in 'failure'.", "distortion")
        if any(a > b for a, b in zip(self.distortion or (), self.failure, strict=False)):
            raise InputError("cannot be more than the load at failure.", "distortion")
        return self


def _series(log: Log, letter: str, loads: Sequence[float]) -> Value:
    """The result of a series of tests."""
    tests = [log.given(f"{letter}_{n}", P, Force, f"Specimen {n}") for n, P in enumerate(loads, 1)]

    def mean(symbol: str, chosen: list[Value], note: str) -> Value:
        formula = f"({' + '.join(test.symbol for test in chosen)}) / {len(chosen)}"
        return log.let(symbol, formula, chosen, note, CITED)

    if len(tests) < 3:
        raise OutOfRange("At least three identical specimens are needed.", CITED)
    average = mean(f"{letter}_m", tests, "Mean")
    farthest = greatest(tests, key=lambda test: abs(test - average))
    test = f"abs({farthest.symbol} - {average.symbol}) <= 0.1 * {average.symbol}"
    notes = "All are within 10 % of the mean", "The scatter is more than 10 %"
    if log.test(test, [farthest, average], *notes, CITED):
        return average
    if len(tests) < 6:
        raise OutOfRange("With this scatter, at least three more tests are needed.", CITED)
    return mean(f"{letter}_l", sorted(tests)[:3], "Mean of the three lowest")


def run(log: Log, spec: LoadTestInput) -> Calculation:
    log.assume(
        "A laboratory loaded and supported the specimens as they will be in service (8.1, 8.2)."
    )
    log.heading("Loads and material")
    given = [
        log.given("D", spec.dead, Force, "Dead load"),
        log.given("L", spec.live, Force, "Live load"),
        log.given("F_yt", spec.yield_strength.tested, Stress, "Yield, as tested"),
        log.given("F_y", spec.yield_strength.specified, Stress, "Yield, as specified"),
    ]
    for name, title, letter, loads, formula in (
        ("strength", "Strength", "P", spec.failure, "1.5 * D + 2 * L"),
        ("distortion", "Local distortion", "Q", spec.distortion, "D + 1.5 * L"),
    ):
        log.heading(title)
        required = log.let(f"{letter}_req", formula, given, "To be sustained", CITED)
        try:
            if not loads:
                raise OutOfRange("The loads borne without harmful distortion are not given.", CITED)
            result = _series(log, letter, loads)
        except OutOfRange as error:
            log.not_checked(name, title, str(error), CITED)
            continue
        scaled = f"{result.symbol} * min(F_y / F_yt, 1)"
        shown = log.let(f"{letter}_t", scaled, [result, *given], "At the specified yield", CITED)
        log.publish(shown)
        log.check(name, title, required, shown, CITED)
    return log.finish()
