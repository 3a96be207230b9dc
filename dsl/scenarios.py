"""Scenarios: changed values share a build; other switches or another closure need their own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from geminate.dsl import relations, tree
from geminate.dsl.composition import set_aside_given
from geminate.dsl.declaring import lowering_for
from geminate.dsl.diagnostics import Findings, Span, did_you_mean
from geminate.dsl.graph import ordered
from geminate.dsl.ir import FALSE, ZERO, Ref, references, visible
from geminate.dsl.loading import Namespace
from geminate.dsl.model import (
    Assign,
    Constraint,
    Input,
    Objective,
    Scenario,
    Statement,
    Symbol,
    Variable,
)
from geminate.dsl.scope import Names
from geminate.dsl.targets import Origin, target_of


@dataclass
class Written:
    """A scenario's lines, after those of the scenarios that it extends."""

    node: tree.Scenario | None = None
    switches: dict[str, tuple[str, Span]] = field(default_factory=dict)
    closure: list[tree.Change] = field(default_factory=list)
    values: list[tuple[str, tree.Change]] = field(default_factory=list)


def written_scenarios(root: Namespace, findings: Findings) -> dict[str, Written]:
    nodes = {i.node.name.text: i.node for i in root.items if isinstance(i.node, tree.Scenario)}
    if "base" in nodes:
        message = "`base` is the scenario with no change"
        findings.error(nodes.pop("base").name.span, message, "give this one another name")
    found = {"base": Written()}
    for name, node in nodes.items():
        written = found[name] = Written(node)
        for ancestor in _lineage(node, nodes, findings):
            for change in ancestor.changes:
                if change.operator in ("fix", "free"):
                    written.closure.append(change)
                elif isinstance(change.value, tree.Text) and not (change.domain or change.period):
                    written.switches[change.name.text] = change.value.value, change.value.span
                else:
                    written.values.append((ancestor.name.text, change))
    return found


def _lineage(
    node: tree.Scenario, nodes: Mapping[str, tree.Scenario], findings: Findings
) -> list[tree.Scenario]:
    line = [node]
    while (parent := line[-1].extends) is not None and parent.text != "base":
        if parent.text not in nodes:
            hint = did_you_mean(parent.text, nodes)
            findings.error(parent.span, f"there is no scenario `{parent.text}`", hint)
            break
        if any(known.name.text == parent.text for known in line):
            message = f"the scenario `{parent.text}` extends itself"
            findings.error(parent.span, message, "take out one `extends`")
            break
        line.append(nodes[parent.text])
    return line[::-1]


class Scenarios:
    def __init__(
        self, names: Names, root: Namespace, selected: str, unchanged: Mapping[str, str]
    ) -> None:
        """`unchanged` has the switches as they stand without any scenario."""
        self._names, self._root, self._unchanged = names, root, unchanged
        self._written = written_scenarios(root, names.findings)
        self._selected = self._written.get(selected, self._written["base"])
        self._lowered: dict[int, Assign | None] = {}

    def lower(self, alone: bool) -> None:
        """With `alone`, the other scenarios' changes are left out of this build."""
        self._swap_closure()
        model = self._names.model
        inputs = {s.symbol: s for s in model.statements if isinstance(s, Input)}
        for name, written in self._written.items():
            scenario = model.scenarios[name] = Scenario(written.node)
            is_other = written is not self._selected and bool(written.values)
            scenario.needs_own_build = not self._shares_structure(written) or (alone and is_other)
            self._verify_switches(written)
            if not scenario.needs_own_build:
                found = (self._change(owner, node, inputs) for owner, node in written.values)
                scenario.changes = [change for change in found if change is not None]

    def _shares_structure(self, written: Written) -> bool:
        def value(scenario: Written, switch: str) -> str | None:
            own = scenario.switches.get(switch)
            return own[0] if own else self._unchanged.get(switch)

        changed = [*written.switches, *self._selected.switches]
        same_switches = all(value(written, s) == value(self._selected, s) for s in changed)
        return same_switches and written.closure == self._selected.closure

    def _verify_switches(self, written: Written) -> None:
        settings = self._root.all_switches
        for name, (value, span) in written.switches.items():
            if name in settings:
                settings[name].verify(value, span, self._names.findings)
            elif written is self._selected or len(written.switches) == 1:
                hint = did_you_mean(name, settings) or "only a switch takes quoted text"
                self._names.findings.error(span, f"`{name}` is not a switch", hint)

    def _change(
        self, owner: str, node: tree.Change, inputs: Mapping[Symbol, Input]
    ) -> Assign | None:
        if id(node) not in self._lowered:
            change = self._lowered[id(node)] = self._lower_change(owner, node)
            if change is not None:
                inputs[change.symbol].changes.append(change)
        return self._lowered[id(node)]

    def _lower_change(self, owner: str, node: tree.Change) -> Assign | None:
        lowering = lowering_for(self._names, self._root, f"{owner} {node.name.text}")
        if node.name.text in self._root.all_switches:
            lowering.error(
                node.span, "a switch takes a quoted value", f'write {node.name.text} = "..."'
            )
            return None
        given = self._names.model.symbols.get(f"{node.name.text}.given")
        kinds = ("param", "var") if given else ("param",)
        target = target_of(lowering, node.name, node.domain, kinds, "a scenario", all_by_name=True)
        if target is None or node.value is None:
            return None
        symbol, domain, keys, inner = target
        symbol, clock = given or symbol, self._names.model.clock
        if node.period and not symbol.series:
            hint = f"declare it with (t): param {symbol.own_name}{'[...]' * bool(keys)}(t)"
            lowering.error(node.span, f"`{node.name.text}` is not a series", hint)
        elif node.period and clock:
            first, last = ((end - clock.first) / clock.step for end in node.period)
            if first > last or (first == last and abs(first - round(first)) > 1e-6):
                lowering.error(node.span, "no time of the clock lies in this period")
            elif node.period[0] > clock.last:
                message = f"this change comes after the clock ends, at {clock.last:g}"
                self._names.findings.warn(node.span, message)
        value = inner.number(node.value)
        return Assign(
            node, "", owner, symbol, domain, keys, value, node.operator, period=node.period
        )

    def _swap_closure(self) -> None:
        fixes: list[Assign] = []
        freed: dict[Symbol, list[Assign]] = {}
        for node in self._selected.closure:
            lowering = lowering_for(self._names, self._root, f"fix {node.name.text}")
            kind = "var" if node.operator == "fix" else "param"
            if target := target_of(lowering, node.name, node.domain, (kind,), node.operator, True):
                symbol, domain, keys, inner = target
                value = inner.number(node.value) if node.value else ZERO
                line = Assign(node, "", "closure", symbol, domain, keys, value, "fix")
                (fixes if node.value else freed.setdefault(symbol, [])).append(line)
        for symbol, lines in freed.items():
            fixes += self._free(symbol, lines, [fix.symbol for fix in fixes])
        self._names.model.statements += fixes

    def _free(self, symbol: Symbol, lines: list[Assign], fixed: list[Symbol]) -> list[Assign]:
        """The parameter becomes a `var`, fixed as it was wherever it is not freed."""
        users = self._modules_using(symbol)
        preferred = [user for user in users if any(user == (f.prefix, f.module) for f in fixed)]
        if len(preferred or users) != 1:
            problem = "several modules use" if users else "no module with unknowns uses"
            hint = "`fix` an unknown of the module that is to determine it" * bool(users)
            self._names.findings.error(lines[0].node.span, f"{problem} `{symbol.name}`", hint)
            return []
        prefix, module = (preferred or users)[0]
        given = set_aside_given(self._names, symbol, "var")
        symbol.module, keys = module, visible(symbol.domain)
        symbol.solved_in = prefix
        origin, was = Origin(given.node, given.prefix, given.section), Ref(given.symbol, keys)
        statements = self._names.model.statements
        statements.append(Variable(*origin, symbol, symbol.domain, given.bounds, was))
        if self._names.model.clock:
            statements.append(Assign(*origin, symbol, symbol.domain, keys, was, "init"))
        rest = symbol.domain + relations.uncovered(lines, keys)
        return (
            []
            if FALSE in rest
            else [Assign(lines[0].node, "", "closure", symbol, rest, keys, was, "fix")]
        )

    def _modules_using(self, symbol: Symbol) -> list[tuple[str, str]]:
        """Those whose equations read it, directly or through `let`s and formulas."""
        readers: dict[Symbol, list[Statement]] = {}
        for statement in self._names.model.statements:
            for reference in references(*statement.expressions()):
                if reference.time is None:
                    readers.setdefault(reference.symbol, []).append(statement)

        def feeds(source: Symbol) -> list[Symbol]:
            if source.kind in ("constraint", "objective", "var", "state"):
                return []
            return [written for reader in readers.get(source, ()) for written in reader.writes]

        reached = set(ordered([symbol], feeds))
        parts = (s for s in self._names.model.statements if isinstance(s, Constraint | Objective))
        return list(
            dict.fromkeys((s.prefix, s.symbol.module) for s in parts if s.symbol in reached)
        )
