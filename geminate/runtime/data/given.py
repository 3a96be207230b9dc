"""The values of one name from all sources, laid over each other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geminate.runtime.data.entries import TIME, Block, Entries
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.matching import repeats
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Codes

MOST_VALUES = 500_000_000  # Elements times dates of one name: 4 GB.


class Placed(NamedTuple):
    """Entries that have found their elements and their times."""

    source: Entries | Block
    elements: Codes | None  # For each value; -1 if it is dropped. None for a block.
    times: Floats  # The distinct ones; NaN stands for none.

    def time_rows(self) -> Codes:
        """For each value, which of `times` it has."""
        source = self.source
        if isinstance(source, Block):
            return np.repeat(np.arange(len(self.times)), source.values.shape[1])
        if source.times is None:
            return np.broadcast_to(0, source.values.size)
        return np.broadcast_to(source.times.rows, source.values.shape).ravel()

    def cells(self, all_times: Floats, size: int) -> Codes:
        """Where each value goes in a flat grid: undated values, then a row for each time."""
        elements = self.elements
        if elements is None:
            elements = np.tile(np.arange(size), len(self.times))
        if np.isnan(self.times).all():
            return elements
        rows = self.grid_rows(all_times).take(self.time_rows())
        return np.where((elements < 0) | (rows < 0), -1, rows * size + elements)

    def grid_rows(self, all_times: Floats) -> Codes:
        rows = np.where(np.isin(self.times, all_times), all_times.searchsorted(self.times) + 1, -1)
        return np.where(np.isnan(self.times), 0, rows)

    def dates(self) -> Floats:
        """The times for which there is a value."""
        if np.isnan(self.times).all():
            return np.zeros(0)
        used = np.zeros(len(self.times), bool)
        used[self.time_rows()[~np.isnan(self.source.values).ravel()]] = True
        return self.times[used & np.isfinite(self.times)]

    def place(self, entry: int, index: int | None = None) -> str:
        source = self.source
        return source.origin if isinstance(source, Block) else source.locate(entry, index)

    def place_of_time(self, time: float) -> str:
        return self.place(int(np.argmax(self.times[self.time_rows()] == time)), TIME)


class Given:
    """What the sources say about one name. NaN is no value; `by_time` wins over `constant`."""

    constant: Floats | None
    times: Floats
    by_time: Floats

    def __init__(
        self, name: str, domain: Domain, layers: Sequence[Sequence[Placed]], faults: Faults
    ) -> None:
        self._name, self._domain, self._layers = name, domain, layers
        dates = {time for layer in layers for part in layer for time in part.dates().tolist()}
        self.times = np.array(sorted(dates), float)
        if len(dates) * domain.size > MOST_VALUES:
            raise DataError(
                f"`{name}` would have {domain.size:,} elements at each of {len(dates):,} times",
                "check the `t` column, or declare it over a set of tuples",
                layers[-1][0].source.origin,
            )
        grid = self._grid(layers[0], faults)
        for layer in layers[1:]:
            later = self._grid(layer, faults)
            grid[1:, ~np.isnan(later[0])] = np.nan
            np.copyto(grid, later, where=~np.isnan(later))
        is_unused = domain.size and np.isnan(grid[0, 0]) and np.isnan(grid[0]).all()
        self.constant = None if is_unused else grid[0].reshape(domain.shape)
        self.by_time = grid[1:].reshape(len(dates), *domain.shape)

    def place(self, element: int, time: float | None = None) -> str:
        """The cell that gave a value; for none, the empty cell or else the file."""
        wanted = [element]
        if time is not None:
            rows = np.flatnonzero(np.isclose(self.times, time, rtol=1e-12, atol=1e-12))
            wanted = [*((rows[:1] + 1) * self._domain.size + element).tolist(), element]
        empty = []
        for layer in reversed(self._layers):
            for cell in wanted:
                for part in layer:
                    for entry in np.flatnonzero(part.cells(self.times, self._domain.size) == cell):
                        if not np.isnan(part.source.values.flat[entry]):
                            return part.place(int(entry))
            for part in layer:
                if part.elements is not None:
                    times = part.times[part.time_rows()]
                    fits = np.isnan(times) | np.isclose(times, time or 0, rtol=1e-12, atol=1e-12)
                    entries = np.flatnonzero((part.elements == element) & fits)
                    empty += [part.place(int(entry)) for entry in entries[:1]]
        return empty[0] if empty else self._layers[0][0].source.origin

    def _grid(self, layer: Sequence[Placed], faults: Faults) -> Floats:
        size = self._domain.size
        if len(layer) == 1 and layer[0].elements is None and not self.times.size:
            return np.array(layer[0].source.values[:1])
        grid = np.full((1 + len(self.times), size), np.nan)
        written = 0
        for part in layer:
            cells, values = part.cells(self.times, size), part.source.values.ravel()
            kept = (cells >= 0) & ~np.isnan(values)
            if not kept.all():
                cells, values = cells[kept], values[kept]
            grid.reshape(-1)[cells] = values
            written += len(cells)
        if written > grid.size - np.count_nonzero(np.isnan(grid)):
            self._refuse_repeats(layer, faults)
        return grid

    def _refuse_repeats(self, layer: Sequence[Placed], faults: Faults) -> None:
        size = self._domain.size
        cells = np.concatenate([part.cells(self.times, size) for part in layer])
        values = np.concatenate([part.source.values.ravel() for part in layer])
        kept = np.flatnonzero((cells >= 0) & ~np.isnan(values))
        starts = np.cumsum([0] + [part.source.values.size for part in layer])

        def place(entry: int) -> str:
            k = int(starts.searchsorted(entry, side="right")) - 1
            return layer[k].place(int(entry - starts[k]))

        for entry, earlier in faults.while_shown(kept[repeats(cells[kept])].tolist()):
            row, element = divmod(int(cells[entry]), size)
            when = f" at t = {self.times[row - 1]:.12g}" if row else ""
            faults.add(
                f"`{self._domain.describe(self._name, element)}`{when} is given twice",
                f"it is also at {place(earlier)}",
                place(entry),
            )
