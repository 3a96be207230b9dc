"""One run, described in full but not yet started."""

from __future__ import annotations

import dataclasses
import math
import numbers
import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from geminate.runtime.data import Inputs, Readings, parse_assignment
from geminate.runtime.errors import DataError, UsageError, did_you_mean
from geminate.runtime.formulation import SolverSettings
from geminate.runtime.options import SOLVERS, Assignment, as_sources, check_choice, replaces_default
from geminate.runtime.output.result import Result
from geminate.runtime.packed import Packed
from geminate.runtime.program import Program
from geminate.runtime.simulation import Simulation
from geminate.runtime.slots import symbols_of


class Claim(NamedTuple):
    """Two unrelated sets that index each other, which is right only if both are numeric."""

    sets: Sequence[str]
    place: str
    excerpt: str
    message: str
    hint: str


class Code(Protocol):
    """A generated package, and what is known of the spec behind it."""

    @property
    def program(self) -> Program: ...
    @property
    def sources(self) -> Collection[str]: ...
    @property
    def places(self) -> Mapping[str, str]: ...
    @property
    def claims(self) -> Sequence[Claim]: ...
    @property
    def digest(self) -> str: ...


@dataclass(frozen=True)
class Job:
    """Code, data and options. It can be run any number of times, and pickled."""

    code: Code
    sources: Sequence[Any]
    instance_sources: Mapping[str, Path | Packed]
    scenario: str = "base"
    seed: int = 0
    until: float | None = None
    every: float | None = None
    profile: bool = False
    settings: SolverSettings = field(default_factory=SolverSettings)
    solution_for: tuple[str | None, float | None] = (None, None)  # The module and the period.
    inactive: Collection[str] = ()  # Names that the spec has only under other switches.
    readings: Readings = field(default_factory=Readings, compare=False, repr=False)

    @property
    def program(self) -> Program:
        return self.code.program

    def run(self) -> Result:
        return self.start().finish()

    def start(self) -> Simulation:
        """Read the data, and stand before the first period."""
        return Simulation(self)

    def inputs(self) -> Inputs:
        instances = {name: _opened(source) for name, source in self.instance_sources.items()}
        sources = list(map(_opened, self.sources))
        return Inputs(symbols_of(self.program), sources, instances, self.inactive, self.readings)

    def varied(self, data: Any = None, *, seed: int | None = None) -> Job:
        """The same job with more data on top, or another seed."""
        sources = [*self.sources, *_checked(as_sources(data))]
        return dataclasses.replace(self, sources=sources, seed=self.seed if seed is None else seed)

    def portable(self) -> Job:
        """The same job holding the contents of its data files, for a worker that has no copy."""
        return dataclasses.replace(
            self,
            sources=[_packed(source) for source in self.sources],
            instance_sources={name: _packed(s) for name, s in self.instance_sources.items()},
        )


def make_job(
    code: Code,
    home: Path,
    data: Any = None,
    scenario: str = "base",
    *,
    seed: int = 0,
    until: float | None = None,
    every: float | None = None,
    solver: str = "highs",
    solver_options: Mapping[str, Any] | None = None,
    time_limit: float | None = None,
    ranging: bool = False,
    profile: bool = False,
    solution: str | os.PathLike[str] | None = None,
    module: str | None = None,
    at: float | None = None,
    **unknown: Any,
) -> Job:
    """Check the options of a run and complete its data. `home` is the folder of the spec."""
    for name in unknown:
        hint = did_you_mean(name, make_job.__kwdefaults__ or ())
        hint = hint or f'a value of the model goes in data={{"{name}": ...}}'
        raise UsageError(f"a run has no option `{name}`", hint)
    if not isinstance(solver_options, Mapping | None):
        raise UsageError("`solver_options` takes a mapping", 'for example: {"mip_rel_gap": 0}')
    check_choice("scenario", scenario, list(code.program.scenarios))
    check_choice("solver", solver, SOLVERS)
    _check_numbers(seed, time_limit=time_limit, until=until, every=every, at=at)
    sources = as_sources(data)
    is_default = not replaces_default(sources)
    if is_default and (home / "data").is_dir():
        sources.insert(0, home / "data")
    instances = {name: home / folder for name, folder in code.program.instance_data.items()}
    if not is_default:  # What the model borrows is part of its default data.
        instances = {name: folder for name, folder in instances.items() if name[0] != "+"}
    answer = None if solution is None else Path(solution)
    return Job(
        code,
        _checked(sources),
        {name: folder for name, folder in instances.items() if folder.exists()},
        scenario,
        seed=int(seed),
        until=until,
        every=every,
        profile=profile,
        settings=SolverSettings(solver, dict(solver_options or {}), time_limit, ranging, answer),
        solution_for=(module, at),
        inactive=code.program.inactive,
    )


def _check_numbers(seed: object, **options: Any) -> None:
    if not isinstance(seed, numbers.Integral) or int(seed) < 0:
        raise UsageError(f"the seed must be a whole number, 0 or more, not {seed!r}")
    for option, number in options.items():
        name = "the time limit" if option == "time_limit" else f"`{option}`"
        if number is None:
            continue
        if not isinstance(number, numbers.Real):
            raise UsageError(f"{name} must be a number, not {number!r}")
        if option in ("time_limit", "every") and not float(number) > 0:
            raise UsageError(f"{name} must be above 0, not {number:g}")
        if option != "time_limit" and not math.isfinite(number):
            raise UsageError(f"{name} must be a finite number, not {number:g}")


def _checked(sources: Sequence[Any]) -> list[Any]:
    for source in sources:
        if isinstance(source, Path) and not source.exists():
            near = os.listdir(source.parent) if source.parent.is_dir() else []
            raise DataError("no such file or folder", did_you_mean(source.name, near), str(source))
    return [parse_assignment(s) if isinstance(s, Assignment) else s for s in sources if s]


def _packed(source: Any) -> Any:
    return Packed(source) if isinstance(source, Path) else source


def _opened(source: Any) -> Any:
    return source.unpacked() if isinstance(source, Packed) else source
