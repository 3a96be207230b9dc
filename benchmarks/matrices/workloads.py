"""The data of the workloads, made from a size and a seed. The specs beside this state them."""

from types import SimpleNamespace as Data

import numpy as np


def dense(size, seed=0):
    """`size` is N; there are 2 N^2 columns. Nothing is random."""
    return Data(n=size, rhs=np.arange(1.0, size + 1))


def sparse(size, seed=0):
    """`size` is |I|; there are about 20 |I| columns. Tuples are sorted."""
    rng = np.random.default_rng(seed)

    def tuples(first):
        return np.argwhere(rng.integers(20, size=(first, 20, 20), dtype=np.uint8) == 0)

    jkl, klm = tuples(20), tuples(20)
    cost = rng.uniform(1, 2, len(klm))
    return Data(n=size, ijk=tuples(size), jkl=jkl, klm=klm, cost=cost)


CROPS, TECHS, ANIMALS, FEEDS, NUTRIENTS, SEASONS, RESOURCES = 11, 3, 6, 5, 3, 4, 2


def recursive(size, seed=0):
    """`size` is the number of periods. The first FEEDS crops can be fed."""
    u = np.random.default_rng(seed).uniform
    intensity = np.array([1.0, 1.3, 1.6])
    d = Data(periods=size, area0=u(20, 60, (CROPS, TECHS)), herd0=u(20, 50, ANIMALS))
    d.yield0 = u(2, 5, (CROPS, 1)) * intensity
    d.price0 = u(450, 550, CROPS) / d.yield0[:, 0]
    d.cost0 = u(130, 170, (CROPS, TECHS)) * intensity**1.8
    d.output0, d.worth0 = u(1, 2, ANIMALS), u(250, 350, ANIMALS)
    d.upkeep = u(50, 100, ANIMALS)
    d.content = u(0.5, 1.5, (NUTRIENTS, FEEDS))
    d.need = u(1.5, 2.5, (NUTRIENTS, ANIMALS))
    d.work = u(0.5, 2, (SEASONS, CROPS, TECHS))
    d.herd_work, d.wage = u(0.5, 1, (SEASONS, ANIMALS)), u(10, 20, SEASONS)
    d.use = np.stack([np.ones((CROPS, TECHS)), u(0.5, 1.5, (CROPS, 1)) * intensity])
    d.endowment = 1.02 * (d.use * d.area0).sum((1, 2))
    d.labour0 = 0.9 * (d.work * d.area0).sum((1, 2))
    d.food0 = u(0.3, 0.9, CROPS) * (d.yield0 * d.area0).sum(1)
    d.weather, d.market = u(0.85, 1.15, (2, size, CROPS))
    d.health, d.workforce = u(0.9, 1.1, (size, ANIMALS)), u(0.95, 1.05, size)
    return d


def period(d, t, area, herd):
    """The coefficients of period t, given the solution of the period before."""
    by_crop = area.sum(1)
    scale = by_crop / d.area0.sum(1)
    price = d.price0 * d.market[t] / np.sqrt(scale)
    return Data(
        yields=d.yield0 * (d.weather[t] * scale**-0.05)[:, None],
        output=d.output0 * d.health[t],
        price=price,
        import_price=1.3 * price,
        cost=d.cost0 * d.workforce[t],
        worth=d.worth0 * np.sqrt(d.herd0 / herd),
        food=d.food0 * d.workforce[t],
        labour=d.labour0 * d.workforce[t],
        area_max=1.1 * by_crop,
        area_min=0.9 * by_crop,
        tech_max=1.1 * area.sum(0) + 5,
        herd_max=1.08 * herd,
        herd_min=0.92 * herd,
    )


def network(size, seed=0):
    """`size` is the number of products; there are about 5,000 columns for each."""
    rng = np.random.default_rng(seed)
    counts = {"product": size, "plant": 20, "market": 40, "week": 52}
    d = Data(**{name: [f"{name}_{k}" for k in range(n)] for name, n in counts.items()})
    served_by = np.argsort(rng.random((40, 20)), axis=1)[:, :3]
    d.lane = np.array(sorted((p, m) for m in range(40) for p in served_by[m]))
    d.freight = rng.uniform(1, 5, len(d.lane))
    d.rate = rng.uniform(1, 2, (size, 20)) * (rng.random((size, 20)) < 0.6)
    d.demand = rng.uniform(0, 10, (size, 40, 52))
    d.hours = rng.uniform(4, 8, 20) * size
    return d


WORKLOADS = {f.__name__: f for f in (dense, sparse, recursive, network)}
