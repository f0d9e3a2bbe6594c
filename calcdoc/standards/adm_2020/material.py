"""The `material` key, and the strengths that it stands for."""

import csv
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from calcdoc.errors import InputError, others
from calcdoc.inputs import Model, Positive
from calcdoc.record import Log, Value
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE
from calcdoc.standards.aluminum.names import STOCK, Product, by_name, designation
from calcdoc.units import Length, Number, Stress, inch, ksi

E = Value("E", 10_100 * ksi, Stress, "Modulus of elasticity", ADM.cite("Table A.4.1"))
G = Value("G", 3_800 * ksi, Stress, "Shear modulus", ADM.cite("Table A.4.1"))

_NOTES = {
    "F_tu": "Tensile strength",
    "F_ty": "Tensile yield",
    "F_cy": "Compressive yield",
    "F_tuw": "Welded strength",
    "F_tyw": "Welded yield",
    "k_t": "Tension coefficient",
}
_STRONG_FILLERS = ("5183", "5356", "5556")
_THIN = 0.3755 * inch
"""Thicker 6061 and 6351 yield sooner at a weld, unless the filler is strong."""

Row = dict[str, str]


@cache
def _table() -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    with (Path(__file__).parent / "data" / "alloys.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            for temper in row["tempers"].split():
                found.setdefault(f"{row['alloy']}-{temper}", []).append(row)
    return found


def _designation(typed: str) -> str:
    return designation(typed, _table())


class Alloy(Model):
    """An alloy and temper. A strength given here replaces the tabulated one."""

    alloy: Annotated[str, AfterValidator(_designation)]
    """Such as 6061-T6. One that is not tabulated needs `Ftu` and `Fty`."""
    product: Product | None = None
    """Without it, each strength is the least of the alloy's products."""
    thickness: Positive[Length] | None = None
    """Where the strengths depend on it and no section gives it."""
    filler: Literal["1100", "4043", "5183", "5356", "5554", "5556", "5654"] | None = None
    """The filler wire, where it is welded. By default 4043."""
    Ftu: Positive[Stress] | None = None
    """Tensile ultimate strength."""
    Fty: Positive[Stress] | None = None
    """Tensile yield strength."""
    Fcy: Positive[Stress] | None = None
    """Compressive yield strength. By default `Fty`, or 0.9 of it in an H temper."""
    Ftuw: Positive[Stress] | None = None
    """Tensile ultimate strength within 1 in of a weld."""
    Ftyw: Positive[Stress] | None = None
    """Yield strength within 1 in of a weld."""
    kt: Number | None = None
    """The tension coefficient. If it is not tabulated, 1.25 for a T temper and 1 for others."""

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        if self.alloy not in _table() and not (self.Ftu and self.Fty):
            hint = others(self.alloy, _table())
            raise InputError(f"calcdoc does not list {self.alloy}.{hint} Or give Ftu and Fty.")
        if self.kt is not None and not 1 <= self.kt <= 2:
            raise InputError("must be from 1 to 2.", "kt")
        for key in ("Ftu", "Fty", "Fcy", "Ftuw", "Ftyw"):
            if (given := getattr(self, key)) and not 2 * ksi <= given <= 100 * ksi:
                raise InputError("is not that of an aluminum alloy, 2 to 100 ksi.", key)
        return self


AlloyInput = Annotated[Alloy, BeforeValidator(by_name, json_schema_input_type=Alloy | str)]


def _covers(row: Row, t: float) -> bool:
    return float(row["from"]) - 0.0005 < t / inch <= float(row["to"]) + 0.0005


def _rows(spec: Alloy, thicknesses: Sequence[float]) -> list[Row]:
    """All that may apply."""
    listed = _table().get(spec.alloy, [])
    products = set(STOCK.get(spec.product or "", (spec.product,)))
    # A pipe is an extrusion, and sheet becomes plate with its thickness.
    products |= {"extrusion"} if "pipe" in products else set()
    products |= {"sheet", "plate"} if products & {"sheet", "plate"} else set()
    made = [row for row in listed if not spec.product or products & set(row["products"].split())]
    missing = [t for t in thicknesses if not any(_covers(row, t) for row in made)]
    if (missing or not made) and not (spec.Ftu and spec.Fty):
        ranges = "; ".join(
            f"{row['products'].replace(' ', ' or ')}, {row['from']} to {row['to']} in"
            for row in listed
        ).replace("0 to inf in", "any thickness")
        what = f"{missing[0] / inch:.4g} in thick" if made else f"as {spec.product}"
        raise InputError(
            f"{spec.alloy} is not listed {what}, but as {ranges}. Or give Ftu and Fty."
        )
    fitting = [row for row in made if any(_covers(row, t) for t in thicknesses)]
    return fitting or made or listed


class Metal:
    """An alloy's tabulated or given strengths, by symbol. Those that it lacks are left out."""

    def __init__(
        self, spec: Alloy, thicknesses: Sequence[float] = (), path: Sequence[str] = ("material",)
    ) -> None:
        self.spec, self.path, self.temper = spec, path, spec.alloy.rpartition("-")[2]
        self.name = f"{spec.alloy} {(spec.product or '').replace('-', ' ')}".strip()
        self.is_aged = self.temper[0] == "T" and self.temper[1] in "56789"
        thicknesses = [*thicknesses, *filter(None, [spec.thickness])]
        try:
            rows = _rows(spec, thicknesses)
        except InputError as error:
            raise InputError(str(error), *path) from None
        self.values = {s: v for s in _NOTES if (v := self._find(s, rows)) is not None}
        is_thick = max(thicknesses, default=1.0) > _THIN
        is_split = spec.alloy[:4] in ("6061", "6351") and "F_tyw" in self.values and not spec.Ftyw
        if is_split and is_thick and spec.filler not in _STRONG_FILLERS:
            note, cited = "Welded yield, over 3/8 in", ONE_SOURCE.cite("Table A.4.3")
            self.values["F_tyw"] = Value("F_tyw", 11 * ksi, Stress, note, cited)
        self._refuse_disorder()

    def _find(self, symbol: str, rows: list[Row]) -> Value | None:
        kind, note = Number if symbol == "k_t" else Stress, _NOTES[symbol]
        if given := getattr(self.spec, symbol.replace("_", "")):
            return Value(symbol, given, kind, note)
        listed = [float(row[symbol]) for row in rows if row.get(symbol)]
        if symbol == "k_t" and not listed:
            return Value(symbol, 1.25 if self.temper[0] == "T" else 1, kind, note, "assumed")
        if not listed:
            return None
        doubts = ("all", "welded") if symbol.endswith("w") else ("all",)
        source = ONE_SOURCE if all(row["one_source"] in doubts for row in rows) else ADM
        size = max(listed) if symbol == "k_t" else min(listed) * ksi
        return Value(symbol, size, kind, note, source.cite("Table A.4.3"))

    def _refuse_disorder(self) -> None:
        for pair in ("F_ty F_tu", "F_cy F_tu", "F_tyw F_tuw", "F_tyw F_ty", "F_tuw F_tu"):
            low, high = (self.values.get(symbol) for symbol in pair.split())
            if low and high and low > high * (1 + 1e-9):
                if low.symbol.endswith("w") and low.clause != "input":
                    self.values[low.symbol] = Value(low.symbol, high, Stress, low.note)
                else:
                    low_key, high_key = pair.replace("_", "").split()
                    raise InputError(f"{low_key} is more than {high_key}.", *self.path)

    def require_weldable(self) -> None:
        if not {"F_tuw", "F_tyw"} <= set(self.values):
            cause = f"no welded strengths are listed for {self.spec.alloy}. Give Ftuw and Ftyw."
            raise InputError(cause, *self.path)

    def state(self, log: Log, welded: bool = False) -> None:
        """Enter it in the design criteria."""
        symbols = ("F_tu", "F_ty", *("F_tuw", "F_tyw") * welded)
        listed = (f"`{s}` = {log.display.text(self.values[s], Stress)}" for s in symbols)
        log.criterion("material", self.name, ", ".join(listed))
