"""The left-hand side of a statement: which elements of which symbol, with what attributes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from geminate.dsl import binders, tree
from geminate.dsl.expressions import Lowering
from geminate.dsl.ir import ONE, Apply, Clauses, Expr, Ref, visible
from geminate.dsl.model import Check, Symbol
from geminate.dsl.references import miscounted

_KIND_WORDS = {"param": "a parameter", "let": "a `let`", "var": "a `var`", "state": "a state"}
_KIND_WORDS |= {"set": "a set", "constraint": "a constraint", "objective": "an objective"}
_ADVICE = {
    ("next", "let"): "a `let` is computed afresh each period; declare a stock with `state`",
    ("d/dt", "let"): "a `let` is computed afresh each period; declare a stock with `state`",
    ("init", "param"): "give a series its earlier values in the data",
    ("a scenario", "let"): "make it a `param` with that formula, which a scenario can override",
    ("a scenario", "var"): "write `fix` before it",
    ("a scenario", "state"): "give its first value by a `param`, and change that",
    ("fix", "param"): "leave out `fix`",
}


class Origin(NamedTuple):
    node: tree.Statement
    prefix: str
    section: str


class Target(NamedTuple):
    symbol: Symbol
    domain: Clauses
    keys: tuple[Expr, ...]
    lowering: Lowering  # With the domain's indices bound.


def target_of(
    lowering: Lowering,
    name: tree.Name,
    domain: tree.Domain | None,
    kinds: Sequence[str],
    subject: str = "this",
    all_by_name: bool = False,
) -> Target | None:
    """With `all_by_name`, a name without brackets stands for all its elements."""
    scope = lowering.scope
    symbol = scope.find(name.text)
    if symbol is None:
        lowering.error(name.span, f"`{name.text}` is not defined", scope.nearest(name.text))
        return None
    if not isinstance(symbol, Symbol) or symbol.kind not in kinds:
        kind = symbol.kind if isinstance(symbol, Symbol) else ""
        wanted = " or ".join(_KIND_WORDS[kind] for kind in kinds[:3])
        lowering.error(
            name.span,
            f"{subject if ' ' in subject else f'`{subject}`'} needs {wanted}, "
            f"but `{name.text}` is {_KIND_WORDS.get(kind, 'not a quantity')}",
            _ADVICE.get((subject, kind), ""),
        )
        return None
    scope.names.resolve(symbol)
    if domain is None and all_by_name:
        return _target(symbol, *binders.whole_domain(symbol), lowering)
    # A filter needs an axis to act on, so beside one a label is an axis of one member.
    has_filter = domain is not None and domain.condition is not None
    clauses, keys, inner = binders.axes(
        lowering, domain, declares=has_filter and _labels_only(domain)
    )
    clauses += binders.domain_filter(inner, domain)
    if len(keys) != len(symbol.places):
        miscounted(lowering, symbol, len(keys), domain or name)
        return None
    binders.verify_keys(lowering, symbol, keys, (domain or name).span)
    return _target(symbol, clauses, keys, inner)


def _target(symbol: Symbol, domain: Clauses, keys: tuple[Expr, ...], lowering: Lowering) -> Target:
    """Each element gets a draw of its own, whether an index or a label names it."""
    return Target(symbol, domain, keys, lowering.within(replace(lowering.scope, indices=keys)))


def _labels_only(domain: tree.Domain | None) -> bool:
    return all(
        isinstance(axis, tree.Text | tree.Number) for axis in (domain.axes if domain else ())
    )


def attributes_of(
    lowering: Lowering, node: tree.Declaration, allowed: Sequence[str]
) -> tuple[dict[str, Expr], dict[str, Expr]]:
    """The bounds by their signs, and the other attributes by name."""
    bounds: dict[str, Expr] = {}
    others: dict[str, Expr] = {}
    for attribute in node.attributes:
        kind = attribute.kind
        is_bound = kind[0] in "<>"
        if not is_bound and kind not in allowed:
            homes = {"default": "a `param`, or a `let` in pieces"}
            message = f"`{kind}` does not apply to this `{node.kind}`"
            lowering.error(attribute.span, message, f"it is for {homes.get(kind, 'a `var`')}")
        elif kind in others or (is_bound and any(sign[0] == kind[0] for sign in bounds)):
            what = {"<": "an upper bound", ">": "a lower bound"}.get(kind[0], f"`{kind}`")
            lowering.error(attribute.span, f"`{node.name.text}` already has {what}", "keep one")
        else:
            value = lowering.number(attribute.value) if attribute.value else ONE
            (bounds if is_bound else others)[kind] = value
    return bounds, others


def bound_checks(origin: Origin, symbol: Symbol, bounds: dict[str, Expr]) -> Iterator[Check]:
    value = Ref(symbol, visible(symbol.domain), span=symbol.span)
    for sign, bound in bounds.items():
        condition = Apply(sign, (value, bound), span=bound.span)
        yield Check(*origin, symbol.name.removeprefix(origin.prefix), symbol.domain, condition)
