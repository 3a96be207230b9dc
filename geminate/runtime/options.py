"""The options of a run, stated once for `geminate` and for `python -m <model>`."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from geminate.runtime.errors import UsageError, did_you_mean

SOLVERS = ("highs", "penalty", "cbc", "glpk")


class Option(NamedTuple):
    flag: str
    field: str  # Of RunOptions.
    metavar: str  # Empty for an option that takes no value.
    help: str
    type: Any = str
    many: bool = False


DATA = (
    Option("--data", "data", "PATH", "Data in place of data/ beside the spec.", Path),
    Option("--with", "extras", "PATH", "A file or folder of values to lay on top.", Path, True),
    Option("--set", "assignments", "NAME=VALUE", "Set a value or a switch.", many=True),
    Option("--scenario", "scenario_lists", "A,B", "The scenarios to use, or `all`.", many=True),
    Option("--seed", "seed", "N", "The seed of the random draws (default 0).", int),
)
SOLVER = (
    Option("--solver", "solver", "|".join(SOLVERS), "What solves LPs, MIPs and QPs."),
    Option("--solver-option", "solver_options", "K=V", "An option for the solver.", many=True),
    Option("--time-limit", "time_limit", "S", "Seconds allowed for each solve.", float),
)
PERIODS = (
    Option("--until", "until", "T", "Stop after this period.", float),
    Option("--every", "every", "DT", "Keep only periods this far apart.", float),
)
ONE_SOLVE = (
    Option("--module", "module", "M", "The module of the MPS file, if there are several."),
    Option("--at", "at", "T", "The period of the MPS file (default: the first).", float),
)
OUTPUT = (
    Option("--report", "reports", "NAME", "Show only this report, or this quantity.", many=True),
    Option("--out", "out", "DIR", "Write every result as CSV, and run.json.", Path),
    Option("--json", "json", "", "Print the results as JSON."),
    Option("--ranging", "ranging", "", "Find the ranges of costs and right-hand sides."),
    Option("--profile", "profile", "", "Show time, rows and nonzeros by statement."),
    Option("--solution", "solution", "FILE", "An outside solver's answer to an MPS file.", Path),
)
ALL = (*DATA, *PERIODS, *SOLVER, *OUTPUT, *ONE_SOLVE)


class Assignment(str):
    """The text of one `--set`, which may name a parameter or a switch."""

    @property
    def name(self) -> str:
        return self.partition("=")[0].strip()

    @property
    def value(self) -> str:
        return self.partition("=")[2].strip().strip("\"'")


@dataclass(frozen=True)
class RunOptions:
    data: Path | None = None
    extras: Sequence[Path] = ()
    assignments: Sequence[str] = ()
    scenario_lists: Sequence[str] = ()
    seed: int = 0
    solver: str = "highs"
    solver_options: Sequence[str] = ()
    time_limit: float | None = None
    until: float | None = None
    every: float | None = None
    module: str | None = None
    at: float | None = None
    reports: Sequence[str] = ()
    out: Path | None = None
    json: bool = False
    ranging: bool = False
    profile: bool = False
    solution: Path | None = None

    def sources(self) -> list[Any]:
        """The `data` of the Python API. An empty mapping stands for the default data."""
        return [self.data or {}, *self.extras, *map(Assignment, self.assignments)]

    def scenarios(self, known: Sequence[str]) -> list[str]:
        names = [name.strip() for text in self.scenario_lists for name in text.split(",")]
        if names == ["all"] and "all" not in known:
            return list(known)
        return list(dict.fromkeys(filter(None, names))) or ["base"]

    def keywords(self) -> dict[str, Any]:
        """The other keywords of the Python API."""
        same = "seed until every solver time_limit ranging profile solution module at"
        options = dict(map(_solver_option, self.solver_options))
        return {name: getattr(self, name) for name in same.split()} | {"solver_options": options}


def as_sources(data: Any) -> list[Any]:
    """The `data` of the Python API as a list of paths, mappings and assignments."""
    if isinstance(data, list | tuple):
        return [source for item in data for source in as_sources(item)]
    if data is None:
        return []
    if isinstance(data, Assignment | Mapping):
        return [data]
    if isinstance(data, str | os.PathLike):
        return [Path(data)]
    raise UsageError(
        f"`data` takes a path, a mapping or a list of those, not `{type(data).__name__}`",
        'name what the values are for: data={"price": values}',
    )


def replaces_default(sources: Sequence[Any]) -> bool:
    return bool(sources) and isinstance(sources[0], Path)


def split_switches(
    sources: Sequence[Any], switches: Collection[str]
) -> tuple[dict[str, str], list[Any]]:
    """The switches that the sources set, and the sources without them."""
    chosen: dict[str, str] = {}
    rest = []
    for source in sources:
        if isinstance(source, Assignment) and source.name in switches:
            source = {source.name: source.value}
        if isinstance(source, Mapping):
            chosen |= {name: str(source[name]) for name in switches if name in source}
            source = {name: value for name, value in source.items() if name not in switches}
        rest.append(source)
    return chosen, rest


def check_choice(noun: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise UsageError(f"there is no {noun} `{name}`", _nearest_or_all(name, known))


def check_switch(name: str, value: str, options: Collection[str]) -> None:
    if value not in options:
        message = f"the switch `{name}` cannot be `{value}`"
        raise UsageError(message, _nearest_or_all(value, options))


def _nearest_or_all(word: str, known: Collection[str]) -> str:
    return did_you_mean(word, known) or f"choose from {', '.join(known)}" * bool(known)


def _solver_option(text: str) -> tuple[str, str]:
    name, equals, value = (part.strip() for part in text.partition("="))
    if not (name and equals and value):
        raise UsageError(
            f"--solver-option needs a name and a value, not `{text}`",
            "for example: --solver-option mip_rel_gap=0",
        )
    return name, value
