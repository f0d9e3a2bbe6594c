"""The keys of a project file other than its calculations."""

import datetime
import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from calcdoc.calculations.loads.site import Site
from calcdoc.errors import InputError, suggest
from calcdoc.inputs import Model, choice
from calcdoc.inputs.fields import Encoding
from calcdoc.record.calculation import Detail
from calcdoc.units import read_unit
from calcdoc.units.kinds import KINDS

FORMAT = 1
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def _iso_date(value: object) -> object:
    """Any form that cannot be read in two ways: the year comes first, or the month is named."""
    if not isinstance(value, str):
        return value
    parts = re.findall(r"\d+|[a-z]+", value.lower())
    if named := [part for part in parts[:2] if part[:3] in _MONTHS]:
        day_and_year = [part for part in parts if part != named[0]]
        parts = [*day_and_year[1:], str(_MONTHS.index(named[0][:3]) + 1), *day_and_year[:1]]
    if not re.fullmatch(r"\d{4} \d\d? \d\d?", " ".join(parts)):
        raise InputError(f"write the date '{value}' as year-month-day, like 2026-03-31.")
    return "-".join(part.zfill(2) for part in parts)


Date = Annotated[datetime.date, BeforeValidator(_iso_date)]


class Revision(Model):
    """A row of the cover's revision table. The last one is the current revision."""

    mark: str
    """The revision's letter or number."""
    date: Date
    """As year-month-day. The package's dates come from here, never from the clock."""
    description: str = ""
    """What it was issued for, or what changed."""
    by: str = ""
    """Who made it."""


class ProjectInfo(Model):
    """What the cover and the title block say."""

    name: Annotated[str, Field(min_length=1)]
    """The project's name."""
    number: str = ""
    """The job number."""
    location: str = ""
    """The site."""
    client: str = ""
    """Who it is for."""
    firm: str = ""
    """The firm that issues the package."""
    prepared_by: str = ""
    """Left blank on the sheets if not given."""
    checked_by: str = ""
    """Left blank on the sheets if not given."""
    description: str = ""
    """A paragraph on the scope, for the design criteria."""
    status: Annotated[Literal["draft", "for-review", "issued"], choice] | None = None
    """Shown on every sheet. A draft is marked not for construction."""
    revisions: tuple[Revision, ...] = ()
    """Oldest first."""


class PackageOptions(Model):
    """How the package looks. Files are named relative to the project folder, and lie inside it."""

    paper: Annotated[Literal["letter", "a4"], choice] | None = None
    """By default letter with US units, otherwise A4."""
    logo: str | None = None
    """A PNG, JPEG or SVG file for the cover and the title block."""
    css: str | None = None
    """A style sheet, applied after the built-in one."""
    templates: str | None = None
    """A folder of templates that replace the built-in ones of the same name."""
    detail: Annotated[Detail, choice] = "full"
    """How much of each calculation is printed, unless the calculation says otherwise."""


class Units(Model):
    """Display units. `units: si` is short for `units: {system: si}`."""

    system: Annotated[Literal["us", "si", "mks"], choice] = "us"
    """mks is kgf and cm."""
    show: dict[str, str] = Field(default_factory=dict)
    """Another unit for a kind of quantity, such as `{moment: kip-in, stress: psi}`."""

    @field_validator("show")
    @classmethod
    def _read(cls, typed: dict[str, str]) -> dict[str, str]:
        units = {}
        for name, text in typed.items():
            if name not in KINDS or name == "number":
                raise InputError(f"unknown kind of quantity.{suggest(name, KINDS, most=30)}", name)
            if (unit := read_unit(text)).dim != KINDS[name].dim:
                raise InputError(f"'{text}' is not a unit for {KINDS[name]}.", name)
            units[name] = unit.expression
        return units


def _units(value: object) -> object:
    return {"system": value} if isinstance(value, str) else value


class Settings(Model):
    """A project file."""

    format: int = FORMAT
    """The version of the file format."""
    project: ProjectInfo
    """The cover and the title block."""
    units: Annotated[Units, BeforeValidator(_units, json_schema_input_type=Units | str)] = Field(
        default_factory=Units
    )
    """`us`, `si` or `mks`. For display only: input may be in any unit."""
    package: PackageOptions = Field(default_factory=PackageOptions)
    """Paper, logo, templates and level of detail."""
    comments: str | None = None
    """A YAML, CSV or XLSX file of review comments and responses, printed as the response log."""
    encoding: Encoding = ""
    """The code page of any file that is not Unicode. By default `windows-1252`, with a notice."""
    site: Site | None = None
    """The hazards that loads are worked out from. It also sets the default combinations."""
    defaults: dict[str, Any] = Field(default_factory=dict)
    """Keys given to every calculation that has such a key and does not set it."""
    values: dict[str, Any] = Field(default_factory=dict)
    """Named values, used as `$name`."""
    calculations: Annotated[list[Any], Field(min_length=1)]
    """In the order that they are printed. They are calculated in the order they depend on."""

    @field_validator("format")
    @classmethod
    def _known(cls, number: int) -> int:
        if number != FORMAT:
            raise InputError(f"this calcdoc reads format {FORMAT}; format {number} needs another.")
        return number

    @property
    def paper(self) -> str:
        return self.package.paper or ("letter" if self.units.system == "us" else "a4")
