"""Turns the bytes of a text file into text."""

from __future__ import annotations

import codecs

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


def decode(content: bytes, origin: str, warnings: list[str]) -> str:
    if content.startswith(_WORKBOOK_MARKS):
        raise DataError("this is a workbook, not text", "give it the ending .xlsx", origin)
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    try:
        return content.decode(encoding or _unmarked_utf16(content) or "utf-8-sig")
    except UnicodeDecodeError as error:
        from geminate.runtime.data.code_pages import by_code_page, first_foreign_word

        place = f"{origin}:{len(content[: error.start + 1].splitlines())}"
        guess = None if encoding else by_code_page(content.removeprefix(codecs.BOM_UTF8))
        if guess is None:
            message = "the file is not UTF-8, and its encoding cannot be told"
            raise DataError(message, _SAVE_AGAIN, place) from None
    page, text = guess
    message = f"the file is not UTF-8; as {page} it has {quote(first_foreign_word(text))}"
    warnings.append(warning(place, message, f"if that is wrong, {_SAVE_AGAIN}"))
    return text


def _unmarked_utf16(content: bytes) -> str | None:
    head = content[:200]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) * 4 <= len(head):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"
