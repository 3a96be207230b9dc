"""Geminate, through its public interface. Compiling is not timed, as importing a peer is not."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np

import geminate
from benchmarks.matrices import workloads as w


@cache
def model(name, periods=None):
    path = Path(__file__).with_name(f"{name}.eq")
    if periods is not None:  # The clock is part of the text.
        text = path.read_text().replace("time 1 .. 500", f"time 1 .. {periods}")
        path = Path(model.folder.name, f"{name}_{periods}.eq")
        path.write_text(text)
    return geminate.load(path)


model.folder = tempfile.TemporaryDirectory()


def prepare(workload, d, distinct=False):
    if workload == "recursive":
        model(workload, d.periods)
    if workload == "dense" and distinct:
        d.noise = np.random.default_rng(0).uniform(1, 1.01, (7, d.n, d.n))


def data_for(workload, d):
    if workload == "dense":
        noise = {"noise": d.noise} if hasattr(d, "noise") else {}
        return {"side": range(d.n), "rhs": d.rhs, **noise}
    if workload == "sparse":
        sets = {"I": range(d.n), **dict.fromkeys("JKLM", range(20))}
        return {**sets, "IJK": d.ijk, "JKL": d.jkl, "KLM": d.klm, "cost": d.cost}
    return vars(d) | {"lane": [(d.plant[p], d.market[m]) for p, m in d.lane.tolist()]}


def load(workload, d):
    return model(workload).problem(data=data_for(workload, d)).to_highs()


def mps(workload, d, path, distinct=False):
    model(workload + "_distinct" * distinct).problem(data=data_for(workload, d)).write_mps(path)


def recursive(d):
    sizes = {"crop": w.CROPS, "tech": w.TECHS, "animal": w.ANIMALS, "fodder": w.FEEDS}
    sizes |= {"nutrient": w.NUTRIENTS, "season": w.SEASONS, "resource": w.RESOURCES}
    data = {name: range(size) for name, size in sizes.items()} | vars(d)
    data |= {name: data[name].T for name in ("weather", "market", "health")}
    return float(model("recursive", data.pop("periods")).run(data)["net_cost"].values.sum())
