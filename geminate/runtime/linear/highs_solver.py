"""Solve with HiGHS, from the last period's basis, and accept only what is really an answer."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from highspy import HighsBasis, HighsModelStatus, SolutionStatus

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats, Solution, SolverSettings
from geminate.runtime.linear import failures
from geminate.runtime.linear.highs import QUICK, new_highs, pass_matrix, require, run, set_option
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.optimality import broken_rows, is_optimal
from geminate.runtime.linear.scaling import Scaled, check_dropped

_OPTIMAL = HighsModelStatus.kOptimal
_LIMITS = {
    HighsModelStatus.kTimeLimit: "time limit",
    HighsModelStatus.kIterationLimit: "iteration limit",
    HighsModelStatus.kSolutionLimit: "node or solution limit",
    HighsModelStatus.kMemoryLimit: "memory limit",
    HighsModelStatus.kObjectiveBound: "objective bound",
    HighsModelStatus.kObjectiveTarget: "objective target",
}
_ITERATIONS = "simplex_iteration_count", "ipm_iteration_count", "qp_iteration_count"
_SCALING, _ONE_PASS = "simplex_scale_strategy", 4
_SIMPLEX, _PRIMAL = "simplex_strategy", 4
_TOLERANCE = 1e-6
_LARGEST_WEIGHTED = 1e9  # For a coefficient of a QP's objective.


class HighsSolver:
    def __init__(self, settings: SolverSettings) -> None:
        self._ranging = settings.ranging
        self._options = dict(settings.options)
        if settings.time_limit is not None:
            self._options["time_limit"] = settings.time_limit
        self._highs = new_highs(self._options)
        self._time_limit = None
        if "time_limit" in self._options:
            self._time_limit = float(self._options["time_limit"])
        self._usual = {name: self._highs.getOptionValue(name)[1] for name in (_SCALING, _SIMPLEX)}
        self._method = self._usual
        self._last_cost = b""
        self._basis: HighsBasis | None = None
        self._basis_shape = (0, 0)

    def solve(self, matrix: Matrix) -> Solution:
        scaled = Scaled.of(matrix)
        if matrix.hessian is not None:
            solution = self._solve_quadratic(scaled)
        elif matrix.integer is not None:
            solution = self._solve_integer(scaled)
        else:
            solution = self._solve_linear(scaled)
        if solution is None:
            raise self._failure(matrix)
        check_dropped(scaled.matrix, solution)
        return scaled.restore(solution)

    def _solve_linear(self, scaled: Scaled) -> Solution | None:
        matrix = scaled.matrix
        basis = self._basis if self._basis_shape == matrix.shape else None
        status = self._run(matrix, basis)
        if status != _OPTIMAL and status not in _LIMITS:
            self._diagnose(scaled)
            # Nothing is wrong with the problem, so the old basis or presolve led HiGHS astray.
            status = self._run(matrix) if basis else self._run(matrix, presolve="off")
        if status != _OPTIMAL:
            return None
        basis = self._highs.getBasis()
        self._basis, self._basis_shape = basis if basis.valid else None, matrix.shape
        solution = self._solution()
        if self._ranging:
            from geminate.runtime.linear.ranging import ranges

            solution.ranges = ranges(self._highs, matrix)
        return solution

    def _solve_integer(self, scaled: Scaled) -> Solution | None:
        """Values are rounded, and must still be feasible: 1e-7 is not 0 beside a huge factor."""
        matrix = scaled.matrix
        assert matrix.integer is not None
        tolerance = max(1e-5, float(self._highs.getOptionValue("mip_feasibility_tolerance")[1]))
        for options in ({}, {"mip_feasibility_tolerance": 1e-10}):
            status = self._run(matrix, None, **options)
            info = self._highs.getInfo()
            feasible = info.primal_solution_status == SolutionStatus.kSolutionStatusFeasible
            if status != _OPTIMAL and status not in _LIMITS:
                self._diagnose(scaled)
                return None
            if status != _OPTIMAL and not feasible:
                return None
            solution = self._solution()
            if self._highs.getOptionValue("solve_relaxation")[1]:
                return replace(solution, status="relaxation")
            x = np.where(matrix.integer, solution.values.round() + 0.0, solution.values)
            if not len(broken := broken_rows(matrix, x, tolerance)):
                name = _LIMITS.get(status, "optimal")
                return Solution(x, matrix.objective_value(x), None, None, name, solution.iterations)
        raise SolveError(
            f"HiGHS's answer to `{matrix.module}` breaks {matrix.row_name(broken[0])} once its "
            "integer variables are rounded",
            "make the large coefficient of the integer variable there as small as it can be",
        )

    def _solve_quadratic(self, scaled: Scaled) -> Solution | None:
        """HiGHS's QP solver can cycle, give up, or call a wrong point optimal; so it is checked."""
        matrix, patience = scaled.matrix, {}
        if "qp_iteration_limit" not in self._options:
            patience["qp_iteration_limit"] = 200 + 10 * sum(matrix.shape)
        for unit, weight in _scales(matrix):
            status = self._run(_rescaled(matrix, unit, weight), None, **patience)
            if status == _OPTIMAL:
                solution = self._solution()
                solution.values *= unit
                for prices in (solution.duals, solution.reduced_costs):
                    if prices is not None:
                        prices /= weight
                if is_optimal(matrix, solution, _TOLERANCE):
                    return replace(solution, objective=matrix.objective_value(solution.values))
            if status in _LIMITS and not (patience and status == HighsModelStatus.kIterationLimit):
                return None
        self._diagnose(scaled)
        from geminate.runtime.linear.penalty import PenaltySolver

        try:
            return PenaltySolver(SolverSettings(time_limit=self._time_limit)).solve(matrix)
        except SolveError as error:
            error.hint = "HiGHS failed on it first; choose units that bring its numbers nearer to 1"
            raise

    def _run(
        self, matrix: Matrix, basis: HighsBasis | None = None, **options: object
    ) -> HighsModelStatus:
        """Run once, with `options` for this run only."""
        if self._time_limit is not None:  # HiGHS's clock runs on from one solve to the next.
            self._highs, self._method = new_highs(self._options), self._usual
        highs = self._highs
        self._choose_method(matrix, basis is not None and len(matrix.entries.value) <= QUICK)
        pass_matrix(highs, matrix)
        if basis is not None:
            require(highs.setBasis(basis), matrix, "take the last basis")
        elif matrix.hessian is None:
            self._pass_start(matrix)
        usual = {name: highs.getOptionValue(name)[1] for name in options}
        for name, value in options.items():
            set_option(highs, name, value)
        status = run(highs, matrix)
        for name, value in usual.items():
            set_option(highs, name, value)
        return status

    def _choose_method(self, matrix: Matrix, few_steps: bool) -> None:
        """Before a few steps from a basis, HiGHS's usual six passes of scaling do not pay.

        Nor does its dual simplex once the costs have changed, which undoes dual feasibility.
        """
        method, cost = self._usual, matrix.cost.tobytes() if len(matrix.cost) <= QUICK else b""
        if few_steps:
            simplex = _PRIMAL if cost != self._last_cost else self._usual[_SIMPLEX]
            method = {_SCALING: _ONE_PASS, _SIMPLEX: simplex}
        if method != self._method:
            for name in method.keys() - self._options.keys():
                set_option(self._highs, name, method[name])
        self._method, self._last_cost = method, cost

    def _pass_start(self, matrix: Matrix) -> None:
        if all(block.start is None for block in matrix.columns):
            return
        start = np.concatenate([
            np.broadcast_to(np.nan if b.start is None else b.start, b.domain.shape).ravel()
            for b in matrix.columns
        ])  # fmt: skip
        if matrix.integer is None:  # HiGHS completes a partial start only for a MIP.
            start = np.nan_to_num(start)
        given = np.flatnonzero(np.isfinite(start)).astype(np.int32)
        values: Floats = start.clip(matrix.lower, matrix.upper)[given]
        require(self._highs.setSolution(len(given), given, values), matrix, "take the start values")

    def _solution(self) -> Solution:
        highs = self._highs
        found = highs.getSolution()
        values = found.col_value
        count = len(values)
        if found.dual_valid:
            values += found.col_dual
            values += found.row_dual
        numbers = np.fromiter(values, float, len(values))
        numbers += 0.0  # Turns -0.0 into 0.0.
        solution = Solution(numbers[:count], highs.getObjectiveValue())
        if found.dual_valid:
            solution.reduced_costs, solution.duals = (
                numbers[count : 2 * count],
                numbers[2 * count :],
            )
        for count_name in _ITERATIONS:  # Asking for each is far quicker than getInfo().
            solution.iterations += max(0, int(highs.getInfoValue(count_name)[1]))
        return solution

    def _diagnose(self, scaled: Scaled) -> None:
        """Raise if the problem itself is at fault."""
        from geminate.runtime.linear.diagnosis import diagnose

        check_dropped(scaled.matrix, None)
        if error := diagnose(scaled.written, self._time_limit):
            raise error

    def _failure(self, matrix: Matrix) -> SolveError:
        status = self._highs.getModelStatus()
        if status in _LIMITS:
            return failures.stopped(matrix, f"the {_LIMITS[status]}")
        if status == HighsModelStatus.kInfeasible:
            return failures.infeasible(matrix)
        if status == HighsModelStatus.kUnbounded:
            return failures.unbounded(matrix)
        return SolveError(
            f"HiGHS could not solve `{matrix.module}`: it ended with "
            f'"{self._highs.modelStatusToString(status)}"',
            "numbers of very different sizes are the usual cause; "
            "--solver-option output_flag=true shows its log",
        )


def _scales(matrix: Matrix) -> Iterator[tuple[float, float]]:
    """Units for a QP's variables and weights for its objective, the most promising first.

    HiGHS judges curvature by absolute tolerances, and cycles where all of it is slight.
    """
    assert matrix.hessian is not None
    slope, (least, most) = np.abs(matrix.cost).max() or 1.0, matrix.hessian.extremes
    to_unit_curvature = -(math.log2(least) + math.log2(most)) / 2
    exponent = round(min(to_unit_curvature, math.log2(_LARGEST_WEIGHTED / max(slope, most))))
    if exponent > 0:
        yield 1.0, 2.0**exponent
    yield 1.0, 1.0
    for exponent in dict.fromkeys(round(math.log2(slope / size)) for size in (most, least)):
        if 0 < exponent < 100:
            yield 2.0**exponent, 1.0


def _rescaled(matrix: Matrix, unit: float, weight: float) -> Matrix:
    """With variables, rows and objective all in one new unit, only the weight moves the duals."""
    assert matrix.hessian is not None
    return replace(
        matrix,
        cost=matrix.cost * weight,
        lower=matrix.lower / unit,
        upper=matrix.upper / unit,
        row_lower=matrix.row_lower / unit,
        row_upper=matrix.row_upper / unit,
        hessian=matrix.hessian.with_values(matrix.hessian.value * unit * weight),
    )
