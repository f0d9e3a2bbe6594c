"""Chapters D and E: tension and compression."""

from math import atan2, cos, hypot, pi, sin, sqrt

from calcdoc.record import OutOfRange, Value, clause
from calcdoc.standards.adm_2020 import curves, elements
from calcdoc.standards.adm_2020.geometry import measure
from calcdoc.standards.adm_2020.material import E, G
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE, RUPTURE, YIELD
from calcdoc.standards.adm_2020.working import Strength, valued
from calcdoc.standards.aluminum.constants import first_root
from calcdoc.standards.aluminum.geometry import AXES
from calcdoc.standards.demands import Member
from calcdoc.units import Area, Force, Inertia, Length, Number, Span, Stress, Warping


def net_area(w: Piece, member: Member) -> Value:
    if not member.net_area:
        return w.geometry.A
    if member.net_area > w.geometry.A * 1.001:
        raise OutOfRange("The net area given is more than the gross area.", ADM.cite("D.3.1"))
    return valued(member.net_area, "A_n", Area, "Net area")


def tension(w: Piece, member: Member) -> Strength:
    A, A_e, k_t = w.geometry.A, net_area(w, member), w.one("k_t")
    if member.shear_lag:
        U = valued(member.shear_lag, "U")
        A_e = w.let("A_e", "{U} * {A}", "Effective net area", ADM.cite("D.3"), Area, U=U, A=A_e)

    def yielding(welded: bool, symbol: str) -> Value:
        cited = (ONE_SOURCE if w.at else ADM).cite("Eq. D.2-1")
        return w.let(symbol, "{F} * {A}", "Yielding", cited, Force, F=w.one("F_ty", welded), A=A)

    def rupture(welded: bool, symbol: str) -> Value:
        formula, cited = "{F} * {A} / {k}", ADM.cite("Eq. D.2-3")
        if welded:
            formula, cited = "{F} * {A}", ONE_SOURCE.cite("Eq. D.2-4")
        return w.let(
            symbol, formula, "Rupture", cited, Force, F=w.one("F_tu", welded), A=A_e, k=k_t
        )

    P_y = w.mixed("P_ny", w.share(w.at == "throughout"), yielding, ONE_SOURCE.cite("Eq. D.2-2"))
    # The holes, and what shear lag leaves out, are taken from the stronger metal.
    share = min(w.share(bool(w.at)) * A / A_e, 1.0)
    P_u = w.mixed("P_nr", share, rupture, ONE_SOURCE.cite("Eq. D.2-4"))
    return w.available("T_c", "tension", (P_y, YIELD, "yielding"), (P_u, RUPTURE, "rupture"))


@clause(ADM, "E.2.2")
def twisting_stress(
    G: Stress, J: Inertia, E: Stress, C_w: Warping, K_z: Number, L_z: Span, A: Area, r_o: Length
) -> Stress:
    """Elastic stress for twisting."""
    F_ez = (G * J + pi**2 * E * C_w / (K_z * L_z) ** 2) / (A * r_o**2)
    return F_ez


@clause(ADM, "Eq. E.2-5")
def _coupled_stress(F_ey: Stress, F_ez: Stress, y_o: Length, r_o: Length) -> Stress:
    """Elastic stress for bending and twisting together."""
    H = 1 - (y_o / r_o) ** 2  # Flexural constant [E.2.2]
    F_e = (F_ey + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_ey * F_ez * H / (F_ey + F_ez) ** 2))
    return F_e


def least_root(F_ez: float, r_o: float, *flexures: tuple[float, float]) -> float:
    """Of Eq. E.2-6. A flexure is an Euler stress, and the shear center's offset along its axis."""

    def left(F: float) -> float:
        return F_ez - F - sum(F**2 * (offset / r_o) ** 2 / (F_e - F) for F_e, offset in flexures)

    return first_root(left, 0.0, min(F_ez, *(F_e for F_e, _ in flexures)) * (1 - 1e-12))


def _flexures(w: Piece, member: Member) -> list[tuple[Value, Value | None]]:
    """The slenderness about each principal axis, with the shear center's offset along that axis."""
    geometry, p = w.geometry, w.section.properties
    x_o, y_o = (0.0, 0.0) if w.section.pitch else geometry.torsion[:2]
    lengths = {"x": (member.K_x, member.L_x), "y": (member.K_y, member.L_y)}
    axes = {
        str(axis): (*lengths[axis], geometry.r[axis], at)
        for axis, at in zip(AXES, (x_o, y_o), strict=True)
    }
    if w.section.pitch:
        del axes["y"]
    found: dict[str, tuple[float, float, Value, float]] = {**axes}
    if p.I_xy:
        K, L = max(lengths.values(), key=lambda pair: pair[0] * pair[1])
        least = w.section.least_inertia
        major = measure("r_max", sqrt((p.I_x + p.I_y - least) / p.A), Length, "Greatest radius")
        angle = atan2(-2 * p.I_xy, p.I_x - p.I_y) / 2
        u_o, v_o = x_o * cos(angle) + y_o * sin(angle), y_o * cos(angle) - x_o * sin(angle)
        found = {"u": (K, L, major, u_o), "v": (K, L, geometry.r_min, v_o)}
    flexures = []
    for axis, (K, L, r, at) in found.items():
        if L:
            note = "Slenderness about " + {"u": "the major axis", "v": "the minor axis"}.get(
                axis, axis
            )
            using = {"K": valued(K, "K"), "L": valued(L, "L", Span), "r": r}
            lamb = w.let(
                f"lamb_{axis}", "{K} * {L} / {r}", note, ADM.cite("E.2.1"), Number, **using
            )
            offset = measure(f"{axis}_o", abs(at), Length, "Centroid to shear center")
            flexures.append((lamb, offset if offset > 1e-3 * r else None))
    return flexures


def _twisting(w: Piece, member: Member, flexures: list[tuple[Value, Value | None]]) -> Value:
    geometry = w.geometry
    using = {"x": geometry.I["x"], "y": geometry.I["y"], "A": geometry.A}
    formula = "({x} + {y}) / {A}"
    if offset := hypot(*geometry.torsion[:2]):
        using["e"], formula = (
            measure("e_o", offset, Length, "Centroid to shear center"),
            "{e}**2 + " + formula,
        )
    r_o = w.let(
        "r_o",
        f"sqrt({formula})",
        "Polar radius of gyration",
        ADM.cite("E.2.2"),
        Length,
        **using,
    )
    F_e = w.run(
        twisting_stress, G, geometry.J, E, geometry.C_w, member.K_z, member.L_z, geometry.A, r_o
    )
    coupled = [
        (
            w.let(
                f"F_e{lamb.symbol[-1]}",
                "pi**2 * {E} / {x}**2",
                "Euler stress",
                ADM.cite("E.2.2"),
                Stress,
                E=E,
                x=lamb,
            ),
            at,
        )
        for lamb, at in flexures
        if at
    ]
    if len(coupled) == 1:
        F_e = w.run(_coupled_stress, coupled[0][0], F_e, coupled[0][1], r_o)
    elif coupled:
        w.log.show(*(at for _, at in coupled))
        F_e = Value(
            "F_e",
            least_root(F_e, r_o, *coupled),
            Stress,
            "Least root, by trial",
            ADM.cite("Eq. E.2-6"),
        )
    return w.let(
        "lamb_z",
        "pi * sqrt({E} / {F})",
        "Slenderness for twisting",
        ADM.cite("Eq. E.2-3"),
        Number,
        E=E,
        F=F_e,
    )


def _slenderness(w: Piece, member: Member) -> Value:
    flexures = _flexures(w, member)
    found = [lamb for lamb, _ in flexures]
    if member.L_z and (w.section.is_open or w.section.shape == "bar"):
        found.append(_twisting(w, member, flexures))
    if len(found) < 2:
        return found[0] if found else Value("lamb", 0.0, Number, "Slenderness, fully braced")
    formula = f"max({', '.join(lamb.symbol for lamb in found)})"
    return w.log.let("lamb", formula, found, "Greatest slenderness", ADM.cite("E.2"), Number)


def _local(w: Piece) -> tuple[Value, Value] | None:
    """The local buckling strength, and the least elastic stress of any element."""
    geometry, across, cited = w.geometry, bool(w.at), ADM.cite("Eq. E.3-1")
    if w.section.shape == "pipe":
        F_c = elements.round_stress(w, across)
        P_n = w.let("P_nl", "{F} * {A}", "Local buckling", cited, Force, F=F_c, A=geometry.A)
        return P_n, elements.round_elastic_stress(w)
    flats, stable = (
        elements.in_column(w),
        all(map(geometry.is_balanced, AXES)) and not geometry.I_xy,
    )
    if not flats and not (across or w.zone):
        return None
    using, terms = {"A": geometry.A}, []
    for i, each in enumerate(flats):
        n, area = each.element.number, sum(plate.b * plate.t for plate in each.plates)
        using[f"F{i}"] = elements.stress(w, each, across, stable=stable)
        using[f"A{i}"] = measure(f"A_{n}", area, Area, f"Area of each {each.element.name}, in all")
        terms.append(f"{{F{i}}} * {{A{i}}}")
    # What lies between the flats is at their junctions, where any seam is likely to be.
    share = w.share(across) if not flats else float(across or bool(w.zone))
    using["F"] = w.mixed(
        "F_cr", share, lambda welded, _: w.one("F_cy", welded), ADM.cite("Eq. B.5-4")
    )
    rest = " - ".join(["{A}", *(f"{{A{i}}}" for i in range(len(flats)))])
    formula = " + ".join([*terms, f"{{F}} * ({rest})"])
    P_n = w.let("P_nl", formula, "Local buckling" if flats else "Yielding", cited, Force, **using)
    return P_n, elements.least_elastic_stress(w, flats) if flats else E


def compression(w: Piece, member: Member) -> Strength:
    A, lamb, cantilever = w.geometry.A, _slenderness(w, member), member.sways_x or member.sways_y

    def column(welded: bool, symbol: str) -> Value:
        constants = w.of("F_cy B_c D_c C_c E", welded)
        return w.run(
            curves.column_stress, lamb, *constants, F_c=symbol, lamb_0="lamb_0" + "w" * welded
        )

    welded = w.buckles_welded(cantilever)
    F_c = w.mixed("F_c", w.share(welded), column, ONE_SOURCE.cite("Eq. E.2-2"))
    cited = (ONE_SOURCE if w.at and not welded else ADM).cite("Eq. E.2-1")
    note = "Member buckling" + ", which welds at held ends do not lower" * bool(w.at and not welded)
    states = [
        (w.let("P_nm", "{F} * {A}", note, cited, Force, F=F_c, A=A), YIELD, "member buckling")
    ]
    if local := _local(w):
        P_nl, F_e = local
        states.append((P_nl, YIELD, P_nl.note.lower()))
        notes = (
            "An element buckles first, so the two interact",
            "Local and member buckling do not interact",
        )
        if (
            lamb
            and F_e is not E
            and w.log.test(f"F_el < {F_c.symbol}", [F_e, F_c], *notes, ADM.cite("E.4"))
        ):
            formula = "(0.85 * pi**2 * {E} / {x}**2 / {F}) ** (1 / 3) * {F} * {A}"
            P_ni = w.let(
                "P_ni",
                formula,
                "Interaction",
                ADM.cite("Eq. E.4-1"),
                Force,
                E=E,
                x=lamb,
                F=F_e,
                A=A,
            )
            states.append((P_ni, YIELD, "local and member buckling"))
    return w.available("P_c", "compression", *states)
