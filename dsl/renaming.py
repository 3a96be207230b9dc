"""Changing the names in a statement, with regard for which of them are bound indices."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from geminate.dsl import tree

N = TypeVar("N", bound=tree.Node)
_Bound = Mapping[str, str]

# Fields whose name belongs to no set, quantity, function or switch.
_APART = ("series", "function", "extends")
_NAMED_APART = (tree.ModelName, tree.Module, tree.Scenario, tree.Report, tree.Check, tree.Procedure)


def rebuilt(node: N, change: Callable[[Any], Any], keep: Sequence[str] = ()) -> N:
    """A copy with `change` applied to each child, except in the fields to `keep`."""

    def changed(value: object) -> object:
        if isinstance(value, tuple):
            return tuple(map(changed, value))
        return change(value) if isinstance(value, tree.Node) else value

    fields: tuple[str, ...] = node.__match_args__
    values: dict[str, Any] = {f: changed(getattr(node, f)) for f in fields if f not in keep}
    return replace(node, **values)


def renamed(node: N, rename: Callable[[str], str]) -> N:
    """Each declared name goes through `rename`. Bound ones are numbered by their depth: `$0`."""
    result: N = _Renaming(rename).node(node, {})
    return result


def free_names(node: tree.Node) -> list[str]:
    """The declared names that it mentions, in order, with repeats."""
    found: list[str] = []

    def note(name: str) -> str:
        found.append(name)
        return name

    renamed(node, note)
    return found


class _Renaming:
    def __init__(self, rename: Callable[[str], str]) -> None:
        self._rename = rename

    def node(self, node: Any, bound: _Bound) -> Any:
        if isinstance(node, tree.Name):
            return tree.Name(bound.get(node.text) or self._rename(node.text))
        keep = [*_APART, *["name"] * isinstance(node, _NAMED_APART)]
        own: dict[str, Any] = {}
        match node:
            case tree.Aggregate() | tree.SetBuilder():
                own["binders"], bound = self._binders(node.binders, bound)
            case tree.For():
                (own["binder"],), bound = self._binders([node.binder], bound)
            case tree.Domain():
                own["axes"], bound = self._binders(node.axes, bound)
            case tree.Function():
                own["name"] = self.node(node.name, {})
                bound = _with(bound, node.parameters)
            case tree.Use(namespace=tree.Name(instance)):
                own["bindings"] = tuple(self._binding(line, instance) for line in node.bindings)
            case _ if domain := getattr(node, "domain", None):
                if "name" not in keep:
                    own["name"] = self.node(node.name, bound)
                own["domain"] = self.node(domain, bound)
                for axis in domain.axes:
                    bound = _with(bound, getattr(axis, "names", ()))
        inner = rebuilt(node, lambda child: self.node(child, bound), [*keep, *own])
        return replace(inner, **own) if own else inner

    def _binders(self, axes: Sequence[Any], bound: _Bound) -> tuple[tuple[Any, ...], _Bound]:
        result = []
        for axis in axes:
            if isinstance(axis, tree.Binder):
                members, bound = self.node(axis.set, bound), _with(bound, axis.names)
                result.append(tree.Binder(tuple(self.node(n, bound) for n in axis.names), members))
            else:
                result.append(self.node(axis, bound))
        return tuple(result), bound

    def _binding(self, line: tree.Change, instance: str) -> tree.Change:
        qualified = replace(line, name=tree.Name(f"{instance}.{line.name.text}"))
        done: tree.Change = self.node(qualified, {})
        return replace(done, name=tree.Name(done.name.text.removeprefix(f"{instance}.")))


def _with(bound: _Bound, names: Sequence[tree.Name]) -> _Bound:
    """A name that is bound already keeps its number: in a tuple, it selects."""
    inner = dict(bound)
    for name in names:
        inner.setdefault(name.text, f"${len(inner)}")
    return inner
