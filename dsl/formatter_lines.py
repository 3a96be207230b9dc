"""Breaks a long statement into lines: at its loosest operators first, then inside brackets."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from geminate.dsl.syntax_tokens import CLOSERS

WIDTH = 100
INDENT = 4

_SHORT = 28  # items no longer than this share lines; one longer, and each gets its own
_DEEPEST = 60  # past this indent, breaking only makes matters worse
_JOINTS = (  # from the loosest to the tightest
    *("first for", "filter", "for", ",", "perp", "else", "then"),
    *("or", "and", "COMPARE", "SETOP", "ADDOP", "MULOP"),
)
_FILLED = {",", "or", "and", "SETOP", "ADDOP", "MULOP"}
_DEFINES = {"=", ":", ":=", "UPDATE"}


class Word(NamedTuple):
    role: str  # the token's kind, or a finer one
    text: str
    space: str  # before it
    start: int
    end: int


class Phrase:
    """Words in a row. A part of it is a `range` of their numbers."""

    def __init__(self, words: list[Word]) -> None:
        self._words = words
        self._flat = "".join(word.space + word.text for word in words)
        self._ends = list(accumulate(len(word.space + word.text) for word in words))
        self._closer: dict[int, int] = {}
        opened: list[int] = []
        for at, word in enumerate(words):
            if word.role in CLOSERS:
                opened.append(at)
            elif word.role in CLOSERS.values() and opened:
                self._closer[opened.pop()] = at
        self.text = self._text(range(len(words)))

    def lines(self, indent: int) -> list[str]:
        whole = range(len(self._words))
        signs = [at for at in self._outer(whole) if self._words[at].role in _DEFINES]
        if self._fits(whole, indent) or not signs:
            return self._lay(whole, indent, hang=True)
        head, body = whole[: signs[0] + 1], whole[signs[0] + 1 :]
        one_bracket = not self._fits(body, indent + INDENT) and not self._joints(body)[1]
        if one_bracket and (opened := self._open(whole, body, indent)):
            return opened
        return self._lay(head, indent, hang=True) + self._lay(body, indent + INDENT, hang=False)

    def _text(self, part: range) -> str:
        start = self._ends[part[0]] - len(self._words[part[0]].text)
        return self._flat[start : self._ends[part[-1]]]

    def _fits(self, part: range, indent: int) -> bool:
        return indent + len(self._text(part)) <= WIDTH

    def _outer(self, part: range) -> Iterator[int]:
        """The words that no bracket of the part encloses."""
        at = part.start
        while at < part.stop:
            yield at
            at = self._closer.get(at, at) + 1

    def _joints(self, part: range) -> tuple[str, list[int]]:
        """The loosest kind of joint in the part, and the words with which new lines would begin."""
        found: dict[str, list[int]] = {}
        open_ifs = 0
        for at in self._outer(part):
            role = self._words[at].role
            if role == "for" and self._words[part.start].role != "for":
                role = "for" if "first for" in found else "first for"
            if role == "if":
                open_ifs += 1
            elif role == "else" and at > part.start:
                open_ifs -= 1
            nested = role == "else" and open_ifs or role == "then" and open_ifs > 1
            if not nested and (cut := at + (role == ",")) in part[1:]:
                found.setdefault(role, []).append(cut)
        return next(((joint, found[joint]) for joint in _JOINTS if joint in found), ("", []))

    def _lay(self, part: range, indent: int, hang: bool) -> list[str]:
        """With `hang`, lines after the first are indented further."""
        if self._fits(part, indent) or indent > _DEEPEST:
            return [" " * indent + self._text(part)]
        joint, cuts = self._joints(part)
        pieces = [range(*ends) for ends in pairwise([part.start, *cuts, part.stop])]
        later = indent + INDENT * hang
        one_term = joint in ("", "MULOP") and not all(self._fits(p, later) for p in pieces)
        if one_term and (opened := self._open(part, part, indent)):
            return opened
        if not cuts:
            return [" " * indent + self._text(part)]
        if joint in _FILLED and (
            joint == "MULOP" or all(len(self._text(piece)) <= _SHORT for piece in pieces[1:])
        ):
            pieces = self._filled(pieces, indent, later)
        hang_first = hang or joint in _FILLED or (joint == "else" and len(cuts) > 1)
        lines = self._lay(pieces[0], indent, hang_first)
        for piece in pieces[1:]:
            closed = lines[-1].strip() == ")" and joint in ("COMPARE", "MULOP")
            if closed and self._fits(piece, len(lines[-1]) + 1):
                lines[-1] += " " + self._text(piece)
            else:
                lines += self._lay(piece, later, hang=joint != "first for")
        return lines

    def _filled(self, pieces: list[range], indent: int, later: int) -> list[range]:
        lines = pieces[:1]
        for piece in pieces[1:]:
            joined = range(lines[-1].start, piece.stop)
            if self._fits(joined, later if len(lines) > 1 else indent):
                lines[-1] = joined
            else:
                lines.append(piece)
        return lines

    def _open(self, part: range, within: range, indent: int) -> list[str]:
        """The part with its longest bracket opened up; nothing if that would not help."""
        insides = [
            range(at + 1, self._closer[at]) for at in self._outer(within) if at in self._closer
        ]
        inside = max(filter(None, insides), key=lambda r: len(self._text(r)), default=None)
        if inside is None or len(self._text(inside)) <= _SHORT:
            return []
        before, after = range(part.start, inside.start), range(inside.stop, part.stop)
        if not self._fits(before, indent) or not self._fits(after, indent):
            return []
        return [
            " " * indent + self._text(before),
            *self._lay(inside, indent + INDENT, hang=False),
            " " * indent + self._text(after),
        ]
