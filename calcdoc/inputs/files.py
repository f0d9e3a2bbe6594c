"""The one way a project's files are read: inside its folder, within limits, and remembered."""

import codecs
import posixpath
import re
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from calcdoc.errors import InputError, Problem, suggest

MAX_TEXT_BYTES = 10_000_000
MAX_FILE_BYTES = 200_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows-1252 text has no UTF-8 letters in it, and no words made wholly of accented letters.
_NOT_WESTERN = re.compile(
    rb"[\xc2\xc3][\x80-\x9f\xa1-\xbf]|\xe2\x80[\x80-\xbf]"
    rb"|([\x80-\x9f\xa1-\xff])(?!\1)[\x80-\x9f\xa1-\xff]{3}"
)
_NAME_ANOTHER = "Save it as UTF-8, or name its code page in the project, as in 'encoding: cp1250'."


def read_encoding(name: str) -> str:
    """Python's name for a code page."""
    with suppress(LookupError, ValueError):
        found = codecs.lookup(re.sub(r"(?i)^(windows|win|ansi)[-_ ]?(?=\d)", "cp", name.strip()))
        if b"id: \\n".decode(found.name) == "id: \\n" or found.name.startswith("utf"):
            return found.name
    raise InputError(f"unknown code page '{name}'. Write it like windows-1250, cp932 or latin-1.")


def _decoded(data: bytes, named: str) -> tuple[str, bool]:
    """The text, and whether its code page was guessed. Unicode is never taken for `named`."""
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) // 10:
        big_endian = data[:200:2].count(0) > data[1:200:2].count(0)
        encodings = ["utf-16-be" if big_endian else "utf-16-le"]
    line = 1
    for attempt, encoding in enumerate(encodings or ["utf-8", named or "cp1252"]):
        is_guess = bool(attempt and not named)
        if is_guess and (odd := _NOT_WESTERN.search(data)):
            line = data.count(b"\n", 0, odd.start()) + 1
            cause = f"line {line} is in another code page, or the file mixes encodings."
            raise InputError(f"{cause} {_NAME_ANOTHER}")
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            continue
        text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
        return text, is_guess
    tried = named or "Windows-1252"
    raise InputError(f"line {line} is not text in UTF-8, UTF-16 or {tried}. {_NAME_ANOTHER}")


def decode(data: bytes, encoding: str = "") -> str:
    """Text saved as UTF-8, UTF-16, or else `encoding` or Windows-1252, with any line ending."""
    return _decoded(data, encoding)[0]


class ProjectFiles:
    """Each file is read once, so a build sees, and archives, one state of it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.used: dict[str, bytes] = {}
        """Contents by name relative to the folder, with forward slashes."""
        self.reads = 0
        """How many times a file has been asked for."""
        self.encoding = ""
        """The code page that the project names for its files that are not Unicode."""
        self.notices: dict[Problem, None] = {}

    def notice(self, notice: Problem) -> None:
        """Tell the user of something that was assumed or passed over."""
        self.notices[notice] = None

    @staticmethod
    def normalise(name: str) -> str:
        relative = posixpath.normpath(name.replace("\\", "/"))
        if PureWindowsPath(relative).anchor or relative.split("/")[0] == ".." or "\0" in name:
            raise InputError(f"'{name}' is outside the project folder. Copy it into the folder.")
        return relative

    def path(self, name: str) -> Path:
        """Where a file is, provided that it is inside the folder, links followed."""
        path = self.folder / self.normalise(name)
        try:
            inside = path.resolve().is_relative_to(self.folder.resolve())
        except (OSError, RuntimeError):
            inside = False
        if not inside:
            raise InputError(f"'{name}' links outside the project folder. Copy it into the folder.")
        return path

    def label(self, name: str) -> str:
        """The file as an error message names it."""
        return str(self.folder / name)

    def read_bytes(self, name: str, limit: int = MAX_FILE_BYTES) -> bytes:
        relative = self.normalise(name)
        self.reads += 1
        if relative not in self.used:
            path = self.path(name)
            try:
                if not path.is_file():
                    others = [p.name for p in path.parent.glob("*")]
                    raise InputError(
                        f"there is no file '{name}'.{suggest(path.name, others, most=0)}"
                    )
                if path.stat().st_size > limit:
                    raise InputError(f"'{name}' is larger than the limit of {limit // 10**6} MB.")
                self.used[relative] = path.read_bytes()
            except OSError as error:
                raise InputError(f"cannot read '{name}': {error.strerror}.") from None
        return self.used[relative]

    def read_text(self, name: str, encoding: str = "") -> str:
        data = self.read_bytes(name, MAX_TEXT_BYTES)
        try:
            text, is_guess = _decoded(data, encoding or self.encoding)
        except InputError as error:
            raise InputError(f"in '{name}', {error}") from None
        if is_guess and (odd := re.search(r"[^\0-\x7f]+\w*", text)):
            word = re.split(r"\W", text[max(odd.start() - 20, 0) : odd.start()])[-1] + odd[0][:20]
            cause = f"this is not Unicode, so it was read as Windows-1252, which gives '{word}'."
            line = text.count("\n", 0, odd.start()) + 1
            self.notice(Problem(self.label(name), line, f"{cause} {_NAME_ANOTHER}"))
        return text
