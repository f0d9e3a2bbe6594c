"""The braces that keep a single channel or zee from twisting under a load along its web."""

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from calcdoc.record import GEOMETRY, STATICS, Citation, Log, Value
from calcdoc.record.expression import holds
from calcdoc.standards import demands
from calcdoc.standards.demands import Forces, Member
from calcdoc.ties import greatest
from calcdoc.units import Force, Span


def loaded_span(member: Member, forces: Forces) -> demands.Span | None:
    """The span about x. Where only forces are given, a bearing within the length shows one."""
    if not forces.span and forces.bearing and forces.bearing.distance:
        return demands.Span(member.length, concentrated=True)
    return forces.span


def check_braces(log: Log, member: Member, forces: Forces, cite: Citation) -> None:
    segment, span = forces.segment, loaded_span(member, forces)
    if segment.sheathed or not segment.length:
        log.require(f"Make the continuous bracing stop the section from twisting ({cite}).")
        return
    if not span:
        log.require(f"If it is loaded between its ends, brace it against twist to {cite}.")
        return
    if forces.end_moments_x and not (span.total or span.concentrated):
        return
    # An overhang is braced as closely as the span that it hangs from.
    length = max(span.length, member.length) if segment.cantilever else span.length
    L = Value("L", length, Span, "Span")
    stations = sorted({0.0, *span.braces, span.length}) if span.braces else []
    widest = max(segment.twist_length or segment.length, 0, *(b - a for a, b in pairwise(stations)))
    spacing = Value("a_b", widest, Span, "Between braces that hold both flanges", GEOMETRY)
    most = log.let("L_b_max", "L / 4", [L], "Greatest brace spacing", cite, Span)
    log.check("brace-spacing", "Braces against twist", spacing, most, cite, is_limit=True)
    log.require("Design the braces against twist for their forces (type beam-bracing).")
    if span.braces:
        _check_load(log, span, span.braces, L, cite)
    elif span.concentrated or span.patches:
        log.require(
            f"Put a brace at any concentrated load of a third of the total or more ({cite})."
        )


def _within(
    loads: Sequence[tuple[float, float, float]], start: float, end: float
) -> Iterator[tuple[float, float]]:
    """The middle and the size of each load's part between two places."""
    for first, last, size in loads:
        low, high = max(first, start), min(last, end)
        if low <= high:
            yield (low + high) / 2, size * ((high - low) / (last - first) if last > first else 1)


def _check_load(
    log: Log, span: demands.Span, braces: tuple[float, ...], L: Value, cite: Citation
) -> None:
    """A third of the load, within a twelfth of the span, needs a brace of its own."""
    loads = [*((x, x, size) for x, size in span.points), *span.patches]
    local, twelfth = sum(size for _, _, size in loads), L / 12
    total, heavy = max(span.total, local), []
    starts = [(first, (first + last - twelfth) / 2, last - twelfth) for first, last, _ in loads]
    for start in chain(*starts):
        near = list(_within(loads, start - 1e-9 * L, start + twelfth + 1e-9 * L))
        part = sum(size for _, size in near)
        if part and holds(load := part + (total - local) / 12, ">=", total / 3):
            centre = sum(x * size for x, size in near) / part
            heavy.append((round(min(abs(centre - brace) for brace in braces), 6), load))
    if not heavy:
        return
    gap, load = greatest(heavy, lambda each: each)
    W_c = Value("W_c", load, Force, "Load on the critical twelfth of the span", STATICS)
    W = Value("W", total, Force, "Total load", STATICS)
    log.test("W_c >= W / 3", [W_c, W], "It needs a brace of its own", "", cite)
    x = Value("x_b", gap, Span, "From that load to the nearest brace", GEOMETRY)
    most = log.let("x_max", "L / 24", [L], "Distance that counts as near", cite, Span)
    log.check("brace-at-load", "Brace at the concentrated load", x, most, cite, is_limit=True)
