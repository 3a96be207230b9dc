"""Whole commands beside the import of NumPy, SciPy and HiGHS, and how compile time grows."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

BASELINE = [sys.executable, "-c", "import numpy, scipy.sparse, highspy"]
GEMINATE = str(Path(sys.executable).with_name("geminate"))
# With `cold`, the cache is empty, as on a first run.
COMMANDS = [
    ("run sovam", False),
    ("check sovam", True),
    ("run ham2", False),
    ("check ham2 --scenario base", True),
    ("check ham2", True),
]


def seconds_of(command, cache):
    environment = os.environ | {"GEMINATE_CACHE": str(cache)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package has its bytecode.
    start = time.perf_counter()
    subprocess.run(command, env=environment, capture_output=True, check=True)
    return time.perf_counter() - start


def commands(repeats):
    print("| command | cache | seconds | baseline | ratio |\n|---|---|--:|--:|--:|")
    for words, cold in COMMANDS:
        ours, baseline = [], []
        with tempfile.TemporaryDirectory() as folder:
            cache = Path(folder, "cache")
            for _ in range(repeats + 1):  # The first warms the disk and the cache, and is dropped.
                if cold:
                    shutil.rmtree(cache, ignore_errors=True)
                baseline.append(seconds_of(BASELINE, cache))
                ours.append(seconds_of([GEMINATE, *words.split()], cache))
        own, base = median(ours[1:]), median(baseline[1:])
        state = "empty" if cold else "filled"
        print(f"| `geminate {words}` | {state} | {own:.3f} | {base:.3f} | {own / base:.2f} |")


def spec_of(statements):
    """A recursive LP in which each group of five statements reads the group before."""
    lines = ["time 1 .. 3", "set s", "let y0[s] = 1"]
    for k in range(1, statements // 5 + 1):
        lines += [
            f"param p{k}[s] >= 0 = {k}",
            f"let y{k}[i in s] = 0.5 * y{k - 1}[i] + p{k}[i] * t",
            f"var x{k}[s] >= 0",
            f"c{k}[i in s]: x{k}[i] + sum(p{k}[j] * x{max(k - 1, 1)}[j] for j in s) >= y{k}[i]",
            f"check positive{k}[i in s]: y{k}[i] >= 0",
        ]
    return "\n".join([*lines, "minimize z: sum(x1[i] for i in s)"])


def compiling(repeats):
    from geminate.dsl.compiler import compile_spec
    from geminate.generators.python import generate

    print("\n| statements | seconds to compile | ms a statement |\n|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "long.eq")
        for statements in (500, 1000, 5000):
            path.write_text(spec_of(statements))
            times = []
            for _ in range(repeats):
                start = time.perf_counter()
                generate(compile_spec(path))
                times.append(time.perf_counter() - start)
            print(f"| {statements} | {min(times):.2f} | {1e3 * min(times) / statements:.2f} |")


def main(repeats=7):
    commands(repeats)
    compiling(min(repeats, 3))
