"""Names as symbols, by handcalcs' rules: `phi_b`, `M_n_x`, `f_prime_c`, `lamb_p`, `Delta_live`."""

import re
import unicodedata
from functools import cache, lru_cache
from html import escape

from handcalcs.constants import GREEK_LOWER, GREEK_UPPER

from calcdoc.report.math.boxes import NEVER, Box, fuse, styled, text
from calcdoc.report.math.glyphs import Style

_TEX_SHAPES = {
    "phi": "ϕ",
    "varphi": "φ",
    "epsilon": "ϵ",
    "varepsilon": "ε",
    "vartheta": "ϑ",
    "varpi": "ϖ",
    "varrho": "ϱ",
    "varsigma": "ς",
    "lambda": "λ",
    "Lambda": "Λ",
}
"""Where TeX's name for a letter is not Unicode's."""
_UPRIGHT: tuple[Style | None, ...] = (None, "sub", "sub sub")
_ITALIC: tuple[Style, ...] = ("i", "sub i", "sub sub i")
_LONGEST = 8
"""Characters in one piece of a name that is too long for a line."""


@cache
def greek() -> dict[str, str]:
    """The letter for each of handcalcs' names."""
    letters = {}
    for name, command in (GREEK_LOWER | GREEK_UPPER).items():
        tex = command.removeprefix("\\")
        case = "CAPITAL" if tex[0].isupper() else "SMALL"
        letters[name] = _TEX_SHAPES.get(tex) or unicodedata.lookup(f"GREEK {case} LETTER {tex}")
    return letters


def name_parts(name: str) -> list[str]:
    """The base, then each subscript."""
    parts = re.sub(r"(?<=.)_prime(?=_|$)", "′", name).split("_")
    if not all(parts):
        return [name]
    spelled = [re.sub(r"^[^′]+", lambda word: greek().get(word[0], word[0]), p) for p in parts]
    # The subscript of ASCE 7's GC_pi is two letters.
    return parts if name == "GC_pi" else spelled


def is_word(name: str) -> bool:
    """Whether its base has several letters, so that it cannot be multiplied by juxtaposition."""
    return len(name_parts(name)[0].rstrip("′")) > 1


@lru_cache(maxsize=4096)
def symbol(name: str, compact: bool) -> tuple[Box, ...]:
    """Letters are italic; words, digits and capital Greek are upright."""
    boxes = []
    for depth, part in enumerate(name_parts(name)):
        level = min(depth, 2)
        word = len(part.rstrip("′")) > 1 if depth == 0 else bool(re.search("[a-z]{3}", part))
        spelled = f",{part}" if depth > 2 else part
        for run in re.findall(f"[A-Za-zα-ϵ]{{1,{_LONGEST}}}|.", spelled):
            italic = not word and re.match("[A-Za-zα-ϵ]", run)
            style = _ITALIC[level] if italic else _UPRIGHT[level]
            boxes.append(styled(run, style, compact) if style else text(run))
    if len(name) > 3 * _LONGEST:
        return tuple(box._replace(penalty=100 if n else NEVER) for n, box in enumerate(boxes))
    box = fuse(boxes)
    if not compact:
        box = box._replace(html=f'<var data-symbol="{escape(name)}">{box.html}</var>')
    return (box,)
