"""What `verify` has to say."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from itertools import groupby


class Kind(Enum):
    INPUTS = "inputs changed"
    RESULTS = "results changed"
    PAGES = "pages changed"
    PROGRAM = "this version of calcdoc computes differently"
    SIGNED = "changed since signing"
    UNTRUSTED = "not trusted"
    UNCHECKED = "not checked"


@dataclass(frozen=True, slots=True)
class Finding:
    kind: Kind
    text: str

    def __str__(self) -> str:
        return f"{self.kind.value.capitalize()}: {self.text}"


@dataclass(slots=True)
class Report:
    checked: list[str] = field(default_factory=list)
    """What was found to be in order."""
    limits: list[str] = field(default_factory=list)
    """Why the printed sheets could not be confirmed, through no fault of the package."""
    notes: list[str] = field(default_factory=list)
    """What is worth knowing, and takes nothing from the verdict."""
    markups: list[str] = field(default_factory=list)
    """What reviewers have laid over the sheets."""
    status: str = ""
    """The design's, as recalculated."""
    findings: list[Finding] = field(default_factory=list)
    """Any of these fails the verification."""
    signatures: list[str] = field(default_factory=list)

    def add(self, kind: Kind, texts: Iterable[str]) -> None:
        self.findings += [Finding(kind, text) for text in texts]

    def has(self, *kinds: Kind) -> bool:
        return any(finding.kind in kinds for finding in self.findings)


def listed(words: Iterable[str], most: int = 8) -> str:
    unique = list(dict.fromkeys(words))
    more = f" and {len(unique) - most} more" if len(unique) > most else ""
    return ", ".join(unique[:most]) + more


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def sheets(numbers: Iterable[int]) -> str:
    """`sheet 3`, or `sheets 3-5, 9`."""
    ordered = sorted(set(numbers))
    runs = [[n for _, n in run] for _, run in groupby(enumerate(ordered), lambda p: p[1] - p[0])]
    spans = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs]
    return f"sheet{'s' if ordered[1:] else ''} {listed(spans, 12)}"
