"""Whether the constraints can hold at all, by making their squared violations least."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty import certificates
from geminate.runtime.linear.penalty.budget import Budget, LimitReached
from geminate.runtime.linear.penalty.newton import Round
from geminate.runtime.linear.penalty.problem import Point, Problem

_REACHES = [1e2, 1e5] + [1e12] * 8 + [1e14] * 8
_LARGEST_CONFLICT_TO_THIN = 100


@dataclass(slots=True)
class Infeasible:
    weights: Floats  # As `certificates.conflict` gives them.
    nearest: Point  # Where the violations are least.


def feasible_point(
    problem: Problem, budget: Budget, bent: Point | None
) -> Point | Infeasible | None:
    """None if neither could be proved. `bent` is a guess at the elastic problem's optimum."""
    problem = replace(problem, cost=np.zeros(len(problem.cost)), hessian=None)
    start, outcome = problem.origin(), None
    if bent is not None:
        start = Point(bent.x[: len(start.x)], start.y)
        outcome = _proved(problem, start, bent.y)
    outcome = outcome or _least_violation(problem, budget, start)
    return _thinned(problem, budget, outcome) if isinstance(outcome, Infeasible) else outcome


def _least_violation(problem: Problem, budget: Budget, point: Point) -> Point | Infeasible | None:
    for reach in _REACHES:
        current = Round(problem, point, 1.0, reach, budget)
        with suppress(np.linalg.LinAlgError):
            current.finish()
        x, violations = current.point()
        point = Point(x, point.y)
        if outcome := _proved(problem, point, violations):
            return outcome
    return None


def _proved(problem: Problem, point: Point, violations: Floats) -> Point | Infeasible | None:
    candidate = problem.on_bounds(point)
    if certificates.errors(problem, candidate)[0] <= 1:
        return candidate
    weights = certificates.conflict(problem, violations)
    return None if weights is None else Infeasible(weights, point)


def _thinned(problem: Problem, budget: Budget, conflict: Infeasible) -> Infeasible:
    """Leave out each constraint that the contradiction can do without, while time allows."""
    members = np.flatnonzero(conflict.weights)
    if len(members) > _LARGEST_CONFLICT_TO_THIN:
        return conflict
    positions = np.arange(len(problem.lower))
    normals = np.array([problem.forces((positions == member) * 1.0) for member in members])
    with suppress(LimitReached):
        for member in members:
            left = normals[conflict.weights[members] != 0]
            if np.linalg.matrix_rank(left) >= len(left) - 1:  # They add up to 0 in one way only.
                break
            if conflict.weights[member]:
                weights = conflict.weights.copy()
                weights[member] = 0
                lower = np.where(weights < 0, problem.lower, -np.inf)
                upper = np.where(weights > 0, problem.upper, np.inf)
                rest = replace(problem, lower=lower, upper=upper)
                smaller = _least_violation(rest, budget, conflict.nearest)
                conflict = smaller if isinstance(smaller, Infeasible) else conflict
    return conflict
