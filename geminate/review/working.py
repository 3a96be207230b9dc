"""The numbers behind one name in one period."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from geminate.dsl.flows import Flows
from geminate.dsl.ir import Clauses, Const, Expr, visible, walk
from geminate.dsl.model import (
    Assign,
    Check,
    Constraint,
    Delay,
    Feed,
    Input,
    Objective,
    Statement,
    Symbol,
    Variable,
)
from geminate.review.evaluation import Bound, Evaluator, Member
from geminate.review.filling import Filling
from geminate.review.wording import listed, number
from geminate.runtime.checks import RELATIVE_TOLERANCE, ROUNDING_NOISE
from geminate.runtime.domain import describe
from geminate.runtime.errors import ModelError, UsageError, did_you_mean

_MOST_LINES = 40
_UNDEFINED = (ModelError, ArithmeticError, ValueError)


class Working:
    def __init__(self, evaluator: Evaluator, flows: Flows) -> None:
        self._evaluator, self._period, self._flows = evaluator, evaluator.period, flows
        self._names, self._numbers = Filling(evaluator, False), Filling(evaluator, True)

    def of_symbol(self, symbol: Symbol, labels: Sequence[str]) -> list[str]:
        """In full if the labels name one element; otherwise a line for each that they fit."""
        if symbol.kind == "set":
            members = self._evaluator.members(symbol.name)
            names = [m[0] if len(m) == 1 else f"({', '.join(m)})" for m in members]
            return [listed(names, _MOST_LINES) or "no members"]
        keys = visible(symbol.domain)
        elements = self._elements(symbol.name, symbol.domain, labels)
        if len(labels) < len(keys):
            members_ = (tuple(bound[key] for key in keys) for bound in elements)
            return _cut(self._summary(symbol, member) for member in members_)
        member = tuple(labels)
        lines = [self._summary(symbol, member)]
        with self._noting_faults(lines):
            for statement, bound in self._statements(symbol, member):
                lines += self._in_full(statement, bound, member)
        return lines + self._values_read()

    def of_check(self, check: Check, labels: Sequence[str]) -> list[str]:
        keys, lines = visible(check.domain), list[str]()
        elements = self._elements(check.name, check.domain, labels)
        with self._noting_faults(lines):
            if len(labels) == len(keys):
                lines += self._formula(check.condition, next(elements))
            else:
                lines += _cut(
                    f"{describe(check.name, [bound[key] for key in keys])}: "
                    + self._numbers.text(check.condition, bound)
                    for bound in elements
                )
        return lines + self._values_read()

    def _elements(self, name: str, domain: Clauses, labels: Sequence[str]) -> Iterator[Bound]:
        keys = visible(domain)
        if len(labels) > len(keys):
            wanted = f"{len(keys)} label{'s' * (len(keys) != 1)}"
            raise UsageError(f"`{name}` takes {wanted}, not {len(labels)}")
        for count, label in enumerate(labels):
            if next(self._evaluator.matching(domain, keys, labels[: count + 1]), None) is None:
                others = self._evaluator.matching(domain, keys, labels[:count])
                known = list(dict.fromkeys(b[keys[count]] for b in islice(others, 20_000)))
                hint = did_you_mean(label, known) or f"choose from {listed(known, 12) or 'none'}"
                raise UsageError(f"there is no {describe(name, labels)}", hint)
        return self._evaluator.matching(domain, keys, labels)

    def _statements(self, symbol: Symbol, member: Member) -> list[tuple[Statement, Bound]]:
        """Those that give this element its value; a default only if no piece does."""
        found: list[tuple[Statement, Bound]] = []
        for statement in self._flows.writers[symbol.name]:
            target = statement.delay if isinstance(statement, Feed) else statement
            if isinstance(target, Assign | Input | Variable | Constraint | Objective):
                keys = target.keys if isinstance(target, Assign) else visible(target.domain)
                elements = self._evaluator.matching(target.domain, keys, member)
                found += ((statement, bound) for bound in islice(elements, 1))
        roles = [getattr(statement, "role", "") for statement, _ in found]
        left_out = ("init", "default" if "let" in roles else "init")
        return [pair for pair, role in zip(found, roles, strict=True) if role not in left_out]

    def _summary(self, symbol: Symbol, member: Member) -> str:
        name = describe(symbol.name, member)
        try:
            if symbol.kind == "constraint":
                constraint, bound = self._statements(symbol, member)[0]
                assert isinstance(constraint, Constraint)
                parts = [f"{name}: {self._standing(constraint, bound)}"]
            else:
                unit = f" {symbol.unit.text}" if symbol.unit and symbol.unit.powers else ""
                parts = [f"{name} = {number(self._period.read(symbol.name, member))}{unit}"]
        except _UNDEFINED:
            return f"{name} has no value"
        for suffix in ("dual", "reduced_cost", "in_transit"):
            with contextlib.suppress(ModelError):
                value = self._period.read(f"{symbol.name}.{suffix}", member)
                parts.append(f"{suffix.replace('_', ' ')} {number(value)}")
        return ", ".join(parts)

    def _standing(self, constraint: Constraint, bound: Bound) -> str:
        sides = [self._evaluator.value(side, bound) for side in constraint.sides]
        direction = 1 if constraint.sign == "<=" else -1
        slack = min(direction * (right - left) for left, right in pairwise(sides))
        scale = max((abs(side) for side in sides if abs(side) < float("inf")), default=0.0)
        if abs(slack) <= RELATIVE_TOLERANCE * 1e-3 * scale + ROUNDING_NOISE * 1e3:
            slack = 0.0
        word = "residual" if constraint.sign == "==" else "slack"
        binding = " (binding)" if word == "slack" and not slack else ""
        return f"{f' {constraint.sign} '.join(map(number, sides))}, {word} {number(slack)}{binding}"

    def _in_full(self, statement: Statement, bound: Bound, member: Member) -> Iterator[str]:
        match statement:
            case Constraint(sides=sides, sign=sign, perp=perp):
                for filling in self._names, self._numbers:
                    partner = f" perp {filling.text(perp, bound)}" if perp else ""
                    yield "    " + f" {sign} ".join(filling.text(s, bound) for s in sides) + partner
            case Variable(bounds=bounds):
                for sign, limit in bounds.items():
                    yield from self._formula(limit, bound, f"{sign} ")
            case Input(symbol=symbol, default=default) if symbol.kind == "param":
                if place := self._period.origin(symbol.name.removesuffix(".given"), member):
                    yield f"    from {place}"
                elif default is not None:
                    yield from self._formula(default, bound, "= ")
            case Delay(mean_time=Expr() as mean_time, order=Expr() as order):
                yield from self._formula(mean_time, bound, "mean time = ")
                yield from self._formula(order, bound, "order = ")
            case Feed(inflow=inflow):
                yield from self._formula(inflow, bound, "inflow = ")
            case Assign(role=role, value=value) if role.endswith("="):
                first, last = statement.period or (-float("inf"), float("inf"))
                if first <= (self._period.time or 0.0) <= last:
                    yield f"    then by the scenario: {role} {value.span.text}"
            case Assign(role="next" | "d/dt" | "fix" as role, value=value):
                yield from self._formula(value, bound, f"{role} = ")
                if role != "fix":
                    yield f"    {' ' * len(role)} = {number(self._evaluator.value(value, bound))}"
            case Assign(value=value) | Objective(value=value):
                yield from self._formula(value, bound, "= ")

    def _formula(self, expr: Expr, bound: Bound, lead: str = "") -> Iterator[str]:
        """In names and then in numbers."""
        in_names = self._names.text(expr, bound)
        yield f"    {lead}{in_names}"
        if not all(isinstance(node, Const) for node in walk(expr)):
            sign = lead.split()[-1] + " " if lead else ""
            if (in_numbers := self._numbers.text(expr, bound)) != in_names:
                yield f"    {sign.rjust(len(lead))}{in_numbers}"

    def _values_read(self) -> list[str]:
        rows = [
            (name, number(value), unit.text if (unit := reference.symbol.unit) else "")
            for name, (value, reference) in self._names.read.items()
        ]
        first, second = (max((len(row[k]) for row in rows), default=0) for k in (0, 1))
        table = (f"    {name:<{first}}  {value:>{second}}  {unit}" for name, value, unit in rows)
        return ["where", *_cut(table)] if len(rows) > 1 else []

    @contextlib.contextmanager
    def _noting_faults(self, lines: list[str]) -> Iterator[None]:
        try:
            yield
        except _UNDEFINED as fault:
            lines.append(f"    cannot be worked out: {getattr(fault, 'message', fault)}")


def _cut(lines: Iterator[str]) -> list[str]:
    shown = list(islice(lines, _MOST_LINES + 1))
    return [*shown[:-1], "and more"] if len(shown) > _MOST_LINES else shown
