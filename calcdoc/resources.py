"""Where the shipped templates and example projects are, and exactly which program this is."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_SUFFIXES = (".py", ".csv", ".yaml", ".json", ".html", ".css", ".ttf", ".txt")


def _shipped(name: str) -> Path:
    """A wheel holds the folder inside the package; a checkout holds it alongside."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


TEMPLATES = _shipped("templates")
EXAMPLES = _shipped("projects")


@cache
def version(library: str) -> str:
    from importlib import metadata

    return metadata.version(library)


@cache
def code_digest() -> str:
    """Of all the code and data. The same for a checkout as for the wheel that is made from it."""
    found = {
        f"{top}/{file.relative_to(folder).as_posix()}": file
        for top, folder in (("calcdoc", _PACKAGE), ("calcdoc/templates", TEMPLATES))
        for file in folder.rglob("*")
        if file.suffix in _SUFFIXES
    }
    total = hashlib.sha256()
    for name in sorted(found):
        if not name.startswith("calcdoc/projects/"):
            content = found[name].read_bytes().replace(b"\r\n", b"\n")
            total.update(name.encode() + hashlib.sha256(content).digest())
    return total.hexdigest()
