"""All that calcdoc uses of WeasyPrint beyond its documented interface.

That interface cannot shut out the system's fonts, leave a font to be embedded later, or tell an
element's style. `tests/report/test_internals.py` names whatever a new release has moved.
"""

import locale
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from calcdoc.errors import CalcdocError


@cache
def _ffi() -> Any:
    from weasyprint.text import ffi

    ffi.ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)
    return ffi


def text_libraries() -> str:
    c = _ffi()
    major = max(n for n in range(100) if c.harfbuzz.hb_version_atleast(n, 0, 0))
    return f"Pango {c.pango.pango_version()}, HarfBuzz {major}"


def font_configuration(files: Iterable[Path]) -> Any:
    """One with these fonts only: without the system's, or its rules for choosing them."""
    from weasyprint.text.fonts import FontConfiguration

    c = _ffi()
    config = c.fontconfig.FcConfigCreate()
    for file in files:
        if not any(c.fontconfig.FcConfigAppFontAddFile(config, name) for name in _spellings(file)):
            raise CalcdocError(
                f"cannot load the font {file}. Install calcdoc again, in a folder whose name has"
                " only ASCII letters."
            )
    fonts = FontConfiguration.__new__(FontConfiguration)
    fonts._config, fonts.strut_layouts, fonts.font_features = config, {}, {}
    fonts.font_map = c.ffi.gc(c.pangoft2.pango_ft2_font_map_new(), c.gobject.g_object_unref)
    c.pangoft2.pango_fc_font_map_set_config(c.ffi.cast("PangoFcFontMap *", fonts.font_map), config)
    c.fontconfig.FcConfigDestroy(config)  # The font map holds it now.
    return fonts


def _spellings(file: Path) -> Iterator[bytes]:
    """On Windows, fontconfig reads a name in the locale's code page, and Python writes UTF-8."""
    with suppress(UnicodeError, LookupError):
        yield str(file).encode(locale.getencoding())
    yield os.fsencode(file)


class WithheldFonts(dict[int, Any]):
    """For `Document.fonts`. WeasyPrint embeds the `values`, which leave out those with a name."""

    def __init__(self, name_of: Callable[[bytes], str | None]) -> None:
        self._name_of = name_of

    def values(self) -> Any:
        return [font for font in super().values() if not self._name_of(font.file_content)]

    def withheld(self) -> Iterator[tuple[str, str, list[tuple[int, str]]]]:
        """What the pages call each, its name, and the id and text of the glyphs that they use."""
        for font in super().values():
            if name := self._name_of(font.file_content):
                yield font.hash, name, sorted(font.to_unicode.items())


def link_attribute(box: Any, name: str) -> str | None:
    """Of a box in `Page.links`. None unless it is the link's own, and not that of its content."""
    return box.element.get(name, "") if box.element_tag == "a" else None


def text_style(box: Any) -> str:
    """CSS declarations that set text as it would be set in a box of `Page.links`."""
    style = box.style
    families = ",".join(f"'{name}'" for name in style["font_family"])
    red, green, blue = (round(255 * each) for each in style["color"].to("srgb").coordinates)
    spacing = style["letter_spacing"]
    return (
        f"font:{style['font_style']} {style['font_weight']} {style['font_size']:.3f}px/0"
        f" {families};color:rgb({red} {green} {blue});text-transform:{style['text_transform']};"
        f"letter-spacing:{0 if spacing == 'normal' else spacing:.3f}px"
    )


def text_align(box: Any) -> str:
    return str(box.style["text_align_all"])
