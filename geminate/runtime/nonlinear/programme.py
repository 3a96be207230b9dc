"""Smooth nonlinear programmes: Newton's method where it succeeds, else SciPy's optimisers."""

from __future__ import annotations

import warnings
from itertools import islice
from typing import Any

import numpy as np
from scipy import optimize, sparse

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats, Solution
from geminate.runtime.nonlinear import diagnosis
from geminate.runtime.nonlinear.curvature import Curvature
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.kkt import KKTSolver
from geminate.runtime.nonlinear.optimality import Optimum, refine
from geminate.runtime.nonlinear.smooth import SmoothProblem, row_sizes
from geminate.runtime.nonlinear.start import Starts, begin
from geminate.runtime.sets import Codes

_DENSE_SIZE = 400  # Beyond it, SLSQP's dense matrices cost too much.
_NEWTON_FAILURES = 2  # From the start, and from where the first search ends.
_UNDEFINED = 1e10  # A scaled objective that sends any line search back.


def optimise(model: Evaluator, jacobian: Jacobian, starts: Starts) -> Solution:
    begin(jacobian, starts, lenient=False)
    problem = SmoothProblem(jacobian, starts.typical)
    columns, curvature = np.arange(model.unknowns.size), None
    if model.free.any() and not jacobian.is_opaque(range(len(model.sources))):
        curvature = Curvature.probe(problem, starts.near(model.point, columns))
    search = _Search(problem, curvature)
    defined = (point for point in starts.candidates(columns) if problem.values(point) is not None)
    optimum = next(filter(None, map(search.descend, islice(defined, 3))), None)
    if optimum is None:
        raise search.failure()
    # A saddle or a peak meets the same conditions, and a descent that starts on one stays there.
    for _ in range(5):
        if optimum.is_strict:
            break
        nearby = starts.near(optimum.point, columns)
        opposite = model.confine(2 * optimum.point - nearby, optimum.point, columns)
        probes = (nearby, opposite) if len(columns) <= _DENSE_SIZE else ()
        goal = optimum.objective - 1e-8 * max(optimum.objective_size, abs(optimum.objective))
        lower = next(filter(None, (search.descend(probe, goal) for probe in probes)), None)
        if lower is None:
            break
        optimum = lower
    search.refuse_if_lower(optimum)
    model.move(optimum.point)
    model.insist()
    return Solution(
        optimum.point,
        objective=float(model.left[-1] - model.right[-1]),
        duals=problem.sign * optimum.duals + 0.0,
        reduced_costs=problem.sign * optimum.reduced_costs + 0.0,
        status="locally optimal",
        iterations=search.iterations,
    )


class _Search:
    def __init__(self, problem: SmoothProblem, curvature: Curvature | None) -> None:
        self._problem, self._model, self._curvature = problem, problem.model, curvature
        self._newton_failures = 0
        self.iterations = 0
        self._last = self._model.point.copy()
        self._runaway: Floats | None = None  # Lower than an optimum, and leading to no other.

    def descend(self, point: Floats, goal: float = np.inf) -> Optimum | None:
        """An optimum with an objective below `goal`. Each round is scaled by where it starts."""
        self._note_runaway(point, goal)
        is_early = not self.iterations and goal == np.inf
        is_cheap = self._curvature is not None and self._curvature.is_cheap
        if is_early and is_cheap and (optimum := self._by_newton(point)) is not None:
            return optimum
        for _ in range(4):
            slopes = self._problem.slopes(point)
            if slopes is None:
                break
            scaled = _Scaled(self._problem, point, slopes)
            origin, (point, iterations) = point, scaled.minimise()
            self.iterations += iterations
            values = self._problem.values(point)
            if values is None or values[-1] >= goal:
                break
            self._last = point
            if (optimum := self._by_newton(point) or refine(self._problem, point)) is not None:
                return optimum if optimum.objective < goal else None
            self._note_runaway(point, goal)
            if np.abs(point).max(initial=0.0) > 1e30 or np.allclose(
                point, origin, rtol=1e-6, atol=0
            ):
                break
        return None

    def _by_newton(self, point: Floats) -> Optimum | None:
        if self._curvature is None or self._newton_failures == _NEWTON_FAILURES:
            return None
        newton = KKTSolver(self._problem, self._curvature)
        optimum = newton.solve(point)
        self.iterations += newton.iterations
        if optimum is None or self._is_uphill(point, optimum):
            self._newton_failures += 1
            return None
        return optimum

    def _is_uphill(self, start: Floats, optimum: Optimum) -> bool:
        """Newton's method may leap to another valley, which must not lie above a feasible start."""
        values = self._problem.values(start)
        margin = 1e-5 * max(optimum.objective_size, abs(optimum.objective))
        is_higher = values is not None and optimum.objective > values[-1] + margin
        return is_higher and not self._violated(start).size

    def _note_runaway(self, point: Floats, goal: float) -> None:
        values = self._problem.values(point) if goal < np.inf else None
        if values is not None and values[-1] < goal and not self._violated(point).size:
            self._runaway = point

    def refuse_if_lower(self, optimum: Optimum) -> None:
        values = None if self._runaway is None else self._problem.values(self._runaway)
        if self._runaway is not None and values is not None and values[-1] < optimum.objective:
            self._last = self._runaway
            raise self.failure()

    def _violated(self, point: Floats) -> Codes:
        """The constraints that do not hold, the worst first."""
        problem = self._problem
        slopes, values = problem.slopes(point), problem.values(point)
        if slopes is None or values is None:
            return np.zeros(0, int)
        beyond = np.maximum(problem.row_lower - values[:-1], values[:-1] - problem.row_upper)
        beyond /= row_sizes(slopes, problem.scale(point))[:-1]
        return np.argsort(-beyond.round(9), kind="stable")[: np.count_nonzero(beyond > 1e-6)]

    def failure(self) -> SolveError:
        model, name = self._model, self._model.system.module
        violated = self._violated(self._last)
        if violated.size:
            opening = f"no feasible point of `{name}` was found; the worst violations:"
            return SolveError(
                "\n".join([opening, *diagnosis.residuals(model, violated)]),
                "the constraints may conflict; if not, give the unknowns a feasible `start`",
            )
        far = np.flatnonzero(np.abs(self._last) > 1e9 * np.maximum(self._problem.typical, 1.0))
        if far.size:
            return SolveError(
                f"`{name}` seems unbounded: the objective keeps improving as these grow without"
                f" limit: {diagnosis.names(model.unknowns, far)}",
                "a bound or a constraint may be missing",
            )
        return SolveError(
            f"no optimum of `{name}` was found: the search ended at a feasible point that does not"
            " meet the optimality conditions",
            "the problem may have no optimum; if it has one, give the unknowns a `start` nearer",
        )


class _Scaled:
    """The problem as SciPy sees it: unknowns, rows and their slopes all near 1 at the start."""

    def __init__(self, problem: SmoothProblem, start: Floats, slopes: sparse.csr_array) -> None:
        self._problem, self._start, self._model = problem, start, problem.model
        self._scale = problem.scale(start)
        self._sizes = row_sizes(slopes, self._scale)
        self._sizes[-1] /= np.sqrt(len(start))
        self._last_slopes = slopes  # The last slopes that were defined.
        values = problem.values(start)
        self._origin = np.zeros(len(self._sizes))
        self._origin[-1] = 0.0 if values is None else values[-1]

    def _point(self, scaled: Floats) -> Floats:
        return np.clip(scaled * self._scale, self._model.lower, self._model.upper)

    def _values(self, scaled: Floats) -> Floats:
        values = self._problem.values(self._point(scaled))
        if values is None:
            return np.full(len(self._sizes), _UNDEFINED)
        return (values - self._origin) / self._sizes

    def _slopes(self, scaled: Floats) -> sparse.csr_array:
        slopes = self._problem.slopes(self._point(scaled))
        if slopes is not None:
            self._last_slopes = slopes
        slopes = self._last_slopes.copy()
        slopes.data *= self._scale[slopes.indices] / np.repeat(self._sizes, np.diff(slopes.indptr))
        return slopes

    def _constraint(self, rows: Codes, lower: Floats, upper: Floats) -> Any:
        def values(scaled: Floats) -> Any:
            return self._values(scaled)[rows]

        def slopes(scaled: Floats) -> Any:
            return self._slopes(scaled)[rows]

        return optimize.NonlinearConstraint(values, lower, upper, jac=slopes)

    def _objective(self, scaled: Floats) -> float:
        return float(self._values(scaled)[-1])

    def _gradient(self, scaled: Floats) -> Any:
        return self._slopes(scaled)[[-1]].toarray()[0]

    def minimise(self) -> tuple[Floats, int]:
        problem, model, sizes = self._problem, self._model, self._sizes[:-1]
        lower, upper = problem.row_lower / sizes, problem.row_upper / sizes
        bounds = optimize.Bounds(model.lower / self._scale, model.upper / self._scale)
        method = self._by_slsqp if len(self._start) <= _DENSE_SIZE else self._by_multipliers
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # The result is verified, whatever SciPy thinks of it.
            scaled, iterations = method(lower, upper, bounds)
        return self._point(scaled), iterations

    def _by_slsqp(self, lower: Floats, upper: Floats, bounds: Any) -> tuple[Floats, int]:
        limited = np.isfinite(lower) | np.isfinite(upper)
        kinds = np.flatnonzero(lower == upper), np.flatnonzero(limited & (lower != upper))
        result = optimize.minimize(
            self._objective,
            self._start / self._scale,
            method="SLSQP",
            jac=self._gradient,
            bounds=bounds,
            constraints=[self._constraint(k, lower[k], upper[k]) for k in kinds if k.size],
            options={"ftol": 1e-13, "maxiter": 500},
        )
        return result.x, int(result.get("nit", 0))

    def _by_multipliers(self, lower: Floats, upper: Floats, bounds: Any) -> tuple[Floats, int]:
        """An augmented Lagrangian, minimised by L-BFGS-B, which needs no matrix of its own."""
        scaled, iterations = self._start / self._scale, 0
        multipliers, weight, last_violation, highest = np.zeros(len(lower)), 1.0, np.inf, 0.0

        def pulls(values: Floats) -> Floats:
            shifted = values[:-1] + multipliers / weight
            return np.asarray(weight * (shifted - np.clip(shifted, lower, upper)))

        def lagrangian(trial: Floats) -> tuple[float, Floats]:
            nonlocal highest
            values = self._values(trial)
            if values[-1] == _UNDEFINED:  # A cliff that is too high would end the line search.
                return 2 * highest + 1, np.zeros(len(trial))
            pull = pulls(values)
            value = float(values[-1] + pull @ pull / (2 * weight))
            highest = max(highest, value)
            return value, np.append(pull, 1.0) @ self._slopes(trial)

        for round_ in range(20):
            options = {"ftol": 1e-15, "gtol": max(0.1 ** (round_ + 3), 1e-9), "maxiter": 300}
            result = optimize.minimize(
                lagrangian, scaled, method="L-BFGS-B", jac=True, bounds=bounds, options=options
            )
            scaled, iterations = result.x, iterations + int(result.get("nit", 0))
            updated = pulls(self._values(scaled))
            violation = np.abs(updated - multipliers).max(initial=0.0) / weight
            if violation <= 1e-7 and round_ >= 3:
                break
            if violation > 0.25 * last_violation:
                weight *= 5
            multipliers, last_violation = updated, violation
        return scaled, iterations
