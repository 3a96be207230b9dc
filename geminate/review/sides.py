"""From the arguments of `diff` to the pairs that it compares."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from geminate.commands import open_model, single_scenario
from geminate.dsl.diagnostics import SpecError
from geminate.locate import find_spec, specs_in
from geminate.model import Model
from geminate.review.comparison import Comparison, Scope, compare_mps_files, compare_versions
from geminate.review.git import Revision
from geminate.review.statements import Change
from geminate.review.version import Version
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.options import RunOptions

_WORKING = "the working tree"


@dataclass(frozen=True)
class Request:
    options: RunOptions
    old_assignments: Sequence[str]  # For the old side alone.
    scope: Scope

    def of_paths(self, paths: Sequence[str]) -> Comparison:
        if any(map(_is_mps, paths)):
            return self._of_mps_files(paths)
        if len(paths) == 1:
            return self._of_settings(paths[0])
        old, new = paths
        return compare_versions(
            self._old(open_model(old), old, self.options),
            _version(open_model(new), new, self.options),
            self.scope,
        )

    def of_revision(self, name: str, spec: str | None) -> list[Comparison]:
        paths = [find_spec(spec)] if spec else _specs_here(Path.cwd())
        with tempfile.TemporaryDirectory() as folder:
            revision = Revision(name, paths[0].parent if spec else Path.cwd(), Path(folder))
            if not spec:
                earlier = _specs_here(revision.copy_of(Path.cwd() / "any").parent)
                paths = sorted({*paths, *map(revision.original_of, earlier)})
            if not paths:
                raise UsageError("there is no spec here or in specs/", "name one after --git REV")
            try:
                return [self._since(revision, path) for path in paths]
            except (SpecError, GeminateError) as error:
                raise _RetoldError(revision.retold(str(error)), error.exit_status) from None

    def _old(self, model: Model, label: str, options: RunOptions) -> Version:
        assignments = [*options.assignments, *self.old_assignments]
        return _version(model, label, replace(options, assignments=assignments))

    def _of_mps_files(self, paths: Sequence[str]) -> Comparison:
        if len(paths) != 2 or not all(map(_is_mps, paths)):
            hint = "`geminate mps SPEC -o FILE` writes one"
            raise UsageError("an MPS file can be compared only with another", hint)
        if self.options != RunOptions() or self.old_assignments or self.scope.run:
            raise UsageError("MPS files hold all their numbers, so options for a run do not apply")
        return compare_mps_files(Path(paths[0]), Path(paths[1]), self.scope)

    def _of_settings(self, spec: str) -> Comparison:
        options = self.options
        files = [*filter(None, [options.data]), *options.extras]
        settings = [*options.scenario_lists, *map(str, files), *options.assignments]
        if not settings and not self.old_assignments:
            hint = "name a second spec, or give --git REV, --set, --scenario or --with"
            raise UsageError(f"there is nothing to compare {spec} with", hint)
        model = open_model(spec)
        defaults = replace(options, data=None, extras=(), assignments=(), scenario_lists=())
        old = self._old(model, _with(spec, self.old_assignments), defaults)
        return compare_versions(old, _version(model, _with(spec, settings), options), self.scope)

    def _since(self, revision: Revision, path: Path) -> Comparison:
        copy = revision.copy_of(path)
        labels = f"{path.stem} at {revision.name}", _WORKING
        if not copy.is_file() or not path.is_file():
            status = "added" if path.is_file() else "removed"
            return Comparison(*labels, statements=[Change(status, "model", path.stem, path.name)])
        old = self._old(Model(copy, on_warning=lambda _: None), labels[0], self.options)
        notes = []
        program = old.model.compiled(old.data, old.scenario).program
        for folder in ("data", *program.instance_data.values()):
            revision.fetch(data := copy.parent / folder)
            is_in_copy = data.resolve().is_relative_to(revision.folder)
            if is_in_copy and not data.exists() and (path.parent / folder).exists():
                data.parent.mkdir(parents=True, exist_ok=True)
                data.symlink_to((path.parent / folder).resolve())
                notes.append(f"{revision.name} has no {folder}/, so both sides use today's.")
        new = _version(open_model(path), labels[1], self.options)
        found = compare_versions(old, new, self.scope)
        found.notes += notes
        found.faults = list(map(revision.retold, found.faults))
        return found


class _RetoldError(Exception):
    def __init__(self, message: str, exit_status: int) -> None:
        super().__init__(message)
        self.exit_status = exit_status


def _version(model: Model, label: str, options: RunOptions) -> Version:
    scenario = single_scenario(model, options)
    return Version(model, options.sources(), scenario, options.keywords(), label)


def _with(spec: str, settings: Sequence[str]) -> str:
    return f"{spec} with {', '.join(settings)}" if settings else spec


def _is_mps(path: str) -> bool:
    return path.lower().removesuffix(".gz").endswith((".mps", ".qps"))


def _specs_here(folder: Path) -> list[Path]:
    """Those that `build` would take, or else the folder's own."""
    files = sorted(folder.glob("*.eq"))
    own = [file for file in files if file.stem == folder.name or len(files) == 1]
    return list(specs_in(folder / "specs").values()) or own
