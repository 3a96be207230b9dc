"""Giving a parameter or a state its values: data, then its formula, then the scenario."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.branches import where_needed
from geminate.runtime.context import Values, context, under
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.limits import MAX_LOOKBACK, require_room
from geminate.runtime.quantity import NoValueError, Partial, Quantity, blank, holding, values_of
from geminate.runtime.sets import Label
from geminate.runtime.slots import GIVEN
from geminate.runtime.space import Space

if TYPE_CHECKING:
    from geminate.runtime.data import Given
    from geminate.runtime.moments import Moment
    from geminate.runtime.store import Store

Formula = Any  # A number, or a function of the indices.

_BOUNDS = {
    "at_least": (np.less, "at least"),
    "at_most": (np.greater, "at most"),
    "above": (np.less_equal, "above"),
    "below": (np.greater_equal, "below"),
}
_MOST_TOLD = 10  # Faults of one kind in one parameter.


@dataclass(frozen=True)
class Variation:
    """A value for each run of a batch, laid over the data: for one element, or for all."""

    name: str
    labels: tuple[Label, ...] | None
    values: Values
    times: tuple[float, float] = (-np.inf, np.inf)
    operator: str = "="  # `*` and `+` come after the formula; a scenario's changes come last.


def dated(store: Store, name: str, domain: Domain, time: float) -> Values:
    """The data that are dated `time`, with NaN for the rest."""
    values = blank(domain)
    if store.slots[name].symbol.kind != "param" and name + GIVEN not in store.slots:
        _lay_dated(values, store.given(name, domain), time, store.timeline.clock.step)
    return values


def _lay(values: Values, given: Values) -> None:
    given = np.asarray(given)[..., None] if context.runs else given
    np.copyto(values, given, where=~np.isnan(given))


def _lay_dated(values: Values, given: Given | None, time: float, step: float) -> None:
    if given is not None and len(given.times):
        row = int(np.searchsorted(given.times, time - 1e-6 * step))
        if row < len(given.times) and given.times[row] <= time + 1e-6 * step:
            _lay(values, given.by_time[row])


class Input:
    def __init__(
        self, m: Any, name: str, space: Space | None, rules: Mapping[str, Formula]
    ) -> None:
        self._moment: Moment = m._moment
        self._store = self._moment.store
        slots, name = self._store.slots, m._prefix + name
        self._slot = slots.get(name + GIVEN) or slots[name]
        self._name, self._symbol = name, self._slot.symbol
        self._space: Space = m.scalar if space is None else space
        self.domain = self._space.domain
        self._default = rules.get("default")
        self._bounds = {kind: rule for kind, rule in rules.items() if kind in _BOUNDS}
        self._is_optional = bool(rules.get("optional"))
        self._changes = [change for changed, change in self._store.changes if changed == name]
        self._given = self._store.given(name, self.domain)
        if self._is_optional:
            self._store.inputs.warn_if_set(name)
        self._variations = [each for each in self._store.variations if each.name == name]
        self._store.bound_inputs[name] = self
        self.table: Values = None  # Of a series: one row for each period.

    def bind(self) -> Any:
        self._moment.draws_once = not self._symbol.series
        try:
            values = self._values(self._moment)
        finally:
            self._moment.draws_once = False
        self._verify(values[None], [self._moment.period])
        return self._holding(values)

    def bind_series(self) -> Any:
        store = self._store
        count = store.timeline.count
        require_room(count * self.domain.size, f"the series `{self._name}`")
        self.table = np.full((count, *self.domain.shape, *context.runs), np.nan)
        store.series[self._slot.name] = self
        try:
            if callable(self._default) or self._changes or self._variations:
                for period in range(count):
                    moment = store.moment(period)
                    self.table[period] = self._values(moment)
                    moment.forget(self._slot)
            else:
                self._fill_from_data()
            self._verify(self.table, range(count))
        except BaseException:
            del store.series[self._slot.name]
            raise
        return self.in_period(0)

    def _fill_from_data(self) -> None:
        """All periods at once, where nothing has to be worked out for each."""
        given, timeline = self._given, self._store.timeline
        if self._default is not None:
            self.table[...] = self._default
        if given is not None and given.constant is not None:
            _lay(self.table, given.constant)
        if given is not None and len(given.times):
            slack = 1e-6 * timeline.clock.step
            rows = np.searchsorted(given.times, timeline.times - slack).clip(
                max=len(given.times) - 1
            )
            dated_rows = given.by_time[rows]
            dated_rows[np.abs(given.times[rows] - timeline.times) > slack] = np.nan
            _lay(self.table, dated_rows)

    def in_period(self, period: int) -> Any:
        return self._holding(self.table[period, ...])

    def at(self, moment: Moment) -> Any:
        """The series at any time: outside the clock's span it may have gaps."""
        store = self._store
        is_open = bool(store.set_by_host) and moment.period > store.present.period
        if 0 <= moment.period < len(self.table) and not is_open:
            values = self.table[moment.period, ...]
        elif store.lookback < MAX_LOOKBACK:
            store.lookback += 1
            try:
                values = self._values(moment)
            finally:
                store.lookback -= 1
                moment.forget(self._slot)
            self._verify(values[None], [moment.period], complete=False)
        else:
            values = blank(self.domain)
        if not np.isnan(values).any():
            return self._holding(values)
        reason = f"has no value at t = {moment.time:.12g}"
        hint = f"add that time to the data of `{self._name}`, or give it a `default`"
        if not self.domain.axes:
            raise NoValueError(f"{self._name} {reason}", hint)
        return Partial(self.domain, values, reason, hint)

    def renew(self) -> None:
        """Work this period's row out again."""
        present = self._store.present
        try:
            row = self._values(present)
            self._verify(row[None], [present.period])
            self.table[present.period] = row
        finally:
            present.write(self._slot, self.in_period(present.period))

    def limits(self) -> tuple[Values, Values]:
        lower, upper = np.full(self.domain.shape, -np.inf), np.full(self.domain.shape, np.inf)
        for kind, formula in self._bounds.items():
            side = lower if kind in ("at_least", "above") else upper
            side[...] = self._apply(formula, self._moment)
        return lower, upper

    def _vary(self, values: Values, moment: Moment, operators: str) -> None:
        for each in self._variations:
            if each.operator in operators and moment.model().during(*each.times):
                target = Quantity(self.domain, values, self._name) if each.labels else values
                key, new = each.labels or ..., each.values
                if each.operator != "=":
                    new = target[key] * new if each.operator == "*" else target[key] + new
                target[key] = new

    def _holding(self, values: Values) -> Any:
        if not self.domain.axes:
            return values[()]
        if not self._is_optional:
            return Quantity(self.domain, values, self._name)
        hint = "bind it for all its labels, or give the rest in the instance's data"
        held = Partial(self.domain, values, "is neither bound nor given", hint)
        held.name = self._name
        return held

    def _values(self, moment: Moment) -> Values:
        values = blank(self.domain)
        if self._given is not None and self._given.constant is not None:
            _lay(values, self._given.constant)
        _lay_dated(values, self._given, moment.time, self._store.timeline.clock.step)
        self._vary(values, moment, "=")
        if self._default is not None and (missing := np.isnan(values)).any():
            formula = partial(self._apply, self._default, moment)
            needed = np.True_ if missing.all() else missing
            np.copyto(values, under(None, where_needed, needed, formula, np.nan), where=missing)
        self._vary(values, moment, "*+")
        if self._changes:
            values = self._changed(values, moment)
        if (by_host := self._store.set_by_host.get((self._name, moment.period))) is not None:
            _lay(values, by_host)
        return values

    def _apply(self, formula: Formula, moment: Moment) -> Values:
        if not callable(formula):
            return formula
        model = [moment.model(self._slot.prefix)] if self._symbol.series else []
        return formula(*model, *self._space.indices)

    def _changed(self, values: Values, moment: Moment) -> Values:
        """A missing value stays missing under `*=`, and is told as such afterwards."""
        moment.write(self._slot, holding(self.domain, values))
        try:
            for change in self._changes:
                under(None, change, moment.model())
            values[...] = values_of(moment.held(self._slot))
        finally:
            moment.forget(self._slot)
        return values

    def _verify(self, table: Values, periods: Sequence[int], complete: bool = True) -> None:
        faults = []
        if not np.isfinite(table).all():
            if complete and not self._is_optional:
                faults += self._missing(table, periods)
            infinite = np.isinf(table)
            self._store.has_infinity |= bool(infinite.any())
            if not self._symbol.infinite:
                hint = "an infinity may stand only in a bound; give a number"
                faults += self._faults(table, periods, infinite, "is infinite", hint)
        for kind, formula in self._bounds.items():
            breaks, words = _BOUNDS[kind]
            limits = formula
            if callable(formula):
                limits = np.empty_like(table)
                for row, period in enumerate(periods):
                    limits[row] = under(None, self._apply, formula, self._store.moment(period))
            hint = "mend the value, or the bound in the spec"
            text = f"is {{value:.12g}}, but must be {words} {{limit:.12g}}"
            faults += self._faults(table, periods, breaks(table, limits), text, hint, limits)
        if faults:
            raise DataError.of(faults)

    def _missing(self, table: Values, periods: Sequence[int]) -> list[DataError]:
        missing = np.isnan(table)
        own = self._name.rpartition(".")[2]
        is_state = self._symbol.kind == "state"
        remedy = "a first value with `=`" if is_state else "a `default`"
        if self._given is None and missing.all():
            home = f"a table {own}.csv" if self._symbol.axes or self._symbol.series else None
            return [
                DataError(
                    f"the data give no {'first ' * is_state}value for `{self._name}`",
                    f"add {home or f'a row {own} to scalars.csv'}, or give it {remedy} in the spec",
                )
            ]
        hint = f"add it to the data, or give `{own}` {remedy} in the spec"
        return self._faults(table, periods, missing, "has no value", hint)

    def _faults(
        self,
        table: Values,
        periods: Sequence[int],
        faulty: Values,
        text: str,
        hint: str,
        limits: Values = 0.0,
    ) -> list[DataError]:
        if not faulty.any():
            return []
        faults = []
        for position, element in self._first_of(faulty):
            time = (
                float(self._store.timeline.time_of(periods[position[0]]))
                if self._symbol.series
                else None
            )
            when = "" if time is None else f" at t = {time:.12g}"
            limit = np.broadcast_to(limits, table.shape)[position]
            what = text.format(value=table[position], limit=limit)
            from_data = self._given is not None and not self._changes
            place = self._given.place(element, time) if self._given and from_data else ""
            message = f"{self.domain.describe(self._name, element)}{when} {what}"
            faults.append(DataError(message, hint, place))
        if (untold := np.count_nonzero(faulty) - len(faults)) > 0:
            faults[-1].message += f" (and so for {untold:,} more)"
        return faults

    def _first_of(self, faulty: Values) -> Iterator[tuple[tuple[int, ...], int]]:
        rank = len(self.domain.shape)
        for flat in np.flatnonzero(faulty)[:_MOST_TOLD].tolist():
            position = tuple(map(int, np.unravel_index(flat, faulty.shape)))
            yield position, int(self.domain.positions[position[1 : 1 + rank]])
