"""Where each name of a model, and of its instances, is kept."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from geminate.runtime.program import Program
from geminate.runtime.symbols import Symbol

GIVEN = ".given"
SOLVER_OUTPUTS = {
    "constraint": ("dual", "rhs_lower", "rhs_upper"),
    "var": ("reduced_cost", "cost_lower", "cost_upper"),
}


class Declared:
    """A class attribute of a generated model. It is consulted only while no value is set."""

    def __init__(self, kind: str, name: str, details: dict[str, Any]) -> None:
        self._kind, self._name, self._details = kind, name, details

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.symbol = Symbol(self._name or attribute, self._kind, **self._details)
        self.name = self.symbol.name + GIVEN * self.symbol.given_only

    def __get__(self, model: Any, owner: type) -> Any:
        return self if model is None else model._fetch(self.name)


class Instance:
    def __init__(self, model: type, name: str) -> None:
        self.model, self.name = model, name

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.name = self.name or attribute

    def __get__(self, model: Any, owner: type) -> Any:
        return self if model is None else model._instance(self.name)


def symbol(kind: str, name: str = "", **details: Any) -> Any:
    """Declare a name; `name` is given where Python needs the attribute spelt otherwise."""
    if "axes" in details:
        details.setdefault("over", details["axes"])
    return Declared(kind, name, details)


def instance(model: type, name: str = "") -> Any:
    return Instance(model, name)


@dataclass(eq=False)
class Slot:
    symbol: Symbol  # With names as the outermost model has them: "north.price".
    prefix: str  # "north."
    attribute: str

    @cached_property
    def name(self) -> str:
        return self.symbol.name + GIVEN * self.symbol.given_only


def models_of(model: type, prefix: str = "") -> Iterator[tuple[str, type]]:
    yield prefix, model
    for member in vars(model).values():
        if isinstance(member, Instance):
            yield from models_of(member.model, f"{prefix}{member.name}.")


def slots_of(program: Program) -> Mapping[str, Slot]:
    optimised = tuple(name for name, kind in program.modules.items() if kind != "system")
    return _slots(program.model, optimised)  # type: ignore[arg-type]


@lru_cache(maxsize=32)
def _slots(outermost: type, optimised: tuple[str, ...]) -> Mapping[str, Slot]:
    slots = [
        Slot(_qualified(member.symbol, prefix), prefix, attribute)
        for prefix, model in models_of(outermost)
        for attribute, member in vars(model).items()
        if isinstance(member, Declared)
    ]
    for slot in list(slots):
        own = slot.symbol
        if own.module in optimised:
            for output in SOLVER_OUTPUTS.get(own.kind, ()):
                name = f"{own.name}.{output}"
                about = f"{output.replace('_', ' ').capitalize()} of {own.name}"
                about += f": {own.about}" * bool(own.about)
                is_price = not output.startswith("rhs")
                unit = own.price_unit if is_price else own.unit
                derived = replace(
                    own, name=name, kind=output, unit=unit, about=about, infinite=True
                )
                slots.append(Slot(derived, slot.prefix, name.removeprefix(slot.prefix)))
    return {slot.name: slot for slot in slots}


def symbols_of(program: Program) -> dict[str, Symbol]:
    """The declared names, as the data see them."""
    symbols: dict[str, Symbol] = {}
    for slot in slots_of(program).values():
        own = slot.symbol
        is_output = any(own.kind in outputs for outputs in SOLVER_OUTPUTS.values())
        if not is_output and (own.given_only or own.name not in symbols):
            symbols[own.name] = own
    return symbols


def _qualified(own: Symbol, prefix: str) -> Symbol:
    if not prefix:
        return own
    return replace(
        own,
        name=prefix + own.name,
        axes=tuple(prefix + name for name in own.axes),
        over=tuple(prefix + name for name in own.over),
        module=prefix + own.module,
    )
