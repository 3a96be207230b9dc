"""Whether an expression varies in time, and whether evaluating it could fail."""

from __future__ import annotations

from geminate.dsl.algebra import constant_value
from geminate.dsl.ir import Apply, Binder, Clauses, Expr, Reduce, Ref, is_op, visible, walk
from geminate.dsl.relations import range_of, surely_within

_PARTIAL = ["log", "sqrt", "exp", "mod", "clip", "lookup", "lookup_slope"]
_PARTIAL += ["pred", "succ", "first", "last"]


def varies(*roots: Expr) -> bool:
    return any(map(is_changing, walk(*roots)))


def is_changing(node: Expr) -> bool:
    """Whether this node by itself, apart from its operands, differs from period to period."""
    if not isinstance(node, Ref):
        return is_op(node, "t", "normal", "uniform")
    if node.time is None:
        return node.symbol.varies
    return not (node.symbol.kind == "param" and node.symbol.series and not node.symbol.lagged)


def fixed_part(domain: Clauses) -> Clauses:
    """A domain without the conditions that change with time, and those that they may guard."""
    kept, is_cut = [], False
    for clause in domain:
        is_cut |= not isinstance(clause, Binder) and varies(clause)
        is_selection = is_op(clause, "same") and getattr(clause.children[0], "twin_of", None)
        if not is_cut or isinstance(clause, Binder) or is_selection:
            kept.append(clause)
    return tuple(kept)


def is_safe(expr: Expr) -> bool:
    """It has a value for all labels of its indices, so no condition has to shield it."""
    return not any(map(may_fail, walk(expr)))


def may_fail(node: Expr) -> bool:
    match node:
        case Ref(symbol) if symbol.kind != "set":
            is_partial = symbol.in_pieces or symbol.given_only
            return node.time is not None or is_partial or not is_inside(node)
        case Apply("+" | "*" | "sin" | "cos" | "round") if any(s.infinite for s in node.symbols):
            return True  # inf - inf, 0 * inf
        case Apply("/", (_, below)):
            return not constant_value(below)
        case Apply("^", (_, exponent)):
            value = constant_value(exponent)
            return value is None or value < 0 or not value.is_integer()
        case Apply("range", ends):
            return any(constant_value(end) is None for end in ends)
        case Apply("ord", (key, order)):
            own = range_of(key)
            return own is None or not surely_within(own, order)
        case Reduce(op):
            return op in ("min", "max", "mean")
    return is_op(node, *_PARTIAL)


def is_inside(reference: Ref) -> bool:
    """Whether the labels are sure to lie in the domain."""
    domain = reference.symbol.domain
    if len(reference.keys) != len(visible(domain)):
        return False
    for clause, key in zip(domain, reference.keys, strict=False):
        own = range_of(key)
        if own is None or not isinstance(clause, Binder) or not surely_within(own, clause.set):
            return False
    return len(domain) == len(reference.keys)
