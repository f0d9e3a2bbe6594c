"""The properties of the whole member for global buckling: with its holes, or as a pair."""

from typing import NamedTuple

from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.variants import squared
from calcdoc.sections.thin.working import Gross
from calcdoc.standards.aisi_s100_16.basis import Basis, measured, once
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.units import Area, Inertia, Length, Warping


class Prism(NamedTuple):
    A: Value
    I_x: Value
    I_y: Value
    x_0: Value
    y_0: Value
    J: Value
    C_w: Value


def about_y(log: Log, basis: Basis) -> None:
    basis.memo.once(log, "about y", lambda: basis.gross.show(log, "y"))


def _of(section: ThinSection) -> Prism:
    gross = Gross(section)
    return Prism(gross.A, gross.I_x, gross.I_y, *gross.torsion)


def tabulated(basis: Basis) -> Prism:
    """One piece without holes. As in the Manual's tables, the shear center and the warping
    constant of a channel, zee or hat are those of square corners."""
    section, true = basis.piece, _of(basis.piece)
    if not section.shape.endswith(("channel", "zee", "hat")) or section.joints:
        return true
    square, full = squared(section).torsion, section.properties
    sizes = square.x - full.x, square.y - full.y, square.C_w
    x_0, y_0, C_w = (
        Value(each.symbol, size, each.kind, f"{each.note}, square corners", GEOMETRY)
        if each
        else each
        for each, size in zip((true.x_0, true.y_0, true.C_w), sizes, strict=True)
    )
    return true._replace(x_0=x_0, y_0=y_0, C_w=C_w)


def _averaged(log: Log, basis: Basis) -> Prism:
    assert basis.holes
    full, cited = _of(basis.piece), AISI.cite("App. 2.3.2.1")
    net, twist, share = basis.net.properties, basis.net.torsion, basis.holes.L_h / basis.holes.s_h
    at_hole = [net.A, net.I_x, net.I_y, twist.x - net.x, 0.0, twist.J, twist.C_w]
    sizes = [a + share * (b - a) for a, b in zip(full, at_hole, strict=True)]
    sizes[-1] = twist.C_w
    found = [
        Value(each.symbol + "_" * ("_" not in each.symbol) + "m", size, each.kind, each.note, cited)
        for each, size in zip(full, sizes, strict=True)
    ]
    shown = [0, 1, 2, 3, 5, 6]
    rows = {"Full section": list[float](full), "At a punchout": at_hole, "Used, subscript m": sizes}
    log.table(
        "Properties averaged along the member by `L_h / s_h`, with the net warping constant",
        ["", *((f"`{full[n].symbol}`", full[n].kind) for n in shown)],
        [[name, *(row[n] for n in shown)] for name, row in rows.items()],
        cited,
        [2],
    )
    log.tabled(*found)
    return Prism(*found)


def paired(log: Log, basis: Basis, one: Prism) -> Prism:
    """The connectors make the two twist together, but are not relied on to close a cell."""
    first, both = Gross(ThinSection(basis.whole.sheets[:1], "")), basis.whole.properties
    arm = first.section.properties.x - both.x
    side = 1 if first.torsion[0] * arm > 0 else -1
    e = measured("e_c", abs(arm), "From the pair's center to each centroid")
    A, I_x, I_y, x_0, _, J, C_w = (each.symbol for each in one)

    def both_of(symbol: str, formula: str, note: str, kind: object) -> Value:
        return log.let(symbol, formula, (*one, e), f"{note} of the pair", GEOMETRY, kind)

    offset = f"(e_c {'+' if side > 0 else '-'} abs({x_0}))"
    return Prism(
        both_of("A_p", f"2 * {A}", "Area", Area),
        both_of("I_xp", f"2 * {I_x}", "Inertia about x", Inertia),
        both_of("I_yp", f"2 * ({I_y} + {A} * e_c**2)", "Inertia about y", Inertia),
        measured("x_0", 0.0, "Centroid to shear center, along x"),
        measured("y_0", 0.0, "Centroid to shear center, along y"),
        both_of("J_p", f"2 * {J}", "Torsion constant", Inertia),
        both_of("C_wp", f"2 * ({C_w} + {I_x} * {offset}**2)", "Warping constant", Warping),
    )


@once
def prism(log: Log, basis: Basis) -> tuple[Prism, Value]:
    """With the gross area, which a buckling load is divided by."""
    if not basis.piece.pitch:
        about_y(log, basis)
    one = _averaged(log, basis) if basis.holes else tabulated(basis)
    if basis.count == 1:
        return one, basis.gross.A
    found = paired(log, basis, one)
    if not basis.holes:
        return found, found.A
    return found, log.let("A_g", "2 * A", [basis.gross.A], "Gross area of the pair", GEOMETRY, Area)


def polar_radius(log: Log, found: Prism) -> Value:
    offsets = "".join(f" + {each.symbol}**2" for each in (found.x_0, found.y_0) if each)
    formula = f"sqrt(({found.I_x.symbol} + {found.I_y.symbol}) / {found.A.symbol}{offsets})"
    note = "Polar radius of gyration about the shear center"
    return log.let("r_0", formula, found, note, AISI.cite("E2.2"), Length)
