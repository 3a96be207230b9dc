"""Calling a program's steps, and telling a fault its statement and its period."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

import numpy as np

from geminate.runtime import origins
from geminate.runtime.context import context, strict_arithmetic
from geminate.runtime.domain import SCALAR
from geminate.runtime.errors import GeminateError, ModelError, UsageError
from geminate.runtime.profiling import Profiler
from geminate.runtime.program import Step
from geminate.runtime.quantity import Quantity, values_of
from geminate.runtime.slots import Slot
from geminate.runtime.store import Store


class Executor:
    def __init__(self, store: Store, runs: tuple[int, ...], profiler: Profiler | None) -> None:
        self._store, self._runs, self._profiler = store, runs, profiler

    def execute(self, steps: Sequence[Step], dated: bool = True) -> None:
        self._store.loop_steps = 0
        store, m, profiler = self._store, self._store.present.model(), self._profiler
        try:
            for step in steps:
                store.step = step
                if profiler is None:
                    step(m)
                else:
                    profiler.measure(step, m)
        except (ArithmeticError, GeminateError) as fault:
            culprit = origins.innermost(fault, self._store.program) or store.step
            raise self._located(self._explained(fault), culprit, dated) from None

    def _explained(self, fault: ArithmeticError | GeminateError) -> GeminateError:
        if isinstance(fault, GeminateError):
            return fault
        from geminate.runtime.tracing import explain

        assert self._store.step is not None
        repeat = self._store.solving.last_evaluated or partial(
            self._store.step, self._store.present.model()
        )
        return explain(fault, self._store, repeat)

    def _located(self, error: GeminateError, step: Step | None, dated: bool) -> GeminateError:
        if isinstance(error, UsageError):  # An option is at fault, not the statement that met it.
            return error
        origins.attribute(error, step, self._store.program)
        if dated and not self._store.timeline.is_static:
            error.time = float(self._store.present.time)
        return error

    def verify(self, dated: bool = True) -> None:
        """Pieces must have covered their quantity, and no infinity may have spread from a bound."""
        store = self._store
        pending, store.to_complete = store.to_complete, []
        for quantity, step in pending:
            try:
                quantity.require_complete()
            except ModelError as error:
                raise self._located(error, step, dated) from None
        for slot in store.slots.values() if store.has_infinity else ():
            held = self._store.present.held(slot)
            may_be = slot.symbol.infinite or slot.symbol.kind in ("set", "param", "local")
            if held is not None and not may_be and np.isinf(values_of(held)).any():
                element = int(np.isinf(values_of(held)).argmax()) // max(self._runs, default=1)
                domain = held.domain if isinstance(held, Quantity) else SCALAR
                infinite = ModelError(
                    f"{domain.describe(slot.name, element)} is infinite",
                    "an infinity may stand only in a bound",
                )
                raise self._located(infinite, self._step_for(slot), dated)

    def _step_for(self, slot: Slot) -> Step | None:
        program = self._store.program
        steps = (*program.bind, *program.once, *program.period)
        return next((s for s in steps if getattr(s, "__name__", "") == slot.attribute), None)

    @contextmanager
    def evaluating(self) -> Iterator[None]:
        outer = vars(context).copy()
        context.runs, context.name_of = self._runs, self._store.name_of
        try:
            with strict_arithmetic():
                yield
        finally:
            vars(context).update(outer, runs=outer.get("runs", ()))
