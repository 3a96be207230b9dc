"""The shell's lists: switches, parameters, names, reports and runs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from geminate.runtime.domain import Domain
from geminate.runtime.output import digits
from geminate.runtime.output.render import Heading, Row, Table
from geminate.runtime.output.result import Result
from geminate.runtime.symbols import Symbol
from geminate.shell.workbench import Workbench

_MOST_MEMBERS = 500


def listing(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Table:
    """The last column is free text, which wraps."""
    return Table(Row(header, []), [Row(row[:-1], [], row[-1]) for row in rows])


def of_switches(bench: Workbench) -> Table:
    options = bench.switch_options
    rows = (
        [name, value, "  ".join(f"{k}={option}" for k, option in enumerate(options[name], 1))]
        for name, value in bench.now.job.program.switches.items()
    )
    return listing(["switch", "is"], rows)


def of_parameters(bench: Workbench) -> Table:
    chosen = [symbol for symbol in bench.symbols.values() if symbol.kind == "param"]
    rows = ([_declared(s), _range(bench, s.name), s.unit, s.about] for s in chosen)
    return listing(["parameter", "values", "unit"], rows)


def of_names(symbols: Mapping[str, Symbol], word: str) -> Table:
    found = (s for s in symbols.values() if word.casefold() in f"{s.name} {s.about}".casefold())
    return listing(
        ["name", "kind", "unit"], ([_declared(s), s.kind, s.unit, s.about] for s in found)
    )


def of_members(name: str, inputs: Result) -> Heading:
    members = inputs.sets[name]
    domain, count = Domain([members]), min(members.size, _MOST_MEMBERS)
    texts = [", ".join(map(str, domain.labels(k))) for k in range(count)]
    texts = [f"({text})" for text in texts] if len(domain.places) > 1 else texts
    more = [f"and {members.size - count:,} more"] * (members.size > count)
    return Heading(name, ", ".join(texts + more) or "is empty")


def of_reports(bench: Workbench) -> Table:
    reports = enumerate(bench.now.job.program.reports, 1)
    return listing(["", "report"], ([str(k), report.name, report.about] for k, report in reports))


def of_scenarios(bench: Workbench) -> Table:
    scenarios = bench.model.compiled().program.scenarios.items()
    start = bench.now.setting.start
    return listing(["", "scenario"], (["*" * (n == start), n, s.about] for n, s in scenarios))


def of_runs(bench: Workbench) -> Table:
    rows = (
        [str(k), name + " (unfinished)" * (not trial.result.complete), str(trial.prepared.setting)]
        for k, (name, trial) in enumerate(bench.trials.items(), 1)
    )
    return listing(["", "run"], rows)


def _declared(symbol: Symbol) -> str:
    sets = [name for name in symbol.over or symbol.axes if symbol.kind != "set"]
    return symbol.name + f"[{', '.join(sets)}]" * bool(sets) + "(t)" * symbol.series


def _range(bench: Workbench, name: str) -> str:
    inputs = bench.now.inputs
    numbers = inputs[name].values if name in inputs else np.empty(0)
    numbers = numbers[~np.isnan(numbers)]
    ends = [numbers.min(), numbers.max()] if numbers.size else []
    return " to ".join(dict.fromkeys(digits.aligned([end], 5)[0] for end in ends))
