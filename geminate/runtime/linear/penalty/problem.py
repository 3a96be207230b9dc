"""The problem as the method sees it, and a point with its multipliers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from geminate.runtime.formulation import Floats

_MOST_DENSE_ROWS = 6000
_DENSE_ADVANTAGE = 300  # LAPACK's speed over SuperLU's, times the fill that pivoting adds.


class Point(NamedTuple):
    x: Floats
    y: Floats  # By constraint: positive on an upper bound, negative on a lower one.


@dataclass
class Problem:
    """Minimise `cost . x + x' hessian x / 2` subject to `lower <= sides(x) <= upper`.

    The constraints are the rows, then the bounds of the columns. `entries` and `hessian` are NumPy
    arrays if the problem is small, and SciPy's sparse arrays if not.
    """

    cost: Floats
    hessian: Any  # None for an LP.
    entries: Any
    lower: Floats
    upper: Floats
    units: Floats  # What 1 is worth in the model, for each constraint.
    objective_unit: float  # Likewise; negative for a maximisation.

    @property
    def row_count(self) -> int:
        return len(self.lower) - len(self.cost)

    @property
    def is_dense(self) -> bool:
        return isinstance(self.entries, np.ndarray)

    @cached_property
    def fills_in(self) -> bool:
        """Whether sparse factors would be so full that dense ones are quicker."""
        from scipy.sparse import bmat, diags
        from scipy.sparse.linalg import splu

        if self.row_count > _MOST_DENSE_ROWS:
            return False
        links = abs(bmat([[self.hessian, self.entries.T], [self.entries, None]]))
        dominant = (links + diags(1 + links @ np.ones(len(self.lower)))).tocsc()
        factors = splu(dominant, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        work = (np.diff(factors.L.indptr).astype(float) ** 2).sum()
        return bool(work * _DENSE_ADVANTAGE > self.row_count**3)

    def sides(self, x: Floats) -> Floats:
        return np.concatenate((self.entries @ x, x))

    def forces(self, multipliers: Floats) -> Floats:
        """The transpose of `sides`."""
        rows = self.row_count
        return np.asarray(multipliers[:rows] @ self.entries + multipliers[rows:])

    def gradient(self, x: Floats) -> Floats:
        return self.cost if self.hessian is None else self.cost + self.hessian @ x

    def origin(self) -> Point:
        return self.on_bounds(Point(np.zeros(len(self.cost)), np.zeros(len(self.lower))))

    def targets(self, point: Point) -> Floats:
        """Where each side should be: inside its bounds, and on the one that has a multiplier."""
        inside = np.minimum(np.maximum(self.sides(point.x), self.lower), self.upper)
        return np.where(point.y > 0, self.upper, np.where(point.y < 0, self.lower, inside))

    def on_bounds(self, point: Point) -> Point:
        return Point(self.targets(point)[self.row_count :], point.y)
