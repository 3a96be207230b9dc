"""Marking the words in which two texts differ."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

_WORD = re.compile(
    r'"(?:[^"\\\n]|\\.)*"|[\d.]*\d(?:[eE][-+]?\d+)?(?!\w)|[^\s"()\[\]{},:=<>!~+\-*/^|&]+'
    r"|[<>=!~:+\-*]=|\S|\n"
)
_LONGEST_SEARCH = 2_000  # Words; the search for common runs is quadratic.


class Piece(NamedTuple):
    text: str
    is_marked: bool = False


Line = list[Piece]


def plain(text: str) -> list[Line]:
    return [[Piece(line)] for line in text.split("\n")]


def text_of(lines: Sequence[Line]) -> str:
    return "\n".join("".join(piece.text for piece in line) for line in lines)


def marked(written: Sequence[str], respelt: Sequence[str]) -> tuple[list[Line], list[Line]]:
    """Both of `written`, marked. `respelt` has them word for word, with what is no change alike."""
    words = [list(_WORD.finditer(text)) for text in written]
    candidates = [_differing(*map(_WORD.findall, texts)) for texts in (respelt, written)]
    aligned = [marks for marks in candidates if list(map(len, marks)) == list(map(len, words))]
    best = min(aligned, key=lambda marks: sum(map(sum, marks)) or float("inf"))
    old, new = map(_lines, written, words, best)
    return old, new


def _differing(old: list[str], new: list[str]) -> tuple[list[bool], list[bool]]:
    start = _common_start(old, new)
    end = _common_start(old[start:][::-1], new[start:][::-1])
    middles = [words[start : len(words) - end] for words in (old, new)]
    marks = [[True] * len(middle) for middle in middles]
    if max(map(len, middles)) <= _LONGEST_SEARCH:
        matcher = SequenceMatcher(None, middles[0], middles[1], autojunk=False)
        for i, j, size in matcher.get_matching_blocks():
            # A stray bracket or index in common would only cut a changed term to pieces.
            if size > 4 or any(len(w) > 2 or w == "\n" for w in middles[0][i : i + size]):
                marks[0][i : i + size] = marks[1][j : j + size] = [False] * size
    before, after = ([False] * start + middle + [False] * end for middle in marks)
    return before, after


def _common_start(old: Sequence[str], new: Sequence[str]) -> int:
    unlike = (k for k, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
    return next(unlike, min(len(old), len(new)))


def _lines(text: str, words: Sequence[re.Match[str]], marks: Sequence[bool]) -> list[Line]:
    flags = [False] * len(text)
    pairs = zip(words, marks, strict=True)
    for is_marked, group in groupby(pairs, lambda pair: pair[1] and pair[0][0] != "\n"):
        run = [word for word, _ in group]
        flags[run[0].start() : run[-1].end()] = [is_marked] * (run[-1].end() - run[0].start())
    lines, rest = [], iter(flags)
    for line in text.split("\n"):
        runs = groupby(line, lambda _: next(rest))
        lines.append([Piece("".join(letters), is_marked) for is_marked, letters in runs])
        next(rest, None)
    return lines
