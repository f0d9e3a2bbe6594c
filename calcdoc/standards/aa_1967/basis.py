"""What every calculation under this standard starts from: a metal and a kind of structure."""

import re
from typing import Any

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.record import Log, Value
from calcdoc.standards.aa_1967.material import AlloyInput
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.plausibility import check_strengths
from calcdoc.standards.aa_1967.source import AA, FACTORS, Structure
from calcdoc.standards.base import AllowableStress
from calcdoc.units import Stress, ksi


def _refuse_gages(typed: Any, *path: str | int) -> None:
    if isinstance(typed, dict | list):
        for key, value in typed.items() if isinstance(typed, dict) else enumerate(typed):
            _refuse_gages(value, *path, key)
    elif "thickness" in str(path[-1:]) and re.search(r"(?i)(?<![a-z])ga", str(typed)):
        raise InputError("a gage is read as steel's, and aluminum's differ. Give a length.", *path)


class Basis(AllowableStress):
    material: AlloyInput
    """An alloy such as 6061-T6, or `{alloy: 6061-T6, product: extrusion, thickness: 0.25 in}`."""
    structure: Structure = "building"
    """Which factors of safety of Table 3.3.3 apply."""

    @model_validator(mode="before")
    @classmethod
    def _no_gages(cls, typed: Any) -> Any:
        _refuse_gages(typed)
        return typed


def state_basis(log: Log, metal: Metal, structure: str) -> None:
    state_metal(log, metal, structure)
    check_strengths(log, metal)


def state_metal(log: Log, metal: Metal, structure: str) -> None:
    """Put the factors of safety and the metal among the design criteria."""
    factors = ", ".join(f"`{name}` = {n:.2f}" for name, n in FACTORS[structure].items())
    log.criterion("method", f"Aluminum, {structure} structures", f"Factors of safety {factors}")
    if metal.is_vague:
        log.assume(f"Each strength of {metal.name} is the least of the stock that it may be.")
    if lowered := metal.lowered():
        log.assume(
            f"The {' and '.join(lowered)} given for {metal.name} {'are' if lowered[1:] else 'is'} "
            "below the table's, so the like strengths that are not given are lowered in proportion."
        )
    listed = [f"`{v.symbol}` = {log.display.text(v, v.kind)}" for v in metal.certain()]
    log.criterion("material", metal.name, ", ".join(listed) or "As each calculation gives")


def reduced(log: Log, load: Value) -> Value:
    note = "Wind or seismic: less 25 %"
    symbol = re.sub("^[^_]*", r"\g<0>_prime", load.symbol)
    return log.let(symbol, f"0.75 * {load.symbol}", [load], note, AA.cite("2.3.2"))


def tabulated(log: Log, structure: str, symbol: str, in_ksi: float, note: str, table: str) -> Value:
    """A stress that the book lists for buildings, at this structure's factor of safety."""
    if structure == "building":
        return Value(symbol, in_ksi * ksi, Stress, note, AA.cite(table))
    listed = Value(f"{symbol}0", in_ksi * ksi, Stress, f"{note}, buildings", AA.cite(table))
    formula, using = f"{symbol}0 * 1.95 / n_u", [listed, FACTORS[structure]["n_u"]]
    return log.let(symbol, formula, using, f"{note}, bridges", AA.cite("Table 3.3.3"))


def state_filler(log: Log, metal: Metal) -> None:
    filler = f"with {metal.filler} filler" if metal.filler else "with a qualified filler"
    log.assume(f"Welds are inert-gas arc welds {filler}, and are not heat treated afterwards.")
