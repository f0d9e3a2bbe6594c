"""The errors calcdoc reports to its user. Anything else that is raised is a bug."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class CalcdocError(Exception):
    """A failure with a message meant for the user; the command line exits with 2."""


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input. `place` is the key, or a schedule's cell."""

    file: str
    line: int | None
    cause: str
    place: str = ""

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (where, self.place, self.cause) if part)


class ProjectError(CalcdocError):
    """Everything found wrong with a project, in file order."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0)))
        super().__init__("\n".join(map(str, self.problems)))


class InputError(CalcdocError, ValueError):
    """A calculation's input cannot be used.

    `path` leads from the calculation's entry to the key at fault, as in
    `InputError("beyond the span", "loads", 2, "at")`; the runner turns it into a file and line.
    """

    def __init__(self, cause: str, *path: str | int) -> None:
        super().__init__(cause)
        self.path = path

    def each(self) -> tuple["InputError", ...]:
        return (self,)


class ManyInputError(InputError):
    """Several `InputError`s found together."""

    def __init__(self, errors: Iterable[InputError]) -> None:
        self.errors = tuple(errors)
        super().__init__(" ".join(map(str, self.errors)))

    def each(self) -> tuple[InputError, ...]:
        return self.errors


def suggest(word: str, known: Iterable[str], *, most: int = 8) -> str:
    """A sentence, with a leading space, naming the nearest known word or else a short list."""
    spellings = {name.lower(): name for name in known}
    if near := get_close_matches(word.lower()[:80], spellings, n=1, cutoff=0.6):
        return f" Did you mean '{spellings[near[0]]}'?"
    if 0 < len(spellings) <= most:
        return f" Choose from: {', '.join(spellings.values())}."
    return ""


def others(name: str, known: Iterable[str]) -> str:
    """As `suggest`, for sections and materials, where a near name is another thing and no slip."""
    spellings = {each.lower(): each for each in known}
    near = get_close_matches(name.lower()[:80], spellings, n=4, cutoff=0.6)
    listed = [each for key, each in spellings.items() if key in near]
    return f" Others with similar names: {', '.join(listed)}." if listed else ""
