"""Table B4.1-1: the proportions within which the factors of Chapters E to H may be used."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.record import Log
from calcdoc.record.expression import holds
from calcdoc.sections.thin import Bend
from calcdoc.sections.thin.elements import dot
from calcdoc.sections.thin.folds import Panel
from calcdoc.sections.thin.plates import lip_depth, panels
from calcdoc.sections.thin.webs import TOWARD, Face, webs
from calcdoc.standards.aisi_s100_16.basis import Basis
from calcdoc.standards.aisi_s100_16.source import AISI, RATIONAL, Factors
from calcdoc.units import Stress, ksi

DEEPEST = 200
"""A web's h/t. Higher limits are given for stiffened webs and for direct strength, but no source
confirms them."""


class Limit(NamedTuple):
    name: str
    found: float
    most: float

    @property
    def is_met(self) -> bool:
        return holds(self.found, "<=", self.most)


def _of_panel(basis: Basis, panel: Panel, is_web: bool) -> Iterator[Limit]:
    ratio = max(flat.length / flat.t for flat in panel.flats)
    is_lipped = any(edge.is_stiffener for edge in panel.edges)
    if any(edge.kind == "free" for edge in panel.edges):
        yield Limit("Unstiffened element, `w / t`", ratio, 60)
    elif is_web:
        yield Limit("Web in bending, `h / t`", ratio, DEEPEST)
    elif is_lipped:
        yield Limit("Edge-stiffened element, `w / t`", ratio, 60 if basis.by_widths else 160)
        low, high = panel.extent(panel.direction)
        yield Limit("Lip over flange, out to out", lip_depth(panel) / (high - low), 0.7)
    else:
        yield Limit("Stiffened element, `w / t`", ratio, 500)
    if panel.ribs:
        where, most = ("an edge-stiffened", 2) if is_lipped else ("a stiffened", 4)
        yield Limit(f"Stiffeners in {where} element", len(panel.ribs), most)


def _limits(basis: Basis, face: Face | None) -> Iterator[Limit]:
    """For the elements that bending toward `face` compresses, or for all."""
    section = basis.piece
    if basis.is_pipe:
        return
    in_webs = {flat for web in webs(section, face) for flat in web.flats} if face else set()
    for panel in panels(section):
        if not face or panel.extent(TOWARD[face])[1] > dot(section.properties[1:3], TOWARD[face]):
            yield from _of_panel(basis, panel, panel.flats[0] in in_webs)
    radii = (bend.radius / bend.t for bend in section.elements if isinstance(bend, Bend))
    yield Limit("Bend, `R_i / t`", max(radii, default=0), 10 if basis.by_widths else 20)


def _other_reason(basis: Basis) -> str:
    if basis.piece.joints:
        return "the section is built up of several sheets"
    if holds(basis.F_y, ">=", (80 if basis.by_widths else 95) * ksi):
        return "the yield stress is too high"
    return ""


def factors(basis: Basis, usual: Factors, face: Face | None) -> Factors:
    def is_within() -> bool:
        return not _other_reason(basis) and all(each.is_met for each in _limits(basis, face))

    within = basis.memo.once(Log(recording=False), ("B4.1", face), is_within)
    return usual if within else RATIONAL


def state(log: Log, basis: Basis, faces: Sequence[Face | None]) -> None:
    """Print the worst of each proportion, and whether the usual factors stand."""
    every = sorted((each for face in faces for each in _limits(basis, face)), key=lambda x: x.found)
    worst = sorted({each.name: each for each in every}.values())
    if worst:
        rows = [(*each, "Within" if each.is_met else "Beyond") for each in worst]
        columns: list[str | tuple[str, object]] = [
            "Proportion",
            ("Greatest", float),
            ("Limit", float),
            "",
        ]
        log.table("Limits for the usual factors", columns, rows, AISI.cite("Table B4.1-1"))
    beyond = "" if all(each.is_met for each in worst) else "its proportions are beyond Table B4.1-1"
    if faces and (reason := beyond or _other_reason(basis)):
        log.assume(f"It takes the factors of a rational analysis (B4.2), as {reason}.")


def check_steel(log: Log, basis: Basis) -> None:
    F_y, F_u, cited = basis.F_y, basis.F_u, AISI.cite("A3.1")
    if (F_u and holds(F_u, "<", 1.08 * F_y)) or (not F_u and holds(F_y, ">=", 80 * ksi)):
        reason = (
            "A steel whose `F_u / F_y` is below 1.08, such as Grade 80, has low ductility. Give "
            "the reduced strengths of A3.1.2 or A3.1.3 as Fy alone, where those sections allow it."
        )
        log.not_checked("ductility", "Ductility", reason, cited)
    elif not F_u:
        least = log.display.text(1.08 * F_y, Stress)
        log.assume(f"The steel is ductile (A3.1), with a tensile strength of at least {least}.")
