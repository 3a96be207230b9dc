"""Cutting a solver's flat arrays into the quantities of a model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from operator import attrgetter, is_
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.context import Values
from geminate.runtime.domain import Domain
from geminate.runtime.formulation import Block
from geminate.runtime.quantity import Partial, Quantity, blank
from geminate.runtime.space import Space

if TYPE_CHECKING:
    from geminate.runtime.moments import Moment

_DOMAIN = attrgetter("domain")
_LEFT_OUT = "does not exist in this period: the filter of its domain leaves it out"


class Layout:
    """Where each block lies in a flat array."""

    def __init__(
        self, blocks: Sequence[Block], narrowed: Mapping[str, tuple[Space, Domain]]
    ) -> None:
        self._domains, self.narrowed = [block.domain for block in blocks], narrowed
        self.spans: dict[str, tuple[slice, Domain]] = {}
        self._homes: dict[str, list[tuple[dict[str, Any], str]]] = {}
        start = 0
        for block in blocks:
            self.spans[block.name] = slice(start, start := start + block.domain.size), block.domain

    def fits(self, blocks: Sequence[Block]) -> bool:
        return all(map(is_, self._domains, map(_DOMAIN, blocks)))

    def write(self, moment: Moment, values: Values) -> None:
        for name, (model, attribute) in zip(self.spans, self._homes_of(moment, ""), strict=True):
            model[attribute] = self.cut(values, name, name)

    def defer(self, moment: Moment, suffix: str, values: Values | None) -> None:
        """Few prices are read before the run is over, so they stay in one piece until then."""
        uncut = None if values is None else Uncut(self, values)
        for model, attribute in self._homes_of(moment, suffix):
            model[attribute] = uncut

    def cut(self, values: Values, block: str, name: str) -> Any:
        span, domain = self.spans[block]
        if not domain.axes:
            return values[span.start]
        own = values[span] if len(domain.axes) == 1 else values[span].reshape(domain.shape)
        if block not in self.narrowed:
            return Quantity(domain, own, name)
        space, whole = self.narrowed[block]
        held = Partial(whole, blank(whole), _LEFT_OUT)
        held.name, held[space.indices] = name, own
        return held

    def _homes_of(self, moment: Moment, suffix: str) -> list[tuple[dict[str, Any], str]]:
        if suffix not in self._homes:
            slots = [moment.store.slots[name + suffix] for name in self.spans]
            self._homes[suffix] = [(vars(moment.model(s.prefix)), s.attribute) for s in slots]
        return self._homes[suffix]


class Uncut:
    """What the slot of a dual or a reduced cost holds: those of the whole module."""

    __slots__ = ("layout", "values")

    def __init__(self, layout: Layout, values: Values) -> None:
        self.layout, self.values = layout, values


def resolved(held: Any, name: str) -> Any:
    """The value of the slot `name`, given what it holds."""
    if type(held) is not Uncut:
        return held
    return held.layout.cut(held.values, name.rpartition(".")[0], name)


def stack(periods: Sequence[Any], name: str) -> tuple[Domain, Values] | None:
    """A slot's values over time in one step, if all periods have one plain layout."""
    layout, block = getattr(periods[0], "layout", None), name.rpartition(".")[0]
    if layout is None or block in layout.narrowed:
        return None
    if any(held is None or held.layout is not layout for held in periods):
        return None
    span, domain = layout.spans[block]
    return domain, np.array([held.values[span] for held in periods]).reshape(
        len(periods), *domain.shape
    ) + 0.0
