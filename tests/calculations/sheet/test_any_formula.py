"""On any text a formula gives the right value or a clean error. Python is the reference."""

import math
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from calcdoc.calculations.base import Context
from calcdoc.calculations.sheet import SheetInput, run
from calcdoc.errors import InputError
from calcdoc.record import Log
from tests.rekey import assert_rekeys
from tests.support import value

NAMES = {"a": 2.5, "t": -3.0, "m": 0.0}
PYTHON = NAMES | {name: getattr(math, name) for name in ("sqrt", "atan", "exp", "log", "pi")}
SIGNS = "0 1 2.5 1e3 1e400 pi + - * / ** // % ( ) , < <= == = . ' \" $ $a # [ ] : ² sqrt( max("
PIECES = [*NAMES, *SIGNS.split(), " if ", " else ", " and ", " not ", "lambda", '"2 in"', '"3 k"']


def lookup(name):
    raise InputError("there is no such value.")


def work(**step):
    steps = [{"given": f"{name} = {number}"} for name, number in NAMES.items()]
    try:
        spec = SheetInput.model_validate({"steps": [*steps, step]})
    except ValidationError as error:
        raise InputError(str(error)) from None
    return replace(run(Context(Log(), None, None, lookup), spec), type="sheet")


FORMS = [
    *(f"{{}} {sign} {{}}" for sign in "+-*/"),
    *(f"({{}}) ** {power}" for power in ("2", "-1", "0.5", "a")),
    *(f"{name}({{}})" for name in ("", "-", "sqrt", "abs", "atan")),
    "min({}, {})",
    "max({}, {})",
    "({} if a * 1.01 > {} else {})",
]


@st.composite
def formulas(draw, depth=3):
    if not draw(st.integers(0, depth)):
        return draw(st.sampled_from([*NAMES, "1", "7", "0.3", "12.5", "pi"]))
    form = draw(st.sampled_from(FORMS))
    return form.format(*(draw(formulas(depth - 1)) for _ in range(form.count("{}"))))


@settings(max_examples=300)
@given(formulas())
def test_a_formula_gives_what_python_gives(text):
    try:
        expected = eval(text, dict(PYTHON))
    except (ArithmeticError, ValueError, TypeError):
        expected = None
    try:
        found = work(let=f"y = {text}")
    except InputError as error:
        # Python goes on with complex numbers, and adds 5 to an angle.
        is_refused = "radians" in str(error)
        assert expected is None or "**" in text or is_refused, text
    else:
        assert value(found, "y") == pytest.approx(expected, rel=1e-9, abs=1e-9)
        assert_rekeys(found)


@settings(max_examples=500)
@given(
    st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join),
    st.sampled_from(["let", "given", "check"]),
    st.sampled_from(["y = ", "y = ", ""]),
)
def test_any_text_gives_a_finite_value_or_a_clean_error(text, key, start):
    with suppress(InputError):
        found = work(**{key: start + text})
        assert all(math.isfinite(each.value) for each in found.values.values())
