"""`standard: aisi-s100-16`."""

from collections.abc import Sequence
from typing import ClassVar

from calcdoc.errors import InputError
from calcdoc.sections.thin import FormedShape, SectionInput, thin_section
from calcdoc.sections.thin.catalogue import search_catalogue
from calcdoc.standards.aisi_s100_16.connections import OWN_TYPES
from calcdoc.standards.aisi_s100_16.design import FormedMember
from calcdoc.standards.aisi_s100_16.options import Options
from calcdoc.standards.aisi_s100_16.source import AISI, Method
from calcdoc.standards.base import Design, Standard
from calcdoc.units import inch


class AisiS100(Standard[Options]):
    key = "aisi-s100-16"
    source = AISI
    options = Options
    section = SectionInput
    units: ClassVar = {"us": {"moment": "kip*in", "line_load": "plf"}}
    own_types = OWN_TYPES
    combinations = "asce-7-22"
    least_bearing = 1 * inch

    def method(self, options: Options) -> Method:
        return options.method

    def label(self, options: Options) -> str:
        return f"{AISI.name}, {options.method.upper()}"

    def design(self, options: Options, section: str | FormedShape) -> Design:
        return FormedMember(thin_section(section), options)

    def candidates(self, options: Options, family: str) -> Sequence[Design]:
        """Without those too small for the punchouts that are asked for."""
        found, refusal = [], None
        for section in search_catalogue(family):
            try:
                found.append(FormedMember(section, options))
            except InputError as error:
                refusal = error
        if not found:
            hint = "Try S, 600S, 600S162, 600T, 8CS, 8ZS or 800S boxed."
            raise refusal or InputError(f"no formed sections match '{family}'. {hint}")
        return found


STANDARD = AisiS100()
