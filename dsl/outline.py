"""A spec as its readers see it: every statement as written, whether or not a switch turns it on."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.diagnostics import NOWHERE, Findings, SpecError
from geminate.dsl.loading import Loader, Namespace, beside
from geminate.dsl.model import Model
from geminate.dsl.parser import read_source
from geminate.dsl.printer import show
from geminate.dsl.renaming import free_names
from geminate.dsl.switches import UndecidedError, decide

_OPPOSITE = {"==": "!=", "!=": "=="}
_KINDS = {tree.SetDeclaration: "set", tree.ModelName: "model", tree.Clock: "time"}
_OWN_NAMESPACE = ("model", "time", "module", "scenario", "report", "check", "procedure", "notice")


@dataclass(frozen=True, eq=False)
class Entry:
    node: tree.Statement
    path: Path
    prefix: str = ""
    module: str = ""
    guards: tuple[tree.Expr, ...] = ()  # The conditions of the `when` blocks around it.
    is_active: bool = True

    @property
    def kind(self) -> str:
        node = self.node
        if isinstance(node, tree.Declaration | tree.Rule):
            return node.kind
        return _KINDS.get(type(node), type(node).__name__.lower())

    @property
    def space(self) -> str:
        """Which namespace its name lies in; empty for that of sets and quantities."""
        return self.kind if self.kind in _OWN_NAMESPACE else ""

    @property
    def name(self) -> str:
        node = self.node
        if isinstance(node, tree.Use) and node.namespace:
            return self.prefix + node.namespace.text
        if isinstance(node, tree.ModelName | tree.Clock | tree.Notice):
            return self.prefix + self.kind
        return self.prefix + str(vars(node)["name"].text)

    @property
    def section(self) -> str:
        """Its module, or else its file."""
        return self.prefix + (self.module or self.path.stem)

    @property
    def guard(self) -> tree.Expr | None:
        if len(self.guards) < 2:
            return self.guards[0] if self.guards else None
        parts = [part for guard in self.guards for part in _conjuncts(guard)]
        return tree.Chain(tuple(parts), ("and",) * (len(parts) - 1))


def outline(path: Path, model: Model) -> list[Entry]:
    """The statements of the spec that `model` was compiled from, in the order of the text."""
    loader = Loader(read_source)
    root = loader.load(path, {name: (value, NOWHERE) for name, value in model.switches.items()})
    return [entry for namespace in root.all() for entry in _Walk(loader, namespace).entries()]


def declarations_of(entry: Entry) -> Iterator[tuple[str, tree.Statement]]:
    """The name that it declares or gives values to; for a procedure, its results too."""
    yield entry.name, entry.node
    if isinstance(entry.node, tree.Procedure):
        for step in entry.node.body:
            if isinstance(step, tree.Declaration):
                yield entry.prefix + step.name.text, step


def mentions_of(entry: Entry) -> set[str]:
    """The sets, quantities, functions and switches that it or its `when` names."""
    return {entry.prefix + n for part in (entry.node, *entry.guards) for n in free_names(part)}


def steps_of(node: tree.Statement, depth: int = 0) -> Iterator[tuple[int, tree.Statement | None]]:
    """A statement and those in its braces, each with its depth. None stands for `else`."""
    yield depth, node
    for field in ("body", "changes", "views", "bindings", "otherwise"):
        if isinstance(inner := getattr(node, field, ()), tuple) and inner:
            if field == "otherwise":
                yield depth, None
            for step in inner:
                yield from steps_of(step, depth + 1)


def lines_of(node: tree.Statement) -> list[str]:
    """Its canonical text, with indentation in place of braces."""
    return ["    " * depth + (show(step) if step else "else") for depth, step in steps_of(node)]


def _conjuncts(condition: tree.Expr) -> Sequence[tree.Expr]:
    if isinstance(condition, tree.Chain) and condition.operators[0] == "and":
        return condition.operands
    return [condition]


def _denied(condition: tree.Expr) -> tree.Expr:
    match condition:
        case tree.Comparison(_, (sign,)) if sign in _OPPOSITE:
            return replace(condition, operators=(_OPPOSITE[sign],))
        case tree.Membership():
            return replace(condition, negated=not condition.negated)
        case tree.Unary("not", operand):
            return operand
        case tree.Chain(operands, operators):
            other = "or" if operators[0] == "and" else "and"
            return tree.Chain(tuple(map(_denied, operands)), (other,) * len(operators))
    return tree.Unary("not", condition)


class _Walk:
    def __init__(self, loader: Loader, namespace: Namespace) -> None:
        self._loader, self._namespace = loader, namespace
        self._included: dict[str, list[Entry]] = {}

    def entries(self) -> Iterator[Entry]:
        path = self._namespace.path
        return self._file(Entry(tree.Statement(), path, self._namespace.prefix))

    def _file(self, around: Entry) -> Iterator[Entry]:
        earlier = self._included.setdefault(os.path.realpath(around.path), [])
        if any(
            (each.is_active and around.is_active)
            or around.guards[: len(each.guards)] == each.guards
            for each in earlier
        ):
            return
        earlier.append(around)
        # The compiler has read all that is switched on; the rest need not even exist.
        with contextlib.suppress(OSError, ValueError, SpecError):
            yield from self._block(self._loader.parsed(around.path).statements, around)

    def _block(self, nodes: Sequence[tree.Statement], around: Entry) -> Iterator[Entry]:
        for node in nodes:
            match node:
                case tree.When(condition, body, otherwise):
                    holds = self._holds(condition)
                    arms = (body, condition, holds), (otherwise, _denied(condition), not holds)
                    for arm, guard, is_taken in arms:
                        guards, is_active = (*around.guards, guard), around.is_active and is_taken
                        inner = replace(around, guards=guards, is_active=is_active)
                        yield from self._block(arm, inner)
                case tree.Use(path, None):
                    yield from self._file(replace(around, path=beside(around.path, path.value)))
                case tree.Module(name, body):
                    inner = replace(around, node=replace(node, body=()), module=name.text)
                    yield inner
                    yield from self._block(body, inner)
                case _:
                    yield replace(around, node=node)

    def _holds(self, condition: tree.Expr) -> bool:
        try:
            return decide(condition, self._namespace.switches, Findings()) is True
        except UndecidedError:  # It asks about a switch that is itself turned off.
            return False
