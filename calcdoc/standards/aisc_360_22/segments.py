"""F1: a beam's unbraced lengths side by side, each under the combination that is worst for it."""

from collections.abc import Sequence

from calcdoc.record import Log, OutOfRange
from calcdoc.standards.aisc_360_22 import flexure
from calcdoc.standards.aisc_360_22.basis import AISC, Basis, valued
from calcdoc.standards.aisc_360_22.unbraced import segment_gradient
from calcdoc.standards.demands import Forces, Member
from calcdoc.ties import greatest
from calcdoc.units import Moment, Span
from calcdoc.units.numbers import ratio_text

_COLUMNS: list[str | tuple[str, object]] = [
    "Flange and combination",
    ("`L_b`", Span),
    *((f"`{symbol}`", Moment) for symbol in ("M_seg", "M_A", "M_B", "M_C")),
    ("`C_b`", float),
    ("`M_r`", Moment),
    ("`M_cx`", Moment),
    ("Ratio", float),
]


def tabulate(log: Log, basis: Basis, member: Member, cases: Sequence[Forces]) -> None:
    """Nothing is printed unless there are several lengths, and the length can matter."""
    if not basis.buckles_laterally:
        return
    trial = log.trial()
    worst: dict[str, tuple[float, list[str | float | None]]] = {}
    for forces in cases:
        segment, M_r = forces.segment, forces.moment_x
        name = valued(segment.length).note.removeprefix("Unbraced ").capitalize()
        if not (segment.length and segment.moments) or forces.compression or forces.tension:
            continue
        try:
            M_c = flexure.strength(trial, basis, member, "x", forces).value
        except OutOfRange:
            return
        if (ratio := M_r / M_c) > worst.get(name, (0.0,))[0]:
            place = f"{name}: {forces.case}"
            given = segment.length, *segment.moments, segment_gradient(trial, segment)
            worst[name] = ratio, [place, *given, M_r, M_c, ratio_text(ratio)]
    if len(worst) > 1:
        rows = [row for _, row in worst.values()]
        ratios = [ratio for ratio, _ in worst.values()]
        caption = "Each unbraced length, under its worst combination"
        row = greatest(range(len(ratios)), ratios.__getitem__)
        log.table(caption, _COLUMNS, rows, AISC.cite("F1"), [row])
