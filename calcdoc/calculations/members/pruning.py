"""Leave out a case only where another is proved to be at least as bad.

A capacity differs from case to case, so two are compared only if they agree in everything that a
standard may look at but the sizes of their forces. Tension is never a mere size: it adds to a
stress, and it steadies a flange.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcdoc.calculations.members.limit_states import Case
from calcdoc.standards.demands import Forces, Span


def worth_checking(cases: Iterable[Case], by_size: bool) -> list[Case]:
    """`by_size` is the standard's. The largest come first."""
    alike: dict[object, list[tuple[tuple[float, ...], Case]]] = {}
    for case in cases:
        kind, sizes = _described(case, by_size)
        kept = alike.setdefault((case.state, case.forces.transient, kind), [])
        if not any(_covers(other, sizes) for other, _ in kept):
            kept[:] = [*(pair for pair in kept if not _covers(sizes, pair[0])), (sizes, case)]
    found = [pair for kept in alike.values() for pair in kept]
    return [case for _, case in sorted(found, key=lambda pair: -float(f"{pair[0][0]:.9e}"))]


def _covers(sizes: tuple[float, ...], others: tuple[float, ...]) -> bool:
    return all(a >= b * (1 - 1e-12) for a, b in zip(sizes, others, strict=True))


def _described(case: Case, by_size: bool) -> tuple[object, tuple[float, ...]]:
    """What two cases must share, and the sizes to compare."""
    state, f = case.state, case.forces
    if state in ("tension", "compression", "torsion"):
        return (f.lateral, bool(f.moment_x), bool(f.moment_y)), (getattr(f, state),)
    if state == "shear" and by_size:
        return None, (f.shear, f.shear_x)
    sizes = [f.moment_x, f.moment_y, f.compression, f.torsion]
    if not by_size or f.torsion:
        sizes += [f.shear, f.shear_x]
    kind = [*map(bool, sizes), f.lateral and bool(f.compression), f.hogging, f.negative_y]
    # The two interaction equations of AISC 360 meet only where the ratio is 1.
    kind += [f.tension, f.compression if state == "combined" else 0, _shapes(f, by_size)]  # type: ignore[list-item]
    if state == "shear":
        sizes.insert(0, f.shear or f.shear_x)
    if bearing := f.bearing:
        other = bearing.opposite
        sizes = [bearing.force, other.force if other else 0.0, *sizes]
        kind.append(replace(bearing, force=0, opposite=other and replace(other, force=0)))  # type: ignore[arg-type]
    if moments := f.segment.moments:
        sizes.append(f.moment_x / gradient(moments))
    return (*kind, case.claimed), tuple(sizes)


def gradient(moments: Sequence[float]) -> float:
    """Kirby and Nethercot's factor, to compare cases. A standard works out its own."""
    top, a, b, c = moments
    return 12.5 * top / (2.5 * top + 3 * a + 4 * b + 3 * c) if top else 1.0


def _scaled(sizes: Iterable[float] | None, by: float) -> object:
    return tuple(round(size / (by or 1), 9) for size in sizes or ())


def _span(span: Span | None) -> object:
    if span is None:
        return None
    places, loads = [x for x, _ in span.points], _scaled([P for _, P in span.points], span.total)
    lengths = _scaled([span.length, span.between_zeros or 0, *places, *(span.braces or ())], 1)
    patches = [(_scaled([a, b], 1), _scaled([W], span.total)) for a, b, W in span.patches]
    return lengths, loads, *patches, span.concentrated, span.over_support, bool(span.total)


def _shapes(f: Forces, by_size: bool) -> object:
    segment = f.segment
    found: list[object] = [segment.length, getattr(segment.length, "note", ""), segment.cantilever]
    found += [segment.reverses, segment.peaks_at_brace, f.sagging and _scaled(f.sagging, 1)]
    if f.compression or not by_size:
        found += [_scaled(f.end_moments_x, f.moment_x), _scaled(f.end_moments_y, f.moment_y)]
    if not by_size:
        diagram = [*(segment.moments or ()), *(segment.end_moments or ()), f.held_moment_x or 0]
        found += [_scaled(diagram, f.moment_x), _scaled([f.held_moment_y or 0], f.moment_y)]
        found += [_span(f.span), _span(f.span_y)]
    return tuple(found)
