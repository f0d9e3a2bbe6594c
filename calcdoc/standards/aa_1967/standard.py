"""`standard: aa-1967`."""

from typing import Any

from calcdoc.errors import InputError
from calcdoc.sections.extruded import ShapeInput, cross_section
from calcdoc.standards.aa_1967.options import Options
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aluminum.own_types import OwnTypes
from calcdoc.standards.base import Design, Standard

_TYPES = {
    "allowable-stress": ("allowable_stress", "AllowableStressInput"),
    "allowable-stress-table": ("stress_table", "TableInput"),
    "bolted-joint": ("joints.fastened", "BoltedJoint"),
    "riveted-joint": ("joints.fastened", "RivetedJoint"),
    "stitch-spacing": ("joints.stitching", "StitchInput"),
    "fillet-weld": ("joints.fillet_weld", "FilletWeldInput"),
    "load-test": ("load_test", "LoadTestInput"),
}


class Aluminum(Standard[Options]):
    key = "aa-1967"
    source = AA
    options = Options
    section = ShapeInput
    own_types = OwnTypes(__package__, _TYPES)

    def label(self, options: Options) -> str:
        return f"{AA.name}, {options.structure}"

    def design(self, options: Options, section: Any) -> Design:
        from calcdoc.standards.aa_1967.design import AluminumDesign

        try:
            shape = cross_section(section)
        except InputError as error:
            raise InputError(str(error), "section", *error.path) from None
        return AluminumDesign(options, shape)


STANDARD = Aluminum()
