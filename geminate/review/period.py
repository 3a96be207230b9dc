"""A run halted in one period, whose values can be read one at a time."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geminate.runtime.domain import describe
from geminate.runtime.errors import GeminateError, ModelError, UsageError
from geminate.runtime.job import Job
from geminate.runtime.quantity import Quantity, values_of
from geminate.runtime.run import Run
from geminate.runtime.sets import Label


class Period(Run):
    """If the period itself fails, what it got to compute can still be read, beside `failure`."""

    def __init__(self, job: Job, at: float | None) -> None:
        self.seed, self._inputs = job.seed, job.inputs()
        super().__init__(
            job.program, self._inputs, scenario=job.scenario, seed=job.seed, settings=job.settings
        )
        self.failure: GeminateError | None = None
        self._wanted, self._places = self._period_at(at), job.code.places
        self.bind()

    def reach(self) -> None:
        try:
            for _ in range(self._wanted):
                self.step()
            for slot in self._store.slots.values():  # Or a failure would leave last period's.
                if slot.symbol.varies and slot.symbol.kind not in ("state", "param", "set"):
                    self._present.forget(slot)
            self.compute()
        except GeminateError as error:
            error.place = error.place or self._places.get(error.function, "")
            if self._present.period < self._wanted or isinstance(error, UsageError):
                raise
            self.failure = error

    def read(self, name: str, labels: Sequence[Label], time: float | None = None) -> float:
        """Raises ModelError if there is no such value."""
        value = np.nan
        if (slot := self._store.slots.get(name)) is not None:
            with self._executor.evaluating():
                held = (self._present if time is None else self._present.at(time)).read(slot)
            element = self._element(held, labels)
            value = np.nan if element < 0 or held is None else np.ravel(values_of(held))[element]
        if np.isnan(value):
            raise ModelError(f"{describe(name, labels)} has no value")
        return float(value)

    def origin(self, name: str, labels: Sequence[Label]) -> str:
        """Where the data give an element; empty if they do not."""
        domain, timeline = self.domain(name), self._timeline
        given = self._inputs.values(name, domain, None if timeline.is_static else timeline.times)
        if given is None:
            return ""
        element = self._element(self._held(name), labels)
        rows = [*given.by_time[np.isclose(given.times, self.time or 0.0, 0.0)], given.constant]
        is_given = any(row is not None and not np.isnan(np.ravel(row)[element]) for row in rows)
        return given.place(element, self.time) if is_given else ""

    def _element(self, held: object, labels: Sequence[Label]) -> int:
        if not isinstance(held, Quantity):
            return 0
        pairs = zip(held.domain.places, labels, strict=True)
        return int(held.domain.find([np.asarray(place.code(label)) for place, label in pairs]))

    def _period_at(self, at: float | None) -> int:
        if at is None:
            return 0
        if self._timeline.is_static:
            raise UsageError("the model has no clock, so there is no time to choose")
        period = self._timeline.period_of(at)
        if period is None or not 0 <= period < self._timeline.count:
            raise UsageError(f"{at:.12g} is not a time of this run", f"the clock {self._timeline}")
        return period
