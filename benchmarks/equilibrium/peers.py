"""The equations of equilibrium.eq for CasADi and SciPy. Each peer builds and solves."""

from types import SimpleNamespace

import casadi
import numpy as np
from scipy.optimize import root

UNKNOWNS = ("pv", "px", "pq", "Z", "L", "K", "Q", "M", "E", "C", "w", "r", "Y")


def residuals(x, d, total):
    n = len(d.sector)
    pv, px, pq, Z, L, K, Q, M, E, C = (x[k * n : (k + 1) * n] for k in range(10))
    w, r, Y = x[10 * n], x[10 * n + 1], x[10 * n + 2]
    s, e = 1 - d.sigma, 1 - d.eta
    return [
        pv - (d.theta * w**s + (1 - d.theta) * r**s) ** (1 / s),
        px - d.v * pv - d.a.T @ pq,
        pq - (d.delta * d.pm**e + (1 - d.delta) * px**e) ** (1 / e),
        Z - E - (1 - d.delta) * Q * (pq / px) ** d.eta,
        L - d.theta * d.v * Z * (pv / w) ** d.sigma,
        K - (1 - d.theta) * d.v * Z * (pv / r) ** d.sigma,
        Q - d.a @ Z - C,
        M - d.delta * Q * (pq / d.pm) ** d.eta,
        E - d.e0 * px**-d.epsilon,
        C - d.beta * Y / pq,
        total(L) - d.labour,
        total(K) - d.capital,
        Y - w * d.labour - r * d.capital - d.transfer,
    ]


def start(d):
    added = d.v * d.z0
    quantities = [d.z0, d.theta * added, (1 - d.theta) * added, d.q0, d.delta * d.q0, d.e0]
    return np.hstack([np.ones(3 * len(d.sector)), *quantities, d.beta * d.y0, 1, 1, d.y0])


def worst_residual(x, data):
    """The largest residual, each relative to the unknown that its equation is written for."""
    d = SimpleNamespace(**data)
    sizes = np.hstack([x[:-3], d.labour, d.capital, x[-1]])
    return np.abs(np.hstack(residuals(x, d, np.sum)) / sizes).max()


def _tolerance(d):
    """The peers test absolute residuals, which rounding keeps above 1e-9 in a large economy."""
    return max(1e-9, 1e-14 * d.y0)


def with_casadi(data, symbols):
    d = SimpleNamespace(**data)
    constants = {k: casadi.DM(v) if isinstance(v, np.ndarray) else v for k, v in data.items()}
    x = getattr(casadi, symbols).sym("x", 10 * len(d.sector) + 3)
    f = casadi.vertcat(*residuals(x, SimpleNamespace(**constants), casadi.sum1))
    options = {"abstol": _tolerance(d), "linear_solver": "csparse", "line_search": False}
    solver = casadi.rootfinder("solver", "newton", casadi.Function("f", [x], [f]), options)
    return solver(start(d)).full().ravel()


def with_krylov(data):
    d = SimpleNamespace(**data)
    options = {"fatol": _tolerance(d), "maxiter": 200}
    with np.errstate(all="ignore"):
        found = root(
            lambda x: np.hstack(residuals(x, d, np.sum)), start(d), method="krylov", options=options
        )
    return found.x
