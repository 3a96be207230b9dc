"""The time and the steps that one solve may take."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass


class LimitReached(Exception):
    """Its argument names the limit."""


class OutOfPatience(LimitReached):
    """The user set no limit, and the solver's own is reached."""


class _AttemptOver(Exception):
    pass


@dataclass(slots=True)
class Budget:
    deadline: float
    step_limit: float
    processor_deadline: float  # By this thread's clock, which other work does not advance.
    steps: int = 0
    _attempt_limit: float = math.inf

    def spend(self) -> None:
        if time.monotonic() >= self.deadline:
            raise LimitReached("the time limit")
        if self.steps >= self.step_limit:
            raise LimitReached("the iteration limit")
        if time.thread_time() >= self.processor_deadline:
            raise OutOfPatience
        if self.steps >= self._attempt_limit:
            raise _AttemptOver
        self.steps += 1

    @contextmanager
    def at_most(self, steps: int) -> Iterator[None]:
        """Leave the block quietly once it has taken this many steps."""
        self._attempt_limit = self.steps + steps
        try:
            with suppress(_AttemptOver):
                yield
        finally:
            self._attempt_limit = math.inf
