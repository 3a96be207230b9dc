"""A run and its results as JSON: run.json, and what `--json` prints."""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.release import VERSION

if TYPE_CHECKING:
    from geminate.runtime.output.result import Result
    from geminate.runtime.output.values import Values

FORMAT = 1  # Raised only when a key goes or changes its meaning.


def run_facts(result: Result) -> dict[str, Any]:
    job = result.job
    return {
        "format": FORMAT,
        "model": job.program.name,
        "scenario": job.scenario,
        "complete": result.complete,
        "error": None if result.error is None else str(result.error),
        "versions": _versions(),
        "spec_hash": job.code.digest,
        "data_hash": result.data_digest(),
        "switches": dict(job.program.switches),
        "seed": job.seed,
        "solver": job.settings.solver,
        "solver_options": {name: str(value) for name, value in job.settings.options.items()},
        "periods": result.periods,
        "warnings": result.warnings,
        "solves": [
            {"module": s.module, "t": s.time, "status": s.status, "iterations": int(s.iterations)}
            for s in result.solves
        ],
    }


def with_values(results: Sequence[Result], names: Sequence[str] = ()) -> dict[str, Any]:
    """Each scenario's facts and results: those named, or all but the parameters."""
    scenarios = {}
    for result in results:
        chosen = [result[name] for name in names if name in result] if names else result.outputs()
        facts = run_facts(result) | {"results": {values.name: _values(values) for values in chosen}}
        if result.job.profile:
            facts["profile"] = [
                {
                    "statement": cost.statement,
                    "seconds": cost.seconds,
                    "rows": int(cost.rows or 0),
                    "nonzeros": int(cost.nonzeros or 0),
                }
                for cost in result.profile
            ]
        scenarios[result.scenario] = facts
    return {"format": FORMAT, "scenarios": scenarios}


def _values(values: Values) -> dict[str, Any]:
    numbers: Any = values.values
    if not np.isfinite(numbers).all():
        # JSON has neither NaN nor infinity.
        numbers = np.array(np.frompyfunc(_json_number, 1, 1)(numbers), dtype=object)
    return {
        "kind": values.kind,
        "unit": values.unit,
        "about": values.about,
        "dims": values.dims,
        "labels": values.labels,
        "times": None if values.times is None else values.periods,
        "values": numbers.tolist(),
    }


def _json_number(number: float) -> float | str | None:
    return None if math.isnan(number) else str(number) if math.isinf(number) else number


def _versions() -> dict[str, str]:
    versions = {"geminate": VERSION, "python": sys.version.split()[0], "numpy": np.__version__}
    if scipy := sys.modules.get("scipy"):
        versions["scipy"] = scipy.__version__
    if highspy := sys.modules.get("highspy"):
        versions["highs"] = highspy.Highs().version()
    return versions
