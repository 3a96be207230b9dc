"""The parameters that a fit may move: where each starts, and how far it may go."""

from __future__ import annotations

import dataclasses
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from geminate.experiments.arguments import as_list, split_assignment
from geminate.experiments.baseline import Baseline
from geminate.experiments.levels import read_number
from geminate.experiments.targets import EACH, Target, read_reference, settable
from geminate.runtime.data.text import quote
from geminate.runtime.errors import UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.job import Job
from geminate.runtime.run import Run

_FORM = "write it like rate, 'rate=0..1' or 'price[wheat]=0.. start 3'"


class _Wish(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    start: float | None = None


@dataclass(frozen=True)
class Unknowns:
    targets: Sequence[Target]
    start: Floats
    low: Floats
    high: Floats

    @property
    def names(self) -> list[str]:
        return list(map(str, self.targets))

    @property
    def scale(self) -> Floats:
        """A typical size of each, for steps and tolerances."""
        width = np.where(np.isfinite(self.high - self.low), self.high - self.low, 1.0)
        return np.where(self.start != 0, np.abs(self.start), np.minimum(width, 1.0))


def read_unknowns(
    job: Job, params: str | Sequence[str] | Mapping[str, Any], warnings: list[str]
) -> Unknowns:
    if isinstance(params, Mapping):
        wishes = [(text, _wish(given, text)) for text, given in params.items()]
    else:
        pairs = (split_assignment(text) for text in as_list(params))
        wishes = [(text, _wish(given, text)) for text, given in pairs]
    if not wishes:
        raise UsageError("there is nothing to fit", "name a parameter with --param")
    guesses = {text: (w.low + w.high) / 2 if w.start is None else w.start for text, w in wishes}
    baseline = Baseline(job, {text: x for text, x in guesses.items() if math.isfinite(x)})
    # Without the scenario, which will change the fitted values just as it changes the data.
    plain = dataclasses.replace(job.program, scenarios={})
    run = Run(plain, baseline.completed.inputs(), until=job.until, seed=job.seed)
    run.bind()
    rows = [
        (_dated(target, baseline), *_limits(target, wish, run))
        for text, wish in wishes
        for target in baseline.targets(_each_element(text, baseline))
    ]
    targets = [target for target, *_ in rows]
    for target, times in Counter(targets).items():
        if times > 1:
            raise UsageError(f"`{target}` is named twice")
    warnings += [*baseline.warnings, *baseline.overruled(targets)]
    return Unknowns(targets, *np.array([numbers for _, *numbers in rows]).T)


def _wish(given: Any, of: str) -> _Wish:
    if isinstance(given, str):
        span, _, start = given.partition("start")
        given = [*span.split(".."), start] if ".." in span else ["", "", span + start]
    elif given is None or np.ndim(given) == 0:
        given = [None, None, given]
    if len(given) not in (2, 3):
        raise UsageError(f"`{of}` takes a lower bound, an upper bound and perhaps a start", _FORM)
    parts = zip(_Wish._fields, given, strict=False)
    told = {k: cell for k, cell in parts if cell is not None and str(cell).strip()}
    return _Wish(**{field: read_number(cell, of, _FORM) for field, cell in told.items()})


def _each_element(text: str, baseline: Baseline) -> str:
    reference, operator = read_reference(text)
    if operator != "=":
        hint = "declare the factor or the shift as a parameter of its own, and fit that"
        raise UsageError(f"{quote(text)} cannot be fitted, since data cannot hold it", hint)
    places = len(settable(reference.name, baseline.symbols).axes)
    if reference.labels is not None or not places:
        return text
    when = "" if reference.when is None else f"({reference.when})"
    return f"{reference.name}[{','.join(EACH * places)}]{when}"


def _dated(target: Target, baseline: Baseline) -> Target:
    """As data, a state's first value with no time would also hide its history."""
    if baseline.symbols[target.name].kind != "state":
        return target
    first = float(baseline.timeline.times[0])
    return dataclasses.replace(target, times=(first, first))


def _limits(target: Target, wish: _Wish, run: Run) -> tuple[float, float, float]:
    """The start and the bounds: those asked for, within those that the spec declares."""
    domain = run.domain(target.name)
    labels = zip(domain.places, target.labels or (), strict=True)
    element = int(domain.find([np.asarray(place.code(label)) for place, label in labels]))
    declared = [float(np.ravel(bound)[element]) for bound in run.bounds(target.name)]
    low, high = max(wish.low, declared[0]), min(wish.high, declared[1])
    if not low < high:
        hint = f"the spec allows {declared[0]:g} .. {declared[1]:g}" if wish.low < wish.high else ""
        raise UsageError(f"the bounds of `{target}` leave it no room", hint or _FORM)
    if wish.start is None:
        return min(max(_present(target, element, run), low), high), low, high
    if not (low <= wish.start <= high and math.isfinite(wish.start)):
        raise UsageError(f"`{target}` cannot start at {wish.start:g}, outside {low:g} .. {high:g}")
    return wish.start, low, high


def _present(target: Target, element: int, run: Run) -> float:
    record = run.records().get(target.name)
    if record is None or record.times is None:
        return float(run.value(target.name).flat[element])
    during = (record.times >= target.times[0]) & (record.times <= target.times[1])
    return float(record.values.reshape(len(during), -1)[during, element].mean())
