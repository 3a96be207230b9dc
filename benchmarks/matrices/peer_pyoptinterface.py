"""PyOptInterface on HiGHS."""

import numpy as np
import pyoptinterface as poi
from pyoptinterface import highs

from benchmarks.matrices import workloads as w

Affine = poi.ScalarAffineFunction  # (coefficients, column numbers): no operator overloading


def quiet_model():
    m = highs.Model()
    m.set_model_attribute(poi.ModelAttribute.Silent, True)
    return m


def recursive(d):
    m, C, T, A = quiet_model(), w.CROPS, w.TECHS, w.ANIMALS
    area, herd, feed, sell, buy, deliver, hire = (
        m.add_m_variables(shape, lb=0.0) for shape in ((C, T), A, (w.FEEDS, A), C, C, A, w.SEASONS)
    )

    def add(expressions, sense, rhs=0.0):
        bounds = np.broadcast_to(rhs, expressions.size).tolist()
        return [
            m.add_linear_constraint(e, sense, b)
            for e, b in zip(expressions.flat, bounds, strict=False)
        ]

    def limit(expressions, sense):
        # On HiGHS, set_normalized_rhs (0.6.1) makes a row an equality: give it a slack.
        slack = m.add_m_variables(expressions.shape, lb=0.0)
        return add(expressions + slack if sense == poi.Leq else expressions - slack, poi.Eq)

    supply = area.sum(1) + buy - sell
    supply[: w.FEEDS] = supply[: w.FEEDS] - feed.sum(1)
    crop, product = limit(supply, poi.Geq), add(herd - deliver, poi.Geq)
    add(d.content @ feed - d.need * herd, poi.Geq)
    add((d.use * area).sum((1, 2)), poi.Leq, d.endowment)
    limits = {
        "food": crop,
        "labour": limit((d.work * area).sum((1, 2)) + d.herd_work @ herd - hire, poi.Leq),
        "area_max": limit(area.sum(1), poi.Leq),
        "area_min": limit(area.sum(1), poi.Geq),
        "herd_max": limit(1.0 * herd, poi.Leq),
        "herd_min": limit(1.0 * herd, poi.Geq),
        "tech_max": limit(area.sum(0), poi.Leq),
    }
    entries = [(crop[c], area[c, k]) for c in range(C) for k in range(T)] + [
        *zip(product, herd, strict=False)
    ]
    priced = [v.index for block in (area, herd, sell, buy, deliver, hire) for v in block.flat]

    last, total = (d.area0, d.herd0), 0.0
    for t in range(d.periods):
        p = w.period(d, t, *last)
        for (row, column), value in zip(
            entries, p.yields.ravel().tolist() + p.output.tolist(), strict=False
        ):
            m.set_normalized_coefficient(row, column, value)
        for name, rows in limits.items():
            for row, value in zip(rows, getattr(p, name).tolist(), strict=False):
                m.set_normalized_rhs(row, value)
        costs = [p.cost.ravel(), d.upkeep, -p.price, p.import_price, -p.worth, d.wage]
        m.set_objective(Affine(np.concatenate(costs).tolist(), priced))
        m.optimize()
        last = [np.reshape([m.get_value(v) for v in x.flat], x.shape) for x in (area, herd)]
        total += m.get_obj_value()
    return total
