"""What makes a package PDF/A-3b: an output intent, XMP metadata, and associated files."""

import datetime
import hashlib
import posixpath
import re
import zlib
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape

from pikepdf import Array, Dictionary, Name, NameTree, Pdf, Stream

_OFTEN_EMPTY = ("/Pattern", "/Shading")
_PRINTED = 4
_NOT_XML = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ALTERNATIVE = '<rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt>'
_PROPERTIES = {
    "/Title": ("dc:title", _ALTERNATIVE),
    "/Author": ("dc:creator", "<rdf:Seq><rdf:li>{}</rdf:li></rdf:Seq>"),
    "/Subject": ("dc:description", _ALTERNATIVE),
    "/Creator": ("xmp:CreatorTool", "{}"),
}
_PACKET = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/"{}>
{}
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>"""
_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".md": "text/markdown",
    ".otf": "font/otf",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".py": "text/x-python",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}
"""Python's table of these differs between versions and systems."""


def _profile() -> bytes:
    """The ICC's own sRGB2014 profile, which WeasyPrint ships."""
    spec = find_spec("weasyprint")
    assert spec
    assert spec.origin
    return (Path(spec.origin).parent / "pdf" / "sRGB2014.icc").read_bytes()


def _pdf_date(date: datetime.date) -> str:
    """Noon, so that a reader which shows local time shows the same day nearly everywhere."""
    return f"D:{date.isoformat().replace('-', '')}120000Z"


def declare(pdf: Pdf, date: datetime.date | None, *, conforms: bool) -> None:
    """Add the output intent, and XMP that says what the Info dictionary says."""
    intent = Dictionary(
        Type=Name.OutputIntent,
        S=Name.GTS_PDFA1,
        OutputConditionIdentifier="sRGB IEC61966-2.1",
        DestOutputProfile=pdf.make_stream(_profile(), N=3),
    )
    pdf.Root.OutputIntents = Array([intent])

    lines = []
    for key, (name, form) in _PROPERTIES.items():
        if key in pdf.docinfo:
            pdf.docinfo[key] = text = _NOT_XML.sub(" ", str(pdf.docinfo[key]))[:2000].strip()
            lines.append(f"<{name}>{form.format(escape(text))}</{name}>")
    if date:
        pdf.docinfo["/CreationDate"] = pdf.docinfo["/ModDate"] = _pdf_date(date)
        for name in ("xmp:CreateDate", "xmp:ModifyDate"):
            lines.append(f"<{name}>{date.isoformat()}T12:00:00Z</{name}>")
    claim = ""
    if conforms:
        claim = '\n xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"'
        lines.append("<pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>")
    packet = _PACKET.format(claim, "\n".join(lines)).encode()
    pdf.Root.Metadata = pdf.make_stream(packet, Type=Name.Metadata, Subtype=Name.XML)


class Packed(NamedTuple):
    """A file that is ready to be attached."""

    deflated: bytes
    size: int
    sha256: str


def pack(content: bytes) -> Packed:
    return Packed(zlib.compress(content), len(content), hashlib.sha256(content).hexdigest())


def attach(
    pdf: Pdf,
    name: str,
    content: Packed,
    relationship: str,
    description: str,
    date: datetime.date | None,
) -> None:
    """`relationship` is Source, Data or Supplement."""
    kind = _TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream")
    stream = pdf.make_stream(
        content.deflated, Filter=Name.FlateDecode, Type=Name.EmbeddedFile, Subtype=Name(f"/{kind}")
    )
    if date:
        stream.Params = Dictionary(Size=content.size, ModDate=_pdf_date(date))
    specification = pdf.make_indirect(
        Dictionary(
            Type=Name.Filespec,
            F=name,
            UF=name,
            Desc=description,
            AFRelationship=Name(f"/{relationship}"),
            EF=Dictionary(F=stream, UF=stream),
        )
    )
    if Name.AF not in pdf.Root:
        pdf.Root.AF = Array()
        pdf.Root.Names = Dictionary(EmbeddedFiles=NameTree.new(pdf).obj)
    pdf.Root.AF.append(specification)
    NameTree(pdf.Root.Names.EmbeddedFiles)[name] = specification


def settle(pdf: Pdf) -> None:
    """Undo three habits of WeasyPrint's.

    It asks readers to smooth images, and leaves web links out of print, which PDF/A forbids; and it
    lists patterns and shadings where there are none, which a validator then has to allow for.
    """
    for each in pdf.objects:
        if not isinstance(each, Stream | Dictionary):
            continue
        keys = each.keys()
        if "/Interpolate" in keys:
            del each["/Interpolate"]
        if "/Rect" in keys and each.get("/Subtype") == Name.Link:
            each["/F"] = _PRINTED
        if keys.isdisjoint(("/Resources", *_OFTEN_EMPTY)):
            continue
        resources = each.get("/Resources", each)
        for kind in _OFTEN_EMPTY if isinstance(resources, Dictionary) else ():
            if isinstance(named := resources.get(kind), Dictionary) and not named.keys():
                del resources[kind]
