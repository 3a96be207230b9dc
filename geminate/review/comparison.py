"""Comparing two versions of a model: statements, data, matrices, reach and results."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import cast

from geminate.dsl.compiler import room_to_recurse
from geminate.dsl.model import Symbol
from geminate.dsl.outline import Entry
from geminate.review import numbers
from geminate.review.matrices import MatrixChange, compare_problems, named
from geminate.review.numbers import Members, Moved, NotingInputs
from geminate.review.reach import reached
from geminate.review.renames import find_renames
from geminate.review.statements import Change, StatementChanges
from geminate.review.version import Version
from geminate.runtime.data import Inputs
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.mps_read import NamedProblem, read_mps
from geminate.runtime.output.result import Result
from geminate.runtime.simulation import Simulation
from geminate.runtime.timeline import Timeline

_OUTPUTS = ("let", "var", "state", "objective")


@dataclass(frozen=True)
class Scope:
    """How far a comparison goes."""

    run: bool = False
    at: float | None = None  # The period of the matrices; None for the first.
    tolerance: float = 1e-9  # Relative; for matrices and results. Data are compared exactly.
    most: int | None = 5  # Values listed for one name.


@dataclass
class Comparison:
    old: str
    new: str
    switches: dict[str, tuple[str, str]] = field(default_factory=dict)
    statements: list[Change] = field(default_factory=list)
    sets: list[Members] = field(default_factory=list)
    data: list[Moved] = field(default_factory=list)
    matrices: list[MatrixChange] = field(default_factory=list)
    outputs: dict[str, bool] = field(default_factory=dict)  # Whether the change can reach each.
    reported: dict[str, list[str]] = field(default_factory=dict)  # What it reaches, by report.
    results: list[Moved] | None = None  # None: nothing was run.
    faults: list[str] = field(default_factory=list)  # What kept a part from being compared.
    notes: list[str] = field(default_factory=list)

    @property
    def differs(self) -> bool:
        """What could not be compared is not known to be the same."""
        parts = self.switches, self.statements, self.sets, self.data, self.matrices, self.results
        return any(parts) or bool(self.faults) or any(self.outputs.values())


def compare_mps_files(old: Path, new: Path, scope: Scope) -> Comparison:
    before, after = read_mps(old), read_mps(new)
    change = compare_problems(after.name or new.name, None, before, after, scope.tolerance)
    return Comparison(str(old), str(new), matrices=[change] if change else [])


def compare_versions(old: Version, new: Version, scope: Scope) -> Comparison:
    with room_to_recurse():
        return _Comparing(old, new, scope).comparison()


class _Comparing:
    def __init__(self, old: Version, new: Version, scope: Scope) -> None:
        self._old, self._new, self._scope = old, new, scope
        self._found = Comparison(old.label, new.label)
        self._renames = find_renames(old.entries, new.entries)
        self._inputs = [NotingInputs(version.job.inputs()) for version in (old, new)]

    def comparison(self) -> Comparison:
        found = self._found
        self._compare_statements()
        has_data = self._read_data()
        if has_data:
            self._compare_data()
        changed = [each.name for each in found.sets] + [
            each.name for each in found.data if _reads_data(self._new.spec.symbols[each.name])
        ]
        reach = reached(self._old, self._new, self._rename, changed)
        self._note_outputs(reach)
        if has_data:
            self._compare_matrices(reach)
        if has_data and self._scope.run:
            self._compare_results()
        return found

    def _rename(self, name: str) -> str:
        """An old name as the new version has it; `need.dual` follows `need`."""
        base, _, suffix = name.rpartition(".")
        if ("", base) in self._renames:
            return f"{self._renames['', base]}.{suffix}"
        return self._renames.get(("", name), name)

    def _compare_statements(self) -> None:
        old, new = self._old, self._new
        before, after = old.entries, new.entries
        if old.model is new.model:
            before, after = _in_force(old), _in_force(new)
        self._found.statements += StatementChanges(old, new, self._renames).between(before, after)
        for name, was in old.spec.switches.items():
            if (now := new.spec.switches.get(self._rename(name), was)) != was:
                self._found.switches[self._rename(name)] = was, now

    def _start(self, side: int) -> Simulation:
        return Simulation((self._old, self._new)[side].job, cast(Inputs, self._inputs[side]))

    @contextmanager
    def _attempting(self, what: str, side: int) -> Iterator[None]:
        """One part that fails should not hide what the others found."""
        try:
            yield
        except UsageError:
            raise
        except GeminateError as error:
            label = (self._old, self._new)[side].label
            self._found.faults.append(f"{what} of {label} failed:\n{error}")

    def _read_data(self) -> bool:
        for side in (0, 1):
            with self._attempting("Reading the data", side):
                self._start(side)
        jobs = self._old.job, self._new.job
        is_read = not self._found.faults
        if not (is_read or self._scope.run or any(j.sources or j.instance_sources for j in jobs)):
            self._found.faults.clear()
            self._found.notes.append("There are no data, so only the statements were compared.")
        return is_read

    def _read_history(self, side: int) -> None:
        """Data for what is computed can be read only once a period has shown its labels."""
        version = (self._old, self._new)[side]
        if version.spec.clock is None:
            return
        times = Timeline(version.job.program.clock, None, None).all_times
        simulation = self._start(side)
        simulation.compute()
        for name in _outputs(version):
            self._inputs[side].values(name, simulation[name].domain, times)

    def _compare_data(self) -> None:
        old, new = self._inputs
        if old.digest() != new.digest():
            for side in (0, 1):
                with self._attempting("The first period", side):
                    self._read_history(side)
        sets = {self._rename(name): members for name, members in old.sets.items()}
        tables = {self._rename(name): table for name, table in old.tables.items()}
        shared = self._new.spec.symbols.keys() & map(self._rename, self._old.spec.symbols)
        self._found.sets = [s for s in numbers.changed_sets(sets, new.sets) if s.name in shared]
        for name in new.tables | tables:
            pair = tables.get(name), new.tables.get(name)
            if name in shared and (moved := numbers.compare(name, *pair, 0.0, self._scope.most)):
                self._found.data.append(moved)

    def _note_outputs(self, reach: set[str]) -> None:
        self._found.outputs = {name: name in reach for name in _outputs(self._new)}
        self._found.reported = self._new.flows.shown_of(reach)

    def _compare_matrices(self, reach: set[str]) -> None:
        new, scope = self._new, self._scope
        before = {self._renames.get(("module", n), n): n for n in self._start(0).optimisations}
        after = self._start(1).optimisations
        moved = {new.flows.solves[name] for name in reach & new.flows.solves.keys()}
        unmoved = {s.prefix + s.name for s in new.spec.solves if s not in moved} & before.keys()
        clocks = [version.spec.clock for version in (self._old, new) if version.spec.clock]
        at = scope.at if scope.at is not None or len(clocks) < 2 else max(c.first for c in clocks)
        for name in dict.fromkeys([*after, *before]):
            if name in unmoved:
                continue
            old_problem = self._problem(0, before.get(name), at)
            new_problem = self._problem(1, name if name in after else None, at)
            if old_problem and new_problem:
                change = compare_problems(name, at, old_problem, new_problem, scope.tolerance)
                self._found.matrices += [change] if change else []

    def _problem(self, side: int, module: str | None, at: float | None) -> NamedProblem | None:
        if module is None:
            return NamedProblem()
        with self._attempting(f"Making the matrix `{module}`", side):
            matrix = assemble(self._start(side).formulate(module, at))
            return named(matrix, str if side else self._rename)
        return None

    def _compare_results(self) -> None:
        results: list[Result] = []
        for side in (0, 1):
            with self._attempting("The run", side):
                results.append(self._start(side).finish())
        if len(results) < 2:
            return
        scope, moved = self._scope, []
        before = {self._rename(values.name): values for values in results[0].values()}
        for values in results[1].outputs():
            if (was := before.get(values.name)) is not None:
                tables = numbers.table_of(was, values), numbers.table_of(values, was)
                moved.append(numbers.compare(values.name, *tables, scope.tolerance, scope.most))
        outputs = self._found.outputs  # They come before duals and reduced costs.
        self._found.results = sorted(
            filter(None, moved), key=lambda each: (each.name not in outputs, -each.size)
        )


def _outputs(version: Version) -> list[str]:
    return [s.name for s in version.spec.symbols.values() if s.kind in _OUTPUTS and not s.base]


def _reads_data(symbol: Symbol) -> bool:
    """The data of the others are only history to compare with."""
    return symbol.lagged or getattr(symbol.node, "kind", "") in ("param", "state")


def _in_force(version: Version) -> list[Entry]:
    return [
        replace(entry, guards=())
        for entry in version.entries
        if entry.is_active and (entry.kind != "scenario" or entry.name == version.scenario)
    ]
