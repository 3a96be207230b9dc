"""All that one run computed."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from geminate.runtime.errors import GeminateError, did_you_mean
from geminate.runtime.output import render, reports
from geminate.runtime.output.values import UnknownKey, Values

if TYPE_CHECKING:
    from geminate.runtime.data import Inputs
    from geminate.runtime.job import Job
    from geminate.runtime.run import Run


class Result(Mapping[str, Values]):
    """Values by name: each parameter and quantity, `need.dual` and `area.reduced_cost`."""

    def __init__(
        self,
        job: Job,
        run: Run,
        inputs: Inputs,
        doubts: Sequence[str],
        error: GeminateError | None = None,
    ) -> None:
        self.job = job
        self.scenario = job.scenario
        self.complete = run.done and error is None
        self.error = error
        self.warnings = list(doubts)
        self.solves = list(run.solves)
        self.profile = list(run.profile)
        self.sets = run.sets
        self.elements = run.shown  # The elements that an item of a report selects.
        self.data_digest = inputs.digest
        self._values = {
            name: Values(record.symbol, record.domain, record.times, record.values)
            for name, record in run.records().items()
        }

    @property
    def periods(self) -> list[int | float]:
        """The times of the periods that were finished and kept."""
        return next((values.periods for values in self.outputs() if values.times is not None), [])

    def __getitem__(self, name: str) -> Values:
        if name in self._values:
            return self._values[name]
        raise UnknownKey(f"the results have no `{name}`", did_you_mean(name, self._values))

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def outputs(self) -> list[Values]:
        """What the run computed, as against what it was given."""
        return [values for values in self.values() if values.kind != "param"]

    def write(self, folder: str | os.PathLike[str]) -> None:
        """Write a CSV file for each result, and run.json, as `--out` does."""
        from geminate.runtime.output.folder import write_results

        for warning in write_results([self], Path(folder)):
            warnings.warn(warning, stacklevel=2)

    def __repr__(self) -> str:
        name, state = self.job.program.name, "" if self.complete else ", unfinished"
        return f"<geminate.Result of {name}, scenario {self.scenario}{state}: {len(self)} names>"

    def __str__(self) -> str:
        return render.as_text(reports.of_results([self]))

    def _repr_html_(self) -> str:
        return render.as_html(reports.of_results([self]))
