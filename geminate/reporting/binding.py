"""The constraints and bounds that hold an optimum back, with their shadow prices."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from geminate.runtime.output.result import Result
from geminate.runtime.output.tables import Item, Key, label_rows
from geminate.runtime.output.values import Values
from geminate.runtime.sets import Codes
from geminate.runtime.slots import symbols_of
from geminate.runtime.symbols import Symbol

_NOISE = 1e-7  # Solvers' own tolerance on duals; relative where all of a module's are below 1.
_SUFFIXES = {"constraint": ".dual", "var": ".reduced_cost"}


def optimisations(results: Sequence[Result]) -> dict[str, Symbol]:
    """Each module that has an objective, and that objective."""
    return {s.module: s for s in _symbols(results).values() if s.kind == "objective"}


def has_prices(results: Sequence[Result], module: str) -> bool:
    return any(_prices(results, module))


def binding(results: Sequence[Result], module: str, kind: str, most_rows: int) -> list[Item]:
    """The duals of each `constraint`, or reduced costs of each `var`, where ever not zero."""
    prices = list(_prices(results, module))
    largest = max(
        (_sizes(v).max(initial=0) for _, found in prices for v in found.values()), default=0
    )
    objective = optimisations(results)[module]
    items = []
    for symbol, found in prices:
        keys = (
            _priced_keys(found, _NOISE * min(largest, 1), most_rows) if symbol.kind == kind else []
        )
        if keys:
            values = {name: _described(v, symbol, objective) for name, v in found.items()}
            elements = {name: _elements(v, keys) for name, v in found.items()}
            items.append(Item(values, elements, most_rows))
    return items


def _symbols(results: Sequence[Result]) -> dict[str, Symbol]:
    return {name: s for result in results for name, s in symbols_of(result.job.program).items()}


def _prices(results: Sequence[Result], module: str) -> Iterator[tuple[Symbol, dict[str, Values]]]:
    for symbol in _symbols(results).values():
        if symbol.module == module and symbol.kind in _SUFFIXES:
            name = symbol.name + _SUFFIXES[symbol.kind]
            if found := {result.scenario: result[name] for result in results if name in result}:
                yield symbol, found


def _sizes(values: Values) -> np.ndarray:
    return np.asarray(np.nan_to_num(abs(values.by_element())).max(axis=1, initial=0))


def _priced_keys(found: Mapping[str, Values], noise: float, most_rows: int) -> list[Key]:
    """In the order of their sets; or, if some will be cut off, the highest price first."""
    highest: dict[Key, float] = {}
    for values in found.values():
        sizes = _sizes(values)
        priced = np.flatnonzero(sizes > noise)
        for key, size in zip(
            label_rows(values.domain, priced), sizes[priced].tolist(), strict=True
        ):
            highest[key] = max(size, highest.get(key, 0))
    if len(highest) > most_rows:
        return sorted(highest, key=lambda key: -highest[key])
    first = next(iter(found.values()))
    return sorted(highest, key=lambda key: _codes(first, [key]).ravel().tolist())


def _codes(values: Values, keys: Sequence[Key]) -> Codes:
    places = values.domain.places
    return np.array([[place.code(key[k]) for key in keys] for k, place in enumerate(places)], int)


def _elements(values: Values, keys: Sequence[Key]) -> Codes:
    """By label, since a scenario may have other members in its sets."""
    codes = _codes(values, keys)
    if len(codes):
        codes = codes[:, (codes >= 0).all(axis=0)]
    elements = np.ravel(values.domain.find(list(codes)))
    return elements[elements >= 0]


def _described(values: Values, owner: Symbol, objective: Symbol) -> Values:
    """The prices under the name and description of what they price, and with their unit."""
    described = copy.copy(values)
    described.name, described.about = owner.name, owner.about
    if owner.unit and objective.unit:
        described.unit = objective.unit + f" per {owner.unit}" * (owner.unit != "1")
    return described
