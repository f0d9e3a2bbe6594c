"""I1: the connectors of two channels that act as one member."""

from collections.abc import Collection

from calcdoc.record import Log, Value
from calcdoc.standards.aisi_s100_16.basis import Basis
from calcdoc.standards.aisi_s100_16.buckling import connectors
from calcdoc.standards.aisi_s100_16.prism import prism
from calcdoc.standards.aisi_s100_16.source import ONE_SOURCE
from calcdoc.standards.demands import LimitState, Member
from calcdoc.units import Length, Number


def _most(log: Log, basis: Basis, member: Member, states: Collection[LimitState]) -> list[Value]:
    found = []
    if "bending-x" in states:
        L = Value("L", member.length, Length, "Length")
        cited = ONE_SOURCE.cite("I1.1")
        found.append(log.let("a_b", "L / 6", [L], "Greatest spacing in a beam", cited, Length))
    if "compression" in states and member.L_y:
        both, cited = prism(log.trial(), basis)[0], ONE_SOURCE.cite("I1.2")
        lengths = (member.K_x * member.L_x, both.I_x), (member.K_y * member.L_y, both.I_y)
        ratio = max(length / (I / both.A) ** 0.5 for length, I in lengths)
        lamb = Value("lamb_p", ratio, Number, "Governing slenderness of the pair", "statics")
        using, note = (lamb, basis.gross.r_y), "Greatest spacing in a column"
        found.append(log.let("a_c", "0.5 * lamb_p * r_y", using, note, cited, Length))
        log.require(
            "Design each connector for 2.5 % of the pair's strength, and join the ends by welds as "
            "long as the pair is wide, or by fasteners at 4 diameters over 1.5 times that (I1.2)."
        )
    return found


def check_connectors(
    log: Log, basis: Basis, member: Member, states: Collection[LimitState]
) -> None:
    a, is_given = connectors(basis), bool(basis.options.connectors)
    limits = _most(log, basis, member, states)
    for most in limits if is_given else ():
        log.check("connector-spacing", "Connector spacing", a, most, most.clause, is_limit=True)
    spacing = log.display.text(a if is_given else min([a, *limits]), Length, 3)
    log.require(
        f"Join the two channels near both flanges every {spacing} or less, with connectors that "
        "share each load and reaction between them (I1.1)."
    )
