"""History: what really happened, matched with the periods of a run."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geminate.experiments.targets import elements, periods, read_reference
from geminate.runtime.data import Given, Inputs
from geminate.runtime.errors import DataError, UsageError, did_you_mean
from geminate.runtime.formulation import Floats
from geminate.runtime.job import Job
from geminate.runtime.options import as_sources
from geminate.runtime.output.values import Values
from geminate.runtime.sets import Codes
from geminate.runtime.slots import symbols_of
from geminate.runtime.symbols import Symbol
from geminate.runtime.timeline import Timeline

COMPUTED = ("objective", "var", "state", "let")


@dataclass(frozen=True)
class Observed:
    """The history of one element of a quantity."""

    name: str
    symbol: Symbol
    cells: Codes  # In the run's values, by time and then by element.
    times: Floats | None
    actual: Floats


def read_history(
    job: Job, source: Any, run: Mapping[str, Values], only: Sequence[str], warnings: list[str]
) -> list[Observed]:
    """With no `source`, the dated rows that the job's own data have for what it computes."""
    symbols = symbols_of(job.program)
    computed = {k: symbol for k, symbol in symbols.items() if symbol.kind in COMPUTED and k in run}
    inputs = job.inputs() if source is None else _as_series(source, symbols, computed)
    timeline = Timeline(job.program.clock, None, None)
    clock = None if timeline.is_static else timeline.all_times
    faults, found = inputs.problems(), []
    for name, symbol in computed.items():
        try:
            given = inputs.values(name, run[name].domain, clock)
        except DataError as error:
            faults.append(error)
            continue
        if given is not None:
            actual = _on_periods(given, run[name], source is None, warnings)
            actual[~_selected(symbol, run[name], only)] = np.nan
            found += _by_element(symbol, run[name], actual, warnings)
    if faults:
        raise DataError.of(faults)
    warnings += [] if source is None else inputs.warnings
    _require_some(found, only, source, [] if source is None else inputs.warnings)
    return found


def _as_series(
    source: Any, symbols: Mapping[str, Symbol], computed: Mapping[str, Symbol]
) -> Inputs:
    """History is read as if each computed quantity were a parameter."""
    posing = {
        name: dataclasses.replace(symbol, kind="param", series=symbol.is_dated)
        for name, symbol in computed.items()
    }
    return Inputs({**symbols, **posing}, as_sources(source))


def _on_periods(given: Given, values: Values, is_input: bool, warnings: list[str]) -> Floats:
    """A row for each period and a column for each element; NaN where there is no history."""
    size, times = values.domain.size, values.times
    if times is None:
        return np.full((1, size), np.nan if given.constant is None else given.constant.ravel())
    actual = np.full((len(times), size), np.nan)
    known = np.isin(given.times, times)
    actual[np.searchsorted(times, given.times[known])] = given.by_time.reshape(-1, size)[known]
    if is_input and values.kind == "state":
        actual[0] = np.nan  # That is where the run starts from.
    if (between := given.times[~known & (given.times > times[0]) & (given.times < times[-1])]).size:
        time = f"t = {between[0]:.12g}"
        warnings.append(f"the history of `{values.name}` at {time} is at no period, so is left out")
    if given.constant is not None and not is_input:
        warnings.append(
            f"the history of `{values.name}` has values with no time; they are left out"
        )
    return actual


def _selected(symbol: Symbol, values: Values, only: Sequence[str]) -> Any:
    times = np.zeros(1) if values.times is None else values.times
    chosen = np.full((len(times), values.domain.size), not only)
    for reference, _ in map(read_reference, only):
        if reference.name == symbol.name:
            rows, columns = periods(reference, times), elements(reference, symbol, values.domain)
            chosen[np.ix_(rows, columns)] = True
    return chosen


def _by_element(
    symbol: Symbol, values: Values, actual: Floats, warnings: list[str]
) -> list[Observed]:
    found = []
    simulated = values.by_element()
    for element in np.flatnonzero(~np.isnan(actual).all(axis=0)).tolist():
        name = values.domain.describe(symbol.name, element)
        given = ~np.isnan(actual[:, element])
        rows = np.flatnonzero(given & ~np.isnan(simulated[element]))
        if len(rows) < given.sum():
            warnings.append(f"`{name}` has history for periods in which the run has no value")
        if np.isinf(actual[rows, element]).any():
            raise DataError(f"the history of `{name}` is infinite")
        if rows.size:
            times = None if values.times is None else values.times[rows]
            cells = rows * values.domain.size + element
            found.append(Observed(name, symbol, cells, times, actual[rows, element]))
    return found


def _require_some(
    found: Sequence[Observed], only: Sequence[str], source: Any, doubts: Sequence[str]
) -> None:
    names = list(dict.fromkeys(series.symbol.name for series in found))
    for reference, _ in map(read_reference, only):
        if reference.name not in names:
            message = f"there is no history of `{reference.name}` in the periods of the run"
            raise UsageError(message, did_you_mean(reference.name, names))
    if not found:
        holder = "the model's data hold" if source is None else "the history holds"
        raise DataError(
            f"{holder} no value of a computed quantity in the periods of the run",
            next(iter(doubts), "give --history a column `t`, and one named after each quantity"),
        )
