"""Numbers as text: four significant figures, never `0.000` and never `2.9e4`."""

import math
from decimal import Decimal

DIGITS = 4
_NUDGE = 1e-11
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def clean(value: float) -> float:
    """Drop the last bits, which converting to SI and back disturbs: 28.000000000000004 is 28."""
    return float(f"{value:.13g}") + 0.0


def rounded(value: float, digits: int = DIGITS) -> str:
    """`value` in plain positional notation, as Python and a calculator read it."""
    # The nudge rounds an exact half, such as 45.625, up as people do, whatever its last bits.
    text = f"{value * (1 + (_NUDGE if digits <= 6 else 1e-14)) + 0.0:.{digits}g}"
    return f"{Decimal(text):f}" if "e" in text else text


def as_given(value: float) -> str:
    """An input: in full if it has at most six figures, otherwise rounded."""
    text = rounded(value, 6)
    return text if math.isclose(float(text), value, rel_tol=1e-11) else rounded(value)


def typeset_number(text: str, thousands: str = ",") -> str:
    """Positional digits as the page prints them: `−29,000`, `125.3×10⁶`."""
    sign, digits = ("−", text[1:]) if text.startswith("-") else ("", text)
    whole, point, fraction = digits.partition(".")
    if len(whole) > 7 or (whole == "0" and fraction.startswith("0000")):
        number = Decimal(digits).normalize()
        exponent = number.adjusted() // 3 * 3
        return f"{sign}{number.scaleb(-exponent):f}×10{str(exponent).translate(_SUPERSCRIPTS)}"
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", thousands)
    return sign + whole + point + fraction


def ratio_text(ratio: float | None) -> str:
    """A utilisation to two decimals. One above 1 never prints as 1.00, nor a small one as 0.00."""
    if ratio is None:
        return "–"
    text = f"{ratio * (1 + _NUDGE):.2f}"
    if text == "1.00" and ratio > 1:
        return f"{math.ceil(ratio * 1000) / 1000:.3f}"
    if text in ("0.00", "-0.00"):
        return "< 0.01" if ratio else "0"
    return typeset_number(text if ratio < 100 else rounded(ratio, 3))
