"""Standard aluminum shapes by name. Their properties are computed from their dimensions."""

import csv
import math
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from calcdoc.errors import InputError, others
from calcdoc.inputs.fields import slug
from calcdoc.sections.extruded import outline
from calcdoc.sections.extruded.inputs import ExtrudedShape
from calcdoc.sections.extruded.section import CrossSection
from calcdoc.sections.thin.elements import Properties
from calcdoc.sections.thin.shapes import dimensions
from calcdoc.units import inch, lb

DENSITY = 0.098 * lb / inch**3
_FAMILIES = {
    "I": "i aw i-beam i-shape",
    "CS": "cs channel",
    "RT": "rt tube rectangular-tube",
    "OD": "od round round-tube",
    "Pipe": "pipe nps",
    "L": "l angle",
}
"""Each with the words that may be typed for it."""
_NAME = re.compile(r"\s*([a-z][a-z -]*?)[\s-]*([\d.].*)?", re.IGNORECASE | re.DOTALL)
_SIZE = re.compile(r"(?:(\d{1,3})[ -]+)?(\d{1,3}/[1-9]\d?)|(\d{1,3}\.?\d{0,6}|\.\d{1,6})")


@cache
def _table() -> dict[str, tuple[float, ...]]:
    with (Path(__file__).parent / "data" / "shapes.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    return {name: tuple(float(size) * inch for size in sizes) for name, *sizes in rows}


def _read(typed: str) -> tuple[str, list[float]] | None:
    """The family, and the numbers that follow it."""
    if not (match := _NAME.fullmatch(typed.strip())):
        return None
    family = next((f for f, words in _FAMILIES.items() if slug(match[1]) in words.split()), None)
    parts = re.split(r"[x×]|sch(?:ed(?:ule)?)?\.?", match[2].lower()) if match[2] else []
    sizes = [size for part in parts if (size := _SIZE.fullmatch(part.strip()))]
    if not family or len(sizes) < len(parts):
        return None
    return family, [float(sum(Fraction(each) for each in size.groups() if each)) for size in sizes]


@cache
def _keys() -> dict[str, tuple[str, list[float]]]:
    return {name: key for name in _table() if (key := _read(name))}


def matching(query: str) -> list[str]:
    """The names of a family, or of those of it that begin with these sizes: `RT 4x2`."""
    family, sizes = _read(query) or ("", [])
    return [
        name
        for name, (own, listed) in _keys().items()
        if own == family
        and len(sizes) <= len(listed)
        and all(abs(a - b) < 0.0011 for a, b in zip(sizes, listed, strict=False))
    ]


def is_listed(section: CrossSection) -> bool:
    return section.name in _table()


def aluminum_family(query: str) -> list[CrossSection]:
    """Lightest first."""
    if not (names := matching(query)):
        raise InputError(
            f"no aluminum shapes match '{query}'. Choose from: {', '.join(_FAMILIES)}."
        )
    return sorted(map(_built, names), key=lambda section: round(section.properties.A, 12))


def aluminum_shape(typed: str) -> CrossSection:
    names, key = matching(typed), _read(typed)
    if not (key and names and len(key[1]) == len(_keys()[names[0]][1])):
        hint = others(typed, names or _table())
        raise InputError(
            f"there is no aluminum shape '{typed}'.{hint} Names are like I 8x6.18, CS 5x2.21, "
            "RT 4x2x1/8, OD 3x0.125, Pipe 1-1/2 Sch 40 and L 3x3x1/4."
        )
    return _built(names[0])


def _round(D: float, t: float) -> CrossSection:
    d = D - 2 * t
    I = math.pi * (D**4 - d**4) / 64
    exact = Properties(math.pi * (D**2 - d**2) / 4, 0, 0, I, I, 0)
    rings = outline.circle(D / 2), outline.circle(d / 2)[::-1]
    return CrossSection("pipe", rings, exact, (), dimensions({"diameter": D, "thickness": t}), (t,))


def _with_round_toes(angle: CrossSection, t: float, radius: float) -> CrossSection:
    """They take up to a tenth from a small angle's least inertia."""
    [ring] = angle.rings
    heel, level_tip, level_toe, *fillet, upright_toe, upright_tip = ring
    ring = (
        heel,
        level_tip,
        *outline.rounded(level_tip, level_toe, fillet[0], (min(radius, t), radius)),
        *fillet,
        *outline.rounded(fillet[-1], upright_toe, upright_tip, (radius, min(radius, t))),
        upright_tip,
    )
    return replace(angle, rings=(ring,), properties=outline.properties([ring])).centred()


@cache
def _built(name: str) -> CrossSection:
    family, (d, b, t_f, t_w, fillet, toe) = name.split()[0], _table()[name]
    if not b:
        return replace(_round(d, t_f), name=name)
    shape = {"I": "i", "CS": "channel", "RT": "tube", "L": "angle"}[family]
    keys: dict[str, Any] = {
        "shape": shape,
        "depth": d,
        "width" if family == "RT" else "flange": b,
        "radius": fillet,
    }
    keys |= {"thickness": t_f} if t_f == t_w else {"flange_thickness": t_f, "web_thickness": t_w}
    section = ExtrudedShape.model_construct(None, **keys).build()
    return replace(_with_round_toes(section, t_f, toe) if toe else section, name=name)
