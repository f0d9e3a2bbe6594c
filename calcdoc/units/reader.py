"""Read a quantity as an engineer types it, or refuse it with the cause."""

import math
import re
import unicodedata
from functools import lru_cache

from calcdoc.errors import InputError
from calcdoc.units.registry import Dim, Quantity
from calcdoc.units.spellings import read_unit

MAX_QUANTITY_LENGTH = 100
LARGEST_NUMBER = 1e30

# Manufacturers' Standard Gage for uncoated sheet steel, in inches.
SHEET_GAGES = {
    3: 0.2391, 4: 0.2242, 5: 0.2092, 6: 0.1943, 7: 0.1793, 8: 0.1644, 9: 0.1495, 10: 0.1345,
    11: 0.1196, 12: 0.1046, 13: 0.0897, 14: 0.0747, 15: 0.0673, 16: 0.0598, 17: 0.0538,
    18: 0.0478, 19: 0.0418, 20: 0.0359, 21: 0.0329, 22: 0.0299, 23: 0.0269, 24: 0.0239,
    25: 0.0209, 26: 0.0179, 27: 0.0164, 28: 0.0149, 29: 0.0135, 30: 0.0120,
}  # fmt: skip

_LOOKALIKES = str.maketrans(
    dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("−–‐‑", "-")
    | {"⁄": "/", "º": "°"}
)
_FRACTION = r"(?:[0-9]+(?: ?- ?| ))?[0-9]+ ?/ ?[0-9]+"
_DECIMAL = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])|[0-9]+|(?=\.[0-9]))(?:[.,][0-9]+)*\.?"
_NUMBER = rf"{_FRACTION}|{_DECIMAL}(?:[eE][-+]?[0-9]{{1,3}})?"
_SIMPLE = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>(?<= )1 ?/ ?[^0-9 ].*|[^0-9,. ].*)?")
_FEET_AND_INCHES = re.compile(
    rf"(?P<feet>[0-9]+) ?(?:'|ft\.?|feet|foot)(?: ?- ?| |(?<=')|(?=.*(?:in|\")))"
    rf"""(?P<inches>{_NUMBER}) ?(?P<mark>"|in\.?|inch|inches)?""",
    re.IGNORECASE,
)
_GAGE = re.compile(r"([0-9]{1,2})[ -]?(?:ga|gage|gauge)\.?", re.IGNORECASE)


_FULL_WIDTH = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}


def narrow(text: str) -> str:
    """With the full-width digits and signs of an East Asian keyboard as the usual ones."""
    return text.translate(_FULL_WIDTH)


def _normalise(text: str) -> str:
    text = re.sub("[¼-¾⅐-⅞]", lambda m: " " + unicodedata.normalize("NFKC", m[0]), text)
    return " ".join(narrow(text).translate(_LOOKALIKES).replace("''", '"').split())


def _fraction(text: str) -> float:
    *whole, top, bottom = map(int, re.findall("[0-9]+", text))
    if bottom == 0:
        raise InputError(f"'{text}' divides by zero.")
    if top >= bottom and (whole or top > 9):
        raise InputError(f"the fraction '{text}' is ambiguous. Write it like 1 1/2, or 1.5.")
    return sum(whole) + top / bottom


def _decimal(text: str, *, us: bool) -> float:
    digits, _, exponent = text.lower().replace(" ", "").partition("e")
    if re.fullmatch(r"[0-9]+,[0-9]{3}", digits):
        if " " in text:
            digits = digits.replace(",", ".")
        elif us and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
            digits = digits.replace(",", "")
        else:
            readings = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
            raise InputError(f"'{text}' is ambiguous: write {readings}, whichever you mean.")
    elif re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3}(\.[0-9]*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+),[0-9]+", digits):
        if us and len(digits.rpartition(",")[2]) > 3 and not digits.startswith("0"):
            raise InputError(f"'{text}' is ambiguous: use a decimal point, or no comma.")
        digits = digits.replace(".", "").replace(",", ".")
    try:
        return float(f"{digits}e{exponent or 0}")
    except ValueError:
        raise InputError(f"cannot read the number '{text}'.") from None


def _number(text: str, *, us: bool) -> float:
    value = _fraction(text) if "/" in text else _decimal(text, us=us)
    if not math.isfinite(value) or value > LARGEST_NUMBER:
        raise InputError(f"the number '{text}' is too large.")
    return value


def _unsigned(text: str, expected: Dim | None) -> Quantity:
    if match := _FEET_AND_INCHES.fullmatch(text):
        inches = _number(match["inches"], us=True)
        if not match["mark"]:
            raise InputError(f"'{text}' has no unit on its last number. Write it like 28'-6\".")
        if inches >= 12:
            raise InputError(f"'{text}' has 12 or more inches after its feet.")
        return Quantity(_number(match["feet"], us=True) + inches / 12, "ft")
    if match := _GAGE.fullmatch(text):
        if int(match[1]) not in SHEET_GAGES:
            raise InputError(f"'{text}' is not a steel sheet gage (3 to 30).")
        return Quantity(SHEET_GAGES[int(match[1])], "in")
    match = _SIMPLE.fullmatch(text)
    if not match:
        raise InputError(f"cannot read '{text}' as a number with its unit.")
    typed = read_unit(match["unit"] or "")
    if expected is not None and typed.dim != expected:
        mass = read_unit(match["unit"] or "", as_mass=True)
        typed = mass if mass.dim == expected else typed
    value = _number(match["number"], us=typed.is_us)
    if typed.expression == "thou":
        return Quantity(value / 1000, "in")
    return Quantity(value, typed.expression)


@lru_cache(maxsize=4096)
def read_quantity(text: str, expected: Dim | None = None) -> Quantity:
    """The number and unit in `text`. `expected` only settles lb and kg as force or mass."""
    if len(text) > MAX_QUANTITY_LENGTH:
        raise InputError(f"'{text[:20]}…' is too long for a quantity.")
    text = _normalise(text)
    if not text:
        raise InputError("has no value.")
    sign = -1 if text.startswith("-") else 1
    quantity = _unsigned(text[1:].lstrip() if text[:1] in ("-", "+") else text, expected)
    return Quantity(sign * quantity.value + 0.0, quantity.unit)
