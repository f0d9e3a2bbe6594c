"""Strengths that no alloy has together. They may fail a part, but cannot pass it."""

from contextlib import suppress
from itertools import product
from math import inf

from calcdoc.errors import InputError
from calcdoc.record import Log
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA

_LIMITS = (
    ("F_cy", 1.0, ("F_tu",)),
    ("F_ty", 1.0, ("F_tu",)),
    ("F_cy", 1.25, ("F_ty",)),
    ("F_sy", 0.7, ("F_ty", "F_cy")),
    ("F_by", 2.5, ("F_ty", "F_cy")),
    ("F_bu", 2.5, ("F_tu",)),
)
"""No row of the tables has the first above this multiple of the greatest of the others."""


def check_strengths(log: Log, metal: Metal) -> None:
    for weld, (low, ratio, highs) in product(("", "w"), _LIMITS):
        symbols = [each + weld for each in (low, *highs)]
        if not any(map(metal.spec.own, symbols)):
            continue
        with suppress(InputError):
            size, high = metal[symbols[0]], max(metal[each] for each in symbols[1:])
            if ratio * high * (1 + 1e-9) < size < inf:
                first, second = (each.symbol.replace("_", "") for each in (size, high))
                reason = (
                    f"{first} is more than {f'{ratio:g} times ' * (ratio != 1)}{second}, which no "
                    f"aluminum alloy has. Give {first} and {second} of the same stock."
                )
                log.not_checked("material", "Material strengths", reason, AA.cite("Table 3.3.1a"))
                return
