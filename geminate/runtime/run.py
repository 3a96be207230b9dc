"""One run of a generated program: bind the data, then compute period after period."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime import origins
from geminate.runtime.context import Values, context, strict_arithmetic
from geminate.runtime.domain import SCALAR, Domain
from geminate.runtime.errors import (
    DataError,
    GeminateError,
    ModelError,
    UsageError,
    did_you_mean,
)
from geminate.runtime.formulation import Formulation, SolverSettings
from geminate.runtime.history import History, Record
from geminate.runtime.locate import locate
from geminate.runtime.moments import NotComputedError
from geminate.runtime.parameters import Variation
from geminate.runtime.profiling import Profiler, StepCost
from geminate.runtime.program import Program, Scenario, Shown, Step
from geminate.runtime.quantity import NoValueError, Quantity, values_of
from geminate.runtime.sets import Codes, Set
from geminate.runtime.slots import GIVEN, Slot, symbols_of
from geminate.runtime.solving import Formulated, SolveLog, Solving
from geminate.runtime.store import Store
from geminate.runtime.timeline import Timeline

if TYPE_CHECKING:
    from geminate.runtime.data import Inputs

__all__ = ["Run", "Variation", "symbols_of"]

_FINISHED = ("optimal", "solved", "converged")


class Run:
    """With `runs`, that many cases go in one pass: `variations` and `seed` hold a value for each.

    `keep` names the quantities to record, if not all.
    """

    def __init__(
        self,
        program: Program,
        inputs: Inputs,
        *,
        scenario: str = "base",
        seed: Any = 0,
        until: float | None = None,
        every: float | None = None,
        settings: SolverSettings | None = None,
        solution_for: tuple[str | None, float | None] = (None, None),
        profile: bool = False,
        keep: Collection[str] | None = None,
        runs: int | None = None,
        variations: Sequence[Variation] = (),
    ) -> None:
        self.program = program
        self._runs = () if runs is None else (runs,)
        self._profiler = Profiler(program) if profile else None
        self._timeline = Timeline(program.clock, until, every)
        settings = settings or SolverSettings()
        self._solving = Solving(settings, self._profiler)
        if settings.solution is not None:
            self._solving.solution_for = self._solve_at(*solution_for)
        changes = _scenario(program, scenario).changes
        seed = seed if np.ndim(seed) else np.uint64(int(seed) % 2**64)
        self._store = Store(
            program, inputs, self._timeline, self._solving, changes, seed, variations
        )
        self._present = self._store.present
        self._history = History(self._store, keep, self._runs)
        changing = [slot for slot in self._store.slots.values() if slot.symbol.varies]
        upcoming = self._store.upcoming
        self._states = [
            (
                slot.attribute,
                vars(self._present.model(slot.prefix)),
                vars(upcoming.model(slot.prefix)),
            )
            for slot in changing
            if slot.symbol.kind == "state"
        ]
        self._fresh = [
            s for s in changing if s.symbol.lagged and s.symbol.kind not in ("state", "param")
        ]
        self._is_bound = self._is_prepared = self._is_computed = False

    # Running

    def bind(self) -> None:
        """Read the data and compute what needs no solve. All faults of the data come together."""
        if self._is_bound:
            return
        faults: list[GeminateError] = []
        with self._evaluating():
            for step in self.program.bind:
                try:
                    self._execute([step], dated=False)
                except DataError as error:
                    faults.append(error)
                except GeminateError as error:
                    if not faults:  # Otherwise most likely a consequence of those.
                        self._raise_with_data_problems(error)
            if faults := [*self._store.inputs.problems(), *faults]:
                raise DataError.of(faults)
            self._verify(dated=False)
        self._history.note_constants()
        self._is_bound = True

    def compute(self) -> None:
        """Compute the present period. It may be repeated, with other inputs, until `accept`."""
        self.bind()
        if self.done:
            raise UsageError("the run has reached its last period")
        with self._evaluating():
            self._compute()

    def accept(self) -> None:
        """Record the present period and move on to the next."""
        if not self._is_computed:
            self.compute()
        with self._evaluating():
            self._accept()

    def step(self) -> None:
        self.compute()
        self.accept()

    def finish(self) -> None:
        self.bind()
        with self._evaluating():
            while not self.done:
                self._compute()
                self._accept()

    def formulate(self, module: str | None = None, at: float | None = None) -> Formulation:
        """Run up to one solve, and give its problem unsolved."""
        wanted = self._solve_at(module, at)
        is_constant = not any(
            slot.symbol.varies
            for slot in self._store.slots.values()
            if slot.symbol.kind == "objective" and slot.symbol.module == wanted[0]
        )
        self._solving.stop_at = lambda name, n: (
            name == wanted[0] and (is_constant or n == wanted[1])
        )
        try:
            self.finish()
        except Formulated as stop:
            assert stop.formulation is not None
            return stop.formulation
        finally:
            self._solving.stop_at = None
        raise UsageError(f"the run is past that solve of `{wanted[0]}`")

    def rehearse(self) -> list[Formulation]:
        """Evaluate all of the first period that needs no solve, for the faults that it shows."""
        self.bind()
        problems, is_whole = [], True
        self._solving.stop_at = lambda name, period: True
        with self._evaluating():
            for step in (*self.program.once, *self.program.period):
                try:
                    self._execute([step])
                except Formulated as stop:
                    problems += [stop.formulation] if stop.formulation else []
                    is_whole = False
                except (NotComputedError, NoValueError):
                    if is_whole:
                        raise
            if is_whole:
                self._verify()
        return problems

    def set_input(self, name: str, values: Values) -> None:
        """Give a series other values for the present period; NaN leaves an element as it is."""
        self.bind()
        series = self._store.series
        target = series.get(name) or series.get(name + GIVEN)
        if target is None:
            raise UsageError(
                f"`{name}` is not a series parameter, so it cannot be set period by period",
                did_you_mean(name, series) or "declare it with (t), or pass it as data",
            )
        with self._evaluating():
            self._store.forget_other_times()
            target.set_now(values)
            for other in series.values():  # Their formulas may read it.
                other.set_now(None)
        self._is_computed = False

    def _compute(self) -> None:
        self._is_computed = False
        if not self._is_prepared:
            self._execute(self.program.once)
            self._is_prepared = True
        self._store.forget_other_times()
        for slot in self._fresh:
            self._present.forget(slot)
        self._execute(self.program.period)
        self._verify()
        self._is_computed = True

    def _accept(self) -> None:
        store, present = self._store, self._present
        self._history.record()
        self._is_computed = False
        if self.done:
            return
        self._execute(self.program.advance)
        for attribute, now, upcoming in self._states:
            now[attribute] = upcoming[attribute]
        self._verify()
        present.move_to(present.period + 1)
        store.forget_other_times()
        for name, series in store.series.items():
            present.write(store.slots[name], series.in_period(present.period))

    def _execute(self, steps: Sequence[Step], dated: bool = True) -> None:
        self._store.loop_steps = 0
        store, m, profiler = self._store, self._present.model(), self._profiler
        try:
            for step in steps:
                store.step = step
                if profiler is None:
                    step(m)
                else:
                    profiler.measure(step, m)
        except (ArithmeticError, GeminateError) as fault:
            culprit = origins.innermost(fault, self.program) or store.step
            raise self._located(self._explained(fault), culprit, dated) from None

    def _explained(self, fault: ArithmeticError | GeminateError) -> GeminateError:
        if isinstance(fault, GeminateError):
            return fault
        from geminate.runtime.tracing import explain

        assert self._store.step is not None
        repeat = self._solving.last_evaluated or partial(self._store.step, self._present.model())
        return explain(fault, self._store, repeat)

    def _located(self, error: GeminateError, step: Step | None, dated: bool) -> GeminateError:
        if isinstance(error, UsageError):  # An option is at fault, not the statement that met it.
            return error
        origins.attribute(error, step, self.program)
        if dated and not self._timeline.is_static:
            error.time = float(self._present.time)
        return error

    def _raise_with_data_problems(self, error: GeminateError) -> None:
        problems = self._store.inputs.problems()
        raise DataError.of([*problems, error]) if problems else error

    def _verify(self, dated: bool = True) -> None:
        """Pieces must have covered their quantity, and no infinity may have spread from a bound."""
        store = self._store
        pending, store.to_complete = store.to_complete, []
        for quantity, step in pending:
            try:
                quantity.require_complete()
            except ModelError as error:
                raise self._located(error, step, dated) from None
        for slot in store.slots.values() if store.has_infinity else ():
            held = self._present.held(slot)
            may_be = slot.symbol.infinite or slot.symbol.kind in ("set", "param", "local")
            if held is not None and not may_be and np.isinf(values_of(held)).any():
                element = int(np.isinf(values_of(held)).argmax()) // max(self._runs, default=1)
                infinite = ModelError(
                    f"{self.domain(slot.name).describe(slot.name, element)} is infinite",
                    "an infinity may stand only in a bound",
                )
                raise self._located(infinite, self._step_for(slot), dated)

    def _step_for(self, slot: Slot) -> Step | None:
        program = self.program
        steps = (*program.bind, *program.once, *program.period)
        return next((s for s in steps if getattr(s, "__name__", "") == slot.attribute), None)

    @contextmanager
    def _evaluating(self) -> Iterator[None]:
        outer = vars(context).copy()
        context.runs, context.name_of = self._runs, self._store.name_of
        try:
            with strict_arithmetic():
                yield
        finally:
            vars(context).update(outer, runs=outer.get("runs", ()))

    def _solve_at(self, module: str | None, at: float | None) -> tuple[str, int]:
        names = self.optimisations
        if module is None and len(names) == 1:
            module = names[0]
        if module not in names:
            raise UsageError(*_no_such_optimisation(module, self.program, names))
        period = 0 if at is None else self._timeline.period_of(at)
        if at is not None and self._timeline.is_static:
            raise UsageError("the model has no clock, so there is no time to choose")
        if period is None or not 0 <= period < self._timeline.count:
            raise UsageError(f"{at:.12g} is not a time of this run", f"the clock {self._timeline}")
        return str(module), period

    # Looking

    @property
    def done(self) -> bool:
        return self._history.finished == self._timeline.count

    @property
    def time(self) -> float | None:
        return None if self._timeline.is_static else float(self._present.time)

    @property
    def optimisations(self) -> list[str]:
        return [name for name, kind in self.program.modules.items() if kind in ("LP", "MIP", "QP")]

    @property
    def sets(self) -> dict[str, Set]:
        slots = [slot for slot in self._store.slots.values() if slot.symbol.kind == "set"]
        return {s.name: held for s in slots if (held := self._present.held(s)) is not None}

    @property
    def solves(self) -> list[SolveLog]:
        return list(self._solving.log.values())

    @property
    def warnings(self) -> list[str]:
        stopped = [log for log in self.solves if log.status.rpartition(" ")[2] not in _FINISHED]
        return [*self._store.warnings.values(), *map(_not_optimal, stopped)]

    @property
    def profile(self) -> list[StepCost]:
        return list(self._profiler.costs.values()) if self._profiler else []

    def records(self) -> dict[str, Record]:
        if not self._is_bound:
            self._history.note_constants()
        return self._history.records()

    def value(self, name: str) -> Values:
        """The present values, in the shape of the domain."""
        return np.array(values_of(self._held(name)))

    def domain(self, name: str) -> Domain:
        given = self._store.slots.get(name + GIVEN)
        held = self._held(given.name if given else name)
        return held.domain if isinstance(held, Quantity) else SCALAR

    def bounds(self, name: str) -> tuple[Values, Values]:
        """The declared lower and upper bounds of a parameter, in the first period."""
        self.bind()
        with self._evaluating():
            return self._store.bound_inputs[name].limits()

    def shown(self, item: Shown) -> Codes:
        """The numbers of the elements that a report's item names, in its order."""
        domain = self.domain(item.name)
        if item.labels is None:
            return np.arange(domain.size)
        with self._evaluating():
            locator = locate(domain, tuple(item.labels(self._present.model())))
        positions = locator.positions.ravel()
        if not locator.positions.ndim:
            locator.require_inside(item.name)
        return positions[positions >= 0]

    def _held(self, name: str) -> Any:
        slot: Slot | None = self._store.slots.get(name)
        if slot is None or slot.symbol.kind in ("set", "constraint"):
            hint = did_you_mean(name, self._store.slots)
            raise UsageError(f"the model has no quantity `{name}`", hint)
        held = self._present.held(slot)
        if held is None and self._store.history[slot]:
            held = self._store.history[slot][0]
        if held is None:
            raise UsageError(f"`{name}` has not been computed yet")
        return held


def _not_optimal(log: SolveLog) -> str:
    when = "" if log.time is None else f"at t = {log.time:.12g}, "
    return f"{when}the answer of `{log.module}` is not shown to be optimal: {log.status}"


def _scenario(program: Program, name: str) -> Scenario:
    scenario = {"base": Scenario(), **program.scenarios}.get(name)
    if scenario is None:
        known = list(dict.fromkeys(["base", *program.scenarios]))
        hint = did_you_mean(name, known) or f"there are: {', '.join(known)}"
        raise UsageError(f"there is no scenario `{name}`", hint)
    if scenario.needs_own_build:
        raise UsageError(
            f"the scenario `{name}` has another structure than this package was generated for",
            f"use `geminate run SPEC --scenario {name}`, or `geminate build` with that option",
        )
    return scenario


def _no_such_optimisation(
    module: str | None, program: Program, names: list[str]
) -> tuple[str, str]:
    choices = f"choose one of: {', '.join(names)}" if names else ""
    if module in program.modules:
        return f"`{module}` is not an LP, MIP or QP, so it has no matrix", choices
    if not names:
        others = ", ".join(f"`{name}` ({kind})" for name, kind in program.modules.items())
        hint = f"a matrix cannot hold what it has: {others}" if others else ""
        return "the model has no LP, MIP or QP module", hint
    if module is None:
        return "the model has several optimisations", choices
    return f"there is no module `{module}`", did_you_mean(module, names) or choices
