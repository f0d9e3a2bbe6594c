"""This edition's clauses, as the shared mechanics ask for them."""

from collections.abc import Mapping
from typing import ClassVar

from calcdoc.record import Citation, Log, Value
from calcdoc.standards.cold_formed.rules import AnyClause, Purpose, Rules, Topic, as_value, work
from calcdoc.standards.is_801_1975 import clauses
from calcdoc.standards.is_801_1975.source import HANDBOOK, IS_801, SECONDARY
from calcdoc.units import ksc

CITES: dict[Topic, Citation] = {
    "scope": HANDBOOK.cite("Section 1, 2.2"),
    "properties": IS_801.cite("5.2"),
    "width": IS_801.cite("5.2.1.1"),
    "sub-element": IS_801.cite("5.2.1.2"),
    "edge stiffener": IS_801.cite("5.2.2.1"),
    "rib": IS_801.cite("5.2.2.2"),
    "flat width": SECONDARY.cite("5.2.3"),
    "curling": IS_801.cite("5.2.3(d)"),
    "web depth": SECONDARY.cite("5.2.4"),
    "shear lag": SECONDARY.cite("5.2.5"),
    "basic": IS_801.cite("6.1"),
    "wind": SECONDARY.cite("6.1.2"),
    "unstiffened": IS_801.cite("6.2"),
    "lateral": IS_801.cite("6.3"),
    "shear": IS_801.cite("6.4.1"),
    "web bending": SECONDARY.cite("6.4.2"),
    "web interaction": SECONDARY.cite("6.4.3"),
    "crippling": SECONDARY.cite("6.5"),
    "Q": IS_801.cite("6.6.1.1"),
    "column": IS_801.cite("6.6.1"),
    "slenderness": SECONDARY.cite("6.6.3"),
    "interaction": IS_801.cite("6.7"),
    "pipe": SECONDARY.cite("6.8"),
    "braces": SECONDARY.cite("8.2.1"),
    "box": IS_801.cite("8.3"),
}


class Rules801(Rules):
    cites: ClassVar[Mapping[Topic, Citation]] = CITES
    stress_root = clauses.stress_root
    least_inertia = clauses.least_inertia
    least_lip = clauses.least_lip
    stiffener_share = clauses.stiffener_share
    curling = clauses.curling
    pipe_limit = clauses.pipe_limit
    web_buckling = clauses.web_buckling
    web_interaction = clauses.web_interaction
    self_stiffening = 0
    reduces_wide_lipped_flanges = True
    wind_narrows_widths = False

    def width(self, purpose: Purpose, is_tube: bool) -> AnyClause:
        if purpose == "load":
            return clauses.tube_load_width if is_tube else clauses.load_width
        return clauses.tube_deflection_width if is_tube else clauses.deflection_width

    def unstiffened(self, log: Log, w: Value, t: Value, is_angle_strut: bool) -> Value:
        F_y, f_b = self.steel.F_y, self.steel.f_b
        s_y = work(log, clauses.yield_root, F_y)
        if F_y < 2320 * ksc * (1 - 1e-9) and 530 / s_y < w / t <= 25:
            return work(log, clauses.mild_unstiffened_stress, w, t, F_y, s_y, f_b)
        return work(log, clauses.unstiffened_stress, w, t, F_y, s_y, f_b, is_angle_strut)

    def shear_stress(self, log: Log, h: Value, t: Value) -> tuple[Value, Value]:
        s_y = work(log, clauses.yield_root.citing(CITES["shear"]), self.steel.F_y)
        F_vb, F_v = log.run(clauses.shear_stress, h, t, self.steel.F_y, s_y)
        return as_value(F_vb), as_value(F_v)

    def greatest_shear(self, log: Log) -> Value:
        return work(log, clauses.greatest_shear, self.steel.F_y)

    def crippling(self, log: Log, N: Value, h: Value, t: Value, R: Value, at_end: bool) -> Value:
        return work(log, clauses.crippling, N, h, t, R, self.steel.F_y, at_end)

    def restrained_crippling(self, log: Log, N: Value, t: Value, at_end: bool) -> Value:
        return work(log, clauses.restrained_crippling, N, t, self.steel.F_y, at_end)
