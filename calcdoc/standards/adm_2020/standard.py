"""`standard: adm-2020`."""

from collections.abc import Sequence
from typing import Any, Literal

from calcdoc.errors import InputError
from calcdoc.sections.extruded.catalogue import aluminum_family
from calcdoc.sections.extruded.custom import AnyShape, any_section
from calcdoc.standards.adm_2020.options import Options
from calcdoc.standards.adm_2020.source import ADM
from calcdoc.standards.aluminum.own_types import OwnTypes
from calcdoc.standards.base import Design, Standard

_TYPES = {
    "fillet-weld": ("joints.fillet_weld", "FilletWeld"),
    "screwed-joint": ("joints.screws", "ScrewedJoint"),
    "riveted-joint": ("joints.fastened", "RivetedJoint"),
    "bolted-joint": ("joints.fastened", "BoltedJoint"),
    "pinned-joint": ("joints.fastened", "PinnedJoint"),
}


class Adm2020(Standard[Options]):
    key = "adm-2020"
    source = ADM
    options = Options
    section = AnyShape
    combinations = "asce-7-22"
    own_types = OwnTypes(__package__, _TYPES, implied=False)

    def method(self, options: Options) -> Literal["asd", "lrfd"]:
        return options.method

    def label(self, options: Options) -> str:
        return f"{ADM.name}, {options.method.upper()}"

    def design(self, options: Options, section: Any) -> Design:
        from calcdoc.standards.adm_2020.design import AdmDesign

        try:
            shape = any_section(section)
        except InputError as error:
            raise InputError(str(error), "section", *error.path) from None
        is_plain = isinstance(section, str) and not (
            options.strength or (options.welded and options.welded.seams)
        )
        return AdmDesign(options, shape, shape.name.split()[0] if is_plain else None)

    def candidates(self, options: Options, family: str) -> Sequence[Design]:
        """Those that the alloy is made in."""
        from calcdoc.standards.adm_2020.design import AdmDesign

        if options.strength:
            raise InputError("belongs to one section, so cannot go with 'lightest'.", "strength")
        found, refusals = [], []
        for shape in aluminum_family(family):
            try:
                found.append(AdmDesign(options, shape, family))
            except InputError as error:
                refusals.append(error)
        if not found:
            raise refusals[0]
        return found


STANDARD = Adm2020()
