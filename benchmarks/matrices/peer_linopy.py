"""linopy, with its sparse expressions and its persistent solver."""

import highspy  # noqa: F401  (linopy would import it inside the timed region)
import linopy
import pandas as pd
import xarray as xr

linopy.options["semantics"] = "v1"


def dense(d, m):
    i, j = pd.RangeIndex(d.n, name="i"), pd.RangeIndex(d.n, name="j")
    x, y = m.add_variables(coords=[i, j], name="x"), m.add_variables(coords=[i, j], name="y")
    m.add_constraints(x - y >= xr.DataArray(d.rhs, coords=[i]), name="gap")
    m.add_constraints(x + y >= 0, name="total")
    m.add_objective(2 * x.sum() + y.sum())
    return m


def sparse(d, m):
    klm = pd.DataFrame(d.klm, columns=list("klm")).assign(cost=d.cost)
    jklm = pd.DataFrame(d.jkl, columns=list("jkl")).merge(klm)
    tuples = pd.DataFrame(d.ijk, columns=list("ijk")).merge(jklm).rename_axis("tuple")
    x = m.add_variables(lower=0, coords=[tuples.index], name="x")
    m.add_constraints(x.to_linexpr().groupby(tuples["i"]).sum() >= 1, name="cover")
    m.add_objective((x * tuples["cost"]).sum())
    return m


def network(d, m):
    product, plant, market, week = (
        pd.Index(getattr(d, name), name=name) for name in ("product", "plant", "market", "week")
    )
    lane = pd.RangeIndex(len(d.lane), name="lane")
    source = xr.DataArray(plant[d.lane[:, 0]], coords=[lane], name="plant")
    sink = xr.DataArray(market[d.lane[:, 1]], coords=[lane], name="market")
    rate = xr.DataArray(d.rate, coords=[product, plant])
    able, shipped = rate > 0, xr.DataArray(d.rate[:, d.lane[:, 0]] > 0, coords=[product, lane])

    def variable(name, axis, mask=None):
        return m.add_variables(lower=0, coords=[product, axis, week], name=name, mask=mask)

    make, keep = variable("make", plant, able).fillna(0), variable("keep", plant, able)
    ship, short = variable("ship", lane, shipped).fillna(0), variable("short", market)
    leaving = ship.groupby(source).sum().reindex(plant=plant).fillna(0)
    arriving = ship.groupby(sink).sum().reindex(market=market).fillna(0)
    change = keep.fillna(0) - keep.shift(week=1).fillna(0)
    m.add_constraints(change - make + leaving == 0, name="balance", mask=able)
    m.add_constraints(arriving + short >= xr.DataArray(d.demand, coords=[product, market, week]))
    hours = xr.DataArray(d.hours, coords=[plant])
    m.add_constraints((make / rate.where(able, 1)).sum("product") <= hours, name="capacity")
    freight = xr.DataArray(d.freight, coords=[lane])
    m.add_objective((ship * freight).sum() + 0.1 * keep.fillna(0).sum() + 50 * short.sum())
    return m


def build(workload, d, csr):
    models = {"dense": dense, "sparse": sparse, "network": network}
    return models[workload](d, linopy.Model(sparse=csr))


def load(workload, d, csr=False):
    return build(workload, d, csr).to_highspy(set_names=False)


def mps(workload, d, path, csr=False):
    build(workload, d, csr).to_file(path, progress=False)
