"""A run under way, which a host program can advance one period at a time."""

from __future__ import annotations

import contextlib
import dataclasses
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.data import Inputs
from geminate.runtime.errors import DataError, GeminateError, UsageError, did_you_mean
from geminate.runtime.formulation import Floats, Formulation
from geminate.runtime.output.messages import as_warning
from geminate.runtime.output.result import Result
from geminate.runtime.output.values import Values
from geminate.runtime.run import Run
from geminate.runtime.sets import Labels
from geminate.runtime.slots import slots_of, symbols_of

if TYPE_CHECKING:
    from geminate.runtime.job import Job


class Simulation:
    """`compute` tries this period, as often as you like; `accept` moves on to the next."""

    def __init__(self, job: Job, inputs: Inputs | None = None) -> None:
        """`inputs`, if given, are those of a job that differs at most in its scenario or seed."""
        self.job = job
        self._symbols = symbols_of(job.program)
        self._slots = slots_of(job.program)
        self._inputs = inputs or job.inputs()
        self._run = Run(
            job.program,
            self._inputs,
            scenario=job.scenario,
            seed=job.seed,
            until=job.until,
            every=job.every,
            settings=job.settings,
            profile=job.profile,
            solution_for=job.solution_for,
        )
        self._set_now: dict[str, Floats] = {}
        self._bind()

    @property
    def time(self) -> float | None:
        """The period that `compute` works on."""
        return self._run.time

    @property
    def done(self) -> bool:
        return self._run.done

    @property
    def warnings(self) -> list[str]:
        of_data = [text.replace(": ", ": warning: ", 1) for text in self._inputs.warnings]
        return list(map(as_warning, [*of_data, *self._run.warnings]))

    @property
    def optimisations(self) -> list[str]:
        """The names of the LP, MIP and QP modules."""
        return self._run.optimisations

    def set_input(self, name: str, values: Any) -> None:
        """Give a series parameter other values for this period.

        They may be in any form that `data` takes, and may leave elements out.
        """
        series = [key for key, symbol in self._symbols.items() if symbol.series]
        if name not in series:
            raise UsageError(
                f"`{name}` is not a series parameter, so it cannot be set period by period",
                did_you_mean(name, series) or "declare it with (t), or pass it as data",
            )
        timeless = {name: dataclasses.replace(self._symbols[name], series=False)}
        inputs = Inputs(self._symbols | timeless, [{name: values}])
        if problems := inputs.problems():
            raise DataError.of(problems)
        given = inputs.values(name, self._run.domain(name), None)
        if given is not None and given.constant is not None:
            earlier = self._set_now.get(name, np.nan)
            merged = np.where(np.isnan(given.constant), earlier, given.constant)
            with self._placing_errors():
                self._run.set_input(name, merged)
            self._set_now[name] = merged

    def compute(self, inputs: Mapping[str, Any] | None = None) -> None:
        """Work out this period, after setting `inputs`. Nothing is kept until `accept`."""
        self._refuse_if_done()
        for name, values in (inputs or {}).items():
            self.set_input(name, values)
        with self._placing_errors():
            self._run.compute()

    def __getitem__(self, name: str) -> Values:
        """A copy of a quantity's values in this period."""
        with self._placing_errors():
            values = self._run.value(name)
        return Values(self._slots[name].symbol, self._run.domain(name), None, values)

    def accept(self) -> None:
        """Keep the period as last computed, and move the states and the clock on."""
        self._refuse_if_done()
        with self._placing_errors():
            self._run.accept()
        self._set_now.clear()

    def step(self, inputs: Mapping[str, Any] | None = None) -> None:
        """Compute this period and accept it."""
        self.compute(inputs)
        self.accept()

    def finish(self) -> Result:
        """Run the periods that are left. An error carries the finished ones as its `result`."""
        try:
            with self._placing_errors():
                self._run.finish()
        except GeminateError as error:
            error.result = self._result(error)
            raise
        return self.result()

    def result(self) -> Result:
        """The periods accepted so far."""
        return self._result(None)

    def _result(self, error: GeminateError | None) -> Result:
        return Result(self.job, self._run, self._inputs, self.warnings, error)

    def formulate(self, module: str | None = None, at: float | None = None) -> Formulation:
        """Run up to a solve, and give its problem unsolved."""
        with self._placing_errors():
            return self._run.formulate(module, at)

    def rehearse(self) -> list[Formulation]:
        """Evaluate all of the first period that needs no solve; give the problems met, unsolved."""
        with self._placing_errors():
            return self._run.rehearse()

    def _refuse_if_done(self) -> None:
        if self.done:
            raise UsageError("the last period is over", "`done` tells when to stop")

    def _bind(self) -> None:
        faults: list[GeminateError] = []
        try:
            with self._placing_errors():
                self._run.bind()
        except GeminateError as error:
            faults.append(error)
        # An index from the wrong set is the likelier cause of whatever else went wrong.
        if broken := self._broken_claims():
            faults = [DataError.of([*broken, *faults])]
        for fault in faults:
            # So is a misspelt file, of which there is only a warning.
            for warning in self.warnings:
                fault.add_note(warning)
            raise fault

    def _broken_claims(self) -> list[GeminateError]:
        broken: list[GeminateError] = []
        for claim in self.job.code.claims:
            sets = [self._run.sets.get(name) for name in claim.sets]
            if not all(isinstance(s, Labels) and s.size and s.numeric for s in sets):
                broken.append(DataError(claim.message, claim.hint, claim.place))
                broken[-1].statement = claim.excerpt.removeprefix("    ")
        return broken

    @contextlib.contextmanager
    def _placing_errors(self) -> Iterator[None]:
        try:
            yield
        except GeminateError as error:
            for problem in getattr(error, "problems", [error]):
                problem.place = problem.place or self.job.code.places.get(problem.function, "")
            raise
