"""`geminate run` and `python -m <model>`: run the scenarios, then write and print the results."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from geminate.runtime.errors import GeminateError, UsageError, did_you_mean
from geminate.runtime.job import Job
from geminate.runtime.options import RunOptions
from geminate.runtime.output import describe, render, reports
from geminate.runtime.output.messages import counted, report, say, warn
from geminate.runtime.output.result import Result
from geminate.runtime.slots import symbols_of


def run_scenarios(job_for: Callable[[str], Job], names: Sequence[str], options: RunOptions) -> int:
    """Give the exit status. A scenario that fails does not stop the others."""
    _check_usage(options, len(names))
    # Printed changes are from the base, so it is run for them even if it was not asked for.
    adds_base = len(names) > 1 and "base" not in names and not options.json
    jobs = [job_for(name) for name in ["base"] * adds_base + list(names)]
    check_report_names(options.reports, jobs)
    results = run_all(jobs)
    asked = results[adds_base:]
    if options.out is not None:
        _write(asked, options)
    if options.json:
        names = _quantities_in(options.reports, jobs)
        print(json.dumps(describe.with_values(asked, names), allow_nan=False))
    else:
        _print(results, options)
    return exit_status(results)


def exit_status(results: Sequence[Result]) -> int:
    return max((result.error.exit_status for result in results if result.error), default=0)


def _check_usage(options: RunOptions, scenarios: int) -> None:
    if options.solution is None and (options.module is not None or options.at is not None):
        raise UsageError(
            "--module and --at say which solve a --solution answers, but there is none",
            "to stop after a period, use --until",
        )
    if options.solution is not None and scenarios > 1:
        raise UsageError("a --solution answers one scenario, not several")


def check_report_names(names: Sequence[str], jobs: Sequence[Job]) -> None:
    if not names:
        return
    titles = list(dict.fromkeys(report.name for job in jobs for report in job.program.reports))
    kinds = {name: s.kind for job in jobs for name, s in symbols_of(job.program).items()}
    facets = {"constraint": [".dual"], "var": ["", ".reduced_cost"], "set": []}
    known = titles + [name + end for name, kind in kinds.items() for end in facets.get(kind, [""])]
    for name in names:
        if name not in known:
            listed = f"the reports are {', '.join(titles)}" if titles else ""
            hint = did_you_mean(name, known) or listed
            raise UsageError(f"there is no report or quantity `{name}`", hint)


def _quantities_in(names: Sequence[str], jobs: Sequence[Job]) -> list[str]:
    held = {
        report.name: [shown.name for view in report.views for shown in view.items]
        for job in jobs
        for report in job.program.reports
    }
    return [quantity for name in names for quantity in held.get(name, [name])]


def run_all(jobs: Sequence[Job]) -> list[Result]:
    # All data are read first: a fault in them should not wait for a long run, or replace results.
    simulations = [job.start() for job in jobs]
    results: list[Result] = []
    told: set[str] = set()
    for simulation in simulations:
        try:
            result = simulation.finish()
        except GeminateError as error:
            if isinstance(error, UsageError):
                raise
            result = error.result
        for warning in result.warnings:
            if warning not in told:
                told.add(warning)
                warn(warning)
        if result.error is not None:
            report(result.error)
            _say_what_is_kept(result, named=len(jobs) > 1)
        results.append(result)
    return results


def _say_what_is_kept(result: Result, named: bool) -> None:
    subject = f"scenario `{result.scenario}`" if named else "the run"
    if periods := result.periods:
        kept = f"{counted(len(periods), 'period')}, up to t = {periods[-1]}"
        say(f"note: {subject} is incomplete; its results hold only {kept}")
    elif named:
        say(f"note: {subject} failed before it had any results")


def _write(results: Sequence[Result], options: RunOptions) -> None:
    from geminate.runtime.output.folder import write_results

    assert options.out is not None
    for warning in write_results(results, options.out):
        warn(warning)
    state = "" if all(result.complete for result in results) else "incomplete "
    say(f"wrote the {state}results to {options.out}")


def _print(results: Sequence[Result], options: RunOptions) -> None:
    shown = [result for result in results if result.complete or result.periods]
    shown.sort(key=lambda result: result.scenario != "base")
    if not shown:
        return
    titles = [report.name for result in shown for report in result.job.program.reports]
    for name in options.reports:
        if name not in titles and not any(name in result for result in shown):
            warn(f"this run gave no `{name}`")
    blocks = reports.of_results(shown, options.reports)
    for result in shown:
        if options.ranging:
            blocks += reports.of_ranges(result)
        if options.profile:
            blocks += reports.of_profile(result)
    render.show(blocks)
