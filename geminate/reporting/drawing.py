"""Panels drawn with matplotlib: lines over time, bars over labels, and changes beside them.

Everything is placed here, in inches from the top left: a layout engine would treble the time.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import text_to_path

from geminate.reporting import style
from geminate.reporting.panels import Panel
from geminate.runtime.formulation import Floats

_DASHES = ("-", "--", ":", "-.")
_BASE_BARS = "#9aa4b0"
_HEADING, _TICKS, _MARGIN, _TEXT_ROW = 0.62, 0.35, 0.25, 0.19
_LEVELS, _CHANGES = 1.9, 0.75  # The heights of a plot of lines, and of the strip below it.

Look = dict[str, Any]
Looks = Mapping[str, Look]


class _Box(NamedTuple):
    chart: style.Chart
    left: float
    top: float
    width: float

    def bounds(self, left: float, top: float, right: float, height: float) -> tuple[Any, ...]:
        """A part of the box, given by its margins, as matplotlib wants it."""
        across, down = self.chart.get_size_inches()
        x, y = (self.left + left) / across, 1 - (self.top + top + height) / down
        return x, y, (self.width - left - right) / across, height / down

    def add_legend(self, top: float, keys: Sequence[Line2D], names: Sequence[str]) -> None:
        corner, columns = self.bounds(0, top, 0, 0)[:2], _legend_shape(names, self.width)[1]
        placing = {"loc": "upper left", "bbox_to_anchor": corner, "ncols": columns}
        style.add_legend(self.chart, keys, names, **placing)


@style.styled()
def draw(panels: Sequence[Panel], scenarios: Sequence[str], footnote: str = "") -> style.Chart:
    """The first scenario is the base; each keeps its colour in every plot."""
    looks = {name: _look(k - 1) for k, name in enumerate(scenarios)} if scenarios[1:] else {}
    is_wide = any(map(_is_wide, panels))
    columns = min(len(panels), 2 if is_wide or len(panels) == 4 else 3)
    width = style.PANEL_WIDTH * (1.5 if columns < 3 else 1)
    rows = [panels[start : start + columns] for start in range(0, len(panels), columns)]
    heights = [max(_height(panel, width) for panel in row) for row in rows]
    tops = np.cumsum([_TEXT_ROW * (0.5 + _legend_shape(list(looks), columns * width)[0]), *heights])
    notes = textwrap.wrap(style.label(footnote, 1000), int(15 * columns * width))
    chart = style.Chart(columns * width, tops[-1] + _TEXT_ROW * len(notes), layout=None)
    whole = _Box(chart, 0, 0, columns * width)
    for number, panel in enumerate(panels):
        row, column = divmod(number, columns)
        box = _Box(chart, column * width, tops[row], width)
        (_bars if panel.has_bars else _lines)(box, panel, looks)
    if looks:
        whole.add_legend(0, [Line2D([], [], lw=3, **look) for look in looks.values()], scenarios)
    if notes:
        x, y, *_ = whole.bounds(0.1, tops[-1], 0, 0)
        chart.text(x, y, "\n".join(notes), va="top", size=8, color=style.MUTED)
    return chart


def _look(number: int) -> Look:
    if number < 0:
        return {"color": style.MUTED, "zorder": 2.5}
    lap, colour = divmod(number, len(style.COLOURS))
    return {"color": style.COLOURS[colour], "linestyle": _DASHES[lap % len(_DASHES)]}


def _is_wide(panel: Panel) -> bool:
    return bool(panel.changes) if panel.has_bars else len(panel.positions) > 100


def _height(panel: Panel, width: float) -> float:
    if panel.has_bars:
        return _HEADING + _bars_height(panel) + _TICKS + 0.1 * bool(panel.changes)
    legend = _TEXT_ROW * _legend_shape(_own_key(panel), width)[0]
    return _HEADING + _LEVELS + (_MARGIN + _CHANGES) * bool(panel.changes) + _TICKS + legend


def _bars_height(panel: Panel) -> float:
    return 0.1 + len(panel.positions) * max(0.18, 0.06 * (len(panel.levels) + 1))


def _own_key(panel: Panel) -> list[str]:
    """The names of a panel's lines, unless its title or the scenarios' legend has them."""
    names = list(panel.levels)
    is_titled = names == [panel.title.partition(" ")[0]]
    return [] if is_titled or panel.of_scenarios else names


def _legend_shape(names: Sequence[str], width: float) -> tuple[int, int]:
    columns = max(1, int(width / (0.42 + _text_width(map(style.label, names)))))
    return -(-len(names) // columns), columns


def _text_width(texts: Iterable[str]) -> float:
    font = FontProperties(size=8)
    sizes = (text_to_path.get_text_width_height_descent(text, font, False) for text in texts)
    return max((float(size[0]) for size in sizes), default=0) / 72


def _lines(box: _Box, panel: Panel, looks: Looks) -> None:
    looks = looks if panel.of_scenarios else {}
    axes = box.chart.add_axes((0, 0, 1, 1))
    lines = _plot(axes, panel, panel.levels, looks)
    style.number_ticks(axes.yaxis)
    style.time_ticks(axes.xaxis, list(map(float, panel.positions)))
    strips = [(axes, _HEADING, _LEVELS)]
    if panel.changes:
        below = box.chart.add_axes((0, 0, 1, 1), sharex=axes)
        _plot(below, panel, panel.changes, looks)
        below.axhline(0, color=style.MUTED, linewidth=0.6)
        _mark_changes(below, below.yaxis, panel)
        axes.xaxis.set_visible(False)
        strips.append((below, _HEADING + _LEVELS + _MARGIN, _CHANGES))
    ticks = [(a.yaxis.get_major_formatter(), a.yaxis.get_majorticklocs()) for a, _, _ in strips]
    left = 0.2 + _text_width(text for form, at in ticks for text in form.format_ticks(list(at)))
    for each, top, height in strips:
        each.set_position(box.bounds(left, top, _MARGIN, height))
    style.set_heading(axes, panel.title, panel.about, box.width - left + _MARGIN)
    if names := _own_key(panel):
        box.add_legend(_HEADING + _LEVELS + 0.2, lines, names)


def _plot(axes: Axes, panel: Panel, series: Mapping[str, Floats], looks: Looks) -> list[Line2D]:
    lines = []
    for number, (name, numbers) in enumerate(series.items()):
        known = np.pad(np.isfinite(numbers), 1)
        alone = known[1:-1] & ~known[:-2] & ~known[2:]  # No line reaches these.
        look = dict(looks.get(name, _look(number)))
        look["linewidth"] = 1.6 if len(numbers) < 100 else 1.1
        if alone.any():
            look |= {"marker": "o", "markersize": 3, "markevery": alone.tolist()}
        lines += axes.plot(panel.positions, _finite(numbers), **look)
    return lines


def _bars(box: _Box, panel: Panel, looks: Looks) -> None:
    names = [style.label(name, 22) for name in panel.positions]
    left, height = 0.2 + _text_width(names), _bars_height(panel)
    split = left + 0.58 * (box.width - left) if panel.changes else box.width
    axes = box.chart.add_axes(box.bounds(left, _HEADING, box.width - split + _MARGIN, height))
    _bar_groups(axes, panel.levels, looks)
    axes.set_yticks(range(len(names)), names)
    style.number_ticks(axes.xaxis, 3)
    style.set_heading(axes, panel.title, panel.about, box.width - left + _MARGIN)
    if panel.changes:
        beside = box.chart.add_axes(box.bounds(split + 0.1, _HEADING, _MARGIN, height))
        _bar_groups(beside, panel.changes, looks)
        _mark_changes(beside, beside.xaxis, panel)
        beside.set_yticks([])


def _bar_groups(axes: Axes, series: Mapping[str, Floats], looks: Looks) -> None:
    thickness = 0.75 / len(series)
    for number, (name, numbers) in enumerate(series.items()):
        places = np.arange(len(numbers)) + (number - (len(series) - 1) / 2) * thickness
        look = looks.get(name, _look(0))
        colour = _BASE_BARS if look["color"] == style.MUTED else look["color"]
        hatch = None if look.get("linestyle", "-") == "-" else "////"
        axes.barh(places, _finite(numbers), thickness, color=colour, hatch=hatch)
    axes.set_ylim(len(numbers) - 0.4, -0.6)
    axes.axvline(0, color=style.MUTED, linewidth=0.6)
    axes.grid(True, axis="x")
    axes.grid(False, axis="y")


def _mark_changes(axes: Axes, axis: Any, panel: Panel) -> None:
    style.number_ticks(axis, 3, "%" * panel.in_percent)
    changed = any(np.nan_to_num(numbers).any() for numbers in panel.changes.values())
    if not changed:
        axis.set_ticks([0])
    words = "no change" if not changed else "change" if panel.in_percent else "difference"
    if panel.has_bars:  # At the far end, clear of a long description.
        axes.set_xlabel(words, loc="right", labelpad=1)
    else:
        axes.set_title(words, y=1, pad=2, size=8, weight="normal", color=style.MUTED)


def _finite(numbers: Floats) -> Floats:
    return np.where(np.isfinite(numbers), numbers, np.nan)
