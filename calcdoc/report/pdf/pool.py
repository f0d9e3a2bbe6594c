"""Lay out many parts: from the cache, in other processes, and in this one."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, wait
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

from calcdoc.cache import prune
from calcdoc.errors import CalcdocError
from calcdoc.report.assets import Look, Read
from calcdoc.report.parts import Part
from calcdoc.report.pdf.cache import Cache
from calcdoc.report.pdf.sheets import Sheets
from calcdoc.report.pdf.workers import Job, Workers

if TYPE_CHECKING:
    from calcdoc.report.pdf.printer import Printer

PARTS_PER_PROCESS = 10
"""Getting a process ready takes as long as laying out about this many parts."""
_QUEUE = 4
"""The parts that keep a worker busy while this process does one."""


class Pool:
    def __init__(self, look: Look, read: Read, workers: Workers, *, cache: bool) -> None:
        workers.share_versions()
        self.look, self.read, self.workers = look, read, workers
        self._store = Cache(look) if cache else None
        if cache:
            prune()

    def lay_out(
        self,
        parts: Sequence[Part],
        progress: Callable[[int, int], None] | None = None,
        meanwhile: Callable[[], object] = lambda: None,
    ) -> list[Sheets]:
        """`meanwhile` is other work, done when the workers have been given theirs."""
        store, tell = self._store, progress or (lambda done, total: None)
        keys = [store.key(part) for part in parts] if store else []
        found = [store.get(key, self.read) for key in keys] if store else []
        done = {index: sheets for index, sheets in enumerate(found) if sheets}
        tell(len(done), len(parts))
        work = _Work({index: part for index, part in enumerate(parts) if index not in done}, self)
        meanwhile()
        for index, sheets in work:
            done[index] = sheets
            if store:
                store.put(keys[index], sheets)
            tell(len(done), len(parts))
        return [done[index] for index in range(len(parts))]

    @cached_property
    def printer(self) -> "Printer":
        from calcdoc.report.pdf.printer import Printer

        return Printer(self.look, self.read)


class _Work:
    """This process works from the front of the list while the others work from the back.

    Only this process reads the project folder. Whatever a worker cannot do is done again here,
    where any error is then raised.
    """

    def __init__(self, parts: dict[int, Part], pool: Pool) -> None:
        self._parts, self._pool, self._workers = parts, pool, pool.workers
        self._waiting = deque(parts)
        self._running: dict[Job, int] = {}
        self._files: dict[int, dict[str, bytes]] = {}
        self._workers.grow(len(parts) // PARTS_PER_PROCESS)
        self._hand_out()

    def __iter__(self) -> Iterator[tuple[int, Sheets]]:
        while self._waiting or self._running:
            if self._waiting:
                index = self._waiting.popleft()
                yield index, self._pool.printer.lay_out(self._parts[index])
            for job in wait(self._running, 0 if self._waiting else None, FIRST_COMPLETED).done:
                index = self._running.pop(job)
                outcome = None if job.exception() else job.result()
                if isinstance(outcome, Sheets):
                    yield index, outcome
                elif not (outcome and self._supply(index, outcome)):
                    yield index, self._pool.printer.lay_out(self._parts[index])
            self._hand_out()

    def _hand_out(self) -> None:
        """Queues are kept shorter near the end, so that all finish together."""
        while self._waiting:
            if not self._offer(self._waiting[-1], min(_QUEUE, len(self._waiting))):
                return
            self._waiting.pop()

    def _supply(self, index: int, names: set[str]) -> bool:
        """Offer a part again, with the files that it turned out to need."""
        with suppress(CalcdocError):
            read = {name: self._pool.read(name) for name in names}
            self._files.setdefault(index, {}).update(read)
            return self._offer(index, len(self._parts))
        return False

    def _offer(self, index: int, depth: int) -> bool:
        task = self._parts[index], self._pool.look, self._files.get(index, {})
        if job := self._workers.offer(depth, task):
            self._running[job] = index
        return bool(job)
