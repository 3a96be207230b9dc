"""A formulation as flat arrays, which is what every solver and the MPS writer take."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.formulation import Block, Floats

Indices = NDArray[np.int32]


@dataclass(slots=True)
class Sparse:
    """Compressed columns: column j has its entries from `start[j]` up to `start[j + 1]`.

    No cell is there twice, but a column's rows are in no set order and a value may be zero.
    """

    start: Indices
    index: Indices  # The row of each entry.
    value: Floats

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


@dataclass(slots=True)
class Matrix:
    """Optimise `constant + cost . x + x' hessian x / 2`, with the signs that the user wrote.

    Subject to `row_lower <= entries x <= row_upper` and `lower <= x <= upper`. The arrays may be
    shared with other periods: read them, never write them. While the pattern stays the same,
    `entries.start` and `entries.index` are the very same objects from one period to the next.
    """

    model: str
    module: str
    objective: str
    maximize: bool
    constant: float
    columns: Sequence[Block]
    rows: Sequence[Block]
    cost: Floats
    lower: Floats
    upper: Floats
    row_lower: Floats
    row_upper: Floats
    entries: Sparse
    hessian: Sparse | None = None  # Symmetric, with both triangles; None for an LP.
    integer: NDArray[np.bool_] | None = None  # By column; None if all are continuous.

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.row_lower), len(self.cost)

    def column_name(self, column: int) -> str:
        """`area[wheat, base]`, as messages name it."""
        return _name(self.columns, column)

    def row_name(self, row: int) -> str:
        return _name(self.rows, row)

    def activity(self, x: Floats) -> Floats:
        """The left side of each row."""
        return self.entries.times(x, len(self.row_lower))

    def gradient(self, x: Floats) -> Floats:
        return self.cost if self.hessian is None else self.cost + self.hessian.times(x, len(x))

    def objective_value(self, x: Floats) -> float:
        return self.constant + float((self.cost + self.gradient(x)) @ x) / 2


def _name(blocks: Sequence[Block], position: int) -> str:
    for block in blocks:
        if position < block.domain.size:
            return block.domain.describe(block.name, int(position))
        position -= block.domain.size
    raise IndexError(position)
