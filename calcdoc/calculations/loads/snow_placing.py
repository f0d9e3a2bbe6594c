"""Snow on one member: each drift in its place, and the partial loads of section 7.5."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import isfinite, sqrt

from calcdoc.analysis.combinations import FIRST_PARTIAL, LEFT_WIND
from calcdoc.calculations.loads.working import Work, patch_value
from calcdoc.calculations.members.inputs import TypedLoad, span_name
from calcdoc.calculations.members.pieces import Piece, Strip
from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, Calculation, Log, Value
from calcdoc.record.calculation import Patch
from calcdoc.units import AreaLoad, Span

_NEAR = 1e-6


def snow_pieces(
    work: Work, source: Calculation, strip: Strip, load: TypedLoad | None
) -> Iterator[Piece]:
    """`load` has the member's position against this calculation's step or ridge."""
    assert source.loads
    log = work.log
    edge, offset = (load.edge, load.offset) if load else (None, None)
    if edge is not None and offset is not None:
        raise InputError("give either 'edge' or 'offset'.", "offset")
    if edge is not None and strip.form == "column":
        raise InputError("a column takes 'offset'.", "edge")
    if source.type == "snow-drift" and edge is None and offset is None:
        raise InputError(
            "say where the wall is: 'edge' if the member runs away from it (left, right or a "
            "position), or 'offset' if it runs along it."
        )
    at = strip.ends[edge == "right"] if isinstance(edge, str) else edge
    for patch in source.loads.patches:
        piece = Piece(patch.case, "area", (patch_value(source, patch),), patch.note, patch.level)
        here = strip.ridge if at is None and offset is None else at
        if not patch.about:
            yield piece
            yield from _partial(work, piece, strip) if patch.case == "S" else ()
        elif here is not None:
            yield from across(log, patch, piece, strip, here)
        elif offset is not None and (patch.about == "step" or len(set(strip.widths)) == 1):
            yield from _along(log, patch, piece, strip, offset)
        elif patch.size > 0 and patch.case == LEFT_WIND:
            log.assume("The unbalanced surcharge is taken over all that the member carries.")
            yield piece._replace(note="unbalanced, on the leeward side")


def _at(log: Log, patch: Patch, peak: Value, x: float, symbol: str) -> Value:
    """The load at a distance from the step."""
    if not patch.tapers or x < _NEAR:
        return peak
    if x > patch.reach - _NEAR:
        return Value(symbol, 0, AreaLoad, "Beyond the drift", GEOMETRY)
    using = [peak, Value("x", x, Span, "From the wall", GEOMETRY), _width(patch, peak)]
    note = f"The {patch.note} there"
    return log.let(symbol, f"{peak.symbol} * (1 - x / w_d)", using, note, GEOMETRY, AreaLoad)


def _width(patch: Patch, peak: Value) -> Value:
    return Value("w_d", patch.reach, Span, f"Width of the {patch.note}", peak.clause)


def across(log: Log, patch: Patch, piece: Piece, strip: Strip, edge: float) -> Iterator[Piece]:
    """A wall within the loaded length has a drift on each side."""
    peak = piece.values[0]
    for reach in (patch.reach, -patch.reach) if patch.about == "step" else (patch.reach,):
        low, high = sorted((edge, edge + reach))
        if strip.form != "truss":
            a, b = max(low, strip.bays[0].start), min(high, strip.bays[-1].end)
            if b - a > 1e-4 * (strip.ends[1] - strip.ends[0]):
                ends = [
                    _at(log, patch, peak, abs(x - edge), s) for x, s in ((a, "p_a"), (b, "p_b"))
                ]
                yield piece._replace(values=tuple(ends[: 1 + patch.tapers]), extent=(a, b))
            continue
        if isfinite(reach):
            log.assume("Each loaded member takes the greatest snow on any part of it.")
        covered: dict[float, list[int]] = {}
        for n, bay in enumerate(strip.bays):
            a, b = max(low, bay.start), min(high, bay.end)
            if b - a > (_NEAR if patch.size > 0 else bay.end - bay.start - _NEAR):
                covered.setdefault(min(abs(a - edge), abs(b - edge)) * patch.tapers, []).append(n)
        for x, bays in covered.items():
            yield piece._replace(values=(_at(log, patch, peak, x, "p_a"),), bays=tuple(bays))


def _along(log: Log, patch: Patch, piece: Piece, strip: Strip, offset: float) -> Iterator[Piece]:
    """The mean over the member's strip, which a wall does not cut short."""
    peak, b = piece.values[0], max(strip.widths, default=0.0)
    if strip.area:
        b = sqrt(strip.area)
        log.assume("A column takes the greatest snow on a square of its tributary area around it.")
    start = max(abs(offset) - b / 2, 0) if patch.about == "step" else offset - b / 2
    low, high = sorted((0.0, patch.reach))
    near, far = max(start, low), min(start + b, high)
    if len(set(strip.widths)) != 1:
        if start < high:
            yield piece._replace(values=(_at(log, patch, peak, start, "p_a"),))
    elif far - near > _NEAR:
        ends = [_at(log, patch, peak, x, symbol) for x, symbol in ((near, "p_a"), (far, "p_b"))]
        formula = f"({ends[0].symbol} + {ends[1].symbol}) / 2" if patch.tapers else peak.symbol
        formula += " * c / b_t" * (far - near < b - _NEAR)
        c = Value("c", far - near, Span, "Width of the strip that it covers", GEOMETRY)
        using = [*ends, c, Value("b_t", b, Span, "Tributary width")]
        if formula != peak.symbol:
            peak = log.let("p_mean", formula, using, "Mean over the strip", GEOMETRY, AreaLoad)
        yield piece._replace(values=(peak,))


def _halved(strip: Strip) -> list[frozenset[int]]:
    """What has half the snow in each pattern: a truss's bays, or spans of the whole beam."""
    every = frozenset(range(len(strip.bays) if strip.form == "truss" else strip.spans))
    if strip.form == "truss":
        middle = sum(strip.ends) / 2
        left = frozenset(n for n in every if strip.bays[n].start + strip.bays[n].end < 2 * middle)
        patterns = [left, every - left]
    else:
        outer = [frozenset([n]) for n in (0, len(every) - 1)]
        patterns = [*(every - each for each in outer), *outer]
        patterns += [every - set(pair) for pair in pairwise(sorted(every))]
    return [each for each in dict.fromkeys(patterns) if each and each != every]


def _partial(work: Work, balanced: Piece, strip: Strip) -> Iterator[Piece]:
    if strip.form == "column" or not (patterns := _halved(strip)) or not balanced.values[0]:
        return
    note, cited = "Half the balanced load, taken off", work.cite("7.5", dagger=True)
    half = work.log.let("p_half", "-0.5 * p_s", balanced.values, note, cited, AreaLoad)
    for number, pattern in enumerate(patterns, FIRST_PARTIAL):
        spans = ", ".join(span_name(n) for n in sorted(pattern))
        note = "partial loading" if strip.form == "truss" else f"half taken off {spans}"
        piece = balanced._replace(case=f"S{number}", values=(half,), note=note)
        if strip.form == "truss":
            yield piece._replace(bays=tuple(sorted(pattern)))
            continue
        own = dict(enumerate(strip.bays, strip.first))
        for is_halved, run in groupby(own, pattern.__contains__):
            bays = [own[n] for n in run]
            yield from [piece._replace(extent=(bays[0].start, bays[-1].end))] * is_halved
