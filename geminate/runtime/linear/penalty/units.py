"""A matrix restated as a minimisation in units that bring its numbers near 1."""

from __future__ import annotations

from typing import Any

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.matrix import Indices, Matrix, Sparse
from geminate.runtime.linear.penalty.problem import Problem

_DENSE_UP_TO = 900  # Rows and columns together; sparse arrays are faster beyond.
_SCALING_PASSES = 12
_DRIFT = 8.0  # The factor by which a number may change before the units are fitted again.
_STRAY_BOUNDS = 0.1  # The share of them that may change by more, as those that leave 0 do.
_HINT_WEIGHT = 0.2  # Costs and bounds hint at units, but may be stand-ins for 0 or infinity.


class Scaler:
    """Keeps its units from one period to the next, while the numbers stay about as large."""

    def __init__(self) -> None:
        self._fitted: tuple[Matrix, tuple[Floats, float]] | None = None

    def scaled(self, matrix: Matrix) -> Problem:
        if self._fitted is None or not _alike(matrix, self._fitted[0]):
            self._fitted = matrix, _units(matrix)
        return _in_units(matrix, *self._fitted[1])


def _alike(matrix: Matrix, other: Matrix) -> bool:
    """The same pattern, with all coefficients and nearly all bounds of about the same size."""
    (coefficients, bounds), (others, other_bounds) = _sizes(matrix), _sizes(other)
    if not (
        (matrix.shape, len(coefficients)) == (other.shape, len(others))
        and np.array_equal(matrix.entries.start, other.entries.start)
        and np.array_equal(matrix.entries.index, other.entries.index)
        and _near(coefficients, others).all()
    ):
        return False
    near = _near(bounds, other_bounds)
    steady = np.count_nonzero(near & (bounds > 0) & (bounds < np.inf))
    return bool(np.count_nonzero(~near) <= _STRAY_BOUNDS * steady)


def _sizes(matrix: Matrix) -> tuple[Floats, Floats]:
    coefficients = [part.value for part in (matrix.entries, matrix.hessian) if part is not None]
    bounds = matrix.lower, matrix.upper, matrix.row_lower, matrix.row_upper
    return np.abs(np.concatenate((matrix.cost, *coefficients))), np.abs(np.concatenate(bounds))


def _near(sizes: Floats, others: Floats) -> Any:
    return np.maximum(sizes, others) <= _DRIFT * np.minimum(sizes, others)


def _in_units(matrix: Matrix, units: Floats, objective_unit: float) -> Problem:
    row_units, column_units = units[: matrix.shape[0]], units[matrix.shape[0] :]
    objective_unit *= matrix.sense
    dense = len(units) <= _DENSE_UP_TO
    hessian = matrix.hessian and _array(
        matrix.hessian, column_units / objective_unit, column_units, dense
    )
    return Problem(
        cost=matrix.cost * column_units / objective_unit,
        hessian=hessian,
        entries=_array(matrix.entries, 1 / row_units, column_units, dense),
        lower=np.concatenate((matrix.row_lower, matrix.lower)) / units,
        upper=np.concatenate((matrix.row_upper, matrix.upper)) / units,
        units=units,
        objective_unit=objective_unit,
    )


def _array(sparse: Sparse, by_row: Floats, by_column: Floats, dense: bool) -> Any:
    cells, shape = (sparse.index, sparse.columns()), (len(by_row), len(by_column))
    values = sparse.value * by_row[cells[0]] * by_column[cells[1]]
    if dense:
        array = np.zeros(shape)
        array[cells] = values
        return array
    from scipy.sparse import csr_array

    return csr_array((values, cells), shape)


def _units(matrix: Matrix) -> tuple[Floats, float]:
    """Units for the rows and columns, and for the objective: powers of 2, so no digit is lost.

    They are fitted to the logarithms of all the numbers by least squares (Curtis and Reid), with
    the costs as one more row and the bounds as one more column.
    """
    m, n = matrix.shape
    rows, columns, values = _bordered(matrix)
    logs = np.log2(np.abs(values))
    weights = np.where((rows < m) & (columns < n), 1.0, _HINT_WEIGHT)
    row_weights = np.maximum(np.bincount(rows, weights, m + 1 + n), 1e-9)
    column_weights = np.maximum(np.bincount(columns, weights, n + 1), 1e-9)
    by_column = np.zeros(n + 1)
    for _ in range(_SCALING_PASSES):
        by_row = np.bincount(rows, weights * (logs + by_column[columns]), m + 1 + n) / row_weights
        by_column = np.bincount(columns, weights * (by_row[rows] - logs), n + 1) / column_weights
    by_column = by_column[:n] - by_column[n]

    # A row then takes the size of its largest term as its unit; the objective, of a typical one.
    sizes = logs + np.append(by_column, 0)[columns]
    in_rows, in_objective = (rows < m) & (columns < n), sizes[rows == m]
    by_row = np.full(m, -np.inf)
    np.maximum.at(by_row, rows[in_rows], sizes[in_rows])
    by_row[np.isinf(by_row)] = 0
    curvatures = np.log2(_curvatures(matrix)) + 2 * by_column
    in_objective = in_objective if len(in_objective) else curvatures[np.isfinite(curvatures)]
    typical = np.sort(in_objective)[len(in_objective) // 4] if len(in_objective) else 0.0
    return np.exp2(np.round(np.concatenate((by_row, by_column)))), float(np.exp2(round(typical)))


def _curvatures(matrix: Matrix) -> Floats:
    """The sizes on the diagonal of the Hessian."""
    curvatures, hessian = np.zeros(len(matrix.cost)), matrix.hessian
    if hessian is not None:
        on_diagonal = hessian.index == hessian.columns()
        curvatures[hessian.index[on_diagonal]] = np.abs(hessian.value[on_diagonal])
    return curvatures


def _bordered(matrix: Matrix) -> tuple[Indices, Indices, Floats]:
    """The finite nonzeros of the rows, the costs and a row for each column's bounds."""
    m, n = matrix.shape
    each_row, each_column = np.arange(m), np.arange(n)
    bound_rows = m + 1 + each_column
    parts = [
        (matrix.entries.index, matrix.entries.columns(), matrix.entries.value),
        (np.full(n, m), each_column, matrix.cost),
        (bound_rows, each_column, np.ones(n)),
        (each_row, np.full(m, n), matrix.row_lower),
        (each_row, np.full(m, n), matrix.row_upper),
        (bound_rows, np.full(n, n), matrix.lower),
        (bound_rows, np.full(n, n), matrix.upper),
        (bound_rows, np.full(n, n), matrix.cost / _curvatures(matrix)),  # Where a parabola turns.
    ]
    rows, columns, values = map(np.concatenate, zip(*parts, strict=True))
    kept = np.isfinite(values) & (values != 0)
    return rows[kept], columns[kept], values[kept]
