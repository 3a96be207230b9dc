"""The code that writes a module's statements into its solver: one array statement for each term."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace

from geminate.dsl import algebra
from geminate.dsl.ir import ZERO, Clauses, Const, Expr, Ref, is_op, references
from geminate.dsl.model import (
    Assign,
    Constraint,
    Form,
    Objective,
    Solve,
    Statement,
    Symbol,
    Term,
    Variable,
)
from geminate.dsl.safety import fixed_part, varies
from geminate.generators.python.expressions import Printer
from geminate.generators.python.functions import Function, fails_without_elements
from geminate.generators.python.layout import (
    Bracket,
    Code,
    Joined,
    Text,
    call,
    function_of,
    tuple_of,
)

LINEAR = ("LP", "MIP", "QP")


class ModuleWriter:
    def __init__(self, body: Function, printer: Printer, solve: Solve) -> None:
        self._body, self._printer, self._solve = body, printer, solve
        self._is_linear = solve.kind in LINEAR
        self._solver = "lp" if self._is_linear else "system"
        body.parameters += ", lp: Optimisation" if self._is_linear else ", system: System"

    def part(self, part: Statement) -> None:
        if self._is_linear and self._is_constant(part):
            self._body.decorator = "@once"
        if isinstance(part, Variable):
            self._variable(part)
        elif isinstance(part, Assign):
            inner = self._body.open_domain(self._printer, part.domain, False, named=False)
            keys = tuple_of([*map(inner.key, part.keys)])
            self._body.add(
                call(f"{self._solver}.fix", self._name(part.symbol), keys, inner.code(part.value))
            )
        elif isinstance(part, Objective):
            self._objective(part)
        elif isinstance(part, Constraint):
            (self._constraint if self._is_linear else self._equation)(part)

    def intermediate(self, step: Statement, function: str) -> None:
        """`function` computes the step's values."""
        scope = self._printer.scope
        self._printer = Printer(replace(scope, reserved={*scope.reserved, function}))
        if step in self._solve.reruns:
            reads, writes = self._solve.reruns[step]
            names = tuple_of([Text(scope.name_of(symbol)) for symbol in reads])
            domains = [Joined(Text(scope.name_of(s)), ": ", self._whole(s.domain)) for s in writes]
            self._body.add(
                call("system.rerun", function, reads=names, writes=Bracket("{}", domains))
            )
            return
        assert isinstance(step, Assign)
        domain, inner = self._open(step.domain, is_domain=step.is_whole)
        labels = None if step.is_whole else tuple_of([*map(inner.key, step.keys)])
        rows = call("system.let", self._name(step.symbol), domain, function, labels=labels)
        self._add_terms(rows, self._solve.forms[step], domain, inner)

    def _is_constant(self, part: Statement) -> bool:
        if not self._solve.fixed.isdisjoint(part.writes):
            return False
        form = self._solve.forms.get(part)
        if form is None:
            return not any(map(self._printer.scope.changes, part.expressions()))
        assert isinstance(part, Constraint | Objective)
        sides = getattr(part, "sides", ())
        used = [*part.domain, form.constant or ZERO, *(sides[::2] if len(sides) > 2 else ())]
        for term in form.terms:
            used += [*term.clauses, term.coefficient or ZERO]
            for unknown in filter(None, (term.unknown, term.second)):
                used += [*unknown.keys, *unknown.symbol.domain]
        return not any(map(self._printer.scope.changes, used))

    def _name(self, symbol: Symbol) -> Code:
        return Text(self._printer.scope.name_of(symbol).removesuffix(".dual"))

    def _whole(self, domain: Clauses) -> Code:
        return self._printer.over(fixed_part(domain), is_domain=True)[0]

    def _open(self, clauses: Clauses, is_domain: bool = True) -> tuple[str, Printer]:
        if not clauses:
            return "m.scalar", self._printer
        return "domain", self._body.open_domain(self._printer, clauses, is_domain)

    def _variable(self, part: Variable) -> None:
        formulas = {"lower" if sign[0] == ">" else "upper": e for sign, e in part.bounds.items()}
        if part.start is not None and not self._is_linear:
            formulas["start"] = part.start
        domain, inner = self._printer.over(part.domain, is_domain=True)
        if any(map(inner.scope.is_array, formulas.values())):
            self._body.unpack(inner, "domain", domain)
            domain = Code("domain")
        flags = {"strict_lower": ">" in part.bounds, "strict_upper": "<" in part.bounds}
        flags = ({} if self._is_linear else flags) | {"integer": part.is_integer}
        details: dict[str, Code | str | None] = {key: inner.code(e) for key, e in formulas.items()}
        details |= {key: "True" for key, is_set in flags.items() if is_set}
        details["within"] = self._whole(part.domain) if varies(*part.domain) else None
        self._body.add(call(f"{self._solver}.variable", self._name(part.symbol), domain, **details))

    def _objective(self, part: Objective) -> None:
        form, printer = self._solve.forms[part], self._printer
        if self._is_linear:
            constant = (
                None if form.constant in (None, ZERO) else printer.code(form.constant or ZERO)
            )
            rows = call("lp.objective", constant=constant)
        else:
            value = function_of((), printer.code(part.value))
            rows = call(
                "system.objective", self._name(part.symbol), value, maximize=str(part.maximize)
            )
        self._add_terms(rows, form, "m.scalar", printer)

    def _constraint(self, part: Constraint) -> None:
        form = self._solve.forms[part]
        domain, inner = self._open(part.domain)
        limits = {side: _less(end, form.constant or ZERO) for side, end in _ends(part).items()}
        shielded = fails_without_elements(part.domain, inner, *limits.values())
        bounds = {
            s: Joined(inner.code(e), " if domain else 0.0") if shielded else inner.code(e)
            for s, e in limits.items()
        }
        within = self._whole(part.domain) if varies(*part.domain) else None
        rows = call("lp.constraint", self._name(part.symbol), domain, **bounds, within=within)
        self._add_terms(rows, form, domain, inner, part.domain)

    def _equation(self, part: Constraint) -> None:
        domain, inner = self._open(part.domain)
        sides = (part.sides[1], ZERO) if len(part.sides) > 2 else part.sides
        is_plain = part.sign == "==" or part.perp is not None
        details: dict[str, Code | None] = (
            {} if is_plain else {s: inner.code(e) for s, e in _ends(part).items()}
        )
        details["perp"] = self._columns(part.perp, inner) if part.perp else None
        details["within"] = self._whole(part.domain) if varies(*part.domain) else None
        function = function_of(inner.scope.space, tuple_of([*map(inner.code, sides)]))
        rows = call("system.equation", self._name(part.symbol), domain, function, **details)
        self._add_terms(rows, self._solve.forms[part], domain, inner, part.domain)

    def _columns(self, unknown: Ref, printer: Printer) -> Code:
        name = Text(printer.scope.name_of(unknown.symbol))
        return printer.indexed(Joined(self._solver, "[", name, "]"), unknown.keys)

    def _add_terms(
        self, rows: Code, form: Form, domain: str, printer: Printer, outer: Clauses = ()
    ) -> None:
        body = self._body
        body.add("row = " * bool(form.jumps_with or any(t.coefficient for t in form.terms)), rows)
        if form.jumps_with:
            body.add(
                call("row.jumps_with", *(Text(printer.scope.name_of(s)) for s in form.jumps_with))
            )
        # Terms over the same space share its line; those that need none come before any.
        groups: dict[tuple[str, bool], list[tuple[Term, Code, Printer]]] = {(domain, False): []}
        groups[domain, True] = []
        for term in form.terms:
            space, inner = Code(domain), printer
            if term.clauses:
                space, inner = printer.over(term.clauses, "domain" if domain == "domain" else "m")
            groups.setdefault((space.flat, term.may_stray), []).append((term, space, inner))
        for (text, may_stray), group in groups.items():
            name = domain if text == domain else "terms"
            with body.block("with row.where_defined()") if may_stray and group else nullcontext():
                if name == "terms":
                    body.unpack(group[0][2], name, group[0][1])
                for term, _, inner in group:
                    eager: list[Expr] = [each for each in (term.unknown, term.second) if each]
                    eager += [] if self._moves(term) else [term.coefficient or ZERO]
                    shielded = fails_without_elements(outer + term.clauses, inner, *eager)
                    with body.unless_empty(name, shielded):
                        body.add(self._term(term, name, inner))

    def _moves(self, term: Term) -> bool:
        return any(r.symbol in self._solve.unknowns for r in references(term.coefficient or ZERO))

    def _term(self, term: Term, space: str, printer: Printer) -> Code:
        unknown = term.unknown
        if term.coefficient is None:
            whole = self._whole(unknown.symbol.domain)
            return call(
                "lp.require", self._name(unknown.symbol), whole, *map(printer.key, unknown.keys)
            )
        value = printer.code(term.coefficient)
        if self._moves(term):
            value = function_of(printer.scope.space, value)
        columns = [self._columns(each, printer) for each in (unknown, term.second) if each]
        return call("row.add_curvature" if term.second else "row.add", space, *columns, value)


def _ends(part: Constraint) -> dict[str, Expr]:
    """The limits on left less right, or on the middle of a range."""
    if len(part.sides) == 2:
        return {{"<=": "upper", ">=": "lower", "==": "equals"}[part.sign]: ZERO}
    lower, upper = part.sides[::2] if part.sign == "<=" else part.sides[::-2]
    return {"lower": lower, "upper": upper}


def _less(end: Expr, constant: Expr) -> Expr:
    """`end - constant`, with what is added before what is taken away."""
    moved = algebra.subtract(end, constant)
    if not is_op(moved, "+"):
        return moved
    terms: Sequence[Expr] = moved.children
    return moved.rebuilt(
        sorted(terms, key=lambda t: is_op(t, "neg") or (isinstance(t, Const) and t.value < 0))
    )
