"""How this edition is cited. A dagger marks a rule that only one source confirms.

Write such a rule as `@clause(ONE_SOURCE, …)`. A check that cites its result's clause then carries
the dagger; one that cites another passes the citation through `resting_on`.
"""

from calcdoc.record import Source, Value
from calcdoc.record.source import Citation
from calcdoc.record.value import Reference
from calcdoc.standards.steel import AISC_360_22

AISC = AISC_360_22

ONE_SOURCE = Source(
    "AISC 360-22†",
    "Clauses of ANSI/AISC 360-22 taken from one machine-read copy of its text",
    "No second source or published example confirms them. Confirm them against the Specification.",
)


def resting_on(cited: Reference, *values: float) -> Reference:
    """The citation, with the dagger if any of these values has it."""
    clauses = (value.clause for value in values if isinstance(value, Value))
    marked = any(isinstance(each, Citation) and each.source is ONE_SOURCE for each in clauses)
    return ONE_SOURCE.cite(cited.number) if marked and isinstance(cited, Citation) else cited
