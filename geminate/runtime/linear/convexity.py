"""Refuse the quadratic objectives that solvers get wrong: non-convex ones, and any in a MIP."""

from __future__ import annotations

from typing import Any

import numpy as np

from geminate.runtime.errors import ModelError
from geminate.runtime.formulation import Floats
from geminate.runtime.linear import failures
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.sparse import Sparse

_FLAT = 1e-9  # Curvature this small beside the diagonal is rounding.
_MOST_DENSE = 300


def check_quadratic(matrix: Matrix) -> None:
    hessian = matrix.hessian
    if hessian is None:
        return
    if matrix.integer is not None:
        names = ", ".join(f"`{block.name}`" for block in matrix.columns if block.integer)
        raise ModelError(
            f"`{matrix.module}` has integer variables ({names}), so {matrix.objective} must be "
            f"linear, but it has these terms{_terms(matrix, hessian, hessian.value != 0)}",
            "drop `integer` and `binary`, or replace these terms with linear pieces",
        )
    at_fault = _curving_down(hessian.with_values(matrix.sense * hessian.value))
    if at_fault.any():
        shape, aim = ("concave", "maximum") if matrix.maximize else ("convex", "minimum")
        raise ModelError(
            f"{matrix.objective} is not {shape}, so a solver could miss its {aim}; "
            f"these terms are at fault{_terms(matrix, hessian, at_fault)}",
            "check their signs; a product of two variables needs squares of both that outweigh it",
        )


def _terms(matrix: Matrix, hessian: Sparse, chosen: Any) -> str:
    columns = hessian.columns()
    coefficients = np.where(hessian.index == columns, hessian.value / 2, hessian.value)
    return failures.listing(
        np.flatnonzero(chosen & (hessian.index >= columns)).tolist(),
        lambda entry: f"{coefficients[entry]:.6g} * {failures.product(matrix, entry)}",
    )


def _curving_down(hessian: Sparse) -> Any:
    """For each entry, whether it helps to keep the matrix from being positive semidefinite."""
    rows, columns, value = hessian.index, hessian.columns(), hessian.value
    count, squares = len(hessian.start) - 1, rows == columns
    diagonal = np.bincount(rows[squares], value[squares], count)
    plain = np.where(squares, value < 0, (value != 0) & (diagonal[rows] * diagonal[columns] == 0))
    if plain.any():
        return plain
    # A unit diagonal makes the test the same whatever the units of the variables.
    roots = np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
    value = value / roots[rows] / roots[columns]
    products = np.bincount(rows[~squares], np.abs(value[~squares]), count)
    if products.max() <= 1 + _FLAT:
        return plain
    coupled = products > 0
    kept, renumbered = coupled[rows] & coupled[columns], np.cumsum(coupled) - 1
    find = _dense_descent if coupled.sum() <= _MOST_DENSE else _sparse_descent
    direction = np.zeros(count)
    direction[coupled] = find(renumbered[rows[kept]], renumbered[columns[kept]], value[kept])
    shares = value * direction[rows] * direction[columns]
    return shares < 1e-3 * shares.min()


def _dense_descent(rows: Any, columns: Any, value: Floats) -> Any:
    """A direction of negative curvature, or zeros if there is none."""
    dense = np.zeros((rows.max() + 1,) * 2)
    dense[rows, columns] = value
    curvatures, directions = np.linalg.eigh(dense)
    return directions[:, 0] * (curvatures[0] < -_FLAT)


def _sparse_descent(rows: Any, columns: Any, value: Floats) -> Any:
    """The same from L D L', where D has as many negative entries as there are such directions."""
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    shifted = csc_array((value + _FLAT * (rows == columns), (rows, columns)))
    factors = splu(shifted, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    negative = np.flatnonzero(factors.U.diagonal() < 0)
    if not len(negative):
        return np.zeros(shifted.shape[0])
    return factors.solve(factors.L[:, negative[:1]].toarray().ravel()[factors.perm_r])
