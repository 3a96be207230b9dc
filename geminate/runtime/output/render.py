"""Tables of text, laid out for a terminal or a notebook. A number is never cut short."""

from __future__ import annotations

import itertools
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from geminate.runtime.output.messages import harmless

Line = list[tuple[str, str]]  # Pieces of text, each with a Rich style.

_GAP = "  "
_NARROWEST_NOTE = 24
_TO_ASCII = str.maketrans("─▁▂▃▄▅▆▇█", "-_.,-=+*#")


@dataclass(frozen=True)
class Heading:
    """The title of a report or, among the rows of a table, the quantity that the next rows show."""

    title: str
    about: str = ""


@dataclass(frozen=True)
class Row:
    stubs: Sequence[str]  # What the row is about; aligned left, and repeated in each panel.
    cells: Sequence[str]
    note: str = ""
    style: str = ""
    is_change: bool = False  # Its cells are the percentages of the row above.


@dataclass
class Table:
    header: Row
    rows: list[Row | Heading] = field(default_factory=list)
    above: list[Heading] = field(default_factory=list)
    below: list[str] = field(default_factory=list)
    terser: Callable[[], Table] | None = None  # The same with one decimal less.
    has_change_columns: bool = False  # After the first, the columns are pairs: level and change.


Block = Heading | Table


def show(blocks: Sequence[Block]) -> None:
    """Print to standard output. Rich is slow to import, so only a terminal gets its styles."""
    width = shutil.get_terminal_size((120, 24)).columns
    lines = list(_lines(blocks, width))
    if "utf" not in (sys.stdout.encoding or "utf").lower():
        lines = [[(text.translate(_TO_ASCII), style) for text, style in line] for line in lines]
    if lines and not (sys.stdout.isatty() and _show_styled(lines)):
        print(_joined(lines))


def as_text(blocks: Sequence[Block], width: int = 100) -> str:
    return _joined(list(_lines(blocks, width)))


def _joined(lines: Sequence[Line]) -> str:
    return "\n".join("".join(text for text, _ in line).rstrip() for line in lines)


def _show_styled(lines: Sequence[Line]) -> bool:
    try:
        from rich.console import Console
        from rich.segment import Segment, Segments
        from rich.style import Style
    except ImportError:
        return False
    pieces = (piece for line in lines for piece in [*line, ("\n", "")])
    segments = Segments(Segment(text, Style.parse(style)) for text, style in pieces)
    Console().print(segments, crop=False, end="")
    return True


def _lines(blocks: Sequence[Block], width: int) -> Iterator[Line]:
    for position, block in enumerate(blocks):
        if position:
            yield []
        if isinstance(block, Heading):
            yield from _heading(block, width, "bold cyan")
        else:
            yield from _table(block, width)


def _heading(heading: Heading, width: int, style: str = "bold") -> Iterator[Line]:
    title = _tame(heading.title)
    yield from _with_note([(title, style)], heading.about, width)


def _with_note(line: Line, note: str, width: int) -> Iterator[Line]:
    """A line with a note after it, which wraps, or goes below if there is little room."""
    if not note:
        yield line
        return
    used = sum(_width(text) for text, _ in line)
    indent = used + len(_GAP) if used else 0
    note = _tame(note)
    if width - indent < min(_width(note), _NARROWEST_NOTE):
        yield line
        line, used, indent = [], 0, 4
    first, *rest = textwrap.wrap(note, max(width - indent, _NARROWEST_NOTE)) or [""]
    yield [*line, (" " * (indent - used) * bool(first) + first, "dim")]
    yield from ([(" " * indent + text, "dim")] for text in rest)


def _table(table: Table, width: int) -> Iterator[Line]:
    for heading in table.above:
        yield from _heading(heading, width)
    stubs, cells, panels = _layout(table, width)
    if len(panels) > 1 and table.terser is not None:
        terser = table.terser()
        if len((layout := _layout(terser, width))[2]) < len(panels):
            table, (stubs, cells, panels) = terser, layout
    noted = [row for row in table.rows if isinstance(row, Row) and row.note]
    room = width - _span([*stubs, *cells, 0])
    beside = all(min(_width(row.note), 2 * _NARROWEST_NOTE) <= room for row in noted)
    for number, panel in enumerate(panels):
        if number:
            yield []
        yield _row(table.header, stubs, cells, panel, "bold")
        yield [("─" * min(width, _span([*stubs, *cells[panel]])), "dim")]
        for row in table.rows:
            if isinstance(row, Heading):
                yield from _heading(Heading(row.title) if number else row, width)
            else:
                line = _row(row, stubs, cells, panel, "yellow" if row.is_change else row.style)
                yield from _with_note(line, row.note * beside, width)
    footnotes = [] if beside else [f"{row.stubs[0]}: {row.note}" for row in noted]
    for remark in [*[""] * bool(footnotes), *footnotes, *table.below]:
        yield from _with_note([], remark, width)


def _layout(table: Table, width: int) -> tuple[list[int], list[int], list[slice]]:
    """The widths of the stubs and of the cells, and the cells of each panel."""
    rows = [table.header, *(row for row in table.rows if isinstance(row, Row))]
    stubs, cells = _widths([row.stubs for row in rows]), _widths([row.cells for row in rows])
    return stubs, cells, _panels(cells, width - _span(stubs))


def _panels(widths: Sequence[int], room: int) -> list[slice]:
    """The fewest runs of columns that each fit, as even as can be."""
    count = len(widths)
    for panels in range(1, count):
        size = -(-count // panels)
        parts = [slice(start, start + size) for start in range(0, count, size)]
        if all(_span(widths[part]) + len(_GAP) <= room for part in parts):
            return parts
    return [slice(k, k + 1) for k in range(max(count, 1))]


def _row(row: Row, stubs: Sequence[int], cells: Sequence[int], panel: slice, style: str) -> Line:
    left = map(str.ljust, *_fitted(row.stubs, stubs))
    right = map(str.rjust, *_fitted(row.cells[panel], cells[panel]))
    return [(_GAP.join([*left, *right]), style)]


def _fitted(texts: Sequence[str], widths: Sequence[int]) -> tuple[Sequence[str], Sequence[int]]:
    """The texts made safe, and the length in characters at which each fills its column."""
    if _is_simple(texts):
        return texts, widths
    texts = list(map(_tame, texts))
    return texts, [
        room + len(text) - _width(text) for text, room in zip(texts, widths, strict=False)
    ]


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [
        max(map(len, column) if _is_simple(column) else map(_width, map(_tame, column)))
        for column in itertools.zip_longest(*rows, fillvalue="")
    ]


def _is_simple(texts: Sequence[str]) -> bool:
    joined = "".join(texts)
    return joined.isascii() and joined.isprintable()


def _span(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _tame(text: str) -> str:
    return text if text.isprintable() else harmless(" ".join(text.splitlines()).expandtabs(1))


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    spacing = [sign for sign in text if not unicodedata.combining(sign)]
    return sum(1 + (unicodedata.east_asian_width(sign) in "WF") for sign in spacing)


def as_html(blocks: Sequence[Block]) -> str:
    return "\n".join(
        f"<h4>{_html_heading(block)}</h4>" if isinstance(block, Heading) else _html_table(block)
        for block in blocks
    )


def _html_table(table: Table) -> str:
    header = table.header
    span = len(header.stubs) + len(header.cells) + 1
    body = [
        _html_row(row, "td")
        if isinstance(row, Row)
        else f'<tr><td colspan="{span}" style="text-align:left">{_html_heading(row)}</td></tr>'
        for row in table.rows
    ]
    return "\n".join(
        [
            *(f"<p>{_html_heading(heading)}</p>" for heading in table.above),
            f"<table><thead>{_html_row(header, 'th')}</thead><tbody>",
            *body,
            "</tbody></table>",
            *(f"<p><small>{_escape(remark)}</small></p>" for remark in table.below),
        ]
    )


def _html_row(row: Row, tag: str) -> str:
    sides = [("left", row.stubs), ("right", row.cells), ("left", [row.note] * bool(row.note))]
    cells = (
        f'<{tag} style="text-align:{side};white-space:pre">{_escape(text)}</{tag}>'
        for side, texts in sides
        for text in texts
    )
    return f"<tr>{''.join(cells)}</tr>"


def _html_heading(heading: Heading) -> str:
    return f"<b>{_escape(heading.title)}</b> {_escape(heading.about)}".rstrip()


def _escape(text: str) -> str:
    import html

    return html.escape(text)
