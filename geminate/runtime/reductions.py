"""Sums and their kin: from a space back to the one in which the sum stands."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from geminate.runtime.context import Values, context, first_fault
from geminate.runtime.errors import ModelError
from geminate.runtime.index import Index, label_at
from geminate.runtime.sets import Codes

Body = Callable[..., Values]


class Total(NamedTuple):
    """A sum with the size of its largest term, which sets the tolerance of a `check`."""

    value: Values
    largest: Values

    def __neg__(self) -> Total:
        return Total(-self.value, self.largest)


class Reductions:
    parent: Any
    is_start: bool
    picked: Codes | None  # Along a single axis: the parent's flat position for each element.
    shape: tuple[int, ...]
    named: dict[str, Index]

    def evaluate(self, function: Body) -> Values:
        raise NotImplementedError

    def sum(self, body: Body) -> Values:
        values = self.evaluate(body)
        if (
            self._is_one_axis
            and getattr(values, "shape", None) == self.shape
            and not context.tracer
        ):
            return np.add.reduce(values)
        return self._reduce(np.add, values, 0.0)

    def prod(self, body: Body) -> Values:
        return self._reduce(np.multiply, self.evaluate(body), 1.0)

    def min(self, body: Body) -> Values:
        return self._unless_empty("min", self._reduce(np.minimum, self.evaluate(body), np.inf))

    def max(self, body: Body) -> Values:
        return self._unless_empty("max", self._reduce(np.maximum, self.evaluate(body), -np.inf))

    def mean(self, body: Body) -> Values:
        return self._unless_empty("mean", self.sum(body) / np.maximum(self._counts, 1.0))

    def any(self, body: Body) -> Values:
        return self._reduce(np.logical_or, self.evaluate(body), False)

    def all(self, body: Body) -> Values:
        return self._reduce(np.logical_and, self.evaluate(body), True)

    def total(self, body: Body) -> Total:
        terms = self.evaluate(body) * 1.0
        return Total(self._reduce(np.add, terms, 0.0), self._reduce(np.maximum, abs(terms), 0.0))

    def describe(self, position: tuple[int, ...]) -> str:
        """` for i = wheat, k = base`, or nothing where there is no index."""
        pairs = [
            f"{name.rstrip('_')} = {label_at(index, position)}"
            for name, index in self.named.items()
        ]
        return " for " + ", ".join(pairs) if pairs else ""

    @cached_property
    def _is_one_axis(self) -> bool:
        """Whether the sum runs along the first axis of its body, and over nothing else."""
        is_product = self.picked is None and self.parent.is_start and not context.runs
        return is_product and len(self.shape) == len(self.parent.shape) + 1 and 0 not in self.shape

    @cached_property
    def _counts(self) -> Values:
        return np.asarray(self._reduce(np.add, np.float64(1.0), 0.0))

    @property
    def _start(self) -> Reductions:
        space = self
        while not space.is_start:
            space = space.parent
        return space

    def _unless_empty(self, function: str, result: Values) -> Values:
        if self._counts.all():
            return result
        if 0 not in self._start.shape and (position := first_fault(self._counts == 0)) is not None:
            raise ModelError(
                f"`{function}` runs over nothing{self._start.describe(position)}",
                "say what it should be then: `if any(...) then ... else ...`",
            )
        return np.where(self._counts == 0, np.nan, result)

    def _reduce(self, operation: np.ufunc, values: Values, neutral: Any) -> Values:
        values = np.asarray(values, dtype=type(neutral))
        space = self
        while not space.is_start:
            if space.picked is None:
                values = space._fold_axes(operation, values, neutral)
            else:
                values = space._fold_groups(operation, values, neutral)
            space = space.parent
        return values if context.tracer is None else context.tracer(values, space)

    def _fold_axes(self, operation: np.ufunc, values: Values, neutral: Any) -> Values:
        count = len(self.shape) - len(self.parent.shape)
        rank = len(self.shape) + len(context.runs)
        if values.ndim != rank or values.shape[:count] != self.shape[:count]:
            padded = (1,) * (rank - values.ndim) + values.shape
            values = np.broadcast_to(values, self.shape[:count] + padded[count:])
        return operation.reduce(values, axis=tuple(range(count)), initial=neutral)

    def _fold_groups(self, operation: np.ufunc, values: Values, neutral: Any) -> Values:
        assert self.picked is not None
        runs, parent = context.runs, self.parent
        if values.shape != self.shape + runs:
            values = np.broadcast_to(values, self.shape + runs)
        if operation is np.add and not runs and context.mask is None:
            # Several times faster than `at`, but it never raises, so `at` gets the doubtful cases.
            totals = np.bincount(self.picked, values, parent.size).astype(float, copy=False)
            if np.isfinite(totals.sum()):
                return totals.reshape(parent.shape)[()]
        result = np.full((parent.size, *runs), neutral)
        with np.errstate(invalid="ignore"):  # A NaN stands for an element that does not count.
            operation.at(result, self.picked, values)
        return result.reshape(parent.shape + runs)[()]
