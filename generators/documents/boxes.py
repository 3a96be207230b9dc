"""Typeset mathematics, in a form that both MathML and LaTeX are written from.

A formula is a flat row of boxes, brackets included, so that it can break across lines anywhere.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

_SCRIPT = 0.75  # The size of indices.


@dataclass(frozen=True)
class Box:
    """With `text`: name, index, number, label, word, keyword, sign, infix, prefix, open, close.

    With `rows`: scripts (base, below, above), fraction, root, cases (value, condition, ...), big
    (the lines below the operator `text`) and group (no line breaks within it). With neither: gap.
    """

    kind: str
    text: str = ""
    rows: tuple[Row, ...] = ()
    symbol: str = ""  # What a name links to.
    is_tall: bool = False


Row = Sequence[Box]


def is_tall(row: Row) -> bool:
    return any(box.is_tall for box in row)


def width(row: Row) -> float:
    """Roughly, in letters."""
    return sum(map(_width, row))


def _width(box: Box) -> float:
    widths = list(map(width, box.rows))
    match box.kind:
        case "scripts":
            return widths[0] + _SCRIPT * max(widths[1:])
        case "big":
            return max(3, _SCRIPT * max(widths))
        case "cases":
            return 4 + max(widths[::2]) + max(widths[1::2])
        case "fraction" | "root" | "group":
            return max(widths)
    return len(box.text) + (1.5 if box.kind in ("infix", "keyword", "gap") else 0)


def phrases(row: Row) -> Iterator[Row]:
    """The parts between which a line may break: before an operator, and after a comma."""
    start = 0
    for k, box in enumerate(row):
        if k > start and (box.kind in ("infix", "keyword") or row[k - 1] == Box("sign", ",")):
            yield row[start:k]
            start = k
    yield row[start:]


def broken(row: Row, most: float) -> list[Row]:
    lines: list[list[Box]] = [[]]
    for phrase in phrases(row):
        if lines[-1] and width(lines[-1]) + width(phrase) > most:
            lines.append([Box("gap")])
        lines[-1] += phrase
    return list(lines)
