"""What each name in a model refers to.

This reads the syntax alone, so it covers both branches of a `when` and a spec that has errors.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, TypeAlias

from geminate.dsl import tree
from geminate.dsl.diagnostics import Span
from geminate.editor.files import Files, statements_in, target_of
from geminate.editor.vocabulary import BUILT_INS


class Symbol(NamedTuple):
    owner: Path | Span  # a model's main file, or the place that binds an index or argument
    name: str
    namespace: type[tree.Statement] | None = None  # modules, scenarios and reports have their own


class Mention(NamedTuple):
    span: Span
    symbol: Symbol


_Scope: TypeAlias = dict[str, Symbol]

_NAMESPACES: dict[type[tree.Node], type[tree.Statement] | None] = {
    **dict.fromkeys((tree.SetDeclaration, tree.Switch, tree.Declaration, tree.Function)),
    **dict.fromkeys((tree.Objective, tree.Constraint, tree.Check, tree.Use)),
    **dict.fromkeys((tree.Module, tree.Procedure), tree.Module),
    tree.Scenario: tree.Scenario,
    tree.Report: tree.Report,
}


class Names:
    """The names of a model and of the models that it holds instances of."""

    def __init__(self, files: Files, main: Path) -> None:
        self.main = main
        self.paths: set[Path] = set()
        self.mentions: list[Mention] = []
        self.declarations: dict[Symbol, list[tuple[Span, tree.Node]]] = defaultdict(list)
        self.scopes: list[tuple[Span, Symbol]] = []  # where each bound name can be used
        self.instances: dict[Symbol, Path] = {}
        self.uses: list[tree.Use] = []
        models, parts = [main], {}
        for model in models:
            parts[model] = files.parts(model)
            self.paths.update(parts[model])
            for file in parts[model].values():
                for statement in statements_in(file.statements):
                    self._declare(statement, model)
            models += sorted(set(self.instances.values()) - set(models))
        for self._model in models:
            for file in parts[self._model].values():
                self._visit(file.statements, {})

    def at(self, path: Path, offset: int) -> Mention | None:
        return next((m for m in self.mentions if covers(m.span, path, offset)), None)

    def model_behind(self, prefix: Iterable[str]) -> Path | None:
        """The model whose names follow a prefix such as `north.`."""
        model: Path | None = self.main
        for name in prefix:
            model = model and self.instances.get(Symbol(model, name))
        return model

    def _declare(self, statement: tree.Statement, model: Path) -> None:
        name = _own_name(statement)
        if isinstance(statement, tree.Use):
            self.uses.append(statement)
            if name:
                self.instances[Symbol(model, name.text)] = target_of(statement)
        if name:
            symbol = Symbol(model, name.text, _NAMESPACES[type(statement)])
            self.declarations[symbol].append((name.span, statement))
            self.mentions.append(Mention(name.span, symbol))

    def _visit(self, nodes: Iterable[tree.Node | None], scope: _Scope) -> None:
        for node in nodes:
            match node:
                case None | tree.ModelName():
                    pass
                case tree.Name():
                    self._mention(node, scope, self._model)
                case tree.Reference():
                    if not self._calls_built_in(node):
                        self._mention(node.name, scope, self._model)
                    self._visit(node.indices + node.arguments, scope)
                case tree.Aggregate() | tree.SetBuilder():
                    self._visit((node.body, node.condition), self._bind(node.binders, node, scope))
                case tree.For():
                    inner = self._bind([node.binder], node, scope)
                    self._visit((node.condition, node.key, *node.body), inner)
                case tree.Function():
                    inner = {name.text: self._local(name, node, node) for name in node.parameters}
                    self._visit([node.body], inner)
                case tree.Scenario():
                    if node.extends:
                        parent = Symbol(self._model, node.extends.text, tree.Scenario)
                        self.mentions.append(Mention(node.extends.span, parent))
                    self._visit(node.changes, scope)
                case tree.Use():
                    for binding in node.bindings:
                        self._visit_parts(binding, scope, target_of(node))
                case _:
                    self._visit_parts(node, scope, self._model)

    def _visit_parts(self, node: tree.Node, scope: _Scope, subject_model: Path) -> None:
        """A node's children in order; its domain binds names for those that follow."""
        passed_over = _own_name(node), getattr(node, "series", None)
        for child in tree.children(node):
            if isinstance(child, tree.Domain):
                scope = self._bind(child.axes, node, scope)
                self._visit([child.condition], scope)
            elif not isinstance(child, tree.Name):
                self._visit([child], scope)
            elif not any(child is other for other in passed_over):
                self._mention(child, {}, subject_model)

    def _bind(self, axes: Iterable[tree.Node], reach: tree.Node, outer: _Scope) -> _Scope:
        scope = dict(outer)
        for axis in axes:
            if not isinstance(axis, tree.Binder):
                self._visit([axis], scope)
                continue
            self._visit([axis.set], scope)
            for name in axis.names:
                if len(axis.names) > 1 and name.text in scope:  # it selects
                    self._mention(name, scope, self._model)
                else:
                    scope[name.text] = self._local(name, axis, reach)
        return scope

    def _local(self, name: tree.Name, binder: tree.Node, reach: tree.Node) -> Symbol:
        symbol = Symbol(name.span, name.text)
        self.declarations[symbol] = [(name.span, binder)]
        self.mentions.append(Mention(name.span, symbol))
        self.scopes.append((reach.span, symbol))
        return symbol

    def _mention(self, name: tree.Name, scope: _Scope, model: Path | None) -> None:
        if name.text in scope:
            self.mentions.append(Mention(name.span, scope[name.text]))
            return
        source, start = name.span.source, name.span.start
        places = re.finditer(r"[^.\s]+", name.span.text)
        for word, place in zip(name.text.split("."), places, strict=False):
            if model:
                span = Span(source, start + place.start(), start + place.end())
                self.mentions.append(Mention(span, Symbol(model, word)))
                model = self.instances.get(Symbol(model, word))

    def _calls_built_in(self, reference: tree.Reference) -> bool:
        """Tells `max(a, b)` from a quantity that is called `max`, and from its lag `max(t - 1)`."""
        name, arguments = reference.name.text, reference.arguments
        if name not in BUILT_INS or reference.indices or not arguments:
            return False
        declared = self.declarations.get(Symbol(self._model, name), [])
        if any(isinstance(node, tree.Function) for _, node in declared):
            return False
        reads_time = len(arguments) == 1 and tree.Name("t") in tree.walk(arguments[0])
        return not (declared and reads_time)


def covers(span: Span, path: Path, offset: int) -> bool:
    return span.start <= offset <= span.end and span.source.path == str(path)


def _own_name(node: tree.Node) -> tree.Name | None:
    """The name that a statement declares."""
    if isinstance(node, tree.Use):
        return node.namespace
    return getattr(node, "name", None) if type(node) in _NAMESPACES else None
