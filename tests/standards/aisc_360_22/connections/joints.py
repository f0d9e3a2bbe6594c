"""Entries for the tests of connections."""

from tests.rekey import assert_rekeys
from tests.support import calculate, convert, problems, project_text, run_entries

STEEL = {"standard": "aisc-360-22", "method": "lrfd", "material": "A992"}


def joint(kind, **keys):
    return calculate(**{"type": kind, "standard": "aisc-360-22", "method": "lrfd"} | keys)


def project(*entries, method="lrfd", **top):
    """By id. Every line of the last one is re-keyed."""
    found = run_entries(*entries, defaults=STEEL | {"method": method}, **top).calculations
    assert_rekeys(found[-1])
    return {each.id: each for each in found}


def refused(*entries):
    return "\n".join(map(str, problems(project_text(*entries, defaults=STEEL))))


def capacity(calculation, name, unit="kip"):
    return convert(calculation.check(name).capacity, unit)


def demand(calculation, name, unit="kip"):
    return convert(calculation.check(name).demand, unit)


def having(calculation, status):
    return {check.name for check in calculation.checks if check.status == status}


def beam(*loads, **keys):
    entry = {"id": "B", "type": "beam", "section": "W18x50", "span": "20 ft", "self_weight": False}
    entry = {k: v for k, v in entry.items() if not (k == "span" and "spans" in keys)}
    return entry | {"bracing": "continuous", "loads": list(loads)} | keys


def column(*loads, **keys):
    entry = {"id": "C", "type": "column", "section": "W10x49", "length": "12 ft"}
    return entry | {"self_weight": False, "loads": list(loads)} | keys


def line(case, klf):
    return {"case": case, "line": f"{klf} klf"}


def axial(case, kips):
    return {"case": case, "axial": f"{kips} kip"}
