"""A comparison as text, as Markdown for a pull request, or as JSON."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from typing import Any, NamedTuple

import click

from geminate.review.comparison import Comparison
from geminate.review.marking import Line, Piece, text_of
from geminate.review.matrices import MatrixChange, status_of
from geminate.review.numbers import Cell, Moved
from geminate.review.statements import Change
from geminate.review.wording import listed, number, wrapped
from geminate.runtime.linear.decimals import exact_text
from geminate.runtime.output.digits import percent_change
from geminate.runtime.output.messages import counted, harmless

_WIDTH = 94
_COLOURS = {"-": "red", "+": "green"}
_MOST_NAMES = 20


class _Row(NamedTuple):
    sign: str  # - + or a blank
    pieces: Line


def as_text(comparisons: Sequence[Comparison], most: int | None, colour: bool = False) -> str:
    lines = []
    for comparison in comparisons:
        lines.append(harmless(f"{_verdict(comparison)} {comparison.old} and {comparison.new}"))
        for title, rows in _sections(comparison, most):
            lines += ["", click.style(title, bold=True) if colour else title]
            lines += (f"  {line}".rstrip() for row in rows for line in _drawn(row, colour))
        lines.append("")
    return "\n".join(lines)


def as_markdown(comparisons: Sequence[Comparison], most: int | None) -> str:
    """All that comes from a spec or its data stands in code, where it cannot act as markup."""
    lines = []
    for comparison in comparisons:
        old, new = (" ".join(harmless(name).split()) for name in (comparison.old, comparison.new))
        ticks = _fence(old + new, 1)
        lines.append(f"### {_verdict(comparison)} {ticks} {old} {ticks} and {ticks} {new} {ticks}")
        for title, rows in _sections(comparison, most):
            body = "\n".join(line.rstrip() for row in rows for line in _drawn(row, False))
            lines += ["", f"#### {title}", "", _fence(body, 3) + "diff", body, _fence(body, 3)]
        lines.append("")
    return "\n".join(lines)


def as_json(comparisons: Sequence[Comparison]) -> str:
    document = {
        "differs": any(comparison.differs for comparison in comparisons),
        "comparisons": [_plain(_record(comparison)) for comparison in comparisons],
    }
    return json.dumps(document, indent=2) + "\n"


def _verdict(comparison: Comparison) -> str:
    return "Differences between" if comparison.differs else "No difference between"


def _fence(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


# The rows of text and Markdown


def _sections(found: Comparison, most: int | None) -> Iterator[tuple[str, list[_Row]]]:
    names = most and _MOST_NAMES
    sections = {
        "Switches": _said(*(f"{name}: {a} -> {b}" for name, (a, b) in found.switches.items())),
        "Statements": [row for each in _merged(found.statements) for row in _statement(each)],
        "Data": [*_sets(found, names), *(row for each in found.data for row in _data(each))],
        "Matrices": [row for each in found.matrices for row in _matrix(each, most and 2 * most)],
        "Reach": _reach(found, names),
        "Results": [] if found.results is None else _results(found.results, names),
        "Not compared": _said(*found.faults, *found.notes),
    }
    return ((title, rows) for title, rows in sections.items() if rows)


def _said(*texts: str) -> list[_Row]:
    return [_Row("", [Piece(line)]) for text in texts for line in text.split("\n")]


def _more(count: int) -> list[_Row]:
    return _said(f"    and {count:,} more") if count > 0 else []


def _merged(changes: Sequence[Change]) -> list[Change]:
    """One edit to a file that several instances use is told once."""
    groups: dict[tuple[str, ...], list[Change]] = {}
    for change in changes:
        key = change.status, change.place, text_of(change.old), text_of(change.new)
        groups.setdefault((*key, change.name.rpartition(".")[2]), []).append(change)
    return [
        replace(
            group[0],
            name=", ".join(change.name for change in group),
            old_name=", ".join(change.old_name for change in group),
        )
        for group in groups.values()
    ]


def _statement(change: Change) -> list[_Row]:
    name = f"{change.old_name} to {change.name}" if change.status == "renamed" else change.name
    subject = name if name == change.kind else f"{change.kind} {name}"
    when = f", when {change.when}" if change.when else ""
    rows = _said(f"{change.status} {subject} ({change.place}{when})")
    is_long = change.status == "changed" and max(len(change.old), len(change.new)) > 3
    for sign, lines in ("-", change.old), ("+", change.new):
        # Of a long block, only the lines that differ; all of it if the blocks nest otherwise.
        differing = [line for line in lines if any(piece.is_marked for piece in line)]
        is_marked = any(piece.is_marked for line in change.old + change.new for piece in line)
        rows += (_Row(sign, line) for line in (differing if is_long and is_marked else lines))
    return rows


def _sets(found: Comparison, most: int | None) -> Iterator[_Row]:
    for name, added, removed in found.sets:
        yield from _said(f"set {name}" + ("" if added or removed else ": another order"))
        for sign, members in ("-", removed), ("+", added):
            texts = [f"({', '.join(map(str, m))})" if len(m) > 1 else str(m[0]) for m in members]
            yield from [_Row(sign, [Piece(listed(texts, most))])] if members else []


def _data(moved: Moved) -> list[_Row]:
    def told(cell: Cell) -> str:
        old, new = ("none" if v is None else exact_text(v) for v in (cell.old, cell.new))
        return f"{cell.describe(moved.name)}: {old} -> {new}"

    if moved.count == 1:
        return _said(told(moved.cells[0]))
    heading = f"{moved.name}: {moved.count:,} of {counted(moved.total, 'value')}"
    cells = (f"    {told(cell)}" for cell in moved.cells)
    return _said(heading, *cells) + _more(moved.count - len(moved.cells))


def _matrix(change: MatrixChange, most: int | None) -> list[_Row]:
    sizes = ", ".join(
        counted(new, noun) + (f" (was {old:,})" if old != new else "")
        for noun, old, new in zip(
            ("row", "column", "nonzero"), change.old_size, change.new_size, strict=True
        )
    )
    when = "" if change.time is None else f" at t = {change.time:.12g}"
    counts = (f"{counted(n, noun)} {status}" for (noun, status), n in change.counts().items())
    shown = [_briefly(str(difference)) for difference in change.differences[:most]]
    rows = _said(f"{change.name}{when}: {sizes}", ", ".join(counts))
    rows += (_Row(text[0], [Piece(text[2:])]) for text in shown)
    return rows + _more(len(change.differences) - len(shown))


def _briefly(difference: str) -> str:
    """Without the last digits of long numbers, unless the difference lies just there."""
    subject, _, values = difference.rpartition(": ")
    short = re.sub(r"\d+\.\d{8,}(e[-+]?\d+)?", lambda long: f"{float(long[0]):.10g}", values)
    old, _, new = short.partition(" -> ")
    return difference if old == new else f"{subject}: {short}"


def _reach(found: Comparison, most: int | None) -> list[_Row]:
    if not found.outputs or not (found.statements or found.switches or any(found.outputs.values())):
        return []
    inside = [name for name, is_reached in found.outputs.items() if is_reached]
    outside = [name for name, is_reached in found.outputs.items() if not is_reached]
    if not inside:
        return _said("No output can move, with these switches and this scenario.")
    is_most = most is not None and len(inside) > max(most, len(outside))
    names = f"all but {listed(outside, most)}" if is_most else listed(inside, most)
    total = counted(len(found.outputs), "output")
    lines = [f"{len(inside):,} of {total} can move" + (f": {names}" if outside else "")]
    lines += (f"in report {name}: {listed(shown, most)}" for name, shown in found.reported.items())
    return _said(*(wrapped(line, _WIDTH) for line in lines))


def _results(results: Sequence[Moved], most: int | None) -> list[_Row]:
    if not results:
        return _said("No result moved.")
    table = [["largest move", "old", "new", "change", "values moved"]]
    for moved in results[:most]:
        _, _, old, new = cell = moved.cells[0]
        change = "" if old is None or new is None else percent_change(new, old)
        values = ["none" if value is None else number(value) for value in (old, new)]
        table.append([cell.describe(moved.name), *values, change, f"{moved.count}/{moved.total}"])
    first, *widths = (max(map(len, column)) for column in zip(*table, strict=True))
    lines = ("  ".join([name.ljust(first), *map(str.rjust, row, widths)]) for name, *row in table)
    return _said(*lines) + _more(len(results) - len(table) + 1)


def _drawn(row: _Row, colour: bool) -> Iterator[str]:
    """The lines of a row; without colour, carets go under what is marked."""
    pieces = [Piece(harmless(piece.text), piece.is_marked) for piece in row.pieces]
    text = "".join(piece.text for piece in pieces)
    if not row.sign:
        yield text
    elif colour:
        styled = (
            click.style(piece.text, fg=_COLOURS.get(row.sign), reverse=piece.is_marked)
            for piece in [Piece(f"{row.sign}   "), *pieces]
        )
        yield "".join(styled)
    else:
        carets = "".join(("^" if piece.is_marked else " ") * len(piece.text) for piece in pieces)
        start = 0
        while start < len(text):
            indent, end = " " * (7 if start else 3), start + _WIDTH - (4 if start else 0)
            if end < len(text):
                end = max(text.rfind(" ", start, end) + 1, start) if " " in text[start:end] else end
            yield row.sign + indent + text[start:end]
            if "^" in carets[start:end]:
                yield " " + indent + carets[start:end]
            start = end


# JSON


def _record(found: Comparison) -> dict[str, Any]:
    return {
        "old": found.old,
        "new": found.new,
        "differs": found.differs,
        "switches": {name: {"old": a, "new": b} for name, (a, b) in found.switches.items()},
        "statements": [
            vars(change) | _side("old", change.old) | _side("new", change.new)
            for change in found.statements
        ],
        "sets": found.sets,
        "data": list(map(asdict, found.data)),
        "matrices": [
            vars(change)
            | {"differences": [{"status": status_of(d), **d._asdict()} for d in change.differences]}
            for change in found.matrices
        ],
        "reach": [name for name, is_reached in found.outputs.items() if is_reached],
        "reports": found.reported,
        "results": None if found.results is None else list(map(asdict, found.results)),
        "faults": found.faults,
        "notes": found.notes,
    }


def _side(side: str, lines: Sequence[Line]) -> dict[str, Any]:
    terms = [piece.text for line in lines for piece in line if piece.is_marked]
    return {side: text_of(lines), f"{side}_terms": terms}


def _plain(value: Any) -> Any:
    """Named tuples become objects, and infinities, which JSON lacks, text."""
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
