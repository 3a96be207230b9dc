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
from geminate.runtime.linear.penalty import certificates, exchange
from geminate.runtime.linear.penalty.budget import Budget, LimitReached, OutOfPatience
from geminate.runtime.linear.penalty.feasibility import Infeasible
from geminate.runtime.linear.penalty.lagrangian import Unbounded, minimise, resume
from geminate.runtime.linear.penalty.problem import Point, Problem
from geminate.runtime.linear.penalty.units import Scaler

_PATIENCE = 60.0  # Seconds of processor time for a solve, unless the user sets a limit.


class PenaltySolver:
    """Solves one module's LP or convex QP, each period starting from the answer before."""

    def __init__(self, settings: SolverSettings) -> None:
        self._time_limit = math.inf if settings.time_limit is None else settings.time_limit
        self._step_limit = _iteration_limit(settings)
        self._scaler = Scaler()
        self._last: tuple[Floats, Floats] | None = None  # Values and prices, in model units.
        self._corner: exchange.Held | None = None  # The last answer's, if it is one.

    def solve(self, matrix: Matrix) -> Solution:
        if matrix.integer is not None and matrix.integer.any():
            name = matrix.column_name(int(matrix.integer.argmax()))
            raise UsageError(
                f"the penalty solver cannot solve `{matrix.module}`: `{name}` is a whole number",
                "use `--solver highs`, `cbc` or `glpk` for a model with integer variables",
            )
        patience = _PATIENCE if self._time_limit == self._step_limit == math.inf else math.inf
        budget = Budget(
            time.monotonic() + self._time_limit, self._step_limit, time.thread_time() + patience
        )
        try:
            with np.errstate(all="ignore"):  # A run traps these; here the certificates judge.
                problem = self._scaler.scaled(_without_huge_bounds(matrix))
                outcome = self._resume(problem, budget) or minimise(problem, budget)
        except OutOfPatience:
            raise SolveError(
                f"the penalty solver did not converge on `{matrix.module}` in {patience:g} seconds",
                "use `--solver highs`, or allow it longer with `--time-limit`",
            ) from None
        except LimitReached as limit:
            raise failures.stopped(matrix, str(limit)) from None
        if not isinstance(outcome, Point):
            raise _failure(matrix, problem, outcome)
        m = problem.row_count
        values = outcome.x * problem.units[m:] + 0.0  # Adding 0 turns -0 into 0.
        prices = -outcome.y * problem.objective_unit / problem.units + 0.0
        self._last = values.copy(), prices.copy()
        objective = matrix.objective_value(values)
        return Solution(values, objective, prices[:m], prices[m:], iterations=budget.steps)

    def _resume(self, problem: Problem, budget: Budget) -> Point | None:
        corner, self._corner = self._corner, None
        if self._last is None:
            return None
        values, prices = self._last
        if (len(values), len(prices)) != (len(problem.cost), len(problem.units)):
            return None
        y = -prices * problem.units / problem.objective_unit
        y *= np.isfinite(np.where(y > 0, problem.upper, problem.lower))
        guess = Point(values / problem.units[problem.row_count :], y)
        if problem.hessian is None and problem.is_dense:
            corner = exchange.corner_near(problem, guess) if corner is None else corner
            if found := exchange.exchanged(problem, budget, corner, y):
                guess, self._corner = problem.on_bounds(found[0]), found[1]
                if all(error <= 1 for error in certificates.errors(problem, guess)):
                    return guess
        return resume(problem, budget, guess)


def _failure(matrix: Matrix, problem: Problem, proof: Infeasible | Unbounded | None) -> SolveError:
    m = problem.row_count
    if isinstance(proof, Infeasible):
        return failures.infeasible(matrix, _sides(proof.weights[:m]), _sides(proof.weights[m:]))
    if isinstance(proof, Unbounded):
        return failures.unbounded(matrix, proof.direction * problem.units[m:])
    return SolveError(
        f"the penalty solver did not converge on `{matrix.module}`",
        "use `--solver highs`, or choose units that bring the numbers closer in size",
    )


def _without_huge_bounds(matrix: Matrix) -> Matrix:
    bounds = {}
    for name in ("lower", "upper", "row_lower", "row_upper"):
        bound = getattr(matrix, name)
        bounds[name] = np.where(np.abs(bound) < INFINITE, bound, bound * np.inf)
    return replace(matrix, **bounds)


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
