"""A formed section in a sheet steel: what every limit state starts from."""

from abc import abstractmethod
from collections.abc import Collection
from functools import cached_property

from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.sections.thin import Bend, ThinSection
from calcdoc.sections.thin.drawing import thin_drawing
from calcdoc.sections.thin.forms import form
from calcdoc.sections.thin.working import Gross, weight
from calcdoc.standards.base import Bounds, Design
from calcdoc.standards.cold_formed.memo import Memo
from calcdoc.standards.cold_formed.options import FormedOptions
from calcdoc.standards.cold_formed.rules import Rules, work
from calcdoc.standards.cold_formed.stiffeners import Plates, geometric
from calcdoc.standards.cold_formed.webs import Webs
from calcdoc.standards.demands import LimitState, Member
from calcdoc.ties import greatest
from calcdoc.units import Length, Number

ROUNDEST_CORNER = 10
"""In thicknesses: a bend of larger radius is a curved element, which may buckle as a tube does."""


class Basis(Design):
    def __init__(self, section: ThinSection, rules: Rules, options: FormedOptions) -> None:
        self.section, self.rules, self.options = section, rules, options
        self.steel, self.cites, self.memo = rules.steel, rules.cites, Memo()
        self.name, self.family, self.material = section.name, section.family, self.steel.name
        self.weight, self.depth = weight(section), section.depth
        self.nests = section.shape in ("zee", "lipped-zee")

    @cached_property
    def gross(self) -> Gross:
        return Gross(self.section)

    @cached_property
    def plates(self) -> Plates:
        return Plates(self.section, self.rules)

    @abstractmethod
    def beyond_scope(self, t: float) -> str:
        """Why a sheet this thick is outside the edition, if it is."""

    def bounds(self) -> Bounds:
        full, highest = self.section.properties, 0.82 * self.steel.F_y
        moment = highest * full.I_x / (self.depth / 2)
        return Bounds(moment, highest * full.A, self.steel.E * full.I_x)

    def axial_rigidity(self) -> float:
        return self.steel.E * self.section.properties.A

    def describe(self, log: Log, member: Member, states: Collection[LimitState]) -> None:
        self.introduce(log)
        if {"compression", "bending-y"} & {*states} and not self.section.pitch:
            self.about_y(log)

    def introduce(self, log: Log) -> None:
        section, gross = self.section, self.gross
        log.heading(f"Section and material: {self.name}, {self.material}")
        if log.recording:
            log.figure(thin_drawing(section, log.display))
        gross.show_dimensions(log)
        self.steel.show(log)
        gross.show(log, "x")
        if section.pitch:
            pitch = log.display.text(section.pitch, Length)
            log.assume(f"Properties and forces are for one pitch, {pitch}, of a continuous sheet.")
        if section.joints:
            log.require(
                "Fasten the parts to act as one (type joined-channels or connector-spacing)."
            )

    def about_y(self, log: Log) -> None:
        self.memo.once(log, "y", lambda: self.gross.show(log, "y"))

    def requirements(self, log: Log, member: Member, states: Collection[LimitState]) -> None:
        self.check_proportions(log, states)

    def check_proportions(self, log: Log, states: Collection[LimitState]) -> None:
        if reason := self.beyond_scope(max(sheet.t for sheet in self.section.sheets)):
            log.not_checked("thickness", "Thickness", reason, self.cites["scope"])
        if {"bending-x", "bearing"} & {*states}:
            Webs(self.plates, "top").check_depth(log)
        if {*states} - {"tension"}:
            self._check_curves(log)

    def _check_curves(self, log: Log) -> None:
        bends = (element for element in self.section.elements if isinstance(element, Bend))
        bend = greatest(bends, key=lambda each: each.mean_radius / each.t)
        is_pipe, cite = form(self.section) == "pipe", self.cites["pipe"]
        if not is_pipe and bend.mean_radius <= ROUNDEST_CORNER * bend.t:
            return
        D_m = geometric("D_m", 2 * bend.mean_radius, Length, "Mean diameter of the curved wall")
        t = self.plates.t(bend)
        ratio = log.let("lamb_D", f"D_m / {t.symbol}", [D_m, t], "Wall ratio", GEOMETRY, Number)
        limit: Value = work(log, self.rules.pipe_limit, self.steel.F_y)
        if is_pipe or ratio <= limit:
            log.check("wall-ratio", "Diameter to thickness", ratio, limit, cite, is_limit=True)
        else:
            reason = "A curved element is more slender than a tube may be. There is no rule for it."
            log.not_checked("wall-ratio", "Curved element", reason, cite)
