"""The periods of a run."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from geminate.runtime.errors import UsageError
from geminate.runtime.program import Clock

_SLACK = 1e-6  # Of a step: what rounding may do to a time.


class Timeline:
    """Period n is at `first + n * step`. A static model has the one period 0."""

    def __init__(self, clock: Clock | None, until: float | None, every: float | None) -> None:
        self.is_static = clock is None
        self.clock = clock = clock or Clock(0.0, 0.0)
        self.count = round((clock.last - clock.first) / clock.step) + 1
        self._first, self._step, self._scale = _in_whole_numbers(clock)
        self.all_times = (self._first + np.arange(self.count) * self._step) / self._scale
        self._stride = 1
        if self.is_static and (until is not None or every is not None):
            raise UsageError(
                "the model has no clock, so `until` and `every` mean nothing",
                "leave them out, or add `time A .. B` to the spec",
            )
        if until is not None:
            if not clock.first - _SLACK * clock.step <= until <= clock.last + _SLACK * clock.step:
                raise UsageError(f"cannot run until {until:.12g}", f"the clock {self}")
            self.count = int((until - clock.first) / clock.step + _SLACK) + 1
        if every is not None:
            stride = self.period_of(clock.first + every)
            if stride is None or stride < 1:
                raise UsageError(
                    f"cannot keep a period every {every:.12g}",
                    f"give a multiple of the step, {clock.step:.12g}",
                )
            self._stride = stride
        self.times = self.all_times[: self.count]

    def __str__(self) -> str:
        clock = self.clock
        return f"runs from {clock.first:.12g} to {clock.last:.12g} in steps of {clock.step:.12g}"

    def time_of(self, period: int) -> np.float64:
        return np.float64((self._first + period * self._step) / self._scale)

    def period_of(self, time: float) -> int | None:
        """None for a time that lies between periods."""
        steps = (time - self.clock.first) / self.clock.step
        return round(steps) if abs(steps) < 1e15 and abs(steps - round(steps)) <= _SLACK else None

    def keeps(self, period: int) -> bool:
        return period % self._stride == 0

    def kept(self, finished: int) -> slice:
        return slice(0, finished, self._stride)


def _in_whole_numbers(clock: Clock) -> tuple[float, float, float]:
    """The first time and the step over one denominator, so that three steps of 0.1 are 0.3."""
    first, step = (Fraction(x).limit_denominator(10**6) for x in (clock.first, clock.step))
    if (float(first), float(step)) != (clock.first, clock.step):
        return clock.first, clock.step, 1.0
    scale = math.lcm(first.denominator, step.denominator)
    return float(first * scale), float(step * scale), float(scale)
