"""The lines of a model's class: one attribute for each of its names."""

from __future__ import annotations

from collections.abc import Iterator

from geminate.dsl import relations
from geminate.dsl.ir import Binder, Expr, Ref, visible
from geminate.dsl.model import Input, Symbol
from geminate.generators.python.layout import INDENT, Code, Joined, Text, call, tuple_of
from geminate.generators.python.naming import split_prefix
from geminate.generators.python.sections import Sections


def declarations(sections: Sections, prefix: str, aliases: dict[str, str]) -> Iterator[str]:
    """`aliases` says how the file names the package of each instance."""
    model, attributes = sections.model, sections.attributes
    has_formula = {s.symbol for s in model.statements if isinstance(s, Input) and s.default}
    has_formula |= {s.symbol for s in model.statements if isinstance(s, Input) and s.is_optional}
    for instance in model.instances:
        parent, name = split_prefix(instance.prefix)
        if parent == prefix:
            attribute = attributes.of_instance(instance.prefix)
            kind = f"{aliases[sections.packages[instance.prefix]]}.Model"
            yield _line(
                attribute, kind, call("instance", kind, *[Text(name)] * (name != attribute))
            )
    for symbol in model.symbols.values():
        if symbol.prefix == prefix and symbol.kind != "reduced_cost":
            attribute = attributes.of(symbol)
            yield _line(
                attribute, _type(symbol), _declaration(symbol, attribute, symbol in has_formula)
            )


def _line(attribute: str, kind: str, value: Code) -> str:
    return Joined(f"{attribute}: {kind} = ", value).render(INDENT, INDENT)


def _type(symbol: Symbol) -> str:
    if symbol.kind == "set":
        return "Tuples" if len(symbol.places) > 1 else "Labels"
    return "Quantity" if symbol.places else "Values"


def _declaration(symbol: Symbol, attribute: str, has_formula: bool) -> Code:
    name = (symbol.base if symbol.given_only and symbol.base else symbol).own_name
    axes, over = _axes(symbol)
    about = symbol.node.description
    if symbol.name.endswith(".in_transit") and symbol.base:
        about = f"Amount inside the delay {symbol.base.own_name}"
    module = symbol.module if symbol.kind in ("var", "constraint", "objective") else ""
    texts = {"unit": symbol.unit.text if symbol.unit else "", "about": about, "module": module}
    texts["price_unit"] = symbol.price_unit
    flags = {
        "series": symbol.series,
        "varies": symbol.varies,
        "solved_once": symbol.solved_once and symbol.kind != "set",
        "defined": has_formula or symbol.members is not None,
        "infinite": symbol.infinite,
        "lagged": symbol.lagged,
        "given_only": symbol.given_only,
    }
    return call(
        "symbol",
        Text(symbol.kind),
        *[Text(name)] * (name != attribute),
        axes=tuple_of([*map(Text, axes)]) if axes else None,
        over=tuple_of([*map(Text, over)]) if over != axes else None,
        **{key: Text(text) for key, text in texts.items() if text},
        **{key: "True" for key, is_set in flags.items() if is_set},
    )


def _axes(symbol: Symbol) -> tuple[list[str], list[str]]:
    def name(members: Expr, fallback: str) -> str:
        found = relations.named(members)
        return found.name.removeprefix(symbol.prefix) if found else fallback

    if symbol.kind == "set":
        places = symbol.within if len(symbol.places) == 1 and symbol.within else symbol.places
        axes = [name(place, f"{symbol.own_name}_{k}") for k, place in enumerate(places, 1)]
        return axes, [name(parent, "") for parent in symbol.within] or axes
    axes = [name(index.set, index.name) for index in visible(symbol.domain)]
    sets = [clause.set for clause in symbol.domain if isinstance(clause, Binder)]
    is_plain = all(isinstance(each, Ref) for each in sets)
    widths = sum(relations.width(each) or 1 for each in sets)
    return axes, [name(each, "") for each in sets] if is_plain and widths == len(axes) else axes
