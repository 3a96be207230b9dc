"""A report's numbers for a spreadsheet: exact, and for every element and period."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from geminate.reporting.contents import Chapter
from geminate.reporting.page import Page
from geminate.reporting.panels import percent_from
from geminate.runtime.output.tables import Item
from geminate.tables.layout import Cell, Sheet


def sheets_of(page: Page, chapters: Sequence[Chapter], scenarios: Sequence[str]) -> list[Sheet]:
    facts = [["about", page.about], *map(list, page.facts.items())]
    facts += [["notice", notice] for notice in page.notices]
    sheets = [sheet for chapter in chapters for sheet in _of_chapter(chapter, scenarios)]
    facts += [[chapter.title, chapter.about] for chapter in chapters]
    return [*sheets, Sheet("about this report", ["model", page.title], facts)]


def _of_chapter(chapter: Chapter, scenarios: Sequence[str]) -> Iterator[Sheet]:
    items = [item for exhibit in chapter.exhibits for item in exhibit.items]
    name = chapter.title.replace("what binds in", "binds")
    series, constants = [i for i in items if i.periods], [i for i in items if not i.periods]
    if series:
        yield _over_time(name, series, scenarios)
    if constants:
        yield _constant(name + " constants" * bool(series), constants, scenarios)


def _over_time(name: str, items: Sequence[Item], scenarios: Sequence[str]) -> Sheet:
    periods = sorted({time for item in items for time in item.periods})
    rows: list[list[Cell]] = []
    for item, stubs, table in _elements(items, scenarios):
        spread = np.full((len(table), len(periods)), np.nan)
        spread[:, np.searchsorted(periods, item.periods)] = table
        for title, numbers in zip(_titles(scenarios), spread.tolist(), strict=True):
            rows.append([*stubs, title, *map(_cell, numbers), item.first.about or None])
    return Sheet(name, [*_stub_titles(items), "scenario", *periods, "description"], rows)


def _constant(name: str, items: Sequence[Item], scenarios: Sequence[str]) -> Sheet:
    rows = [
        [*stubs, *map(_cell, table[:, 0].tolist()), item.first.about or None]
        for item, stubs, table in _elements(items, scenarios)
    ]
    return Sheet(name, [*_stub_titles(items), *_titles(scenarios), "description"], rows)


def _elements(
    items: Sequence[Item], scenarios: Sequence[str]
) -> Iterator[tuple[Item, list[Cell], np.ndarray]]:
    """Each element once, though both a table and a plot show it; a row for each of `_titles`."""
    places, seen = _places(items), set()
    for item in items:
        absent = [math.nan] * max(len(item.periods), 1)
        for key, by_scenario in item.rows.items():
            if (item.first.name, key) not in seen:
                seen.add((item.first.name, key))
                base, *others = (np.array(by_scenario.get(name, absent)) for name in scenarios)
                pairs = ((numbers, percent_from(numbers, base)) for numbers in others)
                labels = [*key, *[None] * (places - len(key))]
                stubs = [item.first.name, *labels, item.first.unit or None]
                yield item, stubs, np.array([base, *itertools.chain(*pairs)])


def _titles(scenarios: Sequence[str]) -> list[str]:
    base, *others = scenarios
    return [base, *(title for name in others for title in (name, f"{name}, % from {base}"))]


def _stub_titles(items: Sequence[Item]) -> list[str]:
    labels = []
    for place in range(_places(items)):
        sets = {name for item in items for name in item.first.set_names[place : place + 1]}
        labels.append(sets.pop() if len(sets) == 1 else "label")
    return ["quantity", *labels, "unit"]


def _places(items: Sequence[Item]) -> int:
    return max(len(item.first.domain.places) for item in items)


def _cell(number: float) -> Cell:
    return None if math.isnan(number) else number
