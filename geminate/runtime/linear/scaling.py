"""Numbers too small or too large for a solver: bring them into range, or say so."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats, Solution
from geminate.runtime.linear import failures
from geminate.runtime.linear.checks import FEASIBLE, INFINITE, bad_number
from geminate.runtime.linear.matrix import Matrix

NEGLIGIBLE = 1e-12  # HiGHS drops a coefficient of this size, however it is set up.
_SMALL = 1e-4  # Where all numbers are below this, absolute tolerances begin to swallow them.
_HUGE = 1e15  # HiGHS refuses a coefficient of this size.
_WIDE = 1e9  # A ratio within one row that leaves few digits for its smaller terms.
_UNITS = "choose units that bring the coefficients nearer to each other"


@dataclass(slots=True)
class Scaled:
    """A problem with its rows and objective multiplied by powers of two, which loses no digit."""

    written: Matrix
    matrix: Matrix
    row_factors: Floats | None
    objective_factor: float

    @classmethod
    def of(cls, written: Matrix) -> Scaled:
        matrix, row_factors = scale_rows(written)
        factor = _objective_factor(matrix)
        if factor != 1:
            hessian = matrix.hessian and matrix.hessian.with_values(matrix.hessian.value * factor)
            cost, constant = matrix.cost * factor, matrix.constant * factor
            matrix = replace(matrix, cost=cost, constant=constant, hessian=hessian)
        return cls(written, matrix, row_factors, factor)

    def restore(self, solution: Solution) -> Solution:
        """The solution of the problem as it was written."""
        if self.row_factors is None and self.objective_factor == 1:
            return solution
        rows, objective = (
            1.0 if self.row_factors is None else self.row_factors,
            self.objective_factor,
        )
        solution.objective /= objective
        if solution.duals is not None and solution.reduced_costs is not None:
            solution.duals = solution.duals * rows / objective
            solution.reduced_costs = solution.reduced_costs / objective
        if solution.ranges is not None:
            solution.ranges = {
                name: ends / (rows if name.startswith("rhs") else objective)
                for name, ends in solution.ranges.items()
            }
        return solution


def scale_rows(matrix: Matrix) -> tuple[Matrix, Floats | None]:
    """Scale up each row that is small throughout, and scale down each that is huge."""
    entries = matrix.entries
    if entries.extremes[0] >= _SMALL and entries.extremes[1] < _HUGE:
        return matrix, None
    smallest, largest = entries.row_extremes(len(matrix.row_lower))
    small, huge = (largest > 0) & (largest < _SMALL), largest >= _HUGE
    if not (small.any() or huge.any()):
        return matrix, None
    size = np.where(small, largest, np.where(huge, smallest.clip(min=1), 1.0))
    # A right-hand side must not grow into what HiGHS takes for infinity.
    needed = np.maximum(matrix.row_lower, -matrix.row_upper)
    size = np.maximum(size, np.minimum(1.0, 4 * needed / INFINITE)).clip(min=1e-200)
    factors = np.exp2(-np.floor(np.log2(size)))
    scaled = entries.with_values(entries.value * factors[entries.index])
    if scaled.extremes[1] >= _HUGE:
        entry = int(np.abs(scaled.value).argmax())
        raise bad_number(failures.coefficient(matrix, entry), entries.value[entry])
    with np.errstate(over="ignore"):
        row_lower, row_upper = matrix.row_lower * factors, matrix.row_upper * factors
    return replace(matrix, entries=scaled, row_lower=row_lower, row_upper=row_upper), factors


def _objective_factor(matrix: Matrix) -> float:
    cost = matrix.cost
    largest = max(cost[cost.argmax()], -cost[cost.argmin()])
    if matrix.hessian is not None:
        largest = max(largest, matrix.hessian.extremes[1])
    return 2.0 ** -math.floor(math.log2(largest)) if 1e-200 < largest < _SMALL else 1.0


def check_dropped(matrix: Matrix, solution: Solution | None) -> None:
    """Refuse an answer that the coefficients HiGHS dropped could have changed.

    With no solution to go by, only those that look like rounding errors are let pass.
    """
    entries = matrix.entries
    if entries.extremes[0] > NEGLIGIBLE:
        return
    sizes = np.abs(entries.value)
    dropped = np.flatnonzero((sizes > 0) & (sizes <= NEGLIGIBLE))
    rows = entries.index[dropped]
    if solution is None:
        largest = entries.row_extremes(len(matrix.row_lower))[1]
        matters = sizes[dropped] > 1e-15 * largest[rows]
    else:
        weights = np.abs(solution.values)[entries.columns()[dropped]]
        if solution.duals is not None:
            weights = np.maximum(weights, np.abs(solution.duals[rows]))
        matters = sizes[dropped] * weights > FEASIBLE
    if matters.any():
        raise SolveError(
            f"{failures.coefficient(matrix, dropped[matters.argmax()])} is too small for the "
            "solver beside the others in that constraint, but it may decide the answer",
            _UNITS,
        )


def scaling_warnings(matrix: Matrix) -> list[str]:
    """One warning for each constraint whose coefficients a solver may handle badly."""
    entries = matrix.entries
    least, most = entries.extremes
    if least > 1 / _WIDE and most < min(_HUGE, least * _WIDE):
        return []
    smallest, largest = entries.row_extremes(len(matrix.row_lower))
    doubtful = (smallest <= 1 / _WIDE) | (largest >= _HUGE) | (largest / _WIDE >= smallest)
    warnings, first = [], 0
    for block in matrix.rows:
        rows = first + np.flatnonzero(doubtful[first : first + block.domain.size])
        first += block.domain.size
        if len(rows):
            row = rows[np.argmax(np.log(largest[rows]) - np.log(smallest[rows]))]
            own = np.flatnonzero((entries.index == row) & (entries.value != 0))
            ends = own[np.argsort(np.abs(entries.value[own]), kind="stable")[[0, -1]]]
            found = " and ".join(
                f"{entries.value[entry]:.3g} on {matrix.column_name(entries.column_of(entry))}"
                for entry in dict.fromkeys(ends.tolist())
            )
            warnings.append(
                f"{matrix.row_name(row)} is badly scaled{failures.others(len(rows))}: it has "
                f"{found}; choose units that bring its coefficients nearer to 1"
            )
    return warnings
