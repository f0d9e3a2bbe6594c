"""The abbreviations that drawings and other programs use for load cases."""

import re

_LETTERS = {
    "dl": "D", "sdl": "D", "ll": "L", "rll": "Lr", "llr": "Lr", "lrl": "Lr", "sl": "S", "wl": "W",
    "el": "E", "eq": "E", "eql": "E", "seismic": "E",
}  # fmt: skip
"""RL is rain to some and roof live load to others, so it is not here."""


def with_case_letters(text: str) -> str:
    """`1.2DL + 1.6LL` as `1.2D + 1.6L`, and `Dead load` as `Dead`."""
    text = re.sub(r"(?i)(?<=[a-z])[\s_-]+loads?\b", "", text)
    return re.sub("[A-Za-z]+", lambda word: _LETTERS.get(word[0].lower(), word[0]), text)
