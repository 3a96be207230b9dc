"""One generated function: its docstring, and the lines that are added to its body."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from geminate.dsl.ir import Clauses, Expr, Reduce, walk
from geminate.dsl.safety import is_safe, may_fail
from geminate.generators.python.expressions import Printer
from geminate.generators.python.layout import INDENT, WIDTH, Code, Joined, Piece, escaped

_INNER_QUOTES = re.compile(r'"(?=""|"?$)')  # Those that would end a docstring.
_LOOSENESS = {
    "else": 0,
    "perp": 0,
    "<=": 1,
    "==": 1,
    ">=": 1,
    "~=": 1,
    "then": 2,
    "for": 2,
    "if": 2,
}
_LOOSENESS |= {"or": 3, "and": 3, "|": 4, "+": 4, "-": 4, "*": 5, "/": 5}


@dataclass
class Function:
    name: str
    about: str
    statement: str  # The runtime quotes the docstring's last paragraph in its messages.
    parameters: str = "m: Model"
    decorator: str = ""
    lines: list[str] = field(default_factory=list)
    _depth: int = 1

    @property
    def docstring(self) -> str:
        return docstring([self.about, self.statement], INDENT, ends_in_statement=True)

    def add(self, *pieces: Piece) -> None:
        indent = self._depth * INDENT
        self.lines.append(" " * indent + Joined(*pieces).render(indent, indent))

    def comment(self, text: str) -> None:
        margin = " " * self._depth * INDENT + "# "
        self.lines += [margin + line for line in _wrapped(escaped(text), WIDTH - len(margin))]

    @contextmanager
    def block(self, *header: Piece) -> Iterator[None]:
        self.add(*header, ":")
        self._depth += 1
        length = len(self.lines)
        yield
        if len(self.lines) == length:
            self.add("pass")
        self._depth -= 1

    def open_domain(
        self, printer: Printer, clauses: Clauses, is_domain: bool = True, named: bool = True
    ) -> Printer:
        """Bind the indices, and with `named` the space as `domain`."""
        space, inner = printer.over(clauses, is_domain=is_domain)
        self.unpack(inner, "domain" * named, space)
        return inner

    def unpack(self, inner: Printer, name: str, space: Code) -> None:
        targets = [f"[{', '.join(inner.scope.space)}]"] * bool(inner.scope.space) + [name] * bool(
            name
        )
        if targets:
            self.add(" = ".join(targets), " = ", space)

    @contextmanager
    def unless_empty(self, space: str, needed: bool) -> Iterator[None]:
        if needed:
            with self.block(f"if {space}"):
                yield
        else:
            yield


def fails_without_elements(clauses: Clauses, printer: Printer, *expressions: Expr) -> bool:
    """Whether a part that no index reaches may fail just when there is no element to need it.

    That is `1 / s` under a filter `if s > 0`, or `1 / size(S)` over a set that may be empty.
    """
    scope = printer.scope
    has_filter = any(clause.kind == "condition" for clause in clauses)
    return any(
        (not is_safe(node) if isinstance(node, Reduce) else may_fail(node))
        and not scope.is_array(node)
        and node.free <= scope.names.keys()
        and (has_filter or (may_fail(node) and any(part.kind == "set" for part in node.nodes)))
        for node in (walk(*expressions) if clauses else ())
    )


def docstring(paragraphs: list[str], indent: int, ends_in_statement: bool = False) -> str:
    texts = [
        _INNER_QUOTES.sub(r'\\"', escaped(" ".join(p.split()))) for p in paragraphs if p.strip()
    ]
    if len(texts) == 1 and indent + len(texts[0]) + 6 <= WIDTH:
        return f'"""{texts[0]}"""'
    width, margin = WIDTH - indent - 3, "\n" + " " * indent
    blocks = [_wrapped(text, width) for text in texts[: len(texts) - ends_in_statement]]
    blocks += [_statement_lines(texts[-1], width)] if ends_in_statement else []
    return '"""' + f"\n{margin}".join(map(margin.join, blocks)) + margin + '"""'


def _wrapped(text: str, width: int) -> list[str]:
    if len(text) <= width:
        return [text]
    return textwrap.wrap(text, max(width, 20), break_long_words=False, break_on_hyphens=False)


def _statement_lines(text: str, width: int) -> list[str]:
    """Each line ends where the fewest brackets are open, before the loosest operator."""
    lines, start, depth = [], 0, 0
    while len(text) - start > width:
        places = []
        for at in range(start, start + width):
            depth += (text[at] in "([{") - (text[at] in ")]}")
            if text[at] == " ":
                word = text[at + 1 : at + 6].partition(" ")[0]
                looseness = (
                    1
                    if text[at - 1] in "=:" and text[at - 2] not in "<>=!~"
                    else _LOOSENESS.get(word, 9)
                )
                is_poor = looseness == 9 or at - start < width // 4
                places.append((is_poor, depth, looseness, -at))
        if not places:
            break
        _, depth, _, end = min(places)
        lines.append(text[start:-end])
        start = 1 - end
    return [*lines, text[start:]]
