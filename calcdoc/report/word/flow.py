"""The templates' HTML as Word's paragraphs. Only tags, classes and column widths are heeded."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass, replace
from typing import Any

from calcdoc.inputs.files import ProjectFiles
from calcdoc.report.markdown import WEB
from calcdoc.report.word import markup, styles, tables
from calcdoc.report.word.container import Container
from calcdoc.report.word.markup import NAVY, WIDTH, Font, border, paragraph, run, shading, twips
from calcdoc.report.word.pictures import bitmap
from calcdoc.report.word.tables import classes

_FONTS: dict[str, dict[str, Any]] = {
    "b": {"bold": True}, "strong": {"bold": True}, "i": {"italic": True}, "em": {"italic": True},
    "var": {"italic": True}, "s": {"struck": True}, "sub": {"script": "subscript"},
    "sup": {"script": "superscript"}, "code": {"style": "CodeText"}, ".id": {"bold": True},
    ".emphasis": {"bold": True}, ".plain": {"bold": False}, "span.quiet": {"style": "Quiet"},
    "div.quiet": {"bold": False},
}  # fmt: skip
"""By tag, class or both."""
_INLINE = {*_FONTS, "a", "span", "img", "br", "small", "u", "office-math"}
_UNSEEN = ("style", "script", "svg", "col")
_TALLEST = 600.0


@dataclass(frozen=True, slots=True)
class Place:
    """What an element takes from those around it."""

    style: str = ""
    font: Font = markup.PLAIN
    width: float = WIDTH
    align: str = ""
    keep: bool = False
    """With the next paragraph."""
    typed: bool = False
    """Its line breaks count."""
    changed: bool = False
    indent: float = 0
    lists: int = 0


class Flow:
    def __init__(
        self,
        container: Container,
        files: ProjectFiles,
        equations: list[str],
        targets: Set[str],
        changed: Set[str],
    ) -> None:
        """`targets` are the ids that are linked to, and `changed` those that take a change bar."""
        self._container, self._files, self._equations = container, files, equations
        self._targets, self._changed = set(targets), changed
        self._opening = ""
        """The bookmarks that wait for the next paragraph."""
        self._item: tuple[str, str] | None = None
        """The style and numbering of a list's item, for its first paragraph."""
        self.label = ""
        """What the title block calls the part."""

    def enter(self, element: Any, place: Place) -> Place:
        names, tag, id = classes(element), element.tag, element.get("id")
        if id in self._targets:
            self._targets.remove(id)
            number, name = next(self._container.numbers), markup.bookmark_name(id)
            self._opening += f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>'
            self._opening += f'<w:bookmarkEnd w:id="{number}"/>'
        font = place.font
        for key in (tag, *(f"{start}.{name}" for name in names for start in ("", tag))):
            font = replace(font, **_FONTS[key]) if key in _FONTS else font
        if "mark" in names or "outcome" in names:
            font = replace(
                font, color=next((c for n, c in styles.COLORS.items() if n in names), "")
            )
        style = next((styles.BY_CLASS[name] for name in names if name in styles.BY_CLASS), "")
        aligned = [side for side in ("right", "centre", "center") if side in names]
        return replace(
            place,
            style=style or styles.BY_TAG.get(tag, place.style),
            font=font,
            align=aligned[0].replace("centre", "center") if aligned else place.align,
            keep=place.keep or "keep" in names,
            typed=place.typed or "typed" in names or tag == "pre",
            changed=place.changed or id in self._changed,
            indent=place.indent + 12 * ("more" in names or tag == "blockquote"),
        )

    def block(self, element: Any, outer: Place) -> str:
        if not isinstance(element.tag, str) or element.tag in _UNSEEN:
            return ""
        place = self.enter(element, outer)
        if element.tag == "table":
            return tables.table(self, element, place) + paragraph("", "Gap")
        if element.tag in ("ul", "ol"):
            return self._list(element, place)
        if element.tag == "hr":
            return paragraph("", "", f"<w:pBdr>{border('bottom', 0.5, 'BBBBBB')}</w:pBdr>")
        if "bar" in classes(element):
            return _ratio_bar(element, place.width)
        space = paragraph("") if "following" in classes(element) else ""
        return space + self.content(element, place)

    def content(self, element: Any, place: Place) -> str:
        """What is in an element, as paragraphs and tables."""
        written, runs = [], self._text(element.text, place, is_first=True)
        for child in element:
            if child.tag in _INLINE and "picture" not in classes(child):
                runs += self._inline(child, place)
            else:
                is_tied = child.tag == "figcaption" or "outside" in classes(child)
                written.append(self._paragraph(runs, replace(place, keep=place.keep or is_tied)))
                written.append(self.block(child, place))
                runs = ""
            runs += self._text(child.tail, place, is_first=not runs)
        return "".join([*written, self._paragraph(runs, place)])

    def opening(self, place: Place) -> str:
        """A paragraph for a cell that has no other."""
        opening, self._opening = self._opening, ""
        return paragraph(opening, place.style, "<w:keepNext/>" * place.keep)

    def _paragraph(self, runs: str, place: Place) -> str:
        if not runs:
            return ""
        style, numbering = self._item or (place.style, "")
        indent = 0 if self._item else place.indent
        if style == "Equation":
            left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
            runs = f"<m:oMathPara>{left}{runs}</m:oMathPara>"
        properties = (
            "<w:keepNext/>" * place.keep
            + numbering
            + f"<w:pBdr>{border('left', 1.5, '000000', 6)}</w:pBdr>" * place.changed
            + f'<w:ind w:left="{twips(indent)}"/>' * bool(indent)
            + markup.value("jc", place.align)
        )
        runs, self._opening, self._item = self._opening + runs, "", None
        return paragraph(runs, style, properties)

    def _text(self, text: str | None, place: Place, *, is_first: bool = False) -> str:
        if not place.typed:
            text = re.sub(r"[ \t\r\n]+", " ", text or "")
            text = text.lstrip(" ") if is_first else text
        return run(text or "", place.font)

    def _inline(self, element: Any, outer: Place) -> str:
        place, address = self.enter(element, outer), element.get("href", "")
        if element.tag == "office-math":
            return self._equations[int(element.text)]
        if element.tag == "br":
            return run("\n")
        if element.tag == "img":
            return self._picture(element, place)
        match element.get("data-stamp"):
            case "sheet-of":
                return markup.page_of(address[1:], place.font)
            case "sheet":
                pages = (markup.field(code, place.font) for code in ("PAGE", "NUMPAGES"))
                return run(" of ", place.font).join(pages)
            case "label":
                return run(self.label, place.font)
        runs = self._text(element.text, place) + "".join(self._children(element, place))
        if address.startswith("#"):
            return markup.link(address[1:], runs)
        return self._container.web_link(address, runs) if WEB.match(address) else runs

    def _children(self, element: Any, place: Place) -> Iterator[str]:
        for child in element:
            if isinstance(child.tag, str) and child.tag not in _UNSEEN:
                yield self._inline(child, place)
            yield self._text(child.tail, place)

    def _picture(self, element: Any, place: Place) -> str:
        found, parent = bitmap(element.get("src", ""), self._files), element.getparent()
        width = tables.length(element, "width") or found.width
        tallest = tables.length(element, "max-height") or tables.length(parent, "height")
        tallest = min(0.96 * tallest or _TALLEST, _TALLEST)
        scale = min(min(width, place.width - 4) / found.width, tallest / found.height)
        words = element.get("alt") or parent.text_content().strip()
        drawn = self._container.picture(found, scale * found.width, scale * found.height, words)
        return drawn + run("\n") * ("picture" in classes(parent) and bool(words))

    def _list(self, element: Any, place: Place) -> str:
        depth = min(place.lists + 1, 3)
        style = ("ListBullet" if element.tag == "ul" else "ListNumber") + str(depth).strip("1")
        numbering = ""
        if element.tag == "ol":
            number = self._container.new_list(style, int(element.get("start", 1)))
            numbering = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{number}"/></w:numPr>'
        items = []
        for item in element:
            self._item = style, numbering
            items.append(self.block(item, replace(place, lists=depth, indent=18 * depth)))
        self._item = None
        return "".join(items)


def _ratio_bar(element: Any, width: float) -> str:
    """A shaded paragraph, as long as the ratio."""
    filled = re.search(r"width:\s*(\d+)%", element[0].get("style", "")) if len(element) else None
    share = max(int(filled[1]) if filled else 0, 3) / 100
    color = styles.COLORS["fail"] if filled and "exceeded" in classes(element[0]) else NAVY
    spacing = '<w:spacing w:before="60" w:line="100" w:lineRule="exact"/>'
    indent = f'<w:ind w:right="{twips((1 - share) * (width - 4))}"/>'
    return paragraph("", "Gap", shading(color) + spacing + indent)
