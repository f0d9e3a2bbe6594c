"""H1, H2, H3.2 and H4: the interaction equations, with only the terms that act."""

from typing import NamedTuple

from calcdoc.record import Log, Value
from calcdoc.record.value import Reference
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE, resting_on
from calcdoc.standards.aisc_360_22.sway import Analysis
from calcdoc.units import Number


class Term(NamedTuple):
    required: Value
    available: Value

    def __str__(self) -> str:
        return f"{self.required.symbol} / {self.available.symbol}"


def _check(
    log: Log, title: str, formula: str, terms: list[Term], cited: Reference, analysis: Analysis
) -> None:
    using = [value for term in terms for value in term]
    ratio = log.let("ratio", formula, using, "Interaction", cited, Number)
    if analysis.tau_b is not None:
        title, cited = f"{title}, direct analysis", resting_on(cited, analysis.tau_b)
    log.check("combined", title, ratio, 1.0, cited)


def flexure_and_axial(
    log: Log, title: str, axial: Term | None, moments: list[Term], analysis: Analysis
) -> None:
    formula, number, terms = " + ".join(map(str, moments)), "Eq. H1-1b", moments
    if axial:
        terms, notes = [axial, *moments], ("The axial force is large", "The axial force is small")
        if log.test(f"{axial} >= 0.2", axial, *notes, AISC.cite("H1.1")):
            formula, number = f"{axial} + 8 / 9 * ({formula})", "Eq. H1-1a"
        else:
            formula = f"{axial.required.symbol} / (2 * {axial.available.symbol}) + {formula}"
    _check(log, title, formula, terms, AISC.cite(number), analysis)


def unsymmetric(log: Log, terms: list[Term], analysis: Analysis) -> None:
    """Every term adds, whatever its sign."""
    formula = " + ".join(map(str, terms))
    _check(log, "Combined stresses", formula, terms, AISC.cite("Eq. H2-1"), analysis)


def at_holes(log: Log, axial: Term, moment: Term) -> None:
    title, cited = "Tension and bending, flange rupture", ONE_SOURCE.cite("Eq. H4-1")
    _check(log, title, f"{axial} + {moment}", [axial, moment], cited, Analysis())


def torsion_matters(log: Log, torque: Term) -> bool:
    notes = "Torsion enters the interaction", "Torsion may be left out of the interaction"
    return log.test(f"{torque} > 0.2", torque, *notes, AISC.cite("H3.2"))


def with_torsion(
    log: Log, normal: list[Term], shears: list[Term], torque: Term, analysis: Analysis
) -> None:
    shear = [f"max({shears[0]}, {shears[1]})"] if len(shears) > 1 else map(str, shears)
    squared = f"({' + '.join([*shear, str(torque)])}) ** 2"
    formula = " + ".join([*map(str, normal), squared])
    terms = [*normal, *shears, torque]
    _check(log, "Torsion with other forces", formula, terms, AISC.cite("Eq. H3-6"), analysis)


def torsion_negligible(log: Log, torque: Term) -> None:
    """The verdict where nothing else is left to interact."""
    cited = AISC.cite("H3.2")
    share = log.let("ratio", str(torque), torque, "Share of the torsional strength", cited, Number)
    log.check("combined", "Torsion small enough to neglect", share, 0.2, cited, is_limit=True)
