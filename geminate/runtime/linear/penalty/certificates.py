"""Proofs that a point is optimal, or that a problem is infeasible or unbounded.

Every sum is judged against the sizes of its own terms, so that no proof depends on the units.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty.problem import Point, Problem

_TOLERANCE = 1e-9
_FEASIBILITY = 1e-7  # In the model's units, where rounding allows it.
_ROUNDING = 4e-15
_NOISE = 1e-12  # In scaled units, for sums whose terms should all be zero.


def errors(problem: Problem, point: Point) -> tuple[float, float]:
    """How far the constraints and the optimality conditions are from holding: up to 1 passes."""
    m, sizes, (x, y) = problem.row_count, abs(problem.entries), point
    terms = sizes @ np.abs(x)
    allowed = np.minimum(_TOLERANCE * terms + _NOISE, _FEASIBILITY / problem.units[:m])
    primal = np.abs(problem.entries @ x - problem.targets(point)[:m]) / (
        allowed + _ROUNDING * terms
    )

    terms = np.abs(problem.cost) + np.abs(y[:m]) @ sizes
    if problem.hessian is not None:
        terms += abs(problem.hessian) @ np.abs(x)
    dual = np.abs(problem.gradient(x) + problem.forces(y)) / (_TOLERANCE * terms + _NOISE)
    return float(primal.max(initial=0)), float(dual.max(initial=0))


def conflict(problem: Problem, violations: Floats) -> Floats | None:
    """Weights that add the constraints up to `0 <= -1` (Farkas), if the violations are such.

    A positive weight takes a constraint's upper bound, a negative one its lower bound.
    """
    m = problem.row_count
    lowest, highest = recession(problem.lower, problem.upper, bounded=np.inf, open_ended=0.0)
    for rows in _without_noise(violations[:m].clip(lowest[:m], highest[:m])):
        columns = -(rows @ problem.entries)
        columns[np.abs(columns) <= _TOLERANCE * (np.abs(rows) @ abs(problem.entries))] = 0
        weights = np.concatenate((rows, columns))
        used = weights != 0
        terms = weights[used] * np.where(weights > 0, problem.upper, problem.lower)[used]
        if terms.sum() < -_NOISE * np.abs(terms).sum():
            return weights
    return None


def ray(problem: Problem, move: Floats) -> Floats | None:
    """A direction in which the objective falls and no constraint is met, if the move is one."""
    m = problem.row_count
    lowest, highest = recession(problem.lower, problem.upper, bounded=0.0, open_ended=np.inf)
    for direction in _without_noise(move.clip(lowest[m:], highest[m:])):
        size = np.abs(direction)
        if problem.cost @ direction >= -_TOLERANCE * (np.abs(problem.cost) @ size):
            return None
        change = problem.entries @ direction
        blocked = np.abs(change - change.clip(lowest[:m], highest[:m]))
        if (blocked > _TOLERANCE * (abs(problem.entries) @ size)).any():
            continue
        hessian = problem.hessian
        if hessian is None or (np.abs(hessian @ direction) <= _NOISE * (abs(hessian) @ size)).all():
            return direction
    return None


def recession(
    lower: Floats, upper: Floats, bounded: float, open_ended: float
) -> tuple[Floats, Floats]:
    """Limits below and above zero, according to whether each bound is finite."""
    below = -np.where(np.isfinite(lower), bounded, open_ended)
    return below, np.where(np.isfinite(upper), bounded, open_ended)


def _without_noise(vector: Floats) -> Iterator[Floats]:
    """The vector with ever fewer of its small elements set to zero."""
    size = np.abs(vector)
    largest, count = size.max(initial=0), 0
    for threshold in (1e-4, 1e-8, 1e-12):
        kept = size > threshold * largest
        if np.count_nonzero(kept) > count:
            count = int(np.count_nonzero(kept))
            yield vector * kept / largest
