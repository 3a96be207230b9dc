"""Binding an instance's parameters to expressions of the model that uses it."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.declaring import lowering_for
from geminate.dsl.ir import Ref, visible
from geminate.dsl.loading import Item, Namespace, beside
from geminate.dsl.model import Assign, Blank, Input, Instance, Statement, Symbol
from geminate.dsl.scope import Names
from geminate.dsl.switches import UndecidedError, decide
from geminate.dsl.targets import Origin, bound_checks, target_of


def describe_instance(instance: Namespace) -> Instance:
    about = instance.heading.description if instance.heading else ""
    return Instance(instance.prefix, instance.name, about)


def data_folders(root: Namespace) -> dict[str, str]:
    """See `Program.instance_data`."""
    folders: dict[str, Path] = {}
    for namespace in root.all():
        name = namespace.prefix[:-1]
        lent = [
            _folder(i)
            for i in namespace.items
            if isinstance(i.node, tree.Use) and not i.node.namespace
        ]
        for k, folder in enumerate(dict.fromkeys(filter(None, lent)), 1):
            folders[f"{name}+{k}"] = folder
        if namespace.use is not None:
            folders[name] = _folder(namespace.use) or namespace.path.parent / "data"
    return {
        k: Path(os.path.relpath(path, root.path.parent)).as_posix() for k, path in folders.items()
    }


def _folder(use: Item) -> Path | None:
    assert isinstance(use.node, tree.Use)
    return beside(use.path, use.node.data.value) if use.node.data else None


def bind_instances(names: Names, namespace: Namespace) -> Iterator[Statement]:
    for name, instance in namespace.instances.items():
        assert instance.use is not None and isinstance(use := instance.use.node, tree.Use)
        bound: dict[Symbol, Origin] = {}
        for node in use.bindings:
            origin = Origin(node, namespace.prefix, instance.use.section)
            qualified = tree.Name(f"{name}.{node.name.text}", span=node.name.span)
            lowering = lowering_for(names, namespace, qualified.text)
            if node.operator != "=" or node.period or node.value is None:
                hint = "write `name[...] = expression`; other changes belong in a scenario"
                lowering.error(node.span, "an instance's braces hold only bindings", hint)
            elif node.name.text in instance.switches:
                try:
                    decide(node.value, namespace.switches, names.findings)
                except UndecidedError:
                    hint = "give a quoted value, or a switch of this model"
                    lowering.error(node.value.span, "a switch is set at compile time", hint)
            elif target := target_of(
                lowering, qualified, node.domain, ("param",), "a binding", True
            ):
                symbol, domain, keys, inner = target
                bound.setdefault(symbol, origin)
                yield Assign(*origin, symbol, domain, keys, inner.number(node.value), "let")
        for symbol, origin in bound.items():
            given = set_aside_given(names, symbol, "let")
            given.is_optional = True
            keys = visible(symbol.domain)
            yield Blank(*origin, symbol, symbol.domain, "let")
            yield Assign(*origin, symbol, symbol.domain, keys, Ref(given.symbol, keys), "default")
            yield from bound_checks(origin, symbol, given.bounds)


def set_aside_given(names: Names, symbol: Symbol, kind: str) -> Input:
    """Make a parameter a `let` or a `var`; what the data give it lives on under another symbol."""
    inputs = (s for s in names.model.statements if isinstance(s, Input))
    statement = next(s for s in inputs if s.symbol is symbol)
    statement.symbol = given = names.derived(symbol, "given", "param")
    given.given_only, given.unit = True, symbol.unit
    symbol.kind, symbol.series = kind, False
    return statement
