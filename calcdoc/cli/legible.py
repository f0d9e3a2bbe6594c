"""Spell out what a stream cannot encode, such as in⁴ when Windows redirects output to a file."""

import codecs
import re
import unicodedata
from typing import TextIO

SPELL_OUT = "calcdoc.spell-out"
"""An `errors` argument for a stream."""

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_PLAIN = {
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "←": "<-", "×": "x", "·": "-", "÷": "/",
    "−": "-", "–": "-", "—": "-", "‑": "-", "⁄": "/", "±": "+/-", "°": "deg", "√": "sqrt",
    "′": "'", "″": '"', "‘": "'", "’": "'", "“": '"', "”": '"', "†": "+", "§": "Sec. ", "•": "*",
    "∞": "inf", "ß": "ss", "æ": "ae", "Æ": "AE", "ı": "i", "λ": "lambda", "µ": "mu",
}  # fmt: skip
_LETTER = re.compile(r"(?:GREEK|LATIN) (SMALL|CAPITAL) LETTER (\w+)(?: WITH .*)?")


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if letter := _LETTER.fullmatch(unicodedata.name(character, "")):
        return letter[2].lower() if letter[1] == "SMALL" else letter[2].title()
    parts = unicodedata.normalize("NFKD", character)
    if parts == character or not all(part.isascii() or part in _PLAIN for part in parts):
        return character.encode("ascii", "backslashreplace").decode()
    return "".join(_PLAIN.get(part, part) for part in parts)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, start = error.object, error.start
    if power := re.compile(f"[{_SUPERSCRIPTS}]+").match(text, start):
        return "^" + "".join(map(_plain, power[0])), power.end()
    return _plain(text[start]), start + 1


codecs.register_error(SPELL_OUT, _spell_out)


def legible(text: str, stream: TextIO) -> str:
    """The text as the stream will show it, so that its width can be measured."""
    encoding = getattr(stream, "encoding", None) or "utf-8"
    return text.encode(encoding, SPELL_OUT).decode(encoding)
