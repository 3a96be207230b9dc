"""All that there is to say about one name of a model."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from typing import Any

from geminate.dsl import tree
from geminate.dsl.compiler import room_to_recurse
from geminate.dsl.outline import Entry, declarations_of, lines_of, mentions_of
from geminate.dsl.printer import show
from geminate.model import Model
from geminate.review.evaluation import Evaluator
from geminate.review.period import Period
from geminate.review.version import Version
from geminate.review.wording import listed, wrapped
from geminate.review.working import Working
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.output.messages import counted, harmless

_WIDTH = 100
_SUBJECT = re.compile(r"\s*([^\[\]\s]+)\s*(?:\[(.*)\])?\s*", re.DOTALL)
_DERIVED = re.compile(r"\.(dual|reduced_cost|in_transit)$")


def explain(
    model: Model,
    subject: str,
    data: Any = None,
    scenario: str = "base",
    *,
    at: float | None = None,
    **options: Any,
) -> str:
    """What a name means, where it appears, and what it depends on and feeds.

    With labels (`need[wheat]`, or `budget[]` for a name that has none) or with `at`, the model is
    run up to that period and the numbers are filled in. The rest is as for `Model.run`.
    """
    name, labels = _parsed(subject)
    with room_to_recurse():
        explanation = _Explanation(Version(model, data, scenario, options), name)
        sections = explanation.sections()
        if labels is not None or at is not None:
            sections.insert(2, explanation.numbers(labels or [], at))
    blocks = (
        "\n".join([title, *(wrapped(f"  {line}", _WIDTH) for line in lines)])
        for title, lines in sections
        if lines
    )
    return harmless("\n\n".join(blocks))


def _parsed(subject: str) -> tuple[str, list[str] | None]:
    if not (match := _SUBJECT.fullmatch(subject)) or "\n" in subject or "\r" in subject:
        raise UsageError(f"cannot read `{subject}` as a name", "write need, or need[wheat]")
    if match[2] is None:
        return match[1], None
    return match[1], [cell.strip() for cell in next(csv.reader([match[2]], skipinitialspace=True))]


class _Explanation:
    def __init__(self, version: Version, name: str) -> None:
        self._version = version
        homes: dict[str, list[tuple[Entry, tree.Statement]]] = {}
        for entry in version.entries:
            for declared, node in declarations_of(entry):
                homes.setdefault(declared, []).append((entry, node))
        self._name = name if name in homes else _DERIVED.sub("", name)
        if self._name not in homes:
            hint = did_you_mean(name, homes) or "`geminate doc` lists all its names"
            raise UsageError(f"the model has no `{name}`", hint)
        self._homes = homes[self._name]
        self._symbol = version.spec.symbols.get(self._name)

    def sections(self) -> list[tuple[str, list[str]]]:
        defining = list(dict.fromkeys(entry for entry, _ in self._homes))
        entries = self._version.entries
        using = [e for e in entries if e not in defining and self._name in mentions_of(e)]
        members = [e for e in entries if e.module and e.prefix + e.module == self._name]
        return [
            (self._name, list(self._facts())),
            ("Definition", [line for entry in defining for line in self._quoted(entry)]),
            ("Holds", self._by_kind([e for e in members if e.kind != "module"])),
            ("Appears in", [line for entry in using for line in self._use(entry)]),
            *self._connections(),
        ]

    def numbers(self, labels: Sequence[str], at: float | None) -> tuple[str, list[str]]:
        version, symbol = self._version, self._symbol
        checks = [c for c in version.flows.checks if c.prefix + c.name == self._name]
        if symbol is None and not checks:
            is_off = not any(entry.is_active for entry, _ in self._homes)
            hint = "it is switched off; --set can turn it on" if is_off else "leave out --at"
            raise UsageError(f"`{self._name}` has no numbers to show", hint)
        period = Period(version.job, at)
        if not (symbol and symbol.kind == "set"):
            period.reach()
        working = Working(Evaluator(period), version.flows)
        lines = working.of_symbol(symbol, labels) if symbol else working.of_check(checks[0], labels)
        if period.failure:
            lines += ["", "This period failed:", *str(period.failure).split("\n")]
        is_timeless = period.time is None or (symbol and symbol.kind == "set")
        return "Values" if is_timeless else f"At t = {period.time:.12g}", lines

    def _facts(self) -> Iterator[str]:
        spec, symbol = self._version.spec, self._symbol
        entry, node = min(
            self._homes, key=lambda home: (not home[0].is_active, bool(home[0].space))
        )
        node = symbol.node if symbol else node
        yield from filter(None, [node.description])
        solve = self._version.flows.solves.get(self._name)
        home = f" of the {solve.kind} {solve.prefix}{solve.name}" if solve else ""
        yield f"kind:   {symbol.kind if symbol else entry.kind}{home}"
        if unit := symbol.unit if symbol else getattr(node, "unit", None):
            yield f"unit:   {unit.text}"
        if domain := getattr(node, "domain", None):
            yield f"domain: {show(domain)[1:-1]}"
        if symbol and spec.clock and symbol.kind != "set":
            yield f"time:   {'varies' if symbol.varies or symbol.series else 'constant'}"
        if self._name in spec.switches:
            yield f"now:    {spec.switches[self._name]}"

    def _heading(self, entry: Entry) -> str:
        state = "on" if entry.is_active else "off"
        when = f", when {show(entry.guard)} (now {state})" if entry.guard else ""
        return self._version.place(entry) + when

    def _quoted(self, entry: Entry) -> list[str]:
        return [self._heading(entry), *(f"    {line}" for line in lines_of(entry.node))]

    def _use(self, entry: Entry) -> list[str]:
        """Of a block, only the lines that name it."""
        heading, first, *rest = self._quoted(entry)
        word = re.escape(self._name.rpartition(".")[2])
        rest = [f"        {line.strip()}" for line in rest if re.search(rf"\b{word}\b", line)]
        return [heading, first, *rest]

    def _by_kind(self, entries: Sequence[Entry]) -> list[str]:
        kinds: dict[str, dict[str, None]] = {}
        for entry in entries:
            kinds.setdefault(entry.kind, {})[entry.name] = None
        return [f"{kind}: {listed(list(names))}" for kind, names in kinds.items()]

    def _connections(self) -> Iterator[tuple[str, list[str]]]:
        if self._symbol is None:
            return
        flows, spec, name = self._version.flows, self._version.spec, self._name
        sources = [
            source + ("" if is_now or not spec.symbols[source].varies else " (at another time)")
            for source, is_now in flows.sources[name].items()
            if spec.symbols[source].kind != "set" or self._symbol.kind == "set"
        ]
        depends = [listed(sources)] if sources else []
        if (solve := flows.solves.get(name)) and self._symbol.kind == "var":
            depends.append(f"all that enters the module {solve.prefix}{solve.name}")
        yield "Depends on", depends
        feeds = [listed(readers)] if (readers := flows.readers[name]) else []
        if solve and self._symbol.kind != "var":
            feeds.append(f"the solution of the module {solve.prefix}{solve.name}")
        further = flows.downstream([name]) - {name}
        if further - set(readers):
            feeds.append(f"in all, it can move {counted(len(further), 'name')}")
        if reports := flows.shown_of(further | {name}):
            feeds.append(f"it reaches the report{'s' * (len(reports) > 1)} {listed(list(reports))}")
        yield "Feeds", feeds
