"""Geminate compiles equations to solvers.

model = geminate.load("sovam")
result = model.run(scenario="drought")
result["area"].to_pandas()
"""

from __future__ import annotations

import importlib
import os
from typing import TYPE_CHECKING, Any

from geminate.runtime.release import VERSION as __version__

if TYPE_CHECKING:
    from geminate.dsl.diagnostics import SpecError
    from geminate.experiments.fitting import Fit, fit
    from geminate.experiments.sweeping import Sweep, sweep
    from geminate.experiments.validation import Validation, validate
    from geminate.model import Model, load
    from geminate.problem import Problem
    from geminate.reporting.report import Report, report
    from geminate.runtime.errors import (
        CheckError,
        DataError,
        GeminateError,
        ModelError,
        SolveError,
        UsageError,
    )
    from geminate.runtime.job import Job
    from geminate.runtime.output.result import Result
    from geminate.runtime.output.values import Values
    from geminate.runtime.simulation import Simulation

__all__ = [
    "CheckError",
    "DataError",
    "Fit",
    "GeminateError",
    "Job",
    "Model",
    "ModelError",
    "Problem",
    "Report",
    "Result",
    "Simulation",
    "SolveError",
    "SpecError",
    "Sweep",
    "UsageError",
    "Validation",
    "Values",
    "__version__",
    "fit",
    "load",
    "report",
    "sweep",
    "validate",
]

# Each name is imported on first use, so that `import geminate` loads neither NumPy nor the parser.
_HOMES = {
    "load": "model",
    "Model": "model",
    "Problem": "problem",
    "SpecError": "dsl.diagnostics",
    "Job": "runtime.job",
    "Simulation": "runtime.simulation",
    "Result": "runtime.output.result",
    "Values": "runtime.output.values",
    "sweep": "experiments.sweeping",
    "Sweep": "experiments.sweeping",
    "fit": "experiments.fitting",
    "Fit": "experiments.fitting",
    "validate": "experiments.validation",
    "Validation": "experiments.validation",
    "report": "reporting.report",
    "Report": "reporting.report",
}

# In a checkout, dsl/, generators/, grammar/ and specs/ lie beside this package, not in it.
if not os.path.isdir(os.path.join(__path__[0], "dsl")):
    __path__.append(os.path.dirname(__path__[0]))


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'geminate' has no attribute {name!r}")
    return getattr(importlib.import_module(f"geminate.{_HOMES.get(name, 'runtime.errors')}"), name)


def __dir__() -> list[str]:
    return __all__
