"""Grouping variables, constraints and objectives into the solves of their modules."""

from __future__ import annotations

from geminate.dsl import tree
from geminate.dsl.diagnostics import Findings
from geminate.dsl.ir import references
from geminate.dsl.model import (
    Constraint,
    Defines,
    Model,
    Objective,
    Solve,
    Statement,
    Variable,
)
from geminate.dsl.modules import is_fix, part_rank


def is_part(statement: Statement) -> bool:
    return is_fix(statement) or isinstance(statement, Variable | Constraint | Objective)


def group_solves(
    model: Model, headings: dict[tuple[str, str], tree.Module], findings: Findings
) -> None:
    solves: dict[tuple[str, str], Solve] = {}
    for part in model.statements:
        if is_part(part) and isinstance(part, Defines):
            symbol = part.symbol
            key = symbol.prefix if symbol.solved_in is None else symbol.solved_in, symbol.module
            if key not in solves:
                node = headings.get(key) or tree.Module(
                    tree.Name(key[1], span=symbol.span), (), span=symbol.span
                )
                solves[key] = Solve(node, key[0], part.section, key[1], [])
            solves[key].parts.append(part)
    # Each comes after its last part, so that a module's file reads from the parts to the whole.
    last = {solve.parts[-1]: solve for solve in solves.values()}
    model.statements = [s for part in model.statements for s in (part, last.get(part)) if s]
    for solve in solves.values():
        solve.parts.sort(key=part_rank)
        if not any(isinstance(part, Variable) for part in solve.parts):
            stands_alone = (solve.prefix, solve.name) not in headings
            findings.error(
                solve.parts[0].node.span,
                "this stands outside any module that has a `var`"
                if stands_alone
                else f"the module `{solve.name}` has no `var`",
                "put it in one module with its unknowns; to verify values, use `check`",
            )
        elif solve.objective:
            _verify_optimisation(solve, findings)
        else:
            _verify_system(solve, findings)
    _verify_duals(model, findings)


def _verify_optimisation(solve: Solve, findings: Findings) -> None:
    for part in solve.parts:
        span = part.node.span
        if isinstance(part, Objective) and part is not solve.objective:
            hint = "weigh them in one objective, or choose one with a switch"
            findings.error(span, f"the module `{solve.name}` already has an objective", hint)
        elif isinstance(part, Constraint) and part.perp:
            hint = "take out either the objective or `perp`"
            findings.error(span, "`perp` is for a system, but this module has an objective", hint)
        elif (
            isinstance(part, Variable)
            and {"<", ">"} & set(part.bounds)
            and part.symbol.solved_in is None  # A freed parameter keeps the bounds it had.
        ):
            hint = "write `>=` or `<=`, with a small margin if the bound itself must be avoided"
            findings.error(span, "in an optimisation, a bound cannot be strict", hint)


def _verify_system(solve: Solve, findings: Findings) -> None:
    no_objective = f"the module `{solve.name}` has no objective"
    constraints = [part for part in solve.parts if isinstance(part, Constraint)]
    if not constraints:
        hint = "add equations or an objective; a computed quantity is a `let`, an input a `param`"
        findings.error(solve.parts[0].node.span, f"{no_objective} and no equation", hint)
    unknowns = set(solve.writes)
    for part in solve.parts:
        span = part.node.span
        if isinstance(part, Variable) and part.is_integer and constraints:
            hint = "add `minimize` or `maximize`"
            findings.error(span, f"{no_objective}, so it cannot have integers", hint)
        elif isinstance(part, Constraint) and part.perp is None and part.sign != "==":
            hint = "add `minimize` or `maximize`; or pair it with a variable: `a >= b perp x`"
            findings.error(span, f"{no_objective}, so this must be an equation", hint)
        elif isinstance(part, Constraint) and part.perp and part.perp.symbol not in unknowns:
            message = f"`{part.perp.symbol.own_name}` is not an unknown of this module"
            findings.error(part.perp.span, message, "declare it here")


def _verify_duals(model: Model, findings: Findings) -> None:
    integer = {s for s in model.solves if any(getattr(p, "is_integer", False) for p in s.parts)}
    home = {symbol: solve for solve in model.solves for symbol in solve.writes}
    reads = [
        r
        for s in model.statements
        if not isinstance(s, Solve)
        for r in references(*s.expressions())
    ]
    asked = [(r.symbol, r.span) for r in reads]
    asked += [
        (i.symbol, v.span) for report in model.reports for v, items in report.views for i in items
    ]
    for symbol, span in asked:
        solve = home.get(symbol.written_as)
        if solve is None or symbol.kind not in ("constraint", "reduced_cost"):
            continue
        if solve.objective is None:
            message = f"the module `{solve.name}` has no objective, so it has no duals"
            findings.error(span, message, "in a system, a price is a `var` with `perp`")
        elif solve in integer:
            message = f"the module `{solve.name}` has integers, so it has no duals"
            hint = "solve it again in a second module, with the integers as data"
            findings.error(span, message, hint)
