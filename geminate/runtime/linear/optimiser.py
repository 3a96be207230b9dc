"""Solve one module's formulation, period after period, with the solver that was asked for."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.formulation import Formulation, Solution, SolverSettings
from geminate.runtime.linear.checks import check_empty_rows
from geminate.runtime.linear.convexity import check_quadratic
from geminate.runtime.linear.matrix import Matrix, assemble
from geminate.runtime.linear.pattern import Pattern

_SOLVERS = ("highs", "penalty", "cbc", "glpk")


class Optimiser:
    """Keeps the pattern of the matrix, and a solver that keeps its basis."""

    def __init__(self, settings: SolverSettings) -> None:
        if settings.solver not in _SOLVERS:
            raise UsageError(
                f"there is no solver `{settings.solver}`",
                did_you_mean(settings.solver, _SOLVERS) or f"choose from {', '.join(_SOLVERS)}",
            )
        if settings.ranging and (settings.solver != "highs" or settings.solution):
            raise UsageError(
                "ranging needs a solve by HiGHS", "leave out --solver and --solution, or --ranging"
            )
        self._settings = settings
        self._pattern: Pattern | None = None

    def solve(self, formulation: Formulation) -> Solution:
        if self._pattern is None or not self._pattern.fits(formulation):
            self._pattern = Pattern(formulation)
        matrix = assemble(formulation, self._pattern)
        check_quadratic(matrix)
        if not len(matrix.cost):
            check_empty_rows(matrix)
            return Solution(np.zeros(0), matrix.constant, np.zeros(matrix.shape[0]), np.zeros(0))
        if self._settings.solver != "highs":  # HiGHS's diagnosis does this, and only on failure.
            check_empty_rows(matrix)
        return self._solver(matrix)

    @cached_property
    def _solver(self) -> Callable[[Matrix], Solution]:
        """Each is imported only when chosen: a standalone build may lack the others."""
        settings = self._settings
        if (path := settings.solution) is not None:
            from geminate.runtime.linear.outside import read_solution

            return lambda matrix: read_solution(matrix, path)
        if settings.solver == "highs":
            from geminate.runtime.linear.highs_solver import HighsSolver

            return HighsSolver(settings).solve
        if settings.solver == "penalty":
            from geminate.runtime.linear.penalty import PenaltySolver

            return PenaltySolver(settings).solve
        from geminate.runtime.linear.outside import OutsideSolver

        return OutsideSolver(settings).solve
