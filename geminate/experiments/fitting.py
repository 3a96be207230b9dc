"""`fit`: parameters that bring a run close to history, or that serve a goal."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.experiments import least_squares, sheets, tuning
from geminate.experiments.arguments import as_list, whole_number
from geminate.experiments.baseline import OnWarning, Spec, as_model, python_warning
from geminate.experiments.levels import read_number
from geminate.experiments.observed import Observed, read_history
from geminate.experiments.trials import Trials, run_at
from geminate.experiments.unknowns import Unknowns, read_unknowns
from geminate.experiments.validation import Validation
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.files import atomic_write
from geminate.runtime.formulation import Floats
from geminate.runtime.job import Job
from geminate.runtime.output import render
from geminate.runtime.output.messages import counted

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_RUNS_FOR_EACH = 500  # Unknown, unless the caller sets a limit.
_AT_BOUND = 1e-4  # Of an unknown's size.


def fit(
    spec: Spec,
    params: str | Sequence[str] | Mapping[str, Any],
    history: Any = None,
    *,
    series: str | Sequence[str] = (),
    weights: Mapping[str, Any] | None = None,
    minimize: str | None = None,
    maximize: str | None = None,
    max_runs: int | None = None,
    data: Any = None,
    scenario: str = "base",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool | None = None,
    on_warning: OnWarning = python_warning,
    **options: Any,
) -> Fit:
    """Find `params` by least squares against history, or so as to minimise or maximise a result.

    `params` lists references like "price[wheat]", or maps each to (low, high) or
    (low, high, start). The keywords are the options of `geminate fit`, and of `Model.run`.
    """
    goals = [text for text in (minimize, maximize) if text is not None]
    if len(goals) + (history is not None or bool(series) or bool(weights)) > 1:
        raise UsageError("a fit has one aim: history, --minimize or --maximize")
    job = as_model(spec, on_warning).job(data, scenario, **options)
    told: list[str] = []
    unknowns = read_unknowns(job, params, told)
    limit = _RUNS_FOR_EACH * len(unknowns.targets) if max_runs is None else max_runs
    search = _Search(
        job, unknowns, whole_number(limit, "runs"), (workers, scheduler, progress), told
    )
    if goals:
        result = search.for_goal(goals[0], -1.0 if minimize is None else 1.0)
    else:
        result = search.for_history(history, as_list(series), weights or {})
    for warning in dict.fromkeys(told):
        on_warning(warning)
    return result


@dataclass(frozen=True, repr=False, eq=False)
class Fit(sheets.Displayed, Mapping[str, float]):
    """The value of each parameter by name, so it can be passed on as `data`."""

    _unknowns: Unknowns
    _point: Floats
    aim: str
    before: float  # The sum of squares, or the goal, at the start.
    after: float
    runs: int
    converged: bool
    errors: Mapping[str, float] | None = None  # Standard errors, of a fit to history.
    correlation: Floats | None = None
    validation: Validation | None = None

    def __getitem__(self, name: str) -> float:
        return dict(zip(self, map(float, self._point), strict=True))[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._unknowns.names)

    def __len__(self) -> int:
        return len(self._point)

    @property
    def sheet(self) -> sheets.Sheet:
        unknowns = self._unknowns
        errors = {"std. error": np.array(list(self.errors.values()))} if self.errors else {}
        limits = {"start": unknowns.start, "lower": unknowns.low, "upper": unknowns.high}
        return {"name": sheets.column(unknowns.names), "value": self._point} | errors | limits

    def to_pandas(self) -> Any:
        return sheets.to_pandas(self.sheet, ["name"])

    def write(self, path: str | os.PathLike[str]) -> None:
        """A CSV file that `--with` reads."""
        errors = self.errors or {}
        notes = [f"standard error {errors[name]:.3g}" if errors else self.aim for name in self]
        sheet = {title: self.sheet[title] for title in ("name", "value")}
        with atomic_write(path) as file:
            sheets.write_csv(sheet | {"note": sheets.column(notes)}, file)

    def plot(self) -> Figure:
        """The fitted run against history."""
        if self.validation is None:
            raise UsageError("only a fit to history has a plot")
        return self.validation.plot()

    def blocks(self) -> list[render.Block]:
        change = f"from {self.before:.6g} to {self.after:.6g} in {counted(self.runs, 'run')}"
        about = change + ", not converged" * (not self.converged)
        table = sheets.to_table(self.sheet, 1, self.aim, about, together="nothing")
        return [table, *(self.validation.blocks() if self.validation else ())]


class _Search:
    def __init__(
        self,
        job: Job,
        unknowns: Unknowns,
        most_runs: int,
        where: tuple[int | None, str | None, bool | None],
        told: list[str],
    ) -> None:
        self._job, self._unknowns, self._most_runs = job, unknowns, most_runs
        self._where, self._told = where, told
        self._first = run_at(job, unknowns, unknowns.start, [])

    def for_history(self, history: Any, only: Sequence[str], weights: Mapping[str, Any]) -> Fit:
        unknowns = self._unknowns
        observed = read_history(self._job, history, self._first, only, self._told)
        actual = np.concatenate([series.actual for series in observed])
        factors = _factors(observed, weights)
        wanted = [(series.symbol.name, series.cells) for series in observed]
        trials = Trials(self._job, unknowns, self._first, wanted)

        def residuals(points: Floats) -> Floats:
            table: Floats = (trials(points) - actual) * factors
            trials.note("sum of squares", (table**2).sum(axis=1))
            return table

        with trials.running(*self._where):
            point, converged = least_squares.solve(residuals, unknowns, self._most_runs)
            before, after = residuals(np.array([unknowns.start, point]))
            slopes = least_squares.jacobian(residuals, unknowns, point)
        precision = least_squares.Precision(slopes, after, unknowns, point)
        self._told += precision.warnings()
        self._doubt(point, converged, trials)
        last = run_at(self._job, unknowns, point, self._told)
        return Fit(
            unknowns,
            point,
            "sum of squares",
            float(before @ before),
            float(after @ after),
            trials.runs,
            converged,
            dict(zip(unknowns.names, precision.errors.tolist(), strict=True)),
            precision.correlation,
            Validation(
                self._job.program.name, read_history(self._job, history, last, only, []), last
            ),
        )

    def for_goal(self, text: str, sign: float) -> Fit:
        unknowns, goal = self._unknowns, tuning.Goal.read(text, self._first)
        trials = Trials(self._job, unknowns, self._first, [(goal.name, goal.cells)])

        def cost(points: Floats) -> Floats:
            results = goal.of(trials(points))
            trials.note(goal.text, results, sign)
            return sign * results

        with trials.running(*self._where):
            point, converged = tuning.minimise(cost, unknowns, self._most_runs, self._job.seed)
        before = goal.in_run(self._first)
        after = goal.in_run(run_at(self._job, unknowns, point, self._told))
        if sign * after >= sign * before:
            point, after = unknowns.start, before
            self._told.append(f"no values were found that do better on {goal.text} than the start")
        self._doubt(point, converged, trials)
        aim = f"{'least' if sign > 0 else 'greatest'} {goal.text}"
        return Fit(unknowns, point, aim, before, after, trials.runs, converged)

    def _doubt(self, point: Floats, converged: bool, trials: Trials) -> None:
        unknowns = self._unknowns
        slack = _AT_BOUND * np.minimum(unknowns.scale, unknowns.high - unknowns.low)
        for side, bounds in (("lower", unknowns.low), ("upper", unknowns.high)):
            for k in np.flatnonzero(np.abs(point - bounds) <= slack):
                self._told.append(f"`{unknowns.names[k]}` ends at its {side} bound, {bounds[k]:g}")
        if trials.failed:
            count = f"{trials.failed:,} of {counted(trials.runs, 'run')}"
            self._told.append(f"{count} failed and were avoided; the first: {trials.first_failure}")
        if not converged:
            self._told.append("the search had not settled at its limit; raise --max-runs")


def _factors(observed: Sequence[Observed], weights: Mapping[str, Any]) -> Floats:
    """Each series counts in proportion to its own size, so that units do not matter."""
    known = [name for series in observed for name in (series.name, series.symbol.name)]
    stated = {name: read_number(weight, name, "") for name, weight in weights.items()}
    for name, weight in stated.items():
        if name not in known:
            raise UsageError(f"there is no history of `{name}`", did_you_mean(name, known))
        if not 0 < weight < math.inf:
            hint = "to leave a series out, name the others with --series"
            raise UsageError(f"the weight of `{name}` must be above 0, not {weight:g}", hint)
    factors = [
        math.sqrt(stated.get(own.name, stated.get(own.symbol.name, 1.0)))
        / (math.sqrt(np.mean(own.actual**2)) or 1.0)
        for own in observed
    ]
    return np.repeat(factors, [len(series.actual) for series in observed])
