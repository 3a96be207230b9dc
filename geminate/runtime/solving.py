"""Handing a module to its solver, and the answer back to the model."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from geminate.runtime.answers import Layout
from geminate.runtime.context import NotBatchableError, Values, context
from geminate.runtime.formulation import Block, Formulation, Solution, SolverSettings, System
from geminate.runtime.modules import Optimisation, Part, SystemBuilder
from geminate.runtime.profiling import Profiler
from geminate.runtime.program import Step
from geminate.runtime.quantity import values_of

if TYPE_CHECKING:
    from geminate.runtime.moments import Moment

T = TypeVar("T")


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
        self._layouts: dict[tuple[str, str], Layout] = {}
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
        columns = self._layout((lp.name, "columns"), lp, problem.columns)
        columns.write(moment, solution.values)
        rows = self._layout((lp.name, "rows"), lp, problem.rows)
        _report(moment, lp.objective_name, columns, rows, solution)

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
            columns = Layout(system.unknowns, builder.narrowed)
            rows = Layout([equation.block for equation in system.equations], builder.narrowed)
            _report(moment, system.objective.block.name, columns, rows, solution)

    def _examine(self, solver: Any, system: System, moment: Moment) -> None:
        steps = system.intermediates
        if system.objective is not None or any(step.partials is None for step in steps):
            return
        solver.examine(system)
        self.last_evaluated = None
        # What follows must not take the start for a solution.
        for block in (*system.unknowns, *(block for step in steps for block in step.blocks)):
            moment.forget(moment.store.slots[block.name])

    def _layout(self, key: tuple[str, str], lp: Optimisation, blocks: Sequence[Block]) -> Layout:
        if key not in self._layouts or not self._layouts[key].fits(blocks):
            self._layouts[key] = Layout(blocks, lp.narrowed)
        return self._layouts[key]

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

    layouts = {block.name: Layout([block], builder.narrowed) for block in builder.part.columns}

    def assign(name: str, values: Values) -> None:
        layouts[name].write(moment, np.array(values, dtype=float))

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
    objective: str,
    columns: Layout,
    rows: Layout,
    solution: Solution,
) -> None:
    moment.write(moment.store.slots[objective], np.float64(solution.objective))
    outputs: Mapping[str, Values] = {
        "dual": solution.duals,
        "reduced_cost": solution.reduced_costs,
        **(solution.ranges or {}),
    }
    for output, values in outputs.items():
        layout = columns if output.startswith(("cost", "reduced")) else rows
        layout.defer(moment, f".{output}", values)
