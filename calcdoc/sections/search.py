"""Look a section up in every catalogue."""

import re
from math import sqrt

from calcdoc.record import Log, Value
from calcdoc.sections.extruded import CrossSection
from calcdoc.sections.extruded.catalogue import DENSITY, aluminum_family
from calcdoc.sections.rolled import PROPERTIES, is_metric, rolled_shape, search_rolled
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.catalogue import catalogue_section, is_formed, search_catalogue
from calcdoc.sections.thin.working import Gross, dimensions, weight
from calcdoc.units import Area, Inertia, Length, Modulus, Weight

_ALUMINUM = re.compile(r"\s*(alumini?um\s+|(?=(I|AW|CS|RT|OD)(\b|\d)))", re.IGNORECASE)
"""Angles and pipes are steel's unless the word is given."""


def find_sections(query: str) -> dict[str, list[Value]]:
    """The properties of each section that matches. If none does, the error suggests a name."""
    if aluminum := _ALUMINUM.match(query):
        found = aluminum_family(query[aluminum.end() :])
        return {section.name: _aluminum_properties(section) for section in found}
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


def _aluminum_properties(section: CrossSection) -> list[Value]:
    p, c = section.properties, max(section.extent((0, 1)), section.extent((0, -1)))
    return [
        Value("w_s", DENSITY * p.A, Weight, "Weight"),
        Value("A", p.A, Area, "Area"),
        *(Value(symbol, size, Length, note) for symbol, size, note in section.dimensions),
        Value("I_x", p.I_x, Inertia, "Inertia about x"),
        Value("S_x", p.I_x / c, Modulus, "Least modulus about x"),
        Value("I_y", p.I_y, Inertia, "Inertia about y"),
        Value("r_y", sqrt(p.I_y / p.A), Length, "Gyration about y"),
    ]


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
