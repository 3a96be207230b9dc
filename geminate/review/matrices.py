"""The rows, columns and coefficients in which two matrices differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from geminate.runtime.linear.matrix import Matrix, Sparse
from geminate.runtime.linear.mps_names import mps_names
from geminate.runtime.linear.mps_read import Bounds, Difference, NamedProblem, differences

_NOUNS = {"rows": "row", "columns": "column", "costs": "cost", "entries": "coefficient"}
_NOUNS |= {"hessian": "quadratic term", "sense": "sense", "constant": "constant"}


@dataclass(frozen=True)
class MatrixChange:
    name: str
    time: float | None
    old_size: tuple[int, int, int]  # Rows, columns and nonzeros.
    new_size: tuple[int, int, int]
    differences: list[Difference]

    def counts(self) -> Counter[tuple[str, str]]:
        """By what it is, and whether it was added, removed or changed."""
        return Counter((_NOUNS[each.part], status_of(each)) for each in self.differences)


def status_of(difference: Difference) -> str:
    return "added" if difference.old is None else "removed" if difference.new is None else "changed"


def compare_problems(
    name: str, time: float | None, old: NamedProblem, new: NamedProblem, tolerance: float
) -> MatrixChange | None:
    found = differences(old, new, tolerance)
    before, after = ((len(p.rows), len(p.columns), len(p.entries)) for p in (old, new))
    return MatrixChange(name, time, before, after, found) if found else None


def named(matrix: Matrix, rename: Callable[[str], str] = str) -> NamedProblem:
    """What its MPS file would say."""
    matrix = replace(
        matrix,
        columns=[replace(block, name=rename(block.name)) for block in matrix.columns],
        rows=[replace(block, name=rename(block.name)) for block in matrix.rows],
    )
    columns, rows = mps_names(matrix)

    def cells(sparse: Sparse, names: list[str]) -> dict[tuple[str, str], float]:
        arrays = sparse.index.tolist(), sparse.columns().tolist(), sparse.value.tolist()
        return {(names[i], columns[j]): value for i, j, value in zip(*arrays, strict=True) if value}

    integer = np.zeros(len(columns), bool) if matrix.integer is None else matrix.integer
    row_bounds = map(Bounds, matrix.row_lower.tolist(), matrix.row_upper.tolist())
    column_bounds = map(Bounds, matrix.lower.tolist(), matrix.upper.tolist(), integer.tolist())
    products = {} if matrix.hessian is None else cells(matrix.hessian, columns)
    return NamedProblem(
        maximize=matrix.maximize,
        constant=float(matrix.constant),
        rows=dict(zip(rows, row_bounds, strict=True)),
        columns=dict(zip(columns, column_bounds, strict=True)),
        costs={c: cost for c, cost in zip(columns, matrix.cost.tolist(), strict=True) if cost},
        entries=cells(matrix.entries, rows),
        hessian={pair: value for pair, value in products.items() if pair[0] <= pair[1]},
    )
