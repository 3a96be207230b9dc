"""Turns the bytes of a text file into text."""

from __future__ import annotations

import codecs
import re

from geminate.runtime.data.faults import warning
from geminate.runtime.data.text import quote
from geminate.runtime.errors import DataError

_SAVE_AGAIN = 'save it as "CSV UTF-8"'
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOK_MARKS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_FOREIGN_WORD = re.compile(r"[A-Za-z]*[^\0-\x7f](?:[A-Za-z]|[^\0-\x7f])*")
_WESTERN_SIGNS = r"À-ÿŠŒŽšœžŸ\xa0€£¥§©®°±²³µ·ºª«»‘’‚“”„–—…•™½¼¾‰´"
_WESTERN = re.compile(rf"(?!.*[À-ÿ]{{4}})(?![À-ÿ]{{3}}$)[A-Za-z{_WESTERN_SIGNS}]+")
_CYRILLIC = re.compile(r"(?:(?:[А-ЯЁІЇЄҐЎ]+|[А-ЯЁІЇЄҐЎ]?[а-яёіїєґў]+)(?!\w)|[\xa0«»№–—’°…])+")


def decode(content: bytes, origin: str, warnings: list[str]) -> str:
    if content.startswith(_WORKBOOK_MARKS):
        raise DataError("this is a workbook, not text", "give it the ending .xlsx", origin)
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    try:
        return content.decode(encoding or _unmarked_utf16(content) or "utf-8-sig")
    except UnicodeDecodeError as error:
        place = f"{origin}:{len(content[: error.start + 1].splitlines())}"
        guess = None if encoding else _by_code_page(content.removeprefix(codecs.BOM_UTF8))
        if guess is None:
            message = "the file is not UTF-8, and its encoding cannot be told"
            raise DataError(message, _SAVE_AGAIN, place) from None
    page, text = guess
    message = f"the file is not UTF-8; as {page} it has {quote(_FOREIGN_WORD.findall(text)[0])}"
    warnings.append(warning(place, message, f"if that is wrong, {_SAVE_AGAIN}"))
    return text


def _unmarked_utf16(content: bytes) -> str | None:
    head = content[:200]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) * 4 <= len(head):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _by_code_page(content: bytes) -> tuple[str, str] | None:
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
