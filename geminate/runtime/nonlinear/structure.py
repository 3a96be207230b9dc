"""Which equation determines which unknown, and in what order they can be solved."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import csgraph, csr_array

from geminate.runtime.nonlinear.complementarity import reachable_bounds
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.stage import Stage
from geminate.runtime.sets import Codes


class Structure:
    """The pattern of a system, with a largest matching of its rows to its columns."""

    def __init__(self, jacobian: Jacobian, partner: Codes) -> None:
        model = jacobian.model
        self._equations, self._unknowns = model.equations.size, model.unknowns.size
        self._inner = np.arange(model.inner.size)
        self._live_rows = np.ones(jacobian.shape[0], bool)
        self._live_columns = np.concatenate([model.free, np.ones(model.inner.size, bool)])
        paired = np.flatnonzero(partner >= 0)
        lower, upper = reachable_bounds(model, partner[paired])
        fixed = ~model.free[partner[paired]]
        switching = paired[(np.isfinite(lower) | np.isfinite(upper)) & ~fixed]
        self.partner = np.full(len(partner), -1)  # Only where the condition is not an equality.
        self.partner[switching] = partner[switching]

        kept = jacobian.present
        if not model.free.all():
            kept = kept & self._live_columns[jacobian.columns]
        rows = [jacobian.rows[kept], self._equations + self._inner, switching]
        columns = [jacobian.columns[kept], self._unknowns + self._inner, partner[switching]]
        constant = [jacobian.constant[kept], self._inner >= 0, switching < 0]
        self._rows = np.concatenate(rows)
        self._columns = np.concatenate(columns)
        self._constant = np.concatenate(constant)
        self._shape = jacobian.shape
        self._drop_surplus(paired[fixed])
        pattern = _graph(self._rows, self._columns, self._shape)
        self._row_of = csgraph.maximum_bipartite_matching(pattern, perm_type="row").astype(np.intp)

        self.rows = np.flatnonzero(self._live_rows[: self._equations])
        self.columns = np.flatnonzero(model.free)
        matched = np.count_nonzero(self._row_of >= 0) - model.inner.size
        self.is_sound = matched == len(self.rows) == len(self.columns)

    def _drop_surplus(self, optional: Codes) -> None:
        """Drop `perp` rows of fixed unknowns, except those that a freed parameter needs."""
        surplus = self._live_rows.sum() - self._live_columns.sum()
        if not optional.size or surplus <= 0:
            return
        if surplus < len(optional):
            optional = self._least_needed(optional)[:surplus]
        self._live_rows[optional] = False
        kept = self._live_rows[self._rows]
        self._rows, self._columns = self._rows[kept], self._columns[kept]
        self._constant = self._constant[kept]

    def _least_needed(self, optional: Codes) -> Codes:
        costs = _graph(self._rows, self._columns, self._shape)[:, self._live_columns]
        costs.data = np.repeat(
            1.0 + np.isin(np.arange(self._shape[0]), optional), np.diff(costs.indptr)
        )
        try:
            needed, _ = csgraph.min_weight_full_bipartite_matching(costs)
        except ValueError:  # No choice helps, as the diagnosis will show.
            return optional
        return np.setdiff1d(optional, needed)

    def overdetermined(self) -> tuple[Codes, Codes]:
        """The Dulmage-Mendelsohn part with more equations than unknowns: its rows and columns."""
        spare = self._live_rows.copy()
        spare[self._row_of[self._row_of >= 0]] = False
        return self._named(*_alternate(self._rows, self._columns, self._row_of, spare))

    def underdetermined(self) -> tuple[Codes, Codes]:
        """The Dulmage-Mendelsohn part with more unknowns than equations: its rows and columns."""
        matched = np.flatnonzero(self._row_of >= 0)
        column_of = np.full(self._shape[0], -1)
        column_of[self._row_of[matched]] = matched
        spare = self._live_columns & (self._row_of < 0)
        columns, rows = _alternate(self._columns, self._rows, column_of, spare)
        return self._named(rows, columns)

    def _named(self, rows: Codes, columns: Codes) -> tuple[Codes, Codes]:
        return rows[rows < self._equations], columns[columns < self._unknowns]

    @cached_property
    def whole(self) -> Stage:
        return Stage(self.rows, self.columns, self._inner, self.partner)

    @cached_property
    def stages(self) -> list[Stage]:
        """The block-triangular order. Blocks that do not wait for each other share a stage."""
        return list(self._stages())

    def _stages(self) -> Iterator[Stage]:
        # A node is a row with its matched column. An intermediate is always computed from its
        # formula, so its row is tied to the node that holds its column.
        size = self._shape[0]
        inner_rows = self._equations + self._inner
        needs = self._row_of[self._columns]
        tails = np.concatenate([self._rows, self._row_of[self._unknowns + self._inner]])
        graph = _graph(tails, np.concatenate([needs, inner_rows]), (size, size))
        count, block = csgraph.connected_components(graph, connection="strong")

        user, used = block[self._rows], block[needs]
        across = user != used
        solves = np.bincount(block[self.rows], minlength=count) > 0
        linear = solves.copy()
        linear[user[~across & ~self._constant]] = False
        linear[block[np.flatnonzero(self.partner >= 0)]] = False
        user, used = user[across], used[across]
        # Linear blocks that are linked linearly make one linear solve.
        joined = linear[user] & linear[used] & self._constant[across]
        level = _levels(count, user, used, solves[used] & ~joined)
        group: Codes = np.arange(count)
        joined &= level[user] == level[used]
        if joined.any():
            links = _graph(user[joined], used[joined], (count, count))
            _, group = csgraph.connected_components(links, directed=False)

        inner = self._inner[solves[block[inner_rows]]]
        blocks = block[self.rows], block[self._row_of[self.columns]], block[self._equations + inner]
        levels = np.flatnonzero(np.bincount(level[solves]))
        parts = [_split(level[some], levels) for some in blocks]
        for rows, columns, within in zip(*parts, strict=True):
            groups = group[blocks[0][rows]], group[blocks[1][columns]]
            yield Stage(self.rows[rows], self.columns[columns], inner[within], self.partner, groups)


def _graph(tails: Codes, heads: Codes, shape: tuple[int, int]) -> csr_array:
    """Each edge once. Sorting packed keys is several times faster than SciPy's conversion."""
    shift = shape[1].bit_length()
    kind: Any = np.int32 if shape[0] << shift < 1 << 31 else np.int64
    keys = tails.astype(kind) << shift | heads.astype(kind)
    keys.sort()
    distinct = np.ones(len(keys), bool)
    np.not_equal(keys[1:], keys[:-1], out=distinct[1:])
    keys = keys[distinct]
    starts = keys.searchsorted(np.arange(shape[0] + 1, dtype=kind) << shift).astype(np.int32)
    ends = (keys & (1 << shift) - 1).astype(np.int32, copy=False)
    return csr_array((np.ones(len(keys)), ends, starts), shape=shape)


def _split(keys: Codes, distinct: Codes) -> list[Codes]:
    """For each distinct key, the positions that hold it."""
    order = np.argsort(keys, kind="stable")
    starts = keys[order].searchsorted(distinct).tolist()
    return [order[start:stop] for start, stop in pairwise([*starts, len(keys)])]


def _levels(count: int, user: Codes, used: Codes, waits: Codes) -> Codes:
    """For each block, the most waits on any path of blocks that it uses."""
    order = np.argsort(used, kind="stable")
    user, waits = user[order], waits[order]
    starts = np.searchsorted(used[order], np.arange(count + 1))
    pending = np.bincount(user, minlength=count)
    level = np.zeros(count, int)
    ready = np.flatnonzero(pending == 0)
    while ready.size:
        lengths = starts[ready + 1] - starts[ready]
        edges = np.repeat(starts[ready + 1] - lengths.cumsum(), lengths) + np.arange(lengths.sum())
        users = user[edges]
        np.maximum.at(level, users, np.repeat(level[ready], lengths) + waits[edges])
        np.subtract.at(pending, users, 1)
        ready = np.unique(users[pending[users] == 0])
    return level


def _alternate(near: Codes, far: Codes, match: Codes, spare: Codes) -> tuple[Codes, Codes]:
    """What alternating paths reach from the unmatched nodes of the near side, on each side."""
    root, origins = len(spare), np.flatnonzero(spare)
    onward = match[far] >= 0
    tails = np.concatenate([near[onward], np.full(len(origins), root)])
    heads = np.concatenate([match[far[onward]], origins])
    graph = _graph(tails, heads, (root + 1, root + 1))
    reached = np.sort(csgraph.breadth_first_order(graph, root, return_predecessors=False)[1:])
    return reached, np.unique(far[np.isin(near, reached)])
