"""Lowering a name with its labels and its time."""

from __future__ import annotations

from typing import TYPE_CHECKING

from geminate.dsl import binders, relations, tree
from geminate.dsl.algebra import line_in_time
from geminate.dsl.ir import INVALID, Expr, Label, Ref
from geminate.dsl.loading import Namespace
from geminate.dsl.model import Symbol
from geminate.dsl.printer import show
from geminate.dsl.switches import Setting

if TYPE_CHECKING:
    from geminate.dsl.expressions import Lowering

BUILT_IN_FUNCTIONS = [
    "abs",
    "exp",
    "log",
    "sqrt",
    "sin",
    "cos",
    "floor",
    "ceil",
    "round",
    "mod",
    "sign",
    "clip",
    "min",
    "max",
    "size",
    "first",
    "last",
    "ord",
    "pred",
    "succ",
    "lookup",
    "delay",
    "in_transit",
    "normal",
    "uniform",
    "dual",
    "reduced_cost",
]


def lower_reference(lowering: Lowering, node: tree.Reference) -> Expr | None:
    """None where the name is not that of an index, a switch, a set or a quantity."""
    scope, name = lowering.scope, node.name.text
    found = None if name in scope.bound else scope.find(name)
    if name in BUILT_IN_FUNCTIONS and node.arguments and not _has_times(found, node, lowering):
        return None  # Any word may be a name: `param size` does not hide `size(S)`.
    if name in scope.bound or isinstance(found, Setting):
        value = Label(found.value) if isinstance(found, Setting) else scope.bound[name]
        if (node.indices or node.arguments) and value != INVALID:
            what = "a switch" if found else "an index or an argument"
            return lowering.error(node.span, f"`{name}` is {what}, and takes no brackets")
        return value
    if isinstance(found, Namespace):
        hint = f"name one of its quantities: `{name}.something`"
        return lowering.error(node.span, f"`{name}` is an instance of a model", hint)
    if not isinstance(found, Symbol):
        return None
    if found.kind == "constraint":
        hint = f"for its shadow price, write dual({show(node)})"
        return lowering.error(node.span, f"`{name}` is a constraint, and has no value", hint)
    return reference_to(lowering, found, node)


def _has_times(found: object, node: tree.Reference, lowering: Lowering) -> bool:
    """Whether the round brackets after a name that is also built in hold a time."""
    if not isinstance(found, Symbol) or len(node.arguments) > 1 or not lowering.scope.has_clock:
        return bool(node.indices)
    mentioned = (each for each in tree.walk(node.arguments[0]) if isinstance(each, tree.Name))
    return bool(node.indices) or any(name.text == "t" for name in mentioned)


def reference_to(
    lowering: Lowering, symbol: Symbol, node: tree.Reference, lacking: int = 0
) -> Expr:
    """`lacking` is the number of labels that are left off the end."""
    scope, name = lowering.scope, node.name.text
    if not scope.names.resolve(symbol):
        hint = "a domain or a set cannot be made from what needs it"
        return lowering.error(node.span, f"`{name}` is needed for its own declaration", hint)
    if symbol.kind == "set":
        if node.indices or node.arguments:
            hint = f"to ask for membership, write `i in {name}`"
            return lowering.error(node.span, f"`{name}` is a set, and takes no brackets", hint)
        return INVALID if symbol.members == INVALID else Ref(symbol, span=node.span)
    keys = lowering.labels(node.indices)
    if INVALID in (*keys, *symbol.places):
        return INVALID
    if len(keys) != len(symbol.places) - lacking:
        return miscounted(lowering, symbol, len(keys) + lacking, node)
    binders.verify_keys(lowering, symbol, keys, node.span)
    time = _time(lowering, symbol, node) if node.arguments else None
    if time == INVALID:
        return INVALID
    is_local = symbol.kind == "local" or (symbol in scope.procedure_results and time is None)
    if is_local and (symbol not in scope.declared_here or time is not None):
        where = "in the block of its `let`, after that line"
        hint = "move its `let` to the top of the procedure"
        return lowering.error(node.span, f"`{name}` has a value only {where}", hint)
    return Ref(symbol, keys, time, span=node.span)


def miscounted(lowering: Lowering, symbol: Symbol, count: int, node: tree.Node) -> Expr:
    name, wanted = symbol.own_name, len(symbol.places)
    sets = [named.own_name if (named := relations.named(p)) else "..." for p in symbol.places]
    hint = f"it is declared over [{', '.join(sets)}]" if wanted else f"write just `{name}`"
    if isinstance(node, tree.Reference):
        if node.arguments and not node.indices:
            hint = f"labels go in square brackets: {name}[{', '.join(map(show, node.arguments))}]"
        elif count == wanted + 1 and "t" in show(node.indices[-1]).split()[:1]:
            hint = f"a time goes in round brackets: ({show(node.indices[-1])})"
        elif not count:
            hint += "; give its labels, or add it up with sum(... for ...)"
    needs = f"{wanted} {'index' if wanted == 1 else 'indices'}" if wanted else "no index"
    return lowering.error(node.span, f"`{name}` takes {needs}, not {count}", hint)


def _time(lowering: Lowering, symbol: Symbol, node: tree.Reference) -> Expr | None:
    name, written = node.name.text, node.arguments[0]
    clock = lowering.scope.names.model.clock
    if clock is None or not lowering.scope.has_clock:
        hint = "add a clock with `time A .. B`; for a product, write `*`"
        return lowering.error(node.span, f"`{name}(...)` names a time, but there is no clock", hint)
    if len(node.arguments) > 1:
        hint = "labels go in square brackets, and one time in round ones"
        return lowering.error(node.span, f"`{name}` is not a function", hint)
    time = lowering.number(written)
    line = line_in_time(time, clock.step)
    is_relative = line is not None and line[0] == 1
    if line is not None and line[0] in (0, 1):
        steps = (line[1] - (0 if is_relative else clock.first)) / clock.step
        if not abs(steps) < 1e15 or abs(steps - round(steps)) > 1e-6:
            message = f"`{show(written)}` is not a whole number of steps from the clock's times"
            return lowering.error(written.span, message, f"the step is {clock.step:g}: t - dt")
        if is_relative and not round(steps):
            return None
        if is_relative and steps > 0 and not symbol.series:
            hint = "only a series parameter has leads; to plan ahead, make the periods a set"
            return lowering.error(written.span, f"`{name}` is read at a later time", hint)
    if symbol.kind == "param" and not symbol.series and line is not None and not is_relative:
        hint = f"declare it as `param {symbol.own_name}(t)`; for a product, write `*`"
        return lowering.error(node.span, f"`{name}` is not a series", hint)
    return time
