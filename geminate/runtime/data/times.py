"""The times of a series, and how they are matched with the clock."""

from __future__ import annotations

import math

import numpy as np

from geminate.runtime.data.entries import TIME, Locate
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.grid import is_blank
from geminate.runtime.data.keys import Keys
from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.text import quote
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats


def read_time(cell: object, notation: Notation) -> float:
    """A time, or NaN for an empty cell."""
    if is_blank(cell):
        return math.nan
    try:
        time = notation.read(cell)
    except DataError as error:
        if "may mean" in error.message:
            raise
        time = math.nan
    if not math.isfinite(time):
        hint = "a time is a number on the model's clock, such as 1981 or 1981.25"
        raise DataError(f"{quote(cell)} is not a time", hint)
    return time


def read_times(
    cells: Keys, values: Floats, notation: Notation, locate: Locate, faults: Faults
) -> Keys:
    """Labels as times. One that is none is a fault if it has values, and becomes infinite."""
    times: list[float] = []
    errors: dict[int, DataError] = {}
    for k, label in enumerate(cells.labels):
        try:
            times.append(read_time(label, notation))
        except DataError as error:
            times.append(math.inf)
            errors[k] = error
    if errors:
        rows = np.broadcast_to(cells.rows, values.shape).ravel()
        entries = np.flatnonzero(np.isinf(times)[rows] & ~np.isnan(values).ravel())
        firsts = np.sort(entries[np.unique(rows[entries], return_index=True)[1]])
        for entry in faults.while_shown(firsts.tolist()):
            fault = errors[rows[entry]]
            faults.add(fault.message, fault.hint, locate(entry, TIME))
    return Keys(times, cells.rows)


def on_clock(times: Floats, clock: Floats) -> Floats:
    """Each time as the clock has it, if it is that time but for rounding: 1981.083 for February."""
    if np.isnan(times).all() or set(times.tolist()) <= set(clock.tolist()):
        return times
    step = (clock[-1] - clock[0]) / (len(clock) - 1) if len(clock) > 1 else 1.0
    with np.errstate(invalid="ignore", over="ignore"):
        ticks = np.rint((times - clock[0]) / step)
        nearest = np.round(clock[0] + ticks * step, 12)
        inside = (ticks >= 0) & (ticks < len(clock))
        nearest[inside] = clock[ticks[inside].astype(int)]
        gap = np.abs(times - nearest)
        same = gap <= 1e-6 * step
        for decimals in range(2, 9):
            same |= (np.round(nearest, decimals) == times) & (gap <= 0.05 * step)
    # Beyond the clock's ends a whole number is exact, and the computed tick may not be.
    return np.where(same & (inside | (times != np.rint(times))), nearest, times)
