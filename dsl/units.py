"""Checking that what is added, compared or assigned has one unit."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum

from geminate.dsl import tree
from geminate.dsl.algebra import branches_of, constant_value
from geminate.dsl.diagnostics import Findings, Span
from geminate.dsl.graph import ordered
from geminate.dsl.ir import COMPARISONS, Apply, Const, Expr, Reduce, Ref, references
from geminate.dsl.model import (
    Assign,
    Branch,
    Constraint,
    Defines,
    Delay,
    Feed,
    Input,
    Loop,
    Model,
    Objective,
    Procedure,
    Statement,
    Symbol,
    Variable,
)


class Open(Enum):
    BARE = "a bare number, which fits any unit"
    UNKNOWN = "not checked"


Powers = Mapping[str, float]
Unit = Powers | Open


def product(*factors: tuple[Unit, float]) -> Unit:
    if any(unit is Open.UNKNOWN for unit, _ in factors):
        return Open.UNKNOWN
    known = [(unit, exponent) for unit, exponent in factors if not isinstance(unit, Open)]
    powers: dict[str, float] = {}
    for unit, exponent in known:
        for name, power in unit.items():
            powers[name] = powers.get(name, 0.0) + power * exponent
    return {n: round(p, 9) for n, p in powers.items() if abs(p) > 1e-6} if known else Open.BARE


def text_of(unit: Unit) -> str:
    if isinstance(unit, Open):
        return ""

    def listed(sign: int) -> list[str]:
        powers = ((name, sign * power) for name, power in unit.items() if sign * power > 0)
        return [name if power == 1 else f"{name}^{power:g}" for name, power in powers]

    return "/".join(["*".join(listed(1)) or "1", *listed(-1)])


def check_units(model: Model, findings: Findings) -> None:
    """Also gives a quantity with no unit that of its formula."""
    units = _Units(model, findings)
    writers: dict[Symbol, list[Statement]] = {}
    for statement in model.statements:
        for symbol in statement.writes:
            writers.setdefault(symbol, []).append(statement)

    def needs(statement: Statement) -> Iterable[Statement]:
        for reference in references(*statement.expressions()):
            symbol = reference.symbol
            if symbol.unit is None and symbol.kind != "set":
                yield from writers.get(symbol.base or symbol, ())
                if objective := units.objective_behind(symbol):
                    yield from writers.get(objective, ())

    for statement in ordered(model.statements, needs):
        units.check(statement)
    for symbol in model.symbols.values():
        if symbol.kind in ("var", "constraint"):
            symbol.price_unit = text_of(units.of_price(symbol))


class _Units:
    def __init__(self, model: Model, findings: Findings) -> None:
        self._findings = findings
        self._time = _declared(model.clock.unit if model.clock else None)
        objectives = (s for s in model.symbols.values() if s.kind == "objective")
        self._objectives = {(s.prefix, s.module): s for s in objectives}

    def objective_behind(self, symbol: Symbol) -> Symbol | None:
        is_price = symbol.kind in ("constraint", "reduced_cost")
        return self._objectives.get((symbol.prefix, symbol.module)) if is_price else None

    def of_price(self, symbol: Symbol) -> Unit:
        """Of a constraint's dual, or a variable's reduced cost."""
        objective = self._objectives.get((symbol.prefix, symbol.module))
        return product(
            (_declared(objective.unit if objective else None), 1), (_declared(symbol.unit), -1)
        )

    def check(self, statement: Statement) -> None:
        if isinstance(statement, Defines):
            for clause in statement.domain:
                self.of(clause)
        match statement:
            case Delay(mean_time=Expr() as mean_time):
                self._agree([self._time, self.of(mean_time)], mean_time.span, "the clock", "this")
                if statement.in_transit is not None:
                    self._assign(statement.symbol, statement.value)
                    content = product((_declared(statement.symbol.unit), 1), (self._time, 1))
                    _infer(statement.in_transit, content)
            case Feed():
                self._assign(statement.delay.symbol, statement.inflow)
            case Assign(role="d/dt"):
                rate = product((_declared(statement.symbol.unit), 1), (self._time, -1))
                subject = f"the rate of `{statement.symbol.own_name}`"
                self._agree([rate, self.of(statement.value)], _place(statement), subject, "this")
            case Assign(role="*="):
                self._agree([{}, self.of(statement.value)], _place(statement), "a factor", "this")
            case Assign() | Objective():
                self._assign(statement.symbol, statement.value, _place(statement))
            case Input() | Variable():
                formula = statement.default if isinstance(statement, Input) else statement.start
                if formula is not None:
                    self._assign(statement.symbol, formula, infers=isinstance(statement, Input))
                for bound in statement.bounds.values():
                    self._assign(statement.symbol, bound, infers=False)
                for change in getattr(statement, "changes", ()):
                    self.check(change)
            case Constraint():
                span = getattr(statement.node, "relation", statement.node).span
                _infer(statement.symbol, self._common(statement.sides, span, "side"))
            case Procedure() | Loop() | Branch():
                for name in ("key_or_condition", "condition"):
                    if (condition := getattr(statement, name, None)) is not None:
                        self.of(condition)
                for step in (*statement.body, *getattr(statement, "otherwise", ())):
                    self.check(step)
            case _:
                for expr in statement.expressions():
                    self.of(expr)

    def _assign(
        self, symbol: Symbol, value: Expr, span: Span | None = None, infers: bool = True
    ) -> None:
        unit = self.of(value)
        span = span or (value.span if value.span.end else symbol.span)
        self._agree([_declared(symbol.unit), unit], span, f"`{symbol.own_name}`", "this")
        if infers and not symbol.in_pieces:
            _infer(symbol, unit)

    def _agree(self, units: list[Unit], span: Span, first: str, other: str) -> Unit:
        known = [unit for unit in units if not isinstance(unit, Open)]
        odd = next((unit for unit in known if not _are_equal(unit, known[0])), None)
        if odd is None:
            return known[0] if known else Open.UNKNOWN if Open.UNKNOWN in units else Open.BARE
        factor = text_of(product((known[0], 1), (odd, -1)))
        self._findings.error(
            span,
            f"{first} is in {text_of(known[0])}, but {other} is in {text_of(odd)}",
            f"nothing converts by itself: mend a unit, or multiply by a parameter in {factor}",
        )
        return Open.UNKNOWN

    def _common(self, operands: Iterable[Expr], span: Span, part: str) -> Unit:
        return self._agree(list(map(self.of, operands)), span, f"one {part}", "another")

    def of(self, expr: Expr) -> Unit:
        if isinstance(expr, Const):
            return Open.BARE
        if isinstance(expr, Apply) and expr.kind != "set":
            return self._of_operation(expr)
        operands = [self.of(child) for child in expr.children]
        if isinstance(expr, Ref):
            is_price = expr.symbol.kind in ("constraint", "reduced_cost")
            return (
                self.of_price(expr.symbol.written_as) if is_price else _declared(expr.symbol.unit)
            )
        if isinstance(expr, Reduce) and (expr.op != "prod" or operands[-1] in ({}, Open.BARE)):
            return operands[-1]
        return Open.UNKNOWN

    def _of_operation(self, expr: Apply) -> Unit:
        op, args, span = expr.op, expr.args, expr.span
        if op in ("+", "min", "max", "clip", "mod", *COMPARISONS):
            part = "term" if op == "+" else "side" if op in COMPARISONS else "argument"
            return self._common(args, span, part)
        if op == "cases":
            branches, otherwise = branches_of(expr)
            for condition, _ in branches:
                self.of(condition)
            values = [*(value for _, value in branches), otherwise]
            return self._common(values, span, "branch")
        units = [self.of(arg) for arg in args]
        if op in ("neg", "abs", "floor", "ceil", "round", "lookup"):
            return units[0]
        if op in ("*", "/", "sqrt"):
            exponents = {"*": [1.0] * len(units), "/": [1.0, -1.0], "sqrt": [0.5]}[op]
            return product(*zip(units, exponents, strict=True))
        if op in ("exp", "log", "sin", "cos"):
            self._require_pure(units[0], span, f"the argument of `{op}`")
            return Open.BARE
        if op == "^":
            self._require_pure(units[1], span, "an exponent")
            exponent = constant_value(args[1])
            if exponent is not None:
                return product((units[0], exponent))
            return units[0] if units[0] in ({}, Open.BARE) else Open.UNKNOWN
        if op in ("t", "dt"):
            return self._time
        is_count = op in ("one_if", "sign", "size", "ord", "normal", "uniform")
        return Open.BARE if is_count else Open.UNKNOWN

    def _require_pure(self, unit: Unit, span: Span, what: str) -> None:
        # A bare rate times `t`, as in 1.02^(t - 1980), is too common to refuse.
        if not isinstance(unit, Open) and unit and unit != self._time:
            message = f"{what} must have no unit, but is in {text_of(unit)}"
            self._findings.error(span, message, f"divide it by a parameter in {text_of(unit)}")


def _are_equal(one: Powers, other: Powers) -> bool:
    return not product((one, 1), (other, -1))


def _declared(unit: tree.Unit | None) -> Unit:
    return Open.UNKNOWN if unit is None else dict(unit.powers)


def _infer(symbol: Symbol, unit: Unit) -> None:
    if symbol.unit is None and not isinstance(unit, Open):
        symbol.unit = tree.Unit(tuple(unit.items()), text_of(unit))


def _place(statement: Statement) -> Span:
    value = getattr(statement.node, "value", None)
    return (value or statement.node).span
