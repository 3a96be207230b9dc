"""The order of work. Ties go by the order of the text, so the same spec gives the same code."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from geminate.dsl import modules
from geminate.dsl.dependencies import Dependencies
from geminate.dsl.diagnostics import Findings
from geminate.dsl.graph import components, ordered
from geminate.dsl.grouping import is_part
from geminate.dsl.ir import references
from geminate.dsl.model import Assign, Blank, Check, Feed, Input, Model, Solve, Statement, Symbol
from geminate.dsl.timing import Phase, Timing, mark_possible_infinities, open_changing_domains


def schedule(model: Model, findings: Findings) -> None:
    if findings.errors:  # Cycles are worth telling along with the other faults.
        _untangle_formulas(Dependencies(model, _steps(model), findings))
        return
    phases = Timing(model, _steps(model), findings).phase
    open_changing_domains(model, findings)
    mark_possible_infinities(model)
    dependencies = Dependencies(model, _steps(model), findings)
    _untangle_formulas(dependencies)
    findings.raise_errors()
    for solve in model.solves:
        if solve.objective is not None:
            modules.analyse_optimisation(solve, dependencies, findings)
    order = _with_early_checks(_order(model, dependencies, findings), dependencies)
    for solve in model.solves:
        modules.host(solve)
    plan = model.schedule
    lists = {Phase.BIND: plan.bind, Phase.ONCE: plan.once, Phase.PERIOD: plan.period}
    written_in = {symbol: phase for step, phase in phases.items() for symbol in step.writes}
    for step in order:  # One that opens a changing domain has been added since.
        lists[phases[step] if step in phases else written_in[step.writes[0]]].append(step)
    plan.advance = sorted(
        filter(_moves_on, model.statements), key=lambda s: not isinstance(s, Blank)
    )
    _plan_earlier_values(model, order)


def _steps(model: Model) -> list[Statement]:
    """The statements that run by themselves, to give the values of the present period."""
    return [s for s in model.statements if not (is_part(s) or _moves_on(s) or _is_init(s))]


def _moves_on(statement: Statement) -> bool:
    return isinstance(statement, Feed) or getattr(statement, "role", "") in ("next", "d/dt")


def _is_init(statement: Statement) -> bool:
    return isinstance(statement, Assign) and statement.role == "init"


def _untangle_formulas(dependencies: Dependencies) -> None:
    dependencies.untangle([step for step in dependencies.needs if not isinstance(step, Solve)])


def _order(model: Model, dependencies: Dependencies, findings: Findings) -> list[Statement]:
    needs = dependencies.needs
    _stand_in(dependencies, {let: solve for solve in model.solves for let in solve.inner})
    absorbed = {let for solve in model.solves for let in solve.inner}
    order: list[Statement] = []
    for tangle in components([step for step in needs if step not in absorbed], needs.__getitem__):
        tangle.sort(key=dependencies.position.__getitem__)
        systems = [step for step in tangle if isinstance(step, Solve) and step.objective is None]
        inner = dependencies.untangle([step for step in tangle if step not in systems])
        if not systems:
            order += inner
            continue
        system = modules.merge_systems(systems)
        model.statements = [s for s in model.statements if s not in system.merged]
        modules.differentiate(system, inner, dependencies, findings)
        order.append(system)
        _stand_in(dependencies, {step: system for step in tangle if step is not system}, Check)
    return order


def _stand_in(
    dependencies: Dependencies, solves: dict[Statement, Solve], waiting: type = Statement
) -> None:
    """Whoever waits for a step that runs inside a solve now waits for that solve."""
    for step, needs in dependencies.needs.items() if solves else ():
        if isinstance(step, waiting) and step not in solves:
            dependencies.needs[step] = {
                solves.get(source, source): n for source, n in needs.items()
            }


def _with_early_checks(order: Sequence[Statement], dependencies: Dependencies) -> list[Statement]:
    """A check runs as soon as it can, so that it speaks before the fault that it guards against."""
    place = {step: k for k, step in enumerate(order)}

    def rank(step: Statement) -> tuple[int, bool]:
        if not isinstance(step, Check):
            return place[step], False
        return max((place[need] for need in dependencies.needs[step]), default=-1), True

    return sorted(order, key=rank)


def _plan_earlier_values(model: Model, order: Sequence[Statement]) -> None:
    inits: dict[Symbol, list[Statement]] = defaultdict(list)
    formulas: dict[Symbol, list[Statement]] = defaultdict(list)
    for init in filter(_is_init, model.statements):
        inits[init.writes[0]].append(init)
    for step in (each for top in order for each in _with_inner(top)):
        if modules.is_plain_let(step) or (isinstance(step, Input) and step.is_live):
            formulas[step.writes[0]].append(step)
    for reference in references(*(e for s in model.statements for e in s.expressions())):
        symbol = reference.symbol
        if reference.time is not None and symbol.kind != "param":
            symbol.written_as.lagged = True

    def steps_for(symbol: Symbol) -> list[Statement]:
        return inits.get(symbol) or formulas.get(symbol, [])

    def has_a_past(symbol: Symbol) -> bool:
        if symbol.kind == "param":
            return symbol in formulas
        is_quantity = symbol.kind in ("let", "var", "state", "objective") and symbol.base is None
        return is_quantity and (symbol.varies or symbol.lagged or symbol in inits)

    def reads(symbol: Symbol) -> list[Symbol]:
        found = references(*(e for step in steps_for(symbol) for e in step.expressions()))
        return [reference.symbol for reference in found if has_a_past(reference.symbol)]

    needed = set(ordered([s for s in model.symbols.values() if s.lagged and has_a_past(s)], reads))
    model.schedule.earlier = {s: steps_for(s) for s in model.symbols.values() if s in needed}


def _with_inner(step: Statement) -> list[Statement]:
    return [step, *(each for inner in getattr(step, "inner", ()) for each in _with_inner(inner))]
