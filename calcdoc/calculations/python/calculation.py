"""Run one of the project's functions on the entry's inputs, then the entry's checks."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from itertools import combinations, islice
from weakref import WeakKeyDictionary

from pydantic import Field

from calcdoc.calculations.base import Context
from calcdoc.calculations.python.arguments import Argument, mass_dim, quantities, read_arguments
from calcdoc.calculations.python.drawing import figures_in, picture
from calcdoc.calculations.python.interpreter import Interpreter
from calcdoc.calculations.python.modules import Modules
from calcdoc.calculations.python.namespace import members
from calcdoc.calculations.python.notebook import NotebookRun
from calcdoc.calculations.python.notebook_file import read_notebook
from calcdoc.calculations.python.physical import is_fractional
from calcdoc.calculations.python.source import Target
from calcdoc.calculations.python.target import find_target
from calcdoc.calculations.sheet.calculation import Sheet
from calcdoc.calculations.sheet.inputs import Steps
from calcdoc.calculations.sheet.workspace import under
from calcdoc.errors import CalcdocError, InputError, ManyInputError
from calcdoc.inputs import Model
from calcdoc.inputs.files import MAX_FILE_BYTES, MAX_TEXT_BYTES, ProjectFiles
from calcdoc.record import Calculation, Log, OutOfRange, Value
from calcdoc.record.items import literal
from calcdoc.units import Display, unit

_MOST_TRIALS = 16
_LOADED: WeakKeyDictionary[ProjectFiles, dict[str, Modules]] = WeakKeyDictionary()
"""A file runs once for a loaded project, however many rows of a schedule use it."""


class PythonInput(Model):
    """A function or a Jupyter notebook, printed line by line. It runs only with `--trust`."""

    file: str
    """The Python file, or the `.ipynb` notebook, in the project folder."""
    function: str = ""
    """Its name, or that of a method, as `Beam.moment`. Needed if the file defines more than one."""
    inputs: dict[str, Argument] = Field({})
    """Its arguments, or a notebook's values, by name: quantities, true or false, text or lists."""
    steps: Steps | None = None
    """Checks, and any other steps of a sheet, on the function's symbols."""


def _values(result: object, name: str = "", depth: int = 0) -> Iterator[tuple[str, Value]]:
    """Each under its symbol, and under any name that it is returned by."""
    if isinstance(result, Value):
        yield result.symbol, result
        if name.isidentifier():
            yield name, result
    for key, each in members(result) if depth < 8 else ():
        yield from _values(each, key, depth + 1)


def _work(
    log: Log, modules: Modules, target: Target, typed: Mapping[str, object], masses: Collection[str]
) -> tuple[Interpreter, object]:
    arguments = read_arguments(target, typed, masses, log.display)
    interpreter = Interpreter(log, modules)
    for key, each in typed.items():
        if isinstance(text := arguments[key], str):
            log.note(f"`{key}`: {literal(text)}", "input")
        for quantity in quantities(each, mass_dim(each) if key in masses else None):
            interpreter.setting.dropped.note(quantity)
            if mass_dim(each):
                interpreter.setting.weights.add(quantity.si)
    return interpreter, interpreter.start(target, arguments)


def _masses(
    display: Display, modules: Modules, target: Target, typed: Mapping[str, object]
) -> Collection[str]:
    """The fewest inputs in kg or lb that must be masses for the function's units to make sense."""
    either = [name for name, each in typed.items() if mass_dim(each)]
    choices = (chosen for n in range(len(either) + 1) for chosen in combinations(either, n))
    for masses in islice(choices, _MOST_TRIALS) if either else ():
        trial = Log(display)
        with suppress(CalcdocError), modules.active():
            with suppress(OutOfRange):
                _work(trial, modules, target, typed, masses)
            dims = [unit(step.unit).dim for step in trial.finish().steps if step.formula]
            if not any(is_fractional(dim) or (dim.force > 0 > dim.time) for dim in dims):
                return masses
    return ()


def _print_figures(context: Context, interpreter: Interpreter, result: object, name: str) -> None:
    setting = interpreter.setting
    figures = {id(each): each for each in figures_in([result, setting.shown])}
    units = ", ".join(f"`{symbol}` in {label}" for symbol, label in setting.in_si.items())
    caption = "Drawn by the function" + (f", from {units}" if units else "")
    for number, figure in enumerate(figures.values(), 1):
        context.log.writer.add(picture(figure, context.files, name, number, caption))


def run(context: Context, spec: PythonInput) -> Calculation:
    files, log = context.files, context.log
    with under("file"):
        if not spec.file.lower().endswith((".py", ".ipynb")):
            raise InputError(f"'{spec.file}' is not a .py file or an .ipynb notebook.")
        is_notebook = spec.file.lower().endswith(".ipynb")
        files.read_bytes(spec.file, MAX_FILE_BYTES if is_notebook else MAX_TEXT_BYTES)
        if context.trust is None:
            raise ManyInputError([])  # No result, and nothing to complain of
        if not context.trust:
            raise InputError(
                f"'{spec.file}' is Python, which can do anything that you can on this computer, so"
                " none of it was run. Read it, and if you trust it, run again with --trust."
            )
    loaded, name = _LOADED.setdefault(files, {}), files.normalise(spec.file)
    modules = loaded[name] = loaded.get(name) or Modules(files, name)
    if is_notebook:
        if spec.function:
            raise InputError("a notebook is worked from top to bottom: leave this out.", "function")
        notebook = read_notebook(files, name)
        with modules.active():
            run = NotebookRun(notebook, files, modules, log, spec.inputs)
            interpreter = run.run(getattr(spec, "id", ""))
        return _conclude(context, spec, interpreter, None, name.rpartition("/")[2])
    with modules.active():
        target = find_target(modules, modules.main(), spec.function)
    script, line = target.function.script, target.function.definition.lineno
    masses = _masses(log.display, modules, target, spec.inputs)
    with modules.active():
        interpreter, result = _work(log, modules, target, spec.inputs, masses)
        with modules.blaming(script, line):
            _print_figures(context, interpreter, result, getattr(spec, "id", ""))
    return _conclude(context, spec, interpreter, result, script.place(line))


def _conclude(
    context: Context, spec: PythonInput, interpreter: Interpreter, result: object, place: str
) -> Calculation:
    """Work the entry's own steps on what was recorded, and let no false verdict pass."""
    sheet, log = Sheet(context, {}), context.log
    found = dict(_values([each for each in interpreter.names.values() if isinstance(each, list)]))
    found |= {value.symbol: value for _, value in _values(result)}
    found |= {key: each for key, each in interpreter.names.items() if isinstance(each, Value)}
    found |= {
        key: value for key, value in _values(result) if key != value.symbol or key not in found
    }
    if isinstance(result, dict):
        found |= {k: v for k, v in result.items() if isinstance(v, Value) and isinstance(k, str)}
    for symbol, value in found.items():
        sheet.space.define(symbol, value)
    sheet.work(spec.steps or (), "steps")
    if sheet.errors:
        raise ManyInputError(sheet.errors)
    worked = {key: each for key, each in interpreter.names.items() if key not in spec.inputs}
    unmet = interpreter.setting.verdicts.unmet(result, worked, sheet.space.mentioned, place)
    if unmet and not any(check.status == "fail" for check in log.checks.values()):
        reason = "A verdict in the function is false. Give it as a check under 'steps'."
        log.not_checked("comparison", "Comparison", reason, unmet)
    sheet.space.publish()
    return log.finish()
