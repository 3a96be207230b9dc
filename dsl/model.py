"""The checked model: symbols, the statements that give them values, and their order."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from functools import cache, cached_property
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.diagnostics import Diagnostic, Span
from geminate.dsl.ir import Clauses, Expr, Index, Ref


@dataclass(eq=False)
class Symbol:
    name: str  # An instance's names carry its prefix: "north.price".
    kind: str  # set param let var state objective constraint reduced_cost, or local to a loop
    node: tree.Statement = field(repr=False)
    span: Span = field(repr=False)  # Of the name in its declaration.
    prefix: str = ""
    module: str = ""  # Without the prefix.
    solved_in: str | None = None  # The prefix of that module, if a scenario has made it another.
    unit: tree.Unit | None = None
    price_unit: str = ""  # Of its dual or reduced cost.
    series: bool = False
    domain: Clauses = field(default=(), repr=False)
    places: tuple[Expr, ...] = field(default=(), repr=False)  # A set of labels for each index.
    within: tuple[Expr, ...] = field(default=(), repr=False)  # Of a set.
    members: Expr | None = field(default=None, repr=False)  # Of a set that the spec gives.
    base: Symbol | None = field(default=None, repr=False)  # The symbol that this one derives from.
    supersets: list[Expr] | None = field(default=None, repr=False)  # Of a set, once worked out.
    in_pieces: bool = False
    given_only: bool = False  # The data's values for a parameter that has become computed.
    varies: bool = False
    solved_once: bool = False
    lagged: bool = False
    infinite: bool = False

    @property
    def written_as(self) -> Symbol:
        """The symbol whose statement gives it its values: a reduced cost comes with its `var`."""
        return self.base if self.kind == "reduced_cost" and self.base else self

    @property
    def own_name(self) -> str:
        return self.name.removeprefix(self.prefix)


@dataclass(eq=False)
class Statement:
    node: tree.Statement = field(repr=False)
    prefix: str  # Of the model whose text holds it.
    section: str  # Its module, or else its file: which generated file it goes to.

    def expressions(self) -> list[Expr]:
        """All that it evaluates."""
        found: list[Expr] = []
        kind: type = type(self)
        _collect([getattr(self, name) for name in _evaluated_fields(kind)], found)
        return found

    @property
    def writes(self) -> tuple[Symbol, ...]:
        return ()


@cache
def _evaluated_fields(kind: type) -> list[str]:
    return [item.name for item in fields(kind) if item.repr and item.type not in ("str", "bool")]


def _collect(values: Iterable[object], found: list[Expr]) -> None:
    for value in values:
        if isinstance(value, Expr):
            found.append(value)
        elif isinstance(value, tuple | list):
            _collect(value, found)
        elif isinstance(value, dict):
            _collect(value.values(), found)
        elif isinstance(value, Statement):
            found += value.expressions()


@dataclass(eq=False)
class Defines(Statement):
    symbol: Symbol
    domain: Clauses

    @property
    def writes(self) -> tuple[Symbol, ...]:
        return (self.symbol,)


@dataclass(eq=False)
class DefineSet(Defines):
    within: tuple[Expr, ...]
    members: Expr | None


@dataclass(eq=False)
class Input(Defines):
    """A parameter, or the first value of a state."""

    default: Expr | None
    bounds: dict[str, Expr]  # By comparison sign.
    changes: list[Assign] = field(default_factory=list)  # Of every scenario in this build.
    is_optional: bool = False  # A binding supplies what the data leave out.
    is_live: bool = False  # Its formula reads what is computed each period, so it is too.


@dataclass(eq=False)
class Blank(Defines):
    """Opens a quantity for its pieces."""

    role: str  # let next
    complete: bool = True


@dataclass(eq=False)
class Assign(Defines):
    """Gives values to the elements `keys`, or with `is_whole` makes the quantity anew."""

    keys: tuple[Expr, ...]
    value: Expr
    role: str  # let default next d/dt init fix, or a scenario's = *= += -=
    is_whole: bool = False
    period: tuple[float, float] | None = None


@dataclass(eq=False)
class Delay(Assign):
    """`value` is the rate at which it starts."""

    mean_time: Expr | None = None
    order: Expr | None = None
    in_transit: Symbol | None = None

    @property
    def writes(self) -> tuple[Symbol, ...]:
        return (self.symbol, self.in_transit) if self.in_transit else (self.symbol,)


@dataclass(eq=False)
class Feed(Statement):
    """Lets a period's inflow into a delay."""

    delay: Delay = field(repr=False)
    domain: Clauses
    inflow: Expr


@dataclass(eq=False)
class Check(Statement):
    name: str
    domain: Clauses
    condition: Expr
    only_warns: bool = False


@dataclass(eq=False)
class Variable(Defines):
    bounds: dict[str, Expr]
    start: Expr | None = None
    is_integer: bool = False


@dataclass(eq=False)
class Constraint(Defines):
    """`sides` has two expressions, or three for a range."""

    sides: tuple[Expr, ...]
    sign: str  # <= == >=
    perp: Ref | None = None


@dataclass(eq=False)
class Objective(Defines):
    value: Expr
    maximize: bool


@dataclass(frozen=True)
class Term:
    """For each element of `clauses`, a coefficient or slope on `unknown` (times `second`)."""

    clauses: Clauses
    unknown: Ref
    coefficient: Expr | None  # None: only demands that the reference lie in its domain.
    second: Ref | None = None
    may_stray: bool = False  # Its labels may not exist where a condition on the unknowns fails.


@dataclass(frozen=True)
class Form:
    """A linear or quadratic form; or, with no constant, the first derivatives of a statement."""

    terms: tuple[Term, ...]
    constant: Expr | None = None
    jumps_with: tuple[Symbol, ...] = ()


@dataclass(eq=False)
class Solve(Statement):
    name: str  # Without the prefix.
    parts: list[Statement]  # Variables, fixes, then the objective and constraints as written.
    kind: str = "system"  # LP MIP QP NLP system
    # What a nonlinear solve evaluates in each iteration, in order.
    inner: list[Statement] = field(default_factory=list, repr=False)
    merged: list[Solve] = field(default_factory=list, repr=False)
    forms: dict[Statement, Form] = field(default_factory=dict, repr=False)
    unknowns: set[Symbol] = field(default_factory=set, repr=False)  # With the inner results.
    reruns: dict[Statement, tuple[list[Symbol], list[Symbol]]] = field(
        default_factory=dict, repr=False
    )  # For an inner step with no form: what it reads and writes of those.

    @cached_property
    def fixed(self) -> set[Symbol]:
        """The unknowns of which a scenario fixes some elements."""
        return {part.symbol for part in self.parts if isinstance(part, Assign)}

    @cached_property
    def objective(self) -> Objective | None:
        return next((part for part in self.parts if isinstance(part, Objective)), None)

    @property
    def writes(self) -> tuple[Symbol, ...]:
        declared = (part for part in self.parts if not isinstance(part, Assign))
        return tuple(symbol for part in declared for symbol in part.writes)


@dataclass(eq=False)
class Procedure(Statement):
    name: str
    body: list[Statement]
    results: list[Symbol]

    @property
    def writes(self) -> tuple[Symbol, ...]:
        return tuple(self.results)


@dataclass(eq=False)
class Loop(Statement):
    """`for` over `domain`, or with none `while` the condition holds."""

    domain: Clauses
    key_or_condition: Expr | None
    body: list[Statement]
    counter: Index | None = field(default=None, repr=False)  # Gives each round its own draws.


@dataclass(eq=False)
class Branch(Statement):
    condition: Expr
    body: list[Statement]
    otherwise: list[Statement]


@dataclass
class Scenario:
    node: tree.Scenario | None
    changes: list[Assign] = field(default_factory=list)  # With those of the ones it extends.
    needs_own_build: bool = False


@dataclass(frozen=True)
class Shown:
    symbol: Symbol
    domain: Clauses
    keys: tuple[Expr, ...]  # Empty for all of it.


@dataclass(frozen=True)
class Report:
    node: tree.Report
    views: tuple[tuple[tree.View, tuple[Shown, ...]], ...]


@dataclass(frozen=True)
class Clock:
    first: float
    last: float
    step: float
    unit: tree.Unit | None


@dataclass(frozen=True)
class Instance:
    prefix: str
    model: str
    about: str


@dataclass
class Schedule:
    bind: list[Statement] = field(default_factory=list)
    once: list[Statement] = field(default_factory=list)
    period: list[Statement] = field(default_factory=list)
    advance: list[Statement] = field(default_factory=list)
    earlier: dict[Symbol, list[Statement]] = field(default_factory=dict)


@dataclass
class Model:
    name: str
    about: str
    files: tuple[Path, ...]
    switches: dict[str, str]
    switch_options: dict[str, tuple[str, ...]]
    inactive: list[str] = field(default_factory=list)  # Inputs under other switch settings.
    clock: Clock | None = None
    instances: list[Instance] = field(default_factory=list)
    data_folders: dict[str, str] = field(default_factory=dict)  # Other than the model's own.
    symbols: dict[str, Symbol] = field(default_factory=dict)
    statements: list[Statement] = field(default_factory=list)  # In the order of the text.
    scenarios: dict[str, Scenario] = field(default_factory=dict)
    reports: list[Report] = field(default_factory=list)
    schedule: Schedule = field(default_factory=Schedule)
    warnings: list[Diagnostic] = field(default_factory=list)
    unused: list[Diagnostic] = field(default_factory=list)  # Doubts that `check` alone tells.
    # An index from an unrelated set is right only if the data make both sets numeric.
    numeric_claims: list[tuple[str, str, Diagnostic]] = field(default_factory=list)

    @property
    def solves(self) -> list[Solve]:
        return [statement for statement in self.statements if isinstance(statement, Solve)]
