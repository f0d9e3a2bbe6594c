"""H.1 and H.3: forces that act together."""

from collections.abc import Sequence

from calcdoc.record import Check, Citation, Log, Value
from calcdoc.standards.adm_2020 import axial, elements, flexure, second_order, shear
from calcdoc.standards.adm_2020.geometry import measure
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE, YIELD
from calcdoc.standards.adm_2020.working import Strength, valued
from calcdoc.standards.aluminum.geometry import AXES, Axis
from calcdoc.standards.demands import Forces, Member
from calcdoc.ties import least
from calcdoc.units import Force, Length, Moment, Number

Term = tuple[Value, Value]
"""A required strength, and the available one."""


def tension(w: Piece, member: Member) -> Strength:
    return w.once(("tension", member), lambda: axial.tension(w, member))


def compression(w: Piece, member: Member) -> Strength:
    return w.once(("compression", member), lambda: axial.compression(w, member))


def shearing(w: Piece, member: Member, along: Axis) -> Strength:
    along = "y" if w.section.is_round else along
    return w.once(("shear", member.length, along), lambda: shear.shear(w, member, along))


def twisting(w: Piece, member: Member) -> Strength:
    return w.once(("torsion", member.length), lambda: shear.torsion(w, member))


def shears(w: Piece, forces: Forces) -> list[tuple[Axis, Value]]:
    """By direction. A round section takes their resultant."""
    V, V_x = valued(forces.shear, "V", Force), valued(forces.shear_x, "V_x", Force)
    if V and V_x and w.section.is_round:
        return [
            (
                "y",
                w.let(
                    "V_r", "sqrt({y}**2 + {x}**2)", "Resultant shear", "statics", Force, y=V, x=V_x
                ),
            )
        ]
    pairs: tuple[tuple[Axis, Value], ...] = ("y", V), ("x", V_x)
    return [(along, size) for along, size in pairs if size]


def _moment(log: Log, w: Piece, member: Member, forces: Forces, axis: Axis) -> Value:
    if forces.compression and second_order.amplifies(log, w, forces):
        return second_order.required_moment(w, member, forces, axis)
    return valued(getattr(forces, f"moment_{axis}"), f"M_{axis}", Moment)


def interaction(
    w: Piece, symbol: str, cited: Citation, linear: Sequence[Term], *squared: Sequence[Term]
) -> Value:
    using: dict[str, Value] = {}

    def added(terms: Sequence[Term]) -> str:
        texts = []
        for required, available in terms:
            n = len(using)
            using.update({f"r{n}": required, f"a{n}": available})
            texts.append(f"{{r{n}}} / {{a{n}}}")
        return " + ".join(texts)

    parts = [added(linear), *(f"({added(terms)})**2" for terms in squared if terms)]
    return w.let(symbol, " + ".join(filter(None, parts)), "Interaction", cited, Number, **using)


def axial_term(w: Piece, member: Member, forces: Forces) -> list[Term]:
    if not (P := forces.compression or forces.tension):
        return []
    P_c = (compression if forces.compression else tension)(w, member)
    return [(valued(P, "P_r", Force), P_c.value)]


def check(log: Log, w: Piece, member: Member, forces: Forces) -> None:
    """With torsion, the member's ratios stand for the stresses of H.3, on the safe side."""
    terms = axial_term(w, member, forces)
    for axis in AXES:
        if getattr(forces, f"moment_{axis}"):
            M_c = flexure.strength(w, member, forces, axis).value
            terms.append((_moment(log, w, member, forces, axis), M_c))
    if forces.torsion:
        sheared = [(V, shearing(w, member, along).value) for along, V in shears(w, forces)]
        sheared.append((valued(forces.torsion, "M_t", Moment), twisting(w, member).value))
        total, title = (
            interaction(w, "R_H", ONE_SOURCE.cite("H.3"), terms, sheared),
            "Torsion with other forces",
        )
    else:
        total = interaction(w, "R_H", ADM.cite("Eq. H.1-1"), terms)
        action = "Compression" if forces.compression else "Tension"
        is_axial = forces.compression or forces.tension
        title = f"{action} and bending" if is_axial else "Bending about both axes"
    log.check("combined", title, total, 1.0, total.clause)


def _web_terms(
    w: Piece, forces: Forces, axis: Axis, M: Value
) -> tuple[list[Term], list[Term]] | None:
    """The stresses in the walls that carry the shear, as the forces that would exhaust them."""
    bending, across, A = flexure.bending_of(w, forces, axis), bool(w.at), w.geometry.A
    if w.section.shape == "pipe":
        F_b, c = elements.round_stress(w, across, bending), w.geometry.wall[0]
        F_c = elements.round_stress(w, across) if forces.compression else None
    else:
        webs = [each for each in elements.in_beam(w, bending) if not each.is_uniform]
        if not webs:
            return None
        web = least(
            webs, lambda each: elements.stress(w.quiet, each, across, bending) / each.edges[1]
        )
        F_b = elements.stress(w, web, across, bending)
        c = measure("c_cw", web.edges[1], Length, "To the web's edge")
        flat = next(each for each in elements.in_column(w) if web.plates[0] in each.plates)
        F_c = elements.stress(w, flat, across) if forces.compression else None
    pushed, bent, cited = list[Term](), list[Term](), ADM.cite("B.5")
    if F_c:
        P_n = w.let("P_nv", "{F} * {A}", "Force at the wall's own stress", cited, Force, F=F_c, A=A)
        pushed = [
            (
                valued(forces.compression, "P_r", Force),
                w.available("P_cv", "force", (P_n, YIELD, "")).value,
            )
        ]
    if M:
        M_n = w.let(
            "M_nv",
            "{F} * {I} / {c}",
            "Moment at the wall's own stress",
            cited,
            Moment,
            F=F_b,
            I=bending.I,
            c=c,
        )
        bent = [(M, w.available("M_cv", "moment", (M_n, YIELD, "")).value)]
    return pushed, bent


def check_web(
    log: Log, w: Piece, member: Member, forces: Forces, along: Axis, sheared: Term
) -> None:
    """H.3, in the walls that carry a shear."""
    axis: Axis = "x" if along == "y" else "y"
    M = valued(getattr(forces, f"moment_{axis}"), f"M_{axis}", Moment)
    if not (M or forces.compression) or (w.section.shape == "angle" and not w.section.doubled):
        return
    if not _web_terms(w.quiet, forces, axis, M):
        return
    is_amplified = bool(M and forces.compression) and second_order.amplifies(log, w, forces)
    log.heading("With the other stresses" + ", to second order" * is_amplified, 2)
    M = _moment(log, w, member, forces, axis) if M else M
    pushed, bent = _web_terms(w, forces, axis, M) or ([], [])
    if w.section.shape == "pipe":
        total = interaction(w, "R_v", ADM.cite("Eq. H.3-2"), pushed + bent, [sheared])
    else:
        total = interaction(w, "R_v", ONE_SOURCE.cite("Eq. H.3-1"), pushed, bent, [sheared])
    log.check("combined-shear", "Shear with other stresses", total, 1.0, total.clause)


def unstable(log: Log, name: str, error: second_order.Unstable) -> None:
    cited = log.cite(ONE_SOURCE.cite("C.2"))
    log.add_check(Check(name, "Stability", cited, "fail", case=log.case, reason=str(error)))
