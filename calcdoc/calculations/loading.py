"""What loaded members share: load cases, combinations, carried reactions, live load reduction."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, Tag

from calcdoc.analysis.combinations import (
    ASCE_7_16,
    ASCE_7_22,
    NUMBERED,
    RULE_NAMES,
    Combination,
    case_title,
    case_type,
    in_order,
    own_combinations,
    read_case,
    read_combination,
    standard_combinations,
)
from calcdoc.analysis.live_load import HEAVIEST_REDUCIBLE, reduction_factor
from calcdoc.calculations.base import Context
from calcdoc.errors import InputError, suggest
from calcdoc.inputs import Model, Positive, by_form, choice
from calcdoc.inputs.load_cases import with_case_letters
from calcdoc.record import Log, Value
from calcdoc.record.calculation import Carried, CaseReaction, Reaction
from calcdoc.record.items import literal
from calcdoc.record.parser import positional
from calcdoc.record.source import Worked
from calcdoc.units import FloorArea, Force, Number

LoadCase = Annotated[str, AfterValidator(with_case_letters), AfterValidator(read_case)]
BASE = "base"
"""The name of a column's reaction."""


def _rules(name: str) -> str:
    name = name.replace("asce7", "asce-7")
    if name not in RULE_NAMES:
        raise InputError(f"unknown combinations '{name}'. Choose from: {', '.join(RULE_NAMES)}.")
    return name


def _factors(value: Any) -> Any:
    return dict(read_combination(with_case_letters(value))) if isinstance(value, str) else value


_OwnCombination = Annotated[
    dict[LoadCase, Number], BeforeValidator(_factors, json_schema_input_type=str | dict[str, float])
]
Combinations = Annotated[
    Annotated[str, choice, AfterValidator(_rules), Tag("<text>")]
    | Annotated[list[_OwnCombination], Field(min_length=1, max_length=200), Tag("<list>")],
    by_form("asce-7-22, asce-7-16, service, or a list such as [1.4D, 1.2D + 1.6L]"),
]


class Reduction(Model):
    """Floor live load reduction, ASCE 7 section 4.7."""

    K_LL: Annotated[Positive[Number], Field(le=4)] | None = None
    """The element factor. By default 2 for a beam, 1 with a cantilever, 4 for a column."""
    area: Positive[FloorArea] | None = None
    """The tributary area. By default that of the area loads and the carried reactions; give it to
    reduce line and point live loads too."""


class Loaded(Model):
    """The keys of a member that is given loads by case."""

    combinations: Combinations | None = None
    """`asce-7-22`, `asce-7-16`, `service` or a list. By default ASCE 7-22 for aisc-360-22, and
    plain service sums for the other standards."""
    live_load_reduction: Annotated[
        Annotated[bool, Tag("<text>")] | Annotated[Reduction, Tag("<mapping>")],
        by_form("true, false, or {K_LL: 2, area: 400 ft2}"),
    ] = False
    """Reduce the floor live load for the member's tributary area."""
    self_weight: bool = True
    """Add the member's own weight to the dead load."""

    @property
    def reduction(self) -> Reduction | None:
        chosen = self.live_load_reduction
        return chosen if isinstance(chosen, Reduction) else Reduction() if chosen else None


def strength_combinations(
    context: Context, spec: Loaded, cases: Iterable[str]
) -> list[Combination]:
    """The combinations of the loaded cases, which are also entered in the design criteria."""
    standard, log, loaded = context.standard, context.log, in_order(cases)
    rules = spec.combinations or standard.combinations
    if isinstance(rules, str):
        found = standard_combinations(rules, standard.method(spec), loaded)
    else:
        found = own_combinations(rules, loaded)
    for combination in found:
        cited = log.cite(combination.source.cite(combination.number))
        log.criterion("combination", combination.name, cited)
    types = {case_type(case) for case in loaded}
    if types & {"W", "E"}:
        log.assume("Wind and earthquake act only in the directions given, a case for each.")
    if "E" in types:
        log.assume("Case E includes any vertical, redundancy and overstrength effect.")
    if "S" in types and rules == "asce-7-22":
        log.assume("Snow load is at the strength level of ASCE 7-22.")
    return found


def factored_sum(terms: Iterable[tuple[float, Value]]) -> str:
    """`1.2 * w_D + 1.6 * w_L`, in sheet syntax."""
    parts = [
        ("-" if factor < 0 else "+")
        + (
            f" {value.symbol}"
            if abs(factor) == 1
            else f" {positional(abs(factor))} * {value.symbol}"
        )
        for factor, value in terms
    ]
    return " ".join(parts).removeprefix("+ ")


class LoadSymbols:
    """Names loads by letter and case, `P_D`, and numbers those that would share a name: `P_D2`.

    A load that is not among `every` is always numbered.
    """

    def __init__(self, every: Iterable[tuple[str, str]]) -> None:
        self._counts = Counter(every)
        self._seen: Counter[tuple[str, str]] = Counter()

    def next(self, letter: str, case: str) -> str:
        self._seen[letter, case] += 1
        if self._counts[letter, case] == 1:
            return f"{letter}_{case}"
        # W1 is a case of its own, so the first load of case W is W_1.
        joint = "_" * (case_type(case) in NUMBERED)
        return f"{letter}_{case}{joint}{self._seen[letter, case]}"


def load_note(case: str, what: str, remark: str) -> str:
    return f"{case_title(case)} {what}" + (f": {literal(remark)}" if remark else "")


def carried_from(reaction: Reaction, link: Carried) -> str:
    """The support as its sketch marks it. The margin names it as the project file does."""
    place = "its base" if reaction.mark == BASE else reaction.mark
    return f"load from {literal(link.calculation)} at {place}"


def link_source(link: Carried) -> str:
    return Worked(f"{link.calculation}.{link.support}")


def find_reactions(
    context: Context, named: Iterable[tuple[str | None, float]]
) -> dict[int, tuple[Reaction, Carried]]:
    """By the index of each load that names a reaction. `named` has every load's name and count."""
    return {
        index: find_reaction(context, reference, count, "loads", index, "reaction")
        for index, (reference, count) in enumerate(named)
        if reference is not None
    }


def find_reaction(
    context: Context, reference: str, count: float, *path: str | int
) -> tuple[Reaction, Carried]:
    """The reaction that `B1.right` names, and the link it makes in the load path."""
    id, dot, name = reference.strip().removeprefix("$").rpartition(".")
    try:
        if not dot:
            raise InputError(
                f"name the support too, as in {name}.left, {name}.right or {name}.base."
            )
        reactions = context.result(id).reactions
        for reaction in reactions:
            if name.lower() in map(str.lower, reaction.names):
                return reaction, Carried(id, reaction.names[0], count)
        if not reactions:
            raise InputError(f"{id} has no reactions by load case to carry.")
        names = [each for reaction in reactions for each in reaction.names]
        raise InputError(f"{id} has no support '{name}'.{suggest(name, names, most=30)}")
    except InputError as error:
        raise InputError(str(error), *path) from None


def carried_load(
    log: Log, symbol: str, link: Carried, case: CaseReaction, factor: Value | None, note: str
) -> Value:
    """One case of a carried reaction: times its count, and reduced by `factor` where it may be."""
    source = link_source(link)
    reduces = factor is not None and case.reducible
    if link.count == 1 and not reduces:
        return log.given(symbol, case.most, Force, note, source)
    using = [Value("R" + symbol[1:], case.most, Force, f"One reaction, case {case.case}", source)]
    formula = using[0].symbol
    if factor is not None and reduces:
        using.append(factor)
        if abs(case.reducible - case.most) <= 1e-9 * abs(case.most):
            formula = f"{factor.symbol} * {formula}"
        else:
            using.append(Value("R_red", case.reducible, Force, "Its reducible part", source))
            formula = f"({formula} - (1 - {factor.symbol}) * R_red)"
    formula = formula if link.count == 1 else f"{positional(link.count)} * {formula}"
    return log.let(symbol, formula, using, note, "statics", Force)


def is_reducible(case: str, area_loads: Sequence[float]) -> bool:
    """Whether a load is floor live load light enough to reduce."""
    return case == "L" and all(0 <= load <= HEAVIEST_REDUCIBLE for load in area_loads)


def reduce_live_load(
    log: Log, spec: Loaded, area: float, K_LL: float, floors: int = 1
) -> Value | None:
    """The factor on reducible live load, if a reduction is asked for and there is such load."""
    reduction = spec.reduction
    if reduction is None:
        return None
    if not (reduction.area or area):
        log.assume("Live load is not reduced: none is a floor area load of 100 psf or less.")
        return None
    edition = ASCE_7_16 if spec.combinations == "asce-7-16" else ASCE_7_22
    log.assume(
        "The floor is not a garage or a place of assembly, so its live load may be reduced. "
        "No reduced load is for partitions, and loads above 100 psf (4.79 kPa) are not reduced."
    )
    table = "input" if reduction.K_LL else edition.cite("Table 4.7-1")
    element = Value("K_LL", reduction.K_LL or K_LL, Number, "Live load element factor", table)
    source = "input" if reduction.area else "geometry"
    A_T = Value("A_T", reduction.area or area, FloorArea, "Tributary area", source)
    factor = log.run(reduction_factor.citing(edition.cite("4.7.2")), element, A_T, floors > 1)
    assert isinstance(factor, Value)
    log.publish(factor)
    return factor
