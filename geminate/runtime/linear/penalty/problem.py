"""A matrix restated as a minimisation in units that bring its numbers near 1."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.matrix import Indices, Matrix, Sparse

_DENSE_UP_TO = 900  # Rows and columns together; sparse factors are faster beyond.
_SCALING_PASSES = 12
_HINT_WEIGHT = 0.2  # Costs and bounds hint at units, but may be stand-ins for 0 or infinity.


class Point(NamedTuple):
    x: Floats
    y: Floats  # By constraint: positive on an upper bound, negative on a lower one.


@dataclass(slots=True)
class Problem:
    """Minimise `cost . x + x' hessian x / 2` subject to `lower <= sides(x) <= upper`.

    The constraints are the rows, then the bounds of the columns. `entries` and `hessian` are NumPy
    arrays if the problem is small, and SciPy's sparse arrays if not.
    """

    cost: Floats
    hessian: Any  # None for an LP.
    entries: Any
    lower: Floats
    upper: Floats
    units: Floats  # What 1 is worth in the model, for each constraint.
    objective_unit: float  # Likewise; negative for a maximisation.

    @property
    def row_count(self) -> int:
        return len(self.lower) - len(self.cost)

    def sides(self, x: Floats) -> Floats:
        return np.concatenate((self.entries @ x, x))

    def forces(self, multipliers: Floats) -> Floats:
        """The transpose of `sides`."""
        rows = self.row_count
        return np.asarray(multipliers[:rows] @ self.entries + multipliers[rows:])

    def gradient(self, x: Floats) -> Floats:
        return self.cost if self.hessian is None else self.cost + self.hessian @ x

    def origin(self) -> Point:
        return self.on_bounds(Point(np.zeros(len(self.cost)), np.zeros(len(self.lower))))

    def targets(self, point: Point) -> Floats:
        """Where each side should be: inside its bounds, and on the one that has a multiplier."""
        inside = np.minimum(np.maximum(self.sides(point.x), self.lower), self.upper)
        return np.where(point.y > 0, self.upper, np.where(point.y < 0, self.lower, inside))

    def on_bounds(self, point: Point) -> Point:
        return Point(self.targets(point)[self.row_count :], point.y)


def scaled(matrix: Matrix) -> Problem:
    units, objective_unit = _units(matrix)
    row_units, column_units = np.split(units, matrix.shape[:1])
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
