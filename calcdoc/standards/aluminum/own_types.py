"""A standard's own calculation types, each imported only when a project uses it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module

from calcdoc.standards.base import OwnType


@dataclass(frozen=True, eq=False)
class OwnTypes(Mapping[str, OwnType]):
    package: str | None
    types: Mapping[str, tuple[str, str]]
    """Each type's module, which has its `run`, and its model."""
    implied: bool = True

    def __getitem__(self, name: str) -> OwnType:
        path, model = self.types[name]
        module = import_module(f"{self.package}.{path}")
        return OwnType(getattr(module, model), module.run, self.implied)

    def __iter__(self) -> Iterator[str]:
        return iter(self.types)

    def __len__(self) -> int:
        return len(self.types)
