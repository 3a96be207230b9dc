"""All that a run holds while its statements execute."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from geminate.runtime.domain import Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.limits import MAX_LOOP_STEPS
from geminate.runtime.moments import Elsewhen, Moment
from geminate.runtime.program import Program, Step
from geminate.runtime.slots import Slot, models_of, slots_of
from geminate.runtime.space import Space
from geminate.runtime.timeline import Timeline

if TYPE_CHECKING:
    from geminate.runtime.data import Given, Inputs
    from geminate.runtime.delays import Delay
    from geminate.runtime.parameters import Input, Variation
    from geminate.runtime.quantity import Piecewise, Quantity
    from geminate.runtime.sets import Set
    from geminate.runtime.solving import Solving


class Store:
    def __init__(
        self,
        program: Program,
        inputs: Inputs,
        timeline: Timeline,
        solving: Solving,
        changes: Sequence[tuple[str, Step]],
        seed: Any,
        variations: Sequence[Variation],
    ) -> None:
        self.program, self.inputs, self.timeline, self.solving = program, inputs, timeline, solving
        self.changes, self.seed, self.variations = changes, seed, variations
        self.slots = slots_of(program)
        self.history: dict[Slot, list[Any]] = defaultdict(list)  # What each period left.
        self.namespaces: Mapping[str, tuple[type, Space]] = {
            prefix: (model, Space()) for prefix, model in models_of(program.model)
        }
        self.present = Moment(self, 0)
        self.upcoming = Moment(self, 1)
        for prefix in self.namespaces:
            vars(self.present.model(prefix))["next"] = self.upcoming.model(prefix)
        self.series: dict[str, Input] = {}
        self.bound_inputs: dict[str, Input] = {}
        self.set_by_host: dict[tuple[str, int], Any] = {}  # By series and period.
        self.delays: dict[str, Delay] = {}
        self.written_sets: dict[Hashable, Set] = {}
        self._given: dict[str, Given | None] = {}
        self.has_infinity = program.writes_infinity
        self.warnings: dict[str, str] = {}
        self.step: Step | None = None
        self.loop_steps = 0
        self.to_complete: list[tuple[Piecewise, Step | None]] = []
        self.unknowns: Collection[str] = ()  # Of the system being solved, with its `let`s.
        self.lookback = 0
        self.unfinished: list[Any] = []
        self.models_at: dict[tuple[str, float], Any] = {}  # By prefix and time.
        self._moments: dict[int, Moment] = {}

    def moment(self, period: int) -> Moment:
        if period == self.present.period:
            return self.present
        if period not in self._moments:
            self._moments[period] = Elsewhen(self, period)
        return self._moments[period]

    def forget_other_times(self, before_start_too: bool = False) -> None:
        self.models_at.clear()
        self._moments = {
            period: moment
            for period, moment in self._moments.items()
            if period < 0 and not before_start_too
        }

    def given(self, name: str, domain: Domain) -> Given | None:
        if name not in self._given:
            times = None if self.timeline.is_static else self.timeline.all_times
            self._given[name] = self.inputs.values(name, domain, times)
        return self._given[name]

    @contextmanager
    def solving_for(self, unknowns: Collection[str]) -> Iterator[None]:
        outer, self.unknowns = self.unknowns, unknowns
        self.models_at.clear()
        try:
            yield
        finally:
            self.unknowns = outer
            self.models_at.clear()

    def name_of(self, quantity: Quantity) -> str:
        moments = (self.present, self.upcoming, *self._moments.values())
        slots = self.slots.values()
        return next((s.symbol.name for m in moments for s in slots if m.held(s) is quantity), "")

    def domain_before(self, slot: Slot) -> Domain:
        return self.program.earlier[slot.name].domain(self.present.model()).domain  # type: ignore[no-any-return]

    def expect_complete(self, quantity: Piecewise) -> None:
        self.to_complete.append((quantity, self.step))

    def warn(self, name: str, message: str) -> None:
        """Only the first failure of each `expect` is told."""
        when = "" if self.timeline.is_static else f"at t = {self.present.time:.12g}, "
        self.warnings.setdefault(name, f"{when}expect {message}")

    def count_loop_steps(self, count: int) -> None:
        self.loop_steps += count
        self.require_loop_steps(self.loop_steps)

    def require_loop_steps(self, count: int) -> None:
        if count > MAX_LOOP_STEPS:
            raise ModelError(
                f"the loops would pass the limit of {MAX_LOOP_STEPS:,} steps a period",
                "write what needs no order as a `let` over the whole set",
            )
