"""The user's names, made fit for an MPS file that HiGHS, GLPK and CBC all read alike.

Names are made as arrays of bytes, each with a blank before it and padded with NUL bytes.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import starmap
from typing import Any

import numpy as np

from geminate.runtime.errors import UsageError
from geminate.runtime.formulation import Block
from geminate.runtime.linear.decimals import Texts
from geminate.runtime.linear.layout import spans_of
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.sets import Codes, Labels

CONSTANT = "_const"  # The column, fixed at 1, whose cost is the objective's constant.
CHUNK = 1 << 14  # Lines at a time, so that their records stay in cache.

_LONGEST = 159  # Bytes; CBC crashes on longer names.
_LONGEST_STEM = 80
_DIGEST = 12  # The hexadecimal digits that end a shortened label.
_MOST_SERIAL = 9_999_999
_SPECIAL = re.compile(r"[ %,\[\]~$'\"]")
_RESERVED = re.compile(
    "NAME|OBJSENSE|OBJNAME|MAX|MIN|MAXIMIZE|MINIMIZE|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|MARKER"
    "|QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION|DELAYEDROWS|MODELCUTS|USERCUTS|INDICATORS|SETS"
    f"|SOS|GENCONS|PWLOBJ|PWLNAM|PWLCON|RNG|BND|{CONSTANT}",
    re.IGNORECASE,
)


def mps_names(matrix: Matrix, fixed: bool = False) -> tuple[list[str], list[str]]:
    """The names that the columns and the rows have in the file."""
    columns, rows = names_of(matrix, fixed)
    return squeeze(columns.table()).decode().split(), squeeze(rows.table()).decode().split()


def objective_name(matrix: Matrix, fixed: bool = False) -> str:
    return "obj" if fixed else _scalar(matrix.objective or "obj").decode()


def model_name(matrix: Matrix, fixed: bool) -> str:
    name = _escape(".".join(filter(None, dict.fromkeys([matrix.model, matrix.module])))) or b"model"
    return name[:8].decode("ascii", "ignore") if fixed else _shorten(name, _LONGEST).decode()


def names_of(matrix: Matrix, fixed: bool) -> tuple[Names, Names]:
    if not fixed:
        return Names(matrix.columns), Names(matrix.rows)
    if max(matrix.shape) > _MOST_SERIAL:
        raise UsageError(
            f"fixed MPS has names for {_MOST_SERIAL:,} rows or columns at most", "leave out --fixed"
        )
    return Names(matrix.columns, b" C"), Names(matrix.rows, b" R")


def records(*fields: Any) -> Texts:
    """Lay arrays of text, and constant texts, side by side."""
    arrays = [np.asarray(field) for field in fields if not isinstance(field, bytes) or field]
    count = next((len(array) for array in arrays if array.ndim), 1)
    joined = np.empty(count, [(f"f{k}", array.dtype) for k, array in enumerate(arrays)])
    for k, array in enumerate(arrays):
        joined[f"f{k}"] = array
    return joined.view(f"S{joined.itemsize}")


def squeeze(texts: Texts) -> bytes:
    return texts.tobytes().translate(None, b"\0")


class Names:
    """The names of all columns or of all rows; serial ones if `prefix` is given."""

    def __init__(self, blocks: Sequence[Block], prefix: bytes = b"") -> None:
        self._blocks, self._prefix = blocks, prefix
        self._spans = spans_of(blocks)
        self._spellers = {} if prefix else {block.name: _Speller(block) for block in blocks}

    def chunks(self, work: Any = None) -> Iterator[tuple[Block, slice]]:
        """Runs of positions within one block. `work` counts the lines before each position."""
        for block, span in zip(self._blocks, self._spans.values(), strict=True):
            start = span.start
            while start < span.stop:
                stop = min(start + CHUNK, span.stop)
                if work is not None:
                    ahead = work[start + 1 : stop + 1] - work[start]
                    stop = start + max(1, int(np.count_nonzero(ahead <= CHUNK)))
                yield block, slice(start, stop)
                start = stop

    def spell(self, block: Block, part: slice) -> Texts:
        positions = np.arange(part.start, part.stop)
        if self._prefix:
            return records(self._prefix, _serials(positions + 1, 7))
        return self._spellers[block.name].spell(positions - self._spans[block.name].start)

    def table(self, *extra: bytes) -> Texts:
        """Every name, for looking up in any order, and `extra` after them."""
        return np.concatenate([*starmap(self.spell, self.chunks()), np.array(extra, "S")])


class _Speller:
    """Spells `x[seattle,topeka]` for the elements of one block."""

    def __init__(self, block: Block) -> None:
        self._domain = block.domain
        places = block.domain.places
        self._stem = b" " + (_stem(block.name) + b"[" if places else _scalar(block.name))
        self._labels: list[Texts] | None = None
        labels = [place.remember("mps", partial(_spell_labels, place)) for place in places]
        widths = [texts.itemsize for texts in labels]
        room, limit = _LONGEST + 1 - len(self._stem) - len(places), _LONGEST
        while limit > _DIGEST and sum(min(width, limit) for width in widths) > room:
            limit -= 1
        if limit > _DIGEST:
            ends = [b","] * (len(places) - 1) + [b"]"]
            self._labels = [
                records(_shorten_all(texts, limit), end)
                for texts, end in zip(labels, ends, strict=False)
            ]

    def spell(self, elements: Any) -> Texts:
        if self._labels is None:  # So many long labels that not even digests of them fit.
            return records(self._stem, b"~", _serials(elements + 1, 10), b"]")
        codes: list[Codes] = []
        for axis in reversed(self._domain.axes):  # Several times quicker than np.unravel_index.
            earlier = elements // axis.size
            members, elements = elements - earlier * axis.size, earlier
            codes[:0] = [axis.column(place).take(members) for place in range(len(axis.places))]
        return records(self._stem, *map(np.take, self._labels, codes))


def _serials(numbers: Any, width: int) -> Texts:
    digits = numbers[:, None] // 10 ** np.arange(width - 1, -1, -1) % 10 + ord("0")
    return digits.astype(np.uint8).view(f"S{width}").ravel()  # type: ignore[no-any-return]


def _spell_labels(place: Labels) -> Texts:
    labels = list(map(str, place.labels))
    together = "".join(labels)
    is_plain = together.isprintable() and not _SPECIAL.search(together)
    return np.array(list(map(str.encode if is_plain else _escape, labels)), "S")


def _escape(text: str) -> bytes:
    """Percent-encode what would split a name or blur it with another; this can be undone."""
    return "".join(
        letter
        if letter.isprintable() and not _SPECIAL.match(letter)
        else "".join(f"%{byte:02X}" for byte in letter.encode(errors="surrogatepass"))
        for letter in text
    ).encode()


def _stem(name: str) -> bytes:
    return _shorten(_escape(name), _LONGEST_STEM)


def _scalar(name: str) -> bytes:
    """HiGHS takes a name such as `NAME` for a section, and gives a wrong optimum."""
    return _stem(name) + b"[]" * bool(_RESERVED.fullmatch(name))


def _shorten_all(texts: Texts, limit: int) -> Texts:
    if texts.itemsize <= limit:
        return texts
    return np.array([_shorten(text, limit) for text in texts.tolist()], "S")


def _shorten(text: bytes, limit: int) -> bytes:
    if len(text) <= limit:
        return text
    start = text[: limit - _DIGEST - 1].decode(errors="ignore")
    return f"{start}~{hashlib.sha256(text).hexdigest()[:_DIGEST]}".encode()
