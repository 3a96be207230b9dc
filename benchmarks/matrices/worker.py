"""One measurement, in a process of its own, so that its peak memory is its own."""

import importlib
import json
import re
import sys
import tempfile
import time
from pathlib import Path

import highspy

from benchmarks.matrices.workloads import WORKLOADS


def measure(case, tool, options, size, solve):
    workload, _, work = case.partition(".")
    module = importlib.import_module(f"benchmarks.matrices.{tool}")
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "model.mps"))
        for n in (2, size):  # The tiny run triggers whatever is imported lazily.
            d = WORKLOADS[workload](n)
            if hasattr(module, "prepare"):
                module.prepare(workload, d, **options)
            arguments = {"load": (workload, d), "mps": (workload, d, path), "": (d,)}[work]
            wall, cpu = time.perf_counter(), time.process_time()
            out = getattr(module, work or workload)(*arguments, **options)
            found = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}
        status = Path("/proc/self/status").read_text()
        found["memory"] = int(re.search(r"VmHWM:\s+(\d+)", status)[1]) / 1024
        if work == "load":
            found["shape"] = out.getNumRow(), out.getNumCol(), out.getNumNz()
        found["optimum"] = out if not work else optimum(out, path, work) if solve else None
    return found


def optimum(loaded, path, work):
    highs = loaded if work == "load" else highspy.Highs()
    highs.setOptionValue("output_flag", False)
    if work == "mps":
        highs.readModel(path)
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue()


if __name__ == "__main__":
    print("\n" + json.dumps(measure(*json.loads(sys.argv[1]))))
