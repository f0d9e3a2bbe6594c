"""J2: fillet welds."""

from collections.abc import Sequence
from math import sqrt
from typing import Annotated

from pydantic import AfterValidator

from calcdoc.errors import InputError
from calcdoc.record import Value, clause
from calcdoc.standards.aisc_360_22.basis import valued
from calcdoc.standards.aisc_360_22.connections.joint import Joint, Ply
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.units import Length, Number, Stiffness, Stress, inch, ksi

_ELECTRODES = (60, 70, 80, 90, 100, 110)


def _electrode(name: str) -> str:
    plain = name.strip().upper().removesuffix("XX")
    if plain not in (known := [f"E{each}" for each in _ELECTRODES]):
        raise InputError(f"unknown electrode '{name}'. Choose from: {', '.join(known)}.")
    return plain


Electrode = Annotated[str, AfterValidator(_electrode)]


def filler(electrode: str = "E70") -> Value:
    note = f"Strength of the weld metal, {electrode}"
    return Value("F_EXX", int(electrode[1:]) * ksi, Stress, note, AISC.cite("Table J2.5"))


@clause(AISC, "Eq. J2-4")
def _fillet(F_EXX: Stress, w: Length) -> Stiffness:
    """One fillet, loaded along its length."""
    r_nw = 0.60 * F_EXX * w / sqrt(2)
    return r_nw


@clause(AISC, "J2.2b")
def _end_loaded(l: Length, w: Length) -> Number:
    if l <= 300 * w:  # The weld is long, and loaded at its end
        beta = 1.2 - 0.002 * l / w  # Effective part of its length [Eq. J2-1]
    else:  # The weld is longer than 300 times its size
        beta = 180 * w / l  # Effective part of its length
    return beta


def per_length(joint: Joint, w: Value, electrode: str = "E70") -> Value:
    joint.know(w, r_nw := joint.log.run(_fillet, filler(electrode), w))
    return valued(r_nw)


def long_weld(joint: Joint, l: Value, w: Value) -> str:
    """The factor for an end-loaded weld, as the start of a formula."""
    if l <= 100.001 * w:
        return ""
    rule = _end_loaded.citing(ONE_SOURCE.cite("J2.2b")) if l > 300 * w else _end_loaded
    joint.know(joint.log.run(rule, l, w))
    return "beta * "


def with_base_metal(joint: Joint, r_nw: Value, parts: Sequence[tuple[Ply, int]]) -> Value:
    """The least of the weld and what lies behind it. Each part has welds on one face or two."""
    terms = [r_nw.symbol]
    for ply, faces in parts:
        joint.know(ply.t, ply.metal.F_u)
        terms.append(f"0.60 * {ply.metal.F_u.symbol} * {ply.t.symbol}" + " / 2" * (faces - 1))
    if not parts:
        return r_nw
    note = "The fillet, or the base metal behind it"
    return joint.let("r_n", f"min({', '.join(terms)})", note, AISC.cite("J2.4, J4.2"), Stiffness)


def least_size(thinner: float) -> float:
    """Table J2.4."""
    return (2 + sum(thinner > limit * inch * 1.0001 for limit in (0.25, 0.5, 0.75))) / 16 * inch


def check_size(joint: Joint, w: Value, thinner: float, edge: Value | None = None) -> None:
    """`edge` is the thickness of a part along whose edge the weld runs."""
    cited = AISC.cite("Table J2.4")
    w_min = Value("w_min", least_size(thinner), Length, "Least fillet on the thinner part", cited)
    joint.limit("weld-size", "Least weld size", w_min, w, cited)
    if edge:
        joint.know(edge)
        cited = AISC.cite("J2.2b")
        if edge >= 0.2499 * inch:
            formula = f'{edge.symbol} - "0.0625 in"'
            edge = joint.let("w_max", formula, "Greatest fillet along an edge", cited, Length)
        joint.limit("greatest-weld", "Greatest weld size", w, edge, cited)


def check_length(joint: Joint, w: Value, shortest: Value) -> None:
    joint.know(w)
    cited = ONE_SOURCE.cite("J2.2b")
    l_min = joint.let("l_min", f"4 * {w.symbol}", "Least length at full size", cited, Length)
    joint.limit("weld-length", "Least weld length", l_min, shortest, cited)
