"""What is in scope at a point of a generated function."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace

from geminate.dsl.diagnostics import fault
from geminate.dsl.ir import Expr, Index
from geminate.dsl.model import Symbol
from geminate.dsl.safety import varies
from geminate.generators.python.layout import Code, Text, call
from geminate.generators.python.naming import LOCAL_NAMES, Attributes, identifier


@dataclass(frozen=True)
class Scope:
    attributes: Attributes
    prefix: str  # Of the model that `m` is.
    moving: Set[Symbol]  # They change within a period: in a system's iteration, or a procedure.
    names: Mapping[Index, str] = field(default_factory=dict)
    space: tuple[str, ...] = ()  # The indices that are arrays, in the order of the run's space.
    reserved: Set[str] = LOCAL_NAMES
    in_branch: bool = False  # Only some elements count, so operations must not fail for the rest.
    in_procedure: bool = False

    def with_index(self, index: Index, is_array: bool = True) -> Scope:
        name = identifier(index.name, {*self.reserved, *self.names.values()})
        return replace(
            self, names={**self.names, index: name}, space=self.space + (name,) * is_array
        )

    def with_alias(self, index: Index, other: Index) -> Scope:
        return replace(self, names={**self.names, index: self.names[other]})

    def is_array(self, expr: Expr) -> bool:
        """Whether it differs between the elements of the space."""
        return any(self.names.get(index) in self.space for index in expr.free)

    def is_index(self, expr: Expr) -> bool:
        return isinstance(expr, Index) and self.names.get(expr) in self.space

    def changes(self, expr: Expr) -> bool:
        """Whether it may have another value the next time that this code runs."""
        return varies(expr) or any(r.symbol in self.moving for r in expr.references)

    def loop_labels(self, expr: Expr) -> list[str]:
        """The indices of a procedure's loops that it reads."""
        return [name for i, name in self.names.items() if i in expr.free and name not in self.space]

    def name_of(self, symbol: Symbol) -> str:
        """As the runtime knows it from this model."""
        if not symbol.name.startswith(self.prefix):
            raise fault(
                symbol.span,
                f"`{symbol.name}` lies between the unknowns and the constraints of an instance",
                "bind the instance to a lag of it",
            )
        name = symbol.name.removeprefix(self.prefix)
        return f"{name}.dual" if symbol.kind == "constraint" else name

    def holder(self, symbol: Symbol, model: str = "m") -> Code:
        """The attribute or call that holds a symbol's values."""
        self.name_of(symbol)
        owner = model + self.attributes.path(self.prefix, symbol.prefix)
        if symbol.kind == "constraint":
            return call(f"{owner}.dual", Text(symbol.own_name))
        if symbol.kind == "reduced_cost" and symbol.base:
            return call(f"{owner}.reduced_cost", Text(symbol.base.own_name))
        return Code(f"{owner}.{self.attributes.of(symbol)}")
