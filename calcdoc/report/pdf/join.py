"""Join laid-out parts, lay the title block and the stamps over them, and add the links."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from pikepdf import Array, Name, Object, Pdf

from calcdoc.errors import CalcdocError
from calcdoc.report.parts import Part
from calcdoc.report.pdf.bookmarks import Bookmark, write_bookmarks
from calcdoc.report.pdf.embedding import SharedFonts
from calcdoc.report.pdf.sheets import Area, Sheets
from calcdoc.report.pdf.stamps import place_of

_LINK = "<< /Type /Annot /Subtype /Link /Rect [{} {} {} {}] /Border [0 0 0] /F 4 >>"
_XYZ = Name.XYZ


@dataclass
class Package:
    """The joined PDF, open for more to be added before it is saved."""

    pdf: Pdf
    anchors: dict[str, Area] = field(default_factory=dict)
    """Where each element with an id is; `page` counts from 0 through the whole package."""
    sources: list[Pdf] = field(default_factory=list)
    """The parts, whose streams are read only when the package is saved."""
    parts: list[tuple[str, range]] = field(default_factory=list)
    """For each page, the label and the pages of the part that it is in."""
    tidy: dict[tuple[int, int], list[str]] = field(default_factory=dict)
    """The content streams in `tidy` form, by object number, each with the names in it."""


def join(
    parts: Sequence[tuple[Part, Sheets]],
    title_block: Sheets,
    stamps: Sequence[Sheets],
    anchors: dict[str, Area],
    *,
    cache: bool,
) -> Package:
    return _Joiner(anchors, cache).join(parts, title_block, stamps)


class _Joiner:
    def __init__(self, anchors: dict[str, Area], cache: bool) -> None:
        self.package = Package(Pdf.new(), anchors)
        self.pdf = self.package.pdf
        self.fonts = SharedFonts(self.pdf, cache=cache)
        self.pages: list[Object] = []

    def join(
        self, parts: Sequence[tuple[Part, Sheets]], title_block: Sheets, stamps: Sequence[Sheets]
    ) -> Package:
        starts = []
        for part, sheets in parts:
            starts.append(start := len(self.pages))
            self._append(sheets)
            first = start if part.entries else self.package.parts[-1][1].start  # A later piece
            pages = range(first, len(self.pages))
            self.package.parts[first:] = [(part.label, pages)] * len(pages)
        self.pdf.Root.Pages.Kids, self.pdf.Root.Pages.Count = Array(self.pages), len(self.pages)
        frame, *more = self._forms(title_block)
        if more:
            raise CalcdocError("the title block does not fit on one page.")
        forms = (form for sheets in stamps for form in self._forms(sheets))
        opening = self.pdf.make_stream(b"q\n")
        for (part, sheets), start in zip(parts, starts, strict=True):
            named = self.pages[start].Resources.XObject  # All the pages of a part share them.
            named["/TitleBlock"] = frame
            for number, page in enumerate(self.pages[start : start + len(sheets.names)]):
                named[f"/Stamps{number}"] = next(forms)
                closing = self.pdf.make_stream(b"Q q /TitleBlock Do /Stamps%d Do Q\n" % number)
                page["/Contents"] = Array([opening, page["/Contents"], closing])
            for number, links in groupby(sheets.links, lambda link: link.page):
                page, made = self.pages[start + number], [self._link(k, part.label) for k in links]
                page["/Annots"] = Array([*page.get("/Annots", Array()), *made])
        self._bookmarks(parts, starts)
        self.fonts.embed()
        return self.package

    def _open(self, sheets: Sheets) -> Pdf:
        self.package.sources.append(source := Pdf.open(io.BytesIO(sheets.pdf)))
        return source

    def _append(self, sheets: Sheets) -> None:
        """`Pdf.pages.append` would go through all the earlier pages for each one."""
        tree = self.pdf.Root.Pages
        for page, names in zip(self._open(sheets).pages, sheets.names, strict=True):
            self.pages.append(copy := self.pdf.copy_foreign(page.obj))
            copy["/Parent"] = tree
            if names:
                self.package.tidy[copy.Contents.objgen] = names
        self._supply_fonts(self.pages[-1].Resources, sheets)

    def _supply_fonts(self, resources: Object, sheets: Sheets) -> None:
        """All the pages and figures of a part share one font dictionary."""
        named = resources.Font
        for face in sheets.faces:
            named[f"/{face.resource}"] = self.fonts.use(face.name, dict(face.glyphs))

    def _forms(self, sheets: Sheets) -> Iterator[Object]:
        """Each page as a form, for another page to draw."""
        pages = [page.obj for page in self._open(sheets).pages]
        resources = self.pdf.copy_foreign(pages[0].Resources)
        self._supply_fonts(resources, sheets)
        for page in pages:
            yield self.pdf.make_stream(
                page.Contents.read_bytes(),
                Type=Name.XObject,
                Subtype=Name.Form,
                BBox=[0, 0, *sheets.size],
                Resources=resources,
            )

    def _destination(self, place: Area) -> Array:
        return Array([self.pages[place.page], _XYZ, 0, round(place.top) + 12, 0])

    def _link(self, link: Area, label: str) -> Object:
        annotation = Object.parse(_LINK.format(*link[2:]).encode())
        annotation["/Dest"] = self._destination(place_of(link.name, self.package.anchors, label))
        return self.pdf.make_indirect(annotation)

    def _bookmarks(self, parts: Sequence[tuple[Part, Sheets]], starts: list[int]) -> None:
        def item(title: str, place: Area, *, is_open: bool = False) -> Bookmark:
            return Bookmark(title, self._destination(place), is_open, [])

        outline: list[Bookmark] = []
        chapter, siblings = "", outline
        for (part, sheets), start in zip(parts, starts, strict=True):
            for entry in part.entries:
                if (place := self.package.anchors.get(entry.anchor)) is None:
                    place = Area("", start, 0, 0, 0, float(self.pages[start].MediaBox[3]) - 12)
                if entry.chapter != chapter:
                    chapter, siblings = entry.chapter, outline
                    if chapter:
                        outline.append(parent := item(chapter, place, is_open=True))
                        siblings = parent.children
                siblings.append(item(f"{entry.id} {entry.title}".strip(), place))
            if len(part.entries) == 1:
                siblings[-1].children.extend(
                    item(area.name, area._replace(page=start + area.page))
                    for area in sheets.headings
                )
        write_bookmarks(self.pdf, outline)
