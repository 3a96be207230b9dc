"""All that a sweep gave."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.design import SEED, Cases, Design, heading
from geminate.experiments.outcome import Outcome
from geminate.experiments.sensitivity import Sensitivity
from geminate.experiments.store import Store
from geminate.runtime.errors import did_you_mean
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render
from geminate.runtime.output.messages import counted
from geminate.runtime.output.tables import MOST_ROWS, with_unit
from geminate.runtime.output.values import UnknownKey
from geminate.runtime.sets import Codes

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_LISTED = 40  # More cases than this are summed up instead.
_MOST_COLUMNS = 12
_MOST_GROUPS = 8


def describe_cases(
    taken: Collection[str], cases: Cases, failures: Mapping[int, str]
) -> sheets.Sheet:
    """What each case sets, and why it failed if it did. `taken` has the names of the spec."""
    errors = [failures.get(number, "") for number in cases.numbers.tolist()]
    return {
        heading("case", taken): cases.numbers,
        **{
            str(key) if str(key) in taken else heading(str(key), taken): cells
            for key, cells in cases.columns.items()
        },
        heading("error", taken): np.array(errors, object),
    }


@dataclass(frozen=True, repr=False, eq=False)
class Sweep(sheets.Displayed, Mapping[str, Outcome]):
    """Each kept quantity by name, over the cases."""

    name: str
    numbers: Codes  # Of the cases.
    quantiles: Sequence[float]
    at: float | None
    _design: Design
    _store: Store
    _keep: Sequence[str]
    _taken: Collection[str]
    _draws: int | None
    sensitivity: Sensitivity | None = None

    def __getitem__(self, name: str) -> Outcome:
        if name in self._store.blocks:
            return Outcome(self._store.blocks[name], self.numbers)
        if name in self._keep:
            raise UnknownKey(f"no case gave a value of `{name}`", "`failures` says why")
        hint = did_you_mean(name, self._keep) or "name it in `keep`"
        raise UnknownKey(f"the sweep did not keep `{name}`", hint)

    def __contains__(self, name: object) -> bool:
        return name in self._store.blocks

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._keep if name in self._store.blocks)

    def __len__(self) -> int:
        return len(self._store.blocks)

    @property
    def cases(self) -> sheets.Sheet:
        """An array for each column of the table of cases."""
        return describe_cases(self._taken, self._design.cases(self.numbers), self._store.failures)

    @property
    def failures(self) -> dict[int, str]:
        """The message of each case that failed."""
        failed = np.intersect1d(list(self._store.failures), self.numbers).astype(int).tolist()
        return {number: self._store.failures[number] for number in failed}

    def where(self, settings: Mapping[str, Any]) -> Sweep:
        """Only the cases that have these values in their columns."""
        cases, chosen = self.cases, np.ones(len(self.numbers), bool)
        for title, value in settings.items():
            if title not in cases:
                raise UnknownKey(f"the cases have no column `{title}`", did_you_mean(title, cases))
            chosen &= cases[title] == value
        if not chosen.any():
            raise UnknownKey(f"no case has {_in_words(settings)}")
        return self._part(self.numbers[chosen])

    def groups(self) -> list[tuple[dict[str, Any], Sweep]]:
        """The draws at each point of the grid, with that point; they are not to be pooled."""
        if self._draws is None or self._draws == self._design.count:
            return [({}, self)]
        parts = np.split(self.numbers, np.flatnonzero(np.diff(self.numbers // self._draws)) + 1)
        points = self._design.cases(np.array([part[0] for part in parts]))
        gridded = Cases(points.numbers, {key: points.columns[key] for key in self._design.outer})
        _, *columns, _ = describe_cases(self._taken, gridded, {}).items()
        return [
            ({title: cells[k : k + 1].item() for title, cells in columns}, self._part(part))
            for k, part in enumerate(parts)
        ]

    def outputs(self, most: int | None = None) -> Iterator[tuple[str, Floats]]:
        """Each element of each quantity at the time `at`: its name, and its value in each case."""
        pairs = (
            (name, outcome.rows(cell[None])[0])
            for outcome in self.values()
            for name, cell in zip(*outcome.cells_at(self.at), strict=True)
        )
        return itertools.islice(pairs, most)

    def to_pandas(self) -> Any:
        """A row for each case: what it sets, and each output at the time `at`."""
        cases = self.cases
        return sheets.to_pandas(sheets.side_by_side(cases, dict(self.outputs())), list(cases)[:1])

    def plot(self, *names: str) -> Figure:
        """A fan chart of each series and a histogram of each constant; or the sensitivities."""
        from geminate.experiments import plots

        if self.sensitivity is not None and not names:
            return plots.of_sensitivity(self.sensitivity)
        groups = [(_in_words(point), part) for point, part in self.groups()[:_MOST_GROUPS]]
        if self._draws is None and len(self.numbers) <= _MOST_GROUPS:
            _, *columns, _ = self.cases.items()
            groups = [
                (
                    f"{n}: {_in_words({t: cells[k] for t, cells in columns})}",
                    self._part(np.array([n])),
                )
                for k, n in enumerate(self.numbers)
            ]
        return plots.of_outcomes(
            [{label: part[name] for label, part in groups} for name in names or self]
        )

    def blocks(self) -> list[render.Block]:
        failed = len(self.failures)
        about = counted(len(self.numbers), "case") + f", of which {failed:,} failed" * bool(failed)
        times = [outcome.times for outcome in self.values() if outcome.times is not None]
        if times:
            about += f"; values at t = {times[0][-1] if self.at is None else self.at:.12g}"
        blocks: list[render.Block] = [render.Heading(self.name, about)]
        if self.sensitivity is not None:
            return blocks + self.sensitivity.blocks()
        if self._draws is None and len(self.numbers) <= _MOST_LISTED:
            return [*blocks, self._listing()]
        groups = self.groups()
        tables = [part._summary(_in_words(point)) for point, part in groups[:_MOST_GROUPS]]
        if len(groups) > len(tables):
            tables[-1].below.append(f"{len(groups) - len(tables)} more points are not shown.")
        return [*blocks, *tables] if len(self) else blocks

    def _listing(self) -> render.Table:
        *settings, _ = self.cases.items()
        shown = [pair for pair in settings if pair[0] != heading(SEED, ())][:_MOST_COLUMNS]
        sheet = sheets.side_by_side(dict(shown), dict(self.outputs(_MOST_COLUMNS)))
        return self._noting_rest(sheets.to_table(sheet, len(shown)), _MOST_COLUMNS)

    def _summary(self, title: str) -> render.Table:
        rows: list[dict[str, Any]] = []
        for outcome in self.values():
            names, cells = (part[: MOST_ROWS - len(rows)] for part in outcome.cells_at(self.at))
            statistics = outcome.statistics(self.quantiles, np.asarray(cells))
            rows += [
                {"": with_unit(name, outcome.unit)}
                | {key: own[k] for key, own in statistics.items()}
                for k, name in enumerate(names)
            ]
        sheet = sheets.of_rows(rows) or {"": np.array([])}
        return self._noting_rest(sheets.to_table(sheet, 1, title, together="row"), MOST_ROWS)

    def _noting_rest(self, table: render.Table, shown: int) -> render.Table:
        hidden = sum(outcome.layout.domain.size for outcome in self.values()) - shown
        table.below += [f"{hidden:,} more outputs: --keep picks what to show."] * (hidden > 0)
        return table

    def _part(self, numbers: Codes) -> Sweep:
        return dataclasses.replace(self, numbers=numbers, sensitivity=None)


def _in_words(settings: Mapping[str, Any]) -> str:
    return ", ".join(f"{title} = {sheets.stub(value)}" for title, value in settings.items())
