"""Square systems: binding and solving, beside CasADi's Newton and SciPy's Krylov solver."""

import shutil
import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np

import geminate

from . import peers, workloads

SOLVED = 1e-6  # A larger relative residual is a failure, whatever the solver says.
CASES = (("n = 10", 10, 0), ("n = 300", 300, 0), ("n = 100, sizes from 1 to 1e9", 100, 9))


def measure(solve, clock):
    """The median seconds of some runs after a first, and the answer."""
    answer, times = solve(), []
    while len(times) < 3 or (len(times) < 25 and sum(times) < 1):
        began = clock()
        answer = solve()
        times.append(clock() - began)
    return statistics.median(times), answer


def with_geminate(model, data):
    result = model.run(data)
    return np.hstack([result[name].values for name in peers.UNKNOWNS])


def compare(clock):
    model = geminate.load(Path(__file__).with_name("equilibrium.eq"))
    print("| workload | solver | ms | time / Geminate's | worst relative residual |")
    print("| --- | --- | ---: | ---: | ---: |")
    for title, n, decades in CASES:
        data, symbols = workloads.economy(n, decades), "SX" if n <= 10 else "MX"
        solvers = {
            "Geminate": partial(with_geminate, model),
            f"CasADi {symbols}": partial(peers.with_casadi, symbols=symbols),
            "SciPy krylov": peers.with_krylov,
        }
        ours = None
        for name, solve in solvers.items():
            try:
                seconds, answer = measure(partial(solve, data), clock)
            except (RuntimeError, ValueError, OverflowError):
                print(f"| {title} | {name} | | fails | |")
                continue
            ours, residual = ours or seconds, peers.worst_residual(answer, data)
            ratio = f"{seconds / ours:.2f}" if residual <= SOLVED else "fails"
            print(f"| {title} | {name} | {1000 * seconds:.1f} | {ratio} | {residual:.0e} |")


def time_humus(clock):
    print("| HUMUS, dearer imports | unknowns | ms | Newton steps |")
    print("| --- | ---: | ---: | ---: |")
    hungary = geminate.load("humus")
    with tempfile.TemporaryDirectory() as folder:
        for file in hungary.path.parent.glob("*.eq"):
            shutil.copy(file, folder)
        without_data = geminate.load(Path(folder, "humus.eq"))
        for title, model, data in (
            ("Hungary, 10 sectors", hungary, None),
            ("made up, 100 sectors", without_data, workloads.humus_table(100)),
        ):
            seconds, result = measure(partial(model.run, data, "dear_imports"), clock)
            unknowns = sum(v.values.size for v in result.values() if v.kind == "var")
            steps = sum(solve.iterations for solve in result.solves)
            print(f"| {title} | {unknowns} | {1000 * seconds:.1f} | {steps} |")


def main(clock=time.perf_counter):
    compare(clock)
    print()
    time_humus(clock)
