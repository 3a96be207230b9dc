"""A formulation as flat arrays, which is what every solver and the MPS writer take."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.formulation import Block, Floats, Formulation
from geminate.runtime.linear.checks import check_coefficients, settle_bounds
from geminate.runtime.linear.pattern import Pattern
from geminate.runtime.linear.sparse import Indices, Sparse

__all__ = ["Indices", "Matrix", "Sparse", "assemble"]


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

    @property
    def sense(self) -> float:
        """The factor that turns the objective into one to minimise."""
        return -1.0 if self.maximize else 1.0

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


def assemble(formulation: Formulation, pattern: Pattern | None = None) -> Matrix:
    """Add up the terms, and refuse numbers that no solver could take."""
    pattern = pattern or Pattern(formulation)
    lower, upper = pattern.bounds(formulation)
    column_count = pattern.column_count
    matrix = Matrix(
        formulation.model,
        formulation.module,
        formulation.objective,
        formulation.maximize,
        float(formulation.constant),
        formulation.columns,
        formulation.rows,
        pattern.cost(formulation),
        lower[:column_count],
        upper[:column_count],
        lower[column_count:],
        upper[column_count:],
        pattern.entries(formulation),
        pattern.hessian(formulation),
        pattern.integer,
    )
    check_coefficients(matrix)
    settle_bounds(matrix, lower, upper)
    return matrix


def _name(blocks: Sequence[Block], position: int) -> str:
    for block in blocks:
        if position < block.domain.size:
            return block.domain.describe(block.name, int(position))
        position -= block.domain.size
    raise IndexError(position)
