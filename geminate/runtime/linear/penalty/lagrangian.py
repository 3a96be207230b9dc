"""The proximal method of multipliers: rounds with rising penalties, until something is proved."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty import auxiliary, certificates, smoothing
from geminate.runtime.linear.penalty.budget import Budget
from geminate.runtime.linear.penalty.feasibility import Infeasible, feasible_point
from geminate.runtime.linear.penalty.newton import Round
from geminate.runtime.linear.penalty.problem import Point, Problem

_GENTLE_PENALTY, _FIRM_PENALTY, _LARGEST_PENALTY = 1.0, 1e5, 1e12
_GROWTH = 10.0
_ROUNDS_FROM_A_GUESS, _ROUNDS_FROM_AFAR = 15, 100
_STEPS_OF_AN_ATTEMPT = 45


@dataclass(slots=True)
class Unbounded:
    direction: Floats


def minimise(problem: Problem, budget: Budget) -> Point | Infeasible | Unbounded | None:
    """Solve with no earlier answer to go by. A point is optimal; None means no convergence."""
    if optimum := _attempt(problem, budget):
        return optimum
    # Most problems that take longer have no optimum, and would take very long to show it.
    feasible = feasible_point(problem, budget, _attempt(auxiliary.elastic(problem), budget))
    if isinstance(feasible, Infeasible):
        return feasible
    steepest = feasible and _attempt(auxiliary.steepest_ray(problem), budget)
    if steepest and (direction := certificates.ray(problem, steepest.x)) is not None:
        return Unbounded(direction)
    if optimum := _from_guesses(problem, budget, None):
        return optimum
    first = Round(problem, feasible or problem.origin(), _GENTLE_PENALTY, _GENTLE_PENALTY, budget)
    outcome = _rounds(problem, budget, first, _ROUNDS_FROM_AFAR)
    return None if isinstance(outcome, Unbounded) and feasible is None else outcome


def resume(problem: Problem, budget: Budget, last: Point) -> Point | None:
    """Try to solve from the answer to a similar problem; it is quickest if the same limits bind."""
    with budget.at_most(_STEPS_OF_AN_ATTEMPT):
        first = _confirmed(problem, budget, last)
        return _refine(problem, budget, first) if first else _from_guesses(problem, budget, last)
    return None


def _attempt(problem: Problem, budget: Budget) -> Point | None:
    with budget.at_most(_STEPS_OF_AN_ATTEMPT):
        return _from_guesses(problem, budget, None)
    return None


def _from_guesses(problem: Problem, budget: Budget, start: Point | None) -> Point | None:
    first = None
    for guess in smoothing.guesses(problem, budget, start):
        if first := _confirmed(problem, budget, guess):
            break
        first = Round(problem, guess, _FIRM_PENALTY, _FIRM_PENALTY, budget)
    return _refine(problem, budget, first) if first else None


def _confirmed(problem: Problem, budget: Budget, guess: Point) -> Round | None:
    """A round finished in one step, if the guess is right about which constraints bind."""
    first = Round(problem, guess, _FIRM_PENALTY, _FIRM_PENALTY, budget)
    with suppress(np.linalg.LinAlgError):
        first.jump()
    return first if first.finished else None


def _refine(problem: Problem, budget: Budget, first: Round) -> Point | None:
    outcome = _rounds(problem, budget, first, _ROUNDS_FROM_A_GUESS)
    return outcome if isinstance(outcome, Point) else None


def _rounds(
    problem: Problem, budget: Budget, current: Round, count: int
) -> Point | Unbounded | None:
    for number in range(count):
        penalty, reach = current.penalty, current.reach
        try:
            current.finish()
        except np.linalg.LinAlgError:
            current = Round(problem, current.centre, penalty / _GROWTH, reach / _GROWTH, budget)
            continue
        point = current.point()
        candidate = problem.on_bounds(point)
        primal, dual = certificates.errors(problem, candidate)
        if primal <= 1 and dual <= 1:
            return candidate
        if number > 1 and (direction := certificates.ray(problem, current.move)) is not None:
            return Unbounded(direction)
        current = Round(problem, point, _adjusted(penalty, primal), _adjusted(reach, dual), budget)
    return None


def _adjusted(strength: float, error: float) -> float:
    """More where it is needed, and less where not: strength also magnifies rounding errors."""
    if error > 1:
        return min(strength * _GROWTH, _LARGEST_PENALTY)
    return max(strength / _GROWTH, _GENTLE_PENALTY) if error < 0.01 else strength
