"""What a report holds: the spec's own reports or a choice made for it, and the shadow prices."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from geminate.reporting import binding
from geminate.runtime.output.render import Heading, Table
from geminate.runtime.output.reports import shown_items
from geminate.runtime.output.result import Result
from geminate.runtime.output.tables import Item, of_values
from geminate.runtime.program import Report, Shown

_KINDS = {"objective": "objectives", "var": "unknowns", "state": "stocks", "let": "quantities"}
_MOST_OF_A_KIND = 40
_PLOTS_OF_A_KIND = 6
_PLOTS_OF_A_REPORT = 3
_LONG = 24


@dataclass(frozen=True)
class Exhibit:
    kind: str  # table plot
    items: Sequence[Item]
    about: str = ""

    def tables(self) -> list[Table]:
        """A quantity with many rows gets a table of its own."""
        runs = itertools.groupby(self.items, lambda item: _is_long(item) and id(item))
        made = [table for _, items in runs for table in of_values(list(items))]
        if made and self.about:
            made[0].above.insert(0, Heading("", self.about))
        return made


@dataclass(frozen=True)
class Chapter:
    title: str
    about: str
    exhibits: Sequence[Exhibit]


def chapters(results: Sequence[Result], names: Sequence[str], most_rows: int) -> list[Chapter]:
    """For the reports and quantities named; with no names, for everything."""
    reports = {report.name: report for result in results for report in result.job.program.reports}
    has_plots = any(view.kind == "plot" for report in reports.values() for view in report.views)
    found = list(_by_kind(results)) if not (reports or names) else []
    for name in names or reports:
        if name in reports:
            chapter = _of_report(results, reports[name])
            # A report that was asked for is wanted as a picture too.
            found.append(chapter if has_plots and not names else _illustrated(chapter))
        else:
            exhibits = [Exhibit("table", shown_items(results, "", Shown(name)))]
            found.append(_illustrated(Chapter(name, "", exhibits), every_item=True))
    found = [_limited(chapter, most_rows) for chapter in found]
    return found if names else found + list(shadow_prices(results, most_rows))


def shadow_prices(results: Sequence[Result], most_rows: int) -> Iterator[Chapter]:
    for module, objective in binding.optimisations(results).items():
        title = f"what binds in {module}"
        if not binding.has_prices(results, module):
            about = "The solver gave no shadow prices; it has none for integer unknowns."
            yield Chapter(title, about, [])
            continue
        purposes = {
            "constraint": f"Constraints: the change in {objective.name} for one more unit on the "
            "right-hand side.",
            "var": f"Unknowns at a bound: the change in {objective.name} for one unit more.",
        }
        exhibits = [
            Exhibit("table", items, about)
            for kind, about in purposes.items()
            if (items := binding.binding(results, module, kind, most_rows))
        ]
        about = "Shadow prices. What has none in any period or scenario is left out."
        yield Chapter(title, about if exhibits else "Every shadow price is zero.", exhibits)


def _of_report(results: Sequence[Result], report: Report) -> Chapter:
    exhibits = [
        Exhibit(
            view.kind,
            [item for shown in view.items for item in shown_items(results, report.name, shown)],
            view.about,
        )
        for view in report.views
    ]
    # Plots come first, where no long table can bury them.
    return Chapter(report.name, report.about, sorted(exhibits, key=lambda e: e.kind != "plot"))


def _by_kind(results: Sequence[Result]) -> Iterator[Chapter]:
    for kind, title in _KINDS.items():
        names = list(dict.fromkeys(n for r in results for n in r if r[n].kind == kind))
        items = [i for n in names[:_MOST_OF_A_KIND] for i in shown_items(results, "", Shown(n))]
        # What has the same shape shares a table.
        items.sort(key=lambda item: (not item.periods, len(item.first.domain.places) > 0))
        about = (
            f"The first {len(items)} of {len(names)}. A `report` in the spec picks what to show."
        )
        if items:
            chapter = Chapter(title, about * (len(names) > len(items)), [Exhibit("table", items)])
            yield _illustrated(chapter, _PLOTS_OF_A_KIND)


def _illustrated(
    chapter: Chapter, most: int = _PLOTS_OF_A_REPORT, every_item: bool = False
) -> Chapter:
    """With a plot of its first few quantities, if it has no plot of its own."""
    if any(exhibit.kind == "plot" for exhibit in chapter.exhibits):
        return chapter
    items = [item for exhibit in chapter.exhibits for item in exhibit.items]
    telling = [item for item in items if every_item or _varies(item)]
    telling = [item for item in telling if item.periods] or telling
    if telling and len(telling[0].values) > 1:
        most = most * 2 // 3  # A comparison takes more room.
    plots = [Exhibit("plot", telling[:most])] * bool(telling)
    return dataclasses.replace(chapter, exhibits=[*plots, *chapter.exhibits])


def _limited(chapter: Chapter, most_rows: int) -> Chapter:
    exhibits = [
        Exhibit(e.kind, [dataclasses.replace(i, most_rows=most_rows) for i in e.items], e.about)
        for e in chapter.exhibits
    ]
    return dataclasses.replace(chapter, exhibits=exhibits)


def _varies(item: Item) -> bool:
    """Whether a plot would show more than one number."""
    rows = [list(by_scenario.values()) for by_scenario in item.rows.values()]
    numbers = np.array(rows)[np.isfinite(rows)]
    return numbers.size > 1 and not np.allclose(numbers, numbers[0], rtol=1e-7, atol=1e-12)


def _is_long(item: Item) -> bool:
    shares_rows = not item.periods and len(item.values) == 1  # It is a column beside its like.
    return not shares_rows and len(item.rows) * (2 * len(item.values) - 1) > _LONG
