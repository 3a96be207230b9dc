"""Refuse, by name, numbers that a solver would reject or quietly misread."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from geminate.runtime.errors import ModelError
from geminate.runtime.formulation import Floats
from geminate.runtime.linear import failures

if TYPE_CHECKING:
    from geminate.runtime.linear.matrix import Matrix

INFINITE = 1e20  # Solvers take a bound or a cost of this size for infinity.
FEASIBLE = 1e-7  # HiGHS's tolerance on rows and bounds.
_ROUNDING = 1e-9


def check_coefficients(matrix: Matrix) -> None:
    if not math.isfinite(matrix.constant):
        raise bad_number(f"the constant part of {matrix.objective}", matrix.constant)
    cost = matrix.cost
    if len(cost) and not (cost[cost.argmax()] < INFINITE and cost[cost.argmin()] > -INFINITE):
        column = int(np.argmin(np.abs(cost) < INFINITE))
        what = f"the coefficient of {matrix.column_name(column)} in {matrix.objective}"
        raise bad_number(what, cost[column])
    entries, hessian = matrix.entries, matrix.hessian
    if not math.isfinite(entries.extremes[1]):
        entry = int(np.argmin(np.isfinite(entries.value)))
        raise bad_number(failures.coefficient(matrix, entry), entries.value[entry])
    if hessian is not None and not hessian.extremes[1] < INFINITE:
        entry = int(np.argmin(np.abs(hessian.value) < INFINITE))
        what = f"the coefficient of {failures.product(matrix, entry)} in {matrix.objective}"
        raise bad_number(what, hessian.value[entry])


def settle_bounds(matrix: Matrix, lower: Floats, upper: Floats) -> None:
    """Round the bounds of integer columns inwards, and refuse bounds that leave no room.

    `lower` and `upper` are the arrays that the matrix's bounds are views of: columns, then rows.
    """
    if not len(lower):
        return
    if not (lower[lower.argmax()] < INFINITE and upper[upper.argmin()] > -INFINITE):
        position = int(np.argmin((lower < INFINITE) & (upper > -INFINITE)))
        side, bound = ("upper", upper) if lower[position] < INFINITE else ("lower", lower)
        raise bad_number(f"the {side} bound of {_name(matrix, position)}", bound[position])
    if np.count_nonzero(lower > upper):
        crossed = np.flatnonzero(lower > upper)
        real = crossed[~np.isclose(lower[crossed], upper[crossed], _ROUNDING, _ROUNDING**2)]
        if len(real):
            first = real[0]
            name = _name(matrix, first)
            raise failures.crossed_bounds(matrix, name, lower[first], upper[first], len(real))
        lower[crossed] = upper[crossed]
    if matrix.integer is not None:
        whole = np.flatnonzero(matrix.integer)
        least, most = np.ceil(lower[whole] - _ROUNDING), np.floor(upper[whole] + _ROUNDING)
        if len(empty := whole[least > most]):
            first = empty[0]
            name = _name(matrix, first)
            raise failures.crossed_bounds(matrix, name, lower[first], upper[first], len(empty))
        lower[whole], upper[whole] = least + 0.0, most  # Adding zero turns -0.0 into 0.0.


def check_empty_rows(matrix: Matrix) -> None:
    """A row with no variable in it is decided here: solvers differ on it, or name nothing."""
    broken = (matrix.row_lower > FEASIBLE) | (matrix.row_upper < -FEASIBLE)
    broken[matrix.entries.index[matrix.entries.value != 0]] = False
    if broken.any():
        raise failures.empty_row(matrix, int(broken.argmax()), int(broken.sum()))


def bad_number(what: str, value: float) -> ModelError:
    if math.isnan(value):
        return ModelError(f"{what} is not a number", "look for a missing value, or for 0 / 0")
    if math.isinf(value):
        return ModelError(f"{what} is {value}", "look for a division by zero or an infinite value")
    return ModelError(
        f"{what} is {failures.number(value)}, which is too large for a solver",
        "use larger units, so that the numbers come nearer to 1",
    )


def _name(matrix: Matrix, position: int) -> str:
    row = position - len(matrix.cost)
    return matrix.column_name(position) if row < 0 else matrix.row_name(row)
