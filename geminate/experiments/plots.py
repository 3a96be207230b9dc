"""Fan charts, sensitivities and runs against history. Importing this loads matplotlib."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from geminate.reporting import style
from geminate.reporting.page import Page, Plot, Section
from geminate.runtime.files import atomic_write
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render
from geminate.runtime.output.tables import with_unit

if TYPE_CHECKING:
    from geminate.experiments.outcome import Outcome
    from geminate.experiments.sensitivity import Sensitivity
    from geminate.experiments.validation import Comparison

_MOST_PANELS = 12
_FAN = (0.05, 0.25, 0.5, 0.75, 0.95)
_BINS = 24
_BELOW: dict[str, Any] = {"loc": "outside lower center", "ncols": 3}

ByGroup = Mapping[str, "Outcome"]


def save(figure: Figure, blocks: Sequence[render.Block], path: Path) -> None:
    """As a picture, or as a page with the tables under it."""
    form = path.suffix.lower().removeprefix(".")
    if form != "html":
        with atomic_write(path) as file:
            file.write(style.picture(figure, form))
        return
    first = blocks[0]
    heading = first if isinstance(first, render.Heading) else first.above[0]
    shows = ", ".join(filter(None, (axes.get_title("left") for axes in figure.axes)))
    tables = [block for block in blocks if isinstance(block, render.Table)]
    sections = [Section("Plots", "", [Plot(shows, lambda: figure)]), Section("Tables", "", tables)]
    Page(heading.title, heading.about, sections).write_html(path)


@style.styled()
def of_outcomes(quantities: Sequence[ByGroup]) -> Figure:
    """Each quantity gets a panel before any gets a second."""
    counts = [_first(groups).layout.domain.size for groups in quantities]
    turns = ((k, e) for e in range(_MOST_PANELS) for k, count in enumerate(counts) if e < count)
    panels = sorted(itertools.islice(turns, _MOST_PANELS))
    chart, axes = _chart(len(panels), sum(counts))
    for own, (k, element) in zip(axes, panels, strict=True):
        outcome = _first(quantities[k])
        (_histogram if outcome.times is None else _fan)(own, quantities[k], element)
        name = outcome.layout.domain.describe(outcome.name, element)
        style.set_heading(own, with_unit(name, outcome.unit), outcome.about)
    names = list(quantities[0]) if quantities else []
    keys = {name: Line2D([], [], color=c) for name, c in zip(names, style.COLOURS, strict=False)}
    keys.pop("", None)
    if any(own.times is not None and len(own.cases) > 1 for own in map(_first, quantities)):
        colour = style.MUTED if keys else style.COLOURS[0]
        keys["median"] = Line2D([], [], color=colour)
        for name, alpha in (("middle 50%", 0.35), ("middle 90%", 0.15)):
            keys[name] = Line2D([], [], color=colour, alpha=alpha, linewidth=7)
    if keys:
        style.add_legend(chart, list(keys.values()), list(keys), **_BELOW)
    return chart


def _fan(axes: Axes, groups: ByGroup, element: int) -> None:
    for outcome, colour in zip(groups.values(), style.COLOURS, strict=False):
        times = outcome.times
        assert times is not None
        cells = element + outcome.layout.domain.size * np.arange(len(times))
        *_, lowest, low, median, high, highest = outcome.statistics(_FAN, cells).values()
        axes.fill_between(times, lowest, highest, color=colour, alpha=0.15, linewidth=0)
        axes.fill_between(times, low, high, color=colour, alpha=0.25, linewidth=0)
        axes.plot(times, median, color=colour, marker="o" if len(times) == 1 else "")
        style.time_ticks(axes.xaxis, times.tolist())
    style.number_ticks(axes.yaxis)


def _histogram(axes: Axes, groups: ByGroup, element: int) -> None:
    rows = [outcome.rows(np.array([element]))[0] for outcome in groups.values()]
    samples = [row[np.isfinite(row)] for row in rows]
    pooled = np.concatenate(samples) if any(map(len, samples)) else np.zeros(1)
    # Values that differ only by rounding leave no room for bins between them.
    margin = max(np.abs(pooled).max() * 1e-6, 1e-12)
    edges = np.linspace(pooled.min() - margin, pooled.max() + margin, _BINS + 1)
    for sample, colour in zip(samples, style.COLOURS, strict=False):
        counts = np.histogram(sample, edges)[0]
        axes.stairs(counts, edges, fill=True, color=colour, alpha=0.8 / len(samples))
    axes.set_ylabel("cases")
    style.number_ticks(axes.xaxis, 4)


@style.styled()
def of_sensitivity(sensitivity: Sensitivity) -> Figure:
    ranked = sensitivity.ranked()
    first, _, total, margin = sensitivity.titles
    bars = [total, first] if sensitivity.method == "sobol" else [total, sensitivity.titles[1]]
    chart, axes = _chart(min(len(ranked), _MOST_PANELS), len(ranked))
    handles = []
    for own, (output, sheet) in zip(axes, ranked.items(), strict=False):
        rows = np.arange(len(sheet[total]))
        handles = [
            own.barh(rows - 0.2, sheet[bars[0]], 0.4, xerr=sheet[margin], ecolor=style.MUTED)[0],
            own.barh(rows + 0.2, sheet[bars[1]], 0.4)[0],
        ]
        own.set_yticks(rows, list(map(style.label, sheet["parameter"])))
        own.invert_yaxis()
        own.grid(False)
        style.set_heading(own, output)
    if handles:
        style.add_legend(chart, handles, bars, **_BELOW)
    return chart


@style.styled()
def of_comparisons(comparisons: Sequence[Comparison]) -> Figure:
    """A series has two panels side by side; the constants share one."""
    series = [own for own in comparisons if own.times is not None]
    constants = [own for own in comparisons if own.times is None]
    panels = 2 * min(len(series), _MOST_PANELS) + bool(constants)
    chart, axes = _chart(panels, 2 * len(series) + bool(constants), 2 if panels < 7 else 4)
    handles: list[Any] = []
    for own, left, right in zip(series, axes[::2], axes[1::2], strict=False):
        assert own.times is not None and own.path_times is not None
        handles = [
            *left.plot(own.path_times, own.path),
            *left.plot(own.times, own.actual, "o", color=style.INK, markersize=3),
        ]
        style.time_ticks(left.xaxis, own.path_times.tolist())
        style.number_ticks(left.yaxis)
        style.set_heading(left, with_unit(own.name, own.unit), own.about)
        handles += _scatter(right, own.simulated, own.actual)
        ends = np.array([own.simulated.min(), own.simulated.max()])
        handles += right.plot(ends, own["intercept"] + own["slope"] * ends, color=style.COLOURS[1])
        regression = f"slope {own['slope']:.2f}, R² {own['R2']:.2f}"
        style.set_heading(right, "", regression if np.isfinite(own["R2"]) else "")
    if constants:
        _scatter(axes[-1], *np.hstack([(own.simulated, own.actual) for own in constants]))
        style.set_heading(axes[-1], "Values that do not vary in time")
    if handles:
        names = ["simulated", "actual", "perfect fit", "regression"]
        style.add_legend(chart, handles, names, **_BELOW | {"ncols": 4})
    return chart


def _scatter(axes: Axes, simulated: Floats, actual: Floats) -> list[Line2D]:
    axes.plot(simulated, actual, "o", color=style.INK, markersize=3)
    axes.set(xlabel="simulated", ylabel="actual")
    style.number_ticks(axes.xaxis, 4)
    style.number_ticks(axes.yaxis)
    ends = [min(simulated.min(), actual.min()), max(simulated.max(), actual.max())]
    return axes.plot(ends, ends, ":", color=style.MUTED, linewidth=1)


def _chart(panels: int, wanted: int, columns: int = 3) -> tuple[Figure, list[Axes]]:
    chart, axes = style.new_chart(panels, columns)
    if wanted > panels or not panels:
        note = f"{panels} of {wanted:,} panels" if panels else "There is nothing to draw."
        chart.suptitle(note, color=style.MUTED, size=8)
    return chart, axes


def _first(groups: ByGroup) -> Outcome:
    return next(iter(groups.values()))
