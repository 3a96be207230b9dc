"""Compressed columns, with the little algebra needed to do without importing SciPy."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.formulation import Floats

Indices = NDArray[np.int32]

_CHUNK = 1 << 16  # Numbers at a time, so that temporaries stay in cache.


@dataclass
class Sparse:
    """Column j has its entries from `start[j]` up to `start[j + 1]`.

    No cell is there twice, but a column's rows are in no set order and a value may be zero.
    """

    start: Indices
    index: Indices  # The row of each entry.
    value: Floats

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The smallest and the largest size of a nonzero value; the latter is NaN if any is."""
        smallest, largest = np.inf, 0.0
        for first in range(0, len(self.value), _CHUNK):
            sizes = np.abs(self.value[first : first + _CHUNK])
            top = sizes[sizes.argmax()]  # Quicker than max() on a small array.
            if top != top:
                return smallest, top
            smallest = min(smallest, sizes[sizes.argmin()] or sizes[sizes > 0].min(initial=np.inf))
            largest = max(largest, top)
        return smallest, largest

    def __abs__(self) -> Sparse:
        return self.with_values(np.abs(self.value))

    def with_values(self, value: Floats) -> Sparse:
        return Sparse(self.start, self.index, value)

    def columns(self) -> Indices:
        """The column of each entry."""
        return np.repeat(np.arange(len(self.start) - 1, dtype=np.int32), np.diff(self.start))

    def column_of(self, entry: int) -> int:
        return int(np.searchsorted(self.start, entry, side="right")) - 1

    def times(self, x: Floats, row_count: int) -> Floats:
        weights = self.value * x[self.columns()]
        return np.bincount(self.index, weights, row_count).astype(float, copy=False)

    def transposed_times(self, y: Floats) -> Floats:
        weights = self.value * y[self.index]
        return np.bincount(self.columns(), weights, len(self.start) - 1).astype(float, copy=False)

    def row_extremes(self, row_count: int) -> tuple[Floats, Floats]:
        """The smallest and the largest nonzero size in each row; inf and 0 in an empty one."""
        sizes = np.abs(self.value)
        smallest, largest = np.full(row_count, np.inf), np.zeros(row_count)
        np.maximum.at(largest, self.index, sizes)
        sizes[sizes == 0] = np.inf
        np.minimum.at(smallest, self.index, sizes)
        return smallest, largest
