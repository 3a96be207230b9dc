"""What to say of a token that does not fit."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_right
from itertools import accumulate

from geminate.dsl.diagnostics import Diagnostic, Span, did_you_mean
from geminate.dsl.syntax_habits import FORMS, HABITS, HOMES
from geminate.dsl.syntax_recovery import Mishap
from geminate.dsl.syntax_tokens import (
    CLOSERS,
    END,
    NEWLINE,
    OPERATORS,
    STRAY,
    Token,
)

_FOREIGN_COMMENT = re.compile(r'(?:\*(?!\*\w)|[ \t]*(?://|/\*|%|--|!(?!=)|"""|\$on[tT]ext))')
_SKETCHED = 60  # tokens kept from the start of a long statement, and on each side of the error
_TERMINALS = {"NAME": "a name", "NUMBER": "a number", "STRING": "text in double quotes"}


def diagnose(mishap: Mishap) -> Diagnostic:
    token = mishap.tokens[mishap.at]
    if token.kind == END and mishap.first == mishap.at:
        return _unclosed_block(mishap)
    line_start = token.start - len(mishap.line_before(token))
    mark = _FOREIGN_COMMENT.match(mishap.source.text, line_start)
    if mark and token.kind != END:
        place = Span(mishap.source, mark.end() - len(mark[0].strip()), mark.end())
        hint = "begin each line of a comment with `#`"
        return Diagnostic(place, f"`{place.text}` does not begin a comment", hint)
    overrun = mishap.overrun()
    if overrun is not None:
        last = mishap.tokens[overrun - 2]
        if unclosed := [bracket for bracket in mishap.open_brackets if bracket.start <= last.start]:
            return _unclosed_bracket(mishap, unclosed[-1])
    return _habit(mishap, overrun) or _misfit(mishap, overrun)


def _unclosed_bracket(mishap: Mishap, bracket: Token) -> Diagnostic:
    hint = f"add the `{CLOSERS[bracket.kind]}` that matches it"
    return Diagnostic(mishap.span(bracket), f"this `{bracket.kind}` is never closed", hint)


def _unclosed_block(mishap: Mishap) -> Diagnostic:
    """Blame the first brace whose partner is indented less: it took the outer block's `}`."""
    culprit, opened = mishap.open_blocks[-1], []
    for token in mishap.tokens[mishap.tokens.index(culprit) + 1 :]:
        if token.kind == "{":
            opened.append(token)
        elif token.kind == "}" and opened:
            partner = opened.pop()
            at_margin = not mishap.line_before(token).strip()
            if at_margin and mishap.indent(token) <= mishap.indent(culprit) < mishap.indent(
                partner
            ):
                return _unclosed_bracket(mishap, partner)
    return _unclosed_bracket(mishap, culprit)


def _habit(mishap: Mishap, overrun: int | None) -> Diagnostic | None:
    """The known mistake that the statement shows, if any."""
    at = mishap.at if overrun is None else overrun - 1
    end = at
    while mishap.tokens[end].kind not in (NEWLINE, END, "") and end < at + _SKETCHED:
        end += 1
    culprit = mishap.tokens[at]
    tokens = [t for t in mishap.tokens[mishap.first : end] if t.kind]
    tokens += [culprit] * (end == at)
    del tokens[_SKETCHED : -2 * _SKETCHED]
    words = [
        "‸" * (token is culprit) + ('"…"' if token.kind == "STRING" else token.text.strip())
        for token in tokens
    ]
    sketch = " ".join(words) + " "
    starts = [0, *accumulate(len(word) + 1 for word in words)]
    for habit in HABITS:
        if habit.block in ("", mishap.block) and (found := re.search(habit.pattern, sketch)):
            first = last = culprit
            if "at" in found.re.groupindex:
                first = tokens[bisect_right(starts, found.start("at")) - 1]
                last = tokens[bisect_right(starts, found.end("at") - 1) - 1]
            place = mishap.span(first, last)
            parts = {name: text.replace("‸", "") for name, text in found.groupdict("").items()}
            parts["at"] = place.text.partition("\n")[0]
            message, hint = (
                re.sub(r"<(\w+)>", lambda name: parts[name[1]], text)  # noqa: B023
                for text in (habit.message, habit.hint)
            )
            return Diagnostic(place, message, hint)
    return None


def _misfit(mishap: Mishap, overrun: int | None) -> Diagnostic:
    token, opener = mishap.tokens[mishap.at], mishap.tokens[mishap.first]
    form = FORMS.get(opener.text if opener.kind != "NAME" else "", "")
    hint = f"write it as in `{form}`" if form else ""
    if overrun is not None:
        last = mishap.tokens[overrun - 2]
        if last.kind in OPERATORS and last.kind not in ("=", ":"):
            hint = f"add what follows the `{last.text}`, or remove it"
        hint = hint or "finish it on this line or the next"
        return Diagnostic(mishap.span(last), f"the statement breaks off after `{last.text}`", hint)
    place = mishap.span(token)
    if token.kind == STRAY:
        return _stray(place)
    if opener.kind == "NAME" and mishap.at <= mishap.first + 1:
        return _unknown_statement(mishap, opener)
    found = f"`{place.text[:40]}`"
    if token.kind in CLOSERS.values() and mishap.open_brackets:
        closer = CLOSERS[mishap.open_brackets[-1].kind]
        if closer != token.kind:
            return _unclosed_bracket(mishap, mishap.open_brackets[-1])
    elif token.kind in CLOSERS.values() and (token.kind != "}" or not mishap.open_blocks):
        return Diagnostic(place, f"this {found} closes nothing", "remove it, or add its partner")
    if mishap.at == mishap.first:
        return Diagnostic(place, f"a statement cannot begin with {found}", _statements(mishap))
    if token.kind == "NAME" and mishap.opens_statement(mishap.at) and NEWLINE in mishap.expected:
        return Diagnostic(place, "two statements share a line", "begin a new line here")
    if token.kind == "NAME":
        keywords = [kind for kind in sorted(mishap.expected) if kind.islower() and len(kind) > 3]
        hint = did_you_mean(token.text, keywords) or hint
    if {"MULOP", "^"} <= mishap.expected and token.kind in (*_TERMINALS, "("):
        joints = [f"`{kind}`" for kind in (",", "then", "else") if kind in mishap.expected]
        if not hint.startswith("did you mean"):
            hint = "put " + " or ".join([*joints, "an operator such as `*`"]) + " before it"
        return Diagnostic(place, f"nothing joins {found} to what comes before", hint)
    return Diagnostic(place, f"expected {_wanted(mishap.expected)}, found {found}", hint)


def _stray(place: Span) -> Diagnostic:
    """A sign that the language lacks, or a name that holds one."""
    at = next(n for n in range(len(place.text)) if not place.text[: n + 1].isidentifier())
    sign = place.text[at]
    named = f"U+{ord(sign):04X} {unicodedata.name(sign, '')}".strip()
    shown = f"`{sign}`" + f" ({named})" * (not sign.isascii()) if sign.isprintable() else named
    plain = unicodedata.normalize("NFKC", sign)
    hint = "remove it; only a comment or text in double quotes may hold it"
    if plain != sign and plain.isascii():
        hint = f"write `{plain}`"
    sign_place = Span(place.source, place.start + at, place.start + at + 1)
    return Diagnostic(sign_place, f"{shown} has no meaning here", hint)


def _keywords(block: str) -> list[str]:
    return [word for word in FORMS if block in HOMES.get(word, ("module",))]


def _statements(mishap: Mishap) -> str:
    return {
        "module": "begin with a keyword such as `param` or `let`, or a constraint's name and `:`",
        "procedure": "a procedure holds `let`, `name := value`, `for`, `while` and `if`",
        "scenario": "these braces hold changes, such as `price[i in crop](1984 ..) *= 1.2`",
        "report": "a report holds `table` and `plot` lines",
    }[mishap.block]


def _unknown_statement(mishap: Mishap, word: Token) -> Diagnostic:
    place, hint = mishap.span(word), _statements(mishap)
    if word.text not in FORMS:
        hint = did_you_mean(word.text, _keywords(mishap.block)) or hint
        return Diagnostic(place, f"`{word.text}` does not begin a statement", hint)
    if mishap.block == "module":
        hint = f"move it into the braces of a `{HOMES[word.text][0]}`"
    return Diagnostic(place, f"`{word.text}` cannot stand here", hint)


def _wanted(expected: set[str]) -> str:
    if {"NAME", "NUMBER", "ADDOP", "("} <= expected:
        return "a value"
    words = []
    if {"MULOP", "ADDOP"} <= expected:
        words.append("an operator")
        expected = expected - {"and", "or", "not", "in", "COMPARE", "^", "(", "[", "."}
        expected -= {".."} if "SETOP" in expected else set()
    elif "COMPARE" in expected:
        words.append("a bound")
    words += [word for kind, word in _TERMINALS.items() if kind in expected]
    if NEWLINE in expected:
        expected = expected - {"}"}
    signs = sorted(kind for kind in expected if not re.search("[A-Z]", kind))
    words += [f"`{sign}`" for sign in signs]
    words += ["the end of the line"] * (NEWLINE in expected)
    return " or ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
