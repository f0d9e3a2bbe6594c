"""Appendix 2.2: the elastic buckling stresses that a finite strip analysis gives."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from calcdoc.record import Log, OutOfRange, Value
from calcdoc.record.figures import Curve, Drawing, Label, Line, LogPlot, Mark, Point, Shape
from calcdoc.record.source import Worked
from calcdoc.sections.thin import Bend, ThinSection
from calcdoc.sections.thin.plates import panels
from calcdoc.sections.thin.variants import thinned
from calcdoc.sections.thin.webs import Face, axis_of
from calcdoc.standards.aisi_s100_16 import distortion
from calcdoc.standards.aisi_s100_16.basis import Basis, once
from calcdoc.standards.aisi_s100_16.materials import MU, E
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.units import Length, Stress

if TYPE_CHECKING:
    from calcdoc.analysis.signature import Mode, Signature

_STRIPS = AISI.cite("App. 2.2")


class Elastic(NamedTuple):
    """Stresses in the extreme compression fiber of the full section."""

    local: Value
    distortional: Value | None
    length: Value | None
    """The distortional half-wavelength."""


def _solved(basis: Basis, section: ThinSection, face: Face | None) -> "Signature":
    from calcdoc.analysis.signature import signature

    springs = basis.springs.top, basis.springs.bottom
    return signature(section, face, (float(E), float(MU)), springs)


def can_distort(basis: Basis, face: Face | None) -> bool:
    """Whether an edge stiffener or an intermediate one is in compression."""
    section, full = basis.piece, basis.piece.properties
    folds = [e for panel in panels(section) for rib in panel.ribs for e in rib]
    for sheet in section.sheets:
        bends = [element for element in sheet.elements if isinstance(element, Bend)]
        if not sheet.closed and len(bends) > 2:
            folds += [bends[0], bends[-1]]
    if not face:
        return bool(folds)
    sign, index = 1 if face in ("top", "right") else -1, 2 if axis_of(face) == "x" else 1
    return any(sign * (fold.properties[index] - full[index]) > 0 for fold in folds)


def _distortional(basis: Basis, face: Face | None, found: "Signature") -> tuple["Mode", str] | None:
    if mode := found.distortional:
        return mode, "a minimum"
    if can_distort(basis, face):
        if basis.is_lipped and face in (None, "top", "bottom"):
            L_crd = distortion.critical_length(Log(recording=False), basis, bool(face))
            return found.at(L_crd), "no minimum, so read at the half-wavelength of App. 2.3"
        return found.most_distorted, "no minimum, so the lowest point where the folds distort most"
    opened = (sheet.elements for sheet in basis.piece.sheets if not sheet.closed)
    outstands = (chain[end] for chain in opened for end in (0, -1))
    if any(min(map(found.stress, each.points)) > 0 for each in outstands):
        return found.local[0], "the local mode again, as the flange has no lip"
    return None


@once
def elastic(log: Log, basis: Basis, face: Face | None) -> Elastic:
    """Without holes."""
    log.heading("Elastic buckling, by finite strips", 2)
    try:
        found = _solved(basis, basis.piece, face)
        modes = {"Local": found.local, "Distortional": _distortional(basis, face, found)}
    except ArithmeticError:
        raise OutOfRange("The finite strip analysis found no buckling load.", _STRIPS) from None
    known = {name: each for name, each in modes.items() if each}
    if log.draws and basis.options.curves:
        log.figure(_curve(log, found, face, {name: mode for name, (mode, _) in known.items()}))
        log.figure(_shapes(found, {name: mode for name, (mode, _) in known.items()}))
    stresses = []
    for name, (mode, rule) in known.items():
        at = log.display.text(mode.length, Length, 3)
        log.note(f"{name} buckling, in half-waves of {at}: {rule}.", _STRIPS)
        stresses.append(_stress(f"F_cr{name[0].lower()}", mode.stress, f"{name} buckling stress"))
    log.show(*stresses)
    if "Distortional" not in known:
        return Elastic(stresses[0], None, None)
    length = known["Distortional"][0].length
    return Elastic(
        stresses[0], stresses[1], Value("L_crd", length, Length, "Half-wavelength", Worked(_STRIPS))
    )


def _stress(symbol: str, stress: float, note: str) -> Value:
    return Value(symbol, stress, Stress, note, Worked(_STRIPS))


def _on_full(basis: Basis, other: ThinSection, face: Face | None, stress: float) -> float:
    """The stress that the same force or moment causes in the full section."""

    def size(section: ThinSection) -> float:
        found, box = section.properties, basis.piece.box
        if not face:
            return found.A
        if axis_of(face) == "x":
            return found.I_x / abs(getattr(box, face) - found.y)  # type: ignore[no-any-return]
        return found.I_y / abs(getattr(box, face) - found.x)  # type: ignore[no-any-return]

    return stress * size(other) / size(basis.piece)


@once
def local_at_hole(log: Log, basis: Basis, face: Face) -> Value:
    """From the net section, in half-waves no longer than the hole."""
    assert basis.holes
    mode = _solved(basis, basis.net, face).least_within(basis.holes.L_h)
    note = "Local buckling of the net section, as a stress on the full one"
    return _stress("F_crh", _on_full(basis, basis.net, face, mode.stress), note)


@once
def distortional(log: Log, basis: Basis, face: Face | None) -> tuple[Value, Value] | None:
    """The stress and the half-wavelength, by either procedure and with any holes."""
    closed_form = basis.is_lipped and face in (None, "top", "bottom")
    if basis.by_widths and closed_form:
        log.heading("Distortional buckling", 2)
        return distortion.buckling_stress(log, basis, face)
    if basis.is_pipe or (basis.takes_widths(face) and not can_distort(basis, face)):
        return None
    _, F_crd, L_crd = elastic(log, basis, face)
    if not (F_crd and L_crd):
        return None
    log.heading("Distortional buckling", 2)
    if not (basis.holes and basis.is_lipped):
        return F_crd, L_crd
    if basis.holes.L_h > 0.9 * L_crd:
        if closed_form:
            log.note("A punchout fills the half-wave, so the closed form is used.", _STRIPS)
            return distortion.buckling_stress(log, basis, face)
        raise OutOfRange("The punchouts are as long as the distortional half-wave.", _STRIPS)
    section = thinned(basis.piece, float(distortion.web_thickness(log, basis, L_crd)))
    stress = _on_full(basis, section, face, _solved(basis, section, face).at(L_crd).stress)
    note = "Distortional buckling with that web, as a stress on the full section"
    return _stress("F_crdh", min(stress, F_crd), note), L_crd


def _curve(log: Log, found: "Signature", face: Face | None, modes: dict[str, "Mode"]) -> LogPlot:
    length, stress = log.display.unit(Length), log.display.unit(Stress)
    highest = 2.5 * max(mode.stress for mode in modes.values())
    every = sorted((*found.curve, *found.minima), key=lambda mode: mode.length)
    first = next(n for n, mode in enumerate(every) if mode.stress < highest)
    points = tuple((m.length / length, m.stress / stress) for m in every[max(first - 1, 0) :])
    names: dict[tuple[float, float], list[str]] = {}
    for name, mode in modes.items():
        names.setdefault((mode.length / length, mode.stress / stress), []).append(name)
    action = f"bending, with the {face} in compression" if face else "compression"
    return LogPlot(
        f"Signature curve in {action} ({len(found.strips)} strips)",
        f"Half-wavelength, {length.label}",
        f"Buckling stress, {stress.label}",
        (Curve(points),),
        tuple(Mark(at, " and ".join(each).capitalize()) for at, each in names.items()),
    )


def _shapes(found: "Signature", modes: dict[str, "Mode"]) -> Drawing:
    box, scale = found.section.box, 0.12 * min(found.size, 3 * found.section.depth)
    step = box.right - box.left + 0.7 * found.size
    shapes: list[Shape] = []
    for n, (name, mode) in enumerate(modes.items()):
        shapes += _outlines(found, [(n * step, 0.0)] * len(found.nodes), "dashed")
        shapes += _outlines(
            found,
            [(n * step + scale * x, scale * y) for x, y in mode.shape.round(4).tolist()],
            "heavy",
        )
        at = n * step + (box.left + box.right) / 2, box.bottom - 1.2 * scale
        shapes.append(Label(at, name, "below"))
    return Drawing(
        "Buckled shapes", tuple(shapes), "small" if step < 2 * found.section.depth else "medium"
    )


def _outlines(
    found: "Signature", moves: Sequence[Point], style: Literal["dashed", "heavy"]
) -> Iterator[Line]:
    """One line for each run of strips."""
    runs: list[list[Point]] = []
    last = None
    for strip in found.strips:
        ends = ((strip.start, moves[strip.first]), (strip.end, moves[strip.second]))
        start, end = ((x + dx, y + dy) for (x, y), (dx, dy) in ends)
        if strip.first != last:
            runs.append([start])
        runs[-1].append(end)
        last = strip.second
    return (Line(tuple(run), style) for run in runs)
