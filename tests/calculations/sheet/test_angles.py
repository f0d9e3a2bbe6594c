"""An angle that is given in degrees never meets a bare number as radians."""

import math

import pytest

from tests.support import calculate, refusal, value

GIVEN = [
    {"given": "theta = 60 deg"},
    {"given": "n = 30"},
    {"given": "r = 2 ft"},
    {"given": "t = 0.02 rad"},
    {"let": "s = sin(theta)"},
    {"let": "half = pi / 2"},
    {"let": "pitch = atan(1 / 3)"},
]


@pytest.mark.parametrize(
    "step",
    [
        *(
            {"let": f"y = {formula}"}
            for formula in (
                "90 - theta", "theta + 0.5", "theta - n", "theta - 2 * n", "min(theta, 45)",
                "sin(45 + theta / 2)", "abs(theta) - 1", "theta / 90", "360 / theta", "theta**2",
                "sqrt(theta)", "2**theta", "floor(theta)", "log(theta)", "exp(theta)",
                "2 * pi * r * theta / 360", "1 if theta > 30 else 0", "theta if n > 1 else 45",
                "90 - pitch", "theta - n * s", "sin(45 + n / 2)", '"30 deg" + 5',
            )
        ),
        {"let": "y = 30", "unit": "deg"},
        {"check": "0 < theta <= 30"},
        {"check": "pitch <= 22.5"},
        {"if": "theta == 60", "then": {"let": "y = 1"}},
        {"lookup": "C", "at": "theta", "table": [[0, 1], [30, 1], [70, 0]]},
        {"lookup": "C", "at": "0.5", "table": [["0 deg", 1], ["70 deg", 0]]},
        {"solve": "sin(x) = 0.5", "for": "x", "between": ["1 deg", 2]},
    ],
    ids=str,
)  # fmt: skip
def test_refused(step):
    assert "radians" in refusal(type="sheet", steps=[*GIVEN, step])


@pytest.mark.parametrize(
    "formula",
    [
        "pi / 2 - theta", "half - theta", "max(theta, 0)", "theta - s", "r * theta / r",
        "r**2 * (theta - sin(theta)) / 2 / r**2", "sin(theta) / theta", "2 * pi / theta",
        "exp(-0.3 * theta)", "theta / 2 + t", "t + 0.01", "1 - t**2 / 2", "pitch + 0.1",
        "90 - theta * 180 / pi", "sqrt(theta**2 + theta**2)", "theta + 3.1416",
    ],
)  # fmt: skip
def test_what_is_sound_in_radians_runs(formula):
    theta = math.pi / 3
    names = {"theta": theta, "r": 2, "t": 0.02, "s": math.sin(theta), "half": math.pi / 2}
    expected = eval(formula, vars(math) | names | {"pitch": math.atan(1 / 3)})
    found = calculate(type="sheet", steps=[*GIVEN, {"let": f"y = {formula}"}])
    assert value(found, "y") == pytest.approx(expected)


def test_an_angle_divided_by_degrees_is_a_number():
    steps = [{"let": 'C = (70 - theta / "1 deg") / 40 + 1 - theta / "90 deg"'}]
    assert value(calculate(type="sheet", steps=GIVEN + steps), "C") == pytest.approx(0.25 + 1 / 3)
