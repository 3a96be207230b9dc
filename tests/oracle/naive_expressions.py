"""The value of one expression for one choice of labels, read straight off the syntax tree.

A set is a list, a tuple of labels is a tuple, and a condition is a bool.
"""

import itertools
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from geminate.dsl import tree
from naive_numbers import (
    AGGREGATES,
    FUNCTIONS,
    OPERATORS,
    Fault,
    Undecided,
    calculate,
    compare,
    power,
)


class Index(NamedTuple):
    label: object
    counted_in: list  # What ord, pred and succ go by.


class Argument(NamedTuple):
    """Functions are inlined, so an argument is evaluated only where the body reaches it."""

    expression: tree.Expr
    scope: "Scope"


@dataclass(frozen=True)
class Scope:
    period: int
    names: dict = field(default_factory=dict)  # name -> Index or Argument
    overlay: dict = field(default_factory=dict)  # quantity -> labels -> value, hiding the model's

    def binding(self, names):
        return replace(self, names={**self.names, **names})


def flat(items):
    return tuple(x for item in items for x in (item if isinstance(item, tuple) else (item,)))


def distinct(items):
    return list(dict.fromkeys(items))


class Expressions:
    """A subclass knows the declarations: `sets`, `functions`, `read` and the clock."""

    def value(self, node, scope):
        match node:
            case tree.Number() | tree.Text():
                return node.value
            case tree.Reference():
                return self.reference(node, scope)
            case tree.Unary(operator, operand):
                value = self.value(operand, scope)
                return not value if operator == "not" else -value if operator == "-" else value
            case tree.Chain(operands, ("and", *_)):
                return all(self.value(operand, scope) for operand in operands)
            case tree.Chain(operands, ("or", *_)):
                return any(self.value(operand, scope) for operand in operands)
            case tree.Chain(operands, operators):
                result, *rest = self.values(operands, scope)
                for operator, operand in zip(operators, rest, strict=True):
                    result = combine(operator, result, operand)
                return result
            case tree.Power(base, exponent):
                return calculate(power, *self.values((base, exponent), scope))
            case tree.Comparison(operands, operators):
                pairs = itertools.pairwise(self.values(operands, scope))
                return all(compare(s, *pair) for s, pair in zip(operators, pairs, strict=True))
            case tree.Membership(item, members, negated):
                return (self.value(item, scope) in self.value(members, scope)) != negated
            case tree.Conditional(condition, then, otherwise):
                return self.value(then if self.value(condition, scope) else otherwise, scope)
            case tree.Range(first, last):
                return list(range(int(self.value(first, scope)), int(self.value(last, scope)) + 1))
            case tree.Tuple(items):
                return flat(self.values(items, scope))
            case tree.SetLiteral(items):
                return distinct(self.values(items, scope))
            case tree.SetBuilder():
                return distinct(self.comprehension(node, scope))
            case tree.Aggregate(function):
                return calculate(AGGREGATES[function.text], self.comprehension(node, scope))
        raise NotImplementedError(node)

    def values(self, nodes, scope):
        return [self.value(node, scope) for node in nodes]

    def comprehension(self, node, scope):
        found = self.choices(node.binders, node.condition, scope)
        return [self.value(node.body, inner) for _, inner in found]

    def choices(self, axes, condition, scope):
        """The labels and the scope of each pass through nested loops over `axes`."""
        if not axes:
            if condition is None or self.value(condition, scope):
                yield (), scope
            return
        for labels, inner in self.along(axes[0], scope):
            for more, innermost in self.choices(axes[1:], condition, inner):
                yield labels + more, innermost

    def elements(self, domain, scope):
        if domain is None:
            return {(): scope}
        return dict(self.choices(domain.axes, domain.condition, scope))

    def along(self, axis, scope):
        if isinstance(axis, tree.Name):
            yield from ((flat([member]), scope) for member in self.members(axis.text))
        elif not isinstance(axis, tree.Binder):
            yield (axis.value,), scope
        elif len(axis.names) == 1:
            counted_in = self.value(leftmost(axis.set), scope)
            for member in self.value(axis.set, scope):
                yield flat([member]), scope.binding({axis.names[0].text: Index(member, counted_in)})
        else:
            for member in self.value(axis.set, scope):
                inner, fresh = scope, ()
                for place, (name, label) in enumerate(zip(axis.names, member, strict=True)):
                    if name.text not in inner.names:
                        index = Index(label, self.place_members(axis.set, place))
                        inner, fresh = inner.binding({name.text: index}), (*fresh, label)
                    elif self.value(tree.Reference(name), inner) != label:
                        break
                else:
                    yield fresh, inner

    def place_members(self, members, place):
        members = leftmost(members)
        within = self.sets[members.name.text].within if isinstance(members, tree.Reference) else ()
        if len(within) == 1:
            return self.place_members(tree.Reference(within[0]), place)
        return self.members(within[place].text) if within else None

    def reference(self, node, scope):
        name, arguments = node.name.text, node.arguments
        match scope.names.get(name):
            case Index(label, _):
                return label
            case Argument(expression, outer):
                return self.value(expression, outer)
        if name in self.sets:
            return self.members(name)
        if name in self.switches:
            return self.switches[name]
        if name in self.functions:
            function = self.functions[name]
            pairs = zip(function.parameters, arguments, strict=True)
            names = {parameter.text: Argument(given, scope) for parameter, given in pairs}
            return self.value(function.body, replace(scope, names=names))
        if name in scope.overlay or name in self.quantities:
            return self.element(node, scope)
        return self.built_in(name, arguments, scope)

    def element(self, node, scope, *more_labels):
        name, period = node.name.text, scope.period
        labels = flat(self.values(node.indices, scope)) + more_labels
        if node.arguments:
            period = self.period_at(self.value(node.arguments[0], scope))
        if name in scope.overlay and period == scope.period:
            return inside(name, labels, scope.overlay[name])
        return self.read(name, labels, period)

    def built_in(self, name, arguments, scope):
        match name:
            case "t":
                return self.time(scope.period)
            case "dt":
                return self.step
            case "inf":
                return float("inf")
            case "size":
                return len(self.value(arguments[0], scope))
            case "first" | "last":
                members = self.value(arguments[0], scope)
                return nth(members, 0 if name == "first" else len(members) - 1)
            case "ord" | "pred" | "succ":
                label, members = self.value(arguments[0], scope), self.counted_in(arguments, scope)
                if label not in members:
                    raise Fault(f"{label} is not in {members}")
                position = members.index(label)
                if name == "ord":
                    return position + 1
                return nth(members, position + (1 if name == "succ" else -1))
            case "lookup":
                return self.lookup(arguments[0], self.value(arguments[1], scope), scope)
            case "in_transit":
                labels = flat(self.values(arguments[0].indices, scope))
                return sum(self.stages(arguments[0].name.text, labels, scope.period))
        return calculate(FUNCTIONS[name], *self.values(arguments, scope))

    def counted_in(self, arguments, scope):
        if len(arguments) == 2:
            return self.value(arguments[1], scope)
        match scope.names.get(arguments[0].name.text):
            case Index(_, members):
                return members
            case Argument(expression, outer):
                return self.counted_in([expression], outer)
        return self.counted_in(arguments[0].arguments, scope)  # pred(pred(i))

    def lookup(self, table, x, scope):
        axis = self.quantities[table.name.text].domain.axes[-1]
        knots = sorted(knot for (knot,), _ in self.along(axis, Scope(scope.period)))
        points = [(knot, self.element(table, scope, knot)) for knot in knots]
        for (x0, y0), (x1, y1) in itertools.pairwise(points):
            if x0 <= x <= x1:
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        return nth(points, 0 if points and x <= knots[0] else len(points) - 1)[1]

    def period_at(self, time):
        steps = (time - self.time(0)) / self.step
        if abs(steps - round(steps)) > 1e-6:
            raise Undecided("a time between two periods")
        return round(steps)


def leftmost(members):
    """`S` of `S - X` or `S & X`."""
    while isinstance(members, tree.Chain) and "|" not in members.operators:
        members = members.operands[0]
    return members


def combine(operator, a, b):
    if not isinstance(a, list):
        return calculate(OPERATORS[operator], a, b)
    if operator == "|":
        return distinct(a + b)
    return [member for member in a if (member in b) == (operator == "&")]


def nth(members, position):
    if not 0 <= position < len(members):
        raise Fault(f"{members} has no member number {position + 1}")
    return members[position]


def inside(name, labels, table):
    if labels not in table:
        raise Fault(f"{name}{list(labels)} is outside its domain")
    return table[labels]
