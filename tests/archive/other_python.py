"""The `calcdoc` command, with the `sum` of the Pythons on the other side of 3.12.

From 3.12 it is compensated, which gives other last bits than adding from the left.
"""

import builtins
import math
import operator
import sys
from functools import reduce


def other_sum(items, start=0):
    items = [start, *items]
    plain = reduce(operator.add, items)
    is_compensated = sys.version_info < (3, 12) and type(plain) is float and math.isfinite(plain)
    return math.fsum(items) if is_compensated else plain


if __name__ == "__main__":
    builtins.sum = other_sum
    from calcdoc.cli import main

    main()
