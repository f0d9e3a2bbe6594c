"""The same work by other tools. Each function gives the CPU seconds for one item."""

import base64
import html
import io
import math
import re
import time
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")


class Formula(NamedTuple):
    symbol: str
    python: str
    values: dict[str, float]


def formulas(results: dict[str, Any]) -> list[Formula]:
    """Every formula step of a results JSON, with bare numbers: the peers are spared the units."""
    found = []
    for calculation in results["calculations"]:
        known: dict[str, float] = {}
        for step in calculation["steps"]:
            if step["formula"]:
                python = re.sub(r'"(\S+) [^"]*"', r"\1", step["formula"])
                used = {name: known[name] for name in re.findall(r"\w+", python) if name in known}
                found.append(Formula(step["symbol"], python, used))
            known[step["symbol"]] = step["value"]
    return found


def _each(work: Callable[[list[T]], object], steps: list[T]) -> float:
    work(steps[:3])  # Imports and font caches are not held against a peer.
    start = time.process_time()
    work(steps)
    return (time.process_time() - start) / len(steps)


def _latex(step: Formula) -> str:
    from handcalcs.handcalcs import LatexRenderer

    scope = {"sqrt": math.sqrt, "pi": math.pi, **step.values}
    scope[step.symbol] = eval(step.python, dict(scope))
    options = {"override": "short", "precision": 3, "sci_not": None}
    return str(LatexRenderer(f"{step.symbol} = {step.python}", scope, options).render())


def handcalcs(steps: list[Formula]) -> float:
    return _each(lambda some: [_latex(step) for step in some], steps)


def usual_stack(steps: list[Formula]) -> float:
    """handcalcs, then matplotlib's mathtext as SVG, then WeasyPrint."""
    from matplotlib.mathtext import math_to_image
    from weasyprint import HTML

    def picture(step: Formula) -> str:
        line = re.sub(r"\\(begin|end)\{aligned\}|\\\[|\\\]|\$|&|\n|\\\\", " ", _latex(step))
        svg = io.BytesIO()
        math_to_image("$" + re.sub(r"\\[lr]vert", "|", line).strip() + "$", svg, format="svg")
        return (
            f'<p><img src="data:image/svg+xml;base64,{base64.b64encode(svg.getvalue()).decode()}">'
        )

    return _each(lambda some: HTML(string="".join(map(picture, some))).write_pdf(), steps)


def plain_lines(calculations: list[list[str]]) -> float:
    """WeasyPrint setting each line of text as a paragraph, in one font: the floor."""
    from weasyprint import HTML

    def work(some: list[list[str]]) -> object:
        lines = "".join(f"<p>{html.escape(line)}</p>" for each in some for line in each)
        style = "<style>body { font: 7.5pt DejaVu Sans } p { margin: 0 }</style>"
        return HTML(string=style + lines).write_pdf()

    return _each(work, calculations)


def efficalc(steps: list[Formula]) -> float:
    """Calculating to HTML, whose math a browser has still to typeset."""
    import efficalc as e
    from efficalc.report_builder import ReportBuilder

    names = {"sqrt": e.sqrt, "min": e.minimum, "max": e.maximum, "abs": e.absolute, "pi": e.PI}

    def work(some: list[Formula]) -> object:
        def calculation() -> None:
            known: dict[tuple[str, float], object] = {}
            for step in some:
                for pair in step.values.items():
                    if pair not in known:
                        known[pair] = e.Input(*pair)
                scope = {name: known[name, value] for name, value in step.values.items()}
                e.Calculation(step.symbol, eval(step.python, names | scope))

        return ReportBuilder(calculation).get_html_as_str()

    return _each(work, steps)
