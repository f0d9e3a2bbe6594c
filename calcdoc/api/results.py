"""A project and its results, with what a script or a notebook wants of them."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, TypeVar

from calcdoc import project, record
from calcdoc.api.building import write_package
from calcdoc.errors import InputError, suggest
from calcdoc.units import read_unit, unit

T = TypeVar("T")


def recast(kind: type[T], source: Any) -> T:
    return kind(
        **{field.name: getattr(source, field.name) for field in fields(source) if field.init}
    )


@dataclass(frozen=True, slots=True)
class Calculation(record.Calculation):
    """One calculation: `id`, `status`, `section`, `values`, `checks`, `check(name)`, `steps`."""

    def value(self, name: str, units: str = "") -> float:
        """One of `values` as a number in a unit, such as `kN-m`. A pure number needs none."""
        if name not in self.values:
            raise KeyError(f"there is no value '{name}'.{suggest(name, self.values, most=30)}")
        found = self.values[name]
        own = unit(found.unit)
        for asked in (read_unit(units), read_unit(units, as_mass=True)):
            if asked.dim == own.dim and (units or not own.is_angle):
                return found.value if asked is own else found.si / asked
        raise InputError(f"{name} is {found}, which cannot be given in '{units}'.")

    def to_latex(self, *, standalone: bool = False) -> str:
        """The working as LaTeX: a part to `\\input`, or a whole document."""
        from calcdoc.report.latex import to_latex

        return to_latex([self], standalone=standalone)

    def _repr_markdown_(self) -> str:
        from calcdoc.report.latex import to_markdown

        return to_markdown(self)

    def _repr_latex_(self) -> str:
        from calcdoc.report.latex import to_math

        return to_math(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(f"<Calculation {self.id or self.title}: {self.status}>")


@dataclass(frozen=True, repr=False)
class Results(project.Results):
    """Every calculation, in the project's order and by id: `results["B1"]`."""

    calculations: tuple[Calculation, ...]

    def __getitem__(self, id: str) -> Calculation:
        for calculation in self.calculations:
            if calculation.id == id:
                return calculation
        known = [each.id for each in self.calculations]
        raise KeyError(f"there is no calculation '{id}'.{suggest(str(id), known)}")

    def __iter__(self) -> Iterator[Calculation]:
        return iter(self.calculations)

    def __len__(self) -> int:
        return len(self.calculations)

    def __contains__(self, id: object) -> bool:
        return any(each.id == id for each in self.calculations)

    def __repr__(self) -> str:
        return f"<Results of {len(self)} calculations: {self.status}>"

    def build(
        self, path: str | os.PathLike[str] | None = None, *, jobs: int = 1, cache: bool = True
    ) -> Path:
        """Write the package as `calcdoc build` does, and say where it is."""
        output = None if path is None else Path(path)
        return write_package(self, output, jobs=jobs, cache=cache).path

    def to_latex(self, *, standalone: bool = False) -> str:
        """Every calculation's working as LaTeX: a part to `\\input`, or a whole document."""
        from calcdoc.report.latex import to_latex

        return to_latex(self.calculations, standalone=standalone)

    def _repr_markdown_(self) -> str:
        from calcdoc.report.latex import summary_markdown

        return summary_markdown(self.calculations)


@dataclass(frozen=True, repr=False)
class Project(project.Project):
    """A project file that has been read."""

    def run(self, *, trust: bool = False) -> Results:
        """Calculate everything. `trust` lets the project's own Python run."""
        found = super().run(trust=trust)
        results = recast(Results, found)
        return replace(
            results, calculations=tuple(recast(Calculation, c) for c in found.calculations)
        )

    def __repr__(self) -> str:
        return f"<Project {self.settings.project.name!r}>"


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file, or the `project.yaml` in a folder. Raises `ProjectError`."""
    return recast(Project, project.load_project(path))
