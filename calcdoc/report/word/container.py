"""The .docx file: its sections with their headers, its pictures, links and lists."""

import io
import zipfile
from collections.abc import Callable
from itertools import count
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml import parse_xml

from calcdoc.report.word.markup import NAMESPACES, WIDTH, paragraph, picture, twips
from calcdoc.report.word.pictures import Bitmap
from calcdoc.report.word.styles import define_styles

_PAPER = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}


class Container:
    def __init__(self, paper: str) -> None:
        self.document = docx.Document()
        define_styles(self.document)
        self.numbers = count(1)
        """For whatever needs an id of its own."""
        self._paper = _PAPER[paper]
        self._main: Any = self.document.part
        self._story: Any = self._main
        """The part that is being written: the body, or a header."""
        self._images: dict[bytes, Part] = {}
        self._sections: list[tuple[str, str]] = []

    def _relate(self, kind: str, target: Part | str) -> str:
        name = f"rId{100 + next(self.numbers)}"
        self._story.rels.add_relationship(kind, target, name, isinstance(target, str))
        return name

    def picture(self, bitmap: Bitmap, width: float, height: float, words: str) -> str:
        if bitmap.content not in self._images:
            name = PackURI(f"/word/media/image{len(self._images) + 1}.{bitmap.format}")
            self._images[bitmap.content] = Part(name, f"image/{bitmap.format}", bitmap.content)
        relation = self._relate(RELATIONSHIP_TYPE.IMAGE, self._images[bitmap.content])
        return picture(next(self.numbers), relation, width, height, words)

    def web_link(self, address: str, content: str) -> str:
        relation = self._relate(RELATIONSHIP_TYPE.HYPERLINK, address)
        return f'<w:hyperlink r:id="{relation}">{content}</w:hyperlink>'

    def new_list(self, style: str, start: int) -> int:
        """A numbering like the style's, that counts from `start`."""
        numbering = self._main.numbering_part.element
        like = self._main.styles.element.get_by_id(style).pPr.numPr.numId.val
        made = numbering.add_num(numbering.num_having_numId(like).abstractNumId.val)
        made.add_lvlOverride(0).add_startOverride(start)
        return int(made.numId)

    def add_section(self, body: str, write_header: Callable[[], str]) -> None:
        name = PackURI(f"/word/header{len(self._sections) + 1}.xml")
        header = parse_xml(f"<w:hdr {NAMESPACES}/>")
        part = self._story = XmlPart(name, CONTENT_TYPE.WML_HEADER, header, self._main.package)
        header.extend(_elements(write_header()))
        self._story = self._main
        self._sections.append((body, self._relate(RELATIONSHIP_TYPE.HEADER, part)))

    def _layout(self, header: str) -> str:
        width, height = map(twips, self._paper)
        side = (width - twips(WIDTH)) // 2
        return (
            f'<w:sectPr><w:headerReference w:type="default" r:id="{header}"/>'
            f'<w:pgSz w:w="{width}" w:h="{height}"/><w:pgMar w:top="2000" w:right="{side}"'
            f' w:bottom="880" w:left="{side}" w:header="440" w:footer="440" w:gutter="0"/>'
            "</w:sectPr>"
        )

    def to_bytes(self) -> bytes:
        """Nothing from the clock is written."""
        body = self.document.element.body
        body.clear()
        for number, (content, header) in enumerate(self._sections, 1):
            layout = self._layout(header)
            is_last = number == len(self._sections)
            end = paragraph("", "Gap") + layout if is_last else paragraph("", "Gap", layout)
            body.extend(_elements(content + end))
        self._settle()
        self.document.save(saved := io.BytesIO())
        with zipfile.ZipFile(saved) as old, zipfile.ZipFile(data := io.BytesIO(), "w") as new:
            for name in old.namelist():
                new.writestr(zipfile.ZipInfo(name), old.read(name), zipfile.ZIP_DEFLATED)
        return data.getvalue()

    def _settle(self) -> None:
        """Have Word fill in the sheet numbers, and drop what is left of python-docx's sample."""
        settings = self.document.settings.element
        settings.clear()
        settings.extend(
            _elements(
                '<w:updateFields w:val="true"/><w:compat><w:compatSetting'
                ' w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word"'
                ' w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/>'
                '<m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
            )
        )
        properties: Any = self.document.core_properties
        properties.comments = ""
        for date in self._main.package.part_related_by(
            RELATIONSHIP_TYPE.CORE_PROPERTIES
        ).element.xpath("dcterms:created | dcterms:modified"):
            date.getparent().remove(date)
        for relations in (self._main.package.rels, self._main.rels):
            for name, relation in list(relations.items()):
                if relation.reltype.endswith(("thumbnail", "stylesWithEffects", "customXml")):
                    del relations[name]


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {NAMESPACES}>{xml}</w:body>"))
