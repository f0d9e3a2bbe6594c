"""Add comments to a YAML file of them, and leave all that it holds as it was typed."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from calcdoc.errors import CalcdocError, InputError, ProjectError
from calcdoc.inputs.document import read_document
from calcdoc.inputs.files import ProjectFiles
from calcdoc.project.comments import listed_in
from calcdoc.writing import write_atomically

Entry = Mapping[str, Any]


def merge(path: Path, comments: Sequence[Entry]) -> list[Entry]:
    """Returns those that were new. They go last, so the others keep their numbers."""
    text, held, data = _read(path)
    # A file in a code page stays in it, since which one it is cannot be told for sure.
    is_unicode = b"\0" in data or data.decode("utf-8", "ignore").encode() == data
    new = _numbered(_unknown(comments, held), held)
    if not new:
        return []
    first = re.search(r"^( *)-(\s|$)", text, re.MULTILINE)
    blocks = [textwrap.indent(_dumped(each, is_unicode), first[1] if first else "") for each in new]
    merged = "\n".join([text + "\n" * (not text.endswith("\n"))] * bool(text.strip()) + blocks)
    if not _extends(merged, held, len(new)):
        # A list in brackets cannot be added to, so it is written anew below its remarks.
        remarks = "".join(re.findall(r"^ *#.*\n", text, re.MULTILINE))
        merged = remarks + "\n".join(_dumped(each, True) for each in [*held, *new])
        is_unicode = True
    merged = merged.replace("\n", "\r\n" if b"\r" in data else "\n")
    write_atomically(path, merged.encode("utf-8" if is_unicode else "cp1252"))
    return new


def _read(path: Path) -> tuple[str, list[Entry], bytes]:
    """Its text, its comments and its bytes."""
    if not path.exists():
        return "", [], b""
    real = path.resolve()
    files = ProjectFiles(real.parent if path.is_symlink() else path.parent)
    name = real.name if path.is_symlink() else path.name
    problems: list[Any] = []
    try:
        held = [node.plain() for node in listed_in(files, name, problems)]
    except InputError as error:
        raise CalcdocError(f"{path}: {error}") from None
    if problems:
        raise ProjectError(problems)
    return files.read_text(name), held, files.read_bytes(name)


def _unknown(comments: Sequence[Entry], held: Sequence[Entry]) -> list[Entry]:
    """A comment is known by its markup; one that was typed in, by its calculation and words."""

    def words(entry: Entry) -> tuple[object, list[str]]:
        return entry.get("calculation", ""), str(entry.get("comment")).split()

    known = {str(each.get("markup")) for each in held}
    typed = [words(each) for each in held if not each.get("markup")]
    new = []
    for each in (each for each in comments if each["markup"] not in known):
        if words(each) in typed:
            typed.remove(words(each))
        else:
            new.append(each)
    return new


def _numbered(new: Sequence[Entry], held: Sequence[Entry]) -> list[Entry]:
    """A comment's number is its place in the file, unless another has taken that."""
    taken = {str(each.get("id") or place) for place, each in enumerate(held, 1)}
    numbered = []
    for place, each in enumerate(new, len(held) + 1):
        number = place
        while str(number) in taken:
            number += 1
        taken.add(str(number))
        numbered.append(each if number == place else {"id": number, **each})
    return numbered


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.Node:
        is_date = re.fullmatch(r"\d{4}-\d\d-\d\d", text)
        tag = "timestamp" if is_date else "str"
        return self.represent_scalar(
            f"tag:yaml.org,2002:{tag}", text, "|" if "\n" in text else None
        )


_Dumper.add_representer(str, _Dumper.represent_text)


def _dumped(entry: Entry, is_unicode: bool) -> str:
    """With a place for the response."""
    text = yaml.dump(
        [dict(entry)], Dumper=_Dumper, allow_unicode=is_unicode, sort_keys=False, width=96
    )
    return text.removesuffix("...\n") + ("" if "response" in entry else "  response:\n")


def _extends(text: str, held: list[Entry], more: int) -> bool:
    with suppress(ProjectError):
        document, problems = read_document(text, "")
        found = document.plain()
        return not problems and len(found) == len(held) + more and found[: len(held)] == held
    return False
