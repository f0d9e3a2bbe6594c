"""Find a false verdict in a function, which no check under `steps` may be left to hide.

A comparison is a verdict unless it serves as a flag: the function or the steps go on to use it, or
its name says that it is a state, as `is_slender` does.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcdoc.calculations.python.namespace import Locals, members
from calcdoc.record import Value

_BAD = re.compile(
    r"\b(fail(s|ed|ure)?|ng|nok|not (ok|okay|safe|adequate)|unsafe|inadequate|insufficient"
    r"|over ?(stress|load)(ed)?)\b"
)
_OK = re.compile(r"\b(ok(ay)?|pass(es|ed)?|adequate|satisfied|acceptable)\b")
_GOOD = re.compile(
    rf"{_OK.pattern}|\b(safe|satisf\w+|sufficient|verdict|check(s|ed)?|verifi\w+|compl(ies|iant)"
    r"|me(t|ets)|works|good|fine|valid|within|status|result)\b"
)
_STATE = re.compile(
    r"\b(uses?|needs?|requires?|case|flag|governs|(non ?)?(compact|slender)|stocky|short|long"
    r"|(un)?(braced|cracked|stiffened)|(in)?elastic|plastic|rigid|flexible|composite)\b"
)
_REFUSAL = re.compile(
    r"(?i:\b(no good|not (ok|okay|good|adequate|safe|satisfied|acceptable|met)|fail(s|ed)?|unsafe"
    r"|inadequate|overstressed|nok|does not (pass|work))\b)|\bN\.?G\b|^(ng|KO)$|[✗✘❌]"
)


def _words(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[_\d]", " ", name).lower()


@dataclass
class _Truth:
    value: Value
    place: str
    is_worked: bool
    """From a comparison, and not typed as True or False."""
    is_used: bool = False


class Verdicts:
    def __init__(self) -> None:
        self._truths: dict[int, _Truth] = {}
        self._unmet: list[str] = []

    def made(self, value: Value, place: str, *, is_worked: bool) -> None:
        self._truths[id(value)] = _Truth(value, place, is_worked)

    def is_truth(self, found: object) -> bool:
        return id(found) in self._truths

    def renamed(self, old: object, new: Value) -> None:
        if truth := self._truths.get(id(old)):
            truth.is_used = True
            self.made(new, truth.place, is_worked=truth.is_worked)

    def used(self, value: Value) -> None:
        if truth := self._truths.get(id(value)):
            truth.is_used = True

    def stated(self, said: object, place: str) -> None:
        """A comparison that stands alone, or words that are printed."""
        if said is False or (isinstance(said, str) and _REFUSAL.search(said)):
            self._unmet.append(place)

    def unmet(
        self, result: object, names: Mapping[str, object], in_steps: set[str], place: str
    ) -> str | None:
        """Where the first is. `names` are those that the function has worked, as they end."""
        found = list(self._unmet)
        ending = [*_parts(result, "", True), *_parts(Locals(names), "", False)]
        for name, each, is_returned in ending:
            truth = self._truths.get(id(each))
            if isinstance(each, str):
                is_unmet = bool(_REFUSAL.search(each)) and (is_returned or name in names)
            elif truth or type(each).__name__ in ("bool", "bool_"):
                name = name or (truth.value.symbol if truth else "")
                is_verdict = is_returned and name not in in_steps
                is_unmet = _is_unmet(name, bool(each), is_verdict, is_alone=each is result)
            else:  # As in `ok = 1 if M <= M_r else 0`
                is_nought = isinstance(each, Value) and not each and not any(each.kind.dim)
                is_unmet = is_nought and bool(_OK.search(_words(name)))
            found += [truth.place if truth else place] if is_unmet else []
        for truth in self._truths.values():
            name = truth.value.symbol
            is_idle = truth.is_worked and not truth.is_used and name not in in_steps
            found += [truth.place] if is_idle and _is_unmet(name, bool(truth.value), True) else []
        return found[0] if found else None


def _is_unmet(name: str, is_true: bool, is_verdict: bool, *, is_alone: bool = False) -> bool:
    """`is_verdict` decides for a name that says nothing."""
    words = _words(name)
    if _BAD.search(words) and not re.search(r"\b(no|check)\b", words):
        return is_true
    is_state = _STATE.search(words) and not is_alone
    return not is_true and bool(_GOOD.search(words) or (is_verdict and not is_state))


def _parts(
    found: object, name: str, is_returned: bool, depth: int = 0
) -> Iterator[tuple[str, object, bool]]:
    """All that it holds, each with its name and whether it was chosen to be returned."""
    yield name, found, is_returned
    for key, each in members(found) if depth < 8 else ():
        is_chosen = is_returned and not isinstance(found, Locals)
        yield from _parts(each, key, is_chosen, depth + 1)
