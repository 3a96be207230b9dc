"""Linear solves with a scaled Jacobian, by the method that suits its pattern."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from scipy.linalg import lapack
from scipy.sparse import csc_array, csgraph
from scipy.sparse.linalg import splu

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.krylov import gmres
from geminate.runtime.sets import Codes

Operator = Callable[[Floats], Floats]

_DENSE_SIZE = 150  # Up to here, dense factors cost less than setting up sparse ones.
_LONG_ROW = 30
_MINOR_ENTRY = 0.05  # Relative to the largest of a long row.
_SINGULAR_GROWTH = 1e11
_DOUBTFUL_GROWTH = 1e6


class Method:
    """A square pattern, and what earlier solves with it have taught."""

    def __init__(self, rows: Codes, columns: Codes, size: int) -> None:
        self.rows, self.columns, self.size = rows, columns, size
        self.long_rows = np.bincount(rows, minlength=size) > _LONG_ROW
        # A few long rows are totals. Many make a dense block, through which factors fill in.
        self.iterative = size > _DENSE_SIZE and self.long_rows.sum() > 2 * _LONG_ROW
        self.preconditioner: Operator | None = None


class Matrix:
    """Rows and columns from `outer` on belong to intermediates, whose equations hold exactly."""

    def __init__(
        self,
        method: Method,
        entries: Callable[[], Floats],
        outer: int,
        multiply: Operator | None = None,
    ) -> None:
        self._method, self._entries, self._outer = method, entries, outer
        self._multiply = multiply

    @cached_property
    def _values(self) -> Floats:
        return self._entries()

    def solve(self, right: Floats, tolerance: float) -> Floats | None:
        """The change of the unknowns that changes the equations by `right`; None if singular."""
        padded = np.zeros(self._method.size)
        padded[: self._outer] = right
        found = None
        if self._method.iterative and self._multiply is not None:
            found = self._iterate(self._multiply, padded, tolerance)
        if found is None and self._factors is not None:
            found = self._factors(padded)
        return found[: self._outer] if found is not None and np.isfinite(found).all() else None

    @cached_property
    def _factors(self) -> Operator | None:
        return _factorise(self._method.rows, self._method.columns, self._values, self._method.size)

    def _iterate(self, multiply: Operator, right: Floats, tolerance: float) -> Floats | None:
        method = self._method
        if method.preconditioner is not None:
            found = gmres(multiply, method.preconditioner, right, tolerance, limit=25)
            if found is not None:
                return found
        method.preconditioner = self._factorise_major_entries()
        found = None
        if method.preconditioner is not None:
            found = gmres(multiply, method.preconditioner, right, tolerance, limit=100)
        method.iterative = found is not None
        return found

    def _factorise_major_entries(self) -> Operator | None:
        """A preconditioner: the matrix without the small entries of its dense blocks."""
        method, sizes = self._method, np.abs(self._values)
        largest = np.zeros(method.size)
        np.maximum.at(largest, method.rows, sizes)
        minor = sizes < (_MINOR_ENTRY * largest * method.long_rows)[method.rows]
        minor &= (np.bincount(method.columns) > _LONG_ROW)[method.columns]
        kept = np.flatnonzero(~minor)
        return _factorise(method.rows[kept], method.columns[kept], self._values[kept], method.size)

    def damped_solve(self, right: Floats, damping: float, held: Codes) -> Floats | None:
        """The Levenberg-Marquardt step: least squares, kept short, with `held` unknowns still."""
        size, outer = self._method.size, self._outer
        moving = np.ones(size)
        moving[:outer] = ~held
        solve = self._augmented(self._values * moving[self._method.columns], damping)
        if solve is None:
            return None
        padded = np.zeros(2 * size)
        padded[size : size + outer] = right
        found = solve(padded)[:outer]
        return found if np.isfinite(found).all() else None

    def _augmented(self, values: Floats, damping: float) -> Operator | None:
        """Factors of [[d, A'], [A, -d]], which keep the sparsity and accuracy that A'A loses."""
        method = self._method
        rows, outer = method.rows + method.size, np.arange(self._outer)
        diagonal = np.concatenate([outer, outer + method.size])
        return _factorise(
            np.concatenate([rows, method.columns, diagonal]),
            np.concatenate([method.columns, rows, diagonal]),
            np.concatenate([values, values, np.repeat([damping, -damping], self._outer)]),
            2 * method.size,
        )

    def is_doubtful(self, change: float = 0.0) -> bool:
        """Whether it may be singular, now or after its unknowns change by the given share."""
        return self._growth > _DOUBTFUL_GROWTH or self._growth * change > 1e-3

    @cached_property
    def _growth(self) -> float:
        """About the inverse of the smallest singular value."""
        found = self.solve(irregular(self._outer), 1e-3 / np.sqrt(self._outer))
        return np.inf if found is None else float(np.linalg.norm(found))

    def dependencies(self) -> tuple[Codes, Codes] | None:
        """If singular: the equations that depend on each other, and the unknowns left open."""
        if self._growth < _SINGULAR_GROWTH:
            return None
        balanced = self._balanced()
        if balanced._growth < _SINGULAR_GROWTH:
            return None
        size, outer = self._method.size, self._outer
        solve = balanced._augmented(balanced._values, 1e-10)
        if solve is None:
            return np.arange(outer), np.arange(outer)
        vector = irregular(2 * size)
        for _ in range(3):  # Inverse iteration, towards the null space on each side.
            vector[outer:size] = vector[size + outer :] = 0.0
            vector = solve(vector)
            vector /= np.abs(vector).max()
        rows, columns = np.abs(vector[size : size + outer]), np.abs(vector[:outer])
        return (
            np.flatnonzero(rows > 1e-7 * rows.max()),
            np.flatnonzero(columns > 1e-7 * columns.max()),
        )

    def _balanced(self) -> Matrix:
        """Rescaled until rows and columns peak near 1, lest odd units pass for singularity."""
        method, values = self._method, self._values
        for places in (method.rows, method.columns) * 8:
            largest = np.zeros(method.size)
            np.maximum.at(largest, places, np.abs(values))
            values = values / np.sqrt(np.where(largest > 0, largest, 1.0))[places]
        return Matrix(method, lambda: values, self._outer)


def irregular(size: int, seed: int = 0) -> Floats:
    """Numbers between -1 and 1 with no pattern that a model could share, the same in every run."""
    return np.sin(np.arange(1.0 + seed, size + 1 + seed) ** 2 * 12.9898 + seed)


def _factorise(rows: Codes, columns: Codes, values: Floats, size: int) -> Operator | None:
    """LU factors, as a function that solves; None if a pivot is exactly zero."""
    if len(values) == size:
        return _divide(rows, columns, values)
    if size <= _DENSE_SIZE or len(values) > 0.2 * size * size:
        cells = columns.astype(np.intp) * size + rows
        dense = np.bincount(cells, values, size * size).reshape(size, size).T
        factors, pivots, failed = lapack.dgetrf(dense, overwrite_a=True)
        return None if failed else lambda right: lapack.dgetrs(factors, pivots, right)[0]
    sparse = csc_array((values, (rows.astype(np.int32), columns.astype(np.int32))), (size, size))
    sparse.eliminate_zeros()
    if (csgraph.maximum_bipartite_matching(sparse.T) < 0).any():
        return None  # SuperLU can crash on a matrix whose very pattern is singular.
    try:  # `relax=1, panel_size=1` is faster, but can crash SuperLU at a zero pivot.
        superlu: Any = splu(sparse, diag_pivot_thresh=0.1)
    except RuntimeError:
        return None
    return lambda right: superlu.solve(right)


def _divide(rows: Codes, columns: Codes, values: Floats) -> Operator | None:
    """Explicit equations: with as many entries as rows, a regular matrix has one in each."""
    if not (values.all() and np.bincount(rows).max() == np.bincount(columns).max() == 1):
        return None
    order = np.argsort(columns)
    return lambda right: (right[rows] / values)[order]
