"""Time both solvers on the same matrices: `python -m benchmarks.penalty [SPEC...]`.

The matrices are the LPs and QPs of one run of the spec with HiGHS. For each solver the same span is
timed: making one solver for each module, then `solve(matrix)` on every matrix in order, from the
assembled matrix to values and duals in the model's units. That takes in the cold first period,
scaling, handing over the data, warm starts and each solver's checks of its answer. It leaves out
imports, the model's equations and assembly, which is the same for both.

Times are the process's CPU time with one BLAS thread, the least of several alternating repeats.
"""

from __future__ import annotations

import sys
import time
from collections import defaultdict
from collections.abc import Callable
from unittest.mock import patch

from threadpoolctl import threadpool_limits

import geminate
from geminate.runtime.formulation import SolverSettings
from geminate.runtime.linear.highs_solver import HighsSolver
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.penalty import PenaltySolver

REPEATS = 5


def matrices_of(spec: str) -> list[Matrix]:
    with patch.object(HighsSolver, "solve", autospec=True, side_effect=HighsSolver.solve) as solve:
        geminate.load(spec).run()
    return [call.args[1] for call in solve.call_args_list if call.args[1].integer is None]


def seconds(
    kind: Callable[[SolverSettings], HighsSolver | PenaltySolver], run: list[Matrix]
) -> float:
    solvers: dict[str, HighsSolver | PenaltySolver] = defaultdict(lambda: kind(SolverSettings()))
    start = time.process_time()
    for matrix in run:
        solvers[matrix.module].solve(matrix)
    return time.process_time() - start


def main() -> None:
    for spec in sys.argv[1:] or ["sovam", "sovam1", "ham2"]:
        run = matrices_of(spec)
        with threadpool_limits(1):
            times = [
                (seconds(HighsSolver, run), seconds(PenaltySolver, run)) for _ in range(REPEATS)
            ]
        highs, penalty = map(min, zip(*times, strict=True))
        print(
            f"{spec}: {len(run)} solves, HiGHS {highs * 1e3:.0f} ms, "
            f"penalty {penalty * 1e3:.0f} ms, ratio {penalty / highs:.1f}"
        )


if __name__ == "__main__":
    main()
