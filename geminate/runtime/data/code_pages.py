"""Guesses the Windows code page of a file that is not UTF-8."""

from __future__ import annotations

import re

_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_FOREIGN_WORD = re.compile(r"[A-Za-z]*[^\0-\x7f](?:[A-Za-z]|[^\0-\x7f])*")
_WESTERN_SIGNS = r"À-ÿŠŒŽšœžŸ\xa0€£¥§©®°±²³µ·ºª«»‘’‚“”„–—…•™½¼¾‰´"
_WESTERN = re.compile(rf"(?!.*[À-ÿ]{{4}})(?![À-ÿ]{{3}}$)[A-Za-z{_WESTERN_SIGNS}]+")
_CYRILLIC = re.compile(r"(?:(?:[А-ЯЁІЇЄҐЎ]+|[А-ЯЁІЇЄҐЎ]?[а-яёіїєґў]+)(?!\w)|[\xa0«»№–—’°…])+")


def first_foreign_word(text: str) -> str:
    return str(_FOREIGN_WORD.findall(text)[0])


def by_code_page(content: bytes) -> tuple[str, str] | None:
    """The code page under which all words look like words. Digits are the same in each."""
    # What is UTF-8 stays so: a file edited on two systems has a stray byte here and there.
    western = _STRAY_BYTE.sub(
        lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"),
        content.decode("utf-8", "surrogateescape"),
    )
    if all(map(_WESTERN.fullmatch, _FOREIGN_WORD.findall(western))):
        return "Windows-1252", western
    cyrillic = content.decode("cp1251", "replace")
    if all(map(_CYRILLIC.fullmatch, _FOREIGN_WORD.findall(cyrillic))):
        return "Windows-1251", cyrillic
    central = content.decode("cp1250", "replace")
    words = _FOREIGN_WORD.findall(central)
    if all(word.isalpha() and re.search("[A-Za-z]", word) for word in words):
        return "Windows-1250", central
    return None
