"""Checked expressions: names are resolved, functions inlined, and every conversion is explicit.

Nearly everything is an `Apply`, so there is one way to walk an expression and one to rebuild it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from geminate.dsl.diagnostics import NOWHERE, Span

if TYPE_CHECKING:
    from geminate.dsl.model import Symbol

Kind = Literal["number", "condition", "label", "tuple", "set", "invalid"]

COMPARISONS = ("<", "<=", "==", "!=", "~=", ">=", ">")
_KINDS: dict[str, Kind] = {
    **dict.fromkeys((*COMPARISONS, "and", "or", "not", "same", "in", "true", "false"), "condition"),
    **dict.fromkeys(("any", "all", "about <=", "about ==", "about >="), "condition"),
    **dict.fromkeys(("pred", "succ", "first", "last"), "label"),
    **dict.fromkeys(("|", "&", "minus", "range", "set", "place", "collect"), "set"),
    "tuple": "tuple",
    "invalid": "invalid",
}


T = TypeVar("T")


class _kept(Generic[T]):
    """`functools.cached_property` without the lock that makes it slow in Python 3.11."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute

    def __get__(self, node: object, owner: type) -> T:
        value = vars(node)[self._compute.__name__] = self._compute(node)
        return value


@dataclass(frozen=True, eq=False)
class Expr:
    span: Span = field(default=NOWHERE, compare=False, repr=False, kw_only=True)

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def rebuilt(self, children: Iterable[Expr]) -> Expr:
        return self

    @property
    def kind(self) -> Kind:
        return "number"

    @_kept
    def nodes(self) -> tuple[Expr, ...]:
        """Itself and all below it, in the order of the text."""
        found, stack = [], [self]
        while stack:
            found.append(top := stack.pop())
            stack += top.children[::-1]
        return tuple(found)

    @_kept
    def references(self) -> tuple[Ref, ...]:
        return tuple([node for node in self.nodes if type(node) is Ref])

    @_kept
    def symbols(self) -> frozenset[Symbol]:
        """Those that it reads in the present period."""
        found = frozenset().union(*[child.symbols for child in self.children])
        return found | {self.symbol} if isinstance(self, Ref) and self.time is None else found

    @_kept
    def free(self) -> frozenset[Index]:
        """The indices that it takes from outside."""
        if isinstance(self, Index):
            return frozenset([self])
        found = frozenset().union(*[child.free for child in self.children])
        return found.difference(indices_of(self.clauses)) if isinstance(self, Reduce) else found

    @_kept
    def extent(self) -> tuple[int, int]:
        """Nodes and depth when written out; shared parts count each time."""
        extents = [child.extent for child in self.children]
        return 1 + sum(size for size, _ in extents), 1 + max((d for _, d in extents), default=0)


@dataclass(frozen=True)
class Const(Expr):
    value: float


@dataclass(frozen=True)
class Label(Expr):
    text: str

    @property
    def kind(self) -> Kind:
        return "label"


@dataclass(frozen=True, eq=False)
class Index(Expr):
    """A bound index. Two indices are the same only if they are one object."""

    name: str
    set: Expr = field(repr=False)  # The labels that it takes lie in this set.
    ordered_by: Expr | None = field(default=None, repr=False)  # For `ord`, `pred` and `succ`.
    # In a tuple binder, a name that is already bound gets a hidden twin, and a `same` clause.
    twin_of: Expr | None = field(default=None, repr=False)

    @property
    def kind(self) -> Kind:
        return "label"


@dataclass(frozen=True)
class Ref(Expr):
    """A set or a quantity; for a constraint, its dual. `time` is None for the present."""

    symbol: Symbol
    keys: tuple[Expr, ...] = ()
    time: Expr | None = None

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.keys if self.time is None else (*self.keys, self.time)

    def rebuilt(self, children: Iterable[Expr]) -> Expr:
        new = tuple(children)
        time = None if self.time is None else new[-1]
        return Ref(self.symbol, new[: len(self.keys)], time, span=self.span)

    @property
    def kind(self) -> Kind:
        return "set" if self.symbol.kind == "set" else "number"


@dataclass(frozen=True)
class Apply(Expr):
    """An operator or a built-in function. Those with a layout of their own:

    `+`, `*`, `and`, `or`  any number of operands; `a - b` is `+(a, neg(b))`
    `cases`    condition, value, condition, value, ..., otherwise
    `pieces`   the same, where at most one condition holds
    `in`       a set, then a label for each of its places
    `lookup`   a reference that lacks its last label, then the point
    `normal`, `uniform`  a standard draw: the stream's name, then the labels
    `inside`   a reference that must lie in its domain, and the formula that stands for it
    """

    op: str
    args: tuple[Expr, ...] = ()

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.args

    def rebuilt(self, children: Iterable[Expr]) -> Expr:
        return Apply(self.op, tuple(children), span=self.span)

    @property
    def kind(self) -> Kind:
        return _KINDS.get(self.op, "number")


@dataclass(frozen=True)
class Binder(Expr):
    indices: tuple[Index, ...]
    set: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.set,)

    def rebuilt(self, children: Iterable[Expr]) -> Expr:
        return Binder(self.indices, *children, span=self.span)


Clauses = tuple[Expr, ...]  # Binders and conditions, each within the scope of those before it.


@dataclass(frozen=True)
class Reduce(Expr):
    op: str  # sum prod min max mean any all collect
    clauses: Clauses
    body: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (*self.clauses, self.body)

    def rebuilt(self, children: Iterable[Expr]) -> Expr:
        *clauses, body = children
        return Reduce(self.op, tuple(clauses), body, span=self.span)

    @property
    def kind(self) -> Kind:
        return _KINDS.get(self.op, "number")


ZERO, ONE = Const(0.0), Const(1.0)
TRUE, FALSE = Apply("true"), Apply("false")
TIME, STEP = Apply("t"), Apply("dt")
INVALID = Apply("invalid")  # Stands where an error has been reported, and fits everywhere.


def is_op(expr: Expr, *ops: str) -> bool:
    return isinstance(expr, Apply) and expr.op in ops


def walk(*roots: Expr) -> Iterator[Expr]:
    return chain.from_iterable([root.nodes for root in roots])


def references(*roots: Expr) -> Iterator[Ref]:
    return chain.from_iterable([root.references for root in roots])


def indices_of(clauses: Clauses) -> list[Index]:
    return [index for clause in clauses if isinstance(clause, Binder) for index in clause.indices]


def visible(clauses: Clauses) -> tuple[Index, ...]:
    """The indices by which a quantity over these clauses is indexed."""
    return tuple(index for index in indices_of(clauses) if index.twin_of is None)


def rewrite(expr: Expr, rule: Callable[[Expr], Expr], enter: Callable[[Expr], bool]) -> Expr:
    """Apply `rule` from the leaves up, to the nodes that `enter` admits."""
    if not enter(expr):
        return expr
    return rule(expr.rebuilt([rewrite(child, rule, enter) for child in expr.children]))


def substitute(expr: Expr, values: Mapping[Index, Expr]) -> Expr:
    """Put labels in place of indices. Binders get new indices, so a copy can nest in its like."""
    if isinstance(expr, Index):
        return values.get(expr, expr)
    if isinstance(expr, Reduce):
        clauses, inner = renewed(expr.clauses, values)
        return Reduce(expr.op, clauses, substitute(expr.body, inner), span=expr.span)
    if not expr.children:
        return expr
    children = [substitute(child, values) for child in expr.children]
    if is_op(expr, "number") and children[0].kind == "number":
        return children[0]
    return expr.rebuilt(children)


def renewed(clauses: Clauses, values: Mapping[Index, Expr]) -> tuple[Clauses, dict[Index, Expr]]:
    """The clauses with new indices, and `values` extended by them."""
    inner: dict[Index, Expr] = dict(values)
    result: list[Expr] = []
    for clause in clauses:
        if not isinstance(clause, Binder):
            result.append(substitute(clause, inner))
            continue
        members = substitute(clause.set, inner)
        fresh = []
        for old in clause.indices:
            twin = old.twin_of and substitute(old.twin_of, inner)
            fresh.append(Index(old.name, old.set, old.ordered_by, twin, span=old.span))
            inner[old] = fresh[-1]
        result.append(Binder(tuple(fresh), members, span=clause.span))
    return tuple(result), inner
