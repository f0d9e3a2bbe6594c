"""The limit of 4.8 on repetitions of load."""

from calcdoc.inputs import Positive
from calcdoc.record import Log
from calcdoc.standards.aa_1967.basis import Basis
from calcdoc.standards.aa_1967.source import AA
from calcdoc.units import Number


class Repeated(Basis):
    cycles: Positive[Number] | None = None
    """Repetitions of the greatest live load, for the fatigue limit of 4.8."""


def check_cycles(log: Log, cycles: float | None, welded: bool) -> None:
    most = 20_000 if welded else 100_000
    if cycles and cycles > most:
        reason = f"More than {most:,} repetitions of load need a special analysis."
        log.not_checked("fatigue", "Fatigue", reason, AA.cite("4.8"))
        return
    if cycles:
        times = f"{cycles:,.0f} times, within the limit of {most:,}"
        log.assume(f"The greatest live load is repeated {times} (4.8).")
    log.assume(
        f"Under {AA.name}, the greatest live load is repeated at most 100,000 times, or 20,000 "
        "where there are welds, and there are no unusual stress raisers (4.8).",
        common=True,
    )
