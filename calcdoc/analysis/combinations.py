"""Load cases and their combinations."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import combinations as subsets
from itertools import product

from calcdoc.errors import InputError
from calcdoc.record import Source

CASES = {
    "D": "Dead",
    "L": "Live",
    "Lr": "Roof live",
    "S": "Snow",
    "R": "Rain",
    "W": "Wind",
    "E": "Earthquake",
}
NUMBERED = ("S", "W", "E")
"""These may have alternatives that never act together: W1, W2."""
PATTERNED = ("L", "Lr")

# Cases from 10 up are derived by the load calculations, and cannot be typed. Those of snow are
# changes to the balanced load S, and never act without it. Those of live load are places for the
# concentrated load, and act in place of the uniform one.
UNIFORM_SNOW, DRIFT, WIDER_DRIFT, LEFT_WIND, RIGHT_WIND, SLIDING = (f"S{n}" for n in range(10, 16))
FIRST_PARTIAL = 20
CROSSED = {"W11": ("W1", "W2"), "W12": ("W2", "W1")}
"""The case of every other load, and of horizontal wind, which may go either way with it."""
SIDED = {"W13": "W1", "W14": "W2", "W15": "W1", "W16": "W2"}
"""A pitched roof's two sides, in wind from the left and from the right; and every other load's."""
SIDE_WALLS = "W17"
"""Suction on both walls of a frame, in wind square to its plane. Every other load has its W2."""

_TITLE = "Minimum Design Loads and Associated Criteria for Buildings and Other Structures"
ASCE_7_22 = Source("ASCE 7-22", f"ASCE/SEI 7-22, {_TITLE}")
ASCE_7_16 = Source("ASCE 7-16", f"ASCE/SEI 7-16, {_TITLE}", "Superseded by ASCE/SEI 7-22.")

# A term lists its alternatives with |. A combination is used only if its starred terms act:
# without them it is a lesser form of another.
_RULES = {
    ("asce-7-22", "lrfd"): (
        ("2.3.1 (1a)", "*1.4D"),
        ("2.3.1 (2a)", "1.2D *1.6L 0.5Lr|0.3S|0.5R"),
        ("2.3.1 (3a)", "1.2D *1.6Lr|1S|1.6R 1L|0.5W"),
        ("2.3.1 (4a)", "1.2D *1W 1L 0.5Lr|0.3S|0.5R"),
        ("2.3.1 (5a)", "0.9D *1W"),
        ("2.3.6 (6)", "1.2D *1E 1L 0.15S"),
        ("2.3.6 (7)", "0.9D *1E"),
    ),
    ("asce-7-22", "asd"): (
        ("2.4.1 (1a)", "*1D"),
        ("2.4.1 (2a)", "1D *1L"),
        ("2.4.1 (3a)", "1D *1Lr|0.7S|1R"),
        ("2.4.1 (4a)", "1D *0.75L *0.75Lr|0.525S|0.75R"),
        ("2.4.1 (5a)", "1D *0.6W"),
        ("2.4.1 (6a)", "1D 0.75L *0.45W 0.75Lr|0.525S|0.75R"),
        ("2.4.1 (7a)", "0.6D *0.6W"),
        ("2.4.5 (8)", "1D *0.7E"),
        ("2.4.5 (9)", "1D *0.525E 0.75L 0.1S"),
        ("2.4.5 (10)", "0.6D *0.7E"),
    ),
    ("asce-7-16", "lrfd"): (
        ("2.3.1 (1)", "*1.4D"),
        ("2.3.1 (2)", "1.2D *1.6L 0.5Lr|0.5S|0.5R"),
        ("2.3.1 (3)", "1.2D *1.6Lr|1.6S|1.6R 1L|0.5W"),
        ("2.3.1 (4)", "1.2D *1W 1L 0.5Lr|0.5S|0.5R"),
        ("2.3.1 (5)", "0.9D *1W"),
        ("2.3.6 (6)", "1.2D *1E 1L 0.2S"),
        ("2.3.6 (7)", "0.9D *1E"),
    ),
    ("asce-7-16", "asd"): (
        ("2.4.1 (1)", "*1D"),
        ("2.4.1 (2)", "1D *1L"),
        ("2.4.1 (3)", "1D *1Lr|1S|1R"),
        ("2.4.1 (4)", "1D *0.75L *0.75Lr|0.75S|0.75R"),
        ("2.4.1 (5)", "1D *0.6W"),
        ("2.4.1 (6)", "1D 0.75L *0.45W 0.75Lr|0.75S|0.75R"),
        ("2.4.1 (7)", "0.6D *0.6W"),
        ("2.4.5 (8)", "1D *0.7E"),
        ("2.4.5 (9)", "1D *0.525E 0.75L 0.75S"),
        ("2.4.5 (10)", "0.6D *0.7E"),
    ),
    ("service", "asd"): (
        ("", "*1D"),
        ("", "1D 1L 1Lr|1S|1R"),
        ("", "1D *1W|1E"),
        ("", "1D 1L 1Lr|1S|1R *1W|1E"),
    ),
}
_SOURCES = {"asce-7-22": ASCE_7_22, "asce-7-16": ASCE_7_16, "service": Source("service loads")}
RULE_NAMES = tuple(_SOURCES)
_DEFLECTION_RULES = {"live": "1L 1Lr|1S|1R", "total": "1D 1L 1Lr|1S|1R", "wind": "*1W"}
_TERM = re.compile(r"([+-]?)(\d+\.?\d*|\.\d+)?\*?([A-Za-z]+\d?)")


@dataclass(frozen=True)
class Combination:
    factors: tuple[tuple[str, float], ...]
    source: Source
    number: str = ""
    transient: bool = False
    """A plain sum that includes wind or earthquake, to which a standard's allowance applies."""
    principal: tuple[str, ...] = ()
    """The types of case that it exists for, of which one always acts."""

    @cached_property
    def name(self) -> str:
        terms = [f"{factor:+g}{case}" for case, factor in self.factors]
        text = re.sub(r"(?<=[-+])1(?=[A-Z])", "", "".join(terms)).removeprefix("+")
        return text.replace("+", " + ").replace("-", " − ").strip()

    @cached_property
    def lateral(self) -> bool:
        return any(case_type(case) in ("W", "E") for case, _ in self.factors)

    @cached_property
    def partial(self) -> list["Combination"]:
        """It with each choice of its other loads not acting, as they may relieve."""
        optional = [case for case, _ in self.factors if case != "D"]
        absences = (gone for n in range(1, len(optional) + 1) for gone in subsets(optional, n))
        riders = {case for case in optional if is_derived(case) and case_type(case) == "S"}
        absences = (gone for gone in absences if "S" not in gone or riders <= set(gone))
        kept = (tuple(f for f in self.factors if f[0] not in gone) for gone in absences)
        return [
            replace(self, factors=factors)
            for factors in kept
            if factors and {case_type(case) for case, _ in factors} >= set(self.principal)
        ]


def with_partial(listed: Sequence[Combination]) -> list[tuple[Combination, Combination]]:
    """Each way that the combinations can act, the whole ones first, with the one it comes from."""
    found: dict[object, tuple[Combination, Combination]] = {}
    for pair in [*((c, c) for c in listed), *((c, part) for c in listed for part in c.partial)]:
        found.setdefault((frozenset(pair[1].factors), pair[1].transient), pair)
    return list(found.values())


def case_type(case: str) -> str:
    return case.rstrip("0123456789")


def is_derived(case: str) -> bool:
    return len(case) - len(case_type(case)) > 1


def case_title(case: str) -> str:
    return f"{CASES[case_type(case)]} {case.removeprefix(case_type(case))}".strip()


def in_order(cases: Iterable[str]) -> tuple[str, ...]:
    order = list(CASES)
    return tuple(sorted(set(cases), key=lambda c: (order.index(case_type(c)), len(c), c)))


def read_case(text: str) -> str:
    """A case's letter from its letter or its name, in any letter case."""
    match = re.fullmatch(r"([a-z ]+?) ?([1-9]?)", re.sub(r"[\s_-]+", " ", text.strip().lower()))
    for letter, title in CASES.items():
        named = match and match[1] in (letter.lower(), title.lower())
        if match and named and (not match[2] or letter in NUMBERED):
            return letter + match[2]
    raise InputError(
        f"unknown load case '{text}'. Choose from: {', '.join(CASES)}; "
        "S, W and E may be numbered, as W1 and W2."
    )


def read_combination(text: str) -> tuple[tuple[str, float], ...]:
    """The factors of `1.2D + 1.6L`."""
    terms = re.findall(r"[+-]?[^+-]+|[+-]", re.sub(r"\s", "", text.replace("−", "-")))
    factors: dict[str, float] = {}
    for term in terms or [""]:
        match = _TERM.fullmatch(term)
        if not match:
            raise InputError(f"cannot read the combination '{text}'. Write it like 1.2D + 1.6L.")
        if (case := read_case(match[3])) in factors:
            raise InputError(f"the combination '{text}' has {case} twice.")
        factors[case] = float(match[1] + (match[2] or "1"))
    return tuple(factors.items())


def _alternatives(named: str, cases: Sequence[str]) -> list[tuple[str, ...]]:
    """The loaded cases that W or W1 can stand for. A plain case acts with each numbered one."""
    plain = tuple(case for case in cases if case == case_type(named))
    numbered = [case for case in cases if case not in plain and named in (case, case_type(case))]
    if case_type(named) in PATTERNED:
        return [(case,) for case in (*plain, *numbered)]
    return [(*plain, case) for case in numbered] or [plain] * bool(plain)


def expand(rule: str, cases: Sequence[str], source: Source, number: str = "") -> list[Combination]:
    """Every combination of the loaded `cases` that a rule gives."""
    choices: list[list[tuple[tuple[str, ...], float, bool]]] = []
    for term in rule.split():
        starred = term.startswith("*")
        options = [read_combination(option)[0] for option in term.lstrip("*").split("|")]
        acting = [(own, f, starred) for kind, f in options for own in _alternatives(kind, cases)]
        choices.append(acting if acting or starred else [((), 0.0, False)])
    found = []
    for terms in product(*choices):
        if factors := tuple((case, factor) for own, factor, _ in terms for case in own):
            principal = tuple(case_type(own[0]) for own, _, starred in terms if starred)
            found.append(Combination(factors, source, number, principal=principal))
    return found


@cache
def deflection_combinations(
    which: str, cases: tuple[str, ...], snow: float, wind: float = 1.0
) -> list[Combination]:
    """The sums for the `live`, `total` or `wind` deflection, with factors only on S and W."""
    rule = _DEFLECTION_RULES[which].replace("1S", f"{snow:f}S").replace("1W", f"{wind:f}W")
    return expand(rule, cases, _SOURCES["service"])


def distinct(combinations: Iterable[Combination]) -> list[Combination]:
    found: dict[object, Combination] = {}
    for combination in combinations:
        found.setdefault(frozenset(combination.factors), combination)
    return list(found.values())


@cache
def standard_combinations(rules: str, method: str, cases: tuple[str, ...]) -> list[Combination]:
    if (rules, method) not in _RULES:
        raise InputError("plain service sums cannot be used with LRFD.", "combinations")
    found = [
        combination
        for number, rule in _RULES[rules, method]
        for combination in expand(rule, cases, _SOURCES[rules], number)
    ]
    if rules == "service":
        found = [replace(each, transient=each.lateral) for each in found]
    return distinct(found)


def own_combinations(
    listed: Sequence[Mapping[str, float]], cases: Sequence[str]
) -> list[Combination]:
    """The user's list, over the loaded cases. W there stands for each of W1, W2 and so on."""
    found = []
    for factors in listed:
        named = {name: factor for name, factor in factors.items() if factor}
        choices = [[(own, name) for own in _alternatives(name, cases)] for name in named]
        for chosen in product(*filter(None, choices)):
            numbered = [own[-1] for own, _ in chosen if own[-1] not in CASES]
            if len(set(numbered)) < len(numbered):
                raise InputError("a combination names one load case twice.", "combinations")
            acting = {case: named.get(case, named[name]) for own, name in chosen for case in own}
            if acting:
                found.append(Combination(tuple(acting.items()), Source("input")))
    used = {case for combination in found for case, _ in combination.factors}
    if missing := [case for case in cases if case not in used]:
        cause = f"no combination includes {', '.join(missing)}, so that load would be ignored."
        raise InputError(cause, "combinations")
    return distinct(found)


def with_earthquake(
    listed: Iterable[Combination], horizontal: float, vertical: float
) -> list[Combination]:
    """E each way, times `horizontal`; and `vertical` times E's factor on the dead load, 12.4.2."""
    found = []
    for each in listed:
        factors = dict(each.factors)
        quake = [case for case in factors if case_type(case) == "E"]
        if not quake:
            found.append(each)
            continue
        dead, lift = factors.get("D", 0.0), vertical * abs(factors[quake[0]])
        ways = (1, -1) if each.transient else (1,) if dead >= 1 else (-1,)
        for way, sign in product(ways, (1, -1)):
            own = {case: round(sign * horizontal * factors[case], 6) for case in quake}
            own |= {"D": round(dead + way * lift, 4)} if dead else {}
            found.append(replace(each, factors=tuple((factors | own).items())))
    return distinct(found)


def load_level(rules: str | Sequence[Mapping[str, float]], method: str, case: str) -> str:
    """Whether combinations take snow, wind or earthquake at `service` or `strength` level.

    A user's list is judged by its factors, and is `own` unless they are those for service loads.
    """
    kind = case_type(case)
    if kind not in NUMBERED:
        return ""
    if isinstance(rules, str):
        return (
            "service" if rules == "service" or (rules, kind) == ("asce-7-16", "S") else "strength"
        )
    sizes = [abs(f) for each in rules for name, f in each.items() if case_type(name) == kind]
    return "service" if max(sizes, default=0) >= (1.25 if method == "lrfd" else 0.85) else "own"


def to_strength_level(case: str, method: str) -> float:
    """The factor on a service load that gives it its old weight in ASCE 7-22's combinations."""
    return {"S": 1.6 if method == "lrfd" else 1 / 0.7, "W": 1 / 0.6, "E": 1 / 0.7}[case_type(case)]
