"""What is on the sheets, and where their time goes: `python -m benchmarks.sheets`."""

import cProfile
import pstats
import re
import tempfile
from pathlib import Path

from markupsafe import Markup

from benchmarks.generate import write_project
from calcdoc.project import load_project
from calcdoc.report import package
from calcdoc.report.assets import Look, look_of
from calcdoc.report.html import Templates
from calcdoc.report.math.glyphs import plain
from calcdoc.report.parts import Part
from calcdoc.report.pdf.printer import Printer

_BEAMS = 6
_NEW_LINE = re.compile(r'<(?:tr|li|p|h\d|figcaption|div class="[^"]*\b(?:line|more)\b)\b[^>]*>')
_STAGES = {
    "calcdoc: templates, math and figures": ("report/html.py", "fragment"),
    "Parsing the HTML": ("tinyhtml5/parser.py", "parse"),
    "Matching the CSS": ("css/__init__.py", "get_all_computed_styles"),
    "Making boxes": ("build.py", "build_formatting_structure"),
    "Layout": ("layout/__init__.py", "layout_document"),
    "Drawing": ("draw/__init__.py", "draw_page"),
    "Of the layout, tables": ("table.py", "table_layout"),
    "Of the drawing, figures": ("draw/__init__.py", "draw_replacedbox"),
}


def _calculations(project: Path) -> tuple[Look, list[Part]]:
    results = load_project(project).run()
    parts = package.parts(results.project.settings, results.calculations)
    return look_of(results.project), [part for part in parts if "calculation" in part.context]


def text_lines(project: Path) -> list[list[str]]:
    """Each calculation's text: a line for each step, table row, heading and paragraph."""
    look, parts = _calculations(project)
    templates = Templates(look, compact=True)
    pages = (templates.fragment(part.template, part.context) for part in parts)
    lines = (
        [Markup(each.replace("><", "> <")).striptags() for each in _NEW_LINE.split(html)]
        for html in pages
    )
    return [[plain(line) for line in each if line] for each in lines]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        look, parts = _calculations(write_project(Path(folder), 1 + _BEAMS, "aisc-360-22"))
    printer = Printer(look, lambda name: b"")
    printer.lay_out(parts[0])
    with cProfile.Profile() as profile:
        for part in parts[1:]:
            printer.lay_out(part)
    stats = pstats.Stats(profile)

    def measure(file: str, function: str, column: int) -> float:
        found = stats.stats.items()
        return max(row[column] for (f, _, name), row in found if name == function and file in f)

    whole, runs = measure("printer.py", "lay_out", 3), measure("text.py", "draw_text", 0)
    print(f"A beam: {runs / _BEAMS:.0f} runs of text, {stats.total_calls / _BEAMS:,.0f} calls.\n")
    for stage, place in _STAGES.items():
        print(f"| {stage} | {100 * measure(*place, 3) / whole:.0f} % |")


if __name__ == "__main__":
    main()
