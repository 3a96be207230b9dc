"""The language's numerical functions that NumPy does not have as such."""

from __future__ import annotations

from functools import reduce
from typing import Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault, pick
from geminate.runtime.errors import ModelError
from geminate.runtime.index import Key
from geminate.runtime.quantity import Quantity
from geminate.runtime.sets import Labels


def one_if(condition: Values) -> Values:
    return condition * 1.0


def least(*values: Values) -> Values:
    return _extreme(values, min, np.minimum)


def greatest(*values: Values) -> Values:
    return _extreme(values, max, np.maximum)


def _extreme(values: tuple[Values, ...], of_numbers: Any, of_arrays: np.ufunc) -> Values:
    if context.tracer or context.mask is not None or np.ndarray in map(type, values):
        return reduce(of_arrays, values)
    extreme = of_numbers(values)  # On single numbers a ufunc takes several times as long.
    return np.float64(extreme) if type(extreme) is float else extreme


def clip(value: Values, lower: Values, upper: Values) -> Values:
    if (position := first_fault(np.greater(lower, upper))) is not None:
        raise ModelError(
            f"clip() has its lower end {pick(lower, position):g} "
            f"above its upper end {pick(upper, position):g}",
            "it is clip(value, lower, upper); to let one end win, use min(max(...), ...)",
        )
    return np.minimum(np.maximum(value, lower), upper)


def nearest(value: Values, digits: Values = 0.0) -> Values:
    """`round`: halves go away from zero, as in a spreadsheet."""
    scale = np.float_power(10.0, digits)
    scaled = value * scale
    whole = np.trunc(scaled)
    return (whole + np.sign(scaled) * (np.abs(scaled - whole) >= 0.5)) / scale


def lookup(table: Quantity, keys: tuple[Key, ...], at: Values) -> Values:
    """Linear interpolation along the last axis, flat beyond the ends."""
    low, high, width, offset = _segment(table, keys, at)
    return low + (high - low) * np.clip(offset / width, 0.0, 1.0)


def lookup_slope(table: Quantity, keys: tuple[Key, ...], at: Values) -> Values:
    low, high, width, offset = _segment(table, keys, at)
    return (high - low) / width * ((offset >= 0) & (offset <= width))


def _segment(table: Quantity, keys: tuple[Key, ...], at: Values) -> tuple[Values, ...]:
    """The values at both ends of the segment nearest `at`, its width, and how far in `at` lies."""
    axis = table.domain.axes[-1]
    if not isinstance(axis, Labels) or not axis.size:
        raise ModelError(
            f"lookup needs a plain set of numbers, not empty, as the last axis of `{table.name}`"
        )
    points = axis.remember("sorted", lambda: np.sort(axis.numbers))
    upper = np.minimum(np.maximum(points.searchsorted(at, side="right"), 1), axis.size - 1)
    lower = np.maximum(upper - 1, 0)
    if context.runs and np.ndim(at):
        low, high = _ends_by_run(table, keys, points, lower, upper)
    else:
        low, high = table[(*keys, points[lower])], table[(*keys, points[upper])]
    width = points[upper] - points[lower] if axis.size > 1 else 1.0
    return low, high, width, at - points[lower]


def _ends_by_run(
    table: Quantity, keys: tuple[Key, ...], points: Values, lower: Values, upper: Values
) -> tuple[Values, Values]:
    """An index may not differ between the runs of a batch, so read point by point."""
    low = high = np.float64(0.0)
    for k in np.union1d(lower, upper).tolist():
        values = table[(*keys, points[k])]
        low, high = np.where(lower == k, values, low), np.where(upper == k, values, high)  # type: ignore[assignment]
    return low, high
