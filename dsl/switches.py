"""Structural options, and the conditions on them that are decided at compile time."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from geminate.dsl import tree
from geminate.dsl.diagnostics import Diagnostic, Findings, Span, did_you_mean


@dataclass(frozen=True)
class Setting:
    node: tree.Switch
    options: tuple[str, ...]
    value: str

    def verify(self, value: str, span: Span, findings: Findings) -> bool:
        if value not in self.options:
            listed = ", ".join(f'"{option}"' for option in self.options)
            message = f'the switch `{self.node.name.text}` has no value "{value}"'
            findings.error(span, message, did_you_mean(value, self.options) or f"it takes {listed}")
        return value in self.options


def setting_of(node: tree.Switch, choice: tuple[str, Span] | None, findings: Findings) -> Setting:
    for option in node.options:
        if not isinstance(option, tree.Text):
            findings.error(option.span, "a switch's values are quoted text", 'write {"a", "b"}')
    options = tuple(option.value for option in node.options if isinstance(option, tree.Text))
    setting = Setting(node, options, node.default.value)
    if len(options) == len(node.options):
        setting.verify(node.default.value, node.default.span, findings)
    if choice is not None and setting.verify(*choice, findings):
        return Setting(node, options, choice[0])
    return setting


class UndecidedError(Exception):
    """An expression needs more than the switches."""

    def __init__(self, node: tree.Expr) -> None:
        self.node = node

    def diagnostic(self, switches: Mapping[str, Setting]) -> Diagnostic:
        hint = "what depends on data is chosen with `if ... then ... else`, or a filter"
        if isinstance(self.node, tree.Reference) and self.node.name.text not in switches:
            name = self.node.name.text
            if any(name in setting.options for setting in switches.values()):
                hint = f'a value is quoted: "{name}"'
            message = f"`{name}` is not a switch, and `when` may ask only about switches"
            return Diagnostic(self.node.span, message, did_you_mean(name, switches) or hint)
        message = '`when` needs a condition on switches, such as `kind == "a"`'
        return Diagnostic(self.node.span, message, hint)


def decide(node: tree.Expr, switches: Mapping[str, Setting], findings: Findings) -> str | bool:
    def value(operand: tree.Expr) -> str | bool:
        return decide(operand, switches, findings)

    def truth(operand: tree.Expr) -> bool:
        if not isinstance(found := value(operand), bool):
            raise UndecidedError(operand)
        return found

    def equal(left: tree.Expr, right: tree.Expr) -> bool:
        result = value(left) == value(right)
        for switch, text in ((left, right), (right, left)):
            if isinstance(switch, tree.Reference) and isinstance(text, tree.Text):
                switches[switch.name.text].verify(text.value, text.span, findings)
        return result

    match node:
        case tree.Text():
            return node.value
        case tree.Reference(name, (), ()) if name.text in switches:
            return switches[name.text].value
        case tree.Unary("not", operand):
            return not truth(operand)
        case tree.Chain(operands, ("and" | "or" as operator, *_)):
            truths = [truth(operand) for operand in operands]
            return all(truths) if operator == "and" else any(truths)
        case tree.Comparison((left, right), ("==" | "!=" as sign,)):
            return equal(left, right) == (sign == "==")
        case tree.Membership(item, tree.SetLiteral(options), negated):
            return (True in [equal(item, option) for option in options]) != negated
        case tree.Conditional(condition, then, otherwise):
            return value(then if truth(condition) else otherwise)
    raise UndecidedError(node)
