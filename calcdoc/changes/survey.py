"""Take the outline of a project's results."""

from array import array
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from functools import lru_cache
from typing import Any

from calcdoc.cache import Store
from calcdoc.calculations.loads.design_data import design_data
from calcdoc.changes.outline import Amount, Member, Outline, Verdict
from calcdoc.changes.typed import file_digest, names_taken, typed_inputs
from calcdoc.project import Results
from calcdoc.record.calculation import Calculation, Criterion, Reaction
from calcdoc.record.items import Attachment, Check, Condition, Image, Item, Prose, Step
from calcdoc.record.stored import text_digest
from calcdoc.units import Display, Quantity, unit


def outline_json(results: Results, *, cache: bool = False) -> bytes:
    return outline_of(results, cache=cache).to_bytes()


def outline_of(results: Results, *, cache: bool = False) -> Outline:
    store = Store(("pint",)) if cache else None
    project, settings = results.project, results.project.settings
    revision = settings.project.revisions[-1] if settings.project.revisions else None
    by_id = {each.id: each for each in results.calculations}
    inputs = typed_inputs(results)
    return Outline(
        version=results.version,
        revision=revision.mark if revision else "",
        date=str(revision.date) if revision else "",
        units=" ".join(
            [settings.units.system, *map("=".join, sorted(settings.units.show.items()))]
        ),
        project=settings.project.model_dump(exclude={"status", "revisions"}),
        site=site.plain() if (site := project.document.child("site")) else {},
        values={name: node.plain() for name, node in project.values.nodes.items()},
        files={
            name: file_digest(project.files, name)
            for name in sorted(project.files.used)
            if name.endswith(".py")
        },
        criteria=sorted(
            {criterion_digest(c) for each in by_id.values() for c in each.criteria}
            | {*design_data_digests(results)}
        ),
        calculations={
            id: _of_floor(_member(each, inputs.get(id, {}), by_id, store), each)
            for id, each in by_id.items()
        },
    )


def design_data_digests(results: Results) -> list[str]:
    settings = results.project.settings
    display = Display(settings.units.system, settings.units.show)
    rows = design_data(settings.site, results.calculations, display) if settings.site else []
    return [text_digest(name, text) for name, text, _ in rows]


def criterion_digest(criterion: Criterion) -> str:
    return text_digest(criterion.name, criterion.text)


@lru_cache(maxsize=1024)
def _number(value: float) -> str:
    """Rounded twice, so that the last bits cannot tip an exact half."""
    return f"{float(f'{value:.11g}') + 0.0:.8g}"


def _plain(data: Any) -> object:
    """Records as lists, without the last bits of their numbers."""
    if isinstance(data, float):
        return "0" if abs(data) < 1e-9 else _number(data)
    if isinstance(data, str):
        return data
    if isinstance(data, tuple | list):
        if len(data) > 4 and isinstance(data[0], tuple):
            with suppress(TypeError):  # A curve, quickly: single precision near 1 drops the noise
                return array("f", [1 + each for point in data for each in point]).tobytes().hex()
        return [each if type(each) is str else _plain(each) for each in data]
    if (names := _field_names(data.__class__)) is not None:
        return [_plain(getattr(data, name)) for name in names]
    return data


@lru_cache
def _field_names(kind: type) -> list[str] | None:
    return [each.name for each in fields(kind)] if is_dataclass(kind) else None


def _si(quantity: Quantity | Step) -> str:
    return "0" if abs(quantity.value) < 1e-9 else _number(quantity.value * unit(quantity.unit))


def _printed(item: Item) -> str:
    if isinstance(item, Step):
        shown = item.formula, item.substituted, item.stages, item.result
        return text_digest(item.symbol, item.note, item.clause, *shown)
    return text_digest(_plain(replace(item, number=0) if isinstance(item, Condition) else item))


def _meant(item: Item) -> str:
    match item:
        case Step():
            return text_digest(item.symbol, _si(item))
        case Check():
            return text_digest(item.name, item.status, _plain(item.ratio))
        case Prose() | Image() | Attachment():
            return _printed(item)
    return ""


def _kept_digests(each: Calculation, store: Store | None) -> dict[str, Any]:
    """They are most of the work, so are kept as long as the record is."""
    if store and each.digest:
        return store.kept(("outline", each.digest), lambda: _item_digests(each))
    return _item_digests(each)


def _item_digests(each: Calculation) -> dict[str, Any]:
    numbers = {_si(step) for step in each.steps}
    content = {_printed(i) for i in each.items if isinstance(i, Prose | Image | Attachment)}
    return {
        "working": text_digest(sorted(numbers | content)),
        "printed": [_printed(item) for item in each.items],
        "meant": [_meant(item) for item in each.items],
    }


def _member(
    each: Calculation, inputs: dict[str, Any], by_id: Mapping[str, Calculation], store: Store | None
) -> Member:
    return Member(
        title=each.title,
        section=each.section,
        status=each.status,
        governing=worst.name if (worst := each.governing) else None,
        checks={
            c.name: Verdict(title=c.title, status=c.status, ratio=c.ratio) for c in each.checks
        },
        values={
            name: Amount(value=value.value, unit=value.unit, si=float(_si(value)))
            for name, value in each.values.items()
        },
        inputs=inputs,
        takes={id: _taken(each, inputs, by_id[id]) for id in each.uses if id in by_id},
        reactions=text_digest(*map(_reaction, each.reactions)),
        remarks=text_digest(each.notes, sorted((*each.assumptions, *each.requirements))),
        symbols=[step.symbol for step in each.steps],
        **_kept_digests(each, store),
    )


def _of_floor(member: Member, each: Calculation) -> Member:
    """A floor's member has no typed inputs: all that it is given comes from its floor."""
    if not each.framed:
        return member
    given = text_digest([_si(step) for step in each.steps if step.formula is None])
    return member.model_copy(update={"takes": {each.framed.floor: given, **member.takes}})


def _reaction(reaction: Reaction) -> object:
    """Field by field: were the record to gain one, old packages must still compare as equal."""
    cases = sorted((c.case, c.value, c.most, c.least, c.reducible) for c in reaction.cases)
    sideways = [(s.case, *s.forces) for s in reaction.shares if any(s.forces[:1] + s.forces[2:])]
    return _plain([reaction.names[0], cases, float(reaction.area), *sideways])


def _taken(each: Calculation, inputs: dict[str, Any], source: Calculation) -> str:
    supports = {link.support for link in each.carries if link.calculation == source.id}
    reactions = [_reaction(r) for r in source.reactions if supports & set(r.names)]
    values = [_si(source.values[name]) for name in sorted(names_taken(inputs, source))]
    if source.loads and not values:
        values = sorted(map(_si, source.values.values()))
    return text_digest(reactions, values, None if reactions or values else source.section)
