"""`standard: simplified-asd`."""

from collections.abc import Collection, Iterable, Sequence

from calcdoc.record import Log, OutOfRange
from calcdoc.sections.rolled import CHANNELS, I_SHAPES, rolled_family
from calcdoc.standards.base import AllowableStress, Bounds, Design, Standard
from calcdoc.standards.demands import Forces, LimitState, Member
from calcdoc.standards.simplified_asd import clauses
from calcdoc.standards.simplified_asd.clauses import NOTES
from calcdoc.standards.steel import CHANNEL_TWIST, E, RolledDesign, SteelInput, catalogue_shape


class Options(AllowableStress):
    material: SteelInput
    """A grade such as A992, or `{Fy: 50 ksi}`."""


class Beam(RolledDesign):
    def shown(self, states: Collection[LimitState]) -> Iterable[str]:
        return ("d", "b_f", "t_f", "t_w", "h_tw", "Z_x", "I_x")

    def bounds(self) -> Bounds:
        return Bounds(0.6 * self.steel.F_y * self.shape["Z_x"], rigidity=E * self.shape["I_x"])

    def _require_open_shape(self) -> None:
        if self.family not in (*I_SHAPES, *CHANNELS):
            raise OutOfRange(
                "This method covers I shapes and channels. Use aisc-360-22.", NOTES.name
            )

    def bending_x(self, log: Log, member: Member, forces: Forces) -> None:
        self._require_open_shape()
        shape, F_y = self.shape, self.steel.F_y
        Z_req = log.run(clauses.required_modulus, forces.moment_x, F_y)
        log.publish(Z_req)
        # Buckling can only lower the strength, so a section that is too small fails regardless.
        if Z_req <= shape["Z_x"] * (1 + 1e-9):
            b: float = shape["b_f"]
            if self.family in I_SHAPES:
                b = log.run(clauses.flange_outstand, b)
            log.run(clauses.require_compact, b, shape["t_f"], shape["h_tw"], E, F_y)
            if forces.segment.length:
                log.run(clauses.require_braced, forces.segment.length, shape["r_y"], E, F_y)
        if self.family in CHANNELS:
            log.require(CHANNEL_TWIST)
        log.check("bending-x", "Bending", Z_req, shape["Z_x"], NOTES.cite("bending"))
        if member.net_area:
            reason = "This method covers sections without holes. Use aisc-360-22."
            log.not_checked("bending-x", "Bending, at the holes", reason, NOTES)

    def _outside(self, log: Log, member: Member, forces: Forces) -> None:
        reason = "This method covers bending about x and shear only. Use aisc-360-22"
        twisted = ", which checks hollow sections in torsion" if forces.torsion else ""
        raise OutOfRange(f"{reason}{twisted}.", NOTES.name)

    tension = compression = bending_y = torsion = combined = bearing = _outside

    def shear(self, log: Log, member: Member, forces: Forces) -> None:
        self._require_open_shape()
        if forces.shear_x:
            reason = "This method covers shear in the web only. Use aisc-360-22."
            log.not_checked("shear-x", "Shear along x", reason, NOTES)
        if forces.shear:
            shape, is_i_shape = self.shape, self.family in I_SHAPES
            F_v = log.run(clauses.shear_stress, shape["h_tw"], E, self.steel.F_y, is_i_shape)
            V_a = log.run(clauses.shear_capacity, F_v, shape["d"], shape["t_w"])
            log.check("shear", "Shear", forces.shear, V_a, NOTES.cite("shear"))


class SimplifiedAsd(Standard[Options]):
    key = "simplified-asd"
    source = NOTES
    options = Options
    hot_rolled = True
    by_size = True

    def design(self, options: Options, section: str) -> Design:
        return Beam(catalogue_shape(section), options.material)

    def candidates(self, options: Options, family: str) -> Sequence[Design]:
        return [Beam(shape, options.material) for shape in rolled_family(family)]


STANDARD = SimplifiedAsd()
