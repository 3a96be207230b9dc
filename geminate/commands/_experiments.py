"""What `sweep`, `fit` and `validate` share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from geminate.commands import Function
from geminate.experiments.arguments import split_assignment
from geminate.runtime.errors import UsageError
from geminate.runtime.output.messages import say

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from geminate.experiments.sheets import Displayed

_PICTURES = (".html", ".png", ".svg")


def _together(*options: Callable[[Function], Function]) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


def _picture(context: click.Context, option: click.Parameter, path: Path | None) -> Path | None:
    if path is not None and path.suffix.lower() not in _PICTURES:
        raise UsageError(f"cannot draw to {path}", f"end its name in {', '.join(_PICTURES)}")
    return path


plot_option = click.option(
    "--plot", type=Path, metavar="FILE", callback=_picture, help="Draw to HTML, PNG or SVG."
)
worker_options = _together(
    click.option("--workers", type=int, metavar="N", help="Processes (default: as it pays)."),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    click.option("--progress/--no-progress", default=None, help="Default: on a terminal."),
)
history_options = _together(
    click.option(
        "--history",
        type=Path,
        multiple=True,
        metavar="PATH",
        help="Actual values (default: those in the model's data).",
    ),
    click.option("--series", multiple=True, metavar="NAME", help="Compare only this."),
)


def output_option(about: str) -> Callable[[Function], Function]:
    return click.option("-o", "--output", type=Path, metavar="FILE", help=about)


def check_output(output: Path | None, history: Sequence[Path]) -> None:
    if output is None:
        return
    if output.suffix.lower() != ".csv":
        raise UsageError(f"{output} would be a CSV file", "end its name in .csv")
    read = {path.resolve() for path in history}
    if output.exists() and read & {output.resolve(), output.resolve().parent}:
        raise UsageError(f"this would overwrite {output}, which is history", "choose another name")


def by_name(flag: str, assignments: Sequence[str], example: str) -> dict[str, str]:
    values: dict[str, str] = {}
    for text in assignments:
        name, value = split_assignment(text)
        if not (name and value):
            hint = f"for example: {flag} {example}"
            raise UsageError(f"{flag} needs a name and a value, not `{text}`", hint)
        if name in values:
            raise UsageError(f"{flag} names `{name}` twice", "give all its values in one place")
        values[name] = value
    return values


def finish(result: Displayed, draw: Callable[[], Figure], plot: Path | None) -> None:
    """Print the result, and draw it if that was asked for."""
    from geminate.runtime.output import render

    render.show(result.blocks())
    if plot is not None:
        from geminate.experiments import plots

        plots.save(draw(), result.blocks(), plot)
        say(f"wrote {plot}")
