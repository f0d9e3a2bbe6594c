"""`type: bolted-joint`: edge distance, net section, bearing and bolt shear."""

from collections.abc import Callable
from dataclasses import dataclass
from math import pi
from typing import Any

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Calculation, Citation, Log, Value, clause
from calcdoc.record.figures import Arrow, Dimension, Drawing, Line, Marker, Shape
from calcdoc.record.items import literal
from calcdoc.standards.cold_formed.details.bolt_inputs import BoltedJoint, Part
from calcdoc.standards.cold_formed.details.edition import Edition
from calcdoc.standards.cold_formed.details.forces import design_force, increased
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Area, Display, Force, Length, Number, Stress


@dataclass(frozen=True)
class Rules:
    edition: Edition
    edge: Citation
    net: Citation
    bearing: Citation
    shear: Citation
    hole: Callable[[Log, Value], float]
    """The usual hole for a bolt."""
    tearing_stress: Callable[[Log, SheetSteel], float]
    net_stress: Callable[[Log, SheetSteel, Value, float, int], float]
    """Allowable, from the diameter, the spacing, and the rows that share the force at a section."""
    bearing_stress: Callable[[Log, SheetSteel], float]
    shear_stress: Callable[[Log, Any], float]
    net_depends_on_rows: bool = False
    least_force: Callable[[Log, Any, float], float] = lambda log, spec, P: P


@clause(STATICS)
def bolt_force(P: Force, n: Number) -> Force:
    """Force on one bolt."""
    R = P / n
    return R


@clause(GEOMETRY)
def shank_area(d: Length) -> Area:
    """Area of a bolt's shank."""
    A_b = pi * d**2 / 4
    return A_b


@clause(STATICS)
def bolt_shear(F_v: Stress, n_s: Number, A_b: Area) -> Force:
    """Allowable shear on one bolt."""
    R_v = n_s * A_b * F_v
    return R_v


@clause(STATICS)
def least_distance(d: Length, R: Force, F: Stress, t: Length) -> Length:
    """Least distance in the line of stress."""
    e_min = max(1.5 * d, R / (F * t))
    return e_min


@clause(GEOMETRY)
def clear_distance(p: Length, d: Length) -> Length:
    """Clear distance between bolts."""
    p_c = p - d
    return p_c


@clause(GEOMETRY)
def net_area(A_g: Area, n_h: Number, d_h: Length, t: Length) -> Area:
    """Net area."""
    A_n = A_g - n_h * d_h * t
    return A_n


@clause(STATICS)
def net_tension(P: Force, A_n: Area) -> Stress:
    """Tension on the net section."""
    f_t = P / A_n
    return f_t


@clause(STATICS)
def last_row_tension(P: Force, n_r: Number, A_n: Area) -> Stress:
    """Tension on the net section at the last row."""
    f_t = P / (n_r * A_n)
    return f_t


@clause(STATICS)
def bearing(R: Force, n_l: Number, d: Length, t: Length) -> Stress:
    """Bearing stress."""
    f_p = R / (n_l * d * t)
    return f_p


class _Joint:
    def __init__(self, rules: Rules, log: Log, spec: BoltedJoint) -> None:
        self.rules, self.log, self.spec = rules, log, spec
        log.heading("Bolts and force")
        log.figure(_drawing(spec, log.display))
        self.steel = rules.edition.shown_steel(log, spec)
        self.d = log.given("d", spec.diameter, Length, "Bolt diameter")
        n = log.given("n", spec.bolts, Number, "Number of bolts")
        self.P = rules.least_force(log, spec, design_force(log, spec, rules.edition.connections))
        if spec.hole is None:
            self.d_h = rules.hole(log, self.d)
        else:
            self.d_h = log.given("d_h", spec.hole, Length, "Hole diameter")
        self.R = log.run(bolt_force, self.P, n)
        log.publish(self.R)

    def _allowed(self, stress: float) -> Value:
        return increased(self.log, self.spec, stress, self.rules.edition.wind)

    def shear(self) -> None:
        log, spec = self.log, self.spec
        log.heading("Shear on the bolts")
        if spec.shear_area is None:
            log.require("Keep the bolts' threads clear of the shear planes.")
            A_b = log.run(shank_area, self.d)
        else:
            A_b = Value("A_b", spec.shear_area, Area, "Shear area of a bolt")
        if spec.shear_stress is None:
            F_v, cited = self.rules.shear_stress(log, spec), self.rules.shear
        else:
            F_v = Value("F_v", spec.shear_stress, Stress, "Allowable shear stress")
            cited = STATICS.cite()
        n_s = Value("n_s", spec.shear_planes, Number, "Shear planes")
        R_v = log.run(bolt_shear.citing(cited), self._allowed(F_v), n_s, A_b)
        log.publish(R_v)
        log.check("bolt-shear", "Bolt shear", self.R, R_v, cited)

    def distances(self) -> None:
        log, spec, cited = self.log, self.spec, self.rules.edge
        log.heading("End distance and pitch" if spec.pitch else "End distance")
        t = Value("t", min(p.thickness for p in spec.parts), Length, "Thinnest connected sheet")
        F = self._allowed(self.rules.tearing_stress(log, self.steel))
        e_min = log.run(least_distance.citing(cited), self.d, self.R, F, t)
        log.publish(e_min)
        e = log.given("e", spec.end_distance, Length, "End distance")
        log.check("end-distance", "End distance", e_min, e, cited)
        if spec.pitch:
            p_c = log.run(clear_distance, Value("p", spec.pitch, Length, "Pitch"), self.d)
            log.check("pitch", "Clear distance between bolts", e_min, p_c, cited)

    def part(self, index: int, part: Part) -> None:
        log, spec, rules = self.log, self.spec, self.rules
        name = literal(part.name) or f"part {index + 1}"
        log.heading(f"Net section and bearing: {name}")
        t = log.given("t", part.thickness, Length, "Thickness")
        n_l = log.given("n_l", part.layers, Number, "Layers")
        rules.edition.scope(log, t)
        A_g, s = self._width(part, t, n_l)
        n_h = Value("n_h", part.holes or spec.across * part.layers, Number, "Holes in the section")
        A_n = log.run(net_area, A_g, n_h, self.d_h, t)
        if A_n <= 0:
            raise InputError("the holes leave no net section.", "parts", index)
        log.publish(A_n, f"A_n_{index + 1}")

        log.case = name
        F_t = self._allowed(rules.net_stress(log, self.steel, self.d, s, spec.rows))
        log.check("net-section", "Net section", log.run(net_tension, self.P, A_n), F_t, rules.net)
        if spec.rows > 1 and rules.net_depends_on_rows:
            # The last row has the least force, but the lowest allowable stress too.
            log.case = f"{name}, last row"
            n_r = Value("n_r", spec.rows, Number, "Rows of bolts")
            f_t = log.run(last_row_tension, self.P, n_r, A_n)
            F_t = self._allowed(rules.net_stress(log, self.steel, self.d, s, 1))
            log.check("net-section", "Net section", f_t, F_t, rules.net)
        log.case = name
        F_p = self._allowed(rules.bearing_stress(log, self.steel))
        log.check(
            "bearing", "Bearing", log.run(bearing, self.R, n_l, self.d, t), F_p, rules.bearing
        )
        log.case = ""

    def _width(self, part: Part, t: Value, n_l: Value) -> tuple[Value, Value]:
        """The gross area, and the width of sheet that one bolt takes."""
        log, lone = self.log, "Width of sheet at a lone bolt"
        if part.width:
            b = log.given("b", part.width, Length, "Width")
            A_g = log.let("A_g", "n_l * b * t", [n_l, b, t], "Gross area", GEOMETRY, Area)
        else:
            A_g = log.given("A_g", part.gross_area, Area, "Gross area")
        if part.spacing:
            return A_g, log.given("s", part.spacing, Length, "Spacing across the force")
        if part.width:
            return A_g, log.let("s", "b", [b], lone, self.rules.net, Length)
        return A_g, log.let("s", "A_g / (n_l * t)", [A_g, n_l, t], lone, self.rules.net, Length)


def _drawing(spec: BoltedJoint, display: Display) -> Drawing:
    """The first part laid out flat, with its end on the left."""
    part, e, p = spec.parts[0], spec.end_distance, spec.pitch or 0.0
    width, s = part.gross_area / (part.thickness * part.layers), part.spacing or 0.0
    xs = [e + p * row for row in range(spec.rows)]
    ys = [s * (line - (spec.across - 1) / 2) for line in range(spec.across)]
    far, half = xs[-1] + max(2 * e, 0.8 * width), width / 2
    shapes: list[Shape] = [
        Line(((far, half), (0, half), (0, -half), (far, -half))),
        Line(((far, -half), (far, half)), "dashed"),
        *(Marker((x, y), "hole") for x in xs for y in ys),
        Dimension((0, half), (e, half), display.text(e, Length)),
        Arrow((far - 0.05 * width, 0), (1, 0), "P"),
    ]
    if spec.rows > 1:
        shapes.append(Dimension((xs[1], -half), (e, -half), display.text(p, Length)))
    if spec.across > 1:
        shapes.append(Dimension((0, ys[0]), (0, ys[1]), display.text(s, Length)))
    return Drawing(f"Bolts in {literal(part.name) or 'part 1'}, laid flat", tuple(shapes))


def run(rules: Rules, log: Log, spec: BoltedJoint) -> Calculation:
    joint = _Joint(rules, log, spec)
    log.assume("The force is a tension through the centroid of the bolts, which share it equally.")
    if len(spec.parts) == 1:
        log.require("Check the other part joined; it must be no thinner.")
    joint.shear()
    joint.distances()
    for index, part in enumerate(spec.parts):
        joint.part(index, part)
    return log.finish(material=joint.steel.name)
