"""Expressions as NumPy code."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from geminate.dsl import algebra, relations
from geminate.dsl.ir import (
    COMPARISONS,
    Apply,
    Clauses,
    Const,
    Expr,
    Index,
    Label,
    Reduce,
    Ref,
    is_op,
)
from geminate.dsl.safety import is_safe, may_fail
from geminate.generators.python.layout import (
    Binding,
    Bracket,
    Code,
    Infix,
    Joined,
    Text,
    call,
    function_of,
    infix,
    number,
    operand,
    tuple_of,
)
from geminate.generators.python.scope import Scope
from geminate.generators.python.spaces import SpaceWriter

_LONGEST_CHAIN = 100  # Python's own compiler recurses over a chain of operators.
_CONSTANTS = {"t": "m.t", "dt": "m.dt", "true": "np.True_", "false": "np.False_"}
_FUNCTIONS = {name: f"np.{name}" for name in ("abs", "sin", "cos", "floor", "ceil", "sign")}
_FUNCTIONS |= {"round": "nearest", "clip": "clip", "one_if": "one_if", "size": "size"}
_FUNCTIONS |= {"first": "first", "last": "last"}
_MAY_FAIL = ("log", "sqrt", "exp", "mod")  # In a branch, the runtime's version of each is used.
_OF_LABELS = {"same": "same", "number": "number", "ord": "ordinal", "pred": "pred", "succ": "succ"}
_OF_LABELS["in"] = "contains"
_SET_SIGNS = {"|": Binding.UNION, "&": Binding.INTERSECTION, "minus": Binding.SUM}


class Printer:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def within(self, scope: Scope) -> Printer:
        return Printer(scope)

    def over(
        self, clauses: Clauses, start: str = "m", is_domain: bool = False
    ) -> tuple[Code, Printer]:
        """The space of the clauses, and the printer for what is evaluated in it."""
        scope = self.scope if start != "m" else replace(self.scope, space=())
        writer = SpaceWriter(Printer(scope), start, is_domain)
        return writer.write(clauses), Printer(writer.scope)

    def code(self, expr: Expr) -> Code:
        match expr:
            case Const(value):
                return number(value)
            case Label(text):
                return Text(text)
            case Index():
                return Code(self.scope.names[expr])
            case Ref():
                return self._reference(expr)
            case Reduce():
                return self._reduction(expr, expr.op)
        assert isinstance(expr, Apply)
        if expr.kind == "set":
            return self._set(expr)
        return self._condition(expr) if expr.kind == "condition" else self._operation(expr)

    def key(self, expr: Expr) -> Code:
        """What stands in brackets. An index plus a number stays an index, so its lookup is kept."""
        if isinstance(expr, Const):
            return number(expr.value, whole=True)
        if is_op(expr, "+") and is_op(expr.children[0], "number"):
            index, offset = (
                expr.children[0].children[0],
                algebra.constant_value(algebra.add(*expr.children[1:])),
            )
            if self.scope.is_index(index) and offset is not None:
                parts = [self.code(index), number(abs(offset), whole=True)]
                return infix(parts, ["-" if offset < 0 else "+"], Binding.SUM)
        return self.code(expr)

    def indexed(self, holder: Code, keys: Sequence[Expr]) -> Code:
        return Joined(holder, Bracket("[]", map(self.key, keys))) if keys else holder

    def as_function(self, expr: Expr, first: Sequence[str] = ()) -> Code:
        """A number as it is; anything else as a function of the indices."""
        if isinstance(expr, Const):
            return self.code(expr)
        return function_of([*first, *self.scope.space], self.code(expr))

    def comparison(self, expr: Expr) -> Code:
        """A comparison with the tolerance of a `check`."""
        assert isinstance(expr, Apply)
        left, right = (Bracket("[]", self._terms(side)) for side in expr.args)
        return call("Comparison", left, Text(expr.op), right)

    def tolerant(self, expr: Expr) -> Code:
        """A condition whose comparisons all have that tolerance."""
        return self.code(_with_tolerance(expr))

    def _terms(self, side: Expr) -> list[Code]:
        terms: list[Code] = []
        for term in side.children if is_op(side, "+") else (side,):
            inner = term.children[0] if is_op(term, "neg") else term
            if isinstance(inner, Reduce) and inner.op == "sum":
                terms.append(Joined("-" * (inner is not term), self._reduction(inner, "total")))
            else:
                terms.append(self.code(term))
        return terms

    def _reference(self, expr: Ref) -> Code:
        if expr.time is None or not self.scope.is_array(expr.time):
            return self.indexed(self._holder(expr), expr.keys)
        read = self.indexed(self.scope.holder(expr.symbol, "then"), expr.keys)
        return call("m.at_each", self._time(expr.time), function_of(["then"], read))

    def _holder(self, expr: Ref) -> Code:
        if expr.time is None:
            return self.scope.holder(expr.symbol)
        return Joined(call("m.at", self._time(expr.time)), self.scope.holder(expr.symbol, ""))

    def _time(self, expr: Expr) -> Code:
        return self._sum(expr.children, whole=True) if is_op(expr, "+") else self.key(expr)

    def _reduction(self, expr: Reduce, method: str) -> Code:
        start = self.scope.space[-1] if self.scope.is_array(expr) else "m"
        space, inner = self.over(expr.clauses, start)
        body = inner.key(expr.body) if method == "collect" else inner.code(expr.body)
        return Joined(space, call(f".{method}", function_of(inner.scope.space, body)))

    def _set(self, expr: Apply) -> Code:
        if expr.op in _SET_SIGNS:
            sign = expr.op.replace("minus", "-")
            sides = [operand(self.code(side), Binding.ATOM) for side in expr.args]
            return infix(sides, [sign], _SET_SIGNS[expr.op])
        if expr.op == "place":
            members = operand(self.code(expr.args[0]), Binding.ATOM)
            return Joined(members, ".places[", self.key(expr.args[1]), "]")
        method = (
            "range"
            if expr.op == "range"
            else "labels"
            if (relations.width(expr) or 1) == 1
            else "tuples"
        )
        return call(f"m.{method}", *map(self.key, expr.args))

    def _operation(self, expr: Apply) -> Code:
        op, args = expr.op, expr.args
        if op in _CONSTANTS:
            return Code(_CONSTANTS[op])
        if op in ("normal", "uniform") and isinstance(stream := args[0], Label):
            name = Text(stream.text.removeprefix(self.scope.prefix))  # `m` puts its own back.
            return call(f"m.{op}", name, *map(self.key, args[1:]))
        if op in _OF_LABELS:
            return call(_OF_LABELS[op], *map(self.key, args))
        if op in ("cases", "pieces"):
            return self._cases(expr)
        if op in ("lookup", "lookup_slope") and isinstance(table := args[0], Ref):
            keys = tuple_of([*map(self.key, table.keys)])
            if table.time is None or not self.scope.is_array(table.time):
                return call(op, self._holder(table), keys, self.code(args[1]))
            read = call(op, self.scope.holder(table.symbol, "then"), keys, self.code(args[1]))
            return call("m.at_each", self._time(table.time), function_of(["then"], read))
        if op == "tuple":
            return tuple_of([*map(self.key, args)])
        if op == "inside":
            return self.code(args[1])
        if op == "+":
            return self._sum(args)
        if op in ("/", "^"):
            return self._quotient_or_power(expr)
        codes = [self.code(arg) for arg in args]
        if op == "neg":
            # -(a * b) and -a * b are the same number.
            is_product = codes[0].binding == Binding.PRODUCT and not codes[0].flat.startswith("-")
            if is_product and isinstance(product := codes[0], Infix):
                rest = [("", line) for line in product.lines[1:]]
                return Infix(Joined("-", product.lines[0]), rest, Binding.PRODUCT)
            return Joined("-", operand(codes[0], Binding.POWER), binding=Binding.SIGN)
        if op == "*":
            while len(codes) > _LONGEST_CHAIN:
                chunks = (
                    codes[k : k + _LONGEST_CHAIN] for k in range(0, len(codes), _LONGEST_CHAIN)
                )
                codes = [Bracket("()", [_product(chunk)], commas=False) for chunk in chunks]
            return _product(codes)
        if op in ("min", "max"):
            many = "least" if op == "min" else "greatest"
            return call(
                f"np.{op}imum" if len(args) == 2 and self.scope.is_array(expr) else many, *codes
            )
        if op in _MAY_FAIL:
            return call(op if self.scope.in_branch else f"np.{op}", *codes)
        return call(_FUNCTIONS[op], *codes)

    def _sum(self, terms: Sequence[Expr], whole: bool = False) -> Code:
        if len(terms) > _LONGEST_CHAIN:
            return call("sum", Bracket("[]", map(self.code, terms)))
        code = self.key if whole else self.code
        signs = ["-" if _is_negative(term) else "+" for term in terms[1:]]
        rest = [algebra.negate(term) if _is_negative(term) else term for term in terms[1:]]
        return infix([*map(code, (terms[0], *rest))], signs, Binding.SUM)

    def _quotient_or_power(self, expr: Apply) -> Code:
        left, right = expr.args
        codes = [
            self.code(left),
            self.key(right) if expr.op == "^" and isinstance(right, Const) else self.code(right),
        ]
        if self.scope.in_branch and may_fail(expr):
            return call("divide" if expr.op == "/" else "power", *codes)
        if is_python(expr) and algebra.constant_value(expr) is None:
            codes[0] = call("np.float64", codes[0])  # So that it fails as NumPy does.
        if expr.op == "/":
            return infix(codes, ["/"], Binding.PRODUCT)
        base, exponent = operand(codes[0], Binding.ATOM), operand(codes[1], Binding.SIGN)
        return Joined(base, " ** ", exponent, binding=Binding.POWER)

    def _condition(self, expr: Apply) -> Code:
        op, args = expr.op, expr.args
        is_plain = self.scope.in_procedure and not self.scope.is_array(expr)
        if op == "~=" or op.startswith("about "):
            return Joined(self.comparison(Apply(op.removeprefix("about "), args)), ".holds")
        if op in COMPARISONS:
            codes = [self.code(arg) for arg in args]
            if all(map(is_python, args)):
                codes[0] = call("np.float64", codes[0])
            elif is_python(args[0]):  # The linter wants a number on the right.
                codes, op = codes[::-1], op.translate(str.maketrans("<>", "><"))
            return infix(codes, [op], Binding.COMPARISON)
        if op == "not" and is_op(args[0], "==", "!="):
            return self._condition(Apply("!=" if is_op(args[0], "==") else "==", args[0].children))
        if op == "not":
            return Joined("~", operand(self.code(args[0]), Binding.ATOM), binding=Binding.SIGN)
        if op not in ("and", "or"):
            return self._operation(expr)
        if is_plain:
            binding = Binding.AND if op == "and" else Binding.OR
            return infix([*map(self.code, args)], [op] * (len(args) - 1), binding)
        if len(args) <= _LONGEST_CHAIN and all(map(is_safe, args[1:])):
            sign, binding = ("&", Binding.INTERSECTION) if op == "and" else ("|", Binding.UNION)
            return infix([*map(self.code, args)], [sign] * (len(args) - 1), binding)
        function = "all_of" if op == "and" else "any_of"
        return call(function, self.code(args[0]), *map(self._if_needed, args[1:]))

    def _cases(self, expr: Apply) -> Code:
        first, *rest = expr.args
        if len(rest) == 2 and self.scope.is_array(first) and all(map(is_safe, rest)):
            return call("np.where", *map(self.code, expr.args))
        codes = [self.code(first), *map(self._if_needed, rest)]
        pairs = [tuple_of(codes[k : k + 2]) for k in range(0, len(codes) - 1, 2)]
        return call("choose", *pairs, otherwise=codes[-1])

    def _if_needed(self, expr: Expr) -> Code:
        if is_safe(expr):
            return self.code(expr)
        return function_of((), Printer(replace(self.scope, in_branch=True)).code(expr))


def _product(factors: Sequence[Code]) -> Code:
    return infix(factors, ["*"] * (len(factors) - 1), Binding.PRODUCT)


def _is_negative(term: Expr) -> bool:
    return is_op(term, "neg") or (isinstance(term, Const) and term.value < 0)


def is_python(expr: Expr) -> bool:
    """Whether its code gives one of Python's floats, rather than NumPy's."""
    is_arithmetic = is_op(expr, "+", "*", "/", "^", "neg")
    return isinstance(expr, Const) or (is_arithmetic and all(map(is_python, expr.children)))


def _with_tolerance(condition: Expr) -> Expr:
    if isinstance(condition, Apply) and condition.op in ("<=", "==", ">="):
        return Apply(f"about {condition.op}", condition.args)
    if is_op(condition, "and", "or"):
        return condition.rebuilt(map(_with_tolerance, condition.children))
    if isinstance(condition, Reduce):
        return Reduce(condition.op, condition.clauses, _with_tolerance(condition.body))
    return condition
