"""The penalty solver as the optimiser sees it: a matrix in, a solution or a worded error out."""

from __future__ import annotations

import math
import time
from dataclasses import replace

import numpy as np

from geminate.runtime.errors import SolveError, UsageError, did_you_mean
from geminate.runtime.formulation import Floats, Solution, SolverSettings
from geminate.runtime.linear import failures
from geminate.runtime.linear.checks import INFINITE
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.penalty.budget import Budget, LimitReached
from geminate.runtime.linear.penalty.feasibility import Infeasible
from geminate.runtime.linear.penalty.lagrangian import Unbounded, minimise, resume
from geminate.runtime.linear.penalty.problem import Point, Problem, choose_units, scaled


class PenaltySolver:
    """Solves one module's LP or convex QP, each period starting from the answer before."""

    def __init__(self, settings: SolverSettings) -> None:
        self._time_limit = math.inf if settings.time_limit is None else settings.time_limit
        self._step_limit = _iteration_limit(settings)
        self._last: tuple[Problem, Point] | None = None

    def solve(self, matrix: Matrix) -> Solution:
        if matrix.integer is not None and matrix.integer.any():
            name = matrix.column_name(int(matrix.integer.argmax()))
            raise UsageError(
                f"the penalty solver cannot solve `{matrix.module}`: `{name}` is a whole number",
                "use `--solver highs`, `cbc` or `glpk` for a model with integer variables",
            )
        matrix = _without_huge_bounds(matrix)
        budget = Budget(time.monotonic() + self._time_limit, self._step_limit)
        try:
            with np.errstate(all="ignore"):  # A run traps these; here the certificates judge.
                problem, optimum = self._resume(matrix, budget) or _start(matrix, budget)
        except LimitReached as limit:
            raise failures.stopped(matrix, str(limit)) from None
        self._last = problem, optimum
        m = problem.row_count
        values = optimum.x * problem.units[m:] + 0.0  # Adding 0 turns -0 into 0.
        prices = -optimum.y * problem.objective_unit / problem.units + 0.0
        objective = matrix.objective_value(values)
        return Solution(values, objective, prices[:m], prices[m:], iterations=budget.steps)

    def _resume(self, matrix: Matrix, budget: Budget) -> tuple[Problem, Point] | None:
        """Solve from the last answer and in its units, if that works."""
        if self._last is None:
            return None
        before, optimum = self._last
        if before.entries.shape != matrix.shape:
            return None
        problem = scaled(matrix, before.units, abs(before.objective_unit))
        still_bounded = np.isfinite(np.where(optimum.y > 0, problem.upper, problem.lower))
        resumed = resume(problem, budget, Point(optimum.x, optimum.y * still_bounded))
        return None if resumed is None else (problem, resumed)


def _start(matrix: Matrix, budget: Budget) -> tuple[Problem, Point]:
    problem = scaled(matrix, *choose_units(matrix))
    match minimise(problem, budget):
        case Point() as optimum:
            return problem, optimum
        case Infeasible(weights):
            rows, columns = np.split(weights, [problem.row_count])
            raise failures.infeasible(matrix, rows=_sides(rows), columns=_sides(columns))
        case Unbounded(direction):
            raise failures.unbounded(matrix, direction * problem.units[problem.row_count :])
        case _:
            raise SolveError(
                f"the penalty solver did not converge on `{matrix.module}`",
                "use `--solver highs`, or choose units that bring the numbers closer in size",
            )


def _without_huge_bounds(matrix: Matrix) -> Matrix:
    bounds = {}
    for name in ("lower", "upper", "row_lower", "row_upper"):
        bound = getattr(matrix, name)
        bounds[name] = np.where(np.abs(bound) < INFINITE, bound, np.copysign(np.inf, bound))
    return replace(matrix, **bounds)  # type: ignore[arg-type]


def _sides(weights: Floats) -> dict[int, str]:
    return {int(i): "upper" if weights[i] > 0 else "lower" for i in np.flatnonzero(weights)}


def _iteration_limit(settings: SolverSettings) -> float:
    for name in settings.options:
        if name != "iteration_limit":
            hint = did_you_mean(name, ["iteration_limit"]) or "its one option is `iteration_limit`"
            raise UsageError(f"the penalty solver has no option `{name}`", hint)
    limit = settings.options.get("iteration_limit")
    if limit is None:
        return math.inf
    if not str(limit).isdecimal():
        raise UsageError(f"`iteration_limit` must be a whole number of steps, not `{limit}`")
    return int(limit)
