"""Every fault in a spec and its data that can be found without solving."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from geminate.model import Model
from geminate.runtime.data import Inputs
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.linear.convexity import check_quadratic
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.scaling import scaling_warnings
from geminate.runtime.options import RunOptions
from geminate.runtime.output.messages import as_warning
from geminate.runtime.simulation import Simulation

_LAID_OUT = re.compile(
    r"(?:(?P<file>[^\n]*?)(?::(?P<line>\d+)(?::(?P<column>\d+))?)?: )?"
    r"(?P<severity>error|warning): (?P<message>[^\n]*)(?:.*\n  hint: (?P<hint>.*))?",
    re.DOTALL,
)


class Finding(NamedTuple):
    text: str  # As a terminal shows it.
    exit_status: int  # 0 for a warning.
    scenario: str  # The first in which it was met.

    def as_json(self) -> dict[str, Any]:
        found = _LAID_OUT.match(self.text)
        assert found is not None
        parts: dict[str, Any] = found.groupdict()
        parts |= {key: int(parts[key]) for key in ("line", "column") if parts[key]}
        return parts | {"scenario": self.scenario, "text": self.text}


def findings(spec: str, options: RunOptions) -> list[Finding]:
    """Check the scenarios that the options name, or all of them."""
    found: dict[str, Finding] = {}
    scenario = "base"

    def note(text: str, exit_status: int) -> None:
        found.setdefault(text, Finding(text, exit_status, scenario))

    def note_warning(message: str) -> None:
        note(as_warning(message), 0)

    scenarios = []
    read: dict[int, Inputs] = {}  # The data, once for each structure.
    try:
        model = Model(spec, note_warning)
        scenarios = (
            options.scenarios(model.scenarios) if options.scenario_lists else model.scenarios
        )
    except Exception as error:
        for text, status in _faults(error):
            note(text, status)
    for scenario in scenarios:
        try:
            for warning in _warnings(model, scenario, options, read):
                note_warning(warning)
        except Exception as error:
            for text, status in _faults(error):
                note(text, status)
    return list(found.values())


def _warnings(
    model: Model, scenario: str, options: RunOptions, read: dict[int, Inputs]
) -> Iterator[str]:
    yield from model.compiled(options.sources(), scenario).unused
    job = model.job(options.sources(), scenario, seed=options.seed)
    if id(job.code) not in read:
        read[id(job.code)] = job.inputs()
    simulation = Simulation(job, read[id(job.code)])
    yield from simulation.warnings
    for formulation in simulation.rehearse():
        matrix = assemble(formulation)
        yield from scaling_warnings(matrix)
        check_quadratic(matrix)


def _faults(error: Exception) -> list[tuple[str, int]]:
    """Each fault that an error holds. One that is not about the spec or the data passes on."""
    if isinstance(error, UsageError) or not hasattr(error, "exit_status"):
        raise error
    if isinstance(error, GeminateError):
        problems = getattr(error, "problems", [error])
        warnings = [(note, 0) for note in getattr(error, "__notes__", [])]
        return warnings + [(GeminateError.__str__(each), each.exit_status) for each in problems]
    diagnostics = error.diagnostics  # type: ignore[attr-defined]  # A SpecError.
    return [(str(each), int(each.severity == "error")) for each in diagnostics]
