"""A generated package on its own: `python -m <model>`, and `start` for a host program."""

from __future__ import annotations

import argparse
import dataclasses
import hashlib
import importlib.util
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NoReturn

from geminate.runtime import options as run_options
from geminate.runtime.errors import UsageError
from geminate.runtime.files import BUILD_MANIFEST, read_manifest
from geminate.runtime.job import Claim, Job, make_job
from geminate.runtime.options import (
    Assignment,
    RunOptions,
    as_sources,
    replaces_default,
    split_switches,
)
from geminate.runtime.output.messages import guarded
from geminate.runtime.program import Program
from geminate.runtime.session import run_scenarios
from geminate.runtime.simulation import Simulation


def main(program: Program, arguments: Sequence[str] | None = None) -> NoReturn:
    package = _Package(program)
    options = _parse(package, arguments)

    def job_for(scenario: str) -> Job:
        return package.job(options.sources(), scenario, **options.keywords())

    names = options.scenarios(package.scenarios) if options.scenario_lists else [package.scenario]
    sys.exit(guarded(lambda: run_scenarios(job_for, names, options)))


def start(
    program: Program, data: Any = None, scenario: str | None = None, **options: Any
) -> Simulation:
    """Read the data and stand before the first period. The arguments are those of `Model.run`."""
    package = _Package(program)
    options = {"solver": package.solver, **options}
    return package.job(data, scenario or package.scenario, **options).start()


class _Package:
    """A generated package on disk, with what `geminate build` noted beside it."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.sources: Sequence[str] = ()
        self.places: Mapping[str, str] = {}
        self._folder = Path(sys.modules[program.model.__module__].__file__ or "").resolve().parent
        self.name = self._folder.name
        self._notes = read_manifest(self._folder / BUILD_MANIFEST)
        self.solver: str = self._notes.get("solver", "highs")
        self.scenario: str = self._notes.get("scenario", "base")
        self.scenarios = [name for name, s in program.scenarios.items() if not s.needs_own_build]
        self.claims = [
            Claim(claim["sets"], "", "", claim["message"], claim["hint"])
            for claim in self._notes.get("numeric", [])
        ]

    @property
    def digest(self) -> str:
        """With no spec at hand, its generated code stands in."""
        files = sorted(self._folder.glob("*.py"))
        return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()

    def job(self, data: Any, scenario: str, **options: Any) -> Job:
        if scenario in self.program.scenarios and scenario not in self.scenarios:
            raise UsageError(
                f"scenario `{scenario}` has other equations than this package",
                f"generate them with `geminate build --scenario {scenario}`",
            )
        if self._notes.get("standalone") and (
            options["solver"] != self.solver or options.get("solution")
        ):
            raise UsageError(
                f"this standalone build solves only with {self.solver}",
                "build another with `geminate build --standalone --solver ...`",
            )
        switches, sources = split_switches(as_sources(data), self.program.switches)
        for name, value in switches.items():
            if value != self.program.switches[name]:
                raise UsageError(
                    f"this package was generated with {name} = {self.program.switches[name]}",
                    f"generate another with `geminate build --set {name}={value}`",
                )
        if not replaces_default(sources):
            sources[:0] = [
                *(self._folder / path for path in self._notes.get("data", [])),
                *map(Assignment, self._notes.get("set", [])),
            ]
        job = make_job(self, self._home(), sources, scenario, **options)
        if "instances" not in self._notes:
            return job
        copies = {name: self._folder / path for name, path in self._notes["instances"].items()}
        return dataclasses.replace(job, instance_sources=copies)

    def _home(self) -> Path:
        """The folder that holds the default data."""
        if "home" in self._notes:
            return self._folder / str(self._notes["home"])
        beside = self._folder.parent.parent / "specs" / self._folder.name
        if beside.is_dir() or not importlib.util.find_spec("geminate"):
            return beside
        bundled = importlib.util.find_spec("geminate.specs")
        return Path(bundled.origin or "").with_name(self._folder.name) if bundled else beside


def _parse(package: _Package, arguments: Sequence[str] | None) -> RunOptions:
    command = f"python -m {package.name}"
    parser = argparse.ArgumentParser(
        prog=command,
        usage="%(prog)s [OPTIONS]",
        description=package.program.about,
        epilog=f"example: {command} --out results",
        argument_default=argparse.SUPPRESS,
        allow_abbrev=False,
    )
    for option in run_options.ALL:
        action = "append" if option.many else "store"
        takes = {"action": action, "metavar": option.metavar, "type": option.type}
        how: dict[str, Any] = takes if option.metavar else {"action": "store_true"}
        parser.add_argument(option.flag, dest=option.field, help=option.help, **how)
    parser.set_defaults(solver=package.solver)
    return RunOptions(**vars(parser.parse_args(arguments)))
