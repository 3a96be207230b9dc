"""How closely a simulated series follows the actual one. NaN where a measure is undefined."""

from __future__ import annotations

import math

import numpy as np

from geminate.runtime.formulation import Floats

_ROUNDING = 1e-12  # A change smaller than this, relative to the series, is no change.


def agreement(actual: Floats, simulated: Floats) -> dict[str, float]:
    """U1, U2 and the shares of the squared error are Theil's (1961, 1966)."""
    error = simulated - actual
    rmse = _rms(error)
    actual_sd, simulated_sd = _spread(actual), _spread(simulated)
    covariance = float(np.mean((actual - actual.mean()) * (simulated - simulated.mean())))
    slope = _ratio(covariance, simulated_sd**2)
    squared = rmse**2 if rmse > _ROUNDING * _rms(actual) else 0.0
    return {
        "n": len(actual),
        "MAPE %": 100 * float(np.mean(np.abs(error / actual))) if actual.all() else math.nan,
        "RMSE": rmse,
        "U1": _ratio(rmse, _rms(actual) + _rms(simulated)),
        "U2": _ratio(_rms(error[1:]), _rms(np.diff(actual))),
        "direction %": 100 * _mean(_directions(actual) == _directions(simulated)),
        "intercept": float(actual.mean() - slope * simulated.mean()),
        "slope": slope,
        "R2": _ratio(covariance, actual_sd * simulated_sd) ** 2,
        "bias share": _ratio(float(error.mean()) ** 2, squared),
        "variance share": _ratio((simulated_sd - actual_sd) ** 2, squared),
        "covariance share": _ratio(2 * (simulated_sd * actual_sd - covariance), squared),
    }


def _directions(series: Floats) -> Floats:
    changes = np.diff(series)
    return np.where(np.abs(changes) > _ROUNDING * _rms(series), np.sign(changes), 0.0)


def _spread(series: Floats) -> float:
    return float(series.std()) if _directions(series).any() else 0.0


def _rms(series: Floats) -> float:
    return math.sqrt(_mean(series**2))


def _mean(series: Floats) -> float:
    return float(series.mean()) if series.size else math.nan


def _ratio(above: float, below: float) -> float:
    return above / below if below else math.nan
