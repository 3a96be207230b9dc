"""Reads a spec however an editor saved it."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from geminate.dsl.diagnostics import Source, Span, SpecError, fault
from geminate.dsl.limits import MAX_SPEC_BYTES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAVE_AS_UTF8 = "save the file with the encoding UTF-8"


class Saved(NamedTuple):
    """A file's text, and the way to save it again."""

    source: Source
    encoding: str
    line_end: str


def read_source(path: Path) -> Source:
    """Raises SpecError if the file is no text, and OSError if it cannot be read."""
    return read_saved(path).source


def read_saved(path: Path) -> Saved:
    with open(path, "rb") as file:
        content = file.read(MAX_SPEC_BYTES + 1)
    name = str(path)
    if len(content) > MAX_SPEC_BYTES:
        raise _file_fault(
            name,
            f"a spec file may hold at most {MAX_SPEC_BYTES // 10**6} MB",
            "keep labels and numbers in data files, or split the spec with `use`",
        )
    if content.startswith((b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")):
        raise _file_fault(name, "this is a document, not plain text", "save the spec as plain text")
    encoding = _unicode_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        text = _western_text(content) if encoding == "utf-8" else ""
        if not text:
            source = as_source(name, content.decode(encoding, "replace"))
            at = max(source.text.find("\ufffd"), 0)
            message = f"this is not {error.encoding.upper()} text"
            raise fault(Span(source, at, at + 1), message, _SAVE_AS_UTF8) from None
        encoding = "cp1252"
    if "\0" in text:
        raise _file_fault(name, "this is not a text file", "a spec is plain text in a `.eq` file")
    return Saved(as_source(name, text), encoding, "\r\n" if "\r\n" in text else "\n")


def as_source(path: str, text: str) -> Source:
    """The text with plain line ends, less the marks that DOS and Windows put at either end."""
    return Source(path, re.sub("\r*\n|[\r\x85\u2028\u2029]", "\n", text.strip("\ufeff\x1a")))


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows by the zero beside each ASCII character.
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if max(even, odd) > len(content) / 4 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _western_text(content: bytes) -> str:
    """The content read as Windows-1252, or "" if it looks like another code page.

    Western words have few accented letters in a row, whereas Cyrillic, Greek or Asian text has
    nothing else. A file that also holds UTF-8 was pieced together, and neither reading is right.
    """
    if re.search(rb"[\xc0-\xff]{3}|[\x80-\xff]{4}|[\xc2\xc3][\x80-\x91\xa0-\xbf]", content):
        return ""
    try:
        return content.decode("cp1252")
    except UnicodeDecodeError:
        return ""


def _file_fault(path: str, message: str, hint: str) -> SpecError:
    return fault(Span(Source(path, ""), 0, 0), message, hint)
