"""The names whose values a change can move.

This compares checked statements, where functions are written out and switches decided. So an edit
to a unit, or to a branch that is switched off, reaches nothing.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import fields

from geminate.dsl import ir
from geminate.dsl.flows import declared_name
from geminate.dsl.model import Input, Statement, Symbol
from geminate.review.version import Version

_NO_PART_IN_VALUES = ("prefix", "section", "name", "changes")


def reached(
    old: Version, new: Version, rename: Callable[[str], str], data_changed: Iterable[str]
) -> set[str]:
    """In the names of the new version."""
    before, after = _recipes(old, rename), _recipes(new, str)
    starts = {name for name in before | after if before.get(name) != after.get(name)}
    starts.update(data_changed)
    if _periods(old) != _periods(new):
        starts.update(name for name, symbol in new.spec.symbols.items() if symbol.varies)
    # A module that has lost a constraint shows it in nothing that is left.
    for name, solve in old.flows.solves.items():
        if rename(name) in starts or _partners(old, name, rename) != _partners(new, rename(name)):
            starts.update(rename(declared_name(symbol)) for symbol in solve.writes)
    return new.flows.downstream(starts)


def _periods(version: Version) -> Hashable:
    clock = version.spec.clock
    return clock and (clock.first, clock.last, clock.step)


def _partners(version: Version, name: str, rename: Callable[[str], str] = str) -> set[str]:
    solve = version.flows.solves.get(name)
    return {rename(declared_name(symbol)) for symbol in solve.writes} if solve else set()


def _recipes(version: Version, rename: Callable[[str], str]) -> dict[str, Hashable]:
    changes = version.spec.scenarios[version.scenario].changes
    recipes: dict[str, Hashable] = {}
    for name, statements in version.flows.writers.items():
        shapes = [(_Shape(rename).of(each), each in changes) for each in statements]
        in_any_order = Counter(shape for shape, is_change in shapes if not is_change)
        in_order = tuple(shape for shape, is_change in shapes if is_change)
        recipes[rename(name)] = frozenset(in_any_order.items()), in_order
    return recipes


class _Shape:
    """Turns a statement into nested tuples, with its indices numbered as they come."""

    def __init__(self, rename: Callable[[str], str]) -> None:
        self._rename = rename
        self._indices: dict[ir.Index, int] = {}

    def of(self, part: object) -> Hashable:
        match part:
            case Symbol():
                return self._rename(declared_name(part)), part.kind
            case ir.Index():
                return self._indices.setdefault(part, len(self._indices))
            case Input():
                return self.of((part.symbol, part.domain, part.default))
            case ir.Expr() | Statement():
                names = [f.name for f in fields(part) if f.repr]
                values = [getattr(part, n) for n in names if n not in _NO_PART_IN_VALUES]
                return type(part).__name__, self.of(values)
            case dict():
                return self.of(sorted(part.items()))
            case tuple() | list():
                return tuple(map(self.of, part))
        assert isinstance(part, Hashable)
        return part
