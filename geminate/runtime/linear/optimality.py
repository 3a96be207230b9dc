"""Check a solver's answer against the problem as it was written."""

from __future__ import annotations

from typing import Any

import numpy as np

from geminate.runtime.formulation import Floats, Solution
from geminate.runtime.linear.matrix import Matrix


def broken_rows(matrix: Matrix, x: Floats, tolerance: float) -> Any:
    """The rows that `x` breaks by more than `tolerance`, relative to the sizes of their terms."""
    activity, slack = matrix.activity(x), _row_slack(matrix, x, tolerance)
    return np.flatnonzero(
        (activity < matrix.row_lower - slack) | (activity > matrix.row_upper + slack)
    )


def is_optimal(matrix: Matrix, solution: Solution, tolerance: float) -> bool:
    """Whether the Karush-Kuhn-Tucker conditions hold, which settles it for a convex problem."""
    x, duals = solution.values, solution.duals
    if duals is None or not (np.isfinite(x).all() and np.isfinite(duals).all()):
        return False
    slack = tolerance * (1 + np.abs(x))
    outside = (x < matrix.lower - slack) | (x > matrix.upper + slack)
    if outside.any() or len(broken_rows(matrix, x, tolerance)):
        return False
    # Only a row that binds may have a price; any other shows up below as a slope left over.
    row_slack = _row_slack(matrix, x, tolerance)
    bounds = matrix.row_lower, matrix.row_upper
    prices = _held(matrix.sense * duals, matrix.activity(x), *bounds, row_slack)
    slopes = matrix.sense * matrix.gradient(x) - matrix.entries.transposed_times(prices)
    left_over = slopes - _held(slopes, x, matrix.lower, matrix.upper, slack)
    sizes = np.abs(matrix.cost) + abs(matrix.entries).transposed_times(np.abs(prices))
    if matrix.hessian is not None:
        sizes += abs(matrix.hessian).transposed_times(np.abs(x))
    floor = 1e-3 * max(sizes.max(), 1e-3)
    return bool((np.abs(left_over) <= tolerance * (sizes + floor)).all())


def _row_slack(matrix: Matrix, x: Floats, tolerance: float) -> Floats:
    return tolerance * (1 + abs(matrix.entries).times(np.abs(x), len(matrix.row_lower)))


def _held(forces: Floats, at: Floats, lower: Floats, upper: Floats, slack: Floats) -> Floats:
    """The forces that press against a bound which is reached; zero for the others."""
    return forces * np.where(forces > 0, at <= lower + slack, at >= upper - slack)
