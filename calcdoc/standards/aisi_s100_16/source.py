"""How this edition is cited, and its factors. A dagger marks a rule that one source confirms."""

from typing import Literal, NamedTuple

from calcdoc.record import Citation, Log, Source, Value
from calcdoc.units import Number

Method = Literal["asd", "lrfd"]

AISI = Source(
    "AISI S100-16",
    "AISI S100-16 (2020) with Supplement 2, North American Specification for the Design of "
    "Cold-Formed Steel Structural Members",
    "Implemented from secondary sources and published examples, not from its text. Changes made "
    "only by its supplements are not included.",
)
ONE_SOURCE = Source(
    "AISI S100-16†",
    "Clauses of AISI S100-16 taken from one secondary source",
    "No second source or published example confirms them. Confirm them against the Specification.",
)


def cite(number: str, *resting_on: object) -> Citation:
    """With the dagger, if any of these values or citations has it."""
    every = (getattr(each, "clause", each) for each in resting_on)
    marked = any(getattr(each, "source", None) is ONE_SOURCE for each in every)
    return (ONE_SOURCE if marked else AISI).cite(number)


class Factors(NamedTuple):
    mark: str
    """The subscript of their symbols."""
    Omega: float
    phi: float
    clause: Citation

    def of(self, method: Method) -> Value:
        if method == "asd":
            return Value(f"Omega_{self.mark}", self.Omega, Number, "Safety factor", self.clause)
        return Value(f"phi_{self.mark}", self.phi, Number, "Resistance factor", self.clause)


RATIONAL = Factors("r", 2.00, 0.80, AISI.cite("A1.2(c)"))
_ACTIONS = {"M": "moment", "V": "shear"}


def available(
    log: Log, method: Method, symbol: str, nominal: Value, by: Factors, count: int = 1
) -> Value:
    """The allowable or design strength of `count` pieces."""
    factor, R_n = by.of(method), f"{count} * " * (count > 1) + nominal.symbol
    formula = f"{R_n} / {factor.symbol}" if method == "asd" else f"{factor.symbol} * {R_n}"
    note = ("Allowable " if method == "asd" else "Design ") + _ACTIONS.get(symbol[0], "strength")
    note += f", {count} pieces" * (count > 1)
    return log.let(symbol, formula, (factor, nominal), note, by.clause, nominal.kind)
