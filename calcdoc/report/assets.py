"""The files that pages are made from: the shipped templates, and a project's own."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcdoc.errors import InputError, ProjectError, suggest
from calcdoc.resources import TEMPLATES
from calcdoc.units import Display

if TYPE_CHECKING:
    from calcdoc.inputs.files import ProjectFiles
    from calcdoc.project import Project

Read = Callable[[str], bytes]
"""Gives a project's file by its name in the project folder, or raises a `CalcdocError`."""

_SUFFIXES = (".html", ".css")
_IMAGES = (".png", ".jpg", ".jpeg", ".svg")


@dataclass(frozen=True, slots=True)
class Text:
    """A template or a style sheet."""

    source: str
    file: str = ""
    """Its name in the project folder; empty if it is shipped."""


@dataclass(frozen=True, slots=True)
class Look:
    """All that decides how a part looks, apart from the part and the images that it names."""

    paper: str
    thousands: str
    templates: Mapping[str, Text]
    """The shipped ones are also there as `builtin/NAME`, for a project's own to extend."""
    css: Text | None

    @property
    def style_sheets(self) -> list[Text]:
        sheets = [self.templates[name] for name in ("page.css", "steps.css", "math.css")]
        return [*sheets, self.css] if self.css else sheets


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@contextmanager
def _blamed_on(project: "Project", key: str) -> Iterator[None]:
    """Give an error the file and line of a key under `package`."""
    try:
        yield
    except InputError as error:
        raise ProjectError([project.document.problem(str(error), ["package", key])]) from None


def look_of(project: "Project") -> Look:
    settings, files = project.settings, project.files
    shipped = {
        path.name: Text(path.read_text("utf-8"))
        for path in sorted(TEMPLATES.iterdir())
        if path.suffix in _SUFFIXES
    }
    templates = shipped | {f"builtin/{name}": text for name, text in shipped.items()}
    if folder := settings.package.templates:
        with _blamed_on(project, "templates"):
            for name in _listing(files, folder):
                if name not in shipped and not name.startswith("_"):
                    raise InputError(
                        f"no built-in template is called '{name}'.{suggest(name, shipped)}"
                        " Begin the name with _ if your templates include it."
                    )
                templates[name] = _text(files, f"{folder}/{name}")
    with _blamed_on(project, "css"):
        css = _text(files, settings.package.css) if settings.package.css else None
    if own := [
        (text.file, text.source) for text in [*templates.values(), css] if text and text.file
    ]:
        from calcdoc.report.families import require_fonts

        require_fonts(own, files)
    if logo := settings.package.logo:
        with _blamed_on(project, "logo"):
            if not logo.lower().endswith(_IMAGES):
                raise InputError("the logo must be a PNG, JPEG or SVG file.")
            files.read_bytes(logo)
    return Look(settings.paper, Display(settings.units.system).thousands, templates, css)


def _listing(files: "ProjectFiles", folder: str) -> list[str]:
    path = files.path(folder)
    if not path.is_dir():
        raise InputError(f"there is no folder '{folder}'.")
    found = (file.name for file in path.glob("*") if file.suffix in _SUFFIXES)
    return sorted(name for name in found if not name.startswith("."))


def _text(files: "ProjectFiles", name: str) -> Text:
    return Text(files.read_text(name), files.normalise(name))
