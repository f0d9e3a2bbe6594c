"""The document's styles, which a firm can change in Word, and the classes that call for them."""

from typing import Any, NamedTuple

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.shared import Pt, RGBColor

from calcdoc.report.word.markup import NAMESPACES, NAVY, WIDTH, border, shading

SERIF, SANS, MONO = "Times New Roman", "Arial", "Courier New"
_GREY, _YELLOW = "444444", "FFF1C9"


class _Style(NamedTuple):
    font: str = SERIF
    size: float = 10
    before: float = 0
    after: float = 0
    color: str = "000000"
    traits: str = ""
    """Any of bold, italic, caps, keep (with the next), right and center."""
    frame: str = ""
    """Its borders and shading."""


def _rule(side: str, width: float, color: str, space: int) -> str:
    return f"<w:pBdr>{border(side, width, color, space)}</w:pBdr>"


_PARAGRAPHS = {
    "Normal": _Style(after=4),
    "Title": _Style(SANS, 26, 6, 14, NAVY, "bold", _rule("bottom", 2.5, NAVY, 12)),
    "Subtitle": _Style(SANS, 10, 50, 0, _GREY, "caps"),
    "Heading 1": _Style(SANS, 14, 0, 6, NAVY, "bold keep"),
    "Heading 2": _Style(SANS, 10, 10, 3, NAVY, "bold keep", _rule("bottom", 0.75, NAVY, 1)),
    "Heading 3": _Style(SANS, 9, 6, 2, NAVY, "bold keep"),
    "Heading 4": _Style(SERIF, 10, 6, 2, traits="bold keep"),
    "TOC Heading": _Style(SANS, 14, 0, 6, NAVY, "bold keep"),
    "toc 1": _Style(before=2, after=2),
    "toc 2": _Style(SANS, 9, 10, 2, NAVY, "bold keep"),
    "Chapter": _Style(SANS, 8, 0, 2, _GREY, "caps keep"),
    "Caption": _Style(SERIF, 9, 2, 6, "333333", "italic center"),
    "Figure": _Style(before=4, traits="center"),
    "Quote": _Style(after=4, frame=_rule("left", 1.5, "BBBBBB", 6)),
    "Code": _Style(MONO, 8, 2, 4, frame=shading("F1F1F1")),
    "Advice": _Style(before=3, after=3, frame=shading(_YELLOW)),
    "Remark": _Style(size=8.5, color=_GREY),
    "Table Text": _Style(size=9),
    "Table Heading": _Style(SANS, 7, color=NAVY, traits="bold keep"),
    "Table Caption": _Style(SANS, 8, 4, color=NAVY, traits="bold keep"),
    "Label": _Style(SANS, 6, color=_GREY, traits="caps"),
    "Fact": _Style(SANS, 8.5),
    "Verdict": _Style(SANS, 7, 1, traits="bold center"),
    "Main Verdict": _Style(SANS, 9.5, traits="bold center"),
    "Step Number": _Style(SANS, 6, color="555555", traits="right"),
    "Equation": _Style(size=9.5, after=1),
    "Clause": _Style(SANS, 6.5, 2, color=_GREY, traits="right"),
    "Gap": _Style(size=2),
}
_CHARACTERS = {"Quiet": _Style(size=8.5, color=_GREY), "Code Text": _Style(MONO, 8)}

BY_TAG = {
    "h1": "Heading1", "h2": "Heading2", "h3": "Heading3", "h4": "Heading4", "td": "TableText",
    "th": "TableHeading", "figure": "Figure", "figcaption": "Caption", "pre": "Code",
    "blockquote": "Quote",
}  # fmt: skip
BY_CLASS = {
    "title": "Title", "kind": "Subtitle", "label": "Label", "clause": "Clause", "n": "StepNumber",
    "mark": "Verdict", "equation": "Equation", "advice": "Advice", "caution": "Advice",
    "quiet": "Remark", "abridged": "Remark", "caption": "TableCaption", "fact": "Fact",
    "chapter": "TableCaption", "picture": "Caption", "outside": "Figure",
}  # fmt: skip
"""The paragraph style of an element, by its id in the document."""
SHADES = {
    "banner": "E9EEF5", "emphasis": "F1F1F1", "check": "EEF2F7", "fail": "F8DFDF",
    "incomplete": "FFD970", "not-checked": "FFD970",
}  # fmt: skip
COLORS = {"ok": "14602E", "fail": "A3161B"}
"""Of a verdict's words."""

_TABLE = f"""<w:style {NAMESPACES} w:type="table" w:customStyle="1" w:styleId="Sheet">
<w:name w:val="Sheet"/><w:basedOn w:val="TableNormal"/><w:tblPr><w:tblCellMar>
<w:top w:w="30" w:type="dxa"/><w:left w:w="40" w:type="dxa"/><w:bottom w:w="30" w:type="dxa"/>
<w:right w:w="40" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>"""


def define_styles(document: Document) -> None:
    styles: Any = document.styles
    for name, wanted in (_PARAGRAPHS | _CHARACTERS).items():
        kind = WD_STYLE_TYPE.PARAGRAPH if name in _PARAGRAPHS else WD_STYLE_TYPE.CHARACTER
        is_words = name.startswith("toc")
        style = styles[name] if name in styles else styles.add_style(name, kind, is_words)
        for inherited in style.element.xpath("w:rPr | w:pPr"):
            style.element.remove(inherited)
        traits, font = wanted.traits.split(), style.font
        font.name, font.size = wanted.font, Pt(wanted.size)
        font.color.rgb = RGBColor.from_string(wanted.color)
        font.bold, font.italic, font.all_caps = (
            each in traits or None for each in ("bold", "italic", "caps")
        )
        if name in _PARAGRAPHS:
            _set_paragraph(style, name, wanted)
    styles.element.append(parse_xml(_TABLE))


def _set_paragraph(style: Any, name: str, wanted: _Style) -> None:
    level = f'<w:outlineLvl w:val="{int(name[-1]) - 1}"/>' if name.startswith("Heading") else ""
    style.element.rPr.addprevious(parse_xml(f"<w:pPr {NAMESPACES}>{wanted.frame}{level}</w:pPr>"))
    traits, layout = wanted.traits.split(), style.paragraph_format
    layout.space_before, layout.space_after = Pt(wanted.before), Pt(wanted.after)
    layout.line_spacing, layout.keep_with_next = 1, "keep" in traits or None
    for side in {"right", "center"}.intersection(traits):
        layout.alignment = getattr(WD_ALIGN_PARAGRAPH, side.upper())
    if name == "TOC Heading":
        style.base_style = None
    if name == "toc 1":
        layout.tab_stops.add_tab_stop(Pt(WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
