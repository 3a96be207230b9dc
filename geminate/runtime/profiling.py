"""Time, rows and nonzeros for each statement."""

from __future__ import annotations

import math
from dataclasses import dataclass
from time import perf_counter
from typing import Any

from geminate.runtime.origins import origin
from geminate.runtime.program import Program, Step


@dataclass
class StepCost:
    """Seconds add up over the periods and leave out nested statements; sizes are the largest."""

    statement: str
    function: str
    seconds: float = 0.0
    rows: int = 0
    nonzeros: int = 0


class Profiler:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._nested = 0.0
        self.costs: dict[str, StepCost] = {}

    def measure(self, step: Step, m: Any, *module: Any) -> None:
        function, statement = origin(step, self._program)
        cost = self.costs.setdefault(function, StepCost(statement, function))
        before = [_size(written) for written in module]
        outer, self._nested, start = self._nested, 0.0, perf_counter()
        try:
            step(m, *module)
        finally:
            elapsed = perf_counter() - start
            cost.seconds += elapsed - self._nested
            self._nested = outer + elapsed
        for written, (rows, nonzeros) in zip(module, before, strict=True):
            rows_now, nonzeros_now = _size(written)
            cost.rows = max(cost.rows, rows_now - rows)
            cost.nonzeros = max(cost.nonzeros, nonzeros_now - nonzeros)


def _size(module: Any) -> tuple[int, int]:
    blocks, terms = module.written()
    return sum(block.domain.size for block in blocks), sum(math.prod(t.shape) for t in terms)
