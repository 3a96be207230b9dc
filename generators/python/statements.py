"""The code of the statements that compute values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from geminate.dsl import algebra, relations
from geminate.dsl.ir import COMPARISONS, STEP, Apply, Expr, Ref, is_op
from geminate.dsl.model import (
    Assign,
    Blank,
    Branch,
    Check,
    DefineSet,
    Delay,
    Feed,
    Input,
    Loop,
    Procedure,
    Statement,
    Symbol,
)
from geminate.dsl.printer import show
from geminate.dsl.tree import Check as WrittenCheck
from geminate.generators.python.expressions import Printer, is_python
from geminate.generators.python.functions import Function, fails_without_elements
from geminate.generators.python.layout import (
    Binding,
    Code,
    Joined,
    Text,
    call,
    function_of,
    number,
    operand,
    tuple_of,
)
from geminate.generators.python.naming import function_name

_BOUNDS = {">=": "at_least", "<=": "at_most", ">": "above", "<": "below"}


def write_statement(body: Function, printer: Printer, statement: Statement) -> None:
    match statement:
        case DefineSet():
            _set(body, printer, statement)
        case Input():
            _input(body, printer, statement)
        case Blank():
            domain = printer.over(statement.domain, is_domain=True)[0]
            blank = call("m.in_pieces", domain, complete=None if statement.complete else "False")
            body.add(_target(printer, statement.symbol, statement.role), " = ", blank)
        case Delay():
            _delay(body, printer, statement)
        case Assign(period=(first, last)):
            ends = [number(end, whole=True) for end in (first, last) if end != float("inf")]
            with body.block("if ", call("m.during", *ends)):
                _assign(body, printer, statement)
        case Assign():
            _assign(body, printer, statement)
        case Feed():
            inner = body.open_domain(printer, statement.domain, named=False)
            body.add(
                call("m.feed", Text(function_name(statement.delay)), inner.code(statement.inflow))
            )
        case Check():
            _check(body, printer, statement)
        case Procedure():
            moving = {*printer.scope.moving, *statement.results}
            scope = replace(printer.scope, moving=moving, in_procedure=True)
            _steps(body, Printer(scope), statement.body)


def _target(printer: Printer, symbol: Symbol, role: str) -> Code:
    return printer.scope.holder(symbol, "m.next" if role in ("next", "d/dt") else "m")


def _set(body: Function, printer: Printer, statement: DefineSet) -> None:
    symbol, members = statement.symbol, statement.members
    given = [] if members is None else [printer.code(members)]
    if members is not None and relations.width(members) is None and len(symbol.places) > 1:
        given = [call("m.no_tuples", str(len(symbol.places)))]
    within = tuple_of([*map(printer.code, statement.within)]) if statement.within else None
    body.add(
        printer.scope.holder(symbol),
        " = ",
        call("m.set", Text(symbol.own_name), *given, within=within),
    )


def _input(body: Function, printer: Printer, statement: Input) -> None:
    symbol = statement.symbol
    is_table = symbol.series and not statement.is_live
    method = "m.state" if symbol.kind == "state" else "m.series" if is_table else "m.param"
    domain, inner = printer.over(statement.domain, is_domain=True)
    formulas = {"default": statement.default} | {_BOUNDS[s]: e for s, e in statement.bounds.items()}
    model = ["m"] * symbol.series
    rules = {key: inner.as_function(e, model) for key, e in formulas.items() if e is not None}
    arguments = [Text((symbol.base or symbol).own_name), *[domain] * bool(statement.domain)]
    bound = call(method, *arguments, **rules, optional="True" if statement.is_optional else None)
    body.add(printer.scope.holder(symbol), " = ", bound)


def _new_value(statement: Assign) -> Expr:
    present = Ref(statement.symbol, statement.keys)
    if statement.role == "d/dt":
        return Apply("+", (present, Apply("*", (STEP, statement.value))))
    if statement.role in ("+=", "-="):
        return Apply(
            "+",
            (
                present,
                statement.value if statement.role == "+=" else Apply("neg", (statement.value,)),
            ),
        )
    return Apply("*", (present, statement.value)) if statement.role == "*=" else statement.value


def _assign(body: Function, printer: Printer, statement: Assign) -> None:
    target, value = _target(printer, statement.symbol, statement.role), _new_value(statement)
    domain, inner = printer.over(statement.domain, is_domain=statement.is_whole)
    shielded = fails_without_elements(statement.domain, inner, value)
    code = inner.code(value)
    if not statement.keys and is_python(value):
        code = call("np.float64", code)  # Python's floats divide and overflow by other rules.
    if not statement.is_whole or not statement.keys:
        body.unpack(inner, "domain" * shielded, domain)
        with body.unless_empty("domain", shielded):
            body.add(inner.indexed(target, statement.keys), " = ", code)
        return
    if inner.scope.is_array(value) or shielded:
        body.unpack(inner, "domain", domain)
        domain = Code("domain")
    filled = call(".fill", Joined(code, " if domain else 0.0") if shielded else code)
    body.add(target, " = ", domain, filled, ".copy()" * printer.scope.in_procedure)


def _delay(body: Function, printer: Printer, statement: Delay) -> None:
    assert statement.order is not None and statement.mean_time is not None
    inner = body.open_domain(printer, statement.domain)
    key, name = function_name(statement), statement.symbol.own_name
    chain = call(
        "m.delay",
        Text(key),
        "domain",
        order=inner.key(statement.order),
        start=function_of((), inner.code(statement.value)),
        name=None if key == name else Text(name),
        labels=None if statement.is_whole else tuple_of([*map(inner.key, statement.keys)]),
    )
    body.add("chain = ", chain)
    outputs = call("chain.outflow", inner.code(statement.mean_time)), Code("chain.content")
    for symbol, code in zip(statement.writes, outputs, strict=False):
        holder = inner.scope.holder(symbol)
        if statement.is_whole and statement.keys:
            body.add(holder, " = ", call("domain.fill", code))
        else:
            body.add(inner.indexed(holder, statement.keys), " = ", code)


def _check(body: Function, printer: Printer, statement: Check) -> None:
    has_domain = bool(statement.domain)
    inner = body.open_domain(printer, statement.domain, False) if has_domain else printer
    node = statement.node
    about = node.description if isinstance(node, WrittenCheck) else ""
    shielded = fails_without_elements(statement.domain, inner, statement.condition)
    with body.unless_empty("domain", shielded):
        for condition in algebra.conjuncts(statement.condition) or (statement.condition,):
            code = (
                inner.comparison(condition)
                if is_op(condition, *COMPARISONS)
                else inner.tolerant(condition)
            )
            arguments = Text(statement.name), "domain" if has_domain else "m.scalar", code
            method = "m.expect" if statement.only_warns else "m.check"
            body.add(call(method, *arguments, about=Text(about) if about else None))


def _steps(body: Function, printer: Printer, steps: Sequence[Statement]) -> None:
    for step in steps:
        if step.node.description:
            body.comment(step.node.description)
        body.comment(show(step.node))
        if isinstance(step, Assign):
            _assign(body, printer, step)
        elif isinstance(step, Loop):
            _loop(body, printer, step)
        elif isinstance(step, Branch):
            _branch(body, printer, step, "if ")


def _branch(body: Function, printer: Printer, branch: Branch, keyword: str) -> None:
    with body.block(keyword, printer.code(branch.condition)):
        _steps(body, printer, branch.body)
    match branch.otherwise:
        case [Branch() as further]:
            body.comment(f"else {show(further.node)}")
            _branch(body, printer, further, "elif ")
        case [_, *_]:
            with body.block("else"):
                _steps(body, printer, branch.otherwise)


def _loop(body: Function, printer: Printer, loop: Loop) -> None:
    if not loop.domain and loop.key_or_condition is not None:
        counter = "_"
        if loop.counter and any(loop.counter in expr.free for expr in loop.expressions()):
            printer = Printer(printer.scope.with_index(loop.counter, is_array=False))
            counter = printer.scope.names[loop.counter]
        with body.block(f"for {counter} in m.rounds()"):
            with body.block("if not ", operand(printer.code(loop.key_or_condition), Binding.NOT)):
                body.add("break")
            _steps(body, printer, loop.body)
        return
    domain, inner = printer.over(loop.domain)
    key = loop.key_or_condition
    by = None if key is None else function_of(inner.scope.space, inner.code(key))
    with body.block(f"for [{', '.join(inner.scope.space)}] in ", call("m.each", domain, by=by)):
        _steps(body, Printer(replace(inner.scope, space=())), loop.body)
