"""The first pass: which names there are, so that statements may come in any order."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from geminate.dsl import binders, relations, tree
from geminate.dsl.algebra import constant_value
from geminate.dsl.diagnostics import Span
from geminate.dsl.expressions import Lowering
from geminate.dsl.ir import INVALID, Expr, Ref, visible
from geminate.dsl.limits import MAX_PERIODS
from geminate.dsl.loading import Item, Namespace
from geminate.dsl.model import Clock, Symbol
from geminate.dsl.scope import Draws, Named, Names, Scope


def lowering_for(names: Names, namespace: Namespace, quantity: str = "") -> Lowering:
    return Lowering(Scope(names, namespace, Draws(namespace.prefix + quantity)))


class Declarations:
    def __init__(self, names: Names) -> None:
        self._names, self._findings = names, names.findings
        self._spans: dict[str, Span] = {}
        # The scope inside each symbol's brackets, in which its formula and bounds are lowered.
        self.scopes: dict[Symbol, Lowering] = {}

    def declare(self, root: Namespace) -> None:
        for namespace in root.all():
            self._clock(namespace, is_root=namespace is root)
            self._unique(namespace, tree.Module, tree.Procedure)
            self._unique(namespace, tree.Scenario)
            self._unique(namespace, tree.Report)
            self._unique_heading(namespace)
            headers = {i.node.name.text for i in namespace.items if _is_header(i.node)}  # type: ignore[attr-defined]
            for item in namespace.items:
                self._item(namespace, item, headers)

    def _item(self, namespace: Namespace, item: Item, headers: set[str]) -> None:
        match node := item.node:
            case tree.SetDeclaration():
                self._symbol(namespace, item, node, node.name, "set")
            case tree.Declaration(kind=kind, name=name):
                if kind != "let" or node.value is None or name.text not in headers:
                    self._symbol(namespace, item, node, name, kind)
            case tree.Constraint():
                self._symbol(namespace, item, node, node.name, "constraint")
            case tree.Objective():
                self._symbol(namespace, item, node, node.name, "objective")
            case tree.Procedure():
                for result in _lets_in(node):
                    is_top = any(result is step for step in node.body)
                    self._symbol(namespace, item, result, result.name, "let" if is_top else "local")
            case tree.Function():
                self._names.homes[namespace.prefix + node.name.text] = namespace
                self._register(namespace, node.name, node)
            case tree.Switch():
                self._register(namespace, node.name, namespace.switches[node.name.text])
            case tree.Use(namespace=tree.Name() as name):
                self._register(namespace, name, namespace.instances[name.text])

    def _register(self, namespace: Namespace, name: tree.Name, meaning: Named) -> bool:
        qualified = namespace.prefix + name.text
        if qualified in self._spans:
            hint = "rename one of them"
            pair = (meaning, self._names.declared[qualified])
            if all(isinstance(each, Symbol) and each.kind == "let" for each in pair):
                hint += f"; for pieces, first declare `let {name.text}[...]` with no `=`"
            message = f"`{name.text}` is already declared at {self._spans[qualified]}"
            self._findings.error(name.span, message, hint)
            return False
        if "." in name.text:
            self._findings.error(name.span, "a declared name cannot hold a dot", "use `_`")
        elif name.text in ("t", "dt") and namespace in self._names.has_clock:
            self._findings.error(name.span, f"`{name.text}` belongs to the clock", "rename it")
        self._spans[qualified], self._names.declared[qualified] = name.span, meaning
        return True

    def _symbol(
        self, namespace: Namespace, item: Item, node: tree.Statement, name: tree.Name, kind: str
    ) -> None:
        module = item.module.name.text if item.module else ""
        if kind in ("var", "constraint", "objective"):
            module = module or namespace.name
        symbol = Symbol(
            namespace.prefix + name.text, kind, node, name.span, namespace.prefix, module
        )
        if isinstance(node, tree.Declaration):
            symbol.unit, symbol.series = node.unit, node.series is not None
        if self._register(namespace, name, symbol):
            self._names.model.symbols[symbol.name] = symbol
            lower = self._set if kind == "set" else self._domain
            self._names.unresolved[symbol] = partial(lower, namespace, symbol)

    def _domain(self, namespace: Namespace, symbol: Symbol) -> None:
        lowering = lowering_for(self._names, namespace, symbol.own_name)
        domain: tree.Domain | None = getattr(symbol.node, "domain", None)
        symbol.domain, _, self.scopes[symbol] = binders.axes(lowering, domain, declares=True)
        symbol.places = tuple(index.set for index in visible(symbol.domain))
        symbol.domain += binders.domain_filter(self.scopes[symbol], domain)

    def _set(self, namespace: Namespace, symbol: Symbol) -> None:
        lowering, node = lowering_for(self._names, namespace, symbol.own_name), symbol.node
        assert isinstance(node, tree.SetDeclaration)
        symbol.within = tuple(lowering.set(tree.Reference(n, span=n.span)) for n in node.within)
        members = lowering.set(node.value) if node.value else None
        places: tuple[Expr, ...] = tuple(p for s in symbol.within for p in relations.places(s))
        if members is not None and node.value is not None:
            if places and INVALID not in places:
                members = self._fitted(lowering, symbol, members, places, node.value)
            places = places or relations.places(members)
        symbol.members = INVALID if INVALID in symbol.within else members
        symbol.places = places if len(places) > 1 else (Ref(symbol),)

    def _fitted(
        self,
        lowering: Lowering,
        symbol: Symbol,
        members: Expr,
        places: tuple[Expr, ...],
        node: tree.Expr,
    ) -> Expr:
        if relations.width(members) not in (None, len(places)):
            message = f"`{symbol.own_name}` is declared with {len(places)} label(s) in each member"
            return lowering.error(
                node.span, f"{message}, but these have {relations.width(members)}"
            )
        for item in members.children if isinstance(node, tree.SetLiteral) else ():
            labels = item.children if item.kind == "tuple" else (item,)
            for label, place in zip(labels, places, strict=True):
                binders.verify_related(lowering, label, place, label.span, f"`{symbol.own_name}`")
        return members

    def _clock(self, namespace: Namespace, is_root: bool) -> None:
        items = [item for item in namespace.items if isinstance(item.node, tree.Clock)]
        own = [item for item in items if item.path == namespace.path]
        nodes = [item.node for item in own or items if isinstance(item.node, tree.Clock)]
        for other in nodes[1:]:
            if own or other != nodes[0]:
                message = f"the clock is already set at {nodes[0].span}"
                self._findings.error(other.span, message, "keep one `time` statement")
        if not nodes:
            return
        if is_root:
            self._names.model.clock = self._checked_clock(namespace, nodes[0])
        elif self._names.model.clock is None and namespace.use is not None:
            message = f"`{namespace.name}` runs in time, but this model has no clock"
            self._findings.error(namespace.use.node.span, message, "add `time A .. B`")
            self._names.model.clock = Clock(0.0, 0.0, 1.0, None)
        self._names.has_clock.add(namespace)

    def _checked_clock(self, namespace: Namespace, node: tree.Clock) -> Clock:
        values = []
        for written in (node.first, node.last, node.step or tree.Number(1.0, "1")):
            has_names = any(isinstance(part, tree.Name) for part in tree.walk(written))
            lowering = lowering_for(self._names, namespace)
            value = None if has_names else constant_value(lowering.number(written))
            if value is None or not math.isfinite(value):
                hint = "write numbers; `--until` shortens a run"
                self._findings.error(written.span, "the clock is fixed in the text", hint)
                return Clock(0.0, 0.0, 1.0, node.unit)
            values.append(value)
        clock = Clock(values[0], values[1], values[2], node.unit)
        steps = (clock.last - clock.first) / clock.step if clock.step > 0 else -1.0
        if steps < 0:
            message, hint = (
                "the clock must run forwards",
                "write `time FIRST .. LAST step H`, H > 0",
            )
        elif steps + 1 > MAX_PERIODS + 1e-6:
            message = f"the clock has {steps + 1:,.12g} periods; the limit is {MAX_PERIODS:,}"
            hint = "take a longer step or a shorter span"
        elif abs(steps - round(steps)) > 1e-6:
            message = f"steps of {clock.step:g} do not lead from {clock.first:g} to {clock.last:g}"
            hint = "choose a step that divides the span; a fraction such as 1/12 is allowed"
        else:
            return clock
        self._findings.error(node.span, message, hint)
        return replace(clock, step=1.0)

    def _unique(self, namespace: Namespace, *kinds: type[tree.Statement]) -> None:
        seen: dict[tuple[type, str], Span] = {}
        for item in namespace.items:
            if isinstance(item.node, kinds):
                name: tree.Name = item.node.name  # type: ignore[attr-defined]
                first = seen.setdefault((type(item.node), name.text), name.span)
                if first is not name.span:
                    what = type(item.node).__name__.lower()
                    message = f"there is already a {what} `{name.text}`, at {first}"
                    self._findings.error(name.span, message, "rename or merge them")

    def _unique_heading(self, namespace: Namespace) -> None:
        for item in namespace.items:
            is_own = isinstance(item.node, tree.ModelName) and item.path == namespace.path
            if is_own and item.node is not namespace.heading:
                message = f"the model is already named `{namespace.name}`"
                self._findings.error(item.node.span, message, "keep one `model` statement")


def _is_header(node: tree.Statement) -> bool:
    return isinstance(node, tree.Declaration) and node.kind == "let" and node.value is None


def _lets_in(procedure: tree.Procedure) -> Iterator[tree.Declaration]:
    return (node for node in tree.walk(procedure) if isinstance(node, tree.Declaration))
