"""Derivatives of indexed expressions, term by term.

The walk goes from the root to each unknown and carries the slope so far, so a term's code is as
short as its equation whatever the sizes of the sets. A linear form is the case in which no slope
holds an unknown, and a quadratic one is differentiated twice.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass, replace

from geminate.dsl import algebra
from geminate.dsl.algebra import divide, multiply, negate, power, subtract
from geminate.dsl.diagnostics import fault
from geminate.dsl.ir import (
    FALSE,
    ONE,
    ZERO,
    Apply,
    Binder,
    Clauses,
    Const,
    Expr,
    Reduce,
    Ref,
    indices_of,
    references,
    renewed,
    substitute,
)
from geminate.dsl.model import Symbol, Term
from geminate.dsl.safety import is_safe


@dataclass(frozen=True)
class _Path:
    slope: Expr = ONE
    clauses: Clauses = ()
    # Conditions on the unknowns. They stay in the slope, so that the pattern does not move.
    guards: tuple[Expr, ...] = ()

    def times(self, *factors: Expr) -> _Path:
        return replace(self, slope=multiply(self.slope, *factors))


class Differentiation:
    """`symbols` may hold unknowns; `is_unknown` tells of each reference to them whether it does."""

    def __init__(
        self, symbols: Set[Symbol], is_unknown: Callable[[Ref], bool] = lambda _: True
    ) -> None:
        self._symbols, self._is_unknown = symbols, is_unknown

    def depends(self, expr: Expr) -> bool:
        if expr.symbols.isdisjoint(self._symbols):
            return False
        return any(map(self._names_unknown, references(expr)))

    def _names_unknown(self, expr: Ref) -> bool:
        return expr.time is None and expr.symbol in self._symbols and self._is_unknown(expr)

    def unknowns_in(self, *roots: Expr) -> list[Symbol]:
        return list(dict.fromkeys(r.symbol for r in references(*roots) if self._names_unknown(r)))

    def terms(self, expr: Expr, clauses: Clauses = ()) -> tuple[Term, ...]:
        """Constant slopes for one unknown are added up. Others stay apart: one may be undefined."""
        merged: dict[object, Term] = {}
        for term in self._walk(expr, _Path(clauses=clauses)):
            is_constant = term.coefficient is not None and not self.depends(term.coefficient)
            key = (term.clauses, term.unknown, term.may_stray) if is_constant else len(merged)
            if (first := merged.get(key)) and first.coefficient and term.coefficient:
                term = replace(term, coefficient=algebra.add(first.coefficient, term.coefficient))
            merged[key] = term
        return tuple(merged.values())

    def _walk(self, expr: Expr, path: _Path) -> Iterator[Term]:
        if FALSE in path.clauses or not (self.depends(expr) or _demands_domain(expr)):
            return
        if isinstance(expr, Ref):
            if self._names_unknown(expr):
                if any(map(self.depends, expr.keys)):
                    hint = "run over the labels with a sum and a condition"
                    raise fault(expr.span, "an unknown is indexed by an unknown", hint)
                guard = algebra.all_of(*path.guards)
                slope = algebra.cases([(guard, path.slope)], ZERO)
                may_stray = bool(path.guards) and not all(map(is_safe, (*path.clauses, *expr.keys)))
                yield Term(path.clauses, expr, slope, may_stray=may_stray)
        elif isinstance(expr, Reduce):
            yield from self._reduction(expr, path)
        elif isinstance(expr, Apply):
            yield from self._operation(expr, path)

    def _under(self, path: _Path, *conditions: Expr) -> _Path:
        for condition in (part for each in conditions for part in algebra.conjuncts(each)):
            if self.depends(condition) or (path.guards and not is_safe(condition)):
                path = replace(path, guards=(*path.guards, condition))
            else:
                path = replace(path, clauses=(*path.clauses, condition))
        return path

    def _operation(self, expr: Apply, path: _Path) -> Iterator[Term]:
        op, args = expr.op, expr.args
        if op in ("cases", "pieces"):
            branches, otherwise = algebra.branches_of(expr)
            rest = path
            for condition, value in branches:
                yield from self._walk(
                    value, self._under(rest if op == "cases" else path, condition)
                )
                rest = self._under(rest, algebra.deny(condition))
            yield from self._walk(otherwise, rest)
        elif op == "inside":
            assert isinstance(args[0], Ref)
            yield Term(path.clauses, args[0], None)
            yield from self._walk(args[1], path)
        elif op == "clip":
            yield from self._walk(Apply("min", (Apply("max", args[:2]), args[2])), path)
        elif op in ("min", "max"):
            for k, arg in enumerate(args):
                sign = "<" if op == "min" else ">"
                others = ((j, other) for j, other in enumerate(args) if j != k)
                wins = [Apply(sign + "=" * (j > k), (arg, other)) for j, other in others]
                yield from self._walk(arg, replace(path, guards=(*path.guards, *wins)))
        else:
            for k, arg in enumerate(args):
                if self.depends(arg) and (slope := _slope(expr, k, path.slope)) is not None:
                    yield from self._walk(arg, replace(path, slope=slope))

    def _reduction(self, expr: Reduce, path: _Path) -> Iterator[Term]:
        if expr.kind != "number":
            return
        clauses, values = renewed(expr.clauses, {})
        body = substitute(expr.body, values)
        for clause in clauses:
            if not isinstance(clause, Binder):
                path = self._under(path, clause)
            elif self.depends(clause):
                hint = "run over a fixed set, and put the condition in a filter"
                raise fault(expr.span, "the set of this sum depends on an unknown", hint)
            else:
                path = replace(path, clauses=(*path.clauses, clause))
        if expr.op == "mean":
            path = replace(path, slope=divide(path.slope, Reduce("sum", expr.clauses, ONE)))
        elif expr.op == "prod":
            # The product of the others, rather than the whole over this one, which may be 0.
            pairs = (Apply("same", (index, values[index])) for index in indices_of(expr.clauses))
            others = algebra.cases([(algebra.all_of(*pairs), ONE)], expr.body)
            path = path.times(Reduce("prod", expr.clauses, others))
        elif expr.op in ("min", "max"):
            best = substitute(expr, {})
            ties = Reduce("sum", expr.clauses, Apply("one_if", (Apply("==", (expr.body, best)),)))
            guards = (*path.guards, Apply("==", (body, best)))
            path = replace(path, slope=divide(path.slope, ties), guards=guards)
        yield from self._walk(body, path)


def _demands_domain(expr: Expr) -> bool:
    return isinstance(expr, Apply) and expr.op == "inside"


def _slope(expr: Apply, k: int, outer: Expr) -> Expr | None:
    """`outer` times the derivative by operand `k`; None for a step function."""
    x, args = expr.args[k], expr.args
    match expr.op, k:
        case ("+", _) | ("mod", 0):
            return outer
        case "neg", _:
            return negate(outer)
        case "*", _:
            return multiply(outer, *args[:k], *args[k + 1 :])
        case "/", 0:
            return divide(outer, args[1])
        case "/", 1:
            return negate(divide(multiply(outer, args[0]), power(x, Const(2.0))))
        case "^", 0:
            return multiply(outer, args[1], power(x, subtract(args[1], ONE)))
        case "^", 1:
            return multiply(outer, expr, Apply("log", args[:1]))
        case "exp", _:
            return multiply(outer, expr)
        case "log", _:
            return divide(outer, x)
        case "sqrt", _:
            return divide(outer, multiply(Const(2.0), expr))
        case "sin", _:
            return multiply(outer, Apply("cos", args))
        case "cos", _:
            return negate(multiply(outer, Apply("sin", args)))
        case "abs", _:
            return multiply(outer, Apply("sign", args))
        case "mod", 1:
            return negate(multiply(outer, Apply("floor", (divide(*args),))))
        case "lookup", 1:
            return multiply(outer, Apply("lookup_slope", args))
        case "lookup", 0:
            hint = "write the interpolation as a sum over its points"
            raise fault(expr.span, "the table of this `lookup` depends on an unknown", hint)
    return None
