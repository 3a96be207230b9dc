"""A material delay: a chain of stocks, each emptying into the next."""

from __future__ import annotations

import numpy as np

from geminate.runtime.context import Values, context, first_fault, pick
from geminate.runtime.errors import ModelError
from geminate.runtime.limits import MAX_DELAY_ORDER, MAX_SUB_STEPS, require_room
from geminate.runtime.space import Space


class Delay:
    """The outflow of a period never depends on that period's inflow, so a delay breaks cycles.

    With sub-steps, some of a period's inflow may pass the whole chain within the period. It waits
    in `_passed` and leaves in the next, so that nothing is lost.
    """

    def __init__(self, space: Space, order: Values, rate: Values, dt: float) -> None:
        self._space, self._dt = space, dt
        self._shape = space.shape + context.runs
        self._order = np.broadcast_to(order, self._shape)
        usable = (self._order >= 1) & (self._order <= MAX_DELAY_ORDER) & (self._order % 1 == 0)
        self._require(usable, order, "order", f"a whole number from 1 to {MAX_DELAY_ORDER:,}")
        longest = int(self._order.max(initial=1))
        require_room(longest * space.size, "the stocks of this delay")
        # Chains end together in the last stage; a shorter one is entered further along.
        stages = np.arange(longest).reshape(-1, *[1] * len(self._shape))
        self._entry = stages == longest - self._order
        self._in_use = stages >= longest - self._order
        self._first_rate = rate
        self._same_order = bool(self._in_use.all())
        self._paced_for = b""
        self._stages: Values = None
        self._passed: Values = 0.0

    def outflow(self, mean_time: Values) -> Values:
        """This period's outflow, at this period's mean time."""
        if (pace := np.asarray(mean_time).tobytes()) != self._paced_for or not pace:
            self._set_pace(mean_time)
            self._paced_for = pace
        if self._stages is None:
            self._stages = self._in_use * (self._first_rate * mean_time / self._order)
            self._passed = self._fill(self._first_rate)[1]
        if self._is_plain:
            self._leaving = self._stages * self._share
            left = self._leaving[-1]
        else:
            self._remaining, left = self._drain(self._stages)
        return (left + self._passed) / self._dt

    @property
    def content(self) -> Values:
        """`in_transit`, at the opening of the period."""
        return self._stages.sum(axis=0) + self._passed

    def advance(self, inflow: Values) -> None:
        if self._is_plain:
            stages = self._stages - self._leaving
            stages[1:] += self._leaving[:-1]
            stages[0] += inflow * self._dt
            self._stages, self._passed = stages, 0.0
        else:
            entered, self._passed = self._fill(inflow)
            self._stages = self._remaining + entered

    def _set_pace(self, mean_time: Values) -> None:
        """Split the period so that no stage gives up more than it holds."""
        self._require(np.greater(mean_time, 0), mean_time, "mean time", "above 0")
        turnover = self._dt * self._order / mean_time
        self._sub_steps = np.maximum(np.ceil(turnover - 1e-9), 1)
        wanted = f"at least order * dt / {MAX_SUB_STEPS:,}"
        self._require(self._sub_steps <= MAX_SUB_STEPS, mean_time, "mean time", wanted)
        self._share = np.minimum(turnover / self._sub_steps, 1.0)
        self._most_sub_steps = int(np.max(self._sub_steps, initial=1))
        # The usual case, which needs only a third of the array operations.
        self._is_plain = self._same_order and self._most_sub_steps == 1

    def _fill(self, inflow: Values) -> tuple[Values, Values]:
        """Where one period's inflow stands at its end, and how much has passed right through."""
        arriving = self._entry * (inflow * self._dt / self._sub_steps)
        return self._drain(arriving, arriving, first_step=1)

    def _drain(
        self, stages: Values, arriving: Values = None, first_step: int = 0
    ) -> tuple[Values, Values]:
        """The stages at the end of the period, and the amount that has left the last of them."""
        left: Values = 0.0
        for step in range(first_step, self._most_sub_steps):
            active = step < self._sub_steps if step else True
            leaving = stages * (self._share * active)
            stages = stages - leaving
            stages[1:] += leaving[:-1]
            if arriving is not None:
                stages += arriving * active
            left = left + leaving[-1]
        return stages, left

    def _require(self, usable: Values, value: Values, what: str, wanted: str) -> None:
        if not usable.all() and (position := first_fault(~usable)) is not None:
            raise ModelError(
                f"the {what} of this delay is {pick(value, position):g}"
                f"{self._space.describe(position)}; it must be {wanted}"
            )
