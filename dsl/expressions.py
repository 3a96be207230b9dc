"""Lowering an expression: names are looked up, kinds and indices are checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from geminate.dsl import algebra, binders, calls, relations, tree
from geminate.dsl.diagnostics import did_you_mean
from geminate.dsl.ir import FALSE, INVALID, TRUE, ZERO, Apply, Const, Expr, Label, Reduce, is_op
from geminate.dsl.limits import MAX_NESTING
from geminate.dsl.printer import show
from geminate.dsl.references import lower_reference
from geminate.dsl.scope import Scope

AGGREGATES = ("sum", "prod", "min", "max", "mean", "any", "all")
_WORDS = {"number": "a number", "condition": "a condition", "label": "a label", "set": "a set"}
_WORDS["tuple"] = "a tuple"


class Lowering:
    """The parts of the language reach each other through this object, not through imports."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.error = scope.error

    def within(self, scope: Scope) -> Lowering:
        return Lowering(scope)

    def any_kind(self, node: tree.Expr) -> Expr:
        match node:
            case tree.Number(value):
                return Const(value, span=node.span)
            case tree.Text(value):
                return Label(value, span=node.span)
            case tree.Reference() if choice := _chosen_label(node):
                return self._conditional(choice)
            case tree.Reference():
                return lower_reference(self, node) or calls.lower_call(self, node)
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Unary("not", operand):
                return algebra.deny(self.condition(operand))
            case tree.Unary(sign, operand):
                signed = self.number(operand)
                return signed if sign == "+" else self._negated(signed, node)
            case tree.Chain():
                return self._chain(node)
            case tree.Power(base, exponent):
                return Apply("^", (self.number(base), self.number(exponent)), span=node.span)
            case tree.Comparison():
                return self._comparison(node)
            case tree.Membership():
                return self._membership(node)
            case tree.Conditional():
                return self._conditional(node)
            case tree.Range(first, last):
                return Apply("range", (self.number(first), self.number(last)), span=node.span)
            case tree.Tuple(items):
                return Apply("tuple", self.labels(items), span=node.span)
            case tree.SetLiteral():
                return self._set_literal(node)
        assert isinstance(node, tree.SetBuilder)
        clauses, inner = binders.comprehension(self, node.binders, node.condition)
        return Reduce("collect", clauses, inner._member(node.body), span=node.span)

    # Conversions

    def number(self, node: tree.Expr) -> Expr:
        return self.as_number(self.any_kind(node), node)

    def as_number(self, expr: Expr, node: tree.Expr) -> Expr:
        if expr.kind in ("number", "invalid"):
            return expr
        if expr.kind == "condition":
            if expr in (TRUE, FALSE):
                return Const(float(expr == TRUE))
            return Apply("one_if", (expr,), span=node.span)
        own = relations.range_of(expr)
        if own is not None and relations.is_numeric(own) is not False:
            return Apply("number", (expr,), span=node.span)
        hints = {
            "label": "to index with it, write name[label]; ord(i) gives its position",
            "set": "size(S) counts its members; sum(... for i in S) runs over them",
        }
        return self._mismatch(expr, node, "a number", hints.get(expr.kind, ""))

    def condition(self, node: tree.Expr) -> Expr:
        return self.as_condition(self.any_kind(node), node)

    def as_condition(self, expr: Expr, node: tree.Expr) -> Expr:
        if expr.kind in ("condition", "invalid"):
            return expr
        if expr.kind == "number" and _is_flag(node):
            return Apply("!=", (expr, ZERO), span=node.span)
        hint = f"compare it with something: `{show(node)} > 0`" * (expr.kind == "number")
        return self._mismatch(expr, node, "a condition", hint)

    def set(self, node: tree.Expr) -> Expr:
        return self._as_set(self.any_kind(node), node)

    def _as_set(self, expr: Expr, node: tree.Expr) -> Expr:
        if expr.kind in ("set", "invalid"):
            return expr
        hint = 'name a declared set, list labels as {"a", "b"}, or give a range as 1 .. n'
        return self._mismatch(expr, node, "a set", hint)

    def labels(self, nodes: Sequence[tree.Expr]) -> tuple[Expr, ...]:
        """What stands in brackets; an index over tuples stands for all its labels."""
        found: list[Expr] = []
        for node in nodes:
            expr = self._label(node)
            if expr.kind in ("set", "condition"):
                hint = f"bind an index to it and use that: `i in {show(node)}`"
                expr = self._mismatch(expr, node, "a label", hint * (expr.kind == "set"))
            found += expr.children if expr.kind == "tuple" else (expr,)
        return tuple(found)

    def _label(self, node: tree.Expr) -> Expr:
        if isinstance(node, tree.Reference) and not node.indices and not node.arguments:
            name, scope = node.name.text, self.scope
            is_known = name in scope.bound or scope.find(name) or name in calls.CONSTANTS
            if not is_known:
                binding = f"bind it with `{name} in SET`" if len(name) < 3 else ""
                hint = binding or scope.nearest(name) or f'a label is quoted: "{name}"'
                return self.error(node.span, f"`{name}` is not defined", hint)
        return self.any_kind(node)

    def _member(self, node: tree.Expr) -> Expr:
        labels = self.labels([node])
        return labels[0] if len(labels) == 1 else Apply("tuple", labels, span=node.span)

    def _mismatch(self, expr: Expr, node: tree.Expr, wanted: str, hint: str) -> Expr:
        text = show(node) if len(show(node)) < 60 else "this"
        message = f"`{text}` is {_WORDS[expr.kind]}, but {wanted} is needed here"
        return self.error(node.span, message, hint)

    # Operators

    def _negated(self, value: Expr, node: tree.Expr) -> Expr:
        if isinstance(value, Const):
            return Const(-value.value + 0.0, span=node.span)
        return Apply("neg", (value,), span=node.span)

    def _chain(self, node: tree.Chain) -> Expr:
        operator = node.operators[0]
        if operator in ("and", "or"):
            return self._logic(node, operator)
        first = self.any_kind(node.operands[0])
        # Sums and products are flat, but each quotient or operation on sets is one level more.
        levels = len(node.operators) if first.kind == "set" else node.operators.count("/")
        if levels > 1 and first.extent[1] + levels > MAX_NESTING:
            message = f"this nests more than {MAX_NESTING} levels deep"
            return self.error(node.span, message, "give a part of it a name")
        rest = list(zip(node.operators, node.operands[1:], strict=True))
        if operator in "|&" or (first.kind == "set" and operator in "+-"):
            return self._set_algebra(first, node, rest)
        values = [self.as_number(first, node.operands[0])]
        for sign, operand in rest:
            value = self.number(operand)
            if sign == "/":
                above = values[0] if len(values) == 1 else Apply("*", tuple(values), span=node.span)
                values = [Apply("/", (above, value), span=node.span)]
            else:
                values.append(self._negated(value, operand) if sign == "-" else value)
        op = "+" if operator in "+-" else "*"
        return values[0] if len(values) == 1 else Apply(op, tuple(values), span=node.span)

    def _logic(self, node: tree.Chain, operator: str) -> Expr:
        conditions = []
        for operand in node.operands:
            conditions.append(self.condition(operand))
            if conditions[-1] == (FALSE if operator == "and" else TRUE):
                break  # The rest may name what only another switch setting declares.
        return (algebra.all_of if operator == "and" else algebra.any_of)(*conditions)

    def _set_algebra(
        self, first: Expr, node: tree.Chain, rest: list[tuple[str, tree.Expr]]
    ) -> Expr:
        if first.kind == "condition":
            return self.error(node.span, "`|` and `&` join sets", "write `or` and `and`")
        result = self._as_set(first, node.operands[0])
        for sign, operand in rest:
            other = self.set(operand)
            if sign == "+":
                return self.error(node.span, "sets are not added", "write `|` for their union")
            if INVALID in (result, other):
                return INVALID
            widths = relations.width(result), relations.width(other)
            if None not in widths and widths[0] != widths[1]:
                message = f"these sets have members of {widths[0]} and of {widths[1]} labels"
                return self.error(operand.span, message, "both sides need the same number")
            if widths[1] is None:  # `{}`
                result = other if sign == "&" else result
            elif widths[0] is None:
                result = other if sign == "|" else result
            else:
                result = Apply(sign.replace("-", "minus"), (result, other), span=node.span)
        return result

    def _set_literal(self, node: tree.SetLiteral) -> Expr:
        items = tuple(map(self._member, node.items))
        if INVALID in items:
            return INVALID
        widths = [len(item.children) if item.kind == "tuple" else 1 for item in items]
        seen: set[object] = set()
        for item, written, count in zip(items, node.items, widths, strict=True):
            if count != widths[0]:
                message = f"this member has {count} labels, but the first has {widths[0]}"
                return self.error(written.span, message, "all members of a set are alike")
            if (key := relations.text_of(item) or item) in seen:
                self.error(written.span, f"{show(written)} is listed twice", "take one out")
            seen.add(key)
        return Apply("set", items, span=node.span)

    def _comparison(self, node: tree.Comparison) -> Expr:
        equates = all(sign in ("==", "!=") for sign in node.operators)
        sides = [(self._label if equates else self.any_kind)(side) for side in node.operands]
        return algebra.all_of(
            *(
                self._compared(sign, sides[k : k + 2], node.operands[k : k + 2], node)
                for k, sign in enumerate(node.operators)
            )
        )

    def _compared(
        self, sign: str, sides: Sequence[Expr], nodes: Sequence[tree.Expr], whole: tree.Expr
    ) -> Expr:
        kinds = [side.kind for side in sides]
        if "invalid" in kinds:
            return INVALID
        if sign not in ("==", "!=") or not ({"label", "tuple"} & set(kinds)):
            return Apply(sign, tuple(map(self.as_number, sides, nodes)), span=whole.span)
        left, right = (side.children if side.kind == "tuple" else (side,) for side in sides)
        if len(left) != len(right) or {"set", "condition"} & set(kinds):
            message = f"{_WORDS[kinds[0]]} is compared with {_WORDS[kinds[1]]}"
            return self.error(whole.span, message, "to ask for membership, write `i in S`")
        equal = algebra.all_of(*(self._same(a, b, nodes) for a, b in zip(left, right, strict=True)))
        return equal if sign == "==" else algebra.deny(equal)

    def _same(self, left: Expr, right: Expr, nodes: Sequence[tree.Expr]) -> Expr:
        for one, node, other in ((left, nodes[0], right), (right, nodes[1], left)):
            if isinstance(other, Label):
                self._verify_compared(one, node, other)
        if None not in (relations.text_of(left), relations.text_of(right)):
            return relations.same(left, right)
        return Apply("same", (left, right))

    def _verify_compared(self, one: Expr, node: tree.Expr, text: Label) -> None:
        findings = self.scope.names.findings
        if isinstance(node, tree.Reference) and node.name.text not in self.scope.bound:
            setting = self.scope.namespace.switches.get(node.name.text)
            if setting is not None:
                setting.verify(text.text, text.span, findings)
            elif one.kind == "number":
                self.error(text.span, f"`{show(node)}` is a number, but is compared with text")
        elif not self.scope.calls and not isinstance(one, Label):
            members = relations.range_of(one)
            known = relations.possible_labels(relations.supersets(members)[-1]) if members else None
            if known is not None and text.text not in known:
                message = f'`{show(node)}` is never "{text.text}"'
                findings.warn(text.span, message, did_you_mean(text.text, known))

    def _membership(self, node: tree.Membership) -> Expr:
        keys, members = self.labels([node.item]), self.set(node.set)
        if INVALID in (*keys, members) or not binders.fits(self, len(keys), members, node.item):
            return INVALID
        if len(keys) > 1:
            for key, place in zip(keys, relations.places(members), strict=False):
                binders.verify_related(self, key, place, node.item.span, f"`{show(node.set)}`")
        if isinstance(keys[0], Label) and is_op(members, "set"):
            for option in members.children:
                if isinstance(option, Label):
                    self._verify_compared(keys[0], node.item, option)
            holds = relations.member(keys, members)
        else:
            holds = relations.contains(keys, members)
        return algebra.deny(holds) if node.negated else holds

    def _conditional(self, node: tree.Conditional) -> Expr:
        conditions: list[Expr] = []
        written: list[tree.Expr] = []
        rest: tree.Expr = node
        while isinstance(rest, tree.Conditional):
            # A branch that the switches rule out is not looked at.
            condition = self.condition(rest.condition)
            if condition not in (TRUE, FALSE):
                conditions.append(condition)
                written.append(rest.then)
            rest = rest.then if condition == TRUE else rest.otherwise
        written.append(rest)
        values = [self.any_kind(branch) for branch in written]
        if not conditions:
            return values[0]
        are_conditions = all(value.kind == "condition" for value in values)
        values = list(map(self.as_number, values, written))
        pairs = [part for pair in zip(conditions, values, strict=False) for part in pair]
        chosen = Apply("cases", (*pairs, values[-1]), span=node.span)
        return Apply("!=", (chosen, ZERO), span=node.span) if are_conditions else chosen

    def _aggregate(self, node: tree.Aggregate) -> Expr:
        name = node.function.text
        clauses, inner = binders.comprehension(self, node.binders, node.condition)
        if name not in AGGREGATES:
            hint = did_you_mean(name, AGGREGATES) or f"these do: {', '.join(AGGREGATES)}"
            return self.error(node.function.span, f"`{name}` does not run over a set", hint)
        body = inner.condition(node.body) if name in ("any", "all") else inner.number(node.body)
        return Reduce(name, clauses, body, span=node.span)


def _is_flag(node: tree.Expr) -> bool:
    """A quantity may stand as a condition, true where it is not 0; arithmetic may not."""
    if isinstance(node, tree.Conditional):
        return any(_is_flag(branch) for branch in (node.then, node.otherwise))
    return isinstance(node, tree.Reference)


def _chosen_label(node: tree.Reference) -> tree.Conditional | None:
    """`p[if c then a else b]` is `if c then p[a] else p[b]`, which works for text labels too."""
    for k, index in enumerate(node.indices):
        if isinstance(index, tree.Conditional):
            then, otherwise = (
                replace(node, indices=(*node.indices[:k], label, *node.indices[k + 1 :]))
                for label in (index.then, index.otherwise)
            )
            return replace(index, then=then, otherwise=otherwise)
    return None
