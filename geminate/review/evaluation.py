"""Evaluating a checked expression for one element, from the values that a run holds."""

from __future__ import annotations

import math
import operator
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from geminate.dsl.ir import Apply, Binder, Clauses, Const, Expr, Index, Label, Reduce, Ref
from geminate.review.period import Period
from geminate.runtime import draws, functions, sets
from geminate.runtime.checks import Comparison

Member = tuple[str, ...]
Members = dict[Member, None]  # An ordered set.
Bound = Mapping[Index, Any]

_REDUCTIONS: dict[str, Callable[[Any], Any]] = {
    **{"sum": math.fsum, "prod": math.prod, "mean": statistics.fmean},
    **{"min": min, "max": max, "any": any, "all": all},
    "collect": lambda items: dict.fromkeys(map(_member, items)),
}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("exp", "log", "sqrt", "sin", "cos", "floor", "ceil")},
    **{"abs": abs, "min": min, "max": max, "sign": np.sign, "mod": operator.mod},
    **{"round": functions.nearest, "clip": functions.clip, "number": float, "one_if": float},
    **{"neg": operator.neg, "/": operator.truediv, "^": math.pow, "not": operator.not_},
    **{"<": operator.lt, "<=": operator.le, "==": operator.eq, "size": len},
    **{">": operator.gt, ">=": operator.ge, "!=": operator.ne},
    "~=": lambda a, b: Comparison([np.float64(a)], "~=", [np.float64(b)]).holds,
    "+": lambda *terms: sum(terms),
    "*": lambda *factors: math.prod(factors),
    "true": lambda: True,
    "false": lambda: False,
    "same": lambda a, b: as_label(a) == as_label(b),
    "tuple": lambda *labels: labels,
    "in": lambda members, *labels: _member(labels) in members,
    "set": lambda *items: dict.fromkeys(map(_member, items)),
    "range": lambda first, last: {(str(k),): None for k in range(round(first), round(last) + 1)},
    "|": operator.or_,
    "&": lambda a, b: {member: None for member in a if member in b},
    "minus": lambda a, b: {member: None for member in a if member not in b},
    "place": lambda members, k: {(member[int(k)],): None for member in members},
    "first": lambda members: next(iter(members))[0],
    "last": lambda members: next(reversed(members))[0],
    "ord": lambda label, members: list(members).index(_member(label)) + 1,
    "pred": lambda label, members: _neighbour(label, members, -1),
    "succ": lambda label, members: _neighbour(label, members, 1),
}


def as_label(value: Any) -> str:
    """Labels match by their text: the number 7 and "7" are one."""
    return str(sets.plain(value) if isinstance(value, float) else value)


def _member(item: Any) -> Member:
    return tuple(map(as_label, item if isinstance(item, tuple) else (item,)))


def _neighbour(label: Any, members: Members, step: int) -> str | None:
    order = list(members)
    position = order.index(_member(label)) + step
    return order[position][0] if 0 <= position < len(order) else None


class Evaluator:
    def __init__(self, period: Period) -> None:
        self.period = period
        self._sets: dict[str, Members] = {}

    def value(self, expr: Expr, bound: Bound) -> Any:
        match expr:
            case Const(value) | Label(value):
                return value
            case Index():
                return bound[expr]
            case Ref(symbol) if symbol.kind == "set":
                return self.members(symbol.name)
            case Ref():
                return self.period.read(*self.address(expr, bound))
            case Reduce(op, clauses, body):
                return _REDUCTIONS[op](self.value(body, b) for b in self.elements(clauses, bound))
        assert isinstance(expr, Apply)
        return self._applied(expr, bound)

    def members(self, name: str) -> Members:
        if name not in self._sets:
            found = self.period.sets[name]
            self._sets[name] = {_member(found.member(row)): None for row in range(found.size)}
        return self._sets[name]

    def address(self, reference: Ref, bound: Bound) -> tuple[str, Member, float | None]:
        """The name, labels and time of what a reference reads."""
        symbol = reference.symbol
        labels = _member(tuple(self.value(key, bound) for key in reference.keys))
        time = None if reference.time is None else float(self.value(reference.time, bound))
        return symbol.name + ".dual" * (symbol.kind == "constraint"), labels, time

    def elements(self, clauses: Clauses, bound: Bound) -> Iterator[Bound]:
        """Each way to bind the indices of the clauses that `bound` leaves open."""
        if not clauses:
            yield bound
        elif not isinstance(first := clauses[0], Binder):
            if self.value(first, bound):
                yield from self.elements(clauses[1:], bound)
        else:
            members = self.value(first.set, bound)
            if all(index in bound for index in first.indices):
                known = _member(tuple(bound[index] for index in first.indices))
                members = [known] if known in members else []
            for member in members:
                own = dict(zip(first.indices, member, strict=True))
                if all(bound.get(index, label) == label for index, label in own.items()):
                    yield from self.elements(clauses[1:], {**bound, **own})

    def matching(
        self, clauses: Clauses, keys: Sequence[Expr], labels: Sequence[sets.Label]
    ) -> Iterator[Bound]:
        """The elements whose first keys have these labels."""
        pairs = list(zip(keys, _member(tuple(labels)), strict=False))
        given = {key: label for key, label in pairs if isinstance(key, Index)}
        for bound in self.elements(clauses, given):
            if all(as_label(self.value(key, bound)) == label for key, label in pairs):
                yield bound

    def branch(self, cases: Apply, bound: Bound) -> Expr:
        arms = zip(cases.args[::2], cases.args[1::2], strict=False)
        return next(
            (arm for condition, arm in arms if self.value(condition, bound)), cases.args[-1]
        )

    def _applied(self, expr: Apply, bound: Bound) -> Any:
        values = (self.value(operand, bound) for operand in expr.args)
        match expr.op:
            case "t":
                return self.period.time
            case "dt":
                assert self.period.program.clock is not None
                return self.period.program.clock.step
            case "and" | "or":
                return (all if expr.op == "and" else any)(values)
            case "cases":
                return self.value(self.branch(expr, bound), bound)
            case "lookup":
                return self._looked_up(expr, bound)
            case "normal" | "uniform":
                stream, *labels = map(as_label, values)
                seed, time = self.period.seed % 2**64, self.period.time or 0.0
                return float(getattr(draws, expr.op)(np.uint64(seed), stream, time, labels))
        return _OPERATIONS[expr.op](*values)

    def _looked_up(self, expr: Apply, bound: Bound) -> float:
        table, point = expr.args
        assert isinstance(table, Ref)
        name, labels, time = self.address(table, bound)
        points = np.sort(self.period.domain(name).places[-1].numbers)
        heights = [self.period.read(name, (*labels, x), time) for x in points.tolist()]
        return float(np.interp(self.value(point, bound), points, heights))
