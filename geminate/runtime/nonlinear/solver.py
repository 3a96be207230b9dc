"""The entry point, and what it remembers from one period to the next."""

from __future__ import annotations

import numpy as np

from geminate.runtime.formulation import Solution, SolverSettings, System
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.square import SquareSolver
from geminate.runtime.nonlinear.start import Starts


class NonlinearSolver:
    """Solves one module, period after period, each time from its last solution."""

    def __init__(self, settings: SolverSettings | None = None) -> None:
        self._settings = settings or SolverSettings()
        self._starts = Starts()
        self._jacobian = Jacobian()
        self._square = SquareSolver()

    def solve(self, system: System) -> Solution:
        """Leave the model at a solution and return it, or raise an error that says why not."""
        # Trial steps may overflow. The evaluator turns errors back on for the model's own code.
        with np.errstate(all="ignore"):
            model = self._attach(system)
            if system.objective is None:
                solution = self._square.solve(model, self._jacobian, self._starts)
            else:
                from geminate.runtime.nonlinear.programme import optimise

                solution = optimise(model, self._jacobian, self._starts)
            self._starts.remember(solution.values)
        return solution

    def examine(self, system: System) -> None:
        """Raise the diagnosis of a system whose equations and unknowns do not pair off.

        Nothing is solved, and the model is left at some start.
        """
        with np.errstate(all="ignore"):
            self._square.examine(self._attach(system), self._jacobian, self._starts)

    def _attach(self, system: System) -> Evaluator:
        model = Evaluator(system, self._settings.time_limit)
        self._starts.prepare(model)
        self._jacobian.attach(model)
        return model
