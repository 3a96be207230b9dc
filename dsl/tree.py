"""The syntax tree: a spec as written.

Spans and comments take no part in equality, so two trees are equal when they differ only in
layout. Chains of operators are flat, so a sum of thousands of terms is not a deep tree.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields

from geminate.dsl.diagnostics import NOWHERE, Source, Span


@dataclass(frozen=True)
class Node:
    span: Span = field(default=NOWHERE, compare=False, repr=False, kw_only=True)


def children(node: Node) -> Iterator[Node]:
    for item in fields(node):
        value = getattr(node, item.name)
        for child in value if isinstance(value, tuple) else (value,):
            if isinstance(child, Node):
                yield child


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order of the text."""
    stack = [node]
    while stack:
        yield (top := stack.pop())
        stack.extend(reversed(list(children(top))))


@dataclass(frozen=True)
class Name(Node):
    """One occurrence of a name; `north.price` is one name."""

    text: str


# Expressions


@dataclass(frozen=True)
class Expr(Node):
    pass


@dataclass(frozen=True)
class Number(Expr):
    value: float
    text: str = field(compare=False)


@dataclass(frozen=True)
class Text(Expr):
    value: str


@dataclass(frozen=True)
class Reference(Expr):
    """`name`, `name[indices]`, `name(arguments)` or both; arguments are a time or a call's."""

    name: Name
    indices: tuple[Expr, ...] = ()
    arguments: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Binder(Node):
    """`i in set` or `(p, m) in set`."""

    names: tuple[Name, ...]
    set: Expr


@dataclass(frozen=True)
class Aggregate(Expr):
    """`function(body for binder ... if condition)`."""

    function: Name
    body: Expr
    binders: tuple[Binder, ...]
    condition: Expr | None


@dataclass(frozen=True)
class Unary(Expr):
    operator: str  # - + not
    operand: Expr


@dataclass(frozen=True)
class Chain(Expr):
    """Operands joined, left to right, by operators of one level: + -, * /, | &, and, or."""

    operands: tuple[Expr, ...]
    operators: tuple[str, ...]


@dataclass(frozen=True)
class Power(Expr):
    base: Expr
    exponent: Expr


@dataclass(frozen=True)
class Comparison(Expr):
    operands: tuple[Expr, ...]
    operators: tuple[str, ...]


@dataclass(frozen=True)
class Membership(Expr):
    item: Expr
    set: Expr
    negated: bool


@dataclass(frozen=True)
class Conditional(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr


@dataclass(frozen=True)
class Range(Expr):
    first: Expr
    last: Expr


@dataclass(frozen=True)
class Tuple(Expr):
    items: tuple[Expr, ...]


@dataclass(frozen=True)
class SetLiteral(Expr):
    items: tuple[Expr, ...]


@dataclass(frozen=True)
class SetBuilder(Expr):
    body: Expr
    binders: tuple[Binder, ...]
    condition: Expr | None


# Parts of statements


@dataclass(frozen=True)
class Domain(Node):
    """What stands in a declaration's brackets: sets, labels and binders, then a filter."""

    axes: tuple[Name | Text | Number | Binder, ...]
    condition: Expr | None


@dataclass(frozen=True)
class Unit(Node):
    """A product of powers, multiplied out: `usd/kt` is (("usd", 1), ("kt", -1)); `1` is ()."""

    powers: tuple[tuple[str, float], ...]
    text: str = field(compare=False)


@dataclass(frozen=True)
class Attribute(Node):
    kind: str  # a comparison sign, default, start, integer or binary
    value: Expr | None


# Statements


@dataclass(frozen=True)
class Statement(Node):
    description: str = field(default="", compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class ModelName(Statement):
    name: Name


@dataclass(frozen=True)
class Clock(Statement):
    first: Expr
    last: Expr
    step: Expr | None
    unit: Unit | None


@dataclass(frozen=True)
class Change(Statement):
    """A line of a scenario or of an instance. `free` has no value."""

    operator: str  # = *= += -= fix free
    name: Name
    domain: Domain | None
    period: tuple[float, float] | None  # (1984) has equal ends; (1984 ..) ends at infinity
    value: Expr | None


@dataclass(frozen=True)
class Use(Statement):
    path: Text
    namespace: Name | None
    data: Text | None
    bindings: tuple[Change, ...]


@dataclass(frozen=True)
class SetDeclaration(Statement):
    name: Name
    within: tuple[Name, ...]
    value: Expr | None


@dataclass(frozen=True)
class Switch(Statement):
    name: Name
    options: tuple[Expr, ...]
    default: Text


@dataclass(frozen=True)
class Declaration(Statement):
    kind: str  # param let state var
    name: Name
    domain: Domain | None
    series: Name | None  # the `t` of `param p(t)`
    unit: Unit | None
    attributes: tuple[Attribute, ...]
    value: Expr | None


@dataclass(frozen=True)
class Function(Statement):
    name: Name
    parameters: tuple[Name, ...]
    body: Expr


@dataclass(frozen=True)
class Rule(Statement):
    kind: str  # init next d/dt
    name: Name
    domain: Domain | None
    value: Expr


@dataclass(frozen=True)
class Objective(Statement):
    sense: str  # minimize maximize
    name: Name
    value: Expr


@dataclass(frozen=True)
class Constraint(Statement):
    name: Name
    domain: Domain | None
    relation: Expr
    perp: Expr | None


@dataclass(frozen=True)
class Check(Statement):
    kind: str  # check stops the run; expect only warns
    name: Name
    domain: Domain | None
    condition: Expr


@dataclass(frozen=True)
class Notice(Statement):
    """`error "text"` or `warning "text"`, for a `when` block that refuses or doubts a setting."""

    severity: str
    message: Text


@dataclass(frozen=True)
class Module(Statement):
    name: Name
    body: tuple[Statement, ...]


@dataclass(frozen=True)
class When(Statement):
    """`else when` is an `otherwise` that holds one `When`."""

    condition: Expr
    body: tuple[Statement, ...]
    otherwise: tuple[Statement, ...]


@dataclass(frozen=True)
class Procedure(Statement):
    name: Name
    body: tuple[Statement, ...]  # Declaration, Assign, For, While, If


@dataclass(frozen=True)
class Assign(Statement):
    target: Expr
    value: Expr


@dataclass(frozen=True)
class For(Statement):
    binder: Binder
    condition: Expr | None
    key: Expr | None
    body: tuple[Statement, ...]


@dataclass(frozen=True)
class While(Statement):
    condition: Expr
    body: tuple[Statement, ...]


@dataclass(frozen=True)
class If(Statement):
    condition: Expr
    body: tuple[Statement, ...]
    otherwise: tuple[Statement, ...]


@dataclass(frozen=True)
class Scenario(Statement):
    name: Name
    extends: Name | None
    changes: tuple[Change, ...]


@dataclass(frozen=True)
class Shown(Node):
    name: Name
    domain: Domain | None


@dataclass(frozen=True)
class View(Statement):
    kind: str  # table plot
    items: tuple[Shown, ...]


@dataclass(frozen=True)
class Report(Statement):
    name: Name
    views: tuple[View, ...]


@dataclass(frozen=True)
class File(Node):
    source: Source = field(compare=False)
    statements: tuple[Statement, ...]
    comments: tuple[Span, ...] = field(compare=False)
