"""`type: bolted-joint` and `type: riveted-joint`."""

import math
from functools import cached_property
from itertools import combinations
from math import pi, sqrt

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, INPUT, STATICS, Calculation, Log, Value, clause
from calcdoc.standards.aa_1967.basis import reduced, state_basis, state_filler, tabulated
from calcdoc.standards.aa_1967.fatigue import check_cycles
from calcdoc.standards.aa_1967.joints import net_section
from calcdoc.standards.aa_1967.joints.drawing import joint_drawing
from calcdoc.standards.aa_1967.joints.fasteners import HOT_DRIVEN, SHEAR, TENSION, Bolt, Rivet
from calcdoc.standards.aa_1967.joints.inputs import BoltedJoint, Joint, RivetedJoint
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stresses import Stresses
from calcdoc.ties import greatest
from calcdoc.units import Area, Force, Length, Number, Stress, inch

__all__ = ["BoltedJoint", "RivetedJoint", "run"]

PUNCHING = inch / 32
"""Added to a punched hole in the net section."""


@clause(STATICS)
def _eccentric_share(P: Force, n: Number, e_P: Length, x: Length, y: Length, J: Area) -> Force:
    """On the worst fastener, by the elastic method."""
    R = sqrt((P / n + P * e_P * y / J) ** 2 + (P * e_P * x / J) ** 2)
    return R


@clause(AA, "5.1.8")
def long_grip_factor(G: Length, D: Length) -> Number:
    """Reduction for the long grip."""
    k_g = min(1 / (1 / 2 + G / (9 * D)), 1)
    return k_g


@clause(AA, "5.1.3")
def _shear_load(m: Number, d: Length, F_v: Stress) -> Force:
    """Allowable shear on one fastener."""
    R_v: Force = m * pi * d**2 / 4 * F_v
    return R_v


class FastenedJoint:
    def __init__(self, log: Log, spec: Joint) -> None:
        self.log, self.spec, self.fastener = log, spec, spec.fastener
        part, gusset = spec.part, spec.gusset
        path = ("gusset", "material") if gusset.material else ("material",)
        self.part = Stresses(log, Metal(spec.material, [part.thickness]), spec.structure)
        metal = Metal(gusset.material or spec.material, [gusset.thickness], path)
        self.gusset = Stresses(log, metal, spec.structure)
        self.holes = [hole for hole in spec.places if hole[1] > 0]
        self.n = Value("n", len(self.holes), Number, f"Number of {spec.FASTENER}s")
        self.D = Value(
            "D", self.fastener.diameter, Length, f"{spec.FASTENER.capitalize()} diameter"
        )
        cited = INPUT if self.fastener.hole else AA.cite("6.4")
        self.d_h = Value("d_h", spec.hole, Length, "Hole diameter", cited)
        self.t = Value("t", part.thickness, Length, "Part, thickness")
        self.t_g = Value("t_g", gusset.thickness, Length, "Gusset, thickness")
        self.e_g = Value("e_g", gusset.edge, Length, "Gusset, to its edge")
        self.widths = [Value("b", part.width or 0, Length, "Part, width")]
        if part.legs:
            legs = zip(("b_1", "b_2"), part.legs, ("Connected leg", "Outstanding leg"), strict=True)
            self.widths = [Value(symbol, size, Length, note) for symbol, size, note in legs]
        self.T = Value("T", spec.tension, Force, "Tension")
        self.P = Value("P", spec.compression, Force, "Compression")

    def let(self, symbol: str, formula: str, note: str, clause: str, *using: float) -> Value:
        known = [self.n, self.D, self.d_h, self.t, self.t_g, self.e_g, self.part["n_u"], *using]
        return self.log.let(symbol, formula, known, note, AA.cite(clause))

    def listed(self, symbol: str, in_ksi: float, what: str) -> Value:
        note = f"{self.fastener.alloy}, {what}"
        return tabulated(self.log, self.spec.structure, symbol, in_ksi, note, "Table 5.1.1b")

    def strength(self, of: Stresses, number: int, symbol: str) -> Value:
        """The gusset's is worked only if it differs from the part's."""
        welded, found = self.spec.welded, self.part.strength(number, self.spec.welded, symbol)
        if Stresses(self.log.trial(), of.metal, of.structure).strength(number, welded) == found:
            return found
        return of.strength(number, welded, f"{symbol}_g")

    def load(self, force: Value) -> Value:
        return reduced(self.log, force) if self.spec.wind_or_earthquake else force

    @cached_property
    def eccentricity(self) -> float:
        spec, middle = self.spec, sum(y for _, y in self.holes) / self.n
        if spec.eccentricity is not None:
            return spec.eccentricity
        return round(abs(middle - spec.part.width / 2), 9) if spec.part.width else 0.0

    @cached_property
    def edges(self) -> tuple[Value, Value]:
        """To the end of the part, and to its nearest side."""
        part, places = self.spec.part, self.spec.places
        sides = [
            part.legs[y < 0] - abs(y) if part.legs else min(y, (part.width or 0) - y)
            for _, y in places
        ]
        end = Value("e_1", min(x for x, _ in places), Length, "Part, to its end", GEOMETRY)
        return end, Value("e_2", min(sides), Length, "Part, to its side", GEOMETRY)

    def root(self) -> Value:
        bolt = self.fastener
        assert isinstance(bolt, Bolt)
        if bolt.root_diameter:
            return Value("d_r", bolt.root_diameter, Length, "Root diameter")
        if not (threads := bolt.coarse_threads):
            raise InputError("this size has no standard coarse thread. Give root_diameter.", "bolt")
        note = f"Root diameter, {threads} threads to the inch"
        return self.let("d_r", f'D - "1.299 in" / {threads}', note, "5.1.3")

    def share(self) -> Value | None:
        """The force on the worst fastener; None if the fasteners cannot carry it."""
        log, force = self.log, max(self.T, self.P)
        if self.spec.transferred:
            force = Value("Q", self.spec.transferred, Force, "Force through the fasteners")
        force = self.load(force)
        if not self.eccentricity:
            return log.let("R", f"{force.symbol} / n", [force, self.n], "On each", STATICS)
        x_c, y_c = (sum(each) / self.n for each in zip(*self.holes, strict=True))
        arms = [(abs(x - x_c), abs(y - y_c)) for x, y in self.holes]
        if len(arms) == 1:
            reason = "One fastener cannot resist the moment of an eccentric force."
            log.not_checked("shear", "Fastener shear", reason, AA.cite("5.1.5"))
            return None
        log.require("Check the part for the moment of the eccentric force (5.1.5).")
        e_P = Value("e_P", self.eccentricity, Length, "Eccentricity", AA.cite("5.1.5"))
        J = Value("J", sum(x * x + y * y for x, y in arms), Area, "Σ r² of the group", GEOMETRY)
        x, y = greatest(
            arms, key=lambda arm: _eccentric_share(force, self.n, e_P, arm[0], arm[1], J)
        )
        x = Value("x", x, Length, "Worst one, along", GEOMETRY)
        y = Value("y", y, Length, "Worst one, across", GEOMETRY)
        R = log.run(_eccentric_share, force, self.n, e_P, x, y, J)
        assert isinstance(R, Value)
        return R

    @cached_property
    def grip(self) -> list[Value]:
        """The factor for a long grip, if there is one."""
        G = Value("G", self.spec.grip or self.spec.thickness, Length, "Grip", GEOMETRY)
        if isinstance(self.fastener, Rivet) and G > 6 * self.D:
            self.log.require("Make sure that these long rivets fill their holes (5.1.8).")
        if not self.log.test(
            "G > 4.5 * D", [G, self.D], "Long grip", "Short grip", AA.cite("5.1.8")
        ):
            return []
        k_g = self.log.run(long_grip_factor, G, self.D)
        assert isinstance(k_g, Value)
        return [k_g]

    def shear(self, R: Value, d_e: Value) -> Value:
        log, fastener, spec = self.log, self.fastener, self.spec
        is_bolt = isinstance(fastener, Bolt)
        F_v = self.listed("F_v", SHEAR[spec.FASTENER][fastener.alloy], "shear")
        m = Value("m", max(spec.part.count, spec.gusset.count), Number, "Shear planes")
        threaded = isinstance(fastener, Bolt) and fastener.threads == "included"
        if is_bolt and not threaded:
            log.require("Keep the threads out of the shear planes.")
        R_v = log.run(_shear_load, m, self.root() if threaded else d_e, F_v)
        if self.grip:
            R_v = self.let("R_vg", "k_g * R_v", "With the long grip", "5.1.8", R_v, *self.grip)
        log.check("shear", "Fastener shear", R, R_v, AA.cite("5.1.1"))
        assert isinstance(R_v, Value)
        return R_v

    def bearing(self, R: Value, d_e: Value) -> None:
        spec, (e_1, e_2) = self.spec, self.edges
        edge = "min(e_1, e_2)" if self.eccentricity else "e_1"
        sunk = self.fastener.countersink if isinstance(self.fastener, Rivet) else None
        h_c = Value("h_c", sunk or 0, Length, "Countersink")
        for name, tag, stresses, own, other, e in (
            ("part", "", self.part, spec.part, spec.gusset, edge),
            ("gusset", "_g", self.gusset, spec.gusset, spec.part, "e_g"),
        ):
            F = self.strength(stresses, 5, "F_5")
            length = f"(t{tag} - h_c / 2)" if sunk and other.count == 1 else f"t{tag}"
            formula = "k_g * " * bool(self.grip) + "2 * " * (own.count == 2)
            formula += f"{d_e.symbol} * {length} * {F.symbol}"
            # Compression along the line of the holes presses away from the end.
            if spec.tension or self.eccentricity:
                formula += f" * min({e} / (2 * D), 1)"
            note, using = f"Allowable bearing in the {name}", (d_e, F, h_c, e_1, e_2, *self.grip)
            R_b = self.let(f"R_b{tag}", formula, note, "5.1.4, 5.1.11", *using)
            self.log.check("bearing", f"Bearing in the {name}", R, R_b, AA.cite("3.4.5"))

    def pull(self, pull: float, shear: tuple[Value, Value] | None) -> None:
        log, table = self.log, AA.cite("Table 5.1.1b")
        N = self.load(Value("N", pull, Force, "Pull on the bolts"))
        F = self.listed("F_tb", TENSION[self.fastener.alloy], "tension")
        formula = "k_g * " * bool(self.grip) + "n * pi * d_r**2 / 4 * F_tb"
        N_a = self.let("N_a", formula, "Allowable pull", "5.1.1", self.root(), F, *self.grip)
        log.check("bolt-tension", "Bolt tension", N, N_a, table)
        log.require("Check the part and the gusset for bending under the pull.")
        if shear:
            formula = f"{N.symbol} / N_a + R / {shear[1].symbol}"
            note = "Added, as the edition has no rule for the two together"
            U = self.let("U", formula, note, "2.2", N, N_a, *shear)
            log.check("combined", "Bolt tension with shear", U, 1.0, AA.cite("2.2"))

    def net_sections(self, chain: list[tuple[float, float]], d_n: float) -> None:
        log, spec, cited = self.log, self.spec, AA.cite("3.4.1")
        hole = self.d_h
        if d_n != spec.hole:
            hole = self.let("d_n", 'd_h + "1 in" / 32', "Deducted for a punched hole", "5.1.6")
        b_h = net_section.deduction(log, chain, hole)
        A_n = net_section.net_area(log, spec, [self.t, *self.widths], b_h)
        log.publish(A_n)
        F, T = self.part.strength(1, spec.welded, "F_t"), self.load(self.T)
        log.check(
            "tension",
            "Net section",
            T,
            self.let("T_a", "F_t * A_n", "Allowable", "3.4.1", F, A_n),
            cited,
        )
        if spec.gusset.width:
            b_g = Value("b_g", spec.gusset.width, Length, "Gusset, width")
            F = self.strength(self.gusset, 1, "F_t")
            formula = "2 * " * (spec.gusset.count == 2) + f"(b_g - b_h) * t_g * {F.symbol}"
            T_g = self.let("T_a_g", formula, "Allowable in the gusset", "5.1.6", b_g, b_h, F)
            log.check("tension", "Net section of the gusset", T, T_g, cited)

    def limit(self, name: str, title: str, less: float, more: float, clause: str) -> None:
        self.log.check(name, title, less, more, AA.cite(clause), is_limit=True)

    def details(self) -> None:
        spec, is_bolt = self.spec, isinstance(self.fastener, Bolt)
        flat = [spec.flattened(hole) for hole in spec.places]
        if len(flat) > 1:
            nearest = min(math.dist(a, b) for a, b in combinations(flat, 2))
            s = Value("s", nearest, Length, "Between the nearest holes", GEOMETRY)
            s_min = self.let("s_min", "2.5 * D" if is_bolt else "3 * D", "Least spacing", "5.1.9")
            self.limit("spacing", "Spacing", s_min, s, "5.1.9")
        e = self.let("e", "min(e_1, e_2, e_g)", "Nearest edge", "5.1.11", *self.edges)
        e_min = self.let("e_min", "1.5 * D", "Least edge distance", "5.1.11")
        self.limit("edge-distance", "Edge distance", e_min, e, "5.1.11")
        if self.fastener.hole:
            largest = self.let("d_max", self.largest_hole, "Largest hole", "6.4")
            self.limit("hole-size", "Hole size", self.d_h, largest, "6.4")
        if self.fastener.punched:
            self.limit("punching", "Thickness punched", max(self.t, self.t_g), self.d_h, "6.4")

    @property
    def largest_hole(self) -> str:
        if isinstance(self.fastener, Bolt):
            return 'D + "1 in" / 16'
        return "1.07 * D" if self.fastener.alloy in HOT_DRIVEN else "1.04 * D"

    def run(self) -> Calculation:
        log, spec, pull = self.log, self.spec, getattr(self.spec, "pull", 0.0)
        d_n = spec.hole + self.fastener.punched * PUNCHING
        flat = [spec.flattened(hole) for hole in spec.places]
        chain = net_section.weakest_chain(flat, d_n) if spec.tension else []
        for stresses in (self.part, self.gusset):
            state_basis(log, stresses.metal, spec.structure)
        if spec.welded:
            state_filler(log, self.part.metal)
        if spec.wind_or_earthquake:
            log.require("Check the joint for the forces without wind or earthquake too (2.3.2).")
        if spec.compression or not spec.gusset.width:
            log.require("Design the gusset, and the member beyond the joint.")
        log.heading(f"Joint: {self.fastener.alloy} {spec.FASTENER}s in {self.part.metal.name}")
        log.figure(joint_drawing(spec, chain, log.display))
        log.show(*filter(None, (self.T, self.P)), self.n, self.D, self.d_h, *self.widths, self.t)
        log.show(self.t_g, *self.edges, self.e_g)
        log.heading(f"{spec.FASTENER.capitalize()}s")
        sheared = None
        if (spec.tension or spec.compression) and (R := self.share()):
            d_e = self.D
            if isinstance(self.fastener, Rivet):
                d_e = self.let(
                    "d_e", f"min(d_h, {self.largest_hole})", "Effective diameter", "5.1.2"
                )
            log.publish(R)
            sheared = R, self.shear(R, d_e)
        if pull:
            self.pull(pull, sheared)
        if sheared:
            log.heading("Bearing")
            self.bearing(sheared[0], d_e)
        if spec.tension:
            log.heading("Net section")
            self.net_sections(chain, d_n)
        log.heading("Spacing, edges and holes")
        self.details()
        check_cycles(log, spec.cycles, spec.welded)
        size = log.display.text(self.D, Length)
        return log.finish(
            section=f"{len(self.holes)} × {size} {spec.FASTENER}{'s' * (self.n > 1)}",
            material=self.part.metal.name,
        )


def run(log: Log, spec: Joint) -> Calculation:
    return FastenedJoint(log, spec).run()
