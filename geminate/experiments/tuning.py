"""Policy parameters that make one result of a run as small, or as large, as can be."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from geminate.experiments.least_squares import Answer
from geminate.experiments.targets import elements, periods, read_reference
from geminate.experiments.unknowns import Unknowns
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.formulation import Floats
from geminate.runtime.output.values import Values
from geminate.runtime.sets import Codes
from geminate.runtime.symbols import Symbol

_POPULATION = 10  # For each unknown.
_TOLERANCE = 1e-4  # Of the spread of the population's results, relative to that at the outset.


@dataclass(frozen=True)
class Goal:
    """The sum over some elements of their mean over some periods."""

    text: str
    name: str
    cells: Codes
    periods: int

    @classmethod
    def read(cls, text: str, run: Mapping[str, Values]) -> Goal:
        reference, _ = read_reference(text)
        if reference.name not in run:
            hint = did_you_mean(reference.name, run)
            raise UsageError(f"the model has no quantity `{reference.name}`", hint)
        values = run[reference.name]
        domain, rows = values.domain, np.zeros(1, int)
        if reference.labels is None and domain.size != 1:
            every = ", ".join("*" * len(domain.places))
            raise UsageError(
                f"`{values.name}` has {domain.size:,} elements, but a goal is one number",
                f"name one by its labels, or their sum: {values.name}[{every}]",
            )
        if values.times is None and reference.when is not None:
            raise UsageError(f"`{values.name}` does not vary in time", "leave out the time")
        if values.times is not None:
            rows = periods(reference, values.times)
            if reference.when is None:
                rows, text = rows[-1:], f"{text}({values.periods[-1]})"
        symbol = Symbol(values.name, values.kind, tuple(values.set_names))
        cells = (rows[:, None] * domain.size + elements(reference, symbol, domain)).ravel()
        goal = cls(text, values.name, cells, len(rows))
        if np.isnan(goal.in_run(run)):
            raise UsageError(f"the run has no value for some of {text}")
        return goal

    def of(self, cells: Floats) -> Floats:
        """From the values of its cells, along the last axis."""
        total: Floats = cells.sum(axis=-1) / self.periods
        return total

    def in_run(self, run: Mapping[str, Values]) -> float:
        return float(self.of(run[self.name].by_element().T.ravel()[self.cells]))


def minimise(
    cost: Callable[[Floats], Floats], unknowns: Unknowns, most_runs: int, seed: int
) -> Answer:
    """Policy rules have kinks and plateaus, so neither search uses a derivative."""

    def finite_or_worst(points: Floats) -> Floats:
        costs = cost(np.clip(points, unknowns.low, unknowns.high))
        return np.where(np.isnan(costs), np.inf, costs)

    with np.errstate(invalid="ignore"):  # SciPy's statistics of a population with failed runs.
        if np.isfinite(unknowns.high - unknowns.low).all():
            return _evolve(finite_or_worst, unknowns, most_runs, seed)
        return _simplex(finite_or_worst, unknowns, most_runs)


def _evolve(
    cost: Callable[[Floats], Floats], unknowns: Unknowns, most_runs: int, seed: int
) -> Answer:
    """Differential evolution over the whole box; each generation is one batch."""
    from scipy.optimize import OptimizeResult, differential_evolution

    spreads: list[float] = []

    def has_settled(intermediate_result: OptimizeResult) -> bool:  # SciPy goes by this name.
        costs = intermediate_result.population_energies
        spreads.append(float(np.ptp(costs[np.isfinite(costs)])))
        return bool(np.isfinite(costs).all()) and spreads[-1] <= _TOLERANCE * max(spreads)

    count = len(unknowns.start)
    width = unknowns.high - unknowns.low
    generations = max(most_runs // (_POPULATION * count) - 1, 1)
    found = differential_evolution(
        lambda shares: cost(unknowns.low + width * shares.T),
        [(0.0, 1.0)] * count,
        x0=(unknowns.start - unknowns.low) / width,
        popsize=_POPULATION,
        maxiter=generations,
        tol=0.0,
        callback=has_settled,
        polish=False,
        vectorized=True,
        updating="deferred",
        seed=np.random.default_rng(seed),
    )
    point = np.clip(unknowns.low + width * found.x, unknowns.low, unknowns.high)
    return Answer(point, found.success or found.nit < generations)


def _simplex(cost: Callable[[Floats], Floats], unknowns: Unknowns, most_runs: int) -> Answer:
    """Nelder and Mead's search from the start, for unknowns with no box around them."""
    from scipy.optimize import Bounds, minimize

    scale = unknowns.scale
    start, low, high = unknowns.start / scale, unknowns.low / scale, unknowns.high / scale
    steps = np.diag(np.where(high - start >= start - low, 0.25, -0.25))
    found = minimize(
        lambda scaled: float(cost((scale * scaled)[None])[0]),
        start,
        method="Nelder-Mead",
        bounds=Bounds(low, high),
        options={
            "maxfev": most_runs,
            "xatol": 1e-6,
            "fatol": np.inf,
            "initial_simplex": np.clip([start, *(start + steps)], low, high),
        },
    )
    return Answer(np.clip(scale * found.x, unknowns.low, unknowns.high), found.success)
