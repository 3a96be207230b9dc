"""Guesses at the constraints that bind, from penalties whose corners are rounded off.

Semismooth steps learn of only a few constraints at a time. Here every constraint always has the
weight `multiplier / slack`, and Mehrotra's predictor and corrector drive the weights apart in a
dozen steps, however many there are. A guess proves nothing: the rounds start from it.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty.algebra import NewtonSystem
from geminate.runtime.linear.penalty.budget import Budget
from geminate.runtime.linear.penalty.problem import Point, Problem

_STEPS, _GUESSES = 60, 4
_PENALTY = _LARGEST_REACH = 1e9
_DRIFT = 1e5  # Reach times gap: it keeps a column that may take any value from wandering off.
_COLD_MARGIN, _WARM_MARGIN = 1.0, 0.3
_CLEAR = 0.2  # The most that the predictor may shrink both of a pair, as a product of shares.


def guesses(problem: Problem, budget: Budget, start: Point | None) -> Iterator[Point]:
    """Ever better points, with multipliers only where they bind; none if there seems no optimum."""
    path = _Path(problem, start)
    first_gap, given = path.gap(), 0
    for _ in range(_STEPS):
        budget.spend()
        try:
            clear = path.advance()
        except np.linalg.LinAlgError:
            break
        if clear:
            yield path.point()
            given += 1
        if given == _GUESSES or not 1e-18 < path.gap() < 1e8 * first_gap:
            break
    if not given and path.gap() < 1e-8 * first_gap:
        yield path.point()


class _Path:
    """Each finite side of an inequality has a slack and a price, the two rows of `_pairs`."""

    def __init__(self, problem: Problem, start: Point | None) -> None:
        self._problem = problem
        self._equal = problem.lower == problem.upper
        bounds = np.stack((problem.upper, problem.lower))
        side, self._owners = np.nonzero(np.isfinite(bounds) & ~self._equal)
        self._signs, self._bounds = 1.0 - 2 * side, bounds[side, self._owners]
        self._levels = np.where(self._equal, problem.lower, 0.0)
        self._equation_weights = _PENALTY * self._equal
        self._x, y = start or problem.origin()
        self._equation_prices = y * self._equal
        slacks = self._signs * (self._bounds - problem.sides(self._x)[self._owners])
        margin = _WARM_MARGIN if start else _COLD_MARGIN
        slacks = np.abs(slacks) + margin
        prices = np.maximum(self._signs * y[self._owners], 0) + margin / np.maximum(slacks, 1)
        self._pairs = np.stack((slacks, prices))
        self._binding = prices > slacks

    def gap(self) -> float:
        return float(self._pairs[0] @ self._pairs[1]) / max(len(self._owners), 1)

    def point(self) -> Point:
        return Point(self._x, self._multipliers(self._pairs[1] * self._binding))

    def advance(self) -> bool:
        """Take a step, and tell whether it is now clear which constraints bind."""
        problem, owners, signs, pairs = self._problem, self._owners, self._signs, self._pairs
        slacks, prices = pairs
        sides, gradient, gap = problem.sides(self._x), problem.gradient(self._x), self.gap()
        room = signs * (self._bounds - sides[owners])
        stiffness = prices / (slacks + prices / _PENALTY)
        weights = self._by_constraint(stiffness) + self._equation_weights
        reach = _DRIFT / max(gap, _DRIFT / _LARGEST_REACH)
        system = NewtonSystem(problem, weights, reach, safe_pivot=0.0)
        pull = self._equation_weights * (sides - self._levels)
        # The system finds only the change in the multipliers, so its errors shrink with that.
        gradient = gradient + problem.forces(self._multipliers(prices))
        divisor = np.where(weights > 0, weights, 1.0)

        def direction(aim: Floats | float) -> tuple[Floats, Floats, Floats]:
            """Towards `slacks * prices = aim`."""
            resting = stiffness * (aim / prices - room)
            excess = (pull + self._by_constraint(signs * resting)) / divisor
            step, multipliers = system.solve(gradient, excess)
            change = np.empty_like(pairs)
            change[1] = resting + stiffness * signs * (multipliers / divisor - excess)[owners]
            change[0] = (aim - slacks * change[1]) / prices - slacks
            return step, multipliers, change

        predicted = direction(0.0)[2]
        falls = -predicted / pairs
        ahead = pairs + predicted / falls.max(axis=1, initial=1.0, keepdims=True)
        centring = (ahead[0] @ ahead[1] / (slacks @ prices)) ** 3
        step, multipliers, change = direction(centring * gap - predicted[0] * predicted[1])
        lengths = 0.999 / (-change / pairs).max(axis=1, initial=0.999, keepdims=True)
        if problem.hessian is not None:
            lengths[:] = lengths.min()
        self._x = self._x + lengths[0] * step
        self._equation_prices += lengths[1] * multipliers * self._equal
        self._pairs = pairs + lengths * change
        # Near the end the predictor takes one of each pair to 0 and leaves the other (Tapia).
        self._binding = falls[0] > falls[1]
        doubt = np.abs(falls[0] * falls[1]).max(initial=0)
        return bool(doubt < _CLEAR)

    def _multipliers(self, prices: Floats) -> Floats:
        return np.asarray(self._equation_prices + self._by_constraint(self._signs * prices))

    def _by_constraint(self, by_side: Floats) -> Floats:
        return np.bincount(self._owners, by_side, len(self._equal)).astype(float, copy=False)
