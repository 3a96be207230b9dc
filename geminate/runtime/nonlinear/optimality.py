"""Sharpens a near-optimum by Newton steps on its binding constraints, and verifies it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.krylov import gmres
from geminate.runtime.nonlinear.matrix import Operator, irregular
from geminate.runtime.nonlinear.smooth import SmoothProblem, row_sizes
from geminate.runtime.sets import Codes

_BINDING = 1e-6
_TIGHT = 1e-12
_FEASIBLE = 1e-9
_STATIONARY = 1e-6


@dataclass(frozen=True)
class Optimum:
    """A point that meets the Karush-Kuhn-Tucker conditions of the minimisation."""

    point: Floats
    objective: float
    objective_size: float
    duals: Floats
    reduced_costs: Floats
    is_strict: bool = False  # Its curvature shows that it is no saddle.


def verify(problem: SmoothProblem, point: Floats) -> Optimum | None:
    """The optimum at `point` itself, or None if it is none."""
    slopes, values = problem.slopes(point), problem.values(point)
    if slopes is None or values is None:
        return None
    reach = np.repeat([_FEASIBLE, 0.0], [len(problem.row_lower), len(point)])
    return _Conditions(problem, point, values, slopes, None, reach).optimum()


def refine(problem: SmoothProblem, point: Floats) -> Optimum | None:
    """The verified optimum near `point`, or None if there is none."""
    best, least = None, np.inf
    side: Codes | None = None  # For each limit: -1 or 1 if its lower or upper end binds, else 0.
    setbacks = 0
    for _ in range(60):
        slopes, values = problem.slopes(point), problem.values(point)
        if slopes is None or values is None:
            break
        here = _Conditions(problem, point, values, slopes, side)
        side, error = here.side, max(here.infeasibility, here.imbalance)
        setbacks += error > 0.9 * least
        if error < least:
            least = error
            best = here.optimum() or best
        if error <= _TIGHT or setbacks > (1 if best else 8):
            break
        point = here.step()
    return best


def projection(limits: sparse.csr_array, ridge: float) -> Operator:
    """Splits a vector into what the limits leave free, and then their multipliers."""
    corner = -ridge * sparse.eye_array(limits.shape[0])  # Limits may repeat each other.
    system = sparse.block_array([[sparse.eye_array(limits.shape[1]), limits.T], [limits, corner]])
    solve: Operator = splu(system.tocsc()).solve
    return solve


class _Conditions:
    """The conditions at one point, scaled. The *limits* are the constraints, then the bounds."""

    def __init__(
        self,
        problem: SmoothProblem,
        point: Floats,
        values: Floats,
        slopes: sparse.csr_array,
        side: Codes | None,
        reach: Floats | float = _BINDING,  # With no `side` yet, a limit this near binds.
    ) -> None:
        model = problem.model
        self._problem, self._point, self._objective = problem, point, float(values[-1])
        self._scale = problem.scale(point, floor=1e-3)
        self._sizes = np.concatenate([row_sizes(slopes, self._scale)[:-1], self._scale])
        levels = np.concatenate([values[:-1], point])
        lower = np.concatenate([problem.row_lower, model.lower])
        upper = np.concatenate([problem.row_upper, model.upper])
        above, below = (levels - lower) / self._sizes, (upper - levels) / self._sizes
        nearer = np.where(above <= below, -1, 1)
        slack = np.minimum(above, below)
        if side is None:
            side = nearer * (slack <= reach)
        self.side = np.where((slack < -_TIGHT) | (lower == upper), nearer, side)

        self._slopes = slopes
        limits = sparse.vstack([slopes[:-1], sparse.eye_array(len(point))], format="csr")
        self._limits = (
            sparse.diags_array(1 / self._sizes) @ limits @ sparse.diags_array(self._scale)
        )
        gradient = slopes[[-1]].toarray()[0] * self._scale
        self._find_multipliers(gradient, either_sign=lower == upper)

        self._gaps = np.where(self.side < 0, -above, below)[self._binding]
        self.infeasibility = float(np.abs(self._gaps).max(initial=-slack.min(initial=0.0)))
        self._unbalanced = gradient - self._limits.T @ self._multipliers
        # At a free optimum the gradient vanishes, so curvature has to give the scale. Over a wide
        # step, an infinite slope, as of sqrt(x) at 0, cannot pass for a curvature that excuses it.
        inside = self.side[len(problem.row_lower) :] == 0
        bent = self._bend(irregular(len(point)) * inside, width=1e-3)
        self._size = float(np.abs([gradient, bent])[:, inside].max(initial=1e-300))
        # One sharply curved unknown must not excuse the others.
        shared = np.abs(gradient[inside]).max(initial=1e-3 * self._size)
        errors = np.abs(self._unbalanced) / np.maximum(np.abs(bent), shared)
        self.imbalance = float(errors[inside].max(initial=0.0))

    def _find_multipliers(self, gradient: Floats, either_sign: Codes) -> None:
        """Least squares, releasing the limits that would have to pull instead of push."""
        count = len(gradient)
        while True:
            self._binding = np.flatnonzero(self.side)
            self._active = self._limits[self._binding]
            self._project = projection(self._active, 1e-13)
            self._multipliers = np.zeros(len(self.side))
            for _ in range(2):
                left = gradient - self._limits.T @ self._multipliers
                found = self._project(np.concatenate([left, np.zeros(len(self._binding))]))
                self._multipliers[self._binding] += found[count:]
            pull = self._multipliers * self.side * ~either_sign
            worst = pull.max(initial=0.0)
            if worst <= 1e-11 * np.abs(gradient).max(initial=0.0):
                return
            self.side[pull >= 0.5 * worst] = 0

    def _bend(self, direction: Floats, width: float = 1e-7) -> Floats:
        """The Lagrangian's Hessian times a direction, as a difference of exact gradients."""
        length, model = np.abs(direction).max(initial=0.0), self._problem.model
        rows = len(self._problem.row_lower)
        weights = np.append(-self._multipliers[:rows] / self._sizes[:rows], 1.0)
        halfway = (self._point + model.lower) / 2, (self._point + model.upper) / 2
        for step in (width, -width) if length else ():
            moved = np.clip(self._point + step / length * direction * self._scale, *halfway)
            if (slopes := self._problem.slopes(moved)) is not None:
                change = weights @ (slopes - self._slopes)
                return np.asarray(change * self._scale * length / step)
        return np.zeros(len(direction))

    def step(self) -> Floats:
        count, model = len(self._point), self._problem.model

        def multiply(vector: Floats) -> Floats:
            move, change = vector[:count], vector[count:]
            bent = self._bend(move) / self._size + 1e-9 * move
            return np.concatenate([bent + self._active.T @ change, self._active @ move])

        right = np.concatenate([-self._unbalanced / self._size, self._gaps])
        found = gmres(multiply, self._project, right, 1e-3, limit=min(len(right) + 2, 200))
        if found is None:  # At least restore the binding limits.
            found = self._project(np.concatenate([np.zeros(count), self._gaps]))
        move = found[:count] / np.abs(found[:count]).max(initial=1.0)
        point = self._at_bounds(self._point + move * self._scale)
        return model.confine(point, self._point, np.arange(count))

    def _at_bounds(self, point: Floats) -> Floats:
        model, side = self._problem.model, self.side[len(self._problem.row_lower) :]
        return np.where(side < 0, model.lower, np.where(side > 0, model.upper, point))

    def optimum(self) -> Optimum | None:
        if not (self.infeasibility <= _FEASIBLE and self.imbalance <= _STATIONARY):
            return None
        rows, multipliers = len(self._problem.row_lower), self._multipliers / self._sizes
        point = self._at_bounds(self._point)
        if self._problem.values(point) is None:
            point = self._point
        return Optimum(point, self._objective, self._size, multipliers[:rows], multipliers[rows:])
