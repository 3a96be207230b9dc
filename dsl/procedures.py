"""Lowering a procedure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from geminate.dsl import binders, tree
from geminate.dsl.expressions import Lowering
from geminate.dsl.ir import INVALID, Index, Ref, visible
from geminate.dsl.limits import MAX_PROCEDURE_DEPTH
from geminate.dsl.model import Assign, Branch, Loop, Procedure, Statement, Symbol
from geminate.dsl.targets import Origin


def lower_procedure(lowering: Lowering, node: tree.Procedure, origin: Origin) -> Procedure:
    symbols = lowering.scope.names.model.symbols
    lets = (step for step in tree.walk(node) if isinstance(step, tree.Declaration))
    named = ((symbols.get(origin.prefix + let.name.text), let) for let in lets)
    results = [symbol for symbol, let in named if symbol is not None and symbol.node is let]
    inner = lowering.within(replace(lowering.scope, procedure_results=frozenset(results)))
    if (deepest := _too_deep(node.body, 0)) is not None:
        message = f"a procedure nests at most {MAX_PROCEDURE_DEPTH} loops and branches"
        lowering.error(deepest.span, message, "join conditions with `and`, or use `else if`")
    return Procedure(*origin, node.name.text, _steps(inner, node.body, origin), results)


def _too_deep(nodes: Sequence[tree.Statement], depth: int) -> tree.Statement | None:
    for node in nodes:
        if isinstance(node, tree.For | tree.While | tree.If):
            otherwise = node.otherwise if isinstance(node, tree.If) else ()
            is_else_if = len(otherwise) == 1 and isinstance(otherwise[0], tree.If)
            if depth == MAX_PROCEDURE_DEPTH:
                return node
            if found := _too_deep(node.body, depth + 1) or _too_deep(
                otherwise, depth + (not is_else_if)
            ):
                return found
    return None


def _steps(lowering: Lowering, nodes: Sequence[tree.Statement], origin: Origin) -> list[Statement]:
    steps: list[Statement] = []
    for node in nodes:
        own = origin._replace(node=node)
        match node:
            case tree.Declaration():
                symbol = lowering.scope.find(node.name.text)
                if isinstance(symbol, Symbol) and symbol.node is node:
                    steps.append(_let(lowering, node, symbol, own))
                    scope = lowering.scope
                    declared = scope.declared_here | {symbol}
                    lowering = lowering.within(replace(scope, declared_here=declared))
            case tree.Assign():
                steps += _assignment(lowering, node, own)
            case tree.For():
                domain, inner = binders.comprehension(lowering, [node.binder], node.condition)
                key = inner.number(node.key) if node.key else None
                steps.append(Loop(*own, domain, key, _steps(inner, node.body, origin)))
            case tree.While():
                counter, scope = Index("turn", INVALID), lowering.scope
                inner = lowering.within(replace(scope, indices=(*scope.indices, counter)))
                condition = inner.condition(node.condition)
                steps.append(Loop(*own, (), condition, _steps(inner, node.body, origin), counter))
            case tree.If():
                arms = [_steps(lowering, arm, origin) for arm in (node.body, node.otherwise)]
                steps.append(Branch(*own, lowering.condition(node.condition), *arms))
    return steps


def _let(lowering: Lowering, node: tree.Declaration, symbol: Symbol, origin: Origin) -> Assign:
    lowering.scope.names.resolve(symbol)
    domain, _, inner = binders.axes(lowering, node.domain, declares=True)
    domain += binders.domain_filter(inner, node.domain)
    if node.value is None:
        hint = f"write `let {node.name.text}{'[...]' * bool(domain)} = 0`"
        value = lowering.error(node.span, "in a procedure, a `let` needs a first value", hint)
    else:
        value = inner.number(node.value)
    for attribute in node.attributes:
        hint = "verify the result with a `check`"
        lowering.error(attribute.span, "in a procedure, a `let` takes no bound or default", hint)
    return Assign(*origin, symbol, domain, visible(domain), value, "let", is_whole=True)


def _assignment(lowering: Lowering, node: tree.Assign, origin: Origin) -> list[Statement]:
    target, value = lowering.any_kind(node.target), lowering.number(node.value)
    results = lowering.scope.procedure_results
    if isinstance(target, Ref) and target.symbol in results and target.time is None:
        return [Assign(*origin, target.symbol, (), target.keys, value, "=")]
    if target != INVALID:
        lowering.error(
            node.target.span,
            "`:=` assigns only to the present value of this procedure's own results",
            "declare one in the procedure with `let`, starting from the value that you mean",
        )
    return []
