"""The 1956 AISI manual's sections by name, such as `lipped-channel 7x2.75x14ga`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from calcdoc.errors import InputError, others
from calcdoc.sections.thin.products import is_product, product, search_products
from calcdoc.sections.thin.section import ThinSection
from calcdoc.sections.thin.shapes import back_to_back, dimensions, named_shape
from calcdoc.sections.thin.sizes import BRIMS, FLANGES, LEGS, LIPS, RADII
from calcdoc.units import inch, read_quantity

_TABLES: dict[str, Mapping[Any, Mapping[int, float]]] = {
    "lipped-channel": LIPS,
    "lipped-zee": LIPS,
    "channel": FLANGES,
    "zee": FLANGES,
    "angle": LEGS,
    "double-lipped-channel": LIPS,
    "double-channel": FLANGES,
    "double-angle": LEGS,
    "hat": BRIMS,
}
FAMILIES = tuple(_TABLES)


class _Entry(NamedTuple):
    family: str
    nominal: tuple[float, float, int]
    """Depth, width and gage. As in the manual, two channels go by their overall width."""
    inches: dict[str, float]


@cache
def _entries() -> dict[str, _Entry]:
    entries = {}
    for family, table in _TABLES.items():
        for (depth, width), gages in table.items():
            for gage, size in gages.items():
                if table is LIPS:
                    inches = {"depth": depth, "flange": width, "lip": size}
                elif table is BRIMS:
                    inches = {"depth": depth, "width": width, "flange": size}
                else:
                    inches = {"depth": size if table is LEGS else depth, "flange": size}
                overall = width * (2 if re.fullmatch("double.*channel", family) else 1)
                name = f"{family} {depth:g}x{overall:g}x{gage}ga"
                entries[name] = _Entry(family, (depth, overall, gage), inches)
    return entries


@cache
def _section(name: str) -> ThinSection:
    family, (_, _, gage), inches = _entries()[name]
    size = {key: length * inch for key, length in inches.items()}
    size |= {"thickness": read_quantity(f"{gage} ga").si, "radius": RADII[gage] * inch}
    section = named_shape(family.removeprefix("double-"), size)
    section = back_to_back(section) if family.startswith("double-") else section
    return replace(section, name=name, family=family, dimensions=dimensions(size))


def _matching(query: str) -> list[str]:
    match = re.fullmatch(r"([a-z\s_-]+?)[\s_-]*(\d.*)?", query.strip().lower(), re.DOTALL)
    if not match:
        return []
    family = re.sub(r"[\s_-]+", "-", match[1])
    sizes = re.sub(r"no\.?|ga(?:u?ge)?\.?", "", match[2] or "")
    try:
        typed = [read_quantity(part) for part in re.split("[x×]", sizes) if part.strip()]
    except InputError:
        return []
    numbers = tuple(-1 if quantity.unit else quantity.value for quantity in typed)
    return [
        name
        for name, entry in _entries().items()
        if entry.family == family and entry.nominal[: len(numbers)] == numbers
    ]


def search_catalogue(query: str) -> list[ThinSection]:
    """A family (`hat`), a series (`hat 6`, `hat 6x3`) or one name, lightest first."""
    if is_product(query):
        return search_products(query)
    return sorted(map(_section, _matching(query)), key=lambda s: round(s.properties.A, 12))


def catalogue_section(name: str) -> ThinSection:
    if is_product(name):
        return product(name)
    found = _matching(name)
    if len(found) == 1 and len(re.findall("[x×]", name.lower())) == 2:
        return _section(found[0])
    hint = f" Choose from: {', '.join(found)}." if 0 < len(found) <= 6 else ""
    if re.match(r"\s*\d", name):
        hint = (
            " A designator reads like 600S162-54, 600T125-54, 9CS2.5x059 or 8ZS2.25x059, and its "
            "grade goes under 'material'. Give any other product by its shape and sizes."
        )
    hint = hint or others(name, _entries()) or " A name reads like 'lipped-channel 7x2.75x14ga'."
    raise InputError(f"'{name}' is not in the catalogue of formed sections.{hint}", "section")


def catalogue_family(query: str) -> list[ThinSection]:
    """What `lightest QUERY` chooses from."""
    if found := search_catalogue(query):
        return found
    raise InputError(
        f"no formed sections match '{query}'. Give one of {', '.join(FAMILIES)}; "
        "a depth may follow, as in 'lipped-zee 8'."
    )


def is_formed(query: str) -> bool:
    """Whether a query is meant for this catalogue."""
    is_named = re.match(r"\s*(lipped|double|channel|zee|angle|hat)", query, re.IGNORECASE)
    # A bare S is the family of rolled beams.
    return bool(is_named) or (is_product(query) and query.strip().upper() != "S")
