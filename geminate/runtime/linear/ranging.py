"""How far each cost and each right-hand side may move, alone, before the optimal basis changes."""

from __future__ import annotations

import numpy as np
from highspy import Highs, HighsBasisStatus, HighsModelStatus, HighsStatus

from geminate.runtime.errors import SolveError, UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.linear.matrix import Matrix


def ranges(highs: Highs, matrix: Matrix) -> dict[str, Floats]:
    """The ranges of the LP that `highs` has just solved, as `Solution.ranges` holds them."""
    _require_basis(highs, matrix)
    m, n = matrix.shape
    if matrix.entries.value.any():
        status, found = highs.getRanging()
        if status != HighsStatus.kOk:
            raise SolveError(f"HiGHS could not range `{matrix.module}`", "leave out --ranging")
        costs = np.array([found.col_cost_dn.value_[:n], found.col_cost_up.value_[:n]])
        sides = np.array([found.row_bound_dn.value_, found.row_bound_up.value_])
    else:  # HiGHS solves this by inspection, and then has nothing to range.
        costs, sides = _unconstrained_costs(highs, matrix), np.zeros((2, m))
    costs[:, matrix.lower == matrix.upper] = [[-np.inf], [np.inf]]
    limits = *costs, *_right_hand_sides(highs, matrix, sides)
    names = "cost_lower", "cost_upper", "rhs_lower", "rhs_upper"
    return {name: values + 0.0 for name, values in zip(names, limits, strict=True)}


def _require_basis(highs: Highs, matrix: Matrix) -> None:
    refusal = f"`{matrix.module}` cannot be ranged"
    if matrix.integer is not None:
        raise UsageError(f"{refusal}: it has integer variables", "only an LP has ranges")
    if matrix.hessian is not None:
        raise UsageError(f"{refusal}: its objective is quadratic", "only an LP has ranges")
    if highs.getModelStatus() != HighsModelStatus.kOptimal or not highs.getBasis().valid:
        raise UsageError(
            f"{refusal}: the solve left no optimal basis",
            "use the simplex method, or an interior-point method with `run_crossover=on`",
        )


def _unconstrained_costs(highs: Highs, matrix: Matrix) -> Floats:
    """A column stays on its bound until its cost changes sign."""
    x = np.array(highs.getSolution().col_value)
    side = matrix.sense * np.select([x == matrix.lower, x == matrix.upper], [1, -1])
    return np.array([np.where(side < 0, -np.inf, 0), np.where(side > 0, np.inf, 0)])


def _right_hand_sides(highs: Highs, matrix: Matrix, binding: Floats) -> tuple[Floats, Floats]:
    """For a row with two limits, the range is that of the one that binds, or else is nearer.

    HiGHS's figures hold for a row that binds. A slack row's limit may come as far as the row's
    value, and recede for ever.
    """
    statuses = highs.getBasis().row_status
    slack = np.array([status == HighsBasisStatus.kBasic for status in statuses], bool)
    value, lower, upper = (
        np.array(highs.getSolution().row_value),
        matrix.row_lower,
        matrix.row_upper,
    )
    equation = lower == upper
    is_upper = (upper - value <= value - lower) & np.isfinite(upper) & ~equation
    is_lower = (value - lower < upper - value) & ~equation
    least = np.where(slack, np.where(is_upper | equation, value, -np.inf), binding[0])
    most = np.where(slack, np.where(is_lower | equation, value, np.inf), binding[1])
    # Nor may one limit pass the other.
    least = np.where(is_upper, np.maximum(least, lower), least)
    return least, np.where(is_lower, np.minimum(most, upper), most)
