"""The one layout of a spec.

It works on tokens, so the author's brackets and numbers stay as written; the tree serves to prove
that nothing else changed.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, Span, SpecError, fault
from geminate.dsl.formatter_lines import INDENT, WIDTH, Phrase, Word
from geminate.dsl.parser import parse, parse_tokens
from geminate.dsl.syntax_tokens import CLOSERS, NEWLINE, Token, ends_value

_COMMENT_COLUMNS = range(42, 65)  # where the comments at the ends of lines may line up
_OPEN, _CLOSE = "block {", "block }"


class _Line(NamedTuple):
    code: str  # with its indent; a comment on a line of its own counts as code
    comment: str = ""


def format_source(source: Source) -> str:
    """Raises SpecError on a syntax error, or if the layout would change what the spec says."""
    file, tokens = parse_tokens(source)
    text = "".join(f"{line}\n" for line in _aligned(_Layout(file, tokens).lines()))
    try:
        faithful = text == source.text or _content(parse(Source("", text))) == _content(file)
    except SpecError:
        faithful = False
    if not faithful:
        raise fault(
            Span(source, 0, 0),
            "the new layout would change what this file says, so it is left as it is",
            "the fault is Geminate's, not yours; please report it with the file",
        )
    return text


def _content(file: tree.File) -> object:
    descriptions = [n.description for n in tree.walk(file) if isinstance(n, tree.Statement)]
    return file, descriptions, [_tidy(comment) for comment in file.comments]


def _tidy(comment: Span) -> str:
    return re.sub(r"^#(?=\w)", "# ", comment.text.rstrip())


def _words(file: tree.File, tokens: list[Token]) -> list[Word]:
    """The tokens, each with its part in the layout and the space before it."""
    units: dict[int, int] = {}
    later_attributes: set[int] = set()
    for node in tree.walk(file):
        if isinstance(node, tree.Unit):
            units[node.span.start] = node.span.end
        elif isinstance(node, tree.Declaration):
            later_attributes.update(attribute.span.start for attribute in node.attributes[1:])
    words: list[Word] = []
    braces: list[str] = []
    unit_end = 0
    for at, token in enumerate(tokens[:-1]):
        before, after, role = tokens[at - 1], tokens[at + 1], token.kind
        if token.start in units:
            unit_end = units[token.start]
        if token.start < unit_end:
            role = "unit"
        elif role == ":" and after.start in units:
            role = "unit :"
        elif role == "{":
            role = _OPEN if ends_value(before) or before.kind == "else" else "{"
            braces.append(_CLOSE if role == _OPEN else "}")
        elif role == "}":
            role = braces.pop()
        elif role == "ADDOP" and not ends_value(before):
            role = "sign"
        elif role == "if" and ends_value(before):
            role = "filter"
        elif role == "MULOP" and before.kind == "d":
            role = "."
        elif role == "," and after.kind == "}":
            continue
        if token.start in later_attributes and before.kind != ",":
            words.append(Word(",", ",", "", before.end, before.end))
        space = " " * (bool(words) and _is_spaced(words[-1].role, role))
        words.append(Word(role, token.text, space, token.start, token.end))
    return words


def _is_spaced(before: str, role: str) -> bool:
    if before in (*CLOSERS, ".", "^", "sign") or role in (*CLOSERS.values(), *"[,.^:"):
        return False
    return not (role == "(" and before in ("NAME", "]") or role == before == "unit")


class _Layout:
    """Lays out the file phrase by phrase. A phrase is a statement, or a block's header or end."""

    def __init__(self, file: tree.File, tokens: list[Token]) -> None:
        self.text = file.source.text
        self.words = _words(file, tokens)
        self.comments = file.comments
        self.comment_starts = [comment.start for comment in file.comments]
        self.line_ends = [found.start() for found in re.finditer(r"\n|\Z", self.text)]
        self.commented = {self._row(start) for start in self.comment_starts}

    def _row(self, position: int) -> int:
        return bisect_left(self.line_ends, position)

    def _comments(self, start: int, end: int) -> tuple[Span, ...]:
        starts = self.comment_starts
        return self.comments[bisect_left(starts, start) : bisect_right(starts, end)]

    def _phrases(self) -> Iterator[list[Word]]:
        phrase: list[Word] = []
        for word in self.words:
            ends = word.role == NEWLINE
            if phrase and not ends and (word.role == _CLOSE or phrase[-1].role == _OPEN):
                # A comment describes all that stands on its line, so that line stays whole.
                row = self._row(word.start)
                ends = row not in self.commented or row != self._row(phrase[-1].end)
            if ends and phrase:
                yield phrase
                phrase = []
            if word.role != NEWLINE:
                phrase.append(word)
        if phrase:
            yield phrase

    def lines(self) -> list[_Line]:
        lines: list[_Line] = []
        depth, done, may_space = 0, 0, False
        for phrase in [*self._phrases(), []]:
            start = phrase[0].start if phrase else len(self.text)
            closes = not phrase or phrase[0].role == _CLOSE
            described = False
            for comment in self._comments(done, start):
                if may_space and self._row(comment.start) > self._row(done) + 1:
                    lines.append(_Line(""))
                lines.append(_Line(" " * INDENT * depth + _tidy(comment)))
                done, may_space = comment.end, True
                described = self._row(done) + 1 == self._row(start)
            if may_space and not closes and self._row(start) > self._row(done) + 1:
                lines.append(_Line(""))
            if phrase:
                done = phrase[-1].end
                comments = self._comments(start, self.line_ends[self._row(done)])
                lines += self._phrase(phrase, comments, INDENT * (depth - closes), described)
                done = max([done, *(comment.end for comment in comments)])
                depth += sum((word.role == _OPEN) - (word.role == _CLOSE) for word in phrase)
                may_space = phrase[-1].role != _OPEN
        return lines

    def _phrase(
        self, words: list[Word], comments: tuple[Span, ...], indent: int, described: bool
    ) -> list[_Line]:
        if comments and not self._may_reflow(words, comments, described):
            return self._as_broken(words, comments, indent)
        first, *rest = map(_Line, Phrase(words).lines(indent))
        comment = _tidy(comments[0]) if comments else ""
        column = max(len(first.code) + 2, _COMMENT_COLUMNS[0])
        crowded = comment and column + len(comment) > WIDTH
        if crowded and not described and words[0].role != _CLOSE:
            return [_Line(" " * indent + comment), first, *rest]
        return [_Line(first.code, comment), *rest]

    def _may_reflow(self, words: list[Word], comments: tuple[Span, ...], described: bool) -> bool:
        """Whether the only comment is the description, which needs just the phrase's first line."""
        if len(comments) > 1 or any(word.role == _OPEN for word in words[:-1]):
            return False
        if any(word.role == _CLOSE for word in words):
            return False
        row = self._row(comments[0].start)
        if row == self._row(words[0].start):
            return True
        is_plain = words[-1].role != _OPEN and words[0].role != "use"
        return row == self._row(words[-1].end) and is_plain and not described

    def _as_broken(self, words: list[Word], comments: tuple[Span, ...], indent: int) -> list[_Line]:
        """Comments among the terms explain them, so the author's line breaks stay."""
        code = {row: list(group) for row, group in groupby(words, lambda w: self._row(w.start))}
        remarks = {self._row(comment.start): _tidy(comment) for comment in comments}
        lines: list[_Line] = []
        opened: list[int] = []  # the indent of the line of each open bracket
        last = ""
        for row in sorted(code.keys() | remarks.keys()):
            outer = opened[-1] if opened else indent
            role = code[row][0].role if row in code else ""
            flush = not lines or last == _CLOSE or role in (*CLOSERS.values(), _OPEN, _CLOSE)
            margin = outer if flush else outer + INDENT
            if row not in code:
                lines.append(_Line(" " * margin + remarks[row]))
                continue
            lines.append(_Line(" " * margin + Phrase(code[row]).text, remarks.get(row, "")))
            for word in code[row]:
                if (last := word.role) in (*CLOSERS, _OPEN):
                    opened.append(margin)
                elif last in (*CLOSERS.values(), _CLOSE) and opened:
                    opened.pop()
        return lines


def _aligned(lines: list[_Line]) -> Iterator[str]:
    """In each paragraph, comments start in the column that suits the most of them."""
    for _, group in groupby(lines, lambda line: bool(line.code)):
        paragraph = list(group)
        commented = [line for line in paragraph if line.comment]
        votes = {c: sum(_suits(line, c) for line in commented) for c in _COMMENT_COLUMNS}
        column = max(votes, key=votes.__getitem__)
        for line in paragraph:
            if line.comment:
                start = min(column, WIDTH - len(line.comment))
                yield f"{line.code}  ".ljust(start) + line.comment
            else:
                yield line.code


def _suits(line: _Line, column: int) -> bool:
    return len(line.code) + 2 <= column <= WIDTH - len(line.comment)
