"""The floor of the LP workloads: hand-vectorised NumPy passed straight to HiGHS."""

from dataclasses import dataclass

import highspy
import numpy as np

from benchmarks.matrices import workloads as w

INF = np.inf


@dataclass
class Lp:
    """min cost x subject to A x >= rhs, with A in CSC form.

    `columns` and `rows` list blocks of names as (symbol, {index letter: codes}).
    """

    cost: np.ndarray
    free: bool  # all columns free, or else all non-negative
    rhs: np.ndarray
    start: np.ndarray
    index: np.ndarray
    value: np.ndarray
    columns: list
    rows: list


def dense_lp(d):
    cells = d.n * d.n
    cell = np.arange(cells, dtype=np.int32)
    index = np.empty((2, cells, 2), np.int32)
    index[:, :, 0], index[:, :, 1] = cell, cell + cells
    value = np.ones((2, cells, 2))
    value[1, :, 0] = -1
    codes = dict(zip("ij", np.indices((d.n, d.n), np.int32).reshape(2, -1), strict=False))
    return Lp(
        cost=np.repeat([2.0, 1.0], cells),
        free=True,
        rhs=np.concatenate([np.repeat(d.rhs, d.n), np.zeros(cells)]),
        start=np.arange(0, 4 * cells + 1, 2, dtype=np.int32),
        index=index.ravel(),
        value=value.ravel(),
        columns=[("x", codes), ("y", codes)],
        rows=[("gap", codes), ("total", codes)],
    )


def join(left, right, keys):
    """Positions of all pairs with equal key; `right` is sorted, keys < `keys`."""
    count = np.bincount(right, minlength=keys)
    first, matches = count.cumsum() - count, count[left]
    at_left = np.repeat(np.arange(len(left)), matches)
    shift = first[left] - (matches.cumsum() - matches)
    return at_left, np.arange(len(at_left)) + shift[at_left]


def sparse_lp(d):
    # Join the two small sets first, so that the large one is expanded once.
    a, b = join(d.jkl[:, 1] * 20 + d.jkl[:, 2], d.klm[:, 0] * 20 + d.klm[:, 1], 400)
    j, k, el = d.jkl[a].T
    m, cost = d.klm[b, 2], d.cost[b]
    a, b = join(d.ijk[:, 1] * 20 + d.ijk[:, 2], j * 20 + k, 400)
    i = d.ijk[a, 0]
    used = np.bincount(i, minlength=d.n) > 0
    return Lp(
        cost=cost[b],
        free=False,
        rhs=np.ones(used.sum()),
        start=np.arange(len(i) + 1, dtype=np.int32),
        index=(used.cumsum(dtype=np.int32) - 1)[i],
        value=np.ones(len(i)),
        columns=[("x", {"i": i, "j": j[b], "k": k[b], "l": el[b], "m": m[b]})],
        rows=[("cover", {"i": np.flatnonzero(used)})],
    )


def quiet_highs():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    return highs


def pass_arrays(highs, cost, lower, upper, row_lower, row_upper, start, index, value):
    """Minimise; the matrix is CSC. This overload takes NumPy buffers whole."""
    colwise, minimise, continuous = 1, 1, np.zeros(len(cost), np.int32)
    status = highs.passModel(
        len(cost), len(row_lower), len(value), colwise, minimise, 0.0,
        cost, lower, upper, row_lower, row_upper, start, index, value, continuous,
    )  # fmt: skip
    assert status == highspy.HighsStatus.kOk


def load(workload, d):
    lp, highs = {"dense": dense_lp, "sparse": sparse_lp}[workload](d), quiet_highs()
    n, m = len(lp.cost), len(lp.rhs)
    lower, upper = np.full(n, -INF if lp.free else 0.0), np.full(n, INF)
    row_upper = np.full(m, INF)
    pass_arrays(highs, lp.cost, lower, upper, lp.rhs, row_upper, lp.start, lp.index, lp.value)
    return highs


def blocks(*shapes):
    """Number consecutive blocks of the given shapes; the total comes last."""
    first = 0
    for shape in shapes:
        size = int(np.prod(shape))
        yield np.arange(first, first + size, dtype=np.int32).reshape(shape)
        first += size
    yield first


def recursive(d):
    """Passes the model anew each period and sets the last basis, the fastest way measured."""
    C, T, A = w.CROPS, w.TECHS, w.ANIMALS
    area, herd, feed, sell, buy, deliver, hire, n = blocks(
        (C, T), A, (w.FEEDS, A), C, C, A, w.SEASONS
    )
    (crop, product, diet, labour, resource,
     area_max, area_min, tech_max, herd_max, herd_min, m) = blocks(
        C, A, (w.NUTRIENTS, A), w.SEASONS, w.RESOURCES, C, C, T, A, A
    )  # fmt: skip
    terms = [  # (row, column, value); the first two change each period
        (crop[:, None], area, d.yield0), (product, herd, d.output0),
        (crop, sell, -1), (crop, buy, 1), (crop[: w.FEEDS, None], feed, -1),
        (product, deliver, -1),
        (diet[:, None], feed, d.content[:, :, None]), (diet, herd, -d.need),
        (labour[:, None, None], area, d.work), (labour[:, None], herd, d.herd_work),
        (labour, hire, -1), (resource[:, None, None], area, d.use),
        (area_max[:, None], area, 1), (area_min[:, None], area, 1), (tech_max, area, 1),
        (herd_max, herd, 1), (herd_min, herd, 1),
    ]  # fmt: skip
    row, col, value = np.hstack([np.reshape(np.broadcast_arrays(*t), (3, -1)) for t in terms])
    order = np.lexsort((row, col))
    slots = np.argsort(order)[: C * T + A]  # where the changing entries lie in CSC
    index, col, value = row[order].astype(np.int32), col[order].astype(np.int32), value[order]
    start = np.searchsorted(col, np.arange(n + 1)).astype(np.int32)

    cost, lower, upper = np.zeros(n), np.zeros(n), np.full(n, INF)
    row_lower, row_upper = np.full(m, -INF), np.full(m, INF)
    cost[herd], cost[hire] = d.upkeep, d.wage
    row_lower[product], row_lower[diet], row_upper[resource] = 0, 0, d.endowment

    highs, last, total = quiet_highs(), (d.area0, d.herd0), 0.0
    for t in range(d.periods):
        p = w.period(d, t, *last)
        value[slots] = np.concatenate([p.yields.ravel(), p.output])
        cost[area], cost[sell] = p.cost, -p.price
        cost[buy], cost[deliver] = p.import_price, -p.worth
        row_lower[crop], row_upper[labour], row_upper[tech_max] = p.food, p.labour, p.tech_max
        row_upper[area_max], row_lower[area_min] = p.area_max, p.area_min
        row_upper[herd_max], row_lower[herd_min] = p.herd_max, p.herd_min
        basis = highs.getBasis() if t else None
        pass_arrays(highs, cost, lower, upper, row_lower, row_upper, start, index, value)
        if basis is not None:
            highs.setBasis(basis)
        highs.run()
        assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        x = np.array(highs.getSolution().col_value)
        last = x[area], x[herd]
        total += highs.getObjectiveValue()
    return total
