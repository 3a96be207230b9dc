"""Where to carry on after a syntax error, so that one mistake gives one message."""

from __future__ import annotations

import re
from dataclasses import dataclass

from geminate.dsl.diagnostics import Source, Span
from geminate.dsl.syntax_habits import FORMS
from geminate.dsl.syntax_tokens import (
    CLOSERS,
    END,
    NEWLINE,
    OPERATORS,
    Token,
    continues,
    ends_value,
)

_BLOCK_WORDS = {"module", "when", "procedure", "scenario", "report", "for", "while", "if"}
_VALUES = ("NAME", "NUMBER", "STRING")
_LONG_COMMENTS = {"/*": "*/", '"""': '"""', "$ontext": "$offtext", "$onText": "$offText"}


@dataclass
class Mishap:
    """Where parsing stopped. Tokens go by their numbers."""

    source: Source
    tokens: list[Token]
    first: int  # of the statement
    at: int
    expected: set[str]
    block: str  # module (also for the file itself), procedure, scenario or report
    open_brackets: list[Token]
    open_blocks: list[Token]

    def span(self, first: Token, last: Token | None = None) -> Span:
        return Span(self.source, first.start, (last or first).end)

    def line_before(self, token: Token) -> str:
        return self.source.text[self.source.text.rfind("\n", 0, token.start) + 1 : token.start]

    def indent(self, token: Token) -> int:
        line = self.line_before(token).expandtabs(4)
        return len(line) - len(line.lstrip())

    def opens_statement(self, at: int) -> bool:
        """Whether the tokens from here on look like a statement, whatever came before."""
        word, following = self.tokens[at], self.tokens[min(at + 1, len(self.tokens) - 1)]
        declares = word.text in FORMS and word.text not in ("if", "for")
        if declares and following.kind in _VALUES and not continues(self.tokens, at + 1):
            return True
        ahead = self.source.text[word.start : word.start + 200]
        return bool(re.match(r"d/dt \w|\w+(\[[^\n]*\])? ?:", ahead))

    def overrun(self) -> int | None:
        """Where the next statement begins, if this one was left unfinished and ran into it."""
        for at in range(self.first + 1, self.at + 1):
            if not self.tokens[at - 1].kind:  # a line break at which the statement could not end
                in_set = any(bracket.kind == "{" for bracket in self.open_brackets)
                closes_block = self.tokens[at].kind == "}" and not in_set
                if closes_block or self.tokens[at].kind == END or self.opens_statement(at):
                    return at
        return None


def resume(mishap: Mishap) -> int:
    """The number of the token from which to parse on, once the faulty statement is dropped.

    Tokens are made up where that lets the rest of the file be checked: closing braces at its end,
    and a sound header for a block whose own is at fault.
    """
    tokens, at = mishap.tokens, mishap.at
    if tokens[at].kind == END and mishap.first == at:
        return _insert(tokens, at, *"}" * len(mishap.open_blocks))
    if (overrun := mishap.overrun()) is not None:
        for token in tokens[overrun : at + 1]:
            token.kind = token.kind or NEWLINE
        return _past_unbraced_body(mishap, overrun)
    at = _past_long_comment(mishap)
    brackets = [bracket.kind for bracket in mishap.open_brackets]
    while (kind := tokens[at].kind) != END:
        if kind == NEWLINE:
            before = tokens[at - 1]
            unfinished = brackets or before.kind in OPERATORS or before.text == "\\"
            closes_block = tokens[at + 1].kind == "}" and "{" not in brackets
            if not unfinished or closes_block or mishap.opens_statement(at + 1):
                return _past_unbraced_body(mishap, at + 1)
        elif kind == "{" and tokens[at + 1].kind == NEWLINE and ends_value(tokens[at - 1]):
            if header := _header_for(mishap):
                return _insert(tokens, at, *header)
            return _past_block(tokens, at)
        elif kind in CLOSERS:
            brackets.append(kind)
        elif kind == "}" and "{" not in brackets and mishap.open_blocks:
            break
        elif kind in CLOSERS.values() and brackets:
            brackets.pop()
        at += 1
    return at


def _insert(tokens: list[Token], at: int, *kinds: str) -> int:
    place = tokens[at].start
    tokens[at:at] = [Token(kind, "0" if kind == "NUMBER" else "", place, place) for kind in kinds]
    return at


def _past_block(tokens: list[Token], at: int) -> int:
    depth = 0
    while tokens[at].kind != END and (depth or tokens[at].kind != NEWLINE):
        depth = max(0, depth + (tokens[at].kind == "{") - (tokens[at].kind == "}"))
        at += 1
    return at


def _header_for(mishap: Mishap) -> tuple[str, ...]:
    """A header that suits the statement's block; none if there is no telling what that holds."""
    word = mishap.tokens[mishap.first].text
    if mishap.block == "procedure":
        return "if", "NUMBER"
    if mishap.block == "module" and word in ("procedure", "scenario", "report", "use"):
        return "scenario" if word == "use" else word, "NAME"
    if mishap.block == "module" and word in ("module", "when", "if"):
        return "when", "NUMBER"
    return ()


def _past_long_comment(mishap: Mishap) -> int:
    text, at = mishap.source.text, mishap.at
    start = mishap.tokens[at].start - len(mishap.line_before(mishap.tokens[at]).lstrip())
    for opening, closing in _LONG_COMMENTS.items():
        if text.startswith(opening, start):
            end = text.find(closing, start + len(opening))
            while mishap.tokens[at].end <= end:
                at += 1
    return at


def _past_unbraced_body(mishap: Mishap, at: int) -> int:
    """A header with no `{` takes its indented lines, and their `}`, down with it."""
    tokens, opener = mishap.tokens, mishap.tokens[mishap.first]
    if opener.text not in _BLOCK_WORDS | {"def"} or any(
        token.kind == "{" for token in tokens[mishap.first : at]
    ):
        return at
    margin = mishap.indent(opener)
    while tokens[at].kind != END and (
        tokens[at - 1].kind not in (NEWLINE, "") or mishap.indent(tokens[at]) > margin
    ):
        at += 1
    closes = tokens[at].kind == "}" and mishap.indent(tokens[at]) == margin
    return at + closes
