"""The effective section: its area in compression, and its moduli and inertia in bending."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.record import GEOMETRY, STATICS, Citation, Log, Value
from calcdoc.sections.thin import Flat, Properties
from calcdoc.sections.thin.drawing import thin_drawing
from calcdoc.sections.thin.elements import Point, dot, total
from calcdoc.sections.thin.webs import TOWARD, Face, axis_of
from calcdoc.sections.thin.working import tabulate
from calcdoc.standards.aisi_s100_16.basis import OPPOSITE, Basis, measured, once
from calcdoc.standards.aisi_s100_16.elements import Elements, Field, Loss, flat_width
from calcdoc.standards.aisi_s100_16.source import AISI, cite
from calcdoc.units import Area, Length, Modulus, Stress


class Bent(NamedTuple):
    S_c: Value
    S_t: Value
    """To the compression fiber, and to the tension fiber."""
    I: Value
    clause: Citation


def _removed(losses: Sequence[Loss]) -> list[Flat]:
    return [loss.plate.flat.part(*gap) for loss in losses for gap in loss.gaps]


@once
def area(log: Log, basis: Basis, f: Value) -> Value:
    """With every element at one stress."""
    losses = list(Elements(log, basis, Field(lambda _: f, lambda *_: f), True).losses())
    log.heading("Effective area", 2)
    terms, using = Counter[str](), {"A": basis.gross.A, "t": basis.t}
    for plate, gaps, b in losses:
        if gaps and b:
            # Like flats of a profile may have unlike lips, and so unlike widths under one symbol.
            while abs(using.setdefault(b.symbol, b) - b) > 1e-9 * b:
                b = Value(f"{b.symbol}b", b, Length, b.note, b.clause)
            w = using.setdefault(f"w_{plate.tag}", flat_width(plate))
            terms[f"({w.symbol} - {b.symbol})"] += 1
    lost = " + ".join(f"{n} * " * (n > 1) + term for term, n in terms.items())
    formula = f"A - t * ({lost})" if terms else "A"
    return log.let("A_e", formula, using.values(), "Effective area", AISI.cite("E3.1"), Area)


def _extreme(basis: Basis, face: Face) -> float:
    """How far the section reaches toward a face."""
    edge: float = getattr(basis.piece.box, face)
    return edge * sum(TOWARD[face])


def _field(basis: Basis, face: Face, f: Value, c: Value) -> Field:
    """`f` is at the extreme fiber, and `c` from there to the neutral axis."""
    toward = TOWARD[face]
    extreme = _extreme(basis, face)

    def depth(point: Point) -> float:
        """An outer flange takes the stress of its face."""
        a = extreme - dot(point, toward)
        return a if a > 0.501 * basis.t else 0.0

    def worked(log: Log, point: Point, tag: str) -> Value:
        if not depth(point):
            return f
        a = measured(f"a_{tag}", depth(point), f"From the {face}")
        formula = f"{f.symbol} * (1 - {a.symbol} / {c.symbol})"
        return log.let(f"f_{tag}", formula, (f, a, c), "Stress there", STATICS, Stress)

    return Field(lambda point: f * (1 - depth(point) / c), worked)


def _axis(basis: Basis, face: Face, found: Properties) -> tuple[Value, float]:
    """The neutral axis's depth, and the inertia about it."""
    c = _extreme(basis, face) - dot(found[1:3], TOWARD[face])
    note = f"Neutral axis from the {face}, by iteration"
    return Value("c_e", c, Length, note, STATICS), found.I_x if axis_of(face) == "x" else found.I_y


def _settled(basis: Basis, face: Face, size: Value, is_service: bool) -> tuple[Value, Value]:
    """The fiber's stress and the neutral axis. `size` is that stress, or the service moment."""
    trial, full = Log(recording=False), basis.piece.properties
    c, I = _axis(basis, face, full)
    for _ in range(50):
        note = "Service stress, by iteration"
        f = Value("f_s", size * c / I / basis.count, Stress, note, STATICS) if is_service else size
        losses = list(Elements(trial, basis, _field(basis, face, f, c), not is_service).losses())
        found = total([full, *(part.properties.times(-1) for part in _removed(losses))])
        before, (c, I) = (c, I), _axis(basis, face, found)
        if abs(c / before[0] - 1) < 1e-5 and (not is_service or abs(I / before[1] - 1) < 1e-5):
            break
    return f, before[0]


@once
def bent(log: Log, basis: Basis, face: Face, size: Value, is_service: bool = False) -> Bent:
    """At a stress in the extreme fiber; or under a service moment, without the holes."""
    f, c = _settled(basis, face, size, is_service)
    section, axis, field = basis.piece, axis_of(face), _field(basis, face, f, c)
    losses = list(Elements(log.trial(), basis, field, not is_service).losses())
    removed, cited = _removed(losses), cite("F3.1", *(each.width for each in losses if each.gaps))
    if removed or not is_service:
        if is_service:
            log.show(f, c)
        list(Elements(log, basis, field, not is_service).losses())
    if not removed:
        S_c, S_t = (basis.modulus(log.trial(), each) for each in (face, OPPOSITE[face]))
        log.note("The section is fully effective.", AISI.cite("App. 1"))
        return Bent(S_c, S_t, getattr(basis.gross, f"I_{axis}"), cited)
    log.heading("Effective section", 2)
    rows = [("Full section", section.properties)]
    for loss in losses:
        name = section.label([loss.plate.flat]).lower()
        rows += [(f"Less, in {name}", part.properties.times(-1)) for part in _removed([loss])]
    mark = "d" if is_service else "e"
    _, centre, I = tabulate(log, section, axis, "Effective section", rows, mark)
    if log.draws and not is_service:
        at = section.box.top - centre if axis == "x" else section.box.left + centre
        drawn = {"removed": removed, "axis": (axis, at), "caption": "Effective section"}
        log.figure(thin_drawing(section, log.display, **drawn))  # type: ignore[arg-type]

    def modulus(symbol: str, to: Face, word: str) -> Value:
        (arm, using), note = basis.arm(to, centre), f"Effective modulus, in {word}"
        on = log.trial() if is_service else log
        return on.let(symbol, f"{I.symbol} / {arm}", [I, *using], note, GEOMETRY, Modulus)

    S_c, S_t = modulus("S_e", face, "compression"), modulus("S_et", OPPOSITE[face], "tension")
    return Bent(S_c, S_t, I, cited)
