"""What a run prints: the spec's reports, or a summary if it has none; ranges; the profile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from geminate.runtime.domain import describe
from geminate.runtime.output import digits, tables
from geminate.runtime.output.render import Block, Heading, Row, Table
from geminate.runtime.program import Shown

if TYPE_CHECKING:
    from geminate.runtime.output.result import Result

_SUMMARY_KINDS = ("objective", "var", "state", "let")
_SUMMARY_NAMES = 24
_SUMMARY_ROWS = 24
_MOST_NAMED_ROWS = 10_000
_SMOOTH = 24  # With more periods than this, a line says more than a thinned table.
_STATEMENT_WIDTH = 48
_RANGES = {
    ".cost_lower": {
        "": "value",
        ".reduced_cost": "reduced cost",
        ".cost_lower": "cost from",
        ".cost_upper": "to",
    },
    ".rhs_lower": {".dual": "dual", ".rhs_lower": "right-hand side from", ".rhs_upper": "to"},
}


def of_results(results: Sequence[Result], names: Sequence[str] = ()) -> list[Block]:
    """The reports or quantities named (by default every report) for one or more scenarios."""
    known = {report.name: report for result in results for report in result.job.program.reports}
    if not known and not names:
        return _summary(results)
    blocks: list[Block] = []
    for name in names or known:
        if name not in known:
            blocks += tables.of_values(_items(results, [name], _MOST_NAMED_ROWS))
            continue
        blocks.append(Heading(name, known[name].about))
        views = known[name].views
        tabled = {shown.name for view in views if view.kind == "table" for shown in view.items}
        for view in views:
            items = [item for shown in view.items for item in shown_items(results, name, shown)]
            if view.kind == "plot":  # Without time a plot is a table here, and once is enough.
                items = [item for item in items if item.periods or item.first.name not in tabled]
            made = (tables.as_sparklines if view.kind == "plot" else tables.of_values)(items)
            if made and view.about:
                made[0].above.insert(0, Heading("", view.about))
            blocks += made
    return blocks


def of_ranges(result: Result) -> list[Block]:
    """For the last period, how far each cost and right-hand side can move with the same basis."""
    blocks: list[Block] = []
    for end, header in _RANGES.items():
        table = Table(Row([""], list(header.values())))
        for owner in [name.removesuffix(end) for name in result if name.endswith(end)]:
            items = _items([result], [owner + suffix for suffix in header], tables.MOST_ROWS)
            table.below += items[0].left_out
            for key in items[0].rows:
                numbers = [item.rows[key][result.scenario][-1] for item in items]
                cells = [digits.aligned([number])[0] for number in numbers]
                table.rows.append(Row([describe(owner, key)], cells))
        blocks += [table] * bool(table.rows)
    when = "".join(f" at t = {time}" for time in result.periods[-1:])
    return [Heading("ranges", f"scenario {result.scenario}{when}"), *blocks] if blocks else []


def of_profile(result: Result) -> list[Block]:
    """The statements, slowest first."""
    total = sum(cost.seconds for cost in result.profile)
    table = Table(Row(["statement"], ["ms", "share", "rows", "nonzeros"]))
    for cost in sorted(result.profile, key=lambda cost: -cost.seconds):
        text = cost.statement or cost.function
        if len(text) > _STATEMENT_WIDTH:
            text = text[: _STATEMENT_WIDTH - 3] + "..."
        times = [f"{1000 * cost.seconds:.2f}", f"{cost.seconds / (total or 1):.1%}"]
        sizes = [str(size or "") for size in (cost.rows, cost.nonzeros)]
        table.rows.append(Row([text], times + sizes))
    table.rows.append(Row(["total"], [f"{1000 * total:.2f}"], style="bold"))
    return [Heading("profile", f"scenario {result.scenario}"), table]


def _summary(results: Sequence[Result]) -> list[Block]:
    first = results[0]
    names = [name for kind in _SUMMARY_KINDS for name in first if first[name].kind == kind]
    items = _items(results, names[:_SUMMARY_NAMES], _SUMMARY_ROWS)
    made = (tables.as_sparklines if len(first.periods) > _SMOOTH else tables.of_values)(items)
    if len(names) > _SUMMARY_NAMES:
        hidden = len(names) - _SUMMARY_NAMES
        made[-1].below.append(
            f"{hidden} more quantities: a `report` in the spec picks what to show."
        )
    return [Heading(first.job.program.name, first.job.program.about), *made]


def _items(results: Sequence[Result], names: Sequence[str], most_rows: int) -> list[tables.Item]:
    found = [{r.scenario: r[name] for r in results if name in r} for name in names]
    return [tables.Item(values, most_rows=most_rows) for values in found if values]


def shown_items(results: Sequence[Result], report: str, shown: Shown) -> list[tables.Item]:
    """One item of a view. A scenario with a build of its own has its own code to select labels."""
    having = [result for result in results if shown.name in result]
    values = {result.scenario: result[shown.name] for result in having}
    if shown.labels is None or not having:
        return [tables.Item(values)] if having else []
    elements = {}
    for result in having:
        views = [v for r in result.job.program.reports if r.name == report for v in r.views]
        twins = [item for v in views for item in v.items if _same(item, shown)]
        size = result[shown.name].domain.size
        elements[result.scenario] = result.elements(twins[0]) if twins else np.arange(size)
    return [tables.Item(values, elements)]


def _same(first: Shown, second: Shown) -> bool:
    functions = {getattr(shown.labels, "__name__", None) for shown in (first, second)}
    return first.name == second.name and len(functions) == 1
