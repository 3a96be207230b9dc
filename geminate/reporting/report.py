"""One or more runs of a model, as a report in any of its forms."""

from __future__ import annotations

import copy
import os
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from geminate.reporting.contents import Chapter, chapters
from geminate.reporting.page import Page, Plot, Section
from geminate.reporting.panels import Panel, panels_of
from geminate.runtime.errors import UsageError
from geminate.runtime.files import atomic_write
from geminate.runtime.output.render import Row, Table
from geminate.runtime.output.result import Result
from geminate.runtime.release import VERSION
from geminate.runtime.session import check_report_names
from geminate.runtime.sparing import spare_inputs

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORMS = ("html", "md", "xlsx", "png", "svg")
MOST_ROWS = 200
_MOST_PANELS = 60  # In one picture.


def report(
    *results: Result | Mapping[str, Result],
    only: Sequence[str] = (),
    about: Mapping[str, str] | None = None,
    rows: int = MOST_ROWS,
) -> Report:
    """Compare runs with the first. A mapping gives runs names other than their scenarios'.

    `only` names reports or quantities, `about` describes runs by name, and `rows` limits the
    elements that a table shows of each quantity.
    """
    if rows < 1:
        raise UsageError(f"a table needs at least one row, not {rows}")
    return Report(_named(results), [only] if isinstance(only, str) else only, about or {}, rows)


def form_of(path: str | os.PathLike[str]) -> str:
    suffix = Path(path).suffix.lower().removeprefix(".")
    form = {"htm": "html", "markdown": "md"}.get(suffix, suffix)
    if form not in FORMS:
        hint = f"end its name in one of {', '.join(f'.{form}' for form in FORMS)}"
        raise UsageError(f"a report cannot be written as {path}", hint)
    return form


def renamed(result: Result, name: str) -> Result:
    """The same run under the name that tables and plots are to give it."""
    twin = copy.copy(result)
    twin.scenario = name
    return twin


class Report(Page):
    """Shows in a notebook; `write` saves it."""

    def __init__(
        self, results: Sequence[Result], only: Sequence[str], about: Mapping[str, str], rows: int
    ) -> None:
        check_report_names(only, [result.job for result in results])
        self._results = [result for result in results if result.complete or result.periods]
        if not self._results:
            raise UsageError("no run has any results to report")
        self._only, self._scenarios = only, [result.scenario for result in self._results]
        self._panels: list[Panel] = []
        sections = list(_legend(self._results, about))
        sections += [
            Section(chapter.title, chapter.about, list(self._parts(chapter)))
            for chapter in chapters(self._results, only, rows)
        ]
        program = results[0].job.program
        notices = list(dict.fromkeys(_notices(results, only)))
        super().__init__(program.name, program.about, sections, _facts(self._results), notices)

    def write(self, path: str | os.PathLike[str], plot_form: str = "png") -> None:
        """The end of the name decides the form. `plot_form` is for the plots beside Markdown."""
        form = form_of(path)
        spare_inputs("the report", [Path(path)], [result.job for result in self._results])
        if form == "html":
            self.write_html(path)
        elif form == "md":
            self.write_markdown(path, plot_form)
        elif form == "xlsx":
            from geminate.reporting.workbook import sheets_of
            from geminate.tables.saving import save_workbook

            whole = chapters(self._results, self._only, sys.maxsize)
            save_workbook(sheets_of(self, whole, self._scenarios), Path(path))
        else:
            content = Plot("", self.figure).picture(form)
            with atomic_write(path) as file:
                file.write(content)

    def figure(self) -> Figure:
        """All the plots in one matplotlib figure."""
        if not self._panels:
            raise UsageError("this report has no plot", "name a quantity to plot with --report")
        if len(self._panels) > _MOST_PANELS:
            raise UsageError(
                f"{len(self._panels)} panels are too many for one picture",
                "choose some with --report, or write a file for each plot with --plots",
            )
        remarks = dict.fromkeys(panel.remark for panel in self._panels if panel.remark)
        return self._draw(self._panels, " ".join(remarks))

    def _parts(self, chapter: Chapter) -> Iterator[Table | Plot]:
        for exhibit in chapter.exhibits:
            if exhibit.kind == "table":
                yield from exhibit.tables()
                continue
            panels = panels_of(exhibit.items)
            self._panels += panels
            for start in range(0, len(panels), _MOST_PANELS):
                some = panels[start : start + _MOST_PANELS]
                remarks = dict.fromkeys([exhibit.about, *(panel.remark for panel in some)])
                shows = f"Plot of {'; '.join(panel.title for panel in some)}"
                yield Plot(shows, partial(self._draw, some), " ".join(filter(None, remarks)))

    def _draw(self, panels: Sequence[Panel], footnote: str = "") -> Figure:
        from geminate.reporting.drawing import draw

        return draw(panels, self._scenarios, footnote)


def _named(given: Sequence[Result | Mapping[str, Result]]) -> list[Result]:
    runs: dict[str, Result] = {}
    for each in given:
        named = {each.scenario: each} if isinstance(each, Result) else each
        if not (isinstance(named, Mapping) and all(isinstance(r, Result) for r in named.values())):
            raise UsageError(
                "a report takes results, or a mapping of names to results",
                'for example: report(model.run(), model.run(scenario="drought"))',
            )
        for name, result in named.items():
            name = f"{name} ({len(runs) + 1})" if name in runs else str(name)
            runs[name] = renamed(result, name)
    return list(runs.values())


def _notices(results: Sequence[Result], only: Sequence[str]) -> Iterator[str]:
    for result in results:
        if not result.complete:
            periods = result.periods
            state = f"stops after t = {periods[-1]}" if periods else "has no results"
            yield f"{result.scenario} {state}." + f"\n{result.error}" * bool(result.error)
    reports = [report.name for result in results for report in result.job.program.reports]
    for name in only:
        if name not in reports and not any(name in result for result in results):
            yield f"warning: no run gave `{name}`"
    yield from (warning for result in results for warning in result.warnings)


def _legend(results: Sequence[Result], described: Mapping[str, str]) -> Iterator[Section]:
    """What each scenario is, where the spec says so or its switches show it."""
    base = results[0].job.program.switches
    rows = []
    for result in results:
        program = result.job.program
        switches = [f"{k} = {v}" for k, v in program.switches.items() if v != base.get(k)]
        if result is results[0]:
            switches = [f"{k} = {v}" for k, v in base.items()]
        about = described.get(result.scenario, program.scenarios[result.job.scenario].about)
        rows.append(Row([result.scenario, about, ", ".join(switches)], []))
    used = [k for k in range(3) if any(row.stubs[k] for row in rows)]
    if len(used) > 1 and len(results) > 1:
        header, *rows = (
            Row([row.stubs[k] for k in used], [])
            for row in [Row(["scenario", "description", "switches"], []), *rows]
        )
        yield Section("scenarios", "", [Table(header, [*rows])])


def _facts(results: Sequence[Result]) -> dict[str, str]:
    def each(values: Iterable[object]) -> str:
        return ", ".join(dict.fromkeys(map(str, values)))

    base, *others = results
    periods = sorted({time for result in results for time in result.periods})
    facts = {"Changes are from" if others else "Scenario": base.scenario}
    if periods:
        facts["Periods"] = f"{len(periods):,}, from {periods[0]} to {periods[-1]}"
    if {"LP", "MIP", "QP"} & set(base.job.program.modules.values()):
        facts["Solver"] = each(result.job.settings.solver for result in results)
    facts |= {
        "Seed": each(result.job.seed for result in results),
        "Spec": base.job.code.digest[:8],
        "Data": base.data_digest()[:8],
        "Geminate": VERSION,
    }
    if not others:  # Several scenarios have a table for these.
        program = base.job.program
        about = program.scenarios[base.job.scenario].about
        switches = ", ".join(map("=".join, program.switches.items()))
        facts |= {name: text for name, text in [("About", about), ("Switches", switches)] if text}
    return facts
