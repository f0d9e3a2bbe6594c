"""Laid-out parts, kept between builds as JSON and PDF."""

from calcdoc.cache import Store
from calcdoc.errors import CalcdocError
from calcdoc.record import Calculation
from calcdoc.report.assets import Look, Read, digest
from calcdoc.report.parts import Part
from calcdoc.report.pdf import engine
from calcdoc.report.pdf.sheets import Sheets

_LIBRARIES = (
    "weasyprint",
    "pydyf",
    "matplotlib",
    "jinja2",
    "handcalcs",
    "markdown-it-py",
    "pillow",
    "fonttools",
)


class Cache:
    """It can be handed to another process."""

    def __init__(self, look: Look) -> None:
        self._store = Store(_LIBRARIES, engine.library_versions(), look)

    def key(self, part: Part) -> str:
        digests = {
            name: (Calculation.__name__, each.digest)
            for name, each in part.context.items()
            if isinstance(each, Calculation) and each.digest
        }
        return self._store.key(part.template, part.context | digests)

    def get(self, key: str, read: Read) -> Sheets | None:
        try:
            sheets = Sheets.from_bytes(self._store.get(key) or b"")
            if any(digest(read(name)) != was for name, was in sheets.files.items()):
                return None
        except (ValueError, KeyError, TypeError, CalcdocError):
            return None
        return sheets

    def put(self, key: str, sheets: Sheets) -> None:
        self._store.put(key, sheets.to_bytes())
