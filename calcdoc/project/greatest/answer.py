"""The calculation at the greatest value, headed by how that was found."""

from dataclasses import replace

from pydantic import BaseModel

from calcdoc.inputs.document import Node
from calcdoc.inputs.keys import respell
from calcdoc.inputs.validation import validate
from calcdoc.project.greatest.inputs import Asking
from calcdoc.project.greatest.question import Asked, Question, Work, without_question
from calcdoc.project.greatest.search import Trial
from calcdoc.project.greatest.table import design_table
from calcdoc.record import Calculation, Log
from calcdoc.units import Length
from calcdoc.units.kinds import as_kind
from calcdoc.units.numbers import ratio_text

GAPS_SHOWN = 3
_OUTCOMES = {"ok": "Passes", "fail": "Fails", "not-checked": "Not checked"}


def answered(model: type[BaseModel], node: Node, id: str, log: Log, work: Work) -> Calculation:
    node = respell(node, model)
    typed = node.value["greatest"]
    spec = validate(Asking, replace(node, value={"greatest": typed}), id).greatest
    assert spec
    question = Question(spec, model, without_question(node), log.display, work)
    asked = question.ask()
    name, search = asked.variable.name, asked.search
    shown = search.answer or search.nearest

    log.heading(f"Greatest {name}" + f": {search.scale.text(shown.value)}" * shown.passes)
    if search.answer:
        _report(log, asked, search.answer)
    table = design_table(log, question, typed) if spec.rows or spec.columns else None
    log.heading(f"Calculation at a {name} of {search.scale.text(shown.value)}")
    record = replace(work(asked.entry(shown.value), log), table=table)
    if search.answer:
        found = log.display.quantity(shown.value, asked.variable.kind)
        return replace(record, values=record.values | {"greatest": found})
    return replace(record, advice=f"No {name} that was tried passes; the nearest is shown.")


def _report(log: Log, asked: Asked, answer: Trial) -> None:
    own, search = asked.variable, asked.search
    scale, gaps, size = search.scale, search.gaps, search.scale.text(answer.value)
    rounding = "three figures"
    if scale.step:
        kind = Length if own.kind.dim == as_kind(Length).dim else own.kind
        rounding = f"a multiple of {log.display.text(scale.step, kind)}"
    lower = [t for t in search.trials.values() if t.value < answer.value and t.worst]
    sentences = [f"The {own.name} is rounded down to {rounding}.", own.meaning]
    if not search.beyond:
        sentences.append("No greater one was tried.")
    if lower and not gaps:
        least = scale.text(min(trial.value for trial in lower))
        sentences.append(f"Each smaller one that was tried passes ({len(lower)}, down to {least}).")
    log.note(" ".join(filter(None, sentences)))

    trials = [*reversed(gaps[:GAPS_SHOWN]), answer, *filter(None, [search.beyond])]
    log.table(
        "",
        [own.name.capitalize(), "Governing check", ("Ratio", float), "Outcome"],
        [[scale.text(trial.value), *_outcome(trial)] for trial in trials],
        emphasis=[trials.index(answer)],
    )
    if gaps:
        log.require(
            f"Calculate again for any {own.name} under {size}: "
            f"{scale.text(gaps[0].value)} does not pass."
        )
    if own.name == "brace spacing" and own.most and answer.value < own.most * (1 - 1e-4):
        log.require(f"Space the braces at {size}. Calculate again for any other layout.")


def _outcome(trial: Trial) -> list[str]:
    if trial.worst is None:
        return ["", "", "Outside what the input allows"]
    return [trial.worst.title, ratio_text(trial.worst.ratio), _OUTCOMES[trial.worst.status]]
