"""Leave out the loadings, and then the cases, that another is at least as bad as.

No moment in the plane is amplified, so a check sees only these sizes. Tension adds to a stress and
steadies a flange, so both the most and the least of it are kept.
"""

from collections.abc import Iterable
from itertools import product

import numpy as np

from calcdoc.analysis.frame import Array
from calcdoc.calculations.members.limit_states import Case
from calcdoc.calculations.members.pruning import gradient


def unsurpassed(sizes: Array) -> list[int]:
    """The rows that no other equals or exceeds in every column."""
    if sizes.shape[1] == 1:
        return [int(np.round(sizes, 4).argmax())]
    # The greatest sum is surpassed by none, and surpasses the most.
    sums = np.round(sizes @ (1 / abs(sizes).max(0).clip(1e-9)), 9)
    rows, found = np.argsort(-sums, kind="stable"), []
    while rows.size:
        found.append(int(rows[0]))
        rows = rows[(sizes[rows] > sizes[rows[0]] + 1e-9 * abs(sizes[rows[0]])).any(1)]
    return found


def outermost(sizes: Array) -> list[int]:
    """Of those, the rows that no mean of others equals or exceeds.

    Within the range of one interaction equation, the forces that give at most some ratio form a
    convex region. So a mean of two loadings is never worse than both.
    """
    from scipy.spatial import ConvexHull

    rows = unsurpassed(sizes)
    points = sizes[rows] - sizes[rows].min(0)
    points = points[:, points.max(0) > 1e-9 * abs(sizes[rows]).max(0)]
    if len(rows) < 3 or not 2 <= points.shape[1] <= 3:
        return rows
    masks = np.array([*product((1.0, -0.01), repeat=points.shape[1])])[:, None]
    cloud = np.where(masks > 0, points / points.max(0), masks).reshape(-1, points.shape[1])
    return [rows[index] for index in sorted(ConvexHull(cloud).vertices) if index < len(rows)]


def foremost(sizes: Array) -> list[int]:
    """A few of them: the greatest in each column, in the sum of all, and in each with the last."""
    scaled = sizes / abs(sizes).max(0).clip(1e-9)
    mixed = [scaled, scaled[:, :-1] + scaled[:, -1:], scaled.sum(1, keepdims=True)]
    return [*map(int, np.round(np.hstack(mixed), 9).argmax(0))]


def worst_cases(cases: Iterable[Case]) -> list[Case]:
    """In their order."""
    cases, alike = list(cases), dict[object, dict[int, list[float]]]()
    kept = set(range(len(cases)))
    for index, case in enumerate(cases):
        f = case.forces
        if case.state not in ("combined", "bending-x", "bending-y") or case.claimed:
            continue
        kept.remove(index)
        even = f.moment_x / gradient(f.segment.moments) if f.segment.moments else f.moment_x
        sizes = [f.moment_x, even] * (case.state != "bending-y")
        sizes += [f.moment_y] * (case.state != "bending-x")
        own = "y" if f.analysed == "x" else "x"
        counts = case.state in ("combined", f"bending-{own}")
        kind = case.state, f.hogging, f.negative_y, f.segment.length, f.segment.cantilever
        kind += (f.transient, bool(f.tension), *map(bool, sizes))  # type: ignore[assignment]
        for axial in (f.tension, -f.tension) if f.tension else (f.compression * counts,):
            alike.setdefault((kind, axial < 0), {})[index] = [*sizes, axial]
    for group in alike.values():
        indices = list(group)
        kept.update(indices[row] for row in unsurpassed(np.array([*group.values()])))
    return [cases[index] for index in sorted(kept)]
