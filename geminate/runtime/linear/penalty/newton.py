"""One round of the method: semismooth Newton steps on the proximal augmented Lagrangian.

Around the point (x, y), a round minimises over the move d

    objective(x + d) + |d|^2 / (2 reach) + penalty * |excess|^2 / 2,

where `excess` is how far `sides(x + d) + y / penalty` lies outside its bounds. The new multipliers
are `penalty * excess`. All is reckoned from x, so rounding errors shrink with the moves.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty.algebra import NewtonSystem
from geminate.runtime.linear.penalty.budget import Budget
from geminate.runtime.linear.penalty.problem import Point, Problem

_MOST_STEPS = 60
_SAFE_PIVOT = 1e-11  # Times the penalty.
_OUTWARD = np.array([[1.0], [-1.0]])


class Round:
    def __init__(
        self, problem: Problem, centre: Point, penalty: float, reach: float, budget: Budget
    ) -> None:
        self._budget = budget
        self.centre = x, y = centre
        self._problem, self.penalty, self.reach = problem, penalty, reach
        self._unequal = problem.lower != problem.upper
        self._gradient = problem.gradient(x)
        sides, shift = problem.sides(x), y / penalty
        # How far each constraint is above its upper bound, and above its lower bound.
        self._over = np.stack((sides - problem.upper + shift, sides - problem.lower + shift))
        self.move = np.zeros(len(x))
        self.finished = False

    def point(self) -> Point:
        return Point(self.centre.x + self.move, self.penalty * self._excess())

    def jump(self) -> None:
        """Step as if just the constraints with a multiplier bound, which may finish the round."""
        y = self.centre.y
        active = (y != 0) | ~self._unequal
        step = self._direction(active, np.where(active, np.where(y > 0, *self._over), 0.0))
        self._advance(step, self._problem.sides(step), self._curving(step))
        self.finished = not ((np.sign(self._excess()) != np.sign(y)) & self._unequal).any()

    def finish(self) -> None:
        for _ in range(_MOST_STEPS):
            if self.finished:
                break
            self.finished = self._step()

    def _step(self) -> bool:
        """Take one Newton step, and tell whether it reached the minimum."""
        excess = self._excess()
        active = (excess != 0) | ~self._unequal
        step = self._direction(active, excess)
        change, curving = self._problem.sides(step), self._curving(step)
        curvature = step @ curving / self.penalty + (change * active) @ change
        if not curvature > 0:
            return True
        length = self._line_search(change, curvature)
        self._advance(length * step, length * change, length * curving)
        return abs(length - 1) < 1e-12 and np.array_equal(excess != 0, self._excess() != 0)

    def _excess(self) -> Floats:
        excess: Floats = np.maximum(self._over[0], np.minimum(self._over[1], 0.0))
        return excess

    def _curving(self, step: Floats) -> Floats:
        """How the gradient of all but the penalties changes over a step."""
        hessian = self._problem.hessian
        return step / self.reach if hessian is None else step / self.reach + hessian @ step

    def _advance(self, step: Floats, change: Floats, curving: Floats) -> None:
        self.move += step
        self._over += change
        self._gradient = self._gradient + curving

    def _direction(self, active: NDArray[np.bool_], excess: Floats) -> Floats:
        self._budget.spend()
        weights, safe_pivot = np.where(active, self.penalty, 0.0), _SAFE_PIVOT * self.penalty
        system = NewtonSystem(self._problem, weights, self.reach, safe_pivot)
        # Moving the known multipliers to the gradient leaves the step as it is, but the system
        # then has only their change to find, and its errors shrink with that.
        known = self.centre.y * active
        gradient = self._gradient + self._problem.forces(known)
        return system.solve(gradient, excess - known / self.penalty)[0]

    def _line_search(self, change: Floats, curvature: float) -> float:
        """The exact minimum along a Newton step, on which the slope is piecewise linear.

        The slope starts at `-curvature`, and bends wherever a constraint crosses a bound.
        """
        outside = self._over * _OUTWARD > 0
        approaching = (change * _OUTWARD > 0) != outside
        crossing = approaching & (change != 0) & self._unequal & np.isfinite(self._over)
        rates = change[crossing.nonzero()[1]]
        times = -self._over[crossing] / rates
        bends = np.where(outside[crossing], -rates, rates) * rates
        order = times.argsort()
        times, bends = times[order], bends[order]
        rises = np.concatenate(([curvature], bends)).cumsum()
        offsets = np.concatenate(([curvature], bends * times)).cumsum()
        past = rises[:-1] * times >= offsets[:-1]
        piece = past.argmax() if past.any() else len(times)
        return float(offsets[piece] / rises[piece]) if rises[piece] > 0 else 1.0
