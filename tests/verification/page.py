"""docs/verification.md."""

import re
from pathlib import Path

from calcdoc.ties import greatest
from calcdoc.units.numbers import rounded
from tests.verification.rows import source, source_names

PAGE = Path(__file__).parents[2] / "docs" / "verification.md"
_OPENING = """# Verification

Published values beside calcdoc's. A worked result is a number from a book's example; it tests a
member's whole calculation up to that step. A table constant tests one formula or section property.

{counts}
`make docs` writes this page from the cases in `tests/verification/`, and the tests fail if a row
leaves its tolerance. Where a book slips, or works by another method, calcdoc is held to an
independently recomputed value instead, and the note says which it is. One slip may carry into
several values. No engineer has reviewed these comparisons.
"""


def _percent(difference):
    return f"{round(100 * difference, 1) + 0.0:+.1f} %".replace("+0.0", "0.0").replace("-", "−")


def _markdown(heads, lines):
    lines = [heads, ["---"] * len(heads), *lines]
    return "".join(f"| {' | '.join(c.replace('|', '/') for c in line)} |\n" for line in lines)


def _note(row):
    recomputed = "" if row.corrected is None else f" Recomputed: {rounded(row.corrected)}."
    return (f"Not a slip. {row.method}" if row.method else row.slip) + recomputed


def _table(rows):
    noted = any(map(_note, rows))
    heads = ["Case", "Quantity", "Published", "Ours", "Difference", *["Note"] * noted]
    lines = []
    for row in rows:
        numbers = [rounded(row.published, 6), rounded(row.ours), _percent(row.difference)]
        lines.append([row.case, row.quantity, *numbers, *[_note(row)] * noted])
    return _markdown(heads, lines)


def _group(group):
    opening = f"### {group.title}\n\n{group.origin}"
    if not group.summarise:
        return f"{opening}\n\n{_table(group.rows)}"
    sound = [row for row in group.rows if row.corrected is None]
    worst = greatest(sound, lambda row: round(abs(row.difference), 9))
    noted = [row for row in group.rows if _note(row) and row is not worst]
    summary = f"{len(sound)} values agree within {max(row.tolerance for row in sound) * 100:g} %. "
    summary += "The largest difference" + (", then the values that need a note:" if noted else ":")
    return f"{opening}\n{summary}\n\n{_table([worst, *noted])}"


def counts(groups):
    """Worked results, table constants, and how many of all these are slips or by another method."""
    rows = [row for group in groups for row in group.rows]
    worked = sum(len(group.rows) for group in groups if group.worked)
    slips, others = sum(bool(row.slip) for row in rows), sum(bool(row.method) for row in rows)
    return worked, len(rows) - worked, slips, others


def by_standard():
    return {module.TITLE: module.groups() for module in map(source, source_names())}


def _counts():
    standards = by_standard()
    lines = [(f"[{name}](#{_anchor(name)})", groups) for name, groups in standards.items()]
    lines.append(("All", [group for groups in standards.values() for group in groups]))
    heads = ["Standard", "Worked results", "Table constants", "Book slips", "By another method"]
    return _markdown(heads, [[name, *(f"{n:,}" for n in counts(each))] for name, each in lines])


def _anchor(title):
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def section(name):
    module = source(name)
    parts = [f"## {module.TITLE}\n", module.INTRODUCTION.strip() + "\n"]
    parts.append(f"**Not compared:** {module.NOT_COMPARED.strip()}\n")
    return "\n".join(parts + [_group(group) for group in module.groups()])


def page():
    return "\n".join([_OPENING.format(counts=_counts()), *map(section, source_names())])
