import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre.library import angle_section

from calcdoc.sections.extruded.catalogue import aluminum_family, aluminum_shape
from calcdoc.sections.extruded.inputs import ExtrudedShape, cross_section
from calcdoc.sections.extruded.mechanics import torsion_constants
from calcdoc.sections.search import find_sections
from calcdoc.units import inch


@pytest.mark.parametrize(
    ("typed", "A", "I_x", "I_min"),
    [
        ("AW 8 x 6.18", 5.26, 59.7, 7.30),
        ("cs7X4.72", 4.01, 33.8, 5.13),
        ("RT 4 x 1 1/2 x 0.125", 1.31, 2.51, 0.515),
        ("OD 4.5×1/4", 3.34, 7.56, 7.56),
        ("pipe 3.5 sched 80", 3.68, 6.28, 6.28),
    ],
)
def test_properties_are_those_of_efficalcs_table(typed, A, I_x, I_min):
    section = aluminum_shape(typed)
    ours = (
        section.properties.A / inch**2,
        section.properties.I_x / inch**4,
        section.least_inertia / inch**4,
    )
    assert ours == pytest.approx((A, I_x, I_min), rel=0.015)


def test_an_angle_with_rounded_toes_is_as_sectionproperties_finds_it():
    """The table's least inertia for this angle, 0.0282 in⁴, is lower than its dimensions give."""
    found = Section(angle_section(1.5, 1.5, 0.125, 0.188, 0.125, 9).create_mesh(0))
    found.calculate_geometric_properties()
    section = aluminum_shape("L 1-1/2x1-1/2x1/8")
    ours = section.properties.A / inch**2, section.least_inertia / inch**4
    assert ours == pytest.approx((found.get_area(), found.get_ip()[1]), rel=1e-3)


def test_families_are_whole_and_in_order_of_weight():
    counts = {"I": 16, "channel": 21, "tube": 112, "OD": 171, "Pipe": 94, "L": 116}
    for family, count in counts.items():
        found = aluminum_family(family)
        areas = [round(section.properties.A, 12) for section in found]
        assert (len(found), areas) == (count, sorted(areas))
    assert list(find_sections("aluminum L 2x1")) == ["L 2x1x3/16"]


def test_a_channels_shear_center_and_warping_are_timoshenkos():
    channel = cross_section(
        ExtrudedShape(shape="channel", depth="6.1 in", flange="2.05 in", thickness="0.1 in")
    )
    b, h, t, found = 2, 6, 0.1, torsion_constants(channel)
    assert -found.x / inch == pytest.approx(3 * b**2 / (6 * b + h) + b**2 / (2 * b + h), rel=1e-3)
    assert found.C_w / inch**6 == pytest.approx(
        t * b**3 * h**2 / 12 * (3 * b + 2 * h) / (6 * b + h)
    )
    assert found.J / inch**4 == pytest.approx((2 * b + h) * t**3 / 3)
