"""The ways in which published handcalcs functions are written."""

import io

import PIL.Image
import pytest

from calcdoc.errors import ProjectError
from calcdoc.record.items import Image
from tests.calculations.python.functions import fault, work
from tests.support import project_text, run_text, value

PHYSICAL = """
from math import ceil, sqrt
import forallpeople as si
si.environment("structural", top_level=True)
def f({names}):
    {lines}
"""


def physical(lines, **inputs):
    pytest.importorskip("forallpeople")
    return work(PHYSICAL.format(names=", ".join(inputs), lines=lines), inputs=inputs)


@pytest.mark.parametrize(
    ("line", "x", "expected", "unit"),
    [
        ("0.17 * sqrt(x) * MPa * (300 * mm) * (500 * mm)", "25 MPa", 127.5, "kN"),
        ("0.6 * MPa * sqrt(x)", "25 N/mm2", 3, "MPa"),
        ("sqrt(x) * N / mm**2", "25 MPa", 5, "MPa"),
        ("2 * sqrt(x) * psi", "3600 psi", 120, "psi"),
        ("2 * sqrt(x) * psi", "3.6 ksi", 120, "psi"),
        ("min(sqrt(x), 8) * MPa", "81 MPa", 8, "MPa"),
        ("0.25 * sqrt(x) * MPa / (500 * MPa)", "25 MPa", 0.0025, ""),
        ("0.6 * sqrt(x)", "25 MPa", 3, ""),
        ("sqrt(x * MPa)", "25 MPa", 5, "MPa"),
        ("sqrt(200 * GPa) / sqrt(x)", "500 MPa", 20, ""),
        ("sqrt(x**2 + x**2 * 3)", "2 kN", 4, "kN"),
        ("sqrt(x) * mm", "400 mm2", 20, "mm"),
        ("1 / (1 + x.value)", "250 mm", 0.8, ""),
        ("x.value / 1e6", "25 MPa", 25, ""),
        ("(x * x).value", "2 ft", 0.6096**2, ""),
        ("float(x)", "0.25 m", 250, ""),
        ("float(x)", "1200 N", 1.2, ""),
        ("float(x)", "30 in", 30, ""),
        ("float(x.prefix('k'))", "500 N", 0.5, ""),
        ("float(x.to('kip'))", "3 kip", 3, ""),
        ("ceil(x) * mm", "12.2 mm", 13, "mm"),
        ("round(x, 1)", "12.26 mm", 12.26, "mm"),
        ("x * 9.81 * m / s**2", "100 kg", 981, "N"),
        ("x * (9.81 * m / s**2) * (2 * m)", "2400 kg/m3", 47.088, "kPa"),
        ("x + 5 * kg", "1 tonne", 1005, "kg"),
        ("x + 1 * kN", "100 kg", 1.980665, "kN"),
    ],
)
def test_forallpeople_drops_a_unit_and_the_engineer_puts_it_back(line, x, expected, unit):
    assert value(physical(f"y = {line}", x=x), "y", unit) == pytest.approx(expected)


def test_the_unit_that_is_dropped_is_printed():
    found = physical("y = sqrt(x) * MPa", x="25 MPa")
    assert found.steps[-1].formula == 'sqrt(x / "1 MPa") * "1 MPa"'


@pytest.mark.parametrize(
    ("line", "x", "cause"),
    [
        ("sqrt(x) * kPa", "25 MPa", "in MPa, not kPa"),
        ("float(x * 2)", "3 ft", "does not say"),
        ("x * 9.81", "100 kg", "give g its own"),
    ],
)
def test_a_unit_that_is_in_doubt_is_refused(line, x, cause):
    with pytest.raises(ProjectError, match=cause):
        physical(f"y = {line}", x=x)


def test_of_two_inputs_in_kg_only_the_mass_is_one():
    source = "def f(P, M, g):\n    T = P + M * g\n"
    found = work(source, inputs={"P": "100 kg", "M": "100 kg", "g": "10 m/s2"})
    assert value(found, "T", "N") == pytest.approx(980.665 + 1000)


CLASSES = """
from dataclasses import dataclass
from typing import NamedTuple
from handcalcs import handcalc
half, third = lambda x: x / 2, lambda x: x / 3

class Member:
    FACTOR = 1.5
    def __init__(self, L, kind="floor", **others):
        self.L = L
        self.kind = kind

class Beam(Member):
    SHOW = False
    def __init__(self, w, L):
        super().__init__(L)
        self.w_u = self.FACTOR * w

    @property
    def total(self):
        return self.w_u * self.L

    def moment(self, n=8):
        W, L = self.total, self.L
        @handcalc(jupyter_display=self.SHOW)
        def val():
            M = W * L / n
            return M
        if self.kind == "floor":
            return val()[1]

    @staticmethod
    def shear(w, L):
        M = w * L**2 / 8

@dataclass
class Span:
    w: float
    L: float
    def __post_init__(self):
        self.W = self.w * self.L
    def moment(self):
        try:
            M = self.W * self.L / 8
        except ZeroDivisionError:
            M = 0
        return M

class Pair(NamedTuple):
    M: float
    V: float

def nested(w, L):
    eighth = lambda x: half(half(half(x)))
    @handcalc()
    def inner(w):
        M = eighth(w * L**2) * third(3)
        return locals()
    latex, found = inner(w)
    return found["M"]

def built(w, L):
    M = Beam(w, L).moment() / 1.5
    return Pair(M, w * L / 2)
"""


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        ("Beam.moment", 6),
        ("Beam.shear", 4),
        ("Span.moment", 4),
        ("nested", 4),
        ("built", 4),
        ("inner", 4),
    ],
)
def test_methods_lambdas_and_functions_within_others(function, expected):
    source = CLASSES.replace("eighth(w * L**2)", "w * L**2 / 8") if function == "inner" else CLASSES
    found = work(source, function=function, inputs={"w": "2 kN/m", "L": "4 m"})
    assert value(found, "M", "kN*m") == pytest.approx(expected)
    assert any(step.formula and "L" in step.formula for step in found.steps)


def test_a_def_within_a_method_takes_the_names_around_it_as_inputs():
    found = work(CLASSES, function="Beam.moment.val", inputs={"W": "8 kN", "L": "4 m", "n": 8})
    assert value(found, "M", "kN*m") == pytest.approx(4)


def test_list_arguments():
    source = """
    def f(P, x, L, corners):
        R = sum(p * a for p, a in zip(P, x)) / L
        P_max = max(P)
        M = 0
        shares = []
        for i in range(len(P)):
            if x[i] > L / 2:
                continue
            M += P[i] * x[i]
            shares.append(P[i] / P_max)
        rise = corners[1][1] - corners[0][1]
        return sum(shares)
    """
    inputs = {"P": ["2 kip", "4 kip", "8 kip"], "x": ["2 ft", "5 ft", "8 ft"], "L": "10 ft"}
    found = work(source, inputs=inputs | {"corners": [["0 ft", "1 ft"], ["5 ft", "4 ft"]]})
    assert value(found, "R", "kip") == pytest.approx(8.8)
    assert [value(found, *pair) for pair in [("M", "kip*ft"), ("rise", "ft"), ("f", "")]] == (
        pytest.approx([24, 3, 0.75])
    )
    assert "(P_1 * x_1 + P_2 * x_2 + P_3 * x_3) / L" in [step.formula for step in found.steps]


PREAMBLE = """
from collections import namedtuple
from dataclasses import dataclass
from types import SimpleNamespace
import numpy as np
Pair = namedtuple("Pair", "ratio fine")
@dataclass
class Outcome:
    ratio: float
    fine: bool
def _holds(a, b):
    return a <= b
def f(M, R):
"""
VERDICTS = [
    "adequate = M <= R; return locals()",
    "Kontrolle = M <= R; return locals()",
    "c = M <= R",
    "return {'a': M <= R}",
    "return dict(a=[M <= R])",
    "return M / R, M <= R",
    "c = M <= R; d = c; return [M, d]",
    "return _holds(M, R)",
    "_holds(M, R)",
    "r, c = M / R, _holds(M, R); return r",
    "return bool(M <= R)",
    "ok = True; ok &= M <= R; return ok",
    "c = M <= R; return min(c, R > 0)",
    "ok = 1 if M <= R else 0",
    "has_capacity = M <= R; return locals()",
    "return f'Adequate: {M <= R}'",
    "return f'{M / R:.2f} ' + ('OK' if M <= R else 'NG')",
    "return int(M <= R)",
    "return not M > R",
    "return all([M <= R, R > 0])",
    "return np.all([M <= R, R > 0])",
    "return (M <= R) & (R > 0)",
    "return all(m <= R for m in [M, M / 9])",
    "return True if M <= R else False",
    "if M > R: return False\n    return True",
    "if M > R: return {'met': False}\n    return {'met': True}",
    "ok = False\n    if M <= R: ok = True\n    return locals()",
    "is_safe = M <= R\n    k = 1 if is_safe else 2\n    return locals()",
    "fails = M > R; return locals()",
    "return 'OK' if M <= R else 'NG'",
    "status = 'Pass' if M <= R else 'Fail'; return locals()",
    "if M <= R: print('fine')\n    else: print(f'NOT OK: {M}')",
    "return Pair(M / R, M <= R)",
    "return Outcome(M / R, fine=M <= R)",
    "return SimpleNamespace(fine=M <= R)",
    "out = {}\n    out['a'] = M <= R\n    return out",
]


@pytest.mark.parametrize("body", VERDICTS)
def test_a_false_verdict_never_passes(body):
    source, other = f"{PREAMBLE}    {body}\n", {"check": "R > 0"}
    assert work(source, inputs={"M": "5 kip", "R": "1 kip"}).status == "incomplete"
    assert work(source, inputs={"M": "5 kip", "R": "1 kip"}, steps=other).status == "incomplete"
    assert work(source, inputs={"M": "1 kip", "R": "5 kip"}).status == "ok"


@pytest.mark.parametrize(
    "body",
    [
        "small = M <= R\n    k = 1 if small else 0.8\n    return locals()",
        "is_slender = M <= R; return M, is_slender",
        "braced = False; mode = 'failure by yielding'; return locals()",
        "ok = M <= R\n    if not ok: R = 9 * R\n    ok = M <= R\n    return ok",
    ],
)
def test_a_false_flag_is_no_verdict(body):
    assert work(f"{PREAMBLE}    {body}\n", inputs={"M": "5 kip", "R": "1 kip"}).status == "ok"


@pytest.mark.parametrize(
    "line",
    ["y = 1 if x <= 30 else 0", "y = (70 - x) / 40", "y = min(x, 45)", "y = x % 360", "y = x / 90",
     "y = math.floor(x)", "y = np.clip(x, 0, 30)", "y = x in (30, 45)", "y = x**2",
     "y = np.interp(x, [30, 70], [1, 0])", "n = 30; y = x - n"],
)  # fmt: skip
def test_degrees_never_meet_a_bare_number(line):
    source = f"import math, numpy as np\ndef f(x):\n    {line}\n"
    assert "radians" in fault(source, inputs={"x": "50 deg"})[2]


def test_an_angle_that_the_function_converts_meets_numbers():
    source = """
    from math import degrees, radians, pi, sin
    def f(x):
        C = (70 - degrees(x)) / 40
        t = radians(x)
        k = 1 - t**2 / 2 + sin(pi / 2 - x) * (radians(x) < 1)
    """
    found = work(source, inputs={"x": "30 deg"})
    assert (value(found, "C"), value(found, "k")) == pytest.approx((1, 1.728947))


PLOT = """
import matplotlib.pyplot as plt
import numpy as np
from calcdoc.units import ft, kip
plt.rcParams["lines.linewidth"] = 7

def f(w, L):
    M = w * L**2 / 8
    x = np.linspace(0, L, 30)
    y = w * x * (L - x) / 2
    fig, ax = plt.subplots(figsize=(4, 2))
    for scale in (1, 0.5):
        ax.plot(x / ft, scale * y / (kip * ft))
    %s
"""
BEAM = {"w": "1 klf", "L": "20 ft"}


def test_a_returned_figure_is_printed():
    import matplotlib.pyplot as plt

    entry = {"type": "python", "file": "a.py", "inputs": BEAM}
    checked = "assert 49 < ax.lines[0].get_ydata().max() <= 50; return M, fig"
    results = run_text(project_text(entry), {"a.py": PLOT % checked}, trust=True)
    (image,) = (item for item in results["X1"].items if isinstance(item, Image))
    across, down = PIL.Image.open(io.BytesIO(results.project.files.read_bytes(image.file))).size
    assert image.width / image.height == pytest.approx(across / down, rel=1e-3)
    assert value(results["X1"], "M", "kip*ft") == pytest.approx(50)
    assert (plt.rcParams["lines.linewidth"], plt.get_fignums()) == (1.5, [])


@pytest.mark.parametrize("line", ["top = y.max(); return fig, top", "ok = y.max() < 0; return fig"])
def test_no_result_comes_unprinted_from_a_figures_arrays(line):
    assert "is worked for a figure" in fault(PLOT % line, inputs=BEAM)[2]
