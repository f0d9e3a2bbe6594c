"""A project's own Python. Where it has no units, Python itself gives the expected values."""

import builtins
import math
import sys

import pytest

from calcdoc.errors import ProjectError
from calcdoc.project import load_project
from calcdoc.record.items import Condition
from tests.calculations.python.functions import fault, work
from tests.support import command, project_text, value

BEAM = '''
from math import sqrt, pi
from handcalcs.decorator import handcalc

LIMIT = 360  # Span over deflection


@handcalc(jupyter_display=True, precision=2)
def beam(w, L, E, I):
    """A simple span."""
    M = w * L**2 / 8  # Moment at midspan
    deflection = L / LIMIT
    # Under the full load
    Delta = 5 * w * L**4 / (384 * E * I)
    default_gap = -Delta**2
    return locals()
'''
LOADS = {"w": "1 klf", "L": "20 ft", "E": "29000 ksi", "I": "200 in4"}


def test_a_handcalc_function_keeps_every_line():
    found = work(BEAM, inputs=LOADS, steps=[{"check": "Delta <= deflection", "name": "sag"}])
    Delta = 5 * (1 / 12) * 240**4 / (384 * 29000 * 200)
    assert [s.symbol for s in found.steps if s.formula] == [
        "M",
        "deflection",
        "Delta",
        "default_gap",
    ]
    assert value(found, "M", "kip*ft") == pytest.approx(50)
    assert value(found, "default_gap", "in**2") == pytest.approx(-(Delta**2))
    assert found.check("sag").ratio == pytest.approx(Delta / (240 / 360))
    notes = {s.symbol: (s.note, s.clause) for s in found.steps}
    assert notes["M"] == ("Moment at midspan", "calc.py:11")
    assert notes["Delta"][0] == "Under the full load"
    assert notes["LIMIT"] == ("Span over deflection", "calc.py:5")


@pytest.mark.parametrize(
    "formula",
    [
        "math.sqrt(x) + np.sqrt(x) + root(x)",
        "np.sin(np.radians(30)) * math.cos(x) / np.tan(x)",
        "math.degrees(math.atan(x))",
        "math.sin(math.radians(math.degrees(np.arctan(x))))",
        "math.atan2(x, y) + math.atan2(y, x) + math.atan2(y, y)",
        "math.log10(x) + math.log(x, 3) + np.log2(x) + math.log(x) * math.e",
        "max([x, y, 1]) + np.minimum(x, y) + sum((x, y)) + np.max([x, y]) + min(SIZES)",
        "x // 2 + y % 2 + int(y) + round(x) + round(x * 1.27, 1) + float(x)",
        "math.hypot(x, y) + pow(x, 2) + np.power(x, y) + np.square(y) + math.fabs(y)",
        "math.tanh(x) + np.sinh(x) + math.cosh(x) + np.clip(x, 0, 2) + np.pi",
        "(x if x < y else y) + (x > y) + 2 * (x in (1, 2.5)) + SIZES[1] + FACTORS['a']",
        "twice(x + 1) * twice(y, n=3)",
        "-x**2 + 0.00012",
        "sum(x * n for n in SIZES if n > 3) + max([y * n for n in range(1, 4)]) + len([x, y])",
        "sum(a * b * n for n, (a, b) in enumerate(zip([x, y], SIZES), 1)) + max(*SIZES, x)",
        "np.interp(x, [1, 2, 4], [5, 7, 6]) + np.interp(y, [1, 2], [5, 7]) + np.mean([x, y])",
        "[x, y, 1][int(x) - 1] + sorted([x, y])[0] + sum([x, y, 7][1:]) + math.prod([x, y])",
        "np.dot([x, y], SIZES) + np.sum(np.array([x, y]))",
        "(lambda a, b=2: a * b + y)(x) + twice(*[x, 3]) + twice(**{'x': y})",
    ],
)
def test_a_formula_gives_what_python_gives(formula):
    source = f"""
import math
import numpy as np
from math import sqrt as root
SIZES = [3, 4.5]
FACTORS = {{"a": 0.9}}
def twice(x, n=2):
    return n * x
def f(x, y):
    z = {formula}
    return z
"""
    plain = {}
    exec(source, plain)
    found = work(source, function="f", inputs={"x": 2.5, "y": -1.75})
    assert value(found, "z") == pytest.approx(plain["f"](2.5, -1.75))


def test_the_users_own_sqrt_is_not_taken_for_the_square_root():
    source = "def sqrt(x):\n    return x / 2\ndef f(x):\n    y = sqrt(x)\n"
    assert value(work(source, function="f", inputs={"x": 16}), "y") == 8


CLAUSE = '''
from calcdoc import OutOfRange, Source, clause
from calcdoc.units import Length, Stress, inch, ksi
from calcdoc.standards.simplified_asd.clauses import required_modulus

MAKER = Source("Maker's guide", "A maker's design guide")
STEELS = {"mild": 36 * ksi}
CAP = 0.5 * STEELS["mild"]


@clause(MAKER, "2.1")
def web(h: Length, t: Length, E: Stress = 29_000 * ksi) -> Stress:
    """Allowable stress."""
    if h / t <= 50:  # Stocky [2.2]
        F = CAP
    elif h / t <= 150:  # Slender
        F = 1.5 * E / (h / t) ** 2
    else:
        raise OutOfRange("The web is too thin.")
    Z = required_modulus(F * 3 * inch**3, STEELS["mild"])
    return F
'''


def test_a_clause_of_the_project():
    stocky = work(CLAUSE, inputs={"h": "10 in", "t": "1/4 in"})
    assert value(stocky, "F", "ksi") == pytest.approx(18)
    assert value(stocky, "Z", "in**3") == pytest.approx(18 * 3 / (0.6 * 36))
    choice = next(item for item in stocky.items if isinstance(item, Condition))
    assert (choice.note, choice.clause) == ("Stocky", "Maker's guide 2.2")
    assert stocky.sources[0].title == "A maker's design guide"
    assert value(work(CLAUSE, inputs={"h": "10 in", "t": "0.1 in"}), "F", "ksi") == pytest.approx(
        4.35
    )
    thin = work(CLAUSE, inputs={"h": "10 in", "t": "0.01 in"}, steps={"check": 'F >= "1 ksi"'})
    assert (thin.status, thin.checks[0].reason) == ("incomplete", "The web is too thin.")
    assert "expected a length" in fault(CLAUSE, inputs={"h": "10 kip", "t": "1 in"})[2]


def test_pint_units():
    source = """
    import pint
    from handcalcs import handcalc
    u = pint.UnitRegistry()
    kN = u.kN
    f_c = u.Quantity(25, "MPa")

    @handcalc()
    def slab(L):
        q = 5 * kN / u.m**2
        b = u("500 mm")
        M = (q * b * L**2 / 8).to("N*m")
        v = 0.17 * f_c.to(u.MPa).magnitude ** 0.5 * u.MPa
        n = L.m_as("mm") / 100
        c = u.Quantity(n, "cm")
        return M, v
    """
    found = work(source, inputs={"L": "4 m"})
    assert (found.values["M"].unit, found.values["M"].value) == ("N*m", pytest.approx(5000))
    assert (value(found, "v", "MPa"), value(found, "n")) == pytest.approx((0.85, 40))
    assert value(found, "c", "m") == pytest.approx(0.4)
    assert [s.symbol for s in found.steps if s.formula is None] == ["L", "q", "b", "f_c"]


def test_forallpeople_units():
    pytest.importorskip("forallpeople")
    source = """
    import forallpeople as si
    from handcalcs.decorator import handcalc
    si.environment("structural", top_level=True)
    F_y = 50 * ksi

    @handcalc()
    def tie(d):
        A = 2 * inch * d
        T = 0.9 * F_y * A + 10 * kN
        return T.to("kip")
    """
    before = set(vars(builtins))
    for _ in range(2):
        found = work(source, inputs={"d": "1 in"})
        assert value(found, "tie", "kip") == pytest.approx(90 + 10 / 4.4482216)
    assert set(vars(builtins)) == before


def test_text_flags_and_several_results():
    source = """
    from handcalcs import handcalc
    PHI = {"bolt": 0.75, "weld": 0.6}

    @handcalc()
    def _halves(x):
        a, b = x / 2, x / 4
        return a, b

    def f(R, kind, threads=True, extra=None):
        phi = PHI[kind]
        if kind == "bolt" and threads and extra is None:
            R *= 0.8
        _, (c, d) = _halves(R)
        return {"R_d": phi * R, "d": d}
    """
    bolt = work(source, inputs={"R": "10 kip", "kind": "bolt"})
    assert [value(bolt, name, "kip") for name in ("R_d", "c", "d")] == pytest.approx([6, 4, 2])
    plain = work(source, inputs={"R": "10 kip", "kind": "bolt", "threads": False})
    assert value(plain, "R_d", "kip") == pytest.approx(7.5)
    assert fault(source, inputs={"R": "1 kip", "kind": "nail"})[1:] == (11, "KeyError: 'nail'")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("while x > 0: x = x - x", "a while loop cannot be recorded"),
        ("y = {n: x for n in (1, 2)}", "cannot be recorded"),
        ("y = math.gamma(x)", "the call to math.gamma cannot be recorded"),
        ("y = x.magnitude", "say which unit"),
        ("y = round(x)", "depend on its unit"),
        ("TABLE[0] = x", "plain name"),
        ("TABLE.append(x)", "only assignments"),
        ("y = x + 1", "units do not match"),
        ("y = x / 0", "divides by zero"),
        ("y = x * math.inf", "not a finite number"),
        ("y = x * missing", "NameError"),
        ("y = x * z; z = 1", "'z' is used before"),
        ("y = x * TABLE[3]", "IndexError"),
        ("y = f(x)", "nested more than"),
        ("raise ValueError('too thin')", "ValueError: too thin"),
        ("assert x < 0, 'must be negative'", "must be negative"),
    ],
)
def test_what_cannot_be_recorded_is_an_error_at_its_line(line, cause):
    found = fault(f"import math\nTABLE = [1]\ndef f(x):\n    {line}\n", inputs={"x": "2 in"})
    assert found[:2] == ("calc.py", 4)
    assert cause in found[2]


@pytest.mark.parametrize(
    ("source", "where", "cause"),
    [
        ("x = 1\ndef f(:\n", ("calc.py", 2), "not valid Python"),
        ("\nimport nothing_of_this_name\n", ("calc.py", 2), "ModuleNotFoundError"),
        ("\nimport sys\nsys.exit(0)\n", ("calc.py", 3), "SystemExit"),
        ("import broken\n", ("broken.py", 2), "ZeroDivisionError"),
        ("def f(): pass\ndef g(): pass\n", ("project.yaml", 4), "one of f, g"),
        ("def f(x): pass\n", ("project.yaml", 4), "f needs 'x'"),
        (
            "import functools\ndef _double(g):\n"
            "    return functools.wraps(g)(lambda: 2 * g())\n@_double\ndef f():\n    return 1\n",
            ("calc.py", 4),
            "only a def",
        ),
    ],
)
def test_faults_of_the_file(source, where, cause):
    found = fault(source, {"broken.py": "\nx = 1 / 0\n"})
    assert found[:2] == where
    assert cause in found[2]


@pytest.fixture
def folder(tmp_path):
    entry = {"type": "python", "file": "calc.py", "inputs": {"x": 2}}
    (tmp_path / "project.yaml").write_text(project_text(entry))
    (tmp_path / "calc.py").write_text(
        "import pathlib\nfrom lib.factors import K\nprint('hello')\n"
        "pathlib.Path(__file__).with_name('ran').touch()\ndef f(x):\n    y = K * x\n"
    )
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / "factors.py").write_text("K = 3\n")
    return tmp_path


def test_nothing_runs_without_trust(folder):
    done = command("check", folder)
    assert (done.returncode, "--trust" in done.stderr, "Traceback" in done.stderr) == (
        2,
        True,
        False,
    )
    (folder / "project.yaml").write_text((folder / "project.yaml").read_text() + "colour: red\n")
    with pytest.raises(ProjectError, match="colour"):
        load_project(folder)
    assert not (folder / "ran").exists()


def test_imports_are_archived_and_leave_nothing_behind(folder, capsys):
    path, finders = list(sys.path), list(sys.meta_path)
    for K in (3, math.pi + 1):
        (folder / "lib" / "factors.py").write_text(f"K = {K}\n")
        results = load_project(folder).run(trust=True)
        assert value(results["X1"], "y") == pytest.approx(2 * K)
    assert set(results.project.files.used) == {"project.yaml", "calc.py", "lib/factors.py"}
    assert not list(folder.rglob("__pycache__"))
    assert not {"lib", "lib.factors", "calc"} & sys.modules.keys()
    assert (sys.path, sys.meta_path, capsys.readouterr().out) == (path, finders, "")


@pytest.mark.parametrize("body", ["M <= M_a", "return M <= M_a", "ok = M <= M_a; return ok"])
def test_a_false_comparison_with_no_check_does_not_pass(body):
    source = f"def f(M, M_a):\n    {body}\n"
    assert work(source, inputs={"M": "5 kip", "M_a": "1 kip"}).status == "incomplete"
    assert work(source, inputs={"M": "1 kip", "M_a": "5 kip"}).status == "ok"
