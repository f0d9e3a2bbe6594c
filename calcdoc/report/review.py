"""What a package shows of its review: the changes since an earlier state, and the comments."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from calcdoc.changes import Changes, compare, outline_of, wording
from calcdoc.changes.baseline import baseline_of
from calcdoc.changes.compare import Change, changed_items
from calcdoc.changes.outline import Member, Verdict
from calcdoc.changes.survey import criterion_digest, design_data_digests
from calcdoc.project.comments import Comment
from calcdoc.record.calculation import Calculation
from calcdoc.record.items import Condition, Step
from calcdoc.report.blocks import item_anchors
from calcdoc.report.detail import printed
from calcdoc.report.load_names import named_criteria
from calcdoc.report.parts import Entry, Part, anchor
from calcdoc.units.numbers import ratio_text

if TYPE_CHECKING:
    from calcdoc.project import Results

_MOST_VALUES = 6
"""A calculation that reports more changed values than this has only its checks listed."""
_MOST_IN_FULL = 12
"""Where more calculations than this changed, the list leaves out values and minor ratios."""


@dataclass(frozen=True)
class Review:
    comments: tuple[Comment, ...] = ()
    changes: Changes | None = None
    marked: frozenset[str] = frozenset()
    """The ids of the elements that take a change bar."""

    @property
    def mark(self) -> str:
        return self.changes.new.revision if self.changes is not None else ""

    @property
    def summary(self) -> dict[str, Any]:
        """What the summary says of the comments."""
        listed = [each for each in self.comments if each.status == "open"]
        return {"open": listed, "total": len(self.comments)}

    def parts(self, calculations: Sequence[Part]) -> Iterator[Part]:
        if self.changes is not None:
            yield _list_of_changes(self.changes)
        if self.comments:
            yield _response_log(self.comments, calculations)


def review_of(results: "Results") -> Review:
    if (baseline := baseline_of(results.project)) is None:
        return Review(results.comments)
    changes = compare(baseline, outline_of(results))
    marked = {*_marked(changes, results.calculations)}
    if changes.old.units == changes.new.units:
        fresh = set(design_data_digests(results)) - set(changes.old.criteria)
        marked |= {f"criterion-{digest}" for digest in fresh}
    return Review(results.comments, changes, frozenset(marked))


def _marked(changes: Changes, calculations: Sequence[Calculation]) -> Iterator[str]:
    by_id = {each.id: each for each in calculations}
    same_units = changes.old.units == changes.new.units
    if changes.old.project.get("description") != changes.new.project.get("description"):
        yield "scope"
    if same_units:
        new = set(changes.new.criteria) - set(changes.old.criteria)
        for own in named_criteria(calculations):
            shown = (found for typed, found in own.items() if criterion_digest(typed) in new)
            yield from (f"criterion-{criterion_digest(found)}" for found in shown)
    yield from _marked_load_path(changes, calculations)
    for change in changes.calculations:
        if change.new:
            each, changed = by_id[change.id], changed_items(change, same_units)
            places = item_anchors(each)
            yield from (places[index] for index in changed)
            yield from _marked_verdicts(change, change.new, same_units)
            items = [each.items[index] for index in changed]
            for place, check in enumerate(each.checks, 1):
                if check.name in change.checks or check in items:
                    yield f"check-{anchor(each.id)}-{place}"


def _marked_load_path(changes: Changes, calculations: Sequence[Calculation]) -> Iterator[str]:
    moved = {
        c.id for c in changes.calculations if not c.old or c.old.reactions != c.member.reactions
    }
    carried = {(link.calculation, link.support) for each in calculations for link in each.carries}
    for each in calculations:
        for reaction in each.reactions if each.id in moved else ():
            is_carried = any((each.id, name) in carried for name in reaction.names)
            yield "path-links" if is_carried else "path-outlets"


def _shown(check: Verdict | None) -> object:
    return check and (check.title, check.status, ratio_text(check.ratio))


def _marked_verdicts(change: Change, new: Member, same_units: bool) -> Iterator[str]:
    old, own = change.old, anchor(change.id)
    yield f"summary-{own}"
    if not old or (old.remarks != new.remarks and (same_units or change.inputs)):
        yield from (f"notes-{own}", f"assumptions-{own}", f"requirements-{own}")
    banners = [
        m and (m.title, m.section, m.status, _shown(m.checks.get(m.governing or "")))
        for m in (old, new)
    ]
    if banners[0] != banners[1]:
        yield f"verdict-{own}"


def _list_of_changes(changes: Changes) -> Part:
    rows, is_long = [], len(changes.calculations) > _MOST_IN_FULL
    for change in changes.calculations:
        lines = list(wording.lines(change, brief=is_long))
        if len(change.values) > _MOST_VALUES or is_long:
            lines = [line for line in lines if line.kind != "value"]
        reason = wording.reason(change, changes)
        rows.append(
            {
                "id": change.id,
                "title": change.member.title,
                "exists": change.new is not None,
                "reason": reason[0].upper() + reason[1:],
                "lines": lines,
                "removed": change.removed_steps,
            }
        )
    old = changes.old.revision
    title = f"Changes since revision {old}" if old else "Changes since the earlier package"
    context = {
        "title": title,
        "since": wording.revision_name(changes.old),
        "mark": changes.new.revision,
        "inputs": list(wording.input_lines(changes.inputs)),
        "rows": rows,
        "brief": is_long,
        "unchanged": len(changes.new.calculations) - sum(bool(row["exists"]) for row in rows),
    }
    return Part(title, "changes.html", context, (Entry("changes", title),))


def _response_log(comments: Sequence[Comment], parts: Sequence[Part]) -> Part:
    wanted = {each.calculation for each in comments if each.step}
    shown = {
        anchor(each.id, item.number)
        for part in parts
        if (each := part.context.get("calculation")) and each.id in wanted
        for item in printed(each).items
        if isinstance(item, Step | Condition)
    }

    def target(comment: Comment) -> str:
        if not comment.calculation or comment.lost == "calculation":
            return ""
        step = anchor(comment.calculation, comment.step)
        return step if step in shown else anchor(comment.calculation)

    context = {"comments": [(comment, target(comment)) for comment in comments]}
    title = "Review comments"
    return Part(title, "comments.html", context, (Entry("comments", title),))
