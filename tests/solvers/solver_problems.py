"""Matrices for the solvers' tests: by hand, at random, and a farm plan over the years."""

from dataclasses import replace

import numpy as np

from geminate.runtime.domain import Domain
from geminate.runtime.formulation import Block
from geminate.runtime.linear.matrix import Matrix, Sparse
from geminate.runtime.sets import Labels

INF = np.inf
KINDS = ("lp", "degenerate", "qp", "flat", "infeasible", "unbounded")


def sparse(array):
    columns, rows = np.nonzero(array.T)
    start = np.searchsorted(columns, np.arange(array.shape[1] + 1))
    return Sparse(start.astype(np.int32), rows.astype(np.int32), array[rows, columns])


def matrix_of(cost, entries, row_lower=-INF, row_upper=INF, lower=0, upper=INF, **more):
    """Columns are x[1], x[2]... and rows are row[1], row[2]..."""
    entries = np.array(entries, float).reshape(-1, len(cost))
    m, n = entries.shape

    def block(name, size, integer=False):
        return [Block(name, Domain([Labels(name, list(range(1, size + 1)))]), integer=integer)]

    def full(value, size):
        return np.broadcast_to(value, size).astype(float)

    if more.get("hessian") is not None:
        more["hessian"] = sparse(np.array(more["hessian"], float))
    if "integer" in more:
        more["integer"] = np.array(more["integer"], bool)
    return Matrix(
        **{"model": "farm", "module": "plan", "objective": "gain", "maximize": False}
        | {"constant": 0.0, "columns": block("x", n, "integer" in more), "rows": block("row", m)}
        | {"cost": full(cost, n), "lower": full(lower, n), "upper": full(upper, n)}
        | {"row_lower": full(row_lower, m), "row_upper": full(row_upper, m)}
        | {"entries": sparse(entries)}
        | more
    )


def wyndor(**changes):
    """Hillier and Lieberman's example: 36 at (2, 6), with duals (0, 1.5, 1)."""
    given = {"cost": [3, 5], "entries": [[1, 0], [0, 2], [3, 2]], "row_upper": [4, 12, 18]}
    return matrix_of(**given | {"maximize": True} | changes)


def solved_by_highs(matrix, **options):
    from geminate.runtime.linear.highs import load

    highs = load(matrix)
    for name, value in options.items():
        assert highs.setOptionValue(name, value).name == "kOk"
    highs.run()
    return highs


def violation(matrix, x):
    activity = matrix.activity(x)
    gaps = matrix.lower - x, x - matrix.upper, matrix.row_lower - activity
    return np.concatenate((*gaps, activity - matrix.row_upper)).max()


def random_problem(seed, kind, size=30):
    """A matrix built around a known answer, and its optimal objective if it has one."""
    rng = np.random.default_rng(seed)
    m, n = rng.integers(max(2, size // 10), size, 2)
    degenerate = kind == "degenerate" or rng.random() < 0.2
    entries = rng.integers(-3, 4, (m, n)).astype(float) if degenerate else rng.normal(size=(m, n))
    entries *= rng.random((m, n)) < rng.uniform(2, 8) / min(m, n)
    if degenerate:
        entries[-1] = entries[0] + entries[m // 2]
    x = rng.integers(0, 4, n).astype(float) if degenerate else rng.normal(size=n) * 10
    sides = np.concatenate((entries @ x, x))

    # Each constraint binds from below (-1), not at all (0) or from above (1).
    binding = rng.choice([-1, 0, 1], m + n, p=[0.4, 0.1, 0.5] if degenerate else [0.3, 0.5, 0.2])
    y = binding * rng.uniform(0.1, 5, m + n) * (rng.random(m + n) < (0.5 if degenerate else 1))
    slack = np.where(rng.random((2, m + n)) < 0.5, INF, rng.uniform(0.1, 20, (2, m + n)))
    equal = (binding != 0) & (rng.random(m + n) < 0.15)
    lower = sides - np.where((binding < 0) | equal, 0, slack[0])
    upper = sides + np.where((binding > 0) | equal, 0, slack[1])

    hessian = np.zeros((n, n))
    if kind == "flat":
        hessian = np.diag(10 ** rng.uniform(-9, -4, n) * (rng.random(n) < 0.7))
    elif kind == "qp" or (kind in ("infeasible", "unbounded") and rng.random() < 0.3):
        factor = rng.integers(-2, 3, (rng.integers(1, n + 1), n)) * (rng.random(n) < 0.7)
        hessian = factor.T.astype(float) @ factor
    cost = -(hessian @ x + y[:m] @ entries + y[m:])
    best = cost @ x + x @ hessian @ x / 2

    if kind == "infeasible":  # A new row asks for more than a sum of others allows.
        chosen = rng.choice(m, min(m, 4), replace=False)
        upper[chosen] = sides[chosen]
        entries = np.vstack((entries, entries[chosen].sum(0)))
        lower = np.insert(lower, m, sides[chosen].sum() + 10 ** rng.uniform(-3, 1))
        upper, m, best = np.insert(upper, m, INF), m + 1, None
    if kind == "unbounded":  # Nothing stops a direction in which the cost falls.
        direction = rng.integers(-2, 3, n) * (rng.random(n) < 0.3).astype(float)
        direction[0] = 1
        hessian[direction != 0] = hessian[:, direction != 0] = 0
        change = np.concatenate((entries @ direction, direction))
        upper[change > 0], lower[change < 0] = INF, -INF
        cost[0] -= cost @ direction + 10 ** rng.uniform(-2, 1)
        best = None

    sign, constant = rng.choice([-1.0, 1.0]), rng.normal()
    matrix = matrix_of(
        *(sign * cost, entries, lower[:m], upper[:m], lower[m:], upper[m:]),
        hessian=sign * hessian if hessian.any() else None,
        maximize=bool(sign < 0),
        constant=constant,
    )
    return matrix, None if best is None else sign * best + constant


def in_other_units(matrix, seed, low=-3, high=5):
    """The same problem, with each row and column multiplied by 10^low to 10^high."""
    rng = np.random.default_rng(seed)
    by_row, by_column = (10 ** rng.uniform(low, high, size) for size in matrix.shape)

    def rescaled(part, factors):
        return replace(part, value=part.value * factors[part.index] / by_column[part.columns()])

    return replace(
        matrix,
        cost=matrix.cost / by_column,
        lower=matrix.lower * by_column,
        upper=matrix.upper * by_column,
        row_lower=matrix.row_lower * by_row,
        row_upper=matrix.row_upper * by_row,
        entries=rescaled(matrix.entries, by_row),
        hessian=matrix.hessian and rescaled(matrix.hessian, 1 / by_column),
    )


def with_stand_ins(matrix, seed):
    """The same optimum, with 1e9 for no bound and a dear column that could bend each row."""
    rng, (m, n) = np.random.default_rng(seed), matrix.shape
    entries, hessian = np.hstack((np.zeros((m, n)), np.eye(m))), np.zeros((n + m, n + m))
    for array, part in ((entries, matrix.entries), (hessian, matrix.hessian)):
        if part is not None:
            array[part.index, part.columns()] = part.value
    upper = np.minimum(matrix.upper, rng.choice([1e9, INF], n))
    return matrix_of(
        np.append(matrix.cost, matrix.sense * 10 ** rng.uniform(4, 9, m)),
        *(entries, matrix.row_lower, matrix.row_upper),
        *(np.append(matrix.lower, np.zeros(m)), np.append(upper, np.full(m, INF))),
        hessian=hessian if hessian.any() else None,
        maximize=matrix.maximize,
        constant=matrix.constant,
    )


class Farm:
    """A recursive plan of crops, herds, feed and trade: each year's limits follow the last plan.

    Crops differ in area by a factor of up to 10^spread.
    """

    def __init__(self, seed, crops=11, spread=0):
        self._uniform = u = np.random.default_rng(seed).uniform
        intensity = np.array([1.0, 1.3, 1.6])
        sizes = 10 ** u(-spread / 2, spread / 2, (crops, 1))
        self.area, self.herd = u(20, 60, (crops, 3)) * sizes, u(20, 50, 6) * sizes.mean()
        self._area, self._herd = self.area, self.herd
        self._yields = u(2, 5, (crops, 1)) * intensity
        self._price = u(450, 550, crops) / self._yields[:, 0]
        self._cost = u(130, 170, (crops, 3)) * intensity**1.8
        self._output, self._worth, self._upkeep = u(1, 2, 6), u(250, 350, 6), u(50, 100, 6)
        self._content, self._need = u(0.5, 1.5, (3, 5)), u(1.5, 2.5, (3, 6))
        self._work, self._herd_work = u(0.5, 2, (4, 3 * crops)), u(0.5, 1, (4, 6))
        self._use = np.stack([np.ones(3 * crops), (u(0.5, 1.5, (crops, 1)) * intensity).ravel()])
        self._food = u(0.3, 0.9, crops) * (self._yields * self.area).sum(1)

    def follow(self, x):
        self.area, self.herd = x[: self.area.size].reshape(-1, 3), x[self.area.size :][:6]

    def next_year(self):
        u, crops, eye = self._uniform, len(self.area), np.eye
        sown, first = self.area.sum(1), self._area.ravel()
        growth, workforce = sown / self._area.sum(1), u(0.95, 1.05)
        price = self._price * u(0.85, 1.15, crops) / np.sqrt(growth)
        yields = self._yields * (u(0.85, 1.15, crops) * growth**-0.05)[:, None]
        costs = {
            "area": self._cost.ravel() * workforce,
            "herd": self._upkeep,
            "feed": np.zeros(30),
            "sell": -price,
            "buy": 1.3 * price,
            "deliver": -self._worth * np.sqrt(self._herd / self.herd),
            "hire": np.full(4, 15.0),
        }
        by_crop = np.kron(eye(crops), np.ones(3))
        harvest = {"area": by_crop * yields.ravel(), "feed": -np.kron(eye(crops, 5), np.ones(6))}
        diet = {"feed": np.kron(self._content, eye(6))}
        labour = {"area": self._work, "herd": self._herd_work, "hire": -eye(4)}
        rows = [
            (harvest | {"buy": eye(crops), "sell": -eye(crops)}, self._food * workforce, INF),
            ({"herd": np.diag(self._output * u(0.9, 1.1, 6)), "deliver": -eye(6)}, 0, INF),
            (diet | {"herd": -np.vstack([np.diag(need) for need in self._need])}, 0, INF),
            (labour, -INF, 0.9 * workforce * self._work @ first),
            ({"area": self._use}, -INF, 1.02 * self._use @ first),
            ({"area": by_crop}, 0.9 * sown, INF),
            ({"area": by_crop}, -INF, 1.1 * sown),
            ({"area": np.tile(eye(3), crops)}, -INF, 1.1 * self.area.sum(0) + 5),
            ({"herd": eye(6)}, 0.92 * self.herd, INF),
            ({"herd": eye(6)}, -INF, 1.08 * self.herd),
        ]
        entries, lower, upper = [], [], []
        for terms, low, high in rows:
            m = len(next(iter(terms.values())))
            entries.append([terms.get(name, np.zeros((m, len(c)))) for name, c in costs.items()])
            lower += list(np.broadcast_to(low, m))
            upper += list(np.broadcast_to(high, m))
        return matrix_of(np.concatenate(list(costs.values())), np.block(entries), lower, upper)
