"""A job with its data read and checked, before anything is varied."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Iterable, Mapping

from geminate.experiments.targets import EACH, Target, expand, read_reference, settable
from geminate.model import Model
from geminate.runtime.domain import SCALAR
from geminate.runtime.errors import DataError, GeminateError, ModelError
from geminate.runtime.job import Job
from geminate.runtime.slots import symbols_of
from geminate.runtime.timeline import Timeline

Spec = Model | str | os.PathLike[str]
OnWarning = Callable[[str], None]


def python_warning(message: str) -> None:
    warnings.warn(message, stacklevel=3)


def as_model(spec: Spec, on_warning: OnWarning) -> Model:
    return spec if isinstance(spec, Model) else Model(spec, on_warning)


class Baseline:
    """`stand_ins` has a value for each thing to be varied, in case its own will not do."""

    def __init__(self, job: Job, stand_ins: Mapping[str, float]) -> None:
        self.job = self.completed = job
        self.symbols = symbols_of(job.program)
        self.timeline = Timeline(job.program.clock, job.until, job.every)
        try:
            self._simulation = job.start()
        except (DataError, ModelError) as error:
            if not (missing := self._as_data(stand_ins, error)):
                raise
            self.completed = job.varied(missing)
            self._simulation = self.completed.start()
        self.warnings = self._simulation.warnings

    def targets(self, text: str) -> list[Target]:
        reference, operator = read_reference(text)
        symbol = settable(reference.name, self.symbols)
        domain = SCALAR if reference.labels is None else self._simulation[symbol.name].domain
        return expand(reference, operator, symbol, domain, self.timeline.times)

    def overruled(self, targets: Iterable[Target]) -> list[str]:
        """A warning for each varied parameter that the scenario changes as well."""
        scenario = self.job.scenario
        changed = {name for name, _ in self.job.program.scenarios[scenario].changes}
        return [
            f"scenario `{scenario}` changes `{name}` too, and has the last word"
            for name in dict.fromkeys(target.name for target in targets)
            if name in changed
        ]

    def _as_data(self, stand_ins: Mapping[str, float], error: GeminateError) -> dict[str, float]:
        named = set(self.symbols)
        if isinstance(error, DataError):
            named &= {word for own in error.problems for word in re.split(r"[ `\[]", own.message)}
        data = {}
        for text, value in stand_ins.items():
            reference, operator = read_reference(text)
            is_wild = EACH in [*(reference.labels or ()), reference.when]
            if operator == "=" and reference.name in named:
                data[reference.name if is_wild else text] = value
        return data
