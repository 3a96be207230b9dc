"""The flows between the parts of a model, laid out like a map of railway lines.

The parts stand in a column, in the order in which they are computed. Each has one line, which stops
at every part that reads from it: on the right within a period, on the left from one to the next.
However many flows there are, the lines are no more than the parts.
"""

from __future__ import annotations

import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from geminate.dsl.flows import Flows, declared_name
from geminate.dsl.ir import references
from geminate.dsl.model import Blank, DefineSet, Input, Model, Solve, Statement

ROW, BOX_HEIGHT, PORT = 38, 28, 6  # Lines leave below a box's middle and arrive above it.
_LANE, _MARGIN, _LETTER = 16, 26, 7.4


class Part(NamedTuple):
    name: str
    kind: str  # Of its solve, if it has one.
    y: int


class Stop(NamedTuple):
    part: Part
    names: list[str]


class Line(NamedTuple):
    source: Part
    is_lagged: bool
    stops: list[Stop]
    edge: int = 0  # The x of the boxes' side, and that of its lane.
    x: int = 0

    @property
    def ends(self) -> tuple[int, int]:
        heights = [self.source.y + PORT, *(stop.part.y - PORT for stop in self.stops)]
        return min(heights), max(heights)


@dataclass(frozen=True)
class Diagram:
    parts: list[Part]
    lines: list[Line]
    left: int  # Of the boxes.
    right: int
    width: int
    height: int


def diagram_of(model: Model, flows: Flows) -> Diagram:
    carried = _carried(flows)
    kinds = {_section(solve): solve.kind for solve in model.solves}
    kinds |= {
        each.prefix[:-1]: "instance" for each in model.instances if each.prefix.count(".") == 1
    }
    joined = {name for source, target, _ in carried for name in (source, target)} | kinds.keys()
    steps = _positions(model)
    order = sorted(joined, key=lambda name: (statistics.median(steps[name] or [-1]), name))
    parts = {n: Part(n, kinds.get(n, ""), ROW * k + ROW // 2) for k, n in enumerate(order)}
    lines = [
        Line(part, is_lagged, stops)
        for is_lagged in (False, True)
        for part in parts.values()
        if (stops := list(_stops(part, is_lagged, parts, carried)))
    ]
    now, later = (_lanes([line for line in lines if line.is_lagged == lag]) for lag in (0, 1))
    letters = max((len(part.name) + len(part.kind) + 2 for part in parts.values()), default=0)
    left = _MARGIN + _LANE * len(later) if later else 1
    right = left + round(_LETTER * letters) + 24
    placed = [
        line._replace(edge=edge, x=edge + direction * (_MARGIN + _LANE * k))
        for lanes, edge, direction in ((now, right, 1), (later, left, -1))
        for k, lane in enumerate(lanes)
        for line in lane
    ]
    width = right + _MARGIN + _LANE * len(now)
    return Diagram(list(parts.values()), placed, left, right, width, ROW * len(parts))


def _section(statement: Statement) -> str:
    """An instance is one part; its own document shows what goes on inside it."""
    return statement.prefix.partition(".")[0] or statement.section


def _computes(statement: Statement) -> bool:
    if isinstance(statement, Input):
        return statement.is_live
    role = getattr(statement, "role", "")
    is_given = role == "init" or role.endswith("=")  # The latter are a scenario's changes.
    return not is_given and not isinstance(statement, DefineSet | Blank)


def _carried(flows: Flows) -> dict[tuple[str, str, bool], list[str]]:
    """The computed names that go from one part to another, by whether they are lagged."""
    writers = {name: list(filter(_computes, each)) for name, each in flows.writers.items()}
    carried: dict[tuple[str, str, bool], list[str]] = defaultdict(list)
    for reader in dict.fromkeys(chain.from_iterable(writers.values())):
        for reference in references(*reader.expressions()):
            name = declared_name(reference.symbol)
            # What a part gives a state, the others see only in the next period.
            is_lagged = reference.time is not None or reference.symbol.kind == "state"
            for source in map(_section, writers.get(name, ())):  # Pieces may lie in several.
                key = source, _section(reader), is_lagged
                if source != key[1] and name not in carried[key]:
                    carried[key].append(name)
    return carried


def _positions(model: Model) -> dict[str, list[int]]:
    """Where in the schedule each part computes."""
    schedule, positions = model.schedule, defaultdict[str, list[int]](list)
    steps = [*schedule.bind, *schedule.once, *schedule.period, *schedule.advance]
    for k, step in enumerate(steps):
        for part in [step, *step.parts, *step.inner] if isinstance(step, Solve) else [step]:
            if _computes(part):
                positions[_section(part)].append(k)
    return positions


def _stops(
    source: Part,
    is_lagged: bool,
    parts: Mapping[str, Part],
    carried: Mapping[tuple[str, str, bool], list[str]],
) -> Iterator[Stop]:
    for part in parts.values():
        if names := carried.get((source.name, part.name, is_lagged)):
            yield Stop(part, names)


def _lanes(lines: list[Line]) -> list[list[Line]]:
    """Short lines nearest to the boxes; those that do not overlap share a lane."""
    lanes: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.ends[1] - line.ends[0]):
        top, bottom = line.ends
        free = (lane for lane in lanes if all(o.ends[1] < top or bottom < o.ends[0] for o in lane))
        if (lane := next(free, None)) is None:
            lanes.append(lane := [])
        lane.append(line)
    return lanes
