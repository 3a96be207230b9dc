"""The numbers of one quantity, with their labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.domain import Domain, describe
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.extras import require
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render, tables
from geminate.runtime.sets import Codes, Label, Labels, Set, plain
from geminate.runtime.symbols import Symbol

if TYPE_CHECKING:
    import pandas as pd
    import xarray as xr


class UnknownKey(UsageError, KeyError):
    """A name, label or time that the results do not have."""


class Values:
    """`values` has an axis for each set, in order, and then one for `t` if the quantity varies.

    NaN marks an element that does not exist in a period.
    """

    def __init__(
        self, symbol: Symbol, domain: Domain, times: Floats | None, values: Floats
    ) -> None:
        """`values` comes with time first, as a run records it."""
        self.name = symbol.name
        self.kind = symbol.kind
        self.unit = symbol.unit
        self.about = symbol.about
        self.domain = domain
        self.times = times
        self.values: Floats = np.asarray(values if times is None else np.moveaxis(values, 0, -1))
        self._symbol = symbol

    @property
    def dims(self) -> tuple[str, ...]:
        """The name of each axis of `values`; a set that comes twice is numbered the second time."""
        columns = iter(self.columns)
        sets = [[next(columns) for _ in axis.places] for axis in self.domain.axes]
        declared = self._symbol.over if len(self._symbol.over) == len(sets) else None
        names = [
            places[0] if len(places) == 1 else declared[k] if declared else "_".join(places)
            for k, places in enumerate(sets)
        ]
        return (*_distinct(names), *["t"] * (self.times is not None))

    @property
    def labels(self) -> tuple[list[Any], ...]:
        """For each set, its members in order; those of a tuple set are tuples."""
        return tuple(map(_members, self.domain.axes))

    @property
    def columns(self) -> list[str]:
        """A name for each label of an element, as the long form of a table has them."""
        return _distinct(self.set_names)

    @property
    def set_names(self) -> Sequence[str]:
        places = self.domain.places
        declared = self._symbol.axes
        return declared if len(declared) == len(places) else [place.name for place in places]

    @property
    def periods(self) -> list[int | float]:
        """The times as labels: 1981, not 1981.0, and 0.3, not 0.30000000000000004."""
        return [] if self.times is None else [plain(float(f"{t:.15g}")) for t in self.times]

    def by_element(self) -> Floats:
        """A row for each element and a column for each period (one, if nothing varies)."""
        return self.values.reshape(self.domain.size, 1 if self.times is None else len(self.times))

    def __getitem__(self, key: Any) -> Any:
        """By label: `area["wheat", "base"]` is a number or a series; a time may follow."""
        labels = list(key) if isinstance(key, tuple) else [key]
        count = len(self.domain.places)
        if len(labels) not in (count, count + (self.times is not None)):
            wanted = ", ".join([*self.columns, *["[t]"] * (self.times is not None)])
            raise UnknownKey(f"`{self.name}` takes ({wanted})", "use .values to index by position")
        row = self.by_element()[self._element(labels[:count])]
        if self.times is None:
            return float(row[0])
        return row if len(labels) == count else float(row[self._period(labels[-1])])

    def _element(self, labels: Sequence[Label]) -> int:
        codes = []
        for place, label in zip(self.domain.places, labels, strict=True):
            codes.append(np.asarray(place.code(label)))
            if codes[-1] < 0:
                hint = did_you_mean(label, place.labels)
                raise UnknownKey(f"`{label}` is not in `{place.name}`", hint)
        element = int(self.domain.find(codes))
        if element < 0:
            raise UnknownKey(f"there is no {describe(self.name, labels)}")
        return element

    def _period(self, time: float) -> int:
        for position, known in enumerate(self.periods):
            if not isinstance(time, str) and math.isclose(known, time, rel_tol=1e-12):
                return position
        raise UnknownKey(f"`{self.name}` has no value at t = {time!r}")

    def long_form(self) -> tuple[list[Codes], Floats]:
        """For each value that exists, the position of each label and of its period; the values."""
        table = self.by_element()
        elements, periods = np.nonzero(~np.isnan(table))
        codes = self.domain.codes(elements) + [periods] * (self.times is not None)
        return codes, table[elements, periods]

    def to_pandas(self) -> pd.Series:
        """A Series with an index level for each label, and one for `t`."""
        require("pandas")
        import pandas as pd

        codes, numbers = self.long_form()
        levels: list[Any] = [place.labels for place in self.domain.places]
        names = self.columns
        if self.times is not None:
            levels, names = [*levels, self.periods], [*names, "t"]
        index = pd.MultiIndex(levels, codes, names=names) if names else None
        if len(names) == 1:
            index = pd.Index(levels[0], name=names[0])[codes[0]]
        return pd.Series(numbers, index, name=self.name)

    def to_xarray(self) -> xr.DataArray:
        """A DataArray. A tuple set is one dimension with a multi-index; `.unstack()` spreads it."""
        require("xarray")
        import pandas as pd
        import xarray as xr

        attributes = {"units": self.unit, "long_name": self.about}
        array = xr.DataArray(self.values, dims=self.dims, name=self.name)
        columns = iter(self.columns)
        for dim, axis, members in zip(self.dims, self.domain.axes, self.labels, strict=False):
            names = [next(columns) for _ in axis.places]
            if len(names) == 1:
                array = array.assign_coords({dim: pd.Index(members)})
            else:
                index = pd.MultiIndex.from_tuples(members, names=names)
                array = array.assign_coords(xr.Coordinates.from_pandas_multiindex(index, dim))
        if self.times is not None:
            array = array.assign_coords(t=self.periods)
        return array.assign_attrs({key: text for key, text in attributes.items() if text})

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Floats:
        return np.array(self.values, dtype=dtype, copy=copy)

    def __float__(self) -> float:
        if self.values.size != 1:
            raise TypeError(f"`{self.name}` holds {self.values.size} numbers, not one")
        return float(self.values.item())

    __iter__ = None  # Or Python would try the labels 0, 1, 2...

    def __repr__(self) -> str:
        return render.as_text(tables.of_values([tables.Item({"": self})]))

    def _repr_html_(self) -> str:
        return render.as_html(tables.of_values([tables.Item({"": self})]))


def _members(axis: Set) -> list[Any]:
    if isinstance(axis, Labels):
        return list(axis.labels)
    rows = tables.label_rows(Domain([axis]), np.arange(axis.size))
    return [row[0] for row in rows] if len(axis.places) == 1 else list(rows)


def _distinct(names: Sequence[str]) -> list[str]:
    repeats = [names[:k].count(name) for k, name in enumerate(names)]
    return [f"{name}_{n + 1}" if n else name for name, n in zip(names, repeats, strict=True)]
