"""The answers to an editor's questions about one place in a spec."""

from __future__ import annotations

import re
import textwrap
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, Span, SpecError
from geminate.dsl.parser import parse
from geminate.dsl.printer import show
from geminate.dsl.syntax_habits import FORMS
from geminate.editor.files import Files, canonical, target_of
from geminate.editor.names import Names, Symbol, covers
from geminate.editor.vocabulary import BUILT_INS
from geminate.grammar.tables import load_tables

_LONGEST_SHOWN = 400  # characters of a declaration


class Refusal(Exception):
    """Why a rename cannot be done."""


class Suggestion(NamedTuple):
    text: str
    kind: str  # keyword, function, set, label or quantity
    detail: str = ""
    description: str = ""


class Cursor:
    def __init__(self, files: Files, path: Path, offset: int, workspace: Path | None) -> None:
        self._files = files
        self._path = path
        self._offset = offset
        self._workspace = workspace
        self._text = files.read(path).text
        self._names = Names(files, files.main_spec(path))
        self.mention = self._names.at(path, offset)
        self._declarations = self._names.declarations[self.mention.symbol] if self.mention else []

    def hover(self) -> str:
        """Markdown, or "" if there is nothing to say."""
        if not self._declarations:
            before = re.findall(r"\w*$", self._line_before())[0]
            word = before + re.findall(r"\w*", self._text[self._offset : self._offset + 99])[0]
            return "" if self._in_comment_or_text() else BUILT_INS.get(word, "")
        nodes = [node for _, node in self._declarations]
        code = "\n".join(textwrap.shorten(show(node), _LONGEST_SHOWN) for node in nodes[:8])
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", code))])
        plain = re.sub(r"[\\`*_\[\]<>&#]", r"\\\g<0>", _description(nodes))
        return f"{fence}geminate\n{code}\n{fence}\n{plain}".strip()

    def definitions(self) -> list[Span]:
        for use in self._names.uses:
            if covers(use.path.span, self._path, self._offset):
                file = self._files.tree_of(target_of(use))
                return [Span(file.source, 0, 0)] if file else []
        return [span for span, _ in self._declarations]

    def references(self) -> list[Span]:
        """Every mention, also in other models that share this file or hold an instance of it."""
        return self._references(self._models())

    def check_renamable(self) -> Span:
        if not self.mention or not self._declarations:
            raise Refusal("there is no name of this spec's own here")
        return self.mention.span

    def rename(self, name: str) -> list[Span]:
        """The places to write the new name in. Raises Refusal if any name would change meaning."""
        self.check_renamable()
        if not name.isidentifier():
            raise Refusal(f"`{name}` is not a name: use letters, digits and `_`")
        models = self._models()
        spans = self._references(models)
        places = set(spans)
        models = [names for names in models if any(m.span in places for m in names.mentions)]
        for path in sorted({path for names in models for path in names.paths}):
            try:
                parse(self._files.read(path))
            except SpecError:
                raise Refusal(f"mend the syntax errors of {path.name} first") from None
        renamed = Files({**self._files.buffers, **_replaced(spans, name)})
        for names in models:
            after = Names(renamed, names.main)
            if _pattern(after) != _pattern(names) or _repeats_a_binding(after, name):
                raise Refusal(f"`{name}` is taken: the spec would change its meaning")
        return spans

    def is_named_in_data(self) -> bool:
        """Whether data files may spell this name too."""
        return any(
            isinstance(node, tree.SetDeclaration) or getattr(node, "kind", "") in ("param", "state")
            for _, node in self._declarations
        )

    def suggestions(self) -> list[Suggestion]:
        line = self._line_before()
        declared = [(s, [n for _, n in found]) for s, found in self._names.declarations.items()]
        if mark := self._in_comment_or_text():
            return self._labels() if mark == '"' else []
        prefix = re.findall(r"(?:[^\W\d]\w*\.)*(?=\w*$)", line)[0].split(".")[:-1]
        model = self._names.model_behind(prefix)
        namespace = tree.Scenario if re.search(r"\bextends\s+\w*$", line) else None
        found = [
            Suggestion(symbol.name, _kind(nodes[0]), show(nodes[0])[:99], _description(nodes))
            for symbol, nodes in declared
            if nodes and symbol.owner == model and symbol.namespace is namespace
        ]
        if prefix or namespace:
            return found
        bound = [
            s.name for reach, s in self._names.scopes if covers(reach, self._path, self._offset)
        ]
        # The statement being typed seldom parses, so its indices are taken from the text.
        bound += re.findall(r"\b([^\W\d]\w*) in\b", line)
        found = [Suggestion(name, "quantity", "bound here") for name in bound] + found
        found += [Suggestion(name, "function", "", says) for name, says in BUILT_INS.items()]
        keywords = [w for w in load_tables().literals if w.isalpha() and w not in ("d", "dt")]
        found += [Suggestion(word, "keyword", FORMS.get(word, "")) for word in keywords]
        return list({suggestion.text: suggestion for suggestion in reversed(found)}.values())

    def _labels(self) -> list[Suggestion]:
        return [
            Suggestion(show(node)[1:-1], "label", symbol.name)
            for symbol, declarations in self._names.declarations.items()
            for _, statement in declarations
            if isinstance(statement, tree.SetDeclaration | tree.Switch)
            for node in {n: None for n in tree.walk(statement) if isinstance(n, tree.Text)}
        ]

    def _line_before(self) -> str:
        return self._text[self._text.rfind("\n", 0, self._offset) + 1 : self._offset][-999:]

    def _in_comment_or_text(self) -> str:
        """The mark that opened it, or ""."""
        outside = re.sub(load_tables().patterns["STRING"], "", self._line_before())
        return "".join(re.findall('[#"]', outside)[:1])

    def _models(self) -> list[Names]:
        if self.mention is None or isinstance(self.mention.symbol.owner, Span):
            return [self._names]
        mains = self._files.main_specs(self._path, self._workspace)
        return [Names(self._files, main) for main in mains]

    def _references(self, models: list[Names]) -> list[Span]:
        groups: dict[Symbol, set[Span]] = defaultdict(set)
        for names in [self._names, *models]:
            for span, symbol in names.mentions:
                groups[symbol].add(span)
        found = {self.mention.span} if self.mention else set()
        # Two models that share a file share the names in it.
        while joined := [symbol for symbol, spans in groups.items() if spans & found]:
            found.update(*(groups.pop(symbol) for symbol in joined))
        return sorted(found, key=lambda span: (span.source.path, span.start))


def _description(nodes: list[tree.Node]) -> str:
    return next(filter(None, (getattr(node, "description", "") for node in nodes)), "")


def _kind(node: tree.Node) -> str:
    if isinstance(node, tree.SetDeclaration):
        return "set"
    return "function" if isinstance(node, tree.Function) else "quantity"


def _replaced(spans: list[Span], name: str) -> dict[Path, str]:
    texts: dict[Source, str] = {}
    for span in reversed(spans):
        text = texts.get(span.source, span.source.text)
        texts[span.source] = text[: span.start] + name + text[span.end :]
    return {canonical(source.path): text for source, text in texts.items()}


def _pattern(names: Names) -> list[int]:
    """Which mentions mean the same thing, whatever they are called."""
    numbers: dict[Symbol, int] = {}
    return [numbers.setdefault(symbol, len(numbers)) for _, symbol in names.mentions]


def _repeats_a_binding(names: Names, name: str) -> bool:
    reaches = [reach for reach, symbol in names.scopes if symbol.name == name]
    reaches.sort(key=lambda span: (span.source.path, span.start))
    return any(
        outer.source is inner.source and inner.start < outer.end
        for outer, inner in zip(reaches, reaches[1:], strict=False)
    )
