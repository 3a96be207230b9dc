"""What the statements of a module are written into: an optimisation, or a nonlinear system."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from geminate.runtime.context import Values, context
from geminate.runtime.domain import SCALAR, Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.formulation import Block, Equation, Intermediate, Term
from geminate.runtime.index import Key
from geminate.runtime.locate import Locator, locate
from geminate.runtime.program import Step
from geminate.runtime.quantity import Quantity
from geminate.runtime.sets import Codes
from geminate.runtime.space import Space

if TYPE_CHECKING:
    from geminate.runtime.solving import Solving

_ONLY_ELEMENT = np.zeros((), np.int32)


def once(statement: Step) -> Step:
    """Marks a statement of an optimisation whose entries are the same in every period."""
    statement.is_constant = True  # type: ignore[attr-defined]
    return statement


class Columns:
    """`lp["area"]`, or with labels `lp["area"][i, k]`: the unknowns that a term multiplies."""

    __slots__ = ("_located", "_strict", "block", "each_once", "positions")

    def __init__(self, block: Block, strict: bool, locator: Locator | None = None) -> None:
        self.block, self._strict = block, strict
        self.positions: Codes = _ONLY_ELEMENT if locator is None else locator.positions
        self.each_once = locator is None or locator.each_once
        self._located: dict[Any, Columns] = {}

    def __getitem__(self, key: Any) -> Columns:
        try:
            return self._located[key]
        except (KeyError, TypeError):
            locator = locate(self.block.domain, key)
        if locator.strays and self._strict:
            locator.require_inside(self.block.name)
        columns = Columns(self.block, self._strict, locator)
        if locator.is_lasting:
            self._located[key] = columns
        return columns


@dataclass(slots=True)
class Part:
    """What one or more statements have written."""

    columns: list[Block] = field(default_factory=list)
    rows: list[Block] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    costs: list[Term] = field(default_factory=list)
    hessian: list[Term] = field(default_factory=list)
    constant: float = 0.0
    named: dict[str, Columns] = field(default_factory=dict)


class Rows:
    """The rows of a constraint, or the objective's one, to which terms are added."""

    __slots__ = ("_name", "_part", "_space", "_terms")

    def __init__(self, name: str, space: Space, part: Part, terms: list[Term]) -> None:
        self._name, self._space, self._part, self._terms = name, space, part, terms

    def add(self, terms: Space, columns: Columns, coefficients: Values) -> None:
        if terms.size:
            rows = self._space.positions
            if terms is not self._space:
                rows = terms.carry(rows, self._space)
            self._terms.append(_term(self._name, rows, terms, columns, coefficients))

    def add_curvature(self, terms: Space, first: Columns, second: Columns, values: Values) -> None:
        """Second derivatives of a quadratic objective."""
        if terms.size:
            self._part.hessian.append(
                _term(first.block.name, first.positions, terms, second, values)
            )


def _term(name: str, rows: Codes, space: Space, columns: Columns, values: Values) -> Term:
    block = columns.block.name
    return Term(name, rows, block, columns.positions, values, space.shape, columns.each_once)


class _Module:
    """Names are those of the model that the statement belongs to; see `within`."""

    _strict = True

    def __init__(self, m: Any, module: str) -> None:
        self._m, self._prefix = m, m._prefix
        self.name: str = m._prefix + module
        self.columns: dict[str, Columns] = {}
        # For a block whose filter changes with time: its space, and the domain of its results.
        self.narrowed: dict[str, tuple[Space, Domain]] = {}
        self.part = Part()

    def within(self, m: Any) -> Self:
        inner = copy.copy(self)
        inner._m, inner._prefix = m, m._prefix
        return inner

    def __getitem__(self, name: str) -> Columns:
        return self.columns[self._prefix + name]

    def variable(
        self, name: str, domain: Space, within: Space | None = None, **details: Any
    ) -> None:
        """`details` are those of a `Block`: bounds, `integer`, `start`."""
        block = self._block(name, domain, within, **details)
        self.part.columns.append(self._register(block))

    def fix(self, name: str, labels: tuple[Key, ...], values: Values) -> None:
        block = self[name].block
        for side in ("lower", "upper"):
            bound = np.array(np.broadcast_to(getattr(block, side), block.domain.shape), dtype=float)
            if labels:
                Quantity(block.domain, bound, block.name)[labels] = values
            else:
                bound[...] = values
            setattr(block, side, bound)

    def _register(self, block: Block) -> Block:
        """Make it one that terms can name. The pieces of a `let` share the first one's block."""
        if block.name not in self.columns:
            self.columns[block.name] = self.part.named[block.name] = Columns(block, self._strict)
        return self.columns[block.name].block

    def _block(self, name: str, domain: Space, within: Space | None, **details: Any) -> Block:
        name = self._prefix + name
        if within is not None:
            self.narrowed[name] = domain, within.domain
        return Block(name, domain.domain, **details)


class Optimisation(_Module):
    def __init__(self, m: Any, module: str, objective: str, maximize: bool) -> None:
        super().__init__(m, module)
        self.objective_name, self.maximize = m._prefix + objective, maximize

    def objective(self, constant: Values = 0.0) -> Rows:
        self.part.constant = float(constant)
        return Rows(self.objective_name, self._m.scalar, self.part, self.part.costs)

    def constraint(
        self,
        name: str,
        domain: Space,
        within: Space | None = None,
        lower: Values = -np.inf,
        upper: Values = np.inf,
        equals: Values = None,
    ) -> Rows:
        if equals is not None:
            lower = upper = equals
        name, part = self._prefix + name, self.part
        if within is not None:
            self.narrowed[name] = domain, within.domain
        part.rows.append(Block(name, domain.domain, lower, upper))
        return Rows(name, domain, part, part.terms)

    def require(self, name: str, domain: Space, *labels: Key) -> None:
        """A `let` that is substituted still has to be read within its domain."""
        locate(domain.domain, labels).require_inside(self._prefix + name)

    def written(self) -> tuple[list[Block], list[Term]]:
        return self.part.rows, [*self.part.terms, *self.part.costs, *self.part.hessian]

    def solve(self, *statements: Step) -> None:
        self._m._moment.store.solving.optimise(self, self._m, statements)


class Derivatives:
    """The partial derivatives of an equation or an intermediate."""

    def __init__(self, prefix: str, name: str, space: Space, rows: Codes) -> None:
        self._prefix, self._name, self._space, self._rows = prefix, name, space, rows
        self.terms: list[tuple[Term, Callable[[], Values] | None]] = []
        self.reads: dict[str, None] = {}

    def add(self, terms: Space, columns: Columns, slope: Values | Callable[..., Values]) -> None:
        """A slope that depends on the unknowns comes as a function of the indices."""
        self.reads[columns.block.name] = None
        if terms.size:
            term = _term(self._name, terms.carry(self._rows, self._space), terms, columns, slope)
            term.constant = not callable(slope)
            self.terms.append((term, partial(slope, *terms) if callable(slope) else None))

    @contextmanager
    def where_defined(self) -> Iterator[None]:
        """In a branch that the unknowns choose, a label that does not exist has no slope."""
        outer, context.mask = context.mask, np.False_
        try:
            with suppress(ModelError, FloatingPointError):
                yield
        finally:
            context.mask = outer

    def jumps_with(self, *names: str) -> None:
        """It also reads these, in a condition or a step function, which has no slope."""
        self.reads |= dict.fromkeys(self._prefix + name for name in names)

    def evaluate(self) -> list[Term]:
        # A slope may be infinite where the value is not, as that of sqrt(x) at 0.
        context.in_slope = True
        try:
            for term, slope in self.terms:
                if slope is not None:
                    term.values = slope()
        finally:
            context.in_slope = False
        return [term for term, _ in self.terms]


class SystemBuilder(_Module):
    _strict = False  # A slope in a branch not taken may lie outside the domain; values may not.

    def __init__(self, m: Any, module: str) -> None:
        super().__init__(m, module)
        self.equations: list[Equation] = []
        self.intermediates: list[Intermediate] = []
        self.objectives: list[tuple[Equation, bool]] = []
        self.differentiated: list[tuple[Equation | Intermediate, Derivatives]] = []
        self._solving: Solving = m._moment.store.solving

    def equation(
        self,
        name: str,
        domain: Space,
        sides: Callable[..., tuple[Values, Values]],
        perp: Columns | None = None,
        within: Space | None = None,
        **bounds: Values,
    ) -> Derivatives:
        """Left less right is 0, or lies within `lower` and `upper` if either is given."""
        block = self._block(name, domain, within, **(bounds or {"lower": 0.0, "upper": 0.0}))
        equation, derivatives = self._equation(block, domain, sides)
        if perp is not None:
            if perp.positions.min(initial=0) < 0:
                raise ModelError(f"`perp` names an element outside `{perp.block.name}`")
            equation.perp = perp.block.name, np.broadcast_to(perp.positions, domain.shape)
        self.equations.append(equation)
        return derivatives

    def objective(self, name: str, value: Callable[[], Values], maximize: bool) -> Derivatives:
        block = Block(self._prefix + name, SCALAR)
        equation, derivatives = self._equation(block, self._m.scalar, lambda: (value(), 0.0))
        self.objectives.append((equation, maximize))
        return derivatives

    def let(
        self, name: str, domain: Space, step: Step, labels: tuple[Key, ...] = ()
    ) -> Derivatives:
        """A `let` between the unknowns and the equations; with `labels`, one piece of it."""
        name = self._prefix + name
        if labels:
            whole = self._m._read(name.removeprefix(self._prefix)).domain
            rows = locate(whole, labels).positions
        else:
            whole, rows = domain.domain, domain.positions
        block = self._register(Block(name, whole))
        derivatives = Derivatives(self._prefix, name, domain, rows)
        partials = self._solving.noting(derivatives.evaluate)
        self.intermediates.append(Intermediate([block], self._update(step), partials, ()))
        self.differentiated.append((self.intermediates[-1], derivatives))
        return derivatives

    def rerun(self, step: Step, reads: Sequence[str], writes: Mapping[str, Space]) -> None:
        """A step with no symbolic derivative, such as a procedure or an optimisation."""
        blocks = [
            self._register(Block(self._prefix + name, space.domain))
            for name, space in writes.items()
        ]
        named = tuple(self._prefix + name for name in reads)
        self.intermediates.append(Intermediate(blocks, self._update(step), None, named))

    def written(self) -> tuple[list[Block], list[Term]]:
        terms = [term for _, owner in self.differentiated for term, _ in owner.terms]
        return [equation.block for equation in self.equations], terms

    def solve(self, *statements: Step) -> None:
        self._solving.solve_system(self, self._m, statements)

    def _equation(
        self, block: Block, space: Space, sides: Callable[..., Any]
    ) -> tuple[Equation, Derivatives]:
        derivatives = Derivatives(self._prefix, block.name, space, space.positions)
        evaluate = partial(sides, *space) if space else lambda: (0.0, 0.0)
        noting = self._solving.noting
        equation = Equation(block, noting(evaluate), noting(derivatives.evaluate), ())
        self.differentiated.append((equation, derivatives))
        return equation, derivatives

    def _update(self, step: Step) -> Callable[[], None]:
        m, has_run = self._m, False

        def update() -> None:
            nonlocal has_run
            outer, context.repeating = context.repeating, has_run or context.repeating
            try:
                m._moment.store.loop_steps = 0
                step(m)
                has_run = True
            finally:
                context.repeating = outer

        return self._solving.noting(update)
