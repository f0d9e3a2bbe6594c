"""What engineers type that YAML would read otherwise: `#5 bars`, `40 #/ft`, Word's spaces."""

import re

HIDDEN_SIGN = "\ue000"
"""Stands for a `#` that starts no comment, until the parser has passed it."""

_PROSE_KEYS = (
    "title", "note", "notes", "chapter", "text", "heading", "caption", "assume", "not_checked",
    "clause", "comment", "response", "name", "description", "location", "client", "firm", "number",
    "by", "prepared_by", "checked_by", "label", "reason",
)  # fmt: skip
_POUNDS = re.compile(r"(?<=\d)( +)#(?=/ ?(?:ft|in|sf|sq|lf)|-(?:ft|in)\b)", re.IGNORECASE)
_ODD_SPACE = re.compile("[\xa0\u2002-\u200a\u202f\u3000]")
_STRUCTURE = re.compile(r"(?m)^[^\S\n]*(?:(?:-[^\S\n]+)*[\w.-]+:(?:[^\S\n]+|$)|(?:-[^\S\n]+)+)")
_KEY = re.compile(r"(?P<indent>[ -]*)(?P<key>[\w.][\w. -]*?) *:(?: +|$)")
_IN_BRACES = re.compile(r"[{,] *(?P<key>\w+) *: +(?P<value>[^\s\"'{}\[\],][^{}\[\],]*)")
_NUMBERED = re.compile(r"(?:^|(?<=[^\s}\]] ))#(?=\d)")
_COMMENT = re.compile(r"(?:^|(?<=\s))#(?!\d)|(?<=\s\s)#")
_NOT_PLAIN = tuple("\"'|>[{&*!")


def as_meant(text: str) -> str:
    """The text with its lines and columns where they were."""
    if _ODD_SPACE.search(text):
        text = _STRUCTURE.sub(lambda found: _ODD_SPACE.sub(" ", found[0]), text)
    text = _POUNDS.sub(rf"\1{HIDDEN_SIGN}", text)
    return "\n".join(_with_numbers(text.split("\n"))) if re.search(r" #\d", text) else text


def _hidden(words: str) -> str:
    """Up to any true comment, which has a space after its sign or two before it."""
    end = comment.start() if (comment := _COMMENT.search(words)) else len(words)
    return _NUMBERED.sub(HIDDEN_SIGN, words[:end]) + words[end:]


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _with_numbers(lines: list[str]) -> list[str]:
    """`#5` is text in prose, and where it is a key's whole value. After a quantity it is not."""
    prose_from: int | None = None
    """The column beyond which a line goes on with the prose above it."""
    section = ""
    for index, line in enumerate(lines):
        found = _KEY.match(line)
        if prose_from is not None and not found and (_indent(line) > prose_from or not line):
            lines[index] = line[: _indent(line)] + _hidden(line.lstrip())
            continue
        prose_from = None
        if found and not found["indent"]:
            section = found["key"].lower()
        if not found or line[found.end() :].startswith(_NOT_PLAIN):
            lines[index] = _IN_BRACES.sub(_in_braces, line) if "#" in line else line
            continue
        key, value, column = found["key"].lower(), line[found.end() :], len(found["indent"])
        if key in _PROSE_KEYS:
            is_text, prose_from = True, column
        elif value.startswith("#"):
            is_text = bool(column) and not _has_more(lines, index, column)
        elif key in ("id", "calculation", "mark"):
            is_text = bool(re.fullmatch(r"[^#]*\S #\d\w*\s*", value))
        else:
            is_text = section == "values" and bool(re.match(r"[A-Za-z][^#]* [a-z]+ #", value))
        if is_text:
            lines[index] = found[0] + _hidden(value)
    return lines


def _in_braces(found: re.Match[str]) -> str:
    """If the line closes what it has opened only after the sign, that starts no comment."""
    value, rest = found["value"], found.string[found.end() :]
    before = found.string[: found.start("value")]
    is_open = before.count("{") > before.count("}") and "}" in rest
    is_text = is_open or (found["key"].lower() in _PROSE_KEYS and rest.startswith(","))
    return found[0].removesuffix(value) + _hidden(value) if is_text else found[0]


def _has_more(lines: list[str], index: int, column: int) -> bool:
    """Whether a key's value is on the lines below it."""
    for after in range(index + 1, len(lines)):
        if (text := lines[after].lstrip()) and not text.startswith("#"):
            return _indent(lines[after]) + text.startswith("- ") > column
    return False
