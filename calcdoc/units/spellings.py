"""Read a unit the way engineers spell it."""

import re
from functools import lru_cache

from calcdoc.errors import InputError, suggest
from calcdoc.units.registry import Unit, compose

_Factors = tuple[tuple[str, float], ...]

# pint's name, then its spellings in lower case.
_SIMPLE = {
    "in": 'in inch inches "',
    "ft": "ft foot feet ' lf",
    "yd": "yd yard yards",
    "thou": "mil mils thou",
    "mm": "mm millimetre millimetres millimeter millimeters",
    "cm": "cm centimetre centimetres centimeter centimeters",
    "m": "m metre metres meter meters",
    "km": "km",
    "lbf": "lb lbs lbf # pound pounds",
    "kip": "kip kips k",
    "N": "n newton newtons",
    "daN": "dan",
    "kN": "kn kilonewton kilonewtons",
    "kgf": "kgf kg kgs kp",
    "tf": "t tf tonne tonnes",
    "lb": "lbm",
    "kg": "kg_mass",
    "psi": "psi",
    "ksi": "ksi",
    "psf": "psf",
    "ksf": "ksf",
    "plf": "plf",
    "klf": "klf",
    "pcf": "pcf",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "deg": "deg degree degrees °",
    "rad": "rad radian radians",
    "percent": "% percent",
    "s": "s sec second seconds",
    "min": "min minute minutes",
    "hr": "h hr hour hours",
    "Hz": "hz",
    "mph": "mph",
    "gal": "gal",
    "delta_degC": "°c degc delta_degc",
    "delta_degF": "°f degf delta_degf",
}
_WORDS: dict[str, _Factors] = {
    spelling: ((name, 1),) for name, spellings in _SIMPLE.items() for spelling in spellings.split()
} | {
    "sf": (("ft", 2),),
    "sqft": (("ft", 2),),
    "sqin": (("in", 2),),
    "sqm": (("m", 2),),
    "cf": (("ft", 3),),
    "pli": (("lbf", 1), ("in", -1)),
    "pci": (("lbf", 1), ("in", -3)),
    "kcf": (("kip", 1), ("ft", -3)),
    "ksc": (("kgf", 1), ("cm", -2)),
}
for _force in ("n", "kn", "kgf", "kg", "t", "tf"):
    _WORDS |= {_force + arm: _WORDS[_force] + _WORDS[arm] for arm in ("m", "cm", "mm")}
for _force in ("k", "kip", "kips", "lb", "lbs", "lbf"):
    for _arm in ("ft", "in"):
        _WORDS[_force + _arm] = _WORDS[_arm + _force] = _WORDS[_force] + _WORDS[_arm]
# Spellings whose letter case decides the meaning.
_EXACT: dict[str, _Factors] = {"MN": (("MN", 1),), "MNm": (("MN", 1), ("m", 1))}
_TON = "a ton may be 2000 lb, 2240 lb or 1000 kg. Write kip, lb, kN or tonne"
_AMBIGUOUS = {
    "ton": _TON,
    "tons": _TON,
    "tonf": _TON,
    "tsf": _TON,
    "mn": "write MN for meganewtons",
    "Mm": "write mm or m",
    "mPa": "write MPa for megapascals",
    "nm": "write N·m for a moment",
}
_AS_MASS = {"lbf": "lb", "kgf": "kg", "tf": "t"}

_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(
    r"""\s*(?:
        (?P<prefix>(?i:sq|square|cu|cubic))\.?\s+ |
        (?P<divide>/|(?i:per)\b) |
        (?P<word>°[CFcf]?|[A-Za-z_]+|['"\#%])\.?
            (?:(?:\s*(?:\^|\*\*)\s*(?P<raised>-?[0-9](?:\.[0-9]+)?)|(?P<digit>[1-9]))(?![0-9]))? |
        (?P<times>[-*·⋅•×.]) |
        (?P<bracket>[()])
    )""",
    re.VERBOSE,
)


def _word(word: str) -> _Factors:
    if word in _EXACT:
        return _EXACT[word]
    lower = word.lower()
    if why := _AMBIGUOUS.get(word) or (lower != "nm" and _AMBIGUOUS.get(lower)):
        raise InputError(f"the unit '{word}' is ambiguous: {why}.")
    if lower not in _WORDS:
        raise InputError(f"unknown unit '{word}'.{suggest(word, _WORDS)}")
    return _WORDS[lower]


def _factors(text: str) -> list[tuple[str, float]]:
    unreadable = InputError(f"cannot read the unit '{text}'. Write it like kip-ft, in^4 or kN/m2.")
    spelled = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: "^" + m[0].translate(_PLAIN_DIGITS), text)
    factors: list[tuple[str, float]] = []
    position, sign, prefix = 0, 1, 1
    word_is_due, bracketed = True, False
    while position < len(spelled):
        token = _TOKEN.match(spelled, position)
        if not token:
            raise unreadable
        position = token.end()
        if token["word"]:
            if sign < 0 and not bracketed and not word_is_due:
                raise InputError(f"the unit '{text}' is ambiguous: bracket what follows the '/'.")
            exponent = float(token["raised"] or token["digit"] or 1) * sign * prefix
            parts = _word(token["word"])
            if token["word"].lower() not in ("sf", "cf") and len(parts) > 1 and abs(exponent) != 1:
                # In kNm2 or lbin2 the power belongs to the length alone.
                factors += [(parts[0][0], sign), (parts[1][0], parts[1][1] * exponent)]
            else:
                factors += [(name, power * exponent) for name, power in parts]
            word_is_due, prefix = False, 1
        elif token["prefix"]:
            prefix = 2 if token["prefix"].lower().startswith("s") else 3
        elif token["divide"] and not bracketed and not (word_is_due and (factors or sign < 0)):
            sign, word_is_due = -1, True
        elif token["bracket"] == "(" and sign < 0 and word_is_due and not bracketed:
            bracketed = True
        elif token["bracket"] == ")" and bracketed and not word_is_due:
            bracketed = False
        elif not token["times"] or word_is_due or position == len(spelled):
            raise unreadable
    if word_is_due or bracketed or prefix != 1 or len(factors) > 6:
        raise unreadable
    return factors


@lru_cache(maxsize=1024)
def read_unit(text: str, *, as_mass: bool = False) -> Unit:
    """The unit a user typed. lb, kg and tonne are forces unless `as_mass`."""
    text = re.sub(r"^1 ?(?=/)", "", text.strip())
    if not text:
        return compose(())
    factors = _factors(text)
    if as_mass and not re.search(r"(?i)lbf|kgf|tf", text):
        factors = [(_AS_MASS.get(name, name), power) for name, power in factors]
    return compose(factors)


@lru_cache(maxsize=1024)
def names_a_unit(text: str) -> bool:
    """Whether the words are meant as a unit, even one that is refused as ambiguous."""
    try:
        return bool(read_unit(text).expression)
    except InputError as error:
        return "is ambiguous" in str(error)
