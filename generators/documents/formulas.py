"""Each kind of statement as lines of mathematics."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from geminate.dsl import tree
from geminate.dsl.outline import steps_of
from geminate.generators.documents.boxes import Box, Row
from geminate.generators.documents.typesetting import (
    COMMA,
    GAP,
    Typesetter,
    fenced,
    infix,
    joined,
    keyword,
    scripted,
)

_TIME = Box("index", "t")
_NUMBER_SETS = {"integer": [Box("number", "ℤ")], "binary": fenced([Box("number", "0, 1")], "{}")}


class Formula(NamedTuple):
    depth: int  # Within a block.
    row: Row
    domain: Row  # The elements for which it holds.


def formulas_of(
    statement: tree.Statement, symbol_of: Callable[[str], str], is_set: Callable[[str], bool]
) -> Iterator[Formula]:
    """A block whose first line is only its name goes without that line."""
    is_titled = isinstance(statement, tree.Procedure | tree.Scenario | tree.Report)
    bound = _bound_names(statement)
    setter = _Statements(lambda name: "" if name in bound else symbol_of(name), is_set)
    for depth, node in list(steps_of(statement))[is_titled:]:
        row = setter.statement(node) if node else [keyword("else")]
        yield Formula(depth - is_titled, row, setter.quantifier(getattr(node, "domain", None)))


def _bound_names(statement: tree.Statement) -> set[str]:
    binders = (node for node in tree.walk(statement) if isinstance(node, tree.Binder))
    names = [name for binder in binders for name in binder.names]
    return {name.text for name in (*names, *getattr(statement, "parameters", ()))}


class _Statements(Typesetter):
    def statement(self, node: tree.Statement) -> list[Box]:
        match node:
            case tree.SetDeclaration(name, within, value):
                parents = joined(map(self.name, within), infix("×"))
                row = self.name(name) + self._after("=", value)
                return row + ([infix("⊆"), *parents] if parents else [])
            case tree.Switch(name, options):
                return [*self.name(name), infix("∈"), *fenced(self.listed(options), "{}")]
            case tree.Declaration():
                return self._declaration(node)
            case tree.Function(name, parameters, body):
                arguments = joined([Box("index", each.text)] for each in parameters)
                return self.name(name) + fenced(arguments) + self._after("=", body)
            case tree.Rule():
                return self._rule(node) + self._after("=", node.value)
            case tree.Objective(sense, name, value):
                return [keyword(sense), *self.name(name), *self._after("=", value)]
            case tree.Constraint(_, _, relation, perp):
                return self.row(relation) + ([GAP, *self._after("⊥", perp)] if perp else [])
            case tree.Check():
                return self.row(node.condition)
            case tree.Change():
                return self._change(node)
            case tree.Use(path, tree.Name(instance)):
                return [Box("word", instance), keyword("is an instance of"), *self.row(path)]
            case tree.View(kind, items):
                shown = (self._subject(item.name, item.domain, True) for item in items)
                return [keyword(kind), *joined(shown)]
        return self._step(node)

    def _step(self, node: tree.Statement) -> list[Box]:
        match node:
            case tree.Assign(target, value):
                return self.row(target) + self._after(":=", value)
            case tree.For(binder, condition, key):
                row = [keyword("for"), *self.binder(binder)]
                row += [keyword("with"), *self.row(condition)] if condition else []
                return row + ([keyword("in order of"), *self.row(key)] if key else [])
        assert isinstance(node, tree.While | tree.If)
        return [keyword(type(node).__name__.lower()), *self.row(node.condition)]

    def quantifier(self, domain: tree.Domain | None) -> list[Box]:
        if domain is None:
            return []
        parts = [self.binder(axis) for axis in domain.axes if isinstance(axis, tree.Binder)]
        row = [Box("prefix", "∀"), *joined(parts)] if parts else []
        return row + ([keyword("with"), *self.row(domain.condition)] if domain.condition else [])

    def _after(self, sign: str, node: tree.Expr | None) -> list[Box]:
        return [infix(sign), *self.row(node)] if node else []

    def _subject(
        self, name: tree.Name, domain: tree.Domain | None, by_sets: bool = False
    ) -> list[Box]:
        def axis(node: tree.Name | tree.Binder | tree.Expr) -> Row:
            if isinstance(node, tree.Binder):
                indices = joined([Box("index", each.text)] for each in node.names)
                return self.binder(node) if by_sets else indices
            return self.name(node) if isinstance(node, tree.Name) else self.row(node)

        return scripted(self.name(name), joined(map(axis, domain.axes if domain else ())))

    def _declaration(self, node: tree.Declaration) -> list[Box]:
        subject = self._subject(node.name, node.domain) + (fenced([_TIME]) if node.series else [])
        limits = {a.kind[0]: a for a in node.attributes if a.kind[0] in "<>" and a.value}
        row = list(subject)
        if len(limits) == 2 and (lower := limits.pop(">")).value:
            row = [*self.row(lower.value), infix(lower.kind.replace(">", "<")), *row]
        for limit in limits.values():
            row += self._after(limit.kind, limit.value)
        if node.value is not None and node.kind == "let":
            bounds = [COMMA, GAP, *row] if limits else []
            row = subject + self._after("=", node.value) + bounds
        elif node.value is not None and node.kind == "param" and not limits:
            row += self._after("=", node.value)
        elif node.value is not None:
            row += [
                keyword("default" if node.kind == "param" else "initially"),
                *self.row(node.value),
            ]
        for attribute in node.attributes:
            if attribute.kind in _NUMBER_SETS:
                row += [COMMA, GAP, *subject] if limits else []
                row += [infix("∈"), *_NUMBER_SETS[attribute.kind]]
            elif attribute.kind == "default" and attribute.value:
                row += [keyword("default"), *self.row(attribute.value)]
        return row

    def _rule(self, node: tree.Rule) -> list[Box]:
        subject = self._subject(node.name, node.domain)
        if node.kind == "d/dt":
            d = Box("word", "d")
            return [Box("fraction", rows=([d], [d, _TIME]), is_tall=True), *subject]
        if node.kind == "next":
            return subject + fenced([_TIME, infix("+"), Box("index", "Δt")])
        return subject + fenced([_TIME, infix("<"), *scripted([_TIME], [Box("number", "0")])])

    def _change(self, node: tree.Change) -> list[Box]:
        row = self._subject(node.name, node.domain)
        if node.operator in ("fix", "free"):
            return [keyword(node.operator), *row, *self._after("=", node.value)]
        if node.operator != "=" and node.value:
            row += [infix(":="), *row, infix(node.operator[0]), *self.factor(node.value, True)]
        else:
            row += self._after("=", node.value)
        if node.period:
            first, last = ([Box("number", f"{end:.12g}")] for end in node.period)
            until = [] if node.period[1] == float("inf") else [keyword("to"), *last]
            row += [keyword("at"), *first] if first == last else [keyword("from"), *first, *until]
        return row
