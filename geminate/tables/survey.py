"""Binds as much of a model as its data allow, and notes what it asks for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np

from geminate.runtime.data import Given, Inputs
from geminate.runtime.data.entries import Entries, Listing
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.keys import Keys
from geminate.runtime.data.text import tidy
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError, GeminateError
from geminate.runtime.formulation import Floats
from geminate.runtime.job import Job
from geminate.runtime.run import Run, symbols_of
from geminate.runtime.sets import Codes, Label, Labels, Set
from geminate.runtime.timeline import Timeline


class Survey(Inputs):
    """Gaps in the data are welcome here. Faults are not: those rows would be lost in the copy."""

    def __init__(self, job: Job) -> None:
        program = job.program
        folders = {name: s for name, s in job.instance_sources.items() if isinstance(s, Path)}
        super().__init__(symbols_of(program), job.sources, folders, job.inactive)
        self.clock = Timeline(program.clock, None, None).times if program.clock else None
        self.sets: dict[str, Set] = {}
        self.quantities: dict[str, tuple[Domain, Given | None]] = {}
        self._faults = self.problems()
        run = Run(program, self)
        with suppress(GeminateError):
            run.bind()
        self.sets |= run.sets
        self._read_the_rest()
        for name in self.symbols:
            if name not in self.sets and name not in self.quantities:
                self._note_unread(name)
        if self._faults:
            raise DataError.of(self._faults)

    def members(self, name: str, within: Sequence[Labels] = ()) -> Set | None:
        if not self._levels_listing(name):
            self._list_from_use(name)
        with self._noting_faults():
            return super().members(name, within)

    def confirm_members(self, name: str, members: Set) -> None:
        with self._noting_faults():
            super().confirm_members(name, members)

    def values(self, name: str, domain: Domain, clock_times: Floats | None = None) -> Given | None:
        with self._noting_faults():
            given = super().values(name, domain, clock_times)
        self.quantities[name] = domain, given
        return given

    def _read_the_rest(self) -> None:
        """What binding did not reach, as far as its sets are known. Parents go first."""
        for _ in range(sum(symbol.kind == "set" for symbol in self.symbols.values())):
            for name, symbol in self.symbols.items():
                if symbol.kind == "set" and not symbol.defined and name not in self.sets:
                    with suppress(KeyError, DataError):
                        parents = [self.sets[axis] for axis in symbol.axes if axis != name]
                        found = self.members(name, Domain(parents).places)
                        self.sets |= {} if found is None else {name: found}
        for name, symbol in self.symbols.items():
            if symbol.kind != "set" and name not in self.quantities:
                with suppress(KeyError, DataError):
                    self.values(name, Domain([self.sets[axis] for axis in symbol.over]), self.clock)

    def _refuse_unlisted(self, name: str) -> None:
        """A set that nothing lists is one more table to fill in."""

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except DataError as error:
            self._faults.append(error)
            raise

    def _note_unread(self, name: str) -> None:
        with suppress(DataError), self._noting_faults():
            self._failures(name).raise_any()
        if any(any(columns) for columns in self._label_columns(name)):
            self._warnings.append(f"`{name}`: its data are left out, since its sets are not known")

    def _list_from_use(self, name: str) -> None:
        """Offer the labels that other tables use as the members, for the user to look over."""
        members = dict.fromkeys(self._uses(name))
        if members:
            keys = [Keys.of(labels) for labels in zip(*members, strict=True)]
            listing = Listing(keys, lambda row, index: f"the labels used for `{name}`", name)
            self._layers[-1].add_listing(name, lambda faults: listing)
            self._warnings.append(f"`{name}`: nothing lists it, so it has the labels in use")

    def _uses(self, name: str) -> Iterator[tuple[Label, ...]]:
        places = self.symbols[name].axes
        width = max(len(places), 1)
        for user, symbol in self.symbols.items():
            if width == 1:
                starts = [k for k, axis in enumerate(symbol.axes) if axis == name]
            else:
                is_over = name in symbol.over and user != name
                starts = [k for k in range(len(symbol.axes)) if symbol.axes[k:][:width] == places]
                starts = starts[:is_over]
            for columns in self._label_columns(user) if starts else ():
                for start in starts:
                    rows = zip(*columns[start : start + width], strict=True)
                    yield from (row for row in rows if "" not in row)

    def _label_columns(self, user: str) -> Iterator[list[list[Label]]]:
        unknown = Domain([Labels(axis, []) for axis in self.symbols[user].axes])
        for layer in self._layers:
            for read in layer.listings.get(user, ()):
                yield [_labels(keys, keys.rows) for keys in read(Faults([])).keys]
            for part in layer.parts.get(user, ()):
                with suppress(DataError):  # Told once the sets are known.
                    entries = part(unknown, self.clock, Faults([]))
                    if isinstance(entries, Entries):
                        given = ~np.isnan(entries.values)
                        yield [
                            _labels(keys, np.broadcast_to(keys.rows, given.shape)[given])
                            for keys in entries.keys
                        ]


def _labels(keys: Keys, rows: Codes) -> list[Label]:
    return [tidy(str(keys.labels[row])) for row in rows.tolist()]
