"""Tell a signed file that was only marked up afterward from one that was changed.

pyHanko counts any annotation as a change, and a checker's work is to add them.
"""

import io
from collections.abc import Hashable
from typing import Any

from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream

from calcdoc.archive.fingerprint import fingerprints
from calcdoc.archive.markups import annotations, is_markup

_RENEWED = {"/ModDate", "/Producer", "/LastModified", "/Metadata", "/SigFlags", "/Extensions"}
"""What a viewer or a later signature writes anew."""
_GROWING = ("/Annots", "/Fields")
_NAVIGATION = ("/OpenAction", "/Dests")


def only_marked_up(data: bytes, signed_length: int) -> bool:
    """Whether all that was signed is still there as it was, under at least one new markup.

    What else has been laid over the pages is for `integrity.coverings` to find.
    """
    if not data.rstrip().endswith(b"%%EOF"):
        return False
    with Pdf.open(io.BytesIO(data[:signed_length])) as old, Pdf.open(io.BytesIO(data)) as new:
        if len(old.pages) != len(new.pages) or old.Root.objgen != new.Root.objgen:
            return False
        added = [
            each
            for before, after in zip(old.pages, new.pages, strict=True)
            for each in annotations(after.obj)
            if _written(each) not in map(_written, annotations(before.obj))
        ]
        if not any(map(is_markup, added)):
            return False
        if not all(is_markup(each) or each.get("/Subtype") == Name.Widget for each in added):
            return False
        if any(key in new.Root and key not in old.Root for key in _NAVIGATION):
            return False
        return _objects_kept(old, new) and fingerprints(old) == fingerprints(new)


def _objects_kept(old: Pdf, new: Pdf) -> bool:
    # These may gain keys, and are compared by content since a viewer may give them new numbers.
    holders: list[tuple[Any, Any]] = [(old.Root, new.Root), (old.docinfo, new.docinfo)]
    holders += [(a.obj, b.obj) for a, b in zip(old.pages, new.pages, strict=True)]
    if "/AcroForm" in old.Root:
        holders.append((old.Root.AcroForm, new.Root.get("/AcroForm")))
    settled = {before.objgen for before, _ in holders}
    for before, after in holders:
        if not isinstance(after, Dictionary):
            return False
        for key, value in before.items():
            if key in _GROWING:
                if not isinstance(now := after.get(key), Array):
                    return False
                if not set(map(_written, value.as_list())) <= set(map(_written, now.as_list())):
                    return False
            elif key not in (*_RENEWED, "/AcroForm"):
                if _written(value) != _written(after.get(key)):
                    return False
                continue
            settled.add(getattr(value, "objgen", (0, 0)))
    return all(
        _content(each) == _content(new.get_object(each.objgen))
        for each in old.objects
        if isinstance(each, Object) and each.objgen not in settled and not _is_storage(each)
    )


def _is_storage(value: Any) -> bool:
    return isinstance(value, Stream) and value.get("/Type") in (Name.ObjStm, Name.XRef)


def _written(value: Any) -> Hashable:
    """An indirect object stands for its number."""
    return value.objgen if getattr(value, "is_indirect", False) else _content(value)


def _content(value: Any) -> Hashable:
    """However a viewer has spelled it: `792.` is `792`."""
    if isinstance(value, Stream):
        return _content(value.stream_dict), value.read_raw_bytes()
    if isinstance(value, Dictionary):
        return frozenset((key, _written(each)) for key, each in value.items())
    if isinstance(value, Array):
        return "array", *map(_written, value.as_list())
    if isinstance(value, Object):
        return value.unparse(resolved=True)
    return None if value is None else round(float(value), 3)
