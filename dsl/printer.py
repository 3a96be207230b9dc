"""From a tree back to text: one canonical line, with no bracket that is not needed."""

from __future__ import annotations

import math
from collections.abc import Iterable

from geminate.dsl import tree

# How tightly each form binds, as in the grammar.
_IF, _OR, _AND, _NOT, _RELATION, _RANGE, _SET, _SUM, _PRODUCT, _SIGNED, _ATOM = range(11)
_CHAINS = {
    **{"or": _OR, "and": _AND, "|": _SET, "&": _SET},
    **{"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT},
}


def show(node: tree.Node) -> str:
    """The node on one line. Of a block statement, only the header, without its brace."""
    if isinstance(node, tree.Expr):
        return _expression(node)
    if isinstance(node, tree.Statement):
        return _statement(node)
    return _part(node)


def _binding(node: tree.Node) -> int:
    match node:
        case tree.Conditional():
            return _IF
        case tree.Chain():
            return _CHAINS[node.operators[0]]
        case tree.Unary(operator="not"):
            return _NOT
        case tree.Comparison() | tree.Membership():
            return _RELATION
        case tree.Range():
            return _RANGE
        case tree.Unary() | tree.Power():
            return _SIGNED
        case tree.Number() if node.value < 0:
            return _SIGNED
    return _ATOM


def _operand(node: tree.Expr, binding: int) -> str:
    text = _expression(node)
    return text if _binding(node) >= binding else f"({text})"


def _optional(prefix: str, node: tree.Node | None, binding: int = _IF) -> str:
    if node is None:
        return ""
    return prefix + (_operand(node, binding) if isinstance(node, tree.Expr) else show(node))


def _listed(nodes: Iterable[tree.Node]) -> str:
    return ", ".join([show(node) for node in nodes])


def _one_or_tuple(names: tuple[tree.Name, ...]) -> str:
    return names[0].text if len(names) == 1 else f"({_listed(names)})"


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _expression(node: tree.Expr) -> str:
    match node:
        case tree.Number():
            return node.text or _number(node.value)
        case tree.Text():
            return '"' + node.value.replace("\\", "\\\\").replace('"', '\\"') + '"'
        case tree.Reference():
            indices = f"[{_listed(node.indices)}]" if node.indices else ""
            arguments = f"({_listed(node.arguments)})" if node.arguments else ""
            return node.name.text + indices + arguments
        case tree.Chain() | tree.Comparison():
            binding = _binding(node) + 1
            words = [_operand(node.operands[0], binding)]
            for operator, operand in zip(node.operators, node.operands[1:], strict=True):
                words += operator, _operand(operand, binding)
            return " ".join(words)
        case tree.Unary():
            prefix = "not " if node.operator == "not" else node.operator
            return prefix + _operand(node.operand, _binding(node))
        case tree.Power():
            return f"{_operand(node.base, _ATOM)}^{_operand(node.exponent, _SIGNED)}"
        case tree.Membership():
            operator = "not in" if node.negated else "in"
            return f"{_operand(node.item, _RANGE)} {operator} {_operand(node.set, _RANGE)}"
        case tree.Conditional():
            then, otherwise = _expression(node.then), _expression(node.otherwise)
            return f"if {_operand(node.condition, _OR)} then {then} else {otherwise}"
        case tree.Range():
            return f"{_operand(node.first, _SET)} .. {_operand(node.last, _SET)}"
        case tree.Tuple():
            return f"({_listed(node.items)})"
        case tree.SetLiteral():
            return f"{{{_listed(node.items)}}}"
        case tree.Aggregate():
            return f"{node.function.text}({_comprehension(node)})"
        case tree.SetBuilder():
            return f"{{{_comprehension(node)}}}"
    raise TypeError(f"cannot show a {type(node).__name__}")


def _comprehension(node: tree.Aggregate | tree.SetBuilder) -> str:
    binders = "".join([f" for {_part(binder)}" for binder in node.binders])
    return _expression(node.body) + binders + _optional(" if ", node.condition, _OR)


def _part(node: tree.Node) -> str:
    match node:
        case tree.Name() | tree.Unit():
            return node.text
        case tree.Binder():
            return f"{_one_or_tuple(node.names)} in {_operand(node.set, _RANGE)}"
        case tree.Domain():
            return f"[{_listed(node.axes)}{_optional(' if ', node.condition, _OR)}]"
        case tree.Attribute():
            return node.kind + _optional(" ", node.value, _SUM)
        case tree.Shown():
            return _subject(node.name, node.domain)
    raise TypeError(f"cannot show a {type(node).__name__}")


def _subject(name: tree.Name, domain: tree.Domain | None) -> str:
    return name.text + _optional("", domain)


def _period(period: tuple[float, float] | None) -> str:
    if period is None:
        return ""
    first, last = period
    if first == last:
        return f"({_number(first)})"
    return f"({_number(first)} ..{'' if last == math.inf else ' ' + _number(last)})"


def _statement(node: tree.Statement) -> str:
    match node:
        case tree.ModelName():
            return f"model {node.name.text}"
        case tree.Clock():
            times = f"{_operand(node.first, _SUM)} .. {_operand(node.last, _SUM)}"
            step = _optional(" step ", node.step, _SUM)
            return f"time {times}{step}{_optional(' : ', node.unit)}"
        case tree.Use():
            instance = _optional(" as ", node.namespace) + _optional(" data ", node.data)
            return f"use {show(node.path)}{instance}"
        case tree.SetDeclaration():
            within = f" within {_one_or_tuple(node.within)}" if node.within else ""
            return f"set {node.name.text}{within}{_optional(' = ', node.value)}"
        case tree.Switch():
            return f"switch {node.name.text} in {{{_listed(node.options)}}} = {show(node.default)}"
        case tree.Declaration():
            series = f"({node.series.text})" if node.series else ""
            attributes = f" {_listed(node.attributes)}" if node.attributes else ""
            rest = _optional(" : ", node.unit) + attributes + _optional(" = ", node.value)
            return f"{node.kind} {_subject(node.name, node.domain)}{series}{rest}"
        case tree.Function():
            return f"function {node.name.text}({_listed(node.parameters)}) = {show(node.body)}"
        case tree.Rule():
            return f"{node.kind} {_subject(node.name, node.domain)} = {show(node.value)}"
        case tree.Objective():
            return f"{node.sense} {node.name.text}: {show(node.value)}"
        case tree.Constraint():
            perp = _optional(" perp ", node.perp)
            return f"{_subject(node.name, node.domain)}: {show(node.relation)}{perp}"
        case tree.Check():
            return f"{node.kind} {_subject(node.name, node.domain)}: {show(node.condition)}"
        case tree.Notice():
            return f"{node.severity} {show(node.message)}"
        case tree.Module() | tree.Procedure() | tree.Report():
            return f"{type(node).__name__.lower()} {node.name.text}"
        case tree.When():
            return f"when {show(node.condition)}"
        case tree.While() | tree.If():
            return f"{type(node).__name__.lower()} {_operand(node.condition, _OR)}"
        case tree.For():
            order = _optional(" if ", node.condition, _OR) + _optional(" by ", node.key, _SUM)
            return f"for {show(node.binder)}{order}"
        case tree.Assign():
            return f"{show(node.target)} := {show(node.value)}"
        case tree.Scenario():
            return f"scenario {node.name.text}{_optional(' extends ', node.extends)}"
        case tree.Change(operator="fix" | "free"):
            subject = _subject(node.name, node.domain)
            return f"{node.operator} {subject}{_optional(' = ', node.value)}"
        case tree.Change():
            subject = _subject(node.name, node.domain) + _period(node.period)
            return subject + _optional(f" {node.operator} ", node.value)
        case tree.View():
            return f"{node.kind} {_listed(node.items)}"
    raise TypeError(f"cannot show a {type(node).__name__}")
