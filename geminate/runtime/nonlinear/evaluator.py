"""A system as flat vectors, evaluated only as far as its unknowns have moved.

Columns run through the unknowns and then the intermediates; rows run through the equations (an
objective last) and then the intermediates. A *source* is an intermediate or an equation.
"""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from geminate.runtime.errors import ModelError, SolveError
from geminate.runtime.formulation import Block, Equation, Floats, Intermediate, System
from geminate.runtime.sets import Codes

# An optimisation inside the system may have no solution at a trial point.
UNDEFINED = (ArithmeticError, ModelError, SolveError)


class Numbering:
    """The elements of some blocks, numbered one block after another."""

    def __init__(self, blocks: Sequence[Block]) -> None:
        self.blocks, first = blocks, 0
        self.spans: list[slice] = []
        for block in blocks:
            self.spans.append(slice(first, first + block.domain.size))
            first += block.domain.size
        self.span = {block.name: span for block, span in zip(blocks, self.spans, strict=True)}
        sizes = np.array([block.domain.size for block in blocks], dtype=int)
        self.owner = np.repeat(np.arange(len(blocks)), sizes)
        self.size = len(self.owner)

    def gather(self, attribute: str, dtype: type = float) -> Any:
        """A bound, flag or start of every element; None becomes NaN."""
        flat: Any = np.empty(self.size, dtype)
        for block, view in zip(self.blocks, self.views(flat), strict=True):
            view[...] = getattr(block, attribute)
        return flat

    def views(self, flat: Floats) -> list[Floats]:
        """Each block's part of a flat array, in the shape of its domain."""
        pairs = zip(self.blocks, self.spans, strict=True)
        return [flat[span].reshape(block.domain.shape) for block, span in pairs]

    def describe(self, element: int) -> str:
        number = int(self.owner[element])
        block = self.blocks[number]
        return block.domain.describe(block.name, element - self.spans[number].start)


class Evaluator:
    def __init__(self, system: System, time_limit: float | None = None) -> None:
        self.system = system
        self._time_limit = time_limit
        self._began = time.monotonic()
        equations = system.equations + ([system.objective] if system.objective else [])
        written = {block.name: block for step in system.intermediates for block in step.blocks}
        self.unknowns = Numbering(system.unknowns)
        self.equations = Numbering([equation.block for equation in equations])
        self.inner = Numbering(list(written.values()))
        self.sources: list[Intermediate | Equation] = [*system.intermediates, *equations]
        self.first_equation = len(system.intermediates)

        self.lower: Floats = self.unknowns.gather("lower")
        self.upper: Floats = self.unknowns.gather("upper")
        self.free = self.lower != self.upper
        self.strict_lower = self.unknowns.gather("strict_lower", bool) & self.free
        self.strict_upper = self.unknowns.gather("strict_upper", bool) & self.free

        self.point = np.full(self.unknowns.size, np.nan)
        self.inner_values = np.zeros(self.inner.size)
        self.left = np.zeros(self.equations.size)
        self.right = np.zeros(self.equations.size)
        self._sides = list(zip(*map(self.equations.views, (self.left, self.right)), strict=True))
        self._trace_dependencies()
        self._stale = set(range(len(self.sources)))
        self.stale_partials = set(self._stale)

    def _trace_dependencies(self) -> None:
        writers: dict[str, list[int]] = {}
        self._upstream: list[set[int]] = []
        self.roots: list[set[str]] = []  # The unknowns that reach each source.
        depths: list[int] = []
        for number, source in enumerate(self.sources):
            direct = [writer for name in source.reads for writer in writers.get(name, ())]
            self._upstream.append({number}.union(*(self._upstream[k] for k in direct)))
            named = {name for name in source.reads if name in self.unknowns.span}
            self.roots.append(named.union(*(self.roots[k] for k in direct)))
            depths.append(max((depths[k] + 1 for k in direct), default=0))
            if isinstance(source, Intermediate):
                for block in source.blocks:
                    writers.setdefault(block.name, []).append(number)
        self.depth = max(depths, default=0)  # The longest chain of intermediates.
        self._reached = [
            {number for number, roots in enumerate(self.roots) if block.name in roots}
            for block in self.unknowns.blocks
        ]

    def needed_by(self, sources: Iterable[int]) -> list[int]:
        """The given sources and all that feed them, in the order of evaluation."""
        return sorted(set[int]().union(*(self._upstream[number] for number in sources)))

    def sources_of(self, rows: Codes) -> list[int]:
        blocks = np.flatnonzero(np.bincount(self.equations.owner[rows]))
        return self.needed_by((blocks + self.first_equation).tolist())

    def move(self, values: Floats, columns: Codes | None = None) -> None:
        """Assign the given unknowns, or all of them."""
        if columns is None:
            columns = np.arange(self.unknowns.size)
        moved = columns[self.point[columns] != values]
        self.point[columns] = values
        for number in np.bincount(self.unknowns.owner[moved]).nonzero()[0].tolist():
            name = self.unknowns.blocks[number].name
            self.system.assign(name, self.point[self.unknowns.spans[number]].copy())
            self._stale |= self._reached[number]
            self.stale_partials |= self._reached[number]

    def evaluate(self, sources: Iterable[int], lenient: bool = False) -> bool:
        """Bring the sources up to date; False if one is undefined here.

        If `lenient`, undefined elements become NaN, since the caller may not need them yet.
        """
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                for number in sources:
                    if number in self._stale:
                        self._run(number)
                        self._stale.remove(number)
        except UNDEFINED as error:
            return lenient and isinstance(error, FloatingPointError) and self._force(sources)
        return True

    def _force(self, sources: Iterable[int]) -> bool:
        try:
            for number in sources:
                if number in self._stale:
                    self._run(number)
        except UNDEFINED:
            return False
        return True

    def insist(self, sources: Iterable[int] | None = None) -> None:
        """Bring the sources, or all, up to date, letting the error of an undefined one pass."""
        for number in range(len(self.sources)) if sources is None else sources:
            if number in self._stale:
                with np.errstate(divide="raise", invalid="raise", over="raise"):
                    self._run(number)
                self._stale.remove(number)
        undefined = np.flatnonzero(~np.isfinite(self.left - self.right))
        if undefined.size:
            raise ModelError(
                f"{self.equations.describe(undefined[0])} has no finite value",
                "give its unknowns bounds or a `start` at which it is defined",
            )

    def _run(self, number: int) -> None:
        source = self.sources[number]
        if isinstance(source, Intermediate):
            source.update()
            for block in source.blocks:
                self.inner_values[self.inner.span[block.name]] = self.system.value(block.name)
        else:
            left, right = self._sides[number - self.first_equation]
            left[...], right[...] = source.sides()

    def confine(self, trial: Floats, origin: Floats, columns: Codes) -> Floats:
        """Cut a step short at a bound, or nine tenths of the way to a strict one."""
        lower, upper = self.lower[columns], self.upper[columns]
        below, above = trial <= lower, trial >= upper
        if below.any():
            stop = np.where(self.strict_lower[columns], lower + 0.1 * (origin - lower), lower)
            trial = np.where(below, stop, trial)
        if above.any():
            stop = np.where(self.strict_upper[columns], upper - 0.1 * (upper - origin), upper)
            trial = np.where(above, stop, trial)
        return trial

    def check_time(self) -> None:
        if self._time_limit is not None and time.monotonic() - self._began > self._time_limit:
            raise SolveError(
                f"`{self.system.module}` was not solved within the time limit of"
                f" {self._time_limit:g} s",
                "raise --time-limit",
            )
