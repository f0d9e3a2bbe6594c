"""Mark up a package as a reviewer's PDF viewer does."""

import io

import pikepdf
import pypdfium2
from pikepdf import Array, Dictionary, Name


def note(text, x, y, kind="Text", **more):
    """Centered on a point."""
    keys = {"Rect": [x - 10, y - 10, x + 10, y + 10], "T": "Checker", "M": "D:20260402233000-08'00"}
    return Dictionary(Type=Name.Annot, Subtype=Name(f"/{kind}"), Contents=text, **keys | more)


def found(data, words):
    """The page, counted from 0, and the box of the last place where some words are printed."""
    document = pypdfium2.PdfDocument(data)
    for index in reversed(range(len(document))):
        text = document[index].get_textpage()
        if hit := text.search(words, match_case=True).get_next():
            first, last = text.get_charbox(hit[0]), text.get_charbox(hit[0] + hit[1] - 1)
            return index, (first[0], first[1] - 2, last[2], first[3] + 2)
    raise AssertionError(f"{words} is not printed")


def add(pdf, page, annotation):
    page, annotation = pdf.pages[page].obj, pdf.make_indirect(annotation)
    page.Annots = Array([*page.get("/Annots", []), annotation])
    return annotation


def appended(data, page, annotation):
    """Saved as an update, which keeps the signatures."""
    from pyhanko.pdf_utils.generic import Reference, read_object
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    parsed = read_object(io.BytesIO(annotation.unparse() + b" " * 20), Reference(0, 0, writer))
    writer.register_annotation(
        writer.find_page_for_modification(page)[0], writer.add_object(parsed)
    )
    writer.write(output := io.BytesIO())
    return output.getvalue()


class Reviewer:
    def __init__(self, data):
        self.data, self.pdf = data, pikepdf.open(io.BytesIO(data))

    def at(self, words, text, kind="Text", x=None, **more):
        page, (left, bottom, right, top) = found(self.data, words)
        if kind in ("Highlight", "StrikeOut"):
            more["QuadPoints"] = [left, top, right, top, left, bottom, right, bottom]
        middle = (x or (left + right) / 2, (bottom + top) / 2)
        return add(self.pdf, page, note(text, *middle, kind, **more))

    def save(self, path):
        self.pdf.save(path)
        return path
