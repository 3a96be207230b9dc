"""What each plot shows: which elements share a panel, and which are left out."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from geminate.runtime.domain import describe
from geminate.runtime.formulation import Floats
from geminate.runtime.output.tables import Item, Key

MOST_LINES = 8
MOST_BARS = 24
MOST_COMPARED = 6  # Elements of one quantity, when each needs a panel for its scenarios.
_MOST_RANKED = 20_000
_ALIKE = 20  # Quantities of one unit share an axis unless their sizes differ by more than this.


@dataclass(frozen=True)
class Panel:
    title: str
    about: str
    positions: Sequence[float] | Sequence[str]  # Numbers for lines, and names for bars.
    levels: Mapping[str, Floats]  # By the name of a line, or of a scenario.
    changes: Mapping[str, Floats] = field(default_factory=dict)
    in_percent: bool = True  # Or the changes are differences.
    remark: str = ""
    of_scenarios: bool = False

    @property
    def has_bars(self) -> bool:
        return isinstance(self.positions[0], str)


def panels_of(items: Sequence[Item]) -> list[Panel]:
    items = [dataclasses.replace(item, most_rows=_MOST_RANKED) for item in items]
    panels: list[Panel] = []
    for group in _sharing_an_axis([item for item in items if item.rows]):
        if len(group) > 1:
            panels.append(_of_scalars(group))
        elif group[0].periods:
            panels += _over_time(group[0])
        else:
            panels.append(_over_labels(group[0]))
    return panels


def percent_from(values: Floats, base: Floats) -> Floats:
    """As the tables have it: 0 where nothing changed, and NaN where the base is zero."""
    with np.errstate(all="ignore"):
        change = np.where(abs(base) > 1e-12, 100 * (values - base) / abs(base), np.nan)
    same = np.isclose(values, base, rtol=1e-9, atol=1e-12)
    return np.where(same, 0.0, np.where(np.isfinite(change), change, np.nan))


def _sharing_an_axis(items: Sequence[Item]) -> list[list[Item]]:
    groups: list[list[Item]] = []
    for item in items:
        fitting = (g for g in groups if len(g) < MOST_LINES and all(_alike(item, o) for o in g))
        if (group := next(fitting, None)) is None:
            groups.append([item])
        else:
            group.append(item)
    return groups


def _alike(first: Item, second: Item) -> bool:
    if first.first.domain.places or second.first.domain.places:
        return False
    if first.periods != second.periods or list(first.values) != list(second.values):
        return False
    if first.first.unit != second.first.unit or (first.periods and len(first.values) > 1):
        return False
    small, large = sorted(_size(item, ()) for item in (first, second))
    return large <= _ALIKE * small


def _of_scalars(items: Sequence[Item]) -> Panel:
    first, names = items[0], [item.first.name for item in items]
    title = ", ".join(names) + first.title.removeprefix(first.first.name)
    table = np.array([list(item.rows[()].values()) for item in items])
    if first.periods:
        return Panel(title, "", first.periods, dict(zip(names, table[:, 0], strict=True)))
    return _compared(title, "", names, dict(zip(first.values, table[..., 0].T, strict=True)))


def _over_time(item: Item) -> Iterator[Panel]:
    compares = len(item.values) > 1
    keys, remark = _largest(item, MOST_COMPARED if compares else MOST_LINES)
    name, about = item.first.name, item.first.about
    if not compares:
        lines = {_name(key) or name: np.array(*item.rows[key].values()) for key in keys}
        yield Panel(item.title, about, item.periods, lines, remark=remark)
        return
    for key in keys:
        title = describe(name, key) + item.title.removeprefix(name)
        lines = {scenario: np.array(numbers) for scenario, numbers in item.rows[key].items()}
        yield _compared(title, about, item.periods, lines, remark)


def _over_labels(item: Item) -> Panel:
    """Bars; or a line, if the labels are numbers and too many for bars."""
    is_numeric = all(len(key) == 1 and not isinstance(key[0], str) for key in item.rows)
    positions: Sequence[float] | Sequence[str]
    if is_numeric and len(item.rows) > MOST_BARS:
        keys, remark = sorted(item.rows), "".join(item.left_out)
        positions = [float(key[0]) for key in keys]
    else:
        keys, remark = _largest(item, MOST_BARS)
        positions = [_name(key) or item.first.name for key in keys]
    levels = {name: np.array([item.rows[key][name][0] for key in keys]) for name in item.values}
    return _compared(item.title, item.first.about, positions, levels, remark)


def _compared(
    title: str,
    about: str,
    positions: Sequence[float] | Sequence[str],
    levels: Mapping[str, Floats],
    remark: str = "",
) -> Panel:
    (_, base), *others = levels.items()
    changes = {name: percent_from(numbers, base) for name, numbers in others}
    # A percentage of a base that is zero, or passes through it, would hide or drown the change.
    undefined = any(
        (np.isnan(changes[name]) & np.isfinite(numbers) & np.isfinite(base)).any()
        for name, numbers in others
    )
    crosses_zero = not isinstance(positions[0], str) and (base < 0).any() and (base > 0).any()
    if undefined or crosses_zero:
        with np.errstate(invalid="ignore"):
            changes = {n: np.where(changes[n] == 0, 0.0, numbers - base) for n, numbers in others}
    in_percent = not (undefined or crosses_zero)
    return Panel(title, about, positions, levels, changes, in_percent, remark, of_scenarios=True)


def _largest(item: Item, most: int) -> tuple[list[Key], str]:
    """The elements to draw, in their own order, and a remark if they are not all."""
    if len(item.rows) <= most:
        return list(item.rows), ""
    chosen = set(sorted(item.rows, key=lambda key: -_size(item, key))[:most])
    among = f"{'the first ' * bool(item.left_out)}{len(item.rows):,}"
    remark = f"{item.first.name}: the {most} largest of {among} elements."
    return [key for key in item.rows if key in chosen], remark


def _size(item: Item, key: Key) -> float:
    numbers = np.abs(list(item.rows[key].values()))
    return float(np.max(numbers, initial=0.0, where=np.isfinite(numbers)))


def _name(key: Key) -> str:
    return ", ".join(map(str, key))
