"""Figures are judged by their SVG, with text measured by fontTools rather than by our own code."""

import io
import math
import re
import subprocess
import sys
from functools import cache, partial
from itertools import combinations, pairwise
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import pdfplumber
import pytest
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path as Outline

from calcdoc.record.figures import (
    Arrow,
    BeamSketch,
    Curve,
    Diagram,
    Diagrams,
    Dimension,
    Drawing,
    Label,
    Line,
    LogPlot,
    Mark,
    Marker,
    Plot,
    SketchLoad,
    Solid,
)
from calcdoc.report.figures import render
from calcdoc.report.figures.canvas import Pen
from calcdoc.report.figures.lettering import wrap
from calcdoc.report.figures.ticks import log_ticks, ticks

SVG = "{http://www.w3.org/2000/svg}"
ENDS = ((0, "pin", "A"), (20, "roller", "B"))
CURVE = 'fill="none" stroke="#000000"'
PLATE = ((0, 0), (4, 0), (4, 2), (0, 2))
LOG_LOG = partial(LogPlot, log="xy")
seeded = settings(max_examples=25, derandomize=True, deadline=None, database=None)


def each_kind(text):
    loads = (SketchLoad("line", 0, 20, (1, 1), text), SketchLoad("point", 5, 5, (1, 1), "5 kip"))
    curve = ((0, 0), (10, 50), (20, 0))
    return [
        BeamSketch(text, ENDS, loads, (((0, 20, "20 ft"),),), (10,)),
        Diagrams(text, (Diagram("Moment", (curve,), (Mark((10, 50), text),)),), (0, 20)),
        Drawing(text, (Solid(PLATE), Dimension((0, 2), (4, 2), text)), "medium"),
        Plot(text, "L/r", "F", (Curve(curve, "Q = 1"),), (Mark((10, 50), text),), ((4, "S1"),)),
    ]


@cache
def advances():
    font = TTFont(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans.ttf"))
    em = font["head"].unitsPerEm
    return {chr(code): font["hmtx"][name][0] / em for code, name in font.getBestCmap().items()}


def lettering(picture):
    """Each line of text, with the corners of its ink."""
    root = ElementTree.fromstring(picture.svg)
    size, found = float(root.get("font-size")), []
    for element in root.iter(f"{SVG}text"):
        place = element.get("transform") or f"{element.get('x')} {element.get('y')} 0"
        x, y, angle = map(float, re.findall(r"-?[\d.]+", place))
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        width = size * sum(advances()[letter] for letter in element.text)
        box = ((0, 0.2 * size), (width, 0.2 * size), (width, -0.76 * size), (0, -0.76 * size))
        corners = [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in box]
        found.append((element.text, corners))
    return found


def strokes(picture, pen=None):
    """The points of each line drawn with a pen, or with any; y runs downward."""
    paint = re.escape(getattr(pen, "value", pen)) if pen else "[^>]*"
    found = "".join(re.findall(f'<path {paint} d="([^"]*)"', picture.svg))
    lines = []
    for command, numbers in re.findall(r"([MLHVC])([^MLHVCZ]+)", found):
        values = tuple(map(float, numbers.split()))[-2:]
        if command == "M":
            lines.append([])
        elif command == "H":
            values = (values[0], lines[-1][-1][1])
        elif command == "V":
            values = (lines[-1][-1][0], values[0])
        lines[-1].append(values)
    return lines


def assert_legible(picture, labels=()):
    """Nothing leaves the frame, no text lies on other text, and no label is lost."""
    texts = lettering(picture)
    points = [point for _, corners in texts for point in corners]
    points += [point for line in strokes(picture) for point in line]
    for x, y in points:
        assert 0 <= x <= picture.width
        assert 0 <= y <= picture.height
    for (a, first), (b, second) in combinations(texts, 2):
        assert not Outline([*first, first[0]]).intersects_path(Outline([*second, second[0]])), (
            a,
            b,
        )
    printed = "".join(text for text, _ in texts).replace(" ", "")
    for label in labels:
        assert label.replace(" ", "") in printed


@pytest.mark.parametrize("figure", each_kind("<b>&$x$ {{7*7}}"), ids=lambda f: type(f).__name__)
def test_svg_can_be_inlined_and_text_stays_text(figure):
    picture = render(figure)
    root = ElementTree.fromstring(picture.svg)
    assert picture.svg.startswith("<svg ")
    assert {element.tag for element in root.iter()} == {f"{SVG}svg", f"{SVG}path", f"{SVG}text"}
    assert not any({"id", "style", "class"} & set(element.attrib) for element in root.iter())
    assert root.get("width") == f"{picture.width:g}pt"
    assert root.get("height") == f"{picture.height:g}pt"
    assert "<b>&$x$ {{7*7}}" in [text for text, _ in lettering(picture)]
    assert_legible(picture)


def test_control_characters_do_not_break_the_svg():
    for figure in each_kind("a\x00b\x1b\ud800"):
        assert "ab" in [text for text, _ in lettering(render(figure))]


def test_matplotlib_settings_change_nothing():
    dense = Curve(tuple((x / 7, math.sin(x / 40)) for x in range(300)))
    figures = [*each_kind("−3 kip"), Plot("", "x", "y", (dense,))]
    usual = [render(figure) for figure in figures]
    unusual = {
        "font.size": 20,
        "text.usetex": True,
        "path.simplify": False,
        "path.simplify_threshold": 1,
        "axes.autolimit_mode": "round_numbers",
        "axes.unicode_minus": False,
    }
    with matplotlib.rc_context(unusual):
        assert [render(figure) for figure in figures] == usual


def test_nothing_is_left_over_from_the_diagrams_before():
    one = each_kind("first")[1]
    usual = render(one)
    crowded = Diagram("V", (((0, 9), (3, -2)),), (Mark((1, 1), "a"), Mark((1, 1), "b")) * 4)
    render(Diagrams("", (crowded,) * 3, (1, 2)))
    assert render(one) == usual


def test_importing_does_not_load_matplotlib():
    code = "import sys, calcdoc.report.figures; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_text_is_searchable_in_a_pdf(caplog):
    import weasyprint

    html = "".join(render(figure).svg for figure in each_kind("12.5 kip·ft $x$"))
    document = weasyprint.HTML(string=html).write_pdf()
    with pdfplumber.open(io.BytesIO(document)) as pdf:
        assert (
            "".join(page.extract_text(x_tolerance=1.5) for page in pdf.pages).count(
                "12.5 kip·ft $x$"
            )
            == 4
        )
    assert not [record for record in caplog.records if record.levelname == "ERROR"]


@pytest.mark.parametrize(
    "figure",
    [
        BeamSketch("", (), (), ()),
        BeamSketch("", ENDS, (SketchLoad("line", 3, 3, (0, 0), ""),), ((),)),
        Diagrams("", ()),
        Diagrams("", (Diagram("V", (((0, 0), (5, 0)), ()), (Mark((0, 0), "0"),)),)),
        Diagrams("", (Diagram("V", (((2, 1),),), ()),), (2,)),
        Drawing("", ()),
        Drawing("", (Marker((1, 1), "centroid"), Dimension((1, 1), (1, 1), "0"))),
        Drawing("", (Solid(()), Arrow((0, 0), (0, 0), "P"), Label((math.nan, 0), "lost"))),
        Plot("", "", "", ()),
        LOG_LOG("", "", "", (Curve(((0, 0), (-1, 2))),), (Mark((0, 1), "lost"),), ((0, "S"),)),
        Plot("", "x", "y", (Curve(((3, 2),), "one"),)),
        Plot("", "x", "y", (Curve(((0, math.inf), (1, 2), (2, 1))),), (), ((math.inf, "S"),)),
    ],
)
def test_degenerate_data_draws(figure):
    picture = render(figure)
    assert not re.search("nan|inf", picture.svg)
    assert_legible(picture)


@pytest.mark.parametrize(("value", "downward"), [(1, True), (-1, False)])
@pytest.mark.parametrize(("kind", "end"), [("point", 5), ("line", 15)])
def test_arrows_follow_the_sign_of_the_load(kind, end, value, downward):
    picture = render(BeamSketch("", ENDS, (SketchLoad(kind, 5, end, (value, value), "P"),), ()))
    (((left, _), (right, _)),) = strokes(picture, Pen.HEAVY)
    heads = [sorted(head) for head in strokes(picture, Pen.INK)]
    assert heads[0][1][0] == pytest.approx(left + (right - left) * 5 / 20, abs=0.01)
    assert heads[-1][1][0] == pytest.approx(left + (right - left) * end / 20, abs=0.01)
    assert {tip[1] > barb[1] for barb, tip, _ in heads} == {downward}


@pytest.mark.parametrize("value", [1, -1])
def test_a_positive_moment_turns_clockwise(value):
    load = SketchLoad("moment", 10, 10, (value, value), "M")
    picture = render(BeamSketch("", ENDS, (load,), ()))
    (head,) = [outline for outline in strokes(picture, Pen.INK) if len(outline) == 3]
    # The arc passes over the top, so a clockwise one ends on the right.
    assert all((x - picture.width / 2) * value > 0 for x, _ in head)


def test_a_trapezoid_keeps_its_proportions():
    picture = render(BeamSketch("", ENDS, (SketchLoad("line", 0, 20, (1, 4), "w"),), ()))
    low, low_foot, high, high_foot = sorted(strokes(picture, Pen.SHADE)[0])
    assert (high_foot[1] - high[1]) / (low_foot[1] - low[1]) == pytest.approx(4, rel=0.01)


def test_a_diagram_is_to_scale_and_positive_upward():
    picture = render(Diagrams("", (Diagram("M", (((0, 0), (5, 30), (15, -10), (20, 0)),), ()),)))
    ((start, peak, trough, end),) = [dict.fromkeys(line) for line in strokes(picture, CURVE)]
    assert peak[1] < start[1]
    assert (start[1] - peak[1]) / (trough[1] - start[1]) == pytest.approx(3, rel=0.01)
    assert (peak[0] - start[0]) / (end[0] - start[0]) == pytest.approx(0.25, rel=0.001)


def test_a_drawing_is_to_scale_and_shows_what_is_ineffective():
    above = tuple((x, y + 2) for x, y in PLATE)
    picture = render(Drawing("", (Solid(PLATE), Solid(above, ineffective=True))))
    (solid,), (hollow,) = strokes(picture, Pen.PLATE), strokes(picture, Pen.HOLLOW)
    (left, top), *_, (right, bottom) = sorted(solid)
    assert (right - left) / (bottom - top) == pytest.approx(2, rel=0.001)
    assert max(y for _, y in hollow) == top


def centre(points):
    return [(min(along) + max(along)) / 2 for along in zip(*points, strict=True)]


@pytest.mark.parametrize(("kind", "x", "y"), [(Plot, 6, 40), (LogPlot, 5, 40), (LOG_LOG, 2, 20)])
def test_a_mark_stands_at_its_value_on_the_axes(kind, x, y):
    picture = render(kind("", "", "", (Curve(((1, 12), (8, 90))),), (Mark((x, y), ""),)))
    (ring,) = strokes(picture, 'fill="#ffffff" stroke="#000000" stroke-width="0.7"')
    figures = dict(lettering(picture))
    assert centre(figures[str(x)])[0] == pytest.approx(centre(ring)[0], abs=0.1)
    assert centre(figures[str(y)])[1] == pytest.approx(centre(ring)[1], abs=1)


def test_a_log_axis_spaces_decades_evenly_and_leaves_out_zero():
    picture = render(LogPlot("", "", "", (Curve(((0, 3), (1, 3), (10, 4), (100, 3), (1000, 4))),)))
    (curve,) = strokes(picture, CURVE)
    first, *others = (b[0] - a[0] for a, b in pairwise(curve))
    assert others == pytest.approx([first, first], abs=0.02)


@pytest.mark.parametrize(
    ("values", "written"),
    [
        ((1.3, 40), "1 2 5 10 20 50"),
        ((0.003, 800), "0.001 0.01 0.1 1 10 100 1000"),
        ((5, 5), "2 5 10"),
    ],
)
def test_log_ticks_enclose_the_values(values, written):
    assert [text for _, text in log_ticks(values, 6)] == written.split()


def test_curves_differ_in_black_and_white_and_each_has_its_sample():
    drawn = tuple(Curve(((0, n), (5, n + 1), (9, n)), f"_{n}") for n in range(6))
    picture = render(Plot("", "", "", drawn))
    paints = set(re.findall(r'<path (fill="none"[^>]*) d=', picture.svg))
    assert sum([len(line) for line in strokes(picture, each)] == [3, 3] for each in paints) == 6
    assert all(len(set(grey)) == 1 for grey in re.findall("#(..)(..)(..)", picture.svg))
    assert_legible(picture, [curve.label for curve in drawn])


@pytest.mark.parametrize(
    ("values", "written"),
    [
        ((0, 29_000), ["0", "10,000", "20,000", "30,000"]),
        ((0, 0.00028), ["0", "0.0001", "0.0002", "0.0003"]),
        ((-1, 2), ["−1", "0", "1", "2"]),
        ((50_001, 50_004), ["50,001", "50,002", "50,003", "50,004"]),
    ],
)
def test_ticks_are_written_in_full(values, written):
    assert [text for _, text in ticks(values, 3)] == written


def test_a_label_breaks_between_quantities():
    assert wrap("D 12.32, L 16.8 kip", 60) == ("D 12.32,", "L 16.8 kip")


WORDS = ["D", "0.44 kip/ft", "−12.32 kip", "from", "B-12", "(self-weight)", "W" * 30]
labels = st.lists(st.sampled_from(WORDS), min_size=1, max_size=7).map(" ".join)
positions = st.sampled_from([0, 0.1, 50, 100]) | st.integers(0, 1000).map(lambda n: n / 10)
values = st.integers(-50, 50)
points = st.tuples(positions, values)
marks = st.lists(st.builds(Mark, points, labels), max_size=8).map(tuple)
curves = st.lists(points, max_size=20).map(lambda found: tuple(sorted(found)))


@st.composite
def sketch_loads(draw):
    kind = draw(st.sampled_from(["line", "point", "moment"]))
    start, end = sorted([draw(positions), draw(positions)])
    end = end if kind == "line" else start
    return SketchLoad(kind, start, end, (draw(values), draw(values)), draw(labels))


@seeded
@given(st.lists(sketch_loads(), max_size=15), st.sets(positions, max_size=9), st.data())
def test_any_beam_is_legible(loads, inner, data):
    ends = sorted(inner | {0, 100})
    kinds = st.sampled_from(["pin", "roller", "fixed", "free"])
    supports = tuple((x, data.draw(kinds), f"S{i}") for i, x in enumerate(ends))
    stops = sorted({0, 100, *(load.start for load in loads)})
    rows = tuple(tuple((a, b, f"{b - a:.4g} ft") for a, b in pairwise(xs)) for xs in (stops, ends))
    picture = render(BeamSketch("", supports, tuple(loads), rows, (50,)))
    assert picture.width == 480
    texts = [load.text for load in loads] + [text for row in (*rows, supports) for *_, text in row]
    assert_legible(picture, texts)


@settings(seeded, max_examples=15)
@given(st.lists(st.builds(Diagram, labels, st.tuples(curves, curves), marks), max_size=3))
def test_any_diagrams_are_legible(panels):
    picture = render(Diagrams("", tuple(panels), (0, 100)))
    assert picture.width == 480
    assert_legible(picture, [mark.text for panel in panels for mark in panel.marks])


@settings(seeded, max_examples=15)
@given(
    st.lists(st.builds(Curve, curves, labels), max_size=4),
    marks,
    st.lists(st.tuples(positions, labels), max_size=4),
    labels,
)
def test_any_plot_is_legible(drawn, marked, limits, title):
    picture = render(Plot("", title, title, tuple(drawn), marked, tuple(limits)))
    assert picture.width == 300
    assert_legible(picture, [*(m.text for m in marked), *(curve.label for curve in drawn), title])


sides = st.sampled_from(["centre", "above", "below", "left", "right"])
shapes = st.one_of(
    st.builds(Line, st.tuples(points, points)),
    st.builds(Label, points, labels, sides, st.sampled_from([0, 30, 90, 200])),
    st.builds(Arrow, points, points, labels),
    st.builds(Dimension, points, points, labels, st.integers(-24, 24)),
    st.builds(Marker, points, st.sampled_from(["pin", "joint", "shear-centre", "hole", "brace"])),
)


@seeded
@given(st.lists(shapes, max_size=8), st.sampled_from([("small", 170), ("medium", 300)]))
def test_any_drawing_is_legible(drawn, frame):
    picture = render(Drawing("", tuple(drawn), frame[0]))
    assert picture.width <= frame[1]
    assert_legible(picture, [shape.text for shape in drawn if hasattr(shape, "text")])
