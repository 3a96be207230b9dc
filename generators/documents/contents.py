"""What the document of a model holds, whichever form it is written in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from geminate.dsl import tree
from geminate.dsl.flows import Flows
from geminate.dsl.model import Model
from geminate.dsl.outline import Entry, declarations_of, mentions_of
from geminate.dsl.printer import show
from geminate.generators.documents.diagram import diagram_of
from geminate.generators.documents.formulas import Formula, formulas_of

_LABELLED = ("constraint", "check", "procedure", "scenario", "report")
_DECLARING = ("set", "switch", "param", "let", "state", "var", "function", "objective")
_KIND_WORDS = {"param": "parameter", "let": "computed", "var": "unknown"}


@dataclass(frozen=True)
class Item:
    """A statement."""

    anchor: str
    name: str
    tag: str  # Its kind, where it is shown with its name.
    remarks: list[Remark]  # The free-standing comments above it.
    description: str
    unit: str
    when: str
    is_active: bool
    is_brief: bool  # A declaration with no formula to speak of.
    formulas: list[Formula]

    @property
    def has_note(self) -> bool:
        """An equation's unit alone does not get a line of its own."""
        return bool(self.tag or self.description or self.when or (self.is_brief and self.unit))


class Remark(NamedTuple):
    text: str

    @property
    def is_heading(self) -> bool:
        return len(self.text) < 60 and not self.text.endswith(".")


@dataclass
class Section:
    name: str
    anchor: str
    kind: str = ""
    description: str = ""
    items: list[Item] = field(default_factory=list)


@dataclass
class Term:
    """A row of the table of symbols."""

    name: str
    anchor: str
    kind: str
    domain: str
    unit: str
    description: str
    definition: str = ""  # The anchor of an item.
    uses: dict[str, str] = field(default_factory=dict)  # Name and anchor of the items that name it.


class Contents:
    def __init__(self, model: Model, entries: Sequence[Entry], scenario: str = "base") -> None:
        self.title, self.about = model.name, model.about
        self.diagram = diagram_of(model, Flows(model, scenario))
        self._model, self._twins = model, _twin_instances(entries)
        shown = [entry for entry in entries if entry.prefix not in self._twins]
        self.terms: dict[str, Term] = {}
        self.sections: dict[str, Section] = {}
        for entry in sorted(shown, key=lambda entry: not entry.is_active):
            self._declare(entry)
        self.terms = dict(
            sorted(self.terms.items(), key=lambda item: (item[0].casefold(), item[0]))
        )
        for k, entry in enumerate(shown):
            self._add(entry, f"e{k}")
        self.sections = {name: each for name, each in self.sections.items() if each.items}

    @property
    def facts(self) -> dict[str, str]:
        model, facts = self._model, {}
        if clock := model.clock:
            step = f", step {clock.step:.12g}" * (clock.step != 1)
            unit = f" {clock.unit.text}" if clock.unit else ""
            facts["Time"] = f"{clock.first:.12g} to {clock.last:.12g}{step}{unit}"
        kinds = [symbol.kind for symbol in model.symbols.values() if not symbol.base]
        titles = {"set": "Sets", "param": "Parameters", "state": "States", "let": "Computed"}
        titles |= {"var": "Unknowns", "constraint": "Constraints"}
        return facts | {title: str(kinds.count(k)) for k, title in titles.items() if k in kinds}

    def section_of(self, name: str) -> Section | None:
        """That of a module or file, or the first of an instance."""
        inside = (
            s for s in self.sections.values() if s.name.startswith(self._shown_as(f"{name}."))
        )
        return self.sections.get(name) or next(inside, None)

    def _shown_as(self, name: str) -> str:
        prefix = name[: name.rfind(".") + 1]
        return self._twins.get(prefix, prefix) + name.removeprefix(prefix)

    def _declare(self, entry: Entry) -> None:
        for name, node in declarations_of(entry):
            kind = entry.kind if node is entry.node else "let"
            if kind in (*_DECLARING, "constraint") and name not in self.terms:
                symbol = self._model.symbols.get(name)
                node = symbol.node if symbol else node
                unit = symbol.unit if symbol else getattr(node, "unit", None)
                self.terms[name] = Term(
                    name,
                    f"s{len(self.terms)}",
                    _KIND_WORDS.get(kind, kind),
                    _domain(node),
                    unit.text if unit else "",
                    node.description,
                )

    def _add(self, entry: Entry, anchor: str) -> None:
        node, name = entry.node, entry.section
        if entry.kind in ("model", "time", "notice"):
            return
        section = self.sections.setdefault(name, Section(name, f"m{len(self.sections)}"))
        if isinstance(node, tree.Module):
            kinds = (s.kind for s in self._model.solves if s.prefix + s.name == name)
            section.kind = next(kinds, "")
            section.description = " ".join([*_remarks(node), node.description]).strip()
            return
        section.items.append(self._item(entry, anchor))
        declared = dict(declarations_of(entry)) if entry.space in ("", "procedure") else {}
        for mentioned in mentions_of(entry):
            if term := self.terms.get(self._shown_as(mentioned)):
                if mentioned in declared:
                    term.definition = term.definition or anchor
                else:
                    term.uses.setdefault(entry.name, anchor)

    def _item(self, entry: Entry, anchor: str) -> Item:
        node = entry.node

        def symbol_of(name: str) -> str:
            instance = f"{entry.name}." if entry.kind == "use" else entry.prefix
            candidates = map(self._shown_as, (entry.prefix + name, instance + name))
            return next((each for each in candidates if each in self.terms), "")

        def is_set(name: str) -> bool:
            return bool(symbol := symbol_of(name)) and self.terms[symbol].kind == "set"

        unit = getattr(node, "unit", None)
        description = node.description
        if isinstance(node, tree.Switch):
            description = f"{description} (now {self._model.switches.get(entry.name, 'off')})"
        elif isinstance(node, tree.Scenario) and node.extends:
            description = f"{description} (on top of {node.extends.text})"
        return Item(
            anchor,
            entry.name.removeprefix(entry.prefix),
            entry.kind if entry.kind in _LABELLED else "",
            list(map(Remark, _remarks(node))),
            description.strip(),
            unit.text if unit else "",
            show(entry.guard) if entry.guard else "",
            entry.is_active,
            _is_brief(node),
            list(formulas_of(node, symbol_of, is_set)),
        )


def _twin_instances(entries: Sequence[Entry]) -> dict[str, str]:
    """For the prefix of an instance whose text is that of an earlier one, the earlier prefix."""
    first: dict[object, str] = {}
    twins = {}
    for prefix, own in groupby(entries, lambda entry: entry.prefix):
        text = tuple((entry.path, entry.node.span.start, entry.is_active) for entry in own)
        if first.setdefault(text, prefix) != prefix:
            twins[prefix] = first[text]
    return twins


def _is_brief(node: tree.Statement) -> bool:
    if not isinstance(node, tree.Declaration):
        return isinstance(node, tree.SetDeclaration | tree.Switch)
    if node.value is None:
        return True
    return node.kind != "let" and not any(isinstance(n, tree.Name) for n in tree.walk(node.value))


def _domain(node: tree.Statement) -> str:
    domain = getattr(node, "domain", None)
    axes = domain.axes if domain else getattr(node, "within", ())
    names = [show(axis.set if isinstance(axis, tree.Binder) else axis) for axis in axes]
    return ", ".join(names + ["t"] * bool(getattr(node, "series", None)))


def _remarks(node: tree.Statement) -> list[str]:
    """The paragraphs of comment that a blank line parts from the statement below them."""
    paragraphs: list[list[str]] = []
    for line in _lines_above(node):
        if not line:
            paragraphs.insert(0, [])
        elif not line.startswith("#"):
            break
        elif paragraphs:
            paragraphs[0].insert(0, line.lstrip("#").strip())
    return [" ".join(lines) for lines in paragraphs if lines]


def _lines_above(node: tree.Statement) -> Iterator[str]:
    text = node.span.source.text
    end = text.rfind("\n", 0, node.span.start)
    if text[end + 1 : node.span.start].strip():
        return
    while end >= 0:
        start = text.rfind("\n", 0, end)
        yield text[start + 1 : end].strip()
        end = start
