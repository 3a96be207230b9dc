"""`validate`: a run against history."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.agreement import agreement
from geminate.experiments.arguments import as_list
from geminate.experiments.baseline import OnWarning, Spec, as_model, python_warning
from geminate.experiments.observed import Observed, read_history
from geminate.runtime.errors import did_you_mean
from geminate.runtime.files import atomic_write
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render
from geminate.runtime.output.values import UnknownKey, Values

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DECIMALS = {"MAPE %": 1, "U1": 3, "U2": 2, "direction %": 0, "slope": 2, "R2": 2}
_LEGEND = (
    "U1 and U2 are Theil's: 0 is perfect, and a U2 below 1 beats a forecast of no change. "
    "The regression is of actual on simulated."
)


def validate(
    spec: Spec,
    history: Any = None,
    *,
    series: str | Sequence[str] = (),
    data: Any = None,
    scenario: str = "base",
    on_warning: OnWarning = python_warning,
    **options: Any,
) -> Validation:
    """Run a model and compare it with `history`, which takes the forms that `data` does.

    By default the history is the dated rows of computed quantities in the model's own data.
    """
    model = as_model(spec, on_warning)
    job = model.job(data, scenario, **options)
    result = job.run()
    told = list(result.warnings)
    observed = read_history(job, history, result, as_list(series), told)
    for warning in dict.fromkeys(told):
        on_warning(warning)
    return Validation(model.name, observed, result)


@dataclass(frozen=True)
class Comparison:
    """One series: `actual` and `simulated` at `times`, and the whole `path` of the run."""

    name: str
    unit: str
    about: str
    times: Floats | None
    actual: Floats
    simulated: Floats
    path_times: Floats | None
    path: Floats

    @cached_property
    def statistics(self) -> dict[str, float]:
        return agreement(self.actual, self.simulated)

    def __getitem__(self, statistic: str) -> float:
        return self.statistics[statistic]


class Validation(sheets.Displayed, Mapping[str, Comparison]):
    """Each series by name: `validation["price[rice]"]["RMSE"]`."""

    def __init__(self, name: str, observed: Sequence[Observed], run: Mapping[str, Values]) -> None:
        self.name = name
        self._series = {own.name: _compared(own, run[own.symbol.name]) for own in observed}

    def __getitem__(self, name: str) -> Comparison:
        if name not in self._series:
            raise UnknownKey(f"there is no history of `{name}`", did_you_mean(name, self._series))
        return self._series[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._series)

    def __len__(self) -> int:
        return len(self._series)

    @property
    def sheet(self) -> sheets.Sheet:
        return sheets.of_rows([{"series": name} | own.statistics for name, own in self.items()])

    def to_pandas(self) -> Any:
        return sheets.to_pandas(self.sheet, ["series"])

    def write(self, path: str | os.PathLike[str]) -> None:
        """The statistics as a CSV file."""
        with atomic_write(path) as file:
            sheets.write_csv(self.sheet, file)

    def plot(self) -> Figure:
        """Each series over time, and actual against simulated."""
        from geminate.experiments.plots import of_comparisons

        return of_comparisons(list(self.values()))

    def blocks(self) -> list[render.Block]:
        shown = {title: cells for title, cells in self.sheet.items() if "share" not in title}
        shown |= {title: np.round(shown[title], decimals) for title, decimals in _DECIMALS.items()}
        table = sheets.to_table(shown, 1, self.name, "simulated against actual")
        table.below.append(_LEGEND)
        return [table]


def _compared(observed: Observed, values: Values) -> Comparison:
    rows, elements = np.divmod(observed.cells, values.domain.size)
    path = values.by_element()[elements[0]]
    about = values.unit, values.about
    return Comparison(
        observed.name, *about, observed.times, observed.actual, path[rows], values.times, path
    )
