"""A stage's equations at one point: their residuals, their scales, and how far from solved."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.complementarity import reachable_bounds, reformulate
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.matrix import Matrix
from geminate.runtime.nonlinear.stage import Stage
from geminate.runtime.sets import Codes

_TINY = 1e-150


class Iterate:
    """Made where the model has just been evaluated; valid until the Jacobian is next updated.

    `ceiling` limits the size that a row's terms may be credited with: near a pole, slopes would
    make any residual look small.
    """

    def __init__(
        self, stage: Stage, jacobian: Jacobian, typical: Floats, excess: Floats, ceiling: Floats
    ) -> None:
        model = jacobian.model
        self._stage, self._jacobian, self._model = stage, jacobian, model
        self._typical, self._ceiling = typical, ceiling
        self._all_unknowns = model.point.copy()
        self._inner_sizes = np.abs(model.inner_values)
        self.point = model.point[stage.columns]
        self.excess = excess
        self.sides = np.maximum(np.abs(model.left[stage.rows]), np.abs(model.right[stage.rows]))
        self._scales = np.maximum(np.abs(model.point), typical)
        self.scale = self._scales[stage.columns]
        self._known_sizes: dict[float, Floats] = {}

    @cached_property
    def _bounds(self) -> tuple[Floats, Floats]:
        return reachable_bounds(self._model, self._stage.partners)

    def _sizes(self, floor: float) -> Floats:
        """The size of each row's terms, taking no unknown as under `floor` of its typical size."""
        if floor in self._known_sizes:
            return self._known_sizes[floor]
        unknowns = np.maximum(np.abs(self._all_unknowns), floor * self._typical)
        sizes: Floats = self._jacobian.sizes(unknowns, self._inner_sizes)[self._stage.all_rows]
        outer = sizes[: len(self.sides)]
        np.maximum(outer, self.sides, out=outer)
        self._known_sizes[floor] = sizes
        return sizes

    @cached_property
    def _row_sizes(self) -> Floats:
        sizes = self._sizes(1.0)
        return np.where(sizes > _TINY, sizes, 1.0)

    @property
    def size(self) -> Floats:
        return self._row_sizes[: len(self.sides)]

    def errors(self, floor: float) -> Floats:
        """Each residual as a share of the size of its equation's terms."""
        sizes = np.minimum(self._sizes(floor)[: len(self.sides)], self._ceiling)
        errors = self.excess / np.maximum(sizes, _TINY)
        if self._stage.paired.size:
            above, below = self._gaps(self._all_unknowns)
            errors[self._stage.paired] = np.clip(errors[self._stage.paired], -below, above)
        return np.abs(errors)

    def _gaps(self, unknowns: Floats) -> tuple[Floats, Floats]:
        partners, (lower, upper) = self._stage.partners, self._bounds
        values, scale = unknowns[partners], self._scales[partners]
        return (values - lower) / scale, (upper - values) / scale

    def residual(self, excess: Floats, unknowns: Floats) -> Floats:
        """What Newton's method drives to zero, at any point but in this one's scales."""
        scaled, paired = excess / self.size, self._stage.paired
        if paired.size:
            scaled[paired] = reformulate(scaled[paired], *self._gaps(unknowns))[0]
        return scaled

    @cached_property
    def own_residual(self) -> Floats:
        return self.residual(self.excess, self._all_unknowns)

    @cached_property
    def matrix(self) -> Matrix:
        stage, row_scale = self._stage, 1 / self._row_sizes
        by_partner = np.zeros(0)
        if stage.paired.size:
            excess = (self.excess / self.size)[stage.paired]
            _, by_excess, by_partner = reformulate(excess, *self._gaps(self._all_unknowns))
            row_scale[stage.paired] *= by_excess
        return self._scaled(row_scale, by_partner[stage.own_partner])

    def _scaled(self, row_scale: Floats, by_partner: Floats) -> Matrix:
        column_scale = np.concatenate([self.scale, self._row_sizes[len(self.sides) :]])
        return self._stage.matrix(self._jacobian, row_scale, column_scale, by_partner)

    def solve_with_diagonal(self, right: Floats, diagonal: Floats) -> Floats | None:
        """Solve with the plain Jacobian, plus `diagonal` where a row meets its `perp` unknown."""
        stage, row_scale = self._stage, 1 / self._row_sizes
        rows = stage.paired[stage.own_partner]
        diagonal = diagonal * self.scale[stage.partner_places]
        row_scale[rows] = 1 / (self.size[rows] + diagonal)
        matrix = self._scaled(row_scale, diagonal * row_scale[rows])
        step = matrix.solve(right * row_scale[: len(right)], 1e-10)
        return None if step is None else step * self.scale

    def reach(self, step: Floats) -> Floats:
        """By how much a step would move the terms of each equation."""
        moves = np.zeros(len(self._all_unknowns))
        moves[self._stage.columns] = np.abs(step)
        return self._jacobian.sizes(moves)[self._stage.rows]

    def settled(self) -> Floats:
        """The point, with each unknown that a slack condition holds at a bound exactly there."""
        stage, point = self._stage, self.point.copy()
        if stage.paired.size:
            excess, (lower, upper) = (self.excess / self.size)[stage.paired], self._bounds
            above, below = self._gaps(self._all_unknowns)
            values = np.where(excess > above, lower, self._all_unknowns[stage.partners])
            values = np.where(-excess > below, upper, values)
            point[stage.partner_places] = values[stage.own_partner]
        return point

    def vanished(self) -> Codes:
        """Which equations have no terms left, as their unknowns are at zero."""
        return self._sizes(0.0)[: len(self.sides)] <= 1e-12 * self.size

    def on_strict_bound(self) -> Codes:
        """Which unknowns differ from a bound that they may not reach by rounding alone."""
        model, columns = self._model, self._stage.columns
        margin = 1e-12 * np.abs(self.point) + 1e10 * _TINY
        low = model.strict_lower[columns] & (self.point - model.lower[columns] <= margin)
        high = model.strict_upper[columns] & (model.upper[columns] - self.point <= margin)
        return np.asarray(low | high)
