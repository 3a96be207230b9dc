"""A model, the changes made to it so far, and its runs.

The changes are run as the scenario that `save` would write, so saving cannot alter their effect.
"""

from __future__ import annotations

import dataclasses
import os
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from geminate.dsl.diagnostics import NOWHERE, SpecError
from geminate.model import Model
from geminate.reporting.report import renamed
from geminate.runtime.errors import GeminateError, UsageError, did_you_mean
from geminate.runtime.job import Job
from geminate.runtime.options import RunOptions, check_choice
from geminate.runtime.output.messages import warn
from geminate.runtime.output.result import Result
from geminate.runtime.slots import symbols_of
from geminate.runtime.symbols import Symbol
from geminate.shell.changes import quoted, switch_of


@dataclass(frozen=True)
class Setting:
    """A scenario of the spec, and further changes on top of it."""

    start: str
    lines: tuple[str, ...] = ()

    @property
    def sets_switch(self) -> bool:
        return any(map(switch_of, self.lines))

    def as_scenario(self, name: str) -> str:
        extends = f" extends {self.start}" * (self.start != "base")
        body = "".join(f"    {line}\n" for line in self.lines)
        return f"scenario {name}{extends} {{\n{body}}}\n"

    def __str__(self) -> str:
        return "; ".join([self.start] * (self.start != "base" or not self.lines) + [*self.lines])


@dataclass(frozen=True)
class Prepared:
    """A setting that has been compiled, and whose data have been read."""

    setting: Setting
    model: Model
    job: Job
    inputs: Result  # The sets and parameters, and what follows from them with no run.
    edition: int  # How often the spec or the data had been edited by then.


@dataclass(frozen=True)
class Trial:
    prepared: Prepared
    result: Result


class Workbench:
    def __init__(self, model: Model, options: RunOptions, start: str, scratch: Path) -> None:
        self.model, self.options, self._scratch = model, options, scratch
        self.trials: dict[str, Trial] = {}
        self._told: set[str] = set()
        self._earlier: list[Prepared] = []
        self._edition = 0
        self.now = self.prepare(Setting(start))
        self._stamps = self._file_stamps()

    @property
    def symbols(self) -> dict[str, Symbol]:
        return symbols_of(self.now.job.program)

    @property
    def switch_options(self) -> dict[str, Sequence[str]]:
        now = self.now
        return dict(now.model.compiled(self.sources(), now.job.scenario).switch_options)

    def sources(self) -> list[Any]:
        """The data, with their default spelled out for a spec that lies elsewhere."""
        first, *rest = self.options.sources()
        default = self.model.path.parent / "data"
        return [default if not first and default.is_dir() else first, *rest]

    def go_to(self, setting: Setting) -> None:
        """A setting with a fault in it is refused, and the present one stays."""
        prepared = self.prepare(setting)
        self._earlier.append(self.now)
        self.now = prepared
        self._stamps = self._file_stamps() | self._stamps  # Other switches may use other files.

    def undo(self) -> None:
        if not self._earlier:
            raise UsageError("there is nothing to undo")
        last = self._earlier[-1]
        self.now = last if last.edition == self._edition else self.prepare(last.setting)
        self._earlier.pop()

    def follow_edits(self) -> bool:
        """Read the spec and the data again if a file has changed; tell whether one had."""
        if self._file_stamps().items() <= self._stamps.items():
            return False
        self._edition += 1
        self.model = Model(self.model.path, warn)
        self.now = self.prepare(self.now.setting)
        self._stamps = self._file_stamps()
        return True

    def adopt(self, scenario: str) -> None:
        """Go on from a scenario that was just added to the spec, and changes no other."""
        self.model = Model(self.model.path, lambda _: None)  # Its warnings have been shown.
        self.go_to(Setting(scenario))
        self._stamps = self._file_stamps()

    def prepare(self, setting: Setting) -> Prepared:
        check_choice("scenario", setting.start, self.model.scenarios)
        if not setting.lines:
            return self._bound(setting, self.model, setting.start)
        name = "shell"
        while name in self.model.scenarios:
            name += "_"
        # A folder for each: a model compiles again from its file when it meets other switches.
        path = self._scratch / os.urandom(6).hex() / "changes.eq"
        path.parent.mkdir()
        used = self.model.path.absolute().as_posix()
        path.write_text(self.spec_using(used, setting.as_scenario(name)), "utf-8")
        try:
            model = Model(path, lambda text: self._warn(text, path), lazy=setting.sets_switch)
            return self._bound(setting, model, name)
        except SpecError as error:
            raise SpecError(
                dataclasses.replace(d, span=NOWHERE) if d.span.source.path == str(path) else d
                for d in error.diagnostics
            ) from None
        except GeminateError as error:
            for problem in getattr(error, "problems", [error]):
                problem.place *= not problem.place.startswith(str(path))
            raise

    def without_scratch(self, text: str) -> str:
        """The file that holds the changes is not the user's, so it goes unnamed."""
        if not self.now.setting.lines:
            return text
        path = self.now.model.path
        names = "|".join(map(re.escape, [str(path), os.path.relpath(path), path.name]))
        return re.sub(rf"(?<![\w/])({names})(:\d+)+", "your changes", text)

    def spec_using(self, path: str, scenario: str) -> str:
        """A spec that is this model, found at `path`, with one more scenario."""
        about = self.model.compiled().program.about
        heading = "".join(f"# {line}\n" for line in textwrap.wrap(about, 98))
        name = self.model.name if self.model.name.isidentifier() else "changed"
        return f"{heading}model {name}\n\nuse {quoted(path)}\n\n{scenario}"

    def run(self, name: str = "", prepared: Prepared | None = None) -> Trial:
        """A run that fails is kept if it finished any period."""
        prepared = prepared or self.now
        if name in self.trials or name.isdigit():
            problem = "there is already a run called" if name in self.trials else "a run cannot be"
            raise UsageError(f"{problem} `{name}`", "give it another name, or none")
        name = name or f"run {len(self.trials) + 1}"
        try:
            result = prepared.job.run()
        except GeminateError as error:
            if error.result is not None and error.result.periods:
                self.trials[name] = Trial(prepared, renamed(error.result, name))
                error.hint = "; ".join(
                    filter(None, [error.hint, f"{name} has the earlier periods"])
                )
            raise
        for warning in result.warnings:
            self._warn(warning)
        self.trials[name] = Trial(prepared, renamed(result, name))
        return self.trials[name]

    def trial_of(self, setting: Setting) -> Trial | None:
        current = (t for t in reversed(self.trials.values()) if t.prepared.edition == self._edition)
        return next((trial for trial in current if trial.prepared.setting == setting), None)

    def run_names(self) -> dict[str, Trial]:
        """Each run by its number, and by its name if it was given one."""
        numbered = {str(number): t for number, t in enumerate(self.trials.values(), 1)}
        return numbered | {name: t for name, t in self.trials.items() if " " not in name}

    def trial(self, name: str) -> Trial:
        known = self.run_names()
        if name not in known:
            raise UsageError(f"there is no run `{name}`", did_you_mean(name, known) or "see `runs`")
        return known[name]

    def _file_stamps(self) -> dict[Path, object]:
        job = self.now.job
        spec = self.now.model.compiled(self.sources(), job.scenario).sources
        data = [s for s in [*job.sources, *job.instance_sources.values()] if isinstance(s, Path)]
        return {path: _stamp(path) for path in [*map(Path, spec), *data]}

    def _bound(self, setting: Setting, model: Model, scenario: str) -> Prepared:
        job = model.job(self.sources(), scenario, **self.options.keywords())
        simulation = job.start()
        for warning in simulation.warnings:
            self._warn(warning)
        return Prepared(setting, model, job, renamed(simulation.result(), "now"), self._edition)

    def _warn(self, text: str, scratch: Path | None = None) -> None:
        """Once each, wherever the spec was compiled from."""
        message = text.partition("warning: ")[2] or text
        if message not in self._told and not any(
            message in known for known in self.model.compiled().warnings
        ):
            self._told.add(message)
            warn(message if scratch and text.startswith(str(scratch)) else text)


def _stamp(path: Path) -> object:
    files = [
        file for file in (sorted(path.iterdir()) if path.is_dir() else [path]) if file.is_file()
    ]
    return [(file.name, file.stat().st_mtime_ns, file.stat().st_size) for file in files]
