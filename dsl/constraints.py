"""Lowering a constraint."""

from __future__ import annotations

from geminate.dsl import tree
from geminate.dsl.expressions import Lowering
from geminate.dsl.ir import INVALID, Ref
from geminate.dsl.model import Constraint, Symbol
from geminate.dsl.targets import Origin

_WRONG_SIGNS = {
    "<": "write `<=`; for whole numbers, subtract 1",
    ">": "write `>=`; for whole numbers, add 1",
    "!=": "model the two sides with a `binary` variable",
    "~=": "write `==`; `~=` is for a `check`",
}


def lower_constraint(
    lowering: Lowering, node: tree.Constraint, symbol: Symbol, origin: Origin
) -> Constraint:
    constraint = Constraint(*origin, symbol, symbol.domain, (INVALID, INVALID), "==")
    relation = node.relation
    if not isinstance(relation, tree.Comparison):
        hint = "write `a <= b`, `a == b`, `a >= b` or `a <= b <= c`"
        if isinstance(relation, tree.Conditional):
            hint = f"put the condition in the domain: {node.name.text}[i in S if condition]"
        elif isinstance(relation, tree.Aggregate):
            hint = f"put the set in the domain: {node.name.text}[i in S]: ..."
        elif isinstance(relation, tree.Chain) and relation.operators[0] == "and":
            hint = "write two constraints, or `a <= b <= c`"
        lowering.error(relation.span, "a constraint compares two sides", hint)
        return constraint
    sides, signs = tuple(map(lowering.number, relation.operands)), relation.operators
    if wrong := next((sign for sign in signs if sign in _WRONG_SIGNS), None):
        lowering.error(relation.span, f"a constraint cannot use `{wrong}`", _WRONG_SIGNS[wrong])
    elif len(signs) > 1 and signs not in (("<=", "<="), (">=", ">=")):
        hint = "a range is `a <= b <= c`; otherwise write a constraint for each comparison"
        lowering.error(relation.span, "these comparisons do not form a range", hint)
    else:
        constraint.sides, constraint.sign = sides, signs[0]
    if node.perp is not None:
        partner = lowering.any_kind(node.perp)
        if isinstance(partner, Ref) and partner.symbol.kind == "var" and partner.time is None:
            constraint.perp = partner
            if (
                constraint.sign == "<="
            ):  # The solver takes left less right as the side that is >= 0.
                constraint.sides, constraint.sign = constraint.sides[::-1], ">="
        elif partner != INVALID:
            lowering.error(node.perp.span, "`perp` needs a `var`", "write `a >= b perp x[i]`")
        if len(signs) > 1:
            hint = "put both bounds on the `var` instead"
            lowering.error(relation.span, "a range cannot have a `perp`", hint)
    return constraint
