"""Start WeasyPrint, reading nothing but the project's files."""

import contextlib
import io
import mimetypes
import sys
import warnings
from collections.abc import Callable, Mapping
from functools import cache
from types import ModuleType
from typing import Any
from urllib.parse import quote, unquote, urlsplit

from calcdoc.errors import CalcdocError
from calcdoc.report.pdf import internals

PROJECT_URL = "file:///project/"
"""Stands for the project folder, wherever that is, so that no path of this machine is written."""

_INSTALL = {
    "linux": (
        "  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "  Fedora:          sudo dnf install pango"
    ),
    "darwin": (
        "  macOS:  brew install pango\n"
        "          export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib"
    ),
    "win32": (
        "  Windows:  install MSYS2 from msys2.org, and in its UCRT64 shell run\n"
        "            pacman -S mingw-w64-ucrt-x86_64-pango"
    ),
}
known_versions = ""
"""`library_versions`, if another process has told this one."""


class MissingGlyphError(CalcdocError):
    def __init__(self, character: str, label: str) -> None:
        self.character = character
        self.cause = (
            f"the fonts have no '{character}' (U+{ord(character):04X}). Use another character, or"
            " add a font that has it with @font-face in the package's css."
        )
        super().__init__(f"{label}: {self.cause}")


def load() -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")  # It prints advice on the system's fonts and libraries.
            import weasyprint
    except OSError:
        advice = _INSTALL.get(sys.platform) or "\n".join(_INSTALL.values())
        raise CalcdocError(
            f"a PDF needs the Pango library, which was not found. To install it:\n{advice}\n"
            "`calcdoc check` works without it."
        ) from None
    module: ModuleType = weasyprint
    return module


def library_versions() -> str:
    if known_versions:
        return known_versions
    load()
    return internals.text_libraries()


def url_of(file: str) -> str:
    return PROJECT_URL + quote(file)


@cache
def _types() -> mimetypes.MimeTypes:
    """Python's own table, not the system's."""
    return mimetypes.MimeTypes()


def fetcher(
    read: Callable[[str], bytes], pictures: Mapping[str, bytes], refusals: list[CalcdocError]
) -> Any:
    """Gives WeasyPrint `data:` URLs, figures and project files, and lists what it refuses."""
    urls = load().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            if url in pictures:
                return urls.URLFetcherResponse(
                    url, pictures[url], {"Content-Type": "image/svg+xml"}
                )
            try:
                content = read(name := _file_of(url))
            except CalcdocError as refusal:
                refusals.append(refusal)
                raise
            kind = _types().guess_type(name)[0] or "application/octet-stream"
            return urls.URLFetcherResponse(url, content, {"Content-Type": kind})

    return Fetcher(allowed_protocols={"data"})


def _file_of(url: str) -> str:
    if not url.startswith(PROJECT_URL):
        raise CalcdocError(
            f"cannot read '{unquote(url).removeprefix('file://')}': templates, style sheets"
            " and images may use only files inside the project folder."
        )
    return unquote(urlsplit(url).path).removeprefix(urlsplit(PROJECT_URL).path)
