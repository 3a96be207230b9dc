"""One quantity over the cases of a sweep."""

from __future__ import annotations

import dataclasses
import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.blocks import Block, Layout
from geminate.experiments.targets import periods
from geminate.runtime.data.reference import Reference
from geminate.runtime.domain import Domain
from geminate.runtime.errors import UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render
from geminate.runtime.output.tables import MOST_ROWS
from geminate.runtime.output.values import UnknownKey, Values
from geminate.runtime.sets import Codes, Labels

QUANTILES = (0.05, 0.25, 0.5, 0.75, 0.95)
VALUES_AT_ONCE = 2**20


class Outcome(sheets.Displayed):
    """Statistics leave out failed cases, and read the others a slab at a time."""

    def __init__(self, blocks: Sequence[Block], cases: Codes, layout: Layout | None = None) -> None:
        self.cases = cases
        self.layout = layout or Layout.covering(block.layout for block in blocks)
        symbol = self.layout.symbol
        self.name, self.unit, self.about = symbol.name, symbol.unit, symbol.about
        self.times = None if self.layout.times is None else np.array(self.layout.times)
        self._blocks = blocks
        self._cells = {own: self.layout.cells_in(own) for own in {b.layout for b in blocks}}

    @property
    def values(self) -> Floats:
        """An axis of cases, then those that a single run's values have. NaN where a case failed."""
        return self.whole().values

    def to_pandas(self) -> Any:
        return self.whole().to_pandas()

    def to_xarray(self) -> Any:
        return self.whole().to_xarray()

    def whole(self) -> Values:
        """All the values at once, with the cases as one more set."""
        layout, symbol = self.layout, self.layout.symbol
        table = self.rows(np.arange(layout.size)).reshape(*layout.shape, len(self.cases))
        return Values(
            dataclasses.replace(symbol, axes=("case", *symbol.axes), over=("case", *symbol.over)),
            Domain([Labels("case", self.cases.tolist()), *layout.domain.axes]),
            self.times,
            np.moveaxis(table, -1, 0 if self.times is None else 1),
        )

    def case(self, number: int) -> Values:
        """The values as that single run has them."""
        if number not in self.cases:
            raise UnknownKey(f"there is no case {number!r}")
        alone = Outcome(self._blocks, np.array([number]))
        return self._labelled(alone.rows(np.arange(self.layout.size)))

    def mean(self) -> Values:
        return self._labelled(self._reduced(lambda slab: np.nanmean(slab, axis=1)))

    def std(self) -> Values:
        return self._labelled(self._reduced(lambda slab: np.nanstd(slab, axis=1, ddof=1)))

    def quantile(self, probability: float) -> Values:
        check_quantiles([probability])
        return self._labelled(self._reduced(lambda slab: _quantiles(slab, [probability])[0]))

    def statistics(self, quantiles: Sequence[float], cells: Codes | None = None) -> sheets.Sheet:
        """A row for each cell."""

        def of(slab: Floats) -> Floats:
            moments = np.nanmean(slab, axis=1), np.nanstd(slab, axis=1, ddof=1)
            return np.array([*moments, *_quantiles(slab, quantiles)])

        titles = ["mean", "sd", *(f"{100 * probability:g}%" for probability in quantiles)]
        return dict(zip(titles, self._reduced(of, cells), strict=True))

    def summary(self, quantiles: Sequence[float] = QUANTILES) -> sheets.Sheet:
        """The statistics in the long form, beside their labels and times."""
        labels, cells = sheets.long_form(self._labelled(np.arange(self.layout.size, dtype=float)))
        statistics = self.statistics(quantiles)
        return sheets.side_by_side(labels, {k: v[cells.astype(int)] for k, v in statistics.items()})

    def cells_at(self, time: float | None) -> tuple[list[str], Codes]:
        """The name and the cell of each element at one time, by default the last."""
        domain, period = self.layout.domain, 0
        if self.times is not None:
            when = None if time is None else repr(float(time))
            period = periods(Reference(self.name, None, when), self.times)[-1]
        names = [domain.describe(self.name, element) for element in range(domain.size)]
        return names, period * domain.size + np.arange(domain.size)

    def rows(self, cells: Codes) -> Floats:
        """A row for each of these cells, and a column for each case."""
        table = np.full((len(cells), len(self.cases)), np.nan)
        for block in self._blocks if len(self.cases) else ():
            columns = np.minimum(np.searchsorted(self.cases, block.cases), len(self.cases) - 1)
            wanted = self.cases[columns] == block.cases
            own = self._cells[block.layout][cells]
            present = np.flatnonzero(own >= 0)
            if wanted.any() and present.size:
                low, high = int(own[present].min()), int(own[present].max())
                part = block.values[low : high + 1][_index(own[present] - low)]
                rows, columns = _index(present), _index(columns[wanted])
                if not isinstance(rows, slice) and not isinstance(columns, slice):
                    rows = rows[:, None]
                table[rows, columns] = part[:, _index(np.flatnonzero(wanted))]
        return table

    def blocks(self) -> list[render.Block]:
        names, cells = self.cells_at(None)
        sheet = {"": sheets.column(names[:MOST_ROWS])} | dict(
            self.statistics(QUANTILES, cells[:MOST_ROWS])
        )
        when = "" if self.times is None else f" at t = {self.times[-1]:.12g}"
        about = f"{len(self.cases):,} cases{when}"
        return [sheets.to_table(sheet, 1, self.name, about, together="row")]

    def _reduced(self, reduce: Callable[[Floats], Floats], cells: Codes | None = None) -> Floats:
        cells = np.arange(self.layout.size) if cells is None else cells
        step = max(VALUES_AT_ONCE // max(len(self.cases), 1), 1)
        parts = []
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # Of a cell with one value or none.
            for first in range(0, max(len(cells), 1), step):
                parts.append(reduce(self.rows(cells[first : first + step])))
        return np.concatenate(parts, axis=-1)

    def _labelled(self, cells: Floats) -> Values:
        layout = self.layout
        return Values(layout.symbol, layout.domain, self.times, cells.reshape(layout.shape))


def check_quantiles(quantiles: Sequence[float]) -> None:
    for probability in quantiles:
        if not 0 <= probability <= 1:
            raise UsageError(f"a quantile lies between 0 and 1, unlike {probability:g}")


def _quantiles(slab: Floats, probabilities: Sequence[float]) -> Floats:
    """As np.nanquantile, which would loop over the rows in Python."""
    ordered = np.sort(slab, axis=1)  # NaN goes last.
    last = np.maximum(np.count_nonzero(~np.isnan(slab), axis=1) - 1, 0)
    position = np.multiply.outer(probabilities, last)
    rows = np.arange(len(slab))
    low, high = (ordered[rows, end(position).astype(int)] for end in (np.floor, np.ceil))
    between: Floats = low + (high - low) * (position % 1)
    return between


def _index(positions: Codes) -> Any:
    """A slice where that selects the same, since it is much quicker."""
    is_run = (np.diff(positions) == 1).all()
    return slice(positions[0], positions[-1] + 1) if is_run else positions
