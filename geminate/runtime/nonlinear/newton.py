"""Damped, semismooth Newton iteration on one stage, with continuation for large shocks."""

from __future__ import annotations

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.iterate import Iterate
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.stage import Stage
from geminate.runtime.sets import Codes

# Residuals are shares of the size of their equation's terms. The iteration aims at TIGHT, and
# settles for ACCEPTED once rounding stops its progress.
TIGHT = 1e-13
ACCEPTED = 1e-9
# The least share of its typical size that an unknown counts with, in those two tests.
_TIGHT_FLOOR = 1e-8
ACCEPTED_FLOOR = 1e-3

_ITERATIONS = 100
_PATIENCE = 8  # Steps in a row that gain next to nothing.
_DIFFERENCES = (1e-7, -1e-7, 1e-4, 1e-2, -1e-2, 0.3, -0.3)  # Wider ones see past kinks and flats.


class Newton:
    def __init__(self, stage: Stage, jacobian: Jacobian, typical: Floats, lenient: bool) -> None:
        self.stage, self._jacobian, self._model = stage, jacobian, jacobian.model
        self._typical, self._lenient = typical, lenient
        self.sources = self._model.sources_of(stage.rows)
        self._opaque = jacobian.is_opaque(self.sources)
        self.iterations = 0
        self.best: Floats | None = None  # The point that came nearest, for a diagnosis.
        self._best_distance = np.inf
        self._first: Iterate | None = None  # Its scales make distances comparable.
        self._shift: Floats | float = 0.0
        self._peak: Floats | None = None  # The largest that each row's terms are known to be.
        self._heading = np.ones(len(stage.columns))
        self._damping = 1e-3
        self._last_step: tuple[Iterate, float] | None = None  # From where, and how far.

    def excess(self, point: Floats) -> Floats | None:
        """Left less right of each equation; None where one is undefined."""
        model, rows = self._model, self.stage.rows
        model.move(point, self.stage.columns)
        if not model.evaluate(self.sources, self._lenient):
            return None
        excess = model.left[rows] - model.right[rows] - self._shift
        return excess if np.isfinite(excess).all() else None

    def visit(
        self, point: Floats, difference: float | None = _DIFFERENCES[0], linearise: bool = True
    ) -> Iterate | None:
        """Evaluate and linearise. With no `difference`, opaque steps keep their last slopes."""
        excess = self.excess(point)
        if excess is None or (linearise and not self._jacobian.update(self.sources)):
            return None
        if self._opaque and difference is not None:
            scale = np.maximum(np.abs(point), self._typical[self.stage.columns])
            steps = difference * scale * self._heading
            self._jacobian.difference(self.sources, self.stage.columns, steps)
        self.stage.select(self._jacobian)
        ceiling = np.full(len(excess), np.inf)
        if self._peak is not None and not self.stage.is_linear:
            ceiling = 1e4 * self._peak
        here = Iterate(self.stage, self._jacobian, self._typical, excess, ceiling)
        self._peak = here.size if self._peak is None else np.maximum(self._peak, here.sides)
        return here

    def solve(self, start: Floats, goal: float = TIGHT, limit: int = _ITERATIONS) -> Iterate | None:
        """Iterate from `start`; the solution, or None if none was reached."""
        here, last_error, idle = self.visit(start), np.inf, 0
        outdated, self._last_step = False, None
        for count in range(limit):
            if here is None or idle > _PATIENCE:
                break
            self._model.check_time()
            error = here.errors(1.0).max()
            if error <= max(goal, ACCEPTED):  # Only now can the stricter measure decide anything.
                error = here.errors(_TIGHT_FLOOR).max()
            self._note(here)
            if error <= goal or (error > last_error / 2 and self._is_acceptable(here)):
                settled = here.settled()
                if np.array_equal(settled, here.point):
                    return None if here.on_strict_bound().any() else here
                here, self._last_step = self.visit(settled, None), None
                continue
            if outdated or (self._opaque and count):
                here = self.visit(here.point) or here
            self.iterations += not self.stage.is_linear
            point, gain = self._advance(here, error, cautious=idle > _PATIENCE // 2)
            if gain == 0 and not self._is_acceptable(here):
                break
            self._heading = np.where(point < here.point, -1.0, 1.0)
            idle = idle + 1 if gain < 0.01 else 0
            moved = np.abs(point - here.point)
            # After what is likely the last step, the old slopes serve to measure the terms.
            outdated = self.stage.is_linear or (moved <= 1e-6 * np.abs(point)).all()
            length = 0.0 if self.stage.is_linear else (moved / here.scale).max()
            self._last_step = (here, length) if outdated and not self._opaque else None
            here, last_error = self.visit(point, None, linearise=not outdated), error
        return None

    def _is_acceptable(self, here: Iterate) -> bool:
        return bool(here.errors(ACCEPTED_FLOOR).max() <= ACCEPTED)

    def _note(self, here: Iterate) -> None:
        if np.ndim(self._shift) == 0:
            self._first = self._first or here
            residual = self._first.residual(here.excess, self._model.point)
            distance = float(residual @ residual)
            if self.best is None or distance < self._best_distance:
                self.best, self._best_distance = here.point, distance

    def _advance(self, here: Iterate, error: float, cautious: bool) -> tuple[Floats, float]:
        """The next point, and the share of the squared residuals that it removes."""
        found = here.point, 0.0
        for difference in _DIFFERENCES[1:] if self._opaque else ():
            found = self._newton_step(here, error)
            if found[1] > 0.01 or error <= ACCEPTED:
                return found
            here = self.visit(here.point, difference) or here
        if self._opaque:
            here = self.visit(here.point) or here
        if not cautious:
            found = self._newton_step(here, error)
        if found[1] > 1e-4 or self._is_acceptable(here):
            return found
        return max(found, self._damped_step(here), key=lambda step: step[1])

    def _newton_step(self, here: Iterate, error: float) -> tuple[Floats, float]:
        # An iterative solve need be no more exact than the step that it serves.
        tolerance = 1e-12 if self.stage.is_linear else min(1e-3, max(error, 0.01 * TIGHT / error))
        step = here.matrix.solve(-here.own_residual, tolerance)
        if step is None or (np.abs(step).max() > 1e4 and here.matrix.dependencies()):
            return here.point, 0.0
        return self._search(here, step * here.scale, trials=1 if error <= ACCEPTED else 30)

    def _search(self, here: Iterate, step: Floats, trials: int) -> tuple[Floats, float]:
        """Shorten the step of each group until its residuals fall."""
        stage = self.stage
        # An equation whose terms the step multiplies is judged by what they will be.
        reach = 0.0 if (np.abs(step) <= here.scale).all() else here.reach(step)
        weights = here.size / np.maximum(here.size, reach)
        before = np.bincount(stage.row_group, (weights * here.own_residual) ** 2)
        lengths, done = np.ones(stage.groups), np.zeros(stage.groups, bool)
        best, total = (here.point, 0.0), max(before.sum(), 1e-300)
        for _ in range(trials):
            trial = here.point + lengths[stage.column_group] * step
            trial = self._model.confine(trial, here.point, stage.columns)
            excess = self.excess(trial)
            if excess is None:
                lengths[~done] *= 0.3
                continue
            residual = weights * here.residual(excess, self._model.point)
            after = np.bincount(stage.row_group, residual**2)
            done = after <= np.maximum((1 - 1e-4 * lengths) * before, TIGHT**2)
            if done.any():
                gain = max(float((before - after)[done].sum() / total), 1e-12)
                best = np.where(done[stage.column_group], trial, here.point), gain
            if done.all():
                break
            # The least of the parabola through what is known, within reason.
            least = lengths * before / (after - (1 - 2 * lengths) * before)
            lengths[~done] *= np.clip(np.nan_to_num(least[~done]), 0.1, 0.5)
        assert self._peak is not None
        self._peak = np.maximum(self._peak, reach * (lengths * done)[stage.row_group])
        return best

    def _damped_step(self, here: Iterate) -> tuple[Floats, float]:
        """A Levenberg-Marquardt step, for where the Jacobian is singular or misleads."""
        model, columns, residual = self._model, self.stage.columns, here.own_residual
        before = float(residual @ residual)
        self._damping = min(self._damping, 1.0)
        for _ in range(12):
            damping = max(self._damping * before**0.25, 1e-9)
            held = np.zeros(len(columns), bool)
            for _ in range(4):
                step = here.matrix.damped_solve(-residual, damping, held)
                if step is None:
                    return here.point, 0.0
                blocked = self._blocked(here.point, step) & ~held
                if not blocked.any():
                    break
                held |= blocked
            assert step is not None
            trial = self._stepped(here, step)
            excess = self.excess(trial)
            if excess is not None:
                after = np.sum(here.residual(excess, model.point) ** 2)
                if after < (1 - 1e-9) * before:
                    self._damping /= 3
                    return trial, float(1 - after / before)
            self._damping *= 4
        return here.point, 0.0

    def _blocked(self, point: Floats, step: Floats) -> Codes:
        model, columns = self._model, self.stage.columns
        return np.where(step < 0, point <= model.lower[columns], point >= model.upper[columns])

    def solve_in_steps(self, start: Floats) -> Iterate | None:
        """Continuation: offset the equations so that `start` solves them, and withdraw the offset
        by degrees. From a last solution, that applies the shock in steps."""
        offset = self.excess(start)
        if offset is None:
            return None
        point, left, stride = start, 1.0, 0.25
        for _ in range(40):
            stride = min(stride, left)
            final = stride == left
            self._shift = 0.0 if final else (left - stride) * offset
            reached = self.solve(point, goal=TIGHT if final else 1e-6, limit=15)
            self._shift = 0.0
            if reached is None:
                stride /= 4
                if stride < 1e-3 * left:
                    break
            elif final:
                return reached
            else:
                point, left, stride = reached.point, left - stride, 2 * stride
        return None

    def solve_undamped(self, start: Floats) -> Iterate | None:
        """Full steps can leap out of a hollow of the residuals, where damped ones are trapped."""
        here = self.visit(start)
        for _ in range(_ITERATIONS // 2):
            step = None if here is None else here.matrix.solve(-here.own_residual, 1e-6)
            if here is None or step is None:
                break
            if here.errors(ACCEPTED_FLOOR).max() < 1e-6:
                return self.solve(here.point)
            self._model.check_time()
            self.iterations += 1
            here = self.visit(self._stepped(here, step))
        return None

    def _stepped(self, here: Iterate, step: Floats) -> Floats:
        return self._model.confine(here.point + step * here.scale, here.point, self.stage.columns)

    def dependencies(self, here: Iterate) -> tuple[Codes, Codes] | None:
        """At a solution that is one of many: the dependent rows and the open columns."""
        if self._last_step is not None:
            if not self._last_step[0].matrix.is_doubtful(self._last_step[1]):
                return None
            here = self.visit(here.point) or here
        if not here.matrix.is_doubtful():
            return None
        # Walras's law makes a Jacobian only as singular as the residuals are small.
        step = here.matrix.damped_solve(-here.own_residual, 1e-6, np.zeros(len(here.point), bool))
        nearer = None if step is None else self.visit(self._stepped(here, step))
        found = (nearer or self.visit(here.point) or here).matrix.dependencies()
        self.excess(here.point)
        return found
