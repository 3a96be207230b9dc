"""Labelled values arranged as tables: time across, and scenarios beside one another."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from geminate.runtime.domain import Domain
from geminate.runtime.output import digits
from geminate.runtime.output.render import Heading, Row, Table
from geminate.runtime.sets import Codes, Label

if TYPE_CHECKING:
    from geminate.runtime.output.values import Values

MOST_ROWS = 60
_MOST_PERIODS = 24
_MOST_COLUMNS = 16
_SPARK_WIDTH = 32
_BARS = "▁▂▃▄▅▆▇█"

Key = tuple[Label, ...]
ByScenario = dict[str, list[float]]


@dataclass(frozen=True)
class Item:
    """One quantity in each scenario; the first scenario is the base of comparisons."""

    values: Mapping[str, Values]
    elements: Mapping[str, Codes] | None = None  # Those to show, if not all.
    most_rows: int = MOST_ROWS

    @property
    def first(self) -> Values:
        return next(iter(self.values.values()))

    @property
    def title(self) -> str:
        return with_unit(self.first.name, self.first.unit)

    @property
    def heading(self) -> Heading:
        return Heading(self.title, self.first.about)

    @cached_property
    def periods(self) -> list[int | float]:
        return sorted({time for values in self.values.values() for time in values.periods})

    @cached_property
    def rows(self) -> dict[Key, ByScenario]:
        """For each element shown and each scenario, the number in each of `periods`."""
        rows: dict[Key, ByScenario] = {}
        absent = [math.nan] * max(len(self.periods), 1)
        for scenario, values in self.values.items():
            elements = self._existing(scenario)[: self.most_rows]
            table = np.tile(absent, (len(elements), 1))
            kept = np.searchsorted(self.periods, values.periods) if values.periods else slice(None)
            table[:, kept] = values.by_element()[elements] if len(elements) else math.nan
            largest = np.abs(table[np.isfinite(table)]).max(initial=0.0)
            table[np.abs(table) <= digits.noise_beside(largest)] = 0.0
            for key, numbers in zip(
                label_rows(values.domain, elements), table.tolist(), strict=True
            ):
                rows.setdefault(key, dict.fromkeys(self.values, absent))[scenario] = numbers
        return rows

    @property
    def left_out(self) -> list[str]:
        hidden = max(len(self._existing(scenario)) for scenario in self.values) - self.most_rows
        return [f"{hidden} more rows of {self.first.name} are not shown."] * (hidden > 0)

    def _existing(self, scenario: str) -> Codes:
        exists = np.asarray(~np.isnan(self.values[scenario].by_element()).all(axis=1))
        if self.elements is None:
            return np.flatnonzero(exists)
        chosen = np.ravel(self.elements[scenario])
        return np.asarray(chosen[exists[chosen]])


def with_unit(name: str, unit: str) -> str:
    return name + f" ({unit})" * (unit not in ("", "1"))


def label_rows(domain: Domain, elements: Codes) -> list[Key]:
    """The labels of each of these elements."""
    if not (domain.places and len(elements)):
        return [()] * len(elements)
    columns = [
        [place.labels[code] for code in codes.tolist()]
        for place, codes in zip(domain.places, domain.codes(elements), strict=True)
    ]
    return list(zip(*columns, strict=True))


def of_values(items: Sequence[Item]) -> list[Table]:
    """Neighbouring items share a table where they have the same shape."""
    tables = []
    for (shape, _), neighbours in itertools.groupby(items, _shape):
        group = list(neighbours)
        if shape == "series":
            tables.append(_over_time(group))
        elif shape == "listed":
            tables.append(_listed(group))
        elif len(group) == 1 and _is_matrix(group[0]):
            tables.append(_matrix(group[0]))
        else:
            tables.append(_in_columns(group))
    return tables


def as_sparklines(items: Sequence[Item]) -> list[Table]:
    """A line for each element's course in time. What does not vary stays a table."""
    series = [item for item in items if item.periods]
    tables = of_values([item for item in items if not item.periods])
    if not series:
        return tables
    periods = series[0].periods
    header = ["", f"{periods[0]} to {periods[-1]}"]
    if len(series[0].values) > 1:
        header.insert(1, "")
    table = Table(Row(header, ["first", "last", "min", "max"]))
    for stub, _, by_scenario in _labelled_rows(series, table):
        finite = [n for numbers in by_scenario.values() for n in numbers if math.isfinite(n)]
        low, high = min(finite, default=0.0), max(finite, default=0.0)
        for k, (names, numbers) in enumerate(_distinct_scenarios(by_scenario)):
            known = [n for n in numbers if not math.isnan(n)] or [math.nan]
            cells = digits.aligned([known[0], known[-1], min(known), max(known)], 5)
            table.rows.append(Row(["" if k else stub, *names, _spark(numbers, low, high)], cells))
    return [table, *tables]


def _shape(item: Item) -> tuple[str, object]:
    if item.periods:
        return "series", item.periods
    if len(item.values) > 1 or not item.first.domain.places:
        return "listed", list(item.values)
    return "columns", list(item.rows)


def _over_time(items: Sequence[Item], figures: int = 5) -> Table:
    periods = items[0].periods
    stride = _stride(periods)
    shown = sorted({*range(0, len(periods), stride), len(periods) - 1})
    stubs = [""] * (1 + (len(items[0].values) > 1))
    table = Table(Row(stubs, [str(periods[k]) for k in shown]))
    for stub, note, by_scenario in _labelled_rows(items, table):
        thinned = {name: [row[k] for k in shown] for name, row in by_scenario.items()}
        (names, base), *others = _distinct_scenarios(thinned)
        table.rows.append(Row([stub, *names], digits.aligned(base, figures), note))
        for names, numbers in others:
            changes = list(map(digits.percent_change, numbers, base))
            table.rows.append(Row(["", *names], digits.aligned(numbers, figures)))
            table.rows.append(Row(["", ""], changes, is_change=True))
    if stride > 1:
        table.below.append(f"One period in {stride} is shown.")
    table.terser = lambda: _over_time(items, figures - 1)
    return table


def _listed(items: Sequence[Item]) -> Table:
    """Quantities down the page, with a column for each scenario and for its change."""
    base, *others = items[0].values
    header = [base if others else "value", *(text for name in others for text in (name, "change"))]
    table = Table(Row([""], header), has_change_columns=bool(others))
    for stub, note, by_scenario in _labelled_rows(items, table):
        numbers = [row[0] for row in by_scenario.values()]
        first, *texts = digits.aligned(numbers)
        changes = [digits.percent_change(number, numbers[0]) for number in numbers[1:]]
        pairs = itertools.chain(*zip(texts, changes, strict=True))
        table.rows.append(Row([stub], [first, *pairs], note))
    return table


def _in_columns(items: Sequence[Item]) -> Table:
    """Quantities over the same elements, a column each."""
    table = Table(Row(items[0].first.set_names, [item.title for item in items]))
    table.above = [item.heading for item in items if item.first.about]
    columns = [digits.aligned(list(_only_numbers(item).values())) for item in items]
    for key, *cells in zip(items[0].rows, *columns, strict=True):
        table.rows.append(Row(list(map(str, key)), cells))
    table.below = [remark for item in items for remark in item.left_out]
    return table


def _is_matrix(item: Item) -> bool:
    across, down = {key[-1] for key in item.rows}, {key[:-1] for key in item.rows}
    if len(item.first.domain.places) < 2 or len(across) > _MOST_COLUMNS:
        return False
    return 0 < len(across) * len(down) <= 2 * len(item.rows)


def _matrix(item: Item) -> Table:
    """One quantity, with its last label across."""
    if item.first.domain.size <= item.most_rows * _MOST_COLUMNS:
        across_all = len(item.first.domain.places[-1])
        if across_all <= _MOST_COLUMNS:
            item = Item(item.values, item.elements, item.most_rows * across_all)
    numbers = _only_numbers(item)
    cells = dict(zip(numbers, digits.aligned(list(numbers.values())), strict=True))
    across = sorted({key[-1] for key in cells}, key=item.first.domain.places[-1].code)
    table = Table(Row(item.first.set_names[:-1], list(map(str, across))), above=[item.heading])
    for stem in dict.fromkeys(key[:-1] for key in cells):
        table.rows.append(Row(list(map(str, stem)), [cells.get((*stem, k), "") for k in across]))
    table.below = item.left_out
    return table


def _labelled_rows(items: Sequence[Item], table: Table) -> Iterator[tuple[str, str, ByScenario]]:
    """Each element's stub, note and numbers. Headings and remarks go into the table."""
    for item in items:
        table.below += item.left_out
        if item.first.domain.places:
            table.rows.append(item.heading)
        sizes = [abs(n) for row in item.rows.values() for numbers in row.values() for n in numbers]
        noise = digits.noise_beside(max(filter(math.isfinite, sizes), default=0.0))
        for key, row in item.rows.items():
            by_scenario = {s: [0.0 if abs(n) <= noise else n for n in row[s]] for s in row}
            if key:
                yield "  " + ", ".join(map(str, key)), "", by_scenario
            else:
                yield item.title, item.first.about, by_scenario


def _distinct_scenarios(rows: ByScenario) -> list[tuple[list[str], list[float]]]:
    """The stubs and numbers of each scenario; one row serves for all if they agree."""
    base, *others = rows.values()
    if not others:
        return [([], base)]
    if np.allclose(others, base, rtol=1e-9, atol=1e-12, equal_nan=True):
        return [(["(all)"], base)]
    return [([scenario], numbers) for scenario, numbers in rows.items()]


def _only_numbers(item: Item) -> dict[Key, float]:
    return {key: next(iter(by_scenario.values()))[0] for key, by_scenario in item.rows.items()}


def _stride(periods: Sequence[float]) -> int:
    """How many periods to step so that about ten are shown, at round times if possible."""
    if len(periods) <= _MOST_PERIODS:
        return 1
    least = math.ceil((len(periods) - 1) / 12)
    for stride in range(least, 3 * least):
        gap = periods[stride] - periods[0]
        leading = gap / 10 ** math.floor(math.log10(gap) + 1e-9)
        if any(math.isclose(leading, round_gap, rel_tol=1e-6) for round_gap in (1, 2, 2.5, 5)):
            return stride
    return least


def _spark(numbers: Sequence[float], low: float, high: float) -> str:
    series = np.array(numbers)
    if len(series) > _SPARK_WIDTH:
        with np.errstate(invalid="ignore"):
            series = np.array([part.mean() for part in np.array_split(series, _SPARK_WIDTH)])
    flat = math.isclose(low, high, rel_tol=1e-9, abs_tol=1e-12)
    steps = 0.0 if flat else (len(_BARS) - 1) / (high - low)
    bars = [_BARS[round((n - low) * steps)] if math.isfinite(n) else " " for n in series.tolist()]
    return "".join(bar * min(2, _SPARK_WIDTH // len(bars)) for bar in bars)
