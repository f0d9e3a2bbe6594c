"""Refuse a style sheet that names a font which is not there. Another would be used in silence."""

import posixpath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote

import tinycss2

from calcdoc.errors import InputError, Problem, ProjectError
from calcdoc.report.fonts import FAMILIES

if TYPE_CHECKING:
    from calcdoc.inputs.files import ProjectFiles

_NO_FONT = re.compile(
    r"(ui-)?(serif|sans-serif|monospace|rounded)|cursive|fantasy|system-ui|math|emoji|fangsong"
    r"|inherit|initial|unset|revert(-layer)?"
)
_SIZE = re.compile(r"((x+-)?(small|large)|medium|smaller|larger)")
_STYLE = re.compile(r"<style[^>]*>(.*?)</style>", re.DOTALL | re.IGNORECASE)


def require_fonts(sources: Iterable[tuple[str, str]], files: "ProjectFiles") -> None:
    """`sources` are the name and text of each of the project's style sheets and templates."""
    known, named, seen = {family.casefold() for family in FAMILIES}, [], set()
    waiting = [(file, css) for file, text in sources for css in _style_sheets(file, text)]
    for file, css in waiting:
        for rule, node in _walk(tinycss2.parse_stylesheet(css), ""):
            if node.type == "at-rule" and (name := _imported(node, file)) and name not in seen:
                seen.add(name)
                with suppress(InputError):  # It is refused when the pages are laid out.
                    waiting.append((name, files.read_text(name)))
            elif node.type == "declaration" and rule == "font-face":
                known.update(family.casefold() for family in _families(node))
            elif node.type == "declaration":
                named += [(file, node.source_line, family) for family in _families(node)]
    problems = [
        Problem(
            files.label(file),
            line,
            f"there is no font '{family}': the system's are never used. Put its file in the"
            f" project and name it with @font-face, or use one of {', '.join(list(FAMILIES)[:3])}.",
        )
        for file, line, family in named
        if family.casefold() not in known and not _NO_FONT.fullmatch(family.casefold())
    ]
    if problems:
        raise ProjectError(problems)


def _style_sheets(file: str, text: str) -> list[str]:
    if not file.lower().endswith(".html"):
        return [text]
    return [
        "\n" * text.count("\n", 0, found.start(1)) + found[1] for found in _STYLE.finditer(text)
    ]


def _walk(nodes: list[Any], rule: str) -> Iterator[tuple[str, Any]]:
    """Each node, with the keyword of the at-rule that holds it."""
    for node in nodes:
        yield rule, node
        if node.type in ("at-rule", "qualified-rule") and node.content:
            inner = tinycss2.parse_blocks_contents(node.content)
            yield from _walk(inner, getattr(node, "lower_at_keyword", ""))


def _imported(rule: Any, file: str) -> str:
    if rule.lower_at_keyword != "import":
        return ""
    tokens = [each for token in rule.prelude for each in getattr(token, "arguments", [token])]
    url = next((token.value for token in tokens if token.type in ("url", "string")), "")
    return url and posixpath.normpath(posixpath.join(posixpath.dirname(file), unquote(url)))


def _families(declaration: Any) -> list[str]:
    tokens = [token for token in declaration.value if token.type not in ("whitespace", "comment")]
    if declaration.lower_name not in ("font", "font-family"):
        return []
    if any(token.type == "{} block" or getattr(token, "name", "") == "var" for token in tokens):
        return []  # Known only to a template, or to an element
    if declaration.lower_name == "font":
        # The families follow the size, and any line height.
        sizes = [
            index + (token == "/")
            for index, token in enumerate(tokens)
            if token.type in ("dimension", "percentage", "function")
            or token == "/"
            or (token.type == "ident" and _SIZE.fullmatch(token.lower_value))
        ]
        tokens = tokens[max(sizes) + 1 :] if sizes else []
    words = " ".join(str(token.value) for token in tokens if hasattr(token, "value"))
    return [family.strip() for family in words.split(",") if family.strip()]
