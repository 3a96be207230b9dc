"""A spec, compiled when first needed for each setting of its switches."""

from __future__ import annotations

import dataclasses
import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geminate.cache import compile_cached, preview_cached
from geminate.compiled import Compiled, Preview
from geminate.locate import find_spec
from geminate.runtime.errors import UsageError
from geminate.runtime.options import as_sources, check_switch, split_switches

if TYPE_CHECKING:
    from geminate.problem import Problem
    from geminate.runtime.job import Job
    from geminate.runtime.output.result import Result
    from geminate.runtime.simulation import Simulation
    from geminate.runtime.symbols import Symbol


def load(spec: str | os.PathLike[str]) -> Model:
    """Compile an `.eq` file, a folder that holds one of its own name, or a bundled model."""
    return Model(spec)


def _python_warning(message: str) -> None:
    warnings.warn(message, stacklevel=4)


class Model:
    """A compiled spec, to be run on any data."""

    def __init__(
        self,
        spec: str | os.PathLike[str],
        on_warning: Callable[[str], None] = _python_warning,
        *,
        lazy: bool = False,
    ) -> None:
        """`lazy` puts off compiling the default setting, which a caller may never want."""
        self._given = find_spec(spec)
        self._started_in = Path.cwd()
        self._on_warning = on_warning
        self._variants: dict[tuple[Any, ...], Compiled] = {}
        self._default: Preview = preview_cached(self.path) if lazy else self._variant({}, None)
        self.name = self._default.name
        self.switches = dict(self._default.switches)  # Their default values.
        self.switch_options = dict(self._default.switch_options)

    @property
    def path(self) -> Path:
        """The main file: as it was named, unless the working folder has changed since."""
        return self._given if Path.cwd() == self._started_in else self._started_in / self._given

    @property
    def scenarios(self) -> list[str]:
        return list(self._default.scenarios)

    @property
    def symbols(self) -> dict[str, Symbol]:
        """Each name's kind, sets, unit and description."""
        from geminate.runtime.slots import symbols_of

        return symbols_of(self.compiled().program)

    def run(self, data: Any = None, scenario: str = "base", **options: Any) -> Result:
        """Run every period.

        `data` is a path, a mapping, or a list of those, later ones winning; it may set switches.
        The options are seed, until, every, solver, solver_options, time_limit, ranging, profile,
        and solution with module and at.
        """
        simulation = self.job(data, scenario, **options).start()
        try:
            return simulation.finish()
        finally:
            self._pass_on(simulation.warnings)

    def start(self, data: Any = None, scenario: str = "base", **options: Any) -> Simulation:
        """Read the data and stand before the first period, to go on step by step."""
        simulation = self.job(data, scenario, **options).start()
        self._pass_on(simulation.warnings)
        return simulation

    def problem(
        self,
        module: str | None = None,
        data: Any = None,
        scenario: str = "base",
        *,
        at: float | None = None,
        **options: Any,
    ) -> Problem:
        """A module's LP, MIP or QP in one period, unsolved. What comes before it is run."""
        from geminate.problem import Problem

        simulation = self.job(data, scenario, **options).start()
        try:
            return Problem(simulation.formulate(module, at), self._on_warning)
        finally:
            self._pass_on(simulation.warnings)

    def job(self, data: Any = None, scenario: str = "base", **options: Any) -> Job:
        """A run that is ready to be repeated, varied or sent to a worker."""
        from geminate.runtime.job import make_job

        compiled = self.compiled(data, scenario)
        _, sources = split_switches(as_sources(data), compiled.switch_options)
        job = make_job(compiled, self.path.parent, sources, scenario, **options)
        inactive = {*self._default.declared} - {*compiled.declared}
        return dataclasses.replace(job, inactive=sorted({*inactive, *job.inactive}))

    def compiled(self, data: Any = None, scenario: str = "base") -> Compiled:
        """The generated code for a scenario and for the switches that `data` sets."""
        if not isinstance(scenario, str):
            raise UsageError(f"a run takes the name of one scenario, not {scenario!r}")
        sources = as_sources(data)
        compiled = self._default
        chosen: dict[str, str] = {}
        own_build = None
        # One switch may bring in another, or a scenario; so go on until nothing new appears.
        while True:
            more = {k: v for k, v in _switches_in(sources, compiled).items() if k not in chosen}
            if more:
                chosen |= more
            elif own_build is None and scenario != "base" and compiled.scenarios.get(scenario):
                own_build = scenario
            elif isinstance(compiled, Compiled):
                return compiled
            compiled = self._variant(chosen, own_build)

    def _variant(self, switches: Mapping[str, str], scenario: str | None) -> Compiled:
        key = (scenario, *sorted(switches.items()))
        if key not in self._variants:
            told = {warning for known in self._variants.values() for warning in known.warnings}
            compiled = self._variants[key] = compile_cached(self.path, switches, scenario)
            self._pass_on([warning for warning in compiled.warnings if warning not in told])
        return self._variants[key]

    def _pass_on(self, messages: Sequence[str]) -> None:
        for message in messages:
            self._on_warning(message)

    def __repr__(self) -> str:
        return f"<geminate.Model {self.name} from {self.path}>"


def _switches_in(sources: Sequence[Any], compiled: Preview) -> dict[str, str]:
    options = compiled.switch_options
    chosen, _ = split_switches(sources, options)
    for name, value in chosen.items():
        check_switch(name, value, options[name])
    return chosen
