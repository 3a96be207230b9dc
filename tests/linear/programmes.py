"""Small formulations from dense arrays, and the outside programs that read their MPS files."""

import re
import shutil
import subprocess

import highspy
import numpy as np
import pytest

from geminate.runtime.domain import Domain
from geminate.runtime.errors import GeminateError
from geminate.runtime.formulation import Block, Formulation, SolverSettings, Term
from geminate.runtime.linear import Optimiser
from geminate.runtime.sets import Labels

INF = np.inf
ZERO = np.zeros((), np.int32)


def domain(*axes):
    """Each axis is a list of labels, or a count."""
    return Domain([Labels("s", range(a) if isinstance(a, int) else a) for a in axes])


def programme(cost, rows=(), *, maximize=False, constant=0.0, hessian=(), integer="", **bounds):
    """Scalar variables from `cost` {name: number}; `rows` {name: (lower, {name: number}, upper)}.

    `hessian` is {(name, name): entry}, one triangle. Keywords give bounds; the default is >= 0.
    """

    def term(row, column, value):
        return Term(row, ZERO, column, ZERO, value, (), each_column_once=True)

    rows, hessian = dict(rows), dict(hessian)
    hessian |= {(b, a): value for (a, b), value in hessian.items()}
    return Formulation(
        "demo",
        "plan",
        "goal",
        maximize,
        [Block(x, domain(), *bounds.get(x, (0.0, INF)), x in integer.split()) for x in cost],
        [Block(name, domain(), lower, upper) for name, (lower, _, upper) in rows.items()],
        [term(name, x, value) for name, row in rows.items() for x, value in row[1].items()],
        [term("goal", x, value) for x, value in cost.items()],
        [term(a, b, value) for (a, b), value in hessian.items()],
        constant,
    )


def textbook(last=18.0):
    """Its optimum is 36 at (2, 6), with duals (0, 1.5, 1)."""
    rows = {"a": (-INF, {"x": 1}, 4), "b": (-INF, {"y": 2}, 12)}
    return programme({"x": 3, "y": 5}, rows | {"c": (-INF, {"x": 3, "y": 2}, last)}, maximize=True)


def dense(cost, matrix, row_lower, row_upper, lower, upper, hessian=None, **facts):
    """One block of columns, x, and one of rows, r."""
    r, x = (domain(size) for size in np.shape(matrix))
    i, j, k = r.positions[:, None], x.positions, x.positions[:, None]
    return Formulation(
        "demo",
        "plan",
        "goal",
        facts.pop("maximize", False),
        [Block("x", x, lower, upper, **facts)],
        [Block("r", r, row_lower, row_upper)],
        [Term("r", i, "x", j, matrix, np.shape(matrix), each_column_once=True)],
        [Term("goal", ZERO, "x", j, cost, x.shape, each_column_once=True)],
        [] if hessian is None else [Term("x", k, "x", j, hessian, hessian.shape)],
    )


def random_programme(seed):
    """A feasible and bounded LP or MIP with every kind of row and bound."""
    rng = np.random.default_rng(seed)
    names = [f"x{k}" for k in range(rng.integers(1, 8))]
    integer = [x for x in names if seed % 2 and rng.random() < 0.5]
    point = {x: float(rng.integers(-4, 5)) for x in names}

    def around(value):
        lower, upper = value - rng.uniform(0, 3), value + rng.uniform(0, 3)
        kinds = [(lower, upper), (lower, INF), (-INF, upper), (value, value), (-INF, INF)]
        return kinds[rng.integers(5)]

    rows = {f"box_{x}": (point[x] - 6.5, {x: 1}, point[x] + 7.25) for x in names}
    for k in range(rng.integers(0, 6)):
        row = {x: rng.integers(-20, 21) / 4 for x in names if rng.random() < 0.6}
        lower, upper = around(sum(value * point[x] for x, value in row.items()))
        rows[f"r{k}"] = lower, row, upper
    bounds = {x: around(point[x]) for x in names if point[x] < 0 or rng.random() < 0.7}
    return programme(
        {x: rng.normal() * (rng.random() < 0.8) for x in names},
        rows,
        maximize=bool(rng.integers(2)),
        constant=rng.normal() * rng.integers(2),
        integer=" ".join(integer),
        **bounds,
    )


def solve(formulation, **settings):
    return Optimiser(SolverSettings(**settings)).solve(formulation)


def failure(formulation, **settings):
    with pytest.raises(GeminateError) as caught:
        solve(formulation, **settings)
    return caught.value


def optimum_by(reader, path, fixed=False):
    """The objective value that another program finds for an MPS file."""
    if reader == "highs":
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        assert highs.readModel(str(path)) != highspy.HighsStatus.kError
        highs.run()
        assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return highs.getObjectiveValue()
    if not shutil.which(reader):
        pytest.skip(f"{reader} is not installed")
    answer = path.with_suffix(".sol")
    answer.unlink(missing_ok=True)
    if reader == "cbc":
        command, found = [path, "solve", "solu", answer], r"Optimal - objective value (\S+)"
    else:
        command = ["--mps" if fixed else "--freemps", path, "-w", answer]
        found = r"\ns (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)"
    log = subprocess.run([reader, *command], capture_output=True, check=True).stdout
    assert reader != "cbc" or b"read with 0 errors" in log
    return float(re.search(found, answer.read_text(errors="replace"))[1])
