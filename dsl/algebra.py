"""Constructors that simplify as they build, for the expressions that the compiler derives."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from geminate.dsl.ir import FALSE, ONE, TRUE, ZERO, Apply, Const, Expr, Reduce, is_op


def _flattened(op: str, operands: Iterable[Expr]) -> list[Expr]:
    return [part for x in operands for part in (x.children if is_op(x, op) else (x,))]


def add(*terms: Expr) -> Expr:
    flat = _flattened("+", terms)
    constant = sum(term.value for term in flat if isinstance(term, Const))
    rest = [term for term in flat if not isinstance(term, Const)]
    if constant or not rest:
        leads = bool(flat) and isinstance(flat[0], Const) and flat[0].value != 0
        rest.insert(0 if leads else len(rest), Const(float(constant)))
    return rest[0] if len(rest) == 1 else Apply("+", tuple(rest))


def negate(expr: Expr) -> Expr:
    if isinstance(expr, Const):
        return Const(-expr.value + 0.0, span=expr.span)
    if is_op(expr, "neg"):
        return expr.children[0]
    if is_op(expr, "+") and is_op(expr.children[0], "neg"):
        return Apply("+", tuple(map(negate, expr.children)))
    return Apply("neg", (expr,))


def subtract(left: Expr, right: Expr) -> Expr:
    return add(left, *map(negate, _flattened("+", [right])))


def multiply(*factors: Expr) -> Expr:
    constant, above, below = 1.0, [], []
    pending = list(reversed(factors))
    while pending:
        factor = pending.pop()
        if isinstance(factor, Const):
            constant *= factor.value
        elif is_op(factor, "neg", "*"):
            constant = -constant if is_op(factor, "neg") else constant
            pending += reversed(factor.children)
        elif is_op(factor, "/") and factor.children[0] == ONE:
            below.append(factor.children[1])
        else:
            above.append(factor)
    if not constant or not (above or below):
        return Const(constant + 0.0)
    if abs(constant) != 1 or not above:
        above.insert(0, Const(abs(constant)))
    product = above[0] if len(above) == 1 else Apply("*", tuple(above))
    for divisor in below:
        product = Apply("/", (product, divisor))
    return negate(product) if constant < 0 else product


def divide(above: Expr, below: Expr) -> Expr:
    if above == ZERO or below == ONE:
        return above
    if is_op(above, "neg"):
        return negate(Apply("/", (above.children[0], below)))
    return Apply("/", (above, below))


def power(base: Expr, exponent: Expr) -> Expr:
    if exponent == ZERO:
        return ONE
    if exponent == ONE or (base == ZERO and isinstance(exponent, Const) and exponent.value > 0):
        return base
    if exponent == Const(2.0) and is_op(base, "neg"):
        base = base.children[0]
    return Apply("^", (base, exponent))


def cases(branches: Sequence[tuple[Expr, Expr]], otherwise: Expr, op: str = "cases") -> Expr:
    kept: list[Expr] = []
    for condition, value in branches:
        if condition == TRUE:
            otherwise = value
            break
        if condition != FALSE:
            kept += (condition, value)
    while kept and kept[-1] == otherwise:
        del kept[-2:]
    return Apply(op, (*kept, otherwise)) if kept else otherwise


def branches_of(expr: Expr) -> tuple[list[tuple[Expr, Expr]], Expr]:
    *pairs, otherwise = expr.children
    return list(zip(pairs[::2], pairs[1::2], strict=True)), otherwise


def all_of(*conditions: Expr) -> Expr:
    kept = [condition for condition in _flattened("and", conditions) if condition != TRUE]
    if FALSE in kept:
        return FALSE
    return Apply("and", tuple(kept)) if len(kept) > 1 else kept[0] if kept else TRUE


def any_of(*conditions: Expr) -> Expr:
    kept = [condition for condition in _flattened("or", conditions) if condition != FALSE]
    if TRUE in kept:
        return TRUE
    return Apply("or", tuple(kept)) if len(kept) > 1 else kept[0] if kept else FALSE


def deny(condition: Expr) -> Expr:
    if condition in (TRUE, FALSE):
        return FALSE if condition == TRUE else TRUE
    return condition.children[0] if is_op(condition, "not") else Apply("not", (condition,))


def conjuncts(condition: Expr) -> tuple[Expr, ...]:
    return tuple(part for part in _flattened("and", [condition]) if part != TRUE)


def simplified(expr: Expr) -> Expr:
    """One node, built anew from operands that may have become 0."""
    match expr:
        case Apply("+", terms):
            return add(*terms)
        case Apply("*", factors):
            return multiply(*factors)
        case Apply("neg", (operand,)):
            return negate(operand)
        case Apply("/", (above, below)):
            return divide(above, below)
        case Apply("^", (base, exponent)):
            return power(base, exponent)
        case Apply("cases" | "pieces" as op):
            return cases(*branches_of(expr), op)
        case Apply("inside", (_, formula)):
            return formula
        case Reduce("sum" | "mean", _, Const(0.0)):
            return ZERO
    return expr


def line_in_time(expr: Expr, step: float) -> tuple[float, float] | None:
    """(a, b) if the expression is `a * t + b` with numbers that the text gives."""
    if isinstance(expr, Const):
        return 0.0, expr.value
    if is_op(expr, "t", "dt"):
        return (1.0, 0.0) if is_op(expr, "t") else (0.0, step)
    if not is_op(expr, "+", "neg", "*", "/", "^"):
        return None
    found = [line_in_time(child, step) for child in expr.children]
    lines = [line for line in found if line is not None]
    if len(lines) < len(found):
        return None
    slopes, offsets = [line[0] for line in lines], [line[1] for line in lines]
    if is_op(expr, "+"):
        return sum(slopes), sum(offsets)
    if is_op(expr, "neg"):
        return -slopes[0], -offsets[0]
    if any(slopes):
        return None
    try:
        if is_op(expr, "*"):
            return 0.0, math.prod(offsets)
        return 0.0, offsets[0] / offsets[1] if is_op(expr, "/") else math.pow(*offsets)
    except (ArithmeticError, ValueError):
        return None


def constant_value(expr: Expr) -> float | None:
    line = line_in_time(expr, math.nan)
    return line[1] if line is not None and not line[0] and not math.isnan(line[1]) else None
