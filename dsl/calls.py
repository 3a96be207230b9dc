"""Lowering calls: built-in functions, and the spec's own, which are inlined."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from geminate.dsl import relations, tree
from geminate.dsl.diagnostics import fault
from geminate.dsl.ir import (
    INVALID,
    STEP,
    TIME,
    Apply,
    Binder,
    Const,
    Expr,
    Index,
    Label,
    Ref,
    is_op,
)
from geminate.dsl.limits import MAX_EXPANDED_DEPTH, MAX_EXPANDED_SIZE
from geminate.dsl.model import Symbol
from geminate.dsl.printer import show
from geminate.dsl.references import BUILT_IN_FUNCTIONS, reference_to

if TYPE_CHECKING:
    from geminate.dsl.expressions import Lowering

CONSTANTS = ("t", "dt", "inf")

_USAGE = {
    **dict.fromkeys(["abs", "exp", "log", "sqrt", "sin", "cos", "floor", "ceil", "sign"], ("x",)),
    **dict.fromkeys(("ord", "pred", "succ"), ("i", "i, S")),
    **dict.fromkeys(("size", "first", "last"), ("S",)),
    "round": ("x", "x, digits"),
    "mod": ("x, y",),
    "clip": ("x, lower, upper",),
    "normal": ("mean, deviation",),
    "uniform": ("lower, upper",),
    "lookup": ("table, x",),
    "in_transit": ("y[i]",),
    "dual": ("constraint[i]",),
    "reduced_cost": ("x[i]",),
}
_OTHER_TOOLS = {
    "ln": "the natural logarithm is log(x)",
    "log10": "write log(x) / log(10)",
    "pow": "write a^b",
    "power": "write a^b",
    "sqr": "write x^2",
    "card": "write size(S)",
    "len": "write size(S)",
    "range": "write a .. b, which includes both ends",
    "smin": "write min(e for i in S)",
    "smax": "write max(e for i in S)",
    "prev": "write pred(i)",
    "ifthen": "write `if c then a else b`",
    "pi": "declare it: param pi = 3.141592653589793",
    "time": "the clock is `t`",
    **dict.fromkeys(("true", "false", "True", "False"), "write 1 or 0, or a comparison"),
    **dict.fromkeys(("INF", "Inf", "Infinity", "infinity"), "write `inf`"),
}


def lower_call(lowering: Lowering, node: tree.Reference) -> Expr:
    scope, name = lowering.scope, node.name.text
    found = scope.find(name)
    if isinstance(found, tree.Function):
        if node.indices or len(node.arguments) != len(found.parameters):
            parameters = ", ".join(parameter.text for parameter in found.parameters)
            return _misused(lowering, node, (parameters,))
        return inline(lowering, found, [lowering.any_kind(a) for a in node.arguments], node)
    if name in CONSTANTS and not node.indices and not node.arguments:
        if name == "inf":
            return Const(math.inf, span=node.span)
        if scope.has_clock:
            return replace(TIME if name == "t" else STEP, span=node.span)
        hint = "add a clock, such as `time 1981 .. 1990`"
        return lowering.error(node.span, f"`{name}` is not defined: the model is static", hint)
    if name in ("sum", "prod", "mean", "any", "all"):
        hint = f"write {name}(x[i] for i in S)"
        return lowering.error(node.span, f"`{name}` needs a `for`", hint)
    if name not in BUILT_IN_FUNCTIONS:
        functions = BUILT_IN_FUNCTIONS if node.arguments else ()
        hint = _OTHER_TOOLS.get(name) or scope.nearest(name, functions)
        hint = hint or f"declare it with `{'function' if node.arguments else 'param'} {name}`"
        return lowering.error(node.name.span, f"`{name}` is not defined", hint)
    return _built_in(lowering, name, node)


def inline(
    lowering: Lowering,
    function: tree.Function,
    values: list[Expr],
    call: tree.Reference | tree.Function,
) -> Expr:
    scope, name = lowering.scope, function.name.text
    if any(function is caller for caller in scope.calls):
        hint = "a function is written out where it is called; to iterate, use a `procedure`"
        return lowering.error(call.span, f"the function `{name}` calls itself", hint)
    home = scope.names.homes[scope.namespace.prefix + call.name.text]
    key, draws = (id(function), id(home), *map(id, values)), scope.draws.count
    if key in scope.names.inlined:
        return scope.names.inlined[key][0]
    bound = {parameter.text: v for parameter, v in zip(function.parameters, values, strict=True)}
    inner = replace(scope, namespace=home, bound=bound, calls=(*scope.calls, function))
    is_too_deep = len(inner.calls) > MAX_EXPANDED_DEPTH
    result = INVALID if is_too_deep else lowering.within(inner).any_kind(function.body)
    size, depth = result.extent
    if is_too_deep or size > MAX_EXPANDED_SIZE or depth > MAX_EXPANDED_DEPTH:
        raise fault(
            call.span,
            f"written out, this call passes the limit of {MAX_EXPANDED_SIZE:,} operations "
            f"or {MAX_EXPANDED_DEPTH} levels",
            "give the inner results a name with `let`",
        )
    if scope.draws.count == draws:  # Each call has draws of its own.
        scope.names.inlined[key] = result, values
    return result


def _misused(lowering: Lowering, node: tree.Reference, usages: tuple[str, ...]) -> Expr:
    name, count = node.name.text, len(node.arguments)
    message = f"`{name}` is a function, and is given {count} argument{'s' * (count != 1)}"
    return lowering.error(
        node.span, message, "write " + " or ".join(f"{name}({u})" for u in usages)
    )


def _built_in(lowering: Lowering, name: str, node: tree.Reference) -> Expr:
    arguments, span = node.arguments, node.span
    if name == "delay":
        hint = "write `let outflow = delay(inflow, mean_time, order)`, and use that name here"
        return lowering.error(span, "`delay` must be the whole right-hand side of a `let`", hint)
    if name in ("min", "max"):
        if len(arguments) < 2 or node.indices:
            return _misused(lowering, node, ("a, b", "x[i] for i in S"))
    elif node.indices or len(arguments) not in [usage.count(",") + 1 for usage in _USAGE[name]]:
        return _misused(lowering, node, _USAGE[name])
    if name in ("first", "last") and is_op(lowering.any_kind(arguments[0]), "t"):
        clock = lowering.scope.names.model.clock
        assert clock is not None
        return Const(clock.first if name == "first" else clock.last, span=span)
    if name in ("size", "first", "last"):
        return _of_set(lowering, name, arguments[0], node)
    if name in ("ord", "pred", "succ"):
        return _of_order(lowering, name, node)
    if name in ("lookup", "in_transit", "dual", "reduced_cost"):
        return _of_quantity(lowering, name, node)
    values = tuple(map(lowering.number, arguments))
    if name in ("normal", "uniform"):
        return _draw(lowering, name, values, node)
    return Apply(name, values, span=span)


def _of_set(lowering: Lowering, name: str, written: tree.Expr, node: tree.Reference) -> Expr:
    members = lowering.set(written)
    if members == INVALID:
        return INVALID
    if name == "size" and members.free:
        index = tree.Name("_member", span=written.span)
        binder = tree.Binder((index,), written, span=written.span)
        count = tree.Aggregate(tree.Name("sum"), tree.Number(1.0, "1"), (binder,), None)
        return lowering.any_kind(replace(count, span=node.span))
    if name != "size" and (members.free or relations.width(members) not in (1, None)):
        message = f"`{name}` needs a set of single labels that depends on no index"
        return lowering.error(written.span, message, "min(...) and max(...) run over any set")
    return Apply(name, (members,), span=node.span)


def _of_order(lowering: Lowering, name: str, node: tree.Reference) -> Expr:
    labels = lowering.labels(node.arguments[:1])
    order: Expr | None = None
    if len(node.arguments) == 2:
        order = lowering.set(node.arguments[1])
    elif isinstance(labels[0], Index):
        order = labels[0].ordered_by
    elif labels[0].kind == "label" and not isinstance(labels[0], Label):
        order = relations.range_of(labels[0])
    if INVALID in (*labels, order):
        return INVALID
    if len(labels) > 1 or order is None or order.free or relations.width(order) != 1:
        hint = f"name the set whose order counts: {name}({show(node.arguments[0])}, S)"
        return lowering.error(node.span, f"`{name}` needs a label of a fixed set", hint)
    return Apply(name, (labels[0], order), span=node.span)


def _of_quantity(lowering: Lowering, name: str, node: tree.Reference) -> Expr:
    scope, written = lowering.scope, node.arguments[0]
    kinds, wanted = {
        "lookup": (("param", "let", "state", "var"), "a table"),
        "in_transit": (("let",), "a `let` that is a delay"),
        "dual": (("constraint",), "a constraint"),
        "reduced_cost": (("var",), "a `var`"),
    }[name]
    symbol = None
    if isinstance(written, tree.Reference) and written.name.text not in scope.bound:
        symbol = scope.find(written.name.text)
        if symbol is None:
            return lowering.any_kind(written)
    if not isinstance(symbol, Symbol) or symbol.kind not in kinds:
        hint = "write " + f"{name}({_USAGE[name][0]})"
        return lowering.error(written.span, f"`{name}` needs the name of {wanted}", hint)
    assert isinstance(written, tree.Reference)
    reference = reference_to(lowering, symbol, written, lacking=int(name == "lookup"))
    if not isinstance(reference, Ref) or name == "dual":
        return reference
    if name != "lookup":
        derived = scope.names.derived(symbol, name, "let" if name == "in_transit" else name)
        return Ref(derived, reference.keys, reference.time, span=node.span)
    is_plain = isinstance(symbol.domain[-1], Binder) and len(symbol.domain[-1].indices) == 1
    if not is_plain or relations.is_numeric(symbol.places[-1]) is False:
        message = f"the last axis of `{symbol.own_name}` is not a plain set of numbers"
        return lowering.error(written.span, message, "declare it over a set such as `0 .. 12`")
    return Apply("lookup", (reference, lowering.number(node.arguments[1])), span=node.span)


def _draw(lowering: Lowering, name: str, values: tuple[Expr, ...], node: tree.Reference) -> Expr:
    scope, (first, second) = lowering.scope, values
    draw = Apply(name, (Label(scope.draws.next_stream()), *scope.indices), span=node.span)
    if name == "uniform":
        second = Apply("+", (second, Apply("neg", (first,))), span=node.span)
    return Apply("+", (first, Apply("*", (second, draw), span=node.span)), span=node.span)
