"""From text to tokens. This never fails: what the language lacks becomes a `STRAY` token."""

from __future__ import annotations

import functools
import re
import unicodedata

from geminate.dsl.diagnostics import Source, Span
from geminate.grammar.tables import load_tables

NEWLINE = "_NL"
END = "$END"
STRAY = "STRAY"
CLOSERS = {"(": ")", "[": "]", "{": "}"}

# Signs pasted from a paper or a word processor, where only one thing can be meant.
_PLAIN_SIGNS = {
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("×·⋅∙∗", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **{"≠": "!=", "≈": "~=", "…": "..", "∈": "in", "∪": "|", "∩": "&", "∞": "inf"},
    **dict(zip("（）［］｛｝，：＝＋－＊／＜＞", "()[]{},:=+-*/<>", strict=True)),
}
_SPACE = r"(?:[^\S\n]|[\u200b-\u200d\u2060\ufeff])*+"
_CURLY_STRING = r'[“”„][^"“”\n]*["“”]|"[^"“”\n]*”'

OPERATORS = {"ADDOP", "MULOP", "SETOP", "COMPARE", "UPDATE", "^", "..", "=", ":=", ":", ",", "{"}
_OPERATOR_WORDS = {"and", "or", "not", "in", "then", "else", "perp"}
_AFTER_SUBJECT = {":", "[", "=", ":=", ".", "UPDATE"}


class Token:
    """`text` is the plain spelling, which may differ from the source: `<=` for `≤`."""

    __slots__ = ("end", "kind", "start", "text")

    def __init__(self, kind: str, text: str, start: int, end: int) -> None:
        self.kind = kind
        self.text = text
        self.start = start
        self.end = end


@functools.cache
def _scanner() -> re.Pattern[str]:
    tables = load_tables()
    signs = sorted((s for s in tables.literals if not s.isalpha()), key=len, reverse=True)
    order = ("NAME", "NUMBER", "COMPARE", "UPDATE", "ADDOP", "MULOP", "SETOP", "STRING", "COMMENT")
    patterns = {kind: tables.patterns[kind] for kind in order} | {
        "SIGN": "|".join(map(re.escape, signs)),
        NEWLINE: r"\n|\Z",
        STRAY: _CURLY_STRING + "|.",
    }
    choices = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in patterns.items())
    return re.compile(f"{_SPACE}(?:{choices})")


def scan(source: Source) -> tuple[list[Token], list[Span]]:
    """The tokens, closed by `END`, and the comments. A line break that may end a statement is one
    `NEWLINE`, however many blank lines follow."""
    tokens: list[Token] = []
    comments: list[Span] = []
    for match in _scanner().finditer(source.text):
        kind = match.lastgroup or STRAY
        text, end = match[kind], match.end()
        start = end - len(text)
        if kind == "COMMENT":
            comments.append(Span(source, start, end))
        elif kind != NEWLINE or (tokens and tokens[-1].kind != NEWLINE):
            if not text.isascii():
                kind, text = _plain(kind, text, source.text[start - 1 : end + 1])
            tokens.append(Token(text if kind == "SIGN" else kind, text, start, end))
    end = tokens[-1].start if tokens else 0
    tokens.append(Token(END, "", end, end))
    return [
        token
        for at, token in enumerate(tokens)
        if token.kind != NEWLINE or not continues(tokens, at + 1)
    ], comments


def _plain(kind: str, text: str, surroundings: str) -> tuple[str, str]:
    text = unicodedata.normalize("NFC", text)
    if kind == "NAME":
        return (kind if text.isidentifier() else STRAY), text
    if kind == STRAY and len(text) > 1 and text[-1] in '"“”':
        return "STRING", '"' + text[1:-1].replace("\\", "\\\\") + '"'
    # 1981–1990 is likelier a range than a difference, and 2·5 may be a decimal.
    if text in _PLAIN_SIGNS and not re.fullmatch(r"\d[–·]\d", surroundings):
        text = _PLAIN_SIGNS[text]
        return next(_scanner().finditer(text)).lastgroup or STRAY, text
    return kind, text


def ends_value(token: Token) -> bool:
    """Whether a `-` after this token subtracts, and a `{` opens a block and not a set."""
    return token.kind in ("NAME", "NUMBER", "STRING", ")", "]", "}")


def continues(tokens: list[Token], at: int) -> bool:
    """Whether the line that opens with this token carries on the line before."""
    first = tokens[at]
    if first.text in _OPERATOR_WORDS:
        return tokens[at + 1].kind not in _AFTER_SUBJECT
    return first.kind in OPERATORS
