"""What holds for all array code while a statement is evaluated.

An array is laid out for the indices in scope: each new index adds an axis on the left, so outer
values broadcast into an inner sum as they are. In a batch, values carry one more axis, of runs,
on the right; codes and positions never do.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from geminate.runtime.errors import ModelError

Values = Any  # A NumPy float or array.


class NotBatchableError(ModelError):
    """The runs of a batch differ in a set, filter, index or lag, so they need a pass each."""


class _Context(threading.local):
    mask: Values = None  # The elements for which the present branch is taken; None for all.
    runs: tuple[int, ...] = ()  # The shape of the axis of runs.
    repeating: bool = False  # A system is evaluating its steps once more.
    in_slope: bool = False  # The solver deals with undefined values itself.
    name_of: Callable[[Any], str]  # Finds a quantity in the run.
    tracer: Callable[[Values, Any], Values] | None = None


context = _Context()


def strict_arithmetic() -> np.errstate:
    """Making a NaN or an infinity raises at once, so no result has to be searched for one."""
    return np.errstate(all="raise", under="ignore")


def widen(array: Any) -> Values:
    """Give an array of codes or flags the axis of runs."""
    return array[..., None] if context.runs and np.ndim(array) else array


def narrow(values: Values) -> Any:
    """Drop the axis of runs from values that decide a structure."""
    values = np.asarray(values)
    if not context.runs or not values.ndim:
        return values
    first = values[..., :1]
    if not ((values == first) | ((values != values) & (first != first))).all():
        raise NotBatchableError("the runs of a batch differ in a set, a filter, an index or a lag")
    return first[..., 0]


def under(mask: Values, evaluate: Callable[..., Values], *arguments: Any) -> Values:
    """Evaluate with faults counting only where `mask` is true."""
    outer, context.mask = context.mask, mask
    try:
        return evaluate(*arguments)
    finally:
        context.mask = outer


def first_fault(faulty: Values) -> tuple[int, ...] | None:
    """The first position at which a fault lies in a branch that is taken."""
    if context.mask is not None:
        faulty = faulty & context.mask
    faulty = np.asarray(faulty)
    if not faulty.any():
        return None
    return tuple(map(int, np.unravel_index(faulty.argmax(), faulty.shape)))


def pick(array: Values, position: tuple[int, ...]) -> Any:
    """The entry that broadcasting would put at `position`."""
    array = np.asarray(array)
    padded = (0,) * array.ndim + position
    own = padded[len(padded) - array.ndim :]
    return array[tuple(at if size > 1 else 0 for at, size in zip(own, array.shape, strict=True))]
