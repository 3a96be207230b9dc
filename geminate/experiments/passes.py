"""Running a chunk of cases: in one pass where the model allows it, else one by one.

How a chunk is split depends on its cases alone, so its numbers are the same wherever it is run.
"""

from __future__ import annotations

import contextlib
import dataclasses
import gc
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from threadpoolctl import threadpool_limits

from geminate.experiments.blocks import Block, Layout
from geminate.experiments.design import SEED, Cases, Design, Variant
from geminate.experiments.targets import Target
from geminate.runtime.context import NotBatchableError
from geminate.runtime.data import Inputs
from geminate.runtime.errors import DataError, GeminateError, UsageError
from geminate.runtime.history import Record
from geminate.runtime.job import Job
from geminate.runtime.run import Run, Variation
from geminate.runtime.timeline import Timeline

_PILOT_CASES = 8
_LARGEST_BATCH = 2048  # Beyond this a period's arrays no longer fit in the processor's cache.
_CAUTIOUS_BATCH = 64
_VALUES_IN_A_BATCH = 2**23
_NUMBER = re.compile(r"-?\d[\d.e+-]*")


@dataclass
class Piece:
    """What a chunk gave."""

    cases: Cases
    blocks: list[Block] = field(default_factory=list)
    failures: dict[int, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Plan:
    """All that a worker needs, apart from the cases."""

    jobs: Mapping[Variant, Job]
    keep: Sequence[str]
    dated: Collection[str] = ()  # Those that vary in some variant, and so get times in all.
    batch: int = 1  # The most cases in one pass.

    def portable(self) -> Plan:
        return dataclasses.replace(self, jobs={k: job.portable() for k, job in self.jobs.items()})

    def batched(self, design: Design) -> Plan:
        """The same with as large a batch as suits the model, by a trial of its first period."""
        if any(job.program.modules or job.program.procedures for job in self.jobs.values()):
            return self
        variant, cases = next(iter(next(design.chunks(_PILOT_CASES)).by_variant().items()))
        job = self.jobs[variant]
        try:
            run = _start(job, job.inputs(), cases, None)
            run.step()
        except NotBatchableError:
            return self
        except GeminateError:
            return dataclasses.replace(self, batch=_CAUTIOUS_BATCH)
        periods = Timeline(job.program.clock, job.until, None).count
        held = sum(
            record.domain.size * (periods if self._is_held(record) else 1)
            for record in run.records().values()
        )
        batch = min(max(_VALUES_IN_A_BATCH // max(held, 1), 1), _LARGEST_BATCH)
        return dataclasses.replace(self, batch=batch)

    def _is_held(self, record: Record) -> bool:
        symbol = record.symbol
        return symbol.series or (symbol.varies and (symbol.lagged or symbol.name in self.keep))


def run_chunk(plan: Plan, cases: Cases) -> Piece:
    piece = Piece(cases)
    if plan.batch > 1 and cases.numbers[0]:
        gc.collect()  # Earlier passes hold their arrays in cycles, too few to prompt a collection.
    # The last digits of a factorisation depend on the number of threads.
    solves = any(job.program.modules for job in plan.jobs.values())
    with threadpool_limits(1) if solves else contextlib.nullcontext():
        for variant, own in cases.by_variant().items():
            job = plan.jobs[variant]
            inputs = job.inputs()
            for first in range(0, len(own), plan.batch):
                _run(plan, job, inputs, own.take(slice(first, first + plan.batch)), piece)
    piece.blocks = _joined(piece.blocks)
    piece.warnings = one_of_each_kind(piece.warnings)
    return piece


def run_alone(job: Job, case: Cases) -> Run:
    """One case with all its results, or else its error."""
    run = _start(job, job.inputs(), case, None)
    try:
        run.finish()
    except GeminateError as error:
        error.place = error.place or job.code.places.get(error.function, "")
        raise
    return run


def one_of_each_kind(messages: Iterable[str]) -> list[str]:
    """Without those that differ from an earlier one only in their numbers."""
    kinds: dict[str, str] = {}
    for message in messages:
        kinds.setdefault(_NUMBER.sub("", message), message)
    return list(kinds.values())


def _run(plan: Plan, job: Job, inputs: Inputs, cases: Cases, piece: Piece) -> None:
    try:
        _run_together(plan, job, inputs, cases, piece)
        return
    except UsageError:
        raise
    except GeminateError as error:
        if len(cases) == 1:
            piece.failures[int(cases.numbers[0])] = _in_one_line(error, job)
            return
        parts = _alike(cases) if isinstance(error, NotBatchableError) else _halves(cases)
    for part in parts:
        _run(plan, job, inputs, part, piece)


def _run_together(plan: Plan, job: Job, inputs: Inputs, cases: Cases, piece: Piece) -> None:
    run = _start(job, inputs, cases, plan.keep)
    run.finish()
    piece.blocks += [_block(plan, job, record, cases) for record in run.records().values()]
    piece.warnings += run.warnings


def _start(job: Job, inputs: Inputs, cases: Cases, keep: Collection[str] | None) -> Run:
    is_batch = len(cases) > 1
    columns = {key: cells if is_batch else cells[0] for key, cells in cases.columns.items()}
    targets = [key for key in columns if isinstance(key, Target)]
    targets.sort(key=lambda target: target.breadth, reverse=True)  # The narrower one wins.
    return Run(
        job.program,
        inputs,
        scenario=job.scenario,
        seed=columns.get(SEED, job.seed),
        until=job.until,
        every=job.every,
        settings=job.settings,
        keep=keep,
        runs=len(cases) if is_batch else None,
        variations=[Variation(t.name, t.labels, columns[t], t.times, t.operator) for t in targets],
    )


def _halves(cases: Cases) -> list[Cases]:
    middle = len(cases) // 2
    return [cases.take(slice(middle)), cases.take(slice(middle, None))]


def _alike(cases: Cases) -> list[Cases]:
    """Split by the column with the fewest values, which is the likeliest to be a lag or a size."""
    columns = [np.unique(cells, return_inverse=True)[1] for cells in cases.columns.values()]
    singly = np.arange(len(cases))
    groups = min((codes for codes in columns if codes.any()), key=np.max, default=singly)
    return [cases.take(np.flatnonzero(groups == group)) for group in range(groups.max() + 1)]


def _block(plan: Plan, job: Job, record: Record, cases: Cases) -> Block:
    times, values = record.times, record.values.reshape(-1, len(cases))
    if times is None and record.symbol.name in plan.dated:
        timeline = Timeline(job.program.clock, job.until, job.every)
        times = timeline.times[timeline.kept(timeline.count)]
        values = np.tile(values, (len(times), 1))
    return Block(Layout.of(record.symbol, record.domain, times), cases.numbers, values)


def _joined(blocks: Sequence[Block]) -> list[Block]:
    groups: dict[Layout, list[Block]] = {}
    for block in blocks:
        groups.setdefault(block.layout, []).append(block)
    return [group[0] if len(group) == 1 else _side_by_side(group) for group in groups.values()]


def _side_by_side(blocks: Sequence[Block]) -> Block:
    cases = np.concatenate([block.cases for block in blocks])
    order = np.argsort(cases)
    values = np.hstack([np.asarray(block.values) for block in blocks])
    return Block(blocks[0].layout, cases[order], values[:, order])


def _in_one_line(error: GeminateError, job: Job) -> str:
    """With its place in the spec. A place in the data would blame a cell that the case replaced."""
    first = error.problems[0] if isinstance(error, DataError) else error
    place = job.code.places.get(first.function, "")
    when = "" if first.time is None else f"at t = {first.time:.12g}, "
    return f"{place}: " * bool(place) + when + " ".join(first.message.split())
