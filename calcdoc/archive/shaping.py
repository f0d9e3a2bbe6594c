"""A signature's lines in a script that must be shaped, or in a font of the project's."""

import io
from collections.abc import Iterable, Sequence
from html import escape

from fontTools.ttLib import TTFont
from pikepdf import Pdf

from calcdoc.report.fonts import FACES
from calcdoc.report.pdf import engine, internals, pdfa
from calcdoc.report.pdf.caption import Line
from calcdoc.report.pdf.metrics import metrics

FONT_SUFFIXES = (".ttf", ".otf", ".ttc", ".woff", ".woff2")
_ASCENT = 20.0


def characters(font: bytes) -> set[str]:
    """Those that a font has. What is not a font has none."""
    try:
        return set(map(chr, TTFont(io.BytesIO(font), fontNumber=0, lazy=True).getBestCmap()))
    except Exception:  # fontTools raises errors of every kind for a damaged font.
        return set()


def lacking(text: str, fonts: Iterable[bytes]) -> list[str]:
    """The characters that neither these fonts nor the shipped ones have."""
    left = [c for c in text if c.isprintable() and c not in metrics("DejaVuSans")]
    left = [c for c in left if c not in metrics("STIXGeneral")]
    for font in fonts if left else ():
        known = characters(font)
        left = [c for c in left if c not in known]
    return left


def shaped(
    lines: Sequence[tuple[str, Line]], width: float, height: float, fonts: Sequence[bytes]
) -> Pdf:
    """One page, with the fonts embedded."""
    files = {f"font{number}": font for number, font in enumerate(fonts) if characters(font)}
    families = ", ".join(['"DejaVu Sans"', *files, "STIXGeneral"])
    style = "".join(f"@font-face {{ font-family: {name}; src: url({name}) }}" for name in files)
    style += (
        f"@page {{ size: {width}pt {height}pt; margin: 0 }} body {{ font-family: {families} }}"
        "div { position: absolute; font-size: 0; line-height: 0; white-space: pre;"
        f" padding: {_ASCENT}pt 0; overflow: hidden; text-overflow: ellipsis }}"
    )
    body = "".join(
        f'<div style="left:{line.left}pt;width:{line.right - line.left}pt;text-align:{line.align};'
        f'top:{height - line.baseline - _ASCENT}pt"><span style="font-size:{line.size}pt;'
        f'font-weight:{700 if "Bold" in line.face else 400}">{escape(text)}</span></div>'
        for text, line in lines
    )
    weasyprint = engine.load()
    document = weasyprint.HTML(
        string=f"<style>{style}</style>{body}",
        base_url=engine.PROJECT_URL,
        url_fetcher=engine.fetcher(files.__getitem__, {}, []),
    ).render(font_config=internals.font_configuration(FACES.values()))
    pdf = Pdf.open(io.BytesIO(document.copy(document.pages[:1]).write_pdf()))
    pdfa.settle(pdf)
    return pdf
