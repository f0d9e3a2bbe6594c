"""The engineer's Markdown as HTML. Only the elements named here are ever written."""

import re
from collections.abc import Iterator, Sequence
from urllib.parse import quote

from markdown_it.token import Token
from markupsafe import Markup, escape

from calcdoc.record.items import Image, Prose
from calcdoc.record.markdown import tokens
from calcdoc.report.columns import Grid, column_groups, unbreakable, with_grids
from calcdoc.report.math import Typesetter, glyphs, tex
from calcdoc.report.math.reading import typed

_TAGS = {tag: tag for tag in "p ul ol li blockquote em strong s".split()}  # noqa: SIM905
_TAGS |= {"h1": "h2", "h2": "h3", "h3": "h4", "h4": "h4", "h5": "h4", "h6": "h4"}
_ALIGNED = {"right": ' class="right"', "center": ' class="centre"'}
_ROOM, _INDENT, _PADDING, _READABLE = 500.0, 18.0, 10.0, 54.0
"""In points."""
_BODY, _HEAD = 9.0 * 1.08, 6.5 * 1.5
"""Points for a measured em, with room for bold. The head's letters are smaller but wider."""
WEB = re.compile("https?://|mailto:", re.IGNORECASE)


def is_formula(token: Token) -> bool:
    """Whether it is in sheet syntax, as opposed to TeX or code."""
    return "`" not in token.content and typed(token.content) is not None


def to_html(prose: Prose, setter: Typesetter) -> Markup:
    return Markup("".join(_html(tokens(prose.markdown), dict(prose.images), setter)))


def _html(listed: Sequence[Token], images: dict[str, Image], setter: Typesetter) -> Iterator[str]:
    address = ""
    for token in with_grids(listed):
        if isinstance(token, Grid):
            yield from _tables(token, images, setter)
            continue
        match token.type:
            case "inline":
                yield from _html(token.children or (), images, setter)
            case "math" | "code_inline" if is_formula(token):
                yield setter.prose(f"`{token.content}`")
            case "math" if html := tex.to_html(token.content):
                yield f'<span class="inline-math">{html}</span>'
            case "math":
                yield escape(f"${token.content}$")
            case "code_inline":
                yield f"<code>{escape(token.content)}</code>"
            case "fence" | "code_block":
                yield f"<pre>{escape(token.content.rstrip())}</pre>"
            case "softbreak" | "hardbreak" | "hr":
                yield {"softbreak": " ", "hardbreak": "<br>", "hr": "<hr>"}[token.type]
            case "image":
                yield _image(token, images, setter)
            case "link_open":
                address = str(token.attrs["href"])
                yield f'<a href="{escape(address)}">' if WEB.match(address) else ""
            case "link_close" if WEB.match(address):
                # Paper cannot be clicked, so the address is printed.
                yield "</a>" if token.markup == "autolink" else f"</a> ({escape(address)})"
            case _ if token.tag in _TAGS:
                yield "" if token.hidden else _tag(token)
            case _:
                yield escape(token.content)


def _tag(token: Token) -> str:
    tag = _TAGS[token.tag]
    if token.nesting < 0:
        return f"</{tag}>"
    if "start" in token.attrs:
        start = int(token.attrs["start"])
        return f'<ol style="counter-reset:list-item {start - 1}" start="{start}">'
    return f"<{tag}>"


def _tables(grid: Grid, images: dict[str, Image], setter: Typesetter) -> Iterator[str]:
    room = max(_ROOM - _INDENT * grid.depth, 100)
    least = [_least_width(column) for column in zip(*grid.rows, strict=True)]
    widest = 0.6 * room if sum(least) > room else room

    def cell(tag: str, row: list[Token], n: int) -> str:
        broken = ' style="overflow-wrap:anywhere"' if least[n] > widest else ""
        content = "".join(_html([row[n]], images, setter))
        return f"<{tag}{_ALIGNED.get(grid.aligned[n], '')}{broken}>{content}</{tag}>"

    for group in column_groups([min(width, widest) for width in least], room):
        head, *body = (
            f"<tr>{''.join(cell('td' if index else 'th', row, n) for n in group)}</tr>"
            for index, row in enumerate(grid.rows)
        )
        rows = f"<thead>{head}</thead><tbody>{''.join(body)}</tbody>"
        yield f'<table class="data ruled">{rows}</table>'


def _least_width(column: Sequence[Token]) -> float:
    head, *body = map(unbreakable, column)
    widths = [_HEAD * glyphs.width(word) for word in head]
    widths += [_BODY * glyphs.width(word) for words in body for word in words]
    widths += [min(_BODY * glyphs.width(" ".join(words)), _READABLE) for words in body]
    return max(widths, default=0) + _PADDING


def _image(token: Token, images: dict[str, Image], setter: Typesetter) -> str:
    address = str(token.attrs["src"])
    caption = "".join(_html(token.children or (), {}, setter))
    if address not in images:
        return f"{caption} ({escape(address if len(address) < 200 else address[:60] + '…')})"
    image = images[address]
    size = f"width:{image.width}pt;height:auto"
    return (
        f'<span class="picture"><img src="{quote(image.file)}" style="{size}" alt="">'
        f"{caption}</span>"
    )
