"""Records kept between builds, so that one edit does not calculate everything again.

A stale number would be the worst of faults, so only what is sure to repeat is kept: a calculation
to a built-in standard, which sees nothing but its input, its units and other calculations' records.
"""

import json
from collections.abc import Callable
from contextlib import suppress

from calcdoc.cache import Store
from calcdoc.errors import InputError
from calcdoc.inputs.files import ProjectFiles
from calcdoc.project.entries import Plan
from calcdoc.project.references import UpstreamFailed
from calcdoc.record import Calculation, stored
from calcdoc.standards.registry import is_built_in

_LIBRARIES = ("pint", "pydantic", "numpy", "scipy", "PyNiteFEA")

Result = Callable[[str], Calculation]


class KeptRecords:
    def __init__(self, *settings: object) -> None:
        self._store = Store(_LIBRARIES, *settings)

    def record(
        self,
        chosen: Plan,
        given: object,
        result: Result,
        calculate: Callable[[], Calculation],
        files: ProjectFiles,
    ) -> Calculation:
        """What `calculate` gives, or gave before. `given` is all the input, with names resolved."""
        if not chosen.standard or not is_built_in(chosen.standard):
            return calculate()
        key = self._store.key(chosen.name, chosen.standard.key, given)
        if found := self._get(key, result):
            return found
        reads, record = files.reads, calculate()
        if files.reads > reads:  # The file may change, and the package must hold it
            return record
        with suppress(TypeError):
            upstream = [[id, _digest(result(id))] for id in record.uses]
            self._store.put(key, json.dumps(upstream).encode() + b"\n" + stored.to_bytes(record))
        return record

    def _get(self, key: str, result: Result) -> Calculation | None:
        """Upstream records are asked for in the same order, and only while they are the same."""
        upstream, _, content = (self._store.get(key) or b"").partition(b"\n")
        with suppress(ValueError, TypeError, KeyError, InputError, UpstreamFailed):
            if all(_digest(result(id)) == was for id, was in json.loads(upstream)):
                return stored.from_bytes(content)
        return None


def _digest(record: Calculation) -> str:
    if not record.digest:
        stored.to_bytes(record)
    return record.digest
