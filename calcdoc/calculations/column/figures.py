"""A column's elevation."""

from collections.abc import Iterator, Mapping, Sequence

from calcdoc.calculations.column.inputs import ColumnInput
from calcdoc.calculations.members.applied import Applied
from calcdoc.calculations.members.inputs import AXES
from calcdoc.record.figures import Arrow, Dimension, Drawing, Label, Line, Marker, Shape
from calcdoc.units import Display, Force, Span

_ARROWS = 5
"""Along a line load over the whole length."""


def sketch(
    spec: ColumnInput, loads: Sequence[Applied], forces: Mapping[str, float], display: Display
) -> Drawing:
    """One elevation, or one for each axis where lateral loads or end conditions call for it."""
    lateral = {a: [x for x in loads if x.way == a and x.kind in ("line", "point")] for a in AXES}
    differs = spec.beam("x").supports != spec.beam("y").supports
    axes = [axis for axis in AXES if differs or lateral[axis]] or ["x"]
    L, shapes = spec.length, list[Shape]()
    for index, axis in enumerate(axes):
        x = 1.5 * L * index
        base, top = spec.beam(axis).supports
        shapes += [Line(((x, 0), (x, L)), "heavy"), Marker((x, 0), base)]
        shapes += [Marker((x, L), "brace")] if top != "free" else []
        shapes += _lateral(lateral[axis], x, L, display)
        shapes += [
            Label((x, L), f"B, {'pinned' if top == 'pin' else top}", "right"),
            Label((x, 0), "A" + f", about {axis}" * (axes != ["x"]), "right"),
        ]
    pushed_right = any(load.first > 0 for load in lateral[axes[-1]])
    offset = 52 if pushed_right or not lateral[axes[-1]] else -30
    shapes.append(Dimension((x, L), (x, 0), display.text(L, Span), offset))
    if listed := [f"{case}\u00a0{display.number(P, Force)}" for case, P in forces.items() if P]:
        text = f"{', '.join(listed)} {display.unit(Force).label}"
        shapes.append(Arrow((0, L), (0, -1), text + ", tension negative" * spec.hangs))
    caption = "Unfactored loads" + ", with own weight" * spec.self_weight
    wide = len(axes) > 1 or bool(lateral[axes[0]])
    return Drawing(caption, tuple(shapes), "medium" if wide else "small")


def _lateral(loads: Sequence[Applied], x: float, L: float, display: Display) -> Iterator[Shape]:
    together: dict[tuple[float, float], list[Applied]] = {}
    for load in loads:
        together.setdefault((load.start, load.end), []).append(load)
    for (start, end), own in together.items():
        kind = own[0].first.kind
        sizes = ", ".join(
            f"{load.part.case}\u00a0{display.number(load.first, kind)}" for load in own
        )
        count = max(2, round(_ARROWS * (end - start) / L)) if end > start else 1
        for i in range(count):
            height = start + (end - start) * i / max(count - 1, 1)
            text = f"{sizes} {display.unit(kind).label}" if i == (count - 1) // 2 else ""
            yield Arrow((x, height), (-1 if all(load.first < 0 for load in own) else 1, 0), text)
