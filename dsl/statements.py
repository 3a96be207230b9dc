"""The second pass: each statement of the tree becomes statements of the model."""

from __future__ import annotations

from collections.abc import Iterator

from geminate.dsl import binders, calls, tree
from geminate.dsl.constraints import lower_constraint
from geminate.dsl.declaring import Declarations, lowering_for
from geminate.dsl.expressions import Lowering
from geminate.dsl.ir import INVALID, ONE, ZERO, Apply, Expr, Reduce, visible
from geminate.dsl.loading import Item, Namespace
from geminate.dsl.model import (
    Assign,
    Blank,
    Check,
    DefineSet,
    Delay,
    Feed,
    Input,
    Objective,
    Statement,
    Symbol,
    Variable,
)
from geminate.dsl.procedures import lower_procedure
from geminate.dsl.scope import Names
from geminate.dsl.targets import Origin, attributes_of, bound_checks, target_of


class Statements:
    def __init__(self, names: Names, declarations: Declarations, namespace: Namespace) -> None:
        self._names, self._scopes, self._namespace = names, declarations.scopes, namespace
        self._check_names: dict[str, tree.Name] = {}

    def lower(self) -> list[Statement]:
        lowered = [statement for item in self._namespace.items for statement in self._item(item)]
        for item in self._namespace.items:
            if isinstance(item.node, tree.Function):
                self._function(item.node)
        return lowered

    def _item(self, item: Item) -> Iterator[Statement]:
        node = item.node
        origin = Origin(node, self._namespace.prefix, item.section)
        symbol = self._declared_by(node)
        match node:
            case tree.SetDeclaration() if symbol:
                yield DefineSet(*origin, symbol, (), symbol.within, symbol.members)
            case tree.Declaration(kind="let"):
                yield from self._let(node, symbol, origin)
            case tree.Declaration(kind="var") if symbol:
                yield self._variable(node, symbol, origin)
            case tree.Declaration() if symbol:
                yield self._input(node, symbol, origin)
            case tree.Rule():
                yield from self._rule(node, origin)
            case tree.Objective() if symbol:
                value = self._scopes[symbol].number(node.value)
                yield Objective(*origin, symbol, (), value, node.sense == "maximize")
            case tree.Constraint() if symbol:
                yield lower_constraint(self._scopes[symbol], node, symbol, origin)
            case tree.Check():
                yield self._check(node, origin)
            case tree.Procedure():
                yield lower_procedure(self._lowering(node.name), node, origin)

    def _lowering(self, name: tree.Name) -> Lowering:
        return lowering_for(self._names, self._namespace, name.text)

    def _declared_by(self, node: tree.Statement) -> Symbol | None:
        name = getattr(node, "name", None)
        symbol = self._names.model.symbols.get(self._namespace.prefix + name.text) if name else None
        if symbol is None or symbol.node is not node:
            return None
        self._names.resolve(symbol)
        return symbol

    def _input(self, node: tree.Declaration, symbol: Symbol, origin: Origin) -> Input:
        lowering = self._scopes[symbol]
        bounds, others = attributes_of(lowering, node, ("default",))
        if node.series is not None and node.series.text != "t":
            hint = f"labels go in square brackets: param {node.name.text}[{node.series.text}]"
            lowering.error(node.series.span, "only `t` may stand in these brackets", hint)
        elif node.series is not None or node.kind == "state":
            self._require_clock(lowering, node, "a series" if node.series else "a state")
        formula = lowering.number(node.value) if node.value else None
        if formula is not None and "default" in others:
            message = f"`{node.name.text}` has both a default and a formula"
            lowering.error(node.span, message, "keep one: data override either")
        return Input(*origin, symbol, symbol.domain, formula or others.get("default"), bounds)

    def _require_clock(self, lowering: Lowering, node: tree.Statement, what: str) -> None:
        if not lowering.scope.has_clock:
            hint = "add one, such as `time 1981 .. 1990`"
            lowering.error(node.span, f"{what} needs a clock, and the model has none", hint)

    def _variable(self, node: tree.Declaration, symbol: Symbol, origin: Origin) -> Variable:
        lowering = self._scopes[symbol]
        bounds, others = attributes_of(lowering, node, ("start", "integer", "binary"))
        if "binary" in others:
            for sign, op, end in ((">=", "max", ZERO), ("<=", "min", ONE)):
                bounds[sign] = Apply(op, (bounds[sign], end)) if sign in bounds else end
        is_integer = "integer" in others or "binary" in others
        return Variable(*origin, symbol, symbol.domain, bounds, others.get("start"), is_integer)

    def _let(
        self, node: tree.Declaration, symbol: Symbol | None, origin: Origin
    ) -> Iterator[Statement]:
        if symbol is None:
            yield from self._piece(node, origin)
            return
        lowering, keys = self._scopes[symbol], visible(symbol.domain)
        bounds, others = attributes_of(lowering, node, () if node.value else ("default",))
        if node.value is not None:
            whole = Assign(*origin, symbol, symbol.domain, keys, ZERO, "let", is_whole=True)
            yield from self._with_value(lowering, whole, node.value)
        else:
            yield Blank(*origin, symbol, symbol.domain, "let")
        if "default" in others:
            yield Assign(*origin, symbol, symbol.domain, keys, others["default"], "default")
        yield from bound_checks(origin, symbol, bounds)

    def _piece(self, node: tree.Declaration, origin: Origin) -> Iterator[Statement]:
        lowering = self._lowering(node.name)
        header = self._names.declared.get(self._namespace.prefix + node.name.text)
        if not isinstance(header, Symbol) or header.kind != "let" or node.value is None:
            return  # Declared twice, which has been told.
        if getattr(header.node, "value", None) is not None:
            return
        if node.attributes or (node.unit and node.unit != header.unit):
            hint = f"move them to its declaration, at {header.span}"
            lowering.error(node.span, "a piece takes no unit, bound or default of its own", hint)
        if target := target_of(lowering, node.name, node.domain, ("let",)):
            symbol, domain, keys, inner = target
            piece = Assign(*origin, symbol, domain, keys, ZERO, "let")
            yield from self._with_value(inner, piece, node.value)

    def _with_value(self, lowering: Lowering, let: Assign, value: tree.Expr) -> Iterator[Statement]:
        if not (
            isinstance(value, tree.Reference)
            and value.name.text == "delay"
            and len(value.arguments) > 1
            and not isinstance(lowering.scope.find("delay"), tree.Function)
        ):
            let.value = lowering.number(value)
            yield let
            return
        self._require_clock(lowering, let.node, "a delay")
        arguments = [lowering.number(argument) for argument in value.arguments]
        if len(arguments) != 3:
            hint = "write delay(inflow, mean_time, order); a fixed delay is a lag, x(t - 2)"
            arguments = [lowering.error(value.span, "`delay` takes three arguments", hint)] * 3
        delay = Delay(**vars(let))
        delay.value, delay.mean_time, delay.order = arguments
        yield delay
        yield Feed(let.node, let.prefix, let.section, delay, let.domain, arguments[0])

    def _rule(self, node: tree.Rule, origin: Origin) -> Iterator[Statement]:
        stream = tree.Name(f"{node.kind} {node.name.text}")
        lowering, is_init = self._lowering(stream), node.kind == "init"
        self._require_clock(lowering, node, f"`{node.kind}`")
        kinds = ("let", "var", "state", "objective") if is_init else ("state",)
        target = target_of(lowering, node.name, node.domain, kinds, node.kind, all_by_name=is_init)
        if target:
            symbol, domain, keys, inner = target
            yield Assign(*origin, symbol, domain, keys, inner.number(node.value), node.kind)

    def _check(self, node: tree.Check, origin: Origin) -> Check:
        lowering = self._lowering(tree.Name(f"check {node.name.text}"))
        first = self._check_names.setdefault(node.name.text, node.name)
        if first is not node.name:
            message = f"there is already a check `{first.text}`, at {first.span}"
            lowering.error(node.name.span, message, "rename one of them")
        domain, _, inner = binders.axes(lowering, node.domain, declares=True)
        domain += binders.domain_filter(inner, node.domain)
        condition = inner.condition(node.condition)
        while isinstance(condition, Reduce) and condition.op == "all":  # So that labels are told.
            domain, condition = domain + condition.clauses, condition.body
        return Check(*origin, node.name.text, domain, condition, node.kind == "expect")

    def _function(self, node: tree.Function) -> None:
        """A function that nothing calls still has its names checked."""
        lowering = self._lowering(node.name)
        seen: set[str] = set()
        for parameter in node.parameters:
            if parameter.text in seen:
                message = f"`{parameter.text}` names two arguments"
                lowering.error(parameter.span, message, "rename one of them")
            seen.add(parameter.text)
        if self._namespace.prefix + node.name.text not in self._names.used:
            unknown: list[Expr] = [INVALID] * len(node.parameters)
            calls.inline(lowering, node, unknown, node)
