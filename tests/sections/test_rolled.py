import pytest

from calcdoc.errors import InputError
from calcdoc.sections.rolled import (
    CHANNELS,
    FAMILIES,
    I_SHAPES,
    rolled_family,
    rolled_shape,
    search_rolled,
)
from calcdoc.sections.rolled_aliases import metric_names
from calcdoc.sections.rolled_drawing import rolled_drawing
from calcdoc.sections.search import find_sections
from calcdoc.units import Display, inch, pcf

# AISC tabulates areas for these that are 5 to 7 % more than their weights give; xsect agrees.
OUT_OF_STEP = ("M3x2.9", "M4x4.08", "C3x3.5")


def test_a_row_of_the_notes_table_a_4_3():
    shape = rolled_shape("W24x76")
    found = [shape[key] / inch**n for key, n in (("A", 2), ("d", 1), ("Z_x", 3), ("I_x", 4))]
    assert found == pytest.approx([22.4, 23.9, 200, 2100])


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("w16 × 26", "W16x26"),
        ("HSS3-1/2X3-1/2X1/8", "HSS3-1/2x3-1/2x1/8"),
        ("HSS 3 1/2 x 3½ x 0.125", "HSS3-1/2x3-1/2x1/8"),
        ("HSS16x.375", "HSS16.000x0.375"),
        ("pipe 8 xs", "Pipe8XS"),
        ("2L4x4x1/2", "2L4x4x1/2"),
    ],
)
def test_names_as_typed(typed, name):
    assert rolled_shape(typed).name == name


def test_searches():
    assert len(search_rolled("W")) == 289
    assert {shape.name.partition("x")[0] for shape in search_rolled("w4")} == {"W4"}
    assert {shape.family for shape in rolled_family("HSS")} == {"HSS"}
    with pytest.raises(InputError, match="no shapes match"):
        rolled_family("Q")


@pytest.mark.parametrize("family", FAMILIES)
def test_every_row_agrees_with_itself_and_with_its_drawing(family):
    """Steel weighs 490 pcf. A tube's weight is for its nominal wall, 1/0.93 of the design one."""
    for shape in rolled_family(family):
        assert shape["r_x"] ** 2 * shape["A"] == pytest.approx(shape["I_x"], rel=0.04), shape.name
        if shape.name not in OUT_OF_STEP:
            assert 0.97 < shape["w_s"] / (shape["A"] * 490 * pcf) < 1.12, shape.name
        rings = [
            (sign, ring)
            for solid in rolled_drawing(shape, Display()).shapes
            if hasattr(solid, "outline")
            for sign, ring in ((1, solid.outline), *((-1, hole) for hole in solid.holes))
        ]
        area = moment = 0
        for sign, ring in rings:
            edges = list(zip(ring, ring[1:] + ring[:1], strict=True))
            crosses = [x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in edges]
            sign *= 1 if sum(crosses) > 0 else -1
            area += sign * sum(crosses) / 2
            moment += (
                sign * sum(c * (a[1] + b[1]) for c, (a, b) in zip(crosses, edges, strict=True)) / 6
            )
        assert area == pytest.approx(shape["A"], rel=0.1), shape.name
        assert abs(moment / area) < 0.03 * shape.depth, shape.name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("W410x38.8", "W16x26"),
        ("w410 × 39", "W16x26"),
        ("W410x54", "W16x36"),
        ("W310x118", "W12x79"),
        ("W150x13", "W6x8.5"),
        ("W150x14", "W6x9"),
        ("W200x22", "W8x15"),
        ("W1100x607", "W44x408"),
        ("HP310x79", "HP12x53"),
        ("C250x23", "C10x15.3"),
        ("MC250x37", "MC10x25"),
        ("WT155x11.9", "WT6x8"),
        ("L102x102x13", "L4x4x1/2"),
        ("2L102x89x6.4LLBB", "2L4x3-1/2x1/4LLBB"),
        ("HSS152.4x152.4x6.4", "HSS6x6x1/4"),
        ("HSS152x152x6.4", "HSS6x6x1/4"),
        ("HSS203x102x8.0", "HSS8x4x5/16"),
        ("HSS305x305x19", "HSS12x12x3/4"),
        ("HSS219x4.8", "HSS8.625x0.188"),
        ("Pipe100STD", "Pipe4STD"),
        ("Pipe102STD", "Pipe4STD"),
        ("Pipe20STD", "Pipe20STD"),
        ("Pipe 4 Sch. 40", "Pipe4STD"),
        ("Pipe 1 1/2 schedule 80", "Pipe1-1/2XS"),
        ("Pipe10SCH40", "Pipe10STD"),
        ("Pipe200SCH80", "Pipe8XS"),
    ],
)
def test_metric_names_and_schedules(typed, name):
    """The AISC Shapes Database v16.0, and ASME B36.10."""
    assert rolled_shape(typed).name == name
    assert [shape.name for shape in search_rolled(typed)] == [name]


@pytest.mark.parametrize(
    "typed",
    ["Pipe12SCH40", "Pipe10SCH80", "Pipe20SCH40", "HSS150x150x6", "HSS152x152x6", "W410x40"],
)
def test_a_name_of_another_product_is_not_taken_for_the_nearest(typed):
    with pytest.raises(InputError, match="not in the AISC catalogue"):
        rolled_shape(typed)


def test_every_metric_name_leads_back_to_a_shape_of_that_size():
    for us, metric in metric_names().items():
        if metric.startswith("Pipe20") and metric[6].isalpha():
            continue
        shape = rolled_shape(metric)
        assert shape.name.upper() == us
        if shape.family in (*I_SHAPES, *CHANNELS):
            mass = float(metric.partition("x")[2])
            assert shape["w_s"] / 9.80665 == pytest.approx(mass, rel=0.05), metric


def test_a_metric_series():
    assert search_rolled("W410") == search_rolled("W16")
    assert rolled_family("HSS152x152") == rolled_family("HSS6x6")
    assert next(iter(find_sections("W410"))) == "W16x26 (W410x38.8)"
    with pytest.raises(InputError, match=r"W410x38\.8, W410x46\.1"):
        rolled_shape("W410x40")
    with pytest.raises(InputError, match=r"HSS152\.4x152\.4x6\.4"):
        rolled_shape("HSS152x152x6")
