"""How a signature looks in the seal box: a one-page PDF, in fonts that it embeds."""

import datetime
import io
from collections.abc import Sequence
from pathlib import Path

from pikepdf import Dictionary, Name, Object, Pdf
from PIL import Image, ImageOps

from calcdoc.archive.shaping import lacking, shaped
from calcdoc.errors import CalcdocError
from calcdoc.report.pdf.caption import Line, can_set, caption
from calcdoc.report.pdf.metrics import metrics

Rectangle = tuple[int, int, int, int]

_MOST_PIXELS = 1200
_SIZE, _LEADING, _PADDING = 6.5, 8.0, 2.0
_STRIP = 28
"""The height that is kept for a second signature."""


def places(left: float, bottom: float, right: float, top: float) -> list[Rectangle]:
    """The first signature takes most of the box, and a second the strip below it."""
    x, y, far, high = round(left) + 2, round(bottom) + 2, round(right) - 2, round(top) - 2
    if far - x < 2 * _STRIP or high - y < _STRIP:
        return []
    if high - y < 3 * _STRIP:
        return [(x, y, far, high)]
    return [(x, y + _STRIP, far, high), (x, y, far, y + _STRIP)]


def read_image(path: Path) -> Image.Image:
    """On white, as the sheet is."""
    try:
        with Image.open(io.BytesIO(path.read_bytes()), formats=["PNG", "JPEG"]) as opened:
            image = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        cause = getattr(error, "strerror", None) or "it is not a PNG or JPEG image"
        raise CalcdocError(f"cannot read {path}: {cause}.") from None
    image.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")


def appearance(
    box: Rectangle,
    name: str,
    when: datetime.datetime,
    reason: str,
    image: Image.Image | None,
    fonts: Sequence[bytes] = (),
) -> bytes:
    """`fonts` are for what the shipped ones lack."""
    width, height = box[2] - box[0], box[3] - box[1]
    lines = [("Digitally signed by", False), (name, True), (f"{when:%Y-%m-%d %H:%M} UTC", False)]
    is_strip = height < 2 * _STRIP
    if is_strip or image:
        remark = f"{reason}, " if reason else "Digitally signed "
        lines = [(name, True), (f"{remark}{when:%Y-%m-%d %H:%M} UTC", False)]
    elif reason:
        lines.append((reason, False))
    text_height = _LEADING * len(lines)
    left, bottom = _PADDING, (height - text_height) / 2
    pdf = Pdf.new()
    page = pdf.add_blank_page(page_size=(width, height))
    # White covers the box's own label.
    operators, forms = [f"1 g 0 0 {width} {height} re f"], Dictionary()
    if image:
        if is_strip:
            room: tuple[float, ...] = 0, 0, height, height
            left += height
        else:
            room, bottom = (0, text_height + 1, width, height - text_height - 1), 0
        scale = min(room[2] / image.width, room[3] / image.height)
        across, down = image.width * scale, image.height * scale
        x, y = room[0] + (room[2] - across) / 2, room[1] + (room[3] - down) / 2
        operators.append(f"q {across:.2f} 0 0 {down:.2f} {x:.2f} {y:.2f} cm /Seal Do Q")
        forms.Seal = _picture(pdf, image)
    slots = []
    for index, (text, bold) in enumerate(reversed(lines)):
        face, right = "DejaVuSans-Bold" if bold else "DejaVuSans", width - _PADDING
        length = sum(metrics(face).get(letter, (0, 1.0))[1] for letter in text)
        size = round(max(4.0, min(_SIZE, 0.99 * (right - left) / (length or 1))), 2)
        baseline = round(bottom + 2 + index * _LEADING, 2)
        slots.append((text, Line(left, right, baseline, face, size, "center")))
    if any(not can_set(text) and not lacking(text, fonts) for text, _ in slots):
        source = shaped(
            [(_spared(text, fonts), line) for text, line in slots], width, height, fonts
        )
        forms.Text = pdf.copy_foreign(source.pages[0].as_form_xobject())
    else:
        forms.Text = caption(pdf, slots, width, height)
    page.obj.Resources = Dictionary(XObject=forms)
    page.obj.Contents = pdf.make_stream("\n".join([*operators, "/Text Do"]).encode())
    pdf.save(output := io.BytesIO())
    return output.getvalue()


def _spared(text: str, fonts: Sequence[bytes]) -> str:
    """It is cut short at a character that no font has."""
    missing = lacking(text, fonts)
    return text.partition(missing[0])[0] + "…" if missing else text


def _picture(pdf: Pdf, image: Image.Image) -> Object:
    return pdf.make_stream(
        image.tobytes(),
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=image.width,
        Height=image.height,
        ColorSpace=Name.DeviceRGB,
        BitsPerComponent=8,
    )
