"""The syntax tree: a spec as written.

Spans and comments take no part in equality, so two trees are equal when they differ only in
layout. Chains of operators are flat, so a sum of thousands of terms is not a deep tree.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import TypeVar, dataclass_transform

from geminate.dsl.diagnostics import NOWHERE, Source, Span

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def _node(kind: type[_T]) -> type[_T]:
    """A frozen dataclass, less the generated repr and docstring that would slow every start."""
    kind.__doc__ = kind.__doc__ or kind.__name__
    return dataclass(frozen=True, repr=False)(kind)


@_node
class Node:
    span: Span = field(default=NOWHERE, compare=False, repr=False, kw_only=True)

    def __repr__(self) -> str:
        parts = (f"{item.name}={getattr(self, item.name)!r}" for item in fields(self) if item.repr)
        return f"{type(self).__name__}({', '.join(parts)})"


def children(node: Node) -> Iterator[Node]:
    names: tuple[str, ...] = node.__match_args__
    for name in names:
        value = getattr(node, name)
        for child in value if isinstance(value, tuple) else (value,):
            if isinstance(child, Node):
                yield child


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order of the text."""
    stack = [node]
    while stack:
        yield (top := stack.pop())
        stack.extend(reversed(list(children(top))))


@_node
class Name(Node):
    """One occurrence of a name; `north.price` is one name."""

    text: str


# Expressions


@_node
class Expr(Node):
    pass


@_node
class Number(Expr):
    value: float
    text: str = field(compare=False)


@_node
class Text(Expr):
    value: str


@_node
class Reference(Expr):
    """`name`, `name[indices]`, `name(arguments)` or both; arguments are a time or a call's."""

    name: Name
    indices: tuple[Expr, ...] = ()
    arguments: tuple[Expr, ...] = ()


@_node
class Binder(Node):
    """`i in set` or `(p, m) in set`."""

    names: tuple[Name, ...]
    set: Expr


@_node
class Aggregate(Expr):
    """`function(body for binder ... if condition)`."""

    function: Name
    body: Expr
    binders: tuple[Binder, ...]
    condition: Expr | None


@_node
class Unary(Expr):
    operator: str  # - + not
    operand: Expr


@_node
class Chain(Expr):
    """Operands joined, left to right, by operators of one level: + -, * /, | &, and, or."""

    operands: tuple[Expr, ...]
    operators: tuple[str, ...]


@_node
class Power(Expr):
    base: Expr
    exponent: Expr


@_node
class Comparison(Expr):
    operands: tuple[Expr, ...]
    operators: tuple[str, ...]


@_node
class Membership(Expr):
    item: Expr
    set: Expr
    negated: bool


@_node
class Conditional(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr


@_node
class Range(Expr):
    first: Expr
    last: Expr


@_node
class Tuple(Expr):
    items: tuple[Expr, ...]


@_node
class SetLiteral(Expr):
    items: tuple[Expr, ...]


@_node
class SetBuilder(Expr):
    body: Expr
    binders: tuple[Binder, ...]
    condition: Expr | None


# Parts of statements


@_node
class Domain(Node):
    """What stands in a declaration's brackets: sets, labels and binders, then a filter."""

    axes: tuple[Name | Text | Number | Binder, ...]
    condition: Expr | None


@_node
class Unit(Node):
    """A product of powers, multiplied out: `usd/kt` is (("usd", 1), ("kt", -1)); `1` is ()."""

    powers: tuple[tuple[str, float], ...]
    text: str = field(compare=False)


@_node
class Attribute(Node):
    kind: str  # a comparison sign, default, start, integer or binary
    value: Expr | None


# Statements


@_node
class Statement(Node):
    description: str = field(default="", compare=False, repr=False, kw_only=True)


@_node
class ModelName(Statement):
    name: Name


@_node
class Clock(Statement):
    first: Expr
    last: Expr
    step: Expr | None
    unit: Unit | None


@_node
class Change(Statement):
    """A line of a scenario or of an instance. `free` has no value."""

    operator: str  # = *= += -= fix free
    name: Name
    domain: Domain | None
    period: tuple[float, float] | None  # (1984) has equal ends; (1984 ..) ends at infinity
    value: Expr | None


@_node
class Use(Statement):
    path: Text
    namespace: Name | None
    data: Text | None
    bindings: tuple[Change, ...]


@_node
class SetDeclaration(Statement):
    name: Name
    within: tuple[Name, ...]
    value: Expr | None


@_node
class Switch(Statement):
    name: Name
    options: tuple[Expr, ...]
    default: Text


@_node
class Declaration(Statement):
    kind: str  # param let state var
    name: Name
    domain: Domain | None
    series: Name | None  # the `t` of `param p(t)`
    unit: Unit | None
    attributes: tuple[Attribute, ...]
    value: Expr | None


@_node
class Function(Statement):
    name: Name
    parameters: tuple[Name, ...]
    body: Expr


@_node
class Rule(Statement):
    kind: str  # init next d/dt
    name: Name
    domain: Domain | None
    value: Expr


@_node
class Objective(Statement):
    sense: str  # minimize maximize
    name: Name
    value: Expr


@_node
class Constraint(Statement):
    name: Name
    domain: Domain | None
    relation: Expr
    perp: Expr | None


@_node
class Check(Statement):
    kind: str  # check stops the run; expect only warns
    name: Name
    domain: Domain | None
    condition: Expr


@_node
class Notice(Statement):
    """`error "text"` or `warning "text"`, for a `when` block that refuses or doubts a setting."""

    severity: str
    message: Text


@_node
class Module(Statement):
    name: Name
    body: tuple[Statement, ...]


@_node
class When(Statement):
    """`else when` is an `otherwise` that holds one `When`."""

    condition: Expr
    body: tuple[Statement, ...]
    otherwise: tuple[Statement, ...]


@_node
class Procedure(Statement):
    name: Name
    body: tuple[Statement, ...]  # Declaration, Assign, For, While, If


@_node
class Assign(Statement):
    target: Expr
    value: Expr


@_node
class For(Statement):
    binder: Binder
    condition: Expr | None
    key: Expr | None
    body: tuple[Statement, ...]


@_node
class While(Statement):
    condition: Expr
    body: tuple[Statement, ...]


@_node
class If(Statement):
    condition: Expr
    body: tuple[Statement, ...]
    otherwise: tuple[Statement, ...]


@_node
class Scenario(Statement):
    name: Name
    extends: Name | None
    changes: tuple[Change, ...]


@_node
class Shown(Node):
    name: Name
    domain: Domain | None


@_node
class View(Statement):
    kind: str  # table plot
    items: tuple[Shown, ...]


@_node
class Report(Statement):
    name: Name
    views: tuple[View, ...]


@_node
class File(Node):
    source: Source = field(compare=False)
    statements: tuple[Statement, ...]
    comments: tuple[Span, ...] = field(compare=False)
