"""The time and the Newton steps that one solve may take."""

from __future__ import annotations

import time
from dataclasses import dataclass


class LimitReached(Exception):
    """Its argument names the limit."""


@dataclass(slots=True)
class Budget:
    deadline: float
    step_limit: float
    steps: int = 0

    def spend(self) -> None:
        if time.monotonic() >= self.deadline:
            raise LimitReached("the time limit")
        if self.steps >= self.step_limit:
            raise LimitReached("the iteration limit")
        self.steps += 1
