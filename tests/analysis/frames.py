"""Frames for the solver alone, in kips and inches."""

import numpy as np

from calcdoc.analysis.beam import Beam
from calcdoc.analysis.frame import Frame, Rigidities
from calcdoc.analysis.frame_loads import Placed, added_waves, end_loads
from calcdoc.analysis.plane import Bar

E = 29_000
PIN, ROLLER, WALL = (True, True), (False, True), (True, False)
RIGID, HINGED = (False, False), (True, True)


class Analysed:
    """To second order. A member is its joints, A, I and hinges."""

    def __init__(self, joints, members, supports, loads, fixed=(), stiffness=1, **more):
        bars, hinges = tuple(Bar(*m[:2]) for m in members), tuple(m[4] for m in members)
        self.frame = Frame(tuple(joints), bars, supports, frozenset(fixed), hinges, **more)
        self.rigid = Rigidities(*(stiffness * E * np.array([m[2:4] for m in members], float).T))
        self.placed = Placed(self.frame, [loads])
        self.first = self.frame.first_order(self.rigid, self.placed.loads)
        self.second = self.frame.second_order(self.rigid, self.placed.loads, self.first)
        self.stable = bool(self.second.stable[0])
        self.moved, self.axial = self.second.moved[0], self.second.axial[0]

    def response(self, bar):
        """As the checks see the bar."""
        L, ends, rho = self.frame.lengths[bar], self.second.moments[0, bar], self.second.rho[0, bar]
        added = added_waves(self.placed.loads.waves[0, bar], ends, rho)
        loads = [*self.placed.span_loads(bar, [1]), *end_loads(L, ends, added, rho)]
        return Beam((0.0, L), ("pin", "pin")).solve(loads)

    def moment(self, bar):
        return abs(self.response(bar).peak("moment").value)

    def deflection(self, bar):
        return abs(self.response(bar).peak("deflection").value) / self.rigid.EI[bar]

    @property
    def load_factor(self):
        return self.frame.load_factor(self.rigid, self.placed.loads, self.first)[0]
