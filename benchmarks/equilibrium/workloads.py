"""Made-up economies that balance by construction, as data for the specs."""

import numpy as np


def economy(n, decades=0):
    """Data for equilibrium.eq. The sectors' sizes spread over `decades` powers of ten."""
    uniform = np.random.default_rng(0).uniform
    size = np.logspace(0, decades, n)
    a = uniform(0.5, 1.5, (n, n)) * size[:, None]
    a *= uniform(0.3, 0.5, n) / a.sum(0)
    z = uniform(0.9, 1.1, n) * size
    e, m = uniform(0.1, 0.3, n) * z, uniform(0.15, 0.3, n) * z
    q = z - e + m
    c, v, theta = q - a @ z, 1 - a.sum(0), uniform(0.3, 0.7, n)
    return {
        "sector": list(range(n)),
        **{"a": a, "v": v, "theta": theta, "delta": m / q, "beta": c / c.sum()},
        **{"sigma": uniform(0.4, 0.9, n), "eta": uniform(1.5, 3, n), "epsilon": uniform(2, 4, n)},
        **{"pm": np.full(n, 1.2), "z0": z, "q0": q, "e0": e, "y0": c.sum()},
        **{"labour": theta * v @ z, "capital": (1 - theta) * v @ z, "transfer": (m - e).sum()},
    }


def humus_table(n):
    """The same economy as an input-output table for HUMUS."""
    d = economy(n)
    added, final = d["v"] * d["z0"], d["beta"] * d["y0"]
    wages = d["theta"] * added
    return {
        **{"sector": d["sector"], "A": d["a"] * d["z0"], "inv": 0.25 * final, "cons": 0.75 * final},
        **{"md0": d["delta"] * d["q0"], "zd0": d["e0"], "wages": wages},
        **{"dep": 0.3 * (added - wages), "os": 0.7 * (added - wages), "sigma": d["sigma"]},
        **{"mdel": d["eta"], "mrel": d["eta"], "mbrel": d["eta"], "elco": 0.5, "elci": 0.5},
        **dict.fromkeys(("zrel", "zdeld", "zdels"), -d["epsilon"]),
    }
