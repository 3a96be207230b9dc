"""The linear algebra of a Newton step: sparse where that pays, and dense elsewhere.

A step d minimises, with a weight for each constraint and 0 for those that are left out,

    gradient . d + d' hessian d / 2 + |d|^2 / (2 reach) + sum(weights * (excess + sides(d))^2) / 2.

With A the rows that have a weight, it is found from the form that survives huge weights:

    | hessian + diag(diagonal)   A'           | | d           |   | by_column |
    | A                          -1 / weights | | multipliers | = | by_row    |
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.linalg import blas, lapack

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty.problem import Problem

_Solve = Callable[[Floats, Floats], tuple[Floats, Floats]]
_FEW_ROWS = 150  # Sparse factors of no more rows are cheap, however they fill in.


class NewtonSystem:
    """Raises LinAlgError if singular. A diagonal below `safe_pivot` is not trusted as a pivot."""

    def __init__(self, problem: Problem, weights: Floats, reach: float, safe_pivot: float) -> None:
        m = problem.row_count
        self._rows, self._column_weights = weights[:m].nonzero()[0], weights[m:]
        active = problem.entries if len(self._rows) == m else problem.entries[self._rows]
        blocks = problem.hessian, self._column_weights + 1 / reach, active, 1 / weights[self._rows]
        dense = problem.is_dense or (len(self._rows) > _FEW_ROWS and problem.fills_in)
        self._solve = _dense(*blocks, safe_pivot) if dense else _sparse(*blocks)

    def solve(self, gradient: Floats, excess: Floats) -> tuple[Floats, Floats]:
        """The step, and `weights * (excess + sides(step))` without its rounding errors."""
        m = len(excess) - len(gradient)
        pull = self._column_weights * excess[m:]
        multipliers = np.zeros(len(excess))
        step, multipliers[self._rows] = self._solve(-pull - gradient, -excess[self._rows])
        multipliers[m:] = pull + self._column_weights * step
        return step, multipliers


def _dense(
    hessian: Any, diagonal: Floats, active: Any, softness: Floats, safe_pivot: float
) -> _Solve:
    """Eliminate the columns that stand alone on a safe diagonal, and factorise what is left."""
    kept = diagonal < safe_pivot
    if hessian is not None:
        diagonal = diagonal + hessian.diagonal()
        kept |= (hessian != 0).sum(axis=0) > 1
    inverse, size = ~kept / diagonal, np.count_nonzero(kept)
    system = _gram(active * np.sqrt(inverse))
    system.flat[:: len(system) + 1] += softness
    if size:
        whole = np.zeros((size + len(system),) * 2, order="F")
        if hessian is not None:
            whole[:size, :size] = _full(hessian[kept][:, kept])
        np.fill_diagonal(whole[:size, :size], diagonal[kept])
        whole[:size, size:] = _full(active[:, kept]).T
        whole[size:, :size] = -whole[:size, size:].T
        whole[size:, size:] = np.tril(system) + np.tril(system, -1).T
        system = whole
    solve_system = _lu(system) if size else _cholesky(system)

    def solve(by_column: Floats, by_row: Floats) -> tuple[Floats, Floats]:
        right = active @ (inverse * by_column) - by_row
        solved = solve_system(np.concatenate((by_column[kept], right)))
        step = (by_column - solved[size:] @ active) * inverse
        step[kept] = solved[:size]
        return step, solved[size:]

    return solve


def _full(array: Any) -> Any:
    return array if isinstance(array, np.ndarray) else array.toarray()


def _gram(rows: Any) -> Any:
    """At least the lower triangle of `rows @ rows.T`."""
    if not isinstance(rows, np.ndarray):
        return (rows @ rows.T).toarray().T
    return blas.dsyrk(1.0, rows.T, trans=1, lower=1) if len(rows) else np.zeros((0, 0))


def _cholesky(system: Floats) -> Callable[[Floats], Floats]:
    if not len(system):
        return np.copy
    # Rows that depend on one another leave a pivot that is all rounding error.
    system.flat[:: len(system) + 1] *= 1 + 1e-14
    factor, failed = lapack.dpotrf(system, lower=1, clean=0, overwrite_a=1)
    if failed:
        raise np.linalg.LinAlgError
    return lambda right: lapack.dpotrs(factor, right, lower=1)[0]


def _lu(system: Floats) -> Callable[[Floats], Floats]:
    factors, pivots, failed = lapack.dgetrf(system, overwrite_a=1)
    if failed:
        raise np.linalg.LinAlgError
    return lambda right: lapack.dgetrs(factors, pivots, right)[0]


def _sparse(hessian: Any, diagonal: Floats, active: Any, softness: Floats) -> _Solve:
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    n, size = len(diagonal), len(diagonal) + len(softness)
    active = active.tocoo()
    parts = [
        (np.concatenate((diagonal, -softness)), np.arange(size), np.arange(size)),
        (active.data, active.row + n, active.col),
        (active.data, active.col, active.row + n),
    ]
    if hessian is not None:
        hessian = hessian.tocoo()
        parts.append((hessian.data, hessian.row, hessian.col))
    values, *cells = map(np.concatenate, zip(*parts, strict=True))
    system = csc_array((values, tuple(cells)), (size, size))
    try:
        factors = splu(system, diag_pivot_thresh=0.01)
    except RuntimeError as error:
        raise np.linalg.LinAlgError from error

    def solve(by_column: Floats, by_row: Floats) -> tuple[Floats, Floats]:
        right = np.concatenate((by_column, by_row))
        solved = factors.solve(right)
        solved += factors.solve(right - system @ solved)
        return solved[:n], solved[n:]

    return solve
