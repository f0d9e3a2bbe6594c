"""WordprocessingML as text. Sizes are in pt.

python-docx has no equations, fields or bookmarks, and adds each paragraph in a time that grows with
the document. So the body is written here and handed to it whole.
"""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from docx.oxml.ns import nsdecls

NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
WIDTH = 500.0
"""Of the text, on either paper."""
NAVY = "17365D"
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""XML cannot hold these."""


def twips(points: float) -> int:
    return round(20 * points)


@dataclass(frozen=True, slots=True)
class Font:
    """How a run differs from its paragraph's style."""

    style: str = ""
    bold: bool | None = None
    italic: bool = False
    struck: bool = False
    color: str = ""
    script: str = ""

    @property
    def xml(self) -> str:
        inner = (
            value("rStyle", self.style)
            + {None: "", True: "<w:b/>", False: value("b", "0")}[self.bold]
            + "<w:i/>" * self.italic
            + "<w:strike/>" * self.struck
            + value("color", self.color)
            + value("vertAlign", self.script)
        )
        return f"<w:rPr>{inner}</w:rPr>" if inner else ""


PLAIN = Font()


def value(name: str, given: str | int) -> str:
    return f'<w:{name} w:val="{given}"/>' if given else ""


def border(side: str, width: float, color: str, space: int = 0) -> str:
    return (
        f'<w:{side} w:val="single" w:sz="{round(8 * width)}" w:space="{space}" w:color="{color}"/>'
    )


def shading(color: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{color}"/>' if color else ""


def run(text: str, font: Font = PLAIN) -> str:
    start = '<w:t xml:space="preserve">'
    inner = escape(text, quote=False).replace("\n", f"</w:t><w:br/>{start}")
    return f"<w:r>{font.xml}{start}{inner}</w:t></w:r>" if text else ""


def paragraph(content: str, style: str = "", properties: str = "") -> str:
    return f"<w:p><w:pPr>{value('pStyle', style)}{properties}</w:pPr>{content}</w:p>"


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_code(code: str) -> str:
    text = f'<w:instrText xml:space="preserve"> {escape(code, quote=False)} </w:instrText>'
    return f"{field_mark('begin')}<w:r>{text}</w:r>"


def field(code: str, font: Font = PLAIN) -> str:
    """Word works out what it shows. Until then it shows a dash."""
    whole = field_code(code) + field_mark("separate") + run("–") + field_mark("end")
    return whole.replace("<w:r>", f"<w:r>{font.xml}")


def bookmark_name(anchor: str) -> str:
    """Word's names are short, blind to case, and hidden if they begin with an underscore."""
    return "_Ref" + hashlib.sha256(anchor.encode()).hexdigest()[:16]


def link(anchor: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark_name(anchor)}">{content}</w:hyperlink>'


def page_of(anchor: str, font: Font = PLAIN) -> str:
    return field(f"PAGEREF {bookmark_name(anchor)} \\h", font)


def table(widths: Sequence[float], rows: str, borders: str = "", padding: float = 0) -> str:
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    sides = "".join(f'<w:{s} w:w="{twips(padding)}" w:type="dxa"/>' for s in ("left", "right"))
    return (
        f"<w:tbl><w:tblPr>{value('tblStyle', 'Sheet')}"
        f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{sides if padding else ''}</w:tblCellMar></w:tblPr>"
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )


def picture(number: int, relation: str, width: float, height: float, words: str) -> str:
    size = f'cx="{round(12700 * width)}" cy="{round(12700 * height)}"'
    named = f'id="{number}" name="Picture {number}" descr="{escape(words)}"'
    return (
        f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {named}/><a:graphic>"
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch>'
        f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>'
        "</wp:inline></w:drawing></w:r>"
    )
