"""A member's span, loads and reactions in a few words, for a table that stands for its sheets."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcdoc.record.calculation import Calculation
from calcdoc.record.figures import BeamSketch
from calcdoc.record.items import Step, Table, literal
from calcdoc.report.detail import inputs
from calcdoc.report.load_path import case_load
from calcdoc.units import Display, Force, Span

Lines = list[tuple[str, str]]
"""Each a label, and text that may hold math between backticks."""


def particulars(calculation: Calculation, display: Display) -> Lines:
    sketch = _sketch(calculation)
    lines = [*(_drawn(sketch, display) if sketch else _given(calculation))]
    supports = [
        f"{reaction.mark}: "
        + ", ".join(f"{c.case} {case_load(c, display)}" for c in reaction.cases)
        for reaction in calculation.reactions
        if reaction.cases
    ]
    if supports:
        lines.append(("Reactions", f"{'; '.join(supports)} {display.unit(Force).label}"))
    return lines


def notation(calculations: Sequence[Calculation]) -> list[tuple[str, str]]:
    """The symbols of their particulars that mean the same for all, each with its description."""
    notes: dict[str, set[str]] = {}
    for each in calculations:
        for item in () if _sketch(each) else inputs(each):
            if isinstance(item, Step) and not _is_carried(item, each):
                notes.setdefault(item.symbol, set()).add(item.note)
    return [(symbol, min(said)) for symbol, said in notes.items() if len(said) == 1 and all(said)]


def _sketch(calculation: Calculation) -> BeamSketch | None:
    """Only a member's own says all there is to say of its loads."""
    sketches = (item for item in calculation.items if isinstance(item, BeamSketch))
    return next(sketches, None) if calculation.reactions else None


def _drawn(sketch: BeamSketch, display: Display) -> Iterator[tuple[str, str]]:
    def places(positions: Sequence[float]) -> str:
        numbers = ", ".join(display.number(x, Span) for x in positions)
        return f"{numbers} {display.unit(Span).label}"

    ends = [x for x, _, _ in sketch.supports]
    words = " + ".join(display.text(b - a, Span) for a, b in pairwise(ends))
    words += "".join(
        f", {kind} at {name}" for _, kind, name in sketch.supports if kind in ("fixed", "free")
    )
    if braces := [x for x in sketch.braces if x not in ends]:
        words += f", braced at {places(braces)}"
    yield "Spans" if len(ends) > 2 else "Span", words

    points: dict[str, list[float]] = {}
    loads = []
    for load in sketch.loads:
        if load.kind != "line":
            points.setdefault(load.text, []).append(load.start)
        elif (load.start, load.end) == (ends[0], ends[-1]):
            loads.append(load.text)
        else:
            loads.append(
                f"{load.text} from {display.number(load.start, Span)} to {places([load.end])}"
            )
    loads += [f"{text} at {places(positions)}" for text, positions in points.items()]
    if loads:
        yield "Loads", literal("; ".join(loads))


def _given(calculation: Calculation) -> Iterator[tuple[str, str]]:
    typed: list[str] = []
    carried: dict[str, list[str]] = {}
    tables: list[Table] = []
    for item in inputs(calculation):
        if isinstance(item, Table):
            tables.append(item)
        else:
            listed = (
                carried.setdefault(item.clause, []) if _is_carried(item, calculation) else typed
            )
            listed.append(f"`{item.symbol} = {item.result}`")
    if typed:
        yield "Given", ", ".join(typed)
    if calculation.framed and calculation.carries:  # Their reactions stand in the same table.
        links = (f"{link.calculation}.{link.support}" for link in calculation.carries)
        yield "Carries", ", ".join(links)
    for source, values in () if calculation.framed else carried.items():
        yield f"From {source}", ", ".join(values)
    for table in tables:
        units = [f" {column.unit}" if column.unit else "" for column in table.columns]
        rows = (
            ", ".join(cell + unit for cell, unit in zip(row, units, strict=True) if cell)
            for row in table.rows
        )
        yield table.caption, "; ".join(rows)


def _is_carried(step: Step, calculation: Calculation) -> bool:
    return any(step.clause == f"{link.calculation}.{link.support}" for link in calculation.carries)
