"""Solves a square system stage by stage, and makes sure that what it returns is a solution."""

from __future__ import annotations

from itertools import islice
from typing import NoReturn

import numpy as np

from geminate.runtime.formulation import Floats, Solution
from geminate.runtime.nonlinear import diagnosis
from geminate.runtime.nonlinear.complementarity import partners
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.interior import solve_from_inside
from geminate.runtime.nonlinear.iterate import Iterate
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.newton import ACCEPTED, ACCEPTED_FLOOR, Newton
from geminate.runtime.nonlinear.stage import Stage
from geminate.runtime.nonlinear.start import Starts, begin, find_start
from geminate.runtime.nonlinear.structure import Structure
from geminate.runtime.sets import Codes

_MANY_STAGES = 50  # Each stage evaluates whole equations, so a long chain is first tried at once.
_SWEEPS = 20


class SquareSolver:
    """Keeps the order of solution for as long as the pattern and the closure stay the same."""

    def __init__(self) -> None:
        self._key: object = None

    def solve(self, model: Evaluator, jacobian: Jacobian, starts: Starts) -> Solution:
        self._model, self._jacobian, self._starts = model, jacobian, starts
        self._iterations = 0
        begin(jacobian, starts, lenient=True)
        structure = self._analyse()
        if not structure.rows.size:
            model.insist()
        elif len(structure.stages) <= _MANY_STAGES or not self._solve_at_once(structure):
            self._sweep()
        return Solution(model.point.copy(), status="solved", iterations=self._iterations)

    def examine(self, model: Evaluator, jacobian: Jacobian, starts: Starts) -> None:
        self._model, self._jacobian = model, jacobian
        if find_start(jacobian, starts, lenient=True):  # The pattern needs one evaluation.
            self._analyse()

    def _analyse(self) -> Structure:
        model, partner = self._model, partners(self._model)
        flags = (partner, model.free, np.isfinite(model.lower), np.isfinite(model.upper))
        key = (self._jacobian.version, [flag.tobytes() for flag in flags])
        if key != self._key:
            self._structure, self._key = Structure(self._jacobian, partner), key
        if not self._structure.is_sound:
            raise diagnosis.unsound(model, self._structure)
        return self._structure

    def _newton(self, stage: Stage, lenient: bool = False) -> Newton:
        return Newton(stage, self._jacobian, self._starts.typical, lenient)

    def _solve_at_once(self, structure: Structure) -> bool:
        start = self._model.point.copy()
        newton = self._newton(structure.whole)
        solution = newton.solve(start[structure.columns], limit=20)
        self._iterations += newton.iterations
        if solution and not solution.matrix.is_doubtful() and not self._violation(structure):
            return True
        self._model.move(start)
        return False

    def _sweep(self) -> None:
        """One pass is enough, unless a condition or a rounding hides a dependency."""
        model = self._model
        for _ in range(_SWEEPS):
            structure = self._analyse()
            accepted = np.full(model.equations.size, np.nan)
            for stage in structure.stages:
                solution = self._solve_stage(stage, structure)
                if solution is None:
                    return
                accepted[stage.rows] = solution.excess
            model.insist()
            if (accepted == model.left - model.right)[structure.rows].all():
                return
            if (violation := self._violation(structure)) is None:
                return
        assert violation is not None
        raise diagnosis.no_convergence(self._model, structure.whole, violation)

    def _violation(self, structure: Structure) -> Iterate | None:
        """Judge every equation afresh, at the values that the model is left with."""
        model, stage = self._model, structure.whole
        model.insist()
        excess = (model.left - model.right)[stage.rows]
        ceiling = np.full(len(excess), np.inf)
        here = Iterate(stage, self._jacobian, self._starts.typical, excess, ceiling)
        return None if here.errors(ACCEPTED_FLOOR).max() <= ACCEPTED else here

    def _solve_stage(self, stage: Stage, structure: Structure) -> Iterate | None:
        """The stage's solution, or None if it took solving the whole system at once."""
        newton = self._newton(stage, lenient=len(structure.stages) > 1)
        start = self._model.point[stage.columns]
        solution = newton.solve(start, limit=20) if stage.paired.size else newton.solve(start)
        if solution is None and stage.paired.size and newton.best is not None:
            solution = solve_from_inside(newton, self._model, newton.best) or newton.solve(start)
        solution = solution or self._persist(newton, start)
        self._iterations += newton.iterations
        if solution is None:
            if len(structure.stages) > 1 and self._retry_at_once(structure):
                return None
            self._explain(newton, start)
        self._refuse_if_dependent(stage, solution, newton.dependencies(solution))
        return solution

    def _retry_at_once(self, structure: Structure) -> bool:
        """An earlier stage may have picked a root for which this one has no solution."""
        stuck = self._model.point.copy()
        self._model.move(self._starts.first)
        if self._solve_at_once(structure):
            return True
        self._model.move(stuck)
        return False

    def _persist(self, newton: Newton, start: Floats) -> Iterate | None:
        """What is left to try when Newton's method has failed from `start`."""
        columns = newton.stage.columns
        if newton.best is not None and newton.stage.is_linear:
            return None
        others = (p for p in self._starts.candidates(columns) if not np.array_equal(p, start))
        defined = (point for point in others if newton.excess(point) is not None)
        if newton.best is not None:
            solution = newton.solve_in_steps(start)
            solution = solution or newton.solve(self._starts.near(start, columns))
            solution = solution or newton.solve_undamped(start)
            if solution is not None:
                return solution
        for point in islice(defined, 5):
            if (solution := newton.solve(point)) is not None:
                return solution
        return None

    def _refuse_if_dependent(
        self, stage: Stage, here: Iterate, found: tuple[Codes, Codes] | None
    ) -> None:
        if found is None:
            return
        # It is no fault of the model if `perp` conditions tie, as between equally cheap routes,
        # or leave the price of an idle activity open.
        paired = np.isin(found[0], stage.paired)
        if not (paired.any() and (paired | here.vanished()[found[0]]).all()):
            raise diagnosis.singular(self._model, stage.rows[found[0]], stage.columns[found[1]])

    def _explain(self, newton: Newton, start: Floats) -> NoReturn:
        stage = newton.stage
        if newton.best is None:
            self._model.move(start, stage.columns)
            self._model.insist(newton.sources)
            raise diagnosis.no_derivatives(self._model, stage.rows)
        # A Jacobian is often singular where the iteration got stuck. Only one that is singular
        # elsewhere too shows a fault in the equations.
        elsewhere = newton.visit(self._starts.near(start, stage.columns))
        if elsewhere is not None:
            self._refuse_if_dependent(stage, elsewhere, elsewhere.matrix.dependencies())
        nearest = newton.visit(newton.best)
        if nearest is None:
            raise diagnosis.no_derivatives(self._model, stage.rows)
        raise diagnosis.no_convergence(self._model, stage, nearest)
