import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from programmes import INF, ZERO, domain, failure, programme, solve

from geminate.runtime.formulation import Block, Formulation, SolverSettings, Term
from geminate.runtime.linear import Optimiser, layout, pattern
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.pattern import Pattern


def random_term(rng, row, column, regular):
    """Columns in order, transposed or shuffled, perhaps repeated along one more axis."""
    columns = column.domain.positions
    if not regular:
        columns = rng.integers(column.domain.size, size=rng.integers(0, 9))
    elif rng.random() < 0.3:
        columns = columns.T
    elif rng.random() < 0.3:
        columns = rng.permutation(columns.ravel()).reshape(columns.shape)
    shape = list(np.shape(columns))
    if rng.random() < 0.5:
        axis = rng.integers(len(shape) + 1)
        shape.insert(axis, rng.integers(1, 4))
        columns = np.expand_dims(columns, axis) if axis else columns

    def part_of_shape():
        return [size if rng.random() < 0.8 else 1 for size in shape]

    rows = rng.integers(row.domain.size, size=part_of_shape())
    values = rng.integers(-3, 4, size=part_of_shape()) if rng.random() < 0.7 else 2.5
    return Term(row.name, rows, column.name, columns, values, tuple(shape), regular)


def added_one_by_one(terms, rows, columns):
    def starts(blocks):
        sizes = [block.domain.size for block in blocks]
        return {block.name: sum(sizes[:k]) for k, block in enumerate(blocks)}, sum(sizes)

    (first_row, height), (first_column, width) = starts(rows), starts(columns)
    table = np.zeros((height, width))
    for term in terms:
        parts = (
            np.broadcast_to(a, term.shape).flat for a in (term.rows, term.columns, term.values)
        )
        for i, j, value in zip(*parts, strict=True):
            table[first_row[term.row_block] + i, first_column[term.column_block] + j] += value
    return table


@pytest.mark.parametrize("small", [0, 8, 2000])
def test_every_layout_gives_the_sum_of_the_terms(small, monkeypatch):
    monkeypatch.setattr(layout, "SMALL", small)
    monkeypatch.setattr(pattern, "SMALL", small)
    for seed in range(150):
        rng = np.random.default_rng(seed)
        shapes = [rng.integers(1, 4, rng.integers(0, 4)).tolist() for _ in range(3)]
        columns = [Block(f"x{k}", domain(*shape)) for k, shape in enumerate(shapes)]
        rows = [Block(f"r{k}", domain(size)) for k, size in enumerate([2, 50, 900])]
        goal = [Block("goal", domain())]
        terms, costs = (
            [
                random_term(rng, rng.choice(own), rng.choice(columns), rng.random() < 0.85)
                for _ in range(rng.integers(7))
            ]
            for own in (rows, goal)
        )
        matrix = assemble(Formulation("m", "m", "goal", False, columns, rows, terms, costs))
        entries, table = matrix.entries, np.zeros(matrix.shape)
        table[entries.index, entries.columns()] = entries.value  # A repeated cell would be lost.
        assert (table == added_one_by_one(terms, rows, columns)).all()
        assert (matrix.cost == added_one_by_one(costs, goal, columns)[0]).all()
        assert entries.start.dtype == entries.index.dtype == np.int32


def pick(which, value=1.0):
    """Maximise the sum of x <= 9, with value * x[which] <= 4."""
    x, one = domain(2), domain()
    return Formulation(
        "m",
        "m",
        "goal",
        True,
        [Block("x", x, 0.0, 9.0)],
        [Block("cap", one, upper=4.0)],
        [Term("cap", ZERO, "x", np.array(which), value, ())],
        [Term("goal", ZERO, "x", x.positions, 1.0, (2,))],
    )


def test_pattern_is_kept_while_the_positions_are_the_same_objects():
    first = pick(0)
    kept = Pattern(first)
    second = replace(first, terms=[replace(first.terms[0], values=2.0)])
    assert kept.fits(second)
    before, after = assemble(first, kept), assemble(second, kept)
    assert before.entries.index is after.entries.index
    assert (before.entries.value, after.entries.value) == (1, 2)


def test_pattern_is_rebuilt_when_the_positions_change():
    optimiser, first = Optimiser(SolverSettings()), pick(0)
    assert optimiser.solve(first).values.tolist() == [4, 9]
    assert optimiser.solve(replace(first, terms=pick(1).terms)).values.tolist() == [9, 4]
    assert optimiser.solve(replace(first, terms=[])).values.tolist() == [9, 9]


def test_terms_that_cancel_leave_no_coefficient():
    formulation = pick(0)
    formulation.terms = [replace(formulation.terms[0], values=v) for v in (0.1, 0.2, -0.3)]
    assert assemble(formulation).entries.value.tolist() == [0]


@pytest.mark.parametrize(
    ("formulation", "message"),
    [
        (programme({"x": np.nan}), "the coefficient of x in goal is not a number"),
        (programme({"x": -INF}), "the coefficient of x in goal is -inf"),
        (
            programme({"x": 1e20}),
            "the coefficient of x in goal is 1e+20, which is too large for a solver",
        ),
        (pick(1, np.nan), "the coefficient of x[1] in cap is not a number"),
        (pick(1, INF), "the coefficient of x[1] in cap is inf"),
        (programme({"x": 1}, constant=np.nan), "the constant part of goal is not a number"),
        (programme({"x": 1}, x=(0, np.nan)), "the upper bound of x is not a number"),
        (programme({"x": 1}, {"r": (INF, {"x": 1}, INF)}), "the lower bound of r is inf"),
        (
            programme({"x": 1}, {"r": (2e20, {"x": 1}, INF)}),
            "the lower bound of r is 2e+20, which is too large for a solver",
        ),
        (
            programme({"x": 1, "y": 1}, hessian={("x", "y"): np.nan}),
            "the coefficient of x * y in goal is not a number",
        ),
        (
            programme({"x": 1, "y": 1}, x=(5, 3), y=(1, 0)),
            "`plan` is infeasible: the lower bound of x, 5, is above its upper bound, 3 "
            "(and 1 more like it)",
        ),
        (
            programme({"n": 1}, n=(0.2, 0.8), integer="n"),
            "`plan` is infeasible: n must be a whole number, and there is none from 0.2 to 0.8",
        ),
    ],
)
def test_bad_numbers_are_named(formulation, message):
    assert failure(formulation).message == message


def test_bounds_that_cross_only_by_rounding_are_equal():
    assert solve(programme({"x": 1}, x=(0.1 + 0.2, 0.3))).values == 0.3
    assert solve(programme({"n": -1}, n=(0, 0.3 / 0.1), integer="n")).values == 3


@pytest.mark.parametrize(("solver", "absent"), [("highs", "scipy"), ("penalty", "highspy")])
def test_a_solver_imports_only_what_it_needs(solver, absent):
    script = f"""
import sys
from geminate.runtime.domain import SCALAR
from geminate.runtime.formulation import Block, Formulation, SolverSettings
from geminate.runtime.linear import Optimiser
formulation = Formulation("m", "m", "goal", False, [Block("x", SCALAR, 2.0, 2.0)])
assert Optimiser(SolverSettings({solver!r})).solve(formulation).values == 2
assert {absent!r} not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)
