"""`sweep`: one model over many cases."""

from __future__ import annotations

import contextlib
import dataclasses
import os
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.arguments import names_in
from geminate.experiments.baseline import OnWarning, Spec, as_model, python_warning
from geminate.experiments.design import Design
from geminate.experiments.folder import FORMATS, Folder
from geminate.experiments.outcome import QUANTILES, check_quantiles
from geminate.experiments.passes import Plan, one_of_each_kind
from geminate.experiments.preparing import Setup
from geminate.experiments.progress import progress_bar
from geminate.experiments.store import Store
from geminate.experiments.sweep_result import Sweep, describe_cases
from geminate.experiments.workers import Workers
from geminate.runtime.data.times import on_clock
from geminate.runtime.errors import UsageError
from geminate.runtime.extras import require
from geminate.runtime.options import check_choice
from geminate.runtime.output.messages import counted
from geminate.runtime.release import VERSION
from geminate.runtime.sparing import spare_data_folders

__all__ = ["Sweep", "sweep"]

_MOST_TOLD = 5  # Kinds of failure.


def sweep(
    spec: Spec,
    vary: Mapping[str, Any] | None = None,
    *,
    cases: Any = None,
    draws: int | None = None,
    sobol: int | None = None,
    morris: int | None = None,
    data: Any = None,
    scenario: str | Sequence[str] = "base",
    keep: str | Sequence[str] = (),
    at: float | None = None,
    quantiles: Sequence[float] = QUANTILES,
    out: str | os.PathLike[str] | None = None,
    format: str = "csv",
    restart: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool | None = None,
    on_warning: OnWarning = python_warning,
    **options: Any,
) -> Sweep:
    """Run every combination of the scenarios, the lists in `vary`, the `cases` and the `draws`.

    `vary` maps a switch, or a reference like "price[wheat]", to a list or a distribution. The other
    keywords are the options of `geminate sweep`, and of `Model.run`.
    """
    if sum(count is not None for count in (draws, sobol, morris)) > 1:
        raise UsageError("give only one of --draws, --sobol and --morris")
    check_quantiles(quantiles)
    check_choice("format", format, FORMATS)
    model = as_model(spec, on_warning)
    setup = Setup(model, vary or {}, cases, data, names_in(scenario) or ["base"], options)
    method, samples = ("sobol", sobol) if morris is None else ("morris", morris)
    design = setup.design(draws, method, samples)
    plan = setup.plan(keep).batched(design)
    _check_time(at, setup)
    for warning in dict.fromkeys(setup.warnings):
        on_warning(warning)

    folder = None
    if out is not None:
        if format == "parquet":
            require("pyarrow")
        spare_data_folders(Path(out), list(plan.jobs.values()))
        describe = partial(describe_cases, setup.names)
        folder = Folder(Path(out), format, plan.keep, _facts(plan, design), describe)
    store = folder or Store()
    with (
        Workers(plan, workers, scheduler) as runner,
        folder.opened(restart) if folder else contextlib.nullcontext(),
    ):
        _run(design, runner, store, progress)
        numbers = np.arange(design.count)
        result = Sweep(
            model.name, numbers, quantiles, at, design, store, plan.keep, setup.names, draws
        )
        if setup.sampling is not None and len(result):
            result = dataclasses.replace(
                result, sensitivity=setup.sampling.analyse(result.outputs())
            )
        if folder is not None:
            _write_summaries(result, folder)
    for warning in [*store.warnings, *_failures_in_words(store.failures, design.count)]:
        on_warning(warning)
    return result


def _run(design: Design, runner: Workers, store: Store, progress: bool | None) -> None:
    chunks = design.chunks(runner.chunk_size(design.count), store.done)
    with progress_bar(design.count, store.done, progress) as report:
        for piece in runner.map(chunks, design.count - store.done):
            store.add(piece)
            report(store.done, f"{len(store.failures):,} failed" if store.failures else "")


def _check_time(at: float | None, setup: Setup) -> None:
    timeline = next(iter(setup.baselines.values())).timeline
    if at is not None and timeline.is_static:
        raise UsageError("the model has no clock, so there is no time to choose")
    if at is not None:
        kept = timeline.times[timeline.kept(timeline.count)]
        if not np.isin(on_clock(np.array([at], float), kept), kept).all():
            span = f"{kept[0]:.12g} to {kept[-1]:.12g}"
            raise UsageError(f"no period is kept at t = {at:.12g}", f"the periods go from {span}")


def _facts(plan: Plan, design: Design) -> dict[str, Any]:
    """All that the results depend on."""
    jobs = list(plan.jobs.values())
    first = jobs[0]
    return {
        "release": VERSION,
        "spec": sorted({job.code.digest for job in jobs}),
        "scenarios": sorted({job.scenario for job in jobs}),
        "switches": [dict(job.program.switches) for job in jobs],
        "data": sorted({job.inputs().digest() for job in jobs}),
        "seed": first.seed,
        "cases": {"count": design.count, "hash": design.digest()},
        "periods": {"until": first.until, "every": first.every},
        "solver": dataclasses.asdict(first.settings),
        "kept quantities": plan.keep,
    }


def _write_summaries(result: Sweep, folder: Folder) -> None:
    groups = result.groups()
    for name in result:
        parts = []
        for point, group in groups:
            summary = group[name].summary(result.quantiles)
            rows = len(next(iter(summary.values())))
            settings = {title: sheets.column([cell]).repeat(rows) for title, cell in point.items()}
            parts.append(sheets.side_by_side(settings, summary))
        folder.write_summary(name, parts)
    if result.sensitivity is not None and result.sensitivity.sheet:
        folder.write("sensitivity", result.sensitivity.sheet)


def _failures_in_words(failures: Mapping[int, str], cases: int) -> list[str]:
    if not failures:
        return []
    first_with = {message: case for case, message in reversed(list(failures.items()))}
    kinds = one_of_each_kind(failures.values())
    lines = [f"    case {first_with[message]}: {message}" for message in kinds[:_MOST_TOLD]]
    summary = f"{len(failures):,} of {counted(cases, 'case')} failed, and no statistic counts them"
    return ["\n".join([summary, *lines])]
