"""A beam's loading sketch."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.analysis.beam import Beam
from calcdoc.analysis.combinations import FIRST_PARTIAL, case_type
from calcdoc.calculations.beam.inputs import BeamInput
from calcdoc.calculations.members.applied import Applied
from calcdoc.calculations.members.inputs import node_name
from calcdoc.calculations.members.referred import is_concentrated
from calcdoc.record.figures import BeamSketch, SketchLoad, SupportKind
from calcdoc.units import Display, Span


def sketch(spec: BeamInput, beam: Beam, loads: Sequence[Applied], display: Display) -> BeamSketch:
    kinds: list[SupportKind] = list(beam.supports)
    anchor = kinds.index("fixed" if "fixed" in kinds else "pin")
    kinds = ["roller" if kind == "pin" and i != anchor else kind for i, kind in enumerate(kinds)]

    shown = [load for load in loads if _is_drawn(load)]
    caption = "Unfactored loads" + ", without every alternative case" * (len(shown) < len(loads))
    loads = shown
    together: dict[object, list[Applied]] = {}
    for index, load in enumerate(loads):
        varies = index if load.first is not load.last else None
        together.setdefault((load.kind, load.start, load.end, load.first < 0, varies), []).append(
            load
        )

    def row(places: Sequence[float]) -> tuple[tuple[float, float, str], ...]:
        return tuple((a, b, display.text(b - a, Span)) for a, b in pairwise(places))

    places = sorted({*beam.nodes, *(x for load in loads for x in (load.start, load.end))})
    laps = [
        (a, b, display.text(b - a, Span))
        for span in range(len(beam.spans))
        for a, b in beam.laps_in(span)
    ]
    top, bottom = spec.braces("top"), spec.braces("bottom")
    return BeamSketch(
        caption
        + ", with the laps' lengths" * bool(laps)
        + ("; the top flange is braced continuously" if top is None else ""),
        tuple(
            (x, kind, node_name(i))
            for i, (x, kind) in enumerate(zip(beam.nodes, kinds, strict=True))
        ),
        tuple(_sketched(group, display) for group in together.values()),
        (
            *[tuple(laps)] * bool(laps),
            *([row(places)] if len(places) > len(beam.nodes) else []),
            row(beam.nodes),
        ),
        tuple(sorted({*(top or ()), *(bottom or ())})),
    )


def _is_drawn(load: Applied) -> bool:
    """Not partial snow, nor a concentrated live load in any but its first place."""
    case = load.part.case
    number = int(case.removeprefix(case_type(case)) or 0)
    if is_concentrated(case):
        return load.kind == "point" and number == 11
    return number < FIRST_PARTIAL


def _sketched(group: list[Applied], display: Display) -> SketchLoad:
    one, kind = group[0], group[0].first.kind
    by_case: dict[str, float] = {}
    for load in group:
        by_case[load.part.case] = by_case.get(load.part.case, 0.0) + load.first
    text = ", ".join(f"{case} {display.number(size, kind)}" for case, size in by_case.items())
    if one.first is not one.last:
        text += f" to {display.number(one.last, kind)}"
    sizes = (sum(load.first for load in group), sum(load.last for load in group))
    return SketchLoad(
        one.load.kind, one.start, one.end, sizes, f"{text} {display.unit(kind).label}"
    )
