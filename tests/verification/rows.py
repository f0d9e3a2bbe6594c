"""Published values set beside ours.

Each `source_*.py` here has a `TITLE`, an `INTRODUCTION` and `NOT_COMPARED` in Markdown, and a
function `groups()`.
The tests assert every row, and `python -m tests.verification` writes docs/verification.md.
"""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path


@dataclass(frozen=True)
class Row:
    case: str
    quantity: str
    """With its unit."""
    published: float
    ours: float
    tolerance: float = 0.01
    corrected: float | None = None
    """Where the book differs: the value recomputed independently, which ours must then match."""
    slip: str = ""
    """What the slip is, with the arithmetic that shows it."""
    method: str = ""
    """Where the book makes no slip, but works another way: how."""

    @property
    def difference(self):
        return self.ours / self.published - 1 if self.published else self.ours

    @property
    def agrees(self):
        expected = self.published if self.corrected is None else self.corrected
        explained = self.corrected is None or bool(self.slip or self.method)
        return explained and abs(self.ours - expected) <= self.tolerance * abs(expected)


@dataclass(frozen=True)
class Group:
    title: str
    rows: list[Row]
    origin: str
    """Where our values come from: `shipped(...)`, or a sentence that says otherwise."""
    worked: bool = False
    """They are the results of worked examples, not the constants of a table."""
    summarise: bool = False
    """For a long table: the page gives the count, the largest difference and the notes."""


OWN_INPUT = "Not from a shipped project: the test types the book's input."
FORMULA = "Not from a shipped project: the test calls calcdoc's formulas directly."


def shipped(*names):
    projects = " and ".join(f"[`{name}`](../projects/{name}/project.yaml)" for name in names)
    return f"From the shipped {projects}."


def worked(title, rows, origin):
    return Group(title, list(rows), origin, worked=True)


def table(title, rows, origin=FORMULA):
    return Group(title, list(rows), origin, summarise=True)


def source_names():
    return sorted(path.stem for path in Path(__file__).parent.glob("source_*.py"))


def source(name):
    return import_module(f"tests.verification.{name}")
