"""Builds the tree's nodes: one method for each rule of the grammar."""

from __future__ import annotations

import math
import re
from typing import Any, TypeAlias

from geminate.dsl import tree
from geminate.dsl.diagnostics import Diagnostic, Source, Span
from geminate.dsl.syntax_tokens import Token
from geminate.dsl.tree import Domain, Expr, Name, Statement, Text, Unit

_Block: TypeAlias = tuple[Statement, ...]
_Attributes: TypeAlias = tuple[tree.Attribute, ...] | None
_Powers: TypeAlias = dict[str, float]

_BLOCKS = (
    *(tree.Module, tree.When, tree.Scenario, tree.Report, tree.Use),
    *(tree.Procedure, tree.For, tree.While, tree.If),
)
_THOUSANDS = re.compile(r"\d,0\d\d\b")
_LEVELS = {"-": "+", "/": "*", "&": "|"}


class Builder:
    """Each method takes the rule's span, then its children; an option left out is None."""

    def __init__(self, source: Source, comments: list[Span]) -> None:
        self.faults: list[Diagnostic] = []
        self._text = source.text
        self._comments = tuple(comments)
        self._comment_ending = {comment.end: comment for comment in comments}

    def _statement(self, kind: type[Statement], span: Span, *parts: Any) -> Statement:
        description = self._beside(span.start) or self._above(span.start)
        if not description and not issubclass(kind, _BLOCKS):
            description = self._beside(span.end)
        return kind(*parts, span=span, description=description)

    def _beside(self, position: int) -> str:
        line_end = self._text.find("\n", position)
        comment = self._comment_ending.get(len(self._text) if line_end < 0 else line_end)
        return _words(comment) if comment else ""

    def _above(self, position: int) -> str:
        lines: list[str] = []
        line_end = self._blank_before(position)
        while comment := self._comment_ending.get(line_end):
            line_end = self._blank_before(comment.start)
            if line_end < -1:
                break
            lines.append(_words(comment))
        return " ".join(filter(None, reversed(lines)))

    def _blank_before(self, position: int) -> int:
        """The end of the previous line, if only space lies between; else -2."""
        while position and self._text[position - 1] != "\n":
            position -= 1
            if not self._text[position].isspace():
                return -2
        return position - 1

    def _fault(self, span: Span, message: str, hint: str) -> None:
        self.faults.append(Diagnostic(span, message, hint))

    # Lists

    def start(self, span: Span, *statements: Statement) -> tree.File:
        whole = Span(span.source, 0, len(self._text))
        return tree.File(span.source, statements, self._comments, span=whole)

    def block(self, span: Span, *items: tree.Node) -> tuple[tree.Node, ...]:
        return items

    parents = axes = bound = attributes = expressions = binders = names = block

    # Declarations

    def model(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.ModelName, span, *parts)

    def clock(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Clock, span, *parts)

    def use(self, span: Span, *parts: Any) -> Statement:
        path, namespace, data, bindings = parts
        return self._statement(tree.Use, span, path, namespace, data, bindings or ())

    def set_(
        self, span: Span, name: Name, within: tuple[Name, ...] | None, value: Expr | None
    ) -> Statement:
        return self._statement(tree.SetDeclaration, span, name, within or (), value)

    def switch(self, span: Span, name: Name, options: tree.SetLiteral, default: Text) -> Statement:
        return self._statement(tree.Switch, span, name, options.items, default)

    def param(self, span: Span, *parts: Any) -> Statement:
        return self._declaration("param", span, *parts)

    def state(self, span: Span, name: Name, domain: Domain | None, *parts: Any) -> Statement:
        unit, value = parts
        return self._declaration("state", span, name, domain, None, unit, None, value)

    def var(self, span: Span, name: Name, domain: Domain | None, *parts: Any) -> Statement:
        unit, attributes = parts
        return self._declaration("var", span, name, domain, None, unit, attributes, None)

    def let(self, span: Span, name: Name, domain: Domain | None, *parts: Any) -> Statement:
        return self._declaration("let", span, name, domain, None, *parts)

    def _declaration(
        self,
        kind: str,
        span: Span,
        name: Name,
        domain: Domain | None,
        series: Name | None,
        unit: Unit | None,
        attributes: _Attributes,
        value: Expr | None,
    ) -> Statement:
        parts = kind, name, domain, series, unit, attributes or (), value
        return self._statement(tree.Declaration, span, *parts)

    def function(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Function, span, *parts)

    def domain(self, span: Span, *parts: Any) -> Domain:
        return Domain(*parts, span=span)

    def binder(self, span: Span, names: tuple[Name, ...], members: Expr) -> tree.Binder:
        return tree.Binder(names, members, span=span)

    def attribute(self, span: Span, kind: Token, value: Expr | None = None) -> tree.Attribute:
        if kind.text in ("==", "!=", "~="):
            self._fault(
                Span(span.source, kind.start, kind.end),
                f"a declaration cannot hold `{kind.text}`",
                "give a value with `=`, or a bound with `>=` or `<=`",
            )
        return tree.Attribute(kind.text, value, span=span)

    def unit(self, span: Span, powers: _Powers) -> Unit:
        text = re.sub(r"#.*|\s", "", span.text)
        return Unit(tuple(item for item in powers.items() if item[1]), text, span=span)

    def unit_product(self, span: Span, product: _Powers, *rest: Any) -> _Powers:
        for operator, factor in zip(rest[::2], rest[1::2], strict=True):
            sign = 1 if operator.text == "*" else -1
            for name, power in factor.items():
                product[name] = product.get(name, 0) + sign * power
        return product

    def unit_power(
        self, span: Span, base: Name | tree.Number | _Powers, exponent: tree.Number | None
    ) -> _Powers:
        if isinstance(base, tree.Number):
            if base.value != 1:
                self._fault(
                    base.span,
                    "the only number that a unit may hold is 1",
                    "give the multiple a name of its own, such as `kt` for 1000 t",
                )
            return {}
        powers = {base.text: 1.0} if isinstance(base, Name) else base
        return {name: p * (exponent.value if exponent else 1) for name, p in powers.items()}

    # Equations

    def rule(self, span: Span, kind: Token, *parts: Any) -> Statement:
        return self._statement(tree.Rule, span, kind.text, *parts)

    def derivative(self, span: Span, over: Token, *parts: Any) -> Statement:
        if over.text != "/":
            place = Span(span.source, over.start, over.end)
            self._fault(place, "expected `/`, found `*`", "write `d/dt stock = inflow - outflow`")
        return self._statement(tree.Rule, span, "d/dt", *parts)

    def objective(self, span: Span, sense: Token, *parts: Any) -> Statement:
        return self._statement(tree.Objective, span, sense.text, *parts)

    def constraint(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Constraint, span, *parts)

    def check(self, span: Span, kind: Token, *parts: Any) -> Statement:
        return self._statement(tree.Check, span, kind.text, *parts)

    def notice(self, span: Span, severity: Token, message: Text) -> Statement:
        return self._statement(tree.Notice, span, severity.text, message)

    # Blocks

    def module(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Module, span, *parts)

    def when(
        self, span: Span, condition: Expr, body: _Block, otherwise: Statement | _Block | None
    ) -> Statement:
        return self._statement(tree.When, span, condition, body, _as_block(otherwise))

    def procedure(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Procedure, span, *parts)

    def assign(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Assign, span, *parts)

    def for_(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.For, span, *parts)

    def while_(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.While, span, *parts)

    def if_(
        self, span: Span, condition: Expr, body: _Block, otherwise: Statement | _Block | None
    ) -> Statement:
        return self._statement(tree.If, span, condition, body, _as_block(otherwise))

    def scenario(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Scenario, span, *parts)

    def change(self, span: Span, *parts: Any) -> Statement:
        name, domain, period, operator, value = parts
        return self._statement(tree.Change, span, operator.text, name, domain, period, value)

    def moment(self, span: Span, time: tree.Number) -> tuple[float, float]:
        return time.value, time.value

    def period(
        self, span: Span, first: tree.Number, last: tree.Number | None
    ) -> tuple[float, float]:
        return first.value, last.value if last else math.inf

    def fix(self, span: Span, name: Name, domain: Domain | None, value: Expr) -> Statement:
        return self._statement(tree.Change, span, "fix", name, domain, None, value)

    def free(self, span: Span, name: Name, domain: Domain | None) -> Statement:
        return self._statement(tree.Change, span, "free", name, domain, None, None)

    def report(self, span: Span, *parts: Any) -> Statement:
        return self._statement(tree.Report, span, *parts)

    def view(self, span: Span, kind: Token, *items: tree.Shown) -> Statement:
        return self._statement(tree.View, span, kind.text, items)

    def shown(self, span: Span, name: Name, domain: Domain | None) -> tree.Shown:
        return tree.Shown(name, domain, span=span)

    # Expressions

    def conditional(self, span: Span, condition: Expr, then: Expr, otherwise: Expr) -> Expr:
        return tree.Conditional(condition, then, otherwise, span=span)

    def chain(self, span: Span, *parts: Any) -> Expr:
        operands, operators = parts[::2], tuple([token.text for token in parts[1::2]])
        first = operands[0]
        # The brackets of `(a + b) - c` say what the chain does anyway.
        if isinstance(first, tree.Chain) and _level(first.operators[0]) == _level(operators[0]):
            operands, operators = first.operands + operands[1:], first.operators + operators
        return tree.Chain(operands, operators, span=span)

    def comparison(self, span: Span, *parts: Any) -> Expr:
        return tree.Comparison(parts[::2], tuple(token.text for token in parts[1::2]), span=span)

    def unary(self, span: Span, operator: Token, operand: Expr) -> Expr:
        return tree.Unary(operator.text, operand, span=span)

    def member(self, span: Span, item: Expr, members: Expr) -> Expr:
        return tree.Membership(item, members, False, span=span)

    def not_member(self, span: Span, item: Expr, members: Expr) -> Expr:
        return tree.Membership(item, members, True, span=span)

    def range_(self, span: Span, first: Expr, last: Expr) -> Expr:
        return tree.Range(first, last, span=span)

    def power(self, span: Span, base: Expr, exponent: Expr) -> Expr:
        return tree.Power(base, exponent, span=span)

    def group(self, span: Span, inner: Expr) -> Expr:
        return inner

    def tuple_(self, span: Span, *items: Expr) -> Expr:
        return tree.Tuple(items, span=span)

    def aggregate(self, span: Span, *parts: Any) -> Expr:
        return tree.Aggregate(*parts, span=span)

    def set_builder(self, span: Span, *parts: Any) -> Expr:
        return tree.SetBuilder(*parts, span=span)

    def set_literal(self, span: Span, *items: Expr) -> Expr:
        return tree.SetLiteral(items, span=span)

    def reference(
        self,
        span: Span,
        name: Name,
        indices: tuple[Expr, ...] | None,
        arguments: tuple[Expr, ...] | None,
    ) -> Expr:
        return tree.Reference(name, indices or (), arguments or (), span=span)

    def path(self, span: Span, *words: Token) -> Name:
        return Name(".".join([word.text for word in words]), span=span)

    name = path

    def text(self, span: Span, token: Token) -> Text:
        # Any other backslash stands for itself, as in a Windows path.
        return Text(re.sub(r'\\(["\\])', r"\1", token.text[1:-1]), span=span)

    def number(self, span: Span, token: Token) -> tree.Number:
        value = float(token.text)
        if math.isinf(value):
            self._fault(span, "this number is too large", "the largest is 1.8e308; or write `inf`")
        # In a list, `1,000` would pass for two numbers.
        if token.text[0] == "0" and _THOUSANDS.match(self._text, max(span.start - 2, 0)):
            self._fault(
                span, "a number cannot hold a comma", "write thousands as `1000` or `1_000`"
            )
        return tree.Number(value, token.text, span=span)

    def signed_number(self, span: Span, sign: Token | None, number: tree.Number) -> tree.Number:
        if sign is None or sign.text == "+":
            return number
        return tree.Number(-number.value, "-" + number.text, span=span)


def _words(comment: Span) -> str:
    """A comment's text; nothing for a rule of dashes."""
    words = " ".join(comment.text.lstrip("#").split())
    return words if words.strip("-=*#─ ") else ""


def _as_block(otherwise: Statement | _Block | None) -> _Block:
    return (otherwise,) if isinstance(otherwise, Statement) else otherwise or ()


def _level(operator: str) -> str:
    return _LEVELS.get(operator, operator)
