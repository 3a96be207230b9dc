"""Keeping each period's values, and giving them out as arrays."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.answers import Uncut, resolved, stack
from geminate.runtime.context import Values
from geminate.runtime.domain import SCALAR, Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.limits import MAX_KEPT_VALUES
from geminate.runtime.quantity import Quantity, values_of
from geminate.runtime.slots import Slot
from geminate.runtime.symbols import Symbol

if TYPE_CHECKING:
    from geminate.runtime.store import Store


@dataclass(frozen=True)
class Record:
    """`values` has an axis of `times` first, if any, and in a batch one of runs last."""

    symbol: Symbol
    domain: Domain
    times: Values | None
    values: Values


class _Tap:
    """Appends the present values of some slots to their histories, with no loop in Python."""

    def __init__(self, store: Store, slots: Sequence[Slot]) -> None:
        self._histories = [store.history[slot] for slot in slots]
        self._models = [vars(store.present.model(slot.prefix)) for slot in slots]
        self._attributes = [slot.attribute for slot in slots]

    def append(self) -> None:
        present = map(dict.get, self._models, self._attributes)
        deque(map(list.append, self._histories, present), maxlen=0)


class History:
    def __init__(self, store: Store, keep: Collection[str] | None, runs: tuple[int, ...]) -> None:
        self._store, self._runs = store, runs
        self.finished = 0
        self._wanted = [
            slot
            for slot in store.slots.values()
            if slot.symbol.kind not in ("set", "constraint", "local")
            and not slot.symbol.given_only
            and (keep is None or slot.name in keep)
        ]
        self._constant: set[Slot] = set()
        self._recorded = self._lagged = _Tap(store, [])
        self._skipped: list[list[Any]] = []

    def note_constants(self) -> None:
        """What has a value once the data are bound has it for good."""
        present = self._store.present
        self._constant = {
            slot
            for slot in self._wanted
            if slot.name in self._store.series
            or (not slot.symbol.varies and present.held(slot) is not None)
        }

    def record(self) -> None:
        # No quantity is changed once its period is over, so a reference serves as a copy.
        if not self.finished:
            self._choose_slots()
        if self._store.timeline.keeps(self.finished):
            self._recorded.append()
        else:
            self._lagged.append()
            for periods in self._skipped:
                periods.append(None)
        self.finished += 1

    def _choose_slots(self) -> None:
        store, wanted = self._store, set(self._wanted) - self._constant
        slots = [
            slot
            for slot in store.slots.values()
            if (slot in wanted or slot.symbol.lagged) and store.present.held(slot) is not None
        ]
        self._recorded = _Tap(store, slots)
        self._lagged = _Tap(store, [slot for slot in slots if slot.symbol.lagged])
        self._skipped = [store.history[slot] for slot in slots if not slot.symbol.lagged]
        kept = len(store.timeline.times[store.timeline.kept(store.timeline.count)])
        size = sum(np.size(values_of(store.present.held(slot))) for slot in slots)
        if size * kept > MAX_KEPT_VALUES:
            raise ModelError(
                f"the results would hold {size * kept:,} values; the limit is {MAX_KEPT_VALUES:,}",
                "keep fewer periods with `every` or `until`",
            )

    def records(self) -> dict[str, Record]:
        found = (self._record(slot) for slot in self._wanted)
        return {record.symbol.name: record for record in found if record is not None}

    def _record(self, slot: Slot) -> Record | None:
        store = self._store
        kept = store.timeline.kept(self.finished)
        times = store.timeline.times[kept]
        if slot.name in store.series:
            series = store.series[slot.name]
            if not self.finished:  # Bound but not run: all the input is to be seen.
                return Record(slot.symbol, series.domain, store.timeline.times, series.table)
            return Record(slot.symbol, series.domain, times, series.table[kept])
        is_constant = slot in self._constant
        periods = [store.present.held(slot)] if is_constant else store.history[slot][kept]
        sample = next((held for held in periods if held is not None), None)
        if sample is None:
            return None
        if type(sample) is Uncut:
            if (stacked := stack(periods, slot.name)) is not None and not store.timeline.is_static:
                return Record(slot.symbol, stacked[0], times, stacked[1])
            periods = [resolved(held, slot.name) for held in periods]
            sample = resolved(sample, slot.name)
        domain = sample.domain if isinstance(sample, Quantity) else SCALAR
        if isinstance(sample, float) and not self._runs:
            values = np.array(periods, float)  # None becomes NaN.
        else:
            values = np.empty((len(periods), *domain.shape, *self._runs))
            for row, held in enumerate(periods):
                values[row] = np.nan if held is None else values_of(held)
        values += 0.0  # No -0 in results.
        if is_constant or store.timeline.is_static:
            return Record(slot.symbol, domain, None, values[0, ...])
        return Record(slot.symbol, domain, times, values)
