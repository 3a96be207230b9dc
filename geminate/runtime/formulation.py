"""What generated code hands to a solver: named blocks of numbers, and the terms between them.

From one period to the next, a domain or an array of positions that has not changed is the very
same object, so a solver can keep its pattern after a comparison by identity.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.domain import Domain
from geminate.runtime.sets import Codes

Floats = NDArray[np.float64]


@dataclass(slots=True)
class Block:
    """The columns of one `var` or the rows of one constraint.

    Bounds and `start` are numbers, or arrays that broadcast to `domain.shape`.
    """

    name: str
    domain: Domain
    lower: Any = -np.inf
    upper: Any = np.inf
    integer: bool = False
    start: Any = None
    strict_lower: bool = False
    strict_upper: bool = False


@dataclass(slots=True)
class Term:
    """Entries of a matrix. Entries for the same cell, here or in other terms, add up.

    `rows`, `columns` and `values` broadcast to `shape`; positions count within their block.
    """

    row_block: str
    rows: Codes
    column_block: str
    columns: Codes
    values: Any
    shape: tuple[int, ...]
    each_column_once: bool = False  # `columns`, before broadcasting, is a permutation of its block.
    constant: bool = True  # In a Jacobian: the values do not depend on the unknowns.


@dataclass(slots=True)
class Formulation:
    """An LP, MIP or QP: optimise `constant + costs . x + x' hessian x / 2`."""

    model: str
    module: str
    objective: str
    maximize: bool
    columns: list[Block] = field(default_factory=list)
    rows: list[Block] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    costs: list[Term] = field(default_factory=list)  # Their one row is the objective.
    hessian: list[Term] = field(default_factory=list)  # Both triangles; `row_block` is a `var`.
    constant: float = 0.0


@dataclass
class Equation:
    """A constraint of a nonlinear module, or its objective, at the unknowns as last assigned.

    It asks for `block.lower <= sides()[0] - sides()[1] <= block.upper`.
    """

    block: Block
    sides: Callable[[], tuple[Any, Any]]  # Each broadcasts to the block's shape.
    partials: Callable[[], list[Term]]  # Of left less right, by unknowns and by intermediates.
    reads: tuple[str, ...]  # The unknowns and intermediates that it names.
    perp: tuple[str, Codes] | None = None  # The `var` and, for each row, its element.


@dataclass
class Intermediate:
    """A step between the unknowns and the equations: a `let`, a procedure or an optimisation."""

    blocks: list[Block]  # What it writes. The pieces of a `let` share one block.
    update: Callable[[], None]
    partials: Callable[[], list[Term]] | None  # None: it has to be differenced numerically.
    reads: tuple[str, ...]


@dataclass
class System:
    """A square system or, with an objective, a nonlinear programme.

    Its functions raise FloatingPointError or ModelError where a value is undefined. A solver that
    cannot step around that lets the exception pass, with the unknowns still at that point.
    An unknown whose bounds are equal has been fixed by a scenario.
    """

    module: str
    unknowns: list[Block]
    intermediates: list[Intermediate]  # Each reads only unknowns and those before it.
    equations: list[Equation]
    assign: Callable[[str, Floats], None]  # Set a block's values, given flat.
    value: Callable[[str], Floats]  # A block's values, flat and not copied.
    objective: Equation | None = None
    maximize: bool = False


@dataclass(frozen=True)
class SolverSettings:
    solver: str = "highs"  # highs penalty cbc glpk
    options: Mapping[str, Any] = field(default_factory=dict)
    time_limit: float | None = None
    ranging: bool = False
    solution: Path | None = None  # An outside solver's answer, to be used in place of solving.


@dataclass(slots=True)
class Solution:
    """Flat arrays that run through the blocks in order, signed for the objective as written."""

    values: Floats
    objective: float = 0.0
    duals: Floats | None = None
    reduced_costs: Floats | None = None
    status: str = "optimal"
    iterations: int = 0
    # With `ranging`: "cost_lower", "cost_upper" by column; "rhs_lower", "rhs_upper" by row.
    ranges: Mapping[str, Floats] | None = None
