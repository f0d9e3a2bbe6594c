"""`standard: aisc-360-22`."""

from collections.abc import Sequence

from calcdoc.sections.fabricated import Fabricated, FabricatedShape, SteelSection
from calcdoc.sections.rolled import rolled_family
from calcdoc.standards.aisc_360_22 import direct
from calcdoc.standards.aisc_360_22.basis import AISC, Method
from calcdoc.standards.aisc_360_22.connections import TYPES
from calcdoc.standards.aisc_360_22.design import AiscDesign
from calcdoc.standards.aisc_360_22.options import Options
from calcdoc.standards.base import Design, DirectAnalysis, Standard
from calcdoc.standards.steel import catalogue_shape


class Aisc360(Standard[Options]):
    key = "aisc-360-22"
    source = AISC
    options = Options
    section = SteelSection
    own_types = TYPES
    hot_rolled = True
    by_size = True
    combinations = "asce-7-22"

    def method(self, options: Options) -> Method:
        return options.method

    def direct_analysis(self, options: Options) -> DirectAnalysis:
        return direct.rules(options.method)

    def label(self, options: Options) -> str:
        return f"{AISC.name}, {options.method.upper()}"

    def design(self, options: Options, section: str | Fabricated) -> Design:
        shape = catalogue_shape(section) if isinstance(section, str) else FabricatedShape(section)
        return AiscDesign(shape, options)

    def candidates(self, options: Options, family: str) -> Sequence[Design]:
        return [AiscDesign(shape, options) for shape in rolled_family(family)]


STANDARD = Aisc360()
