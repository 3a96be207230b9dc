"""An array of values with its domain, indexed as the spec indexes it."""

from __future__ import annotations

from typing import Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault
from geminate.runtime.domain import Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.locate import locate


class NoValueError(ModelError):
    """An element within the domain has no value, at least not yet or not at that time."""


class Quantity:
    __slots__ = ("_name", "domain", "values")

    def __init__(self, domain: Domain, values: Values, name: str = "") -> None:
        self.domain = domain
        self.values = values
        self._name = name

    @property
    def name(self) -> str:
        """Only a message needs it, so one that generated code has made is looked up then."""
        return self._name or context.name_of(self)

    @name.setter
    def name(self, name: str) -> None:
        self._name = name

    def __getitem__(self, key: Any) -> Values:
        try:  # Generated code spends much of its time here, so the usual case takes no call.
            locator = self.domain.locators[key]
        except (KeyError, TypeError):
            locator = locate(self.domain, key)
        if locator.view is not None:
            return self.values[locator.view] if locator.view else self.values
        if locator.strays:
            locator.require_inside(self.name)
        return locator.read(self.values)

    def __setitem__(self, key: Any, values: Values) -> None:
        locator = locate(self.domain, key)
        if locator.strays:
            locator.require_inside(self.name)
        locator.write(self.values, values)

    def copy(self) -> Quantity:
        """A copy to assign to; other quantities may share this one's array."""
        values = np.broadcast_to(self.values, self.domain.shape + context.runs)
        return Quantity(self.domain, np.array(values, dtype=float, order="C"), self._name)


class Partial(Quantity):
    """A quantity in which NaN marks an element with no value; reading one is an error."""

    __slots__ = ("hint", "reason")

    def __init__(self, domain: Domain, values: Values, reason: str, hint: str = "") -> None:
        super().__init__(domain, values)
        self.reason = reason
        self.hint = hint

    def __getitem__(self, key: Any) -> Values:
        values = Quantity.__getitem__(self, key)
        missing = values != values
        if (
            missing is not np.False_
            and np.count_nonzero(missing)
            and (position := first_fault(missing)) is not None
        ):
            element = locate(self.domain, key).describe(self.name, position)
            raise NoValueError(f"{element} {self.reason}", self.hint)
        return values


class Piecewise(Partial):
    """A quantity that its pieces fill in one by one."""

    __slots__ = ()

    def __init__(self, domain: Domain) -> None:
        super().__init__(
            domain,
            blank(domain),
            "has no value here: no piece or filter covers it, or its piece needs this result first",
            "cover it with a piece or a `default`; break a cycle with a lag or a `var`",
        )

    def __setitem__(self, key: Any, values: Values) -> None:
        locator = locate(self.domain, key)
        if locator.strays:
            locator.require_inside(self.name)
        if not context.repeating:
            before = locator.read(self.values)
            taken = before == before
            if np.count_nonzero(taken) and (position := first_fault(taken)) is not None:
                raise ModelError(
                    f"{locator.describe(self.name, position)} is defined by two pieces",
                    "narrow one of them, for example with `i in all - some`",
                )
        locator.write(self.values, values)

    def require_complete(self) -> None:
        missing = np.isnan(self.values)
        if np.count_nonzero(missing):
            element = int(missing.reshape(self.domain.size, -1).any(axis=1).argmax())
            raise ModelError(
                f"no piece defines {self.domain.describe(self.name, element)}",
                "add a piece for it, or give a `let` a `default`",
            )


def blank(domain: Domain) -> Values:
    values = np.empty(domain.shape + context.runs)
    values.fill(np.nan)
    return values


def values_of(held: Quantity | Values) -> Values:
    """The numbers of a quantity or a scalar."""
    return held.values if isinstance(held, Quantity) else held


def holding(domain: Domain, values: Values) -> Quantity | Values:
    """What a model's attribute holds: a quantity, or for a scalar just the number."""
    return Quantity(domain, values) if domain.axes else values[()]
