"""What a statement says, apart from how it is spelt."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from geminate.dsl import tree
from geminate.dsl.outline import Entry
from geminate.dsl.printer import show
from geminate.dsl.renaming import rebuilt, renamed

N = TypeVar("N", bound=tree.Node)
Key = tuple[str, str]  # A namespace, and a qualified name in it.
Rename = Callable[[Key], str]

SOLVED_IN_MODULE = ("var", "constraint", "objective")
_LEVELS = (("+", "-"), ("*", "/"), ("and",), ("or",))


def key_of(entry: Entry) -> Key:
    return entry.space, entry.name


def unchanged(key: Key) -> str:
    return key[1]


def respelt(entry: Entry, rename: Rename) -> Entry:
    """The same words in the same order, with names replaced and bound indices numbered."""

    def within(space: str, name: str) -> str:
        return rename((space, entry.prefix + name)).removeprefix(entry.prefix)

    def expression(node: N) -> N:
        return renamed(node, lambda name: within("", name))

    node: Any = expression(entry.node)
    if entry.space and entry.space != "model" and hasattr(node, "name"):
        node = replace(node, name=tree.Name(within(entry.space, node.name.text)))
    if isinstance(node, tree.Scenario) and node.extends:
        node = replace(node, extends=tree.Name(within("scenario", node.extends.text)))
    module = within("module", entry.module) if entry.kind in SOLVED_IN_MODULE else ""
    return replace(entry, node=node, module=module, guards=tuple(map(expression, entry.guards)))


def meaning(entry: Entry, rename: Rename = unchanged) -> tuple[Any, ...]:
    """Equal for two statements that differ only in their spelling."""
    plain = respelt(replace(entry, node=_without_idle_indices(entry.node)), rename)
    return _tidied(plain.node), plain.guard and _tidied(plain.guard), plain.module


def _without_idle_indices(node: Any) -> Any:
    """`[i in crop]` is `[crop]` if nothing names `i`."""
    domain = getattr(node, "domain", None)
    if domain is None:
        return node
    names = [each.text for each in tree.walk(node) if isinstance(each, tree.Name)]

    def plain(axis: Any) -> Any:
        match axis:
            case tree.Binder(indices, tree.Reference(members, (), ())):
                return members if all(names.count(i.text) == 1 for i in indices) else axis
        return axis

    return replace(node, domain=replace(domain, axes=tuple(map(plain, domain.axes))))


def _tidied(node: Any) -> Any:
    node = rebuilt(node, _tidied)
    match node:
        case tree.Unit(powers):
            return replace(node, powers=tuple(sorted(powers)))
        case tree.Declaration():
            return replace(node, attributes=tuple(sorted(node.attributes, key=lambda a: a.kind)))
        case tree.Use():
            return replace(node, bindings=tuple(sorted(node.bindings, key=show)))
        case tree.Chain((tree.Chain() as first, *rest), operators) if any(
            operators[0] in level and first.operators[0] in level for level in _LEVELS
        ):
            return tree.Chain((*first.operands, *rest), first.operators + operators)
    return node
