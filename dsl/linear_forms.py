"""An optimisation's class, and the linear and quadratic forms of an LP, MIP or QP."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

from geminate.dsl import algebra, relations
from geminate.dsl.dependencies import Dependencies
from geminate.dsl.derivatives import Differentiation
from geminate.dsl.diagnostics import SpecError, fault
from geminate.dsl.ir import TRUE, ZERO, Apply, Expr, Reduce, Ref, is_op, rewrite, substitute
from geminate.dsl.limits import MAX_EXPANDED_DEPTH, MAX_EXPANDED_SIZE
from geminate.dsl.model import Assign, Constraint, Form, Solve, Statement
from geminate.dsl.safety import is_inside


class Degree(IntEnum):
    CONSTANT = 0
    LINEAR = 1
    QUADRATIC = 2
    SMOOTH = 3
    KINKED = 4


Finding = tuple[Degree, Expr]  # With the term that is to blame for it.
_SMOOTH = ("exp", "log", "sqrt", "sin", "cos", "^", "/")


class Substitution:
    """The `let`s through which an optimisation's statements reach its unknowns."""

    def __init__(self, solve: Solve, lets: Sequence[Assign], dependencies: Dependencies) -> None:
        self._solve, self._lets, self._dependencies = solve, lets, dependencies
        self._variables = {symbol for symbol in solve.writes if symbol.kind == "var"}
        self._reaching = self._variables | {let.symbol for let in lets}
        self._degrees: dict[Statement, Finding] = {}
        self._values: dict[Statement, Expr] = {}
        self._is_let = set(lets)
        for let in lets:
            self._degrees[let] = self.degree(let.value, let)

    def _lets_behind(self, reference: Ref, reader: Statement) -> list[Assign]:
        of = reader if reader in self._is_let else self._solve
        sources = self._dependencies.untimed_sources(reference, reader, of)
        return [
            source for source in sources if source in self._is_let and isinstance(source, Assign)
        ]

    def depends(self, expr: Expr, reader: Statement) -> bool:
        return self.degree(expr, reader)[0] > Degree.CONSTANT

    def degree(self, expr: Expr, reader: Statement) -> Finding:
        if expr.symbols.isdisjoint(self._reaching):
            return Degree.CONSTANT, expr
        found = [self.degree(child, reader) for child in expr.children]
        degrees = [degree for degree, _ in found]
        if isinstance(expr, Ref) and not any(degrees):
            if expr.symbol in self._variables:
                return Degree.LINEAR, expr
            found = [self._degrees[let] for let in self._lets_behind(expr, reader)]
            return max(found, key=lambda each: each[0], default=(Degree.CONSTANT, expr))
        worst = max(found, key=lambda each: each[0])
        own = _own_degree(expr, degrees) if worst[0] else Degree.CONSTANT
        return (own, expr) if own > worst[0] else worst

    def form(self, statement: Statement, expr: Expr, quadratic: bool) -> Form:
        for let in self._lets[len(self._values) :]:
            self._values[let] = self._inlined(let.value, let)
        whole = self._inlined(expr, statement)
        by_variables = Differentiation(self._variables)
        terms = []
        for term in by_variables.terms(whole):
            if term.coefficient is None or not quadratic:
                terms.append(term)
                continue
            if (cost := self._at_zero(term.coefficient)) != ZERO:
                terms.append(replace(term, coefficient=cost))
            seconds = by_variables.terms(term.coefficient, term.clauses)
            terms += [
                replace(each, unknown=term.unknown, second=each.unknown)
                for each in seconds
                if each.coefficient is not None
            ]
        return Form(tuple(terms), self._at_zero(whole))

    def _at_zero(self, expr: Expr) -> Expr:
        def rule(node: Expr) -> Expr:
            return ZERO if isinstance(node, Ref) else algebra.simplified(node)

        def holds_unknown(node: Expr) -> bool:
            return not node.symbols.isdisjoint(self._variables) or is_op(node, "inside")

        return rewrite(expr, rule, holds_unknown)

    def _inlined(self, expr: Expr, reader: Statement) -> Expr:
        def rule(node: Expr) -> Expr:
            lets = self._lets_behind(node, reader) if isinstance(node, Ref) else []
            return self._formula_for(node, lets) if lets and isinstance(node, Ref) else node

        read = (
            let
            for r in expr.references
            if r.symbol in self._reaching
            for let in self._lets_behind(r, reader)
        )
        if sum(self._values[let].extent[0] for let in read) > MAX_EXPANDED_SIZE:
            raise _too_large(reader)
        result = rewrite(expr, rule, lambda node: not node.symbols.isdisjoint(self._reaching))
        if is_op(result, "+"):  # A running total stays flat however many `let`s it passes.
            result = algebra.add(*result.children)
        size, depth = result.extent
        if size > MAX_EXPANDED_SIZE or depth > MAX_EXPANDED_DEPTH:
            raise _too_large(reader)
        return result

    def _formula_for(self, reference: Ref, lets: Sequence[Assign]) -> Expr:
        branches = []
        for let in lets:
            covered, values = relations.coverage(let.domain, let.keys, reference.keys)
            formula = substitute(self._values[let], values)
            if let.is_whole:
                is_sure = covered == TRUE or is_inside(reference)
                return formula if is_sure else Apply("inside", (reference, formula))
            branches.append((covered, formula))
        return algebra.cases(branches, reference, "pieces")


def _too_large(reader: Statement) -> SpecError:
    return fault(
        reader.node.span,
        f"with its `let`s written out, this passes the limit of {MAX_EXPANDED_SIZE:,} "
        f"operations or {MAX_EXPANDED_DEPTH} levels",
        "make one of those `let`s a `var`, and its formula a constraint",
    )


def _own_degree(expr: Expr, degrees: Sequence[Degree]) -> Degree:
    """What this operation makes of operands that are not all constant."""
    if is_op(expr, "+", "neg"):
        return Degree.CONSTANT
    if is_op(expr, "*"):
        return Degree(min(sum(degrees), Degree.SMOOTH))
    if is_op(expr, "/") and not degrees[1]:
        return Degree.CONSTANT
    if is_op(expr, "^") and (exponent := algebra.constant_value(expr.children[1])) in (1, 2):
        return Degree(min(degrees[0] * int(exponent or 0), Degree.SMOOTH))
    if is_op(expr, "cases"):
        return Degree.KINKED if any(degrees[:-1:2]) else Degree.CONSTANT
    if isinstance(expr, Reduce) and expr.op in ("sum", "mean", "prod") and not any(degrees[:-1]):
        return Degree.SMOOTH if expr.op == "prod" else Degree.CONSTANT
    return Degree.SMOOTH if is_op(expr, *_SMOOTH) else Degree.KINKED


def difference(constraint: Constraint) -> Expr:
    """Left less right; of a range, its middle."""
    left, right, *beyond = constraint.sides
    return right if beyond else algebra.subtract(left, right)
