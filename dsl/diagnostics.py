"""Places in a spec, and the messages that point at them."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Source:
    """The text of one file, with `\\n` line ends, and the path by which messages call it."""

    path: str
    text: str = field(repr=False)


@dataclass(frozen=True, slots=True)
class Span:
    """The characters `start` to `end` (exclusive) of a source."""

    source: Source
    start: int
    end: int

    @property
    def line(self) -> int:
        return self.source.text.count("\n", 0, self.start) + 1

    @property
    def column(self) -> int:
        return self.start - self.source.text.rfind("\n", 0, self.start)

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def __str__(self) -> str:
        return f"{self.source.path}:{self.line}:{self.column}"

    def excerpt(self) -> str:
        """The first line of the span with carets under it."""
        before = self.column - 1
        line = self.source.text[self.start - before :].partition("\n")[0].replace("\t", " ")
        if before > 120:
            line, before = "..." + line[before - 60 :], 63
        if len(line) > 200:
            line = line[:197] + "..."
        width = max(1, min(self.end - self.start, len(line) - before))
        return f"    {line.rstrip()}\n    {' ' * before}{'^' * width}"


NOWHERE = Span(Source("", ""), 0, 0)


@dataclass(frozen=True)
class Diagnostic:
    span: Span
    message: str
    hint: str = ""
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        lines = [f"{self.severity}: {self.message}"]
        if self.span.source.path:
            lines = [f"{self.span}: {lines[0]}", self.span.excerpt()]
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)


class SpecError(Exception):
    """Every fault found in a spec, in the order of the text."""

    exit_status = 1

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = sorted(
            dict.fromkeys(diagnostics), key=lambda d: (d.span.source.path, d.span.start)
        )
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def fault(span: Span, message: str, hint: str = "") -> SpecError:
    return SpecError([Diagnostic(span, message, hint)])


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint naming the nearest known word, or "" if none is near."""
    names = list(known)
    nearest = [name for name in names if name.casefold() == word.casefold()]
    nearest = nearest or difflib.get_close_matches(word, names, n=1)
    return f"did you mean `{nearest[0]}`?" if nearest else ""


class Findings:
    """Collects diagnostics, so that one fault does not hide the next."""

    def __init__(self) -> None:
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []
        self.doubts: list[Diagnostic] = []  # Warnings that a run would repeat to no purpose.

    def error(self, span: Span, message: str, hint: str = "") -> None:
        self.errors.append(Diagnostic(span, message, hint))

    def warn(self, span: Span, message: str, hint: str = "") -> None:
        self.warnings.append(Diagnostic(span, message, hint, "warning"))

    def raise_errors(self) -> None:
        if self.errors:
            raise SpecError(self.errors)
