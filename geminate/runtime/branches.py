"""Conditionals in which only the branch taken counts.

A branch that could fail comes as a lambda. It is evaluated for all elements at once, and a fault
at an element that takes another branch leaves a NaN there, which the choice then discards.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault, under


def choose(*cases: tuple[Values, Values], otherwise: Values) -> Values:
    """`if c1 then v1 else if c2 then v2 else otherwise`."""
    if len(cases) == 1 and type(cases[0][0]) is np.bool_:
        value = cases[0][1] if cases[0][0] else otherwise
        return _as_numpy(value() if callable(value) else value)
    undecided: Values = np.True_
    chosen: list[tuple[Values, Values]] = []
    for condition, value in cases:
        taken = where_needed(undecided, condition, np.False_)
        if chosen:
            taken = taken & undecided
        count = np.count_nonzero(taken)
        if not count:
            continue
        undecided = undecided & ~taken
        if count == taken.size and not chosen:
            return _as_numpy(value() if callable(value) else value)
        chosen.append((taken, where_needed(taken, value, np.nan)))
    result = _as_numpy(where_needed(undecided, otherwise, np.nan))
    for taken, value in reversed(chosen):
        result = np.where(taken, value, result)
    return result if context.tracer is None else context.tracer(result, None)


def _as_numpy(value: Values) -> Values:
    return np.float64(value) if type(value) is float else value


def all_of(*conditions: Values) -> Values:
    """`a and b`: each condition is asked only where those before it hold."""
    result: Values = np.True_
    for condition in conditions:
        result = np.logical_and(result, where_needed(result, condition, np.False_))
    return result


def any_of(*conditions: Values) -> Values:
    """`a or b`: each condition is asked only where those before it fail."""
    result: Values = np.False_
    for condition in conditions:
        result = np.logical_or(result, where_needed(~result, condition, np.False_))
    return result


def where_needed(needed: Values, value: Values | Callable[[], Values], unneeded: Values) -> Values:
    """A value that is right where `needed` is true; `unneeded` if that is nowhere."""
    if not callable(value):
        return value
    if needed is np.True_:
        return value()
    mask = needed if context.mask is None else needed & context.mask
    if not np.count_nonzero(mask):
        return unneeded
    try:
        return under(mask, value)
    except FloatingPointError:
        # Perhaps only inf * 0 or an overflow, at an element that does not count.
        with np.errstate(all="ignore"):
            result = under(mask, value)
        if (mask & ~np.isfinite(result)).any():
            raise
        return result


def _guarded(operation: np.ufunc) -> Callable[..., Values]:
    def apply(*operands: Any) -> Values:
        if context.mask is None or context.in_slope:
            return operation(*operands)
        with np.errstate(all="ignore"):
            result = operation(*operands)
            finite = np.isfinite(result)
        if finite.all():
            return result
        undefined = ~finite
        for operand in operands:
            undefined = undefined & np.isfinite(operand)
        if first_fault(undefined) is not None:
            raise FloatingPointError(f"undefined value in {operation.__name__}")
        return np.where(undefined, np.nan, result)

    return apply


divide = _guarded(np.divide)
power = _guarded(np.float_power)
log = _guarded(np.log)
sqrt = _guarded(np.sqrt)
exp = _guarded(np.exp)
mod = _guarded(np.mod)
