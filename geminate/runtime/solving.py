"""Handing a module to its solver, and the answer back to the model."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from geminate.runtime.context import NotBatchableError, Values, context
from geminate.runtime.formulation import Block, Formulation, Solution, SolverSettings, System
from geminate.runtime.modules import Optimisation, Part, SystemBuilder
from geminate.runtime.profiling import Profiler
from geminate.runtime.program import Step
from geminate.runtime.quantity import Partial, Quantity, blank, values_of

if TYPE_CHECKING:
    from geminate.runtime.moments import Moment

T = TypeVar("T")

_LEFT_OUT = "does not exist in this period: the filter of its domain leaves it out"


@dataclass(frozen=True)
class SolveLog:
    module: str
    time: float | None
    status: str
    iterations: int


class Formulated(Exception):  # noqa: N818 - it carries a result, not a fault
    """Stops a run at the solve that was asked for."""

    def __init__(self, formulation: Formulation | None) -> None:
        self.formulation = formulation


class Solving:
    def __init__(self, settings: SolverSettings, profiler: Profiler | None) -> None:
        self._settings = replace(settings, solution=None)
        self._with_solution = settings
        self._profiler = profiler
        self._solvers: dict[str, Any] = {}
        self._constant_parts: dict[tuple[str, Step], Part] = {}
        self.log: dict[tuple[str, int], SolveLog] = {}
        self.solution_for: tuple[str, int] | None = None
        self.stop_at: Callable[[str, int], bool] | None = None
        self.last_evaluated: Callable[[], Any] | None = None

    def noting(self, evaluate: Callable[[], T]) -> Callable[[], T]:
        """Remember what a system last evaluated, so that a fault in it can be traced."""

        def noted() -> T:
            self.last_evaluated = evaluate
            result = evaluate()
            self.last_evaluated = None
            return result

        return noted

    def optimise(self, lp: Optimisation, m: Any, statements: Sequence[Step]) -> None:
        moment: Moment = m._moment
        _require_single_run()
        problem = Formulation(moment.store.program.name, lp.name, lp.objective_name, lp.maximize)
        for statement in statements:
            part = self._part(lp, m, statement)
            problem.columns += part.columns
            problem.rows += part.rows
            problem.terms += part.terms
            problem.costs += part.costs
            problem.hessian += part.hessian
            problem.constant += part.constant
        if self.stop_at is not None and self.stop_at(lp.name, moment.period):
            raise Formulated(problem)
        from geminate.runtime.linear import Optimiser

        if self.solution_for == (lp.name, moment.period):
            solver = Optimiser(self._with_solution)
        elif (solver := self._solvers.get(lp.name)) is None:  # type: ignore[assignment]
            solver = self._solvers[lp.name] = Optimiser(self._settings)
        solution = self._solve(solver, problem, lp.name, moment)
        _spread(moment, lp, problem.columns, "", solution.values)
        _report(moment, lp, lp.objective_name, problem.columns, problem.rows, solution)

    def solve_system(self, builder: SystemBuilder, m: Any, statements: Sequence[Step]) -> None:
        moment: Moment = m._moment
        _require_single_run()
        from geminate.runtime.nonlinear import NonlinearSolver

        if builder.name not in self._solvers:
            self._solvers[builder.name] = NonlinearSolver(self._settings)
        solver = self._solvers[builder.name]
        with moment.store.solving_for(builder.columns):
            for statement in statements:
                self._call(statement, m, builder)
            system = _system(builder, moment)
            if self.stop_at is not None and self.stop_at(builder.name, moment.period):
                self._examine(solver, system, moment)
                raise Formulated(None)
            solution = self._solve(solver, system, builder.name, moment)
        self.last_evaluated = None
        if system.objective is not None:
            rows = [equation.block for equation in system.equations]
            _report(moment, builder, system.objective.block.name, system.unknowns, rows, solution)

    def _examine(self, solver: Any, system: System, moment: Moment) -> None:
        steps = system.intermediates
        if system.objective is not None or any(step.partials is None for step in steps):
            return
        solver.examine(system)
        self.last_evaluated = None
        # What follows must not take the start for a solution.
        for block in (*system.unknowns, *(block for step in steps for block in step.blocks)):
            moment.forget(moment.store.slots[block.name])

    def _part(self, lp: Optimisation, m: Any, statement: Step) -> Part:
        part = self._constant_parts.get((lp.name, statement))
        if part is not None:
            lp.columns |= part.named
            return part
        part = lp.part = Part()
        self._call(statement, m, lp)
        if hasattr(statement, "is_constant"):
            self._constant_parts[lp.name, statement] = part
        return part

    def _call(self, statement: Step, m: Any, module: Optimisation | SystemBuilder) -> None:
        if self._profiler is None:
            statement(m, module)
        else:
            self._profiler.measure(statement, m, module)

    def _solve(self, solver: Any, problem: Any, name: str, moment: Moment) -> Solution:
        if isinstance(problem, System):
            solution: Solution = solver.solve(problem)
        else:
            with np.errstate(all="ignore"):  # A solver answers for its own arithmetic.
                solution = solver.solve(problem)
        time = None if moment.store.timeline.is_static else float(moment.time)
        self.log[name, moment.period] = SolveLog(name, time, solution.status, solution.iterations)
        return solution


def _require_single_run() -> None:
    if context.runs:
        raise NotBatchableError("a model with a solve runs one case at a time")


def _system(builder: SystemBuilder, moment: Moment) -> System:
    slots = moment.store.slots
    for step, derivatives in builder.differentiated:
        step.reads = tuple(derivatives.reads)

    def assign(name: str, values: Values) -> None:
        _spread(moment, builder, [builder.columns[name].block], "", np.array(values, dtype=float))

    def value(name: str) -> Values:
        held = moment.read(slots[name])
        if name in builder.narrowed:
            return np.ravel(held[builder.narrowed[name][0].indices])
        return np.ravel(values_of(held))

    system = System(
        builder.name,
        builder.part.columns,
        builder.intermediates,
        builder.equations,
        assign,
        value,
    )
    if builder.objectives:
        system.objective, system.maximize = builder.objectives[0]
    return system


def _report(
    moment: Moment,
    module: Optimisation | SystemBuilder,
    objective: str,
    columns: Sequence[Block],
    rows: Sequence[Block],
    solution: Solution,
) -> None:
    moment.write(moment.store.slots[objective], np.float64(solution.objective))
    outputs: Mapping[str, Values] = {
        "dual": solution.duals,
        "reduced_cost": solution.reduced_costs,
        **(solution.ranges or {}),
    }
    for output, values in outputs.items():
        blocks = columns if output.startswith(("cost", "reduced")) else rows
        if values is not None:
            _spread(moment, module, blocks, f".{output}", values)
        else:
            for block in blocks:
                moment.forget(moment.store.slots[f"{block.name}.{output}"])


def _spread(
    moment: Moment,
    module: Optimisation | SystemBuilder,
    blocks: Sequence[Block],
    suffix: str,
    values: Values,
) -> None:
    """Cut a solver's flat array into the quantities of the blocks."""
    slots, models, start = moment.store.slots, moment.models, 0
    for block in blocks:
        domain, name = block.domain, block.name + suffix
        own = values[start : start + domain.size]
        start += domain.size
        held: Any
        if not domain.axes:
            held = own[0]
        elif block.name not in module.narrowed:
            held = Quantity(
                domain, own if len(domain.axes) == 1 else own.reshape(domain.shape), name
            )
        else:
            space, whole = module.narrowed[block.name]
            held = Partial(whole, blank(whole), _LEFT_OUT)
            held.name, held[space.indices] = name, own.reshape(domain.shape)
        slot = slots[name]
        models[slot.prefix].__dict__[slot.attribute] = held
