"""From text to a syntax tree, by the LALR tables of grammar/geminate.lark."""

from __future__ import annotations

import gc
from typing import Any

from geminate.dsl import tree
from geminate.dsl.diagnostics import Diagnostic, Source, Span, SpecError
from geminate.dsl.limits import MAX_NESTING, MAX_SYNTAX_ERRORS
from geminate.dsl.syntax_builder import Builder
from geminate.dsl.syntax_source import read_source
from geminate.dsl.syntax_tokens import CLOSERS, END, NEWLINE, Token, scan
from geminate.grammar.tables import load_tables

__all__ = ["parse", "parse_leniently", "parse_tokens", "read_source"]

# A keyword that only the statements of one kind of block begin with, and that kind.
_BLOCK_KINDS = {"module": "module", "while": "procedure", "fix": "scenario", "table": "report"}


def parse(source: Source) -> tree.File:
    """Raises SpecError with every syntax error of the file."""
    return parse_tokens(source)[0]


def parse_tokens(source: Source) -> tuple[tree.File, list[Token]]:
    """As `parse`, with the tokens: a keyword's kind is its text, and line breaks end statements."""
    collecting = gc.isenabled()
    gc.disable()  # a growing tree holds no garbage, and searching it for some takes a third longer
    try:
        parser = _Parser(source)
        file = parser.run()
    finally:
        if collecting:
            gc.enable()
    if parser.faults:
        raise SpecError(parser.faults)
    return file, [token for token in parser.tokens if token.kind]


def parse_leniently(source: Source) -> tree.File:
    """The statements that are free of syntax errors, for an editor to work on."""
    return _Parser(source).run()


class _Parser:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.tokens, comments = scan(source)
        self.builder = Builder(source, comments)
        self.faults = self.builder.faults
        tables = load_tables()
        self.actions = tables.actions
        self.rules = [
            (symbol, length, getattr(self.builder, method) if method else None, places)
            for symbol, length, method, places in tables.rules
        ]
        # The stack: a state, what led to it, and the number of that thing's first token.
        self.states = [tables.start]
        self.values: list[Any] = [None]
        self.firsts = [0]

    def run(self) -> tree.File:
        at = 0
        while isinstance(outcome := self._advance(at), int):
            at = self._recover(outcome)
            if len(self.faults) >= MAX_SYNTAX_ERRORS:
                end = self.tokens[at].end
                self.faults.append(
                    Diagnostic(
                        Span(self.source, end, end),
                        f"reading stopped here, after {MAX_SYNTAX_ERRORS} errors",
                        "mend those and try again",
                    )
                )
                break
        else:
            if (deepest := _too_deep(outcome)) is None:
                return outcome
            self.faults.append(_nesting_fault(deepest.span))
        return self.builder.start(Span(self.source, 0, 0))

    def _advance(self, at: int) -> tree.File | int:
        """Parse on from a token: the finished tree, or the number of a token that does not fit."""
        source, tokens, actions, rules = self.source, self.tokens, self.actions, self.rules
        states, values, firsts = self.states, self.values, self.firsts
        keywords, end = set(load_tables().literals), 0
        for at in range(at, len(tokens)):  # noqa: B020
            token = tokens[at]
            kind = token.kind
            if kind == "NAME":
                word = token.text
                if word in keywords and word in actions[states[-1]] and self._is_keyword(at):
                    kind = token.kind = token.text
            elif kind == NEWLINE:
                if not self._accepts(NEWLINE):
                    token.kind = ""
                    continue
            elif kind in ("}", END) and not self._accepts(kind):
                break  # before a reduction hides where the statement began
            elif len(states) > MAX_NESTING and kind == "(" and self._brackets_too_deep():
                return at
            while (action := actions[states[-1]].get(kind)) is not None and action < 0:
                symbol, length, build, places = rules[~action]
                if places is None:
                    states[-1] = actions[states[-2]][symbol]
                    continue
                base = len(states) - length
                first = firsts[base] if length else at
                parts: list[Any] = []
                for place in places:
                    if place is None:
                        parts.append(None)
                    elif place >= 0:
                        parts.append(values[base + place])
                    elif parts:
                        parts += values[base + ~place]
                    else:  # a list grows in place, or a long one would take quadratic time
                        parts = values[base + ~place]
                value = build(Span(source, tokens[first].start, end), *parts) if build else parts
                if symbol == "<start>":
                    return value  # type: ignore[return-value]
                states[base:] = [actions[states[base - 1]][symbol]]
                values[base:] = [value]
                firsts[base:] = [first]
            if action is None:
                break
            states.append(action)
            values.append(token)
            firsts.append(at)
            end = token.end
        return at

    def _accepts(self, *kinds: str) -> bool:
        """Whether tokens of these kinds could come next. The stack is left as it is."""
        actions, states = self.actions, self.states
        kept = len(states)
        added: list[int] = []
        state = states[-1]
        for kind in kinds:
            while (action := actions[state].get(kind)) is not None and action < 0:
                symbol, length, _, _ = self.rules[~action]
                if symbol == "<start>":
                    return True
                if length > len(added):
                    kept -= length - len(added)
                    added.clear()
                elif length:
                    del added[-length:]
                state = actions[added[-1] if added else states[kept - 1]][symbol]
                added.append(state)
            if action is None:
                return False
            added.append(state := action)
        return True

    def _is_keyword(self, at: int) -> bool:
        """Whether a word is meant as the keyword that it spells: `time 1 .. 9`, not `time: ...`."""
        word, following = self.tokens[at].text, self.tokens[at + 1].kind
        if following == "NAME" or "NAME" not in self.actions[self.states[-1]]:
            return True
        return self._accepts(word, following) or not self._accepts("NAME", following)

    def _brackets_too_deep(self) -> bool:
        return len(_open_brackets(self.values)) >= MAX_NESTING

    def _recover(self, at: int) -> int:
        """Report the token that does not fit and drop its statement; where to carry on."""
        from geminate.dsl.syntax_errors import diagnose
        from geminate.dsl.syntax_recovery import Mishap, resume

        tables = load_tables()
        expected = set(filter(self._accepts, [*tables.literals, *tables.patterns, NEWLINE]))
        too_deep = self.tokens[at].kind == "(" and self._brackets_too_deep()
        height, block = self._enclosing_block()
        first = self.firsts[height] if height < len(self.states) else at
        mishap = Mishap(
            self.source,
            self.tokens,
            first,
            at,
            expected,
            block,
            open_brackets=_open_brackets(self.values[height:]),
            open_blocks=_open_brackets(self.values[:height]),
        )
        if too_deep:
            self.faults.append(_nesting_fault(mishap.span(self.tokens[at])))
        else:
            self.faults.append(diagnose(mishap))
        del self.states[height:], self.values[height:], self.firsts[height:]
        return resume(mishap)

    def _enclosing_block(self) -> tuple[int, str]:
        """The height of the stack where the current statement began, and the kind of its block."""
        height = len(self.states)
        if getattr(self.values[-1], "kind", "") == "}":  # that block is closed already
            while getattr(self.values[height - 1], "kind", "") != "{":
                height -= 1
            height -= 1
        while True:
            for keyword, block in _BLOCK_KINDS.items():
                if keyword in self.actions[self.states[height - 1]]:
                    return height, block
            height -= 1


def _open_brackets(values: list[Any]) -> list[Token]:
    brackets: list[Token] = []
    for value in values:
        if isinstance(value, Token):
            if value.kind in CLOSERS:
                brackets.append(value)
            elif brackets and value.kind == CLOSERS[brackets[-1].kind]:
                brackets.pop()
    return brackets


def _too_deep(file: tree.File) -> tree.Node | None:
    stack: list[tuple[tree.Node, int]] = [(file, MAX_NESTING)]
    while stack:
        node, room = stack.pop()
        if room < 0:
            return node
        # Each level takes a character at least, so a short node needs no look inside.
        if node.span.end - node.span.start > room:
            stack.extend((child, room - 1) for child in tree.children(node))
    return None


def _nesting_fault(span: Span) -> Diagnostic:
    return Diagnostic(
        span,
        f"this is nested more than {MAX_NESTING} levels deep",
        "name the inner parts with `let`, or put a long list of cases in a `param`",
    )
