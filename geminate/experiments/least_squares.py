"""Bounded least squares over whole runs, and what the data can say about each parameter."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from geminate.experiments.unknowns import Unknowns
from geminate.runtime.formulation import Floats

Function = Callable[[Floats], Floats]  # From a row for each point to a row for each point.

_STEP = 1e-4  # Relative. Finer differences would drown in the tolerances of a module's solver.
_NO_EFFECT = 1e-9  # Of a change by a parameter's own size, on residuals whose series have size 1.
_SINGULAR = 1e-6  # Well above the error of a central difference, _STEP squared.
_TANGLED = 1e-3  # A parameter's part in a combination that has no effect.
_CORRELATED = 0.999


class Answer(NamedTuple):
    point: Floats
    converged: bool


def solve(residuals: Function, unknowns: Unknowns, most_runs: int) -> Answer:
    """A point whose run fails has NaN for residuals, from which the trust region draws back."""
    from scipy.optimize import least_squares

    # SciPy sizes its first step by the start, so a start near zero would hardly move.
    scale, origin = unknowns.scale, unknowns.start - unknowns.scale
    low, high = unknowns.low, unknowns.high

    def actual(scaled: Floats) -> Floats:
        return np.clip(origin + scale * scaled, low, high)

    with np.errstate(divide="ignore", invalid="ignore"):  # SciPy's, where nothing has any effect.
        found = least_squares(
            lambda scaled: residuals(actual(scaled)[None])[0],
            np.clip(1.0, (low - origin) / scale, (high - origin) / scale),
            lambda scaled: jacobian(residuals, unknowns, actual(scaled)) * scale,
            ((low - origin) / scale, (high - origin) / scale),
            ftol=1e-10,
            xtol=1e-10,
            gtol=1e-14,
            max_nfev=max(most_runs // (2 * len(scale) + 2), 1),
        )
    return Answer(actual(found.x), found.status > 0)


def jacobian(residuals: Function, unknowns: Unknowns, point: Floats) -> Floats:
    """Central differences, all in one batch; one-sided beside a bound or a run that fails."""
    steps = np.diag(_STEP * _sizes(unknowns, point))
    points = np.clip([point, *(point + steps), *(point - steps)], unknowns.low, unknowns.high)
    values = residuals(points)
    failed = np.isnan(values).any(axis=1)
    points[failed], values[failed] = point, values[0]
    above, below = np.split(values[1:], 2)
    widths = np.diag(np.subtract(*np.split(points[1:], 2)))
    slopes: Floats = (above - below).T / np.where(widths > 0, widths, 1.0)
    return slopes


class Precision:
    """Standard errors from s²(JᵀJ)⁻¹; infinite for what the data cannot identify."""

    def __init__(
        self, slopes: Floats, residuals: Floats, unknowns: Unknowns, point: Floats
    ) -> None:
        self._names = np.array(unknowns.names, object)
        self._sizes = np.maximum(np.abs(point), unknowns.scale)
        norms = np.linalg.norm(slopes, axis=0)
        self._idle = norms * self._sizes <= _NO_EFFECT * math.sqrt(len(residuals))
        norms = np.where(self._idle, np.inf, norms)
        # Padded to a square at least, so that too few observations show as zero singular values.
        padded = np.vstack([slopes / norms, np.zeros((len(point), len(point)))])
        _, singular, directions = np.linalg.svd(padded, full_matrices=False)
        kept = singular > _SINGULAR * singular[0]
        self._tangled = (np.linalg.norm(directions[~kept], axis=0) > _TANGLED) & ~self._idle
        self._freedom = len(residuals) - int(kept.sum())
        variance = float(residuals @ residuals) / self._freedom if self._freedom > 0 else math.nan
        inverse = (directions[kept].T / singular[kept] ** 2) @ directions[kept]
        spread = np.where(self._idle | self._tangled, np.nan, np.sqrt(np.diag(inverse)))
        self.correlation: Floats = inverse / np.outer(spread, spread)
        self.errors: Floats = np.where(np.isnan(spread), np.inf, spread * variance**0.5 / norms)

    def warnings(self) -> list[str]:
        names, cannot = self._names, "the data cannot identify"
        told = [f"{cannot} `{name}`: it changes none of the series" for name in names[self._idle]]
        if self._tangled.any():
            tangled = _listed(names[self._tangled].tolist())
            told.append(f"{cannot} {tangled}: a change in one is undone by another; fit fewer")
        weak = np.isfinite(self.errors) & (self.errors > self._sizes)
        told += [
            f"the data barely identify `{name}`: its standard error exceeds its size"
            for name in names[weak]
        ]
        pairs = np.argwhere(np.triu(np.abs(self.correlation) > _CORRELATED, 1))
        told += [
            f"the data barely tell {_listed(names[pair].tolist())} apart: "
            f"their estimates have a correlation of {self.correlation[tuple(pair)]:.4f}"
            for pair in pairs
        ]
        if self._freedom <= 0:
            told.append("there are no more observations than parameters, so no standard errors")
        return told


def _sizes(unknowns: Unknowns, point: Floats) -> Floats:
    return np.maximum(np.abs(point), 0.01 * unknowns.scale)


def _listed(names: Sequence[str]) -> str:
    *others, last = (f"`{name}`" for name in names)
    return f"{', '.join(others)} and {last}" if others else last
