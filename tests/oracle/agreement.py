"""Run a case both ways. Each `check_` function returns a word for the outcome, or raises."""

import math
import re
import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
from geminate.dsl.diagnostics import SpecError
from geminate.dsl.parser import parse, read_source
from naive_model import NaiveModel
from naive_numbers import Fault, Undecided

from geminate.compiled import compile_afresh
from geminate.runtime.context import NotBatchableError
from geminate.runtime.data import Inputs
from geminate.runtime.errors import GeminateError
from geminate.runtime.run import Run, Variation, symbols_of


class Disagreement(AssertionError):
    def __init__(self, kind, detail=""):
        super().__init__(f"{kind}: {detail}")
        self.kind = kind


def require(holds, kind, detail=""):
    if not holds:
        raise Disagreement(kind, detail)


def is_close(a, b, tolerance=1e-8):
    return math.isclose(a, b, rel_tol=tolerance, abs_tol=tolerance)


def require_same(kind, found, expected, tolerance=1e-8):
    """Two tables of numbers."""
    require(found.keys() == expected.keys(), f"{kind}: labels", f"{found}, expected {expected}")
    for key, value in expected.items():
        require(is_close(found[key], value, tolerance), kind, f"{key}: {found[key]}, not {value}")


def keys_of(blocks):
    return [(b.name, b.domain.labels(k)) for b in blocks for k in range(b.domain.size)]


class Trial:
    """One case, parsed for the naive evaluator and compiled."""

    def __init__(self, case):
        self.case, self.compiled, self.error = case, None, None
        self.points = []  # The solver's answer in each period.
        self.models = []
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "sample.eq")
            path.write_text(case.text, encoding="utf-8")
            self.file = parse(read_source(path))
            try:
                self.compiled = compile_afresh(path, {}, None)
                scenario = self.compiled.program.scenarios.get(case.scenario)
                if scenario and scenario.needs_own_build:
                    self.compiled = compile_afresh(path, {}, case.scenario)
            except SpecError as error:
                self.compiled, self.error = None, error

    def naive(self, unknown=None, data=None):
        data = data or self.case.data
        self.models.append(NaiveModel(self.file, data, self.case.scenario, unknown or self.solved))
        return self.models[-1]

    def naive_at(self, period, value_of):
        """With the unknowns of one period replaced."""

        def unknown(name, labels, when):
            return value_of((name, labels)) if when == period else self.solved(name, labels, when)

        return self.naive(unknown)

    def solved(self, name, labels, period):
        """A constant module is solved once; a run that failed may have left no answer."""
        if self.error is not None and period >= len(self.points):
            return 0.0
        return self.points[min(period, len(self.points) - 1)][name, labels]

    def run(self, **options):
        """The records of the generated code; an error is kept in `self.error`."""
        if self.compiled is None:
            return {}
        program = self.compiled.program
        data = {name: as_given(values) for name, values in self.case.data.items()}
        inputs = Inputs(symbols_of(program), [data])
        run = Run(program, inputs, scenario=self.case.scenario, **options)
        try:
            run.finish()
        except GeminateError as error:
            self.error = error
        return run.records()

    def run_watching(self, solver, solve):
        """Run with `solve(original, problem)` in the place of a solver's method."""
        original = solver.solve

        def watched(instance, problem):
            return solve(lambda: original(instance, problem), problem)

        with mock.patch.object(solver, "solve", watched):
            return self.run()

    def judge(self, records, check_period=lambda period: None):
        model, expected = self.naive(), []
        try:
            for period in range(model.periods):
                check_period(period)
                expected.append(model.results(period))
        except Fault as fault:
            return self.require_failure(fault)
        self.require_success()
        require_records(records, expected)
        return "agreed"

    def require_failure(self, fault):
        require(self.error is not None, "an error was swallowed", fault)
        return "error"

    def require_success(self):
        if self.error is not None and any(m.may_fail_outside_the_run() for m in self.models):
            raise Undecided("an element that nobody reads is undefined before the start")
        if isinstance(self.error, SpecError) and all(map(is_known_limit, self.error.diagnostics)):
            raise Undecided(self.error)
        require(self.error is None, f"needless {type(self.error).__name__}", self.error)


def is_known_limit(diagnostic):
    """What the compiler refuses even in a branch that is never taken."""
    return re.search(r"cannot be listed|^\S.* is not in `", diagnostic.message)


def as_given(values):
    if isinstance(values, list):
        return values
    return values.get((), {key[0] if len(key) == 1 else key: v for key, v in values.items()})


def table_of(record, period, run=None):
    values = record.values if record.times is None else record.values[period]
    values = np.ravel(values if run is None else values[..., run])
    return {record.domain.labels(k): v for k, v in enumerate(values.tolist()) if not math.isnan(v)}


def require_records(records, periods, run=None):
    for period, results in enumerate(periods):
        for name, expected in results.items():
            found = table_of(records[name], period, run)
            require_same(
                "values",
                *({(name, period, *k): v for k, v in t.items()} for t in (found, expected)),
            )


def check_values(case):
    trial = Trial(case)
    return trial.judge(trial.run())


def check_batch(case):
    """One pass over three runs, which differ in the first datum of each parameter."""
    trial = Trial(case)
    quantities = trial.naive().quantities
    varied = {
        name: next(iter(values))
        for name, values in case.data.items()
        if isinstance(values, dict) and values and not quantities[name].series
    }
    settings = {name: np.roll([0.0, 1.0, 2.0], k) for k, name in enumerate(varied)}
    variations = [Variation(name, varied[name] or None, settings[name]) for name in varied]
    if trial.compiled and trial.compiled.program.procedures:
        return "not batchable"
    records = trial.run(runs=3, variations=variations, seed=np.arange(3, dtype=np.uint64))
    if isinstance(trial.error, NotBatchableError):
        return "not batchable"
    models = []
    for run in range(3):
        changed = {n: {**case.data[n], key: float(settings[n][run])} for n, key in varied.items()}
        models.append(trial.naive(data=case.data | changed))
    try:
        expected = [[model.results(n) for n in range(model.periods)] for model in models]
    except Fault as fault:
        return trial.require_failure(fault)
    trial.require_success()
    for run, periods in enumerate(expected):
        require_records(records, periods, run)
    return "agreed"
