"""Pyomo, with the persistent APPSI interface to HiGHS."""

import highspy  # noqa: F401  (Pyomo would import it inside the timed region)
import numpy as np
import pyomo.environ as pyo
from pyomo.contrib.appsi.solvers import Highs

from benchmarks.matrices import workloads as w


def recursive(d):
    C, T, A, F = range(w.CROPS), range(w.TECHS), range(w.ANIMALS), range(w.FEEDS)
    N, S, R = range(w.NUTRIENTS), range(w.SEASONS), range(w.RESOURCES)
    m, params = pyo.ConcreteModel(), {}
    shapes = {
        "area": (C, T),
        "herd": (A,),
        "feed": (F, A),
        "sell": (C,),
        "buy": (C,),
        "deliver": (A,),
        "hire": (S,),
    }
    for name, sets in shapes.items():
        m.add_component(name, pyo.Var(*sets, domain=pyo.NonNegativeReals))
    for name, values in vars(w.period(d, 0, d.area0, d.herd0)).items():
        m.add_component(name, pyo.Param(*map(range, values.shape), mutable=True, initialize=1.0))
        params[name] = list(m.component(name).values())

    def on_area(weight):
        return sum(weight[c, k] * m.area[c, k] for c in C for k in T)

    m.rows = pyo.ConstraintList()
    add = m.rows.add
    for c in C:
        fed = sum(m.feed[c, a] for a in A) if c in F else 0
        grown = sum(m.yields[c, k] * m.area[c, k] for k in T)
        add(grown + m.buy[c] - m.sell[c] - fed >= m.food[c])
        add(sum(m.area[c, k] for k in T) <= m.area_max[c])
        add(sum(m.area[c, k] for k in T) >= m.area_min[c])
    for a in A:
        add(m.output[a] * m.herd[a] - m.deliver[a] >= 0)
        add(m.herd[a] <= m.herd_max[a])
        add(m.herd[a] >= m.herd_min[a])
        for n in N:
            add(sum(d.content[n, f] * m.feed[f, a] for f in F) - d.need[n, a] * m.herd[a] >= 0)
    for s in S:
        tending = sum(d.herd_work[s, a] * m.herd[a] for a in A)
        add(on_area(d.work[s]) + tending - m.hire[s] <= m.labour[s])
    for r in R:
        add(on_area(d.use[r]) <= d.endowment[r])
    for k in T:
        add(sum(m.area[c, k] for c in C) <= m.tech_max[k])
    m.obj = pyo.Objective(
        expr=on_area(m.cost)
        + sum(m.import_price[c] * m.buy[c] - m.price[c] * m.sell[c] for c in C)
        + sum(d.upkeep[a] * m.herd[a] - m.worth[a] * m.deliver[a] for a in A)
        + sum(d.wage[s] * m.hire[s] for s in S)
    )

    solver = Highs()
    solver.highs_options = {"output_flag": False}
    solver.config.load_solution = False
    for check in (
        "check_for_new_or_removed_constraints", "check_for_new_or_removed_vars",
        "check_for_new_or_removed_params", "check_for_new_objective", "update_constraints",
        "update_vars", "update_named_expressions", "update_objective",
    ):  # fmt: skip
        setattr(solver.update_config, check, False)  # only parameters change
    wanted = [*m.area.values(), *m.herd.values()]
    last, total = (d.area0, d.herd0), 0.0
    for t in range(d.periods):
        for name, values in vars(w.period(d, t, *last)).items():
            for param, value in zip(params[name], values.ravel().tolist(), strict=False):
                param.value = value
        total += solver.solve(m).best_feasible_objective
        x = np.array(list(solver.get_primals(wanted).values()))
        last = x[: -len(A)].reshape(len(C), len(T)), x[-len(A) :]
    return total
