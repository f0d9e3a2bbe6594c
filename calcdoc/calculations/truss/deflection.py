"""Check the vertical movement of a truss's joints."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calcdoc.analysis.combinations import case_title, deflection_combinations
from calcdoc.analysis.truss import Truss
from calcdoc.calculations.members.deflection import TITLES
from calcdoc.calculations.members.limits import Limit
from calcdoc.calculations.members.states import Extreme, extreme
from calcdoc.calculations.members.sums import Summer
from calcdoc.calculations.truss.analysis import TrussAnalysis
from calcdoc.record import STATICS, Log, Value
from calcdoc.ties import greatest
from calcdoc.units import Length, Span


class Sag(NamedTuple):
    """The joint that comes nearest to one limit. Downward is positive."""

    which: str
    joint: int
    extreme: Extreme
    span: tuple[float, bool]
    limit: Limit
    largest: float
    """At any joint."""

    @property
    def ratio(self) -> float:
        return abs(self.extreme.value) / self.limit.for_span(*self.span)


def span_at(truss: Truss, joint: int) -> tuple[float, bool]:
    """The distance between the supports on either side of a joint, or the overhang it is on."""
    across = [x for x, _ in truss.joints]
    held = sorted({across[each] for each, (_, vertically) in truss.supports.items() if vertically})
    edges, x = [min(across), *held, max(across)], across[joint]
    spans = [(b - a, not {a, b} <= set(held)) for a, b in pairwise(edges) if a <= x <= b]
    return max(spans) if max(spans)[0] else (max(truss.lengths), False)


def sags(analysis: TrussAnalysis) -> Iterator[Sag]:
    truss, limits = analysis.truss, analysis.layout.spec.deflection
    for which in TITLES:
        if service := deflection_combinations(
            which, analysis.cases, limits.snow, limits.wind_factor
        ):
            found, limit = [], getattr(limits, which)
            for joint in range(len(truss.joints)):
                every = analysis.solutions.items()
                effects = {
                    p: -s.displacements[joint][1] * p.at_service(limits.snow) for p, s in every
                }
                both = [extreme(effects, service, sign) for sign in (1, -1)]
                most = greatest(both, lambda each: abs(each.value))
                found.append(Sag(which, joint, most, span_at(truss, joint), limit, 0))
            sag = greatest(found, lambda each: each.ratio or abs(each.extreme.value))
            yield sag._replace(largest=max(abs(each.extreme.value) for each in found))


def check_deflections(log: Log, analysis: TrussAnalysis) -> list[Value]:
    """Print the checks, and return the values to publish."""
    largest = {"live": 0.0, "total": 0.0}
    for sag in sags(analysis):
        largest[sag.which], title = sag.largest, TITLES[sag.which]
        if not sag.limit:
            log.assume(f"{title} is not checked: no limit is set for it.")
            continue
        name, (span, overhangs) = analysis.layout.joint_names[sag.joint], sag.span
        log.criterion("deflection", title, sag.limit.text(log.display))
        log.case = f"Joint {name}: {sag.extreme.name}"
        L = Value("L_s", span, Span, "Span or overhang that the joint is in", "geometry")
        size, allowed = _size(log, sag, name), sag.limit.allowed(log, L, overhangs)
        log.check(f"deflection-{sag.which}", title, size, allowed, "serviceability")
        log.case = ""
        log.assume("A truss's deflection is that of its joints, with no slip.", common=True)
    return [Value(f"Delta_{which}", size, Length) for which, size in largest.items()]


def _size(log: Log, sag: Sag, joint: str) -> Value:
    found, symbol, note = sag.extreme, f"Delta_{sag.which}", f"{TITLES[sag.which]} at {joint}"
    if len(found.by_case) == 1 and found.value >= 0:
        return log.given(symbol, found.value, Length, note, STATICS)
    terms = []
    for case, factor in found.acting.factors:
        what = f"{case_title(case)} load, down at {joint}"
        terms.append(
            (factor, (Value(f"Delta_{case}", found.by_case[case], Length, what, STATICS),))
        )
    form = "{}" if found.value >= 0 else "abs({})"
    return Summer(log).combined(symbol, terms, note, found.acting, Length, form)
