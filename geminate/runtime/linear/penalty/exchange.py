"""A guess at an LP's optimum, by exchanging one binding constraint at a time for another.

From one period to the next only a few change, and an exchange costs a rank-one update where a
Newton step costs a factorisation. These are the steps of the dual and the primal simplex method,
without their safeguards: a guess proves nothing, and may be given up.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import blas, lapack

from geminate.runtime.formulation import Floats
from geminate.runtime.linear.penalty.budget import Budget
from geminate.runtime.linear.penalty.problem import Point, Problem

Held = NDArray[np.bool_]  # By constraint: as many as there are columns, which fix a corner.

_MOST_EXCHANGES = 100  # About the cost of a solve by Newton steps.
_SLACK, _SMALLEST_PIVOT = 1e-11, 1e-9


def corner_near(problem: Problem, point: Point) -> Held:
    """Independent constraints: first those with a multiplier, then others that are on a bound."""
    m, sides = problem.row_count, problem.sides(point.x)
    room = np.minimum(sides - problem.lower, problem.upper - sides)
    looseness = np.where(point.y != 0, 1e-8, room.clip(1e-4, 1.0))
    held = np.ones(len(sides), bool)
    if m:
        order = lapack.dgeqp3(np.hstack((np.eye(m), problem.entries)) * looseness)[1]
        held[order[:m] - 1] = False
    return held


def exchanged(
    problem: Problem, budget: Budget, held: Held, multipliers: Floats
) -> tuple[Point, Held] | None:
    """The best corner, from one that is held on the sides which the multipliers show."""
    budget.spend()
    try:
        tableau = _Tableau(problem, held, multipliers)
    except np.linalg.LinAlgError:
        return None
    for _ in range(_MOST_EXCHANGES):
        if not (tableau.mend_a_violation() or tableau.lower_the_cost()):
            return tableau.corner() if tableau.sound else None
        budget.spend()
    return None


class _Tableau:
    """The loose constraints' sides, as linear functions of the held ones'.

    Two more rows give the cost: the true one, and one bent so that the first corner is the best.
    """

    def __init__(self, problem: Problem, held: Held, multipliers: Floats) -> None:
        m, n = problem.entries.shape
        self._lower, self._upper = problem.lower, problem.upper
        rows, columns = held[:m].nonzero()[0], (~held[m:]).nonzero()[0]
        self._loose, self._held = np.arange(m), np.arange(m, m + n)
        self._loose[rows], self._held[columns] = columns + m, rows
        self._table = _swapped(np.vstack((problem.entries, *[problem.cost] * 2)), rows, columns)
        self._rates, self._cost, self._bent_cost = self._table[:m], *self._table[m:]

        lower, upper = self._lower[self._held], self._upper[self._held]
        on_upper = np.isfinite(upper) & ((multipliers[self._held] > 0) | np.isinf(lower))
        self._at = np.where(on_upper, upper, np.where(np.isfinite(lower), lower, 0.0))
        self._may_rise, self._may_fall = self._at < upper, self._at > lower
        bent = self._gains(self._cost) > 0
        self._bent_cost[bent] *= (1.0 * self._may_rise * self._may_fall - 1)[bent]
        self._improving = False
        self.sound = True  # False once a step has found no way on.

    def corner(self) -> tuple[Point, Held]:
        sides, y = np.zeros((2, len(self._lower)))
        sides[self._held], sides[self._loose] = self._at, self._rates @ self._at
        y[self._held] = -self._cost * (self._gains(self._cost) <= 0)
        held = np.ones(len(y), bool)
        held[self._loose] = False
        return Point(sides[len(self._loose) :], y), held

    def mend_a_violation(self) -> bool:
        """Hold the most violated constraint, and free the one that the bent cost misses least."""
        if self._improving or not len(self._loose):
            return False
        sides = self._rates @ self._at
        targets = np.minimum(np.maximum(sides, self._lower[self._loose]), self._upper[self._loose])
        shortfalls = targets - sides
        row = int(np.abs(shortfalls).argmax())
        if abs(shortfalls[row]) <= _SLACK * (1 + abs(sides[row])):
            self._improving = True
            return False
        help_given = self._gains(self._rates[row] * -np.sign(shortfalls[row]))
        column = _first_reached(np.abs(self._bent_cost), help_given)[0]
        if column is None:
            self.sound = False
        else:
            self._exchange(row, column, targets[row])
        return self.sound

    def lower_the_cost(self) -> bool:
        """Free the held constraint that gains most, and hold the first one that is then met."""
        gains = self._gains(self._cost)
        column = int(gains.argmax())
        if not self.sound or gains[column] <= _SLACK / 100:
            return False
        rising, freed = self._cost[column] < 0, self._held[column]
        sides, rates = self._rates @ self._at, self._rates[:, column] * (1 if rising else -1)
        bounds = np.where(rates > 0, self._upper[self._loose], self._lower[self._loose])
        row, distance = _first_reached(np.abs(bounds - sides), np.abs(rates))
        far_side = (self._upper if rising else self._lower)[freed]
        if abs(far_side - self._at[column]) < distance:
            self._hold(column, far_side)
        elif row is None:
            self.sound = False
        else:
            self._exchange(row, column, bounds[row])
        return self.sound

    def _gains(self, slopes: Floats) -> Floats:
        """How fast a function with these slopes falls as each held constraint is freed."""
        return np.maximum(-slopes * self._may_rise, slopes * self._may_fall)

    def _exchange(self, row: int, column: int, bound: float) -> None:
        table = self._table
        pivot = table[row, column]
        across, down = table[row] / -pivot, table[:, column].copy()
        across[column] = 1 / pivot
        table[:, column] = 0
        blas.dger(1.0, across, down, a=table.T, overwrite_a=1)
        table[row] = across
        self._loose[row], self._held[column] = self._held[column], self._loose[row]
        self._hold(column, bound)

    def _hold(self, column: int, bound: float) -> None:
        constraint = self._held[column]
        self._at[column] = bound
        self._may_rise[column] = bound < self._upper[constraint]
        self._may_fall[column] = bound > self._lower[constraint]


def _swapped(table: Floats, rows: NDArray[np.intp], columns: NDArray[np.intp]) -> Floats:
    """The table after these rows have been solved for these columns, all at once."""
    if not len(rows):
        return table
    right, leaving = -table[rows], table[:, columns]
    right[:, columns] = np.eye(len(rows))
    factors, pivots, singular = lapack.dgetrf(leaving[rows])
    if singular:
        raise np.linalg.LinAlgError
    solved = lapack.dgetri(factors, pivots)[0] @ right  # Quicker than solving, at this size.
    table[:, columns] = 0
    table += leaving @ solved
    table[rows] = solved
    return table


def _first_reached(room: Floats, speeds: Floats) -> tuple[int | None, float]:
    """Which uses up its room first, and when. Of near ties the fastest is the safest pivot."""
    moving = (speeds > _SMALLEST_PIVOT).nonzero()[0]
    room, speeds = room[moving], speeds[moving]
    when = float(((room + _SLACK / 100) / speeds).min(initial=np.inf))
    if not when < np.inf:
        return None, np.inf
    return int(moving[(speeds * (room / speeds <= when)).argmax()]), when
