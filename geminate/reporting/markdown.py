"""A page as Markdown with GitHub's tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING
from urllib.parse import quote

from geminate.reporting.grid import Grid, grid_of
from geminate.runtime.output.messages import harmless
from geminate.runtime.output.render import Table

if TYPE_CHECKING:
    from geminate.reporting.page import Page

_MARKUP = re.compile(
    r"[\\`*\[\]<>|&~$#@]"
    r"|(?<![^\W_])_|_(?![^\W_])"  # Inside a word, an underscore does nothing.
    r"|^[-+=]|:(?=//)|(?<=www)\."
)


def as_markdown(page: Page, plot_paths: Iterable[str]) -> str:
    paths = iter(plot_paths)
    facts = [f"- {_text(name)}: {_text(value)}" for name, value in page.facts.items()]
    paragraphs = [f"# {_text(page.title)}", _text(page.about), "\n".join(facts)]
    paragraphs += map(_verbatim, page.notices)
    for section in page.sections:
        paragraphs += [f"## {_text(section.title)}", _text(section.about)]
        for part in section.parts:
            if isinstance(part, Table):
                paragraphs += _table(grid_of(part))
            else:
                paragraphs += [f"![{_text(part.shows)}]({quote(next(paths))})", _text(part.caption)]
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def _table(grid: Grid) -> Iterator[str]:
    yield from (_titled(heading.title, heading.about) for heading in grid.above)
    stubs, cells = len(grid.header.stubs), len(grid.header.cells)
    rows = [_row(list(map(_text, [*grid.header.stubs, *grid.header.cells])))]
    rows.append(_row([":--"] * stubs + ["--:"] * cells))
    notes = []
    for line in grid.lines:
        texts = [*map(_text, line.stubs), *map(_cell, line.cells)]
        if line.role == "heading":
            texts = [f"**{texts[0]}**"]
        elif line.role == "change":
            texts[1] += ", change"
        rows.append(_row(texts + [""] * (stubs + cells - len(texts))))
        notes += [f"- {_titled(line.stubs[0], line.note)}"] * bool(line.note)
    yield from ("\n".join(rows), "\n".join(notes), *map(_text, grid.below))


def _row(texts: Sequence[str]) -> str:
    return f"| {' | '.join(texts)} |"


def _titled(title: str, about: str) -> str:
    return ": ".join(filter(None, [title and f"**{_text(title)}**", _text(about)]))


def _cell(text: str) -> str:
    return text if re.fullmatch(r"[-+.%e\d]*", text) else _text(text)


def _text(text: str) -> str:
    escaped = _MARKUP.sub(r"\\\g<0>", harmless(" ".join(text.split())))
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped)


def _verbatim(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{harmless(text)}\n{fence}"
