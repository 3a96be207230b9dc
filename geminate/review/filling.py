"""An expression written out for one element: sums opened, and only the branch that is taken."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence

from geminate.dsl import tree
from geminate.dsl.ir import COMPARISONS, Apply, Const, Expr, Reduce, Ref, is_op, references
from geminate.dsl.printer import show
from geminate.review.evaluation import Bound, Evaluator
from geminate.review.wording import number
from geminate.runtime.domain import describe
from geminate.runtime.errors import ModelError

_MOST_TERMS = 12  # Of a longer sum, the smallest terms are shown as one.
_FUNCTIONS = "abs exp log sqrt sin cos floor ceil round mod sign clip min max"


class Filling:
    """Writes names with their labels, or with `in_numbers` their values."""

    def __init__(self, evaluator: Evaluator, in_numbers: bool) -> None:
        self._evaluator, self._in_numbers = evaluator, in_numbers
        self.read: dict[str, tuple[float, Ref]] = {}  # All that was written, by its name.

    def text(self, expr: Expr, bound: Bound) -> str:
        return show(self._node(expr, bound))

    def _node(self, expr: Expr, bound: Bound) -> tree.Expr:
        def nodes(operands: Sequence[Expr]) -> tuple[tree.Expr, ...]:
            return tuple(self._node(operand, bound) for operand in operands)

        match expr:
            case Const(value):
                return _number(value)
            case Ref():
                return self._reference(expr, bound)
            case Reduce(op) if op in ("sum", "prod", "mean", "min", "max"):
                return self._opened(expr, bound)
            case Apply("cases", arms):
                self._note_choosers(arms[:-1:2], bound)
                return self._node(self._evaluator.branch(expr, bound), bound)
            case Apply("+", terms):
                signs, rest = zip(*map(_signed, terms[1:]), strict=True)
                return _chain(nodes([terms[0], *rest]), signs)
            case Apply("*" | "/" | "and" | "or" as op, operands) if op in "*/" or self._all(
                expr, bound
            ):
                return _chain(nodes(operands), [op] * (len(operands) - 1))
            case Apply("neg" | "not" as op, operands):
                return tree.Unary("-" if op == "neg" else op, _bracketed(nodes(operands)[0]))
            case Apply("^", operands):
                return tree.Power(*nodes(operands))
            case Apply(op, operands) if op in COMPARISONS:
                return tree.Comparison(nodes(operands), (op,))
            case Apply(op, operands) if op in _FUNCTIONS.split():
                return tree.Reference(tree.Name(op), (), nodes(operands))
            case Apply("lookup", (Ref() as table, point)):
                name, labels, _ = self._evaluator.address(table, bound)
                arguments = _word(describe(name, labels)), self._node(point, bound)
                return self._leaf(
                    show(tree.Reference(tree.Name("lookup"), (), arguments)), expr, bound
                )
            case Apply("t" | "dt" | "normal" | "uniform" as op):
                return self._leaf(op if op in ("t", "dt") else f"{op}(0, 1)", expr, bound)
        value = self._evaluator.value(expr, bound)
        return _word(str(bool(value)).lower()) if expr.kind == "condition" else _number(value)

    def _all(self, logic: Apply, bound: Bound) -> bool:
        """Whether `and` or `or` gets as far as its last operand; the rest may have no value."""
        goes_on = logic.op == "and"
        return all(bool(self._evaluator.value(each, bound)) == goes_on for each in logic.args[:-1])

    def _leaf(self, name: str, expr: Expr, bound: Bound) -> tree.Expr:
        return _number(self._evaluator.value(expr, bound)) if self._in_numbers else _word(name)

    def _reference(self, reference: Ref, bound: Bound) -> tree.Expr:
        name, labels, time = self._evaluator.address(reference, bound)
        text = describe(name, labels) + ("" if time is None else f"({time:.12g})")
        self.read[text] = self._evaluator.value(reference, bound), reference
        return self._leaf(text, reference, bound)

    def _note_choosers(self, conditions: Sequence[Expr], bound: Bound) -> None:
        """What decides a branch or the terms of a sum is not written, but the reader wants it."""
        for reference in references(*conditions):
            if reference.kind == "number" and reference.free <= bound.keys():
                with contextlib.suppress(ModelError):  # A condition that was never reached.
                    self._reference(reference, bound)

    def _opened(self, expr: Reduce, bound: Bound) -> tree.Expr:
        self._note_choosers(expr.clauses, bound)
        elements = list(self._evaluator.elements(expr.clauses, bound))
        if not elements or (len(elements) > _MOST_TERMS and expr.op != "sum"):
            return self._leaf(f"{expr.op}({len(elements):,} terms)", expr, bound)
        values = [self._evaluator.value(expr.body, element) for element in elements]
        order = sorted(range(len(values)), key=lambda k: -abs(values[k]))
        cut = len(order) if len(order) <= _MOST_TERMS else _MOST_TERMS - 1
        terms = [self._node(expr.body, elements[k]) for k in sorted(order[:cut])]
        if rest := order[cut:]:
            total = _number(sum(values[k] for k in rest))
            terms.append(total if self._in_numbers else _word(f"({len(rest):,} smaller terms)"))
        if expr.op in ("sum", "prod"):
            return _chain(terms, ["+" if expr.op == "sum" else "*"] * (len(terms) - 1))
        return tree.Reference(tree.Name(expr.op), (), tuple(terms))


def _signed(term: Expr) -> tuple[str, Expr]:
    if isinstance(term, Const) and term.value < 0:
        return "-", Const(-term.value)
    return ("-", term.children[0]) if is_op(term, "neg") else ("+", term)


def _word(text: str) -> tree.Expr:
    return tree.Reference(tree.Name(text))


def _number(value: float) -> tree.Expr:
    return tree.Number(value, number(value))


def _bracketed(node: tree.Expr) -> tree.Expr:
    is_negative = isinstance(node, tree.Number) and node.value < 0
    return _word(f"({show(node)})") if is_negative else node


def _chain(operands: Sequence[tree.Expr], signs: Sequence[str]) -> tree.Expr:
    first, *rest = operands
    if not rest:
        return first
    rest = list(map(_bracketed, rest))
    if (
        isinstance(first, tree.Chain)
        and (first.operators[0] in "+-") == (signs[0] in "+-")
        and signs[0] in "+-*/"
    ):
        return tree.Chain((*first.operands, *rest), (*first.operators, *signs))
    return tree.Chain((first, *rest), tuple(signs))
