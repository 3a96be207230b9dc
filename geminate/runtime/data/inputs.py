"""All sources of a run's data, asked name by name."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from geminate.runtime.data.entries import Block, Entries, Layer, Listing
from geminate.runtime.data.faults import Faults, warning
from geminate.runtime.data.given import Given, Placed
from geminate.runtime.data.keys import find_label
from geminate.runtime.data.matching import Retired, build_set, elements_of
from geminate.runtime.data.memory import is_computed, read_mapping
from geminate.runtime.data.names import Names, takes_times
from geminate.runtime.data.reuse import Readings
from geminate.runtime.data.times import on_clock
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError, UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Labels, Set
from geminate.runtime.symbols import Symbol

DataSource = Path | str | Mapping[Any, Any]


class Inputs:
    """Later sources win, value by value; a later set replaces the members.

    An instance's own folder lies below all sources. `inactive` has the names that the spec
    declares only under other switches: a mapping may give them, to no effect.
    """

    def __init__(
        self,
        symbols: Mapping[str, Symbol],
        sources: Sequence[DataSource],
        instance_sources: Mapping[str, Path] | None = None,
        inactive: Collection[str] = (),
        readings: Readings | None = None,
    ) -> None:
        self.symbols = symbols
        self._readings = readings or Readings()
        self._problems: list[DataError] = []
        self._warnings: list[str] = []
        self._layers: list[Layer] = []
        self._sources: list[Any] = []
        folders = instance_sources or {}
        self._said_of: dict[str, list[list[str]]] = {}  # For each path, what each reader warns of.
        for key in sorted(folders, key=_depth_of_folder):
            if Path(folders[key]).exists():
                instance, is_borrowed, _ = key.partition("+")
                self._add(folders[key], Names(symbols, inactive, instance + "." * bool(instance)))
                self._layers[-1].may_hold_computed = True
                if is_borrowed:  # It holds another model's tables too.
                    self._said_of[os.path.abspath(folders[key])].append([])
        names = Names(symbols, inactive)
        for source in sources:
            self._add(source, names)
        self._warnings += [text for said in self._said_of.values() for text in _agreed(said)]

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(self._warnings))

    def problems(self) -> list[DataError]:
        """The faults that belong to no one name."""
        return list(self._problems)

    def digest(self) -> str:
        from geminate.runtime.data.digest import digest

        return digest(self._sources)

    def members(self, name: str, within: Sequence[Labels] = ()) -> Set | None:
        """A set as the last source that lists it has it; None if none does."""
        faults = self._failures(name)
        faults.raise_any()
        levels = self._levels_listing(name)
        if not levels:
            self._refuse_unlisted(name)
            return None
        listing, *others = self._listings(name, levels[-1], faults)
        for other in others:
            faults.add(f"`{name}` is listed twice", f"{listing.origin} lists it too", other.origin)
        retired = self._retired(levels[-1], ())
        members = build_set(name, listing, within, retired, faults)
        faults.raise_any()
        return members

    def confirm_members(self, name: str, members: Set) -> None:
        """Check that what is listed for a set that the spec defines belongs to it."""
        faults = self._failures(name)
        for level in self._levels_listing(name):
            for listing in self._listings(name, level, faults):
                rows = np.zeros(len(listing.keys[0].rows))
                entries = Entries(listing.keys, None, rows, listing.locate, listing.origin)
                found = elements_of(
                    entries, Domain([members]), self._retired(level, [name]), faults
                )
                if self._layers[level].in_memory and len(set(found.tolist())) < members.size:
                    message = f"the spec defines `{name}`, so the data cannot change its members"
                    self._warnings.append(warning(listing.origin, message))
        faults.raise_any()

    def values(self, name: str, domain: Domain, clock_times: Floats | None = None) -> Given | None:
        """All that the sources give for a quantity; None if none names it."""
        symbol, faults = self.symbols[name], self._failures(name)
        layers: list[list[Placed]] = []
        for level, layer in enumerate(self._layers):
            placed = []
            for part in layer.parts.get(name, ()):
                with faults.collecting():
                    source = part(domain, clock_times, faults)
                    placed.append(self._place(symbol, source, level, domain, clock_times, faults))
            if placed:
                layers.append(placed)
        given = Given(name, domain, layers, faults) if layers else None
        faults.raise_any()
        return given

    def warn_if_set(self, bound_name: str) -> None:
        """An instance's tables serve it unbound too, but a value set for one run is meant."""
        if any(layer.in_memory and bound_name in layer.parts for layer in self._layers):
            message = "it has a binding, so values set for it count only where that leaves a gap"
            hint = "set what it is bound to"
            self._warnings.append(warning(f"`{bound_name}`", message, hint))

    def _add(self, source: object, names: Names) -> None:
        if isinstance(source, str | os.PathLike):
            self._sources.append(Path(source))
            layer, problems, warnings = self._readings.of(Path(source), names)
            self._layers.append(layer)
            self._problems += problems
            self._said_of.setdefault(os.path.abspath(source), []).append(list(warnings))
        elif isinstance(source, Mapping):
            self._sources.append(source)
            self._layers += read_mapping(source, names, self._problems, self._warnings)
        else:
            raise UsageError(
                f"data cannot be of type {type(source).__name__}",
                'give a path, a mapping such as {"price": ...}, or a list of those',
            )

    def _failures(self, name: str) -> Faults:
        faults = Faults(self._warnings)
        for layer in self._layers:
            for error in layer.failures.get(name, ()):
                with faults.collecting():
                    raise error
        return faults

    def _levels_listing(self, name: str) -> list[int]:
        return [level for level, layer in enumerate(self._layers) if name in layer.listings]

    def _listings(self, name: str, level: int, faults: Faults) -> list[Listing]:
        return [read(faults) for read in self._layers[level].listings[name]]

    def _refuse_unlisted(self, name: str) -> None:
        """Members are never gathered from the rows of parameters: a typo would become one."""
        for layer in self._layers:
            for user in layer.parts:
                symbol = self.symbols[user]
                if name in (*symbol.axes, *symbol.over) and not layer.may_hold_computed:
                    header = ",".join(self.symbols[name].axes or [name])
                    raise DataError(
                        f"nothing lists the members of `{name}`, which `{user}` is given for",
                        f'add "{name}": [...] to the data'
                        if layer.in_memory
                        else f"add {name}.csv with the header `{header}` and a row for each member",
                    )

    def _retired(self, level: int, sets: Collection[str]) -> Retired:
        """What the layers above `level` have taken out, as it bears on rows over `sets`."""
        replaced = {
            name: levels[:-1]
            for layer in self._layers[level + 1 :]
            for name in layer.listings
            if len(levels := self._levels_listing(name)) > 1
        }

        @cache
        def former() -> list[Labels]:
            return [
                Labels(name, keys.labels)
                for name, levels in replaced.items()
                for earlier in levels
                for listing in self._listings(name, earlier, Faults([]))
                for keys in listing.keys
            ]

        return Retired(
            lambda label: any(find_label(label, members) >= 0 for members in former()),
            tuples=bool(replaced)
            and any(
                name in replaced or name not in self.symbols or self.symbols[name].defined
                for name in sets
            ),
        )

    def _place(
        self,
        symbol: Symbol,
        source: Entries | Block,
        level: int,
        domain: Domain,
        clock: Floats | None,
        faults: Faults,
    ) -> Placed:
        if isinstance(source, Block):
            elements, dates = None, source.times
        else:
            tuple_sets = [axis.name for axis in domain.axes if len(axis.places) > 1]
            retired = self._retired(level, [*tuple_sets, *symbol.over] if tuple_sets else ())
            elements = elements_of(source, domain, retired, faults)
            dates = None if source.times is None else np.array(source.times.labels, float)
        times = np.array([np.nan]) if dates is None else dates
        placed = Placed(source, elements, times if clock is None else on_clock(times, clock))
        self._check_times(symbol, placed, clock, self._layers[level])
        return placed

    def _check_times(
        self, symbol: Symbol, placed: Placed, clock: Floats | None, layer: Layer
    ) -> None:
        dates, name = placed.dates(), symbol.name
        if not dates.size:
            if is_computed(symbol) and not layer.may_hold_computed:
                message = f"`{name}` is computed by the model; these values do not replace it"
                self._warnings.append(warning(placed.source.origin, message))
        elif clock is None or not takes_times(symbol):
            raise DataError(
                f"`{name}` is given by time, but "
                + ("the model has no clock" if clock is None else "it is not a series"),
                "leave out the times" + ", or declare it with (t)" * (clock is not None),
                placed.place_of_time(dates[0]),
            )
        else:
            inside = dates[(dates > clock[0]) & (dates < clock[-1]) & (dates != np.rint(dates))]
            for time in inside[~np.isin(inside, clock)][:1]:
                message = f"t = {time:.12g} falls between the times of the clock"
                self._warnings.append(warning(placed.place_of_time(time), message))


def _depth_of_folder(key: str) -> tuple[bool, int, bool]:
    """Inner instances lie beneath outer ones, and what a model borrows beneath its own."""
    return key[0] == "+", -key.count("."), "+" not in key


def _agreed(said: Sequence[list[str]]) -> list[str]:
    """Where models share a folder, a file is in order if it is so for one of them."""

    def file_of(warning: str) -> str:
        return re.sub(r"(:\d+)+$", "", warning.partition(": ")[0])

    agreed = []
    for file in dict.fromkeys(map(file_of, said[0])):
        each = [[text for text in warnings if file_of(text) == file] for warnings in said]
        if all(each):  # The model that names a cell is the one that the file is meant for.
            agreed += max(each, key=lambda texts: len(texts[0].partition(": ")[0]))
    return agreed
