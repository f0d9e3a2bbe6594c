"""Run a notebook's cells in IPython, and read back the LaTeX that handcalcs prints."""

import json
import math
import re
import warnings
from functools import cache
from unittest.mock import patch

import pint
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from traitlets.config import Config

from tests.rekey import UNITS

_TOKEN = re.compile(
    r"\\left ?(?:\(|\\l\w+)|\\right ?(?:\)|\\r\w+)|\\operatorname\{\w+\}|\\mathrm\{[^{}]*\}"
    r"|\\[A-Za-z]+|\\ |\d+\.?\d*|\S"
)
_FUNCTIONS = {
    r"\ln": math.log, r"\exp": math.exp, r"\sin": math.sin, r"\cos": math.cos, r"\tan": math.tan,
    r"\arcsin": math.asin, r"\arccos": math.acos, r"\arctan": math.atan,
    r"\operatorname{min}": lambda *terms: min(terms) + 0 * sum(terms),
    r"\operatorname{max}": lambda *terms: max(terms) + 0 * sum(terms),
    r"\operatorname{abs}": abs,
    r"\operatorname{floor}": lambda x: math.floor(round(float(x), 9)),
    r"\operatorname{ceil}": lambda x: math.ceil(round(float(x), 9)),
}  # fmt: skip


registry = cache(pint.UnitRegistry)
_FORMATTER = type(UNITS.formatter)


@cache
def shell():
    """There is one to a process, and handcalcs keeps hold of it."""
    return InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))


def code_cells(notebook):
    cells = json.loads(notebook)["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


def run(cell, rendering=True):
    """What it prints, and what it displays. Without `rendering` only its Python is run."""
    with capture_output() as output, warnings.catch_warnings(action="ignore"):
        if rendering:
            shell().run_cell(cell).raise_error()
        else:
            exec(cell.removeprefix("%%render"), shell().user_ns)
    shown = "".join(each.data.get("text/latex", "") for each in output.outputs)
    assert shown or not (rendering and cell.startswith("%%render")), f"It failed:\n{cell}"
    return output.stdout, shown


def begin(setup):
    """Clear the names. pint's registry is slow to make, so each notebook is given the same one."""
    shell().user_ns.clear()
    shell().init_user_ns()
    with patch("pint.UnitRegistry", registry):
        registry().formatter = _FORMATTER(registry())
        run(setup)


def lines(latex):
    """Each equation, as its sides."""
    body = re.sub(r"& \\textrm\{.*?\}(?=\\\\|\\end)|\$\$|\\(begin|end)\{aligned\}|\\;", "", latex)
    rows = re.split(r"\\\\(?!&)", body)
    return [re.split(r"(?:\\\\)?&=|=", row) for row in rows if "=" in row]


def value_of(latex):
    """As a reader would work it out: side by side binds tighter than a dot or a sign."""
    pending = [token for token in _TOKEN.findall(latex) if token != "\\ "][::-1]

    def total():
        found = product()
        while pending and pending[-1] in "+-":
            found = found + product() if pending.pop() == "+" else found - product()
        return found

    def product():
        found = signed()
        while pending and pending[-1] not in "+-,}" and not pending[-1].startswith(r"\right"):
            if pending[-1] in (r"\cdot", r"\times"):
                pending.pop()
            else:
                assert not pending[-1][0].isdigit(), latex
            found = found * signed()
        return found

    def signed():
        if pending[-1] == "-":
            pending.pop()
            return -signed()
        found = atom()
        if pending and pending[-1] == "^":
            pending.pop()
            found = found ** float(atom())
            assert not pending or pending[-1] != "^", latex
        return found

    def listed():
        found = [total()]
        while pending.pop() == ",":
            found.append(total())
        return found

    def atom():
        token = pending.pop()
        if token in _FUNCTIONS:
            return _FUNCTIONS[token](*(listed() if pending.pop() == r"\left(" else None))
        if token == "{" or token.startswith(r"\left"):
            (found,) = listed()
            rounding = re.search("floor|ceil", token)
            return _FUNCTIONS[rf"\operatorname{{{rounding[0]}}}"](found) if rounding else found
        if token == r"\frac":
            return atom() / atom()
        if token == r"\sqrt":
            return atom() ** 0.5
        if token.startswith(r"\mathrm"):
            return UNITS.Quantity(1.0, token[8:-1].replace("\\", ""))
        return float(token)

    found = total()
    assert not pending, latex
    return found
