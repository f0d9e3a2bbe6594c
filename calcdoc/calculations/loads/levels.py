"""The levels of a building, which take its wind and earthquake forces."""

import re
from collections.abc import Sequence
from typing import Annotated, TypeVar

from pydantic import Field

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive
from calcdoc.units import Span


class Level(Model):
    """A floor or a roof."""

    name: Annotated[str, Field(min_length=1, max_length=30)]
    """What members and values call it."""
    height: Positive[Span]
    """Above the base."""

    @property
    def key(self) -> str:
        """In the name of a value."""
        return re.sub(r"\W+", "_", self.name).strip("_")


L = TypeVar("L", bound=Level)


def upward(levels: Sequence[L]) -> tuple[L, ...]:
    for index, level in enumerate(levels):
        for other in levels[:index]:
            if level.key == other.key:
                raise InputError("is too like another level's.", index, "name")
            if abs(level.height - other.height) < 1e-4:
                cause = f"is also that of {other.name}. Give each height above the base."
                raise InputError(cause, index, "height")
    return tuple(sorted(levels, key=lambda level: level.height))
