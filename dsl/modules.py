"""What each module is, and the forms or derivatives that its solver needs."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from geminate.dsl.dependencies import Dependencies, Need
from geminate.dsl.derivatives import Differentiation
from geminate.dsl.diagnostics import Diagnostic, Findings
from geminate.dsl.graph import ordered
from geminate.dsl.ir import Expr, Ref, is_op, references
from geminate.dsl.linear_forms import Degree, Substitution, difference
from geminate.dsl.model import (
    Assign,
    Blank,
    Constraint,
    Delay,
    Form,
    Objective,
    Solve,
    Statement,
    Symbol,
    Variable,
)

_LINEARISE = "bound a new `var` from both sides, or choose with a `binary` one"


def analyse_optimisation(solve: Solve, dependencies: Dependencies, findings: Findings) -> None:
    """Classify it. It then waits for what its `let`s need, instead of for them."""
    lets = _lets_within(solve, dependencies)
    substitution = Substitution(solve, lets, dependencies)
    for step in (*solve.parts, *lets):
        _refuse_unknowns(step, partial(substitution.depends, reader=step), findings)
    formulas = {part: formula for part in solve.parts if (formula := _formula(part)) is not None}
    found = {part: substitution.degree(formula, part) for part, formula in formulas.items()}
    allowed = {Objective: Degree.QUADRATIC, Constraint: Degree.LINEAR}
    beyond = [found[part] for part in found if found[part][0] > allowed[type(part)]]
    integers = [part for part in solve.parts if isinstance(part, Variable) and part.is_integer]
    curved = [(degree, term) for degree, term in found.values() if degree > Degree.LINEAR]
    for degree, term in curved:
        span = term.span if term.span.end else solve.node.span
        if degree == Degree.KINKED:
            findings.error(span, "this has a kink or a jump in the module's unknowns", _LINEARISE)
        elif integers:
            message = f"this is not linear, but `{integers[0].symbol.own_name}` is an integer"
            hint = "only a linear module may have integers: linearise it, or drop `integer`"
            findings.error(span, message, hint)
    solve.kind = "NLP" if beyond else "QP" if curved else "MIP" if integers else "LP"
    if solve.kind == "NLP":
        if all(degree == Degree.QUADRATIC and is_op(term, "*") for degree, term in beyond):
            message = "this product of unknowns makes the module an NLP, with a local optimum only"
            hint = "if an LP was meant, make one factor a `param` or a lag"
            findings.doubts.append(Diagnostic(beyond[0][1].span, message, hint, "warning"))
        differentiate(solve, list(lets), dependencies, findings)
    elif not findings.errors:
        for part, formula in formulas.items():
            solve.forms[part] = substitution.form(part, formula, found[part][0] == Degree.QUADRATIC)
    absorb(solve, lets, dependencies)


def _formula(part: Statement) -> Expr | None:
    if isinstance(part, Constraint):
        return difference(part)
    return part.value if isinstance(part, Objective | Assign) and not is_fix(part) else None


def is_fix(part: Statement) -> bool:
    return isinstance(part, Assign) and part.role == "fix"


def is_plain_let(step: Statement) -> bool:
    return isinstance(step, Assign) and not isinstance(step, Delay)


def _lets_within(solve: Solve, dependencies: Dependencies) -> list[Assign]:
    """Those that the module reads and that read its unknowns, each after the ones it reads."""

    def lets(step: Statement) -> list[Statement]:
        needs = dependencies.needs[step].items()
        return [source for source, need in needs if need and is_plain_let(source)]

    variables = {symbol for symbol in solve.writes if symbol.kind == "var"}
    within: dict[Statement, None] = {}
    for let in ordered(lets(solve), lets):
        assert isinstance(let, Assign)
        reads_variable = any(not e.symbols.isdisjoint(variables) for e in let.expressions())
        if reads_variable or any(source in within for source in lets(let)):
            within[let] = None
    return [let for let in within if isinstance(let, Assign)]


def absorb(solve: Solve, steps: Sequence[Statement], dependencies: Dependencies) -> None:
    own = {solve, *steps}
    needs = dependencies.needs[solve]
    for step in steps:
        dependencies.reads[solve] += dependencies.reads[step]
        for source, need in dependencies.needs[step].items():
            needs[source] = max(need, needs.get(source, need))
    dependencies.needs[solve] = {
        source: need for source, need in needs.items() if source not in own
    }
    written = set(solve.writes)
    for reference in dependencies.reads[solve] if solve.objective else ():
        symbol = reference.symbol
        is_result = symbol.kind != "var" and symbol.written_as in written
        if is_result and reference.time is None:
            dependencies.needs[solve][solve] = Need.CERTAIN


def merge_systems(systems: Sequence[Solve]) -> Solve:
    """Systems that need each other's unknowns are solved as one."""
    main = min(systems, key=lambda system: system.prefix.count("."))
    main.merged = [system for system in systems if system is not main]
    main.parts = main.parts + [part for system in main.merged for part in system.parts]
    main.parts.sort(key=part_rank)
    return main


def part_rank(part: Statement) -> int:
    return 0 if isinstance(part, Variable) else 1 if isinstance(part, Assign) else 2


def host(solve: Solve) -> None:
    """Move a solve up to the model from which all its statements can be reached."""
    prefixes = [step.prefix for step in (solve, *solve.parts, *solve.inner)]
    common = os.path.commonprefix(prefixes).rpartition(".")[0]
    prefix = common + "." * bool(common)
    solve.name, solve.prefix = (solve.prefix + solve.name).removeprefix(prefix), prefix


def differentiate(
    solve: Solve, inner: list[Statement], dependencies: Dependencies, findings: Findings
) -> None:
    """The partial derivatives of each equation, and of each step between it and the unknowns."""
    solve.inner = inner
    members = {
        solve,
        *solve.merged,
        *inner,
        *(s for step in inner for s in getattr(step, "inner", ())),
    }
    written = {symbol for step in members for symbol in step.writes}
    all_reads = (r for step in members for r in dependencies.reads[step])
    solve.unknowns = written | {r.symbol for r in all_reads if r.symbol.written_as in written}
    read_by_others: dict[Symbol, None] = {}
    reads_of: dict[Statement, list[Symbol]] = {}
    for step in (*inner, *solve.parts):
        by_unknowns = Differentiation(solve.unknowns, _unknown_test(step, members, dependencies))
        formula = _formula(step) if not isinstance(step, Delay) else None
        if (
            isinstance(step, Blank)
            or formula is not None
            or isinstance(step, Variable)
            or is_fix(step)
        ):
            _refuse_unknowns(step, by_unknowns.depends, findings)
        for part in step.parts if isinstance(step, Solve) else ():
            _refuse_changing_shape(part, by_unknowns.depends, findings)
        if formula is None:
            reads = dependencies.reads.get(step, [])
            own = all_writes(step)
            named = [s for s in by_unknowns.unknowns_in(*reads) if s.written_as not in own]
        else:
            terms = by_unknowns.terms(formula)
            named = by_unknowns.unknowns_in(formula)
            sloped = {term.unknown.symbol for term in terms}
            solve.forms[step] = Form(terms, None, tuple(s for s in named if s not in sloped))
        reads_of[step] = named
        read_by_others |= dict.fromkeys(named)
    for step in inner:
        if step not in solve.forms:
            own = all_writes(step)
            results = [s for s in read_by_others if s.written_as in own]
            solve.reruns[step] = reads_of[step], results


def all_writes(step: Statement) -> set[Symbol]:
    return {symbol for each in (step, *getattr(step, "inner", ())) for symbol in each.writes}


def _unknown_test(
    step: Statement, members: set[Statement], dependencies: Dependencies
) -> Callable[[Ref], bool]:
    """A piece that is computed outside the system is data, though its quantity is not."""

    def is_unknown(reference: Ref) -> bool:
        if not reference.symbol.in_pieces:
            return True
        sources = [source for source, _ in dependencies.sources(reference, step)]
        waits_for = dependencies.needs.get(step, sources)
        return any(source in members and source in waits_for for source in sources)

    return is_unknown


def _refuse_changing_shape(
    part: Statement, depends: Callable[[Expr], bool], findings: Findings
) -> None:
    """Of an optimisation inside a system."""
    if isinstance(part, Variable | Constraint) and any(map(depends, part.domain)):
        hint = "keep all its elements, and use `if ... then ... else` in a bound"
        findings.error(part.node.span, "a domain cannot depend on a system's unknowns", hint)


def _refuse_unknowns(step: Statement, depends: Callable[[Expr], bool], findings: Findings) -> None:
    """The shape and the bounds of a problem have to be known before it is solved."""
    places: list[tuple[Iterable[Expr], str, str]] = [
        (getattr(step, "domain", ()), "a domain", "use `if ... then ... else` in the formula")
    ]
    if isinstance(step, Variable):
        places.append((step.bounds.values(), "a bound", "write it as a constraint"))
        places.append((filter(None, [step.start]), "a start value", "use a parameter or a lag"))
    elif isinstance(step, Constraint) and len(step.sides) > 2:
        places.append((step.sides[::2], "the end of a range", "write two constraints"))
    elif isinstance(step, Assign) and is_fix(step):
        places.append(([step.value], "a fixed value", "use a parameter or a lag"))
    for expressions, what, hint in places:
        if (expr := next(filter(depends, expressions), None)) is not None:
            span = next((r.span for r in references(expr) if depends(r)), step.node.span)
            findings.error(span, f"{what} cannot depend on the module's unknowns", hint)
