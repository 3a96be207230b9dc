"""The `m` of generated code: a model's values at one time, and what statements ask of the run.

A generated model adds an attribute for each name of its spec. The generator keeps those clear of
the public names here, so this class may gain only private ones.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from geminate.runtime import draws, members
from geminate.runtime.checks import Comparison, failure
from geminate.runtime.context import Values, context, narrow, under, widen
from geminate.runtime.delays import Delay
from geminate.runtime.errors import CheckError, DataError, ModelError
from geminate.runtime.index import Key
from geminate.runtime.limits import MAX_LOOP_STEPS, MAX_ROUNDS
from geminate.runtime.modules import Optimisation, SystemBuilder
from geminate.runtime.parameters import Formula, Input
from geminate.runtime.quantity import Piecewise, Quantity
from geminate.runtime.sets import Labels, Set, Tuples
from geminate.runtime.space import Space

if TYPE_CHECKING:
    from geminate.runtime.moments import Moment


class Model:
    t: Values
    dt: Values
    next: Self  # Where `next` and `d/dt` put the states of the coming period.
    scalar: Space  # The space of no indices, in which every statement starts.
    _moment: Moment
    _prefix: str

    def _fetch(self, name: str) -> Any:
        return self._moment.fetch(self._moment.store.slots[self._prefix + name])

    def _instance(self, name: str) -> Any:
        return self._moment.model(f"{self._prefix}{name}.")

    def _read(self, name: str) -> Any:
        return self._moment.read(self._moment.store.slots[self._prefix + name])

    # Sets

    def over(self, pattern: str, *sets: Set) -> Space:
        return self.scalar.extended(pattern, sets)

    def labels(self, *labels: Key) -> Labels:
        given = tuple(map(members.as_label, labels))
        return self._kept_set(given, lambda: members.listed(given))  # type: ignore[return-value]

    def tuples(self, *tuples: tuple[Key, ...]) -> Set:
        given = tuple(tuple(map(members.as_label, member)) for member in tuples)
        return self._kept_set(given, lambda: members.listed_tuples(given, len(given[0])))

    def no_tuples(self, width: int) -> Set:
        return self._kept_set(width, lambda: members.listed_tuples((), width))

    def range(self, first: Values, last: Values) -> Labels:
        ends = float(narrow(first)), float(narrow(last))
        return self._kept_set(("range", ends), lambda: members.whole_numbers(*ends))  # type: ignore[return-value]

    def _kept_set(self, key: Hashable, make: Callable[[], Set]) -> Set:
        kept = self._moment.store.written_sets
        if key not in kept:
            kept[key] = make()
        return kept[key]

    def set(self, name: str, given: Set | None = None, within: tuple[Set, ...] = ()) -> Any:
        """A declared set, with the members that the spec or else the data give."""
        name, inputs = self._prefix + name, self._moment.store.inputs
        if given is not None:
            declared = members.declared(name, given, within)
            inputs.confirm_members(name, declared)
            return declared
        found = inputs.members(name, [place for parent in within for place in parent.places])
        if found is None:
            own = name.rpartition(".")[2]
            raise DataError(
                f"the data do not list the members of the set `{name}`",
                f"add a table {own}.csv, or write them in the spec: set {own} = {{...}}",
            )
        if any(isinstance(parent, Tuples) for parent in within):
            return members.declared(name, found, within)
        return found

    # Inputs

    def param(self, name: str, domain: Space | None = None, **rules: Formula) -> Any:
        """`rules`: `default`, `optional`, `at_least`, `at_most`, `above` and `below`."""
        return Input(self, name, domain, rules).bind()

    def series(self, name: str, domain: Space | None = None, **rules: Formula) -> Any:
        """Like `param`, but a formula takes the model at the time in question first."""
        return Input(self, name, domain, rules).bind_series()

    def state(self, name: str, domain: Space | None = None, **rules: Formula) -> Any:
        """The opening value: in the first period, that of the data or else of `default`."""
        if self._moment.period:
            return self._read(name)
        return Input(self, name, domain, rules).bind()

    # Time

    def at(self, time: Values) -> Self:
        """The model at another time."""
        time = float(narrow(time)) if context.runs else float(time)
        known = self._moment.store.models_at
        if (self._prefix, time) not in known:
            known[self._prefix, time] = self._moment.at(time).model(self._prefix)
        return known[self._prefix, time]  # type: ignore[no-any-return]

    def at_each(self, times: Values, read: Callable[[Self], Values]) -> Values:
        """Read each element at a time of its own."""
        times, result = narrow(times), np.float64(np.nan)
        for time in np.unique(times[~np.isnan(times)]).tolist():
            due = widen(np.asarray(times == time))
            mask = due if context.mask is None else due & context.mask
            if mask.any():
                result = np.where(due, under(mask, read, self.at(time)), result)  # type: ignore[assignment]
        return result

    def during(self, first: float, last: float = np.inf) -> bool:
        return bool(first - 1e-9 * self.dt <= self.t <= last + 1e-9 * self.dt)

    def delay(
        self,
        key: str,
        domain: Space,
        order: Values,
        start: Callable[[], Values],
        name: str = "",
        labels: tuple[Key, ...] = (),
    ) -> Delay:
        """The chain behind `name[labels]`; the data for the period before win over `start`."""
        delays = self._moment.store.delays
        if not self._moment.period:
            rate = self._moment.value_before(self._prefix + (name or key), labels or domain.indices)
            if np.isnan(rate).any():
                rate = np.where(np.isnan(rate), start(), rate)
            delays[self._prefix + key] = Delay(domain, order, rate, self.dt)
        return delays[self._prefix + key]

    def feed(self, key: str, inflow: Values) -> None:
        self._moment.store.delays[self._prefix + key].advance(inflow)

    # Statements

    def in_pieces(self, domain: Space, complete: bool = True) -> Quantity:
        """A blank quantity; unless a filter changes with time, its pieces must cover it."""
        quantity = Piecewise(domain.domain)
        if complete:
            self._moment.store.expect_complete(quantity)
        return quantity

    def check(
        self, name: str, domain: Space, condition: Comparison | Values, about: str = ""
    ) -> None:
        if message := failure(self._prefix + name, domain, condition):
            raise CheckError(f"check {message}", about)

    def expect(
        self, name: str, domain: Space, condition: Comparison | Values, about: str = ""
    ) -> None:
        if message := failure(self._prefix + name, domain, condition):
            self._moment.store.warn(
                self._prefix + name, f"{message}: {about}" if about else message
            )

    def rounds(self) -> Any:
        """Counts the rounds of a `while` loop, and stops one that does not end."""
        store = self._moment.store
        for count in range(MAX_ROUNDS):
            store.count_loop_steps(1)
            yield count
        raise ModelError(
            f"a `while` loop is still running after {MAX_ROUNDS:,} rounds, which is the limit",
            "see that its body brings the condition nearer to failing",
        )

    def each(self, domain: Space, by: Callable[..., Values] | None = None) -> Any:
        """The labels that a `for` loop visits."""
        store = self._moment.store
        before = store.loop_steps
        store.count_loop_steps(domain.size)
        for done, labels in enumerate(domain.each(by), 1):
            yield labels
            if (taken := store.loop_steps - before) > MAX_LOOP_STEPS // 50 and done >= 10:
                # Going on at this pace would end in the same refusal, only minutes later.
                store.require_loop_steps(before + (taken - domain.size) * domain.size // done)

    def normal(self, stream: str, *labels: Key) -> Values:
        return draws.normal(self._moment.store.seed, self._prefix + stream, self._now, labels)

    def uniform(self, stream: str, *labels: Key) -> Values:
        return draws.uniform(self._moment.store.seed, self._prefix + stream, self._now, labels)

    @property
    def _now(self) -> float:
        moment = self._moment
        return float(moment.store.timeline.time_of(0) if moment.draws_once else moment.time)

    # Modules

    def minimize(self, module: str, objective: str) -> Optimisation:
        return Optimisation(self, module, objective, maximize=False)

    def maximize(self, module: str, objective: str) -> Optimisation:
        return Optimisation(self, module, objective, maximize=True)

    def system(self, module: str) -> SystemBuilder:
        return SystemBuilder(self, module)

    def dual(self, constraint: str) -> Any:
        return self._read(f"{constraint}.dual")

    def reduced_cost(self, variable: str) -> Any:
        return self._read(f"{variable}.reduced_cost")
