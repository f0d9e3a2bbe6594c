"""Figures and the project's images as PNG or JPEG, which every version of Word shows."""

import base64
import io
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree import ElementTree

import resvg_py
from PIL import ExifTags, Image, ImageOps

from calcdoc.calculations.narrative.content import image
from calcdoc.errors import InputError
from calcdoc.inputs.files import ProjectFiles
from calcdoc.report.fonts import FACES

_PIXELS = 3
"""To the pt: 216 to the inch."""
_BEYOND_OUR_FONTS = "\u2e80"


@dataclass(frozen=True, slots=True)
class Bitmap:
    content: bytes
    format: str
    width: float
    height: float
    """Its own size, in pt."""


def bitmap(address: str, files: ProjectFiles) -> Bitmap:
    """What an `img` shows: a file of the project, or a picture that we made."""
    head, _, data = address.partition(";base64,")
    if head == "data:image/svg+xml":
        return _upright(_drawn(base64.b64decode(data), "a figure", None), 1 / _PIXELS)
    if head in ("data:image/png", "data:image/jpeg"):
        return _upright(base64.b64decode(data), 0.75)
    found = image(files, name := unquote(address))
    content = files.read_bytes(name)
    if name.lower().endswith(".svg"):
        content = _drawn(content, f"'{name}'", round(_PIXELS * max(found.width, 250)))
    made = _upright(content, 1)
    return Bitmap(made.content, made.format, found.width, found.height)


def _drawn(svg: bytes, name: str, pixels: int | None) -> bytes:
    text = ElementTree.tostring(ElementTree.fromstring(svg), "unicode")  # From any encoding
    try:
        return resvg_py.svg_to_bytes(
            text,
            width=pixels,
            height=pixels and 4 * pixels,
            dpi=96 if pixels else 72 * _PIXELS,
            font_files=[str(path) for path in FACES.values()],
            skip_system_fonts=max(text) < _BEYOND_OUR_FONTS,
            font_family="STIXGeneral",
            serif_family="STIXGeneral",
            sans_serif_family="DejaVu Sans",
            monospace_family="DejaVu Sans Mono",
        )
    except ValueError as error:
        raise InputError(f"cannot draw {name}: {error}.") from None


def _upright(content: bytes, points: float) -> Bitmap:
    """Word does not always turn a photograph as its camera asks."""
    picture: Image.Image = Image.open(io.BytesIO(content))
    format = "png" if picture.format == "PNG" else "jpeg"
    if format == "jpeg" and picture.getexif().get(ExifTags.Base.Orientation, 1) != 1:
        picture = ImageOps.exif_transpose(picture)
        picture.save(turned := io.BytesIO(), format, quality=92)
        content = turned.getvalue()
    return Bitmap(content, format, picture.width * points, picture.height * points)
