"""From binders and conditions to the calls that build a space.

Conditions move forward where that is safe, and those that ask for membership or for equal labels
become joins, so that the product of the sets is never scanned for them.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from geminate.dsl import algebra, relations
from geminate.dsl.ir import Apply, Binder, Clauses, Expr, Index, is_op
from geminate.dsl.safety import is_safe
from geminate.generators.python.layout import Code, Joined, Text, call, function_of, tuple_of
from geminate.generators.python.scope import Scope

if TYPE_CHECKING:
    from geminate.generators.python.expressions import Printer


class SpaceWriter:
    def __init__(self, printer: Printer, start: str, is_domain: bool = False) -> None:
        """`start` is `m`, an index, or `domain`. A quantity's domain keeps its indices in order."""
        self._printer, self._is_domain = printer, is_domain
        self.scope: Scope = printer.scope
        self._start, self._calls = start, list[tuple[str, Code]]()
        self._patterns: list[str] = []
        self._sets: list[Code] = []

    def write(self, clauses: Clauses) -> Code:
        pending = self._hoisted(clauses)
        while pending:
            clause = pending.pop(0)
            if isinstance(clause, Binder):
                self._bind(clause, pending)
            elif self._is_relation(clause):
                members, *keys = clause.children
                self._relate([self.scope.names[key] for key in keys], members)  # type: ignore[index]
            else:
                conditions = [clause]
                while pending and self._joins_filter(pending[0], clause):
                    conditions.append(pending.pop(0))
                condition = algebra.all_of(*conditions)
                self._filter("where", [], condition, lambda p, c=condition: p.code(c))
        self._flush()
        if self._is_domain and len(self._calls) > 1 and self._calls[-1][0] == "over":
            self._calls.append(("flat", call("")))
        is_space = self._start == "domain" or (self._calls and self._calls[0][0] == "over")
        start = (
            self._start
            if is_space
            else "m.scalar"
            if self._start == "m"
            else f"{self._start}.inner"
        )
        return Joined(start, *(Joined(f".{name}", arguments) for name, arguments in self._calls))

    def _joins_filter(self, clause: Expr, first: Expr) -> bool:
        is_condition = not isinstance(clause, Binder) and not self._is_relation(clause)
        return is_condition and self.scope.changes(clause) == self.scope.changes(first)

    def _hoisted(self, clauses: Clauses) -> list[Expr]:
        placed: list[Expr] = []
        for clause in clauses:
            at = len(placed)
            if not isinstance(clause, Binder) and self._may_move(clause):
                needed = [
                    k
                    for k, c in enumerate(placed)
                    if isinstance(c, Binder) and clause.free & {*c.indices}
                ]
                # One that needs no index still acts on the first, or no index would show it.
                at = min(max(needed, default=0) + 1, len(placed))
                # Joins go first; any other filter keeps its place among those that can move.
                passes = ("same", "in") if is_op(clause, "same", "in") else None
                while at < len(placed) and self._stays_ahead(placed[at], passes):
                    at += 1
            placed.insert(at, clause)
        return placed

    def _may_move(self, condition: Expr) -> bool:
        return is_safe(condition) and (
            is_op(condition, "same") or not self.scope.changes(condition)
        )

    def _stays_ahead(self, clause: Expr, only: Sequence[str] | None) -> bool:
        if isinstance(clause, Binder) or not self._may_move(clause):
            return False
        return only is None or is_op(clause, *only)

    def _is_relation(self, clause: Expr) -> bool:
        if not is_op(clause, "in") or self.scope.changes(clause.children[0]):
            return False
        return all(map(self.scope.is_index, clause.children[1:]))

    def _bind(self, binder: Binder, pending: list[Expr]) -> None:
        if self.scope.is_array(binder.set):
            ends = binder.set.children
            self._filter(
                "between",
                [],
                binder.set,
                lambda p: tuple_of([*map(p.code, ends)]),
                binder.indices[0],
            )
            return
        is_single = len(binder.indices) == 1
        equalities = {index: self._equality(index, binder, pending) for index in binder.indices}
        for k, (index, other) in enumerate(equalities.items()):
            if other is not None and not (
                index.twin_of is not None and self._selects(other, binder)
            ):
                place = self._printer.within(self.scope).code(relations.places(binder.set)[k])
                changes = Apply("tuple", (other, binder.set))
                self._filter("match", [place], changes, lambda p, o=other: p.key(o), index)
        if is_single and binder.indices[0] in self.scope.names:
            return
        for index, other in equalities.items():
            if index not in self.scope.names:
                if isinstance(other, Index):
                    self.scope = self.scope.with_alias(index, other)
                else:
                    self.scope = self.scope.with_index(index)
        self._relate([self.scope.names[index] for index in binder.indices], binder.set)

    def _selects(self, other: Expr, binder: Binder) -> bool:
        return self.scope.is_index(other) or any(other is index for index in binder.indices)

    def _equality(self, index: Index, binder: Binder, pending: list[Expr]) -> Expr | None:
        """Take out a condition that gives this index its label before the set is run over."""
        if self._is_domain and index.twin_of is None and len(binder.indices) > 1:
            return None
        for k, clause in enumerate(pending):
            if isinstance(clause, Binder):
                break
            for own, other in (
                (clause.children, clause.children[::-1]) if is_op(clause, "same") else ()
            ):
                is_twin = index.twin_of is not None and isinstance(other, Index)
                is_ready = other.free.isdisjoint(binder.indices) and is_safe(other)
                if (
                    own is index
                    and other is not index
                    and (is_ready or (is_twin and other is index.twin_of))
                ):
                    del pending[k]
                    return other
        return None

    def _relate(self, names: Sequence[str], members: Expr) -> None:
        self._patterns.append(names[0] if len(names) == 1 else f"({', '.join(names)})")
        self._sets.append(self._printer.within(self.scope).code(members))

    def _flush(self) -> None:
        if self._patterns:
            self._calls.append(("over", call("", Text(", ".join(self._patterns)), *self._sets)))
            self._patterns, self._sets = [], []

    def _filter(
        self,
        method: str,
        arguments: list[Code],
        depends_on: Expr,
        body: Callable[..., Code],
        binds: Index | None = None,
    ) -> None:
        self._flush()
        function = function_of(self.scope.space, body(self._printer.within(self.scope)))
        varies = "True" if self.scope.changes(depends_on) else None
        labels = self.scope.loop_labels(depends_on)
        given = tuple_of(labels) if labels else None
        if binds is not None:
            self.scope = self.scope.with_index(binds)
            arguments = [Text(self.scope.names[binds]), *arguments]
        self._calls.append((method, call("", *arguments, function, varies=varies, given=given)))
