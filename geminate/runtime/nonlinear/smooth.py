"""A nonlinear programme as plain functions of its unknowns, to be minimised."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_array

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.jacobian import Jacobian


class SmoothProblem:
    """Rows are the constraints and then the objective, negated if it is to be maximised."""

    def __init__(self, jacobian: Jacobian, typical: Floats) -> None:
        self.model = model = jacobian.model
        self._jacobian, self.typical = jacobian, typical
        self._sources = range(len(model.sources))
        self._columns = np.arange(model.unknowns.size)
        self.sign = -1.0 if model.system.maximize else 1.0
        self.row_lower: Floats = model.equations.gather("lower")[:-1]
        self.row_upper: Floats = model.equations.gather("upper")[:-1]
        self._slopes_at: Floats | None = None
        self.is_steep = False  # The last slopes hold a stand-in for an infinite one.

    def values(self, point: Floats) -> Floats | None:
        """None where a row is undefined."""
        self.model.check_time()
        self.model.move(point)
        if not self.model.evaluate(self._sources):
            return None
        values = self.model.left - self.model.right
        values[-1] *= self.sign
        return values if np.isfinite(values).all() else None

    def slopes(self, point: Floats) -> csr_array | None:
        """The Jacobian by the unknowns alone: the chain rule, multiplied out."""
        if self._slopes_at is not None and np.array_equal(point, self._slopes_at):
            return self._slopes
        jacobian = self._jacobian
        if self.values(point) is None or not jacobian.update(self._sources):
            return None
        if jacobian.is_opaque(self._sources):
            jacobian.difference(self._sources, self._columns, 1e-7 * self.scale(point))
        rows, columns = self.model.equations.size, len(point)
        negated = jacobian.rows == rows - 1
        values = np.where(negated, self.sign * jacobian.values, jacobian.values)
        partials = csr_array((values, (jacobian.rows, jacobian.columns)), shape=jacobian.shape)
        if self.model.inner.size:
            total = direct = partials[:, :columns]
            through = partials[:, columns:]
            for _ in range(self.model.depth):
                total = direct + through @ total[rows:]
            partials = total[:rows]
        self._slopes: csr_array = partials
        self._slopes_at, self.is_steep = point.copy(), jacobian.is_steep()
        return partials

    def scale(self, point: Floats, floor: float = 1.0) -> Floats:
        return np.maximum(np.abs(point), floor * self.typical)


def row_sizes(slopes: csr_array, scale: Floats) -> Floats:
    """By how much each row would change if each unknown did by its own size."""
    sizes = abs(slopes) @ scale
    return np.where(sizes > 0, sizes, 1.0)
