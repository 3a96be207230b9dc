"""What the names in an expression refer to."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from geminate.dsl import tree
from geminate.dsl.diagnostics import Findings, Span, did_you_mean
from geminate.dsl.ir import INVALID, Expr
from geminate.dsl.loading import Namespace
from geminate.dsl.model import Model, Symbol
from geminate.dsl.switches import Setting

Named = Symbol | tree.Function | Setting | Namespace


@dataclass
class Names:
    """All that a model and its instances declare, by qualified name."""

    model: Model
    findings: Findings
    declared: dict[str, Named] = field(default_factory=dict)
    homes: dict[str, Namespace] = field(default_factory=dict)  # Of each function.
    # Calls already written out, with their arguments, whose identities are in the key.
    inlined: dict[tuple[int, ...], tuple[Expr, list[Expr]]] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    has_clock: set[Namespace] = field(default_factory=set)
    # A symbol's domain is lowered when first needed, since statements come in any order.
    unresolved: dict[Symbol, Callable[[], None]] = field(default_factory=dict)
    resolving: list[Symbol] = field(default_factory=list)

    def resolve(self, symbol: Symbol) -> bool:
        """False if the symbol's domain needs that very symbol."""
        if symbol in self.resolving:
            return False
        if (lower := self.unresolved.pop(symbol, None)) is not None:
            self.resolving.append(symbol)
            lower()
            self.resolving.pop()
        return True

    def derived(self, base: Symbol, suffix: str, kind: str) -> Symbol:
        """A symbol that comes with another: `x.reduced_cost`, `y.in_transit`."""
        name = f"{base.name}.{suffix}"
        if name not in self.model.symbols:
            self.model.symbols[name] = replace(base, name=name, kind=kind, base=base, unit=None)
        return self.model.symbols[name]


@dataclass
class Draws:
    """Names the random streams of one statement."""

    quantity: str
    count: int = 0

    def next_stream(self) -> str:
        self.count += 1
        return self.quantity if self.count == 1 else f"{self.quantity} {self.count}"


@dataclass(frozen=True)
class Scope:
    names: Names
    namespace: Namespace
    draws: Draws
    bound: Mapping[str, Expr] = field(default_factory=dict)  # Indices and arguments.
    indices: tuple[Expr, ...] = ()  # All in scope, also those that a function cannot name.
    calls: tuple[tree.Function, ...] = ()
    declared_here: frozenset[Symbol] = frozenset()  # So far, in the enclosing procedure.
    procedure_results: frozenset[Symbol] = frozenset()

    def error(self, span: Span, message: str, hint: str = "") -> Expr:
        self.names.findings.error(span, message, hint)
        return INVALID

    def find(self, name: str) -> Named | None:
        qualified = self.namespace.prefix + name
        self.names.used.add(qualified)
        return self.names.declared.get(qualified)

    @property
    def has_clock(self) -> bool:
        return self.namespace in self.names.has_clock

    def nearest(self, name: str, also: Iterable[str] = ()) -> str:
        prefix = self.namespace.prefix
        own = [known[len(prefix) :] for known in self.names.declared if known.startswith(prefix)]
        return self.elsewhere(name) or did_you_mean(name, [*self.bound, *own, *also])

    def elsewhere(self, name: str) -> str:
        """A hint for a name that only another setting of the switches declares."""
        node = self.namespace.skipped_declarations.get(name)
        return (
            f"it is declared at {node.span}, under another setting of the switches" if node else ""
        )
