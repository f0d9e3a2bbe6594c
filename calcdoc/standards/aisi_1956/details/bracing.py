"""Sections 4.3 and 5: what holds a channel, a zee or a stud in line."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.record import Log, Value, clause
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.working import Gross
from calcdoc.standards.aisi_1956.design import Design1956
from calcdoc.standards.aisi_1956.details.connections import WELDS
from calcdoc.standards.aisi_1956.details.edition import EDITION, Shaped
from calcdoc.standards.aisi_1956.options import Options
from calcdoc.standards.aisi_1956.source import AISI_1956
from calcdoc.standards.base import Design
from calcdoc.standards.cold_formed.details import brace_loads, braces, channels, studs
from calcdoc.standards.cold_formed.details.edition import Upright
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Area, Inertia, Length, Stiffness, Stress, psi

cite = AISI_1956.cite

_STUD_COEFFICIENTS = {"Grade C": 4.5, "Grade B": 3.7, "Grade A": 2.6}


class JoinedChannels(Shaped, channels.JoinedChannels):
    """The welds that join two channels back to back as a beam."""

    @model_validator(mode="after")
    def _is_loaded(self) -> Self:
        if not self.is_beam:
            raise InputError("give 'line' or 'point': this edition has a rule for beams only.")
        return self


class WallStud(Shaped, studs.WallStud):
    """A load-bearing stud, with its x axis along the wall and sheathing on both faces."""


class BeamBracing(Shaped, brace_loads.BeamBracing):
    """The braces that keep a single channel or zee beam from twisting."""


@clause(AISI_1956, "4.3")
def plain_shear_centre(w: Length, h: Length) -> Length:
    """Shear center from the mid-plane of the web."""
    m = w**2 / (2 * w + h / 3)
    return m


@clause(AISI_1956, "4.3")
def lipped_shear_centre(w: Length, h: Length, t: Length, d: Length, I_x: Inertia) -> Length:
    """Shear center from the mid-plane of the web.

    The manual prints w h² for w h t, which does not give a length.
    """
    m = w * h * t / (4 * I_x) * (w * h + 2 * d * (h - d))
    return m


@clause(AISI_1956, "5.1(c)")
def graded_stiffness(C_k: Stress, a: Length, A: Area, I_2: Inertia) -> Stiffness:
    """Least modulus of support."""
    k_min = C_k * a * A**2 / I_2
    return k_min


@clause(AISI_1956, "5.1(c)")
def least_stiffness(f_y: Stress, a: Length, A: Area, I_2: Inertia) -> Stiffness:
    """Least modulus of support."""
    k_min = f_y**2 * a * A**2 / (240_000_000 * psi * I_2)
    return k_min


def _shear_centre(log: Log, channel: Upright) -> float:
    w = log.run(channels.projection.citing(cite("4.3")), channel.flange, channel.t)
    if channel.lip is None:
        return log.run(plain_shear_centre, w, channel.depth)
    channel.show(log, "x")
    return log.run(lipped_shear_centre, w, channel.depth, channel.t, channel.lip, channel.I_x)


def _stud(section: ThinSection, spec: WallStud) -> Design:
    return Design1956(section, Options.model_construct(material=spec.material, role="stud"))


def _least_stiffness(log: Log, stud: Gross, steel: SheetSteel, a: Value) -> float:
    grade = steel.name
    if grade not in _STUD_COEFFICIENTS:
        return log.run(least_stiffness, steel.F_y, a, stud.A, stud.I_y)
    C_k = Value("C_k", _STUD_COEFFICIENTS[grade] * psi, Stress, f"For {grade}", cite("5.1(c)"))
    return log.run(graded_stiffness, C_k, a, stud.A, stud.I_y)


CHANNELS = channels.Rules(WELDS, cite("4.3"), _shear_centre)
STUDS = studs.Rules(
    EDITION, cite("5.1(b)"), cite("5.1(c)"), cite("5.1(d)"), _stud, _least_stiffness
)
BRACES = braces.Rules(EDITION, cite("5.2.1"), cite("5.2.2"), _shear_centre)
