"""A programme's Karush-Kuhn-Tucker conditions, solved as a complementarity system.

Newton's method is indifferent to conditioning, and judges each condition by its own terms: the last
year of a discounted plan comes out as exactly as the first, though the objective cannot see it.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TypeVar

import numpy as np
from scipy import sparse

from geminate.runtime.domain import Domain
from geminate.runtime.formulation import Block, Equation, Floats, System, Term
from geminate.runtime.nonlinear.complementarity import partners
from geminate.runtime.nonlinear.curvature import Curvature, is_definite, small_steps
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.interior import solve_from_inside
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.matrix import irregular
from geminate.runtime.nonlinear.newton import Newton
from geminate.runtime.nonlinear.optimality import Optimum, projection, verify
from geminate.runtime.nonlinear.smooth import SmoothProblem, row_sizes
from geminate.runtime.nonlinear.structure import Structure
from geminate.runtime.sets import Codes, Labels

_POINT, _MULTIPLIERS = "point", "multipliers"
_Array = TypeVar("_Array")


class KKTSolver:
    """Each finite *end* of a constraint has a multiplier; an equality has one, of either sign."""

    def __init__(self, problem: SmoothProblem, curvature: Curvature) -> None:
        self._problem, self._curvature = problem, curvature
        lower, upper = problem.row_lower, problem.row_upper
        floors = np.flatnonzero(np.isfinite(lower))
        ceilings = np.flatnonzero(np.isfinite(upper) & (lower != upper))
        self._rows = np.concatenate([floors, ceilings])
        self._signs = np.repeat([1.0, -1.0], [len(floors), len(ceilings)])
        self._levels = np.concatenate([lower[floors], -upper[ceilings]])
        self._is_equality = (lower == upper)[self._rows]
        ends = np.arange(len(self._rows))
        shape = len(ends), len(lower) + 1
        self._to_ends = sparse.csr_array((self._signs, (ends, self._rows)), shape)
        self._values: dict[str, Floats] = {_MULTIPLIERS: np.zeros(0)}
        self.iterations = 0

    def solve(self, start: Floats) -> Optimum | None:
        """A strict local optimum, or None if Newton's method does not lead to one."""
        if not self._is_smooth(start):
            start = self._off_bounds(start)
            if not self._is_smooth(start):
                return None
        self._values[_POINT] = start
        multipliers, typical = self._guess_multipliers()
        first = np.concatenate([start, multipliers])
        model, jacobian = Evaluator(self._system()), Jacobian()
        jacobian.attach(model)
        model.move(first)
        sources = range(len(model.sources))
        if not (model.evaluate(sources) and jacobian.update(sources)):
            return None
        stage = Structure(jacobian, partners(model)).whole
        newton = Newton(stage, jacobian, np.concatenate([self._problem.typical, typical]), False)
        solution = newton.solve(first[stage.columns], limit=20 if stage.paired.size else 60)
        if solution is None and stage.paired.size and newton.best is not None:
            solution = solve_from_inside(newton, model, newton.best)
        optimum = solution and verify(self._problem, self._values[_POINT])
        self.iterations += newton.iterations
        self._problem.model.check_time()
        return replace(optimum, is_strict=True) if optimum and self._is_strict() else None

    def _is_smooth(self, point: Floats) -> bool:
        return self._problem.slopes(point) is not None and not self._problem.is_steep

    def _off_bounds(self, point: Floats) -> Floats:
        lower, upper = self._problem.model.lower, self._problem.model.upper
        margin = 0.01 * np.minimum(self._problem.scale(point), upper - lower)
        return np.clip(point, lower + margin, upper - margin)

    def _guess_multipliers(self) -> tuple[Floats, Floats]:
        """Those that best balance the gradient, and their orders of magnitude."""
        slopes, scale = self._slopes(), self._problem.scale(self._values[_POINT])
        scale = scale * self._problem.model.free
        sizes = row_sizes(slopes, scale)
        limits = sparse.diags_array(1 / sizes[self._rows]) @ self._to_ends @ slopes
        limits = limits @ sparse.diags_array(scale)
        gradient = slopes[[-1]].toarray()[0] * scale
        fitted = projection(limits, 1e-8)(np.append(gradient, np.zeros(len(self._rows))))
        fitted = fitted[len(scale) :]
        typical = np.maximum(np.abs(fitted), abs(limits) @ np.abs(gradient))
        typical = np.where(typical > 0, typical, sizes[-1])
        fitted = np.where(self._is_equality, fitted, np.maximum(fitted, 0.0))
        return fitted / sizes[self._rows], typical / sizes[self._rows]

    def _system(self) -> System:
        model = self._problem.model
        point = Block(_POINT, _numbered(model.unknowns.size), model.lower, model.upper)
        floors = np.where(self._is_equality, -np.inf, 0.0)
        multipliers = Block(_MULTIPLIERS, _numbered(len(self._rows)), floors)
        reads = _POINT, _MULTIPLIERS
        equations = [
            Equation(block, sides, partials, reads, perp=(block.name, block.domain.positions))
            for block, sides, partials in (
                (point, self._balance, self._balance_partials),
                (multipliers, self._ends, self._ends_partials),
            )
        ]
        assign, value = self._values.__setitem__, self._values.__getitem__
        return System(model.system.module, [point, multipliers], [], equations, assign, value)

    def _slopes(self) -> sparse.csr_array:
        """An infinite slope counts as undefined: Newton's steps would stick to it."""
        point = self._values[_POINT]
        return _defined(self._problem.slopes(point) if self._is_smooth(point) else None)

    def _weights(self) -> Floats:
        """Of each row in the Lagrangian."""
        weights: Floats = -(self._values[_MULTIPLIERS] @ self._to_ends)
        weights[-1] = 1.0
        return weights

    def _balance(self) -> tuple[Floats, Floats]:
        """The Lagrangian's gradient, as what raises it and what lowers it."""
        slopes, weights = self._slopes(), self._weights()
        net, gross = weights @ slopes, np.abs(weights) @ abs(slopes)
        return (gross + net) / 2, (gross - net) / 2

    def _balance_partials(self) -> list[Term]:
        curvature, limits = self._curvature, (self._to_ends @ self._slopes()).tocoo()
        entries = _defined(curvature.entries(self._values[_POINT], self._weights()))
        return [
            _term(_POINT, curvature.rows, _POINT, curvature.columns, entries),
            _term(_POINT, limits.col, _MULTIPLIERS, limits.row, -limits.data),
        ]

    def _ends(self) -> tuple[Floats, Floats]:
        return self._to_ends @ _defined(self._problem.values(self._values[_POINT])), self._levels

    def _ends_partials(self) -> list[Term]:
        limits = (self._to_ends @ self._slopes()).tocoo()
        return [_term(_MULTIPLIERS, limits.row, _POINT, limits.col, limits.data)]

    def _is_strict(self) -> bool:
        """The second-order sufficient condition. A limit that does not push counts as absent."""
        model, point, weights = self._problem.model, self._values[_POINT], self._weights()
        slopes, scale = self._slopes(), self._problem.scale(point, floor=1e-3)
        here = self._curvature.hessian(point, weights)
        if here is None:
            return False
        forces = np.abs(weights) @ abs(slopes) + abs(here) @ scale
        at_bound = (point == model.lower) | (point == model.upper)
        moving = model.free & ~(at_bound & (np.abs(weights @ slopes) > 1e-6 * forces))
        limits = self._to_ends @ slopes
        shares = abs(limits) @ (moving / np.where(forces > 0, forces, np.inf))
        pushing = self._is_equality | (self._values[_MULTIPLIERS] * shares > 1e-6)
        unit = sparse.diags_array(scale).tocsr()[:, moving]
        limits, sizes = limits[pushing] @ unit, (forces * scale)[moving]
        # Next to an inflection the curvature is positive, but only on one side.
        offset = 1e3 * small_steps(self._problem, point) * moving * irregular(len(point))
        for nearby in (point + offset, point - offset):
            nearby = model.confine(nearby, point, np.arange(len(point)))
            hessian = self._curvature.hessian(nearby, weights)
            if hessian is None or not is_definite(unit.T @ hessian @ unit, limits, sizes):
                return False
        return True


def _numbered(size: int) -> Domain:
    return Domain([Labels("", range(size))])


def _term(row_block: str, rows: Codes, column_block: str, columns: Codes, values: Floats) -> Term:
    return Term(row_block, rows, column_block, columns, values, values.shape, constant=False)


def _defined(found: _Array | None) -> _Array:
    if found is None:
        raise FloatingPointError
    return found
