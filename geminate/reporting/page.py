"""Sections of tables and plots, as one HTML file, as Markdown, or in a notebook."""

from __future__ import annotations

import base64
import html
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from geminate.runtime.files import atomic_write, replace_files
from geminate.runtime.output import render
from geminate.runtime.output.render import Heading, Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Plot:
    shows: str  # In words, for those who cannot see it.
    draw: Callable[[], Figure]
    caption: str = ""

    def picture(self, form: str) -> bytes:
        from geminate.reporting.style import picture

        return picture(self.draw(), form)

    @property
    def address(self) -> str:
        """As an image of its own, nothing in a plot can touch the page that holds it."""
        return "data:image/svg+xml;base64," + base64.b64encode(self.picture("svg")).decode()


@dataclass(frozen=True)
class Section:
    title: str
    about: str = ""
    parts: Sequence[Table | Plot] = ()


@dataclass(repr=False)
class Page:
    title: str
    about: str = ""
    sections: Sequence[Section] = ()
    facts: Mapping[str, str] = field(default_factory=dict)
    notices: Sequence[str] = ()  # Errors and warnings, shown above all else.

    def to_html(self) -> str:
        from geminate.generators.documents.pages import render_page
        from geminate.reporting.grid import grid_of

        sections = [
            (section, [grid_of(p) if isinstance(p, Table) else p for p in section.parts])
            for section in self.sections
        ]
        compares = any(getattr(p, "compares", False) for _, parts in sections for p in parts)
        values = vars(self) | {"sections": sections, "compares": compares}
        return render_page("results.html.jinja", **values)

    def write_html(self, path: str | os.PathLike[str]) -> None:
        _write_text(path, self.to_html())

    def write_markdown(self, path: str | os.PathLike[str], form: str = "png") -> None:
        """The plots go into `<name>-plots/` beside the file."""
        from geminate.reporting.markdown import as_markdown

        folder = Path(path).with_name(f"{Path(path).stem}-plots")
        files = self.write_plots(folder, form)
        _write_text(path, as_markdown(self, [f"{folder.name}/{file.name}" for file in files]))

    def write_plots(self, folder: str | os.PathLike[str], form: str = "png") -> list[Path]:
        """A `png` or `svg` file for each plot, named after its section."""
        files = {f"{name}.{form}": plot.picture(form) for name, plot in self._named_plots()}
        if files:
            replace_files(Path(folder), files)
        return [Path(folder, name) for name in files]

    def figures(self) -> dict[str, Figure]:
        """Each plot as a matplotlib figure."""
        return {name: plot.draw() for name, plot in self._named_plots()}

    def _named_plots(self) -> Iterator[tuple[str, Plot]]:
        taken: set[str] = set()
        for section in self.sections:
            stem = "".join(c if c.isalnum() else "_" for c in section.title[:50]) or "plot"
            for plot in (part for part in section.parts if isinstance(part, Plot)):
                name, number = stem, 1
                while name.casefold() in taken:
                    number += 1
                    name = f"{stem}-{number}"
                taken.add(name.casefold())
                yield name, plot

    def __repr__(self) -> str:
        blocks: list[render.Block] = []
        for section in self.sections:
            if tables := [part for part in section.parts if isinstance(part, Table)]:
                blocks += [Heading(section.title, section.about), *tables]
        return "\n\n".join([*self.notices, render.as_text(blocks)])

    def _repr_html_(self) -> str:
        """Without the page's stylesheet, which would restyle the whole notebook."""
        pieces = [f"<pre>{html.escape(notice)}</pre>" for notice in self.notices]
        for section in self.sections:
            pieces.append(render.as_html([Heading(section.title, section.about)]))
            pieces += [
                render.as_html([part])
                if isinstance(part, Table)
                else f'<img src="{part.address}" alt="{html.escape(part.shows)}" '
                f'style="max-width:100%"><p><small>{html.escape(part.caption)}</small></p>'
                for part in section.parts
            ]
        return "\n".join(pieces)


def _write_text(path: str | os.PathLike[str], text: str) -> None:
    with atomic_write(path) as file:
        file.write(text.encode(errors="backslashreplace"))
