"""The net section through the holes: 5.1.6 and 5.1.7."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.standards.aa_1967.joints.inputs import Hole, Joint
from calcdoc.standards.aa_1967.source import AA
from calcdoc.ties import greatest
from calcdoc.units import Area, Length

_SAME_LINE = 1e-9


def weakest_chain(holes: Sequence[Hole], diameter: float) -> list[Hole]:
    """Of every chain of holes across the part, the one that takes most from its width."""
    best: list[tuple[float, list[Hole]]] = []
    for hole in sorted(holes, key=lambda each: (each[1], -each[0])):
        options = [(diameter, [hole])]
        for taken, chain in best:
            s, g = hole[0] - chain[-1][0], hole[1] - chain[-1][1]
            if g > _SAME_LINE:
                options.append((taken + diameter - s * s / (4 * g), [*chain, hole]))
        best.append(greatest(options, key=lambda option: option[0]))
    return greatest(best, key=lambda option: option[0])[1]


def deduction(log: Log, chain: Sequence[Hole], d_n: Value) -> Value:
    formula, values = f"{len(chain)} * " * (len(chain) > 1) + d_n.symbol, [d_n]
    for n, (a, b) in enumerate(pairwise(chain), 1):
        if abs(b[0] - a[0]) > _SAME_LINE:
            values.append(
                Value(f"s_{n}", abs(b[0] - a[0]), Length, f"Stagger, space {n}", GEOMETRY)
            )
            values.append(Value(f"g_{n}", b[1] - a[1], Length, f"Gage, space {n}", GEOMETRY))
            formula += f" - s_{n}**2 / (4 * g_{n})"
    return log.let("b_h", formula, values, "Taken by the weakest chain of holes", AA.cite("5.1.6"))


def net_area(log: Log, joint: Joint, sizes: Sequence[Value], b_h: Value) -> Value:
    """`sizes` are t, and b or b_1 and b_2."""
    part, clause = joint.part, "5.1.7"
    if not part.legs:
        width, note, clause = "b - b_h", "Net area", "5.1.6"
    elif part.outstanding in ("lug", "continuous"):
        width, note = "b_1 + b_2 - t - b_h", "Net area, with both legs in full"
    elif part.count == 2:
        width, note = "b_1 - b_h + 2 / 3 * (b_2 - t)", "Effective area, angles on both sides"
    else:
        width, note = "b_1 - b_h + (b_2 - t) / 3", "Effective area, angle on one side"
    if part.outstanding == "lug":
        log.require("Design the lug angle for half the force, with two or more fasteners (5.1.7).")
    formula = "2 * " * (part.count == 2) + f"({width}) * t"
    return log.let("A_n", formula, [*sizes, b_h], note, AA.cite(clause), Area)
