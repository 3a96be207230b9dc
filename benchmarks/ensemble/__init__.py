"""Many runs of one model: against PySD and a NumPy floor, with more draws, and on two cores.

Run it with `python -m benchmarks.ensemble`.
"""

from __future__ import annotations

import math
import tempfile
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

import geminate
from benchmarks.ensemble import peers

REPEATS = 5
DRAWS = 1_000
PYSD_RUNS = 5  # Its time for all the draws is scaled from these.
WEATHER_DRAWS = 400
WEATHER = {"weather[*](*)": "normal(0.9, 0.1)"}

Clock = Callable[[], float]


def least_seconds(
    tasks: Mapping[str, Callable[[], Any]], repeats: int, clock: Clock
) -> dict[str, float]:
    """The tasks take turns, to share any noise."""
    seconds = dict.fromkeys(tasks, math.inf)
    for _ in range(repeats):
        for name, task in tasks.items():
            start = clock()
            task()
            seconds[name] = min(seconds[name], clock() - start)
    return seconds


def measure_ensemble(clock: Clock = time.perf_counter) -> dict[str, float]:
    """Compiling and translating are not timed. A sweep is timed whole, in one process."""
    model = geminate.load(Path(__file__).with_name("ensemble.eq"))
    few, draws, many = map(peers.make_draws, (PYSD_RUNS, DRAWS, 10 * DRAWS))

    def swept(cases: peers.Draws) -> Any:
        return geminate.sweep(model, cases=cases, keep=peers.OUTPUTS, workers=1, progress=False)

    with tempfile.TemporaryDirectory() as scratch:
        pysd = peers.load_pysd(scratch)
        ours = np.stack([outcome.values.T for outcome in swept(draws).values()], axis=1)
        np.testing.assert_allclose(ours, peers.floor(draws), rtol=1e-9, atol=1e-6)
        np.testing.assert_allclose(ours[..., :PYSD_RUNS], pysd(few), rtol=1e-9, atol=1e-6)
        tasks = {
            "one": model.run,
            "pysd": lambda: pysd(few),
            "sweep": lambda: swept(draws),
            "floor": lambda: peers.floor(draws),
            "tenfold": lambda: swept(many),
        }
        seconds = least_seconds(tasks, REPEATS, clock)
    return seconds | {"pysd": seconds["pysd"] / PYSD_RUNS}


def measure_cores(draws: int = WEATHER_DRAWS) -> dict[str, float]:
    """Wall time, with the start of the pool."""
    model = geminate.load("sovam")
    harvests = []

    def swept(workers: int) -> None:
        result = geminate.sweep(
            model, WEATHER, draws=draws, workers=workers, progress=False, on_warning=lambda _: None
        )
        harvests.append(result["grain_output"].values)

    model.run()
    seconds = least_seconds(
        {"one": lambda: swept(1), "two": lambda: swept(2)}, 1, time.perf_counter
    )
    np.testing.assert_array_equal(*harvests)
    return seconds


def main() -> None:
    own, cores = measure_ensemble(), measure_cores()
    draws, weather = f"{DRAWS:,} draws", f"SOVAM, {WEATHER_DRAWS} draws of weather, two cores"
    rows = [
        ("One run", own["one"], "PySD", own["pysd"], "at least 5"),
        (
            draws,
            own["sweep"],
            f"PySD, scaled from {PYSD_RUNS} runs",
            DRAWS * own["pysd"],
            "at least 300",
        ),
        (draws, own["sweep"], "NumPy floor", own["floor"], "at most 2"),
        (f"{10 * DRAWS:,} draws", own["tenfold"], draws, own["sweep"], "at most 12"),
        (weather, cores["two"], "one core", cores["one"], "at least 1.7"),
    ]
    print("| Workload | Geminate, s | Against | Its time, s | Ratio | Target |")
    print("| --- | ---: | --- | ---: | --- | --- |")
    for workload, ours, peer, theirs, target in rows:
        if target.startswith("at least"):
            verdict = f"{theirs / ours:,.2f}x as fast"
        else:
            verdict = f"{ours / theirs:,.2f}x as long"
        print(f"| {workload} | {ours:.3f} | {peer} | {theirs:.3f} | {verdict} | {target} |")
