"""Where in a domain the labels of a reference lie. Worked out once, then reused."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault, widen
from geminate.runtime.domain import Domain, describe
from geminate.runtime.errors import ModelError, did_you_mean
from geminate.runtime.index import Index, Key, codes_in, label_at
from geminate.runtime.sets import Codes, Set


class Locator:
    """Reaches the elements at `keys`: through a view if they line up, else by gathering."""

    def __init__(self, domain: Domain, keys: Sequence[Key]) -> None:
        self.domain = domain
        self.keys = keys
        self.is_lasting = False  # The domain keeps it for the whole run.
        rest = iter(keys)
        found = [_along(axis, [next(rest) for _ in axis.places]) for axis in domain.axes]
        self._rows = [rows for rows, _ in found]
        depths = [depth for _, depth in found]
        self.strays = any(depth is None and np.min(rows, initial=0) < 0 for rows, depth in found)
        spanned = [depth for depth in depths if depth]
        self.is_view = None not in depths and len(set(spanned)) == len(spanned)
        self.each_once = self.is_view and len(spanned) == len(depths)
        self._order: tuple[int, ...] | None = None
        self._view: tuple[Any, ...] | None = None
        if self.is_view:
            self._plan_view([depth or 0 for depth in depths])
        # The index that gives the elements, if one does; empty where they are the whole array.
        self.view = (self._view or ()) if self.is_view and not self._order else None

    def _plan_view(self, depths: list[int]) -> None:
        order = sorted(range(len(depths)), key=lambda k: (depths[k] > 0, -depths[k]))
        if order != sorted(order):
            self._order = (*order, *[len(order)] * len(context.runs))
        fixed = [int(self._rows[k]) for k in order if not depths[k]]
        spread = [slice(None) if d in depths else None for d in range(max(depths), 0, -1)]
        if fixed or None in spread:
            self._view = (*fixed, *spread)

    @cached_property
    def positions(self) -> Codes:
        """Element numbers, laid out like the keys; -1 outside the domain."""
        if self.is_view:
            order = self._order and self._order[: len(self.domain.axes)]
            positions = self.domain.positions.transpose(order) if order else self.domain.positions
            return np.asarray(positions[self._view] if self._view else positions)
        return self.domain.combine(self._rows)

    def read(self, values: Values) -> Values:
        if self.is_view:
            if self._order:
                values = values.transpose(self._order)
            return values[self._view] if self._view else values
        if not self.strays and not context.runs:
            return values.take(self.positions)
        runs = values.shape[len(self.domain.axes) :]
        flat = values.reshape(self.domain.size, *runs)
        if self.strays:
            flat = np.concatenate([flat, np.full((1, *runs), np.nan)])
        return flat.take(self.positions, axis=0)

    def write(self, values: Values, new: Values) -> None:
        if self.view is not None:
            values[self.view] = new
            return
        runs = values.shape[len(self.domain.axes) :]
        values.reshape(self.domain.size, *runs)[self.positions] = new

    def require_inside(self, name: str) -> None:
        if not self.strays or (position := first_fault(widen(self.positions < 0))) is None:
            return
        if any(isinstance(key, Index) and not key.space for key in self.keys):
            return  # A filter has left nothing to read.
        labels = [label_at(key, position) for key in self.keys]
        reason, hint = "the domain does not hold that combination", ""
        for place, label in zip(self.domain.places, labels, strict=True):
            if place.code(label) < 0:
                reason = f"`{label}` is not in `{place.name}`"
                hint = did_you_mean(label, place.labels) if isinstance(label, str) else ""
                break
        raise ModelError(
            f"{describe(name, labels)} is outside the domain of `{name}`: {reason}",
            hint or "keep to the domain with a filter or `if ... then ... else`, or widen it",
        )

    def describe(self, name: str, position: tuple[int, ...]) -> str:
        return describe(name, [label_at(key, position) for key in self.keys])


def locate(domain: Domain, key: Any) -> Locator:
    """The locator for what stands in a reference's brackets."""
    try:
        return domain.locators[key]  # type: ignore[no-any-return]
    except KeyError:
        keys = key if isinstance(key, tuple) else (key,)
    except TypeError:  # An array of numbers, which may differ from call to call.
        return Locator(domain, key if isinstance(key, tuple) else (key,))
    for index in keys:
        if isinstance(index, Index) and index.space.transient:
            # Kept by the index, so that it goes when a changing filter replaces the space.
            return index.remember((domain, key), lambda: Locator(domain, keys))  # type: ignore[no-any-return]
    locator = domain.locators[key] = Locator(domain, keys)
    locator.is_lasting = True
    return locator


def _along(axis: Set, keys: list[Key]) -> tuple[Codes, int | None]:
    """Positions along one axis, and the array axis (from the right) that they fill in order.

    That is 0 for a single member, and None where the positions have to be gathered.
    """
    for key in keys:
        for binding in key.space.bindings if isinstance(key, Index) else ():
            if binding.set is axis and all(a is b for a, b in zip(binding.keys, keys, strict=True)):
                return binding.rows, binding.depth
    rows = axis.find([codes_in(place, key) for place, key in zip(axis.places, keys, strict=True)])
    return rows, 0 if not np.ndim(rows) and rows >= 0 else None
