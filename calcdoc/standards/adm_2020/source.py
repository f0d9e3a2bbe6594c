"""How this edition is cited, and its factors. A dagger marks what only one source confirms."""

from typing import Annotated, Literal, NamedTuple

from calcdoc.inputs import choice
from calcdoc.record import Citation, Source, Value
from calcdoc.record.value import Reference
from calcdoc.units import Number

ADM = Source(
    "ADM 2020",
    "The Aluminum Association, Aluminum Design Manual 2020, Part I, Specification for Aluminum "
    "Structures",
    "Implemented from secondary sources and the Manual's published examples, not from its text. "
    "Welded strengths are those of the 2015 edition.",
)
ONE_SOURCE = Source(
    "ADM 2020†",
    "Rules and strengths of the Aluminum Design Manual 2020 taken from one secondary source, or "
    "taken on the safe side for want of any",
    "No second source or published example confirms them. Confirm them against the Manual.",
)

Method = Annotated[Literal["asd", "lrfd"], choice]


def resting_on(cited: Reference, *values: float) -> Reference:
    """The citation, with the dagger if any of these values has it."""
    clauses = (value.clause for value in values if isinstance(value, Value))
    marked = any(isinstance(each, Citation) and each.source is ONE_SOURCE for each in clauses)
    return ONE_SOURCE.cite(cited.number) if marked and isinstance(cited, Citation) else cited


class Factors(NamedTuple):
    phi: Value
    Omega: Value


def _factors(
    mark: str, phi: float, Omega: float, what: str, cited: str, sure: bool = True
) -> Factors:
    source = ADM if sure else ONE_SOURCE
    return Factors(
        Value(f"phi_{mark}", phi, Number, f"Resistance factor, {what}", source.cite(cited)),
        Value(f"Omega_{mark}", Omega, Number, f"Safety factor, {what}", ADM.cite(cited)),
    )


YIELD = _factors("y", 0.90, 1.65, "yielding and buckling", "D.1 to G.1")
RUPTURE = _factors("u", 0.75, 1.95, "rupture", "D.1 to G.1")
SCREWS = _factors("s", 0.50, 3.0, "screws", "J.5")
# These two resistance factors are unconfirmed, so are held below 1.5 / Omega.
JOINTS = _factors("j", 0.75, 1.95, "welds and bearing", "Chapter J", sure=False)
FASTENERS = _factors("f", 0.64, 2.34, "rivets and pins", "Chapter J", sure=False)
