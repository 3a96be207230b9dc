"""A model's values at one time: now, in a finished period, or before the clock starts."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.answers import resolved
from geminate.runtime.context import Values, context, under
from geminate.runtime.domain import Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.index import Key
from geminate.runtime.limits import MAX_LOOKBACK
from geminate.runtime.parameters import dated
from geminate.runtime.program import Step
from geminate.runtime.quantity import NoValueError, Partial, Quantity, blank, values_of
from geminate.runtime.slots import Slot

if TYPE_CHECKING:
    from geminate.runtime.store import Store


class NotComputedError(ModelError):
    """A name is read before its statement has run in this period."""


class Moment:
    """The present: statements set its values, and one that is not set is not to be had."""

    def __init__(self, store: Store, period: int) -> None:
        self.store = store
        self.models: dict[str, Any] = {}
        self.draws_once = False  # While a parameter that is no series is worked out.
        self.move_to(period)

    def move_to(self, period: int) -> None:
        self.period, self.time = period, self.store.timeline.time_of(period)
        for model in self.models.values():
            model.__dict__["t"] = self.time

    def model(self, prefix: str = "") -> Any:
        if prefix not in self.models:
            kind, root = self.store.namespaces[prefix]
            model = self.models[prefix] = kind()
            step = np.float64(self.store.timeline.clock.step)
            model.__dict__.update(_moment=self, _prefix=prefix, scalar=root, t=self.time, dt=step)
        return self.models[prefix]

    def held(self, slot: Slot) -> Any:
        """What the slot holds, or None."""
        return resolved(self.model(slot.prefix).__dict__.get(slot.attribute), slot.name)

    def read(self, slot: Slot) -> Any:
        held = self.held(slot)
        return self.fetch(slot) if held is None else held

    def write(self, slot: Slot, value: Any) -> None:
        if isinstance(value, Quantity):
            value.name = slot.symbol.name
        self.model(slot.prefix).__dict__[slot.attribute] = value

    def forget(self, slot: Slot) -> None:
        self.model(slot.prefix).__dict__.pop(slot.attribute, None)

    def fetch(self, slot: Slot) -> Any:
        if slot.name in self.store.series:  # Its later rows are being worked out from this one.
            return self.store.series[slot.name].at(self)
        raise NotComputedError(
            f"`{slot.symbol.name}` is read in the period in which it is still to be computed",
            "within a cycle, a lag must be at least one step",
        )

    def at(self, time: float) -> Moment:
        period = self.store.timeline.period_of(time)
        if period is None:
            raise ModelError(
                f"{time:.12g} is not a time of the clock, which {self.store.timeline}",
                "a lag or lead must be a whole number of steps",
            )
        if period == self.store.present.period and self.store.unknowns:
            return Elsewhen(self.store, period)  # It refuses what a system is still looking for.
        return self if period == self.period else self.store.moment(period)

    def value_before(self, name: str, keys: tuple[Key, ...]) -> Values:
        """What the data give for the period before this one; NaN where they give nothing."""
        slot = self.store.slots[name]
        domain = self.store.domain_before(slot)
        values = dated(self.store, name, domain, self.store.timeline.time_of(self.period - 1))
        return Quantity(domain, values, name)[keys] if keys else values


class Elsewhen(Moment):
    """Another time. Its values are looked up, or worked out, when a statement asks for them."""

    def fetch(self, slot: Slot) -> Any:
        value = self._find(slot)
        if isinstance(value, Quantity):
            value.name = slot.symbol.name
        if context.tracer is not None:
            return context.tracer(value, slot.symbol.name)
        self.write(slot, value)
        return value

    def _find(self, slot: Slot) -> Any:
        store, name = self.store, slot.symbol.name
        if slot.name in store.series:
            return store.series[slot.name].at(self)
        if self.period < 0 and slot.name in store.program.earlier:
            return self._before_the_start(slot)
        if self.period == store.present.period and slot.name in store.unknowns:
            return Moment.fetch(self, slot)
        if not slot.symbol.varies or self.period == store.present.period:
            return store.present.read(slot)
        if 0 <= self.period < store.present.period:
            return resolved(store.history[slot][self.period], name)
        if self.period < 0:
            raise NoValueError(f"{name} {self._lacking}", self._advice(slot))
        raise ModelError(
            f"`{name}` is read at t = {self.time:.12g}, which is still to come",
            "only a series parameter has leads; to look ahead, make the periods a set",
        )

    def _before_the_start(self, slot: Slot) -> Any:
        store = self.store
        domain = store.domain_before(slot)
        given = dated(store, slot.name, domain, self.time)
        result = Partial(domain, blank(domain), self._lacking, self._advice(slot))
        result.values[...] = given
        if np.isnan(given).any() and store.lookback < MAX_LOOKBACK:
            if domain.axes:
                self.write(slot, result)  # A piece may read those before it.
            work = [
                (self, slot, step, result, given) for step in store.program.earlier[slot.name].steps
            ]
            store.lookback += 1
            try:
                failed = [job for job in work if not _attempt(*job)]
            finally:
                store.lookback -= 1
                self.forget(slot)
            store.unfinished += failed
            if not store.lookback:
                _retry(store.unfinished)
        if domain.axes:
            return result
        if np.isnan(result.values).any():
            raise NoValueError(f"{slot.symbol.name} {result.reason}", result.hint)
        return result.values[()]

    @property
    def _lacking(self) -> str:
        return f"has no value at t = {self.time:.12g}, before the first period"

    def _advice(self, slot: Slot) -> str:
        name = slot.symbol.name
        is_derived = name.endswith((".in_transit", ".dual", ".reduced_cost"))
        if is_derived:
            return "name it in a `let`, and give that an `init`"
        target = name + "[...]" * bool(slot.symbol.axes)
        return f"write `init {target} = ...`, or give data for `{name}` at t = {self.time:.12g}"


def _attempt(moment: Elsewhen, slot: Slot, step: Step, result: Partial, given: Values) -> bool:
    """Run one `init` or formula into `result`. What it lacks is kept for whoever reads that."""
    domain: Domain = result.domain
    before = moment.held(slot)
    if domain.axes:
        moment.write(slot, result)
    try:
        under(None, step, moment.model())
    except NoValueError as lack:
        if not lack.message.startswith((f"{slot.symbol.name}[", f"{slot.symbol.name} ")):
            first_need = lack.message.rpartition(", and its formula cannot supply one: ")[2]
            result.reason = f"{moment._lacking}, and its formula cannot supply one: {first_need}"
            result.hint = (
                f"{lack.hint.partition('; or ')[0]}; or give `{slot.symbol.name}` an `init`"
            )
        return False
    else:
        result.values[...] = np.where(np.isnan(given), values_of(moment.held(slot)), given)
        return True
    finally:
        if before is None:
            moment.forget(slot)
        else:
            moment.write(slot, before)


def _retry(unfinished: list[Any]) -> None:
    """Pieces of different quantities may need each other in another order than they were asked."""
    jobs = [job for job in unfinished if job[3].domain.axes]
    store = jobs[0][0].store if jobs else None
    while store is not None and jobs:
        store.lookback += 1
        try:
            remaining = [job for job in jobs if not _attempt(*job)]
        finally:
            store.lookback -= 1
        jobs = remaining if len(remaining) < len(jobs) else []
    unfinished.clear()
