"""Look a section up in every catalogue."""

from calcdoc.record import Log, Value
from calcdoc.sections.rolled import PROPERTIES, is_metric, rolled_shape, search_rolled
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.catalogue import catalogue_section, is_formed, search_catalogue
from calcdoc.sections.thin.working import Gross, dimensions, weight


def find_sections(query: str) -> dict[str, list[Value]]:
    """The properties of each section that matches. If none does, the error suggests a name."""
    if is_formed(query):
        formed = search_catalogue(query) or [catalogue_section(query)]
        return {section.name: _formed_properties(section) for section in formed}
    shapes = search_rolled(query) or [rolled_shape(query)]
    by_metric_name = is_metric(query)
    return {
        shape.both_names if by_metric_name else shape.name: [
            shape[key] for key in PROPERTIES if key in shape
        ]
        for shape in shapes
    }


def _formed_properties(section: ThinSection) -> list[Value]:
    gross, log = Gross(section), Log(recording=False)
    return [
        weight(section),
        gross.A,
        *dimensions(section),
        *(gross.I_x, gross.modulus(log, "x"), gross.r_x),
        *(gross.I_y, gross.modulus(log, "y"), gross.r_y),
        *(gross.I_xy, gross.least_radius(log), *gross.torsion),
    ]
