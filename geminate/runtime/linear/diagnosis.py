"""Find out why HiGHS gave no optimum: which rows conflict, or which variables run away."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from highspy import Highs, HighsModelStatus, HighsStatus

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats
from geminate.runtime.linear import failures
from geminate.runtime.linear.checks import INFINITE, check_empty_rows
from geminate.runtime.linear.highs import new_highs, pass_matrix, require, run, set_option
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.scaling import scale_rows
from geminate.runtime.sets import Codes

_PATIENCE = 20.0  # Seconds to spend on naming a conflict.
_MINIMAL_SET = 6  # HiGHS's default strategy returns an empty set and calls it valid.
_SIDES = {2: "lower", 3: "upper", 4: "both"}
_INFEASIBLE = HighsModelStatus.kInfeasible, HighsModelStatus.kUnboundedOrInfeasible


def diagnose(matrix: Matrix, time_limit: float | None) -> SolveError | None:
    """The error for an infeasible or unbounded problem; None if it is not shown to be either."""
    check_empty_rows(matrix)
    limit = time_limit or np.inf
    # With no objective nothing is unbounded, so each status has one meaning.
    constraints = replace(matrix, cost=np.zeros(len(matrix.cost)), hessian=None)
    highs = _solved(replace(constraints, integer=None), limit)
    if highs.getModelStatus() in _INFEASIBLE:
        return _conflict(highs, matrix, min(limit, _PATIENCE))
    if matrix.integer is not None:
        highs = _solved(constraints, limit)
        if highs.getModelStatus() in _INFEASIBLE:
            rows = _rows_without_integer_solution(constraints, min(limit, _PATIENCE))
            return failures.infeasible_in_integers(matrix, rows)
    if highs.getModelStatus() != HighsModelStatus.kOptimal:
        return None
    ray = _ray(matrix, limit)
    return None if ray is None else failures.unbounded(matrix, ray)


def _solved(matrix: Matrix, time_limit: float) -> Highs:
    highs = new_highs({"time_limit": time_limit})
    pass_matrix(highs, scale_rows(matrix)[0])
    run(highs, matrix)
    return highs


def _conflict(highs: Highs, matrix: Matrix, time_limit: float) -> SolveError:
    set_option(highs, "iis_strategy", _MINIMAL_SET)
    set_option(highs, "iis_time_limit", time_limit)
    status, found = highs.getIis()
    if status == HighsStatus.kError or not found.valid_:
        return failures.infeasible(matrix)
    return failures.infeasible(
        matrix,
        _sides(found.row_index_, found.row_bound_),
        _sides(found.col_index_, found.col_bound_),
    )


def _sides(positions: Sequence[int], codes: Sequence[int]) -> dict[int, str]:
    return {at: _SIDES[code] for at, code in zip(positions, codes, strict=False) if code in _SIDES}


def _rows_without_integer_solution(matrix: Matrix, time_limit: float) -> list[int]:
    """Drop rows, halves at a time, while the rest stay infeasible. Empty if time runs out."""
    deadline = time.monotonic() + time_limit
    kept = np.ones(len(matrix.row_lower), bool)
    untried = [range(len(kept))]
    while untried:
        if (left := deadline - time.monotonic()) <= 0:
            return []
        rows = untried.pop()
        kept[rows] = False
        row_lower = np.where(kept, matrix.row_lower, -np.inf)
        row_upper = np.where(kept, matrix.row_upper, np.inf)
        highs = _solved(replace(matrix, row_lower=row_lower, row_upper=row_upper), left)
        if highs.getModelStatus() not in _INFEASIBLE:
            kept[rows] = True
            if half := len(rows) // 2:
                untried += [rows[:half], rows[half:]]
    return np.flatnonzero(kept).tolist()


def _ray(matrix: Matrix, time_limit: float) -> Floats | None:
    """The direction of endless gain with the least total movement, so that it names few variables.

    HiGHS has a ray of its own only for an LP, and only after some kinds of solve.
    """
    count = len(matrix.cost)
    if not matrix.cost.any():
        return None
    rises, falls = matrix.upper >= INFINITE, matrix.lower <= -INFINITE
    cone = replace(
        matrix,
        maximize=False,
        cost=rises.astype(float) - falls,
        lower=np.where(falls, -np.inf, 0.0),
        upper=np.where(rises, np.inf, 0.0),
        row_lower=np.where(matrix.row_lower > -INFINITE, 0.0, -np.inf),
        row_upper=np.where(matrix.row_upper < INFINITE, 0.0, np.inf),
        hessian=None,
        integer=None,
    )
    highs = new_highs({"time_limit": time_limit})
    pass_matrix(highs, cone)
    task = "look for the unbounded variables"

    def add_rows(lower: float, upper: float, start: Codes, index: Codes, value: Floats) -> None:
        sides = np.full(len(start), lower), np.full(len(start), upper)
        status = highs.addRows(len(start), *sides, len(value), start, index, value)
        require(status, matrix, task)

    columns = np.arange(count, dtype=np.int32)
    gain = -matrix.sense * matrix.cost / np.abs(matrix.cost).max()
    add_rows(1.0, np.inf, columns[:1], columns, gain)
    if (hessian := matrix.hessian) is not None:  # The objective must not curve along the ray.
        sizes = hessian.row_extremes(count)[1].clip(min=1e-300)[hessian.columns()]
        add_rows(0.0, 0.0, hessian.start[:-1], hessian.index, hessian.value / sizes)
    # A column that can go either way needs another for its size, and two rows to make it so.
    free = columns[rises & falls]
    extra, ones = columns[: len(free)], np.ones(len(free))
    status = highs.addCols(len(free), ones, 0 * ones, np.inf * ones, 0, 0 * extra, extra, ones)
    require(status, matrix, task)
    pairs = np.column_stack([free, extra + count]).ravel()
    for sign in (1.0, -1.0):
        add_rows(0.0, np.inf, 2 * extra, pairs, np.tile([sign, 1.0], len(free)))
    if run(highs, cone) != HighsModelStatus.kOptimal:
        return None
    return np.array(highs.getSolution().col_value[:count])
