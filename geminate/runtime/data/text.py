"""Text as people type it, and as it must be written so that a spreadsheet does not run it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_INVISIBLE = "\0\x1a\u200b\u200e\u200f\u2060\ufeff"
_BLANKS = " \t\r\n\xa0\u2007\u2009\u202f\u3000" + _INVISIBLE
# Apostrophes in front count too, so that the guard can always be undone.
_FORMULA = re.compile(r"'*[\s=+\-@＝＋－＠]")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?(e[-+][0-9]+)?")


def guard_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def unguard_text(text: str) -> str:
    """Undo `guard_text`."""
    return text[1:] if text[:1] == "'" and _FORMULA.match(text, 1) else text


@lru_cache(maxsize=4096)
def csv_cell(text: str) -> str:
    """Guarded, and in quotes if a reader might split or trim it."""
    text = guard_text(text)
    if text != text.strip() or any(sign in text for sign in ',;"\t\r\n'):
        return '"' + text.replace('"', '""') + '"'
    return text


def trim(text: str) -> str:
    return text.strip(_BLANKS)


def tidy(text: str) -> str:
    """Without stray spaces, and with each accent joined to its letter."""
    return unicodedata.normalize("NFC", trim(text))


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """What is left when letter case, Unicode form and spacing do not count."""
    return " ".join(unicodedata.normalize("NFKC", trim(text)).casefold().split())


def quote(cell: object) -> str:
    """A cell as messages show it: short, and harmless to a terminal."""
    text = trim(str(cell))
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in text[:60])
    return f"`{shown}{'...' * (len(text) > 60)}`"


class Spellings:
    """Finds a known name in another letter case or Unicode form, if only one can be meant."""

    def __init__(self, names: Iterable[str]) -> None:
        self._exact = dict.fromkeys(names)
        self._folded: dict[str, str | None] = {}
        for name in self._exact:
            key = fold(name)
            self._folded[key] = None if key in self._folded else name

    def find(self, text: str) -> str | None:
        return tidy(text) if tidy(text) in self._exact else self._folded.get(fold(text))
