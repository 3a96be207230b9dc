"""Whole runs as a function of the unknowns, many points at a time."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from geminate.experiments.blocks import Layout
from geminate.experiments.design import Axis, Design
from geminate.experiments.outcome import Outcome
from geminate.experiments.passes import Plan, run_alone
from geminate.experiments.progress import Report, progress_bar
from geminate.experiments.store import Store
from geminate.experiments.unknowns import Unknowns
from geminate.experiments.workers import Workers
from geminate.runtime.formulation import Floats
from geminate.runtime.history import Record
from geminate.runtime.job import Job
from geminate.runtime.output.values import Values
from geminate.runtime.sets import Codes


def run_at(job: Job, unknowns: Unknowns, point: Floats, warnings: list[str]) -> dict[str, Values]:
    """Everything that one run gives; if it fails, so does this."""
    run = run_alone(job, next(_design(unknowns, point[None]).chunks(1)))
    warnings += run.warnings
    return {name: _as_values(record) for name, record in run.records().items()}


class Trials:
    """Gives the wanted cells of a run, which are numbered as they are in the `first` run."""

    def __init__(
        self,
        job: Job,
        unknowns: Unknowns,
        first: Mapping[str, Values],
        wanted: Sequence[tuple[str, Codes]],
    ) -> None:
        self.runs = 0
        self.first_failure = ""
        self.failed = 0
        self._best, self._remark = math.inf, ""
        self._unknowns, self._wanted = unknowns, wanted
        self._first = {name: first[name] for name, _ in wanted}
        both = np.array([unknowns.start, unknowns.start])
        self._plan = Plan({(): job}, list(self._first)).batched(_design(unknowns, both))
        self._workers = Workers(self._plan, 1)
        self._report: Report = lambda done, remark: None

    @contextlib.contextmanager
    def running(
        self, workers: int | None, scheduler: str | None, progress: bool | None
    ) -> Iterator[None]:
        with (
            Workers(self._plan, workers, scheduler) as self._workers,
            progress_bar(None, 0, progress) as self._report,
        ):
            yield

    def __call__(self, points: Floats) -> Floats:
        """A row for each point, all NaN if its run failed."""
        design, store = _design(self._unknowns, points), Store()
        chunks = design.chunks(self._workers.chunk_size(design.count))
        for piece in self._workers.map(chunks, design.count):
            store.add(piece)
            self._report(self.runs + store.done, self._remark)
        self.runs += design.count
        self.failed += len(store.failures)
        self.first_failure = self.first_failure or next(iter(store.failures.values()), "")
        numbers = np.arange(design.count)
        outcomes = {
            name: Outcome(blocks, numbers, self._layout(name, blocks[0].layout))
            for name, blocks in store.blocks.items()
        }
        table = np.vstack(
            [
                outcomes[name].rows(cells)
                if name in outcomes
                else np.full((len(cells), design.count), np.nan)
                for name, cells in self._wanted
            ]
        )
        return table.T

    def note(self, aim: str, results: Floats, sign: float = 1.0) -> None:
        """Have the progress bar show the best result so far."""
        self._best = float(np.fmin.reduce(sign * results, initial=self._best))
        self._remark = f"{aim}: {sign * self._best:.6g}"

    def _layout(self, name: str, like: Layout) -> Layout:
        values = self._first[name]
        return Layout.of(like.symbol, values.domain, values.times)


def _design(unknowns: Unknowns, points: Floats) -> Design:
    return Design([Axis.of(list(zip(unknowns.targets, points.T, strict=True)))])


def _as_values(record: Record) -> Values:
    return Values(record.symbol, record.domain, record.times, record.values)
