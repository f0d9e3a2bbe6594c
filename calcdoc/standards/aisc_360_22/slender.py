"""E7: the effective area of a compression member with slender elements."""

from math import sqrt
from typing import NamedTuple

from calcdoc.record import Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.fabricated import flange
from calcdoc.sections.rolled_angles import legs
from calcdoc.standards.aisc_360_22 import classification
from calcdoc.standards.aisc_360_22.basis import AISC, Basis, valued
from calcdoc.standards.steel import E
from calcdoc.units import Area, Length, Number, Stress


class Plate(NamedTuple):
    """A kind of element: `f` and `w` for flange and web, or a hollow section's `b`, `h` or `D`."""

    name: str
    lamb: float
    lamb_r: float
    size: tuple[int, Value, Value] | None = None
    """How many there are, and their width and thickness, for a stem, a leg or a welded flange."""


_TABLE = AISC.cite("Table E7.1")
_IMPERFECTION = {
    "w": Value("c_1w", 0.18, Number, "Imperfection factor, case (a)", _TABLE),
    "b": Value("c_1", 0.20, Number, "Imperfection factor, case (b)", _TABLE),
    "h": Value("c_1", 0.20, Number, "Imperfection factor, case (b)", _TABLE),
    "f": Value("c_1f", 0.22, Number, "Imperfection factor, case (c)", _TABLE),
}


@clause(AISC, "Eq. E7-4")
def _second_factor(c_1: Number) -> Number:
    """Imperfection factor."""
    c_2 = (1 - sqrt(1 - 4 * c_1)) / (2 * c_1)
    return c_2


@clause(AISC, "B4.1")
def _element_width(lamb: Number, t: Length) -> Length:
    """Width of the element."""
    b = lamb * t
    return b


@clause(AISC, "E7.1")
def _effective_width(
    b: Length, lamb: Number, lamb_r: Number, c_1: Number, c_2: Number, F_y: Stress, F_n: Stress
) -> Length:
    if lamb <= lamb_r * sqrt(F_y / F_n):  # The element is fully effective [E7.1(a)]
        b_e = b  # Effective width [Eq. E7-2]
    else:  # The element buckles locally [E7.1(b)]
        F_el = (c_2 * lamb_r / lamb) ** 2 * F_y  # Elastic local buckling stress [Eq. E7-5]
        b_e = b * (1 - c_1 * sqrt(F_el / F_n)) * sqrt(F_el / F_n)  # Effective width [Eq. E7-3]
    return b_e


@clause(AISC, "Eq. E7-7")
def _round_area(lamb_D: Number, A_g: Area, E: Stress, F_y: Stress) -> Area:
    """Effective area."""
    A_e = min((0.038 * E / (F_y * lamb_D) + 2 / 3) * A_g, A_g)
    return A_e


def _outstand(
    log: Log,
    basis: Basis,
    name: tuple[str, str, int],
    size: tuple[int, Value, Value],
    limit: str,
    *using: float,
) -> Plate:
    """`name` has a letter for its symbols, what it is, and its case in the table."""
    (_, b, t), cited, (mark, what, case) = size, AISC.cite("Table B4.1a"), name
    note = f"Slenderness of the {what}"
    lamb = log.let(f"lamb_{mark}l", f"{b.symbol} / {t.symbol}", [b, t], note, cited, Number)
    note = f"Slender limit, case {case}"
    lamb_r = log.let(f"lamb_r{case}", limit, [E, basis.F_y, *using], note, cited, Number)
    notes = f"The {what} is nonslender", f"The {what} is slender"
    log.test(f"{lamb.symbol} <= {lamb_r.symbol}", [lamb, lamb_r], *notes, cited)
    return Plate("f", lamb, lamb_r, size)


def _legs(log: Log, basis: Basis) -> list[Plate]:
    """Those of a pair are taken to stand apart, even if they touch."""
    (b_y, b_x), t, count = legs(basis.shape), basis.shape["t"], 1 + basis.is_pair
    both = {("y", "leg along y", 3): (count, b_y, t), ("x", "leg along x", 3): (count, b_x, t)}
    sizes = {("y", "leg", 3): (2 * count, b_y, t)} if b_y == b_x else both
    return [_outstand(log, basis, *each, "0.45 * sqrt(E / F_y)") for each in sizes.items()]


def _welded_flanges(log: Log, basis: Basis) -> list[Plate]:
    k_c, plates = classification.flange_coefficient(log, basis), []
    names = ["top flange", "bottom flange"] if basis.has_unequal_flanges else ["flange"]
    for name in names:
        b_f, t_f = flange(basis.shape, name != "bottom flange")
        b = log.let(f"b_{name[0]}o", f"{b_f.symbol} / 2", [b_f], "Outstand", "geometry", Length)
        size, limit = (4 // len(names), b, t_f), "0.64 * sqrt(k_c * E / F_y)"
        plates.append(_outstand(log, basis, (name[0], name, 2), size, limit, k_c))
    return plates


def classify(log: Log, basis: Basis) -> list[Plate]:
    """The slender elements."""
    F_y = basis.F_y
    if basis.is_round:
        lamb = classification.wall_ratio(log, basis, "D")
        plates = [Plate("D", lamb, log.run(classification.round_in_compression, lamb, E, F_y))]
    elif basis.is_rectangular:
        lamb_b, lamb_h = (classification.wall_ratio(log, basis, side) for side in "bh")
        lamb_r = log.run(classification.walls_in_compression, lamb_b, lamb_h, E, F_y)
        plates = [Plate("b", lamb_b, lamb_r), Plate("h", lamb_h, lamb_r)]
    elif basis.is_bar or basis.is_rod:
        plates = []
    elif basis.is_angle or basis.is_pair:
        plates = _legs(log, basis)
    elif basis.is_welded:
        lamb_w = basis.shape["h_tw"]
        web = Plate("w", lamb_w, log.run(classification.web_in_compression, lamb_w, E, F_y))
        plates = [web, *_welded_flanges(log, basis)]
    elif basis.is_tee:
        lamb_f, stem = (
            classification.flange_ratio(log, basis),
            (1, basis.shape["d"], basis.shape["t_w"]),
        )
        plates = [
            Plate("f", lamb_f, log.run(classification.flange_in_compression, lamb_f, E, F_y)),
            _outstand(log, basis, ("s", "stem", 4), stem, "0.75 * sqrt(E / F_y)"),
        ]
    else:
        lamb_f, lamb_w = classification.flange_ratio(log, basis), basis.shape["h_tw"]
        plates = [
            Plate("f", lamb_f, log.run(classification.flange_in_compression, lamb_f, E, F_y)),
            Plate("w", lamb_w, log.run(classification.web_in_compression, lamb_w, E, F_y)),
        ]
    return [plate for plate in plates if holds(plate.lamb, ">", plate.lamb_r)]


def _dimensions(log: Log, basis: Basis, plate: Plate) -> tuple[int, Value, Value]:
    """How many such elements there are, and their width and thickness."""
    if plate.size:
        return plate.size
    if basis.is_rectangular:
        return 2, basis.shape[plate.name], basis.shape["t"]
    t = basis.shape[f"t_{plate.name}"]
    count, symbol = (1, "h") if plate.name == "w" else (4 if basis.is_i_shape else 2, "b")
    return count, valued(log.run(_element_width.named(b=symbol), plate.lamb, t)), t


def effective_area(log: Log, basis: Basis, plates: list[Plate], F_n: float) -> float:
    A_g = basis.A_g
    if not plates:
        return A_g
    if basis.is_round:
        return log.run(_round_area, plates[0].lamb, A_g, E, basis.F_y)
    formula, using = "A_g", [A_g]
    for plate in plates:
        count, b, t = _dimensions(log, basis, plate)
        c_1 = _IMPERFECTION[plate.name]
        c_2 = log.run(_second_factor.named(c_2=c_1.symbol.replace("1", "2")), c_1)
        width = _effective_width.named(b_e=f"{b.symbol}_e")
        b_e = valued(log.run(width, b, plate.lamb, plate.lamb_r, c_1, c_2, basis.F_y, F_n))
        if b_e < b:
            times = f"{count} * " if count > 1 else ""
            formula += f" - {times}({b.symbol} - {b_e.symbol}) * {t.symbol}"
            using += [b, b_e, t]
    return log.let("A_e", formula, using, "Effective area", AISC.cite("E7"), Area)
