"""From data in memory to HiGHS or an MPS file, beside hand-written NumPy and the peers."""

import json
import math
import re
import subprocess
import sys
from statistics import median

SIZES = {"dense": 1000, "sparse": 50_000, "network": 200, "recursive": 500}
SMALL = {"dense": 30, "sparse": 200, "network": 3, "recursive": 20}
TENTHS = {"dense": 316, "sparse": 5_000, "network": 20, "recursive": 50}
TOOLS = {
    "geminate": ("ours", {}),
    "geminate, all numbers different": ("ours", {"distinct": True}),
    "floor": ("floor", {}),
    "linopy": ("peer_linopy", {}),
    "linopy, sparse": ("peer_linopy", {"csr": True}),
    "PyOptInterface": ("peer_pyoptinterface", {}),
    "Pyomo": ("peer_pyomo", {}),
}
_LINOPY = ["linopy", "linopy, sparse"]
CASES = {
    "dense.load": ["geminate", "floor", *_LINOPY],
    "sparse.load": ["geminate", "floor", *_LINOPY],
    "network.load": ["geminate", *_LINOPY],
    "dense.mps": ["geminate", "geminate, all numbers different", *_LINOPY],
    "sparse.mps": ["geminate", "geminate, all numbers different", *_LINOPY],
    "network.mps": ["geminate", *_LINOPY],
    "recursive": ["geminate", "floor", "PyOptInterface", "Pyomo"],
}


def once(case, tool, size, solve=False):
    job = json.dumps([case, *TOOLS[tool], size, solve])
    command = [sys.executable, "-m", "benchmarks.matrices.worker", job]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{case} with {tool} failed:\n{done.stderr[-2000:]}")
    return json.loads(done.stdout.splitlines()[-1])


def verify(case):
    """All tools must reach one optimum, at a size small enough to solve."""
    tools = [tool for tool in CASES[case] if "different" not in tool]
    optima = [once(case, tool, SMALL[case.partition(".")[0]], True)["optimum"] for tool in tools]
    assert all(math.isclose(x, optima[0], rel_tol=1e-8) for x in optima), (case, tools, optima)


def measure(case, repeats):
    """Medians of seconds and MiB for each tool. The tools take turns, to share any noise."""
    workload = case.partition(".")[0]
    sizes = dict.fromkeys(CASES[case], SIZES[workload]) | {"a tenth": TENTHS[workload]}
    runs = {name: [] for name in sizes}
    for _ in range(repeats):
        for name, size in sizes.items():
            runs[name].append(once(case, name if name in TOOLS else "geminate", size))
    for name in CASES[case]:
        ours, theirs = runs["geminate"][0], runs[name][0]
        assert theirs.get("shape") == ours.get("shape"), (case, name, theirs, ours)
        if ours["optimum"] is not None:
            assert math.isclose(theirs["optimum"], ours["optimum"], rel_tol=1e-8), (case, name)
    return {
        name: {key: median(run[key] for run in own) for key in ("wall", "memory")}
        for name, own in runs.items()
    }


def main(pattern="", repeats=5):
    """Prints a table, and gives the seconds of each case and tool."""
    print("| work | tool | seconds | time / Geminate's | peak MiB |\n|---|---|--:|--:|--:|")
    seconds = {}
    for case in filter(re.compile(pattern).search, CASES):
        verify(case)
        found = measure(case, repeats)
        for tool, own in found.items():
            ratio = own["wall"] / found["geminate"]["wall"]
            print(f"| {case} | {tool} | {own['wall']:.3f} | {ratio:.2f} | {own['memory']:.0f} |")
        seconds[case] = {tool: found[tool]["wall"] for tool in CASES[case]}
    return seconds
